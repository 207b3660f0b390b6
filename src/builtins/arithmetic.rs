use super::directions;
use crate::diagnostic::{Code, Problem, Result};
use crate::eval::native::Body::{Constant, Each, Numeric, Quick, Scalar, Whole};
use crate::eval::native::Shortcut::One;
use crate::eval::native::{Arguments, amount, outside};
use crate::message::message;
use crate::quantity::uncertainty::Spread;
use crate::quantity::{Dim, Format, Quantity, round_to};
use crate::syntax::tree::Binary;
use crate::value::{Value, mismatch, operators};

natives! {
    /// The ratio of a circle to its diameter, a plain number. Typed `pi`.
    "π"() {"pi" => "3.141592654"} Constant(|| Value::number(std::f64::consts::PI));
    /// The square root. That of an area is a length.
    "sqrt"("x") {"sqrt(25 m²)" => "5 m"} Quick(One(Dim::NONE, Dim::NONE, f64::sqrt), &Scalar(|x| operators::power(x, 0.5)));
    /// The cube root.
    "cbrt"("x") {"cbrt(-8)" => "-2"} Scalar(|x| Ok(Quantity { value: x.value.cbrt(), ..operators::power(x, 1.0 / 3.0)? }));
    /// The base of natural logarithms to the power x.
    "exp"("x") {"exp(1)" => "2.718281828"} Scalar(|x| plain(x, f64::exp));
    /// The natural logarithm.
    "ln"("x") {"ln(10)" => "2.302585093"} Scalar(|x| logarithm(x, f64::ln));
    /// The common logarithm as an ordinary number. `lg` is the logarithm of the forms.
    "log10"("x") {"log10(0.001)" => "-3"} Scalar(|x| logarithm(x, f64::log10));
    /// The hyperbolic sine.
    "sinh" | "sh"("x") {"sinh(1)" => "1.175201194"} Scalar(|x| plain(x, f64::sinh));
    /// The hyperbolic cosine.
    "cosh" | "ch"("x") {"cosh(1)" => "1.543080635"} Scalar(|x| plain(x, f64::cosh));
    /// The hyperbolic tangent.
    "tanh" | "th"("x") {"tanh(1)" => "0.7615941560"} Scalar(|x| plain(x, f64::tanh));
    /// The hyperbolic cotangent.
    "coth" | "cth"("x") {"coth(1)" => "1.313035285"} Scalar(|x| limited(x, x.value != 0.0, "other than zero", |x| 1.0 / x.tanh()));
    /// The inverse hyperbolic sine.
    "asinh" | "arsh"("x") {"asinh(1)" => "0.8813735870"} Scalar(|x| plain(x, f64::asinh));
    /// The inverse hyperbolic cosine.
    "acosh" | "arch"("x") {"acosh(2)" => "1.316957897"} Scalar(|x| limited(x, x.value >= 1.0, "of 1 or more", f64::acosh));
    /// The inverse hyperbolic tangent.
    "atanh" | "arth"("x") {"atanh(0.5)" => "0.5493061443"} Scalar(|x| limited(x, x.value.abs() < 1.0, "between -1 and 1", f64::atanh));
    /// The size of a value without its sign.
    "abs"("x") {"abs(-0°30′)" => "0°30′00″"} Scalar(|x| Ok(Quantity::new(x.value.abs(), x.dim)));
    /// -1, 0 or 1.
    "sign"("x") {"sign(-3 mm)" => "-1"} Scalar(|x| Ok(Quantity::number(if x.value == 0.0 { 0.0 } else { x.value.signum() })));
    /// Rounds to a number of decimals, or to a step such as `1 cm` or `0.1′`. Decimals count in metres for a length
    /// and in seconds for an angle. A half goes away from zero. To change only the display, use `->`.
    "round"("x", "to?") {"round(12.3456 m, 1 cm)" => "12.35 m"} Whole(round);
    /// Rounds down, to a number of decimals or to a step. An angle needs the step.
    "floor"("x", "to?") {"floor(50°40′, 1°)" => "50°00′00″"} Each(|call| to_step(call, |steps| settled(steps).floor(), false));
    /// Rounds up, to a number of decimals or to a step. An angle needs the step.
    "ceil"("x", "to?") {"ceil(2.1)" => "3"} Each(|call| to_step(call, |steps| settled(steps).ceil(), false));
    /// The remainder of a division, with the sign of the divisor.
    "mod"("x", "divisor") {"mod(-10°, 360°)" => "350°00′00″"} Each(remainder);
    /// The least of several values, or of a list.
    "min"("values…") {"min(3 m, 2 km, 50 cm)" => "50 cm"} Whole(|call| extreme(call, std::cmp::Ordering::Less));
    /// The greatest of several values, or of a list.
    "max"("values…") {"max([1, 5, 3])" => "5"} Whole(|call| extreme(call, std::cmp::Ordering::Greater));
    /// The sum of several values, or of a list.
    "sum"("values…") {"sum([60°10′, 59°55′, 59°55′])" => "180°00′00″"} Whole(|call| sum(&items(call)));
    /// The product of several values, or of a list.
    "product"("values…") {"product(1..5)" => "120"} Whole(|call| fold(&items(call), Binary::Multiply, 1.0));
    /// The arithmetic mean. Directions on both sides of north need `mean_direction`.
    "mean"("values…") {"mean(50°40′, 53°10′)" => "51°55′00″"} Whole(mean);
    /// The mean of directions that lie within half a turn of one another, from 0° up to 360°.
    "mean_direction"("directions…") {"mean_direction(359°59′58″, 0°00′04″) -> dms(0)" => "0°00′01″"} Whole(mean_direction);
    /// The middle value, or the mean of the two in the middle.
    "median"("values…") {"median([4 m, 1 m, 9 m])" => "4 m"} Whole(median);
    /// The standard deviation of one value of a sample, by Bessel's formula.
    "stdev"("values…") {"stdev([1 m, 2 m, 3 m])" => "1 m"} Numeric(stdev);
    /// The square root of the sum of squares.
    "hypot"("values…") {"hypot(3 m, 4 m)" => "5 m"} Numeric(hypot);
}

fn plain(x: Quantity, apply: fn(f64) -> f64) -> Result<Quantity> {
    Ok(Quantity::number(apply(amount(x, Dim::NONE, 0)?)))
}

fn limited(x: Quantity, is_inside: bool, domain: &str, apply: fn(f64) -> f64) -> Result<Quantity> {
    let result = plain(x, apply)?;
    if is_inside {
        Ok(result)
    } else {
        Err(outside(
            message!("builtins-needs-number", domain),
            0,
            &Value::Number(x),
        ))
    }
}

fn logarithm(x: Quantity, apply: fn(f64) -> f64) -> Result<Quantity> {
    limited(x, x.value > 0.0, "above zero", apply)
}

/// A number within rounding of a whole one is that whole number.
fn settled(number: f64) -> f64 {
    let rounding = (number.abs() * 2.0 * f64::EPSILON).min(0.01);
    if (number - number.round()).abs() <= rounding {
        number.round()
    } else {
        number
    }
}

/// How many times a step above zero goes into x. `floor`, `ceil`, `round` and `mod` all count with it, so they agree.
fn steps_in(x: f64, step: f64) -> f64 {
    steps_per_unit(step).map_or(x / step, |per_unit| x * per_unit)
}

/// For a step such as 0.01, because multiplying by 100 is exact where dividing by 0.01 is not.
fn steps_per_unit(step: f64) -> Option<f64> {
    Some(settled(1.0 / step)).filter(|per_unit| step < 1.0 && per_unit.fract() == 0.0)
}

/// A rounded measurement keeps its error.
fn round(call: &mut Arguments<'_>) -> Result<Value> {
    call.value(0)?;
    operators::each(&call.all(), &mut |items| {
        call.replace(0, items[0].nominal().clone());
        items
            .get(1)
            .into_iter()
            .for_each(|to| call.replace(1, to.clone()));
        items[0].with_error_of(to_step(call, |steps| round_to(steps, 0), true)?, 1.0)
    })
}

fn to_step(call: &mut Arguments<'_>, whole: fn(f64) -> f64, takes_seconds: bool) -> Result<Value> {
    if let (Some(Value::Log(logarithm)), true) = (call.optional(0), takes_seconds) {
        return Ok(Value::Log(logarithm.rounded(call.whole(1, 0..=15)? as u8)));
    }
    let x = call.quantity(0)?;
    let to = call.given(1, Arguments::quantity)?;
    let (step, format) = match to {
        Some(step) if step.dim != Dim::NONE || step.value.fract() != 0.0 => {
            x.common_dim(step)
                .ok_or_else(|| mismatch::sides("round with", [x.dim, step.dim]))?;
            if step.value <= 0.0 {
                return Err(call.outside(1, message!("builtins-step-must-above-zero")));
            }
            ({ step.value }, Format::AUTO)
        }
        _ if x.dim == Dim::ANGLE && !takes_seconds => {
            return Err(
                Problem::new(Code::Arguments, message!("builtins-angle-needs-step"))
                    .help(message!("builtins-whole-degrees-write-floor")),
            );
        }
        _ => {
            let decimals = call
                .given(1, |call, at| call.whole(at, -15..=15))?
                .unwrap_or(0) as i32;
            (
                1.0 / 10f64.powi(decimals),
                Format::implied(crate::quantity::Style::Auto, usize::try_from(decimals).ok()),
            )
        }
    };
    let steps = whole(steps_in(x.value, step));
    let value =
        steps_per_unit(step).map_or(steps * step.max(settled(step)), |per_unit| steps / per_unit);
    Ok(Value::Number(
        Quantity::new(value + 0.0, x.dim).shown_as(format),
    ))
}

fn remainder(call: &mut Arguments<'_>) -> Result<Value> {
    let (x, divisor) = (call.quantity(0)?, call.quantity(1)?);
    let dim = x
        .common_dim(divisor)
        .ok_or_else(|| mismatch::sides("take the remainder of", [x.dim, divisor.dim]))?;
    operators::numbers(Binary::Divide, x, divisor)?;
    // Decimal fractions are not exact in binary: 1.2 is stored a hair below three times 0.4.
    let are_whole = x.value.fract() == 0.0 && divisor.value.fract() == 0.0;
    let steps = steps_in(x.value, divisor.value.abs());
    let divides = !are_whole && steps.abs() < 1e13 && steps != 0.0 && settled(steps).fract() == 0.0;
    let rest = if divides {
        0.0
    } else {
        x.value % divisor.value
    };
    let rest = if rest != 0.0 && (rest < 0.0) != (divisor.value < 0.0) {
        rest + divisor.value
    } else {
        rest
    };
    Ok(Value::Number(Quantity::new(
        if rest == divisor.value {
            0.0
        } else {
            rest + 0.0
        },
        dim,
    )))
}

/// The arguments, or the items of the only one. Empty cells do not count.
fn items(call: &Arguments<'_>) -> Vec<Value> {
    match &call.all()[..] {
        [Value::List(list)] => list
            .items
            .iter()
            .filter(|item| !matches!(item, Value::Nothing))
            .cloned()
            .collect(),
        all => all.to_vec(),
    }
}

fn at_least(call: &Arguments<'_>, least: usize) -> Result<Vec<Value>> {
    let items = items(call);
    let too_few = || {
        Problem::new(
            Code::Domain,
            message!("builtins-needs-least", values = least),
        )
    };
    if items.len() < least {
        Err(too_few())
    } else {
        Ok(items)
    }
}

/// An error among the items of a list cannot point at an argument.
pub fn among_items(mut problem: Problem) -> Problem {
    problem.blames.clear();
    problem
}

fn fold(items: &[Value], operator: Binary, start: f64) -> Result<Value> {
    items
        .iter()
        .try_fold(Value::number(start), |total, item| {
            operators::binary(operator, &total, item)
        })
        .map_err(among_items)
}

pub fn sum(items: &[Value]) -> Result<Value> {
    if items.iter().any(|item| item.spread().is_some())
        && items.iter().all(|item| item.magnitude().is_some())
    {
        let total = sum(&items
            .iter()
            .map(|item| item.nominal().clone())
            .collect::<Vec<_>>())?;
        return Value::uncertain(
            total,
            Spread::combined(items.iter().filter_map(|item| Some((1.0, item.spread()?)))),
        );
    }
    let total = fold(items, Binary::Add, 0.0)?;
    let Value::Number(mut total) = total else {
        return Ok(total);
    };
    // Neumaier's summation, so that a long column closes as it does on paper.
    let (mut running, mut lost) = (0.0f64, 0.0);
    for item in items {
        let Value::Number(Quantity { value, .. }) = *item else {
            return Ok(Value::Number(total));
        };
        let next = running + value;
        lost += if running.abs() >= value.abs() {
            running - next + value
        } else {
            value - next + running
        };
        running = next;
    }
    total.value = running + lost;
    Ok(Value::Number(total))
}

fn average(items: &[Value]) -> Result<Value> {
    operators::binary(
        Binary::Divide,
        &sum(items)?,
        &Value::number(items.len() as f64),
    )
}

fn mean(call: &mut Arguments<'_>) -> Result<Value> {
    let items = at_least(call, 1)?;
    directions::warn_of_a_turn_between(call, &items)?;
    average(&items)
}

fn mean_direction(call: &mut Arguments<'_>) -> Result<Value> {
    directions::within_a_turn(average(&directions::side_by_side(&at_least(call, 1)?)?)?)
}

fn median(call: &mut Arguments<'_>) -> Result<Value> {
    let items = at_least(call, 1)?;
    directions::warn_of_a_turn_between(call, &items)?;
    let order = super::lists::sorted_order(&items, false)?;
    average(&[
        items[order[(items.len() - 1) / 2]].clone(),
        items[order[items.len() / 2]].clone(),
    ])
}

fn stdev(call: &mut Arguments<'_>) -> Result<Value> {
    let items = at_least(call, 2)?;
    directions::warn_of_a_turn_between(call, &items)?;
    let mean = average(&items)?;
    let residuals = items
        .iter()
        .map(|item| operators::binary(Binary::Subtract, item, &mean))
        .collect::<Result<Vec<_>>>()?;
    operators::binary(
        Binary::Divide,
        &root_of_squares(&residuals).map_err(among_items)?,
        &Value::number((items.len() as f64 - 1.0).sqrt()),
    )
}

fn hypot(call: &mut Arguments<'_>) -> Result<Value> {
    operators::each(&at_least(call, 1)?, &mut root_of_squares)
}

fn root_of_squares(items: &[Value]) -> Result<Value> {
    let mut total = Quantity::number(0.0);
    for (at, item) in items.iter().enumerate() {
        let Value::Number(number) = item else {
            return Err(mismatch::kind("{fn}", "a number", at, item));
        };
        let dim = total
            .common_dim(*number)
            .ok_or_else(|| among_items(mismatch::sides("combine", [total.dim, number.dim])))?;
        total = operators::finite(Quantity::new(total.value.hypot(number.value), dim))?;
    }
    Ok(Value::Number(total))
}

fn extreme(call: &mut Arguments<'_>, wanted: std::cmp::Ordering) -> Result<Value> {
    operators::each(&at_least(call, 1)?, &mut |items| {
        let better = |best: &Value, item: &Value| {
            Ok(
                if operators::order(item, best).map_err(among_items)? == wanted {
                    item
                } else {
                    best
                }
                .clone(),
            )
        };
        items
            .iter()
            .try_fold(items[0].clone(), |best, item| better(&best, item))
    })
}

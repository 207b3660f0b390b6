use std::cmp::Ordering;

use super::argument::{Arg, FromArgument, Given, Rest};
use super::directions;
use super::types::Integer;
use crate::diagnostic::{Code, Problem, Result};
use crate::eval::native::{Arguments, Presence, Shortcut};
use crate::message::message;
use crate::quantity::uncertainty::Spread;
use crate::quantity::{Dim, Format, Quantity, Style, Unit, Units, round_to};
use crate::syntax::tree::Binary;
use crate::value::mismatch::Attempt;
use crate::value::{Value, mismatch, operators};

builtins!(
    /// The ratio of a circle to its diameter, a plain number. Typed `pi`.
    #[names("π")]
    #[kind(Constant)]
    #[example("pi", "3.141592654")]
    fn pi() -> Value {
        Value::number(std::f64::consts::PI)
    }

    /// The square root. That of an area is a length.
    #[kind(Scalar)]
    #[shortcut(Shortcut::One(Dim::NONE, Dim::NONE, f64::sqrt))]
    #[notation = "√{x}"]
    #[example("sqrt(25 m²)", "5 m")]
    fn sqrt(
        /// The value under the root.
        x: Quantity,
    ) -> Result<Quantity> {
        operators::power(x, 0.5)
    }

    /// The cube root.
    #[kind(Scalar)]
    #[notation = "∛{x}"]
    #[example("cbrt(-8)", "-2")]
    fn cbrt(
        /// The value under the root.
        x: Quantity,
    ) -> Result<Quantity> {
        Ok(Quantity {
            value: x.value.cbrt(),
            ..operators::power(x, 1.0 / 3.0)?
        })
    }

    /// The base of natural logarithms to the power x.
    #[kind(Scalar)]
    #[example("exp(1)", "2.718281828")]
    fn exp(
        /// The number.
        x: f64,
    ) -> f64 {
        x.exp()
    }

    /// The natural logarithm.
    #[kind(Scalar)]
    #[example("ln(10)", "2.302585093")]
    fn ln(
        /// A number above zero.
        x: Arg<f64>,
    ) -> Result<f64> {
        if *x > 0.0 {
            Ok(x.ln())
        } else {
            Err(x.outside(message!("arithmetic-needs-positive")))
        }
    }

    /// The common logarithm as an ordinary number. `lg` is the logarithm of the forms.
    #[kind(Scalar)]
    #[example("log10(0.001)", "-3")]
    fn log10(
        /// A number above zero.
        x: Arg<f64>,
    ) -> Result<f64> {
        if *x > 0.0 {
            Ok(x.log10())
        } else {
            Err(x.outside(message!("arithmetic-needs-positive")))
        }
    }

    /// The hyperbolic sine.
    #[names("sinh", "sh")]
    #[kind(Scalar)]
    #[example("sinh(1)", "1.175201194")]
    fn sinh(
        /// The number.
        x: f64,
    ) -> f64 {
        x.sinh()
    }

    /// The hyperbolic cosine.
    #[names("cosh", "ch")]
    #[kind(Scalar)]
    #[example("cosh(1)", "1.543080635")]
    fn cosh(
        /// The number.
        x: f64,
    ) -> f64 {
        x.cosh()
    }

    /// The hyperbolic tangent.
    #[names("tanh", "th")]
    #[kind(Scalar)]
    #[example("tanh(1)", "0.7615941560")]
    fn tanh(
        /// The number.
        x: f64,
    ) -> f64 {
        x.tanh()
    }

    /// The hyperbolic cotangent.
    #[names("coth", "cth")]
    #[kind(Scalar)]
    #[example("coth(1)", "1.313035285")]
    fn coth(
        /// A number other than zero.
        x: Arg<f64>,
    ) -> Result<f64> {
        if *x != 0.0 {
            Ok(1.0 / x.tanh())
        } else {
            Err(x.outside(message!("arithmetic-needs-nonzero")))
        }
    }

    /// The inverse hyperbolic sine.
    #[names("asinh", "arsh")]
    #[kind(Scalar)]
    #[example("asinh(1)", "0.8813735870")]
    fn asinh(
        /// The number.
        x: f64,
    ) -> f64 {
        x.asinh()
    }

    /// The inverse hyperbolic cosine.
    #[names("acosh", "arch")]
    #[kind(Scalar)]
    #[example("acosh(2)", "1.316957897")]
    fn acosh(
        /// A number of 1 or more.
        x: Arg<f64>,
    ) -> Result<f64> {
        if *x >= 1.0 {
            Ok(x.acosh())
        } else {
            Err(x.outside(message!("arithmetic-needs-one-or-more")))
        }
    }

    /// The inverse hyperbolic tangent.
    #[names("atanh", "arth")]
    #[kind(Scalar)]
    #[example("atanh(0.5)", "0.5493061443")]
    fn atanh(
        /// A number between -1 and 1.
        x: Arg<f64>,
    ) -> Result<f64> {
        if x.abs() < 1.0 {
            Ok(x.atanh())
        } else {
            Err(x.outside(message!("arithmetic-needs-size-below-one")))
        }
    }

    /// The size of a value without its sign.
    #[kind(Scalar)]
    #[notation = "|{x}|"]
    #[example("abs(-0°30′)", "0°30′00″")]
    fn abs(
        /// The value.
        x: Quantity,
    ) -> Quantity {
        Quantity::new(x.value.abs(), x.dim)
    }

    /// -1, 0 or 1.
    #[kind(Scalar)]
    #[example("sign(-3 mm)", "-1")]
    fn sign(
        /// The value.
        x: Quantity,
    ) -> f64 {
        if x.value == 0.0 {
            0.0
        } else {
            x.value.signum()
        }
    }

    /// Rounds to a number of decimals, or to a step such as `1 cm` or `0.1′`. Decimals count in the
    /// sheet's `units`, or else in metres for a length and in seconds for an angle. A half goes
    /// away from zero. To change only the display, use `->`.
    #[kind(Whole)]
    #[example("round(12.3456 m, 1 cm)", "12.35 m")]
    fn round(
        call: &mut Arguments<'_>,
        /// The value. A measured one keeps its error.
        x: Arg<Value>,
        /// The decimals or the step.
        to: Option<Arg<Value>>,
    ) -> Result<Value> {
        operators::each(&call.by_place(), &mut |items| {
            let [item, rest @ ..] = items else {
                return Ok(Value::Nothing);
            };
            let to = to
                .as_ref()
                .zip(rest.first())
                .map(|(to, own)| to.given().part(own));
            let rounded = match item.nominal() {
                Value::Log(logarithm) => {
                    let decimals: Integer = to.ok_or_else(|| call.missing("to"))?.read()?;
                    Value::Log(logarithm.rounded(decimals.within(0..=15)? as u8))
                }
                number => {
                    let number = x.given().part(number).read()?;
                    let step = to.map(Given::read).transpose()?;
                    Value::Number(to_step(
                        number,
                        step,
                        Rounding::Nearest,
                        call.machine.units(),
                    )?)
                }
            };
            item.with_error_of(rounded, 1.0)
        })
    }

    /// Rounds down, to a number of decimals or to a step. An angle needs the step.
    #[kind(Each)]
    #[example("floor(50°40′, 1°)", "50°00′00″")]
    fn floor(
        call: &mut Arguments<'_>,
        /// The value.
        x: Quantity,
        /// The decimals or the step.
        to: Option<Arg<Quantity>>,
    ) -> Result<Quantity> {
        to_step(x, to, Rounding::Down, call.machine.units())
    }

    /// Rounds up, to a number of decimals or to a step. An angle needs the step.
    #[kind(Each)]
    #[example("ceil(2.1)", "3")]
    fn ceil(
        call: &mut Arguments<'_>,
        /// The value.
        x: Quantity,
        /// The decimals or the step.
        to: Option<Arg<Quantity>>,
    ) -> Result<Quantity> {
        to_step(x, to, Rounding::Up, call.machine.units())
    }

    /// The remainder of a division, with the sign of the divisor.
    #[names("mod")]
    #[kind(Each)]
    #[example("mod(-10°, 360°)", "350°00′00″")]
    fn remainder(
        /// What is divided.
        x: Quantity,
        /// What it is divided by.
        divisor: Quantity,
    ) -> Result<Value> {
        let dim = x
            .common_dim(divisor)
            .ok_or_else(|| mismatch::sides(Attempt::Remainder, [x.dim, divisor.dim]))?;
        operators::numbers(Binary::Divide, x, divisor)?;
        // Decimal fractions are not exact in binary: 1.2 is stored a hair below three times 0.4.
        let are_whole = x.value.fract() == 0.0 && divisor.value.fract() == 0.0;
        let steps = steps_in(x.value, divisor.value.abs());
        let divides =
            !are_whole && steps.abs() < 1e13 && steps != 0.0 && settled(steps).fract() == 0.0;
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

    /// The least of several values, or of a list.
    #[kind(Whole)]
    #[example("min(3 m, 2 km, 50 cm)", "50 cm")]
    fn min(
        /// The values, or one list of them.
        values: Sample,
    ) -> Result<Value> {
        extreme(values, Ordering::Less)
    }

    /// The greatest of several values, or of a list.
    #[kind(Whole)]
    #[example("max([1, 5, 3])", "5")]
    fn max(
        /// The values, or one list of them.
        values: Sample,
    ) -> Result<Value> {
        extreme(values, Ordering::Greater)
    }

    /// The sum of several values, or of a list.
    #[names("sum")]
    #[kind(Whole)]
    #[example("sum([60°10′, 59°55′, 59°55′])", "180°00′00″")]
    fn sum_of(
        /// The values, or one list of them.
        values: Sample,
    ) -> Result<Value> {
        sum(&values.0)
    }

    /// The product of several values, or of a list.
    #[kind(Whole)]
    #[example("product(1..5)", "120")]
    fn product(
        /// The values, or one list of them.
        values: Sample,
    ) -> Result<Value> {
        fold(&values.0, Binary::Multiply, 1.0)
    }

    /// The arithmetic mean. Directions on both sides of north need `mean_direction`.
    #[kind(Whole)]
    #[example("mean(50°40′, 53°10′)", "51°55′00″")]
    fn mean(
        call: &mut Arguments<'_>,
        /// The values, or one list of them.
        values: Sample,
    ) -> Result<Value> {
        let items = values.at_least(1)?;
        directions::warn_of_a_turn_between(call, items)?;
        average(items)
    }

    /// The mean of directions that lie within half a turn of one another, from 0° up to 360°.
    #[kind(Whole)]
    #[example("mean_direction(359°59′58″, 0°00′04″) -> dms(0)", "0°00′01″")]
    fn mean_direction(
        /// The directions, or one list of them.
        directions: Arg<Sample>,
    ) -> Result<Value> {
        let items = directions.at_least(1)?;
        let mean = average(&directions::side_by_side(directions.given(), items)?)?;
        directions::within_a_turn(directions.given().part(&mean))
    }

    /// The middle value, or the mean of the two in the middle.
    #[kind(Whole)]
    #[example("median([4 m, 1 m, 9 m])", "4 m")]
    fn median(
        call: &mut Arguments<'_>,
        /// The values, or one list of them.
        values: Sample,
    ) -> Result<Value> {
        let items = values.at_least(1)?;
        directions::warn_of_a_turn_between(call, items)?;
        let order = super::lists::sorted_order(items, false)?;
        average(&[
            items[order[(items.len() - 1) / 2]].clone(),
            items[order[items.len() / 2]].clone(),
        ])
    }

    /// The standard deviation of one value of a sample, by Bessel's formula.
    #[kind(Numeric)]
    #[example("stdev([1 m, 2 m, 3 m])", "1 m")]
    fn stdev(
        call: &mut Arguments<'_>,
        /// The values, or one list of them.
        values: Sample,
    ) -> Result<Value> {
        let items = values.at_least(2)?;
        directions::warn_of_a_turn_between(call, items)?;
        let mean = average(items)?;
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

    /// The square root of the sum of squares.
    #[kind(Numeric)]
    #[example("hypot(3 m, 4 m)", "5 m")]
    fn hypot(
        /// The values, or one list of them.
        values: Sample,
    ) -> Result<Value> {
        operators::each(values.at_least(1)?, &mut root_of_squares)
    }
);

/// A number within rounding of a whole one is that whole number.
fn settled(number: f64) -> f64 {
    let rounding = (number.abs() * 2.0 * f64::EPSILON).min(0.01);
    if (number - number.round()).abs() <= rounding {
        number.round()
    } else {
        number
    }
}

/// How many times a step above zero goes into x. `floor`, `ceil`, `round` and `mod` all count with
/// it, so they agree.
fn steps_in(x: f64, step: f64) -> f64 {
    steps_per_unit(step).map_or(x / step, |per_unit| x * per_unit)
}

/// For a step such as 0.01, because multiplying by 100 is exact where dividing by 0.01 is not.
fn steps_per_unit(step: f64) -> Option<f64> {
    Some(settled(1.0 / step)).filter(|per_unit| step < 1.0 && per_unit.fract() == 0.0)
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Rounding {
    Nearest,
    Down,
    Up,
}

impl Rounding {
    fn whole(self, steps: f64) -> f64 {
        match self {
            Self::Nearest => round_to(steps, 0),
            Self::Down => settled(steps).floor(),
            Self::Up => settled(steps).ceil(),
        }
    }
}

fn to_step(
    x: Quantity,
    to: Option<Arg<Quantity>>,
    rounding: Rounding,
    units: Units,
) -> Result<Quantity> {
    let (step, format) = match to {
        Some(to) if to.dim != Dim::NONE || to.value.value.fract() != 0.0 => {
            let step = to.value;
            x.common_dim(step)
                .ok_or_else(|| mismatch::sides(Attempt::Round, [x.dim, step.dim]))?;
            if step.value <= 0.0 {
                return Err(to.outside(message!("arithmetic-step-not-positive")));
            }
            ({ step.value }, Format::AUTO)
        }
        _ if x.dim == Dim::ANGLE && rounding != Rounding::Nearest => {
            return Err(
                Problem::new(Code::Arguments, message!("arithmetic-angle-needs-step"))
                    .help(message!("arithmetic-angle-needs-step-help")),
            );
        }
        to => {
            let decimals = match to {
                Some(to) => to.given().read::<Integer>()?.within(-15..=15)? as i32,
                None => 0,
            };
            if let Style::Unit(unit) = units.show(Quantity::new(1.0, x.dim)).format.style {
                return Ok(to_decimals_of(unit, x, decimals, rounding));
            }
            (
                1.0 / 10f64.powi(decimals),
                Format::implied(Style::Auto, usize::try_from(decimals).ok()),
            )
        }
    };
    let steps = rounding.whole(steps_in(x.value, step));
    let value =
        steps_per_unit(step).map_or(steps * step.max(settled(step)), |per_unit| steps / per_unit);
    Ok(Quantity::new(value + 0.0, x.dim).shown_as(format))
}

/// The step is kept as a fraction, so that the result equals the same number as it is written.
fn to_decimals_of(unit: Unit, x: Quantity, decimals: i32, rounding: Rounding) -> Quantity {
    let power = if unit.dim() == x.dim {
        1
    } else {
        x.dim.length + x.dim.angle
    };
    let (above, below) = unit.ratio(power);
    let above = above * 10f64.powi((-decimals).max(0));
    let below = below * 10f64.powi(decimals.max(0));
    let steps = rounding.whole(x.value * below / above);
    let format = Format::implied(Style::Unit(unit), usize::try_from(decimals).ok());
    Quantity::new(steps * above / below + 0.0, x.dim).shown_as(format)
}

/// The arguments, or the items of the only one. Empty cells do not count.
struct Sample(Vec<Value>);

impl FromArgument for Sample {
    const TYPE: &'static str = "values";
    const PRESENCE: Presence = Presence::Rest;

    fn read(given: Given<'_>) -> Result<Self> {
        Ok(Self(match given.value {
            Value::List(list) => list
                .items
                .iter()
                .filter(|item| !matches!(item, Value::Nothing))
                .cloned()
                .collect(),
            Value::Matrix(matrix) => matrix.entries().to_vec(),
            only => vec![only.clone()],
        }))
    }

    fn take(call: &Arguments<'_>, at: usize) -> Result<Self> {
        if call.count() == at + 1 {
            return Arg::<Value>::take(call, at)?.given().read();
        }
        Rest::take(call, at).map(|Rest(values)| Self(values))
    }
}

impl Sample {
    fn at_least(&self, least: usize) -> Result<&[Value]> {
        if self.0.len() < least {
            return Err(Problem::new(
                Code::Domain,
                message!("arithmetic-too-few-values", least),
            ));
        }
        Ok(&self.0)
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

fn root_of_squares(items: &[Value]) -> Result<Value> {
    let mut total = Quantity::number(0.0);
    for item in Given::each(items) {
        let number: Quantity = item.read()?;
        let dim = total.common_dim(number).ok_or_else(|| {
            among_items(mismatch::sides(Attempt::Combine, [total.dim, number.dim]))
        })?;
        total = operators::finite(Quantity::new(total.value.hypot(number.value), dim))?;
    }
    Ok(Value::Number(total))
}

fn extreme(values: Sample, wanted: Ordering) -> Result<Value> {
    operators::each(values.at_least(1)?, &mut |items| {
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

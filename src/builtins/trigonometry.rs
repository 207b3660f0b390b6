use crate::diagnostic::{Code, Problem, Result, excerpt};
use crate::eval::native::Body::{Constant, Each, Quick, Scalar};
use crate::eval::native::Shortcut::{One, Ratio};
use crate::eval::native::{Arguments, amount, outside};
use crate::message::message;
use crate::quantity::angle_text::{BareAngle, Refusal};
use crate::quantity::{Dim, Format, Quantity, RHO, Style, Unit, angle_text, trig};
use crate::value::{Value, mismatch};

natives! {
    /// One radian, as an angle. Dividing an angle by it gives radians. Typed `rho`.
    "ρ" | "ρ″"() {"rho" => "206264.8062″"}
        Constant(|| Value::Number(Quantity::arcseconds(RHO).shown_as(Format::chosen(Style::Unit(Unit::Arcsecond), None))));
    /// The sine.
    "sin"("x") {"sin(30°)" => "0.5"} Quick(One(Dim::ANGLE, Dim::NONE, trig::sin), &Scalar(|x| Ok(Quantity::number(trig::sin(seconds(x)?)))));
    /// The cosine.
    "cos"("x") {"cos(120°)" => "-0.5"} Quick(One(Dim::ANGLE, Dim::NONE, trig::cos), &Scalar(|x| Ok(Quantity::number(trig::cos(seconds(x)?)))));
    /// The tangent.
    "tan" | "tg"("x") {"tg(45°)" => "1"} Scalar(|x| ratio(x, trig::sin, trig::cos));
    /// The cotangent.
    "cot" | "ctg"("x") {"ctg(90°)" => "0"} Scalar(|x| ratio(x, trig::cos, trig::sin));
    /// The secant.
    "sec"("x") {"sec(60°)" => "2"} Scalar(|x| ratio(x, |_| 1.0, trig::cos));
    /// The cosecant.
    "csc" | "cosec"("x") {"cosec(30°)" => "2"} Scalar(|x| ratio(x, |_| 1.0, trig::sin));
    /// The angle from -90° to 90° with this sine.
    "asin" | "arcsin"("x") {"asin(0.5)" => "30°00′00″"} Scalar(|x| inverse(x, f64::asin));
    /// The angle from 0° to 180° with this cosine.
    "acos" | "arccos"("x") {"acos(-0.5)" => "120°00′00″"} Scalar(|x| inverse(x, f64::acos));
    /// The angle from -90° to 90° with this tangent.
    "atan" | "arctg" | "arctan"("x") {"arctg(1)" => "45°00′00″"}
        Scalar(|x| Ok(Quantity::arcseconds(trig::from_radians(amount(x, Dim::NONE, 0)?.atan()))));
    /// The angle from 0° to 180° with this cotangent.
    "acot" | "arcctg"("x") {"arcctg(-1)" => "135°00′00″"} Scalar(|x| Ok(Quantity::arcseconds(trig::atan2(1.0, amount(x, Dim::NONE, 0)?))));
    /// The angle from -180° to 180° whose sine and cosine are in the ratio y to x. It is 0° if both are zero.
    /// A bearing is `wrap360(atan2(east, north))`.
    "atan2"("y", "x") {"atan2(1 m, -1 m)" => "135°00′00″"} Quick(Ratio(trig::atan2), &Each(atan2));
    /// The same direction, from 0° up to 360°.
    "wrap360"("x") {"wrap360(-10°)" => "350°00′00″"} Scalar(|x| Ok(Quantity::arcseconds(trig::wrap360(seconds(x)?))));
    /// The same direction, above -180° and up to 180°.
    "wrap180"("x") {"wrap180(350°)" => "-10°00′00″"} Scalar(|x| Ok(Quantity::arcseconds(trig::wrap180(seconds(x)?))));
    /// Reads an angle in any usual spelling. A number without marks needs its `unit`: "deg", "packed" (DDD.MMSS),
    /// "nmea" (DDDMM.MMMM), "gon" or "rad".
    "angle"("text", "unit?") {"angle(\"S45-30-00W\")" => "225°30′00″"} Each(read_angle);
}

#[inline]
fn seconds(x: Quantity) -> Result<f64> {
    amount(x, Dim::ANGLE, 0)
}

fn ratio(x: Quantity, above: fn(f64) -> f64, below: fn(f64) -> f64) -> Result<Quantity> {
    let angle = seconds(x)?;
    match below(angle) {
        0.0 => Err(
            outside(message!("builtins-infinite-angle"), 0, &Value::Number(x))
                .help(message!("builtins-rewrite-formula-sin-cos")),
        ),
        divisor => Ok(Quantity::number(above(angle) / divisor + 0.0)),
    }
}

fn inverse(x: Quantity, apply: fn(f64) -> f64) -> Result<Quantity> {
    let ratio = amount(x, Dim::NONE, 0)?;
    if ratio.abs() > 1.0 + 1e-14 {
        let shown = x.shown_as(Format::implied(
            Style::Fixed,
            (ratio.abs() < 1.0 + 1e-8).then_some(15),
        ));
        return Err(outside(
            message!("builtins-needs-number-from"),
            0,
            &Value::Number(shown),
        )
        .help(message!("builtins-no-angle-such-sine")));
    }
    Ok(Quantity::arcseconds(trig::from_radians(apply(
        ratio.clamp(-1.0, 1.0),
    ))))
}

fn atan2(call: &mut Arguments<'_>) -> Result<Value> {
    let (y, x) = (call.quantity(0)?, call.quantity(1)?);
    y.common_dim(x)
        .ok_or_else(|| mismatch::sides("take the angle of", [y.dim, x.dim]))?;
    Ok(Value::Number(Quantity::arcseconds(trig::atan2(
        y.value, x.value,
    ))))
}

fn read_angle(call: &mut Arguments<'_>) -> Result<Value> {
    let unit = |call: &Arguments<'_>, at| {
        BareAngle::named(call.text(at)?).ok_or_else(|| {
            call.outside(at, message!("builtins-no-unit-angle"))
                .help(message!("builtins-write-deg-packed-nmea"))
        })
    };
    let bare = call.given(1, unit)?;
    let text = match call.value(0)? {
        Value::Number(angle) if angle.dim == Dim::ANGLE && bare.is_none() => {
            return Ok(Value::Number(*angle));
        }
        Value::Number(_) => call.number(0)?.to_string(),
        _ => call.text(0)?.to_owned(),
    };
    let reading = angle_text::read(&text, bare).map_err(|refusal| {
        let problem = Problem::new(
            Code::Angle,
            message!(
                "builtins-not-read-angle",
                value = excerpt(&text),
                refusal = refusal.reason()
            ),
        )
        .blame(0, message!("builtins-here"));
        if refusal == Refusal::NeedsUnit {
            problem.help(message!("builtins-name-unit-angle-packed"))
        } else {
            problem
        }
    })?;
    if let Some(warning) = reading.warning {
        call.warn(format!("{}: {}", excerpt(&text), warning.english()))?;
    }
    Ok(Value::Number(reading.quantity.shown_as(Format::AUTO)))
}

use super::argument::{Arg, FromArgument, Given};
use super::types::{Angle, Text};
use crate::diagnostic::{Code, Problem, Result, excerpt};
use crate::eval::native::{Arguments, Shortcut};
use crate::message::message;
use crate::quantity::angle_text::{BareAngle, Refusal};
use crate::quantity::{Dim, Format, Quantity, RHO, Style, Unit, angle_text, trig};
use crate::value::mismatch::Attempt;
use crate::value::{Value, mismatch};

builtins!(
    /// One radian, as an angle. Dividing an angle by it gives radians. Typed `rho`.
    #[names("ρ", "ρ″")]
    #[kind(Constant)]
    #[example("rho", "206264.8062″")]
    fn rho() -> Value {
        let seconds = Format::chosen(Style::Unit(Unit::Arcsecond), None);
        Value::Number(Quantity::arcseconds(RHO).shown_as(seconds))
    }

    /// The sine.
    #[kind(Scalar)]
    #[shortcut(Shortcut::One(Dim::ANGLE, Dim::NONE, trig::sin))]
    #[example("sin(30°)", "0.5")]
    fn sin(
        /// The angle.
        x: Angle,
    ) -> f64 {
        trig::sin(x.seconds)
    }

    /// The cosine.
    #[kind(Scalar)]
    #[shortcut(Shortcut::One(Dim::ANGLE, Dim::NONE, trig::cos))]
    #[example("cos(120°)", "-0.5")]
    fn cos(
        /// The angle.
        x: Angle,
    ) -> f64 {
        trig::cos(x.seconds)
    }

    /// The tangent.
    #[names("tan", "tg")]
    #[kind(Scalar)]
    #[example("tg(45°)", "1")]
    fn tan(
        /// The angle.
        x: Arg<Angle>,
    ) -> Result<f64> {
        ratio(&x, trig::sin, trig::cos)
    }

    /// The cotangent.
    #[names("cot", "ctg")]
    #[kind(Scalar)]
    #[example("ctg(90°)", "0")]
    fn cot(
        /// The angle.
        x: Arg<Angle>,
    ) -> Result<f64> {
        ratio(&x, trig::cos, trig::sin)
    }

    /// The secant.
    #[kind(Scalar)]
    #[example("sec(60°)", "2")]
    fn sec(
        /// The angle.
        x: Arg<Angle>,
    ) -> Result<f64> {
        ratio(&x, |_| 1.0, trig::cos)
    }

    /// The cosecant.
    #[names("csc", "cosec")]
    #[kind(Scalar)]
    #[example("cosec(30°)", "2")]
    fn csc(
        /// The angle.
        x: Arg<Angle>,
    ) -> Result<f64> {
        ratio(&x, |_| 1.0, trig::sin)
    }

    /// The angle from -90° to 90° with this sine.
    #[names("asin", "arcsin")]
    #[kind(Scalar)]
    #[example("asin(0.5)", "30°00′00″")]
    fn asin(
        /// The sine.
        x: Arg<f64>,
    ) -> Result<Quantity> {
        inverse(&x, f64::asin)
    }

    /// The angle from 0° to 180° with this cosine.
    #[names("acos", "arccos")]
    #[kind(Scalar)]
    #[example("acos(-0.5)", "120°00′00″")]
    fn acos(
        /// The cosine.
        x: Arg<f64>,
    ) -> Result<Quantity> {
        inverse(&x, f64::acos)
    }

    /// The angle from -90° to 90° with this tangent.
    #[names("atan", "arctg", "arctan")]
    #[kind(Scalar)]
    #[example("arctg(1)", "45°00′00″")]
    fn atan(
        /// The tangent.
        x: f64,
    ) -> Quantity {
        Quantity::arcseconds(trig::from_radians(x.atan()))
    }

    /// The angle from 0° to 180° with this cotangent.
    #[names("acot", "arcctg")]
    #[kind(Scalar)]
    #[example("arcctg(-1)", "135°00′00″")]
    fn acot(
        /// The cotangent.
        x: f64,
    ) -> Quantity {
        Quantity::arcseconds(trig::atan2(1.0, x))
    }

    /// The angle from -180° to 180° whose sine and cosine are in the ratio y to x. It is 0° if both
    /// are zero. A bearing is `wrap360(atan2(east, north))`.
    #[kind(Each)]
    #[shortcut(Shortcut::Ratio(trig::atan2))]
    #[example("atan2(1 m, -1 m)", "135°00′00″")]
    fn atan2(
        /// The side opposite the angle.
        y: Quantity,
        /// The side along which the angle is zero.
        x: Quantity,
    ) -> Result<Quantity> {
        y.common_dim(x)
            .ok_or_else(|| mismatch::sides(Attempt::Angle, [y.dim, x.dim]))?;
        Ok(Quantity::arcseconds(trig::atan2(y.value, x.value)))
    }

    /// The same direction, from 0° up to 360°.
    #[kind(Scalar)]
    #[example("wrap360(-10°)", "350°00′00″")]
    fn wrap360(
        /// The direction.
        x: Angle,
    ) -> Quantity {
        Quantity::arcseconds(trig::wrap360(x.seconds))
    }

    /// The same direction, above -180° and up to 180°.
    #[kind(Scalar)]
    #[example("wrap180(350°)", "-10°00′00″")]
    fn wrap180(
        /// The direction.
        x: Angle,
    ) -> Quantity {
        Quantity::arcseconds(trig::wrap180(x.seconds))
    }

    /// Reads an angle in any usual spelling. A number without marks needs its `unit`: "deg",
    /// "packed" (DDD.MMSS), "nmea" (DDDMM.MMMM), "gon" or "rad".
    #[kind(Each)]
    #[example("angle(\"S45-30-00W\")", "225°30′00″")]
    fn angle(
        call: &mut Arguments<'_>,
        /// The angle as text, or as a plain number.
        text: Arg<Value>,
        /// How to read a number without marks.
        unit: Option<AngleUnit>,
    ) -> Result<Quantity> {
        let bare = unit.map(|AngleUnit(unit)| unit);
        let written = match text.value {
            Value::Number(angle) if angle.dim == Dim::ANGLE && bare.is_none() => return Ok(angle),
            Value::Number(_) => text.given().read::<f64>()?.to_string(),
            _ => text.given().read::<Text>()?.to_string(),
        };
        let reading = angle_text::read(&written, bare).map_err(|refusal| {
            let message = message!(
                "arithmetic-unreadable-angle",
                text = excerpt(&written),
                reason = refusal.reason()
            );
            let problem = text.blame(Problem::new(Code::Angle, message));
            if refusal == Refusal::NeedsUnit {
                problem.help(message!("arithmetic-angle-needs-unit-help"))
            } else {
                problem
            }
        })?;
        if let Some(warning) = reading.warning {
            call.warn(message!(
                "builtins-doubtful-text",
                text = excerpt(&written),
                warning
            ))?;
        }
        Ok(reading.quantity.shown_as(Format::AUTO))
    }
);

struct AngleUnit(BareAngle);

impl FromArgument for AngleUnit {
    const TYPE: &'static str = "word";

    fn read(given: Given<'_>) -> Result<Self> {
        BareAngle::named(&given.read::<Text>()?)
            .map(Self)
            .ok_or_else(|| {
                given
                    .outside(message!("arithmetic-unknown-angle-unit"))
                    .help(message!("arithmetic-unknown-angle-unit-help"))
            })
    }
}

fn ratio(x: &Arg<Angle>, above: fn(f64) -> f64, below: fn(f64) -> f64) -> Result<f64> {
    match below(x.seconds) {
        0.0 => Err(x
            .outside(message!("arithmetic-infinite-at-angle"))
            .help(message!("arithmetic-infinite-at-angle-help"))),
        divisor => Ok(above(x.seconds) / divisor + 0.0),
    }
}

fn inverse(x: &Arg<f64>, apply: fn(f64) -> f64) -> Result<Quantity> {
    if x.abs() > 1.0 + 1e-14 {
        // With the usual digits, a number just above 1 would be shown as 1.
        let format = Format::implied(Style::Fixed, (x.abs() < 1.0 + 1e-8).then_some(15));
        let shown = Value::Number(Quantity::number(x.value).shown_as(format));
        return Err(x
            .given()
            .part(&shown)
            .outside(message!("arithmetic-no-such-sine"))
            .help(message!("arithmetic-no-such-sine-help")));
    }
    let radians = apply(x.clamp(-1.0, 1.0));
    Ok(Quantity::arcseconds(trig::from_radians(radians)))
}

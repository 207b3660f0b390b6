//! Errors about values of the wrong kind or dimension. They blame an operand, and have no place yet.

use super::Value;
use crate::diagnostic::{Code, Problem};
use crate::message::{Message, message};
use crate::quantity::Dim;
use crate::quantity::marks::superscript;

/// An operand has the dimension `found` where `wanted` is needed.
#[cold]
pub fn dimension(message: Message, operand: usize, found: Dim, wanted: Dim) -> Problem {
    let mut problem = Problem::new(Code::Dimension, message).blame(operand, found.describe());
    let missing = i32::from(wanted.angle) - i32::from(found.angle);
    if found.length == wanted.length && missing != 0 {
        let rho = format!(
            "ρ{}",
            if missing.abs() == 1 {
                String::new()
            } else {
                superscript(missing.abs())
            }
        );
        problem.blames[0].factor = Some(format!(" {} {rho}", if missing > 0 { '*' } else { '/' }));
        problem.code = Code::ForgottenRho;
        let advice = match (found, missing > 0) {
            (Dim::NONE, _) => {
                message!("value-rho-plain-number-help", rho)
            }
            (_, true) => message!("value-rho-multiply-help", rho),
            (_, false) => message!("value-rho-divide-help", rho),
        };
        problem.help = Some(Message::paragraphs([
            advice,
            message!("value-rho-replaces-help"),
            message!("value-rho-radians-help"),
        ]));
    } else if found == Dim::NONE {
        problem.help = Some(message!("value-dimension-unit-help"));
    } else {
        problem.help = Some(message!("value-dimension-help"));
    }
    problem.blames[0].unit = match wanted {
        _ if found != Dim::NONE => None,
        Dim::ANGLE => Some("°"),
        Dim::LENGTH => Some(" m"),
        Dim::AREA => Some(" m²"),
        _ => None,
    };
    problem
}

/// What cannot be done with two operands of different dimensions.
#[derive(Clone, Copy)]
pub enum Attempt {
    Add,
    Subtract,
    Compare,
    Range,
    Interval,
    Angle,
    Remainder,
    Round,
    Combine,
}

impl Attempt {
    fn refusal(self, left: Message, right: Message) -> Message {
        match self {
            Self::Add => message!("value-cannot-add", left, right),
            Self::Subtract => message!("value-cannot-subtract", left, right),
            Self::Compare => message!("value-cannot-compare", left, right),
            Self::Range => message!("value-cannot-range", left, right),
            Self::Interval => message!("value-cannot-interval", left, right),
            Self::Angle => message!("value-cannot-angle", left, right),
            Self::Remainder => message!("value-cannot-remainder", left, right),
            Self::Round => message!("value-cannot-round", left, right),
            Self::Combine => message!("value-cannot-combine", left, right),
        }
    }
}

/// Two operands that must agree in dimension do not.
#[cold]
pub fn sides(attempt: Attempt, dims: [Dim; 2]) -> Problem {
    let message = attempt.refusal(dims[0].describe(), dims[1].describe());
    // The more likely culprit is the side that is not one of the everyday dimensions.
    let oddness = |dim: Dim| {
        [Dim::LENGTH, Dim::AREA, Dim::ANGLE]
            .iter()
            .all(|usual| *usual != dim) as u8
            + (dim.angle != 0 && dim != Dim::ANGLE) as u8
    };
    let odd = usize::from(oddness(dims[1]) >= oddness(dims[0]));
    dimension(message, odd, dims[odd], dims[1 - odd]).blame(1 - odd, dims[1 - odd].describe())
}

/// `what` needs a value of another kind.
#[cold]
pub fn kind(what: Message, wanted: Message, operand: usize, found: &Value) -> Problem {
    let mut problem = Problem::new(
        Code::Kind,
        message!("value-wrong-kind", what, wanted, found = found.describe()),
    );
    problem.help = match found {
        Value::Log(_) => Some(message!("value-wrong-kind-logarithm-help")),
        Value::Uncertain(_) => Some(message!("value-wrong-kind-measured-help")),
        Value::Text(_) => Some(message!("value-wrong-kind-text-help")),
        Value::Record(_) => Some(message!(
            "value-wrong-kind-record-help",
            fields = found.field_names().join(", ")
        )),
        Value::Native(_) | Value::Closure(_) => Some(message!("value-wrong-kind-function-help")),
        Value::Nothing => Some(message!("value-wrong-kind-nothing-help")),
        _ => None,
    };
    problem.blame(operand, found.describe())
}

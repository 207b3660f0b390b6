//! Errors about values of the wrong kind or dimension. They blame an operand, and have no place yet.

use super::Value;
use crate::diagnostic::{Code, Problem};
use crate::quantity::Dim;
use crate::quantity::marks::superscript;

/// An operand has the dimension `found` where `wanted` is needed.
#[cold]
pub fn dimension(message: String, operand: usize, found: Dim, wanted: Dim) -> Problem {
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
                format!(
                    "A number of degrees needs its mark: 50°. A number of radians is multiplied by {rho}."
                )
            }
            (_, true) => format!(
                "A ρ seems to be forgotten: multiply by {rho}. ρ is one radian, 206264.806″."
            ),
            (_, false) => format!(
                "A ρ seems to be forgotten: divide by {rho}, which turns an angle into radians."
            ),
        };
        problem.help = Some(format!(
            "{advice}\nIt replaces any 206265, 180/π or sin 1″ of your own."
        ));
    } else if found == Dim::NONE {
        problem.help =
            Some("Write the unit after the number where it is first given: 5 m, 40 m².".into());
    } else {
        problem.help = Some("Check the formula and the units of the values in it.".into());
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

/// Two operands that must agree in dimension do not.
#[cold]
pub fn sides(verb: &str, dims: [Dim; 2]) -> Problem {
    let message = format!(
        "Cannot {verb} {} and {}",
        dims[0].describe(),
        dims[1].describe()
    );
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
pub fn kind(what: &str, wanted: &str, operand: usize, found: &Value) -> Problem {
    let mut problem = Problem::new(
        Code::Kind,
        format!("{what} needs {wanted}, but this is {}", found.describe()),
    );
    problem.help = match found {
        Value::Log(_) => Some("antilg(x) gives the number that a logarithm stands for.".into()),
        Value::Uncertain(_) => Some("Its error could not be carried on. nominal(x) is the value alone.".into()),
        Value::Text(_) => Some("angle(text) and number(text) read a value from text.".into()),
        Value::Record(_) => {
            Some(format!("Take one of its fields with a point. It has: {}.", found.field_names().join(", ")))
        }
        Value::Native(_) | Value::Closure(_) => {
            Some("A function is called with brackets: f(x). If this is your own value, give it a row above.".into())
        }
        Value::Nothing => Some("It is an empty cell, or comes from a function or an `if` that gives no value.".into()),
        _ => None,
    };
    problem.blame(operand, found.describe())
}

//! Errors about values of the wrong kind or dimension, and the way they get their places.

use super::Value;
use super::code::{Kind, Node};
use crate::diagnostic::{Code, Problem, Span};
use crate::quantity::Dim;
use crate::quantity::marks::superscript;
use crate::syntax::tree::Binary;

/// An operand has the dimension `found` where `wanted` is needed.
#[cold]
pub fn dimension(message: String, operand: usize, found: Dim, wanted: Dim) -> Problem {
    let mut problem = Problem::new(Code::Dimension, message).blame(operand, found.describe());
    let missing = i32::from(wanted.angle) - i32::from(found.angle);
    if found.length == wanted.length && missing != 0 {
        let rho = format!("ρ{}", if missing.abs() == 1 { String::new() } else { superscript(missing.abs()) });
        problem.blames[0].factor = Some(format!(" {} {rho}", if missing > 0 { '*' } else { '/' }));
        problem.code = Code::ForgottenRho;
        let advice = match (found, missing > 0) {
            (Dim::NONE, _) => {
                format!("A number of degrees needs its mark: 50°. A number of radians is multiplied by {rho}.")
            }
            (_, true) => format!("A ρ seems to be forgotten: multiply by {rho}. ρ is one radian, 206264.806″."),
            (_, false) => format!("A ρ seems to be forgotten: divide by {rho}, which turns an angle into radians."),
        };
        problem.help = Some(format!("{advice}\nIt replaces any 206265, 180/π or sin 1″ of your own."));
    } else if found == Dim::NONE {
        problem.help = Some("Write the unit after the number where it is first given: 5 m, 40 m².".into());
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
    let message = format!("Cannot {verb} {} and {}", dims[0].describe(), dims[1].describe());
    // The more likely culprit is the side that is not one of the everyday dimensions.
    let oddness = |dim: Dim| {
        [Dim::LENGTH, Dim::AREA, Dim::ANGLE].iter().all(|usual| *usual != dim) as u8
            + (dim.angle != 0 && dim != Dim::ANGLE) as u8
    };
    let odd = usize::from(oddness(dims[1]) >= oddness(dims[0]));
    dimension(message, odd, dims[odd], dims[1 - odd]).blame(1 - odd, dims[1 - odd].describe())
}

/// `what` needs a value of another kind.
#[cold]
pub fn kind(what: &str, wanted: &str, operand: usize, found: &Value) -> Problem {
    let mut problem = Problem::new(Code::Kind, format!("{what} needs {wanted}, but this is {}", found.describe()));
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

/// Whether a product holds one of the textbooks' stand-ins for ρ, so that adding a ρ would convert twice.
fn has_own_rho(node: &Node) -> bool {
    match &node.kind {
        Kind::Conversion(_) => true,
        Kind::Constant(Value::Number(number)) => number.dim == Dim::NONE && [180.0, 200.0].contains(&{ number.value }),
        Kind::Binary(_, operands) => operands.iter().any(has_own_rho),
        Kind::Negate(operand) => has_own_rho(operand),
        _ => false,
    }
}

/// Whether a plain number comes from one value over another, as an angle in radians does.
fn is_ratio(node: &Node) -> bool {
    let is_plain = |node: &Node| matches!(&node.kind, Kind::Constant(Value::Number(number)) if number.dim == Dim::NONE);
    match &node.kind {
        Kind::Binary(Binary::Divide, pair) if !is_plain(&pair[1]) => true,
        Kind::Binary(Binary::Multiply | Binary::Divide, pair) => pair.iter().any(is_ratio),
        Kind::Negate(operand) => is_ratio(operand),
        _ => false,
    }
}

/// A second unit in which a bare number may be meant: seconds for a small term of a sum, or radians.
fn other_unit(number: f64, usual: &str, is_term: bool) -> Option<&'static str> {
    match usual {
        "°" if is_term && number % 90.0 != 0.0 => Some("″"),
        "°" if number.abs() < std::f64::consts::TAU && number.fract() != 0.0 => Some(" rad"),
        _ => None,
    }
}

/// Gives the blamed operands their places, and the problem its corrected line.
#[cold]
pub(super) fn place<'a>(mut problem: Problem, operand: impl Fn(usize) -> Option<&'a Node>, whole: Span) -> Problem {
    let is_term = problem.blames.len() > 1;
    for blame in std::mem::take(&mut problem.blames) {
        let Some(node) = operand(blame.operand) else { continue };
        problem = problem.label(node.span, blame.label);
        match (&node.kind, blame.unit, blame.factor) {
            (Kind::Constant(value), Some(unit), _) => {
                problem.code = Code::Dimension;
                let example = if !unit.starts_with(' ') {
                    "50°, 50°40′11″, 12″, 0.5 rad or 102.58 gon"
                } else {
                    "5 m, 3 mm, 1.2 km or 40 m²"
                };
                problem = problem
                    .help(format!("This number has no unit. Write one after it, such as {example}."))
                    .fix(node.span.after(), unit);
                if let Some(other) = value.magnitude().and_then(|number| other_unit(number.value, unit, is_term)) {
                    problem = problem.fix(node.span.after(), other);
                }
            }
            (Kind::Variable(_), Some(_), _) | (Kind::Constant(_), _, Some(_)) => problem.code = Code::Dimension,
            (Kind::Binary(Binary::Add | Binary::Subtract, _) | Kind::Format(_) | Kind::If(_), ..) | (_, _, None) => {}
            (_, _, Some(_)) if has_own_rho(node) => {
                problem = problem.help(
                    "The formula already converts the angle with a plain number. Write ρ in its place: for 206265 or 180/π, \
                     and 1/ρ for sin 1″.",
                );
            }
            (_, Some(unit), Some(factor)) if !is_ratio(node) => {
                problem = problem.fix(node.span.after(), format!(" * 1{unit}")).fix(node.span.after(), factor);
            }
            (_, _, Some(factor)) => problem = problem.fix(node.span.after(), factor),
        }
    }
    problem.at(whole)
}

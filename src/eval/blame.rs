//! Gives the operands that a problem blames their places in the source.

use crate::diagnostic::{Code, Problem, Span};
use crate::message::message;
use crate::quantity::{Dim, Style, Unit};
use crate::resolve::tree::{Kind, Node};
use crate::syntax::tree::Binary;
use crate::value::Value;

/// Whether a product holds one of the textbooks' stand-ins for ρ, so that adding a ρ would convert
/// twice.
fn has_own_rho(node: &Node) -> bool {
    match &node.kind {
        Kind::Conversion(_) => true,
        Kind::Constant(Value::Number(number)) => {
            number.dim == Dim::NONE && [180.0, 200.0].contains(&{ number.value })
        }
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

/// A second unit in which a bare number may be meant: seconds for a small term of a sum, or
/// radians.
fn other_unit(number: f64, usual: &str, is_term: bool) -> Option<&'static str> {
    match usual {
        "°" if is_term && number % 90.0 != 0.0 => Some("″"),
        "°" if number.abs() < std::f64::consts::TAU && number.fract() != 0.0 => Some(" rad"),
        _ => None,
    }
}

/// Gives the blamed operands their places, and the problem its corrected line.
#[cold]
pub(super) fn place<'a>(
    mut problem: Problem,
    operand: impl Fn(usize) -> Option<&'a Node>,
    whole: Span,
) -> Problem {
    let is_term = problem.blames.len() > 1;
    for blame in std::mem::take(&mut problem.blames) {
        let Some(node) = operand(blame.operand) else {
            continue;
        };
        problem = problem.label(node.span, blame.label);
        match (&node.kind, blame.unit, blame.factor) {
            (Kind::Constant(Value::Number(number)), Some(_), _)
                if number.format.style == Style::Unit(Unit::PartsPerMillion) =>
            {
                problem.code = Code::Dimension;
                problem = problem.help(message!("quantity-ppm-of-nothing-help"));
            }
            (Kind::Constant(value), Some(unit), _) => {
                problem.code = Code::Dimension;
                let help = match unit {
                    "°" | "″" => message!("quantity-bare-angle-help"),
                    _ => message!("quantity-bare-length-help"),
                };
                problem = problem.help(help).fix(node.span.after(), unit);
                if let Some(other) = value
                    .magnitude()
                    .and_then(|number| other_unit(number.value, unit, is_term))
                {
                    problem = problem.fix(node.span.after(), other);
                }
            }
            (Kind::Variable(_), Some(_), _) | (Kind::Constant(_), _, Some(_)) => {
                problem.code = Code::Dimension
            }
            (
                Kind::Binary(Binary::Add | Binary::Subtract, _)
                | Kind::Format { .. }
                | Kind::If { .. },
                ..,
            )
            | (_, _, None) => {}
            (_, _, Some(_)) if has_own_rho(node) => {
                problem = problem.help(message!("quantity-own-rho-factor-help"));
            }
            (_, Some(unit), Some(factor)) if !is_ratio(node) => {
                problem = problem
                    .fix(node.span.after(), format!(" * 1{unit}"))
                    .fix(node.span.after(), factor);
            }
            (_, _, Some(factor)) => problem = problem.fix(node.span.after(), factor),
        }
    }
    problem.at(whole)
}

/// The same, for operands that are all at hand.
#[cold]
pub(super) fn among(problem: Problem, operands: &[&Node], whole: Span) -> Problem {
    place(problem, |at| operands.get(at).copied(), whole)
}

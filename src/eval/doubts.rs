//! Warnings that only a value can give rise to.

use crate::diagnostic::{Code, Problem};
use crate::message::{Message, message};
use crate::quantity::{Dim, Quantity};
use crate::resolve::tree::{Kind, Node};
use crate::syntax::tree::Binary;
use crate::value::Value;

/// The first number in a value that answers to a test.
fn find_number(value: &Value, is_wanted: &dyn Fn(Quantity) -> bool) -> Option<Quantity> {
    match value.nominal() {
        Value::Number(number) => Some(*number).filter(|number| is_wanted(*number)),
        Value::List(list) => list
            .items
            .iter()
            .take(10)
            .find_map(|item| find_number(item, is_wanted)),
        Value::Record(record) => record
            .values
            .iter()
            .find_map(|field| find_number(field, is_wanted)),
        _ => None,
    }
}

/// A list of n lists of n numbers, for an n of two or more.
fn is_square(value: &Value) -> bool {
    let Value::List(lines) = value else {
        return false;
    };
    let is_line = |line: &Value| {
        matches!(line, Value::List(line)
            if line.items.len() == lines.items.len() && line.items.iter().all(|item| item.magnitude().is_some()))
    };
    lines.items.len() > 1 && lines.items.iter().all(is_line)
}

fn doubtful(message: Message, help: Message) -> Problem {
    Problem::new(Code::Doubtful, message).help(help)
}

/// For a product with 180/π, 206265 or the like in it, which is sound only if it gives no angle.
pub fn converted_twice(product: &Value) -> Option<Problem> {
    find_number(product, &|number| number.dim.angle > 0)?;
    Some(doubtful(
        message!("eval-converted-twice"),
        message!("eval-converted-twice-help"),
    ))
}

/// For a product or a power of nested lists, which a reader takes for matrix algebra.
pub fn matrix_algebra(operator: Binary, a: &Value, b: &Value) -> Option<Problem> {
    let are_lists = matches!((a, b), (Value::List(_), Value::List(_)));
    let looks_like_algebra = match operator {
        Binary::Multiply => are_lists && (is_square(a) || is_square(b)),
        Binary::Power => is_square(a),
        Binary::Add | Binary::Subtract | Binary::Divide => false,
    };
    looks_like_algebra.then(|| {
        doubtful(
            message!("eval-lists-as-matrices"),
            message!("eval-lists-as-matrices-help"),
        )
    })
}

/// For `Aᵀ P l` with a list P, where `product` is `Aᵀ P`. Brackets around it say that it is meant.
pub fn list_as_weights(product: &Node) -> Option<Problem> {
    let Kind::Binary(_, factors) = &product.kind else {
        return None;
    };
    let has_brackets =
        product.span.start < factors[0].span.start && factors[1].span.end < product.span.end;
    (!has_brackets).then(|| {
        doubtful(
            message!("matrix-list-as-weights"),
            message!("matrix-list-as-weights-help"),
        )
    })
}

/// For a product of two lists, of which one is written as a column: `[1, 2] * [3; 4]`.
pub fn list_as_line(factors: &[Node; 2]) -> Option<Problem> {
    let is_column = |factor: &Node| matches!(factor.kind, Kind::Matrix { .. });
    factors.iter().any(is_column).then(|| {
        doubtful(
            message!("eval-lists-as-matrices"),
            message!("matrix-list-as-line-help"),
        )
    })
}

/// For `v^T` of a list in a sheet with a value T. `sign` is the text between the two.
pub fn power_as_transpose(sign: &str) -> Option<Problem> {
    sign.trim_end().ends_with('^').then(|| {
        doubtful(
            message!("matrix-list-to-power-t"),
            message!("matrix-list-to-power-t-help"),
        )
    })
}

/// For a result in arcsec·m or the like, which no later row will refuse. A sheet that knows of ρ
/// may well want metres per second of arc.
pub fn forgotten_rho(result: &Value, knows_rho: bool) -> Option<Problem> {
    let lacks_rho = |number: Quantity| {
        let Dim { angle, length } = number.dim;
        length > 0 && (angle > 0 || angle < 0 && !knows_rho) && !number.format.is_chosen()
    };
    let number = find_number(result, &lacks_rho)?.dim.describe();
    Some(doubtful(
        message!("eval-forgotten-rho", found = number),
        message!("eval-forgotten-rho-help"),
    ))
}

//! Arithmetic inside `with radians`, where an angle and its number of radians stand for each other.
//! Every rule multiplies or divides by one radian, so a value in radians never changes.

use super::{Value, operators, rebuilt};
use crate::diagnostic::Result;
use crate::quantity::{Dim, Quantity, RHO};
use crate::syntax::tree::Binary;

fn dim_of(value: &Value) -> Option<Dim> {
    match value.nominal() {
        Value::Number(number) => Some(number.dim),
        _ => None,
    }
}

/// Gives each number in a value the power of angle that `wanted` names for its dimension.
fn converted(value: &Value, wanted: impl Fn(Dim) -> i8) -> Result<Value> {
    let radian = Value::Number(Quantity::arcseconds(RHO));
    rebuilt(value, &mut |number| {
        let missing = dim_of(number).map_or(0, |dim| i32::from(wanted(dim)) - i32::from(dim.angle));
        let operator = if missing > 0 {
            Binary::Multiply
        } else {
            Binary::Divide
        };
        (0..missing.abs()).try_fold(number.clone(), |number, _| {
            operators::binary(operator, &number, &radian)
        })
    })
}

pub fn without_angles(value: &Value) -> Result<Value> {
    converted(value, |_| 0)
}

/// Angles as plain numbers, and plain numbers as angles: for what has refused the value as it is.
pub fn exchanged(value: &Value) -> Result<Value> {
    converted(value, |dim| i8::from(dim == Dim::NONE))
}

/// Values that are to be added or compared. If one is an angle, plain numbers become angles.
pub fn alike<const N: usize>(values: [&Value; N]) -> Result<[Value; N]> {
    let has_angle = values.iter().any(|value| dim_of(value) == Some(Dim::ANGLE));
    let mut alike = values.map(Value::clone);
    for value in &mut alike {
        *value = converted(value, |dim| i8::from(has_angle && dim.length == 0))?;
    }
    Ok(alike)
}

pub fn binary(operator: Binary, a: &Value, b: &Value) -> Result<Value> {
    let result =
        match operator {
            Binary::Add | Binary::Subtract => operators::each(
                &[a.clone(), b.clone()],
                &mut |pair| match (dim_of(&pair[0]), dim_of(&pair[1])) {
                    (Some(_), Some(_)) => alike([&pair[0], &pair[1]])
                        .and_then(|[a, b]| operators::binary(operator, &a, &b)),
                    _ => operators::binary(operator, &pair[0], &pair[1]),
                },
            )?,
            Binary::Power if b.whole() != Some(1) => {
                operators::binary(operator, &without_angles(a)?, &without_angles(b)?)?
            }
            _ => operators::binary(operator, a, b)?,
        };
    converted(&result, |dim| i8::from(dim == Dim::ANGLE))
}

/// The factors of a product that is worked by logarithms, each with whether it divides.
/// Unless the product is an angle, the logarithms must be those of radians.
pub fn factors(values: Vec<Value>, divides: impl Fn(usize) -> bool) -> Result<Vec<Value>> {
    let product = values
        .iter()
        .enumerate()
        .try_fold(Dim::NONE, |product, (at, value)| {
            let first = match value {
                Value::List(list) => list.items.first()?,
                number => number,
            };
            if divides(at) {
                product.over(dim_of(first)?)
            } else {
                product.times(dim_of(first)?)
            }
        });
    if product == Some(Dim::ANGLE) {
        return Ok(values);
    }
    values.iter().map(without_angles).collect()
}

//! Sums, products and powers with a matrix on one side or both.

use super::entries::unlike;
use super::square::{self, Inverted};
use super::{Matrix, Shape, is_zero, number};
use crate::diagnostic::{Code, Problem, Result};
use crate::limits;
use crate::message::{Message, message};
use crate::quantity::uncertainty::Spread;
use crate::quantity::{Dim, Quantity};
use crate::syntax::tree::Binary;
use crate::value::{Value, operators};

fn is_number(value: &Value) -> bool {
    matches!(value.nominal(), Value::Number(_))
}

fn is_bare_zero(value: &Value) -> bool {
    matches!(value, Value::Number(number) if number.is_bare_zero())
}

fn refused(message: Message, help: Message) -> Problem {
    Problem::new(Code::Kind, message).help(help)
}

pub fn binary(operator: Binary, a: &Value, b: &Value) -> Result<Value> {
    let (left, right) = (Matrix::of(a, 0)?, Matrix::of(b, 1)?);
    // A plain zero stays plain, so that a diagonal matrix keeps its look.
    let scaled = |entry: &Value, pair: [&Value; 2]| {
        let result = operators::binary(operator, pair[0], pair[1])?;
        Ok(if is_bare_zero(entry) {
            entry.clone()
        } else {
            result
        })
    };
    let result = match operator {
        Binary::Add | Binary::Subtract if is_bare_zero(a) => {
            right.map(|entry| sum(operator, a, entry))
        }
        Binary::Add | Binary::Subtract if is_bare_zero(b) => return Ok(a.clone()),
        Binary::Add | Binary::Subtract if is_number(a) || is_number(b) => Err(refused(
            message!("matrix-plus-number"),
            message!("matrix-plus-number-help"),
        )),
        Binary::Add | Binary::Subtract if left.shape != right.shape => {
            Err(unlike([(0, left.shape), (1, right.shape)]))
        }
        Binary::Add | Binary::Subtract => Matrix::from_fn(left.shape, |i, j| {
            sum(operator, left.entry(i, j), right.entry(i, j))
        }),
        Binary::Multiply if is_number(a) => right.map(|entry| scaled(entry, [a, entry])),
        Binary::Multiply | Binary::Divide if is_number(b) => {
            left.map(|entry| scaled(entry, [entry, b]))
        }
        Binary::Multiply => product(&left, &right),
        Binary::Divide => Err(refused(
            message!("matrix-as-divisor"),
            message!("matrix-as-divisor-help"),
        )
        .blame(1, b.describe())),
        // There is no sheet here to warn on.
        Binary::Power => match power(&left, b)? {
            Inverted {
                warning: Some(warning),
                ..
            } => Err(Problem::new(Code::Domain, warning)),
            sound => Ok(sound.matrix),
        },
    };
    result?.into_value()
}

/// A sum or a difference of two entries.
pub fn sum(operator: Binary, a: &Value, b: &Value) -> Result<Value> {
    let (zero, differ) = (Value::number(0.0), number(a).dim != number(b).dim);
    let [a, b] = [a, b].map(|entry| {
        if differ && is_zero(entry) {
            &zero
        } else {
            entry
        }
    });
    operators::binary(operator, a, b).map_err(|mut problem| {
        // A correction to the whole operand would not mend one entry.
        for blame in &mut problem.blames {
            (blame.factor, blame.unit) = (None, None);
        }
        problem
    })
}

/// An entry, as the inner loop of a product needs it.
#[derive(Clone, Copy)]
struct Factor {
    amount: f64,
    dim: Dim,
    is_zero: bool,
}

fn factors(matrix: &Matrix) -> Vec<Factor> {
    let factor = |entry: &Value| Factor {
        amount: number(entry).value,
        dim: number(entry).dim,
        is_zero: is_zero(entry),
    };
    matrix.entries.iter().map(factor).collect()
}

#[cold]
fn unlike_terms(first: Dim, other: Dim) -> Problem {
    let message = message!(
        "matrix-unlike-terms",
        first = first.describe(),
        other = other.describe()
    );
    Problem::new(Code::Dimension, message).help(message!("matrix-unlike-terms-help"))
}

/// A line times a column.
fn dot(line: &[Factor], column: &[Factor]) -> Result<Quantity> {
    let (mut sum, mut size, mut common) = (0.0, 0.0, None);
    let terms = || line.iter().zip(column);
    for (a, b) in terms().filter(|(a, b)| !a.is_zero && !b.is_zero) {
        let dim = a
            .dim
            .times(b.dim)
            .ok_or_else(operators::dimension_overflow)?;
        let first = *common.get_or_insert(dim);
        if first != dim {
            return Err(unlike_terms(first, dim));
        }
        sum += a.amount * b.amount;
        size += (a.amount * b.amount).abs();
    }
    // Zeros with a unit still give one: a correction of 0 m is a length.
    let has_unit = |factor: &Factor| !factor.is_zero || factor.dim != Dim::NONE;
    let of_zeros = || {
        let (a, b) = terms().find(|(a, b)| has_unit(a) && has_unit(b))?;
        a.dim.times(b.dim)
    };
    let dim = common.or_else(of_zeros).unwrap_or(Dim::NONE);
    operators::finite(Quantity::new(size, dim))?;
    // What is left when terms cancel to their last bit is rounding.
    let is_noise = f64::abs(sum) <= size * f64::EPSILON;
    Ok(Quantity::new(if is_noise { 0.0 } else { sum }, dim))
}

/// The derivatives that the entries hold.
pub(super) fn derivative_count<'a>(spreads: impl Iterator<Item = Option<&'a Spread>>) -> usize {
    spreads.flatten().map(Spread::len).sum()
}

/// Refuses an operation that would have to work out so many derivatives.
pub(super) fn check_derivatives(count: usize) -> Result<()> {
    if count <= limits::MATRIX_DERIVATIVES {
        return Ok(());
    }
    Err(Problem::new(Code::Limit, message!("matrix-limit-measured"))
        .help(message!("matrix-limit-measured-help")))
}

#[cold]
fn misfit(left: Shape, right: Shape) -> Problem {
    let message = message!(
        "matrix-product-misfit",
        columns = left.columns,
        lines = right.lines
    );
    let help = if left.columns == 1 {
        message!("matrix-product-misfit-list-help")
    } else if left.lines == right.lines || left.columns == right.columns {
        message!("matrix-product-misfit-transpose-help")
    } else {
        message!("matrix-product-misfit-help")
    };
    refused(message, help)
        .blame(0, left.describe())
        .blame(1, right.describe())
}

pub fn product(left: &Matrix, right: &Matrix) -> Result<Matrix> {
    let inner = left.shape.columns;
    if inner != right.shape.lines {
        return Err(misfit(left.shape, right.shape));
    }
    let shape = Shape {
        lines: left.shape.lines,
        columns: right.shape.columns,
    };
    let [on_left, on_right] =
        [left, right].map(|matrix| derivative_count(matrix.entries.iter().map(Value::spread)));
    let derivatives = (on_left.saturating_mul(shape.columns))
        .saturating_add(on_right.saturating_mul(shape.lines));
    check_derivatives(derivatives)?;
    let (lines, columns) = (factors(left), factors(&right.transposed()?));
    Matrix::from_fn(shape, |i, j| {
        let (line, column) = (&lines[i * inner..][..inner], &columns[j * inner..][..inner]);
        let value = Value::Number(dot(line, column)?);
        if derivatives == 0 {
            return Ok(value);
        }
        let parts = (0..inner).flat_map(|k| {
            [
                (column[k].amount, left.entry(i, k)),
                (line[k].amount, right.entry(k, j)),
            ]
        });
        let measured = parts.filter_map(|(factor, entry)| Some((factor, entry.spread()?)));
        Value::uncertain(value, Spread::combined(measured))
    })
}

/// A whole power. A negative one is that of the inverse.
pub fn power(base: &Matrix, exponent: &Value) -> Result<Inverted> {
    let Some(exponent) = exponent.whole() else {
        return Err(refused(
            message!("matrix-power-not-whole"),
            message!("matrix-power-not-whole-help"),
        )
        .blame(1, exponent.label()));
    };
    let size = square::size(base)?;
    let Inverted { matrix, warning } = match exponent {
        ..0 => square::inverse(base)?,
        0 => Inverted::sound(Matrix::identity(size)?),
        _ => Inverted::sound(base.clone()),
    };
    let (count, mut result) = (exponent.unsigned_abs(), matrix.clone());
    for bit in (0..count.checked_ilog2().unwrap_or(0)).rev() {
        result = product(&result, &result)?;
        if count >> bit & 1 == 1 {
            result = product(&result, &matrix)?;
        }
    }
    Ok(Inverted {
        matrix: result,
        warning,
    })
}

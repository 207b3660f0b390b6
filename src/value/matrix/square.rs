//! The inverse, determinant and eigenvalues, with their dimensions and errors.

use super::arithmetic::{check_derivatives, derivative_count};
use super::{Matrix, Shape, at_entry, is_zero, number};
use crate::diagnostic::{Code, Problem, Result};
use crate::limits;
use crate::message::{Message, message};
use crate::quantity::uncertainty::Spread;
use crate::quantity::{Dim, Quantity};
use crate::survey::{algebra, dense};
use crate::value::Value;
use crate::value::operators::{dimension_overflow, finite};
use crate::value::uncertain::no_first_order;

/// With a greater condition number, fewer than six digits of an inverse are sure.
const NEARLY_SINGULAR: f64 = 1e10;

pub struct Inverted {
    pub matrix: Matrix,
    /// That the matrix was nearly singular.
    pub warning: Option<Message>,
}

impl Inverted {
    pub(super) fn sound(matrix: Matrix) -> Self {
        let warning = None;
        Self { matrix, warning }
    }
}

/// The number of lines, if there are as many columns.
pub fn size(matrix: &Matrix) -> Result<usize> {
    if matrix.shape.lines == matrix.shape.columns {
        return Ok(matrix.shape.lines);
    }
    Err(Problem::new(Code::Kind, message!("matrix-not-square"))
        .blame(0, matrix.shape.describe())
        .help(message!("matrix-not-square-help")))
}

fn amounts(matrix: &Matrix) -> dense::Matrix {
    let line = |line: &[Value]| line.iter().map(|entry| number(entry).value).collect();
    matrix.lines().map(line).collect()
}

/// The line, column and spread of each measured entry.
fn measured(matrix: &Matrix) -> impl Iterator<Item = (usize, usize, &Spread)> {
    let (entries, columns) = (matrix.entries.iter().enumerate(), matrix.shape.columns);
    entries.filter_map(move |(at, entry)| Some((at / columns, at % columns, entry.spread()?)))
}

fn derivatives_in(matrix: &Matrix) -> usize {
    derivative_count(matrix.entries.iter().map(Value::spread))
}

/// What a line or a column gives to the dimension of its entries.
#[derive(Clone, Copy)]
struct Part {
    dim: Dim,
    /// Parts are comparable only within a block that entries other than zero tie together.
    block: usize,
}

/// The parts of the lines and then of the columns, such that the dimension of every entry but a
/// zero is the product of its two. Without them, the terms of the determinant would not add.
fn dimension_parts(matrix: &Matrix) -> Result<Vec<Part>> {
    let size = matrix.shape.lines;
    let mut parts: Vec<Option<Part>> = vec![None; 2 * size];
    for block in 0..2 * size {
        let dim = Dim::NONE;
        let mut open = Vec::new();
        if parts[block].is_none() {
            parts[block] = Some(Part { dim, block });
            open.push((block, dim));
        }
        while let Some((at, own)) = open.pop() {
            for across in 0..size {
                let (line, column, other) = match at.checked_sub(size) {
                    None => (at, across, size + across),
                    Some(column) => (across, column, across),
                };
                let entry = matrix.entry(line, column);
                if is_zero(entry) {
                    continue;
                }
                let found = number(entry).dim;
                let dim = found.over(own).ok_or_else(dimension_overflow)?;
                match parts[other] {
                    None => {
                        parts[other] = Some(Part { dim, block });
                        open.push((other, dim));
                    }
                    Some(known) if known.dim == dim => {}
                    Some(known) => {
                        let wanted = known.dim.times(own).ok_or_else(dimension_overflow)?;
                        return Err(at_entry(unfactorable(found, wanted), line, column));
                    }
                }
            }
        }
    }
    Ok(parts.into_iter().flatten().collect())
}

#[cold]
fn unfactorable(found: Dim, wanted: Dim) -> Problem {
    let message = message!(
        "matrix-dimensions-misfit",
        found = found.describe(),
        wanted = wanted.describe()
    );
    Problem::new(Code::Dimension, message).help(message!("matrix-dimensions-misfit-help"))
}

fn warning(inverse: &algebra::Inverse) -> Option<Message> {
    (inverse.condition > NEARLY_SINGULAR).then(|| {
        let digits = (-(inverse.condition * f64::EPSILON).log10()).floor() as usize;
        message!(
            "matrix-nearly-singular",
            size = inverse.matrix.len(),
            digits
        )
    })
}

/// The spreads of Q = N⁻¹ line by line, from dQ = −Q dN Q. There are none for an exact matrix.
fn spreads_of_inverse(matrix: &Matrix, inverse: &dense::Matrix) -> Result<Vec<Spread>> {
    let size = inverse.len();
    let derivatives = derivatives_in(matrix);
    if derivatives == 0 {
        return Ok(Vec::new());
    }
    let places = || (0..size).flat_map(|i| (0..size).map(move |j| (i, j)));
    check_derivatives(derivatives.saturating_mul(size))?;
    let on_right = |(i, j): (usize, usize)| {
        let part = |k: usize| Some((inverse[k][j], matrix.entry(i, k).spread()?));
        Spread::combined((0..size).filter_map(part))
    };
    let half: Vec<Spread> = places().map(on_right).collect();
    check_derivatives(derivative_count(half.iter().map(Some)).saturating_mul(size))?;
    let on_left = |(i, j): (usize, usize)| {
        Spread::combined((0..size).map(|k| (-inverse[i][k], &half[k * size + j])))
    };
    Ok(places().map(on_left).collect())
}

pub fn inverse(matrix: &Matrix) -> Result<Inverted> {
    let size = size(matrix)?;
    let parts = dimension_parts(matrix)?;
    let inverse = algebra::invert(amounts(matrix)).ok_or_else(|| {
        Problem::new(Code::Domain, message!("matrix-singular"))
            .blame(0, matrix.shape.describe())
            .help(message!("matrix-singular-help"))
    })?;
    let mut spreads = spreads_of_inverse(matrix, &inverse.matrix)?.into_iter();
    let entry = |i: usize, j: usize| {
        let (column, line) = (parts[size + i], parts[j]);
        let dim = if column.block == line.block {
            let both = column.dim.times(line.dim);
            both.and_then(|both| Dim::NONE.over(both))
        } else {
            Some(Dim::NONE)
        };
        let amount = inverse.matrix[i][j] + 0.0;
        let value = finite(Quantity::new(amount, dim.ok_or_else(dimension_overflow)?))?;
        Value::uncertain(Value::Number(value), spreads.next().unwrap_or_default())
    };
    Ok(Inverted {
        matrix: Matrix::from_fn(Shape::square(size), entry)?,
        warning: warning(&inverse),
    })
}

fn determinant_of(inverse: Option<&algebra::Inverse>) -> Result<f64> {
    inverse.map_or(Ok(0.0), |inverse| {
        inverse.determinant.value().ok_or_else(|| {
            Problem::new(Code::Domain, message!("matrix-determinant-range"))
                .help(message!("matrix-determinant-range-help"))
        })
    })
}

fn cofactor(mut minor: dense::Matrix, line: usize, column: usize) -> Result<f64> {
    minor.remove(line);
    for line in &mut minor {
        line.remove(column);
    }
    let size = determinant_of(algebra::invert(minor).as_ref())?;
    Ok(if (line + column).is_multiple_of(2) {
        size
    } else {
        -size
    })
}

/// It is zero if the matrix is singular, and has a warning if it is nearly so.
pub fn determinant(matrix: &Matrix) -> Result<(Value, Option<Message>)> {
    let size = size(matrix)?;
    let parts = dimension_parts(matrix)?;
    let (lines, columns) = parts.split_at(size);
    let dim = lines
        .iter()
        .zip(columns)
        .try_fold(Dim::NONE, |dim, (a, b)| dim.times(a.dim.times(b.dim)?));
    let inverse = algebra::invert(amounts(matrix));
    let value = determinant_of(inverse.as_ref())?;
    if inverse.is_none() {
        check_derivatives(measured(matrix).count().saturating_mul(size.pow(3)) / 10)?;
    }
    let part = |(i, j, spread): (usize, usize, _)| match &inverse {
        Some(inverse) => Ok((value * inverse.matrix[j][i], spread)),
        None => Ok((cofactor(amounts(matrix), i, j)?, spread)),
    };
    let spread = Spread::combined(measured(matrix).map(part).collect::<Result<Vec<_>>>()?);
    let dim = if value == 0.0 && spread.len() == 0 {
        Dim::NONE
    } else {
        dim.ok_or_else(dimension_overflow)?
    };
    let value = Value::uncertain(Value::Number(Quantity::new(value, dim)), spread)?;
    Ok((value, inverse.as_ref().and_then(warning)))
}

/// The one dimension of the entries.
fn common_dimension(matrix: &Matrix) -> Result<Dim> {
    let entries = matrix.entries.iter().filter(|entry| !is_zero(entry));
    let mut dims = entries.map(|entry| number(entry).dim);
    let first = dims.next().unwrap_or(Dim::NONE);
    dims.find(|dim| *dim != first).map_or(Ok(first), |other| {
        let message = message!(
            "matrix-eigenvalues-mixed",
            first = first.describe(),
            other = other.describe()
        );
        Err(Problem::new(Code::Dimension, message).help(message!("matrix-eigenvalues-mixed-help")))
    })
}

/// The amounts of a matrix that is symmetric but for rounding.
fn symmetric_amounts(matrix: &Matrix) -> Result<dense::Matrix> {
    let own = amounts(matrix);
    let entry = |i: usize, j: usize| {
        let scale = own[i][i].abs().sqrt() * own[j][j].abs().sqrt() + own[i][j].abs();
        if (own[i][j] - own[j][i]).abs() <= scale * 1e-8 {
            return Ok(own[i][j].midpoint(own[j][i]));
        }
        let message = message!("matrix-not-symmetric", line = i + 1, column = j + 1);
        Err(Problem::new(Code::Domain, message))
    };
    let line = |i| (0..own.len()).map(|j| entry(i, j)).collect();
    (0..own.len()).map(line).collect()
}

/// Of a symmetric matrix, the largest first.
pub fn eigenvalues(matrix: &Matrix) -> Result<Value> {
    let (size, most) = (size(matrix)?, limits::EIGENVALUES);
    if size > most {
        return Err(Problem::new(
            Code::Limit,
            message!("matrix-limit-eigenvalues", most),
        ));
    }
    let (dim, derivatives) = (common_dimension(matrix)?, derivatives_in(matrix));
    check_derivatives(derivatives.saturating_mul(size))?;
    let pairs = algebra::eigenpairs(symmetric_amounts(matrix)?);
    // Equal eigenvalues part in a way that has no derivative.
    let are_equal =
        |two: &[algebra::Eigenpair]| two[0].value - two[1].value <= two[0].value.abs() * 1e-12;
    if derivatives > 0 && pairs.windows(2).any(are_equal) {
        return Err(no_first_order());
    }
    Value::collect(pairs.iter().map(|algebra::Eigenpair { value, vector }| {
        let parts = measured(matrix).map(|(i, j, spread)| (vector[i] * vector[j], spread));
        let value = finite(Quantity::new(*value, dim))?;
        Value::uncertain(Value::Number(value), Spread::combined(parts))
    }))
}

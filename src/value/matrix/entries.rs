//! Reading and changing entries, and working entry by entry.

use std::borrow::Cow;

use super::{Matrix, Shape, at_entry, checked_entry};
use crate::diagnostic::{Code, Problem, Result};
use crate::message::{Message, message};
use crate::value::Value;
use crate::value::size::Counted;

#[derive(Clone, Copy)]
enum Axis {
    Line,
    Column,
}

/// The place from 0 that an index means.
fn offset(index: &Value, axis: Axis, shape: Shape) -> Result<usize> {
    let (count, operand) = match axis {
        Axis::Line => (shape.lines, 1),
        Axis::Column => (shape.columns, 2),
    };
    let missing = |message: Message| {
        Problem::new(Code::Missing, message).help(message!("matrix-no-such-entry-help"))
    };
    let problem = match (index.whole(), axis) {
        (Some(place), _) if (1..=count as i64).contains(&place) => return Ok(place as usize - 1),
        (Some(index), Axis::Line) => missing(message!("matrix-no-such-line", index, count)),
        (Some(index), Axis::Column) => missing(message!("matrix-no-such-column", index, count)),
        (None, _) => Problem::new(Code::Kind, message!("value-index-not-whole")),
    };
    Err(problem.blame(operand, index.label()))
}

fn offsets(index: &Value, axis: Axis, shape: Shape) -> Result<Vec<usize>> {
    let indices = match index {
        Value::List(list) => &list.items[..],
        one => std::slice::from_ref(one),
    };
    let offset = |index| offset(index, axis, shape);
    indices.iter().map(offset).collect()
}

/// The items of each, if all are lists.
fn lists(values: &[Value]) -> Option<Vec<&[Value]>> {
    let lists = values.iter().map(|value| match value {
        Value::List(list) => Some(&list.items[..]),
        _ => None,
    });
    lists.collect()
}

/// `Q[i, j]`, also of a list of lists. Lists of indices take a part of the matrix.
pub fn part(container: &Value, line: &Value, column: &Value) -> Result<Value> {
    let matrix = match container {
        Value::List(list) if let Some(lines) = lists(&list.items) => {
            Cow::Owned(Matrix::from_lines(&lines)?)
        }
        _ => Matrix::of(container, 0)?,
    };
    let lines = offsets(line, Axis::Line, matrix.shape)?;
    let columns = offsets(column, Axis::Column, matrix.shape)?;
    let shape = Shape {
        lines: lines.len(),
        columns: columns.len(),
    };
    Matrix::from_fn(shape, |i, j| Ok(matrix.entry(lines[i], columns[j]).clone()))?.into_value()
}

/// `Q[i]`, as a list.
pub fn line(matrix: &Matrix, index: &Value) -> Result<Value> {
    let at = offset(index, Axis::Line, matrix.shape)?;
    let entries = (0..matrix.shape.columns).map(|column| matrix.entry(at, column).clone());
    Value::list(entries.collect())
}

/// `Q[i, j] = entry`
pub fn set(matrix: &mut Counted<Matrix>, path: &[Value], entry: Value) -> Result<()> {
    let [line, column] = path else {
        return Err(Problem::new(
            Code::Kind,
            message!("matrix-change-one-entry"),
        ));
    };
    let shape = matrix.shape;
    let at =
        offset(line, Axis::Line, shape)? * shape.columns + offset(column, Axis::Column, shape)?;
    let (entry, size) = (checked_entry(entry)?, matrix.size());
    matrix.change(size, 0)?.entries[at] = entry;
    Ok(())
}

/// For two operands that must have one shape.
#[cold]
pub(super) fn unlike(operands: [(usize, Shape); 2]) -> Problem {
    let problem = Problem::new(Code::Kind, message!("matrix-unlike-shapes"))
        .help(message!("matrix-unlike-shapes-help"));
    operands.into_iter().fold(problem, |problem, (at, shape)| {
        problem.blame(at, shape.describe())
    })
}

/// Applies a function to the like entries of the operands that are matrices, with the others as
/// they are. Results that are not numbers come as a list of lines.
pub fn each(operands: &[Value], apply: &mut dyn FnMut(&[Value]) -> Result<Value>) -> Result<Value> {
    let mut shapes = Vec::new();
    for (at, operand) in operands.iter().enumerate() {
        if matches!(operand, Value::List(_) | Value::Matrix(_)) {
            shapes.push((at, Matrix::of(operand, at)?.shape));
        }
    }
    let Some(&(first, shape)) = shapes.first() else {
        return apply(operands);
    };
    if let Some(other) = shapes.iter().find(|(_, other)| *other != shape) {
        return Err(unlike([(first, shape), *other]));
    }
    let mut result = |i, j| {
        let pick = |operand: &Value| match operand {
            Value::Matrix(matrix) => matrix.entry(i, j).clone(),
            other => other.clone(),
        };
        apply(&operands.iter().map(pick).collect::<Vec<_>>())
            .map_err(|problem| at_entry(problem, i, j))
    };
    let line = |i| (0..shape.columns).map(|j| result(i, j)).collect();
    assembled((0..shape.lines).map(line).collect::<Result<_>>()?)
}

/// Lines of equal length as a matrix, or as lists unless all their items are numbers.
pub fn assembled(lines: Vec<Vec<Value>>) -> Result<Value> {
    let is_number = |item: &Value| matches!(item.nominal(), Value::Number(_));
    if lines.iter().flatten().all(is_number) {
        Matrix::from_lines(&lines)?.into_value()
    } else {
        Value::collect(lines.into_iter().map(Value::list))
    }
}

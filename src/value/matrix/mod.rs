//! Matrices, whose entries each have their own dimension and may be measured.
//!
//! A column is a list, and a single entry a number. [`Matrix::of`] reads both as matrices and
//! [`Matrix::into_value`] turns them back, so a matrix value has at least two columns.

pub mod arithmetic;
pub mod entries;
pub mod square;

use std::borrow::Cow;

use super::Value;
use super::size::{Counted, Size};
use crate::diagnostic::{Code, Problem, Result};
use crate::limits;
use crate::message::{Message, message};
use crate::quantity::Quantity;
use crate::quantity::Units;
use crate::sheet::{self, Datum};

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Shape {
    pub lines: usize,
    pub columns: usize,
}

#[derive(Clone)]
pub struct Matrix {
    shape: Shape,
    /// Line by line. Each is a number, with or without an error.
    entries: Vec<Value>,
}

impl Shape {
    pub fn square(size: usize) -> Self {
        Self {
            lines: size,
            columns: size,
        }
    }

    pub fn checked(self) -> Result<Self> {
        match self.lines.saturating_mul(self.columns) {
            0 => Err(Problem::new(Code::Domain, message!("matrix-empty"))),
            1..=limits::MATRIX_ENTRIES => Ok(self),
            _ => {
                let message = message!(
                    "matrix-limit",
                    lines = self.lines,
                    columns = self.columns,
                    most = limits::MATRIX_ENTRIES
                );
                Err(Problem::new(Code::Limit, message).help(message!("matrix-limit-help")))
            }
        }
    }

    pub fn describe(self) -> Message {
        let Self { lines, columns } = self;
        match (lines, columns) {
            (_, 1) => message!("matrix-column", lines),
            (1, _) => message!("matrix-line", columns),
            _ => message!("matrix-of-shape", lines, columns),
        }
    }
}

/// An entry without its error.
fn number(entry: &Value) -> Quantity {
    entry.magnitude().unwrap_or(Quantity::number(0.0))
}

/// An exact zero, which suits any dimension.
fn is_zero(entry: &Value) -> bool {
    matches!(entry, Value::Number(number) if number.value == 0.0)
}

/// Says at which entry a problem arose. Both places count from 0.
fn at_entry(mut problem: Problem, line: usize, column: usize) -> Problem {
    let place = || message!("matrix-at-entry", line = line + 1, column = column + 1);
    problem.note.get_or_insert_with(place);
    problem
}

#[cold]
fn not_a_number(entry: &Value) -> Problem {
    let message = message!("matrix-entry-kind", found = entry.describe());
    let problem = Problem::new(Code::Kind, message);
    match entry {
        Value::List(_) | Value::Matrix(_) => problem.help(message!("matrix-entry-kind-list-help")),
        _ => problem,
    }
}

pub fn checked_entry(entry: Value) -> Result<Value> {
    match entry.nominal() {
        Value::Number(_) => Ok(entry),
        other => Err(not_a_number(other)),
    }
}

/// For lines that differ in length. `line` counts from 1.
#[cold]
pub fn ragged(line: usize, found: usize, wanted: usize) -> Problem {
    Problem::new(Code::Kind, message!("matrix-ragged", line, found, wanted))
        .help(message!("matrix-ragged-help"))
}

impl Matrix {
    /// `entry` takes the line and the column, both from 0.
    pub fn from_fn(
        shape: Shape,
        mut entry: impl FnMut(usize, usize) -> Result<Value>,
    ) -> Result<Self> {
        let Shape { lines, columns } = shape.checked()?;
        let mut entries = Vec::with_capacity(lines * columns);
        for line in 0..lines {
            for column in 0..columns {
                let made = entry(line, column).and_then(checked_entry);
                entries.push(made.map_err(|problem| at_entry(problem, line, column))?);
            }
        }
        Ok(Self { shape, entries })
    }

    pub fn from_lines(lines: &[impl AsRef<[Value]>]) -> Result<Self> {
        let length = |at: usize| lines.get(at).map_or(0, |line| line.as_ref().len());
        if let Some(odd) = (0..lines.len()).find(|at| length(*at) != length(0)) {
            return Err(ragged(odd + 1, length(odd), length(0)));
        }
        let shape = Shape {
            lines: lines.len(),
            columns: length(0),
        };
        Self::from_fn(shape, |i, j| Ok(lines[i].as_ref()[j].clone()))
    }

    /// The square matrix with these on its diagonal.
    pub fn from_diagonal(diagonal: &[Value]) -> Result<Self> {
        Self::from_fn(Shape::square(diagonal.len()), |i, j| {
            Ok(if i == j {
                diagonal[i].clone()
            } else {
                Value::number(0.0)
            })
        })
    }

    pub fn identity(size: usize) -> Result<Self> {
        Self::from_fn(Shape::square(size), |i, j| {
            Ok(Value::number(f64::from(i == j)))
        })
    }

    /// A matrix, a list as a column, or a number. An error blames that operand.
    pub fn of(value: &Value, operand: usize) -> Result<Cow<'_, Self>> {
        let column = |items: &[Value]| {
            let shape = Shape {
                lines: items.len(),
                columns: 1,
            };
            Self::from_fn(shape, |line, _| Ok(items[line].clone()))
        };
        let made = match value {
            Value::Matrix(matrix) => return Ok(Cow::Borrowed(matrix)),
            Value::List(list) => column(&list.items),
            _ if matches!(value.nominal(), Value::Number(_)) => column(std::slice::from_ref(value)),
            other => Err(Problem::new(
                Code::Kind,
                message!("matrix-wanted", found = other.describe()),
            )),
        };
        made.map(Cow::Owned)
            .map_err(|problem| problem.blame(operand, value.describe()))
    }

    pub fn into_value(mut self) -> Result<Value> {
        let items = self.entries.len();
        match self.shape.columns {
            1 if items == 1 => Ok(self.entries.swap_remove(0)),
            1 => Value::list(self.entries),
            _ => Counted::new(self, Size { items, depth: 1 }, items).map(Value::Matrix),
        }
    }

    pub fn shape(&self) -> Shape {
        self.shape
    }

    pub fn entries(&self) -> &[Value] {
        &self.entries
    }

    pub fn entry(&self, line: usize, column: usize) -> &Value {
        &self.entries[line * self.shape.columns + column]
    }

    pub fn lines(&self) -> std::slice::Chunks<'_, Value> {
        self.entries.chunks(self.shape.columns)
    }

    /// The list of its lines.
    pub fn to_lists(&self) -> Result<Value> {
        Value::collect(self.lines().map(|line| Value::list(line.to_vec())))
    }

    pub fn transposed(&self) -> Result<Self> {
        let shape = Shape {
            lines: self.shape.columns,
            columns: self.shape.lines,
        };
        Self::from_fn(shape, |i, j| Ok(self.entry(j, i).clone()))
    }

    pub fn map(&self, mut change: impl FnMut(&Value) -> Result<Value>) -> Result<Self> {
        Self::from_fn(self.shape, |i, j| change(self.entry(i, j)))
    }

    pub fn datum_in(&self, units: Units) -> Datum {
        let line = |line: &[Value]| line.iter().map(|entry| entry.datum_in(units)).collect();
        Datum::Matrix(sheet::Matrix {
            lines: self.lines().map(line).collect(),
        })
    }
}

/// `xᵀ`
pub fn transpose(value: &Value) -> Result<Value> {
    Matrix::of(value, 0)?.transposed()?.into_value()
}

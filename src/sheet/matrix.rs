use super::{Datum, Table};
use crate::message::{Message, message};
use crate::quantity::Notation;

/// A matrix on a sheet. Its lines are equally long, and it has at least one.
#[derive(Clone, Debug)]
pub struct Matrix {
    pub lines: Box<[Vec<Datum>]>,
}

impl Matrix {
    pub fn columns(&self) -> usize {
        self.lines.first().map_or(0, Vec::len)
    }

    pub fn entries(&self) -> impl Iterator<Item = &Datum> + Clone {
        self.lines.iter().flatten()
    }

    /// "6 × 3 matrix"
    pub fn size(&self) -> Message {
        let (lines, columns) = (self.lines.len(), self.columns());
        message!("matrix-size", lines, columns)
    }

    /// `[1, 0; -1, 1]`. A single line is `[1, 0]ᵀ`, which a list is not taken for.
    pub fn text(&self, notation: Notation) -> String {
        let line = |line: &Vec<Datum>| {
            let entries: Vec<String> = line.iter().map(|entry| entry.text(notation)).collect();
            entries.join(notation.separator())
        };
        let lines: Vec<String> = self.lines.iter().map(line).collect();
        let mark = if lines.len() == 1 { "ᵀ" } else { "" };
        format!("[{}]{mark}", lines.join(notation.line_separator()))
    }

    /// A table whose columns are named by their numbers.
    pub fn table(&self) -> Table {
        Table {
            columns: (1..=self.columns()).map(|at| at.to_string()).collect(),
            lines: self.lines.to_vec(),
            ..Table::default()
        }
    }
}

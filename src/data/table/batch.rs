//! The one stream that a text file and a workbook both give: numbered lines, in batches of bounded
//! size.

use std::ops::Range;

use super::workbook::Shown;

/// A cell of a workbook, with the type and the number format that it is stored with.
#[derive(Clone, Debug, PartialEq)]
pub enum Cell {
    Empty,
    Text(Box<str>),
    Bool(bool),
    Number(f64, Shown),
    /// The lower part of a merged cell, with the value of its top.
    Merged(Box<Cell>),
}

#[derive(Clone, Copy)]
pub enum Line<'a> {
    /// A whole record of a text file; a quoted cell in it may hold line ends. Whoever takes it cuts
    /// it into cells, so that many threads can share that work.
    Text(&'a str),
    Cells(&'a [Cell]),
}

pub(super) enum Store {
    Text(String),
    Cells(Vec<Cell>),
}

pub struct Batch {
    pub(super) store: Store,
    pub(super) lines: Vec<(u64, Range<usize>)>,
}

impl Batch {
    /// Each line with its number.
    pub fn lines(&self) -> impl Iterator<Item = (u64, Line<'_>)> {
        self.lines.iter().map(|(number, range)| match &self.store {
            Store::Text(text) => (*number, Line::Text(&text[range.clone()])),
            Store::Cells(cells) => (*number, Line::Cells(&cells[range.clone()])),
        })
    }
}

impl Cell {
    pub(super) fn value(&self) -> &Self {
        if let Self::Merged(top) = self {
            top
        } else {
            self
        }
    }
}

//! Takes the solved batches in order, and writes them out.

use std::io::{self, Write};

use crate::bulk::worker::Solved;
use crate::cli::output::Destination;
use crate::cli::output_file::Output;
use crate::cli::terminal;
use crate::diagnostic::{Code, Problem, Result};
use crate::host::cannot_write;
use crate::limits;
use crate::message::message;
use crate::render::records::{Cell, Encoder};
use crate::render::workbook::Workbook;
use crate::sheet::{Datum, Entry, Row, Sheet, Table};

pub enum Sink<'a> {
    Stream {
        encoder: &'a Encoder,
        file: Option<Output>,
        is_started: bool,
    },
    Workbook(Box<Workbook>),
    /// A ruled table, for reading.
    Form(Table),
}

/// False once nobody reads standard output any more.
fn write(file: &mut Option<Output>, bytes: &[u8], destination: &Destination) -> Result<bool> {
    match file
        .as_mut()
        .map_or_else(|| terminal::write(bytes), |file| file.write_all(bytes))
    {
        Ok(()) => Ok(true),
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(false),
        Err(error) => Err(cannot_write(
            destination.file().unwrap_or("the output".as_ref()),
            &error,
        )),
    }
}

impl<'a> Sink<'a> {
    pub fn stream(encoder: &'a Encoder, destination: &Destination) -> Result<Self> {
        let mut file = destination.file().map(Output::create).transpose()?;
        write(&mut file, &encoder.start(), destination)?;
        Ok(Self::Stream {
            encoder,
            file,
            is_started: false,
        })
    }

    /// False if there is no use in going on.
    pub fn take(&mut self, solved: Solved, destination: &Destination) -> Result<bool> {
        match self {
            Self::Stream { .. } if solved.bytes.is_empty() => {}
            Self::Stream {
                encoder,
                file,
                is_started,
            } => {
                let skipped = if std::mem::replace(is_started, true) {
                    0
                } else {
                    encoder.leading_separator()
                };
                return write(file, &solved.bytes[skipped..], destination);
            }
            Self::Workbook(workbook) => solved
                .cells
                .iter()
                .try_for_each(|cells| workbook.add_line(cells))?,
            Self::Form(table) if table.lines.len() + solved.cells.len() > limits::FORM_LINES => {
                return Err(Problem::new(
                    Code::Limit,
                    message!(
                        "cli-ruled-table-holds-most",
                        form_lines = limits::FORM_LINES
                    ),
                )
                .help(message!("cli-write-csv-instead")));
            }
            Self::Form(table) => {
                let datum = |cell| match cell {
                    Cell::Text(text) | Cell::Digits(text) => Datum::Text(text.into_owned()),
                    Cell::Value(value) => value,
                };
                table.lines.extend(
                    solved
                        .cells
                        .into_iter()
                        .map(|cells| cells.into_iter().map(datum).collect()),
                );
            }
        }
        Ok(true)
    }

    /// `sheet` gives a ruled table its title and ellipsoid.
    pub fn finish(self, sheet: Sheet, destination: &Destination) -> Result<()> {
        match self {
            Self::Stream {
                encoder, mut file, ..
            } => write(&mut file, encoder.end(), destination)
                .and_then(|_| file.map_or(Ok(()), Output::finish)),
            Self::Workbook(workbook) => {
                let mut bytes = Vec::new();
                workbook
                    .save(&mut bytes)?
                    .into_iter()
                    .for_each(|warning| terminal::report(&warning.into()));
                destination.write(&bytes)
            }
            Self::Form(table) => {
                let row = Row::stated("", Datum::Table(Box::new(table)));
                let ran = crate::eval::Ran::of(Sheet {
                    entries: vec![Entry::Value(row)],
                    ..sheet
                });
                destination
                    .deliver(&ran, crate::render::text::Layout::Form)
                    .map(drop)
            }
        }
    }
}

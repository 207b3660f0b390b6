//! A worksheet as lines of text, so that one reader serves both.

use std::io::{self, BufWriter, Cursor, Read, Write};
use std::thread::JoinHandle;

use calamine::{DataRef, Reader, SheetVisible, Xlsx};

use super::{Options, unreadable};
use crate::diagnostic::{Result, suggest};

type Workbook = Xlsx<Cursor<Vec<u8>>>;

/// Reads what a thread writes, and ends with that thread's error if it had one.
struct Stream {
    pipe: io::PipeReader,
    writer: Option<JoinHandle<io::Result<()>>>,
}

impl Read for Stream {
    fn read(&mut self, bytes: &mut [u8]) -> io::Result<usize> {
        let count = self.pipe.read(bytes)?;
        if let Some(writer) = self.writer.take_if(|_| count == 0 && !bytes.is_empty()) {
            writer.join().unwrap_or_else(|_| Err(io::Error::other("the workbook is damaged")))?;
        }
        Ok(count)
    }
}

pub fn as_text(bytes: Vec<u8>, options: &Options) -> Result<Box<dyn Read + Send>> {
    let damaged = |error: &dyn std::fmt::Display| {
        unreadable(format!("{{file}} cannot be read as an xlsx workbook: {error}"))
            .help("Save it again as xlsx, or as CSV.")
    };
    let mut workbook = Workbook::new(Cursor::new(bytes)).map_err(|error| damaged(&error))?;
    let visible = workbook
        .sheets_metadata()
        .iter()
        .filter(|sheet| sheet.visible == SheetVisible::Visible || options.worksheet.is_some());
    let names: Vec<String> = visible.map(|sheet| sheet.name.clone()).collect();
    let name = match &options.worksheet {
        Some(wanted) => names.iter().find(|name| name.to_lowercase() == wanted.to_lowercase()).ok_or_else(|| {
            unreadable(format!("{{file}} has no worksheet `{wanted}`"))
                .help(suggest::choices(wanted, names.iter().map(String::as_str)))
        })?,
        None => names
            .iter()
            .find(|name| has_cells(&mut workbook, name))
            .ok_or_else(|| unreadable("{file} has no worksheet with data"))?,
    }
    .clone();
    let (pipe, end) = io::pipe().map_err(|error| damaged(&error))?;
    let writer = std::thread::spawn(move || write_lines(&mut workbook, &name, &mut BufWriter::new(end)));
    Ok(Box::new(Stream { pipe, writer: Some(writer) }))
}

fn has_cells(workbook: &mut Workbook, name: &str) -> bool {
    let Ok(mut cells) = workbook.worksheet_cells_reader(name) else { return false };
    std::iter::from_fn(|| cells.next_cell().ok()?).any(|cell| *cell.get_value() != DataRef::Empty)
}

fn write_lines(workbook: &mut Workbook, name: &str, out: &mut impl Write) -> io::Result<()> {
    let mut cells = workbook.worksheet_cells_reader(name).map_err(io::Error::other)?;
    let (mut line, mut column) = (0, 0);
    while let Some(cell) = cells.next_cell().map_err(io::Error::other)? {
        let (to_line, to_column) = cell.get_position();
        if (to_line, to_column) < (line, column) || to_line > 1 << 20 || to_column > 1 << 14 {
            return Err(io::Error::other("the workbook's cells are out of order"));
        }
        if to_line > line {
            out.write_all("\n".repeat((to_line - line) as usize).as_bytes())?;
            (line, column) = (to_line, 0);
        }
        if *cell.get_value() != DataRef::Empty {
            write!(out, "{}{}", "\x1f".repeat((to_column - column) as usize), spell(cell.get_value()))?;
            column = to_column;
        }
    }
    out.flush()
}

fn spell(cell: &DataRef<'_>) -> String {
    // The reader takes one apostrophe off what looks guarded, and a workbook's text is not.
    let guard = |text: &str| if super::unguarded(text) == text { "" } else { "'" };
    let quoted =
        |text: &str| format!("\"{}{}\"", guard(text), text.replace(['\n', '\r', '\x1f'], " ").replace('"', "\"\""));
    match cell {
        DataRef::Int(number) => number.to_string(),
        DataRef::Float(number) => number.to_string(),
        DataRef::String(text) | DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => quoted(text),
        DataRef::SharedString(text) => quoted(text),
        DataRef::Bool(truth) => truth.to_string(),
        // A spreadsheet takes an angle typed as 50:40:11.8 for a time.
        DataRef::DateTime(time) if time.is_duration() || time.as_f64().abs() < 15.0 => {
            let micro = (time.as_f64().abs() * 86_400e6).round() as u64;
            let sign = if time.as_f64() < 0.0 { "-" } else { "" };
            format!(
                "{sign}{}:{:02}:{}",
                micro / 3_600_000_000,
                micro / 60_000_000 % 60,
                (micro % 60_000_000) as f64 / 1e6
            )
        }
        DataRef::DateTime(date) => {
            let (year, month, day, ..) = date.to_ymd_hms_milli();
            format!("{year}/{month:02}/{day:02}")
        }
        DataRef::Error(error) => quoted(&error.to_string()),
        DataRef::Empty => String::new(),
    }
}

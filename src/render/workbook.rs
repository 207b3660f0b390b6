//! xlsx, with numbers as numbers and text as text.

use rust_xlsxwriter::{Format, XlsxError};

use super::records::{Cell, formatted};
use crate::diagnostic::{Code, Problem, Result};
use crate::quantity::{Notation, Style, Unit};
use crate::sheet::Datum;

/// Lines go to a temporary file as they are added, so a long worksheet takes no memory.
#[derive(Default)]
pub struct Workbook {
    book: rust_xlsxwriter::Workbook,
    worksheets: usize,
    line: u32,
}

fn refused(error: XlsxError) -> Problem {
    match error {
        XlsxError::RowColumnLimitError => {
            Problem::new(Code::Limit, "A worksheet holds at most 1,048,576 lines and 16,384 columns")
                .help("Write CSV instead.")
        }
        other => Problem::new(Code::File, format!("Cannot write the workbook: {other}")),
    }
}

impl Workbook {
    pub fn add_worksheet(&mut self, name: &str, headings: &[String]) -> Result<()> {
        let worksheet = self.book.add_worksheet_with_constant_memory().map_err(refused)?;
        let name: String = name.chars().filter(|c| c.is_alphanumeric() || *c == ' ' || *c == '_').take(24).collect();
        (self.worksheets, self.line) = (self.worksheets + 1, 1);
        worksheet
            .set_name(format!("{} {name}", self.worksheets).trim())
            .and_then(|worksheet| worksheet.set_freeze_panes(1, 0))
            .map_err(refused)?;
        for (column, heading) in (0..=u16::MAX).zip(headings) {
            worksheet
                .set_column_width(column, if heading == "formula" || heading == "text" { 30 } else { 17 })
                .map_err(refused)?;
            worksheet.write_string_with_format(0, column, heading, &Format::new().set_bold()).map_err(refused)?;
        }
        Ok(())
    }

    pub fn add_line(&mut self, cells: &[Cell<'_>]) -> Result<()> {
        let (worksheet, line) = (self.book.worksheet_from_index(self.worksheets - 1).map_err(refused)?, self.line);
        for (column, cell) in (0..=u16::MAX).zip(cells) {
            match (cell, cell.number()) {
                (Cell::Value(Datum::Number(number)), Some(value)) if number.format.is_chosen() => {
                    match (number.format.style, number.format.decimals()) {
                        (Style::Packed, _) => {
                            worksheet.write_number(line, column, formatted(*number).parse().unwrap_or(value))
                        }
                        (Style::Unit(Unit::Metre | Unit::Degree) | Style::Fixed, Some(decimals)) => worksheet
                            .write_number_with_format(
                                line,
                                column,
                                value,
                                &Format::new().set_num_format(format!("{:.decimals$}", 0.0)),
                            ),
                        _ => worksheet.write_number(line, column, value),
                    }
                }
                (_, Some(value)) => worksheet.write_number(line, column, value),
                (Cell::Value(Datum::Blank), _) => continue,
                (Cell::Value(Datum::Bool(truth)), _) => worksheet.write_boolean(line, column, *truth),
                (Cell::Value(other), _) => worksheet.write_string(line, column, other.text(Notation::Modern)),
                (Cell::Text(text) | Cell::Digits(text), _) => worksheet.write_string(line, column, &**text),
            }
            .map_err(refused)?;
        }
        self.line += 1;
        Ok(())
    }

    pub fn save(mut self, out: impl std::io::Write + Send) -> Result<()> {
        self.book.save_to_writer(out).map_err(refused)
    }
}

//! The answers in a format that is written only when all of them are known.

use super::Target;
use super::plan::Plan;
use crate::diagnostic::{Code, Problem, Result};
use crate::limits;
use crate::message::message;
use crate::render::records::Cell;
use crate::render::workbook::Workbook;
use crate::sheet::{Datum, Table};

pub enum Gathered {
    Workbook(Box<Workbook>),
    Form(Table),
}

impl Gathered {
    pub fn new(target: Target, plan: &Plan) -> Result<Self> {
        if target == Target::Workbook {
            let mut workbook = Box::<Workbook>::default();
            workbook.add_worksheet("answers", &plan.headings)?;
            return Ok(Self::Workbook(workbook));
        }
        Ok(Self::Form(Table {
            columns: plan.names(),
            ..Table::default()
        }))
    }

    pub fn add(&mut self, lines: Vec<Vec<Cell<'static>>>) -> Result<()> {
        match self {
            Self::Workbook(workbook) => lines.iter().try_for_each(|line| workbook.add_line(line)),
            Self::Form(table) if table.lines.len() + lines.len() > limits::FORM_LINES => {
                let message = message!("bulk-form-too-long", most = limits::FORM_LINES);
                Err(Problem::new(Code::Limit, message).help(message!("bulk-form-too-long-help")))
            }
            Self::Form(table) => {
                for line in lines {
                    table.lines.push(line.into_iter().map(datum).collect());
                }
                Ok(())
            }
        }
    }
}

fn datum(cell: Cell<'_>) -> Datum {
    match cell {
        Cell::Text(text) | Cell::Digits(text) => Datum::Text(text.into_owned()),
        Cell::Value(value) => value,
    }
}

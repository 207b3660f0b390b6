//! A bare number in a data file is in degrees or metres. That is doubtful for a given that is written in another unit.

use crate::data::table::{Column, Meaning, Reader, is_plain_number, unguarded};
use crate::diagnostic::{Code, Problem, excerpt};
use crate::message::message;
use crate::quantity::angle_text::Refusal;
use crate::quantity::uncertainty::Origin;
use crate::quantity::{Dim, Format, Quantity, Style, Unit, angle_text, value_text, write};
use crate::value::Value;
use crate::value::from_text::split_error;

/// A column whose bare numbers may be meant in the unit of the sheet.
#[derive(Clone)]
pub struct Doubt {
    pub column: usize,
    name: String,
    /// What the sheet has in their place.
    written: Quantity,
    /// It is about the numbers after `±`, for which the header cannot speak.
    is_after_sign: bool,
    /// The sheet has hours, and the header has these minutes or seconds, which may be of time.
    of_time: Option<Meaning>,
}

/// The standard error of a given, in the unit that the sheet writes it in.
fn written_error(given: &Value) -> Option<Quantity> {
    given
        .spread()?
        .budget()
        .find_map(|(source, _)| match source.origin {
            Origin::Measurement(error) => Some(error),
            Origin::Group(_) => None,
        })
}

impl Doubt {
    /// For the column of a given's values.
    pub fn about_values(
        at: usize,
        column: &Column,
        given: &Value,
        reader: &Reader,
    ) -> impl Iterator<Item = Self> {
        let value = given
            .magnitude()
            .and_then(|written| Self::new(at, column, written, reader));
        let error = Self::about_errors(at, column, given, reader).map(|doubt| Self {
            is_after_sign: true,
            of_time: None,
            ..doubt
        });
        value.into_iter().chain(error)
    }

    /// For the column of a given's standard errors.
    pub fn about_errors(
        at: usize,
        column: &Column,
        given: &Value,
        reader: &Reader,
    ) -> Option<Self> {
        Self::new(
            at,
            column,
            written_error(given).or(given.magnitude())?,
            reader,
        )
    }

    fn new(at: usize, column: &Column, written: Quantity, reader: &Reader) -> Option<Self> {
        let of_time = column
            .meaning
            .filter(|_| written.format.style == Style::Hms && column.may_be_time());
        let is_settled = column.meaning.and_then(Meaning::dim).is_some() && of_time.is_none()
            || written.dim == Dim::ANGLE && reader.options.angles.is_some();
        let is_other = match written.format.style.without_station() {
            Style::Unit(unit) => !matches!(unit, Unit::Metre | Unit::Degree),
            style => matches!(style, Style::Hms | Style::Packed),
        };
        (is_other && !is_settled).then(|| Self {
            column: at,
            name: column.name.clone(),
            written,
            is_after_sign: false,
            of_time,
        })
    }

    /// The warning, if this cell of the column is a bare number.
    pub fn warning(&self, cell: &str, reader: &Reader) -> Option<Problem> {
        let (cell, dim) = (unguarded(cell), self.written.dim);
        let (value, error) = split_error(cell).unwrap_or((cell, ""));
        let number = if self.is_after_sign { error } else { value };
        let is_bare = match dim {
            Dim::ANGLE if self.of_time == Some(Meaning::Sexagesimal) => true,
            Dim::ANGLE
                if self.written.format.style == Style::Hms
                    && value_text::could_be_hours(number) =>
            {
                true
            }
            Dim::ANGLE => matches!(angle_text::read(number, None), Err(Refusal::NeedsUnit)),
            _ => reader
                .with_point(number)
                .is_ok_and(|plain| is_plain_number(&plain)),
        };
        let read = reader
            .quantity(number, dim, reader.bare_meaning(self.of_time, dim))
            .ok()
            .filter(|_| is_bare)?
            .quantity;
        let is_plain_ratio = matches!(self.written.format.style, Style::Unit(unit) if dim == Dim::NONE && !value_text::could_lack_unit(read, unit));
        if read.value == 0.0 || is_plain_ratio {
            return None;
        }
        let [read, written] = [read, self.written].map(|quantity| match quantity.dim {
            Dim::NONE if quantity == read => {
                write::text(quantity.shown_as(Format::implied(self.written.format.style, None)))
            }
            _ => write::text(quantity),
        });
        let (name, number) = (excerpt(&self.name), excerpt(number));
        let message = message!("bulk-bare-number", column = name, number, read, written);
        let help = match self.header_unit().filter(|_| !self.is_after_sign) {
            Some(unit) if dim == Dim::NONE => message!("bulk-bare-ratio-help", column = name, unit),
            Some(unit) => {
                let usual = dim.exchange_unit();
                message!("bulk-bare-number-help", column = name, unit, usual)
            }
            None => message!("bulk-bare-number-cell-help", written),
        };
        Some(Problem::new(Code::Doubtful, message).help(help))
    }

    /// The sheet's unit, if a header can name it.
    fn header_unit(&self) -> Option<String> {
        match self.written.format.style.without_station() {
            Style::Packed => Some("packed".into()),
            Style::Unit(unit) => match self.written.dim.power_of(unit.dim()).unwrap_or(1) {
                1 => Some(unit.name().into()),
                power => Some(format!("{}^{power}", unit.name()))
                    .filter(|word| Meaning::named(word).is_some()),
            },
            _ => None,
        }
    }
}

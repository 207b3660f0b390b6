//! A figure that a student writes, and reading one from text. An answer is data, and is never run.

use crate::data::table::{Meaning, Reader};
use crate::quantity::trig::wrap180;
use crate::quantity::{Dim, Format, Logarithm, Notation, Quantity, Style, Unit, value_text, write};
use crate::sheet::Datum;
use crate::value::Value;

#[derive(Clone, Copy)]
pub enum Scalar {
    Number(Quantity),
    Log(Logarithm),
}

impl Scalar {
    pub fn of(datum: &Datum) -> Option<Self> {
        match datum.nominal() {
            Datum::Number(number) => Some(Self::Number(*number)),
            Datum::Logarithm(logarithm) => Some(Self::Log(*logarithm)),
            _ => None,
        }
    }

    pub fn amount(self) -> f64 {
        match self {
            Self::Number(number) => number.value,
            Self::Log(logarithm) => logarithm.value,
        }
    }

    pub fn with_amount(mut self, amount: f64) -> Self {
        match &mut self {
            Self::Number(number) => number.value = amount,
            Self::Log(logarithm) => logarithm.value = amount,
        }
        self
    }

    pub fn is_angle(self) -> bool {
        matches!(
            self,
            Self::Number(Quantity {
                dim: Dim::ANGLE,
                ..
            })
        )
    }

    pub fn value(self) -> Value {
        match self {
            Self::Number(number) => Value::Number(number),
            Self::Log(logarithm) => Value::Log(logarithm),
        }
    }

    pub fn text(self, notation: Notation) -> String {
        self.value().datum().text(notation)
    }

    /// One unit of the last digit to which the sheet works it.
    pub fn last_digit(self) -> f64 {
        match self {
            Self::Number(number) => write::last_digit(number),
            Self::Log(logarithm) => 10f64.powi(-i32::from(logarithm.places)),
        }
    }

    /// The last digit as text, such as `0.01 m`.
    pub fn precision(self, notation: Notation) -> Option<String> {
        let (dim, style) = match self {
            Self::Log(_) => (Dim::NONE, Style::Auto),
            Self::Number(number) => match write::style_of(number) {
                Style::Ratio | Style::Scientific => return None,
                Style::Dm => (number.dim, Style::Unit(Unit::Arcminute)),
                style @ Style::Unit(_) => (number.dim, style),
                _ => (number.dim, Style::Auto),
            },
        };
        Some(notation.spell(write::text(
            Quantity::new(self.last_digit(), dim).shown_as(Format::implied(style, None)),
        )))
    }

    /// Whether it has no format, and more digits than anyone would work by hand.
    pub fn lacks_format(self) -> bool {
        let hundreds = self.amount() / self.last_digit() / 100.0;
        matches!(self, Self::Number(number) if number.format.decimals().is_none())
            && (hundreds - hundreds.round()).abs() > 1e-3
    }

    /// How far it is above another, leaving out whole turns and the tens of a characteristic.
    pub fn above(self, other: Self) -> f64 {
        match (self, other) {
            (Self::Log(own), Self::Log(other)) if own.negative != other.negative => f64::INFINITY,
            (Self::Log(own), _) => own.above(other.amount()),
            _ if self.is_angle() => wrap180(self.amount() - other.amount()),
            _ => self.amount() - other.amount(),
        }
    }

    /// Reads an answer to a row that is shown like this one. A bare number is in the row's own unit.
    pub fn read(
        self,
        text: &str,
        stated: Option<Meaning>,
        reader: &Reader,
    ) -> Result<Self, String> {
        let text = crate::value::from_text::split_error(text)
            .map_or(text, |(value, _)| value)
            .trim();
        let text = &match text.split_at_checked(text.chars().next().map_or(0, char::len_utf8)) {
            Some((sign @ ("+" | "-" | "−" | "–"), rest)) => {
                format!("{sign}{}", rest.trim_start())
            }
            _ => text.to_owned(),
        };
        let number = match self {
            Self::Log(mut logarithm) => {
                let digits = text.trim_end_matches(['n', 'N', 'ₙ', ' ']);
                let printed = reader
                    .quantity(digits, Dim::NONE, None)
                    .map_err(|reason| reason.english())?
                    .quantity
                    .value;
                (logarithm.value, logarithm.negative) = (
                    logarithm.value - logarithm.above(printed),
                    digits.len() < text.len(),
                );
                return Ok(Self::Log(logarithm));
            }
            Self::Number(number) => number,
        };
        let own = match write::style_of(number) {
            Style::Unit(unit) if reader.options.angles.is_none() || number.dim != Dim::ANGLE => {
                Some(Meaning::Unit(
                    unit,
                    number.dim.power_of(unit.dim()).unwrap_or(1),
                ))
            }
            Style::Packed => Some(Meaning::Packed),
            Style::Ratio if let Some((one, other)) = text.split_once([':', '/']) => {
                let [one, other] = [one, other].map(|part| {
                    value_text::read(part, Some(Dim::NONE))
                        .map(|reading| reading.quantity.value)
                        .map_err(|reason| reason.english())
                });
                return Some(one? / other?)
                    .filter(|ratio| ratio.is_finite())
                    .map(|ratio| self.with_amount(ratio))
                    .ok_or("it divides by zero".into());
            }
            _ if number.dim.angle != 0 && number.dim.length == 0 && number.dim != Dim::ANGLE => {
                Some(Meaning::Unit(Unit::Arcsecond, number.dim.angle))
            }
            _ => None,
        };
        let bare = reader.bare_meaning(
            stated
                .filter(|stated| stated.dim() == Some(number.dim))
                .or(own),
            number.dim,
        );
        Ok(self.with_amount(
            reader
                .quantity(text, number.dim, bare)
                .map_err(|reason| reason.english())?
                .quantity
                .value,
        ))
    }
}

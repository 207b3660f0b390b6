//! Reads the numbers in cells, whatever marks they are written with.

use std::borrow::Cow;

use super::{Meaning, Options, Separator};
use crate::message::{Message, message};
use crate::quantity::angle_text::{self, BareAngle};
use crate::quantity::literal::Literal;
use crate::quantity::marks::is_minus;
use crate::quantity::value_text::{self, Reading};
use crate::quantity::{Dim, Format, Quantity, Style, Unit, bearing};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Decimal {
    Point,
    Comma,
}

impl Decimal {
    pub fn named(name: &str) -> Option<Self> {
        match name {
            "point" | "dot" | "." => Some(Self::Point),
            "comma" | "," => Some(Self::Comma),
            _ => None,
        }
    }
}

/// How to take `1,204` and `1.204`. `None` is for a mark that could be either decimal or grouping.
#[derive(Clone)]
pub struct Reader {
    pub options: Options,
    comma_is_decimal: Option<bool>,
    point_is_decimal: Option<bool>,
}

/// A signed number with a decimal point, and nothing else.
pub fn is_plain_number(text: &str) -> bool {
    let (mut digits, mut points) = (0, 0);
    for byte in text.strip_prefix(['-', '+']).unwrap_or(text).bytes() {
        match byte {
            b'0'..=b'9' => digits += 1,
            b'.' => points += 1,
            b'e' | b'E' => return digits > 0 && text.parse::<f64>().is_ok(),
            _ => return false,
        }
    }
    digits > 0 && points < 2
}

/// Text without the apostrophe that keeps a spreadsheet from running it.
pub fn unguarded(text: &str) -> &str {
    text.strip_prefix('\'')
        .filter(|rest| {
            rest.trim_start_matches('\'')
                .starts_with(['=', '+', '-', '@'])
        })
        .unwrap_or(text)
}

/// The sign, the digits with their marks, and the rest.
fn number_in(text: &str) -> (bool, &str, &str) {
    let negative = text.strip_prefix(is_minus);
    let unsigned = negative.or(text.strip_prefix('+')).unwrap_or(text);
    let is_part =
        |c: char| c.is_ascii_digit() || c.is_whitespace() || matches!(c, '.' | ',' | '\'' | '’');
    let digits = unsigned[..unsigned.find(|c| !is_part(c)).unwrap_or(unsigned.len())]
        .trim_end_matches(|c: char| !c.is_ascii_digit());
    (negative.is_some(), digits, &unsigned[digits.len()..])
}

/// Whether digits are in groups of three, with one of `marks` between them.
fn is_grouped(whole: &str, marks: impl Fn(char) -> bool) -> bool {
    let mut groups = whole.split(marks);
    let is_digits = |group: &str| group.bytes().all(|byte| byte.is_ascii_digit());
    let first = groups.next().unwrap_or("");
    (1..=3).contains(&first.len())
        && first.len() < whole.len()
        && is_digits(first)
        && !first.starts_with('0')
        && groups.all(|group| group.len() == 3 && is_digits(group))
}

/// The decimal mark that digits prove, and whether they also group with the other one.
fn evidence(digits: &str) -> Option<(char, bool)> {
    let mark = digits.chars().rfind(|c| matches!(c, '.' | ','))?;
    let other = if mark == '.' { ',' } else { '.' };
    match digits.matches(mark).count() {
        1 if digits.contains(other) => Some((mark, true)),
        1 => (!is_grouped(digits, |c| c == mark)).then_some((mark, false)),
        _ => is_grouped(digits, |c| c == mark).then_some((other, true)),
    }
}

impl Reader {
    pub(super) fn new(options: &Options) -> Self {
        let is = |mark| {
            options
                .decimal
                .map(|decimal| decimal == mark)
                .or(options.has_no_thousands.then_some(true))
        };
        Self {
            options: options.clone(),
            comma_is_decimal: is(Decimal::Comma),
            point_is_decimal: is(Decimal::Point),
        }
    }

    /// For figures typed one at a time.
    pub fn for_typing() -> Self {
        Self::new(&Options {
            has_no_thousands: true,
            ..Options::default()
        })
    }

    /// Settles the marks from the cells that can be read in only one way.
    pub(super) fn learn<'a>(
        &mut self,
        cells: impl Iterator<Item = &'a String>,
        separator: Option<Separator>,
    ) {
        let is_number = |(_, _, rest): &(bool, &str, &str)| {
            rest.is_empty()
                || !rest.starts_with(char::is_alphabetic)
                || rest.starts_with(['e', 'E'])
        };
        let seen: std::collections::HashSet<(char, bool)> = cells
            .map(|cell| number_in(cell))
            .filter(is_number)
            .filter_map(|(_, digits, _)| evidence(digits))
            .collect();
        let is_decimal = |mark| seen.contains(&(mark, false)) || seen.contains(&(mark, true));
        let (comma, point) = (is_decimal(','), is_decimal('.'));
        self.comma_is_decimal = self.comma_is_decimal.or(match (comma, point) {
            (true, _) if !seen.contains(&('.', true)) => Some(true),
            (false, true)
                if seen.contains(&('.', true)) || separator == Some(Separator::Mark(b',')) =>
            {
                Some(false)
            }
            (false, false) if separator == Some(Separator::Mark(b';')) => Some(true),
            _ => None,
        });
        self.point_is_decimal = self.point_is_decimal.or(match (comma, point) {
            // A workbook's numbers are spelled with one of the marks, so one must be certain.
            _ if separator.is_none() => {
                Some(!seen.contains(&(',', true)) || self.comma_is_decimal != Some(true))
            }
            (true, false) => seen.contains(&(',', true)).then_some(false),
            _ => (!seen.contains(&(',', true))).then_some(true),
        });
    }

    /// The cell with a decimal point and no grouping, if it starts with a number. An error says why
    /// it is doubtful.
    pub fn with_point<'a>(&self, cell: &'a str) -> Result<Cow<'a, str>, Message> {
        let (negative, digits, rest) = number_in(cell);
        let doubtful = |mark: char| {
            let [point, comma] = ["point", "comma"].map(|word| self.options.spell("decimal", word));
            message!("data-mark-unclear", mark, point, comma)
        };
        let mark = match (
            evidence(digits),
            digits.chars().find(|c| matches!(c, '.' | ',')),
        ) {
            (Some((mark, _)), _) => Some(mark),
            (None, Some(mark)) if is_grouped(digits, |c| c == mark) => {
                let is_decimal = if mark == ',' {
                    self.comma_is_decimal
                } else {
                    self.point_is_decimal
                };
                is_decimal.ok_or_else(|| doubtful(mark))?.then_some(mark)
            }
            _ => None,
        };
        let (whole, fraction) = mark
            .and_then(|mark| digits.split_once(mark))
            .unwrap_or((digits, ""));
        let is_digits = |text: &str| text.bytes().all(|byte| byte.is_ascii_digit());
        if digits.is_empty()
            || !is_digits(fraction)
            || !is_digits(whole) && !is_grouped(whole, |c| !c.is_ascii_digit())
        {
            return Ok(cell.into());
        }
        let whole: String = whole.chars().filter(char::is_ascii_digit).collect();
        Ok(format!(
            "{}{whole}{}{fraction}{rest}",
            if negative { "-" } else { "" },
            if fraction.is_empty() { "" } else { "." }
        )
        .into())
    }

    /// A stored number, spelled so that its point is not taken to group thousands.
    pub(super) fn with_own_mark(&self, number: String) -> String {
        let is_doubtful = !self.trusts_points() && is_grouped(number_in(&number).1, |c| c == '.');
        if is_doubtful {
            number.replacen('.', ",", 1)
        } else {
            number
        }
    }

    /// Whether a number with a point can be taken just as it stands.
    pub fn trusts_points(&self) -> bool {
        self.point_is_decimal == Some(true)
    }

    /// What a bare number means in a column of this dimension.
    pub fn bare_meaning(&self, stated: Option<Meaning>, dim: Dim) -> Option<Meaning> {
        stated.or(match (dim, self.options.angles) {
            (Dim::ANGLE, Some(BareAngle::Packed)) => Some(Meaning::Packed),
            (Dim::ANGLE, Some(BareAngle::Nmea)) => Some(Meaning::Nmea),
            (Dim::ANGLE, Some(BareAngle::Unit(unit))) => Some(Meaning::Unit(unit, 1)),
            (Dim::ANGLE, None) => Some(Meaning::Unit(Unit::Degree, 1)),
            (Dim { angle: 0, length }, _) if length != 0 => {
                Some(Meaning::Unit(Unit::Metre, length))
            }
            _ => None,
        })
    }

    /// Reads a cell of the dimension `dim`, in which a bare number has the meaning `bare`.
    #[inline(always)]
    pub fn quantity(
        &self,
        cell: &str,
        dim: Dim,
        bare: Option<Meaning>,
    ) -> Result<Reading, Message> {
        match self.plain_quantity(cell, dim, bare) {
            Some(quantity) => Ok(Reading {
                quantity,
                warning: None,
            }),
            None => self.spelled_quantity(unguarded(cell), dim, bare),
        }
    }

    /// The quantity, if the cell has nothing but digits, a point and a minus.
    #[inline(always)]
    pub fn plain_quantity(&self, cell: &str, dim: Dim, bare: Option<Meaning>) -> Option<Quantity> {
        if self.trusts_points() {
            quickly(cell, dim, bare)
        } else {
            None
        }
    }

    fn spelled_quantity(
        &self,
        cell: &str,
        dim: Dim,
        bare: Option<Meaning>,
    ) -> Result<Reading, Message> {
        if cell.is_empty() {
            return Err(message!("data-empty-cell"));
        }
        if dim == Dim::ANGLE {
            if self.options.has_later_units
                && let Some((Ok(Literal { quantity, .. }), "")) = bearing::scan(cell, false)
            {
                return Ok(Reading {
                    quantity,
                    warning: None,
                });
            }
            let bare = match bare {
                Some(Meaning::Unit(unit, _)) => Some(BareAngle::Unit(unit)),
                Some(Meaning::Packed) => Some(BareAngle::Packed),
                Some(Meaning::Nmea) => Some(BareAngle::Nmea),
                _ => None,
            };
            // No angle has thousands, so a mark in it is decimal.
            return angle_text::read(cell, bare).map_err(|refusal| refusal.reason());
        }
        let plain = self.with_point(cell)?;
        match bare {
            Some(Meaning::Unit(unit, 1)) if is_plain_number(&plain) || is_bare_station(&plain) => {
                value_text::read(&format!("{plain} {}", unit.name()), Some(dim))
            }
            Some(Meaning::Unit(unit, power)) if is_plain_number(&plain) => {
                value_text::read(&format!("{plain} {}^{power}", unit.name()), Some(dim))
            }
            _ if is_plain_number(&plain) && dim != Dim::NONE => {
                value_text::read(&plain, None).map(|Reading { quantity, warning }| Reading {
                    quantity: Quantity::new(
                        quantity.value * crate::quantity::DEGREE.powi(dim.angle.into()),
                        dim,
                    ),
                    warning,
                })
            }
            _ => value_text::read(&plain, Some(dim)),
        }
    }
}

/// `12+50.00`
fn is_bare_station(cell: &str) -> bool {
    cell.split_once('+')
        .is_some_and(|(count, rest)| is_plain_number(count) && is_plain_number(rest))
}

const TENS: [f64; 16] = [
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15,
];

/// The usual cell: digits with a point, in a known unit. It rounds as a literal does.
#[inline(always)]
fn quickly(cell: &str, dim: Dim, bare: Option<Meaning>) -> Option<Quantity> {
    let ((above, below), style) = match bare {
        Some(Meaning::Unit(unit, power)) => (unit.ratio(power), Style::Unit(unit)),
        None if dim == Dim::NONE => ((1.0, 1.0), Style::Auto),
        _ => return None,
    };
    let unsigned = cell.strip_prefix('-').unwrap_or(cell);
    let (mut mantissa, mut digits, mut point) = (0u64, 0, None);
    for byte in unsigned.bytes() {
        match byte {
            b'0'..=b'9' => {
                (mantissa, digits) = (
                    mantissa
                        .wrapping_mul(10)
                        .wrapping_add(u64::from(byte - b'0')),
                    digits + 1,
                )
            }
            b'.' if point.is_none() => point = Some(digits),
            _ => return None,
        }
    }
    let (decimals, scaled) = (digits - point.unwrap_or(digits), mantissa as f64 * above);
    let size = match digits {
        1..=15 if scaled < 9e15 => scaled / (TENS[decimals as usize] * below),
        1..=40 => unsigned.parse::<f64>().ok()? * above / below,
        _ => return None,
    };
    let value = if unsigned.len() < cell.len() {
        0.0 - size
    } else {
        size
    };
    Some(Quantity::new(value, dim).shown_as(Format::implied(style, Some(decimals as usize))))
}

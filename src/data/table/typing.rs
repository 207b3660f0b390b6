//! What a column holds, judged from its header and its cells.

use super::{Column, Meaning, Reader, is_plain_number};
use crate::diagnostic::excerpt;
use crate::message::{Message, message};
use crate::quantity::angle_text;
use crate::quantity::{Dim, Quantity, Style, value_text};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Text,
    Bool,
    Quantity(Dim),
}

/// Headers of columns whose numbers are names.
const NAME_WORDS: [&str; 24] = [
    "name",
    "point",
    "id",
    "station",
    "from",
    "to",
    "back",
    "fore",
    "code",
    "student",
    "pt",
    "no",
    "№",
    "#",
    "пункт",
    "точка",
    "имя",
    "название",
    "назва",
    "номер",
    "станция",
    "код",
    "от",
    "до",
];

pub fn is_for_names(heading: &str) -> bool {
    NAME_WORDS.contains(&&*heading.to_lowercase())
}

/// Whether a cell has a spelling that release 0.1.0 took for text.
fn is_later(cell: &str, read: Quantity) -> bool {
    let is_cyrillic_power =
        cell.contains(['м', 'г']) && !cell.trim_end_matches('.').ends_with(char::is_alphabetic);
    match read.format.style {
        Style::Unit(unit) => !unit.is_original() || is_cyrillic_power,
        style => style.is_station(),
    }
}

fn cell_kind(cell: &str, reader: &Reader) -> Kind {
    let Ok(plain) = reader.with_point(super::unguarded(cell)) else {
        return Kind::Quantity(Dim::NONE);
    };
    let parts: Vec<&str> = cell
        .split(|c: char| !c.is_ascii_digit() && c != '.' && c != ',')
        .filter(|part| !part.is_empty())
        .collect();
    let is_marked = cell.contains(['°', 'º', '˚', '⁰', '′', '″', '\'', '"', ':'])
        || parts.len() == 3 && parts[0].len() <= 3;
    match value_text::read(&plain, None) {
        _ if matches!(cell, "true" | "false") => Kind::Bool,
        _ if is_plain_number(&plain) => Kind::Quantity(Dim::NONE),
        _ if is_marked && angle_text::read(cell, None).is_ok() => Kind::Quantity(Dim::ANGLE),
        Ok(reading) if !reader.options.has_later_units && is_later(cell, reading.quantity) => {
            Kind::Text
        }
        Ok(reading)
            if reading.quantity.dim != Dim::ANGLE
                || cell.ends_with(['n', 'd', 'g', 'c']) && cell.len() > 3 =>
        {
            Kind::Quantity(reading.quantity.dim)
        }
        _ => Kind::Text,
    }
}

/// A column of numbers stays one when a few cells cannot be read, so that those are reported and
/// not kept as text.
pub fn kind_of<'a>(
    column: &Column,
    is_first: bool,
    cells: impl Iterator<Item = &'a str>,
    reader: &Reader,
) -> Kind {
    if let Some(meaning) = column.meaning {
        return meaning.dim().map_or(Kind::Text, Kind::Quantity);
    }
    let cells: Vec<&str> = cells.filter(|cell| !cell.is_empty()).take(2_000).collect();
    let kinds: Vec<Kind> = cells.iter().map(|cell| cell_kind(cell, reader)).collect();
    let texts = kinds.iter().filter(|kind| **kind == Kind::Text).count();
    let lower = column.name.to_lowercase();
    let is_name = lower
        .split([' ', '_', '.'])
        .any(|word| NAME_WORDS.contains(&word));
    let is_padded = |cell: &&str| {
        cell.len() > 1 && cell.starts_with('0') && cell.bytes().all(|byte| byte.is_ascii_digit())
    };
    let are_whole = cells
        .iter()
        .zip(&kinds)
        .all(|(cell, kind)| *kind == Kind::Text || cell.bytes().all(|byte| byte.is_ascii_digit()));
    let is_plain = kinds
        .iter()
        .all(|kind| matches!(kind, Kind::Text | Kind::Quantity(Dim::NONE)));
    if is_name
        && (is_plain || lower != "to" && lower != "from")
        && (are_whole || texts > 0 || NAME_WORDS.contains(&&*lower))
        || texts * 2 > kinds.len()
        || are_whole && (texts > 0 || cells.iter().any(is_padded))
        || is_first && texts * 5 > kinds.len()
    {
        return Kind::Text;
    }
    let known = || kinds.iter().copied().filter(|kind| *kind != Kind::Text);
    known()
        .find(|kind| *kind != Kind::Quantity(Dim::NONE))
        .or(known().next())
        .unwrap_or(Kind::Text)
}

/// Whether every bare number could be DDD.MMSS, which so many decimal fractions would be only by a
/// rare chance.
pub fn looks_packed<'a>(cells: impl Iterator<Item = &'a str>) -> bool {
    let fractions: Option<Vec<&[u8]>> = cells
        .filter(|cell| !cell.is_empty())
        .map(|cell| {
            let fraction = cell
                .split_once(['.', ','])
                .map_or("", |(_, fraction)| fraction)
                .as_bytes();
            let is_below_sixty = |at: usize| fraction.get(at).is_none_or(|digit| *digit < b'6');
            (is_plain_number(&cell.replace(',', ".")) && is_below_sixty(0) && is_below_sixty(2))
                .then_some(fraction)
        })
        .collect();
    let is_telling =
        |fraction: &&&[u8]| fraction.len() >= 4 && fraction.iter().any(|digit| *digit != b'0');
    fractions.is_some_and(|fractions| {
        fractions
            .iter()
            .filter(is_telling)
            .collect::<std::collections::HashSet<_>>()
            .len()
            >= 3
    })
}

/// The first number that is too long for degrees, if all could be DDDMM.MMMM as a GNSS receiver
/// writes them.
fn nmea_example<'a>(cells: &[&'a str]) -> Option<&'a str> {
    let parts = |cell: &'a str| {
        cell.trim_start_matches('-')
            .trim_end_matches(['N', 'S', 'E', 'W', ' '])
            .split_once(['.', ','])
    };
    let could_be = |(whole, fraction): (&str, &str)| {
        (1..=5).contains(&whole.len())
            && whole
                .bytes()
                .chain(fraction.bytes())
                .all(|byte| byte.is_ascii_digit())
            && whole.bytes().nth_back(1).is_none_or(|tens| tens < b'6')
    };
    let is_telling = |(whole, fraction): (&str, &str)| {
        (whole.len() > 3 || whole.len() == 3 && whole > "360") && fraction.len() > 1
    };
    let are_alike = cells.iter().all(|cell| parts(cell).is_none_or(could_be));
    cells
        .iter()
        .copied()
        .find(|cell| are_alike && parts(cell).is_some_and(is_telling))
}

impl Reader {
    /// A warning for a column of angles that are too long for decimal degrees.
    pub fn nmea_warning<'a>(
        &self,
        column: &Column,
        cells: impl Iterator<Item = &'a str>,
    ) -> Option<Message> {
        let [nmea, degrees] = ["nmea", "deg"].map(|word| self.options.spell("angles", word));
        let example = excerpt(nmea_example(&cells.collect::<Vec<_>>())?);
        Some(message!(
            "data-looks-like-nmea",
            column = column.name,
            cell = example,
            nmea,
            degrees
        ))
    }

    /// A warning for a column of angles that is read as decimal degrees only for want of a word.
    pub fn packed_warning<'a>(
        &self,
        column: &Column,
        cells: impl Iterator<Item = &'a str>,
    ) -> Option<Message> {
        let is_assumed = column.meaning.is_none() && self.options.angles.is_none();
        let [packed, degrees] = ["packed", "deg"].map(|word| self.options.spell("angles", word));
        let cells: Vec<&str> = cells.filter(|_| is_assumed).collect();
        if let Some(warning) = self.nmea_warning(column, cells.iter().copied()) {
            return Some(warning);
        }
        let has_minutes = |cell: &&&str| cell.contains(['′', '\'']);
        let is_mostly_marked = cells.iter().filter(has_minutes).count() * 2 > cells.len();
        let doubt = match cells.iter().find(|cell| {
            is_mostly_marked
                && cell.contains(['.', ','])
                && is_plain_number(&cell.replace(',', "."))
        }) {
            Some(bare) => message!(
                "data-bare-among-minutes",
                column = column.name,
                cell = excerpt(bare),
                packed,
                degrees
            ),
            None if looks_packed(cells.iter().copied()) => {
                message!("data-looks-packed", column = column.name, packed, degrees)
            }
            None => return None,
        };
        Some(doubt)
    }

    /// Refuses a column whose header names a unit of another dimension.
    pub fn meaning_for(&self, column: &Column, dim: Dim) -> Result<Option<Meaning>, Message> {
        match column.meaning.and_then(Meaning::dim) {
            Some(stated) if stated != dim => Err(message!(
                "data-header-other-dimension",
                heading = column.heading,
                stated = stated.describe(),
                wanted = dim.describe()
            )),
            stated => Ok(self.bare_meaning(column.meaning.filter(|_| stated.is_some()), dim)),
        }
    }
}

//! Lines and columns that are read by the rules, but probably not as they were meant. Each doubt is
//! told once.

use std::borrow::Cow;

use super::batch::{Batch, Cell, Line};
use super::layout::{is_numeric, is_spaced_comment};
use super::{Column, Kind, Layout, Meaning, Shown, header, is_plain_number, kind_of};
use crate::diagnostic::excerpt;
use crate::message::{Message, message};
use crate::quantity::marks::is_prime;
use crate::quantity::{Dim, angle_text, value_text};

const TOTAL_WORDS: [&str; 19] = [
    "total",
    "totals",
    "subtotal",
    "grand",
    "sum",
    "σ",
    "∑",
    "mean",
    "average",
    "итого",
    "итог",
    "всего",
    "сумма",
    "среднее",
    "разом",
    "усього",
    "всього",
    "сума",
    "середнє",
];
const DATE_WORDS: [&str; 12] = [
    "hms",
    "date",
    "day",
    "time",
    "epoch",
    "utc",
    "timestamp",
    "дата",
    "день",
    "время",
    "час",
    "эпоха",
];

/// What has been noticed in the lines so far.
#[derive(Default)]
pub struct Doubts {
    comment: Option<Message>,
    /// With the number of its line.
    total: Option<(u64, Message)>,
    unit: Option<Message>,
}

/// Whether the text starts with a word for a total. Every line is tried, so this makes no copies.
fn starts_as_total(text: &str) -> bool {
    let text = text.trim_start_matches([' ', '\t', ',', ';', '|', '"']);
    let word = &text[..text
        .find(|c: char| !c.is_alphabetic() && c != '∑')
        .unwrap_or(text.len())];
    let is_it = |total: &&str| {
        total.len() == word.len() && word.chars().flat_map(char::to_lowercase).eq(total.chars())
    };
    word.len() > 1 && word != "σ" && TOTAL_WORDS.iter().any(is_it)
}

impl Doubts {
    pub fn watch(&mut self, batch: &Batch, layout: &Layout, sample: &[Vec<String>]) {
        for (number, line) in batch.lines() {
            if let (Line::Cells(cells), None) = (line, &self.unit) {
                self.unit = lacking_unit(cells, layout);
            }
            let start = match line {
                Line::Text(text) if text.starts_with(|c: char| c.is_ascii_digit()) => continue,
                Line::Text(text) => text,
                Line::Cells(cells) => match cells.iter().find(|cell| **cell != Cell::Empty) {
                    Some(Cell::Text(text)) => text,
                    _ => continue,
                },
            };
            if self.total.is_none() && starts_as_total(start) {
                self.total = total(number, line, layout).map(|warning| (number, warning));
            } else if self.comment.is_none()
                && matches!(line, Line::Text(text) if is_spaced_comment(text))
            {
                self.comment = commented_record(number, start, layout, sample);
            }
        }
    }

    pub fn allow_total_in(&mut self, line: u64) {
        self.total.take_if(|(own, _)| *own == line);
    }

    pub fn warnings(&self, layout: &Layout, sample: &[Vec<String>]) -> Vec<Message> {
        let columns = layout.columns.iter().zip(sample).enumerate();
        let total = self.total.clone().map(|(_, warning)| warning);
        columns
            .filter_map(|(at, (column, cells))| {
                dates(column, at == 0, cells, layout).or_else(|| feet(column, cells))
            })
            .chain(self.unit.clone())
            .chain(self.comment.clone())
            .chain(total.or_else(|| unnamed_total(layout, sample)))
            .collect()
    }
}

fn total(number: u64, line: Line<'_>, layout: &Layout) -> Option<Message> {
    let mut cells = Vec::new();
    layout
        .cells(line, &mut cells)
        .ok()
        .filter(|is_data| *is_data)?;
    let at = cells.iter().position(|cell| !cell.is_empty())?;
    let (label, column) = (&cells[at], &layout.columns[at]);
    // `Total station 2` and `Grand Pier` are names.
    let is_label = label.split([' ', ':', '.', '=']).all(|word| {
        word.is_empty() || starts_as_total(word) && !word.contains(|c: char| c.is_ascii_digit())
    }) && !label.eq_ignore_ascii_case("grand");
    let is_total = is_label || label.ends_with(':') || label.starts_with(['Σ', '∑']);
    (is_total && column.meaning != Some(Meaning::Text) && cells.iter().any(|cell| is_numeric(cell)))
        .then(|| {
            message!(
                "data-looks-like-total",
                line = number,
                label = excerpt(label),
                column = column.name
            )
        })
}

/// A last line that alone has no name, and has the sum of a column.
fn unnamed_total(layout: &Layout, sample: &[Vec<String>]) -> Option<Message> {
    let (last_name, names) = sample.first()?.split_last()?;
    let is_alone = last_name.is_empty() && names.len() > 1 && !names.iter().any(String::is_empty);
    let ends_in_sum = |cells: &[String]| {
        let number = |cell: &String| layout.reader.with_point(cell).ok()?.parse::<f64>().ok();
        let (last, above) = cells.split_last()?;
        let terms: Vec<f64> = above
            .iter()
            .filter_map(number)
            .filter(|term| *term != 0.0)
            .collect();
        let last = number(last)?;
        Some(terms.len() > 1 && (terms.iter().sum::<f64>() - last).abs() < 1e-6)
    };
    let mut columns = layout.columns.iter().zip(sample).filter(|_| is_alone);
    let (column, _) = columns.find(|(_, cells)| ends_in_sum(cells) == Some(true))?;
    Some(message!("data-unnamed-total", column = column.name))
}

fn lacking_unit(cells: &[Cell], layout: &Layout) -> Option<Message> {
    cells
        .iter()
        .zip(header::owners(&layout.columns))
        .find_map(|(cell, at)| {
            let (Cell::Number(_, Shown::LackingUnit(unit)), column) = (cell, &layout.columns[at])
            else {
                return None;
            };
            (column.meaning != Some(Meaning::Text))
                .then(|| message!("data-lacking-unit", column = column.name, unit))
        })
}

/// A column of minutes such as `472.68'`.
fn feet(column: &Column, cells: &[String]) -> Option<Message> {
    let filled = || cells.iter().filter(|cell| !cell.is_empty());
    let has_one_mark = |cell: &String| {
        cell.strip_suffix(is_prime)
            .is_some_and(|number| is_plain_number(&number.replace(',', ".")))
    };
    if column.meaning.is_some() || !filled().all(has_one_mark) {
        return None;
    }
    let cell = filled().find(|cell| {
        angle_text::read(cell, None)
            .is_ok_and(|reading| value_text::could_be_feet(reading.quantity))
    })?;
    Some(message!(
        "data-looks-like-feet",
        column = column.name,
        cell = excerpt(cell)
    ))
}

fn commented_record(
    number: u64,
    text: &str,
    layout: &Layout,
    sample: &[Vec<String>],
) -> Option<Message> {
    let record = text
        .trim_start()
        .strip_prefix("//")
        .or(text.trim_start().strip_prefix('#'))?;
    let mut cells: Vec<Cow<'_, str>> = Vec::new();
    layout.separator?.split(record, &mut cells);
    let is_full = cells.len() == layout.width && layout.width > 1 && !record.starts_with('/');
    layout
        .cells(Line::Text(record), &mut cells)
        .ok()
        .filter(|is_data| *is_data && is_full)?;
    let has_numbers = |column: &[String]| {
        column
            .iter()
            .find(|cell| !cell.is_empty())
            .is_none_or(|cell| is_numeric(cell))
    };
    let mut numbers = cells
        .iter()
        .zip(sample)
        .skip(1)
        .filter(|(cell, column)| !cell.is_empty() && has_numbers(column))
        .peekable();
    let is_record = numbers.peek().is_some() && numbers.all(|(cell, _)| is_numeric(cell));
    (is_record && cells[0].split_whitespace().count() <= 2)
        .then(|| message!("data-commented-record", line = number, text = excerpt(text)))
}

/// The two-digit parts of `12-05-24`, if it could be a date.
fn date_parts(cell: &str) -> Option<[u8; 3]> {
    let parts: Option<Vec<u8>> = cell
        .split('-')
        .map(|part| part.parse::<u8>().ok().filter(|_| part.len() <= 2))
        .collect();
    let parts @ [first, second, third] = <[u8; 3]>::try_from(parts?).ok()?;
    let is_date = |day, month| (1..=31).contains(&day) && (1..=12).contains(&month);
    (is_date(first, second) || is_date(second, first) || is_date(third, second)).then_some(parts)
}

fn dates(column: &Column, is_first: bool, cells: &[String], layout: &Layout) -> Option<Message> {
    let filled = || {
        cells
            .iter()
            .map(String::as_str)
            .filter(|cell| !cell.is_empty())
    };
    let example = filled()
        .next()
        .filter(|cell| column.meaning.is_none() && !cell.contains(['°', '′', '\'', 'h']))?;
    let is_named = column
        .name
        .to_lowercase()
        .replace("h m s", "hms")
        .split(|c: char| !c.is_alphabetic())
        .any(|word| DATE_WORDS.contains(&word));
    // Different days of one year, as so many angles would be only by a rare chance.
    let are_days = filled()
        .map(date_parts)
        .collect::<Option<std::collections::HashSet<_>>>()
        .is_some_and(|days| {
            let year = days.iter().next().map_or(0, |[.., year]| *year);
            days.len() >= 3
                && year != 0
                && year != 30
                && days.iter().all(|[.., other]| *other == year)
        });
    ((is_named || are_days)
        && kind_of(column, is_first, filled(), &layout.reader) == Kind::Quantity(Dim::ANGLE))
    .then(|| {
        message!(
            "data-looks-like-date",
            column = column.name,
            cell = excerpt(example)
        )
    })
}

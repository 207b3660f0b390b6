//! What every format shows of rows, controls and tables. All the digits are made here, so they are the same in each.

use super::formula;
use crate::message::Language;
use crate::message::message;
use crate::prose::{GLUE, width};
use crate::quantity::{Logarithm, Notation, write};
use crate::sheet::{Control, Datum, Entry, Evidence, LogColumn, Row, Sheet, Table, Working};

/// A longer list is set an item to a line, and longer text goes where the formula would.
pub const WIDEST_RESULT: usize = 32;
/// A long loop's passing rounds are summed up in one line.
const LISTED_OUTCOMES: usize = 12;

/// The entries in runs that are drawn together.
pub fn groups(entries: &[Entry]) -> impl Iterator<Item = &[Entry]> {
    let is_large = |row: &Row| matches!(row.value, Datum::Table(_) | Datum::Figure(_));
    entries.chunk_by(move |a, b| match (a, b) {
        (Entry::Row(a), Entry::Row(b)) | (Entry::Value(a), Entry::Value(b)) => {
            a.column.is_some() == b.column.is_some() && !is_large(a) && !is_large(b)
        }
        (Entry::Control(_), Entry::Control(_))
        | (Entry::Remark(_), Entry::Remark(_))
        | (Entry::Printed(_), Entry::Printed(_)) => true,
        _ => false,
    })
}

pub fn rows_of(group: &[Entry]) -> Vec<&Row> {
    group
        .iter()
        .filter_map(|entry| {
            if let Entry::Row(row) | Entry::Value(row) = entry {
                Some(row)
            } else {
                None
            }
        })
        .collect()
}

pub fn controls_of(group: &[Entry]) -> Vec<&Control> {
    group
        .iter()
        .filter_map(|entry| {
            if let Entry::Control(control) = entry {
                Some(control)
            } else {
                None
            }
        })
        .collect()
}

/// The result as lines, each with a label if it is a part of the value.
pub fn result_lines(row: &Row, notation: Notation) -> Vec<(String, String)> {
    let whole = |text: String| vec![(String::new(), text)];
    match &row.value {
        Datum::Table(_) | Datum::Figure(_) => whole(String::new()),
        Datum::Record(fields) if !fields.is_empty() => fields
            .iter()
            .map(|(name, value)| (format!(".{name}"), value.summary(notation)))
            .collect(),
        Datum::List(items)
            if items.len() > 1
                && (items.len() > WIDEST_RESULT
                    || matches!(items[0], Datum::Blank)
                    || width(&row.text(notation)) > WIDEST_RESULT) =>
        {
            let column = Table {
                columns: vec![String::new()],
                lines: items.iter().map(|item| vec![item.clone()]).collect(),
                ..Table::default()
            };
            column
                .column_text(0, notation)
                .into_iter()
                .enumerate()
                .map(|(at, text)| (format!("[{}]", at + 1), text))
                .collect()
        }
        _ => whole(row.text(notation)),
    }
}

/// The formula and its substitution, where they say more than the result.
pub fn working(row: &Row, notation: Notation) -> [Option<String>; 2] {
    let is_reformatted =
        matches!(row.value.nominal(), Datum::Number(number) if number.format.is_chosen());
    let says_more = is_reformatted || !row.working.is_stated();
    let written = says_more.then(|| formula::written(&row.working.formula, notation));
    if row.name.is_empty()
        && matches!(row.value, Datum::Text(_))
        && written.as_ref().is_some_and(|text| text.starts_with('"'))
    {
        return [None, None];
    }
    let substituted = formula::substituted(&row.working, notation)
        .filter(|text| text.replace(GLUE, " ") != row.text(notation));
    [written.filter(|text| !text.is_empty()), substituted]
}

pub struct ControlLine<'a> {
    /// `None` for one that did not apply.
    pub passed: Option<bool>,
    /// The round or the item, or how many there were.
    pub context: Option<String>,
    pub values: Option<&'a Working>,
    pub note: Option<&'a str>,
    /// The computed value, the misclosure and the tolerance.
    pub figures: [String; 3],
}

pub fn control_headings(language: Language) -> [String; 4] {
    [
        message!("form-control"),
        message!("form-computed"),
        message!("form-misclosure"),
        message!("form-tolerance"),
    ]
    .map(|heading| heading.text(language))
}

impl ControlLine<'_> {
    pub fn mark(&self) -> &'static str {
        self.passed
            .map_or("–", |passed| if passed { "✓" } else { "✗" })
    }
}

pub fn control_lines<'a>(control: &'a Control, sheet: &Sheet) -> Vec<ControlLine<'a>> {
    let (notation, language, total) = (
        sheet.notation,
        sheet.language,
        control.passes + control.failures,
    );
    let spell = |number| notation.spell(write::text(number));
    let line = |passed, context| ControlLine {
        passed,
        context,
        values: None,
        note: None,
        figures: Default::default(),
    };
    let outcomes = control
        .outcomes
        .iter()
        .filter(|outcome| total as usize <= LISTED_OUTCOMES || !outcome.passed)
        .take(LISTED_OUTCOMES);
    let mut lines: Vec<ControlLine<'a>> = outcomes
        .map(|outcome| {
            let line = line(Some(outcome.passed), outcome.context.clone());
            match &outcome.evidence {
                Evidence::Closure {
                    computed,
                    misclosure,
                    tolerance,
                } => {
                    let sign = if misclosure.value > 0.0 { "+" } else { "" };
                    ControlLine {
                        figures: [
                            computed.nominal().text(notation),
                            format!("{sign}{}", spell(*misclosure)),
                            spell(*tolerance),
                        ],
                        ..line
                    }
                }
                Evidence::Values(working) => ControlLine {
                    values: Some(working).filter(|working| working.has_substitution()),
                    ..line
                },
            }
        })
        .collect();
    match (total, control.failures) {
        (0, _) if !control.known_answer => lines.push(ControlLine {
            figures: [
                String::new(),
                " ".into(),
                control
                    .within
                    .as_ref()
                    .map(|within| formula::plain(within, notation))
                    .unwrap_or_default(),
            ],
            ..line(None, None)
        }),
        (0, _) => lines.push(line(
            None,
            Some(message!("form-control-not-compared").text(language)),
        )),
        _ if lines.len() as u64 == total => {}
        (_, 0) => lines.insert(
            0,
            line(
                Some(true),
                Some(message!("form-control-all-cases", total).text(language)),
            ),
        ),
        (_, failures) => lines.insert(
            0,
            line(
                Some(false),
                Some(message!("form-control-cases-fail", failed = failures, total).text(language)),
            ),
        ),
    }
    lines
        .last_mut()
        .into_iter()
        .for_each(|last| last.note = control.note.as_deref());
    lines
}

/// A table as text.
pub struct Cells {
    /// Each may have its unit on a second line.
    pub headings: Vec<String>,
    pub is_text: Vec<bool>,
    pub lines: Vec<Vec<String>>,
    pub sums: Option<Vec<String>>,
    /// It is on a blank form, and needs room for handwriting.
    pub is_to_fill: bool,
}

/// `omitted` rounds of a loop are left out before the last line.
pub fn cells(table: &Table, omitted: Option<u64>, sheet: &Sheet) -> Cells {
    let (mut headings, mut columns): (Vec<String>, Vec<_>) = (0..table.columns.len())
        .map(|at| table.headed_column(at, sheet.notation, sheet.language))
        .map(|(heading, texts)| (heading, texts.into_iter()))
        .unzip();
    for (heading, _) in headings
        .iter_mut()
        .zip(&table.columns)
        .filter(|(_, name)| omitted.is_some() && *name == "round")
    {
        *heading = message!("form-round").text(sheet.language);
    }
    let mut next_line = || {
        columns
            .iter_mut()
            .map(|column| column.next().unwrap_or_default())
            .collect::<Vec<String>>()
    };
    let mut lines: Vec<Vec<String>> = table.lines.iter().map(|_| next_line()).collect();
    if omitted.is_some_and(|omitted| omitted > 0) {
        lines.insert(lines.len() - 1, vec!["…".into(); headings.len()]);
    }
    let mut sums = table.sums.as_ref().map(|_| next_line());
    sums.iter_mut()
        .flat_map(|sums| sums.first_mut())
        .for_each(|first| *first = format!("Σ {first}").trim_end().into());
    let is_text = |at: usize| {
        table
            .lines
            .iter()
            .any(|line| matches!(line[at], Datum::Text(_) | Datum::List(_) | Datum::Record(_)))
    };
    let last_line = table.sums.as_ref().or(table.lines.last());
    let is_to_fill =
        last_line.is_some_and(|line| line.iter().all(|cell| matches!(cell, Datum::Blank)));
    Cells {
        is_text: (0..headings.len()).map(is_text).collect(),
        headings,
        lines,
        sums,
        is_to_fill,
    }
}

/// The figures of a logarithmic column: one for each factor, then the sum and the result.
pub fn log_figures(row: &Row, column: &LogColumn, notation: Notation) -> Vec<String> {
    let (none, result) = if matches!(row.value, Datum::Blank) {
        ("__________", "__________".into())
    } else {
        ("—", row.text(notation))
    };
    let figure = |logarithm: Option<Logarithm>| {
        logarithm.map_or(none.into(), |logarithm| notation.spell(logarithm.text()))
    };
    column
        .lines
        .iter()
        .map(|line| figure(line.logarithm))
        .chain([figure(column.sum), result])
        .collect()
}

/// `f(a = 3 m, b = 4 m)`
pub fn call_heading(function: &str, arguments: &[(String, Datum)], notation: Notation) -> String {
    let spelled: Vec<String> = arguments
        .iter()
        .map(|(name, value)| format!("{name}{GLUE}={GLUE}{}", value.quoted(notation)))
        .collect();
    if spelled.is_empty() {
        function.into()
    } else {
        format!("{function}({})", spelled.join(notation.separator()))
    }
}

pub fn ellipsoid_line(description: &str, sheet: &Sheet) -> String {
    message!(
        "form-ellipsoid",
        description = sheet.notation.spell_all(description)
    )
    .text(sheet.language)
}

/// "Figure 2. Its title"
pub fn caption(number: usize, title: &str, sheet: &Sheet) -> String {
    format!(
        "{}{}{title}",
        message!("form-figure", number).text(sheet.language),
        if title.is_empty() { "" } else { ". " }
    )
}

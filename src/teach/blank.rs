//! A form with the givens and the formulas, and nothing that was computed.

use super::scalar::Scalar;
use super::{Lesson, Outcome};
use crate::diagnostic::FileId;
use crate::message::message;
use crate::sheet::{Control, Datum, Entry, LogColumn, LogLine, Rounds, Row, Sheet, Table, Working};
use crate::syntax::tree::{ExprKind, StmtKind, TextPart};

/// The lines left for successive approximations. Their true number would be a hint.
const ROUNDS: usize = 5;

/// The source with nothing computed in its headings.
fn without_values_in_headings(source: &str) -> String {
    let mut spans = Vec::new();
    let mut visit = |statement: &crate::syntax::tree::Stmt| match &statement.kind {
        StmtKind::Title(text) | StmtKind::Section(text) => match &text.kind {
            ExprKind::Text(parts) => spans.extend(parts.iter().filter_map(|part| {
                if let TextPart::Hole(hole) = part {
                    Some(hole.span)
                } else {
                    None
                }
            })),
            _ => spans.push(text.span),
        },
        _ => {}
    };
    for statement in crate::syntax::parse(source, FileId::default()).statements {
        statement.visit(&mut visit);
        if let StmtKind::Function(function) = &statement.kind {
            function
                .body
                .iter()
                .for_each(|inner| inner.visit(&mut visit));
        }
    }
    let mut changed = source.to_owned();
    spans.sort_by_key(|span| span.start);
    spans
        .iter()
        .rev()
        .for_each(|span| changed.replace_range(span.range(), "`…`"));
    changed
}

pub fn emptied(value: &Datum) -> Datum {
    match value {
        Datum::Record(fields) => Datum::Record(
            fields
                .iter()
                .map(|(name, _)| (name.clone(), Datum::Blank))
                .collect(),
        ),
        Datum::List(items) if (2..=50).contains(&items.len()) => {
            Datum::List(vec![Datum::Blank; items.len()])
        }
        Datum::Table(table) => {
            let line = |(at, line): (usize, &Vec<Datum>)| {
                line.iter()
                    .enumerate()
                    .map(|(column, cell)| {
                        if table.stated.contains(&(at, column)) {
                            cell.clone()
                        } else {
                            Datum::Blank
                        }
                    })
                    .collect()
            };
            let sums = table
                .sums
                .as_ref()
                .map(|sums| vec![Datum::Blank; sums.len()]);
            Datum::Table(Box::new(Table {
                lines: table.lines.iter().enumerate().map(line).collect(),
                sums,
                ..(**table).clone()
            }))
        }
        _ => Datum::Blank,
    }
}

fn blank_row(row: Row, sheet: &Sheet) -> Row {
    let formula = &row.working.formula;
    if row.given || row.working.is_stated() {
        return row;
    }
    let column = row.column.map(|column| LogColumn {
        lines: column
            .lines
            .into_iter()
            .map(|line| LogLine {
                logarithm: None,
                ..line
            })
            .collect(),
        sum: None,
    });
    // Digits that the sheet did not choose depend on the answer's size.
    let is_chosen = matches!(row.value.nominal(), Datum::Number(number) if number.format.is_chosen() && number.format.decimals().is_some());
    let precision = Scalar::of(&row.value)
        .filter(|_| is_chosen)
        .and_then(|figure| figure.precision(sheet.notation));
    let notes = [
        row.note,
        precision.map(|step| message!("form-precision", step).text(sheet.language)),
    ];
    let note = notes
        .into_iter()
        .flatten()
        .reduce(|own, precision| format!("{own}; {precision}"));
    Row {
        value: emptied(&row.value),
        working: Working {
            formula: formula.clone(),
            inputs: Vec::new(),
        },
        column,
        note,
        ..row
    }
}

pub fn form(lesson: &Lesson) -> Outcome<Sheet> {
    let mut sheet =
        super::marking::Work::of(&lesson.with_source(without_values_in_headings(&lesson.source)))?
            .sheet;
    let entries = std::mem::take(&mut sheet.entries);
    let blank = |entry: Entry| match entry {
        Entry::Row(row) if matches!(row.value, Datum::Figure(_)) => None,
        // A row that a native form states has its figures in its note too.
        Entry::Row(row) if !row.given && row.working.is_blank() => Some(Entry::Row(Row {
            note: None,
            value: Datum::Blank,
            ..row
        })),
        Entry::Row(row) => Some(Entry::Row(blank_row(row, &sheet))),
        Entry::Value(row)
            if row.working.is_stated()
                || matches!(&row.value, Datum::Table(table) if !table.stated.is_empty()) =>
        {
            Some(Entry::Value(blank_row(row, &sheet)))
        }
        Entry::Control(control) if !control.known_answer => Some(Entry::Control(Control {
            cases: Vec::new(),
            passes: 0,
            failures: 0,
            ..control
        })),
        Entry::Rounds(Rounds { table, rows, .. }) => {
            let count = if table.columns.first().is_some_and(|first| first == "round") {
                ROUNDS
            } else {
                table.lines.len()
            };
            let table = Table {
                lines: vec![vec![Datum::Blank; table.columns.len()]; count],
                ..table
            };
            Some(Entry::Rounds(Rounds {
                table,
                rows: rows.into_iter().map(|row| blank_row(row, &sheet)).collect(),
                omitted: 0,
            }))
        }
        Entry::Enter { function, .. } => Some(Entry::Enter {
            function,
            arguments: Vec::new(),
        }),
        kept @ (Entry::Section(_) | Entry::Prose(_) | Entry::Leave | Entry::Ellipsoid(_)) => {
            Some(kept)
        }
        _ => None,
    };
    Ok(Sheet {
        entries: entries.into_iter().filter_map(blank).collect(),
        ..sheet
    })
}

//! How one row follows from the givens, and how much it moves with each.

use super::marking::Work;
use super::scalar::Scalar;
use super::{Lesson, Outcome};
use crate::diagnostic::{Code, Problem, suggest};
use crate::eval::Supply;
use crate::message::message;
use crate::quantity::{Dim, Format, Quantity, Style, Unit, write};
use crate::resolve::dependencies::Dependencies;
use crate::sheet::{Datum, Entry, Row, Sheet, Table};
use crate::syntax::names::canonical;
use crate::value::Value;

/// 1″, 1 mm, or for any other value one unit of its last digit.
fn nudge(given: Quantity) -> Quantity {
    match given.dim {
        Dim::ANGLE => Quantity::arcseconds(1.0)
            .shown_as(Format::chosen(Style::Unit(Unit::Arcsecond), Some(0))),
        Dim::LENGTH => {
            Quantity::metres(1e-3).shown_as(Format::chosen(Style::Unit(Unit::Millimetre), Some(0)))
        }
        dim => Quantity::new(write::last_digit(given), dim),
    }
}

pub fn explain(lesson: &Lesson, name: &str) -> Outcome<Sheet> {
    let (sheet, name) = (Work::of(lesson)?.sheet, canonical(name));
    let lesson = &lesson.with_exact_logs();
    let questions = Work::of(lesson)?.questions;
    let (dependencies, root) = (
        Dependencies::of_source(&lesson.source),
        name.split(['.', '[']).next().unwrap_or(""),
    );
    let own_rows = || {
        sheet
            .rows()
            .into_iter()
            .filter(|(_, inside)| inside.is_none())
            .map(|(row, _)| row)
    };
    if !own_rows().any(|row| row.name == root) {
        let choices = suggest::choices(root, own_rows().map(|row| row.name.as_str()));
        return Err(vec![
            Problem::new(Code::UnknownName, message!("teach-sheet-no-row", root))
                .help(choices)
                .into(),
        ]);
    }
    let behind = dependencies.behind(root);
    let matters = |row: &Row| row.name == root || behind.contains(row.name.as_str());
    let (mut entries, mut depth) = (Vec::new(), 0usize);
    for entry in &sheet.entries {
        match entry {
            Entry::Enter { .. } => depth += 1,
            Entry::Leave => depth -= 1,
            Entry::Row(row) if depth == 0 && matters(row) => entries.push(entry.clone()),
            Entry::Rounds(rounds) if depth == 0 && rounds.rows.iter().any(matters) => {
                entries.push(entry.clone())
            }
            _ => {}
        }
    }
    let wanted: Vec<_> = questions
        .iter()
        .filter(|question| {
            question.name == *name
                || question.name.starts_with(&format!("{name}."))
                || question.name.starts_with(&format!("{name}["))
        })
        .collect();
    let mut table = Table {
        columns: ["given", "grows by"]
            .map(String::from)
            .into_iter()
            .chain(wanted.iter().map(|question| question.name.clone()))
            .collect(),
        ..Table::default()
    };
    let givens = lesson.prepare()?.givens().to_vec();
    for (index, given) in givens
        .iter()
        .enumerate()
        .filter(|(_, given)| behind.contains(&***given) && !wanted.is_empty())
    {
        let Some(Datum::Number(value)) = own_rows()
            .find(|row| row.given && row.name == **given)
            .map(|row| row.value.nominal())
        else {
            continue;
        };
        let (step, mut supplies) = (nudge(*value), lesson.supplies.clone());
        supplies.resize(givens.len(), Supply::Own);
        supplies[index] = Supply::Value(Value::Number(Quantity::new(
            value.value + step.value,
            value.dim,
        )));
        let moved = Work::of(&lesson.with_supplies(supplies))
            .map(|work| work.questions)
            .unwrap_or_default();
        let change = |question: &&super::marking::Question| {
            let by = moved
                .iter()
                .find(|other| other.name == question.name)
                .map(|other| other.key.above(question.key))
                .filter(|by| by.is_finite());
            let dim = if let Scalar::Number(number) = question.key {
                number.dim
            } else {
                Dim::NONE
            };
            let style = |by: f64| {
                if dim == Dim::LENGTH && by.abs() < 1.0 {
                    Style::Unit(Unit::Millimetre)
                } else {
                    Style::Auto
                }
            };
            by.map_or(Datum::Text("no result".into()), |by| {
                let shown = write::with_digits(Quantity::new(by, dim), style(by), 3);
                Datum::Number(
                    shown.shown_as(Format::chosen(shown.format.style, shown.format.decimals())),
                )
            })
        };
        table.lines.push(
            [Datum::Text(given.to_string()), Datum::Number(step)]
                .into_iter()
                .chain(wanted.iter().map(change))
                .collect(),
        );
    }
    if !table.lines.is_empty() {
        entries.extend([
            Entry::Section(format!("How {name} moves with each given")),
            Entry::Value(Row::stated("", Datum::Table(Box::new(table))).labelled("changes")),
        ]);
    }
    Ok(Sheet {
        title: Some(format!("How {name} follows from the givens")),
        entries,
        ..sheet
    })
}

//! The answers and marks of a class, as sheets and as data.

use serde_json::json;

use super::grade::{Answer, Student};
use crate::message::message;
use crate::quantity::Quantity;
use crate::render::export::table_as_csv;
use crate::sheet::{Datum, Entry, Heading, Row, Sheet, Table};
use crate::teach::marking::Verdict;
use crate::teach::variants::Variant;

/// The answers that fit across a page.
const ANSWERS_ACROSS: usize = 6;

fn table(columns: &[Heading], lines: impl Iterator<Item = Vec<Datum>>) -> Table {
    Table::form(columns.to_vec(), lines.collect())
}

fn verdict_headings() -> [Heading; 4] {
    Verdict::ALL.map(|verdict| Heading::new(verdict.word(), verdict.label()))
}

fn shown(table: Table) -> Entry {
    Entry::Value(Row::stated("", Datum::Table(Box::new(table))))
}

fn text(text: &str) -> Datum {
    Datum::Text(text.into())
}

fn counts<'a>(answers: impl Iterator<Item = &'a Answer> + Clone) -> [Datum; 4] {
    Verdict::ALL.map(|verdict| {
        Datum::Number(Quantity::number(
            answers
                .clone()
                .filter(|answer| answer.mark.verdict == verdict)
                .count() as f64,
        ))
    })
}

/// Tables with a line for each variant, for marking by eye. A traverse is easier to compare as a form.
pub fn all_answers(variants: &[Variant]) -> Vec<Entry> {
    let rows = variants
        .iter()
        .take(1)
        .flat_map(|first| &first.questions)
        .filter(|question| !question.is_cell);
    let names: Vec<&str> = rows.map(|question| question.name.as_str()).collect();
    let part = |names: &[&str]| {
        let line = |(number, variant): (u32, &Variant)| {
            let answer = |name: &&str| {
                let question = variant
                    .questions
                    .iter()
                    .find(|question| question.name == *name);
                question.map_or(Datum::Blank, |question| question.key.value().datum())
            };
            std::iter::once(Datum::Number(Quantity::number(number.into())))
                .chain(names.iter().map(answer))
                .collect()
        };
        let variant = message!("form-variant").text(variants[0].sheet.language);
        let columns: Vec<Heading> = [&[variant.as_str()], names]
            .concat()
            .into_iter()
            .map(Heading::symbol)
            .collect();
        shown(Table {
            is_form: false,
            ..table(&columns, (1..).zip(variants).map(line))
        })
    };
    names
        .chunks(
            names
                .len()
                .div_ceil(names.len().div_ceil(ANSWERS_ACROSS).max(1))
                .max(1),
        )
        .map(part)
        .collect()
}

pub fn summary(students: &[Student], heading: &Sheet) -> Sheet {
    let words = verdict_headings();
    let student = |student: &Student| {
        let variant = student.variant.map_or(Datum::Blank, |number| {
            Datum::Number(Quantity::number(number as f64))
        });
        [text(&student.name), variant]
            .into_iter()
            .chain(counts(student.answers.iter()).map(|count| {
                if student.fault.is_some() {
                    Datum::Blank
                } else {
                    count
                }
            }))
            .collect()
    };
    let mut entries = vec![shown(table(
        &[
            &[
                Heading::new("student", message!("form-student")),
                Heading::new("variant", message!("form-variant")),
            ],
            &words[..],
        ]
        .concat(),
        students.iter().map(student),
    ))];
    let answers = || {
        students
            .iter()
            .flat_map(|student| student.answers.iter().map(move |answer| (student, answer)))
    };
    let wrong = || answers().filter(|(_, answer)| answer.mark.verdict == Verdict::Wrong);
    let mut missed: Vec<&str> = Vec::new();
    wrong().for_each(|(_, answer)| {
        missed.extend((!missed.contains(&answer.name.as_str())).then_some(answer.name.as_str()))
    });
    missed.sort_by_cached_key(|name| {
        std::cmp::Reverse(wrong().filter(|(_, answer)| answer.name == *name).count())
    });
    if !missed.is_empty() {
        let row = |name: &&str| {
            std::iter::once(text(name))
                .chain(counts(
                    answers()
                        .map(|(_, answer)| answer)
                        .filter(|answer| answer.name == *name),
                ))
                .collect()
        };
        let slip = |(student, answer): (&Student, &Answer)| {
            vec![
                text(&student.name),
                text(&answer.name),
                text(&answer.written),
                text(answer.mark.slip.as_deref().unwrap_or("")),
            ]
        };
        entries.extend([
            Entry::Section(message!("form-most-missed").text(heading.language)),
            shown(table(
                &[&[Heading::new("name", message!("form-name"))], &words[..]].concat(),
                missed.iter().take(10).map(row),
            )),
        ]);
        entries.extend([
            Entry::Section(message!("form-wrong-answers").text(heading.language)),
            shown(table(
                &[
                    Heading::new("student", message!("form-student")),
                    Heading::new("name", message!("form-name")),
                    Heading::new("answer", message!("form-answer")),
                    Heading::new("slip", message!("form-slip")),
                ],
                wrong().map(slip),
            )),
        ]);
    }
    Sheet {
        title: heading.title.clone(),
        language: heading.language,
        entries,
        ..Sheet::default()
    }
}

pub fn marked_sheet(student: &Student, heading: &Sheet) -> Sheet {
    let line = |answer: &Answer| {
        let verdict = format!(
            "{} {}",
            ["✓", "✓", "✗", "–"][answer.mark.verdict as usize],
            answer.mark.verdict.label().text(heading.language)
        );
        [
            &answer.name,
            &answer.written,
            &verdict,
            &answer.key.text(heading.notation),
            answer.mark.slip.as_deref().unwrap_or(""),
        ]
        .map(text)
        .into()
    };
    let variant = student.variant.map(|number| {
        format!(
            ". {}",
            message!("form-variant-numbered", number).text(heading.language)
        )
    });
    let totals = table(
        &verdict_headings(),
        std::iter::once(counts(student.answers.iter()).into()),
    );
    let follows = student
        .answers
        .iter()
        .any(|answer| answer.mark.verdict == Verdict::Follows)
        .then(|| Entry::Prose(message!("form-follows-explained").text(heading.language)));
    let entries = [
        Entry::Section(format!("{}{}", student.name, variant.unwrap_or_default())),
        shown(totals),
        shown(table(
            &[
                Heading::new("name", message!("form-name")),
                Heading::new("answer", message!("form-answer")),
                Heading::new("verdict", message!("form-mark")),
                Heading::new("result", message!("form-result")),
                Heading::new("slip", message!("form-slip")),
            ],
            student.answers.iter().map(line),
        )),
    ];
    let entries = entries
        .into_iter()
        .chain(follows)
        .chain(
            student
                .fault
                .clone()
                .map(|text| Entry::Warning(text.into())),
        )
        .collect();
    Sheet {
        title: heading.title.clone(),
        language: heading.language,
        entries,
        ..Sheet::default()
    }
}

pub fn csv(students: &[Student]) -> Vec<u8> {
    let line = |student: &Student, answer: &Answer| {
        [
            &student.name,
            &answer.name,
            answer.mark.verdict.word(),
            answer.mark.slip.as_deref().unwrap_or(""),
        ]
        .map(text)
        .into()
    };
    table_as_csv(&table(
        &["student", "row", "verdict", "slip"].map(Heading::symbol),
        students.iter().flat_map(|student| {
            student
                .answers
                .iter()
                .map(move |answer| line(student, answer))
        }),
    ))
}

pub fn json(students: &[Student]) -> Vec<u8> {
    let row = |answer: &Answer| json!({"name": answer.name, "verdict": answer.mark.verdict.word(), "slip": answer.mark.slip, "answer": answer.written, "key": answer.key.text(Default::default())});
    let student = |student: &Student| json!({"name": student.name, "variant": student.variant, "rows": student.answers.iter().map(row).collect::<Vec<_>>(), "error": student.fault});
    format!(
        "{:#}\n",
        json!({"students": students.iter().map(student).collect::<Vec<_>>()})
    )
    .into()
}

//! The marks of a class, as sheets and as data.

use serde_json::json;

use super::grade::{Answer, Student};
use crate::quantity::Quantity;
use crate::render::export::table_as_csv;
use crate::sheet::{Datum, Entry, Row, Sheet, Table};
use crate::teach::marking::Verdict;

fn table(columns: &[&str], lines: impl Iterator<Item = Vec<Datum>>) -> Table {
    Table {
        columns: columns.iter().map(ToString::to_string).collect(),
        lines: lines.collect(),
        is_form: true,
        ..Table::default()
    }
}

fn shown(table: Table) -> Entry {
    Entry::Value(Row::stated("", Datum::Table(Box::new(table))))
}

fn text(text: &str) -> Datum {
    Datum::Text(text.into())
}

fn counts<'a>(answers: impl Iterator<Item = &'a Answer> + Clone) -> [Datum; 4] {
    Verdict::ALL.map(|verdict| {
        Datum::Number(Quantity::number(answers.clone().filter(|answer| answer.mark.verdict == verdict).count() as f64))
    })
}

pub fn summary(students: &[Student], heading: &Sheet) -> Sheet {
    let words = Verdict::ALL.map(Verdict::word);
    let student = |student: &Student| {
        let variant = student.variant.map_or(Datum::Blank, |number| Datum::Number(Quantity::number(number as f64)));
        [text(&student.name), variant]
            .into_iter()
            .chain(
                counts(student.answers.iter()).map(|count| if student.fault.is_some() { Datum::Blank } else { count }),
            )
            .collect()
    };
    let mut entries = vec![shown(table(&[&["student", "variant"], &words[..]].concat(), students.iter().map(student)))];
    let answers = || students.iter().flat_map(|student| student.answers.iter().map(move |answer| (student, answer)));
    let wrong = || answers().filter(|(_, answer)| answer.mark.verdict == Verdict::Wrong);
    let mut missed: Vec<&str> = Vec::new();
    wrong().for_each(|(_, answer)| {
        missed.extend((!missed.contains(&answer.name.as_str())).then_some(answer.name.as_str()))
    });
    missed.sort_by_cached_key(|name| std::cmp::Reverse(wrong().filter(|(_, answer)| answer.name == *name).count()));
    if !missed.is_empty() {
        let row = |name: &&str| {
            std::iter::once(text(name))
                .chain(counts(answers().map(|(_, answer)| answer).filter(|answer| answer.name == *name)))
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
            Entry::Section("The rows most often missed".into()),
            shown(table(&[&["name"], &words[..]].concat(), missed.iter().take(10).map(row))),
        ]);
        entries.extend([
            Entry::Section("The wrong answers".into()),
            shown(table(&["student", "name", "answer", "slip"], wrong().map(slip))),
        ]);
    }
    Sheet { title: heading.title.clone(), language: heading.language, entries, ..Sheet::default() }
}

pub fn marked_sheet(student: &Student, heading: &Sheet) -> Sheet {
    let line = |answer: &Answer| {
        let verdict = format!(
            "{} {}",
            ["✓", "✓", "✗", "–"][answer.mark.verdict as usize],
            heading.language.word(answer.mark.verdict.word())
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
    let entries = [
        Entry::Section(student.name.clone()),
        shown(table(&["name", "answer", "verdict", "result", "slip"], student.answers.iter().map(line))),
    ];
    let entries = entries.into_iter().chain(student.fault.clone().map(Entry::Warning)).collect();
    Sheet { title: heading.title.clone(), language: heading.language, entries, ..Sheet::default() }
}

pub fn csv(students: &[Student]) -> Vec<u8> {
    let line = |student: &Student, answer: &Answer| {
        [&student.name, &answer.name, answer.mark.verdict.word(), answer.mark.slip.as_deref().unwrap_or("")]
            .map(text)
            .into()
    };
    table_as_csv(&table(
        &["student", "row", "verdict", "slip"],
        students.iter().flat_map(|student| student.answers.iter().map(move |answer| line(student, answer))),
    ))
}

pub fn json(students: &[Student]) -> Vec<u8> {
    let row = |answer: &Answer| json!({"name": answer.name, "verdict": answer.mark.verdict.word(), "slip": answer.mark.slip, "answer": answer.written, "key": answer.key.text(Default::default())});
    let student = |student: &Student| json!({"name": student.name, "variant": student.variant, "rows": student.answers.iter().map(row).collect::<Vec<_>>(), "error": student.fault});
    format!("{:#}\n", json!({"students": students.iter().map(student).collect::<Vec<_>>()})).into()
}

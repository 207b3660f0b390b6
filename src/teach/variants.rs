//! The variants of an exercise. A seed and a number give the same givens on every machine and in every release.

use super::marking::{Question, Work};
use super::{Lesson, Outcome};
use crate::diagnostic::{Code, Problem};
use crate::eval::Supply;
use crate::message::message;
use crate::quantity::{Notation, frozen};
use crate::sheet::{Row, Sheet};
use crate::syntax::names::Name;
use crate::value::Value;

const MOST_ATTEMPTS: u64 = 500;

/// The finaliser of SplitMix64.
fn mix(number: u64) -> u64 {
    let mixed = number.wrapping_add(0x9e37_79b9_7f4a_7c15);
    let mixed = (mixed ^ (mixed >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
    mixed ^ (mixed >> 31)
}

fn hash(start: u64, text: &str) -> u64 {
    text.bytes()
        .fold(start, |hash, byte| mix(hash ^ u64::from(byte)))
}

pub struct Variant {
    pub lesson: Lesson,
    pub sheet: Sheet,
    pub questions: Vec<Question>,
    givens: Vec<(Name, Value)>,
}

impl Variant {
    pub fn of(lesson: Lesson) -> Outcome<Self> {
        let Work {
            sheet,
            questions,
            givens,
        } = Work::of(&lesson)?;
        Ok(Self {
            lesson,
            sheet,
            questions,
            givens,
        })
    }

    /// A draw that fails a control or meets an error is made again. Each given has its own lot, so that adding
    /// a given does not change the others.
    pub fn draw(lesson: &Lesson, seed: u64, number: u64) -> Outcome<Self> {
        let givens = lesson.prepare()?.givens().to_vec();
        let mut last = Vec::new();
        for attempt in 0..MOST_ATTEMPTS {
            let start = mix(mix(mix(seed) ^ number) ^ attempt);
            match Self::of(
                lesson.with_supplies(
                    givens
                        .iter()
                        .map(|given| Supply::Drawn(hash(start, given)))
                        .collect(),
                ),
            ) {
                Ok(variant) if variant.sheet.tally().failed == 0 => return Ok(variant),
                Ok(_) => last.clear(),
                Err(diagnostics) => last = diagnostics,
            }
        }
        let problem = Problem::new(
            Code::Domain,
            message!(
                "teach-none-draws-variant-passes",
                most_attempts = MOST_ATTEMPTS,
                number
            ),
        );
        last.push(
            problem
                .help(message!("teach-narrow-vary-ranges-control"))
                .into(),
        );
        Err(last)
    }

    /// Tells the seed, and changes when the sheet's givens or answers do.
    pub fn code(&self, seed: u64) -> String {
        let rows = self
            .sheet
            .rows()
            .into_iter()
            .map(|(row, _)| row)
            .filter(|row| row.given);
        let givens =
            rows.map(
                |row| match self.givens.iter().find(|(name, _)| **name == *row.name) {
                    Some((_, value)) => as_written(row).unwrap_or_else(|| spelled(value, false)),
                    None => row.text(Notation::Modern),
                },
            );
        let answers = self
            .questions
            .iter()
            .map(|question| format!("{}={:.5e}", question.name, question.key.amount()));
        format!(
            "s{seed}x{:06x}",
            givens
                .chain(answers)
                .fold(0, |code, text| hash(code, &text))
                >> 40
        )
    }
}

/// The digits of a given that is written out in the sheet.
fn as_written(row: &Row) -> Option<String> {
    row.as_written().map(|written| written.to_string())
}

/// A value as a code hashes it. Stored exercises rest on this spelling, so it does not follow the look of a form.
fn spelled(value: &Value, is_item: bool) -> String {
    let joined = |items: Vec<String>| items.join(", ");
    match (value, value.nominal()) {
        (Value::Uncertain(_), Value::Number(number)) => frozen::with_error(*number, value.error()),
        (Value::Number(number), _) => frozen::text(*number),
        (Value::List(list), _) => format!(
            "[{}]",
            joined(list.items.iter().map(|item| spelled(item, true)).collect())
        ),
        (Value::Record(record), _) => {
            let fields = record.keys.iter().zip(&record.values);
            format!(
                "{{{}}}",
                joined(
                    fields
                        .map(|(name, field)| format!("{name}: {}", spelled(field, true)))
                        .collect()
                )
            )
        }
        _ if is_item => value.datum().quoted(Notation::Modern),
        _ => value.datum().text(Notation::Modern),
    }
}

/// The seed in a code.
pub fn seed_of(code: &str) -> Option<u64> {
    code.strip_prefix('s')?.split_once('x')?.0.parse().ok()
}

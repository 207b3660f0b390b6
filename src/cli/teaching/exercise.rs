//! `geosheet exercise`: blank forms, the key, and a table for the answers.

use std::path::PathBuf;

use clap::Args;

use super::{alone, open_lesson, reports, write_folder};
use crate::cli::output::{Format, as_document};
use crate::cli::{Status, terminal};
use crate::diagnostic::{Code, Problem, count};
use crate::message::message;
use crate::quantity::Notation;
use crate::render::records::{Cell, Encoder, Syntax};
use crate::sheet::{Entry, Sheet};
use crate::syntax::{self, Token};
use crate::teach::variants::Variant;
use crate::teach::{Outcome, blank};

pub const USUAL_SEED: u64 = 1;

#[derive(Args)]
pub struct Exercise {
    /// The sheet, whose givens have `vary` ranges
    file: PathBuf,
    /// How many different forms to make
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u64).range(1..=2_000))]
    variants: u64,
    /// Another seed gives other variants
    #[arg(long, value_name = "K", default_value_t = USUAL_SEED)]
    seed: u64,
    /// The folder to write to
    #[arg(short, long, value_name = "DIR")]
    output: PathBuf,
    /// The format of the forms and the key: html, latex, markdown or text
    #[arg(long, default_value = "html", hide_possible_values = true)]
    format: Format,
    /// Replace files that are there already
    #[arg(long)]
    force: bool,
}

/// Whether anything is typed in beside the variant and its code.
fn holds_answers(table: &std::path::Path) -> bool {
    let is_filled = |line: &str| {
        line.split([',', ';', '\t'])
            .filter(|cell| cell.contains(char::is_alphanumeric))
            .count()
            > 2
    };
    std::fs::read(table).is_ok_and(|bytes| {
        String::from_utf8_lossy(&bytes)
            .split(['\n', '\r'])
            .skip(1)
            .any(is_filled)
    })
}

fn warn_of_missing_formats(variant: &Variant) {
    let mut unformatted = variant
        .questions
        .iter()
        .filter(|question| question.key.lacks_format());
    if let Some(first) = unformatted.next() {
        let others: String = unformatted
            .take(8)
            .map(|question| format!(", `{}`", question.name))
            .collect();
        let message = format!(
            "Answers will be marked to the last of all their digits in `{}`{others}",
            first.name
        );
        let help = "Give each row a format, such as -> m(2) or -> dms(0), or hide it with `let`.";
        terminal::report(&Problem::new(Code::Doubtful, message).help(help).into());
    }
}

impl Exercise {
    pub fn perform(&self) -> Outcome<Status> {
        let lesson = open_lesson(&self.file, &[])?;
        if !syntax::tokens(&lesson.source)
            .0
            .iter()
            .any(|(token, _)| *token == Token::Keyword("vary"))
        {
            return Err(alone(
                Problem::new(Code::Setting, message!("cli-no-given-sheet-range"))
                    .help(message!("cli-write-given-vary-step")),
            ));
        }
        // A fault that has nothing to do with the draw is reported as what it is.
        Variant::of(lesson.clone())?;
        let answers = self.output.join("answers.csv");
        if holds_answers(&answers) {
            let message = format!(
                "`{}` holds answers, so nothing is written",
                answers.display()
            );
            return Err(alone(
                Problem::new(Code::File, message).help(message!("cli-move-file-choose-another")),
            ));
        }
        let variants = (1..=self.variants)
            .map(|number| Variant::draw(&lesson, self.seed, number))
            .collect::<Outcome<Vec<_>>>()?;
        let (mut files, mut key) = (
            Vec::new(),
            Sheet {
                entries: Vec::new(),
                ..variants[0].sheet.clone()
            },
        );
        key.entries.extend(reports::all_answers(&variants));
        for (number, variant) in (1..).zip(&variants) {
            let (mut form, language) = (blank::form(&variant.lesson)?, variant.sheet.language);
            form.entries.insert(
                0,
                Entry::Prose(
                    message!("form-variant-to-sign", number, blank = "_".repeat(32)).text(language),
                ),
            );
            let (bytes, ending) = as_document(&form, self.format).map_err(alone)?;
            files.push((format!("variant-{number:02}.{ending}"), bytes));
            key.entries.push(Entry::Section(
                message!("form-variant-key", number).text(language),
            ));
            let is_kept = |entry: &&Entry| {
                !matches!(entry, Entry::Section(_) | Entry::Prose(_))
                    && !matches!(entry, Entry::Control(control) if control.known_answer)
            };
            key.entries
                .extend(variant.sheet.entries.iter().filter(is_kept).cloned());
        }
        let (bytes, ending) = as_document(&key, self.format).map_err(alone)?;
        files.extend([
            (format!("key.{ending}"), bytes),
            ("key.csv".into(), self.table(&variants, true)),
            ("answers.csv".into(), self.table(&variants, false)),
        ]);
        write_folder(&self.output, &files, self.force, &[&self.file])?;
        let (folder, forms) = (self.output.display(), count(variants.len(), "form"));
        warn_of_missing_formats(&variants[0]);
        let said = format!(
            "`{folder}` has {forms}, the key, and answers.csv to collect the answers in. Then:\n  geosheet grade {} {}\n",
            self.file.display(),
            answers.display()
        );
        terminal::print(said.as_bytes())
            .map(|()| Status::Done)
            .map_err(alone)
    }

    /// A line per variant, with a column per question.
    fn table(&self, variants: &[Variant], is_key: bool) -> Vec<u8> {
        let mut names: Vec<&str> = Vec::new();
        for question in variants.iter().flat_map(|variant| &variant.questions) {
            names.extend(
                (!names.contains(&question.name.as_str())).then_some(question.name.as_str()),
            );
        }
        let line = |(number, variant): (u64, &Variant)| {
            let answer = |name: &&str| {
                variant
                    .questions
                    .iter()
                    .find(|question| is_key && question.name == *name)
                    .map(|question| question.key.text(Notation::Modern))
            };
            let front = [
                if is_key {
                    format!("key {number}")
                } else {
                    String::new()
                },
                number.to_string(),
                variant.code(self.seed),
            ];
            front
                .into_iter()
                .chain(names.iter().map(|name| answer(name).unwrap_or_default()))
                .map(|text| Cell::Text(text.into()))
                .collect()
        };
        let headings = ["student", "variant", "code"]
            .iter()
            .chain(&names)
            .map(ToString::to_string)
            .collect();
        // The mark makes a spreadsheet read the Greek letters rightly.
        [
            "\u{feff}".as_bytes(),
            &Encoder {
                syntax: Syntax::Csv,
                headings,
            }
            .whole((1..).zip(variants).map(line)),
        ]
        .concat()
    }
}

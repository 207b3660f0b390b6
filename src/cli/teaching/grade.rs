//! `geosheet grade`: marks a table of answers.

use std::path::PathBuf;

use clap::Args;

use super::exercise::USUAL_SEED;
use super::{alone, open_lesson, reports, write_folder};
use crate::bulk::bare_numbers::Doubt;
use crate::bulk::plan::columns_for;
use crate::cli::data_options::DataOptions;
use crate::cli::output::{Format, as_document};
use crate::cli::{Status, terminal};
use crate::data::table::{Layout, TableFile, unguarded};
use crate::diagnostic::{Code, Problem, excerpt};
use crate::eval::Supply;
use crate::host::Disk;
use crate::message::message;
use crate::quantity::{Quantity, value_text};
use crate::syntax::names::canonical;
use crate::teach::marking::{Mark, Marker, Tolerances, Verdict};
use crate::teach::scalar::Scalar;
use crate::teach::variants::{Variant, seed_of};
use crate::teach::{Lesson, Outcome};
use crate::value::Value;

#[derive(Args)]
pub struct Grade {
    /// The sheet
    file: PathBuf,
    /// CSV or xlsx, with the columns `student`, `variant` or the givens, and one for each row
    answers: PathBuf,
    /// The seed of the exercise, if the table has no `code` column
    #[arg(long, value_name = "K")]
    seed: Option<u64>,
    /// What to allow, for every row of its dimension (0.1″) or for one row ("S=5 mm"); one unit of the last digit unless given
    #[arg(long, value_name = "[ROW=]SIZE", value_parser = tolerance)]
    tolerance: Vec<(Option<String>, Quantity)>,
    /// text, csv or json, for standard output
    #[arg(long, default_value = "text", hide_possible_values = true)]
    format: Format,
    /// A folder for the summary, each student's marked sheet, and the marks as CSV and JSON
    #[arg(short, long, value_name = "DIR")]
    output: Option<PathBuf>,
    /// Replace files that are there already, and mark even if hardly an answer is right
    #[arg(long)]
    force: bool,
    #[command(flatten)]
    data: DataOptions,
}

fn tolerance(text: &str) -> Result<(Option<String>, Quantity), String> {
    let (name, size) = text.split_once('=').map_or((None, text), |(name, size)| {
        (Some(canonical(name.trim()).to_string()), size)
    });
    Some(
        value_text::read(size, None)
            .map_err(|reason| reason.english())?
            .quantity,
    )
    .filter(|size| size.value >= 0.0)
    .map(|size| (name, size))
    .ok_or("it cannot be negative".into())
}

/// A spreadsheet may have saved it as `1.0` or `1,00`.
fn variant_number(cell: &str) -> Option<u64> {
    let (whole, fraction) = cell.split_once(['.', ',']).unwrap_or((cell, ""));
    whole
        .parse()
        .ok()
        .filter(|number| *number > 0 && fraction.bytes().all(|digit| digit == b'0'))
}

pub struct Answer {
    pub name: String,
    pub written: String,
    pub key: Scalar,
    pub mark: Mark,
}

pub struct Student {
    pub name: String,
    pub variant: Option<u64>,
    pub answers: Vec<Answer>,
    /// Why the line could not be marked.
    pub fault: Option<String>,
}

struct Class<'a> {
    grade: &'a Grade,
    lesson: Lesson,
    layout: Layout,
    /// For each given, its column and its value in the sheet.
    givens: Vec<(Option<usize>, Option<Value>)>,
    used: Vec<bool>,
    /// Those about the columns of givens that no cell has borne out yet.
    doubts: Vec<Doubt>,
}

impl Class<'_> {
    fn column(&self, names: &[&str]) -> Option<usize> {
        self.layout
            .columns
            .iter()
            .position(|column| names.contains(&&*column.name.to_lowercase()))
    }

    fn cell<'c>(&mut self, cells: &'c [String], names: &[&str]) -> Option<&'c str> {
        let at = self.column(names)?;
        self.used[at] = true;
        Some(cells[at].as_str()).filter(|cell| !cell.is_empty())
    }

    /// The inner error is about this line alone; the outer one stops the marking.
    fn variant(
        &mut self,
        cells: &[String],
        number: Option<u64>,
    ) -> Outcome<Result<Variant, String>> {
        let (code, mut supplies) = (self.cell(cells, &["code"]), Vec::new());
        for (column, written) in &self.givens {
            let Some((column, cell)) = column
                .map(|at| (&self.layout.columns[at], &cells[at]))
                .filter(|(_, cell)| !cell.is_empty())
            else {
                supplies.push(Supply::Own);
                continue;
            };
            let reader = &self.layout.reader;
            supplies.push(
                match written.as_ref().and_then(Value::magnitude).map(|own| {
                    reader
                        .meaning_for(column, own.dim)
                        .and_then(|bare| reader.quantity(cell, own.dim, bare))
                }) {
                    Some(Ok(reading)) => Supply::Value(Value::Number(reading.quantity)),
                    Some(Err(reason)) => {
                        return Ok(Err(format!(
                            "the given `{}` cannot be read: {}",
                            column.name,
                            reason.english()
                        )));
                    }
                    None => Supply::Text(cell.clone()),
                },
            );
        }
        let Some(number) = number else {
            let has_givens = supplies.iter().any(|supply| !matches!(supply, Supply::Own));
            if !has_givens && self.column(VARIANT).is_some() {
                return Ok(Err("its variant is not a whole number".into()));
            }
            return Ok(
                Variant::of(self.lesson.with_supplies(supplies)).map_err(|diagnostics| {
                    format!("the sheet fails with its givens: {}", diagnostics[0])
                }),
            );
        };
        let seed = self
            .grade
            .seed
            .or(code.and_then(seed_of))
            .unwrap_or(USUAL_SEED);
        let variant = Variant::draw(&self.lesson, seed, number)?;
        let drawn: Vec<_> = variant
            .sheet
            .rows()
            .into_iter()
            .filter(|(row, _)| row.given)
            .map(|(row, _)| Scalar::of(&row.value))
            .collect();
        let differs = |(supply, drawn): (&Supply, Option<Scalar>)| matches!((supply, drawn), (Supply::Value(value), Some(drawn)) if Scalar::of(&value.datum()).is_some_and(|own| own.above(drawn).abs() > drawn.last_digit() / 2.0));
        let is_other = code.is_some_and(|code| code != variant.code(seed))
            || supplies.iter().zip(drawn).any(differs);
        Ok(if is_other {
            Err(OTHER_EXERCISE.into())
        } else {
            Ok(variant)
        })
    }

    fn mark(
        &mut self,
        line: u64,
        cells: &[String],
        fault: Option<String>,
    ) -> Outcome<Option<Student>> {
        self.doubts.retain(|doubt| {
            let warning = doubt.warning(&cells[doubt.column], &self.layout.reader);
            warning
                .map(|warning| terminal::report(&warning.into()))
                .is_none()
        });
        let name = self
            .cell(cells, STUDENT)
            .map(|name| unguarded(name).to_owned());
        let number = self.cell(cells, VARIANT).and_then(variant_number);
        let mut student = Student {
            name: name.clone().unwrap_or(format!("line {line}")),
            variant: number,
            answers: Vec::new(),
            fault,
        };
        let variant = match self.variant(cells, number)? {
            Ok(variant) if student.fault.is_none() => variant,
            other => {
                return Ok(Some(Student {
                    fault: student.fault.clone().or(other.err()),
                    ..student
                }));
            }
        };
        let columns = columns_for(
            &variant
                .questions
                .iter()
                .map(|question| canonical(&question.name))
                .collect::<Vec<_>>(),
            &self.layout.columns,
        );
        let written = |at: usize| {
            columns[at]
                .map(|column| cells[column].as_str())
                .filter(|cell| !matches!(*cell, "" | "-" | "—" | "–"))
        };
        let read = |at: usize| {
            Some(variant.questions[at].key.read(
                written(at)?,
                self.layout.columns[columns[at]?].meaning,
                &self.layout.reader,
            ))
        };
        let readings: Vec<Option<Result<Scalar, String>>> = (0..columns.len()).map(read).collect();
        columns
            .iter()
            .flatten()
            .for_each(|column| self.used[*column] = true);
        let figures: Vec<Option<Scalar>> = readings
            .iter()
            .map(|reading| reading.clone()?.ok())
            .collect();
        let marks =
            Marker::new(&variant, &Tolerances(self.grade.tolerance.clone()))?.mark(&figures);
        for (at, (question, mark)) in variant
            .questions
            .iter()
            .zip(marks)
            .enumerate()
            .filter(|(at, _)| columns[*at].is_some())
        {
            let mark = if let Some(Err(reason)) = &readings[at] {
                Mark {
                    verdict: Verdict::Wrong,
                    slip: Some(format!("The answer cannot be read: {reason}.")),
                }
            } else {
                mark
            };
            student.answers.push(Answer {
                name: question.name.clone(),
                written: excerpt(unguarded(written(at).unwrap_or(""))),
                key: question.key,
                mark,
            });
        }
        // A variant that was given to nobody.
        Ok((name.is_some() || readings.iter().any(Option::is_some)).then_some(student))
    }
}

const STUDENT: &[&str] = &["student", "name", "студент", "фамилия", "прізвище"];
const VARIANT: &[&str] = &["variant", "вариант", "варіант"];
const OTHER_EXERCISE: &str = "its code or givens are not those of its variant";

impl Grade {
    pub fn perform(&self) -> Outcome<Status> {
        let lesson = open_lesson(&self.file, &[])?;
        let (mut prepared, mut options) = (lesson.prepare()?, self.data.options());
        prepared
            .solve()
            .map_err(|problem| vec![prepared.diagnostic(problem)])?;
        options.has_no_thousands = true;
        let mut file = TableFile::open(&Disk, &self.answers, &options).map_err(alone)?;
        let names = [prepared.givens(), prepared.rows()].concat();
        let givens: Vec<_> = columns_for(&names, &file.layout.columns)
            .into_iter()
            .take(prepared.givens().len())
            .enumerate()
            .map(|(at, column)| (column, prepared.written(at).cloned()))
            .collect();
        let used = (0..file.layout.columns.len())
            .map(|at| givens.iter().any(|(column, _)| *column == Some(at)))
            .collect();
        let (layout, bound) = (
            &file.layout,
            givens.iter().filter_map(|(at, own)| at.zip(own.as_ref())),
        );
        let doubts = bound
            .flat_map(|(at, own)| Doubt::about_values(at, &layout.columns[at], own, &layout.reader))
            .collect();
        let (mut class, mut students) = (
            Class {
                grade: self,
                lesson,
                layout: file.layout.clone(),
                givens,
                used,
                doubts,
            },
            Vec::new(),
        );
        while let Some(batch) = file.next_batch().map_err(alone)? {
            for (line, text) in batch.lines() {
                let mut cells = Vec::new();
                let split = class.layout.cells(text, &mut cells);
                if split != Ok(false) {
                    students.extend(class.mark(
                        line,
                        &cells.iter().map(ToString::to_string).collect::<Vec<_>>(),
                        split.err().map(|fault| fault.english()),
                    )?);
                }
            }
        }
        self.check_exercise(&students)?;
        file.warnings()
            .into_iter()
            .for_each(|doubt| terminal::report(&Problem::new(Code::Doubtful, doubt).into()));
        for (column, _) in class
            .layout
            .columns
            .iter()
            .zip(&class.used)
            .filter(|(_, is_used)| !**is_used)
        {
            terminal::report(
                &Problem::new(
                    Code::Doubtful,
                    message!("cli-column-no-row-sheet", name = excerpt(&column.name)),
                )
                .into(),
            );
        }
        let mut names = std::collections::HashSet::new();
        for twin in students
            .iter()
            .filter(|student| !names.insert(&student.name))
        {
            let message = format!(
                "{} has more than one line, and each is marked",
                excerpt(&twin.name)
            );
            terminal::report(&Problem::new(Code::Doubtful, message).into());
        }
        self.deliver(&students, &prepared.take_sheet())
    }

    /// Notices a changed sheet or a wrong seed, which would fail everyone.
    fn check_exercise(&self, students: &[Student]) -> Outcome<()> {
        let answers = || students.iter().flat_map(|student| &student.answers);
        let count = |verdict| {
            answers()
                .filter(|answer| answer.mark.verdict == verdict)
                .count()
        };
        let others = students
            .iter()
            .filter(|student| student.fault.as_deref() == Some(OTHER_EXERCISE))
            .count();
        let has_failed = |student: &&Student| {
            student.variant.is_some()
                && student
                    .answers
                    .iter()
                    .find(|answer| answer.mark.verdict != Verdict::Blank)
                    .is_some_and(|first| {
                        first.mark.verdict == Verdict::Wrong && first.mark.slip.is_none()
                    })
        };
        let is_hopeless = students.iter().filter(has_failed).count() > 1
            && count(Verdict::Right) * 10 <= count(Verdict::Wrong)
            && !self.force;
        let message = match () {
            () if others * 2 > students.len() => {
                "These answers belong to another exercise: the sheet has changed since it was set, or the seed is wrong"
            }
            () if is_hopeless => {
                "Hardly an answer is right, so the seed is probably wrong or the sheet has changed"
            }
            () if answers().next().is_none()
                && students.iter().all(|student| student.fault.is_none()) =>
            {
                "The table has no answers under the names of the sheet's rows"
            }
            () => return Ok(()),
        };
        Err(alone(
            Problem::new(Code::Data, message).help(message!("cli-use-sheet-seed-exercise")),
        ))
    }

    fn deliver(&self, students: &[Student], heading: &crate::sheet::Sheet) -> Outcome<Status> {
        let (summary, csv, json) = (
            reports::summary(students, heading),
            reports::csv(students),
            reports::json(students),
        );
        if let Some(folder) = &self.output {
            let page = |sheet: &crate::sheet::Sheet| {
                as_document(sheet, Format::Html)
                    .map(|(bytes, _)| bytes)
                    .map_err(alone)
            };
            let mut files = vec![
                ("summary.html".into(), page(&summary)?),
                ("marks.csv".into(), csv.clone()),
                ("marks.json".into(), json.clone()),
            ];
            for (number, student) in (1..).zip(students) {
                let name: String = student
                    .name
                    .chars()
                    .map(|c| if c.is_alphanumeric() { c } else { '_' })
                    .take(40)
                    .collect();
                files.push((
                    format!("{number:02}-{name}.html"),
                    page(&reports::marked_sheet(student, heading))?,
                ));
            }
            write_folder(folder, &files, self.force, &[&self.file, &self.answers])?;
        }
        let printed = match self.format {
            Format::Csv => csv,
            Format::Json => json,
            Format::Text => crate::render::text::render(&summary, terminal::page()).into(),
            other => as_document(&summary, other).map_err(alone)?.0,
        };
        let print = if self.format == Format::Text {
            terminal::print_painted
        } else {
            terminal::print
        };
        print(&printed).map_err(alone)?;
        for (student, fault) in students
            .iter()
            .filter_map(|student| Some((student, student.fault.as_ref()?)))
        {
            terminal::report(
                &Problem::new(
                    Code::Data,
                    message!("cli-not-marked", name = excerpt(&student.name), fault),
                )
                .into(),
            );
        }
        Ok(if students.iter().any(|student| student.fault.is_some()) {
            Status::Error
        } else {
            Status::Done
        })
    }
}

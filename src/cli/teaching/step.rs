//! `geosheet step`: goes through a sheet row by row, and asks for each result.

use std::io::BufRead;
use std::ops::ControlFlow;
use std::path::PathBuf;

use clap::Args;

use super::{alone, open_lesson};
use crate::cli::run::setting;
use crate::cli::{Status, terminal};
use crate::data::table::Reader;
use crate::prose::{printable, wrap};
use crate::quantity::{Format, Notation, Quantity, Style, write};
use crate::render::text::{self, Layout, Page, Paint};
use crate::render::{formula, parts, words};
use crate::sheet::{Datum, Entry, LogColumn, Row, Sheet};
use crate::teach::marking::{Marker, Question, Tolerances, Verdict};
use crate::teach::scalar::Scalar;
use crate::teach::slips::{Suspect, sentence};
use crate::teach::variants::Variant;
use crate::teach::{Lesson, Outcome, blank};

#[derive(Args)]
pub struct Step {
    /// The sheet
    file: PathBuf,
    /// Ask nothing, and show each result on Enter
    #[arg(long)]
    demo: bool,
    /// Replace a given
    #[arg(long = "set", value_name = "NAME=VALUE", value_parser = setting)]
    settings: Vec<(String, String)>,
}

/// Judges an answer: right, or wrong with the slip if one is found.
type Judge<'a> = dyn FnMut(Scalar) -> Result<(), Option<String>> + 'a;

struct Tutor<'a> {
    is_demo: bool,
    sheet: &'a Sheet,
    lesson: &'a Lesson,
    page: Page,
    asked: usize,
    right_at_once: usize,
}

impl Step {
    pub fn perform(&self) -> Outcome<Status> {
        let variant = Variant::of(open_lesson(&self.file, &self.settings)?)?;
        let mut marker = Marker::new(&variant, &Tolerances::default())?;
        let sheet = &variant.sheet;
        let mut tutor = Tutor {
            is_demo: self.demo,
            sheet,
            lesson: &variant.lesson,
            page: terminal::page(),
            asked: 0,
            right_at_once: 0,
        };
        tutor.print(&text::render(
            &Sheet {
                entries: Vec::new(),
                ..sheet.clone()
            },
            tutor.page,
        ));
        tutor.say(
            if self.demo {
                "Enter shows each result, and q leaves."
            } else {
                "Type each result. Or: h for a hint, a for the answer, s to skip, q to leave."
            },
            Paint::Faint,
        );
        let (mut depth, mut cells) = (
            0usize,
            variant.questions.iter().filter(|question| question.is_cell),
        );
        let finished = sheet.entries.iter().try_for_each(|entry| {
            depth = depth + usize::from(matches!(entry, Entry::Enter { .. }))
                - usize::from(matches!(entry, Entry::Leave));
            match entry {
                Entry::Row(row)
                    if !row.given && !row.working.is_stated() && !row.working.is_blank() =>
                {
                    tutor.row(row, (depth == 0).then_some((&variant, &mut marker)))
                }
                Entry::Value(form) if is_form(form) => {
                    let mut cells = cells.by_ref().peekable();
                    cells
                        .peek()
                        .into_iter()
                        .for_each(|_| tutor.show_blank_forms());
                    for Question { name, key, .. } in cells {
                        tutor.ask(name, *key, &mut |answer| {
                            by_figure(*key, key.last_digit(), answer)
                        })?;
                    }
                    tutor.show(entry);
                    ControlFlow::Continue(())
                }
                Entry::Rounds(_) | Entry::Value(_) => {
                    tutor.read("Enter to go on ")?;
                    tutor.show(entry);
                    ControlFlow::Continue(())
                }
                _ => {
                    tutor.show(entry);
                    ControlFlow::Continue(())
                }
            }
        });
        if let Some((_, verdict)) = words::verdict(sheet).filter(|_| finished.is_continue()) {
            tutor.say(&format!("\n{verdict}"), Paint::Plain);
        }
        let score = if self.demo {
            String::new()
        } else {
            format!(
                "\n{} of {} right at the first try.\n",
                tutor.right_at_once, tutor.asked
            )
        };
        terminal::print(score.as_bytes()).map_err(alone)?;
        Ok(if finished.is_continue() && sheet.tally().failed > 0 {
            Status::ControlFailed
        } else {
            Status::Done
        })
    }
}

fn is_form(row: &Row) -> bool {
    matches!(&row.value, Datum::Table(table) if !table.stated.is_empty())
}

fn figures(name: &str, value: &Datum) -> Vec<(String, Scalar)> {
    match value {
        Datum::Record(fields) => fields
            .iter()
            .flat_map(|(field, inner)| figures(&format!("{name}.{field}"), inner))
            .collect(),
        Datum::List(items) if items.len() <= 12 => (1..)
            .zip(items)
            .flat_map(|(at, item)| figures(&format!("{name}[{at}]"), item))
            .collect(),
        other => Scalar::of(other)
            .map(|figure| (name.to_owned(), figure))
            .into_iter()
            .collect(),
    }
}

fn by_figure(own: Scalar, allowed: f64, answer: Scalar) -> Result<(), Option<String>> {
    if answer.above(own).abs() <= allowed * (1.0 + 1e-6) {
        Ok(())
    } else {
        let suspect = Suspect {
            answer,
            own,
            allowed,
        };
        Err(sentence(suspect.in_figure()).or_else(|| suspect.plain()))
    }
}

fn by_marker(
    marker: &mut Marker<'_>,
    count: usize,
    at: usize,
    answer: Scalar,
) -> Result<(), Option<String>> {
    let mark = marker
        .mark(
            &(0..count)
                .map(|other| (other == at).then_some(answer))
                .collect::<Vec<_>>(),
        )
        .swap_remove(at);
    if mark.verdict == Verdict::Right {
        Ok(())
    } else {
        Err(mark.slip)
    }
}

impl Tutor<'_> {
    fn print(&self, text: &str) {
        let _ = terminal::print_painted(text.as_bytes());
    }

    fn say(&self, text: &str, paint: Paint) {
        wrap(&printable(text), self.page.width)
            .iter()
            .for_each(|line| self.print(&format!("{}\n", paint.apply(line, self.page.colour))));
    }

    fn show(&self, entry: &Entry) {
        let alone = Sheet {
            entries: vec![entry.clone()],
            notation: self.sheet.notation,
            language: self.sheet.language,
            ..Sheet::default()
        };
        self.print(
            if matches!(entry, Entry::Section(_) | Entry::Enter { .. }) {
                "\n"
            } else {
                ""
            },
        );
        self.print(&text::render(
            &alone,
            Page {
                layout: Layout::Answers,
                ..self.page
            },
        ));
    }

    fn show_blank_forms(&self) {
        for entry in &self.sheet.entries {
            if let Entry::Value(form) = entry
                && is_form(form)
            {
                self.show(&Entry::Value(Row {
                    value: blank::emptied(&form.value),
                    ..form.clone()
                }));
            }
        }
    }

    fn read(&self, prompt: &str) -> ControlFlow<(), String> {
        self.print(&printable(prompt));
        let mut line = Vec::new();
        let count = std::io::stdin()
            .lock()
            .read_until(b'\n', &mut line)
            .unwrap_or(0);
        let line = String::from_utf8_lossy(&line).trim().to_owned();
        if !std::io::IsTerminal::is_terminal(&std::io::stdin()) {
            self.say(&line, Paint::Plain);
        }
        if count == 0 || matches!(&*line, "q" | "quit") {
            ControlFlow::Break(())
        } else {
            ControlFlow::Continue(line)
        }
    }

    fn ask(&mut self, name: &str, key: Scalar, judge: &mut Judge<'_>) -> ControlFlow<()> {
        let answer = format!("  {name} = {}", key.text(self.sheet.notation));
        self.asked += 1;
        for attempt in 0.. {
            let line = self.read(&format!("  {name} = ? "))?;
            match (&*line, key.read(&line, None, &Reader::for_typing())) {
                _ if self.is_demo => break,
                ("a" | "answer" | "s" | "skip" | "", _) => break,
                ("h" | "hint" | "?", _) => self.say(
                    &format!("  {}", hint(key, self.sheet.notation)),
                    Paint::Note,
                ),
                (_, Err(reason)) => {
                    self.say(&format!("  That cannot be read: {reason}."), Paint::Caution)
                }
                (_, Ok(figure)) => match judge(figure) {
                    Ok(()) => {
                        self.right_at_once += usize::from(attempt == 0);
                        self.say(&format!("  ✓ Right:{}", &answer[1..]), Paint::Good);
                        return ControlFlow::Continue(());
                    }
                    Err(slip) => self.say(
                        format!("  ✗ Wrong. {}", slip.unwrap_or_default()).trim_end(),
                        Paint::Bad,
                    ),
                },
            }
        }
        self.say(&answer, Paint::Strong);
        ControlFlow::Continue(())
    }

    fn row(&mut self, row: &Row, mut own: Option<(&Variant, &mut Marker<'_>)>) -> ControlFlow<()> {
        let asked = figures(&row.name, &row.value);
        if asked.is_empty() {
            self.show(&Entry::Row(row.clone()));
            return ControlFlow::Continue(());
        }
        let [written, substituted] = parts::working(row, self.sheet.notation);
        self.say(
            &format!(
                "\n{} = {}{}",
                row.name,
                written.unwrap_or_default(),
                row.note
                    .as_ref()
                    .map(|note| format!("   ({note})"))
                    .unwrap_or_default()
            ),
            Paint::Plain,
        );
        substituted
            .iter()
            .for_each(|values| self.say(&format!("  = {values}"), Paint::Faint));
        if let Some(column) = &row.column {
            self.column(row, column)?;
        }
        for (name, key) in asked {
            // The student works from the rounded values on the screen, so what those give is right too.
            let from_screen = self.worked_from_screen(row, &name[row.name.len()..]);
            let mut judge = |answer: Scalar| {
                let in_sheet = own.as_mut().and_then(|(variant, marker)| {
                    let at = variant.questions.iter().position(|question| {
                        question.name == name && question.key.amount() == key.amount()
                    })?;
                    Some(by_marker(marker, variant.questions.len(), at, answer))
                });
                let on_screen = || {
                    let (variant, at) = from_screen.as_ref()?;
                    let size = Quantity::new(key.last_digit(), key.value().magnitude()?.dim);
                    Some(by_marker(
                        &mut Marker::new(
                            variant,
                            &Tolerances(vec![(Some(variant.questions[*at].name.clone()), size)]),
                        )
                        .ok()?,
                        variant.questions.len(),
                        *at,
                        answer,
                    ))
                };
                in_sheet
                    .unwrap_or_else(|| by_figure(key, key.last_digit(), answer))
                    .or_else(|slip| {
                        on_screen()
                            .unwrap_or(Err(None))
                            .map_err(|other| slip.or(other))
                    })
            };
            self.ask(&name, key, &mut judge)?;
        }
        ControlFlow::Continue(())
    }

    /// The sheet with one more row: this one with its values put in. `part` is the way to a field of it.
    fn worked_from_screen(&self, row: &Row, part: &str) -> Option<(Variant, usize)> {
        const NAME: &str = "row_as_shown";
        let values = formula::substituted(&row.working, Notation::Modern)
            .filter(|_| !self.is_demo && row.column.is_none())?;
        let variant = Variant::of(
            self.lesson
                .with_source(format!("{}\n{NAME} = {values}\n", self.lesson.source)),
        )
        .ok()?;
        let at = variant
            .questions
            .iter()
            .position(|question| question.name == format!("{NAME}{part}"))?;
        Some((variant, at))
    }

    fn column(&mut self, row: &Row, column: &LogColumn) -> ControlFlow<()> {
        let lines = column.lines.iter().map(|line| {
            (
                formula::log_label(line, self.sheet.notation),
                line.logarithm,
            )
        });
        for (label, logarithm) in lines.chain([(format!("lg {}", row.name), column.sum)]) {
            if let Some(key) = logarithm.map(Scalar::Log) {
                self.ask(&label, key, &mut |answer| {
                    by_figure(key, key.last_digit(), answer)
                })?;
            }
        }
        ControlFlow::Continue(())
    }
}

/// The size of the answer, and how finely to give it.
fn hint(key: Scalar, notation: Notation) -> String {
    match key {
        Scalar::Log(logarithm) => format!(
            "It is about {}, and has {} places.",
            Scalar::Log(logarithm.shown_with(1)).text(notation),
            logarithm.places
        ),
        Scalar::Number(number) => {
            let step = if number.value == 0.0 {
                1.0
            } else if key.is_angle() && number.value.abs() > 3600.0 {
                36_000.0
            } else {
                let unit = if key.precision(notation).is_some() {
                    key.last_digit()
                } else {
                    1.0
                };
                unit * 10f64.powf((number.value.abs() / unit).log10().floor())
            };
            let style = if step == 36_000.0 && key.is_angle() {
                Style::Unit(crate::quantity::Unit::Degree)
            } else {
                write::style_of(number)
            };
            let spell = |value: f64, style| {
                notation.spell(write::text(
                    Quantity::new(value, number.dim).shown_as(Format::implied(style, None)),
                ))
            };
            let low = (number.value / step).floor() * step;
            format!(
                "It is between {} and {}.{}",
                spell(low, style),
                spell(low + step, style),
                key.precision(notation)
                    .map(|step| format!(" Work it to {step}."))
                    .unwrap_or_default()
            )
        }
    }
}

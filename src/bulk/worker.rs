//! Solves the sheet for each line of a batch.

use std::borrow::Cow;

use super::plan::{Input, Plan};
use crate::data::table::{Batch, Kind, is_plain_number, unguarded};
use crate::diagnostic::{Diagnostic, Problem, excerpt};
use crate::eval::{Prepared, Slot, Supply, split_error};
use crate::limits::REPORTED_ERRORS;
use crate::quantity::{Dim, Notation, Quantity, write};
use crate::render::records::{Cell, Encoder, Syntax, push_csv, push_csv_quantity};
use crate::render::{formula, map_datum};
use crate::sheet::{Control, Datum, Entry, Evidence};
use crate::value::{Value, measure};

/// Something to tell about a line.
pub enum Remark {
    Unreadable(String),
    Error(Diagnostic),
    FailedControl(String),
    Warning(String),
    /// The warning of one of the plan's doubts, which is about a whole column.
    Doubt(usize, Problem),
}

#[derive(Default)]
pub struct Solved {
    /// The lines as bytes if there is an encoder, and otherwise as cells.
    pub bytes: Vec<u8>,
    pub cells: Vec<Vec<Cell<'static>>>,
    /// Only the first few of each kind.
    pub remarks: Vec<(u64, Remark)>,
    pub counts: Counts,
}

#[derive(Clone, Copy, Default)]
pub struct Counts {
    pub lines: u64,
    pub errors: u64,
    pub failures: u64,
    pub warnings: u64,
}

pub struct Worker<'a> {
    sheet: Prepared,
    plan: &'a Plan,
    slots: Vec<Option<Slot>>,
    encoder: Option<&'a Encoder>,
    /// The input's cells are written as values in degrees and metres, not as the file has them.
    converts_inputs: bool,
    /// Which cells of the line were read as plain numbers, and so can be copied.
    is_plain: Vec<bool>,
    /// The plan's doubts that no cell has borne out yet.
    open_doubts: Vec<usize>,
}

impl<'a> Worker<'a> {
    pub fn new(
        sheet: Prepared,
        plan: &'a Plan,
        encoder: Option<&'a Encoder>,
        converts_inputs: bool,
    ) -> Self {
        Self {
            slots: plan
                .answers
                .iter()
                .map(|answer| sheet.slot(&answer.path[0]))
                .collect(),
            sheet,
            plan,
            encoder,
            converts_inputs,
            is_plain: vec![false; plan.inputs.len()],
            open_doubts: (0..plan.doubts.len()).collect(),
        }
    }

    pub fn solve(&mut self, batch: &Batch) -> Solved {
        let (mut solved, mut texts, mut cells) = (
            Solved {
                bytes: Vec::with_capacity(1 << 18),
                ..Solved::default()
            },
            Vec::new(),
            Vec::new(),
        );
        for (number, line) in batch.lines() {
            let split = self.plan.layout.cells(line, &mut texts);
            if split == Ok(false) {
                continue;
            }
            solved.counts.lines += 1;
            self.is_plain.fill(false);
            self.open_doubts.retain(|index| {
                let doubt = &self.plan.doubts[*index];
                let warning = doubt.warning(&texts[doubt.column], &self.plan.layout.reader);
                warning
                    .map(|warning| {
                        solved
                            .remarks
                            .push((number, Remark::Doubt(*index, warning)))
                    })
                    .is_none()
            });
            let is_solved = match split
                .map_err(|fault| format!(": {}", fault.english()))
                .and_then(|_| self.supply(&texts, number, &mut solved))
            {
                Ok(()) => self.run(number, &mut solved),
                Err(fault) => {
                    solved.note(
                        number,
                        || Remark::Unreadable(fault),
                        |counts| &mut counts.errors,
                    );
                    false
                }
            };
            if let Some(Encoder {
                syntax: Syntax::Csv,
                ..
            }) = self.encoder
            {
                self.write_csv(&texts, is_solved, &mut solved.bytes);
                continue;
            }
            cells.clear();
            cells.extend(
                texts
                    .drain(..)
                    .zip(&self.plan.inputs)
                    .map(|(text, input)| self.echo(text, input)),
            );
            cells.extend((0..self.slots.len()).map(|at| {
                Cell::Value(
                    self.answer(at)
                        .filter(|_| is_solved)
                        .map_or(Datum::Blank, |value| self.datum(at, value)),
                )
            }));
            if let Some(Encoder {
                syntax: Syntax::GeoJson(point),
                ..
            }) = self.encoder
                && is_solved
                && point.are_unusable(&cells)
            {
                let warning = "its latitude and longitude are no place on the Earth, so its feature has no point";
                solved.note(
                    number,
                    || Remark::Warning(warning.into()),
                    |counts| &mut counts.warnings,
                );
            } else if let Some(Encoder {
                syntax: Syntax::GeoJson(point),
                ..
            }) = self.encoder
                && let Some(warning) = map_datum::warning(
                    self.sheet.recorded(),
                    point.place(&cells).filter(|_| is_solved),
                )
            {
                solved.note(
                    number,
                    || Remark::Warning(warning),
                    |counts| &mut counts.warnings,
                );
            }
            match self.encoder {
                Some(encoder) => encoder.line(&cells, &mut solved.bytes),
                None => solved
                    .cells
                    .push(cells.drain(..).map(Cell::into_owned).collect()),
            }
        }
        solved
    }

    /// The usual output, written without gathering the cells first.
    fn write_csv(&self, texts: &[Cow<'_, str>], is_solved: bool, out: &mut Vec<u8>) {
        for ((text, input), is_plain) in texts.iter().zip(&self.plan.inputs).zip(&self.is_plain) {
            if *is_plain && !self.converts_inputs {
                out.extend_from_slice(text.as_bytes());
            } else {
                push_csv(&self.echo(Cow::Borrowed(text), input), out);
            }
            out.push(b',');
        }
        for at in 0..self.slots.len() {
            match self.answer(at).filter(|_| is_solved) {
                Some(Value::Number(number)) if !self.plan.answers[at].is_error => {
                    push_csv_quantity(*number, out)
                }
                Some(other) => push_csv(&Cell::Value(self.datum(at, other)), out),
                None => {}
            }
            out.push(b',');
        }
        out.pop();
        out.push(b'\n');
    }

    fn supply(
        &mut self,
        texts: &[Cow<'_, str>],
        number: u64,
        solved: &mut Solved,
    ) -> Result<(), String> {
        for (at, (text, input)) in texts.iter().zip(&self.plan.inputs).enumerate() {
            let Some(given) = input.given else { continue };
            let Kind::Quantity(dim) = input.kind else {
                self.sheet
                    .supply(given, Supply::Text(unguarded(text).into()));
                continue;
            };
            if !self.plan.has_errors
                && let Some(quantity) = self
                    .plan
                    .layout
                    .reader
                    .plain_quantity(text, dim, input.bare)
            {
                self.is_plain[at] = true;
                self.sheet
                    .supply(given, Supply::Value(Value::Number(quantity)));
                continue;
            }
            let mut read = |at: usize, text: &str| {
                let (column, bare) = (
                    &self.plan.layout.columns[at].name,
                    self.plan.inputs[at].bare,
                );
                let reading = self
                    .plan
                    .layout
                    .reader
                    .quantity(text, dim, bare)
                    .map_err(|reason| reason.english())
                    .map_err(|reason| match text {
                        "" => format!(", column `{column}`: {reason}"),
                        _ => format!(
                            ", column `{column}`: `{}` cannot be read: {reason}",
                            excerpt(text)
                        ),
                    })?;
                if let Some(warning) = reading.warning {
                    solved.note(
                        number,
                        || Remark::Warning(warning.english()),
                        |counts| &mut counts.warnings,
                    );
                }
                Ok::<_, String>(Value::Number(reading.quantity))
            };
            let beside = input
                .error
                .filter(|other| !texts[*other].is_empty())
                .map(|other| (&**text, other, &*texts[other]));
            let inside = || {
                split_error(text)
                    .filter(|_| self.plan.has_errors)
                    .map(|(value, error)| (value, at, error))
            };
            let supply = match if self.plan.has_errors {
                beside.or_else(inside)
            } else {
                None
            } {
                Some((value, other, error)) => {
                    let measured = measure(
                        &read(at, value)?,
                        &read(other, error)?,
                        self.sheet.givens()[given].to_string(),
                    );
                    Supply::Exact(
                        measured.map_err(|problem| format!(": {}", problem.message.english()))?,
                    )
                }
                None => Supply::Value(read(at, text)?),
            };
            self.sheet.supply(given, supply);
        }
        Ok(())
    }

    fn run(&mut self, number: u64, solved: &mut Solved) -> bool {
        let result = self.sheet.solve();
        let entries = self.sheet.take_entries();
        if let Err(problem) = result {
            solved.note(
                number,
                || Remark::Error(self.sheet.diagnostic(problem)),
                |counts| &mut counts.errors,
            );
            return false;
        }
        let failed = || {
            entries.iter().filter_map(|entry| {
                if let Entry::Control(control) = entry {
                    Some(describe(control))
                } else {
                    None
                }
            })
        };
        if entries
            .iter()
            .any(|entry| matches!(entry, Entry::Control(_)))
        {
            solved.note(
                number,
                || Remark::FailedControl(failed().take(3).collect::<Vec<_>>().join("; ")),
                |counts| &mut counts.failures,
            );
        }
        if let Some(Entry::Warning(text)) = entries
            .into_iter()
            .find(|entry| matches!(entry, Entry::Warning(_)))
        {
            solved.note(
                number,
                || Remark::Warning(text.english()),
                |counts| &mut counts.warnings,
            );
        }
        true
    }

    fn datum(&self, at: usize, value: &Value) -> Datum {
        match value.magnitude().filter(|_| self.plan.answers[at].is_error) {
            Some(number) => Datum::Number(Quantity::new(value.error(), number.dim)),
            None => value.nominal().datum(),
        }
    }

    #[inline(always)]
    fn answer(&self, at: usize) -> Option<&Value> {
        self.plan.answers[at].path[1..].iter().try_fold(
            self.sheet.value(self.slots[at]?)?,
            |value, field| {
                let Value::Record(record) = value else {
                    return None;
                };
                record.values.get(record.keys.find(field)?)
            },
        )
    }

    /// A cell of the input, to be written again. Only its decimal and grouping marks change.
    fn echo<'t>(&self, text: Cow<'t, str>, input: &Input) -> Cell<'t> {
        let reader = &self.plan.layout.reader;
        let Kind::Quantity(dim) = input.kind else {
            return Cell::Text(if unguarded(&text).len() < text.len() {
                unguarded(&text).to_owned().into()
            } else {
                text
            });
        };
        if text.is_empty() {
            return Cell::Value(Datum::Blank);
        }
        if self.converts_inputs {
            let (dim, bare) = if input.is_coordinate {
                (Dim::ANGLE, reader.bare_meaning(None, Dim::ANGLE))
            } else {
                (dim, input.bare)
            };
            return reader
                .quantity(&text, dim, bare)
                .map_or(Cell::Text(text), |reading| {
                    Cell::Value(Datum::Number(reading.quantity))
                });
        }
        if reader.trusts_points() && is_plain_number(&text) {
            return Cell::Digits(text);
        }
        let plain = if dim == Dim::ANGLE {
            Ok(text.replace(',', "."))
        } else {
            reader.with_point(&text).map(Cow::into_owned)
        };
        match plain {
            Ok(plain) if is_plain_number(&plain) => Cell::Digits(plain.into()),
            Ok(plain) => Cell::Text(unguarded(&plain).to_owned().into()),
            Err(_) => Cell::Text(text),
        }
    }
}

impl Solved {
    fn note(
        &mut self,
        line: u64,
        remark: impl FnOnce() -> Remark,
        count: fn(&mut Counts) -> &mut u64,
    ) {
        *count(&mut self.counts) += 1;
        if *count(&mut self.counts) <= REPORTED_ERRORS as u64 {
            self.remarks.push((line, remark()));
        }
    }
}

fn describe(control: &Control) -> String {
    let text = formula::control(control, Notation::Modern);
    match control.outcomes.first().map(|outcome| &outcome.evidence) {
        Some(Evidence::Closure { misclosure, .. }) => {
            format!("{text} (misclosure {})", write::text(*misclosure))
        }
        Some(Evidence::Values(working)) => formula::substituted(working, Notation::Modern)
            .map_or(text.clone(), |values| format!("{text} ({values})")),
        None => text,
    }
}

//! Blocks, loops and the statements that only set something.

use super::names::Provider;
use super::{Machine, blame};
use crate::diagnostic::{Code, Problem, Result, Span};
use crate::limits;
use crate::message::message;
use crate::quantity::{Dim, Format, Quantity};
use crate::resolve::tree::{Jump, Kind, Loop, LoopKind, Node, Range};
use crate::sheet::Entry;
use crate::value::size::Size;
use crate::value::{Value, mismatch};

/// The values of a range.
pub(super) struct Steps {
    from: f64,
    to: f64,
    pub step: f64,
    /// A value of the range's dimension and format.
    pattern: Quantity,
    pub count: u64,
}

impl Steps {
    #[inline(always)]
    pub fn at(&self, index: u64) -> Value {
        let value = self.from + index as f64 * self.step;
        // The last value is the end itself, not a rounding error beyond it.
        let value = if (value - self.to).abs() <= self.step.abs() * 1e-9 {
            self.to
        } else {
            value
        };
        Value::Number(Quantity {
            value,
            ..self.pattern
        })
    }

    pub fn into_list(self) -> Result<Value> {
        Size {
            items: self.count as usize,
            depth: 1,
        }
        .checked()?;
        Value::list((0..self.count).map(|index| self.at(index)).collect())
    }
}

impl Machine {
    pub(super) fn block(&mut self, statements: &[Node], tail: Option<u32>) -> Result<Value> {
        let mut result = Value::Nothing;
        for (index, statement) in statements.iter().enumerate() {
            let Some(value) = self.perform(statement)? else {
                continue;
            };
            if self.jump.is_some() {
                return Ok(value);
            }
            if tail == Some(index as u32) {
                result = value;
            }
        }
        Ok(result)
    }

    pub(super) fn statement(&mut self, node: &Node) -> Result<Value> {
        let span = node.span;
        match &node.kind {
            Kind::Loop(repetition) => return self.repetition(repetition, span),
            Kind::Jump(jump, value) => {
                let value = self.eval(value)?;
                self.jump = Some(*jump);
                return Ok(value);
            }
            Kind::Ellipsoid(parts) => return self.with_ellipsoid(&parts.0, parts.1.as_ref()),
            Kind::Update(update) => self.update(update, span),
            Kind::Control(control) => self.control(control, span),
            Kind::Use(module) => self.import(module, span),
            Kind::Declare(variable, function) => self.close(function).map(|closure| {
                if variable.local.is_some() {
                    *self.slot(*variable) = Some(closure);
                } else {
                    self.slot(*variable).take_if(|value| value.is_function());
                    self.names.provide(variable.global, closure, Provider::Own);
                }
            }),
            Kind::Title(text)
                if !self.modules.is_loading()
                    && (self.visible || self.recorder.sheet.title.is_none()) =>
            {
                self.eval(text)
                    .map(|title| self.recorder.sheet.title = Some(self.spell(&title)))
            }
            Kind::Section(text) if self.visible => {
                let heading = self.eval(text)?;
                self.flush_rounds().and_then(|()| {
                    self.recorder
                        .add(Entry::Section(self.spell(&heading)), heading.size().items)
                })
            }
            Kind::Prose(text) if self.visible => self.recorder.prose(text, span),
            Kind::Language(language) if !self.modules.is_loading() => {
                self.recorder.sheet.language = *language;
                Ok(())
            }
            Kind::Notation(notation) if !self.modules.is_loading() => {
                self.recorder.sheet.notation = *notation;
                Ok(())
            }
            _ => Ok(()),
        }
        .map(|()| Value::Nothing)
        .map_err(|problem| problem.at(span))
    }

    fn with_ellipsoid(&mut self, choice: &Node, body: Option<&Node>) -> Result<Value> {
        let help = message!("eval-name-one-such-krasovsky");
        let chosen = match self.eval(choice)? {
            Value::Ellipsoid(ellipsoid) => ellipsoid,
            other => {
                return Err(Problem::new(
                    Code::Kind,
                    message!("eval-ellipsoid-needed-but", found = other.describe()),
                )
                .at(choice.span)
                .help(help));
            }
        };
        let outside = std::mem::replace(&mut self.ellipsoid, chosen);
        let Some(body) = body else {
            if self.visible {
                self.ellipsoid();
            }
            return Ok(Value::Nothing);
        };
        self.recorder.temporary_ellipsoids += 1;
        let result = self.eval(body);
        self.recorder.temporary_ellipsoids -= 1;
        self.ellipsoid = outside;
        result
    }

    pub(super) fn steps(&mut self, range: &Range, span: Span) -> Result<Steps> {
        let mut number = |node: &Node| match self.eval(node)? {
            Value::Number(number) => Ok(number),
            other => Err(blame::place(
                mismatch::kind("A range", "a number", 0, &other),
                |_| Some(node),
                span,
            )),
        };
        let (from, to, step) = (
            number(&range.from)?,
            number(&range.to)?,
            range.step.as_ref().map(&mut number).transpose()?,
        );
        let mixed = |dims, nodes: [Option<&Node>; 2]| {
            blame::place(
                mismatch::sides(message!("eval-make-range"), dims),
                |at| nodes[at],
                span,
            )
        };
        let dim = from
            .common_dim(to)
            .ok_or_else(|| mixed([from.dim, to.dim], [Some(&range.from), Some(&range.to)]))?;
        let step = match step {
            Some(step) if step.value == 0.0 => {
                return Err(
                    Problem::new(Code::Domain, message!("eval-step-range-cannot-zero")).at(span),
                );
            }
            Some(step) if step.dim != dim => {
                return Err(mixed(
                    [dim, step.dim],
                    [Some(&range.to), range.step.as_ref()],
                ));
            }
            Some(step) => step.value,
            None if dim == Dim::NONE => 1.0,
            None => {
                let problem =
                    Problem::new(Code::Dimension, message!("eval-range-angles-lengths-needs"))
                        .at(span);
                return Err(problem.fix(
                    span.after(),
                    if dim == Dim::ANGLE {
                        " step 1°"
                    } else {
                        " step 1 m"
                    },
                ));
            }
        };
        let count = ((to.value - from.value) / step + 1e-9).floor() + 1.0;
        let pattern = Quantity::new(0.0, dim).shown_as(Format::implied(to.format.style, None));
        Ok(Steps {
            from: from.value,
            to: to.value,
            step,
            pattern,
            count: count as u64,
        })
    }

    fn repetition(&mut self, repetition: &Loop, span: Span) -> Result<Value> {
        let visible = self.visible;
        if visible {
            self.recorder
                .open_loop(if let LoopKind::For { name, .. } = &repetition.kind {
                    Some(name)
                } else {
                    None
                });
        }
        let result = self.rounds(repetition, span);
        let flushed = if visible { self.close_loop() } else { Ok(()) };
        result.and_then(|value| flushed.map(|()| value).map_err(|problem| problem.at(span)))
    }

    fn close_loop(&mut self) -> Result<()> {
        if !self.recorder.close_loop() {
            return Ok(());
        }
        let flushed = self.flush_rounds();
        self.recorder.looping = None;
        flushed
    }

    /// Puts the table of the open loops on the sheet.
    fn flush_rounds(&mut self) -> Result<()> {
        let mut results = Vec::new();
        for row in self.recorder.rows_of_rounds() {
            let Some(target) = row.target else { continue };
            let Some(mut last) = self.assigned(target).cloned() else {
                continue;
            };
            if self.watcher.is_some() {
                last = self.watch(&row, last)?;
                *self.slot(target) = Some(last.clone());
            }
            results.push((row, last));
        }
        self.recorder.flush_rounds(results)
    }

    fn rounds(&mut self, repetition: &Loop, span: Span) -> Result<Value> {
        let head = Span {
            end: repetition.body.span.start.max(span.start + 1),
            ..span
        };
        let (mut steps, mut items) = (None, None);
        if let LoopKind::For { over, .. } = &repetition.kind {
            match &over.kind {
                Kind::Range(range) => steps = Some(self.steps(range, over.span)?),
                _ => match self.eval(over)? {
                    Value::List(list) => items = Some(list),
                    other => {
                        return Err(mismatch::kind(
                            "`for`",
                            message!("eval-list-range-such"),
                            0,
                            &other,
                        )
                        .at(over.span));
                    }
                },
            }
        }
        let count = steps
            .as_ref()
            .map(|steps| steps.count)
            .or(items.as_ref().map(|list| list.items.len() as u64));
        if count.is_some_and(|count| count > self.loop_limit) {
            return Err(endless(self.loop_limit).at(head));
        }
        for round in 0..count.unwrap_or(u64::MAX) {
            self.check_interrupt(head)?;
            let item = steps.as_ref().map(|steps| steps.at(round)).or_else(|| {
                items
                    .as_ref()
                    .map(|list| list.items[round as usize].clone())
            });
            match &repetition.kind {
                LoopKind::While(condition) if !self.truth(condition)? => break,
                LoopKind::While(_) if round >= self.loop_limit => {
                    return Err(endless(self.loop_limit).at(head));
                }
                LoopKind::Repeat(until) if round >= limits::REPEAT_ROUNDS => {
                    return Err(no_convergence(until.span));
                }
                _ => {}
            }
            if self.visible {
                self.recorder.start_round(round, item.as_ref());
            }
            if let LoopKind::For { slot, .. } = repetition.kind {
                self.stack[self.base + slot as usize] = item;
            }
            let value = self.eval(&repetition.body)?;
            if self.jump == Some(Jump::Return) {
                return Ok(value);
            }
            if self.jump.take() == Some(Jump::Break) {
                break;
            }
            if let LoopKind::Repeat(until) = &repetition.kind
                && self.truth(until)?
            {
                break;
            }
        }
        Ok(Value::Nothing)
    }
}

fn endless(limit: u64) -> Problem {
    Problem::new(Code::Limit, message!("eval-loop-may-most-rounds", limit))
        .help(message!("eval-check-condition-can-become"))
}

fn no_convergence(span: Span) -> Problem {
    Problem::new(
        Code::Convergence,
        message!(
            "eval-approximations-did-not-settle",
            repeat_rounds = limits::REPEAT_ROUNDS
        ),
    )
    .label(span, message!("eval-never-became-true"))
    .help(message!("eval-check-formula-starting-value"))
}

//! Functions written in Rust: how one is declared, and how it reads its arguments.
//!
//! Their errors have no place. `{fn}` in a message stands for the name by which the function was called.

use std::rc::Rc;

use super::Machine;
use crate::diagnostic::{Code, Problem, Result, Span};
use crate::geodesy::datums::Frame;
use crate::geodesy::{Ellipsoid, Place};
use crate::message::{Message, message};
use crate::quantity::{DEGREE, Dim, Quantity, RIGHT_ANGLE};
use crate::sheet::{Case, Control, Datum, Entry, Evidence, Node, Row};
use crate::syntax::names::canonical;
use crate::value::size::Counted;
use crate::value::{Keys, List, Value, derivatives, mismatch, operators};

/// The single declaration of a built-in: calls, `doc`, completion and the reference all read it.
pub struct Native {
    /// The usual name first.
    pub names: &'static [&'static str],
    /// `x?` may be left out, and `x…` stands for any number of arguments.
    pub parameters: &'static [&'static str],
    pub summary: &'static str,
    /// An expression, and what `geosheet eval` prints for it.
    pub example: (&'static str, &'static str),
    pub body: Body,
}

pub enum Body {
    Constant(fn() -> Value),
    CurrentEllipsoid,
    /// A function of one number. It applies over a list.
    Scalar(fn(Quantity) -> Result<Quantity>),
    /// A function that applies item by item when arguments are lists.
    Each(fn(&mut Arguments<'_>) -> Result<Value>),
    /// A function that takes lists as they are.
    Whole(fn(&mut Arguments<'_>) -> Result<Value>),
    /// The same, but it computes with the numbers in them, so their errors are carried into its result.
    Numeric(fn(&mut Arguments<'_>) -> Result<Value>),
    /// A function of inner loops, with a shortcut for its usual arguments.
    Quick(Shortcut, &'static Body),
}

pub enum Shortcut {
    /// From one dimension to another. A result that is not finite leaves the case to the full function.
    One(Dim, Dim, fn(f64) -> f64),
    /// An angle from two numbers of one dimension.
    Ratio(fn(f64, f64) -> f64),
}

impl Native {
    pub fn signature(&self) -> String {
        if matches!(self.body, Body::Constant(_) | Body::CurrentEllipsoid) {
            return self.names[0].into();
        }
        let spell = |parameter: &&str| {
            parameter
                .strip_suffix('?')
                .map_or_else(|| parameter.to_string(), |name| format!("{name}: …"))
        };
        format!(
            "{}({})",
            self.names[0],
            self.parameters
                .iter()
                .map(spell)
                .collect::<Vec<_>>()
                .join(", ")
        )
    }

    #[inline(always)]
    pub(super) fn shortcut(
        &'static self,
        call: &crate::resolve::tree::Call,
    ) -> Option<&'static Shortcut> {
        let Body::Quick(shortcut, _) = &self.body else {
            return None;
        };
        (call.arguments.len() == self.parameters.len() && call.names.is_empty() && !call.shown)
            .then_some(shortcut)
    }

    pub(super) fn slots(&self) -> usize {
        if self
            .parameters
            .last()
            .is_some_and(|last| last.ends_with('…'))
        {
            usize::MAX
        } else {
            self.parameters.len()
        }
    }

    pub(super) fn parameter(&self, name: &str) -> Option<usize> {
        let names = || {
            self.parameters
                .iter()
                .map(|known| known.trim_end_matches('?'))
        };
        names()
            .position(|known| known == name)
            .or_else(|| names().position(|known| *canonical(known) == *name))
    }

    pub(super) fn run(&'static self, arguments: &mut Arguments<'_>) -> Result<Value> {
        let body = if let Body::Quick(_, full) = self.body {
            full
        } else {
            &self.body
        };
        let values = || {
            arguments.machine.stack[arguments.start..][..arguments.count]
                .iter()
                .flatten()
        };
        let is_plain = values().all(|value| matches!(value, Value::Number(_) | Value::Text(_)));
        let result = match *body {
            Body::Scalar(_) | Body::Each(_)
                if !is_plain && values().any(|value| matches!(value, Value::List(_))) =>
            {
                return operators::each(&arguments.by_place(), &mut |items| {
                    self.run_again(arguments, items)
                });
            }
            Body::Scalar(_) | Body::Each(_) | Body::Numeric(_)
                if !is_plain && values().any(derivatives::holds_errors) =>
            {
                return derivatives::propagate(&Value::list(arguments.by_place())?, &mut |moved| {
                    match moved {
                        Value::List(moved) => self.run_again(arguments, &moved.items),
                        _ => Ok(Value::Nothing),
                    }
                });
            }
            Body::Scalar(apply) => Value::Number(apply(arguments.quantity(0)?)?),
            Body::Each(apply) | Body::Whole(apply) | Body::Numeric(apply) => apply(arguments)?,
            Body::Constant(_) | Body::CurrentEllipsoid | Body::Quick(..) => {
                return Err(Problem::new(Code::Kind, message!("eval-not-function"))
                    .help(message!("eval-write-without-brackets")));
            }
        };
        match &result {
            Value::Number(number) => operators::finite(*number).map(|_| result),
            _ => Ok(result),
        }
    }

    /// With other values in the places of the arguments that were given.
    fn run_again(&'static self, arguments: &mut Arguments<'_>, values: &[Value]) -> Result<Value> {
        for (slot, value) in arguments.machine.stack[arguments.start..]
            .iter_mut()
            .zip(values)
            .filter(|(slot, _)| slot.is_some())
        {
            *slot = Some(value.clone());
        }
        self.run(arguments)
    }
}

pub struct Arguments<'a> {
    pub machine: &'a mut Machine,
    pub(super) native: &'static Native,
    pub(super) start: usize,
    pub(super) count: usize,
    /// The place of the call.
    pub span: Span,
}

/// The number of arcseconds, metres or units in the argument with index `at`.
pub fn amount(number: Quantity, dim: Dim, at: usize) -> Result<f64> {
    if number.fits(dim) {
        return Ok(number.value);
    }
    Err(mismatch::dimension(
        message!(
            "eval-needs-but",
            value = dim.describe(),
            number = number.dim.describe()
        ),
        at,
        number.dim,
        dim,
    ))
}

pub fn amount_of(value: &Value, dim: Dim, at: usize) -> Result<f64> {
    match value {
        Value::Number(number) => amount(*number, dim, at),
        other => Err(mismatch::kind("{fn}", dim.describe(), at, other)),
    }
}

/// The error for an argument outside a function's domain.
#[cold]
pub fn outside(message: impl Into<Message>, at: usize, value: &Value) -> Problem {
    Problem::new(Code::Domain, message).blame(at, value.label())
}

impl Arguments<'_> {
    pub fn name(&self) -> &'static str {
        self.native.names[0]
    }

    pub fn optional(&self, at: usize) -> Option<&Value> {
        if at < self.count {
            self.machine.stack[self.start + at].as_ref()
        } else {
            None
        }
    }

    pub fn has(&self, at: usize) -> bool {
        self.optional(at).is_some()
    }

    /// An optional argument, read with one of the methods below.
    pub fn given<T>(
        &self,
        at: usize,
        read: impl Fn(&Self, usize) -> Result<T>,
    ) -> Result<Option<T>> {
        self.has(at).then(|| read(self, at)).transpose()
    }

    pub fn value(&self, at: usize) -> Result<&Value> {
        self.optional(at).ok_or_else(|| {
            let name = self
                .native
                .parameters
                .get(at)
                .map_or("", |name| name.trim_end_matches(['?', '…']));
            super::walk::missing_argument(name, &self.native.signature())
        })
    }

    pub fn replace(&mut self, at: usize, value: Value) {
        self.machine.stack[self.start + at] = Some(value);
    }

    fn by_place(&self) -> Vec<Value> {
        (0..self.count)
            .map(|at| self.optional(at).cloned().unwrap_or(Value::Nothing))
            .collect()
    }

    pub fn all(&self) -> Vec<Value> {
        (0..self.count)
            .filter_map(|at| self.optional(at).cloned())
            .collect()
    }

    #[cold]
    pub fn wrong_kind(&self, at: usize, wanted: impl Into<Message>) -> Problem {
        self.value(at).map_or_else(
            |missing| missing,
            |found| mismatch::kind("{fn}", wanted, at, found),
        )
    }

    #[cold]
    pub fn outside(&self, at: usize, message: impl Into<Message>) -> Problem {
        outside(message, at, self.optional(at).unwrap_or(&Value::Nothing))
    }

    pub fn quantity(&self, at: usize) -> Result<Quantity> {
        if let Some(Value::Number(number)) = self.optional(at) {
            Ok(*number)
        } else {
            Err(self.wrong_kind(at, message!("value-number")))
        }
    }

    pub fn amount(&self, at: usize, dim: Dim) -> Result<f64> {
        amount_of(self.value(at)?, dim, at)
    }

    /// The amounts of a list.
    pub fn amounts(&self, at: usize, dim: Dim) -> Result<Vec<f64>> {
        let unplaced = |mut problem: Problem| {
            problem.blames.iter_mut().for_each(|blame| {
                (blame.factor, blame.label) =
                    (None, format!("an item is {}", blame.label.english()).into())
            });
            problem
        };
        self.list(at)?
            .items
            .iter()
            .map(|item| amount_of(item, dim, at).map_err(unplaced))
            .collect()
    }

    /// In degrees, within half a turn. Whole turns go while the angle is still exact.
    pub fn direction(&self, at: usize) -> Result<f64> {
        Ok(crate::quantity::trig::wrap180(self.amount(at, Dim::ANGLE)?) / DEGREE)
    }

    pub fn number(&self, at: usize) -> Result<f64> {
        self.amount(at, Dim::NONE)
    }

    pub fn metres(&self, at: usize) -> Result<f64> {
        self.amount(at, Dim::LENGTH)
    }

    pub fn degrees(&self, at: usize) -> Result<f64> {
        Ok(self.amount(at, Dim::ANGLE)? / DEGREE)
    }

    /// In degrees. One that rounding has carried past a pole is the pole.
    pub fn latitude(&self, at: usize) -> Result<f64> {
        let angle = self.amount(at, Dim::ANGLE)?;
        if angle.abs() > RIGHT_ANGLE * (1.0 + 4.0 * f64::EPSILON) {
            return Err(self
                .outside(at, message!("eval-latitude-most-north-south"))
                .help(message!("eval-latitude-comes-before-longitude")));
        }
        Ok((angle / DEGREE).clamp(-90.0, 90.0))
    }

    pub fn whole(&self, at: usize, range: std::ops::RangeInclusive<i64>) -> Result<i64> {
        let number = self.number(at)?;
        if number.fract() == 0.0 && range.contains(&(number as i64)) {
            return Ok(number as i64);
        }
        Err(self.outside(
            at,
            message!(
                "eval-needs-whole-number-from",
                start = range.start(),
                end = range.end()
            ),
        ))
    }

    pub fn truth(&self, at: usize) -> Result<bool> {
        if let Some(Value::Bool(truth)) = self.optional(at) {
            Ok(*truth)
        } else {
            Err(self.wrong_kind(at, "true or false"))
        }
    }

    pub fn text(&self, at: usize) -> Result<&str> {
        match self.optional(at) {
            Some(Value::Text(text)) => Ok(text),
            _ => Err(self.wrong_kind(at, "text in quotes")),
        }
    }

    /// The meaning of an argument that is one of a few words.
    pub fn choice<T: Copy>(&self, at: usize, choices: &[(&str, T)]) -> Result<T> {
        let word = self.text(at)?;
        choices
            .iter()
            .find(|(known, _)| *known == word)
            .map(|(_, meaning)| *meaning)
            .ok_or_else(|| {
                let known: Vec<String> = choices
                    .iter()
                    .map(|(known, _)| format!("\"{known}\""))
                    .collect();
                self.outside(at, message!("eval-does-not-know-word"))
                    .help(message!("eval-choices", known = known.join(", ")))
            })
    }

    pub fn list(&self, at: usize) -> Result<Rc<Counted<List>>> {
        if let Some(Value::List(list)) = self.optional(at) {
            Ok(list.clone())
        } else {
            Err(self.wrong_kind(at, "a list"))
        }
    }

    /// Calls the argument at `at`, which must be a function.
    pub fn apply(&mut self, at: usize, arguments: &[Value]) -> Result<Value> {
        let function = self
            .optional(at)
            .filter(|value| value.is_function())
            .cloned();
        let function = function.ok_or_else(|| {
            self.wrong_kind(at, "a function")
                .help(message!("eval-write-one-fn-give"))
        })?;
        self.machine.apply(&function, arguments, self.span)
    }

    pub fn ellipsoid(&mut self) -> Ellipsoid {
        self.machine.ellipsoid()
    }

    /// Puts a line of text, a remark or a warning on the sheet.
    pub fn announce(&mut self, entry: Entry) -> Result<()> {
        self.machine.recorder.announce(entry)
    }

    /// Puts a form on the sheet, unless the call is inside a function that is not shown.
    pub fn present(&mut self, entries: impl FnOnce() -> Vec<Entry>) -> Result<()> {
        let entries = if self.machine.visible {
            entries()
        } else {
            Vec::new()
        };
        entries.into_iter().try_for_each(|entry| {
            let items = if let Entry::Value(Row {
                value: Datum::Table(table),
                ..
            }) = &entry
            {
                table.lines.len() * table.columns.len()
            } else {
                1
            };
            self.machine.recorder.add(entry, items)
        })
    }

    /// Puts a control of a form on the sheet, and tells whether it holds.
    pub fn control(
        &mut self,
        text: &str,
        misclosure: Quantity,
        tolerance: Quantity,
    ) -> Result<bool> {
        let passed = misclosure.value.abs() <= tolerance.value * (1.0 + 1e-12);
        if self.machine.visible || !passed {
            let outcome = Case {
                passed,
                context: Vec::new(),
                evidence: Evidence::Closure {
                    computed: Datum::Blank,
                    misclosure,
                    tolerance,
                },
            };
            let (formula, cases) = (Node::Label(text.into()).into(), vec![outcome]);
            let control = Control {
                formula,
                within: None,
                note: None,
                known_answer: false,
                cases,
                passes: passed.into(),
                failures: (!passed).into(),
            };
            self.machine.recorder.add(Entry::Control(control), 1)?;
        }
        Ok(passed)
    }

    pub fn warn(&mut self, text: impl Into<Message>) -> Result<()> {
        self.announce(Entry::Warning(text.into()))
    }

    /// Keeps the datum of a place that the sheet has worked with, for a map may be made of it.
    pub fn note_frame(&mut self, place: Place, frame: Frame) {
        let places = &mut self.machine.recorder.sheet.places;
        if places.len() == crate::limits::SHEET_ITEMS / 10 {
            places.pop();
        }
        places.push((place, frame));
    }

    /// A record whose numbers are all finite.
    pub fn record<const N: usize>(
        &mut self,
        keys: &'static [&'static str; N],
        values: [Value; N],
    ) -> Result<Value> {
        for value in &values {
            if let Value::Number(number) = value {
                operators::finite(*number)?;
            }
        }
        Value::record(shared_keys(keys), values.into())
    }
}

/// The keys of a native function's result, made once.
fn shared_keys(names: &'static [&'static str]) -> Keys {
    thread_local! {
        static MADE: std::cell::RefCell<Vec<(&'static [&'static str], Keys)>> = const { std::cell::RefCell::new(Vec::new()) };
    }
    MADE.with_borrow_mut(|made| {
        let known = made
            .iter()
            .position(|(known, _)| std::ptr::eq(*known, names))
            .unwrap_or_else(|| {
                made.push((names, names.iter().map(|name| canonical(name)).collect()));
                made.len() - 1
            });
        made[known].1.clone()
    })
}

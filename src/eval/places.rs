//! Items of lists and fields of records: reading them, and changing them where they are.

use std::rc::Rc;

use super::{Machine, blame};
use crate::diagnostic::{Code, Problem, Result, Span};
use crate::message::message;
use crate::resolve::tree::{Call, Kind, Node, Update, Variable};
use crate::sheet::{Entry, Row};
use crate::value::{Value, mismatch};

impl Machine {
    pub(super) fn index(&mut self, pair: &[Node; 2], span: Span) -> Result<Value> {
        let (container, index) = (self.eval(&pair[0])?, self.eval(&pair[1])?);
        item(&container, &index).map_err(|problem| blame::place(problem, |at| pair.get(at), span))
    }

    pub(super) fn update(&mut self, update: &Update, span: Span) -> Result<()> {
        let working = update
            .shown
            .as_ref()
            .filter(|_| self.visible && !self.recorder.in_loop())
            .map(|(printed, _)| self.working(printed));
        let value = self.eval(&update.value)?;
        let path = update
            .path
            .iter()
            .map(|step| self.eval(step))
            .collect::<Result<Vec<_>>>()?;
        let global = self.names.globals[update.variable.global as usize]
            .name
            .clone();
        let name_span = Span {
            end: span.start + self.sources.text(span).find(['[', '.']).unwrap_or(0) as u32,
            ..span
        };
        let mut container = match self.slot(update.variable).take() {
            Some(container) => container,
            None => self.read(update.variable, name_span)?,
        };
        let changed = set(&mut container, &path, value.clone());
        *self.slot(update.variable) = Some(container);
        changed.map_err(|problem| blame::place(problem, |_| None, span))?;
        let (Some(working), Some((_, note))) = (working, &update.shown) else {
            return Ok(());
        };
        let steps = path.iter().map(|step| {
            if let Value::Text(field) = step {
                format!(".{}", field.as_str())
            } else {
                format!("[{}]", step.brief().english())
            }
        });
        let name = std::iter::once(global.to_string()).chain(steps).collect();
        let row = Row {
            name,
            working,
            value: value.datum(),
            note: note.clone(),
            given: false,
            column: None,
        };
        self.recorder
            .add(Entry::Row(row), value.size().items)
            .map_err(|problem| problem.at(span))
    }

    /// Appends without copying the list, if `append` is the built-in one.
    pub(super) fn grow(&mut self, variable: Variable, call: &Call, span: Span) -> Result<Value> {
        let is_built_in = matches!(call.callee.kind, Kind::Variable(append)
            if matches!(self.function_named(append), Some(Value::Native(native)) if native.names[0] == "append"));
        if !is_built_in || !matches!(self.slot(variable), Some(Value::List(_))) {
            return self.call(call, &span);
        }
        let item = self.eval(&call.arguments[1])?;
        if let Some(Value::List(list)) = self.slot(variable) {
            let end = list.items.len();
            Rc::make_mut(list)
                .put(end, item)
                .map_err(|problem| problem.at(span))?;
        }
        self.read(variable, span)
    }
}

fn item(container: &Value, index: &Value) -> Result<Value> {
    match (container, index) {
        (Value::Record(_) | Value::List(_) | Value::Ellipsoid(_), Value::Text(name)) => {
            container.field(name)
        }
        (Value::List(_), Value::List(indices)) => {
            Value::collect(indices.items.iter().map(|index| item(container, index)))
        }
        (Value::List(list), _) => Ok(list.items[offset(index, list.items.len())?].clone()),
        (Value::Record(_), other) => Err(mismatch::kind(
            "A record's index",
            message!("eval-name-field-quotes"),
            1,
            other,
        )),
        (other, _) => {
            Err(
                mismatch::kind(message!("eval-index-square-brackets"), "a list", 0, other)
                    .help(message!("eval-formulas-use-round-brackets")),
            )
        }
    }
}

fn offset(index: &Value, length: usize) -> Result<usize> {
    let refused = |problem: Problem| Err(problem.blame(1, index.label()));
    match index.whole() {
        Some(place) if (1..=length as i64).contains(&place) => Ok(place as usize - 1),
        Some(_) => refused(
            Problem::new(
                Code::Missing,
                message!(
                    "eval-there-no-item-list",
                    index = index.brief(),
                    items = length
                ),
            )
            .help(message!("eval-items-count-from-last")),
        ),
        None => refused(Problem::new(
            Code::Kind,
            message!("eval-index-whole-number"),
        )),
    }
}

fn set(container: &mut Value, path: &[Value], value: Value) -> Result<()> {
    let Some((step, rest)) = path.split_first() else {
        *container = value;
        return Ok(());
    };
    match (&mut *container, step) {
        (Value::List(list), Value::Number(_)) => {
            let at = offset(step, list.items.len())?;
            let mut inner = list.items[at].clone();
            set(&mut inner, rest, value)?;
            Rc::make_mut(list).put(at, inner)
        }
        (Value::Record(record), Value::Text(name)) => {
            let mut inner = if rest.is_empty() {
                Value::Nothing
            } else {
                record.values[record.keys.position(name)?].clone()
            };
            set(&mut inner, rest, value)?;
            *container = record.with(name, inner)?;
            Ok(())
        }
        (other, _) => Err(Problem::new(
            Code::Kind,
            message!("eval-part-cannot-changed", found = other.describe()),
        )
        .help(message!("eval-item-list-changed-xs"))),
    }
}

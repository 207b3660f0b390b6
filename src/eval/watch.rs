//! Lets teaching look at each result as it is computed, and put another in its place.

use super::Machine;
use crate::diagnostic::Result;
use crate::quantity::Quantity;
use crate::resolve::tree::{Role, Row};
use crate::sheet::subject::Subject;
use crate::value::Value;

/// Takes a computed number, and gives the value to go on with if that is another.
pub type Watcher = Box<dyn FnMut(&Subject, &Value) -> Option<Value>>;

/// The items of a longer list are not asked for one by one.
const WATCHED_ITEMS: usize = 50;

fn watched(watcher: &mut Watcher, subject: &Subject, value: &Value) -> Result<Value> {
    match value {
        Value::Record(record) => {
            let values = record
                .keys
                .iter()
                .zip(&record.values)
                .map(|(field, inner)| watched(watcher, &subject.field(field), inner));
            Value::record(record.keys.clone(), values.collect::<Result<_>>()?)
        }
        Value::List(list) if list.heading.is_none() && list.items.len() <= WATCHED_ITEMS => {
            Value::collect(
                (1..)
                    .zip(&list.items)
                    .map(|(at, item)| watched(watcher, &subject.item(at), item)),
            )
        }
        _ if value.magnitude().is_some() => watcher(subject, value)
            .map_or(Ok(value.clone()), |other| value.with_error_of(other, 1.0)),
        _ => Ok(value.clone()),
    }
}

impl Machine {
    /// Passes a computed row of the sheet itself by the watcher.
    pub(super) fn watch(&mut self, row: &Row, value: Value) -> Result<Value> {
        let is_computed = |printed: &crate::resolve::tree::Printed| {
            !crate::sheet::Working {
                formula: printed.formula.clone(),
                inputs: Vec::new(),
            }
            .is_stated()
        };
        match &mut self.watcher {
            Some(watcher)
                if self.depth == 0
                    && row.role == Role::Computed
                    && row.printed.as_ref().is_some_and(is_computed) =>
            {
                watched(watcher, &Subject::Row(row.name.to_string()), &value)
            }
            _ => Ok(value),
        }
    }

    /// The same for a number that a native form has computed.
    pub fn form_cell(
        &mut self,
        number: f64,
        describe: impl FnOnce() -> (Subject, Quantity),
    ) -> f64 {
        let Some(watcher) = self.watcher.as_mut().filter(|_| self.visible) else {
            return number;
        };
        let (subject, shown) = describe();
        watcher(&subject, &Value::Number(shown))
            .and_then(|other| other.magnitude())
            .map_or(number, |other| other.value)
    }

    pub fn language(&self) -> crate::message::Language {
        self.recorder.sheet.language
    }
}

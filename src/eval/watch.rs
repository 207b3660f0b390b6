//! Lets teaching look at each result as it is computed, and put another in its place.

use super::Machine;
use crate::diagnostic::Result;
use crate::quantity::Quantity;
use crate::resolve::tree::{Role, Row};
use crate::value::Value;

/// Takes the name of a number, such as `A12` or `P.north`, and gives the value to go on with if that is another.
pub type Watcher = Box<dyn FnMut(&str, &Value, Watched) -> Option<Value>>;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Watched {
    Row,
    /// A cell of a native form, whose rounding is a part of the method.
    Cell,
}

/// The items of a longer list are not asked for one by one.
const WATCHED_ITEMS: usize = 50;

fn watched(watcher: &mut Watcher, name: &str, value: &Value) -> Result<Value> {
    match value {
        Value::Record(record) => {
            let values = record
                .keys
                .iter()
                .zip(&record.values)
                .map(|(field, inner)| watched(watcher, &format!("{name}.{field}"), inner));
            Value::record(record.keys.clone(), values.collect::<Result<_>>()?)
        }
        Value::List(list) if list.heading.is_none() && list.items.len() <= WATCHED_ITEMS => {
            Value::collect(
                (1..)
                    .zip(&list.items)
                    .map(|(at, item)| watched(watcher, &format!("{name}[{at}]"), item)),
            )
        }
        _ if value.magnitude().is_some() => watcher(name, value, Watched::Row)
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
                watched(watcher, &row.name, &value)
            }
            _ => Ok(value),
        }
    }

    /// The same for a number that a native form has computed.
    pub fn form_cell(&mut self, number: f64, describe: impl FnOnce() -> (String, Quantity)) -> f64 {
        let Some(watcher) = self.watcher.as_mut().filter(|_| self.visible) else {
            return number;
        };
        let (name, shown) = describe();
        watcher(&name, &Value::Number(shown), Watched::Cell)
            .and_then(|other| other.magnitude())
            .map_or(number, |other| other.value)
    }

    pub fn language(&self) -> crate::message::Language {
        self.recorder.sheet.language
    }
}

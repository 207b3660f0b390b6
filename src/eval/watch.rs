//! Lets teaching look at each result as it is computed, and put another in its place.

use super::{Machine, Value};
use crate::quantity::Quantity;

/// A row of the sheet, or a cell of a form such as a traverse.
pub struct Step<'a> {
    pub name: &'a str,
    pub value: &'a Value,
}

/// Gives the value to go on with, if that is another.
pub type Watcher = Box<dyn FnMut(&Step<'_>) -> Option<Value>>;

impl Machine {
    /// Passes a number that a native form has computed by the watcher.
    pub fn form_cell(&mut self, number: f64, describe: impl FnOnce() -> (String, Quantity)) -> f64 {
        let Some(watcher) = &mut self.watcher else { return number };
        let (name, shown) = describe();
        watcher(&Step { name: &name, value: &Value::Number(shown) })
            .and_then(|other| other.magnitude())
            .map_or(number, |other| other.value)
    }
}

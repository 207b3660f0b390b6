//! Values supplied for the givens from outside. They are read as data, never run as code.

use super::{Machine, Value, operators};
use crate::diagnostic::{Code, Problem, Result, excerpt, suggest};
use crate::geodesy::{Ellipsoid, NAMED_ELLIPSOIDS};
use crate::quantity::value_text;
use crate::sheet::Entry;
use crate::syntax::names::{Name, canonical};

#[derive(Default)]
pub struct Settings(Vec<Setting>);

struct Setting {
    name: Name,
    text: String,
    /// Its given has been reached, and has this very value in the sheet.
    as_written: bool,
}

impl Settings {
    pub fn new(pairs: &[(String, String)]) -> Self {
        Self(
            pairs
                .iter()
                .map(|(name, text)| Setting { name: canonical(name.trim()), text: text.clone(), as_written: false })
                .collect(),
        )
    }

    pub fn are_as_written(&self) -> bool {
        self.0.iter().all(|setting| setting.as_written)
    }

    pub fn check_names(&self, givens: &[Name]) -> Result<()> {
        for (index, Setting { name, .. }) in self.0.iter().enumerate() {
            if !givens.contains(name) {
                let help = match givens {
                    [] => "It has no givens. Start a row with `given` to make it an input.".into(),
                    _ => suggest::choices(name, givens.iter().map(|given| &**given)),
                };
                return Err(
                    Problem::new(Code::Setting, format!("The sheet has no given `{}`", excerpt(name))).help(help)
                );
            }
            if self.0[..index].iter().any(|earlier| earlier.name == *name) {
                return Err(
                    Problem::new(Code::Setting, format!("`{name}` is set twice")).help("Keep the value that you mean.")
                );
            }
        }
        Ok(())
    }
}

impl Machine {
    /// The value that replaces a given's own, if there is one.
    pub(super) fn supplied(&mut self, name: &Name, written: &Value) -> Result<Option<Value>> {
        let Some(setting) =
            self.settings.0.iter_mut().find(|setting| setting.name == *name && !self.modules.is_loading())
        else {
            return Ok(None);
        };
        let mut warnings = Vec::new();
        let value = read_like(setting.text.trim(), written, &mut warnings).map_err(|reason| {
            Problem::new(Code::Setting, format!("`{name}` cannot be set to `{}`: {reason}", excerpt(&setting.text)))
                .help(format!(
                    "In the sheet it is {}, {}. Write the new value in the same way.",
                    written.describe(),
                    written.brief()
                ))
        })?;
        setting.as_written = operators::equal(&value, written).unwrap_or(false);
        for warning in warnings {
            self.recorder.announce(Entry::Warning(format!("{name}: {warning}")))?;
        }
        Ok(Some(value))
    }
}

/// Reads text as a value of the same kind and dimension as `pattern`.
fn read_like(text: &str, pattern: &Value, warnings: &mut Vec<String>) -> std::result::Result<Value, String> {
    let too_large = |problem: Problem| problem.message.clone();
    match pattern {
        Value::Number(pattern) => {
            let reading = value_text::read(text, Some(pattern.dim).filter(|_| !pattern.is_bare_zero()))?;
            warnings.extend(reading.warning);
            Ok(Value::Number(if pattern.format.is_chosen() {
                reading.quantity.shown_as(pattern.format)
            } else {
                reading.quantity
            }))
        }
        Value::Text(_) => Value::text(text.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')).unwrap_or(text))
            .map_err(too_large),
        Value::Bool(_) => text.parse().map(Value::Bool).map_err(|_| "it is neither true nor false".into()),
        Value::Ellipsoid(_) => match Ellipsoid::named(text) {
            Some((name, shape)) => Ok(Value::ellipsoid(name, shape)),
            None => Err(format!("the ellipsoids are {}", NAMED_ELLIPSOIDS.map(|(name, ..)| name).join(", "))),
        },
        Value::List(list) if list.heading.is_none() && !matches!(list.items.first(), Some(Value::List(_))) => {
            let inside = text
                .strip_prefix('[')
                .and_then(|rest| rest.strip_suffix(']'))
                .ok_or("a list goes in square brackets")?;
            let separator = if inside.contains(';') { ';' } else { ',' };
            if separator == ',' && inside.contains(", ") && inside.split(", ").any(|item| item.contains(',')) {
                return Err(
                    "its commas could be decimal marks; write decimal points, or separate the items with ;".into()
                );
            }
            let pattern = list.items.iter().find(|item| !matches!(item, Value::Number(zero) if zero.is_bare_zero()));
            let items = inside.split(separator).filter(|_| !inside.trim().is_empty());
            let items = items.map(|item| read_like(item.trim(), pattern.unwrap_or(&Value::number(0.0)), warnings));
            Value::list(items.collect::<std::result::Result<_, _>>()?).map_err(too_large)
        }
        other => Err(format!("{} cannot be set from outside", other.describe())),
    }
}

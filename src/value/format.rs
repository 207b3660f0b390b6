//! `value -> format`: how a value is to be shown. The value itself does not change.

use super::{Value, mismatch};
use crate::diagnostic::{Code, Problem, Result};
use crate::message::message;
use crate::quantity::{Format, Quantity, RIGHT_ANGLE, Style};

#[derive(Clone, Copy)]
pub struct Choice {
    pub style: Style,
    /// The 2 of `km²`.
    pub power: Option<f64>,
    pub decimals: Option<usize>,
}

pub fn formatted(value: &Value, choice: Choice) -> Result<Value> {
    let number = match (value, choice.style) {
        (Value::Number(number), _) => *number,
        (Value::Uncertain(uncertain), _) => {
            return value.with_error_of(formatted(&uncertain.value, choice)?, 1.0);
        }
        (Value::Nothing, _) => return Ok(Value::Nothing),
        (Value::Log(logarithm), Style::Fixed) => {
            return Ok(Value::Log(
                logarithm.shown_with(
                    choice
                        .decimals
                        .map_or(logarithm.places, |places| places as u8),
                ),
            ));
        }
        (other, _) => {
            return Err(mismatch::kind(
                message!("value-format"),
                message!("value-number"),
                0,
                other,
            ));
        }
    };
    let wanted = choice
        .style
        .dim()
        .and_then(|dim| dim.pow(choice.power.unwrap_or(1.0)))
        .unwrap_or(number.dim);
    if !number.fits(wanted) {
        let message = message!(
            "value-format-dimension",
            wanted = wanted.describe(),
            found = number.dim.describe()
        );
        return Err(mismatch::dimension(message, 0, number.dim, wanted));
    }
    if choice.style == Style::Latitude && number.value.abs() > RIGHT_ANGLE {
        return Err(
            Problem::new(Code::Domain, message!("value-format-latitude")).blame(0, value.label()),
        );
    }
    Ok(Value::Number(
        Quantity::new(number.value, wanted).shown_as(Format::chosen(choice.style, choice.decimals)),
    ))
}

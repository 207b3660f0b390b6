//! Draws a given from its `vary` range. What a number draws must never change, or old exercises could not be marked.

use crate::diagnostic::{Code, Problem, Result, Span};
use crate::message::message;
use crate::quantity::{Dim, Format, Quantity, Style, Unit, frozen, round_to};
use crate::value::Value;
use crate::value::range::Steps;

/// `written` is the given's own value, whose style the drawn one keeps.
pub fn draw(steps: &Steps, written: &Value, lot: u64, span: Span) -> Result<Value> {
    let (Some(own), true) = (written.magnitude(), steps.count > 0) else {
        return Err(Problem::new(Code::Domain, message!("eval-vary-unusable")).at(span));
    };
    let drawn = steps
        .at(lot % steps.count)
        .magnitude()
        .filter(|drawn| own.common_dim(*drawn).is_some());
    let drawn = drawn
        .ok_or_else(|| Problem::new(Code::Dimension, message!("eval-vary-dimension")).at(span))?;
    let style = match own.format.style {
        Style::Unit(Unit::Degree) if own.format.decimals() != Some(0) => own.format.style,
        Style::Unit(Unit::Degree) | Style::Dm | Style::Dms
            if steps.step % 60.0 == 0.0
                && drawn.value % 60.0 == 0.0
                && own.format.style != Style::Dms =>
        {
            Style::Dm
        }
        Style::Dm if steps.step % 6.0 == 0.0 => Style::Dm,
        Style::Unit(Unit::Degree) | Style::Dm => Style::Dms,
        style => style,
    };
    // The form must show the very value that is computed with.
    let value = if drawn.dim == Dim::NONE {
        round_to(drawn.value, 14)
    } else {
        round_to(drawn.value, 9)
    };
    let number = Quantity::new(value, drawn.dim).shown_as(Format::implied(style, None));
    let step = Quantity {
        value: steps.step,
        ..number
    };
    let decimals = frozen::decimals(number).max(frozen::decimals(step)).max(
        own.format
            .decimals()
            .filter(|_| style == own.format.style)
            .unwrap_or(0),
    );
    Ok(Value::Number(
        number.shown_as(Format::implied(style, Some(decimals))),
    ))
}

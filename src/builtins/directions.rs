//! Angles taken as directions, for which 359° and 1° are neighbours.

use super::argument::Given;
use super::arithmetic::among_items;
use crate::diagnostic::{Code, Problem, Result};
use crate::eval::native::Arguments;
use crate::message::message;
use crate::quantity::trig::{wrap180, wrap360};
use crate::quantity::{DEGREE, Dim, HALF_TURN, Quantity, TURN, write};
use crate::syntax::tree::Binary;
use crate::value::{Value, operators};

/// Angles that fit in so narrow an arc are taken to be readings of one direction.
const ONE_DIRECTION: f64 = 120.0 * DEGREE;

fn width(angles: impl Iterator<Item = f64> + Clone) -> f64 {
    angles.clone().fold(f64::MIN, f64::max) - angles.fold(f64::MAX, f64::min)
}

/// Each angle moved by whole turns to lie within half a turn of the first.
fn near_the_first(angles: &[f64]) -> impl Iterator<Item = f64> + Clone {
    angles
        .iter()
        .map(|angle| angles[0] + wrap180(angle - angles[0]))
}

fn turned(direction: &Value, by: f64) -> Result<Value> {
    let whole_turns = (by / TURN).round() * TURN;
    operators::binary(
        Binary::Add,
        direction,
        &Value::Number(Quantity::arcseconds(whole_turns)),
    )
}

/// The same directions, with no jump of a whole turn among them.
pub fn side_by_side(argument: Given<'_>, directions: &[Value]) -> Result<Vec<Value>> {
    let angles = directions
        .iter()
        .map(|direction| argument.part(direction).nominal().amount(Dim::ANGLE));
    let angles = angles.collect::<Result<Vec<f64>>>().map_err(among_items)?;
    if width(near_the_first(&angles)) >= HALF_TURN {
        return Err(
            Problem::new(Code::Domain, message!("arithmetic-directions-spread"))
                .help(message!("arithmetic-directions-spread-help")),
        );
    }
    let moves = near_the_first(&angles)
        .zip(&angles)
        .map(|(moved, angle)| moved - angle);
    directions
        .iter()
        .zip(moves)
        .map(|(direction, by)| turned(direction, by))
        .collect()
}

/// The same direction from 0° up to 360°, with its error.
pub fn within_a_turn(direction: Given<'_>) -> Result<Value> {
    let angle = direction.nominal().amount(Dim::ANGLE)?;
    direction
        .value
        .with_error_of(Value::Number(Quantity::arcseconds(wrap360(angle))), 1.0)
}

/// Warns if the values are angles that are far apart as numbers, but close together as directions.
pub fn warn_of_a_turn_between(call: &mut Arguments<'_>, values: &[Value]) -> Result<()> {
    let angle = |value: &Value| {
        value
            .magnitude()
            .filter(|number| number.fits(Dim::ANGLE))
            .map(|number| number.value)
    };
    let Some(angles) = values.iter().map(angle).collect::<Option<Vec<f64>>>() else {
        return Ok(());
    };
    if width(angles.iter().copied()) <= HALF_TURN || width(near_the_first(&angles)) > ONE_DIRECTION
    {
        return Ok(());
    }
    let mean = wrap360(near_the_first(&angles).sum::<f64>() / angles.len() as f64);
    call.warn(message!(
        "arithmetic-angles-a-turn-apart",
        name = call.name(),
        mean = write::text(Quantity::arcseconds(mean))
    ))
}

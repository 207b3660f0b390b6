//! `project` and `unproject`, and what they warn of.

use std::cell::RefCell;
use std::rc::Rc;

use super::geodesics::place;
use crate::diagnostic::{Code, Problem, Result, excerpt};
use crate::eval::native::Arguments;
use crate::geodesy::projection::{Caution, Projection};
use crate::geodesy::{Area, Place};
use crate::message::message;
use crate::value::Value;

pub const FAR_SIDE: &str = "A point is on the far side of the Earth from the central meridian, so its northing lies past \
    the pole. Check the sign of the longitude. If the point is meant, add `anywhere: true`.";

pub fn anywhere(call: &Arguments<'_>, at: usize) -> Result<bool> {
    Ok(call.given(at, Arguments::truth)? == Some(true))
}

pub fn past_pole(call: &Arguments<'_>) -> Problem {
    call.outside(0, message!("builtins-northing-lies-past-pole"))
        .help(message!("builtins-north-east-swapped-north"))
}

fn outside_projection() -> Problem {
    Problem::new(
        Code::Domain,
        message!("builtins-point-outside-range-projection"),
    )
    .help(message!("builtins-check-latitude-comes-before"))
}

pub fn project(call: &mut Arguments<'_>) -> Result<Value> {
    let (system, place, is_checked) = (system(call)?, place(call, 0)?, !anywhere(call, 3)?);
    let (north, east) = system.forward(place).ok_or_else(outside_projection)?;
    if is_checked && let Some((code, bounds)) = missed_area(&system, place) {
        call.warn(if place.lon.abs() <= 90.0 && system.serves(Place { lat: place.lon, lon: place.lat }) {
            format!(
                "A point is outside the area of EPSG:{code} ({bounds}), but would fit with latitude and longitude \
                 swapped. Latitude comes first. If the point is meant, add `anywhere: true`."
            )
        } else {
            outside_area(code, &bounds)
        })?;
    } else if is_checked && system.areas.is_empty() && system.is_past_pole(north) {
        call.warn(FAR_SIDE)?;
    }
    call.note_frame(place, system.frame);
    call.record(&["north", "east"], [north, east].map(Value::metres))
}

pub fn unproject(call: &mut Arguments<'_>) -> Result<Value> {
    let (system, north, east, is_checked) = (
        system(call)?,
        call.metres(0)?,
        call.metres(1)?,
        !anywhere(call, 3)?,
    );
    let fits = |place: Place| !system.areas.is_empty() && system.serves(place);
    let fits_swapped =
        || !system.is_past_pole(east) && system.inverse(east, north).is_some_and(fits);
    if is_checked && system.is_past_pole(north) {
        return Err(past_pole(call));
    }
    let place = system
        .inverse(north, east)
        .ok_or_else(|| match outside_projection() {
            problem if fits_swapped() => problem.help(message!("builtins-would-fit-north-east")),
            problem => problem,
        })?;
    if is_checked && let Some((code, bounds)) = missed_area(&system, place) {
        call.warn(if fits_swapped() {
            format!(
                "A point is outside the area of EPSG:{code} ({bounds}), but would fit with north and east swapped. \
                 North comes first. If the point is meant, add `anywhere: true`."
            )
        } else {
            outside_area(code, &bounds)
        })?;
    }
    call.note_frame(place, system.frame);
    call.record(&["lat", "lon"], [place.lat, place.lon].map(Value::degrees))
}

/// The system's code and the bounds of its area, if the place is well outside. The place itself is left out of the
/// warning, which then comes once for any number of points.
fn missed_area(system: &Projection, place: Place) -> Option<(u16, String)> {
    let spell = |Area {
                     south,
                     west,
                     north,
                     east,
                 }: &Area| format!("B {south}°…{north}°, L {west}°…{east}°");
    let code = system.code.filter(|_| !system.serves(place))?;
    Some((
        code,
        system
            .areas
            .iter()
            .map(spell)
            .collect::<Vec<_>>()
            .join("; "),
    ))
}

fn outside_area(code: u16, bounds: &str) -> String {
    format!(
        "A point is outside the area of EPSG:{code} ({bounds}). Check the code, the units and the signs. If the point \
         is meant, add `anywhere: true`."
    )
}

fn warning(caution: Caution) -> String {
    match caution {
        Caution::DatumShift(key) => format!(
            "The shift +{key} in a PROJ string is not applied: latitude and longitude are on the system's own datum, \
             not on WGS 84. Take +{key} out, and use `change_datum` or `helmert` if you need WGS 84."
        ),
        Caution::Unused(key) => format!(
            "+{key} has no effect in this PROJ string: its value is unknown, the method does not use it, or another \
             parameter overrides it. Correct it or take it out."
        ),
        Caution::ScaledUnit => {
            "+to_meter in a PROJ string is not applied, for north and east are lengths. Take it out, \
            and if it is a scale, divide the result by it."
                .into()
        }
    }
}

/// The system named by the third argument, after its warnings.
fn system(call: &mut Arguments<'_>) -> Result<Rc<Projection>> {
    let system = kept_system(call)?;
    system
        .cautions
        .iter()
        .try_for_each(|caution| call.warn(warning(*caution)))?;
    Ok(system)
}

/// The last few systems are kept, for setting one up costs many points' time.
fn kept_system(call: &mut Arguments<'_>) -> Result<Rc<Projection>> {
    thread_local! {
        static KEPT: RefCell<Vec<(String, Rc<Projection>)>> = const { RefCell::new(Vec::new()) };
    }
    let name = match call.value(2)?.whole() {
        Some(code) => format!("EPSG:{code}"),
        None => call.text(2)?.to_owned(),
    };
    let kept = KEPT.with_borrow(|kept| {
        kept.iter()
            .find(|(known, _)| *known == name)
            .map(|(_, system)| system.clone())
    });
    if let Some(system) =
        kept.filter(|system| !system.borrows_shape || system.shape == call.ellipsoid())
    {
        return Ok(system);
    }
    let system = Projection::new(&name, || call.ellipsoid())
        .map(Rc::new)
        .map_err(|reason| {
            Problem::new(
                Code::Domain,
                message!("builtins-system-cannot-used", name = excerpt(&name), reason),
            )
            .blame(2, message!("builtins-here"))
            .help(message!("builtins-proj-string-may-use"))
        })?;
    KEPT.with_borrow_mut(|kept| {
        kept.insert(0, (name, system.clone()));
        kept.truncate(8);
    });
    Ok(system)
}

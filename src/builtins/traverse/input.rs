//! Reads a traverse from its arguments, and chooses the digits of its form.

use num_complex::Complex64 as Point;

use super::form::{Digits, Names};
use crate::builtins::lines::{Line, returns_to_start, station_names, stations_of};
use crate::diagnostic::{Code, Problem, Result};
use crate::eval::native::{Arguments, amount_of};
use crate::message::message;
use crate::quantity::{Dim, Format, Style, Unit};
use crate::survey::rounding::written_step;
use crate::survey::traverse::Traverse;

pub fn decimals_of(step: f64) -> usize {
    (0..8)
        .find(|decimals| {
            (step * 10f64.powi(*decimals))
                .fract()
                .min(1.0 - (step * 10f64.powi(*decimals)).fract())
                < 1e-6
                && step * 10f64.powi(*decimals) > 0.5
        })
        .unwrap_or(8) as usize
}

/// The step that the caller names, or else the coarsest usual one in which all the values are written.
pub fn step(
    call: &Arguments<'_>,
    at: usize,
    dim: Dim,
    values: &[f64],
    usual: &[f64],
) -> Result<f64> {
    match call.given(at, |call, at| call.amount(at, dim))? {
        Some(step) if step < 1e-6 => Err(call.outside(at, message!("builtins-step-too-small"))),
        step => Ok(step.unwrap_or_else(|| written_step(values, usual))),
    }
}

fn point(call: &Arguments<'_>, at: usize) -> Result<Point> {
    let field = |name| {
        amount_of(
            &call
                .value(at)?
                .field(name)
                .map_err(|problem| problem.blame(at, message!("builtins-here")))?,
            Dim::LENGTH,
            at,
        )
    };
    Ok(Point::new(field("north")?, field("east")?))
}

const LENGTHS: [&str; 2] = ["length", "distance"];

/// Whether some station has a `distance` that its `length` overrides.
pub fn has_two_lengths(call: &Arguments<'_>) -> Result<bool> {
    let size = |line: &Line<'_>, column| Some(line.cell(column)?.magnitude()?.value);
    let differs = |line: &Line<'_>| {
        size(line, "length")
            .zip(size(line, "distance"))
            .is_some_and(|(a, b)| a != b)
    };
    Ok(stations_of(call, 0)?.iter().any(differs))
}

/// Takes off the lines at the two ends that only name the far point of a known side.
fn take_sighted(lines: &mut Vec<Line<'_>>) -> Result<[Option<String>; 2]> {
    let has_leg = |line: &Line<'_>| line.has_leg(&LENGTHS);
    let is_bare = |line: &Line<'_>| !has_leg(line) && line.cell("angle").is_none();
    let behind = matches!(&lines[..], [first, _, _, ..] if is_bare(first)).then(|| lines.remove(0));
    let is_ahead =
        matches!(&lines[..], [_, .., station, last] if is_bare(last) && !has_leg(station));
    let ahead = lines.pop_if(|_| is_ahead);
    Ok([
        behind.map(|line| line.name()).transpose()?,
        ahead.map(|line| line.name()).transpose()?,
    ])
}

pub fn read(call: &Arguments<'_>) -> Result<(Traverse, Names, Digits)> {
    let mut lines = stations_of(call, 0)?;
    let sighted = take_sighted(&mut lines)?;
    let closing = if !call.has(4) && returns_to_start(&lines, &LENGTHS)? {
        lines.pop()
    } else {
        None
    };
    if lines.len() < 2 {
        return Err(call.outside(0, message!("builtins-traverse-needs-two-stations")));
    }
    lines[0].allow(&[
        lines[0].first_column(),
        "angle",
        "length",
        "distance",
        "note",
    ])?;
    let length = |line: &Line<'_>| Ok(line.length("length")?.or(line.length("distance")?));
    let (last, is_closed) = (lines.len() - 1, lines[lines.len() - 1].has_leg(&LENGTHS));
    let leg = |line: &Line<'_>| {
        length(line)?
            .filter(|length| *length > 0.0)
            .ok_or_else(|| line.problem("it needs the `length` to the next station"))
    };
    let lengths = lines[..last + usize::from(is_closed)]
        .iter()
        .map(leg)
        .collect::<Result<Vec<_>>>()?;
    let mut angles = lines
        .iter()
        .map(|line| line.exact("angle", Dim::ANGLE))
        .collect::<Result<Vec<_>>>()?;
    if let Some(closing) = &closing {
        let again = closing.exact("angle", Dim::ANGLE)?;
        if !is_closed {
            return Err(lines[last].problem("it needs the `length` to the next station"));
        } else if again.is_some_and(|again| *angles[0].get_or_insert(again) != again) {
            return Err(closing
                .problem("the first station has another angle")
                .help(message!("builtins-closed-traverse-one-angle")));
        }
    }
    let is_unused =
        |side: usize, at: usize| sighted[side].is_some() && (is_closed || angles[at].is_none());
    if let Some(at) = [(0, 0), (1, last)]
        .into_iter()
        .find(|(side, at)| is_unused(*side, *at))
        .map(|(_, at)| at)
    {
        return Err(lines[at]
            .problem("no angle ties it to the point beside it, which has only a name")
            .help(message!("builtins-such-point-gives-known")));
    }
    if let Some(at) =
        (0..=last).find(|at| angles[*at].is_none() && (is_closed || 0 < *at && *at < last))
    {
        return Err(lines[at].problem("it needs its `angle`"));
    }
    let (start, end_bearing) = (
        point(call, 1)?,
        call.given(5, |call, at| call.amount(at, Dim::ANGLE))?,
    );
    if is_closed && (call.has(4) || call.has(5)) {
        return Err(lines[last]
            .problem("its length closes the traverse, so there is no `end`")
            .help(message!("builtins-connecting-traverse-leave-last")));
    }
    if !is_closed && angles[last].is_some() != end_bearing.is_some() {
        return Err(lines[last].problem(
            "an angle at the last station goes with `end_bearing`, and the other way round",
        ));
    }
    if !call.has(3) {
        return Err(
            Problem::new(Code::Arguments, message!("builtins-side-angles-must-named"))
                .help(message!("builtins-add-angles-right-angles")),
        );
    }
    let (left, bearing) = (
        call.choice(3, &[("right", false), ("left", true)])?,
        call.amount(2, Dim::ANGLE)?,
    );
    let end = if is_closed {
        Some(start)
    } else {
        call.given(4, point)?
    };
    let written = lines
        .iter()
        .filter_map(|line| line.cell("angle")?.magnitude())
        .map(|angle| angle.format.style);
    let style = written.min_by_key(|style| {
        [Style::Unit(Unit::Gon), Style::Dms, Style::Dm]
            .iter()
            .position(|known| known == style)
            .unwrap_or(3)
    });
    let (whole, small, unit, usual): (_, _, _, &[f64]) = match style {
        Some(Style::Unit(Unit::Gon)) => (
            Style::Unit(Unit::Gon),
            Style::Unit(Unit::Gon),
            3240.0,
            &[3.24, 0.324, 0.0324],
        ),
        Some(Style::Dm) => (
            Style::Dm,
            Style::Unit(Unit::Arcminute),
            60.0,
            &[6.0, 0.6, 0.06],
        ),
        _ => (
            Style::Dms,
            Style::Unit(Unit::Arcsecond),
            1.0,
            &[1.0, 0.1, 0.01, 0.001],
        ),
    };
    let all_angles: Vec<f64> = angles.iter().flatten().copied().collect();
    let all_lengths: Vec<f64> = [start, end.unwrap_or(start)]
        .iter()
        .flat_map(|point| [point.re, point.im])
        .chain(lengths.clone())
        .collect();
    let (angle_step, length_step) = (
        step(call, 8, Dim::ANGLE, &all_angles, usual)?,
        step(call, 9, Dim::LENGTH, &all_lengths, &[0.01, 0.001])?,
    );
    let finest = written_step(
        &[&all_angles[..], &[bearing, end_bearing.unwrap_or(0.0)]].concat(),
        usual,
    )
    .min(angle_step);
    let format = |style, step: f64| Format::chosen(style, Some(decimals_of(step)));
    let digits = Digits {
        angle: format(whole, finest / unit),
        small_angle: format(small, finest / unit),
        length: format(Style::Unit(Unit::Metre), length_step),
    };
    Ok((
        Traverse {
            angles,
            lengths,
            left,
            start,
            bearing,
            end,
            end_bearing,
            angle_step,
            length_step,
        },
        Names {
            stations: station_names(&lines, call.has(4))?,
            sighted,
        },
        digits,
    ))
}

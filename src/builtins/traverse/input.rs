//! Reads a traverse from its arguments, and chooses the digits of its form.

use num_complex::Complex64 as Point;

use super::form::{Digits, Names};
use crate::builtins::argument::{Arg, FromArgument, Given};
use crate::builtins::lines::{Line, returns_to_start, station_names, stations_of};
use crate::builtins::types::Items;
use crate::diagnostic::{Code, Problem, Result};
use crate::eval::native::Arguments;
use crate::message::message;
use crate::quantity::{Dim, Format, Quantity, Style, Unit, Units};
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

/// What a form is rounded to.
pub struct Step<T>(pub T);

impl<T: FromArgument> FromArgument for Step<T> {
    const TYPE: &'static str = T::TYPE;

    fn read(given: Given<'_>) -> Result<Self> {
        let step = given.read()?;
        if given.read::<Quantity>()?.value < 1e-6 {
            return Err(given.outside(message!("survey-step-too-small")));
        }
        Ok(Self(step))
    }
}

/// On which side of the way the angles are measured.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Side {
    Right,
    Left,
}

impl FromArgument for Side {
    const TYPE: &'static str = "word";

    fn read(given: Given<'_>) -> Result<Self> {
        given.choice(&[("right", Self::Right), ("left", Self::Left)])
    }

    fn missing() -> Option<Problem> {
        Some(
            Problem::new(Code::Arguments, message!("survey-side-missing"))
                .help(message!("survey-side-missing-help")),
        )
    }
}

impl FromArgument for Point {
    const TYPE: &'static str = "record";

    fn read(given: Given<'_>) -> Result<Self> {
        let metres = |name| {
            let field = given
                .value
                .field(name)
                .map_err(|problem| given.blame(problem))?;
            given.part(&field).amount(Dim::LENGTH)
        };
        Ok(Self::new(metres("north")?, metres("east")?))
    }
}

/// What a call says of a traverse besides its stations. Angles are in arcseconds, lengths in
/// metres.
pub struct Setup {
    pub start: Point,
    pub bearing: f64,
    pub side: Side,
    pub end: Option<Point>,
    pub end_bearing: Option<f64>,
    /// Without a step, the coarsest usual one in which all the values are written is taken.
    pub angle_step: Option<f64>,
    pub length_step: Option<f64>,
}

pub const LENGTHS: [&str; 2] = ["length", "distance"];

/// Whether some station has a `distance` that its `length` overrides.
pub fn has_two_lengths(call: &Arguments<'_>, stations: &Arg<Items>) -> Result<bool> {
    let size = |line: &Line<'_>, column| Some(line.cell(column)?.magnitude()?.value);
    let differs = |line: &Line<'_>| {
        size(line, "length")
            .zip(size(line, "distance"))
            .is_some_and(|(a, b)| a != b)
    };
    Ok(stations_of(call, stations)?.iter().any(differs))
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

/// How a form writes its angles.
pub struct AngleScale {
    whole: Style,
    /// The unit of a correction, and of the last part of a whole angle.
    small: Unit,
    /// In arcseconds, the coarsest first.
    pub usual_steps: &'static [f64],
}

impl AngleScale {
    /// As the angles in a column are written.
    pub fn of(lines: &[Line<'_>], column: &str, units: Units) -> Self {
        let is_written = |style| {
            let mut angles = lines
                .iter()
                .filter_map(|line| line.cell(column)?.magnitude());
            angles.any(|angle| units.show(angle).format.style == style)
        };
        if is_written(Style::Unit(Unit::Gon)) {
            Self {
                whole: Style::Unit(Unit::Gon),
                small: Unit::Gon,
                usual_steps: &[3.24, 0.324, 0.0324],
            }
        } else if is_written(Style::Dm) && !is_written(Style::Dms) {
            Self {
                whole: Style::Dm,
                small: Unit::Arcminute,
                usual_steps: &[6.0, 0.6, 0.06],
            }
        } else {
            Self::seconds(Style::Dms)
        }
    }

    pub fn seconds(whole: Style) -> Self {
        Self {
            whole,
            small: Unit::Arcsecond,
            usual_steps: &[1.0, 0.1, 0.01, 0.001],
        }
    }

    pub fn digits(&self, angle_step: f64, length_step: f64, units: Units) -> Digits {
        let format = |style, step: f64, unit: Unit| {
            Format::chosen(style, Some(decimals_of(step / unit.size())))
        };
        let length = units.customary_length().unwrap_or(Unit::Metre);
        Digits {
            angle: format(self.whole, angle_step, self.small),
            small_angle: format(Style::Unit(self.small), angle_step, self.small),
            length: format(Style::Unit(length), length_step, length),
        }
    }
}

/// A hundredth of the form's unit, or a thousandth for finer data.
pub fn usual_length_step(lengths: &[f64], ends: [Point; 2], units: Units) -> f64 {
    let coordinates = ends.into_iter().flat_map(|point| [point.re, point.im]);
    let all: Vec<f64> = coordinates.chain(lengths.iter().copied()).collect();
    let unit = units.customary_length().map_or(1.0, Unit::size);
    written_step(&all, &[0.01 * unit, 0.001 * unit])
}

pub fn leg_length(line: &Line<'_>) -> Result<f64> {
    let length = line.length("length")?.or(line.length("distance")?);
    length
        .filter(|length| *length > 0.0)
        .ok_or_else(|| line.problem(message!("survey-station-lacks-length")))
}

pub fn read(
    call: &Arguments<'_>,
    stations: &Arg<Items>,
    setup: Setup,
) -> Result<(Traverse, Names, Digits)> {
    let Setup {
        start,
        bearing,
        end_bearing,
        ..
    } = setup;
    let mut lines = stations_of(call, stations)?;
    let sighted = take_sighted(&mut lines)?;
    let closing = if setup.end.is_none() && returns_to_start(&lines, &LENGTHS)? {
        lines.pop()
    } else {
        None
    };
    if lines.len() < 2 {
        return Err(stations.outside(message!("survey-too-few-stations")));
    }
    lines[0].allow(&[
        lines[0].first_column(),
        "angle",
        "length",
        "distance",
        "note",
    ])?;
    let (last, is_closed) = (lines.len() - 1, lines[lines.len() - 1].has_leg(&LENGTHS));
    let lengths = lines[..last + usize::from(is_closed)]
        .iter()
        .map(leg_length)
        .collect::<Result<Vec<_>>>()?;
    let mut angles = lines
        .iter()
        .map(|line| line.exact("angle", Dim::ANGLE))
        .collect::<Result<Vec<_>>>()?;
    if let Some(closing) = &closing {
        let again = closing.exact("angle", Dim::ANGLE)?;
        if !is_closed {
            return Err(lines[last].problem(message!("survey-station-lacks-length")));
        } else if again.is_some_and(|again| *angles[0].get_or_insert(again) != again) {
            return Err(closing
                .problem(message!("survey-closing-angle-differs"))
                .help(message!("survey-closing-angle-differs-help")));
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
            .problem(message!("survey-sighted-point-not-tied"))
            .help(message!("survey-sighted-point-not-tied-help")));
    }
    if let Some(at) =
        (0..=last).find(|at| angles[*at].is_none() && (is_closed || 0 < *at && *at < last))
    {
        return Err(lines[at].problem(message!("survey-station-lacks-angle")));
    }
    if is_closed && (setup.end.is_some() || end_bearing.is_some()) {
        return Err(lines[last]
            .problem(message!("survey-closed-traverse-has-end"))
            .help(message!("survey-closed-traverse-has-end-help")));
    }
    if !is_closed && angles[last].is_some() != end_bearing.is_some() {
        return Err(lines[last].problem(message!("survey-last-angle-without-bearing")));
    }
    let end = if is_closed { Some(start) } else { setup.end };
    let units = call.machine.units();
    let scale = AngleScale::of(&lines, "angle", units);
    let all_angles: Vec<f64> = angles.iter().flatten().copied().collect();
    let angle_step = setup
        .angle_step
        .unwrap_or_else(|| written_step(&all_angles, scale.usual_steps));
    let length_step = setup
        .length_step
        .unwrap_or_else(|| usual_length_step(&lengths, [start, end.unwrap_or(start)], units));
    let finest = written_step(
        &[&all_angles[..], &[bearing, end_bearing.unwrap_or(0.0)]].concat(),
        scale.usual_steps,
    )
    .min(angle_step);
    let digits = scale.digits(finest, length_step, units);
    Ok((
        Traverse {
            angles,
            lengths,
            left: setup.side == Side::Left,
            start,
            bearing,
            end,
            end_bearing,
            angle_step,
            length_step,
        },
        Names {
            stations: station_names(&lines, setup.end.is_some())?,
            sighted,
        },
        digits,
    ))
}

use num_complex::Complex64 as Point;

use super::lines::{Line, lines_of};
use super::tables::from_cells;
use crate::diagnostic::{Code, Problem, Result};
use crate::eval::Value;
use crate::eval::native::Body::Whole;
use crate::eval::native::{Arguments, amount_of};
use crate::quantity::{Dim, Format, Quantity, Style, Unit, write};
use crate::sheet::{Datum, Entry, Language, Row, Table};
use crate::survey::rounding::written_step;
use crate::survey::traverse::{Cell, Form, Traverse};

natives! {
    /// Computes a traverse, and puts its coordinate sheet and controls on the sheet. `stations` is a table of each
    /// station's name, its `angle` and the `length` to the next. `start` and `end` are records of `north` and `east`.
    /// `angles` is "right" or "left". The traverse is closed if the last station has a length, connecting if `end` is
    /// given, and otherwise open. `bearing` is that of the first leg, or of the known side that arrives at the first
    /// station if that has an angle and the traverse is not closed; `end_bearing` is that of the known side that leaves
    /// the last. The tolerances are `angular` times √n, 1′ unless given, and `linear`, 1/2000 unless given. Gives the
    /// `points`, and the `angular_misclosure`, `north_misclosure`, `east_misclosure` and `relative_misclosure`, and
    /// whether it is `closed`.
    "traverse"("stations", "start", "bearing", "angles", "end?", "end_bearing?", "angular?", "linear?", "angle_step?", "length_step?")
        {"fn end() = last(traverse([{name: \"A\", length: 10 m}, {name: \"B\", angle: 90°, length: 5 m}, {name: \"C\"}], {north: 0 m, east: 0 m}, 0°, \"right\").points); end().east" => "5.00 m"}
        Whole(traverse);
}

/// The steps to which the form is rounded, with their formats.
#[derive(Clone, Copy)]
struct Digits {
    angle: Format,
    small_angle: Format,
    length: Format,
}

pub fn decimals_of(step: f64) -> usize {
    (0..8)
        .find(|decimals| {
            (step * 10f64.powi(*decimals)).fract().min(1.0 - (step * 10f64.powi(*decimals)).fract()) < 1e-6
                && step * 10f64.powi(*decimals) > 0.5
        })
        .unwrap_or(8) as usize
}

/// The step that the caller names, or else the coarsest usual one in which all the values are written.
pub fn step(call: &Arguments<'_>, at: usize, dim: Dim, values: &[f64], usual: &[f64]) -> Result<f64> {
    match call.given(at, |call, at| call.amount(at, dim))? {
        Some(step) if step < 1e-6 => Err(call.outside(at, "The step is too small")),
        step => Ok(step.unwrap_or_else(|| written_step(values, usual))),
    }
}

fn point(call: &Arguments<'_>, at: usize) -> Result<Point> {
    let field =
        |name| amount_of(&call.value(at)?.field(name).map_err(|problem| problem.blame(at, "here"))?, Dim::LENGTH, at);
    Ok(Point::new(field("north")?, field("east")?))
}

fn read(call: &Arguments<'_>) -> Result<(Traverse, Vec<String>, Digits)> {
    let lines = lines_of(call, 0, "stations")?;
    if lines.len() < 2 {
        return Err(call.outside(0, "A traverse needs two stations or more"));
    }
    lines[0].allow(&[lines[0].first_column(), "angle", "length", "distance", "note"])?;
    let length = |line: &Line<'_>| Ok(line.length("length")?.or(line.length("distance")?));
    let (last, is_closed) = (lines.len() - 1, length(&lines[lines.len() - 1])?.is_some());
    let leg = |line: &Line<'_>| {
        length(line)?
            .filter(|length| *length > 0.0)
            .ok_or_else(|| line.problem("it needs the `length` to the next station"))
    };
    let lengths = lines[..last + usize::from(is_closed)].iter().map(leg).collect::<Result<Vec<_>>>()?;
    let angles = lines.iter().map(|line| line.exact("angle", Dim::ANGLE)).collect::<Result<Vec<_>>>()?;
    if let Some(at) = (0..=last).find(|at| angles[*at].is_none() && (is_closed || 0 < *at && *at < last)) {
        return Err(lines[at].problem("it needs its `angle`"));
    }
    let (start, end_bearing) = (point(call, 1)?, call.given(5, |call, at| call.amount(at, Dim::ANGLE))?);
    if is_closed && (call.has(4) || call.has(5)) {
        return Err(lines[last]
            .problem("its length closes the traverse, so there is no `end`")
            .help("For a connecting traverse, leave the last length out."));
    }
    if !is_closed && angles[last].is_some() != end_bearing.is_some() {
        return Err(
            lines[last].problem("an angle at the last station goes with `end_bearing`, and the other way round")
        );
    }
    if !call.has(3) {
        return Err(Problem::new(Code::Arguments, "The side of the angles must be named")
            .help("Add angles: \"right\" or angles: \"left\", as seen along the traverse."));
    }
    let (left, bearing) = (call.choice(3, &[("right", false), ("left", true)])?, call.amount(2, Dim::ANGLE)?);
    let end = if is_closed { Some(start) } else { call.given(4, point)? };
    let written = lines.iter().filter_map(|line| line.cell("angle")?.magnitude()).map(|angle| angle.format.style);
    let style = written.min_by_key(|style| {
        [Style::Unit(Unit::Gon), Style::Dms, Style::Dm].iter().position(|known| known == style).unwrap_or(3)
    });
    let (whole, small, unit, usual): (_, _, _, &[f64]) = match style {
        Some(Style::Unit(Unit::Gon)) => {
            (Style::Unit(Unit::Gon), Style::Unit(Unit::Gon), 3240.0, &[3.24, 0.324, 0.0324])
        }
        Some(Style::Dm) => (Style::Dm, Style::Unit(Unit::Arcminute), 60.0, &[6.0, 0.6, 0.06]),
        _ => (Style::Dms, Style::Unit(Unit::Arcsecond), 1.0, &[1.0, 0.1, 0.01, 0.001]),
    };
    let all_angles: Vec<f64> = angles.iter().flatten().copied().collect();
    let all_lengths: Vec<f64> =
        [start, end.unwrap_or(start)].iter().flat_map(|point| [point.re, point.im]).chain(lengths.clone()).collect();
    let (angle_step, length_step) =
        (step(call, 8, Dim::ANGLE, &all_angles, usual)?, step(call, 9, Dim::LENGTH, &all_lengths, &[0.01, 0.001])?);
    let finest =
        written_step(&[&all_angles[..], &[bearing, end_bearing.unwrap_or(0.0)]].concat(), usual).min(angle_step);
    let format = |style, step: f64| Format::chosen(style, Some(decimals_of(step)));
    let digits = Digits {
        angle: format(whole, finest / unit),
        small_angle: format(small, finest / unit),
        length: format(Style::Unit(Unit::Metre), length_step),
    };
    Ok((
        Traverse { angles, lengths, left, start, bearing, end, end_bearing, angle_step, length_step },
        lines.iter().map(Line::name).collect::<Result<_>>()?,
        digits,
    ))
}

impl Digits {
    fn angle(self, seconds: f64) -> Quantity {
        Quantity::arcseconds(seconds).shown_as(self.angle)
    }

    fn small(self, seconds: f64) -> Quantity {
        Quantity::arcseconds(seconds).shown_as(self.small_angle)
    }

    fn length(self, metres: f64) -> Quantity {
        Quantity::metres(metres).shown_as(self.length)
    }

    /// The name of a cell for marking, and its value.
    fn cell(self, cell: Cell, value: f64, names: &[String]) -> (String, Quantity) {
        let (axis, leg) = (["north", "east"], |at: usize| format!("{}-{}", names[at], names[(at + 1) % names.len()]));
        match cell {
            Cell::AngularMisclosure => ("angular_misclosure".into(), self.small(value)),
            Cell::Correction(at) => (format!("correction {}", names[at]), self.small(value)),
            Cell::Bearing(at) => (format!("bearing {}", leg(at)), self.angle(value)),
            Cell::Increment(at, which) => (format!("d{} {}", axis[which], leg(at)), self.length(value)),
            Cell::Misclosure(which) => (format!("{}_misclosure", axis[which]), self.length(value)),
            Cell::IncrementCorrection(at, which) => (format!("v{} {}", axis[which], leg(at)), self.length(value)),
            Cell::Coordinate(at, which) => (format!("{} {}", axis[which], names[at]), self.length(value)),
        }
    }
}

/// Stations and legs on alternate lines.
fn coordinate_sheet(traverse: &Traverse, form: &Form, names: &[String], digits: Digits) -> Table {
    let cell = |value: Option<Quantity>| value.map_or(Datum::Blank, Datum::Number);
    let pair = |point: Option<Point>| {
        [point.map(|point| point.re), point.map(|point| point.im)]
            .map(|part| cell(part.map(|part| digits.length(part))))
    };
    let line = |name: &str,
                angle: Option<f64>,
                correction: Option<f64>,
                bearing: Option<f64>,
                length: Option<f64>,
                points: [Option<Point>; 3]| {
        let angles = [
            angle.map(|angle| digits.angle(angle)),
            correction.map(|correction| digits.small(correction)),
            bearing.map(|bearing| digits.angle(bearing)),
            length.map(|length| digits.length(length)),
        ];
        std::iter::once(if name.is_empty() { Datum::Blank } else { Datum::Text(name.into()) })
            .chain(angles.map(cell))
            .chain(points.into_iter().flat_map(pair))
            .collect::<Vec<_>>()
    };
    let known_side = |bearing: Option<f64>| bearing.map(|bearing| line("", None, None, Some(bearing), None, [None; 3]));
    let mut lines: Vec<Vec<Datum>> =
        known_side(Some(traverse.bearing).filter(|_| !traverse.is_closed() && traverse.angles[0].is_some()))
            .into_iter()
            .collect();
    for (at, point) in form.points.iter().enumerate() {
        let [angle, correction] = [&traverse.angles, &form.corrections].map(|column| column.get(at).copied().flatten());
        lines.push(line(&names[at % names.len()], angle, correction, None, None, [None, None, Some(*point)]));
        if at < traverse.lengths.len() {
            let correction = form.misclosure.map(|_| form.increment_corrections[at]);
            lines.push(line(
                "",
                None,
                None,
                Some(form.bearings[at]),
                Some(traverse.lengths[at]),
                [Some(form.increments[at]), correction, None],
            ));
        }
    }
    lines.extend(known_side(traverse.end_bearing));
    let exact = |sum: f64| crate::survey::rounding::to_step(sum, 1e-6);
    let total =
        |points: &[Point]| Some(points.iter().sum::<Point>()).map(|sum| Point::new(exact(sum.re), exact(sum.im)));
    let [angles, corrections] =
        [&traverse.angles, &form.corrections].map(|column| column.iter().flatten().copied().reduce(|a, b| a + b));
    let sums = line(
        "",
        angles,
        corrections,
        None,
        Some(traverse.lengths.iter().sum()),
        [total(&form.increments), form.misclosure.and(total(&form.increment_corrections)), None],
    );
    let columns =
        ["station", "angle", "v", "bearing", "length", "Δ north", "Δ east", "v north", "v east", "north", "east"];
    let first_station = usize::from(matches!(lines[0][0], Datum::Blank));
    let last_station = first_station + 2 * traverse.lengths.len();
    let mut stated: std::collections::HashSet<_> =
        (0..lines.len()).flat_map(|line| [0, 1, 4].map(|column| (line, column))).collect();
    let ends = [Some(first_station), traverse.end.map(|_| last_station)]
        .into_iter()
        .flatten()
        .flat_map(|line| [(line, 9), (line, 10)]);
    stated.extend(ends.chain([(1 - first_station, 3), (last_station + 1, 3)]));
    Table { columns: columns.map(String::from).into(), lines, sums: Some(sums), is_form: true, stated }
}

/// Names what a single blunder would explain.
fn blunder(language: Language, suspects: Vec<String>) -> String {
    match &suspects[..] {
        [] => language.say("No single blunder explains the misclosure.", &[]),
        [only] => language.say("A single blunder would explain the misclosure: {}.", &[only]),
        [best, others @ ..] => language.say(
            "A single blunder would explain the misclosure: most likely {}; or else {}.",
            &[best, &others[..others.len().min(3)].join("; ")],
        ),
    }
}

fn traverse(call: &mut Arguments<'_>) -> Result<Value> {
    let ((traverse, names, digits), language) = (read(call)?, call.machine.language());
    let angular =
        call.given(6, |call, at| call.amount(at, Dim::ANGLE))?.unwrap_or(60.0) * (traverse.angle_count() as f64).sqrt();
    let linear = call.given(7, Arguments::number)?.unwrap_or(1.0 / 2000.0);
    if !(1e-9..1.0).contains(&linear) {
        return Err(call.outside(7, "The linear tolerance is a fraction, such as 1/2000"));
    }
    let form = traverse.compute(&mut |cell, value| call.machine.form_cell(value, || digits.cell(cell, value, &names)));
    let (perimeter, gap) = (traverse.lengths.iter().sum::<f64>(), form.misclosure.map(Point::norm));
    let ratio = |value: f64| Quantity::number(value).shown_as(Format::chosen(Style::Ratio, Some(0)));
    let rows = [
        ("angular_misclosure", form.angular_misclosure.map(|seconds| digits.small(seconds))),
        ("north_misclosure", form.misclosure.map(|gap| digits.length(gap.re))),
        ("east_misclosure", form.misclosure.map(|gap| digits.length(gap.im))),
        ("relative_misclosure", gap.map(|gap| ratio(gap / perimeter))),
    ];
    call.present(|| {
        let sheet = Row::stated("", Datum::Table(Box::new(coordinate_sheet(&traverse, &form, &names, digits))))
            .labelled("traverse");
        let misclosures = rows.iter().filter_map(|(name, value)| {
            Some(Entry::Row(Row::stated(language.word(&name.replace('_', " ")), Datum::Number((*value)?))))
        });
        std::iter::once(Entry::Value(sheet)).chain(misclosures).collect()
    })?;
    let mut holds = true;
    if let Some(misclosure) = form.angular_misclosure {
        holds = call.control(language.word("angular misclosure"), digits.small(misclosure), digits.small(angular))?;
    }
    let is_linear_sound = gap
        .map(|gap| {
            call.control(
                &language.say("linear misclosure, {} of the length", &[&write::text(ratio(linear))]),
                digits.length(gap),
                digits.length(linear * perimeter),
            )
        })
        .transpose()?;
    match (form.angular_misclosure, form.misclosure) {
        (Some(misclosure), Some(_)) if !holds => {
            let suspects = traverse
                .suspect_stations(misclosure, linear * perimeter)
                .into_iter()
                .map(|at| language.say("the angle at {}", &[&names[at]]));
            call.warn(blunder(language, suspects.collect()))?;
        }
        (_, Some(gap)) if is_linear_sound == Some(false) => {
            let leg = |at: usize| {
                let by = digits.length((gap * form.increments[at].conj()).re / traverse.lengths[at]);
                language.say(
                    "the length {}, by {}",
                    &[&format!("{}–{}", names[at], names[(at + 1) % names.len()]), &write::text(by)],
                )
            };
            call.warn(blunder(
                language,
                Traverse::suspect_legs(&form, gap, linear * perimeter).into_iter().map(leg).collect(),
            ))?;
        }
        (None, None) => call.warn(language.word("An open traverse has no control.").into())?,
        _ => {}
    }
    let point = |(name, point): (&String, &Point)| {
        Ok(vec![Value::text(name)?, Value::Number(digits.length(point.re)), Value::Number(digits.length(point.im))])
    };
    let points =
        from_cells(["name", "north", "east"].into_iter().collect(), names.iter().zip(&form.points).map(point))?;
    let [angular, north, east, relative] = rows.map(|(_, value)| value.map_or(Value::Nothing, Value::Number));
    call.record(
        &["points", "angular_misclosure", "north_misclosure", "east_misclosure", "relative_misclosure", "closed"],
        [points, angular, north, east, relative, Value::Bool(traverse.is_closed())],
    )
}

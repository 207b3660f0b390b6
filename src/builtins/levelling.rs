use super::lines::{Line, returns_to_start, station_names, stations_of};
use super::tables::from_cells;
use super::traverse::{decimals_of, step};
use crate::diagnostic::Result;
use crate::eval::native::Arguments;
use crate::eval::native::Body::Whole;
use crate::message::message;
use crate::quantity::{Dim, Format, Quantity, Style, Unit};
use crate::sheet::subject::{CellKind, Stations, Subject};
use crate::sheet::{Datum, Entry, Heading, Row, Table};
use crate::survey::rounding::{share, to_step};
use crate::value::Value;

natives! {
    /// Computes a levelling line, and puts its form and control on the sheet. `stations` is a table of each point's name,
    /// and the `dh` and `length` to the next. `start` and `end` are heights. The line is closed if the last point has a
    /// `dh`, connecting if `end` is given, and otherwise open. The misclosure is shared by length, and its `tolerance` is
    /// for 1 km, 50 mm unless given, and grows with the root. Gives the `points` and the `misclosure`.
    "levelling" | "leveling"("stations", "start", "end?", "tolerance?", "step?")
        {"fn H() = levelling([{name: \"A\", dh: 1 m, length: 1 km}, {name: \"B\", dh: -1.01 m, length: 1 km}], 100 m).points[2].height; H()" => "101.005 m"}
        Whole(levelling);
}

struct Run {
    names: Vec<String>,
    rises: Vec<f64>,
    lengths: Vec<f64>,
    end: Option<f64>,
}

fn read(call: &Arguments<'_>) -> Result<Run> {
    let mut lines = stations_of(call, 0)?;
    if !call.has(2) && returns_to_start(&lines, &["dh"])? {
        lines.pop();
    }
    let Some(last) = lines.last().filter(|_| lines.len() > 1) else {
        return Err(call.outside(0, message!("builtins-levelling-line-needs-two")));
    };
    lines[0].allow(&[last.first_column(), "dh", "length", "note"])?;
    let is_closed = last.cell("dh").is_some() && last.has_leg(&["dh", "length"]);
    if is_closed && call.has(2) {
        return Err(last
            .problem("its `dh` closes the line, so there is no `end`")
            .help(message!("builtins-connecting-line-give-last")));
    }
    let legs = &lines[..lines.len() - usize::from(!is_closed)];
    let column = |name: &str, least: f64| {
        let cell = |line: &Line<'_>| {
            line.length(name)?
                .filter(|value| *value > least)
                .ok_or_else(|| line.problem(&format!("it needs the `{name}` to the next point")))
        };
        legs.iter().map(cell).collect::<Result<Vec<_>>>()
    };
    let end = if is_closed {
        Some(call.metres(1)?)
    } else {
        call.given(2, Arguments::metres)?
    };
    Ok(Run {
        names: station_names(&lines, !is_closed && end.is_some())?,
        rises: column("dh", f64::MIN)?,
        lengths: column("length", 0.0)?,
        end,
    })
}

fn levelling(call: &mut Arguments<'_>) -> Result<Value> {
    let (
        Run {
            names,
            rises,
            lengths,
            end,
        },
        start,
    ) = (read(call)?, call.metres(1)?);
    let step = step(
        call,
        4,
        Dim::LENGTH,
        &[&rises[..], &[start, end.unwrap_or(0.0)]].concat(),
        &[1e-3, 1e-4, 1e-5],
    )?;
    let tolerance = call.given(3, Arguments::metres)?.unwrap_or(0.05)
        * (lengths.iter().sum::<f64>() / 1e3).sqrt();
    let shown = |unit, metres: f64, decimals| {
        Quantity::metres(to_step(metres, 1e-9))
            .shown_as(Format::chosen(Style::Unit(unit), Some(decimals)))
    };
    let (metres, small) = (
        |value| shown(Unit::Metre, value, decimals_of(step)),
        |value| shown(Unit::Millimetre, value, decimals_of(step * 1e3)),
    );
    let leg = |at: usize| format!("{}-{}", names[at], names[(at + 1) % names.len()]);
    let misclosure = end
        .map(|end| to_step(rises.iter().sum::<f64>() - (end - start), 1e-9))
        .map(|value| {
            call.machine.form_cell(value, || {
                (
                    Subject::Cell(CellKind::HeightMisclosure, Stations::All),
                    small(value),
                )
            })
        });
    let (mut corrections, mut heights) = (
        share(-misclosure.unwrap_or(0.0), &lengths, &lengths, step),
        vec![start],
    );
    for (at, correction) in corrections.iter_mut().enumerate().filter(|_| end.is_some()) {
        *correction = call.machine.form_cell(*correction, || {
            (
                Subject::Cell(CellKind::Correction, Stations::leg(&names, at)),
                small(*correction),
            )
        });
    }
    for at in 0..rises.len() {
        let height = heights[at] + rises[at] + corrections[at];
        let is_new = at + 1 < rises.len() || end.is_none();
        heights.push(if is_new {
            call.machine.form_cell(height, || {
                (
                    Subject::Cell(CellKind::Height, Stations::at(&names, at + 1)),
                    metres(height),
                )
            })
        } else {
            height
        });
    }
    call.present(|| {
        let section = |length: f64, rise: f64, correction: f64| {
            let cells = [
                shown(Unit::Kilometre, length, 3),
                metres(rise),
                small(correction),
                metres(rise + correction),
            ]
            .map(Datum::Number);
            [Datum::Blank]
                .into_iter()
                .chain(cells)
                .chain([Datum::Blank])
                .collect::<Vec<_>>()
        };
        let station = |at: usize| {
            [
                vec![Datum::Text(names[at % names.len()].clone())],
                vec![Datum::Blank; 4],
                vec![Datum::Number(metres(heights[at]))],
            ]
            .concat()
        };
        let lines = (0..rises.len())
            .flat_map(|at| {
                [
                    station(at),
                    section(lengths[at], rises[at], corrections[at]),
                ]
            })
            .chain([station(rises.len())])
            .collect();
        let [length, rise, correction] =
            [&lengths, &rises, &corrections].map(|column| column.iter().sum());
        let ends = [Some(0), end.map(|_| 2 * rises.len())]
            .into_iter()
            .flatten()
            .map(|line| (line, 5));
        let stated = (0..=2 * rises.len())
            .flat_map(|line| [0, 1, 2].map(|column| (line, column)))
            .chain(ends)
            .collect();
        let columns = [
            Heading::new("point", message!("form-point")),
            Heading::new("length", message!("form-length")),
            Heading::new("dh", message!("form-height-difference")),
            Heading::symbol("v"),
            Heading::new("corrected", message!("form-corrected")),
            Heading::new("height", message!("form-height")),
        ];
        let form = Datum::Table(Box::new(Table {
            sums: Some(section(length, rise, correction)),
            stated,
            ..Table::form(columns, lines)
        }));
        vec![Entry::Value(Row::stated("", form).labelled("levelling"))]
    })?;
    let language = call.machine.language();
    match misclosure {
        Some(misclosure)
            if !call.control(
                &message!("form-misclosure").text(language),
                small(misclosure),
                small(tolerance),
            )? =>
        {
            let reversed: Vec<String> = (0..rises.len())
                .filter(|at| (misclosure - 2.0 * rises[*at]).abs() <= tolerance)
                .map(leg)
                .collect();
            call.warn(match &reversed[..] {
                [] => message!("form-level-back").text(language),
                _ => message!("form-reversed-sign", sections = reversed.join(", ")).text(language),
            })?;
        }
        None => call.warn(message!("form-open-levelling").text(language))?,
        _ => {}
    }
    let points = from_cells(
        ["name", "height"].into_iter().collect(),
        names
            .iter()
            .zip(&heights)
            .map(|(name, height)| Ok(vec![Value::text(name)?, Value::Number(metres(*height))])),
    )?;
    call.record(
        &["points", "misclosure"],
        [
            points,
            misclosure.map_or(Value::Nothing, |value| Value::Number(small(value))),
        ],
    )
}

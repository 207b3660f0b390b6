use std::collections::HashMap;

use super::errors::ellipse_of;
use super::tables::lines;
use crate::diagnostic::{Code, Problem, Result, excerpt};
use crate::eval::native::Body::Whole;
use crate::eval::native::{Arguments, amount_of};
use crate::message::message;
use crate::quantity::{Dim, Quantity};
use crate::sheet::figure::{Axis, Content, Figure, Plan, PlanPoint, Plot, Series};
use crate::value::Value;

const SAMPLES: u32 = 240;
const MOST_POINTS: usize = 20_000;

natives! {
    /// A figure of a function, or of a record of functions, between two values; or of a table, whose first column is x and
    /// whose other columns of numbers are the curves. `x` and `y` name the axes. A value's `->` unit becomes its axis's.
    "plot"("what", "from?", "to?", "title?", "x?", "y?") {"text(plot(sin, 0°, 360°, title: \"The sine\"))" => "figure: The sine"} Whole(plot);
    /// A plan of points, north up and to scale: a table or a record of points, or the result of `traverse` or `adjust`.
    /// `lines` is a list of runs of names, such as `[["A", "B", "C"]]`. Measured points get their error ellipses, and with
    /// `pedal: true` their pedal curves, drawn `magnify` times too large; a round number that fits, unless it is given.
    "plan"("points", "lines?", "title?", "magnify?", "pedal?") {"text(plan({A: {north: 0 m, east: 0 m}}, title: \"Site\"))" => "figure: Site"} Whole(plan);
}

fn optional_text(call: &Arguments<'_>, at: usize, usual: &str) -> Result<String> {
    Ok(if call.has(at) { call.text(at)? } else { usual }.into())
}

/// Takes a value onto an axis, whose values must all have one dimension.
fn on_axis(sample: &mut Quantity, value: &Value) -> Result<Option<f64>> {
    let unfit = || {
        Problem::new(
            Code::Dimension,
            message!("builtins-axis-holds-numbers-one", value = value.describe()),
        )
        .blame(0, message!("builtins-here"))
    };
    if matches!(value, Value::Nothing) {
        return Ok(None);
    }
    let number = value
        .magnitude()
        .filter(|number| sample.common_dim(*number).is_some() && number.value.abs() < 1e100)
        .ok_or_else(unfit)?;
    if sample.is_bare_zero() || !number.is_bare_zero() && !sample.format.is_chosen() {
        *sample = number;
    }
    Ok(Some(number.value))
}

fn plot(call: &mut Arguments<'_>) -> Result<Value> {
    let ([mut x, mut y], mut series, mut x_name) =
        ([Quantity::number(0.0); 2], Vec::new(), String::new());
    let what = call.value(0)?.clone();
    if matches!(what, Value::List(_)) {
        let (columns, lines) = lines(call, 0)?;
        for at in (1..columns.len()).filter(|at| {
            lines
                .iter()
                .any(|line| line.cells()[*at].magnitude().is_some())
        }) {
            let point = |line: &Value| {
                Ok(on_axis(&mut x, &line.cells()[0])?
                    .zip(on_axis(&mut y, &line.cells()[at])?)
                    .map(Into::into))
            };
            series.push(Series {
                name: columns[at].to_string(),
                points: lines.iter().map(point).collect::<Result<_>>()?,
                is_marked: lines.len() <= 40,
            });
        }
        x_name = columns.first().map(ToString::to_string).unwrap_or_default();
    } else {
        let (from, to) = (call.quantity(1)?, call.quantity(2)?);
        on_axis(&mut x, &Value::Number(from)).and(on_axis(&mut x, &Value::Number(to)))?;
        let functions = if let Value::Record(record) = &what {
            record
                .keys
                .iter()
                .map(ToString::to_string)
                .zip(record.values.clone())
                .collect()
        } else {
            vec![(String::new(), what)]
        };
        for (name, function) in functions {
            let point = |index: u32| {
                let at =
                    from.value + (to.value - from.value) * f64::from(index) / f64::from(SAMPLES);
                match call.machine.apply(
                    &function,
                    &[Value::Number(Quantity::new(at, x.dim))],
                    call.span,
                ) {
                    Err(problem) if problem.code == Code::Domain => Ok(None),
                    value => Ok(on_axis(&mut y, &value?)?.map(|y| [at, y])),
                }
            };
            series.push(Series {
                name,
                points: (0..=SAMPLES).map(point).collect::<Result<_>>()?,
                is_marked: false,
            });
        }
    }
    if !(1..=MOST_POINTS).contains(
        &series
            .iter()
            .flat_map(|series| &series.points)
            .flatten()
            .count(),
    ) || series.len() > 8
    {
        return Err(call.outside(
            0,
            message!("builtins-plot-from-points-most", most_points = MOST_POINTS),
        ));
    }
    let only_name = if let [only] = &series[..] {
        only.name.as_str()
    } else {
        ""
    };
    let axes = [
        Axis {
            label: optional_text(call, 4, &x_name)?,
            sample: x,
        },
        Axis {
            label: optional_text(call, 5, only_name)?,
            sample: y,
        },
    ];
    Ok(Value::Figure(
        Figure {
            title: optional_text(call, 3, "")?,
            content: Content::Plot(Plot { axes, series }),
        }
        .into(),
    ))
}

/// The points with their names, and the runs of names that a result brings with it.
type Site = (Vec<(String, Value)>, Vec<Vec<String>>);

fn site(call: &Arguments<'_>) -> Result<Site> {
    let (given, spell) = (call.value(0)?, |value: &Value| call.machine.spell(value));
    let items = |value: Value| {
        if let Value::List(list) = value {
            list.items.clone()
        } else {
            Vec::new()
        }
    };
    let result = given
        .field("points")
        .ok()
        .filter(|_| matches!(given, Value::Record(_)));
    if let (Value::Record(record), None) = (given, &result) {
        return Ok((
            record
                .keys
                .iter()
                .map(ToString::to_string)
                .zip(record.values.clone())
                .collect(),
            Vec::new(),
        ));
    }
    let named = |(at, point): (usize, Value)| {
        (
            point
                .cells()
                .first()
                .filter(|first| {
                    first
                        .magnitude()
                        .is_none_or(|number| number.dim == Dim::NONE)
                })
                .map_or((at + 1).to_string(), spell),
            point,
        )
    };
    let points: Vec<(String, Value)> = items(result.clone().unwrap_or(given.clone()))
        .into_iter()
        .enumerate()
        .map(named)
        .collect();
    let mut runs: Vec<Vec<String>> = Vec::new();
    match (result, given.field("residuals")) {
        (Some(_), Ok(residuals)) => runs.extend(
            items(residuals)
                .iter()
                .map(|line| line.cells().iter().take(2).map(spell).collect()),
        ),
        (Some(_), _) => {
            let is_closed = matches!(given.field("closed"), Ok(Value::Bool(true)));
            runs.push(
                points
                    .iter()
                    .chain(points.first().filter(|_| is_closed))
                    .map(|(name, _)| name.clone())
                    .collect(),
            );
        }
        _ => {}
    }
    Ok((points, runs))
}

fn plan(call: &mut Arguments<'_>) -> Result<Value> {
    let (named, mut runs) = site(call)?;
    let point = |(name, point): (String, Value)| {
        let [north, east] = ["north", "east"].map(|axis| {
            point
                .field(axis)
                .map_err(|problem| problem.blame(0, message!("builtins-here")))
        });
        let (north, east) = (north?, east?);
        let ellipse = Some(ellipse_of(&north, &east)).filter(|ellipse| ellipse.major > 0.0);
        Ok(PlanPoint {
            name,
            north: amount_of(north.nominal(), Dim::LENGTH, 0)?,
            east: amount_of(east.nominal(), Dim::LENGTH, 0)?,
            ellipse,
        })
    };
    let points = named.into_iter().map(point).collect::<Result<Vec<_>>>()?;
    if !(1..=MOST_POINTS).contains(&points.len())
        || points
            .iter()
            .any(|point| point.north.abs().max(point.east.abs()) > 1e12)
    {
        return Err(call.outside(
            0,
            message!("builtins-plan-from-points-each", most_points = MOST_POINTS),
        ));
    }
    if let Some(list) = call.given(1, Arguments::list)? {
        let run = |run: &Value| {
            if let Value::List(names) = run {
                Ok(names
                    .items
                    .iter()
                    .map(|name| call.machine.spell(name))
                    .collect())
            } else {
                Err(call.wrong_kind(1, "a list of lists of names"))
            }
        };
        runs = list.items.iter().map(run).collect::<Result<_>>()?;
    }
    let numbers: HashMap<&str, usize> = points
        .iter()
        .enumerate()
        .map(|(at, point)| (point.name.as_str(), at))
        .collect();
    let number = |name: &String| {
        numbers
            .get(name.as_str())
            .or(numbers.get(&*crate::syntax::names::canonical(name)))
            .copied()
            .ok_or_else(|| {
                call.outside(1, message!("builtins-plan-no-point", name = excerpt(name)))
            })
    };
    let line = |pair: &[String]| {
        Ok((number(&pair[0])?, number(&pair[1])?)).map(|(a, b)| [a.min(b), a.max(b)])
    };
    let mut lines = runs
        .iter()
        .flat_map(|run| run.windows(2))
        .map(line)
        .collect::<Result<Vec<_>>>()?;
    lines.sort_unstable();
    lines.dedup();
    let magnification = call.given(3, Arguments::number)?;
    if magnification.is_some_and(|times| !(1e-3..=1e9).contains(&times)) {
        return Err(call.outside(3, message!("builtins-magnification-number-above-zero")));
    }
    let plan = Plan {
        points,
        lines,
        magnification,
        has_pedal_curves: call.given(4, Arguments::truth)? == Some(true),
    };
    Ok(Value::Figure(
        Figure {
            title: optional_text(call, 2, "")?,
            content: Content::Plan(plan),
        }
        .into(),
    ))
}

use std::rc::Rc;

use super::arithmetic::{among_items, sum};
use super::tables::from_cells;
use crate::diagnostic::{Code, Problem, Result};
use crate::eval::native::Arguments;
use crate::eval::native::Body::Whole;
use crate::message::message;
use crate::quantity::uncertainty::{Origin, Source, Spread};
use crate::quantity::{Dim, Format, Quantity, Style, write};
use crate::survey::dense;
use crate::survey::ellipse::Ellipse;
use crate::syntax::tree::Binary;
use crate::value::{Value, mismatch, operators, rebuilt};

natives! {
    /// The standard error of a measured value; zero for an exact one. Typed `sigma`.
    "σ"("x") {"sigma(hypot(3 m ± 5 mm, 4 m ± 5 mm)) -> mm(1)" => "5.0 mm"}
        Whole(|call| rebuilt(numeric(call, 0)?, &mut |x| Ok(Value::Number(shown_error(x.magnitude().unwrap_or(Quantity::number(0.0)), x.error())))));
    /// A value without its error.
    "nominal"("x") {"nominal(2 * (5 m ± 3 mm))" => "10 m"} Whole(|call| rebuilt(call.value(0)?, &mut |x| Ok(x.nominal().clone())));
    /// The covariance of two measured values.
    "covariance"("x", "y") {"d = 5 m ± 3 mm; covariance(d, 2 * d) -> mm²(0)" => "18 mm²"} Whole(|call| {
        let dim = magnitude(call, 0)?.dim.times(magnitude(call, 1)?.dim).ok_or_else(operators::dimension_overflow)?;
        Ok(Value::Number(Quantity::new(covariance(call.value(0)?, call.value(1)?), dim)))
    });
    /// The coefficient of correlation of two measured values, from -1 to 1.
    "correlation"("x", "y") {"d = 5 m ± 3 mm; correlation(d, -d)" => "-1"} Whole(|call| {
        let errors = [0, 1].map(|at| call.optional(at).map_or(0.0, Value::error));
        let exact = errors.iter().position(|error| *error == 0.0).map(|at| call.outside(at, message!("builtins-exact-value-no-correlation")));
        exact.map_or_else(|| Ok(Value::number((covariance(call.value(0)?, call.value(1)?) / errors[0] / errors[1]).clamp(-1.0, 1.0))), Err)
    });
    /// The standard error ellipse of a point: its semi-axes `major` and `minor`, and the `azimuth` of the major one.
    "error_ellipse"("north", "east") {"error_ellipse(0 m ± 3 mm, 0 m ± 5 mm).azimuth" => "90°00′00″"} Whole(error_ellipse);
    /// A table of what each measurement contributes to the standard error of a value, the largest first.
    "budget"("x") {"a = 3 m ± 3 mm; b = 4 m ± 4 mm; budget(a + b)[1].share" => "64.0"} Whole(budget);
    /// The weighted mean. Measured values are weighted by their errors, unless `weights` are given. For exact values
    /// with weights, the mean's error comes from their scatter.
    "weighted_mean"("values", "weights?") {"weighted_mean([10.00 m ± 3 cm, 10.05 m ± 4 cm])" => "10.018 m ± 24 mm"} Whole(weighted_mean);
    /// Measured values with a given covariance matrix, which is a list of its lines. `adjust` honours it.
    "correlated"("values", "covariance") {"v = correlated([1 m, 2 m], [[4, 1], [1, 9]] * 1 mm²); sigma(v[1] + v[2])^2 -> mm²(0)" => "15 mm²"} Whole(correlated);
}

pub fn shown_error(value: Quantity, error: f64) -> Quantity {
    let shown = write::error_of(value, error);
    shown.shown_as(Format::implied(shown.format.style, None))
}

fn numeric<'a>(call: &'a Arguments<'_>, at: usize) -> Result<&'a Value> {
    let is_numeric = |value: &&Value| {
        value.magnitude().is_some() || matches!(value, Value::List(_) | Value::Record(_))
    };
    call.optional(at)
        .filter(is_numeric)
        .ok_or_else(|| call.wrong_kind(at, "a number"))
}

fn magnitude(call: &Arguments<'_>, at: usize) -> Result<Quantity> {
    call.value(at)?
        .magnitude()
        .ok_or_else(|| call.wrong_kind(at, "a number"))
}

fn covariance(a: &Value, b: &Value) -> f64 {
    a.spread()
        .zip(b.spread())
        .map_or(0.0, |(a, b)| a.covariance(b))
}

pub fn ellipse_of(north: &Value, east: &Value) -> Ellipse {
    Ellipse::of(
        covariance(north, north),
        covariance(east, east),
        covariance(north, east),
    )
}

fn error_ellipse(call: &mut Arguments<'_>) -> Result<Value> {
    operators::each(
        &[call.value(0)?.clone(), call.value(1)?.clone()],
        &mut |point| {
            (0..2).try_for_each(|at| {
                crate::eval::native::amount_of(point[at].nominal(), Dim::LENGTH, at).map(drop)
            })?;
            let Ellipse {
                major,
                minor,
                azimuth,
            } = ellipse_of(&point[0], &point[1]);
            let axis = |length| Value::Number(shown_error(Quantity::metres(0.0), length));
            call.record(
                &["major", "minor", "azimuth"],
                [axis(major), axis(minor), Value::degrees(azimuth)],
            )
        },
    )
}

fn budget(call: &mut Arguments<'_>) -> Result<Value> {
    let (value, total) = (magnitude(call, 0)?, call.value(0)?.error());
    let mut parts: Vec<(&Source, f64)> = call
        .value(0)?
        .spread()
        .into_iter()
        .flat_map(Spread::budget)
        .collect();
    parts.sort_by(|a, b| b.1.total_cmp(&a.1));
    let shown = write::error_of(value, total).format;
    let format = Format::chosen(shown.style, shown.decimals().map(|decimals| decimals + 1));
    let line = |(source, error): (&Source, f64)| {
        let own = match source.origin {
            Origin::Measurement(own) => {
                Value::Number(own.shown_as(Format::chosen(own.format.style, own.format.decimals())))
            }
            Origin::Group(_) => Value::Nothing,
        };
        let share = Quantity::number(if total > 0.0 {
            (error / total).powi(2) * 100.0
        } else {
            0.0
        })
        .shown_as(Format::chosen(Style::Fixed, Some(1)));
        Ok(vec![
            Value::text(&source.label)?,
            own,
            Value::Number(Quantity::new(error, value.dim).shown_as(format)),
            Value::Number(share),
        ])
    };
    from_cells(
        ["measurement", "error", "contribution", "share"]
            .into_iter()
            .collect(),
        parts.into_iter().map(line),
    )
}

fn weighted_mean(call: &mut Arguments<'_>) -> Result<Value> {
    let values = call.list(0)?.items.clone();
    super::directions::warn_of_a_turn_between(call, &values)?;
    let weights: Vec<f64> = match call.given(1, Arguments::list)? {
        Some(weights) if weights.items.len() != values.len() => {
            return Err(operators::unequal_lengths([
                (0, values.len()),
                (1, weights.items.len()),
            ]));
        }
        Some(weights) => {
            sum(&weights.items)?;
            weights
                .items
                .iter()
                .map(|weight| weight.magnitude().map_or(-1.0, |weight| weight.value))
                .collect()
        }
        None => values.iter().map(|value| value.error().powi(-2)).collect(),
    };
    let total: f64 = weights.iter().sum();
    if weights.iter().any(|weight| *weight < 0.0) || !total.is_normal() {
        return Err(call.outside(
            call.has(1).into(),
            message!("builtins-needs-values-each-error"),
        ));
    }
    let share = |(value, weight): (&Value, &f64)| {
        operators::binary(Binary::Multiply, value, &Value::number(weight / total))
    };
    let mean = sum(&values
        .iter()
        .zip(&weights)
        .map(share)
        .collect::<Result<Vec<_>>>()
        .map_err(among_items)?)?;
    let counted = weights.iter().filter(|weight| **weight > 0.0).count();
    let (Value::Number(middle), 2..) = (&mean, counted) else {
        return Ok(mean);
    };
    let squares: f64 = values
        .iter()
        .zip(&weights)
        .filter_map(|(value, weight)| {
            Some(weight * (value.magnitude()?.value - middle.value).powi(2))
        })
        .sum();
    let error = Quantity::new(
        (squares / (total * (counted - 1) as f64)).sqrt(),
        middle.dim,
    );
    crate::value::measure(&mean, &Value::Number(error), "scatter of the values".into())
}

fn correlated(call: &mut Arguments<'_>) -> Result<Value> {
    let (values, lines) = (call.list(0)?, call.list(1)?);
    let number = |value: &Value, at| {
        if let Value::Number(number) = value {
            Ok(*number)
        } else {
            Err(mismatch::kind("{fn}", "exact numbers", at, value))
        }
    };
    let numbers = values
        .items
        .iter()
        .map(|value| number(value, 0))
        .collect::<Result<Vec<_>>>()?;
    let mut matrix: Vec<Vec<f64>> = Vec::new();
    for (line, first) in lines.items.iter().zip(&numbers) {
        let Value::List(line) = line else {
            return Err(call.wrong_kind(1, "a list of lists"));
        };
        let cell = |(cell, second): (&Value, &Quantity)| {
            crate::eval::native::amount(
                number(cell, 1)?,
                first
                    .dim
                    .times(second.dim)
                    .ok_or_else(operators::dimension_overflow)?,
                1,
            )
        };
        matrix.extend(
            (line.items.len() == numbers.len())
                .then(|| {
                    line.items
                        .iter()
                        .zip(&numbers)
                        .map(cell)
                        .collect::<Result<Vec<_>>>()
                })
                .transpose()?,
        );
    }
    let is_square = matrix.len() == numbers.len() && lines.items.len() == numbers.len();
    let is_symmetric = || {
        (0..matrix.len()).all(|i| {
            (0..i).all(|j| (matrix[i][j] - matrix[j][i]).abs() <= 1e-9 * matrix[i][j].abs())
        })
    };
    if !is_square || !is_symmetric() || dense::inverse(&matrix).is_none() {
        return Err(Problem::new(
            Code::Domain,
            message!("builtins-covariance-matrix-square-symmetric"),
        )
        .blame(1, message!("builtins-here")));
    }
    let source = Source::new("correlated values".into(), Origin::Group(Rc::new(matrix)));
    Value::collect(
        values
            .items
            .iter()
            .enumerate()
            .map(|(index, value)| Value::uncertain(value.clone(), Spread::of(&source, index))),
    )
}

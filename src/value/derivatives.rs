//! Carries errors through any native function, by running it again with each measured argument moved a little.

use super::Value;
use super::matrix::entries::assembled;
use super::uncertain::no_first_order;
use crate::diagnostic::{Code, Problem, Result};
use crate::message::message;
use crate::quantity::trig::wrap180;
use crate::quantity::uncertainty::Spread;
use crate::quantity::{Dim, Quantity};

/// Each argument costs three more runs over all of them.
const MOST_MEASURED: usize = 2_000;

/// A copy of a value in which `change` has replaced every number, at any depth.
pub fn rebuilt(value: &Value, change: &mut dyn FnMut(&Value) -> Result<Value>) -> Result<Value> {
    let mut all = |values: &[Value]| {
        values
            .iter()
            .map(|inner| rebuilt(inner, change))
            .collect::<Result<Vec<_>>>()
    };
    match value {
        Value::List(list) => Value::headed(all(&list.items)?, list.heading.clone()),
        Value::Matrix(matrix) => assembled(matrix.lines().map(all).collect::<Result<_>>()?),
        Value::Record(record) => Value::record(record.keys.clone(), all(&record.values)?),
        Value::Number(_) | Value::Log(_) | Value::Uncertain(_) => change(value),
        other => Ok(other.clone()),
    }
}

pub fn holds_errors(value: &Value) -> bool {
    match value {
        Value::List(list) => list.items.iter().any(holds_errors),
        Value::Matrix(matrix) => matrix.entries().iter().any(holds_errors),
        other => other.spread().is_some() || other.cells().iter().any(holds_errors),
    }
}

fn numbers_in(value: &Value) -> Result<Vec<Value>> {
    let mut numbers = Vec::new();
    rebuilt(value, &mut |number| {
        numbers.push(number.clone());
        Ok(Value::Nothing)
    })?;
    Ok(numbers)
}

fn moved(value: &Value, by: f64) -> Value {
    let mut value = value.nominal().clone();
    match &mut value {
        Value::Number(number) => *number = Quantity::new(number.value + by, number.dim),
        Value::Log(logarithm) => logarithm.value += by,
        _ => {}
    }
    value
}

/// Large enough to stand clear of rounding in numbers of the Earth's size, and never much beyond the error.
fn step_for(value: &Value) -> f64 {
    let (number, error) = (
        value.magnitude().unwrap_or(Quantity::number(0.0)),
        value.error(),
    );
    let floor = match number.dim {
        Dim::LENGTH => 1e-3,
        Dim::ANGLE => 0.01,
        _ => 0.0,
    };
    let step = (number.value.abs() * 1e-7)
        .max(floor)
        .clamp(error * 1e-3, error)
        .max(number.value.abs() * 1e-11)
        .max(1e-100);
    (number.value + step) - number.value
}

type Function<'a> = dyn FnMut(&Value) -> Result<Value> + 'a;

struct Probe<'a, 'b> {
    arguments: &'a Value,
    results: Vec<Quantity>,
    function: &'a mut Function<'b>,
}

impl Probe<'_, '_> {
    fn run(arguments: &Value, function: &mut Function<'_>, which: usize, by: f64) -> Result<Value> {
        let mut index = 0;
        function(&rebuilt(arguments, &mut |number| {
            index += 1;
            Ok(if index - 1 == which {
                moved(number, by)
            } else {
                number.nominal().clone()
            })
        })?)
    }

    /// The slope of each result over one step. `None` outside the function's domain.
    fn slopes(&mut self, which: usize, step: f64) -> Option<Vec<f64>> {
        let moved =
            numbers_in(&Self::run(self.arguments, self.function, which, step).ok()?).ok()?;
        let slope = |(new, old): (&Value, &Quantity)| {
            let change = new.magnitude().map_or(0.0, |new| new.value - old.value);
            let change = if old.dim == Dim::ANGLE {
                wrap180(change)
            } else {
                change
            };
            if change.abs() <= old.value.abs() * 2.0 * f64::EPSILON {
                0.0
            } else {
                change / step
            }
        };
        (moved.len() == self.results.len())
            .then(|| moved.iter().zip(&self.results).map(slope).collect())
    }

    fn derivatives(&mut self, which: usize, step: f64) -> Result<Vec<f64>> {
        let sides = [step, -step].map(|step| self.slopes(which, step));
        let nearer_right = self.slopes(which, step / 8.0);
        let mut nearer = None;
        let is_steep =
            |(far, near): &(f64, f64)| near.abs() > 2.0 * far.abs() && (near * step).abs() > 1e-6;
        let derivative = |at: usize| {
            // The two sides also agree in the middle of a jump, which only a shorter step shows.
            if let ([Some(right), Some(left)], Some(nearer_right)) = (&sides, &nearer_right)
                && (right[at] - left[at]).abs() <= 0.05 * right[at].abs()
                && !is_steep(&(right[at], nearer_right[at]))
            {
                return Ok(right[at].midpoint(left[at]));
            }
            // At a corner, a jump or an edge, a side counts only if its slope stays the same over a shorter step.
            let nearer: &[Option<Vec<f64>>; 2] = nearer
                .get_or_insert_with(|| [nearer_right.clone(), self.slopes(which, -step / 8.0)]);
            let pairs: Vec<(f64, f64)> = sides
                .iter()
                .zip(nearer)
                .filter_map(|(far, near)| Some((far.as_ref()?[at], near.as_ref()?[at])))
                .collect();
            match pairs
                .iter()
                .find(|(far, near)| (far - near).abs() <= 0.3 * near.abs())
            {
                Some((_, near)) => Ok(*near),
                None if pairs.iter().all(is_steep) => Err(no_first_order()),
                None => Ok(pairs.iter().map(|(far, _)| far).sum::<f64>() / 2.0
                    * f64::from(pairs.len() == 2 && pairs[0].0 * pairs[1].0 > 0.0)),
            }
        };
        (0..sides
            .iter()
            .flatten()
            .next()
            .ok_or_else(no_first_order)?
            .len())
            .map(derivative)
            .collect()
    }
}

/// The result of a function that knows nothing of errors, with the errors of its arguments carried into it.
pub fn propagate(arguments: &Value, function: &mut Function<'_>) -> Result<Value> {
    let result = Probe::run(arguments, function, usize::MAX, 0.0)?;
    let (inputs, results) = (
        numbers_in(arguments)?,
        numbers_in(&result)?
            .iter()
            .filter_map(Value::magnitude)
            .collect(),
    );
    let measured: Vec<(usize, &Spread)> = inputs
        .iter()
        .enumerate()
        .filter_map(|(which, input)| Some((which, input.spread()?)))
        .collect();
    if measured.len() > MOST_MEASURED {
        return Err(Problem::new(
            Code::Limit,
            message!("value-limit-measured", most = MOST_MEASURED),
        )
        .help(message!("value-limit-measured-help")));
    }
    let mut probe = Probe {
        arguments,
        results,
        function,
    };
    let derivatives = measured
        .iter()
        .map(|(which, _)| probe.derivatives(*which, step_for(&inputs[*which])))
        .collect::<Result<Vec<_>>>()?;
    let mut index = 0;
    rebuilt(&result, &mut |number| {
        index += 1;
        Value::uncertain(
            number.clone(),
            Spread::combined(
                derivatives
                    .iter()
                    .zip(&measured)
                    .map(|(slopes, (_, spread))| (slopes[index - 1], *spread)),
            ),
        )
    })
}

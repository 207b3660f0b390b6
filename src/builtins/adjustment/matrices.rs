//! The matrices of a network, to compare with those that a student has written.

use super::failure;
use super::input::AXES;
use crate::builtins::tables::from_cells;
use crate::diagnostic::{Code, Problem, Result};
use crate::limits;
use crate::message::message;
use crate::quantity::{Dim, Quantity, RHO, TURN};
use crate::survey::network::{Measure, Network, Unknown};
use crate::syntax::tree::Binary;
use crate::value::matrix::{Matrix, Shape, arithmetic};
use crate::value::{Value, operators};

/// A radian or a metre, in which the network is computed.
fn unit(is_angle: bool) -> Quantity {
    if is_angle {
        Quantity::arcseconds(RHO)
    } else {
        Quantity::metres(1.0)
    }
}

/// `P.north`, `A.orientation`, and `A.orientation2` for a station's second set.
fn name(network: &Network, unknown: Unknown) -> String {
    match unknown {
        Unknown::Coordinate { point, axis } => {
            format!("{}.{}", network.points[point].name, AXES[axis])
        }
        Unknown::Orientation { set } => {
            let station = |set: usize| {
                let mut observations = network.observations.iter();
                let first = observations.find(|own| own.measure == Measure::Direction(set));
                first.map_or("", |own| &network.points[own.from].name)
            };
            match (0..=set)
                .filter(|own| station(*own) == station(set))
                .count()
            {
                1 => format!("{}.orientation", station(set)),
                number => format!("{}.orientation{number}", station(set)),
            }
        }
    }
}

/// The fields that `adjust` adds to its result.
pub fn of(network: &Network) -> Result<[(&'static str, Value); 5]> {
    let (count, most) = (network.observations.len(), limits::MATRIX_ENTRIES.isqrt());
    if count > most {
        let message = message!("matrix-limit-network", count, most);
        return Err(Problem::new(Code::Limit, message));
    }
    let linear = network.linearised();
    let linear = linear.map_err(|failure| failure::explain(failure, network))?;
    if linear.unknowns.is_empty() {
        return Err(Problem::new(Code::Domain, message!("matrix-no-unknowns")));
    }
    let observed = |at: usize| unit(network.observations[at].measure.is_angular());
    let sought = |at: usize| unit(matches!(linear.unknowns[at].0, Unknown::Orientation { .. }));
    let entry = |amount: f64, above: Quantity, below: Quantity| {
        let unit = operators::numbers(Binary::Divide, above, below)?;
        let dim = if amount == 0.0 { Dim::NONE } else { unit.dim };
        operators::finite(Quantity::new(amount * unit.value + 0.0, dim)).map(Value::Number)
    };
    let shape = Shape {
        lines: count,
        columns: linear.unknowns.len(),
    };
    let design = Matrix::from_fn(shape, |i, j| {
        entry(linear.design[i][j], observed(i), sought(j))
    })?;
    let weights = Matrix::from_fn(Shape::square(count), |i, j| {
        let both = operators::numbers(Binary::Multiply, observed(i), observed(j))?;
        entry(linear.weights[i][j], Quantity::number(1.0), both)
    })?;
    let weighted = arithmetic::product(&design.transposed()?, &weights)?;
    let normal = arithmetic::product(&weighted, &design)?;
    let in_unit = |amount: f64, unit: Quantity| Quantity::new(amount * unit.value + 0.0, unit.dim);
    let free_term = |(at, term): (usize, &f64)| Value::Number(in_unit(*term, observed(at)));
    let unknown = |(at, (unknown, start)): (usize, &(Unknown, f64))| {
        let start = match in_unit(*start, sought(at)) {
            angle if angle.dim == Dim::ANGLE => Quantity::arcseconds(angle.value.rem_euclid(TURN)),
            length => length,
        };
        Ok(vec![
            Value::text(name(network, *unknown))?,
            Value::Number(start),
        ])
    };
    let unknowns = linear.unknowns.iter().enumerate().map(unknown);
    let free_terms = linear.free_terms.iter().enumerate().map(free_term);
    Ok([
        (
            "unknowns",
            from_cells(["name", "start"].into_iter().collect(), unknowns)?,
        ),
        ("A", design.into_value()?),
        ("P", weights.into_value()?),
        ("L", Value::list(free_terms.collect())?),
        ("N", normal.into_value()?),
    ])
}

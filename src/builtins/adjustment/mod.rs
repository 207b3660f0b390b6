pub mod failure;
mod input;
pub mod omissions;
pub mod report;

use std::rc::Rc;

use super::tables::from_cells;
use crate::diagnostic::Result;
use crate::eval::native::Arguments;
use crate::eval::native::Body::Whole;
use crate::message::message;
use crate::quantity::uncertainty::{Joint, Origin, Source, Spread, Weights};
use crate::quantity::{Quantity, RHO};
use crate::survey::network::{Adjusted, Failure, LeftOut, Network, Role, Tests};
use crate::value::Value;
use input::{AXES, Input};
use report::Report;

natives! {
    /// Adjusts a network by least squares, and puts its report on the sheet. `points` is a table of names with `north`,
    /// `east`, `height` and `role`; `observations` a table, or a list of tables, with `from`, `to` and measurements.
    /// `errors` gives the standard errors that they lack. The errors of the results are scaled by m0 unless `a_priori`
    /// is true. Gives the `points`, whose coordinates are measured values, the `residuals`, `m0`, `dof`, whether the χ² test
    /// `passed`, and the `suspect` observation.
    "adjust"("points", "observations", "errors?", "a_priori?", "confidence?")
        {"fn H() = adjust([{name: \"A\", height: 5 m}, {name: \"B\"}], [{from: \"A\", to: \"B\", dh: 1.00 m}, {from: \"B\", to: \"A\", dh: -1.01 m}], errors: {dh: 1 cm}).points[2].height; H()" => "6.005 m ± 5 mm"}
        Whole(|call| adjust(call, false));
    /// The errors that a planned network would have. It is called as `adjust`, but every point needs rough coordinates,
    /// and a measurement's column holds its standard error.
    "preanalyse" | "preanalyze"("points", "observations")
        {"fn H() = preanalyse([{name: \"A\", height: 5 m}, {name: \"B\"}], [{from: \"A\", to: \"B\", dh: 3 mm}]).points[2].height; sigma(H())" => "3 mm"}
        Whole(|call| adjust(call, true));
}

struct Scaled(Rc<Adjusted>, f64);

impl Joint for Scaled {
    fn covariance(&self, a: &Weights, b: &Weights) -> f64 {
        self.0.cofactors.between(a, b) * self.1.powi(2)
    }
}

/// A plan is refused instead, as its purpose is to find out whether every point will be determined.
fn adjust_determined(
    call: &mut Arguments<'_>,
    network: &mut Network,
    left_out: &mut LeftOut,
) -> Result<Adjusted> {
    let adjusted = match if network.is_planned {
        network.adjust()
    } else {
        network.adjust_determined(left_out)
    } {
        Err(Failure::NothingLeft) => Err(Failure::Undetermined(
            left_out.parts.iter().map(|(part, _)| *part).collect(),
        )),
        result => {
            let warnings = omissions::warnings(left_out, network, AXES, call.machine.language());
            warnings
                .into_iter()
                .try_for_each(|warning| call.warn(warning))?;
            result
        }
    };
    adjusted.map_err(|failure| failure::explain(failure, network))
}

fn adjust(call: &mut Arguments<'_>, is_planned: bool) -> Result<Value> {
    let Input {
        mut network,
        in_gons,
        cautions,
        ..
    } = Input::read(call, is_planned)?;
    let confidence = call.given(4, Arguments::number)?.unwrap_or(0.95);
    if !(0.01..0.999_999).contains(&confidence) {
        return Err(call.outside(4, message!("builtins-confidence-probability-such")));
    }
    cautions
        .into_iter()
        .try_for_each(|caution| call.warn(caution))?;
    let mut left_out = LeftOut::default();
    let adjusted = Rc::new(adjust_determined(call, &mut network, &mut left_out)?);
    let tests = Tests::of(
        &adjusted,
        confidence,
        !is_planned && call.given(3, Arguments::truth)? != Some(true),
    );
    let report = Report {
        network: &network,
        adjusted: &adjusted,
        tests: &tests,
        axes: AXES,
        in_gons,
        unit_error: 1.0,
        confidence,
        language: call.machine.language(),
    };
    call.present(|| {
        report
            .entries()
            .into_iter()
            .chain(omissions::entry(&left_out, &report))
            .collect()
    })?;
    report
        .warnings()
        .into_iter()
        .try_for_each(|warning| call.warn(warning))?;
    let source = Source::new(
        "adjustment".into(),
        Origin::Group(Rc::new(Scaled(adjusted.clone(), tests.factor))),
    );
    let axes: Vec<usize> = (0..3)
        .filter(|axis| {
            network
                .points
                .iter()
                .any(|point| point.roles[*axis] != Role::Unused)
        })
        .collect();
    let coordinate = |point: usize, axis: usize| match (
        network.points[point].roles[axis],
        adjusted.unknowns[point][axis],
    ) {
        (Role::Unused, _) => Ok(Value::Nothing),
        (_, unknown) => Value::uncertain(
            Value::metres(adjusted.points[point][axis]),
            unknown
                .map(|at| Spread::of(&source, at))
                .unwrap_or_default(),
        ),
    };
    let point = |at: usize| {
        std::iter::once(Value::text(&network.points[at].name))
            .chain(axes.iter().map(|axis| coordinate(at, *axis)))
            .collect()
    };
    let points = from_cells(
        std::iter::once("name")
            .chain(axes.iter().map(|axis| AXES[*axis]))
            .collect(),
        (0..network.points.len()).map(point),
    )?;
    let residual = |at: usize| {
        let (observation, fit) = (&network.observations[at], adjusted.fits[at]);
        let value = |value: f64| {
            Value::Number(if observation.measure.is_angular() {
                Quantity::arcseconds(value * RHO)
            } else {
                Quantity::metres(value)
            })
        };
        let [from, to] = [observation.from, observation.to]
            .map(|point| Value::text(&network.points[point].name));
        let standardised = tests.standardised[at].map_or(Value::Nothing, Value::number);
        Ok(vec![
            from?,
            to?,
            Value::text(report.kind(observation.measure))?,
            value(fit.adjusted),
            value(fit.residual),
            Value::number(fit.redundancy),
            standardised,
        ])
    };
    let columns = [
        "from",
        "to",
        "kind",
        "adjusted",
        "residual",
        "redundancy",
        "standardised",
    ];
    let residuals = from_cells(
        columns.into_iter().collect(),
        (0..adjusted.fits.len()).map(residual),
    )?;
    let suspect = Value::text(
        tests
            .suspect()
            .filter(|_| !is_planned)
            .map(|at| report.describe(&network.observations[at]))
            .unwrap_or_default(),
    )?;
    let values = [
        points,
        residuals,
        report.m0().map_or(Value::Nothing, Value::number),
        Value::number(adjusted.freedom as f64),
        Value::Bool(is_planned || tests.passed()),
        suspect,
    ];
    call.record(
        &["points", "residuals", "m0", "dof", "passed", "suspect"],
        values,
    )
}

//! The motions of a network that its observations leave free, and how the constrained points take
//! them up.
//!
//! The equations are solved with just enough coordinates held. The result is then moved along the
//! free motions to lie nearest to the constrained points (Baarda's S-transformation), which keeps
//! everything sparse.

use num_complex::Complex64;

use super::equations::{Equation, State, Unknowns};
use super::sparse::Normal;
use super::{Network, Role};
use crate::quantity::uncertainty::Weights;
use crate::survey::dense::{self, Matrix, add_multiple, dot};

/// Shifts, turns and changes of scale of the whole network, as changes of the unknowns.
fn whole_motions(network: &Network, unknowns: &Unknowns, state: &State) -> Matrix {
    let origin = state.points[unknowns.coordinates.first().map_or(0, |(point, _)| *point)];
    let turned = |[x, y, _]: [f64; 3]| {
        let [x, y] = network.frame.axes(Complex64::I * network.frame.plane(x, y));
        [x, y, 0.0]
    };
    type Motion<'a> = (&'a dyn Fn([f64; 3]) -> [f64; 3], f64);
    let motions: [Motion<'_>; 8] = [
        (&|_| [1.0, 0.0, 0.0], 0.0),
        (&|_| [0.0, 1.0, 0.0], 0.0),
        (&|_| [0.0, 0.0, 1.0], 0.0),
        (&turned, 1.0),
        (&|[x, y, _]| [x, y, 0.0], 0.0),
        (&|[.., z]| [0.0, 0.0, z], 0.0),
        (&|[x, _, z]| [z, 0.0, -x], 0.0),
        (&|[_, y, z]| [0.0, z, -y], 0.0),
    ];
    // Only slope distances alone leave a network free to tilt, and only zenith angles free to
    // stretch upwards.
    let is_spatial = network
        .observations
        .iter()
        .any(|observation| observation.measure.axes().len() == 3);
    let vector = |(motion, turn): &Motion<'_>| {
        let moved = unknowns.coordinates.iter().map(|(point, axis)| {
            motion([0, 1, 2].map(|axis| state.points[*point][axis] - origin[axis]))[*axis]
        });
        moved
            .chain(std::iter::repeat_n(*turn, network.sets))
            .collect()
    };
    motions[..if is_spatial { 8 } else { 5 }]
        .iter()
        .map(vector)
        .collect()
}

/// The free motions, and for each an unknown to hold.
pub fn free_motions(
    network: &Network,
    unknowns: &Unknowns,
    state: &State,
    equations: &[Equation],
    normal: &Normal,
) -> (Matrix, Vec<usize>) {
    // In units that make the diagonal one, sizes can be compared across metres and radians.
    let unit: Vec<f64> = (0..unknowns.count)
        .map(|at| normal.diagonal(at).sqrt())
        .collect();
    let scaled = |motion: Vec<f64>| {
        motion
            .iter()
            .zip(&unit)
            .map(|(part, unit)| part * unit)
            .collect()
    };
    let unscaled = |motion: &Vec<f64>| {
        motion
            .iter()
            .zip(&unit)
            .map(|(part, unit)| if *unit > 0.0 { part / unit } else { 0.0 })
            .collect::<Vec<f64>>()
    };
    let basis = dense::orthonormal(
        whole_motions(network, unknowns, state)
            .into_iter()
            .map(scaled)
            .collect(),
    );
    let effect = |motion: Vec<f64>| {
        let change = |equation: &Equation| {
            equation
                .derivatives
                .iter()
                .map(|(at, derivative)| derivative * motion[*at])
                .sum::<f64>()
        };
        equations
            .iter()
            .zip(&network.observations)
            .map(|(equation, observation)| change(equation) / observation.error)
            .collect()
    };
    let effects: Matrix = basis.iter().map(unscaled).map(effect).collect();
    let free = dense::null_space(dense::products(&effects, &effects), 1e-14);
    let mut motions = dense::orthonormal(
        free.iter()
            .map(|factors| dense::combination(factors, &basis))
            .collect(),
    );
    let result = motions.iter().map(unscaled).collect();
    let mut held = Vec::new();
    while let Some(motion) = motions.pop() {
        let largest = (0..unknowns.coordinates.len())
            .max_by(|a, b| motion[*a].abs().total_cmp(&motion[*b].abs()))
            .unwrap_or(0);
        for other in &mut motions {
            let factor = -other[largest] / motion[largest];
            add_multiple(other, factor, &motion);
        }
        held.push(largest);
    }
    (result, held)
}

pub struct Datum {
    pub motions: Matrix,
    /// For each motion, how much of it a change of the unknowns contains, as the constrained points
    /// see it.
    gauges: Matrix,
}

impl Datum {
    /// `None` if the constrained coordinates do not take up every motion.
    pub fn new(network: &Network, unknowns: &Unknowns, motions: &Matrix) -> Option<Self> {
        let is_constrained = |at: usize| {
            unknowns.coordinates.get(at).is_some_and(|(point, axis)| {
                network.points[*point].roles[*axis] == Role::Constrained
            })
        };
        let seen: Matrix = motions
            .iter()
            .map(|motion| {
                motion
                    .iter()
                    .enumerate()
                    .map(|(at, part)| if is_constrained(at) { *part } else { 0.0 })
                    .collect()
            })
            .collect();
        (dense::orthonormal(
            seen.iter()
                .zip(motions)
                .filter(|(seen, whole)| dot(seen, seen) > 1e-16 * dot(whole, whole))
                .map(|(seen, _)| seen.clone())
                .collect(),
        )
        .len()
            == motions.len())
        .then_some(())?;
        let gauges = dense::inverse(&dense::products(&seen, &seen))?
            .iter()
            .map(|factors| dense::combination(factors, &seen))
            .collect();
        Some(Self {
            motions: motions.clone(),
            gauges,
        })
    }

    /// Changes a step so that, with the way gone already, it moves the constrained points least.
    pub fn settle(&self, step: &mut [f64], gone: &[f64]) {
        let amounts: Vec<f64> = self
            .gauges
            .iter()
            .map(|gauge| dot(gauge, step) + dot(gauge, gone))
            .collect();
        for (motion, amount) in self.motions.iter().zip(amounts) {
            add_multiple(step, -amount, motion);
        }
    }
}

/// The covariances of the unknowns, for observations whose errors are just as stated.
pub struct Cofactors {
    normal: Normal,
    count: usize,
    motions: Matrix,
    /// The inverse times each gauge, and the gauges times those.
    responses: Matrix,
    corner: Matrix,
}

impl Cofactors {
    pub(super) fn new(mut normal: Normal, datum: Datum, count: usize) -> Self {
        normal.invert();
        let responses: Matrix = datum
            .gauges
            .iter()
            .map(|gauge| normal.solve(gauge))
            .collect();
        Self {
            corner: dense::products(&datum.gauges, &responses),
            normal,
            count,
            motions: datum.motions,
            responses,
        }
    }

    /// For functions that the datum does not touch, such as the observations.
    pub(super) fn held(&self, a: &Weights, b: &Weights) -> f64 {
        let from_entries = a
            .iter()
            .flat_map(|(i, x)| {
                b.iter()
                    .map(move |(j, y)| Some(x * y * self.normal.inverse_at(*i, *j)?))
            })
            .sum::<Option<f64>>();
        from_entries.unwrap_or_else(|| {
            let mut right = vec![0.0; self.count];
            for (at, weight) in b {
                right[*at] += weight;
            }
            let solved = self.normal.solve(&right);
            a.iter().map(|(at, weight)| weight * solved[*at]).sum()
        })
    }

    pub fn between(&self, a: &Weights, b: &Weights) -> f64 {
        let along = |vectors: &Matrix, weights: &Weights| {
            vectors
                .iter()
                .map(|vector| {
                    weights
                        .iter()
                        .map(|(at, weight)| weight * vector[*at])
                        .sum()
                })
                .collect::<Vec<f64>>()
        };
        let first = along(&self.motions, a);
        let second = along(&self.motions, b);
        let held = self.held(a, b);
        let moved = dot(&first, &dense::combination(&second, &self.corner))
            - dot(&first, &along(&self.responses, b))
            - dot(&second, &along(&self.responses, a));
        // A coordinate that the datum holds is left with rounding alone.
        if (held + moved).abs() <= held.abs() * 1e-11 {
            0.0
        } else {
            held + moved
        }
    }
}

//! The adjustment itself: Gauss–Newton steps until the coordinates stand still.

use super::datum::{Cofactors, Datum, free_motions};
use super::equations::{Equation, State, Unknowns};
use super::sparse::Normal;
use super::{Block, Network, Part, approximate};
use crate::survey::dense::{self, Matrix, dot};

/// In metres.
const SETTLED: f64 = 2e-5;
const MOST_ROUNDS: usize = 40;

/// Why a network cannot be adjusted. The numbers are those of points.
#[derive(Debug)]
pub enum Failure {
    NoStart(Vec<Part>),
    Coincident(Vec<usize>),
    Undetermined(Vec<Part>),
    /// The points that can move together, and in how many ways.
    Defect(Vec<Part>, usize),
    Diverged(Vec<Part>),
    BadCovariance(Vec<usize>),
    BothFaces {
        station: usize,
        target: usize,
    },
    NothingLeft,
    TooLarge,
}

/// How one observation came out.
#[derive(Clone, Copy, Default)]
pub struct Fit {
    pub adjusted: f64,
    /// Adjusted less observed.
    pub residual: f64,
    pub redundancy: f64,
    /// These two variances are for errors just as stated.
    pub adjusted_variance: f64,
    pub residual_variance: f64,
}

pub struct Adjusted {
    pub points: Vec<[f64; 3]>,
    /// The number of each coordinate among the unknowns.
    pub unknowns: Vec<[Option<usize>; 3]>,
    pub unknown_count: usize,
    pub defect: usize,
    pub freedom: usize,
    /// The sum of the squared residuals, each over its variance.
    pub squares: f64,
    pub fits: Vec<Fit>,
    pub cofactors: Cofactors,
}

/// Observations with their weight matrix. Most stand alone.
pub(super) struct Weighted {
    block: Block,
    weights: Matrix,
}

impl Network {
    pub(super) fn weighted(&self) -> Result<Vec<Weighted>, Failure> {
        let mut is_alone = vec![true; self.observations.len()];
        for member in self.blocks.iter().flat_map(|block| &block.members) {
            is_alone[*member] = false;
        }
        let single = |at: usize| Block {
            members: vec![at],
            covariance: vec![vec![self.observations[at].error.powi(2)]],
        };
        let weigh = |block: Block| match dense::inverse(&block.covariance)
            .filter(|weights| weights[0][0].is_finite())
        {
            Some(weights) => Ok(Weighted { block, weights }),
            None => Err(Failure::BadCovariance(
                self.observations[block.members[0]].points().collect(),
            )),
        };
        self.blocks
            .iter()
            .cloned()
            .chain((0..is_alone.len()).filter(|at| is_alone[*at]).map(single))
            .map(weigh)
            .collect()
    }

    pub(super) fn equations(
        &self,
        unknowns: &Unknowns,
        state: &State,
    ) -> Result<Vec<Equation>, Failure> {
        self.observations
            .iter()
            .map(|observation| {
                state
                    .equation(self, unknowns, observation)
                    .ok_or_else(|| Failure::Coincident(observation.points().collect()))
            })
            .collect()
    }

    /// Every coordinate that is observed must be fixed or adjusted.
    pub fn adjust(&self) -> Result<Adjusted, Failure> {
        let unobserved = self.parts_where(|role, _, is_observed| role.is_unknown() && !is_observed);
        if !unobserved.is_empty() {
            return Err(Failure::Undetermined(unobserved));
        }
        self.check_faces()?;
        let unknowns = Unknowns::of(self);
        let weighted = self.weighted()?;
        let start = approximate::coordinates(self)?;
        let mut state = State::new(self, start.clone());
        let mut equations = self.equations(&unknowns, &state)?;
        let coupled = |weighted: &Weighted| {
            weighted
                .block
                .members
                .iter()
                .flat_map(|member| &equations[*member].derivatives)
                .map(|(at, _)| *at)
                .collect()
        };
        let groups: Vec<Vec<usize>> = weighted
            .iter()
            .map(coupled)
            .chain(
                unknowns
                    .of_point
                    .iter()
                    .map(|own| own.iter().flatten().copied().collect()),
            )
            .collect();
        let mut normal = Normal::new(unknowns.count, &groups).ok_or(Failure::TooLarge)?;
        let (mut step, mut factored) = (Vec::new(), None::<Datum>);
        for round in 0..MOST_ROUNDS {
            // After a step of centimetres, the last factor is as good as a new one for finding the
            // next.
            let is_close = round < 8 && self.largest_turn(&equations, &step) < 1e-4;
            let datum = match factored.take().filter(|_| is_close) {
                Some(datum) => datum,
                None => {
                    self.factorize(&unknowns, &state, &equations, &weighted, &mut normal, round)?
                }
            };
            step = normal.solve(&right_side(unknowns.count, &equations, &weighted));
            let gone: Vec<f64> = unknowns
                .coordinates
                .iter()
                .map(|(point, axis)| state.points[*point][*axis] - start[*point][*axis])
                .collect();
            datum.settle(&mut step, &gone);
            if !step.iter().all(|part| part.abs() < 1e9) {
                break;
            }
            state.shift(&unknowns, &step);
            equations = self.equations(&unknowns, &state)?;
            if step[..gone.len()].iter().all(|part| part.abs() < SETTLED) {
                let defect = datum.motions.len();
                return Ok(self.results(
                    state,
                    unknowns.clone(),
                    defect,
                    &equations,
                    &weighted,
                    Cofactors::new(normal, datum, unknowns.count),
                ));
            }
            factored = Some(datum);
        }
        Err(Failure::Diverged(moving_points(&unknowns, &[step], 0.3)))
    }

    /// The most that a step has turned or stretched any line, which is how stale the derivatives
    /// are.
    fn largest_turn(&self, equations: &[Equation], step: &[f64]) -> f64 {
        let turn = |(equation, observation): (&Equation, &super::Observation)| {
            let change: f64 = equation
                .derivatives
                .iter()
                .filter(|_| observation.measure.axes().len() > 1)
                .map(|(at, derivative)| (derivative * step.get(*at).unwrap_or(&1e9)).abs())
                .sum();
            if observation.measure.is_angular() {
                change
            } else {
                change / equation.computed.abs().max(1e-3)
            }
        };
        equations
            .iter()
            .zip(&self.observations)
            .map(turn)
            .fold(0.0, f64::max)
    }

    fn factorize(
        &self,
        unknowns: &Unknowns,
        state: &State,
        equations: &[Equation],
        weighted: &[Weighted],
        normal: &mut Normal,
        round: usize,
    ) -> Result<Datum, Failure> {
        normal.clear();
        for (first, second, weight) in weighted.iter().flat_map(Weighted::pairs) {
            for (i, a) in &equations[first].derivatives {
                for (j, b) in &equations[second].derivatives {
                    normal.add(*i, *j, a * weight * b);
                }
            }
        }
        let (motions, held) = free_motions(self, unknowns, state, equations, normal);
        for at in &held {
            normal.add(*at, *at, normal.diagonal(*at));
        }
        let loose = normal.factorize();
        if !loose.is_empty() {
            let pushed = |at: &usize| {
                normal.solve(
                    &(0..unknowns.count)
                        .map(|other| f64::from(other == *at))
                        .collect::<Vec<_>>(),
                )
            };
            let points = moving_points(
                unknowns,
                &loose.iter().take(30).map(pushed).collect::<Vec<_>>(),
                0.05,
            );
            return Err(if round == 0 {
                Failure::Undetermined(points)
            } else {
                Failure::Diverged(points)
            });
        }
        Datum::new(self, unknowns, &motions).ok_or_else(|| {
            match moving_points(unknowns, &motions, 1e-6) {
                points
                    if points.first().map(|part| part.point)
                        == points.last().map(|part| part.point)
                        && self.points.len() > 2 =>
                {
                    Failure::Undetermined(points)
                }
                points => Failure::Defect(points, motions.len()),
            }
        })
    }

    fn results(
        &self,
        state: State,
        unknowns: Unknowns,
        defect: usize,
        equations: &[Equation],
        weighted: &[Weighted],
        cofactors: Cofactors,
    ) -> Adjusted {
        let mut fits = vec![Fit::default(); equations.len()];
        let mut squares = 0.0;
        for Weighted { block, weights } in weighted {
            let misclosures: Vec<f64> = block
                .members
                .iter()
                .map(|member| equations[*member].misclosure)
                .collect();
            for (at, member) in block.members.iter().enumerate() {
                let own = &equations[*member];
                let adjusted: Vec<f64> = block
                    .members
                    .iter()
                    .map(|other| cofactors.held(&own.derivatives, &equations[*other].derivatives))
                    .collect();
                let redundancy = 1.0 - dot(&adjusted, &weights[at]);
                squares += own.misclosure * dot(&weights[at], &misclosures);
                fits[*member] = Fit {
                    adjusted: if self.is_planned {
                        own.computed
                    } else {
                        self.observations[*member].value - own.misclosure
                    },
                    residual: -own.misclosure,
                    redundancy: if redundancy.abs() < 1e-4 {
                        0.0
                    } else {
                        redundancy
                    },
                    adjusted_variance: adjusted[at].max(0.0),
                    residual_variance: block.covariance[at][at] - adjusted[at],
                };
            }
        }
        let freedom = (equations.len() + defect).saturating_sub(unknowns.count);
        Adjusted {
            points: state.points,
            unknowns: unknowns.of_point,
            unknown_count: unknowns.count,
            defect,
            freedom,
            squares: f64::max(squares, 0.0),
            fits,
            cofactors,
        }
    }
}

impl Weighted {
    /// Each two observations, and the weight between them.
    pub(super) fn pairs(&self) -> impl Iterator<Item = (usize, usize, f64)> {
        let members = &self.block.members;
        members
            .iter()
            .zip(&self.weights)
            .flat_map(move |(first, line)| {
                members
                    .iter()
                    .zip(line)
                    .map(move |(second, weight)| (*first, *second, *weight))
            })
    }
}

fn right_side(count: usize, equations: &[Equation], weighted: &[Weighted]) -> Vec<f64> {
    let mut right = vec![0.0; count];
    for (first, second, weight) in weighted.iter().flat_map(Weighted::pairs) {
        for (at, derivative) in &equations[first].derivatives {
            right[*at] += derivative * weight * equations[second].misclosure;
        }
    }
    right
}

/// The points that one of the motions moves by at least `share` of its largest move.
fn moving_points(unknowns: &Unknowns, motions: &[Vec<f64>], share: f64) -> Vec<Part> {
    let mut points = Vec::new();
    for motion in motions {
        let moves = || {
            unknowns
                .coordinates
                .iter()
                .zip(motion)
                .map(|((point, axis), change)| (Part::at(*point, *axis), change.abs()))
        };
        let largest = moves().map(|(_, size)| size).fold(0.0, f64::max);
        points.extend(
            moves()
                .filter(|(_, size)| size.is_nan() || *size >= largest * share)
                .map(|(point, _)| point),
        );
    }
    points.sort_unstable();
    points.dedup();
    points
}

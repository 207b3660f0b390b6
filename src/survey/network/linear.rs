//! A small network as the full matrices that a student would write.

use super::equations::{State, Unknowns};
use super::{Failure, Network, approximate};
use crate::survey::dense::Matrix;

#[derive(Clone, Copy)]
pub enum Unknown {
    Coordinate {
        point: usize,
        axis: usize,
    },
    /// Of a set of directions.
    Orientation {
        set: usize,
    },
}

/// The equations v = A x − L for the corrections x to the starting values.
pub struct Linearised {
    /// Each with its starting value.
    pub unknowns: Vec<(Unknown, f64)>,
    pub design: Matrix,
    pub weights: Matrix,
    /// Observed less computed.
    pub free_terms: Vec<f64>,
}

impl Network {
    pub fn linearised(&self) -> Result<Linearised, Failure> {
        let unknowns = Unknowns::of(self);
        let state = State::new(self, approximate::coordinates(self)?);
        let equations = self.equations(&unknowns, &state)?;
        let mut design = vec![vec![0.0; unknowns.count]; equations.len()];
        for (line, equation) in design.iter_mut().zip(&equations) {
            for (at, derivative) in &equation.derivatives {
                line[*at] += derivative;
            }
        }
        let mut weights = vec![vec![0.0; equations.len()]; equations.len()];
        for (first, second, weight) in self.weighted()?.iter().flat_map(|own| own.pairs()) {
            weights[first][second] = weight;
        }
        let coordinate = |&(point, axis): &(usize, usize)| {
            (
                Unknown::Coordinate { point, axis },
                state.points[point][axis],
            )
        };
        let orientation = |(set, value): (usize, &f64)| (Unknown::Orientation { set }, *value);
        let orientations = state.orientations.iter().enumerate().map(orientation);
        Ok(Linearised {
            unknowns: unknowns
                .coordinates
                .iter()
                .map(coordinate)
                .chain(orientations)
                .collect(),
            design,
            weights,
            free_terms: equations.iter().map(|own| own.misclosure).collect(),
        })
    }
}

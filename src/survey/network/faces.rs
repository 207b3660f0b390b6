//! Directions that are read in both faces of the instrument, half a turn apart.

use std::collections::{HashMap, HashSet};
use std::f64::consts::PI;

use super::{Failure, Measure, Network, Observation, wrapped};

/// About a degree, which is more than any instrument's collimation error.
const SAME_SIGHT: f64 = 0.02;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Face {
    First,
    Second,
}

/// The set and the target of a direction.
fn sight(observation: &Observation) -> Option<(usize, usize)> {
    if let Measure::Direction(set) = observation.measure { Some((set, observation.to)) } else { None }
}

impl Network {
    /// Takes the directions of each set that mixes the faces to the first face. `faces` has those observations whose face
    /// is known. A reading that agrees with one in the first face has been reduced already.
    pub fn reduce_to_first_face(&mut self, faces: &[(usize, Face)]) {
        let read_in = |wanted: Face| faces.iter().filter(move |(_, face)| *face == wanted).map(|(at, _)| *at);
        let first: HashMap<(usize, usize), f64> = read_in(Face::First)
            .filter_map(|at| Some((sight(&self.observations[at])?, self.observations[at].value)))
            .collect();
        let mut to_reduce: HashSet<usize> = first.keys().map(|(set, _)| *set).collect();
        for observation in read_in(Face::Second).map(|at| &self.observations[at]) {
            if let Some(sight) = sight(observation)
                && first.get(&sight).is_some_and(|value| wrapped(observation.value - value).abs() < SAME_SIGHT)
            {
                to_reduce.remove(&sight.0);
            }
        }
        for at in read_in(Face::Second) {
            if sight(&self.observations[at]).is_some_and(|(set, _)| to_reduce.contains(&set)) {
                self.observations[at].value = PI + wrapped(self.observations[at].value);
            }
        }
    }

    /// One orientation cannot fit two readings of a target that are half a turn apart.
    pub(super) fn check_faces(&self) -> Result<(), Failure> {
        let mut earlier = HashMap::new();
        for observation in self.observations.iter().filter(|_| !self.is_planned) {
            let Some(sight) = sight(observation) else { continue };
            if wrapped(observation.value - *earlier.entry(sight).or_insert(observation.value) - PI).abs() < SAME_SIGHT {
                return Err(Failure::BothFaces { station: observation.from, target: observation.to });
            }
        }
        Ok(())
    }
}

//! Directions that are read in both faces of the instrument, half a turn apart.

use std::collections::HashMap;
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
    if let Measure::Direction(set) = observation.measure {
        Some((set, observation.to))
    } else {
        None
    }
}

/// What a set with sights in both faces shows of its directions.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Mixed {
    /// A target has readings half a turn apart.
    AsRead,
    /// A target has the same reading in both faces.
    Reduced,
    /// No target is sighted in both faces.
    Unknown,
}

impl Network {
    /// The directions in the second face whose sets also have the first. `faces` has the
    /// observations whose face is known.
    pub fn second_faces(&self, faces: &[(usize, Face)]) -> Vec<(usize, Mixed)> {
        let read_in = |wanted: Face| {
            let own = faces.iter().filter(move |(_, face)| *face == wanted);
            own.filter_map(|(at, _)| Some((*at, sight(&self.observations[*at])?)))
        };
        let first: HashMap<_, _> = read_in(Face::First)
            .map(|(at, sight)| (sight, self.observations[at].value))
            .collect();
        let mut sets: HashMap<usize, Mixed> = first
            .keys()
            .map(|(set, _)| (*set, Mixed::Unknown))
            .collect();
        for (at, sight) in read_in(Face::Second) {
            if let (Some(value), Some(set)) = (first.get(&sight), sets.get_mut(&sight.0)) {
                let is_same = wrapped(self.observations[at].value - value).abs() < SAME_SIGHT;
                *set = if is_same || *set == Mixed::Reduced {
                    Mixed::Reduced
                } else {
                    Mixed::AsRead
                };
            }
        }
        read_in(Face::Second)
            .filter_map(|(at, (set, _))| Some((at, *sets.get(&set)?)))
            .collect()
    }

    pub fn reduce_to_first_face(&mut self, direction: usize) {
        self.observations[direction].value = PI + wrapped(self.observations[direction].value);
    }

    /// One orientation cannot fit two readings of a target that are half a turn apart.
    pub(super) fn check_faces(&self) -> Result<(), Failure> {
        let mut earlier = HashMap::new();
        for observation in self.observations.iter().filter(|_| !self.is_planned) {
            let Some(sight) = sight(observation) else {
                continue;
            };
            if wrapped(observation.value - *earlier.entry(sight).or_insert(observation.value) - PI)
                .abs()
                < SAME_SIGHT
            {
                return Err(Failure::BothFaces {
                    station: observation.from,
                    target: observation.to,
                });
            }
        }
        Ok(())
    }
}

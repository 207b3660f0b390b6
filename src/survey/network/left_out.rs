//! Adjusts what the observations determine, and keeps a list of the rest.

use std::collections::HashMap;

use super::{Adjusted, Block, Failure, Measure, Network, Observation, Part, Role};

/// Each try costs a whole adjustment, and a network that crumbles for this long is better refused.
const MOST_TRIES: usize = 50;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reason {
    /// It is observed, but neither fixed nor adjusted.
    Undeclared,
    /// It is fixed, but not given.
    NoValue,
    Unobserved,
    NoStart,
    Undetermined,
}

#[derive(Default)]
pub struct LeftOut {
    pub parts: Vec<(Part, Reason)>,
    /// Those that depend on one of the parts.
    pub observations: Vec<Observation>,
}

impl Network {
    /// What is left out is taken from the network and put on the list, even if the rest then fails.
    pub fn adjust_determined(&mut self, left_out: &mut LeftOut) -> Result<Adjusted, Failure> {
        let undeclared =
            self.parts_where(|role, _, is_observed| role == Role::Unused && is_observed);
        self.leave_out(&undeclared, Reason::Undeclared, left_out);
        let not_given = self.parts_where(|role, value, _| role == Role::Fixed && value.is_none());
        self.leave_out(&not_given, Reason::NoValue, left_out);
        for _ in 0..MOST_TRIES {
            let unobserved =
                self.parts_where(|role, _, is_observed| role.is_unknown() && !is_observed);
            self.leave_out(&unobserved, Reason::Unobserved, left_out);
            if self.observations.is_empty()
                || !left_out.parts.is_empty() && self.unknown_parts().is_empty()
            {
                return Err(Failure::NothingLeft);
            }
            let (parts, reason) = match self.adjust() {
                Err(Failure::NoStart(parts)) => (parts, Reason::NoStart),
                Err(Failure::Undetermined(parts)) if self.stands_without(&parts) => {
                    (parts, Reason::Undetermined)
                }
                Err(Failure::Defect(parts, _)) if self.are_floating_heights(&parts) => {
                    (parts, Reason::Undetermined)
                }
                result => return result,
            };
            if self.unknown_parts().iter().all(|part| parts.contains(part)) {
                break;
            }
            self.leave_out(&parts, reason, left_out);
        }
        self.adjust()
    }

    fn unknown_parts(&self) -> Vec<Part> {
        self.parts_where(|role, _, _| role.is_unknown())
    }

    /// In a free network only the sizes tell which side of a loose joint is the network.
    fn stands_without(&self, parts: &[Part]) -> bool {
        let is_free = self
            .points
            .iter()
            .any(|point| point.roles.contains(&Role::Constrained));
        let alike = |other: &&Part| parts.iter().any(|part| part.is_height == other.is_height);
        !is_free || 2 * parts.len() < self.unknown_parts().iter().filter(alike).count()
    }

    fn are_floating_heights(&self, parts: &[Part]) -> bool {
        parts
            .iter()
            .all(|part| part.is_height && self.points[part.point].at[2].is_none())
    }

    fn leave_out(&mut self, parts: &[Part], reason: Reason, left_out: &mut LeftOut) {
        if parts.is_empty() {
            return;
        }
        let mut is_out = vec![[false; 3]; self.points.len()];
        for part in parts {
            if !std::mem::replace(&mut is_out[part.point][part.axes().start], true) {
                left_out.parts.push((*part, reason));
            }
            let point = &mut self.points[part.point];
            point.roles[part.axes()].fill(Role::Unused);
            point.at[part.axes()].fill(None);
        }
        let (mut places, mut sets) = (Vec::new(), HashMap::new());
        for mut observation in std::mem::take(&mut self.observations) {
            let is_lost = observation
                .points()
                .any(|point| is_out[point][observation.measure.axes()].contains(&true));
            places.push((!is_lost).then_some(self.observations.len()));
            if let (Measure::Direction(set), false) = (&mut observation.measure, is_lost) {
                let count = sets.len();
                *set = *sets.entry(*set).or_insert(count);
            }
            if is_lost {
                &mut left_out.observations
            } else {
                &mut self.observations
            }
            .push(observation);
        }
        self.sets = sets.len();
        let remainder = |block: &Block| {
            let kept: Vec<usize> = (0..block.members.len())
                .filter(|at| places[block.members[*at]].is_some())
                .collect();
            Block {
                members: block
                    .members
                    .iter()
                    .filter_map(|member| places[*member])
                    .collect(),
                covariance: kept
                    .iter()
                    .map(|i| kept.iter().map(|j| block.covariance[*i][*j]).collect())
                    .collect(),
            }
        };
        self.blocks = self
            .blocks
            .iter()
            .map(remainder)
            .filter(|block| !block.members.is_empty())
            .collect();
    }
}

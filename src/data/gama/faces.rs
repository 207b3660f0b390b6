//! Which face a direction was read in, as the zenith angles beside it show.

use std::collections::HashMap;

use super::Reader;
use crate::survey::network::{Face, Measure, Mixed};

impl Reader<'_> {
    /// In the group that starts at `first`, the directions and the zenith angles to a target pair
    /// off in their order.
    pub(super) fn reduce_faces(&mut self, first: usize) {
        let network = &mut self.gama.network;
        let group = || network.observations.iter().enumerate().skip(first).rev();
        let mut zeniths: HashMap<(usize, usize), Vec<Face>> = HashMap::new();
        for (at, zenith) in group().filter(|(_, own)| own.measure == Measure::Zenith) {
            let face = if self.units[at] < 0.0 {
                Face::Second
            } else {
                Face::First
            };
            zeniths
                .entry((zenith.from, zenith.to))
                .or_default()
                .push(face);
        }
        let directions = group()
            .rev()
            .filter(|(_, own)| matches!(own.measure, Measure::Direction(_)));
        let faces: Vec<(usize, Face)> = directions
            .filter_map(|(at, own)| Some((at, zeniths.get_mut(&(own.from, own.to))?.pop()?)))
            .collect();
        for (direction, set) in network.second_faces(&faces) {
            match set {
                Mixed::AsRead => network.reduce_to_first_face(direction),
                Mixed::Unknown => self
                    .gama
                    .doubtful_faces
                    .push(network.observations[direction].clone()),
                Mixed::Reduced => {}
            }
        }
    }
}

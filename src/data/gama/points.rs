//! The points that a file names and declares.

use roxmltree::Node;

use super::Reader;
use super::xml::word;
use crate::diagnostic::{Result, excerpt};
use crate::message::message;
use crate::survey::network::{Measure, Point, Role};

impl<'a> Reader<'a> {
    pub(super) fn point(
        &mut self,
        node: Node<'a, '_>,
        attribute: &str,
        name: Option<&'a str>,
    ) -> Result<usize> {
        let name = self.needed(node, attribute, word(node, attribute).or(name))?;
        let points = &mut self.gama.network.points;
        Ok(*self.numbers.entry(name).or_insert_with(|| {
            points.push(Point {
                name: name.into(),
                ..Point::default()
            });
            points.len() - 1
        }))
    }

    /// A point may be declared in parts, but not with two values for a coordinate.
    pub(super) fn declare(
        &mut self,
        node: Node<'a, '_>,
        has_own_coordinates: bool,
    ) -> Result<usize> {
        self.allow(node, "id x y z fix adj")?;
        let index = self.point(node, "id", None)?;
        let mut point = self.gama.network.points[index].clone();
        let marks = ["", "xy", "XY", "z", "Z", "xyz", "XYZ", "xyZ", "XYz"];
        let (fixed, adjusted) = (
            self.choice(node, "fix", &marks)?.to_lowercase(),
            self.choice(node, "adj", &marks)?,
        );
        for (axis, name) in ["x", "y", "z"].into_iter().enumerate() {
            let value = self.number(node, name)?.filter(|_| has_own_coordinates);
            if value
                .zip(point.at[axis])
                .is_some_and(|(new, old)| new != old)
            {
                return Err(self
                    .refusal(
                        node,
                        message!("data-gama-point-twice", name = excerpt(&point.name)),
                    )
                    .help(message!("data-gama-point-twice-help")));
            }
            point.at[axis] = value.or(point.at[axis]);
            if point.roles[axis] == Role::Fixed
                && !fixed.contains(name)
                && adjusted.to_lowercase().contains(name)
            {
                self.gama.fixed_then_adjusted.push(index);
            }
            let roles = [
                (
                    fixed.contains(name) || point.roles[axis] == Role::Fixed,
                    Role::Fixed,
                ),
                (adjusted.contains(name), Role::Free),
                (adjusted.contains(&name.to_uppercase()), Role::Constrained),
            ];
            point.roles[axis] = roles
                .into_iter()
                .find(|(applies, _)| *applies)
                .map_or(point.roles[axis], |(_, role)| role);
        }
        self.gama.network.points[index] = point;
        Ok(index)
    }

    /// A fixed point may have its only coordinates inside <coordinates>.
    pub(super) fn fix_at_observed_coordinates(&mut self) {
        let network = &mut self.gama.network;
        for observation in &network.observations {
            let point = &mut network.points[observation.to];
            if let Measure::Coordinate(axis) = observation.measure
                && point.roles[axis] == Role::Fixed
            {
                point.at[axis].get_or_insert(observation.value);
            }
        }
    }
}

//! Observations, with their units and default errors.

use std::f64::consts::PI;

use roxmltree::Node;

use super::Reader;
use super::xml::{finite, word};
use crate::diagnostic::{Result, excerpt};
use crate::message::message;
use crate::quantity::RHO;
use crate::survey::network::{Measure, Observation};

const GON: f64 = PI / 200.0;

impl<'a> Reader<'a> {
    fn push(&mut self, observation: Observation, unit: f64) {
        self.gama.network.observations.push(Observation {
            error: observation.error * unit.abs(),
            ..observation
        });
        self.units.push(unit);
    }

    /// In radians, with the unit of its error.
    fn angle(&mut self, node: Node<'_, '_>) -> Result<(f64, f64)> {
        let text = self.needed(node, "val", word(node, "val"))?;
        if let Some(gons) = finite(text) {
            return Ok((gons * GON, GON / 1e4));
        }
        self.gama.in_degrees = true;
        let reading = crate::quantity::angle_text::read(text, None).map_err(|refusal| {
            self.refusal(
                node,
                message!(
                    "data-gama-not-an-angle",
                    text = excerpt(text),
                    reason = refusal.reason()
                ),
            )
        })?;
        if text.matches('-').count() < 2 {
            Err(self.refusal(node, message!("data-gama-angle-form")))
        } else {
            Ok((reading.quantity.value / RHO, 1.0 / RHO))
        }
    }

    pub(super) fn observation(
        &mut self,
        node: Node<'a, '_>,
        group: Node<'a, '_>,
        section: Node<'_, '_>,
        set: &mut Option<(usize, usize)>,
    ) -> Result<()> {
        let kind = (group.tag_name().name(), node.tag_name().name());
        if kind == ("coordinates", "point") {
            let point = self.declare(node, false)?;
            for (axis, name) in ["x", "y", "z"].into_iter().enumerate() {
                if let Some(value) = self.number(node, name)? {
                    self.push(
                        Observation {
                            measure: Measure::Coordinate(axis),
                            from: point,
                            to: point,
                            value,
                            error: 0.0,
                            rise: 0.0,
                        },
                        1e-3,
                    );
                }
            }
            return Ok(());
        }
        self.allow(
            node,
            match kind {
                ("obs", "angle") => "from bs fs val stdev from_dh bs_dh fs_dh",
                ("obs", "direction" | "distance" | "s-distance" | "z-angle" | "azimuth") => {
                    "from to val stdev from_dh to_dh"
                }
                ("obs" | "height-differences", "dh") => "from to val stdev dist",
                ("vectors", "vec") => "from to dx dy dz from_dh to_dh",
                _ => return Err(self.unsupported(node)),
            },
        )?;
        let (from, to) = (
            self.point(node, "from", word(group, "from"))?,
            self.point(node, if kind.1 == "angle" { "fs" } else { "to" }, None)?,
        );
        let instrument = self
            .number(node, "from_dh")?
            .or(self.number(group, "from_dh")?)
            .filter(|_| kind.1 != "dh");
        let rise = self.number(node, "to_dh")?.unwrap_or(0.0) - instrument.unwrap_or(0.0);
        let (measure, default) = match kind.1 {
            "dh" => (Measure::HeightDifference, ""),
            "distance" => (Measure::Distance, "distance-stdev"),
            "s-distance" => (Measure::Slope, "distance-stdev"),
            "z-angle" => (Measure::Zenith, "zenith-angle-stdev"),
            "azimuth" => (Measure::Azimuth, "azimuth-stdev"),
            "angle" => (Measure::Angle(self.point(node, "bs", None)?), "angle-stdev"),
            "direction" => {
                if set.is_none_or(|(station, _)| station != from) {
                    self.gama.network.sets += 1;
                }
                (
                    Measure::Direction(set.insert((from, self.gama.network.sets - 1)).1),
                    "direction-stdev",
                )
            }
            _ => (Measure::Component(0), ""),
        };
        if from == to || measure == Measure::Angle(from) || measure == Measure::Angle(to) {
            return Err(self.refusal(node, message!("data-gama-same-point")));
        }
        if measure == Measure::Component(0) {
            for (axis, name) in ["dx", "dy", "dz"].into_iter().enumerate() {
                self.push(
                    Observation {
                        measure: Measure::Component(axis),
                        from,
                        to,
                        value: self.needed(node, name, self.number(node, name)?)?,
                        error: 0.0,
                        rise,
                    },
                    1e-3,
                );
            }
            return Ok(());
        }
        let (reading, unit) = if measure.is_angular() {
            self.angle(node)?
        } else {
            (self.needed(node, "val", self.number(node, "val")?)?, 1e-3)
        };
        let (value, sense) = measure
            .observed(reading)
            .map_err(|fault| self.refusal(node, fault.sentence()))?;
        let unit = unit * sense;
        // A default is a + b·Dᶜ, with D in kilometres.
        let terms = word(section, default)
            .unwrap_or("0")
            .split_whitespace()
            .map(finite)
            .collect::<Option<Vec<f64>>>()
            .filter(|terms| {
                terms.len() <= if measure.is_angular() { 1 } else { 3 }
                    && terms.iter().take(2).all(|term| *term >= 0.0)
            });
        let terms = terms.ok_or_else(|| {
            self.refusal(
                section,
                message!("data-gama-bad-default-error", attribute = default),
            )
            .help(message!("data-gama-bad-default-error-help"))
        })?;
        let usual = terms[0]
            + terms.get(1).map_or(0.0, |per_km| {
                per_km * (value.abs() / 1e3).powf(*terms.get(2).unwrap_or(&1.0))
            });
        let levelled = self
            .number(node, "dist")?
            .map(|km| self.gama.unit_error * km.max(0.0).sqrt());
        if self.number(node, "stdev")?.is_some_and(|error| error < 0.0) {
            return Err(self.refusal(node, message!("data-gama-negative-error")));
        }
        self.push(
            Observation {
                measure,
                from,
                to,
                value,
                error: self.number(node, "stdev")?.or(levelled).unwrap_or(usual),
                rise,
            },
            unit,
        );
        Ok(())
    }
}

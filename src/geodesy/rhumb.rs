//! Rhumb lines: lines of one azimuth.

use super::{Ellipsoid, Line, Place, atan2, azimuth, longitude, sin_cos};

/// The nodes and weights of the five-point Gauss–Legendre rule, for a mean over -1 to 1.
const MEAN_RULE: [(f64, f64); 5] = [
    (-0.906_179_845_938_664, 0.118_463_442_528_094_54),
    (-0.538_469_310_105_683_1, 0.239_314_335_249_683_24),
    (0.0, 64.0 / 225.0),
    (0.538_469_310_105_683_1, 0.239_314_335_249_683_24),
    (0.906_179_845_938_664, 0.118_463_442_528_094_54),
];

impl Ellipsoid {
    /// The meridian arc between two parallels, and the metres of easting in a radian of longitude
    /// on the way.
    fn between_parallels(self, from: f64, to: f64) -> (f64, f64) {
        if (to - from).abs() >= 0.1 * (90.0 - from.abs().max(to.abs())) {
            let arc = self.meridian_arc(to) - self.meridian_arc(from);
            let touches_pole = from.abs() == 90.0 || to.abs() == 90.0;
            return (
                arc,
                if touches_pole {
                    0.0
                } else {
                    arc / (self.isometric_latitude(to) - self.isometric_latitude(from))
                },
            );
        }
        // Between near parallels those differences lose their digits, so the means are integrated
        // instead.
        let mean = |of: &dyn Fn(f64) -> f64| {
            MEAN_RULE
                .iter()
                .map(|(node, weight)| weight * of(from.midpoint(to) + node * (to - from) / 2.0))
                .sum::<f64>()
        };
        let radius = mean(&|lat| self.meridian_radius(lat));
        (
            radius * (to - from).to_radians(),
            radius / mean(&|lat| self.meridian_radius(lat) / self.parallel_radius(lat)),
        )
    }

    pub fn rhumb_inverse(self, from: Place, to: Place) -> Line {
        let (north, per_radian) = self.between_parallels(from.lat, to.lat);
        let east = per_radian * longitude(to.lon - from.lon).to_radians();
        let course = atan2(east, north);
        Line {
            distance: north.hypot(east),
            azimuth: azimuth(course),
            back_azimuth: azimuth(course + 180.0),
        }
    }

    /// `None` if the line reaches a pole, where it ends, or leaves one other than along a meridian.
    pub fn rhumb_direct(self, from: Place, course: f64, distance: f64) -> Option<Place> {
        let (sin, cos) = sin_cos(course);
        let lat = if cos == 0.0 {
            from.lat
        } else {
            self.meridian_arc_inverse(self.meridian_arc(from.lat) + distance * cos)?
        };
        let turn = if sin * distance == 0.0 {
            0.0
        } else {
            distance * sin / self.between_parallels(from.lat, lat).1
        };
        turn.is_finite().then(|| Place {
            lat,
            lon: longitude(from.lon + turn.to_degrees()),
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::geodesy::reference::{apart, assert_near, place, table};

    #[test]
    fn both_problems_agree_with_rhumbsolve() {
        for [a, flattening, lat1, lon1, lat2, lon2, course, distance] in table("rhumb_lines") {
            let shape = Ellipsoid::flattened(a, flattening);
            let (from, to) = (place(lat1, lon1), place(lat2, lon2));
            let line = shape.rhumb_inverse(from, to);
            assert_near(line.distance, distance, 2e-6);
            assert_near(longitude(line.azimuth - course), 0.0, 1e-6 / 3600.0);
            let reached = shape.rhumb_direct(from, course, distance).unwrap();
            assert_near(apart(reached, to), 0.0, 2e-6);
        }
    }
}

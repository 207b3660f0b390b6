//! Geocentric coordinates, and the local north-east-up frame.

use super::{Ellipsoid, Place, atan2, sin_cos};

pub type Vector = [f64; 3];

#[derive(Clone, Copy, Debug)]
pub struct Position {
    pub place: Place,
    pub height: f64,
}

pub(super) fn dot(a: Vector, b: Vector) -> f64 {
    a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
}

pub(super) fn cross(a: Vector, b: Vector) -> Vector {
    [
        a[1] * b[2] - a[2] * b[1],
        a[2] * b[0] - a[0] * b[2],
        a[0] * b[1] - a[1] * b[0],
    ]
}

/// The directions north, east and up.
fn local_axes(place: Place) -> [Vector; 3] {
    let (sin_lat, cos_lat) = sin_cos(place.lat);
    let (sin_lon, cos_lon) = sin_cos(place.lon);
    [
        [-sin_lat * cos_lon, -sin_lat * sin_lon, cos_lat],
        [-sin_lon, cos_lon, 0.0],
        [cos_lat * cos_lon, cos_lat * sin_lon, sin_lat],
    ]
}

impl Ellipsoid {
    pub fn geocentric(self, Position { place, height }: Position) -> Vector {
        let normal = self.prime_vertical_radius(place.lat);
        let up = local_axes(place)[2];
        [
            (normal + height) * up[0],
            (normal + height) * up[1],
            (normal * (1.0 - self.e2()) + height) * up[2],
        ]
    }

    /// The nearest point of the ellipsoid; of two, the northern.
    pub fn geodetic(self, [x, y, z]: Vector) -> Position {
        let e2 = self.e2();
        let axial = (x * x + y * y).sqrt();
        let lon = atan2(y, x);
        let p = axial / self.a;
        let q = (1.0 - self.f) * z.abs() / self.a;
        if q < 1e-100 && p <= e2.max(1e-100) {
            // In the equator's plane close to the centre, the nearest points lie off that plane.
            let cos = if e2 == 0.0 { 0.0 } else { p / e2 };
            let sin = (1.0 - cos * cos).sqrt();
            let lat = atan2(if z < 0.0 { -sin } else { sin }, (1.0 - self.f) * cos);
            return Position {
                place: Place { lat, lon },
                height: -(self.a * cos - axial).hypot(self.b() * sin),
            };
        }
        // With k = 1 - e² + H/N, the foot of the normal is on the ellipsoid when (p/(k + e²))² +
        // (q/k)² = 1. That falls convexly in k, so Newton's method from a k that is too small rises
        // to the root.
        let mut k = q.max((p * p + q * q).sqrt() - e2);
        for _ in 0..1000 {
            let (u, v) = ((p / (k + e2)).powi(2), (q / k).powi(2));
            let step = (u + v - 1.0) / (2.0 * (u / (k + e2) + v / k));
            k += step;
            if step <= k * 1e-9 {
                break;
            }
        }
        let run = axial * k / (k + e2);
        Position {
            place: Place {
                lat: atan2(z, run),
                lon,
            },
            height: (k - (1.0 - e2)) / k * (run * run + z * z).sqrt(),
        }
    }

    /// North, east and up from a station to a target.
    pub fn topocentric(self, station: Position, target: Position) -> Vector {
        let from = self.geocentric(station);
        let to = self.geocentric(target);
        // Rounding leaves nanometres across a plumb line, which would give it an azimuth.
        let is_plumb =
            station.place.lat == target.place.lat && station.place.lon == target.place.lon;
        if is_plumb {
            [0.0, 0.0, target.height - station.height]
        } else {
            local_axes(station.place).map(|axis| dot(axis, [0, 1, 2].map(|at| to[at] - from[at])))
        }
    }

    pub fn topocentric_inverse(self, station: Position, local: Vector) -> Position {
        let from = self.geocentric(station);
        let axes = local_axes(station.place);
        self.geodetic([0, 1, 2].map(|at| from[at] + dot(local, axes.map(|axis| axis[at]))))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::geodesy::reference::{NANOMETRE, apart, assert_near, place, table};

    #[test]
    fn both_ways_agree_with_cartconvert_to_50_nm() {
        for [a, flattening, lat, lon, height, x, y, z] in table("geocentric") {
            let shape = Ellipsoid::flattened(a, flattening);
            let place = place(lat, lon);
            let found = shape.geocentric(Position { place, height });
            for (found, expected) in found.into_iter().zip([x, y, z]) {
                assert_near(found, expected, 50.0 * NANOMETRE);
            }
            let back = shape.geodetic([x, y, z]);
            assert_near(back.height, height, 50.0 * NANOMETRE);
            assert_near(apart(back.place, place), 0.0, 50.0 * NANOMETRE);
        }
    }

    #[test]
    fn the_horizon_agrees_with_cartconvert() {
        // echo -34 150 900 | CartConvert -l -33 151 40
        let at = |lat, lon, height| Position {
            place: place(lat, lon),
            height,
        };
        let local = Ellipsoid::WGS84.topocentric(at(-33.0, 151.0, 40.0), at(-34.0, 150.0, 900.0));
        for (found, expected) in local
            .into_iter()
            .zip([-111362.618821, -92393.117672, -784.262774])
        {
            assert_near(found, expected, 1e-6);
        }
    }
}

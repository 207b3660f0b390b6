//! Geodesics, by Karney's algorithms in geographiclib-rs.

use std::cell::RefCell;

use geographiclib_rs::{DirectGeodesic, Geodesic, InverseGeodesic, PolygonArea, Winding};

use super::geocentric::{cross, dot};
use super::{Ellipsoid, Place, azimuth, longitude, sin_cos};

/// A line between two points.
#[derive(Clone, Copy, Debug)]
pub struct Line {
    pub distance: f64,
    pub azimuth: f64,
    /// From the end back to the start.
    pub back_azimuth: f64,
}

impl Ellipsoid {
    /// Setting a solver up costs as much as a solution, so the last one is kept.
    fn with_solver<T>(self, solve: impl FnOnce(&Geodesic) -> T) -> T {
        thread_local! {
            static LAST: RefCell<Option<(Ellipsoid, Geodesic)>> = const { RefCell::new(None) };
        }
        LAST.with_borrow_mut(|last| {
            last.take_if(|(shape, _)| *shape != self);
            solve(
                &last
                    .get_or_insert_with(|| (self, Geodesic::new(self.a, self.f)))
                    .1,
            )
        })
    }

    pub fn geodesic_inverse(self, from: Place, to: Place) -> Line {
        let (distance, start, end, _): (f64, f64, f64, f64) =
            self.with_solver(|solver| solver.inverse(from.lat, from.lon, to.lat, to.lon));
        Line {
            distance,
            azimuth: azimuth(start),
            back_azimuth: azimuth(end + 180.0),
        }
    }

    /// The end of the line, and the azimuth there in the direction of travel.
    pub fn geodesic_direct(self, from: Place, start: f64, distance: f64) -> (Place, f64) {
        let (lat, lon, end) =
            self.with_solver(|solver| solver.direct(from.lat, from.lon, start, distance));
        (
            Place {
                lat,
                lon: longitude(lon),
            },
            azimuth(end),
        )
    }

    /// The perimeter, and the area, which is positive for corners in anticlockwise order.
    pub fn polygon(self, corners: &[Place]) -> (f64, f64) {
        self.with_solver(|solver| {
            let mut polygon = PolygonArea::new(solver, Winding::CounterClockwise);
            for corner in corners {
                polygon.add_point(corner.lat, corner.lon);
            }
            let (perimeter, area, _) = polygon.compute(true);
            (perimeter, area)
        })
    }

    /// The distances along two geodesics to their nearest crossing. `None` if they run together.
    ///
    /// Each round solves the triangle on a sphere and moves both points to its apex (Baselga and
    /// Martínez-Llario).
    pub fn intersection(self, lines: [(Place, f64); 2]) -> Option<[f64; 2]> {
        let radius = self.authalic_radius();
        let mut along = [0.0; 2];
        for _ in 0..100 {
            let [(first, heading1), (second, heading2)] =
                [0, 1].map(|at| self.geodesic_direct(lines[at].0, lines[at].1, along[at]));
            let base = self.geodesic_inverse(first, second);
            let (sin1, cos1) = sin_cos(heading1 - base.azimuth);
            let (sin2, cos2) = sin_cos(heading2 - base.back_azimuth - 180.0);
            let (sin, cos) = (base.distance / radius).sin_cos();
            let points = [[1.0, 0.0, 0.0], [cos, sin, 0.0]];
            let headings = [[0.0, cos1, sin1], [-cos2 * sin, cos2 * cos, sin2]];
            let apex = cross(cross(points[0], headings[0]), cross(points[1], headings[1]));
            if dot(apex, apex).sqrt() < 1e-11 {
                return None;
            }
            let moves = |sign: f64| {
                [0, 1].map(|at| {
                    radius * (sign * dot(apex, headings[at])).atan2(sign * dot(apex, points[at]))
                })
            };
            let size = |moves: &[f64; 2]| moves[0].abs() + moves[1].abs();
            let step =
                std::cmp::min_by(moves(1.0), moves(-1.0), |a, b| size(a).total_cmp(&size(b)));
            along = [along[0] + step[0], along[1] + step[1]];
            if base.distance < radius * 1e-11 {
                return Some(along);
            }
        }
        None
    }
}

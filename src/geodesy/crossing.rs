//! Whether the outline of a polygon crosses itself, by Shamos and Hoey's sweep, in time n log n.
//!
//! Sides may touch or run together, as in a cut that leads to a hole. What spoils an area is a part
//! that the outline goes round twice or the other way, so the sweep also counts the windings.

use std::cmp::Ordering;
use std::collections::BTreeSet;
use std::ops::Bound::{Excluded, Unbounded};

use num_complex::Complex64 as Point;

use super::geocentric::{cross, dot};
use super::{Ellipsoid, Place, Vector, sin_cos};

/// Points this near, as a part of the polygon's size, touch.
const TOUCH: f64 = 1e-8;

#[derive(Clone, Copy)]
struct Side {
    left: Point,
    right: Point,
    index: usize,
    /// 1 if the outline runs to the right here, and otherwise -1.
    winding: i32,
}

fn sweep_order(a: Point, b: Point) -> Ordering {
    a.re.total_cmp(&b.re).then(a.im.total_cmp(&b.im))
}

impl Side {
    /// Whether a point is above, on or below the side's line.
    fn locate(&self, point: Point) -> Ordering {
        let along = self.right - self.left;
        let twice_area = (along.conj() * (point - self.left)).im;
        if twice_area.powi(2) <= TOUCH.powi(2) * along.norm_sqr() {
            Ordering::Equal
        } else {
            twice_area.total_cmp(&0.0)
        }
    }

    /// Whether it is above another side where both are swept.
    fn height(&self, other: &Self) -> Ordering {
        let from = |early: &Self, late: &Self| {
            early
                .locate(late.left)
                .then_with(|| early.locate(late.right))
        };
        match sweep_order(self.left, other.left).then(self.index.cmp(&other.index)) {
            Ordering::Less => from(self, other).reverse(),
            _ => from(other, self),
        }
    }

    fn crosses(&self, other: &Self) -> bool {
        let parts = |line: &Self, ends: &Self| {
            line.locate(ends.left) as i8 * (line.locate(ends.right) as i8) < 0
        };
        parts(self, other) && parts(other, self)
    }
}

impl Ord for Side {
    fn cmp(&self, other: &Self) -> Ordering {
        self.height(other).then(self.index.cmp(&other.index))
    }
}

impl PartialOrd for Side {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Side {
    fn eq(&self, other: &Self) -> bool {
        self.index == other.index
    }
}

impl Eq for Side {}

/// The sides, scaled to a size of 1 and turned so that none of a grid's lines lies along the sweep
/// line.
fn sides_of(corners: &[[f64; 2]]) -> Vec<Side> {
    let from_first = || {
        corners
            .iter()
            .map(|[x, y]| Point::new(x - corners[0][0], y - corners[0][1]))
    };
    let size = from_first()
        .map(Point::norm)
        .fold(f64::MIN_POSITIVE, f64::max);
    let turn = Point::cis(1.0);
    let mut points: Vec<Point> = from_first()
        .map(|point| point / size * turn + 0.0)
        .collect();
    points.dedup_by(|a, b| (*a - *b).norm() <= TOUCH);
    while points.pop_if(|last| last.norm() <= TOUCH).is_some() {}
    let side = |index: usize| {
        let from = points[index];
        let to = points[(index + 1) % points.len()];
        let (left, right, winding) = if sweep_order(from, to).is_lt() {
            (from, to, 1)
        } else {
            (to, from, -1)
        };
        Side {
            left,
            right,
            index,
            winding,
        }
    };
    (0..points.len()).map(side).collect()
}

/// For a polygon on a plane.
pub fn sides_cross(corners: &[[f64; 2]]) -> bool {
    let sides = sides_of(corners);
    let mut events: Vec<(Point, bool, &Side)> = sides
        .iter()
        .flat_map(|side| [(side.left, true, side), (side.right, false, side)])
        .collect();
    events.sort_by(|a, b| sweep_order(a.0, b.0).then(a.1.cmp(&b.1)));
    let mut swept = BTreeSet::<Side>::new();
    let mut winding_above = vec![0; sides.len()];
    let (mut least, mut most) = (0, 0);
    for at_corner in events.chunk_by(|a, b| a.0 == b.0) {
        for (_, starts, side) in at_corner {
            let below = swept.range(..**side).next_back();
            let above = swept.range((Excluded(**side), Unbounded)).next();
            let neighbours = if *starts {
                [below.zip(Some(*side)), above.zip(Some(*side))]
            } else {
                [below.zip(above), None]
            };
            if neighbours.into_iter().flatten().any(|(a, b)| a.crosses(b)) {
                return true;
            }
            if *starts {
                swept.insert(**side)
            } else {
                swept.remove(*side)
            };
        }
        // The windings are counted anew between all the sides that meet at this corner.
        let Some(&(corner, true, started)) = at_corner.last() else {
            continue;
        };
        let meets = |side: &Side| side.locate(corner).is_eq();
        let floor = swept.range(..*started).rev().find(|side| !meets(side));
        let mut winding = floor.map_or(0, |side| winding_above[side.index]);
        let mut upwards = swept
            .range((floor.map_or(Unbounded, Excluded), Unbounded))
            .peekable();
        while let Some(side) = upwards.next_if(|side| meets(side)) {
            winding += side.winding;
            winding_above[side.index] = winding;
            if upwards.peek().is_some_and(|next| next.height(side).is_ne()) {
                (least, most) = (least.min(winding), most.max(winding));
            }
        }
        if most - least > 1 {
            return true;
        }
    }
    false
}

fn normal(place: Place) -> Vector {
    let (sin_lat, cos_lat) = sin_cos(place.lat);
    let (sin_lon, cos_lon) = sin_cos(place.lon);
    [cos_lat * cos_lon, cos_lat * sin_lon, sin_lat]
}

fn unit(vector: Vector) -> Vector {
    vector.map(|part| part / dot(vector, vector).sqrt())
}

/// The sphere as seen from a point at this distance behind its middle: 0 is gnomonic, and 1
/// stereographic.
fn perspective(points: &[Vector], centre: Vector, behind: f64) -> Vec<[f64; 2]> {
    let first = unit(cross(
        centre,
        if centre[2].abs() < 0.5 {
            [0.0, 0.0, 1.0]
        } else {
            [1.0, 0.0, 0.0]
        },
    ));
    let axes = [first, cross(centre, first)];
    points
        .iter()
        .map(|point| axes.map(|axis| dot(*point, axis) / (dot(*point, centre) + behind)))
        .collect()
}

impl Ellipsoid {
    /// For a polygon with geodesic sides.
    pub fn sides_cross(self, corners: &[Place]) -> bool {
        let points: Vec<Vector> = corners.iter().copied().map(normal).collect();
        let middle = unit([0, 1, 2].map(|axis| points.iter().map(|point| point[axis]).sum()));
        if points.iter().all(|point| dot(*point, middle) > 0.1) {
            return sides_cross(&perspective(&points, middle, 0.0));
        }
        // No map of more than a hemisphere keeps the sides straight, so they are cut into short
        // pieces.
        let pieces = |(from, to): (&Place, &Place)| {
            let (from, line) = (*from, self.geodesic_inverse(*from, *to));
            let count = (line.distance / (0.03 * self.a)).ceil();
            let point = move |piece| {
                self.geodesic_direct(from, line.azimuth, line.distance * f64::from(piece) / count)
            };
            (0..count as u32).map(move |piece| normal(point(piece).0))
        };
        let points: Vec<Vector> = corners
            .iter()
            .zip(corners.iter().cycle().skip(1))
            .flat_map(pieces)
            .collect();
        // The map tears opposite its centre, which must be clear of the outline.
        let clearance = |centre: Vector| {
            points
                .iter()
                .map(|point| dot(*point, centre))
                .fold(1.0, f64::min)
        };
        let centres = (0..16).map(|at| {
            normal(Place {
                lat: f64::from(at) * 11.0 - 82.0,
                lon: f64::from(at) * 137.5,
            })
        });
        let best = centres
            .map(|centre| (clearance(centre), centre))
            .max_by(|a, b| a.0.total_cmp(&b.0));
        best.is_some_and(|(_, centre)| sides_cross(&perspective(&points, centre, 1.0)))
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::{Config, RngSeed};

    use super::*;

    /// Every pair of sides in whole numbers, and then the windings about many points by counting a
    /// ray's crossings.
    fn by_brute_force(corners: &[[i64; 2]]) -> bool {
        let sides = || {
            corners
                .iter()
                .zip(corners.iter().cycle().skip(1))
                .map(|(a, b)| (*a, *b))
        };
        let turn = |(a, b): ([i64; 2], [i64; 2]), p: [i64; 2]| {
            ((b[0] - a[0]) * (p[1] - a[1]) - (b[1] - a[1]) * (p[0] - a[0])).signum()
        };
        let parts = |line, (p, q)| turn(line, p) * turn(line, q) < 0;
        if sides().any(|a| sides().any(|b| parts(a, b) && parts(b, a))) {
            return true;
        }
        let winding = |p: [i64; 2]| -> i64 {
            let step = |side: ([i64; 2], [i64; 2])| {
                i64::from(side.1[1] > p[1]) - i64::from(side.0[1] > p[1])
            };
            sides()
                .filter(|side| step(*side) == turn(*side, p))
                .map(step)
                .sum()
        };
        let probes = (0..3600).map(|at| [at / 60 * 500 + 137, at % 60 * 500 + 271]);
        let windings: BTreeSet<i64> = probes.map(winding).chain([0]).collect();
        windings.len() > 2 || windings.iter().any(|count| count.abs() > 1)
    }

    proptest! {
        #![proptest_config(Config { cases: 300, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

        /// On so small a grid, most polygons have corners that coincide or lie on other sides.
        #[test]
        fn the_sweep_agrees_with_brute_force(corners in prop::collection::vec([0..4i64, 0..4i64], 3..9)) {
            let whole: Vec<[i64; 2]> = corners.iter().map(|corner| corner.map(|part| part * 10_000)).collect();
            let surveyed: Vec<[f64; 2]> = corners.iter().map(|corner| corner.map(|part| 6e6 + part as f64 * 12.3)).collect();
            prop_assert_eq!(sides_cross(&surveyed), by_brute_force(&whole));
        }
    }

    #[test]
    fn one_swap_is_found_among_the_spikes_of_a_large_star() {
        let spike = |at: u32| {
            Point::from_polar(
                1.0 + f64::from(at % 2),
                f64::from(at) * std::f64::consts::TAU / 5e3,
            )
        };
        let mut star: Vec<[f64; 2]> = (0..5000)
            .map(spike)
            .map(|point| [point.re, point.im])
            .collect();
        assert!(!sides_cross(&star));
        star.swap(3001, 3003);
        assert!(sides_cross(&star));
    }
}

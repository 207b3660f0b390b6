//! The seven-parameter transformation of geocentric coordinates, with the small-angle matrix that
//! EPSG defines.

use super::Vector;
use super::geocentric::{cross, dot};

#[derive(Clone, Copy)]
pub enum Convention {
    PositionVector,
    CoordinateFrame,
}

#[derive(Clone, Copy)]
pub struct Helmert {
    pub shift: Vector,
    /// In arcseconds.
    pub rotation: Vector,
    /// The scale less one.
    pub scale: f64,
    pub convention: Convention,
}

impl Helmert {
    /// The rotation of the position vector, in radians.
    fn turn(self) -> Vector {
        let sign = if matches!(self.convention, Convention::PositionVector) {
            1.0
        } else {
            -1.0
        };
        self.rotation
            .map(|seconds| sign * (seconds / 3600.0).to_radians())
    }

    pub fn forward(self, point: Vector) -> Vector {
        let turned = cross(self.turn(), point);
        [0, 1, 2].map(|at| {
            point[at] + (self.shift[at] + turned[at] + self.scale * (point[at] + turned[at]))
        })
    }

    /// The exact inverse, which reversing the signs of the parameters is not.
    pub fn inverse(self, point: Vector) -> Vector {
        let turn = self.turn();
        let unscaled = [0, 1, 2].map(|at| (point[at] - self.shift[at]) / (1.0 + self.scale));
        let turned = cross(turn, unscaled);
        let along = dot(turn, unscaled);
        [0, 1, 2].map(|at| (unscaled[at] - turned[at] + turn[at] * along) / (1.0 + dot(turn, turn)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::geodesy::reference::assert_near;

    #[test]
    fn both_conventions_agree_with_proj() {
        // cct +proj=helmert +x=400 +y=-120 +z=540 +rx=3 +ry=-6 +rz=9 +s=-20 +convention=…
        let point = [3657660.66, 255768.55, 5201382.11];
        for (convention, moved) in [
            (
                Convention::PositionVector,
                [3657825.047955, 255727.377467, 5201928.197194],
            ),
            (
                Convention::CoordinateFrame,
                [3658149.965618, 255559.491791, 5201707.967522],
            ),
        ] {
            let helmert = Helmert {
                shift: [400.0, -120.0, 540.0],
                rotation: [3.0, -6.0, 9.0],
                scale: -20e-6,
                convention,
            };
            for axis in 0..3 {
                assert_near(helmert.forward(point)[axis], moved[axis], 1e-6);
                assert_near(helmert.inverse(moved)[axis], point[axis], 1e-6);
            }
        }
    }
}

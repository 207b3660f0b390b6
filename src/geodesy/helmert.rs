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

//! The gravity of a level ellipsoid, in closed form (Heiskanen and Moritz, Physical Geodesy,
//! chapter 2).

use super::{Ellipsoid, Place, Position};

/// The constants that make an ellipsoid a model of gravity.
#[derive(Clone, Copy)]
pub struct Field {
    /// In m³/s².
    pub gm: f64,
    /// In radians a second.
    pub spin: f64,
}

impl Field {
    pub const WGS84: Self = Self {
        gm: 3.986_004_418e14,
        spin: 7.292_115e-5,
    };
    pub const GRS80: Self = Self {
        gm: 3.986_005e14,
        ..Self::WGS84
    };
}

/// The functions q/x³ and q′/x² of x², as series that hold for a sphere too.
fn legendre_ratios(x2: f64) -> (f64, f64) {
    (1..=30)
        .rev()
        .map(f64::from)
        .fold((0.0, 0.0), |(q, slope), k| {
            let divisor = (2.0 * k + 1.0) * (2.0 * k + 3.0);
            (2.0 * k / divisor - x2 * q, 6.0 / divisor - x2 * slope)
        })
}

impl Ellipsoid {
    /// In m/s².
    pub fn normal_gravity(self, field: Field, lat: f64, height: f64) -> f64 {
        let [x, _, z] = self.geocentric(Position {
            place: Place { lat, lon: 0.0 },
            height,
        });
        let focal2 = self.a.powi(2) * self.e2();
        let b = self.b();
        let spin2 = field.spin.powi(2);
        let excess = x * x + z * z - focal2;
        let u2 = (excess + excess.hypot(2.0 * focal2.sqrt() * z)) / 2.0;
        let (u, v2) = (u2.sqrt(), u2 + focal2);
        let (sin, cos) = (z / u, x / v2.sqrt());
        let (q, slope) = legendre_ratios(focal2 / u2);
        let (q0, _) = legendre_ratios(self.ep2());
        let flattening = spin2 * self.a.powi(2) * b.powi(3) / (u2 * q0);
        let down = (field.gm + flattening * slope * (sin * sin / 2.0 - 1.0 / 6.0)) / v2
            - spin2 * u * cos * cos;
        let along = (flattening * q / u - spin2 * v2) / v2.sqrt() * sin * cos;
        down.hypot(along) * (v2 / (u2 + focal2 * sin * sin)).sqrt()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::geodesy::reference::assert_near;

    #[test]
    fn grs80_has_its_published_gravity() {
        // Moritz, Geodetic Reference System 1980.
        let (_, grs80) = Ellipsoid::named("grs80").unwrap();
        let gravity = |lat| grs80.normal_gravity(Field::GRS80, lat, 0.0);
        assert_near(gravity(0.0), 9.780_326_771_5, 1e-10);
        assert_near(gravity(45.0), 9.806_199_203, 1e-9);
        assert_near(gravity(90.0), 9.832_186_368_5, 1e-10);
    }
}

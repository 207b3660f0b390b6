//! Geodesy on plain numbers: degrees and metres.

mod ellipsoid;

pub use ellipsoid::{Ellipsoid, NAMED_ELLIPSOIDS};

/// The sine and cosine of an angle in degrees, exact at the quarter turns.
pub fn sin_cos(degrees: f64) -> (f64, f64) {
    let within_turn = degrees % 360.0;
    let quarters = (within_turn / 90.0).round();
    let (sin, cos) = (within_turn - 90.0 * quarters).to_radians().sin_cos();
    match quarters as i64 & 3 {
        0 => (sin, cos),
        1 => (cos, 0.0 - sin),
        2 => (0.0 - sin, -cos),
        _ => (-cos, sin),
    }
}

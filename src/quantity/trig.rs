//! Trigonometry on arcseconds. Reducing the angle before it becomes radians keeps the quarter turns
//! exact.

use super::{DEGREE, HALF_TURN, RHO, RIGHT_ANGLE, TURN};

/// The quarter turns in an angle, and the rest, within 45° either way.
fn reduce(angle: f64) -> (i64, f64) {
    let angle = if angle.abs() > TURN {
        angle % TURN
    } else {
        angle
    };
    let quarters = (angle / RIGHT_ANGLE + 0.5f64.copysign(angle)) as i64;
    (quarters, angle - quarters as f64 * RIGHT_ANGLE)
}

fn sine(quarters: i64, rest: f64) -> f64 {
    let size = if rest.abs() == 45.0 * DEGREE {
        std::f64::consts::FRAC_1_SQRT_2.copysign(if quarters & 1 == 1 { 1.0 } else { rest })
    } else if quarters & 1 == 1 {
        (rest / RHO).cos()
    } else if rest.abs() == 30.0 * DEGREE {
        0.5f64.copysign(rest)
    } else {
        (rest / RHO).sin()
    };
    if quarters & 2 == 0 {
        size + 0.0
    } else {
        0.0 - size
    }
}

pub fn sin(angle: f64) -> f64 {
    let (quarters, rest) = reduce(angle);
    sine(quarters, rest)
}

pub fn cos(angle: f64) -> f64 {
    let (quarters, rest) = reduce(angle);
    sine(quarters + 1, rest)
}

/// Radians from an inverse function as arcseconds. Within rounding of a multiple of 15°, it is that
/// multiple.
pub fn from_radians(radians: f64) -> f64 {
    const STEP: f64 = 15.0 * DEGREE;
    let angle = radians * RHO;
    let nearest = ((angle / STEP + 0.5f64.copysign(angle)) as i64) as f64 * STEP;
    if (angle - nearest).abs() <= nearest.abs() * f64::EPSILON {
        nearest
    } else {
        angle
    }
}

pub fn atan2(y: f64, x: f64) -> f64 {
    // Adding zero turns −0 into 0, which would otherwise put the angle half a turn away.
    from_radians((y + 0.0).atan2(x + 0.0))
}

/// From 0° up to, but not including, 360°.
pub fn wrap360(angle: f64) -> f64 {
    let wrapped = angle.rem_euclid(TURN);
    if wrapped == TURN { 0.0 } else { wrapped + 0.0 }
}

/// Above −180°, up to 180°.
pub fn wrap180(angle: f64) -> f64 {
    match if angle.abs() < TURN {
        angle
    } else {
        angle % TURN
    } {
        rest if rest > HALF_TURN => rest - TURN,
        rest if rest <= -HALF_TURN => rest + TURN,
        rest => rest,
    }
}

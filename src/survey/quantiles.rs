//! The quantiles that the tests of an adjustment need. Formulas are numbered as in Abramowitz and
//! Stegun's Handbook.

use std::f64::consts::{FRAC_PI_2, SQRT_2};

/// Where a rising function reaches a value, between zero and `high`.
fn reach(value: f64, mut high: f64, function: impl Fn(f64) -> f64) -> f64 {
    let mut low = 0.0;
    for _ in 0..64 {
        let middle = f64::midpoint(low, high);
        if function(middle) < value {
            low = middle
        } else {
            high = middle
        }
    }
    high
}

/// The size that a standard normal variable exceeds, either way, with this probability.
pub fn normal(risk: f64) -> f64 {
    reach(-risk, 40.0, |size| -libm::erfc(size / SQRT_2))
}

/// The same for Student's t, by the finite series 26.7.3 and 26.7.4 in the angle whose tangent is
/// t/√freedom.
pub fn student(risk: f64, freedom: usize) -> f64 {
    let within = |angle: f64| {
        let (sine, cosine) = angle.sin_cos();
        let is_odd = freedom % 2 == 1;
        let mut term = if is_odd { cosine } else { 1.0 };
        let mut sum = 0.0;
        for power in (freedom % 2..freedom).step_by(2) {
            sum += term;
            term *= cosine * cosine * (power + 1) as f64 / (power + 2) as f64;
        }
        if is_odd {
            (angle + sine * sum) / FRAC_PI_2
        } else {
            sine * sum
        }
    };
    reach(1.0 - risk, FRAC_PI_2, within).tan() * (freedom as f64).sqrt()
}

/// The value that χ² stays below with this probability, by the series 26.4.6.
pub fn chi_squared(probability: f64, freedom: usize) -> f64 {
    let shape = freedom as f64 / 2.0;
    let below = |half: f64| {
        let mut term = 1.0;
        let mut sum = 0.0;
        let mut divisor = shape;
        while term > sum * f64::EPSILON {
            sum += term;
            divisor += 1.0;
            term *= half / divisor;
        }
        sum * (shape * half.ln() - half - libm::lgamma(shape + 1.0)).exp()
    };
    // Nothing of the distribution lies beyond this end, and the series does not overflow before it.
    2.0 * reach(probability, shape + 10.0 * shape.sqrt() + 30.0, below)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn quantiles_agree_with_scipy() {
        // From chi2.ppf, t.isf and norm.isf of scipy.stats; the last two at half the risk.
        for (own, expected) in [
            (chi_squared(0.025, 1), 0.0009820691171752555),
            (chi_squared(0.975, 1), 5.023886187314888),
            (chi_squared(0.495, 2), 1.3663936994135542),
            (chi_squared(1e-6, 3), 0.00024181048720124264),
            (chi_squared(0.025, 10), 3.2469727802368413),
            (chi_squared(0.995, 37), 62.88333545374116),
            (chi_squared(0.025, 1868), 1750.1068712482738),
            (chi_squared(0.975, 88210), 89035.12420315397),
            (student(0.05, 1), 12.706204736174705),
            (student(0.05, 2), 4.302652729749464),
            (student(2e-6, 3), 103.29946778041935),
            (student(0.98, 7), 0.025977941569516962),
            (student(0.01, 10), 3.1692726726169504),
            (normal(0.99), 0.012533469508069276),
            (normal(0.05), 1.9599639845400545),
            (normal(2e-9), 5.9978070150076865),
        ] {
            assert!((own / expected - 1.0).abs() < 1e-9, "{own}, not {expected}");
        }
        // So far out, the series has lost digits; a report prints two decimals.
        assert!((student(2e-9, 4998) - 6.008917155640504).abs() < 1e-4);
    }
}

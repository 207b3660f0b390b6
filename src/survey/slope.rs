//! The derivative of a function that can only be evaluated.

/// How a function changes over one step to each side.
#[derive(Clone, Copy)]
pub struct Difference {
    pub step: f64,
    /// f(x + step) − f(x)
    pub ahead: f64,
    /// f(x − step) − f(x)
    pub behind: f64,
}

impl Difference {
    pub fn slope(self) -> f64 {
        (self.ahead - self.behind) / (2.0 * self.step)
    }

    /// The slope ahead less the slope behind. It shrinks with the step, except at a corner.
    fn bend(self) -> f64 {
        ((self.ahead + self.behind) / self.step).abs()
    }
}

/// Richardson's extrapolation, from the three successive steps that agree best. Each step is half
/// of the one before, and is missing where the function has no value. `rounding` is that of the
/// function's values. There is no derivative at a jump or a corner.
pub fn derivative(differences: &[Option<Difference>], rounding: f64) -> Option<f64> {
    let negligible = differences.iter().flatten().next()?.slope().abs() * 1e-12;
    let candidate = |three: &[Option<Difference>]| {
        let [long, middle, short] = [three[0]?, three[1]?, three[2]?];
        let coarse = middle.slope() + (middle.slope() - long.slope()) / 3.0;
        let fine = short.slope() + (short.slope() - middle.slope()) / 3.0;
        let (noise, change) = (rounding / short.step, (fine - coarse).abs());
        let allowed = fine.abs() * 1e-6 + noise + negligible;
        let is_smooth = change <= allowed && short.bend() <= 0.75 * middle.bend() + allowed;
        let best = fine + (fine - coarse) / 15.0;
        let slope = if best.abs() <= noise { 0.0 } else { best };
        is_smooth.then_some((change + noise, slope))
    };
    let candidates = differences.windows(3).filter_map(candidate);
    let (_, slope) = candidates.min_by(|a, b| a.0.total_cmp(&b.0))?;
    Some(slope)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn at(x: f64, f: fn(f64) -> f64) -> Option<f64> {
        let difference = |halvings| {
            let step = 0.5_f64.powi(halvings);
            let (ahead, behind) = (f(x + step) - f(x), f(x - step) - f(x));
            let difference = Difference {
                step,
                ahead,
                behind,
            };
            behind.is_finite().then_some(difference)
        };
        let differences: Vec<_> = (0..24).map(difference).collect();
        derivative(&differences, f(x).abs() * f64::EPSILON)
    }

    #[test]
    fn a_smooth_function_has_the_derivative_of_calculus() {
        assert!((at(1.0, f64::sin).unwrap() - 1_f64.cos()).abs() < 1e-12);
        assert!((at(0.003, f64::ln).unwrap() * 0.003 - 1.0).abs() < 1e-10);
        assert_eq!(at(0.0, f64::cos), Some(0.0));
    }

    #[test]
    fn a_corner_and_a_jump_have_none() {
        assert_eq!(at(0.0, f64::abs), None);
        assert_eq!(at(2.0, f64::floor), None);
    }
}

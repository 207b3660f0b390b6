//! Corrections that are rounded as on paper, and still sum to the misclosure.

use crate::quantity::round_to;

pub fn to_step(value: f64, step: f64) -> f64 {
    let count = round_to(value / step, 0);
    if step < 1.0 && (1.0 / step - (1.0 / step).round()).abs() < 1e-6 {
        count / (1.0 / step).round()
    } else {
        count * step
    }
}

/// The first of the steps that all the values are written in; or else the last.
pub fn written_step(values: &[f64], steps: &[f64]) -> f64 {
    let fits = |step: &&f64| {
        values
            .iter()
            .all(|value| (value / **step - (value / **step).round()).abs() < 1e-4)
    };
    *steps.iter().find(fits).or(steps.last()).unwrap_or(&1.0)
}

/// Shares `total` in proportion to `weights`, in whole steps. The steps that are left over go to
/// the largest remainders, and among equal ones to the least `rank`.
pub fn share(total: f64, weights: &[f64], rank: &[f64], step: f64) -> Vec<f64> {
    let steps = round_to(total.abs() / step, 0);
    let sum = weights.iter().sum::<f64>();
    let exact: Vec<f64> = weights.iter().map(|weight| steps * weight / sum).collect();
    let mut counts: Vec<f64> = exact.iter().map(|share| share.floor()).collect();
    let mut order: Vec<usize> = (0..counts.len()).collect();
    order.sort_by(|a, b| {
        exact[*b]
            .fract()
            .total_cmp(&exact[*a].fract())
            .then(rank[*a].total_cmp(&rank[*b]))
    });
    let left = steps - counts.iter().sum::<f64>();
    for at in order.iter().take(left as usize) {
        counts[*at] += 1.0;
    }
    let mut shares: Vec<f64> = counts
        .iter()
        .map(|count| to_step(count.copysign(total) * step, step) + 0.0)
        .collect();
    // A misclosure that is not a whole number of steps leaves its fraction with one correction.
    let fraction = total - steps.copysign(total) * step;
    if let Some(first) = order.first().filter(|_| fraction.abs() > step * 1e-4) {
        shares[*first] += fraction;
    }
    shares
}

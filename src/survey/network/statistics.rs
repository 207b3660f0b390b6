//! The tests of an adjustment: of its scatter as a whole, and of each residual.

use super::Adjusted;
use crate::survey::quantiles;

pub struct Tests {
    /// The scatter that was found, over the one that was stated. `None` without redundancy.
    pub ratio: Option<f64>,
    /// Where the χ² test expects that ratio.
    pub interval: (f64, f64),
    /// What every standard error is multiplied by.
    pub factor: f64,
    /// Each residual over its own standard error. `None` for an observation that nothing controls.
    pub standardised: Vec<Option<f64>>,
    /// The size that the largest of them exceeds only by chance.
    pub critical: f64,
    pub largest: Option<usize>,
}

impl Tests {
    /// `a_posteriori` scales the errors by the scatter that was found.
    pub fn of(adjusted: &Adjusted, confidence: f64, a_posteriori: bool) -> Self {
        let freedom = adjusted.freedom as f64;
        let risk = 1.0 - confidence;
        let ratio = (freedom > 0.0).then(|| (adjusted.squares / freedom).sqrt());
        let bound = |probability: f64| {
            ratio.map_or(0.0, |_| {
                (quantiles::chi_squared(probability, adjusted.freedom) / freedom).sqrt()
            })
        };
        let factor = ratio.filter(|_| a_posteriori).unwrap_or(1.0);
        let is_controlled = |fit: &super::Fit| {
            fit.residual_variance > 1e-3 * fit.adjusted_variance && factor > 1e-6
        };
        let standardised: Vec<Option<f64>> = adjusted
            .fits
            .iter()
            .map(|fit| {
                is_controlled(fit).then(|| fit.residual / fit.residual_variance.sqrt() / factor)
            })
            .collect();
        // The risk is shared among the residuals, or a large network would always have a suspect.
        let own_risk = risk / standardised.iter().flatten().count().max(1) as f64;
        // Pope's τ, for residuals that are scaled by their own scatter.
        let tau = |t: f64| t * (freedom / (freedom - 1.0 + t * t)).sqrt();
        let critical = if a_posteriori && (2..5_000).contains(&adjusted.freedom) {
            tau(quantiles::student(own_risk, adjusted.freedom - 1))
        } else {
            quantiles::normal(own_risk)
        };
        let size = |at: &usize| standardised[*at].map(f64::abs);
        let largest = (0..standardised.len())
            .filter(|at| size(at).is_some())
            .max_by(|a, b| size(a).unwrap_or(0.0).total_cmp(&size(b).unwrap_or(0.0)));
        Self {
            ratio,
            interval: (bound(risk / 2.0), bound(1.0 - risk / 2.0)),
            factor,
            standardised,
            critical,
            largest,
        }
    }

    pub fn passed(&self) -> bool {
        self.ratio
            .is_none_or(|ratio| (self.interval.0..=self.interval.1).contains(&ratio))
    }

    /// The observation that is most likely a blunder.
    pub fn suspect(&self) -> Option<usize> {
        let is_scattered = self.ratio.is_some_and(|ratio| ratio > self.interval.1);
        self.largest.filter(|at| {
            is_scattered || self.standardised[*at].is_some_and(|size| size.abs() > self.critical)
        })
    }
}

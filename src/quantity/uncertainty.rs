//! Standard errors to first order. A value keeps what each measurement adds to it, so correlations
//! come out right.

use std::rc::Rc;
use std::sync::atomic::{AtomicU64, Ordering};

use super::Quantity;

/// The weight of each member of a group, by its index.
pub type Weights = [(usize, f64)];

/// Values whose errors are correlated, such as the unknowns of an adjustment.
pub trait Joint {
    fn covariance(&self, a: &Weights, b: &Weights) -> f64;
}

pub enum Origin {
    /// One independent measurement, with its standard error.
    Measurement(Quantity),
    Group(Rc<dyn Joint>),
}

pub struct Source {
    /// Sources are ordered as they were made.
    serial: u64,
    pub label: String,
    pub origin: Origin,
}

#[derive(Clone)]
struct Term {
    source: Rc<Source>,
    index: usize,
    /// The derivative of the value by that member of the source.
    weight: f64,
}

/// How a value depends on its measurements.
#[derive(Clone, Default)]
pub struct Spread(Vec<Term>);

impl Source {
    pub fn new(label: String, origin: Origin) -> Rc<Self> {
        static MADE: AtomicU64 = AtomicU64::new(0);
        Rc::new(Self {
            serial: MADE.fetch_add(1, Ordering::Relaxed),
            label,
            origin,
        })
    }

    fn covariance(&self, a: &[Term], b: &[Term]) -> f64 {
        let weights = |terms: &[Term]| {
            terms
                .iter()
                .map(|term| (term.index, term.weight))
                .collect::<Vec<_>>()
        };
        match &self.origin {
            Origin::Measurement(error) => a[0].weight * error.value * (b[0].weight * error.value),
            Origin::Group(joint) => joint.covariance(&weights(a), &weights(b)),
        }
    }
}

impl Spread {
    pub fn of(source: &Rc<Source>, index: usize) -> Self {
        Self(vec![Term {
            source: source.clone(),
            index,
            weight: 1.0,
        }])
    }

    /// The spread of a sum of multiples of values.
    pub fn combined<'a>(parts: impl IntoIterator<Item = (f64, &'a Self)>) -> Self {
        let scaled = |(factor, spread): (f64, &'a Self)| {
            spread.0.iter().map(move |term| Term {
                weight: term.weight * factor,
                ..term.clone()
            })
        };
        let mut terms: Vec<Term> = parts.into_iter().flat_map(scaled).collect();
        let key = |term: &Term| (term.source.serial, term.index);
        terms.sort_by_key(key);
        let merged = terms.chunk_by(|a, b| key(a) == key(b)).filter_map(|same| {
            let (weight, size) = same.iter().fold((0.0, 0.0), |(sum, size), term| {
                (sum + term.weight, size + term.weight.abs())
            });
            // What is left when derivatives cancel is their rounding, not an error of measurement.
            (f64::abs(weight) > size * 1e-7 || !f64::is_finite(weight)).then(|| Term {
                weight,
                ..same[0].clone()
            })
        });
        Self(merged.collect())
    }

    pub fn len(&self) -> usize {
        self.0.len()
    }

    pub fn is_finite(&self) -> bool {
        self.0.iter().all(|term| term.weight.abs() < 1e100)
    }

    fn by_source(&self) -> impl Iterator<Item = &[Term]> {
        self.0.chunk_by(|a, b| a.source.serial == b.source.serial)
    }

    pub fn covariance(&self, other: &Self) -> f64 {
        let mut others = other.by_source().peekable();
        let shared = self.by_source().filter_map(|own| {
            let source = &own[0].source;
            while others
                .next_if(|theirs| theirs[0].source.serial < source.serial)
                .is_some()
            {}
            others
                .next_if(|theirs| theirs[0].source.serial == source.serial)
                .map(|theirs| source.covariance(own, theirs))
        });
        shared.sum::<f64>() + 0.0
    }

    pub fn error(&self) -> f64 {
        self.covariance(self).max(0.0).sqrt()
    }

    /// Each source, with the standard error that it alone would give.
    pub fn budget(&self) -> impl Iterator<Item = (&Source, f64)> {
        self.by_source().map(|terms| {
            (
                &*terms[0].source,
                terms[0].source.covariance(terms, terms).max(0.0).sqrt(),
            )
        })
    }

    /// Numbers that are the same for two spreads just when they share a source.
    pub fn source_numbers(&self) -> impl Iterator<Item = u64> {
        self.by_source().map(|terms| terms[0].source.serial)
    }
}

/// A covariance matrix, line by line.
impl Joint for Vec<Vec<f64>> {
    fn covariance(&self, a: &Weights, b: &Weights) -> f64 {
        a.iter()
            .flat_map(|(i, x)| b.iter().map(move |(j, y)| x * self[*i][*j] * y))
            .sum()
    }
}

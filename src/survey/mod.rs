//! Surveying on plain numbers.

pub mod dense;
pub mod ellipse;
pub mod network;
mod quantiles;
pub mod rounding;
pub mod traverse;

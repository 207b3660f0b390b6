//! A sheet in each output format.

pub mod formula;
pub mod json;
pub mod text;
pub mod words;

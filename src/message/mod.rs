//! The words that people read.

mod language;

pub use language::Language;

//! A sheet in each output format.

pub mod export;
pub mod formula;
pub mod json;
pub mod records;
pub mod text;
pub mod words;
pub mod workbook;

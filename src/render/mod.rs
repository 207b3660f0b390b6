//! A sheet in each output format.

mod document;
pub mod export;
mod figure;
pub mod formula;
pub mod html;
pub mod json;
pub mod latex;
mod log_label;
pub mod map_datum;
pub mod markdown;
mod math;
mod matrix;
pub mod parts;
pub mod records;
mod table;
mod tex;
pub mod text;
pub mod words;
pub mod workbook;

#[cfg(test)]
mod tests;

//! A sheet in each output format.

mod document;
pub mod export;
mod figure;
pub mod formula;
pub mod html;
pub mod json;
pub mod latex;
pub mod map_datum;
pub mod markdown;
mod math;
pub mod parts;
pub mod records;
mod tex;
pub mod text;
pub mod words;
pub mod workbook;

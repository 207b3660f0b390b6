//! The tests of the program and the library, in one binary so that they link once.

mod angles;
mod articles;
mod classical;
mod commands;
mod data;
mod errors;
mod files;
mod formulas;
mod geodesy;
mod language;
mod limits;
mod manual;
mod networks;
mod projections;
#[cfg(unix)]
mod repl;
mod sheet;
mod support;
mod surveying;

//! The tests of the program and the library, in one binary so that they link once.

mod angles;
mod articles;
mod commands;
mod errors;
mod files;
mod formulas;
mod language;
mod limits;
mod manual;
#[cfg(unix)]
mod repl;
mod sheet;
mod support;

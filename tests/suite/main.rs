//! The tests of the program and the library, in one binary so that they link once.

mod angles;
mod articles;
mod awkward;
mod classical;
mod commands;
mod corrections;
mod data;
mod documents;
mod doubts;
mod editors;
mod errors;
mod files;
mod formulas;
mod geodesy;
mod language;
mod limits;
mod live;
mod manual;
mod marking;
mod matrices;
mod networks;
mod numbers;
mod outputs;
mod projections;
mod promise;
mod released;
#[cfg(unix)]
mod repl;
mod sheet;
mod sky;
mod support;
mod surveying;
mod table_faults;
mod teaching;
mod typed_values;
mod units;

//! A small language for geodetic computation sheets.
//!
//! ```
//! let source = "given B = 50°\nN = prime_vertical_radius(B)\ncheck N >= ellipsoid.a";
//! let sheet = geosheet::run(source, &geosheet::Options::new().set("B", "0°"));
//! assert!(sheet.passed());
//! assert_eq!(sheet.row("N").and_then(|row| row.value()), Some(6_378_137.0));
//! print!("{}", sheet.to_text(80));
//! ```
#![deny(missing_docs)]
#![cfg_attr(
    not(test),
    deny(clippy::unwrap_used, clippy::expect_used, clippy::panic)
)]

mod api;
mod builtins;
mod bulk;
mod cli;
mod data;
mod diagnostic;
mod editor;
mod eval;
#[cfg(fuzzing)]
pub mod fuzzing;
mod geodesy;
mod host;
mod limits;
mod message;
mod prose;
mod quantity;
mod record;
mod render;
mod resolve;
mod sheet;
mod survey;
mod syntax;
mod teach;
mod value;

pub use api::{Options, Row, Sheet, run};
/// The `geosheet` program. It is not a part of the library's interface.
#[doc(hidden)]
pub use cli::main as run_command_line;
pub use diagnostic::Diagnostic;

//! What an editor or the REPL asks about a sheet.

pub mod completion;
pub mod formatting;

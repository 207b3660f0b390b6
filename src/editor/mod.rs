//! What an editor or the REPL asks about a sheet. Places are byte offsets in its source.

pub mod completion;
pub mod corrections;
pub mod doc;
pub mod formatting;
pub mod hints;
pub mod hover;
pub mod word;

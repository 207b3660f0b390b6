//! The tree walker.

mod blame;
mod doubts;
mod draw;
mod fast;
mod givens;
mod logarithms;
mod machine;
mod mend;
mod misclosure;
mod modules;
pub mod names;
pub mod native;
mod prepared;
mod session;
mod walk;
pub mod watch;

pub use givens::{Supply, split_error};
pub use machine::Machine;
pub use modules::Library;
pub use prepared::{Prepared, Slot};
pub use session::{Ran, Session};

//! The tree walker.

mod blame;
mod call;
mod controls;
mod doubts;
mod draw;
mod flow;
mod givens;
mod logs;
mod machine;
mod mend;
mod modules;
pub mod names;
pub mod native;
mod places;
mod prepared;
mod rows;
mod session;
mod walk;
pub mod watch;

pub use givens::{Supply, split_error};
pub use machine::Machine;
pub use modules::Library;
pub use prepared::{Prepared, Slot};
pub use session::{Ran, Session};

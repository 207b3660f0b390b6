//! Name resolution and the tree walker.

mod call;
mod code;
mod controls;
mod flow;
mod givens;
mod keys;
mod logs;
mod machine;
mod measured;
pub mod mismatch;
mod modules;
mod names;
pub mod native;
pub mod operators;
mod places;
mod prepared;
mod recorder;
mod resolve;
mod rounds;
mod rows;
mod session;
pub mod value;
mod walk;

pub use givens::Supply;
pub use keys::only_in_any_case;
pub use machine::Machine;
pub use modules::Library;
pub use prepared::{Prepared, Slot};
pub use session::{Ran, Session};
pub use value::Value;

//! Name resolution and the tree walker.

mod call;
mod code;
mod controls;
mod derivatives;
mod draw;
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
mod uncertain;
pub mod value;
mod walk;
pub mod watch;

pub use derivatives::rebuilt;
pub use givens::{Supply, split_error};
pub use keys::only_in_any_case;
pub use machine::Machine;
pub use modules::Library;
pub use prepared::{Prepared, Slot};
pub use session::{Ran, Session};
pub use uncertain::measure;
pub use value::Value;

//! Reading and writing users' files.

mod encoding;
pub mod gama;
mod output;
mod source;
pub mod table;

pub use output::{Output, is_same_file};
pub use source::{read_source, read_xml, source_from};

use std::path::Path;

use crate::diagnostic::{Code, Problem};
use crate::message::message;

/// `action` is "read" or "write".
pub fn file_problem(action: &str, path: &Path, error: &std::io::Error) -> Problem {
    use std::io::ErrorKind;
    let (reason, help) = match error.kind() {
        _ if path.is_dir() => ("it is a folder".into(), "Name a file."),
        ErrorKind::NotFound if action == "read" => (
            "there is no such file".into(),
            "Check the name and the folder.",
        ),
        ErrorKind::NotFound => ("its folder does not exist".into(), "Make the folder first."),
        ErrorKind::PermissionDenied => (
            "permission is denied".into(),
            "Close the file in other programs, or choose another.",
        ),
        ErrorKind::AlreadyExists => ("it exists already".into(), "Choose another name."),
        _ => (
            error.to_string(),
            "Check the file and the free space on its disk.",
        ),
    };
    Problem::new(
        Code::File,
        message!("data-cannot", action, path = path.display(), reason),
    )
    .help(help)
}

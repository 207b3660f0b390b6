//! The only part of the table reader that touches the file system.

use std::fs::{File, Metadata};
use std::path::Path;

use super::{Input, Options, TableFile};
use crate::data::file_problem;
use crate::diagnostic::Result;

impl TableFile {
    /// `-` is standard input.
    pub fn open(path: &Path, options: &Options) -> Result<Self> {
        let name = path.display().to_string();
        if path == "-" {
            return Self::read(
                Input {
                    name,
                    bytes: Box::new(std::io::stdin()),
                    size: None,
                },
                options,
            );
        }
        let file = File::open(path).map_err(|error| file_problem("read", path, &error))?;
        let size = file
            .metadata()
            .ok()
            .filter(Metadata::is_file)
            .map(|file| file.len());
        Self::read(
            Input {
                name,
                bytes: Box::new(file),
                size,
            },
            options,
        )
    }
}

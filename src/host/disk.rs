//! The host of a native program.
#![expect(
    clippy::disallowed_methods,
    clippy::disallowed_types,
    reason = "this is the core's way to the file system"
)]

use std::fs::File;
use std::io;
use std::path::{Path, PathBuf};

use super::{Host, Stream};
use crate::limits;

/// The file system and standard input. A sheet that has this host must run on a thread with a
/// stack of [`limits::STACK_BYTES`].
pub struct Disk;

impl Host for Disk {
    fn open(&self, path: &Path) -> io::Result<Stream> {
        // Windows would only say that permission is denied.
        if path.is_dir() {
            return Err(io::ErrorKind::IsADirectory.into());
        }
        let file = File::open(path)?;
        let about = file.metadata().ok().filter(|about| about.is_file());
        Ok(Stream {
            bytes: Box::new(file),
            size: about.map(|about| about.len()),
        })
    }

    fn open_data(&self, path: &Path) -> io::Result<Stream> {
        if path != "-" {
            return self.open(path);
        }
        Ok(Stream {
            bytes: Box::new(io::stdin()),
            size: None,
        })
    }

    fn canonical(&self, path: &Path) -> PathBuf {
        path.canonicalize().unwrap_or_else(|_| path.into())
    }

    fn call_stack_bytes(&self) -> usize {
        limits::STACK_BYTES - limits::FORMULA_STACK_BYTES
    }
}

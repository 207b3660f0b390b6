//! Writes a file so that it is replaced only when the new one is complete.

use std::fs::File;
use std::io::{self, IsTerminal, Write};
use std::path::{Path, PathBuf};

use tempfile::TempPath;

use crate::diagnostic::Result;
use crate::host::cannot_write;
use crate::prose::printable_data;

/// Dropped before [`Output::finish`], it leaves the old file as it was.
pub struct Output {
    file: File,
    /// `None` for a device or a pipe, which is written directly.
    temporary: Option<TempPath>,
    target: PathBuf,
}

impl Output {
    pub fn create(path: &Path) -> Result<Self> {
        Self::open(path).map_err(|error| cannot_write(path, &error))
    }

    fn open(path: &Path) -> io::Result<Self> {
        if path.is_dir() {
            return Err(io::ErrorKind::IsADirectory.into());
        }
        let existing = path.metadata().ok();
        if existing
            .as_ref()
            .is_some_and(|existing| !existing.is_file())
        {
            return Ok(Self {
                file: File::options().write(true).open(path)?,
                temporary: None,
                target: path.into(),
            });
        }
        if existing
            .as_ref()
            .is_some_and(|existing| existing.permissions().readonly())
        {
            return Err(io::ErrorKind::PermissionDenied.into());
        }
        // A link keeps pointing at the file.
        let target = path.canonicalize().unwrap_or_else(|_| path.into());
        let folder = target
            .parent()
            .filter(|folder| !folder.as_os_str().is_empty())
            .unwrap_or(Path::new("."));
        let (file, temporary) = tempfile::Builder::new()
            .prefix(".geosheet")
            .make_in(folder, |path| File::create_new(path))?
            .into_parts();
        existing
            .map(|existing| file.set_permissions(existing.permissions()))
            .transpose()?;
        Ok(Self {
            file,
            temporary: Some(temporary),
            target,
        })
    }

    pub fn finish(self) -> Result<()> {
        drop(self.file);
        let moved = self
            .temporary
            .map(|temporary| temporary.persist(&self.target))
            .transpose();
        moved
            .map(drop)
            .map_err(|failure| cannot_write(&self.target, &failure.error))
    }

    pub fn write_whole(path: &Path, bytes: &[u8]) -> Result<()> {
        let mut output = Self::create(path)?;
        output
            .write_all(bytes)
            .map_err(|error| cannot_write(path, &error))?;
        output.finish()
    }
}

impl Write for Output {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        if self.temporary.is_none() && self.file.is_terminal() {
            let harmless = printable_data(&String::from_utf8_lossy(bytes));
            return self
                .file
                .write_all(harmless.as_bytes())
                .map(|()| bytes.len());
        }
        self.file.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.file.flush()
    }
}

pub fn is_same_file(a: &Path, b: &Path) -> bool {
    a.is_file()
        && a.canonicalize()
            .is_ok_and(|a| b.canonicalize().is_ok_and(|b| a == b))
}

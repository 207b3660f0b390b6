//! Opens a table that the host has.

use std::path::Path;

use super::{Input, Options, TableFile};
use crate::diagnostic::Result;
use crate::host::{Host, Stream, cannot_read};

impl TableFile {
    pub fn open(host: &dyn Host, path: &Path, options: &Options) -> Result<Self> {
        let Stream { bytes, size } = host
            .open_data(path)
            .map_err(|error| cannot_read(path, &error))?;
        let name = path.display().to_string();
        Self::read(Input { name, bytes, size }, options)
    }
}

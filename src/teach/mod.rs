//! Teaching from a sheet: exercises, marking, and how a row follows from the givens.

pub mod blank;
pub mod explain;
pub mod marking;
pub mod scalar;
pub mod slips;
pub mod variants;

use std::path::{Path, PathBuf};
use std::sync::Arc;

use crate::diagnostic::{Diagnostic, Origin, Sources};
use crate::eval::{Library, Prepared, Supply};
use crate::host::Host;

pub type Outcome<T> = Result<T, Vec<Diagnostic>>;

/// A sheet with one set of givens.
#[derive(Clone)]
pub struct Lesson {
    library: &'static Library,
    host: Arc<dyn Host>,
    path: PathBuf,
    /// With its line ends as the parser sees them.
    pub source: String,
    /// For each given, what replaces it.
    pub supplies: Vec<Supply>,
    has_exact_logs: bool,
}

impl Lesson {
    pub fn new(library: &'static Library, host: Arc<dyn Host>, path: &Path, source: &str) -> Self {
        let mut sources = Sources::default();
        let file = sources.add("", source, Origin::Library);
        Self {
            library,
            host,
            path: path.into(),
            source: sources.get(file).text.to_string(),
            supplies: Vec::new(),
            has_exact_logs: false,
        }
    }

    pub fn prepare(&self) -> Outcome<Prepared> {
        let mut prepared = Prepared::new(
            self.library,
            self.host.clone(),
            &self.path,
            &self.source,
            &[],
        )?;
        self.supplies
            .iter()
            .cloned()
            .enumerate()
            .take(prepared.givens().len())
            .for_each(|(given, supply)| prepared.supply(given, supply));
        prepared.set_exact_logs(self.has_exact_logs);
        Ok(prepared)
    }

    pub fn with_source(&self, source: String) -> Self {
        Self {
            source,
            ..self.clone()
        }
    }

    pub fn with_exact_logs(&self) -> Self {
        Self {
            has_exact_logs: true,
            ..self.clone()
        }
    }

    pub fn with_supplies(&self, supplies: Vec<Supply>) -> Self {
        Self {
            supplies,
            ..self.clone()
        }
    }
}

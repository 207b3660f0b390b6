//! `geosheet fmt`.

use std::path::{Path, PathBuf};

use clap::Args;

use super::output_file::Output;
use super::run::read_sheet;
use super::{Status, terminal};
use crate::diagnostic::{Problem, Result};
use crate::editor::formatting::tidied;
use crate::host::cannot_read;
use crate::message::message;
use crate::syntax::marks::Marks;

#[derive(Args)]
pub struct Fmt {
    /// Sheets, folders of sheets, or - for standard input and output
    #[arg(required = true)]
    files: Vec<PathBuf>,
    /// Change nothing, and exit with 1 if a file is untidy
    #[arg(long)]
    check: bool,
    /// Write φ, °′″, ≈ and ±
    #[arg(long, conflicts_with = "ascii")]
    unicode: bool,
    /// Write phi, 50d40m11s, ~= and +/-
    #[arg(long)]
    ascii: bool,
}

fn sheets_in(path: &Path) -> Result<Vec<PathBuf>> {
    if !path.is_dir() {
        return Ok(vec![path.into()]);
    }
    let mut found = Vec::new();
    for entry in path
        .read_dir()
        .map_err(|error| cannot_read(path, &error))?
        .flatten()
    {
        if entry.file_type().is_ok_and(|kind| kind.is_dir())
            || entry
                .path()
                .extension()
                .is_some_and(|ending| ending == "geo")
        {
            found.extend(sheets_in(&entry.path())?);
        }
    }
    found.sort();
    Ok(found)
}

impl Fmt {
    pub fn perform(&self) -> Result<Status> {
        let files = self
            .files
            .iter()
            .map(|path| sheets_in(path))
            .collect::<Result<Vec<_>>>()?
            .concat();
        let report = |problem: Problem| {
            terminal::report(&problem.into());
            Status::Error
        };
        Ok(files
            .iter()
            .map(|file| self.one(file).unwrap_or_else(report))
            .max()
            .unwrap_or(Status::Done))
    }

    fn one(&self, file: &Path) -> Result<Status> {
        let marks = if self.unicode {
            Marks::Unicode
        } else if self.ascii {
            Marks::Ascii
        } else {
            Marks::AsWritten
        };
        let (path, text) = read_sheet(file)?;
        let Ok(tidy) =
            tidied(path, &text, marks).inspect_err(|errors| terminal::report_all(errors))
        else {
            return Ok(Status::Error);
        };
        let is_tidy = tidy == text.trim_start_matches('\u{feff}');
        if self.check && !is_tidy {
            terminal::print_line(&message!("cli-not-tidy", path = path.display()))?;
            return Ok(Status::ControlFailed);
        }
        if !self.check && file == "-" {
            terminal::print(tidy.as_bytes())?;
        } else if !is_tidy {
            Output::write_whole(file, tidy.as_bytes())?;
        }
        Ok(Status::Done)
    }
}

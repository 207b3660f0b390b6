//! `geosheet fmt`.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use clap::Args;

use super::output_file::Output;
use super::run::read_sheet;
use super::{Status, terminal};
use crate::diagnostic::{Diagnostic, Problem, Result};
use crate::editor::corrections::{Change, Corrected, corrected, problems};
use crate::editor::formatting::tidied;
use crate::host::{Disk, Host, cannot_read};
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
    /// First make every correction that has one reading, and list what is left
    #[arg(long)]
    fix: bool,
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
        if self.fix {
            return self.correct(file, path, &text, marks);
        }
        match tidied(path, &text, marks) {
            Ok(tidy) => self.deliver(file, path, &text, &tidy),
            Err(errors) => {
                terminal::report_all(&errors);
                Ok(Status::Error)
            }
        }
    }

    fn correct(&self, file: &Path, path: &Path, text: &str, marks: Marks) -> Result<Status> {
        let host: Arc<dyn Host> = Arc::new(Disk);
        let Corrected {
            text: mut new,
            changes,
            mut left,
        } = corrected(&host, path, text);
        match tidied(path, &new, marks) {
            Ok(tidy) => {
                // What is left must name the lines of the file as it is saved.
                if !left.is_empty() && !self.check && tidy != new {
                    left = problems(&host, path, &tidy);
                }
                new = tidy;
            }
            Err(errors) if left.iter().all(Diagnostic::is_warning) => left.extend(errors),
            Err(_) if changes.is_empty() => new = text.trim_start_matches('\u{feff}').into(),
            Err(_) => {}
        }
        let status = self.deliver(file, path, text, &new)?;
        let (path, is_saved) = (path.display(), !self.check);
        for Change {
            line,
            before,
            after,
        } in &changes
        {
            let change = message!("cli-corrected-line", path, line, before, after);
            terminal::tell(&change);
        }
        let count = changes.len();
        if count > 0 {
            terminal::tell(&if is_saved {
                message!("cli-corrected", count, path)
            } else {
                message!("cli-would-correct", count, path)
            });
        }
        if !left.is_empty() {
            terminal::tell(&message!("cli-left-to-choose", path));
            terminal::report_all(&left);
        }
        Ok(if left.iter().all(Diagnostic::is_warning) {
            status
        } else {
            Status::Error
        })
    }

    /// Saves or prints the new text, or with `--check` says whether it differs.
    fn deliver(&self, file: &Path, path: &Path, old: &str, new: &str) -> Result<Status> {
        let is_same = new == old.trim_start_matches('\u{feff}');
        if self.check && !is_same {
            terminal::print_line(&message!("cli-not-tidy", path = path.display()))?;
            return Ok(Status::ControlFailed);
        }
        if !self.check && file == "-" {
            terminal::print(new.as_bytes())?;
        } else if !is_same {
            Output::write_whole(file, new.as_bytes())?;
        }
        Ok(Status::Done)
    }
}

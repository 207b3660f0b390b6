//! `geosheet fmt`.

use std::path::{Path, PathBuf};

use clap::Args;

use super::output_file::Output;
use super::run::read_sheet;
use super::{Status, terminal};
use crate::diagnostic::{Code, Diagnostic, Origin, Problem, Result, Sources};
use crate::host::cannot_read;
use crate::message::message;
use crate::syntax;
use crate::syntax::marks::Marks;
use crate::syntax::tidy::tidy;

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

/// The tidy form of a sheet, with the line ends that it has.
pub fn tidied(
    path: &Path,
    text: &str,
    marks: Marks,
) -> std::result::Result<String, Vec<Diagnostic>> {
    let mut sources = Sources::default();
    let file = sources.add(&path.display().to_string(), text, Origin::beside(path));
    let source = &sources.get(file).text;
    let errors = syntax::parse(source, file)
        .problems
        .into_iter()
        .filter(|problem| !problem.code.is_warning());
    let errors: Vec<Diagnostic> = errors
        .map(|problem| Diagnostic::new(problem, &sources))
        .collect();
    if !errors.is_empty() {
        return Err(errors);
    }
    let unsure = || {
        vec![
            Problem::new(
                Code::Syntax,
                message!("cli-left-tidying-could-change", path = path.display()),
            )
            .help(message!("cli-put-spaces-around-operators"))
            .into(),
        ]
    };
    tidy(source, marks)
        .map(|tidy| {
            if text.contains("\r\n") {
                tidy.replace('\n', "\r\n")
            } else {
                tidy
            }
        })
        .ok_or_else(unsure)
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
            terminal::print(format!("{} is not tidy\n", path.display()).as_bytes())?;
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

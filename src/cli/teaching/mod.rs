//! The commands for teaching.

pub mod exercise;
pub mod grade;
mod reports;
pub mod step;

use std::path::{Path, PathBuf};
use std::sync::Arc;

use clap::Args;

use super::output::Destination;
use super::output_file::Output;
use super::run::{read_sheet, setting};
use super::{Status, terminal};
use crate::builtins::LIBRARY;
use crate::diagnostic::{Code, Diagnostic, Problem};
use crate::eval::{Prepared, Ran, Supply};
use crate::host::{Disk, cannot_write};
use crate::message::message;
use crate::render::text::Layout;
use crate::syntax::names::canonical;
use crate::teach;
use crate::teach::{Lesson, Outcome};

/// Reports the messages of a command that failed.
pub fn finish(outcome: Outcome<Status>) -> Status {
    outcome.unwrap_or_else(|diagnostics| {
        terminal::report_all(&diagnostics);
        Status::Error
    })
}

fn alone(problem: Problem) -> Vec<Diagnostic> {
    vec![problem.into()]
}

fn open_lesson(file: &Path, settings: &[(String, String)]) -> Outcome<Lesson> {
    let (path, source) = read_sheet(file).map_err(alone)?;
    let supply = |given: &crate::syntax::names::Name| {
        settings
            .iter()
            .find(|(name, _)| canonical(name.trim()) == *given)
            .map_or(Supply::Own, |(_, text)| Supply::Text(text.clone()))
    };
    let supplies = Prepared::new(&LIBRARY, Arc::new(Disk), path, &source, settings)?
        .givens()
        .iter()
        .map(supply)
        .collect();
    Ok(Lesson::new(&LIBRARY, Arc::new(Disk), path, &source).with_supplies(supplies))
}

/// Writes all the files, or none if one of them is there already.
fn write_folder(
    folder: &Path,
    files: &[(String, Vec<u8>)],
    force: bool,
    inputs: &[&Path],
) -> Outcome<()> {
    for path in files
        .iter()
        .map(|(name, _)| folder.join(name))
        .filter(|path| path.symlink_metadata().is_ok())
    {
        if inputs
            .iter()
            .any(|input| super::output_file::is_same_file(input, &path))
            || !force
        {
            let help = if force {
                "It is an input. Choose another folder."
            } else {
                "Choose another folder, or add --force to replace the files."
            };
            return Err(alone(
                Problem::new(
                    Code::File,
                    message!("cli-exists-already-so-nothing", path = path.display()),
                )
                .help(help),
            ));
        }
    }
    std::fs::create_dir_all(folder).map_err(|error| alone(cannot_write(folder, &error)))?;
    files
        .iter()
        .try_for_each(|(name, bytes)| Output::write_whole(&folder.join(name), bytes))
        .map_err(alone)
}

#[derive(Args)]
pub struct Explain {
    /// The sheet
    file: PathBuf,
    /// The row
    name: String,
    /// Replace a given
    #[arg(long = "set", value_name = "NAME=VALUE", value_parser = setting)]
    settings: Vec<(String, String)>,
    #[command(flatten)]
    destination: Destination,
}

impl Explain {
    pub fn perform(&self) -> Outcome<Status> {
        self.destination.spare(&self.file).map_err(alone)?;
        let sheet = teach::explain::explain(&open_lesson(&self.file, &self.settings)?, &self.name)?;
        self.destination
            .deliver(&Ran::of(sheet), Layout::Form)
            .map_err(alone)
    }
}

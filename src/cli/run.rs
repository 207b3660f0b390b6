//! `geosheet run` and `geosheet eval`.

use std::path::{Path, PathBuf};

use clap::{Args, ValueEnum};

use super::{Status, terminal};
use crate::builtins::LIBRARY;
use crate::data::{self, Output};
use crate::diagnostic::{Code, Problem, Result, excerpt};
use crate::eval::{Ran, Session};
use crate::render;
use crate::render::text::{Layout, Page};
use crate::sheet::Entry;

#[derive(Args, Default)]
pub struct Run {
    /// The sheet, or - for standard input
    file: PathBuf,
    /// Replace a given, as in --set B1=50°40′ or --set "S=12 km"
    #[arg(long = "set", value_name = "NAME=VALUE", value_parser = setting)]
    settings: Vec<(String, String)>,
    #[command(flatten)]
    destination: Destination,
}

#[derive(Args)]
pub struct Eval {
    /// In quotes, as in 'sin(30°) * 2 km'
    #[arg(allow_hyphen_values = true)]
    expression: String,
    #[command(flatten)]
    destination: Destination,
}

#[derive(Args, Default)]
struct Destination {
    /// Text, unless the ending of the output file says otherwise
    #[arg(long)]
    format: Option<Format>,
    /// Write to this file; it is replaced only when the new one is complete
    #[arg(short, long, value_name = "OUT")]
    output: Option<PathBuf>,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
enum Format {
    #[value(alias = "txt")]
    Text,
    Json,
}

fn setting(text: &str) -> std::result::Result<(String, String), &'static str> {
    text.split_once('=')
        .map(|(name, value)| (name.into(), value.into()))
        .ok_or("write it as NAME=VALUE, such as B1=50°40′")
}

impl Run {
    pub fn of_standard_input() -> Self {
        Self { file: "-".into(), ..Self::default() }
    }

    pub fn perform(&self) -> Result<Status> {
        self.destination.format()?;
        self.destination.spare(&self.file)?;
        let (path, source) = read_sheet(&self.file)?;
        let mut session = Session::new(&LIBRARY);
        session.set(&self.settings);
        let ran = session.run(path, &source);
        self.destination.deliver(&ran, Layout::Form)
    }
}

/// The name by which messages call a sheet, and its source.
pub fn read_sheet(file: &Path) -> Result<(&Path, String)> {
    if file == "-" {
        let name = Path::new("input");
        return Ok((name, data::source_from(std::io::stdin().lock(), name)?));
    }
    let source = data::read_source(file).map_err(|problem| match super::examples::source(&file.to_string_lossy()) {
        _ if file.exists() => problem,
        Ok(_) => {
            problem.help(format!("To run the example of that name: geosheet examples {} | geosheet", file.display()))
        }
        Err(_) if file.extension().is_none() => {
            problem.help("`geosheet --help` lists the commands. For an expression, use: geosheet eval '…'")
        }
        Err(_) => problem,
    });
    Ok((file, source?))
}

impl Eval {
    pub fn perform(&self) -> Result<Status> {
        let ran = Session::new(&LIBRARY).run(Path::new("expression"), &self.expression);
        self.destination.deliver(&ran, Layout::Value)
    }
}

impl Destination {
    fn file(&self) -> Option<&Path> {
        self.output.as_deref().filter(|path| *path != "-")
    }

    fn format(&self) -> Result<Format> {
        let ending = self.file().and_then(Path::extension).map(|ending| ending.to_string_lossy());
        match (self.format, ending) {
            (Some(format), _) => Ok(format),
            (None, None) => Ok(Format::Text),
            (None, Some(ending)) => Format::from_str(&ending, true).map_err(|_| {
                let known: Vec<String> = Format::value_variants()
                    .iter()
                    .filter_map(|format| Some(format.to_possible_value()?.get_name().into()))
                    .collect();
                Problem::new(Code::Setting, format!("No format goes with the ending .{}", excerpt(&ending)))
                    .help(format!("Name one with --format: {}.", known.join(", ")))
            }),
        }
    }

    /// Refuses to write over a file that is being read.
    fn spare(&self, input: &Path) -> Result<()> {
        match self.file().filter(|output| data::is_same_file(input, output)) {
            Some(output) => Err(Problem::new(
                Code::Setting,
                format!("`{}` is also an input, so it is not replaced", output.display()),
            )
            .help("Choose another name after -o.")),
            None => Ok(()),
        }
    }

    fn deliver(&self, ran: &Ran, layout: Layout) -> Result<Status> {
        let (sheet, format) = (&ran.sheet, self.format()?);
        let error = ran.diagnostics.iter().find(|diagnostic| !diagnostic.is_warning());
        let page = Page { layout, ..if self.file().is_some() { terminal::PLAIN_PAGE } else { terminal::page() } };
        let rendered = match format {
            Format::Text => render::text::render(sheet, page),
            Format::Json => render::json::render(sheet, error.map(ToString::to_string)),
        };
        let written = match self.file() {
            None => terminal::print(rendered.as_bytes()),
            Some(_) if sheet.incomplete => Ok(()),
            Some(path) => Output::write_whole(path, rendered.as_bytes()),
        };
        terminal::report_all(&ran.diagnostics);
        written?;
        // On a terminal, the form has shown its warnings already.
        let is_on_screen =
            format == Format::Text && self.file().is_none() && std::io::IsTerminal::is_terminal(&std::io::stdout());
        for entry in &sheet.entries {
            match entry {
                Entry::Warning(text) if !is_on_screen || layout == Layout::Value => {
                    terminal::report(&Problem::new(Code::Caution, text).into())
                }
                Entry::Remark(text) if layout == Layout::Value => terminal::say(&format!("{text}\n")),
                _ => {}
            }
        }
        if let (Some(path), Some((false, verdict))) = (self.file(), render::words::verdict(sheet)) {
            terminal::say(&if sheet.incomplete {
                format!("`{}` is not written.\n", path.display())
            } else {
                format!("{verdict}\n")
            });
        }
        Ok(if sheet.incomplete {
            Status::Error
        } else if sheet.tally().failed > 0 {
            Status::ControlFailed
        } else {
            Status::Done
        })
    }
}

//! The conversation: statements typed one at a time.

mod helper;
mod transcript;

use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use rustyline::error::ReadlineError;
use rustyline::history::FileHistory;
use rustyline::{CompletionType, Config, Editor};

use super::output_file::Output;
use super::{Status, doc, terminal};
use crate::builtins::LIBRARY;
use crate::data;
use crate::diagnostic::{Code, Problem, Result, excerpt};
use crate::editor::completion::Names;
use crate::eval::Session;
use crate::host::Disk;
use crate::message::message;
use crate::prose::printable;
use crate::render::text;
use crate::render::text::{Layout, Page};
use crate::syntax::names::canonical;
use crate::value::Value;
use helper::SheetHelper;
use transcript::{ANSWER, Transcript};

/// The name, the argument and the purpose of each command.
const COMMANDS: [(&str, &str, &str); 6] = [
    ("help", "NAME", "explain a function, module or statement"),
    ("vars", "", "list your names and their values"),
    ("load", "FILE", "run a sheet, and keep its names"),
    ("sheet", "", "print all that has worked, as a form"),
    ("save", "FILE", "write all that has worked, as a .geo file"),
    ("quit", "", "leave (also Ctrl-D)"),
];

struct Repl {
    editor: Editor<SheetHelper, FileHistory>,
    session: Session,
    transcript: Transcript,
    interrupt: Arc<AtomicBool>,
    /// `##` lines that wait to see whether a `fn` follows.
    prose: String,
    named_ellipsoid: Option<String>,
}

fn history_file() -> Option<PathBuf> {
    let folder = |name: &str| {
        std::env::var_os(name)
            .filter(|value| !value.is_empty())
            .map(PathBuf::from)
    };
    let data = || {
        folder("XDG_DATA_HOME")
            .or_else(|| folder("APPDATA"))
            .or_else(|| Some(std::env::home_dir()?.join(".local/share")))
    };
    folder("GEOSHEET_HISTORY").or_else(|| Some(data()?.join("geosheet").join("history")))
}

fn terminal_problem(error: ReadlineError) -> Problem {
    Problem::new(Code::File, message!("cli-cannot-use-terminal", error))
}

pub fn converse() -> Result<Status> {
    let config = Config::builder()
        .completion_type(CompletionType::List)
        .max_history_size(10_000)
        .map_err(terminal_problem)?
        .build();
    let mut session = Session::new(&LIBRARY, Arc::new(Disk));
    let interrupt = Arc::<AtomicBool>::default();
    session.make_interruptible(interrupt.clone(), message!("cli-stopped-by-user"));
    let raised = interrupt.clone();
    ctrlc::set_handler(move || raised.store(true, Ordering::Relaxed))
        .map_err(|error| Problem::new(Code::File, message!("cli-cannot-catch-ctrl", error)))?;
    let editor = Editor::with_config(config).map_err(terminal_problem)?;
    let mut repl = Repl {
        editor,
        session,
        transcript: Transcript::default(),
        interrupt,
        prose: String::new(),
        named_ellipsoid: None,
    };
    // A history that is there but cannot be read is left as it is.
    let mut history =
        history_file().filter(|file| !file.exists() || repl.editor.load_history(file).is_ok());
    terminal::print(
        format!(
            "geosheet {}. Type a formula, or :help. Ctrl-D leaves.\n",
            env!("CARGO_PKG_VERSION")
        )
        .as_bytes(),
    )?;
    loop {
        repl.refresh_helper();
        let input = match repl.editor.readline("> ") {
            Ok(input) => input,
            Err(ReadlineError::Interrupted) => continue,
            Err(ReadlineError::Io(error)) if error.kind() == std::io::ErrorKind::InvalidData => {
                terminal::say("That was not UTF-8 text. Check the terminal's encoding.\n");
                continue;
            }
            Err(ReadlineError::Eof) => return Ok(Status::Done),
            Err(error) => return Err(terminal_problem(error)),
        };
        if let Some(file) = history.take_if(|file| repl.remember(&input, file).is_err()) {
            terminal::say(&format!(
                "The history cannot be kept in `{}`.\n",
                file.display()
            ));
        }
        repl.interrupt.store(false, Ordering::Relaxed);
        let result = match input.trim() {
            ":quit" | ":q" | ":exit" => return Ok(Status::Done),
            command if command.starts_with(':') => repl.command(&command[1..]),
            word @ ("help" | "quit" | "exit")
                if repl
                    .session
                    .variables()
                    .iter()
                    .all(|(name, _)| &**name != word) =>
            {
                terminal::print(b"Commands start with a colon, as in :help and :quit.\n")
            }
            _ => repl.statements(&input),
        };
        result.unwrap_or_else(|problem| terminal::report(&problem.into()));
    }
}

impl Repl {
    fn remember(&mut self, input: &str, file: &Path) -> rustyline::Result<()> {
        self.editor.add_history_entry(input)?;
        file.parent().map(std::fs::create_dir_all).transpose()?;
        self.editor.append_history(file)
    }

    fn refresh_helper(&mut self) {
        let names = Names::of(&self.session);
        self.editor.set_helper(Some(SheetHelper {
            names,
            colour: terminal::page().colour,
            ..SheetHelper::default()
        }));
    }

    fn statements(&mut self, input: &str) -> Result<()> {
        if input
            .lines()
            .all(|line| line.trim_start().starts_with("##"))
        {
            self.prose
                .extend(input.lines().flat_map(|line| [line, "\n"]));
            return Ok(());
        }
        let source = std::mem::take(&mut self.prose) + input;
        self.run(Path::new("input"), &source, Layout::Answers)
    }

    fn run(&mut self, file: &Path, source: &str, layout: Layout) -> Result<()> {
        let mut ran = self.session.run_reversibly(file, source);
        let gave_answer = self.session.keep_answer(ANSWER);
        self.transcript.push(&ran.worked, file, gave_answer);
        // The ellipsoid is named when it first matters, not above every answer.
        if layout == Layout::Answers && ran.sheet.ellipsoid == self.named_ellipsoid {
            ran.sheet.ellipsoid = None;
        }
        self.named_ellipsoid = ran.sheet.ellipsoid.clone().or(self.named_ellipsoid.take());
        terminal::print_painted(
            text::render(
                &ran.sheet,
                Page {
                    layout,
                    ..terminal::page()
                },
            )
            .as_bytes(),
        )?;
        terminal::report_all(&ran.diagnostics);
        Ok(())
    }

    fn command(&mut self, line: &str) -> Result<()> {
        let (name, argument) = line
            .split_once(char::is_whitespace)
            .map_or((line, ""), |(name, rest)| {
                (name, rest.trim().trim_matches(['"', '\'']))
            });
        let text = match (name, argument) {
            ("help" | "h" | "?", "") => help(),
            ("help" | "h" | "?" | "doc", name) => self.explain(name)?,
            ("vars", _) => self.variables(),
            ("load" | "save", "") => {
                return Err(
                    Problem::new(Code::Setting, message!("cli-name-file-must-follow"))
                        .help(message!("cli-example-mine-geo", name)),
                );
            }
            ("load", file) => {
                return self.run(
                    &expanded(file),
                    &data::read_source(&Disk, &expanded(file))?,
                    Layout::Form,
                );
            }
            ("sheet" | "save", _) if self.transcript.is_empty() => {
                "Nothing has been computed yet.\n".into()
            }
            ("sheet", _) => {
                let (mut session, file) =
                    (Session::new(&LIBRARY, Arc::new(Disk)), Path::new("sheet"));
                session.make_interruptible(self.interrupt.clone(), message!("cli-stopped-by-user"));
                let ran = session.run(file, &self.transcript.source(file));
                terminal::report_all(&ran.diagnostics);
                return terminal::print_painted(
                    text::render(&ran.sheet, terminal::page()).as_bytes(),
                );
            }
            ("save", file) => self.save(expanded(file))?,
            _ => {
                return Err(Problem::new(
                    Code::UnknownName,
                    message!("cli-there-no-command", name = excerpt(name)),
                )
                .help(message!("cli-help-lists-commands")));
            }
        };
        terminal::print(text.as_bytes())
    }

    fn explain(&self, name: &str) -> Result<String> {
        let width = terminal::page().width;
        let own = self
            .session
            .variables()
            .into_iter()
            .find(|(own, _)| *own == canonical(name));
        match own {
            Some((_, Value::Closure(closure))) => {
                let article = doc::Article::of_declaration(
                    &closure.function.signature,
                    closure.function.doc.as_deref().unwrap_or(""),
                    None,
                );
                Ok(printable(&article.text(width)))
            }
            Some((own, value)) => Ok(doc::explain(Some(name), width).unwrap_or_else(|_| {
                format!(
                    "{own} is {}: {}\n",
                    value.describe().english(),
                    value.brief().english()
                )
            })),
            None => doc::explain(Some(name).filter(|name| *name != "all"), width),
        }
    }

    fn variables(&self) -> String {
        let lines = self.session.variables().into_iter().map(|(name, value)| {
            if value.is_function() && value.brief().english().starts_with(&format!("fn {name}(")) {
                format!("{}\n", value.brief().english())
            } else {
                format!("{name} = {}\n", value.brief().english())
            }
        });
        Some(lines.collect::<String>())
            .filter(|text| !text.is_empty())
            .unwrap_or_else(|| "There are no names yet.\n".into())
    }

    fn save(&mut self, mut file: PathBuf) -> Result<String> {
        if file.extension().is_none() {
            file.set_extension("geo");
        }
        if file.exists() {
            self.editor.set_helper(None);
            let reply = self
                .editor
                .readline(&printable(&format!(
                    "`{}` exists. Replace it? [y/N] ",
                    file.display()
                )))
                .unwrap_or_default();
            if !matches!(&*reply.trim().to_lowercase(), "y" | "yes") {
                return Ok("Not saved.\n".into());
            }
        }
        Output::write_whole(&file, self.transcript.source(&file).as_bytes())?;
        Ok(format!("Saved `{}`.\n", file.display()))
    }
}

/// A path in which `~` is the home folder.
fn expanded(path: &str) -> PathBuf {
    path.strip_prefix("~/")
        .and_then(|rest| Some(std::env::home_dir()?.join(rest)))
        .unwrap_or_else(|| path.into())
}

fn help() -> String {
    let commands: String = COMMANDS
        .iter()
        .map(|(name, argument, purpose)| {
            format!("  :{:12}{purpose}\n", format!("{name} {argument}"))
        })
        .collect();
    format!(
        "Type a row (B = 50°40′, or 50d40m), a formula or a control. `{ANSWER}` is the last formula's value.\n\
         Tab completes names, and turns \\phi into φ and \\deg into °. Ctrl-C stops a computation.\n\n\
         {commands}\n`:help all` lists the functions.\n"
    )
}

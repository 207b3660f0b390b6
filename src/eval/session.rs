//! Runs sources one after another on one machine.

use std::path::Path;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use super::givens::Settings;
use super::globals::Provider;
use super::{Library, Machine};
use crate::diagnostic::{Code, Diagnostic, FileId, Origin, Problem, Result};
use crate::host::Host;
use crate::message::{Message, message};
use crate::quantity::Units;
use crate::resolve::names::SHEET;
use crate::resolve::tree::{Kind, Node, Program, Role};
use crate::sheet::Sheet;
use crate::syntax::names::{Name, canonical};
use crate::value::Value;
use crate::{limits, resolve};

/// It must stay on the thread that made it, whose stack must be as large as its host says.
pub struct Session {
    machine: Machine,
    last_bare: Option<Value>,
}

/// What one source gave.
pub struct Ran {
    pub sheet: Sheet,
    pub diagnostics: Vec<Diagnostic>,
    /// The start of the source, as far as it ran without an error.
    pub worked: String,
    /// The other files that it read.
    pub inputs: Vec<std::path::PathBuf>,
}

impl Ran {
    /// For a sheet that was made by other means than a source.
    pub fn of(sheet: Sheet) -> Self {
        Self {
            sheet,
            diagnostics: Vec::new(),
            worked: String::new(),
            inputs: Vec::new(),
        }
    }
}

impl Machine {
    /// The statements before the first error, and every problem found without running, in order.
    pub(super) fn compile(&mut self, file: FileId) -> (Program, Vec<Problem>) {
        let text = self.sources.get(file).text.clone();
        let mut parsed = crate::syntax::parse(&text, file);
        let (mut program, mut problems) = resolve::resolve(
            &mut parsed,
            &text,
            &self.sources.get(file).origin,
            &mut self.names,
            self.modules.current,
            self.library,
        );
        self.admit_names();
        problems.append(&mut parsed.problems);
        let start = |problem: &Problem| problem.span().map_or(0, |span| span.start);
        problems.sort_by_key(start);
        problems.dedup_by_key(|problem| (start(problem), problem.code));
        if let Some(first) = problems.iter().find(|problem| !problem.code.is_warning()) {
            program
                .statements
                .retain(|statement| statement.span.end <= start(first));
        }
        (program, problems)
    }

    /// Makes room for the top level's loop counters, and applies its functions and its
    /// units to the rows above them too.
    pub(super) fn open_program(&mut self, program: &Program) -> Result<usize> {
        let outside = std::mem::replace(&mut self.base, self.stack.len());
        self.stack.resize(self.base + program.slots, None);
        let is_units = |statement: &&Node| matches!(statement.kind, Kind::Units(_));
        if let Some(units) = program.statements.iter().find(is_units) {
            self.evaluate(units)?;
        }
        for statement in &program.statements {
            if let Kind::Declare(variable, _) = statement.kind
                && self.globals[variable.global].provider != Provider::Own
            {
                self.evaluate(statement)?;
            }
        }
        Ok(outside)
    }

    pub(super) fn close_program(&mut self, outside: usize) {
        self.stack.truncate(self.base);
        self.base = outside;
    }

    pub(super) fn execute(&mut self, program: &Program) -> Result<()> {
        let outside = self.open_program(program)?;
        let result = self.block(&program.statements, None);
        self.close_program(outside);
        result.map(drop)
    }
}

impl Session {
    pub fn new(library: &'static Library, host: Arc<dyn Host>) -> Self {
        Self {
            machine: Machine::new(library, host),
            last_bare: None,
        }
    }

    /// Switches the fast layer off, so that a test can compare the plain path with it.
    #[cfg(test)]
    pub fn without_fast_layer(mut self) -> Self {
        self.machine.is_fast = false;
        self
    }

    /// Supplies values for the givens, each as a name and text.
    pub fn set(&mut self, settings: &[(String, String)]) {
        self.machine.settings = Settings::new(settings);
    }

    /// Lets loops run until the flag is raised.
    pub fn make_interruptible(&mut self, flag: Arc<AtomicBool>, reason: Message) {
        self.machine.guard.make_interruptible(flag, reason);
    }

    /// Runs a whole sheet. The rows before an error are on it.
    pub fn run(&mut self, path: &Path, text: &str) -> Ran {
        self.run_with(path, text, |machine, program, _| machine.execute(program))
    }

    /// Runs a source so that a statement that fails changes nothing.
    pub fn run_reversibly(&mut self, path: &Path, text: &str) -> Ran {
        self.machine.names.namespaces[SHEET]
            .known
            .expect_other_sources();
        self.run_with(path, text, |machine, program, worked| {
            let outside = machine.open_program(program)?;
            let result = program.statements.iter().try_for_each(|statement| {
                let before = machine.globals.clone();
                let result = machine
                    .evaluate(statement)
                    .map(|_| *worked = statement.span.end as usize);
                result.inspect_err(|_| machine.globals.restore(before))
            });
            machine.close_program(outside);
            result
        })
    }

    fn run_with(
        &mut self,
        path: &Path,
        text: &str,
        execute: impl FnOnce(&mut Machine, &Program, &mut usize) -> Result<()>,
    ) -> Ran {
        let machine = &mut self.machine;
        let file = machine
            .sources
            .add(&path.display().to_string(), text, Origin::beside(path));
        let (program, mut problems) = machine.compile(file);
        let has_error =
            |problems: &[Problem]| problems.iter().any(|problem| !problem.code.is_warning());
        let mut worked = 0;
        if has_error(&problems) {
            // A failure here may only follow from a statement that could not be read.
            let is_reached = execute(machine, &program, &mut worked).is_ok();
            let errors = problems
                .iter_mut()
                .filter(|problem| !problem.code.is_warning());
            for (index, error) in errors.take(limits::REPORTED_ERRORS).enumerate() {
                machine.mend(error, is_reached && index == 0);
            }
            problems.append(&mut machine.doubts);
        } else {
            let result = machine
                .settings
                .check_names(&program.givens)
                .and_then(|()| execute(machine, &program, &mut worked));
            machine.doubt_results(&program);
            problems.append(&mut machine.doubts);
            problems
                .sort_by_key(|problem| problem.span().map(|span| (span.file != file, span.start)));
            if let Err(mut error) = result {
                machine.mend(&mut error, true);
                problems.push(error);
            }
        }
        let ends_bare = matches!(program.statements.last(), Some(Node { kind: Kind::Row(row), .. }) if row.role == Role::Bare)
            || matches!(
                program.statements.last(),
                Some(Node {
                    kind: Kind::If { .. },
                    ..
                })
            );
        self.last_bare = machine
            .recorder
            .last_bare
            .take()
            .filter(|_| ends_bare && !has_error(&problems));
        let sheet = Sheet {
            incomplete: has_error(&problems),
            ..machine.recorder.take()
        };
        if problems.len() > limits::REPORTED_ERRORS {
            problems.sort_by_key(|problem| problem.code.is_warning());
            problems.truncate(limits::REPORTED_ERRORS);
            problems.push(
                Problem::new(
                    if sheet.incomplete {
                        Code::Limit
                    } else {
                        Code::Doubtful
                    },
                    message!("eval-more-messages"),
                )
                .help(message!("eval-more-messages-help")),
            );
        }
        let text = &machine.sources.get(file).text;
        let worked = if sheet.incomplete {
            &text[..worked]
        } else {
            text
        }
        .to_owned();
        Ran {
            sheet,
            worked,
            inputs: std::mem::take(&mut machine.files).read,
            diagnostics: problems
                .into_iter()
                .map(|problem| Diagnostic::new(problem, &machine.sources))
                .collect(),
        }
    }

    /// Gives a name the value of the last source's final bare expression. False if it had none.
    pub fn keep_answer(&mut self, name: &str) -> bool {
        let Some(value) = self.last_bare.take() else {
            return false;
        };
        let slot = self.machine.global_slot(SHEET, &canonical(name));
        self.machine.globals[slot].value = Some(value);
        true
    }

    /// The sheet's own names and those that it has brought in, each with its value.
    pub fn variables(&self) -> Vec<(Name, &Value)> {
        let Machine { globals, names, .. } = &self.machine;
        let variables = globals
            .of_namespace(names, SHEET)
            .filter_map(|(name, meanings)| {
                let is_built_in = meanings.provider == Provider::BuiltIn;
                let function = meanings.fallback.as_ref().filter(|_| !is_built_in);
                Some((name.clone(), meanings.value.as_ref().or(function)?))
            });
        variables.collect()
    }

    pub fn units(&self) -> Units {
        self.machine.units()
    }

    /// The current ellipsoid as a value.
    pub fn ellipsoid(&self) -> Value {
        Value::Ellipsoid(self.machine.ellipsoid.clone())
    }
}

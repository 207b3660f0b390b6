//! Goes on out of sight after an error, to find the others in the same run.
//!
//! A statement that fails is run again with its corrections, if they are sure. Otherwise the names
//! that it was to assign lose their meanings. Whatever needs one of them then fails for lack of it,
//! which is not reported, and loses its own names in turn.

use std::collections::{HashSet, VecDeque};

use super::draft::{Draft, lies_in, start_of};
use super::{Machine, unknown_name};
use crate::diagnostic::{Code, Fix, Problem, Span};
use crate::limits;
use crate::quantity::Dim;
use crate::resolve::names::SHEET;
use crate::resolve::tree::{Kind, Node};
use crate::syntax::names::Name;
use crate::syntax::{self, Unread};
use crate::value::Value;

/// How many faults of one statement are corrected before it is given up.
const MOST_CORRECTIONS: usize = 12;

/// How far the sheet has run in sight.
pub(super) enum Reached {
    /// Every statement that ends by this offset has run.
    Offset(u32),
    Failure(Problem),
}

struct Review<'a> {
    machine: &'a mut Machine,
    draft: &'a Draft,
    /// The statements that end by this offset have run.
    done: u32,
    /// The error that ended the form, until its statement is reached.
    failure: Option<Problem>,
    /// The errors found without running, and the statements not read, that are still ahead.
    waiting: Vec<Problem>,
    unread: VecDeque<&'a Unread>,
    /// The names that have no meaning because of an error, or that have been reported as unknown.
    lacking: HashSet<Name>,
    /// Each with the offset by which it is ordered.
    found: Vec<(u32, Problem)>,
    is_over: bool,
}

impl Machine {
    /// Every independent error of a sheet, in order. The machine is left as it was.
    pub(super) fn review(&mut self, draft: &Draft, reached: Reached) -> Vec<Problem> {
        let (globals, ellipsoid) = (self.globals.clone(), self.ellipsoid.clone());
        let (doubts, guard) = (self.doubts.clone(), self.guard.clone());
        let recorder = std::mem::take(&mut self.recorder);
        let visible = std::mem::replace(&mut self.visible, false);
        self.guard.most_rounds = limits::REVIEW_ROUNDS;
        self.guard.limit_steps(limits::REVIEW_STEPS);
        let errors = Review::new(self, draft, reached).errors();
        self.globals.restore(globals);
        (self.ellipsoid, self.doubts, self.guard) = (ellipsoid, doubts, guard);
        (self.recorder, self.visible) = (recorder, visible);
        errors
    }
}

impl<'a> Review<'a> {
    fn new(machine: &'a mut Machine, draft: &'a Draft, reached: Reached) -> Self {
        let waiting: Vec<Problem> = draft.errors().cloned().collect();
        // After these, a part of the source has not been read at all.
        let is_cut_short = waiting.len() > limits::REPORTED_ERRORS
            || waiting.iter().any(|error| error.code == Code::Limit);
        let (done, failure) = match reached {
            Reached::Offset(offset) => (offset, None),
            Reached::Failure(failure) => {
                (failure.statement.map_or(0, |at| at.start), Some(failure))
            }
        };
        Self {
            is_over: is_cut_short || failure.as_ref().is_some_and(|own| own.statement.is_none()),
            failure: failure.filter(|own| !is_cut_short || own.missing.is_none()),
            machine,
            draft,
            done,
            waiting,
            unread: draft.unread.iter().collect(),
            lacking: draft
                .unread
                .iter()
                .flat_map(Unread::names)
                .cloned()
                .collect(),
            found: Vec::new(),
        }
    }

    fn errors(mut self) -> Vec<Problem> {
        if !self.is_over
            && let Ok(outside) = self.machine.open_program(&self.draft.declarations())
        {
            self.broken_functions();
            for statement in &self.draft.program.statements {
                self.statement(statement);
            }
            self.unread_before(u32::MAX);
            self.machine.close_program(outside);
        }
        let failure = self.failure.take().map(|failure| (0, failure));
        let waiting = self
            .waiting
            .into_iter()
            .map(|error| (start_of(&error), error));
        for (offset, mut error) in failure.into_iter().chain(waiting) {
            if self.found.len() <= limits::REPORTED_ERRORS {
                self.machine.mend(&mut error, false);
            }
            self.found.push((offset, error));
        }
        self.found.sort_by_key(|(offset, _)| *offset);
        self.found.into_iter().map(|(_, error)| error).collect()
    }

    /// They come first, because a function can be called above its declaration.
    fn broken_functions(&mut self) {
        for statement in &self.draft.program.statements {
            // So does `f(x) = 2x`, which the resolver has refused whole.
            let is_function = matches!(statement.kind, Kind::Declare(..) | Kind::Constant(_));
            if is_function && self.draft.has_error_in(statement.span) {
                let names = self.assigned_by(statement);
                self.lacking.extend(names.iter().cloned());
                self.broken(statement.span, names);
            }
        }
        let is_function = |own: &&Unread| own.rows.is_empty() && !own.functions.is_empty();
        for unread in self.draft.unread.iter().filter(is_function) {
            self.broken(unread.span, unread.functions.clone());
        }
    }

    fn statement(&mut self, statement: &'a Node) {
        let span = statement.span;
        self.unread_before(span.start);
        if self.is_over || span.end <= self.done {
            return;
        }
        let stopped = self.failure.as_ref().and_then(|failure| failure.statement);
        if stopped != Some(span) && self.enter(statement) {
            return;
        }
        if let Some(failure) = self.failure.take() {
            self.failed(statement, failure);
        } else if self.draft.has_error_in(span) {
            let mut names = self.assigned_by(statement);
            while let Some(inner) = self
                .unread
                .pop_front_if(|inner| inner.span.start < span.end)
            {
                names.extend(inner.names().cloned());
            }
            self.broken(span, names);
        } else if let Err(error) = self.machine.evaluate(statement) {
            // A loop that is only too long for this search is no error.
            if matches!(error.code, Code::Limit | Code::Interrupted) {
                self.is_over = error.code == Code::Interrupted;
                self.forget(self.assigned_by(statement));
            } else {
                self.failed(statement, error);
            }
        }
    }

    /// Takes the statements of a `with` block one by one. False for any other statement.
    fn enter(&mut self, statement: &'a Node) -> bool {
        let outside = (self.machine.in_radians, self.machine.ellipsoid.clone());
        let inside = match &statement.kind {
            Kind::Radians(body) => {
                self.machine.in_radians = true;
                std::slice::from_ref(&**body)
            }
            Kind::Ellipsoid {
                choice,
                body: Some(body),
            } if !self.draft.has_error_in(choice.span) => {
                let Ok(Value::Ellipsoid(chosen)) = self.machine.ellipsoid_choice(choice) else {
                    return false;
                };
                self.machine.ellipsoid = chosen;
                std::slice::from_ref(&**body)
            }
            // `with logs` starts by keeping its places in a local row.
            Kind::Block { statements, .. } => match &statements[..] {
                [
                    places @ Node {
                        kind: Kind::Row(row),
                        ..
                    },
                    body @ ..,
                ] if row.target.is_some_and(|target| target.local.is_some()) => {
                    if self.machine.evaluate(places).is_err() {
                        return false;
                    }
                    body
                }
                all => all,
            },
            _ => return false,
        };
        inside.iter().for_each(|inner| self.statement(inner));
        self.unread_before(statement.span.end);
        self.machine.in_radians = outside.0;
        if matches!(statement.kind, Kind::Ellipsoid { .. }) {
            self.machine.ellipsoid = outside.1;
        }
        true
    }

    fn unread_before(&mut self, offset: u32) {
        while let Some(unread) = self.unread.pop_front_if(|next| next.span.start < offset) {
            if !self.is_over {
                let is_mended = self.broken(unread.span, unread.names().cloned().collect());
                self.is_over |= unread.hides_the_rest && !is_mended;
            }
        }
    }

    /// Reports the errors that were found in a statement without running it. True if it has run
    /// with its corrections.
    fn broken(&mut self, statement: Span, names: Vec<Name>) -> bool {
        let own: Vec<Problem> = self
            .waiting
            .extract_if(.., |error| lies_in(error, statement))
            .collect();
        let first = self.found.len();
        for (index, mut error) in own.into_iter().enumerate() {
            self.machine.mend(&mut error, index == 0);
            self.found.push((start_of(&error), error));
        }
        let Some((_, error)) = self.found.get(first) else {
            return false;
        };
        let is_mended = self.run_corrected(statement, error.correction.clone());
        if !is_mended {
            self.forget(names);
        }
        is_mended
    }

    /// Reports an error of running, unless it follows from another.
    fn failed(&mut self, statement: &Node, mut error: Problem) {
        if error
            .missing
            .as_deref()
            .is_some_and(|name| self.lacking.contains(name))
        {
            match self.other_unknown_name(statement) {
                Some(other) => error = other,
                None => return self.forget(self.assigned_by(statement)),
            }
        }
        self.lacking
            .extend(error.missing.as_deref().map(Name::from));
        if self
            .found
            .iter()
            .all(|(_, other)| other.span() != error.span())
        {
            self.machine.mend(&mut error, true);
            // The sheet has stopped itself, has had its share of work, or lacks unknown functions.
            self.is_over |= self.found.len() >= limits::REPORTED_ERRORS
                || matches!(error.code, Code::Raised | Code::Limit | Code::Interrupted)
                || matches!(statement.kind, Kind::Use(_));
            self.forget(self.bare_numbers_blamed(statement, &error));
            self.found.push((statement.span.start, error.clone()));
            // A loop has changed rows already, so it cannot start again.
            if matches!(statement.kind, Kind::Row(_))
                && self.run_corrected(statement.span, error.correction.take())
            {
                return;
            }
        }
        self.forget(self.assigned_by(statement));
    }

    /// A name that is unknown whatever the rows above give, in a formula that could not be worked.
    fn other_unknown_name(&self, statement: &Node) -> Option<Problem> {
        let (mut found, mut callees, mut has_choice) = (None, Vec::new(), false);
        statement.visit(&mut |node| match &node.kind {
            // What stands in these may never be needed, or get its value from them.
            Kind::If { .. } | Kind::Logic(..) | Kind::Loop(_) | Kind::Function(_) => {
                has_choice = true
            }
            Kind::Call(call) => callees.push(call.callee.span),
            Kind::Variable(variable)
                if variable.local.is_none()
                    && self.machine.meaning(*variable).is_none()
                    && !self.lacking.contains(&self.name_of(variable.global)) =>
            {
                found.get_or_insert((variable.global, node.span));
            }
            _ => {}
        });
        let is_formula = matches!(statement.kind, Kind::Row(_) | Kind::Control(_));
        let (slot, span) = found.filter(|_| is_formula && !has_choice)?;
        Some(unknown_name::problem(
            self.machine,
            slot,
            span,
            callees.contains(&span),
        ))
    }

    /// Runs a statement with this correction and any further ones. True if that succeeds.
    fn run_corrected(&mut self, mut statement: Span, mut correction: Option<Fix>) -> bool {
        let machine = &mut *self.machine;
        let source = machine.sources.get(self.draft.file);
        let (name, origin) = (source.name.clone(), source.origin.clone());
        for _ in 0..MOST_CORRECTIONS {
            let Some(fix) = correction.filter(|fix| statement.contains(fix.span)) else {
                return false;
            };
            // An error inside a corrected function must name the right line.
            let lines_above = "\n".repeat(machine.sources.line_number(statement) - 1);
            let text = [
                &lines_above,
                machine.sources.text(statement.before().gap(fix.span)),
                &fix.text,
                machine.sources.text(fix.span.gap(statement.after())),
            ]
            .concat();
            let file = machine.sources.add(&name, &text, origin.clone());
            statement = Span::new(file, lines_above.len()..text.len());
            let (draft, before) = (machine.read_draft(file), machine.globals.clone());
            let error = draft.errors().next().cloned();
            let Some(mut error) = error.or_else(|| machine.execute(&draft.program).err()) else {
                return true;
            };
            machine.globals.restore(before);
            correction = machine.correction_of(&mut error, file);
        }
        false
    }

    fn name_of(&self, slot: u32) -> Name {
        self.machine.names.globals[slot as usize].name.clone()
    }

    fn assigned_by(&self, statement: &Node) -> Vec<Name> {
        // The resolver has refused all of it, as it does `f(x) = 2x`.
        if let Kind::Constant(_) = statement.kind {
            let (tokens, _) = syntax::tokens(self.machine.sources.text(statement.span));
            let tokens: Vec<_> = tokens.into_iter().map(|(token, _)| token).collect();
            return Unread::new(&tokens, statement.span)
                .names()
                .cloned()
                .collect();
        }
        let mut names = Vec::new();
        statement.visit(&mut |node| {
            let target = match &node.kind {
                Kind::Row(row) => row.target,
                Kind::Update(update) => Some(update.variable),
                Kind::Declare(variable, _) => Some(*variable),
                _ => None,
            };
            let global = target.filter(|target| target.local.is_none());
            names.extend(global.map(|target| self.name_of(target.global)));
        });
        names
    }

    /// After `B = 50`, each use of B as an angle would be an error, and all have one cause.
    fn bare_numbers_blamed(&self, statement: &Node, error: &Problem) -> Vec<Name> {
        let mut names = Vec::new();
        statement.visit(&mut |node| {
            if let Kind::Variable(variable) = node.kind
                && variable.local.is_none()
                && error.code == Code::Dimension
                && error.labels.iter().any(|(place, _)| *place == node.span)
                && let Some(Value::Number(number)) = self.machine.assigned(variable)
                && number.dim == Dim::NONE
            {
                names.push(self.name_of(variable.global));
            }
        });
        names
    }

    /// Takes the built-in meaning too, or a row `ρ` that has failed would give way to the constant.
    fn forget(&mut self, names: Vec<Name>) {
        for name in names {
            let slot = self.machine.global_slot(SHEET, &name);
            let meanings = &mut self.machine.globals[slot];
            (meanings.value, meanings.fallback) = (None, None);
            self.lacking.insert(name);
        }
    }
}

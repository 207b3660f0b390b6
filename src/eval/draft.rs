//! A source that has been read, with what is wrong in it.

use super::Machine;
use crate::diagnostic::{FileId, Problem, Result, Span};
use crate::resolve;
use crate::resolve::tree::{Kind, Node, Program};
use crate::syntax::{self, Unread};

pub(super) struct Draft {
    pub file: FileId,
    /// Every statement that could be read, also those with an error in them.
    pub program: Program,
    pub unread: Vec<Unread>,
    /// Those found without running, in order.
    pub problems: Vec<Problem>,
}

pub(super) fn start_of(problem: &Problem) -> u32 {
    problem.span().map_or(0, |span| span.start)
}

/// Whether a problem lies in a statement. One that something is missing from may be marked just
/// after its end.
pub(super) fn lies_in(problem: &Problem, statement: Span) -> bool {
    (statement.start..=statement.end).contains(&start_of(problem))
}

impl Draft {
    pub fn errors(&self) -> impl Iterator<Item = &Problem> {
        self.problems
            .iter()
            .filter(|problem| !problem.code.is_warning())
    }

    pub fn has_error_in(&self, statement: Span) -> bool {
        self.errors().any(|error| lies_in(error, statement))
    }

    /// The statements before the first error.
    pub fn sound_start(&self) -> &[Node] {
        let statements = &self.program.statements;
        let first = self.errors().next().map_or(u32::MAX, start_of);
        &statements[..statements.partition_point(|statement| statement.span.end <= first)]
    }

    /// The top level with only what holds for every row: its functions and units, if they have no error.
    pub fn declarations(&self) -> Program {
        let is_wanted = |statement: &&Node| {
            matches!(statement.kind, Kind::Declare(..) | Kind::Units(_))
                && !self.has_error_in(statement.span)
        };
        Program {
            statements: self
                .program
                .statements
                .iter()
                .filter(is_wanted)
                .cloned()
                .collect(),
            slots: self.program.slots,
            ..Program::default()
        }
    }
}

impl Machine {
    pub(super) fn read_draft(&mut self, file: FileId) -> Draft {
        let text = self.sources.get(file).text.clone();
        let mut parsed = syntax::parse(&text, file);
        let (program, mut problems) = resolve::resolve(
            &mut parsed,
            &text,
            &self.sources.get(file).origin,
            &mut self.names,
            self.modules.current,
            self.library,
        );
        self.admit_names();
        problems.append(&mut parsed.problems);
        problems.sort_by_key(start_of);
        problems.dedup_by_key(|problem| (start_of(problem), problem.code));
        Draft {
            file,
            program,
            unread: parsed.unread,
            problems,
        }
    }

    /// The statements before the first error, and every problem found without running, in order.
    pub(super) fn compile(&mut self, file: FileId) -> (Program, Vec<Problem>) {
        let mut draft = self.read_draft(file);
        draft.program.statements.truncate(draft.sound_start().len());
        (draft.program, draft.problems)
    }

    pub(super) fn execute_sound_start(&mut self, draft: &Draft) -> Result<()> {
        let outside = self.open_program(&draft.declarations())?;
        let result = self.block(draft.sound_start(), None);
        self.close_program(outside);
        result.map(drop)
    }
}

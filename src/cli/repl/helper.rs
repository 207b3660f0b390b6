//! The line editor's help: completion, colour, and knowing when a statement goes on.

use std::borrow::Cow;

use rustyline::completion::{Completer, FilenameCompleter, Pair};
use rustyline::highlight::{CmdKind, Highlighter};
use rustyline::hint::Hinter;
use rustyline::validate::{ValidationContext, ValidationResult, Validator};
use rustyline::{Context, Helper};

use crate::editor::completion::{Completion, Names, starting_with};
use crate::prose::printable;
use crate::render::text::Paint;
use crate::syntax;
use crate::syntax::Token;

#[derive(Default)]
pub struct SheetHelper {
    pub names: Names,
    pub colour: bool,
    pub files: FilenameCompleter,
}

impl Completer for SheetHelper {
    type Candidate = Pair;

    fn complete(
        &self,
        line: &str,
        position: usize,
        _: &Context<'_>,
    ) -> rustyline::Result<(usize, Vec<Pair>)> {
        // The names of files and of their columns may hold anything.
        let shown = |mut pairs: Vec<Pair>| {
            pairs.retain(|pair| printable(&pair.replacement) == pair.replacement);
            pairs
        };
        if line.starts_with(":load ") || line.starts_with(":save ") {
            return self
                .files
                .complete_path(line, position)
                .map(|(start, pairs)| (start, shown(pairs)));
        }
        let typed = &line[..position];
        let Completion { start, candidates } = match typed.strip_prefix(':') {
            Some(command) if !command.contains(' ') => Completion {
                start: 1,
                candidates: starting_with(command, super::commands().map(|command| command.name)),
            },
            _ => self.names.complete(typed),
        };
        let pairs = candidates.into_iter().map(|candidate| Pair {
            display: candidate.label,
            replacement: candidate.text,
        });
        Ok((start, shown(pairs.collect())))
    }
}

impl Highlighter for SheetHelper {
    fn highlight<'l>(&self, line: &'l str, _: usize) -> Cow<'l, str> {
        if !self.colour || line.starts_with(':') {
            return line.into();
        }
        let (tokens, comments) = syntax::tokens(line);
        let paint = |token: &Token| match token {
            Token::Number(_) => Paint::Note,
            Token::Keyword(_) => Paint::Strong,
            Token::Text(_) | Token::QuoteOpen | Token::QuoteClose => Paint::Good,
            Token::Prose(_) => Paint::Faint,
            _ => Paint::Plain,
        };
        let mut pieces: Vec<_> = tokens
            .iter()
            .map(|(token, span)| (span.range(), paint(token)))
            .collect();
        pieces.extend(
            comments
                .iter()
                .map(|comment| (comment.range(), Paint::Faint)),
        );
        pieces.sort_by_key(|(range, _)| range.start);
        let (mut painted, mut done) = (String::new(), 0);
        for (range, paint) in pieces {
            if range.start >= done {
                painted.extend([
                    &line[done..range.start],
                    &paint.apply(&line[range.clone()], true),
                ]);
                done = range.end;
            }
        }
        (painted + &line[done..]).into()
    }

    fn highlight_char(&self, _: &str, _: usize, kind: CmdKind) -> bool {
        self.colour && kind != CmdKind::MoveCursor
    }
}

impl Validator for SheetHelper {
    fn validate(&self, context: &mut ValidationContext<'_>) -> rustyline::Result<ValidationResult> {
        let input = context.input();
        // Two empty lines give up on a statement, so that its error can be seen.
        let goes_on = !input.trim_start().starts_with(':')
            && !input.ends_with("\n\n")
            && syntax::is_unfinished(input);
        Ok(if goes_on {
            ValidationResult::Incomplete
        } else {
            ValidationResult::Valid(None)
        })
    }
}

impl Hinter for SheetHelper {
    type Hint = String;
}

impl Helper for SheetHelper {}

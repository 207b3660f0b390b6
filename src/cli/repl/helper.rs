//! The line editor's help: completion, colour, and knowing when a statement goes on.

use std::borrow::Cow;
use std::collections::BTreeMap;

use rustyline::completion::{Completer, FilenameCompleter, Pair};
use rustyline::highlight::{CmdKind, Highlighter};
use rustyline::hint::Hinter;
use rustyline::validate::{ValidationContext, ValidationResult, Validator};
use rustyline::{Context, Helper};

use crate::builtins::LIBRARY;
use crate::quantity::Style;
use crate::render::text::Paint;
use crate::syntax::names::{GREEK, canonical};
use crate::syntax::{self, CONTEXTUAL_WORDS, RESERVED_WORDS, Token};

/// What a backslash and Tab type, besides the Greek letters.
const MARKS: [(&str, char); 11] = [
    ("deg", '°'),
    ("min", '′'),
    ("prime", '′'),
    ("sec", '″'),
    ("pm", '±'),
    ("approx", '≈'),
    ("le", '≤'),
    ("ge", '≥'),
    ("ne", '≠'),
    ("cdot", '·'),
    ("times", '×'),
];

#[derive(Default)]
pub struct SheetHelper {
    /// The names of the conversation, each with its fields.
    pub names: BTreeMap<String, Vec<String>>,
    pub colour: bool,
    pub files: FilenameCompleter,
}

fn starting_with<'a>(start: &str, words: impl IntoIterator<Item = &'a str>) -> Vec<Pair> {
    let respelled = canonical(start);
    let mut words: Vec<&str> =
        words.into_iter().filter(|word| word.starts_with(start) || word.starts_with(&*respelled)).collect();
    words.sort_unstable();
    words.dedup();
    words.into_iter().map(|word| Pair { display: word.into(), replacement: word.into() }).collect()
}

/// The text before the name that ends `text`, and that name.
fn split_last_name(text: &str) -> (&str, &str) {
    text.split_at(text.trim_end_matches(|c: char| c.is_alphanumeric() || c == '_' || c == '′').len())
}

fn symbols(start: &str) -> Vec<Pair> {
    let all = || GREEK.iter().chain(&MARKS);
    let is_exact = all().any(|(name, _)| *name == start);
    let matching = all().filter(|(name, _)| if is_exact { *name == start } else { name.starts_with(start) });
    matching
        .map(|(name, symbol)| Pair { display: format!("\\{name} {symbol}"), replacement: symbol.to_string() })
        .collect()
}

impl Completer for SheetHelper {
    type Candidate = Pair;

    fn complete(&self, line: &str, position: usize, _: &Context<'_>) -> rustyline::Result<(usize, Vec<Pair>)> {
        if line.starts_with(":load ") || line.starts_with(":save ") {
            return self.files.complete_path(line, position);
        }
        let (before, start) = split_last_name(&line[..position]);
        let candidates = if let Some(rest) = before.strip_suffix('\\') {
            return Ok((rest.len(), symbols(start)));
        } else if before == ":" {
            starting_with(start, super::COMMANDS.iter().map(|(name, ..)| *name))
        } else if let Some(owner) = before.strip_suffix('.').filter(|rest| !rest.ends_with('.')) {
            let fields = self.names.get(&*canonical(split_last_name(owner).1));
            starting_with(start, fields.into_iter().flatten().map(String::as_str))
        } else if before.trim_end().ends_with("->") {
            starting_with(start, Style::names().map(|name| name as &str))
        } else if before.trim() == "use" {
            starting_with(start, LIBRARY.modules.iter().map(|(name, _)| *name))
        } else {
            let built_in = LIBRARY
                .natives()
                .flat_map(|native| native.names.iter().copied())
                .chain(RESERVED_WORDS)
                .chain(CONTEXTUAL_WORDS);
            starting_with(start, self.names.keys().map(String::as_str).chain(built_in.map(|name| name as &str)))
        };
        Ok((before.len(), candidates))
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
        let mut pieces: Vec<_> = tokens.iter().map(|(token, span)| (span.range(), paint(token))).collect();
        pieces.extend(comments.iter().map(|comment| (comment.range(), Paint::Faint)));
        pieces.sort_by_key(|(range, _)| range.start);
        let (mut painted, mut done) = (String::new(), 0);
        for (range, paint) in pieces {
            if range.start >= done {
                painted.extend([&line[done..range.start], &paint.apply(&line[range.clone()], true)]);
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
        let goes_on = !input.trim_start().starts_with(':') && !input.ends_with("\n\n") && syntax::is_unfinished(input);
        Ok(if goes_on { ValidationResult::Incomplete } else { ValidationResult::Valid(None) })
    }
}

impl Hinter for SheetHelper {
    type Hint = String;
}

impl Helper for SheetHelper {}

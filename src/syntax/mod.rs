//! From source text to a tree. `grammar.md` describes what is accepted.

mod beside;
pub mod children;
pub mod definitions;
mod keywords;
mod layout;
mod lexer;
pub mod marks;
mod mistakes;
pub mod names;
mod parser;
mod signs;
mod stations;
pub mod tidy;
mod token;
pub mod tree;
mod unread;

pub use keywords::{CONTEXTUAL_WORDS, ELEMENTARY_FUNCTIONS, RESERVED_WORDS};
pub use mistakes::{decimal_comma, unit_mistake};
pub use token::Token;
pub use unread::Unread;

use crate::diagnostic::{Code, FileId, Problem, Span};
use crate::limits;
use crate::message::message;

/// A source as a tree. Statements that could not be read are left out, and are among the problems.
#[derive(Default)]
pub struct Parsed {
    pub statements: Vec<tree::Stmt>,
    pub unread: Vec<Unread>,
    /// The `#` comments, in order, each from its mark to the end of the line.
    pub comments: Vec<Span>,
    pub problems: Vec<Problem>,
}

pub fn parse(text: &str, file: FileId) -> Parsed {
    if text.len() > limits::SOURCE_BYTES {
        return Parsed {
            problems: vec![too_large()],
            ..Parsed::default()
        };
    }
    let lexed = lexer::lex(text, file);
    let mut laid = layout::lay_out(&lexed.tokens, text);
    let (statements, failures) = parser::parse(&laid.tokens, &laid.spans);
    let reported = &failures[..failures.len().min(limits::REPORTED_ERRORS + 1)];
    let unread = unread::find(&laid.tokens, &laid.spans, reported);
    let explained = failures
        .into_iter()
        .filter_map(|at| mistakes::explain(&laid.tokens, &laid.spans, at, text));
    let mut problems: Vec<Problem> = explained.take(limits::REPORTED_ERRORS + 1).collect();
    let is_read = |at: &usize| {
        let start = laid.spans[*at].start as usize;
        !unread.iter().any(|own| own.span.range().contains(&start))
    };
    let doubts = signs::doubtful(&laid.tokens, &laid.spans)
        .into_iter()
        .filter(is_read)
        .take(limits::REPORTED_ERRORS)
        .map(|at| signs::warning(at, &laid.spans, text));
    problems.extend(doubts);
    problems.extend(lexed.problems);
    problems.append(&mut laid.problems);
    Parsed {
        statements,
        unread,
        comments: lexed.comments,
        problems,
    }
}

pub fn too_large() -> Problem {
    Problem::new(
        Code::Limit,
        message!(
            "syntax-sheet-too-large",
            megabytes = limits::SOURCE_BYTES >> 20
        ),
    )
    .help(message!("syntax-sheet-too-large-help"))
}

/// Whether more lines must follow before `text` can be run.
pub fn is_unfinished(text: &str) -> bool {
    let lexed = lexer::lex(text, FileId::default());
    lexed
        .problems
        .iter()
        .all(|problem| problem.code.is_warning())
        && layout::lay_out(&lexed.tokens, text).unfinished
}

/// The tokens of `text` with keywords told from names, and its comments.
pub fn tokens(text: &str) -> (Vec<(Token, Span)>, Vec<Span>) {
    let lexed = lexer::lex(text, FileId::default());
    (lexed.tokens, lexed.comments)
}

//! `geosheet fmt`: indents a sheet, and aligns its rows and notes. Only spaces and marks change.

use std::ops::Range;

use super::marks::{Marks, spellings};
use super::{Token, tokens};
use crate::prose::width;

/// Notes are not aligned to a line longer than this.
const WIDEST_NOTED: usize = 80;

/// A token as written, a whole text in quotes, a whole power such as `⁻¹`, or a comment.
struct Piece {
    token: Option<Token>,
    range: Range<usize>,
}

#[derive(Default)]
struct Line {
    depth: usize,
    /// `given` or `let` or nothing, and the name, if the line is a row.
    head: Option<(&'static str, String)>,
    code: String,
    note: Option<String>,
}

fn pieces(source: &str) -> Vec<Piece> {
    let ((tokens, comments), mut pieces, mut quotes) = (tokens(source), Vec::<Piece>::new(), 0);
    for (token, span) in tokens
        .into_iter()
        .filter(|(_, span)| &source[span.range()] != "\n" || span.start == span.end)
    {
        let (range, was_quoted) = (span.range(), quotes > 0);
        quotes += i32::from(token == Token::QuoteOpen) - i32::from(token == Token::QuoteClose);
        let is_exponent = |last: &Piece| {
            last.token == Some(Token::Caret)
                && matches!(&source[last.range.clone()], "^" | "^-")
                && last.range.end == range.start
                && matches!(token, Token::Minus | Token::Number(_))
        };
        match pieces.last_mut() {
            Some(last) if was_quoted || range.start < last.range.end || is_exponent(last) => {
                last.range.end = last.range.end.max(range.end)
            }
            _ => pieces.push(Piece {
                token: Some(token),
                range,
            }),
        }
    }
    pieces.extend(comments.into_iter().map(|span| Piece {
        token: None,
        range: span.range(),
    }));
    pieces.sort_by_key(|piece| piece.range.start);
    pieces
}

/// What a source says, without its spaces, empty lines and choice of marks.
fn meaning(source: &str) -> Vec<String> {
    let (tokens, comments) = tokens(source);
    let said = tokens.iter().map(|(token, _)| match token {
        Token::Number(literal) => format!(
            "{:?}",
            (
                { literal.quantity.value },
                literal.quantity.dim,
                literal.last_digit,
                literal.text.replace(' ', "")
            )
        ),
        other => format!("{other:?}"),
    });
    let mut said: Vec<String> = ["End".into()]
        .into_iter()
        .chain(said)
        .chain(["End".into()])
        .collect();
    said.dedup_by(|a, b| a == "End" && b == "End");
    said.extend(
        comments
            .iter()
            .map(|span| source[span.range()].trim_end().into()),
    );
    said
}

fn is_spaced_operator(token: &Token, before: Option<&Token>) -> bool {
    use Token::{
        Arrow, Assign, Caret, Compare, Minus, Near, Over, Plus, PlusMinus, QuoteOpen, Times,
    };
    let follows_value =
        before.is_some_and(|before| before.ends_value() || matches!(before, QuoteOpen | Caret));
    matches!(
        token,
        Assign | Arrow | Times | Over | PlusMinus | Near | Compare(_)
    ) || matches!(token, Plus | Minus) && follows_value
}

/// The pieces of a line, joined. Inside a typed table, wider gaps are kept, because they make its
/// columns.
fn joined(source: &str, pieces: &[&Piece], keeps_gaps: bool, marks: Marks) -> Vec<String> {
    let token = |at: usize| pieces.get(at).and_then(|piece| piece.token.as_ref());
    let is_operator = |at: usize| {
        token(at).is_some_and(|own| is_spaced_operator(own, at.checked_sub(1).and_then(token)))
    };
    let gap = |at: usize| {
        let Some(before) = at.checked_sub(1) else {
            return 0;
        };
        let written = source[pieces[before].range.end..pieces[at].range.start]
            .chars()
            .count();
        let is_wanted = is_operator(before)
            || is_operator(at)
            || matches!(token(before), Some(Token::Comma | Token::End));
        if keeps_gaps { written } else { written.min(1) }.max(is_wanted.into())
    };
    let mut words: Vec<String> = (0..pieces.len())
        .map(|at| " ".repeat(gap(at)) + source[pieces[at].range.clone()].trim_end())
        .collect();
    for (at, piece) in pieces.iter().enumerate() {
        let near = at.saturating_sub(2)..pieces.len().min(at + 3);
        for spelling in piece
            .token
            .iter()
            .flat_map(|token| spellings(token, &source[piece.range.clone()], marks))
        {
            let before = words[near.clone()].concat();
            let own = std::mem::replace(&mut words[at], " ".repeat(gap(at)) + &spelling);
            if meaning(&words[near.clone()].concat()) == meaning(&before) {
                break;
            }
            words[at] = own;
        }
    }
    words
}

fn lines(source: &str, marks: Marks) -> Vec<Line> {
    let (pieces, mut lines, mut end) = (pieces(source), Vec::<Line>::new(), 0);
    // For each open bracket, the depth of the lines inside it and whether they are statements.
    let (mut open, mut is_continued) = (Vec::<(usize, bool)>::new(), false);
    for own in pieces.chunk_by(|a, b| !source[a.range.end..b.range.start].contains('\n')) {
        let is_after_gap =
            !lines.is_empty() && source[end..own[0].range.start].matches('\n').count() > 1;
        lines.extend(is_after_gap.then(Line::default));
        end = own[own.len() - 1].range.end;
        let (code, note): (Vec<&Piece>, Vec<&Piece>) =
            own.iter().partition(|piece| piece.token.is_some());
        let tokens: Vec<&Token> = code
            .iter()
            .filter_map(|piece| piece.token.as_ref())
            .collect();
        let (inner, holds_statements) = open.last().copied().unwrap_or((0, true));
        let depth = if tokens.first().is_some_and(|first| first.is_closer()) {
            inner.saturating_sub(1)
        } else {
            inner + usize::from(is_continued && holds_statements)
        };
        let mut outer = depth;
        for token in &tokens {
            if token.is_closer() {
                outer = outer.min(open.pop().map_or(0, |(inside, _)| inside - 1));
            } else if token.closer().is_some() && **token != Token::QuoteOpen {
                open.push((outer + 1, **token == Token::BraceOpen));
            }
        }
        is_continued = tokens.last().map_or(is_continued, |last| {
            last.needs_operand()
                && (**last != Token::Caret || source[code[code.len() - 1].range.clone()] == *"^")
        });
        let words = joined(source, &code, !holds_statements, marks);
        let (head, rest) = match tokens[..] {
            [Token::Name(_), Token::Assign, ..] if holds_statements => {
                (Some(("", words[0].clone())), 1)
            }
            [
                Token::Keyword(word @ ("given" | "let")),
                Token::Name(_),
                Token::Assign,
                ..,
            ] => (Some((*word, words[..2].concat())), 2),
            _ => (None, 0),
        };
        lines.push(Line {
            depth,
            head,
            code: words[rest..].concat(),
            note: note
                .first()
                .map(|piece| source[piece.range.clone()].trim_end().into()),
        });
    }
    lines
}

fn padded(text: &str, to: usize) -> String {
    format!("{text}{}", " ".repeat(to.saturating_sub(width(text))))
}

/// The tidy form of a source that has no syntax error and `\n` for its line ends. There is none if
/// it would not say the same.
pub fn tidy(source: &str, marks: Marks) -> Option<String> {
    let (mut lines, mut tidied) = (lines(source, marks), String::new());
    let kind = |line: &Line| (line.depth, line.head.as_ref().map(|(kind, _)| *kind));
    for rows in lines.chunk_by_mut(|a, b| kind(a) == kind(b)) {
        let widest = rows
            .iter()
            .filter_map(|line| Some(width(&line.head.as_ref()?.1)))
            .max()
            .unwrap_or(0);
        for line in rows {
            line.code.insert_str(
                0,
                &line
                    .head
                    .as_ref()
                    .map(|(_, head)| padded(head, widest))
                    .unwrap_or_default(),
            );
        }
    }
    for block in
        lines.chunk_by(|a, b| a.depth == b.depth && !a.code.is_empty() && !b.code.is_empty())
    {
        let noted = block
            .iter()
            .filter(|line| line.note.is_some())
            .map(|line| width(&line.code));
        let column = noted
            .filter(|width| *width <= WIDEST_NOTED)
            .max()
            .unwrap_or(0);
        for line in block {
            tidied += &"  ".repeat(line.depth);
            tidied += &match &line.note {
                Some(note) if line.code.is_empty() => note.clone(),
                Some(note) => format!("{} {note}", padded(&line.code, column)),
                None => line.code.clone(),
            };
            tidied.push('\n');
        }
    }
    (meaning(&tidied) == meaning(source)).then_some(tidied)
}

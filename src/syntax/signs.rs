//! Signs in a list that may have lost the comma before them, as in `[1 -1]`.

use super::Token;
use crate::diagnostic::{Code, Problem, Span};
use crate::message::message;

/// The places in `tokens` of the signs directly inside a list that follow a value, with a space
/// before them and none after.
pub(super) fn doubtful(tokens: &[Token], spans: &[Span]) -> Vec<usize> {
    let (mut are_lists, mut found) = (Vec::new(), Vec::new());
    for (at, token) in tokens.iter().enumerate() {
        let follows_value = tokens[..at].last().is_some_and(Token::ends_value);
        if token.closer().is_some() {
            are_lists.push(*token == Token::BracketOpen && !follows_value);
        } else if token.is_closer() {
            are_lists.pop();
        } else if matches!(token, Token::Plus | Token::Minus)
            && follows_value
            && are_lists.last() == Some(&true)
            && spans[at - 1].end < spans[at].start
            && spans
                .get(at + 1)
                .is_some_and(|next| next.start == spans[at].end)
        {
            found.push(at);
        }
    }
    found
}

/// For a place that [`doubtful`] gave.
pub(super) fn warning(at: usize, spans: &[Span], text: &str) -> Problem {
    let (before, sign, after) = (spans[at - 1], spans[at], spans[at + 1]);
    let mut problem = Problem::new(Code::Doubtful, message!("syntax-sign-or-item"))
        .at(sign.to(after))
        .fix(before.after(), ",");
    if text[before.gap(sign).range()].contains('\n') {
        problem = problem.fix(before.after(), ";");
    }
    problem.fix(sign.after(), " ")
}

//! Tells a station such as `12+50.00 ft` from a sum.
//!
//! A plain number cannot be added to a length, so the same text is a valid sum only where a factor
//! beside it changes a dimension, or where the plain number is zero.

use std::rc::Rc;

use super::Token;
use super::lexer::{Lexed, problem_of};
use crate::diagnostic::{Code, Problem, Span};
use crate::message::message;
use crate::quantity::station;

/// Joins the three tokens of each station into one.
pub(super) fn join(lexed: &mut Lexed, text: &str) {
    let all = std::mem::take(&mut lexed.tokens);
    let mut rest = &all[..];
    while let Some(first) = rest.first() {
        let station = station_at(rest, lexed, text);
        rest = &rest[if station.is_some() { 3 } else { 1 }..];
        lexed.tokens.push(station.unwrap_or_else(|| first.clone()));
    }
}

/// The station that `tokens` start with. `lexed` has the tokens before them.
fn station_at(tokens: &[(Token, Span)], lexed: &mut Lexed, text: &str) -> Option<(Token, Span)> {
    let [
        (Token::Number(count), start),
        (Token::Plus, _),
        (Token::Number(_), end),
        after @ ..,
    ] = tokens
    else {
        return None;
    };
    let span = start.to(*end);
    let written = &text[span.range()];
    let (scanned, "") = station::scan(written)? else {
        return None;
    };
    let is_sign = |token: &&Token| matches!(token, Token::Plus | Token::Minus);
    let is_in_line = |token: &&Token| **token != Token::End;
    let before = || lexed.tokens.iter().rev().map(|(token, _)| token);
    let is_factor = before().next().is_some_and(Token::ends_value)
        || matches!(
            before().filter(is_in_line).find(|token| !is_sign(token)),
            Some(Token::Times | Token::Over | Token::Caret)
        )
        || matches!(
            after.iter().map(|(token, _)| token).find(is_in_line),
            Some(Token::Times | Token::Over)
        );
    let is_zero = count.quantity.value == 0.0;
    if is_factor || is_zero && scanned.is_err() {
        return None;
    }
    let mut signs = before().filter(is_in_line).take_while(is_sign);
    if is_zero && signs.any(|sign| *sign == Token::Minus) {
        let doubt = Problem::new(Code::Doubtful, message!("syntax-minus-before-zero-station"))
            .at(span)
            .fix(span, format!("({written})"))
            .fix(span, written.replace('+', " + "));
        lexed.problems.push(doubt);
        return None;
    }
    let token = scanned.map_or_else(
        |flaw| {
            lexed.problems.push(problem_of(flaw, span).at(span));
            Token::Invalid
        },
        |literal| Token::Number(Rc::new(literal)),
    );
    Some((token, span))
}

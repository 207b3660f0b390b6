//! Writing a token with the plain keyboard's marks, or with the printer's.

use super::Token;
use super::names::{GREEK, canonical};
use super::tree::Comparison;

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Marks {
    AsWritten,
    Unicode,
    Ascii,
}

const POWERS: [(&str, &str); 5] = [
    ("^2", "²"),
    ("^3", "³"),
    ("^4", "⁴"),
    ("^-1", "⁻¹"),
    ("^T", "ᵀ"),
];

/// To the lexer it is a letter, so `AᵀP` is one word.
pub const TRANSPOSED: char = 'ᵀ';

fn operator(token: &Token) -> Option<(&'static str, &'static str)> {
    Some(match token {
        Token::Near => ("~=", "≈"),
        Token::PlusMinus => ("+/-", "±"),
        Token::Compare(Comparison::Unequal) => ("!=", "≠"),
        Token::Compare(Comparison::AtMost) => ("<=", "≤"),
        Token::Compare(Comparison::AtLeast) => (">=", "≥"),
        Token::Arrow => ("->", "->"),
        Token::Minus => ("-", "-"),
        Token::Times => ("*", "*"),
        Token::Over => ("/", "/"),
        _ => return None,
    })
}

fn primes_typed(text: &str) -> String {
    text.replace('′', "'").replace('″', "''")
}

fn name_typed(name: &str) -> String {
    let spelled = |c: char| {
        GREEK
            .iter()
            .find(|(_, letter)| *letter == c)
            .map_or(c.to_string(), |(word, _)| word.to_string())
    };
    primes_typed(&name.chars().map(spelled).collect::<String>())
}

/// `²` as `^2`.
fn power_typed(text: &str) -> String {
    let mut typed = String::new();
    for c in text.chars() {
        match "⁰¹²³⁴⁵⁶⁷⁸⁹⁻"
            .chars()
            .zip("0123456789-".chars())
            .find(|(raised, _)| *raised == c)
        {
            Some((_, plain)) => typed.extend(
                (!typed.contains('^'))
                    .then_some('^')
                    .into_iter()
                    .chain([plain]),
            ),
            None => typed.push(c),
        }
    }
    typed
}

/// Other spellings of a token, the best first. The caller must see that one reads as the same
/// token.
pub fn spellings(token: &Token, written: &str, marks: Marks) -> Vec<String> {
    match (token, marks) {
        (_, Marks::AsWritten) => Vec::new(),
        (_, _) if let Some((typed, printed)) = operator(token) => {
            vec![
                if marks == Marks::Ascii {
                    typed
                } else {
                    printed
                }
                .into(),
            ]
        }
        (Token::Name(name), Marks::Unicode) if written.is_ascii() => vec![name.to_string()],
        (Token::Name(_), Marks::Ascii) if written.contains(TRANSPOSED) => {
            let parts = written.split(TRANSPOSED).map(canonical);
            let parts: Vec<String> = parts.map(|part| name_typed(&part)).collect();
            vec![parts.join("^T ").trim_end().into()]
        }
        (Token::Name(name), Marks::Ascii) => vec![name_typed(name), primes_typed(name)],
        (Token::Number(literal), Marks::Unicode)
            if written.contains(['\'', '"', 'º', '˚', '’', '”']) || literal.text.contains('°') =>
        {
            vec![literal.text.clone()]
        }
        (Token::Number(literal), Marks::Ascii) if !written.is_ascii() => {
            let text = power_typed(&literal.text);
            let with_letters = text.replace('°', "d").replace('′', "m").replace('″', "s");
            let with_quotes = text.replace('′', "'").replace('″', "\"");
            let in_degrees = text.replace('°', " deg");
            [
                with_letters,
                with_quotes.replace('°', "d"),
                in_degrees,
                with_quotes,
            ]
            .into()
        }
        (Token::Caret, Marks::Ascii) => vec![power_typed(written)],
        (Token::Caret, Marks::Unicode) => POWERS
            .iter()
            .filter(|(typed, _)| *typed == written)
            .map(|(_, raised)| raised.to_string())
            .collect(),
        _ => Vec::new(),
    }
}

//! Characters that start no token.

use crate::diagnostic::{Code, Problem, Span};
use crate::message::message;
use crate::quantity::marks::{is_degree, is_double_prime, is_prime};

/// For a character that starts no token, at the start of `text`. Gives the text after the fault.
pub fn stray_character(text: &str, place: Span) -> (Problem, &str) {
    let first = text.chars().next().unwrap_or(' ');
    let rest = text.trim_start_matches(first);
    let span = Span {
        end: place.start + (text.len() - rest.len()) as u32,
        ..place
    };
    let shown = if first.is_control() {
        format!("U+{:04X}", u32::from(first))
    } else {
        format!("`{first}`")
    };
    let problem = Problem::new(
        Code::Character,
        message!("syntax-stray-character", character = shown),
    )
    .at(span);
    let problem = match first {
        '&' if rest.starts_with(' ') => problem.sure_fix(span, "and"),
        '&' => problem.sure_fix(span, " and "),
        '|' => problem.help(message!("syntax-bar-help")),
        '!' if rest.starts_with(|c: char| c.is_alphabetic() || c == '(') => {
            problem.sure_fix(span, "not ")
        }
        '!' => problem.help(message!("syntax-exclamation-help")),
        '~' | '≅' | '≃' => problem.sure_fix(span, "≈"),
        '—' => problem
            .help(message!("syntax-long-dash-help"))
            .sure_fix(span, "-"),
        '%' => problem.help(message!("syntax-percent-help")),
        _ if let Some(fraction) = with_stroke(first) => {
            problem.help(message!("syntax-fraction-character-help", fraction))
        }
        '℃' | '℉' => temperature(span),
        _ if is_degree(first)
            && rest
                .split(|c: char| !c.is_alphabetic())
                .next()
                .is_some_and(is_scale) =>
        {
            return (
                temperature(span),
                rest.trim_start_matches(char::is_alphabetic),
            );
        }
        '\\' => problem.help(message!("syntax-backslash-help")),
        _ if is_prime(first) => {
            let quoted = rest
                .split('\n')
                .next()
                .and_then(|line| line.find(is_prime))
                .map(|end| rest[end..].trim_start_matches(is_prime));
            return (
                problem.help(message!("syntax-stray-prime-help")),
                quoted.unwrap_or(rest),
            );
        }
        _ if is_degree(first) || is_double_prime(first) => {
            problem.help(message!("syntax-stray-mark-help"))
        }
        _ => problem.help(message!("syntax-stray-character-help")),
    };
    (problem, rest)
}

/// It is not offered as a fix: `2½` is neither `21/2` nor `2(1/2)`.
fn with_stroke(fraction: char) -> Option<&'static str> {
    Some(match fraction {
        '½' => "1/2",
        '⅓' => "1/3",
        '⅔' => "2/3",
        '¼' => "1/4",
        '¾' => "3/4",
        '⅙' => "1/6",
        '⅛' => "1/8",
        _ => return None,
    })
}

pub fn is_scale(word: &str) -> bool {
    ["C", "F", "С"].contains(&word)
}

pub(super) fn temperature(span: Span) -> Problem {
    Problem::new(Code::MissingOperator, message!("syntax-temperature"))
        .at(span)
        .help(message!("syntax-temperature-help"))
}

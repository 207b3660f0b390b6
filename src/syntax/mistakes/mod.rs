//! What the writer probably meant, judged from the tokens around the place where a statement fails.

mod characters;
mod commas;
mod moment;
mod two_values;
mod words;

pub use characters::{is_scale, stray_character};
pub use commas::{commas_in_list, decimal_comma};
pub use two_values::{is_small_hemisphere, unit_mistake};

use super::Token;
use super::names::canonical;
use crate::diagnostic::{Code, Problem, Span, excerpt};
use crate::message::{Message, message};

/// The place where the parser stopped.
struct Scene<'a> {
    /// The statement's tokens, which `spans` match.
    tokens: &'a [Token],
    spans: &'a [Span],
    at: usize,
    text: &'a str,
}

/// `None` if the statement's fault has been reported already.
pub fn explain(tokens: &[Token], spans: &[Span], at: usize, text: &str) -> Option<Problem> {
    let at = at.min(tokens.len());
    let is_boundary = |token: &Token| *token == Token::End;
    let start = tokens[..at]
        .iter()
        .rposition(is_boundary)
        .map_or(0, |end| end + 1);
    let end = tokens[at..]
        .iter()
        .position(is_boundary)
        .map_or(tokens.len(), |end| at + end);
    if tokens[start..end].contains(&Token::Invalid) {
        return None;
    }
    let is_written = |index: &usize| tokens[*index] != Token::Beside;
    let (own_tokens, own_spans): (Vec<Token>, Vec<Span>) = (start..end)
        .filter(is_written)
        .map(|index| (tokens[index].clone(), spans[index]))
        .unzip();
    let scene = Scene {
        tokens: &own_tokens,
        spans: &own_spans,
        at: (start..at).filter(is_written).count(),
        text,
    };
    let guesses = [
        Scene::comma,
        Scene::equals,
        Scene::keyword,
        Scene::moment,
        Scene::two_values,
        Scene::operator,
    ];
    Some(
        guesses
            .iter()
            .find_map(|guess| guess(&scene))
            .unwrap_or_else(|| scene.unexpected()),
    )
}

impl Scene<'_> {
    /// The token at `offset` from the one that failed.
    fn token(&self, offset: isize) -> &Token {
        self.at
            .checked_add_signed(offset)
            .and_then(|at| self.tokens.get(at))
            .unwrap_or(&Token::End)
    }

    fn span(&self, offset: isize) -> Span {
        let end = self
            .spans
            .last()
            .map(|last| last.after())
            .unwrap_or_default();
        self.spans
            .get(self.at.saturating_add_signed(offset))
            .copied()
            .unwrap_or(end)
    }

    fn source(&self, offset: isize) -> &str {
        &self.text[self.span(offset).range()]
    }

    /// Whether nothing stands between the token at `offset` and the next.
    fn touches(&self, offset: isize) -> bool {
        self.span(offset).end == self.span(offset + 1).start
    }

    fn has_before(&self, words: &[&str]) -> bool {
        self.tokens[..self.at]
            .iter()
            .any(|token| matches!(token, Token::Keyword(word) if words.contains(word)))
    }

    fn innermost_bracket(&self) -> Option<&Token> {
        let mut open = Vec::new();
        for token in &self.tokens[..self.at] {
            if token.closer().is_some() {
                open.push(token);
            } else if token.is_closer() {
                open.pop();
            }
        }
        open.pop()
    }

    /// Whether the place is inside the square brackets of `xs[…]`.
    fn is_index(&self) -> bool {
        let opener = self.tokens[..self.at]
            .iter()
            .rposition(|token| token.closer().is_some() || token.is_closer());
        opener.is_some_and(|at| {
            at > 0 && self.tokens[at] == Token::BracketOpen && self.tokens[at - 1].ends_value()
        })
    }

    fn problem(&self, code: Code, message: Message) -> Problem {
        Problem::new(code, message).at(self.span(0))
    }

    fn comma(&self) -> Option<Problem> {
        // In a record the comma itself is in order, and the parser stops after it.
        let at = if *self.token(-1) == Token::Comma {
            -1
        } else {
            0
        };
        let (Token::Number(_), Token::Comma, Token::Number(_)) =
            (self.token(at - 1), self.token(at), self.token(at + 1))
        else {
            return None;
        };
        if self.is_index() {
            let problem = self.problem(Code::Syntax, message!("syntax-index-with-comma"));
            return Some(
                problem
                    .help(message!("syntax-index-with-comma-help"))
                    .fix(self.span(at - 1).gap(self.span(at + 1)), "]["),
            );
        }
        // `(10,20)` may be a point.
        let before = match self.token(at - 2) {
            Token::Minus => self.token(at - 3),
            other => other,
        };
        let is_pair = *before == Token::ParenOpen && *self.token(at + 2) == Token::ParenClose;
        (self.touches(at - 1) && self.touches(at))
            .then(|| decimal_comma(self.span(at - 1), self.span(at + 1), self.text, !is_pair))
    }

    fn equals(&self) -> Option<Problem> {
        if *self.token(0) != Token::Assign {
            return None;
        }
        let here = self.span(0);
        let problem = |message| self.problem(Code::Equals, message);
        Some(match (self.token(-1), self.token(1)) {
            (Token::Plus | Token::Minus | Token::Times | Token::Over, _) if self.at == 2 => {
                self.compound_assignment()
            }
            // Outside a condition, `=>` may be the arrow before a format.
            (_, Token::Compare(_)) if self.touches(0) => problem(message!("syntax-signs-reversed"))
                .sure_fix_if(
                    self.is_in_condition(),
                    here.to(self.span(1)),
                    format!("{}=", self.source(1)),
                ),
            (Token::Name(_), _)
                if self.innermost_bracket() == Some(&Token::ParenOpen) && self.is_argument() =>
            {
                problem(message!("syntax-named-argument-equals"))
                    .sure_fix(self.span(-1).after().to(here), ":")
            }
            (before, _) if !before.ends_value() => return None,
            _ if self.has_before(&["check", "expect"]) => {
                problem(message!("syntax-control-equals"))
                    .help(message!("syntax-control-equals-help"))
                    .sure_fix_if(self.is_in_condition(), here, "≈")
            }
            _ if self.has_before(&["if", "while", "until"]) => problem(message!(
                "syntax-condition-equals"
            ))
            .sure_fix_if(self.is_in_condition(), here, "=="),
            _ => problem(message!("syntax-second-equals"))
                .help(message!("syntax-second-equals-help")),
        })
    }

    /// `x -= a + b`, where the whole right side is taken away.
    fn compound_assignment(&self) -> Problem {
        let problem = self.problem(Code::Equals, message!("syntax-compound-assignment"));
        let (signs, rest) = (self.span(-1).to(self.span(0)), &self.tokens[self.at + 1..]);
        let start = format!("= {} {}", self.source(-2), self.source(-1));
        let space = if self.touches(-2) { " " } else { "" };
        if *self.token(-1) == Token::Plus || rest.len() <= 1 {
            return problem.sure_fix(signs, format!("{space}{start}"));
        }
        if rest
            .iter()
            .any(|token| matches!(token, Token::Arrow | Token::BraceOpen | Token::BraceClose))
        {
            return problem;
        }
        let value = self.span(1).to(self.span(rest.len() as isize));
        let whole = format!("{space}{start} ({})", &self.text[value.range()]);
        problem.sure_fix(signs.to(value), whole)
    }

    /// Whether the place is in a control or a condition, and not in the block after one.
    fn is_in_condition(&self) -> bool {
        let last = self.tokens[..self.at].iter().rfind(|token| {
            matches!(
                token,
                Token::BraceOpen | Token::Keyword("check" | "expect" | "if" | "while" | "until")
            )
        });
        matches!(last, Some(Token::Keyword(_)))
    }

    fn is_argument(&self) -> bool {
        *self.token(-2) == Token::Comma
            || *self.token(-2) == Token::ParenOpen && matches!(self.token(-3), Token::Name(_))
    }

    fn operator(&self) -> Option<Problem> {
        let problem = |message| self.problem(Code::Syntax, message);
        let pair = self.span(-1).to(self.span(0));
        Some(match (self.token(-1), self.token(0)) {
            (Token::Times, Token::Times) => {
                problem(message!("syntax-double-star")).sure_fix_if(self.touches(-1), pair, "^")
            }
            (Token::Over, Token::Over) => self.double_slash(pair),
            (Token::End, Token::Over) if *self.token(1) == Token::Over => {
                self.double_slash(self.span(0).to(self.span(1)))
            }
            (Token::Compare(_), Token::Compare(_)) if &self.text[pair.range()] == "<>" => {
                problem(message!("syntax-unequal-sign")).sure_fix(pair, "!=")
            }
            (_, Token::PlusMinus) => problem(message!("syntax-stray-plus-minus"))
                .help(message!("syntax-stray-plus-minus-help")),
            (Token::Arrow, _) => problem(message!("syntax-missing-format"))
                .help(message!("syntax-missing-format-help")),
            (Token::End, found) if found.is_infix() => problem(message!("syntax-leading-operator"))
                .help(message!("syntax-leading-operator-help")),
            (Token::Number(_), Token::Colon) => problem(message!("syntax-colon-after-number"))
                .help(message!("syntax-colon-after-number-help")),
            (Token::Dot, _) => problem(message!("syntax-stray-point")),
            (before, found) if before.needs_operand() => {
                let missing = Problem::new(
                    Code::Syntax,
                    message!("syntax-missing-value", operator = self.source(-1)),
                );
                let help = if *found == Token::BraceOpen {
                    message!("syntax-brace-as-value-help")
                } else {
                    message!("syntax-missing-value-help")
                };
                missing
                    .label(self.span(-1), message!("syntax-missing-value-label"))
                    .help(help)
            }
            (_, found) if found.is_infix() || matches!(found, Token::Plus | Token::Minus) => {
                let has_format = self.tokens[..self.at].contains(&Token::Arrow);
                return has_format.then(|| {
                    problem(message!("syntax-format-not-last"))
                        .help(message!("syntax-format-not-last-help"))
                });
            }
            _ => return None,
        })
    }

    /// In Python `//` divides, so it surely starts a comment only before a word that is no row.
    fn double_slash(&self, slashes: Span) -> Problem {
        let (above, rest) = self.text.split_at(slashes.end as usize);
        let word = rest
            .trim_start_matches(' ')
            .split([' ', ',', '\n'])
            .next()
            .unwrap_or("");
        let is_sure = word.chars().count() > 2
            && word.chars().all(char::is_alphabetic)
            && !above.contains(word)
            && *canonical(word) == *word;
        self.problem(Code::Syntax, message!("syntax-double-slash"))
            .sure_fix_if(is_sure, slashes, "#")
    }

    fn unexpected(&self) -> Problem {
        match self.token(0) {
            Token::End => self.problem(Code::Syntax, message!("syntax-ends-too-soon")),
            Token::Comma => self
                .problem(Code::Syntax, message!("syntax-stray-comma"))
                .help(message!("syntax-stray-comma-help")),
            _ => self
                .problem(
                    Code::Syntax,
                    message!("syntax-unexpected", text = excerpt(self.source(0))),
                )
                .help(message!("syntax-unexpected-help")),
        }
    }
}

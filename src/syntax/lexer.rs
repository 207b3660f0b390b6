//! From text to tokens.

use std::rc::Rc;

use logos::Logos;

use super::tree::Comparison;
use super::{RESERVED_WORDS, Token, keywords, mistakes, names, stations};
use crate::diagnostic::{Code, FileId, Problem, Span};
use crate::limits;
use crate::message::message;
use crate::quantity::bearing;
use crate::quantity::literal::{self, Ending, Flaw, FlawKind, Literal};
use crate::quantity::marks::{is_double_prime, is_prime, strip_superscript};

/// What logos finds. Numbers and text depend on their surroundings, so only their first character
/// is matched.
#[derive(Logos)]
#[logos(skip r"[ \t\u{a0}\u{ad}\u{2000}-\u{200b}\u{202f}\u{205f}\u{2060}\u{3000}\u{feff}]+")]
enum Lexeme {
    #[regex(r"\.?[0-9]")]
    Digit,
    #[regex(r"[[\p{L}_∆]--[ºʹʺʼ]][[\p{L}\p{M}0-9_₀-₉∆]--[ºʹʺʼ]]*")]
    #[token("‰")]
    Word,
    #[regex("[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]")]
    Superscript,
    #[regex(r#"["“„”]"#)]
    Quote,
    #[token("`")]
    Backquote,
    #[token("#")]
    Comment,
    #[regex("[\n;]", |_| Token::End)]
    #[token("(", |_| Token::ParenOpen)]
    #[token(")", |_| Token::ParenClose)]
    #[token("[", |_| Token::BracketOpen)]
    #[token("]", |_| Token::BracketClose)]
    #[token("{", |_| Token::BraceOpen)]
    #[token("}", |_| Token::BraceClose)]
    #[token(",", |_| Token::Comma)]
    #[token(":", |_| Token::Colon)]
    #[token(".", |_| Token::Dot)]
    #[token("..", |_| Token::Range)]
    #[token("=", |_| Token::Assign)]
    #[regex("[-−–]>|→", |_| Token::Arrow)]
    #[token("+", |_| Token::Plus)]
    #[regex("[-−–‐‑‒]", |_| Token::Minus)]
    #[regex("[*·×⋅∙∗]", |_| Token::Times)]
    #[regex("[/÷∕⁄]", |_| Token::Over)]
    #[token("√", |_| Token::Name("sqrt".into()))]
    #[token("∛", |_| Token::Name("cbrt".into()))]
    #[token("^", |_| Token::Caret)]
    #[regex(r"±|\+/[-−–]", |_| Token::PlusMinus)]
    #[regex("≈|~=", |_| Token::Near)]
    #[token("==", |_| Token::Compare(Comparison::Equal))]
    #[regex("!=|≠", |_| Token::Compare(Comparison::Unequal))]
    #[token("<", |_| Token::Compare(Comparison::Less))]
    #[regex("<=|[≤⩽]", |_| Token::Compare(Comparison::AtMost))]
    #[token(">", |_| Token::Compare(Comparison::Greater))]
    #[regex(">=|[≥⩾]", |_| Token::Compare(Comparison::AtLeast))]
    Symbol(Token),
}

#[derive(Default)]
pub struct Lexed {
    pub tokens: Vec<(Token, Span)>,
    pub comments: Vec<Span>,
    pub problems: Vec<Problem>,
}

/// What an open bracket holds, as far as lexing depends on it.
#[derive(Clone, Copy, PartialEq)]
enum Inside {
    /// Items that commas separate.
    List,
    Group,
    /// An expression inside text that began at `quote`.
    Hole {
        quote: usize,
    },
}

struct Lexer<'a> {
    text: &'a str,
    file: FileId,
    /// Where the next token starts.
    at: usize,
    open: Vec<Inside>,
    out: Lexed,
}

pub fn lex(text: &str, file: FileId) -> Lexed {
    let mut lexer = Lexer {
        text,
        file,
        at: 0,
        open: Vec::new(),
        out: Lexed::default(),
    };
    while lexer.out.problems.len() <= limits::REPORTED_ERRORS && lexer.step() {}
    lexer.abandon_text();
    keywords::mark(&mut lexer.out.tokens);
    stations::join(&mut lexer.out, text);
    lexer.out
}

impl<'a> Lexer<'a> {
    fn step(&mut self) -> bool {
        let mut logos = Lexeme::lexer(self.rest());
        let Some(lexeme) = logos.next() else {
            return false;
        };
        let start = self.at + logos.span().start;
        self.at += logos.span().end;
        match lexeme {
            Ok(Lexeme::Digit) => self.number(start),
            Ok(Lexeme::Word) => self.word(start),
            Ok(Lexeme::Superscript) => self.superscript(start),
            Ok(Lexeme::Quote) => {
                self.push(Token::QuoteOpen, start);
                self.quoted_text(start);
            }
            Ok(Lexeme::Backquote) => self.raw_text(start),
            Ok(Lexeme::Comment) => self.comment(start),
            Ok(Lexeme::Symbol(token)) => self.symbol(token, start),
            Err(()) => self.stray(start),
        }
        true
    }

    fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    fn advance_to(&mut self, rest: &str) {
        self.at = self.text.len() - rest.len();
    }

    fn span(&self, start: usize) -> Span {
        Span::new(self.file, start..self.at)
    }

    fn push(&mut self, token: Token, start: usize) {
        self.out.tokens.push((token, self.span(start)));
    }

    fn previous(&self) -> &Token {
        self.out
            .tokens
            .last()
            .map_or(&Token::End, |(token, _)| token)
    }

    fn fail(&mut self, problem: Problem, start: usize) {
        self.out.problems.push(problem.at(self.span(start)));
        self.push(Token::Invalid, start);
    }

    fn stray(&mut self, start: usize) {
        let (problem, rest) =
            mistakes::stray_character(&self.text[start..], Span::new(self.file, start..start));
        self.advance_to(rest);
        if self.closes_bars(start) {
            self.push(Token::Invalid, start);
        } else {
            self.fail(problem, start);
        }
    }

    /// Whether the second bar of `|x|` is here, which is no mistake of its own.
    fn closes_bars(&self, start: usize) -> bool {
        let reported = self.out.problems.last().and_then(Problem::span);
        let since = reported.and_then(|span| self.text.get(span.start as usize..start));
        self.text[start..].starts_with('|')
            && since.is_some_and(|text| text.starts_with('|') && !text.contains('\n'))
    }

    fn in_list(&self) -> bool {
        self.open.last() == Some(&Inside::List)
    }

    fn number(&mut self, start: usize) {
        match literal::scan(&self.text[start..], self.in_list()) {
            Some((scanned, rest)) => self.literal(scanned, start, rest),
            None => self.stray(start),
        }
    }

    fn literal(&mut self, scanned: Result<Literal, Flaw>, start: usize, rest: &str) {
        self.advance_to(rest);
        match scanned {
            Ok(literal) => self.push(Token::Number(Rc::new(literal)), start),
            Err(flaw) => {
                let span = self.span(start);
                let problem = match self.as_product(start) {
                    Some(product) if flaw.kind == FlawKind::MissingMark => {
                        problem_of(flaw, span).fix(span, product)
                    }
                    _ => problem_of(flaw, span),
                };
                self.fail(problem, start);
            }
        }
    }

    /// The literal just read as a number times a name, if it is like `2d1` or `2h1`.
    fn as_product(&self, start: usize) -> Option<String> {
        let written = &self.text[start..self.at];
        let (number, name) = written.split_at(written.find(['d', 'h'])?);
        // In `a/2d1` and `sin 2d1`, a `*` would decide where the divisor or the argument ends.
        let sign = match self.out.tokens.last() {
            Some((Token::Over | Token::Caret | Token::Name(_), _)) => " ",
            _ => " * ",
        };
        let is_name = name[1..].chars().all(|c| c.is_ascii_digit());
        is_name.then(|| format!("{number}{sign}{name}"))
    }

    fn word(&mut self, start: usize) {
        if let Some((scanned, rest)) = bearing::scan(&self.text[start..], self.in_list()) {
            return self.literal(scanned, start, rest);
        }
        let word = &self.text[start..self.at];
        let takes_text =
            matches!(word, "title" | "section" | "use") || RESERVED_WORDS.contains(&word);
        if !takes_text {
            self.advance_to(
                self.rest()
                    .trim_start_matches(|c| is_prime(c) || is_double_prime(c)),
            );
        }
        self.push(
            Token::Name(names::canonical(&self.text[start..self.at])),
            start,
        );
    }

    /// `x²` becomes the tokens of `x^2`, so that the two cannot differ.
    fn superscript(&mut self, start: usize) {
        let Some((power, rest)) = strip_superscript(&self.text[start..]) else {
            return self.stray(start);
        };
        let Some((Ok(number), _)) = literal::scan(power.trim_start_matches('-'), false) else {
            return self.stray(start);
        };
        self.advance_to(rest);
        self.symbol(Token::Caret, start);
        if power.starts_with('-') {
            self.push(Token::Minus, start);
        }
        self.push(Token::Number(Rc::new(number)), start);
    }

    fn comment(&mut self, start: usize) {
        self.at += self.rest().find('\n').unwrap_or(self.rest().len());
        let starts_line = self.text[..start]
            .trim_end_matches(|c: char| c != '\n' && c.is_whitespace())
            .chars()
            .next_back();
        match self.text[start..self.at]
            .strip_prefix("##")
            .filter(|_| starts_line.is_none_or(|c| c == '\n'))
        {
            // A row of hashes is a ruler, not prose.
            Some(prose) if !prose.starts_with('#') => {
                self.push(
                    Token::Prose(prose.strip_prefix(' ').unwrap_or(prose).trim_end().into()),
                    start,
                );
            }
            _ => self.out.comments.push(self.span(start)),
        }
    }

    fn symbol(&mut self, token: Token, start: usize) {
        let unit_before =
            matches!(self.previous(), Token::Number(literal) if literal.ending == Ending::Unit);
        match token {
            Token::ParenOpen => {
                let is_call = match self.previous() {
                    Token::Name(name) => !RESERVED_WORDS.contains(&&**name) || &**name == "fn",
                    other => other.ends_value(),
                };
                self.open
                    .push(if is_call { Inside::List } else { Inside::Group });
            }
            Token::BracketOpen => self.open.push(Inside::List),
            Token::BraceOpen => self.open.push(Inside::Group),
            Token::ParenClose | Token::BracketClose | Token::BraceClose => match self.open.last() {
                Some(&Inside::Hole { quote }) if token == Token::BraceClose => {
                    self.open.pop();
                    self.push(Token::HoleClose, start);
                    return self.quoted_text(quote);
                }
                Some(Inside::Hole { .. }) => {}
                _ => drop(self.open.pop()),
            },
            Token::End => self.abandon_text(),
            Token::Caret if unit_before => {
                let problem = Problem::new(Code::Syntax, message!("syntax-power-after-unit"));
                return self.fail(
                    problem.help(message!("syntax-power-after-unit-help")),
                    start,
                );
            }
            _ => {}
        }
        self.push(token, start);
    }

    /// Reads text up to its closing quote or its next `{`.
    fn quoted_text(&mut self, quote: usize) {
        let curly = !self.text[quote..].starts_with('"');
        let (start, mut content) = (self.at, String::new());
        loop {
            let here = self.at;
            let mut chars = self.rest().chars();
            let Some(c) = chars.next().filter(|c| *c != '\n') else {
                self.fail(unclosed_text(Span::new(self.file, quote..here)), here);
                return self.push(Token::QuoteClose, here);
            };
            let escaped = chars
                .clone()
                .next()
                .filter(|next| c == '\\' && *next != '\n');
            self.at += c.len_utf8() + escaped.map_or(0, char::len_utf8);
            match (c, escaped) {
                ('\\', Some('n')) => content.push('\n'),
                ('\\', Some('t')) => content.push('\t'),
                ('\\', Some(plain @ ('"' | '\\' | '{' | '}'))) => content.push(plain),
                ('\\', _) if self.out.problems.len() <= limits::REPORTED_ERRORS => {
                    let help = message!("syntax-unknown-escape-help");
                    self.fail(
                        Problem::new(Code::Text, message!("syntax-unknown-escape")).help(help),
                        here,
                    );
                }
                ('{', _) => {
                    self.out.tokens.push((
                        Token::Text(content.into()),
                        Span::new(self.file, start..here),
                    ));
                    self.open.push(Inside::Hole { quote });
                    return self.push(Token::HoleOpen, here);
                }
                _ if c == '"' || curly && matches!(c, '”' | '“') => {
                    self.out.tokens.push((
                        Token::Text(content.into()),
                        Span::new(self.file, start..here),
                    ));
                    return self.push(Token::QuoteClose, here);
                }
                _ => content.push(c),
            }
        }
    }

    /// Closes text whose `{` is still open at the end of the line.
    fn abandon_text(&mut self) {
        let line_start = self
            .out
            .tokens
            .iter()
            .rposition(|(token, _)| *token == Token::End)
            .map_or(0, |at| at + 1);
        if !self.out.tokens[line_start..]
            .iter()
            .any(|(token, _)| *token == Token::HoleOpen)
        {
            return;
        }
        let Some(first) = self
            .open
            .iter()
            .position(|inside| matches!(inside, Inside::Hole { .. }))
        else {
            return;
        };
        let Inside::Hole { quote } = self.open[first] else {
            return;
        };
        self.open.truncate(first);
        self.out.tokens.truncate(
            self.out
                .tokens
                .partition_point(|(_, span)| (span.start as usize) < quote),
        );
        self.out.problems.retain(|problem| {
            problem
                .span()
                .is_none_or(|span| (span.start as usize) < quote)
        });
        let problem = Problem::new(Code::Text, message!("syntax-open-hole"))
            .help(message!("syntax-open-hole-help"));
        self.fail(problem, quote);
    }

    fn raw_text(&mut self, start: usize) {
        let length = self.rest().find(['`', '\n']).unwrap_or(self.rest().len());
        let content = &self.rest()[..length];
        self.at += length;
        if !self.rest().starts_with('`') {
            return self.fail(unclosed_text(self.span(start)), start);
        }
        self.at += 1;
        self.out
            .tokens
            .push((Token::QuoteOpen, Span::new(self.file, start..start + 1)));
        self.out.tokens.push((
            Token::Text(content.into()),
            Span::new(self.file, start + 1..self.at - 1),
        ));
        self.push(Token::QuoteClose, self.at - 1);
    }
}

/// For a literal at `span`.
pub(super) fn problem_of(flaw: Flaw, span: Span) -> Problem {
    let code = match flaw.kind {
        FlawKind::Comma => Code::DecimalComma,
        FlawKind::Angle | FlawKind::MissingMark => Code::Angle,
        FlawKind::Size => Code::Number,
    };
    // 61′ is more likely a slip of the pen than 1°01′.
    let is_sure = matches!(flaw.kind, FlawKind::MissingMark);
    let problem = Problem::new(code, flaw.message).help(flaw.help);
    let offer = |problem: Problem, fix| problem.sure_fix_if(is_sure, span, fix);
    flaw.fixes.into_iter().fold(problem, offer)
}

fn unclosed_text(span: Span) -> Problem {
    Problem::new(Code::Text, message!("syntax-open-text"))
        .label(span, message!("syntax-open-text-label"))
        .help(message!("syntax-open-text-help"))
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The source of each token.
    fn cut(text: &str) -> Vec<&str> {
        let lexed = lex(text, FileId::default());
        assert!(lexed.problems.is_empty(), "{text}");
        lexed
            .tokens
            .iter()
            .map(|(_, span)| &text[span.range()])
            .collect()
    }

    fn kinds(text: &str) -> Vec<Token> {
        lex(text, FileId::default())
            .tokens
            .into_iter()
            .map(|(token, _)| token)
            .collect()
    }

    fn codes(text: &str) -> Vec<Code> {
        lex(text, FileId::default())
            .problems
            .iter()
            .map(|problem| problem.code)
            .collect()
    }

    #[test]
    fn an_angle_or_a_number_with_its_unit_is_one_token() {
        assert_eq!(
            cut("50° 40′ 11.8″ S + 40 m²"),
            ["50° 40′ 11.8″ S", "+", "40 m²"]
        );
        assert_eq!(cut("1..n"), ["1", "..", "n"]);
        assert_eq!(cut("S′*2"), ["S′", "*", "2"]);
    }

    #[test]
    fn printed_signs_are_the_typed_ones() {
        assert_eq!(
            kinds("a − b · c ÷ d ≤ e ≈ f → g"),
            kinds("a - b * c / d <= e ~= f -> g")
        );
        assert_eq!(kinds("x⁻²"), kinds("x^-2"));
    }

    #[test]
    fn text_is_cut_at_its_holes() {
        assert_eq!(cut(r#""a {b} c""#), ["\"", "a ", "{", "b", "}", " c", "\""]);
        assert_eq!(kinds(r#""\{\n""#)[1], Token::Text("{\n".into()));
        assert_eq!(kinds(r"`{\n`")[1], Token::Text(r"{\n".into()));
    }

    #[test]
    fn only_two_hashes_at_the_start_of_a_line_are_prose() {
        assert_eq!(kinds("## Words"), [Token::Prose("Words".into())]);
        assert_eq!(kinds("#### "), []);
        assert_eq!(cut("x ## a note"), ["x"]);
    }

    #[test]
    fn a_comma_after_an_angle_is_doubtful_only_where_it_could_separate() {
        assert_eq!(cut("11″,807"), ["11″,807"]);
        assert_eq!(codes("f(11″,807)"), [Code::DecimalComma]);
        assert_eq!(cut("f(50°,40°)"), ["f", "(", "50°", ",", "40°", ")"]);
    }

    #[test]
    fn lexing_goes_on_after_a_fault() {
        assert_eq!(
            codes("\"open\n$\n50°61′"),
            [Code::Text, Code::Character, Code::Angle]
        );
    }
}

//! Between lexer and parser: finds where statements end, pairs the brackets, and bounds the depth
//! of the tree.
//!
//! The tokens that leave here are balanced and shallow enough, so the parser can recurse and
//! recover safely.

use super::beside::stands_beside;
use super::{Token, mistakes};
use crate::diagnostic::{Code, Problem, Span};
use crate::limits;
use crate::message::message;

#[derive(Default)]
pub struct Laid {
    pub tokens: Vec<Token>,
    pub spans: Vec<Span>,
    pub problems: Vec<Problem>,
    /// The source ends inside a bracket or after an operator.
    pub unfinished: bool,
}

/// An open bracket, or the whole source.
struct Level {
    opener: Token,
    span: Span,
    /// The index of the opener among the laid tokens.
    start: usize,
    /// The index at which the current item or statement starts.
    item_start: usize,
    /// Operators in the current item or statement.
    operators: usize,
    /// The depth of the deepest bracket closed in the current item.
    inner_depth: usize,
    /// The depth of the deepest item.
    depth: usize,
}

impl Level {
    fn new(opener: Token, span: Span, start: usize) -> Self {
        Self {
            opener,
            span,
            start,
            item_start: start,
            operators: 0,
            inner_depth: 0,
            depth: 0,
        }
    }

    fn holds_statements(&self) -> bool {
        self.opener == Token::BraceOpen
    }
}

struct Layout<'a> {
    text: &'a str,
    input: &'a [(Token, Span)],
    at: usize,
    top: Level,
    outer: Vec<Level>,
    out: Laid,
}

pub fn lay_out(input: &[(Token, Span)], text: &str) -> Laid {
    let top = Level::new(Token::BraceOpen, Span::default(), 0);
    let mut layout = Layout {
        text,
        input,
        at: 0,
        top,
        outer: Vec::new(),
        out: Laid::default(),
    };
    while layout.at < input.len() && layout.out.problems.len() <= limits::REPORTED_ERRORS {
        if let Err(too_deep) = layout.step() {
            return layout.give_up(too_deep);
        }
    }
    let flawless = layout
        .out
        .problems
        .iter()
        .all(|problem| problem.code.is_warning());
    let goes_on =
        !layout.outer.is_empty() || layout.previous().needs_operand() || layout.awaits_until();
    layout.out.unfinished = flawless && goes_on;
    while !layout.outer.is_empty() {
        layout.close_unclosed();
    }
    layout.out
}

impl<'a> Layout<'a> {
    fn step(&mut self) -> Result<(), Problem> {
        let (token, span) = self.input[self.at].clone();
        self.at += 1;
        match token {
            Token::End => self.line_end(span),
            Token::Prose(line) => self.prose(&line, span),
            Token::Comma => self.separate(token, span),
            Token::BraceOpen if self.record_follows() => self.open(Token::RecordOpen, span)?,
            _ if token.closer().is_some() => self.open(token, span)?,
            _ if token.is_closer() => self.close(token, span),
            _ => {
                self.mark_beside(&token, span);
                self.top.operators +=
                    usize::from(token.needs_operand() || matches!(token, Token::Keyword(_)));
                self.push(token, span);
            }
        }
        self.top.depth = self
            .top
            .depth
            .max(self.top.operators + self.top.inner_depth);
        if self.top.depth > limits::TREE_DEPTH {
            let message = message!("syntax-chain-too-long", limit = limits::TREE_DEPTH);
            return Err(Problem::new(Code::Limit, message)
                .at(span)
                .help(message!("syntax-chain-too-long-help")));
        }
        Ok(())
    }

    fn mark_beside(&mut self, token: &Token, span: Span) {
        let is_after_line_end = self.at >= 2 && self.input[self.at - 2].0 == Token::End;
        let after = self.input.get(self.at).map(|(token, _)| token);
        let before = &self.out.tokens[self.top.item_start.min(self.out.tokens.len())..];
        if !is_after_line_end && stands_beside(before, token, after) {
            self.top.operators += 1;
            self.push(Token::Beside, span.before());
        }
    }

    /// Keeps the statements before the one that passed a limit.
    fn give_up(mut self, problem: Problem) -> Laid {
        let outermost = self.outer.get(1).or(self.outer.first().map(|_| &self.top));
        let before =
            &self.out.tokens[..outermost.map_or(self.out.tokens.len(), |level| level.start)];
        let mut depth = 0usize;
        let mut kept = 0;
        for (index, token) in before.iter().enumerate() {
            depth = (depth + usize::from(token.closer().is_some()))
                .saturating_sub(usize::from(token.is_closer()));
            if depth == 0 && *token == Token::End {
                kept = index;
            }
        }
        self.out.tokens.truncate(kept);
        self.out.spans.truncate(kept);
        self.out.problems.push(problem);
        self.out
    }

    fn push(&mut self, token: Token, span: Span) {
        self.out.tokens.push(token);
        self.out.spans.push(span);
    }

    fn previous(&self) -> &Token {
        self.out.tokens.last().unwrap_or(&Token::End)
    }

    fn previous_span(&self) -> Span {
        self.out.spans.last().copied().unwrap_or_default()
    }

    /// The tokens to come, from the next that is not a line end.
    fn ahead(&self) -> &'a [(Token, Span)] {
        let rest = &self.input[self.at..];
        &rest[rest
            .iter()
            .take_while(|(token, _)| *token == Token::End)
            .count()..]
    }

    fn record_follows(&self) -> bool {
        matches!(
            self.ahead(),
            [(Token::Name(_), _), (Token::Colon, _), ..]
                | [(Token::QuoteOpen, _), _, _, (Token::Colon, _), ..]
        )
    }

    fn statement_follows(&self) -> bool {
        match self.ahead() {
            [(Token::Name(_), _), (Token::Assign, _), ..]
            | [(Token::Keyword("fn"), _), (Token::Name(_), _), ..] => true,
            [(Token::Keyword(word), _), ..] => {
                matches!(
                    *word,
                    "let"
                        | "given"
                        | "title"
                        | "section"
                        | "with"
                        | "for"
                        | "while"
                        | "repeat"
                        | "use"
                ) || matches!(*word, "check" | "expect") && !self.previous().needs_operand()
            }
            _ => false,
        }
    }

    fn awaits_until(&self) -> bool {
        let count = |word| {
            self.out
                .tokens
                .iter()
                .filter(|token| **token == Token::Keyword(word))
                .count()
        };
        *self.previous() == Token::BraceClose && count("repeat") > count("until")
    }

    fn separate(&mut self, token: Token, span: Span) {
        (self.top.operators, self.top.inner_depth) = (0, 0);
        self.push(token, span);
        self.top.item_start = self.out.tokens.len();
    }

    fn line_end(&mut self, span: Span) {
        let first = self.at - 1;
        self.at = self.input.len() - self.ahead().len();
        if self.statement_follows() {
            while !self.top.holds_statements() {
                self.close_unclosed();
            }
        } else if let Some(semicolon) = self.semicolon_between_entries(first) {
            return self.matrix_line_end(semicolon);
        } else if !self.top.holds_statements()
            || self.previous().needs_operand()
            || matches!(self.ahead(), [(Token::Keyword("else" | "until"), _), ..])
        {
            return;
        }
        self.separate(Token::End, span);
    }

    /// A `;` among the line ends from `first` on, if they stand between two values in a list.
    fn semicolon_between_entries(&self, first: usize) -> Option<Span> {
        let ends_value = |token: &Token| token.ends_value() || *token == Token::BraceClose;
        let is_index = self.out.tokens[..self.top.start]
            .last()
            .is_some_and(ends_value);
        let starts_value = match &self.ahead().first()?.0 {
            Token::Keyword(word) => matches!(*word, "if" | "show"),
            Token::Number(_) | Token::Name(_) | Token::Minus | Token::Plus => true,
            other => matches!(
                other,
                Token::ParenOpen | Token::BracketOpen | Token::QuoteOpen
            ),
        };
        let is_between = self.top.opener == Token::BracketOpen
            && !is_index
            && ends_value(self.previous())
            && starts_value;
        let mut ends = self.input[first..self.at].iter().map(|(_, span)| *span);
        ends.find(|span| is_between && &self.text[span.range()] == ";")
    }

    /// A sign with a space after it goes on with a sum, as it does after any line end in brackets.
    fn matrix_line_end(&mut self, semicolon: Span) {
        match self.ahead() {
            [(Token::Plus | Token::Minus, sign), (_, next), ..] if sign.end < next.start => {
                let problem = Problem::new(Code::Doubtful, message!("matrix-semicolon-in-sum"))
                    .help(message!("matrix-semicolon-in-sum-help"));
                self.out.problems.push(problem.at(semicolon));
            }
            _ => self.separate(Token::MatrixLineEnd, semicolon),
        }
    }

    /// Joins `##` lines that follow one another.
    fn prose(&mut self, first: &str, mut span: Span) {
        let mut lines = vec![first];
        while let [(Token::End, _), (Token::Prose(line), next), ..] = &self.input[self.at..] {
            lines.push(line);
            span = span.to(*next);
            self.at += 2;
        }
        if !self.top.holds_statements() || *self.previous() != Token::End {
            return;
        }
        if let [
            (Token::End, _),
            (Token::Keyword("fn"), _),
            (Token::Name(_), _),
            ..,
        ] = &self.input[self.at..]
        {
            self.at += 1;
            return self.push(Token::Doc(lines.join("\n").into()), span);
        }
        self.push(Token::Prose(lines.join("\n").into()), span);
    }

    fn open(&mut self, token: Token, span: Span) -> Result<(), Problem> {
        if self.outer.len() >= limits::NESTING {
            let message = message!("syntax-nested-too-deep", limit = limits::NESTING);
            return Err(Problem::new(Code::Limit, message)
                .at(span)
                .help(message!("syntax-nested-too-deep-help")));
        }
        // A call or an index deepens the tree as an operator does.
        self.top.operators +=
            usize::from(self.previous().ends_value() || *self.previous() == Token::BraceClose);
        let level = Level::new(token.clone(), span, self.out.tokens.len());
        self.outer.push(std::mem::replace(&mut self.top, level));
        self.push(token, span);
        Ok(())
    }

    fn close(&mut self, token: Token, span: Span) {
        let closes = |level: &Level| level.opener.closer().as_ref() == Some(&token);
        let is_open =
            !self.outer.is_empty() && (closes(&self.top) || self.outer[1..].iter().any(closes));
        if !is_open {
            let mut problem = Problem::new(Code::Bracket, message!("syntax-stray-bracket"))
                .label(span, message!("syntax-stray-bracket-label"));
            if self.top.holds_statements() || self.top.opener == Token::HoleOpen {
                self.out.problems.push(
                    problem
                        .help(message!("syntax-stray-bracket-help"))
                        .fix(span, ""),
                );
                return self.push(Token::Invalid, span);
            }
            problem.message = message!("syntax-wrong-bracket");
            self.out.problems.push(
                problem
                    .label(self.top.span, message!("syntax-wrong-bracket-label"))
                    .fix(span, closing_mark(&self.top.opener)),
            );
            self.push(Token::Invalid, span);
            return self.leave(span);
        }
        while !closes(&self.top) {
            self.close_unclosed();
        }
        if token == Token::BracketClose {
            let start = self.top.start;
            self.out.problems.extend(mistakes::commas_in_list(
                &self.out.tokens[start..],
                &self.out.spans[start..],
            ));
        }
        self.leave(span);
    }

    fn close_unclosed(&mut self) {
        let (mark, end) = (closing_mark(&self.top.opener), self.previous_span().after());
        let problem = Problem::new(Code::Bracket, message!("syntax-open-bracket"))
            .label(self.top.span, message!("syntax-open-bracket-label", mark));
        self.out.problems.push(if self.top.holds_statements() {
            problem.help(message!("syntax-open-block-help"))
        } else {
            // After one value the bracket has one place. After `(a + b * c` it has three.
            let item = &self.out.tokens[self.top.item_start.max(self.top.start + 1)..];
            let is_sure =
                matches!(item, [Token::Name(_) | Token::Number(_)]) && self.outer.len() == 1;
            problem.sure_fix_if(is_sure, end, mark)
        });
        self.push(Token::Invalid, end);
        self.leave(end);
    }

    fn leave(&mut self, span: Span) {
        let Some(outer) = self.outer.pop() else {
            return;
        };
        let closed = std::mem::replace(&mut self.top, outer);
        self.top.inner_depth = self.top.inner_depth.max(closed.depth + 1);
        self.push(closed.opener.closer().unwrap_or(Token::Invalid), span);
    }
}

fn closing_mark(opener: &Token) -> &'static str {
    match opener {
        Token::ParenOpen => ")",
        Token::BracketOpen => "]",
        _ => "}",
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn laid(text: &str) -> Laid {
        lay_out(&crate::syntax::tokens(text).0, text)
    }

    fn statements(text: &str) -> usize {
        let tokens = laid(text).tokens;
        tokens
            .split(|token| *token == Token::End)
            .filter(|tokens| !tokens.is_empty())
            .count()
    }

    #[test]
    fn a_statement_goes_on_after_an_operator_and_inside_brackets() {
        assert_eq!(statements("a = 1\nb = 2; c = 3"), 3);
        assert_eq!(statements("a = 1 +\n2"), 1);
        assert_eq!(statements("a = f(1,\n2\n)"), 1);
    }

    #[test]
    fn a_record_is_told_from_a_block() {
        assert!(laid("p = {north: 1}").tokens.contains(&Token::RecordOpen));
        assert!(
            !laid("if a { north = 1 }")
                .tokens
                .contains(&Token::RecordOpen)
        );
    }

    #[test]
    fn brackets_leave_balanced_whatever_came_in() {
        for text in ["a = (1", "a = 1)", "a = [1)", "if a { b = (1 }"] {
            let Laid {
                tokens, problems, ..
            } = laid(text);
            let opened = tokens.iter().filter(|token| token.closer().is_some());
            let closed = tokens.iter().filter(|token| token.is_closer());
            assert_eq!(opened.count(), closed.count(), "{text}");
            assert_eq!(problems[0].code, Code::Bracket, "{text}");
        }
    }

    #[test]
    fn a_source_is_unfinished_inside_a_block_or_after_an_operator() {
        assert!(laid("fn f(x) {").unfinished && laid("a = 1 +").unfinished);
        assert!(!laid("a = 1").unfinished);
    }

    #[test]
    fn depth_is_bounded() {
        for text in [
            "(".repeat(limits::NESTING + 1),
            "1 + ".repeat(limits::TREE_DEPTH + 2),
        ] {
            assert!(
                laid(&text)
                    .problems
                    .iter()
                    .any(|problem| problem.code == Code::Limit)
            );
        }
    }
}

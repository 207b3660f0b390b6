//! Statements that could not be read, and the names that they were to give a meaning. Knowing those
//! keeps one mistake from causing errors in the lines that use them.

use super::names::{Name, square};
use super::{ELEMENTARY_FUNCTIONS, Token};
use crate::diagnostic::Span;

#[derive(Clone)]
pub struct Unread {
    pub span: Span,
    pub rows: Vec<Name>,
    pub functions: Vec<Name>,
    /// It was to bring in a module or to open a block, so the lines below cannot be judged.
    pub hides_the_rest: bool,
}

impl Unread {
    pub fn new(tokens: &[Token], span: Span) -> Self {
        let is_written = |token: &&Token| !matches!(token, Token::Beside | Token::Doc(_));
        let tokens: Vec<&Token> = tokens.iter().filter(is_written).collect();
        let has_block = tokens.contains(&&Token::BraceOpen);
        let hides_the_rest = match tokens.first() {
            Some(Token::Keyword("use")) => true,
            Some(Token::Keyword("if" | "for" | "while" | "with" | "repeat")) => !has_block,
            Some(Token::Keyword("fn")) => !has_block && !tokens.contains(&&Token::Assign),
            _ => false,
        };
        let mut unread = Self {
            span,
            rows: Vec::new(),
            functions: Vec::new(),
            hides_the_rest,
        };
        for line in tokens.split(|token| matches!(token, Token::End | Token::BraceOpen)) {
            unread.add_names(line);
            // The rows of a function are its own.
            if line.first() == Some(&&Token::Keyword("fn")) {
                break;
            }
        }
        unread
    }

    fn add_names(&mut self, line: &[&Token]) {
        let assigns = line
            .iter()
            .any(|token| matches!(token, Token::Assign | Token::Colon));
        let left = match line {
            [Token::Keyword("fn"), Token::Name(name), ..] => {
                return self.functions.push(name.clone());
            }
            [Token::Keyword("given" | "let"), rest @ ..] => rest,
            _ if assigns => line,
            _ => return,
        };
        for (at, token) in left.iter().enumerate() {
            match (token, left.get(at + 1)) {
                (Token::Name(name), _) if ELEMENTARY_FUNCTIONS.contains(&&**name) => return,
                (Token::Name(name), Some(Token::ParenOpen)) => self.functions.push(name.clone()),
                (Token::Name(name), Some(Token::Caret)) => self.rows.push(square(name)),
                (Token::Name(name), _) => self.rows.push(name.clone()),
                _ => return,
            }
        }
    }

    pub fn names(&self) -> impl Iterator<Item = &Name> {
        self.rows.iter().chain(&self.functions)
    }
}

/// The statements at which the parser failed, in order, without those inside another of them.
pub(super) fn find(tokens: &[Token], spans: &[Span], failures: &[usize]) -> Vec<Unread> {
    let around = |at: &usize| statement_around(tokens, (*at).min(tokens.len()));
    let mut places: Vec<_> = failures.iter().map(around).collect();
    places.retain(|place| !place.is_empty());
    places.sort_by_key(|place| (place.start, std::cmp::Reverse(place.end)));
    places.dedup_by(|inner, outer| inner.end <= outer.end);
    let unread = |place: std::ops::Range<usize>| {
        let span = spans[place.start].to(spans[place.end - 1]);
        Unread::new(&tokens[place], span)
    };
    places.into_iter().map(unread).collect()
}

/// The brackets of `tokens` are balanced.
fn statement_around(tokens: &[Token], at: usize) -> std::ops::Range<usize> {
    let mut depth = 0usize;
    let start = tokens[..at].iter().rposition(|token| {
        let is_edge = depth == 0 && matches!(token, Token::End | Token::BraceOpen);
        depth = (depth + usize::from(token.is_closer()))
            .saturating_sub(usize::from(token.closer().is_some()));
        is_edge
    });
    let start = start.map_or(0, |edge| edge + 1);
    depth = 0;
    let length = tokens[start..].iter().position(|token| {
        let is_edge = depth == 0 && (*token == Token::End || token.is_closer());
        depth = (depth + usize::from(token.closer().is_some()))
            .saturating_sub(usize::from(token.is_closer()));
        is_edge
    });
    start..length.map_or(tokens.len(), |length| start + length)
}

#[cfg(test)]
mod tests {
    use crate::diagnostic::FileId;

    /// The expected statements and names are read off the source by eye.
    #[test]
    fn an_unread_statement_has_its_text_and_its_names() {
        let source = "a = 1\ngiven e² = 6,5\nwith radians { b = (2 +* 3); c = 1 }\n\
                      if a = 1 { d = 2 }\nfn f(x y) { t = 1 }\ncheck a = 1";
        let found: Vec<String> = crate::syntax::parse(source, FileId::default())
            .unread
            .iter()
            .map(|own| {
                let names = Vec::from_iter(own.names().cloned()).join(" ");
                format!("{}: {names}", &source[own.span.range()])
            })
            .collect();
        let wanted = [
            "given e² = 6,5: e²",
            "b = (2 +* 3): b",
            "if a = 1 { d = 2 }: d",
            "fn f(x y) { t = 1 }: f",
            "check a = 1: ",
        ];
        assert_eq!(found, wanted);
    }
}

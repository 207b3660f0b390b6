//! The word under the cursor.

use std::ops::Range;

use crate::syntax::names::Name;
use crate::syntax::{self, Token};

/// A name or a keyword.
pub struct Word {
    pub name: Name,
    pub place: Range<usize>,
    /// A bracket follows it.
    pub is_called: bool,
    /// An even power follows it, so that it may be a part of the name `e²`.
    pub is_squared: bool,
}

impl Word {
    /// The word that touches this offset, unless it names a field.
    pub fn at(source: &str, offset: usize) -> Option<Self> {
        let (tokens, _) = syntax::tokens(source);
        let token_at = |index: usize| tokens.get(index).map(|(token, _)| token);
        tokens
            .iter()
            .enumerate()
            .find_map(|(index, (token, span))| {
                let place = span.range();
                let is_field = index.checked_sub(1).and_then(token_at) == Some(&Token::Dot);
                if is_field || !(place.start..=place.end).contains(&offset) {
                    return None;
                }
                let name = match token {
                    Token::Name(name) => name.clone(),
                    Token::Keyword(word) => (*word).into(),
                    _ => return None,
                };
                let is_called = token_at(index + 1) == Some(&Token::ParenOpen);
                let is_squared = token_at(index + 1) == Some(&Token::Caret)
                    && matches!(token_at(index + 2), Some(Token::Number(power)) if power.quantity.value % 2.0 == 0.0);
                Some(Self {
                    is_squared,
                    name,
                    place,
                    is_called,
                })
            })
    }
}

#[cfg(test)]
mod tests {
    use super::Word;

    #[test]
    fn a_word_reaches_to_its_end_and_a_field_is_none() {
        let source = "y = sin(p.x)";
        let word = Word::at(source, 7).unwrap();
        assert_eq!(
            (&*word.name, word.place, word.is_called),
            ("sin", 4..7, true)
        );
        assert!(!Word::at(source, 8).unwrap().is_called);
        assert!(Word::at(source, 11).is_none());
    }
}

use std::rc::Rc;

use super::names::Name;
use super::tree::Comparison;
use crate::quantity::literal::Literal;

#[derive(Clone, Debug, PartialEq)]
pub enum Token {
    Number(Rc<Literal>),
    Name(Name),
    Keyword(&'static str),
    /// A stretch of plain text between `QuoteOpen` and `QuoteClose`.
    Text(Rc<str>),
    QuoteOpen,
    QuoteClose,
    /// The braces around an expression inside text.
    HoleOpen,
    HoleClose,
    /// `##` lines.
    Prose(Rc<str>),
    /// `##` lines directly above a `fn`.
    Doc(Rc<str>),
    /// A line end or a semicolon.
    End,
    /// A semicolon that ends a line of a matrix. The lexer gives `End`, and the layout tells.
    MatrixLineEnd,
    ParenOpen,
    ParenClose,
    BracketOpen,
    BracketClose,
    BraceOpen,
    /// A `{` that starts a record.
    RecordOpen,
    BraceClose,
    Comma,
    Colon,
    Dot,
    Range,
    Assign,
    Arrow,
    Plus,
    Minus,
    Times,
    Over,
    /// Stands between two values with no sign between them: `2a`, `sin B`.
    Beside,
    Caret,
    PlusMinus,
    Near,
    Compare(Comparison),
    /// Stands where a problem has been reported already.
    Invalid,
}

impl Token {
    /// Whether the token needs something after it, so that a statement goes on past a line end.
    pub(super) fn needs_operand(&self) -> bool {
        self.is_infix() || matches!(self, Self::Plus | Self::Minus | Self::Keyword("not"))
    }

    /// Whether the token can only stand between two things.
    pub(super) fn is_infix(&self) -> bool {
        use Token::{
            Arrow, Assign, Caret, Colon, Comma, Compare, Dot, Keyword, Near, Over, PlusMinus,
            Range, Times,
        };
        matches!(
            self,
            Comma
                | Colon
                | Dot
                | Range
                | Assign
                | Arrow
                | Times
                | Over
                | Caret
                | PlusMinus
                | Near
                | Compare(_)
                | Keyword("and" | "or" | "in")
        )
    }

    pub(super) fn ends_value(&self) -> bool {
        use Token::{BracketClose, Keyword, Name, Number, ParenClose, QuoteClose};
        matches!(
            self,
            Number(_)
                | Name(_)
                | ParenClose
                | BracketClose
                | QuoteClose
                | Keyword("true" | "false")
        )
    }

    pub(super) fn is_word(&self, word: &str) -> bool {
        matches!(self, Self::Name(name) if &**name == word)
    }

    pub(super) fn closer(&self) -> Option<Self> {
        match self {
            Self::ParenOpen => Some(Self::ParenClose),
            Self::BracketOpen => Some(Self::BracketClose),
            Self::BraceOpen | Self::RecordOpen => Some(Self::BraceClose),
            Self::QuoteOpen => Some(Self::QuoteClose),
            Self::HoleOpen => Some(Self::HoleClose),
            _ => None,
        }
    }

    pub(super) fn is_closer(&self) -> bool {
        matches!(
            self,
            Self::ParenClose
                | Self::BracketClose
                | Self::BraceClose
                | Self::QuoteClose
                | Self::HoleClose
        )
    }
}

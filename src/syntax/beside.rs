//! Where two values with no sign between them may be a product, or a function and its argument.
//! Elsewhere the parser fails on them, and `mistakes` says what is missing.

use super::mistakes::{is_scale, is_small_hemisphere};
use super::{ELEMENTARY_FUNCTIONS, Token};
use crate::quantity::Dim;
use crate::quantity::literal::Ending;

/// `before` are the tokens of the statement so far, and `after` the one that follows `token`.
pub fn stands_beside(before: &[Token], token: &Token, after: Option<&Token>) -> bool {
    use Token::{Assign, BracketClose, Caret, Colon, Keyword, Minus, Name, Number, ParenClose};
    match (before, token) {
        // What follows these is a name or text, which may have lost its quotes.
        (
            [
                Keyword("title" | "section" | "use" | "ellipsoid" | "language"),
                Name(_) | Number(_),
            ],
            _,
        ) => false,
        ([.., Name(function)], Name(_) | Number(_))
            if ELEMENTARY_FUNCTIONS.contains(&&**function) =>
        {
            true
        }
        // A named argument, a field or a second row starts here.
        (_, Name(_)) if matches!(after, Some(Colon | Assign)) => false,
        (_, Name(word)) if &**word == "then" => false,
        ([.., Number(angle)], Name(letter))
            if angle.ending == Ending::Mark
                && (is_scale(letter) || is_small_hemisphere(letter)) =>
        {
            false
        }
        ([.., Name(letter)], Number(angle)) if matches!(&**letter, "N" | "S" | "E" | "W") => {
            angle.quantity.dim != Dim::ANGLE
        }
        // `sin²30°`
        ([.., Caret, Number(_)] | [.., Caret, Minus, Number(_)], Number(_)) => true,
        ([.., Number(_)], Number(_)) => false,
        ([.., Name(_) | Number(_) | ParenClose | BracketClose], Name(_) | Number(_)) => true,
        _ => false,
    }
}

//! A date and a time without their quotes.

use super::{Scene, Token};
use crate::diagnostic::{Code, Problem};
use crate::message::message;

impl Scene<'_> {
    /// In `1987-04-10 19:21:00` the parser stops at the hour.
    pub(super) fn moment(&self) -> Option<Problem> {
        use Token::{Colon, Minus, Number, Plus};
        let year = self.at.checked_sub(5)?;
        let [
            Number(_),
            Minus,
            Number(_),
            Minus,
            Number(_),
            Number(_),
            Colon,
            rest @ ..,
        ] = &self.tokens[year..]
        else {
            return None;
        };
        if self.source(-5).len() != 4 {
            return None;
        }
        let time_and_zone = rest
            .iter()
            .take_while(|token| matches!(token, Number(_) | Colon | Plus | Minus));
        let span = self
            .span(-5)
            .to(self.span(1 + time_and_zone.count() as isize));
        Some(
            Problem::new(Code::MissingOperator, message!("sky-moment-without-quotes"))
                .at(span)
                .sure_fix(span, format!("\"{}\"", &self.text[span.range()])),
        )
    }
}

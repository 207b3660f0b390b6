//! Letters after a number or a list, which may be a unit or the name of a row.

use std::rc::Rc;

use super::Reader;
use super::arguments::unraised;
use super::factors::{Factor, Joint, binary};
use crate::diagnostic::{Code, Problem, Span};
use crate::message::message;
use crate::quantity::Unit;
use crate::quantity::literal::{self, Ending, Literal};
use crate::syntax::names::canonical;
use crate::syntax::tree::{Binary, Expr, ExprKind, Unary};

/// The units that follow a number even in a sheet with a row of the same name. Nothing is ever
/// added: a later unit must not take the place of a sheet's factor.
const FIRST_UNITS: &str =
    "deg arcmin arcsec mas gon mgon cc rad mrad km m cm mm nm ft ftUS nmi ha ppm";

fn is_first_unit(word: &str) -> bool {
    FIRST_UNITS.split(' ').any(|unit| unit == word)
}

fn number(text: &str, span: Span) -> Option<Expr> {
    let (Ok(literal), "") = literal::scan(text, false)? else {
        return None;
    };
    Some(Expr {
        kind: ExprKind::Number(Rc::new(literal)),
        span,
    })
}

impl Reader<'_> {
    pub(super) fn literal(
        &mut self,
        literal: Rc<Literal>,
        span: Span,
        joint: Joint,
        factors: &mut Vec<Factor>,
    ) {
        let written = self.source(span);
        let letters =
            written.trim_start_matches(|c: char| c.is_ascii_digit() || c == '.' || c == '_');
        let digits = &written[..written.len() - letters.len()];
        let word = letters
            .trim_start()
            .split(|c: char| !c.is_alphabetic() && !c.is_ascii_digit())
            .next()
            .unwrap_or("");
        let is_name = !word.is_empty()
            && (self.is_value(&canonical(word)) || self.square_of(&canonical(word)).is_some());
        let word_start = span.end as usize - letters.trim_start().len();
        if is_name
            && literal.ending == Ending::Unit
            && Unit::named(word).is_some()
            && !is_first_unit(word)
            && let Some(coefficient) = number(
                digits,
                Span {
                    end: span.start + digits.len() as u32,
                    ..span
                },
            )
        {
            let mut name = Expr {
                kind: ExprKind::Name(canonical(word)),
                span: Span::new(span.file, word_start..word_start + word.len()),
            };
            let power = literal.quantity.dim.length + literal.quantity.dim.angle;
            if name.span.end < span.end {
                let exponent = Expr::of_whole_number(power.into(), name.span.gap(span.after()));
                name = binary(Binary::Power, name, exponent);
            }
            factors.push(Factor::new(joint, coefficient));
            return self.split(name, Joint::Beside, factors);
        }
        // The central meridian of a zone is printed as 6°N - 3°.
        if matches!(&*literal.text, "6°N" | "3°N") && self.has_value_at("N", span) {
            let degrees = literal.text.trim_end_matches('N');
            let problem = Problem::new(Code::Doubtful, message!("printed-north-or-name", degrees));
            self.report(
                problem
                    .at(span)
                    .help(message!("printed-north-or-name-help", degrees)),
            );
        }
        // `5 m` is a length in any sheet, but `3m`, `2e2` and `1/2 m` are how products are printed.
        let is_tight = letters.starts_with(word);
        let is_tight_divisor = joint == Joint::Over && self.text[..span.start as usize].ends_with('/')
            && factors.last().is_some_and(|above| matches!(&above.expr.kind, ExprKind::Number(above) if above.ending == Ending::Digit));
        let is_whole_word = !letters[letters.len() - letters.trim_start().len() + word.len()..]
            .contains(|c: char| c.is_ascii_digit() || c == '.');
        let is_power_of_ten = digits == "1" && literal.ending == Ending::Digit;
        if is_name && is_whole_word && (is_tight || is_tight_divisor) && !is_power_of_ten {
            self.doubt_literal(&literal, digits, word, span);
        }
        factors.push(Factor::new(
            joint,
            Expr {
                kind: ExprKind::Number(literal),
                span,
            },
        ));
    }

    /// `2 m √n` in a sheet with a row `m`.
    pub(super) fn doubt_unit_before_factor(&mut self, number: &Expr) {
        if let ExprKind::Number(literal) = &number.kind
            && literal.ending == Ending::Unit
            && let Some((digits, unit)) = self.source(number.span).split_once(' ')
            && let Some(word) = unit.split(|c: char| !c.is_alphabetic()).next()
            && self.has_value_at(word, number.span)
        {
            self.doubt_literal(literal, digits, word, number.span);
        }
    }

    fn doubt_literal(&mut self, literal: &Literal, digits: &str, letters: &str, span: Span) {
        let (written, meaning) = (self.source(span), literal.quantity.dim.describe());
        let unambiguous = match literal.ending {
            Ending::Digit => { literal.quantity.value }.to_string(),
            _ if written == literal.text => format!("({written})"),
            Ending::Unit => literal.text.clone(),
            _ => literal.text.replace('h', "h0m"),
        };
        let message = message!("resolve-unit-or-name", written, meaning, digits, letters);
        let help = message!(
            "resolve-unit-or-name-help",
            digits,
            letters,
            meaning,
            unambiguous
        );
        self.report(Problem::new(Code::Doubtful, message).at(span).help(help));
    }

    /// `[6, 4, 5] mm`. False if `next` is no unit, or `list` no list.
    pub(super) fn give_unit_to_list(&mut self, list: &mut Factor, next: &Factor) -> bool {
        let Some(word) = unraised(&next.expr).0.name() else {
            return false;
        };
        let is_unit = next.joint == Joint::Beside && (is_first_unit(word) || !self.is_value(word));
        let unit = self.source(next.expr.span);
        if !is_unit || !matches!(list.expr.kind, ExprKind::List(_) | ExprKind::Matrix(_)) {
            return false;
        }
        let Some(one) = number(&format!("1 {unit}"), next.expr.span) else {
            return false;
        };
        self.give_unit(&mut list.expr, unit, &one);
        list.expr.span = list.expr.span.to(next.expr.span);
        true
    }

    fn give_unit(&mut self, entry: &mut Expr, unit: &str, one: &Expr) {
        let span = entry.span;
        match &mut entry.kind {
            ExprKind::List(entries) => entries
                .iter_mut()
                .for_each(|entry| self.give_unit(entry, unit, one)),
            ExprKind::Matrix(lines) => lines
                .iter_mut()
                .flatten()
                .for_each(|entry| self.give_unit(entry, unit, one)),
            ExprKind::Measured(pair) => pair
                .iter_mut()
                .for_each(|side| self.give_unit(side, unit, one)),
            ExprKind::Unary(Unary::Minus | Unary::Plus, size) => self.give_unit(size, unit, one),
            ExprKind::Number(literal) => match number(&format!("{} {unit}", literal.text), span)
                .filter(|_| literal.ending == Ending::Digit)
            {
                Some(with_unit) => *entry = with_unit,
                None => {
                    let problem =
                        Problem::new(Code::Dimension, message!("printed-entry-with-unit", unit));
                    self.report(
                        problem
                            .at(span)
                            .help(message!("printed-entry-with-unit-help")),
                    );
                }
            },
            ExprKind::Binary(Binary::Add, pair)
                if pair.iter().all(|side| side.signed_literal().is_some())
                    && !self.source(span).contains(' ') =>
            {
                let problem = Problem::new(Code::Dimension, message!("printed-entry-station"));
                self.report(
                    problem
                        .at(span)
                        .help(message!("printed-entry-station-help")),
                );
            }
            kind => {
                let needs_brackets =
                    matches!(kind, ExprKind::Binary(Binary::Add | Binary::Subtract, _));
                let mut size = Expr {
                    kind: std::mem::replace(kind, ExprKind::Bool(false)),
                    span,
                };
                if needs_brackets {
                    size = Expr {
                        kind: ExprKind::Group(Box::new(size)),
                        span,
                    };
                }
                *entry = Expr {
                    span,
                    ..binary(Binary::Multiply, size, one.clone())
                };
            }
        }
    }
}

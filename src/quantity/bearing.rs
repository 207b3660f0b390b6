//! Quadrant bearings, such as `N 45°30′ E`, which stand for their azimuths.

use super::literal::{self, Ending, FlawKind, Literal, Scanned, flaw};
use super::marks::{is_degree, is_space};
use super::{Format, HALF_TURN, Piece, Quantity, RIGHT_ANGLE, Spelling, Style, TURN};
use crate::message::message;

/// `from` is N or S, and `toward` E or W.
pub(super) fn azimuth(from: char, size: f64, toward: char) -> f64 {
    match (from, toward) {
        ('N', 'E') => size,
        ('S', 'E') => HALF_TURN - size,
        ('S', _) => HALF_TURN + size,
        _ => (TURN - size) % TURN,
    }
}

pub(super) fn spelling(from: char, size: Spelling, toward: char) -> Spelling {
    Spelling::default()
        .then([Piece::Letter(from), Piece::Space])
        .followed_by(size)
        .then([Piece::Space, Piece::Letter(toward)])
}

/// Reads the bearing that `text` starts with, as [`literal::scan`] reads a number.
pub fn scan(text: &str, in_list: bool) -> Option<Scanned<'_>> {
    let after_letter = text.strip_prefix(['N', 'S'])?;
    let (from, angle) = (
        text.chars().next()?,
        after_letter.trim_start_matches(is_space),
    );
    // Read as a longitude, the angle ends with its letter.
    let (_, rest) = literal::scan(angle, in_list)?;
    let written = &angle[..angle.len() - rest.len()];
    let toward = written.chars().next_back().filter(|c| "EW".contains(*c))?;
    // `N45d30mE` and `N1′` are names.
    if angle.len() == after_letter.len() && !written.contains(is_degree) {
        return None;
    }
    let bearing = match literal::scan(&written[..written.len() - 1], in_list)?.0 {
        Ok(size) => of_size(from, &size, toward).ok_or_else(|| {
            let help = message!("quantity-bearing-too-large-help");
            flaw(
                FlawKind::Angle,
                message!("quantity-bearing-too-large"),
                help,
                None,
            )
        }),
        Err(fault) => Err(flaw(fault.kind, fault.message, fault.help, None)),
    };
    Some((bearing, rest))
}

/// `None` if the angle is over 90°.
fn of_size(from: char, size: &Literal, toward: char) -> Option<Literal> {
    let seconds = Some(size.quantity.value).filter(|seconds| *seconds <= RIGHT_ANGLE)?;
    let spelling = spelling(from, size.spelling.clone(), toward);
    let format = size.quantity.format;
    let decimals = format.decimals().filter(|_| format.style == Style::Dms);
    Some(Literal {
        quantity: Quantity::arcseconds(azimuth(from, seconds, toward))
            .shown_as(Format::implied(Style::Bearing, decimals)),
        last_digit: size.last_digit,
        text: spelling.to_string(),
        spelling,
        ending: Ending::Hemisphere,
    })
}

//! Stations: lengths along a route, written in hundreds of feet or in kilometres and the rest.

use super::literal::{self, FlawKind, Literal, Scanned, flaw};
use super::{Dim, Format, Piece, Spelling, Style, Unit, write};
use crate::message::message;

/// How many whole digits follow the plus sign.
fn places(style: Style) -> usize {
    if style == Style::MetreStation { 3 } else { 2 }
}

/// The station of a length with these digits, such as `1250.00`.
pub(super) fn spelling(digits: &str, style: Style) -> Spelling {
    let (whole, fraction) = digits.split_at(digits.find('.').unwrap_or(digits.len()));
    let whole = format!("{whole:0>width$}", width = places(style) + 1);
    let (stations, rest) = whole.split_at(whole.len() - places(style));
    Spelling::decimal(stations)
        .then([Piece::StationPlus])
        .followed_by(Spelling::decimal(&format!("{rest}{fraction}")))
        .then(write::suffix(Dim::LENGTH, style.without_station()))
}

fn split_digits(text: &str) -> (&str, &str) {
    text.split_at(
        text.find(|c: char| !c.is_ascii_digit())
            .unwrap_or(text.len()),
    )
}

/// Reads the station that `text` starts with, as [`literal::scan`] reads a number.
pub fn scan(text: &str) -> Option<Scanned<'_>> {
    let (stations, after) = split_digits(text);
    let offset = after.strip_prefix('+').filter(|_| !stations.is_empty())?;
    let written_places = Some(split_digits(offset).0.len()).filter(|own| matches!(own, 2 | 3))?;
    let (own, rest) = literal::scan(offset, false)?;
    let quantity = own.ok()?.quantity;
    let decimals = quantity.format.decimals()?;
    let style = match (quantity.format.style, quantity.dim) {
        _ if offset[written_places..].starts_with('_') => return None,
        (Style::Unit(Unit::Metre), Dim::LENGTH) => Style::MetreStation,
        (Style::Unit(Unit::Foot), Dim::LENGTH) => Style::FootStation,
        (Style::Unit(Unit::SurveyFoot), Dim::LENGTH) => Style::SurveyFootStation,
        _ => return None,
    };
    if written_places != places(style) {
        let message = message!("quantity-station-digits");
        let help = message!("quantity-station-digits-help");
        return Some((Err(flaw(FlawKind::Size, message, help, None)), rest));
    }
    let joined = format!("{stations}{}", &offset[..offset.len() - rest.len()]);
    let station = literal::scan(&joined, false)?.0.map(|length| {
        let spelling = spelling(length.text.split(' ').next().unwrap_or(""), style);
        Literal {
            quantity: length
                .quantity
                .shown_as(Format::implied(style, Some(decimals))),
            text: spelling.to_string(),
            spelling,
            ..length
        }
    });
    Some((station, rest))
}

//! Quantities of any dimension as people type them outside a sheet's source.

use super::marks::is_minus;
use super::{
    Dim, Format, Quantity, RHO, RIGHT_ANGLE, Style, Unit, angle_text, literal, station, write,
};
use crate::message::{Message, message};

#[derive(Debug)]
pub struct Reading {
    pub quantity: Quantity,
    pub warning: Option<Message>,
}

/// Reads a quantity of the dimension `wanted`, or of any. The error completes the sentence "it
/// cannot be read: …".
pub fn read(text: &str, wanted: Option<Dim>) -> Result<Reading, Message> {
    let angle = || angle_text::read(text, None).map_err(|refusal| refusal.reason());
    match (wanted, with_unit(text)) {
        (Some(Dim::ANGLE), _) => angle(),
        (None, Err(reason)) => angle().map_err(|_| reason),
        (Some(dim), Ok(quantity)) if quantity.is_bare_zero() => Ok(Reading {
            quantity: Quantity::new(0.0, dim),
            warning: None,
        }),
        (Some(dim), Ok(quantity)) if quantity.dim == Dim::NONE && dim != Dim::NONE => {
            Err(message!("quantity-needs-unit"))
        }
        (Some(dim), Ok(quantity)) if quantity.dim != dim => Err(message!(
            "quantity-other-dimension",
            found = quantity.dim.describe()
        )),
        (_, quantity) => quantity.map(|quantity| Reading {
            quantity,
            warning: None,
        }),
    }
}

/// The units of length as people also write them: in Cyrillic, in capitals, or with a full stop.
fn with_usual_unit(text: &str) -> String {
    const SPELLINGS: [[&str; 2]; 5] = [
        ["m", "м"],
        ["km", "км"],
        ["cm", "см"],
        ["mm", "мм"],
        ["ha", "га"],
    ];
    let whole = text.strip_suffix('.').unwrap_or(text);
    let (number, word) = whole.split_at(whole.trim_end_matches(char::is_alphabetic).len());
    // Mm would be megametres.
    let spelling = SPELLINGS
        .iter()
        .find(|spellings| word != "Mm" && spellings.contains(&&*word.to_lowercase()));
    spelling.map_or(text.into(), |[unit, _]| format!("{number}{unit}"))
}

/// Whether a plain number is more likely a count of ppm or ‰ than the ratio itself.
pub fn could_lack_unit(number: Quantity, unit: Unit) -> bool {
    !matches!(number.format.style, Style::Unit(_)) && number.value.abs() >= 1000.0 * unit.size()
}

/// Whether an angle such as `472.68'` has more minutes than anybody writes as minutes.
pub fn could_be_feet(angle: Quantity) -> bool {
    let (seconds, format) = (angle.value.abs(), angle.format);
    let has_decimals = format.decimals().is_some_and(|decimals| decimals > 0);
    let is_many = seconds >= 60.0 * if has_decimals { 60.0 } else { 100.0 };
    let is_well_known = seconds % RIGHT_ANGLE == 0.0 || (seconds / RHO - 1.0).abs() < 1e-4;
    format.style == Style::Unit(Unit::Arcminute) && is_many && !is_well_known
}

/// Whether an angle's parts have no marks, as in `4:17:24`. They are read as degrees, but could be
/// hours.
pub fn could_be_hours(text: &str) -> bool {
    let is_between = |c: char| c == ':' || c.is_whitespace() || is_minus(c);
    let parts: Vec<&str> = text
        .split(is_between)
        .filter(|part| !part.is_empty())
        .collect();
    let is_number = |part: &&str| {
        part.chars()
            .all(|c| c.is_ascii_digit() || "+.,".contains(c))
    };
    parts.len() > 1 && parts.iter().all(is_number)
}

/// A warning for such an angle in the place of one that the sheet writes in hours.
pub fn doubt_hours(text: &str, read: Quantity, own: Quantity) -> Option<Message> {
    (own.format.style == Style::Hms && could_be_hours(text) && read.value != 0.0).then(|| {
        let hours = Quantity::arcseconds(read.value * 15.0)
            .shown_as(Format::implied(Style::Hms, read.format.decimals()));
        message!(
            "quantity-degrees-or-hours",
            text,
            degrees = write::text(read),
            hours = write::text(hours)
        )
    })
}

/// The text without the marks between its thousands, if they can be nothing else: `2,075,186` or
/// `1.347,57 m`.
fn ungrouped(text: &str) -> Option<String> {
    let end = text
        .find(|c: char| !c.is_ascii_digit() && !".,'’".contains(c))
        .unwrap_or(text.len());
    let mark = text[..end].chars().find(|c| !c.is_ascii_digit())?;
    let (whole, rest) = text.split_at(
        text.find(|c: char| !c.is_ascii_digit() && c != mark)
            .unwrap_or(text.len()),
    );
    let (first, others) = whole.split_once(mark)?;
    // One apostrophe before a decimal mark may be that of minutes.
    let is_certain =
        others.contains(mark) || rest.starts_with(['.', ',']) && matches!(mark, '.' | ',');
    let is_grouped = (1..=3).contains(&first.len())
        && !first.starts_with('0')
        && others.split(mark).all(|group| group.len() == 3);
    (is_certain && is_grouped).then(|| whole.replace(mark, "") + rest)
}

/// A signed literal, whose decimal mark may be a comma and whose thousands may be grouped.
fn with_unit(text: &str) -> Result<Quantity, Message> {
    let text = with_usual_unit(text.trim());
    let negative = text.strip_prefix(is_minus);
    let unsigned = negative
        .or(text.strip_prefix('+'))
        .unwrap_or(&text)
        .trim_start();
    let ungrouped = ungrouped(unsigned);
    let unsigned = ungrouped.as_deref().unwrap_or(unsigned);
    let digits = |text: &str| text.chars().take_while(char::is_ascii_digit).count();
    if let Some((whole, fraction)) = unsigned.split_once(',')
        && (1..=3).contains(&whole.len())
        && digits(whole) == whole.len()
        && !whole.starts_with('0')
        && digits(fraction) == 3
    {
        return Err(message!("quantity-comma-unclear"));
    }
    let mut plain = String::new();
    for (index, group) in unsigned.split(char::is_whitespace).enumerate() {
        if index > 0 && !(digits(group) == 3 && digits(&plain) == plain.len()) {
            plain.push(' ');
        }
        plain.push_str(group);
    }
    let plain = plain.replacen(',', ".", 1);
    let station = station::scan(&plain);
    if let Some((Err(_), "")) = station {
        return Err(message!("quantity-station-digits-reason"));
    }
    match station.or_else(|| literal::scan(&plain, false)) {
        Some((Ok(literal), "")) if negative.is_none() => Ok(literal.quantity),
        Some((Ok(literal), "")) if literal.ending != literal::Ending::Hemisphere => {
            Ok(literal.quantity.negated())
        }
        _ => Err(message!("quantity-not-a-number")),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn marks_in_a_number_are_read_only_where_they_are_certain() {
        for (text, metres) in [
            ("1,5 км", Some(1500.0)),
            ("−6 378 245 m", Some(-6_378_245.0)),
            ("1.347,5 m", Some(1347.5)),
            ("0", Some(0.0)),
            ("1,347 m", None),
            ("5", None),
            ("5°", None),
            ("5 Mm", None),
        ] {
            let reading = read(text, Some(Dim::LENGTH)).ok();
            assert_eq!(
                reading.map(|reading| reading.quantity.value),
                metres,
                "{text}"
            );
        }
    }
}

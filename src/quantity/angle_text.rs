//! Angles as people write them in field books, spreadsheets and on the command line.

use super::decimal::Digits;
use super::marks::{Rank, is_minus, strip_mark};
use super::sexagesimal::{AngleFault, Part, Parts, check_hemisphere};
use super::value_text::Reading;
use super::{Dim, Format, Quantity, RIGHT_ANGLE, Style, Unit, bearing};
use crate::message::{Message, message};

/// What a number without any mark stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BareAngle {
    Unit(Unit),
    /// DDD.MMSS
    Packed,
    /// DDDMM.MMMM, as a GNSS receiver writes it.
    Nmea,
}

impl BareAngle {
    pub fn named(name: &str) -> Option<Self> {
        let unit = Unit::named(name)
            .filter(|unit| unit.dim() == Dim::ANGLE)
            .map(Self::Unit);
        unit.or((name == "packed").then_some(Self::Packed))
            .or((name == "nmea").then_some(Self::Nmea))
    }
}

#[derive(Debug, PartialEq, Eq)]
pub enum Refusal {
    NeedsUnit,
    /// It completes the sentence "… cannot be read: ".
    Because(Message),
}

impl Refusal {
    pub fn reason(&self) -> Message {
        match self {
            Self::NeedsUnit => message!("quantity-angle-needs-unit"),
            Self::Because(reason) => reason.clone(),
        }
    }
}

impl From<AngleFault> for Refusal {
    fn from(fault: AngleFault) -> Self {
        Self::Because(fault.reason())
    }
}

fn unreadable() -> Refusal {
    Refusal::Because(message!("quantity-not-an-angle"))
}

/// Words for the points of the compass, in lower case without spaces and stops: English, Russian,
/// Ukrainian.
const COMPASS: [(&str, &[&str]); 8] = [
    ("N", &["n", "north", "с", "сш", "пн", "пнш"]),
    ("S", &["s", "south", "ю", "юш", "пд", "пдш"]),
    ("E", &["e", "east", "в", "вд", "сх", "схд"]),
    ("W", &["w", "west", "з", "зд", "зх", "зхд"]),
    ("NE", &["ne", "св", "пнсх"]),
    ("SE", &["se", "юв", "пдсх"]),
    ("SW", &["sw", "юз", "пдзх"]),
    ("NW", &["nw", "сз", "пнзх"]),
];

fn compass(word: &str) -> Option<&'static str> {
    let word: String = word
        .chars()
        .filter(|c| !c.is_whitespace() && !".:".contains(*c))
        .collect();
    // The datasheets of the US National Geodetic Survey put the letter in brackets.
    let inside = word
        .strip_prefix('(')
        .and_then(|rest| rest.strip_suffix(')'))
        .filter(|inside| !inside.is_empty());
    let word = inside.unwrap_or(&word).to_lowercase();
    if word.is_empty() {
        Some("")
    } else {
        COMPASS
            .iter()
            .find(|(_, words)| words.contains(&&*word))
            .map(|(point, _)| *point)
    }
}

/// Reads one angle. A number without marks or letters is taken as `bare`, and refused if that is
/// `None`.
pub fn read(text: &str, bare: Option<BareAngle>) -> Result<Reading, Refusal> {
    let text = text.trim();
    let first_digit = text
        .find(|c: char| c.is_ascii_digit())
        .ok_or_else(unreadable)?;
    let (head, body) =
        text.split_at(first_digit - usize::from(is_leading_point(&text[..first_digit])));
    let signs: Vec<bool> = head
        .chars()
        .filter(|&c| c == '+' || is_minus(c))
        .map(is_minus)
        .collect();
    let before = compass(&head.replace(|c| c == '+' || is_minus(c), "")).ok_or_else(unreadable)?;
    let (size, tail) = read_size(body)?;
    let points = format!(
        "{before}{}",
        compass(tail)
            .filter(|_| signs.len() < 2)
            .ok_or_else(unreadable)?
    );
    let mut reading = match size {
        Size::Known(reading) => reading,
        Size::Bare(digits) => read_bare(digits, bare, !points.is_empty())?,
    };
    if !reading.quantity.value.is_finite() {
        return Err(Refusal::Because(message!("quantity-too-large")));
    }
    reading.quantity = orient(reading.quantity, signs.first().copied(), &points)?;
    Ok(reading)
}

fn is_leading_point(head: &str) -> bool {
    head.strip_suffix('.')
        .is_some_and(|rest| !rest.ends_with(char::is_alphabetic))
}

fn orient(size: Quantity, minus: Option<bool>, points: &str) -> Result<Quantity, Refusal> {
    let azimuth = |from, toward| match (minus, size.value > RIGHT_ANGLE) {
        (Some(_), _) => Err(Refusal::Because(message!(
            "quantity-signed-quadrant-bearing"
        ))),
        (_, true) => Err(Refusal::Because(message!(
            "quantity-quadrant-bearing-too-large"
        ))),
        _ => Ok(Quantity {
            value: bearing::azimuth(from, size.value, toward),
            ..size
        }),
    };
    match points {
        "" => Ok(if minus == Some(true) {
            size.negated()
        } else {
            size
        }),
        "N" | "S" | "E" | "W" => {
            let negative = matches!(points, "S" | "W");
            if minus.is_some_and(|minus| minus != negative) {
                return Err(Refusal::Because(message!("quantity-sign-against-letter")));
            }
            check_hemisphere(size.value, points.chars().next().unwrap_or('N'))?;
            Ok(if negative { size.negated() } else { size })
        }
        "NE" => azimuth('N', 'E'),
        "SE" => azimuth('S', 'E'),
        "SW" => azimuth('S', 'W'),
        "NW" => azimuth('N', 'W'),
        _ => Err(Refusal::Because(message!(
            "quantity-unknown-compass-letters"
        ))),
    }
}

enum Size {
    Known(Reading),
    Bare(Digits),
}

fn in_unit(digits: &Digits, unit: Unit, offset: f64) -> Reading {
    let format = Format::implied(Style::Unit(unit), digits.decimals());
    Reading {
        quantity: Quantity::arcseconds(digits.scaled(unit.ratio(1), offset)).shown_as(format),
        warning: None,
    }
}

fn read_bare(
    digits: Digits,
    bare: Option<BareAngle>,
    has_letter: bool,
) -> Result<Reading, Refusal> {
    // More than three whole digits before a letter are DDDMM, as GNSS receivers write.
    let implied = (has_letter && digits.whole.len() <= 3 || digits.value() == 0.0)
        .then_some(BareAngle::Unit(Unit::Degree));
    let part = |whole: &str, fraction: &str, rank| Part {
        digits: Digits {
            whole: whole.into(),
            fraction: fraction.into(),
            exponent: None,
        },
        rank,
    };
    match bare.or(implied).ok_or(Refusal::NeedsUnit)? {
        BareAngle::Unit(unit) => Ok(in_unit(&digits, unit, 0.0)),
        BareAngle::Packed | BareAngle::Nmea if digits.exponent.is_some() => Err(unreadable()),
        BareAngle::Nmea => {
            let whole = format!("{:0>3}", digits.whole);
            let (degrees, minutes) = whole.split_at(whole.len() - 2);
            sexagesimal(Parts {
                list: vec![
                    part(degrees, "", Rank::Degrees),
                    part(minutes, &digits.fraction, Rank::Minutes),
                ],
                hours: false,
            })
        }
        BareAngle::Packed => {
            let packed = format!("{:0<4}", digits.fraction);
            let list = vec![
                part(&digits.whole, "", Rank::Degrees),
                part(&packed[..2], "", Rank::Minutes),
                part(&packed[2..4], &packed[4..], Rank::Seconds),
            ];
            sexagesimal(Parts { list, hours: false })
        }
    }
}

fn strip_number(text: &str) -> Option<(Digits, &str)> {
    let (digits, rest) = Digits::strip(text)?;
    Some(digits.with_fraction(',', rest).unwrap_or((digits, rest)))
}

fn split_word(text: &str) -> (&str, &str) {
    let text = text.trim_start();
    text.split_at(
        text.find(|c: char| !c.is_ascii_alphabetic())
            .unwrap_or(text.len()),
    )
}

/// The unsigned angle that `body` starts with, and the text after it.
fn read_size(body: &str) -> Result<(Size, &str), Refusal> {
    let (digits, rest) = strip_number(body).ok_or_else(unreadable)?;
    let (word, tail) = split_word(rest);
    match (word, Unit::named(word)) {
        ("g" | "grad", _) => return centesimal(digits, tail),
        (_, Some(unit)) if unit.dim() == Dim::ANGLE => {
            return Ok((Size::Known(in_unit(&digits, unit, 0.0)), tail));
        }
        (_, Some(unit)) => {
            return Err(Refusal::Because(message!(
                "quantity-other-dimension",
                found = unit.dim().describe()
            )));
        }
        _ => {}
    }
    let mut parts = Parts {
        list: Vec::new(),
        hours: word.eq_ignore_ascii_case("h"),
    };
    let (mut rest, mut marked, mut minute_letter) = (body, false, None);
    let is_lettered = parts.hours || word.eq_ignore_ascii_case("d");
    while let Some((mut digits, after)) = strip_number(rest) {
        let Some(next_rank) = parts
            .list
            .last()
            .map_or(Some(Rank::Degrees), |part| part.rank.next())
        else {
            return Err(match strip_mark(after.trim_start()) {
                Some(_) => AngleFault::OutOfOrder.into(),
                None => unreadable(),
            });
        };
        let mark = strip_mark(after.trim_start())
            .or_else(|| strip_letter(after, next_rank, &mut minute_letter))
            .or_else(|| {
                Some((
                    Rank::Seconds,
                    strip_lone(after, 's').filter(|_| is_lettered && next_rank > Rank::Degrees)?,
                ))
            });
        let is_in_capitals =
            minute_letter == Some('M') || word == "D" && minute_letter.is_none() || parts.hours;
        if is_in_capitals && after.trim() == "S" {
            return Err(Refusal::Because(message!("quantity-capital-s-unclear")));
        }
        // Among parts that are only spaced, as in `33 52 10 s`, a letter that stands apart is no
        // mark.
        let letters = if marked || next_rank == Rank::Degrees {
            after.trim_start()
        } else {
            after
        };
        if mark.is_none() && (strip_lone(letters, 's').is_some() || letters == "(s)") {
            return Err(Refusal::Because(message!("quantity-small-s-unclear")));
        }
        if mark.is_none() && marked && matches!(after, "se" | "sw") {
            return Err(Refusal::Because(message!(
                "quantity-small-quadrant-unclear"
            )));
        }
        if mark.is_none() && next_rank < Rank::Seconds && after == "с" {
            return Err(Refusal::Because(message!("quantity-cyrillic-s-unclear")));
        }
        let (rank, mut tail) = mark.unwrap_or((next_rank, after));

        if mark.is_some() {
            marked = true;
            if let Some(joined) = digits
                .with_fraction('.', tail)
                .or_else(|| digits.with_fraction(',', tail))
            {
                (digits, tail) = joined;
            }
        }
        parts.list.push(Part { digits, rank });
        rest = next_part(tail, mark.is_some())?;
    }
    match &parts.list[..] {
        [only] if !marked => Ok((Size::Bare(only.digits.clone()), rest)),
        _ => Ok((Size::Known(sexagesimal(parts)?), rest)),
    }
}

/// The text after a letter that does not start a word such as `south` or `sw`.
fn strip_lone(text: &str, letter: char) -> Option<&str> {
    text.strip_prefix(letter)
        .filter(|rest| !rest.starts_with(|c: char| c.is_ascii_lowercase()))
}

/// A letter that stands for the mark of the next part: `d` or `h`, then `m`, and after that `s`.
fn strip_letter<'a>(
    text: &'a str,
    rank: Rank,
    minute_letter: &mut Option<char>,
) -> Option<(Rank, &'a str)> {
    let text = text.trim_start();
    let rest = match rank {
        Rank::Degrees => text.strip_prefix(['d', 'D', 'h', 'H']),
        Rank::Minutes => text
            .strip_prefix(['m', 'M'])
            .inspect(|_| *minute_letter = text.chars().next()),
        Rank::Seconds => text
            .strip_prefix([
                's',
                minute_letter
                    .filter(|letter| *letter == 'M')
                    .map_or('s', |_| 'S'),
            ])
            .filter(|_| minute_letter.is_some()),
    };
    Some((rank, rest?))
}

/// Skips what separates two parts.
fn next_part(tail: &str, after_mark: bool) -> Result<&str, Refusal> {
    let spaced = tail.trim_start();
    let separated = spaced.strip_prefix(|c| c == ':' || c == '+' || is_minus(c));
    let Some(next) = separated
        .map(str::trim_start)
        .filter(|next| next.starts_with(|c: char| c.is_ascii_digit()))
    else {
        return if spaced.starts_with('.') {
            Err(unreadable())
        } else {
            Ok(spaced)
        };
    };
    // "50-40" and "50 - 40" are separated parts, but "50 -40" has a sign.
    let leans_right = spaced.len() < tail.len() && separated == Some(next);
    if !spaced.starts_with(':') && (after_mark || leans_right || spaced.starts_with('+')) {
        return Err(Refusal::Because(message!("quantity-sign-inside-angle")));
    }
    Ok(next)
}

fn sexagesimal(mut parts: Parts) -> Result<Reading, Refusal> {
    let angle = parts.quantity();
    let mut warning = None;
    if let [_, .., seconds] = &mut parts.list[..]
        && seconds.rank == Rank::Seconds
        && seconds.digits.value() == 60.0
    {
        seconds.digits = Digits::default();
        let read_as = super::write::text(angle);
        warning = Some(message!("quantity-sixty-seconds", angle = read_as));
    }
    parts.check()?;
    Ok(Reading {
        quantity: angle,
        warning,
    })
}

/// `102.5804g` or `102g58c04cc`, from after the `g`.
fn centesimal(mut digits: Digits, mut rest: &str) -> Result<(Size, &str), Refusal> {
    for (mark, places) in [("c", 0), ("cc", 2)] {
        let Some((part, after)) = strip_number(rest.trim_start()) else {
            break;
        };
        let (word, tail) = split_word(after);
        if word != mark {
            continue;
        }
        if digits.fraction.len() > places || part.whole.len() > 2 || part.exponent.is_some() {
            return Err(Refusal::Because(message!("quantity-centesimal-parts")));
        }
        digits.fraction = format!(
            "{:0<places$}{:0>2}{}",
            digits.fraction, part.whole, part.fraction
        );
        rest = tail;
    }
    Ok((Size::Known(in_unit(&digits, Unit::Gon, 0.0)), rest))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::quantity::DEGREE;

    fn degrees(text: &str, bare: Option<BareAngle>) -> Result<f64, Refusal> {
        read(text, bare).map(|reading| reading.quantity.value / DEGREE)
    }

    #[test]
    fn every_spelling_of_an_angle_has_its_value() {
        for (text, expected) in [
            ("50 30 00", 50.5),
            ("50-30-00", 50.5),
            ("-0:30", -0.5),
            ("50°30,0′ ю.ш.", -50.5),
            ("S 45°30′ W", 225.5),
            ("N 10° W", 350.0),
            ("2h30m", 37.5),
            ("50g00c00cc", 45.0),
        ] {
            assert_eq!(degrees(text, None), Ok(expected), "{text}");
        }
    }

    #[test]
    fn a_bare_number_means_what_it_is_said_to() {
        assert_eq!(degrees("50.3", None), Err(Refusal::NeedsUnit));
        assert_eq!(degrees("50.3", Some(BareAngle::Packed)), Ok(50.5));
        assert_eq!(degrees("5030.0", Some(BareAngle::Nmea)), Ok(50.5));
        assert_eq!(degrees("50", Some(BareAngle::Unit(Unit::Gon))), Ok(45.0));
    }

    #[test]
    fn what_has_two_readings_or_none_is_refused() {
        for text in [
            "48°30′15s",
            "50 -30",
            "+50° S",
            "50 61",
            "1 2 3 4",
            "N 91° E",
            "5 m",
        ] {
            assert!(
                matches!(degrees(text, None), Err(Refusal::Because(_))),
                "{text}"
            );
        }
    }
}

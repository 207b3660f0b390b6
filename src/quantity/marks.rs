//! The characters that keyboards, word processors and PDF files use for the same mark.

const SUPERSCRIPT_DIGITS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];

pub fn is_degree(c: char) -> bool {
    matches!(c, '°' | 'º' | '˚' | '⁰')
}

pub fn is_prime(c: char) -> bool {
    matches!(c, '′' | '\'' | '’' | '‘' | 'ʹ' | 'ʼ' | '´')
}

pub fn is_double_prime(c: char) -> bool {
    matches!(c, '″' | '"' | '”' | '“' | 'ʺ')
}

pub fn is_minus(c: char) -> bool {
    matches!(c, '-' | '−' | '–' | '‐' | '‑' | '‒')
}

/// White space within a line.
pub fn is_space(c: char) -> bool {
    c != '\n' && c.is_whitespace()
}

/// Which part of a sexagesimal angle a number is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Rank {
    /// Or hours.
    Degrees,
    Minutes,
    Seconds,
}

impl Rank {
    pub const ALL: [Self; 3] = [Self::Degrees, Self::Minutes, Self::Seconds];

    pub fn next(self) -> Option<Self> {
        match self {
            Self::Degrees => Some(Self::Minutes),
            Self::Minutes => Some(Self::Seconds),
            Self::Seconds => None,
        }
    }
}

/// The rank of the mark that `text` starts with, and the text after it.
pub fn strip_mark(text: &str) -> Option<(Rank, &str)> {
    if let Some(rest) = text.strip_prefix(is_prime) {
        return Some(
            rest.strip_prefix(is_prime)
                .map_or((Rank::Minutes, rest), |rest| (Rank::Seconds, rest)),
        );
    }
    let degree = text
        .trim_start_matches(is_space)
        .strip_prefix(is_degree)
        .map(|rest| (Rank::Degrees, rest));
    degree.or_else(|| {
        text.strip_prefix(is_double_prime)
            .map(|rest| (Rank::Seconds, rest))
    })
}

pub fn superscript(power: i32) -> String {
    let raise = |c: char| {
        c.to_digit(10)
            .map_or('⁻', |digit| SUPERSCRIPT_DIGITS[digit as usize])
    };
    power.to_string().chars().map(raise).collect()
}

/// The raised whole number that `text` starts with, in ordinary characters, and the text after it.
pub fn strip_superscript(text: &str) -> Option<(String, &str)> {
    let (sign, unsigned) = text
        .strip_prefix('⁻')
        .map_or(("", text), |rest| ("-", rest));
    let lower = |c: char| {
        SUPERSCRIPT_DIGITS
            .iter()
            .zip('0'..='9')
            .find(|(raised, _)| **raised == c)
    };
    let digits: String = unsigned
        .chars()
        .map_while(lower)
        .map(|(_, digit)| digit)
        .collect();
    (!digits.is_empty()).then(|| {
        (
            format!("{sign}{digits}"),
            unsigned.trim_start_matches(SUPERSCRIPT_DIGITS),
        )
    })
}

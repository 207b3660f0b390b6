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

/// The mark that `text` starts with, as its rank (0 degrees, 1 minutes, 2 seconds) and the text after it.
pub fn strip_mark(text: &str) -> Option<(usize, &str)> {
    if let Some(rest) = text.strip_prefix(is_prime) {
        return Some(
            rest.strip_prefix(is_prime)
                .map_or((1, rest), |rest| (2, rest)),
        );
    }
    let degree = text
        .trim_start_matches(is_space)
        .strip_prefix(is_degree)
        .map(|rest| (0, rest));
    degree.or_else(|| text.strip_prefix(is_double_prime).map(|rest| (2, rest)))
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

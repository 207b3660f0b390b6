//! Decimal digits: reading them with one rounding, and rounding to them as a person would.

use super::marks::is_minus;

/// An unsigned number as it was written.
#[derive(Clone, Debug, Default)]
pub(super) struct Digits {
    pub whole: String,
    pub fraction: String,
    pub exponent: Option<i32>,
}

impl Digits {
    /// Reads `12`, `6_378_245`, `.5` or `1.5e-7` from the start of `text`, and gives the text after
    /// it.
    pub fn strip(text: &str) -> Option<(Self, &str)> {
        let (whole, mut rest) = strip_digits(text).unwrap_or((String::new(), text));
        let mut digits = Self {
            whole,
            ..Self::default()
        };
        if let Some((fraction, after)) = rest.strip_prefix('.').and_then(strip_digits) {
            (digits.fraction, rest) = (fraction, after);
        } else if digits.whole.is_empty() {
            return None;
        }
        if let Some(signed) = rest.strip_prefix(['e', 'E']) {
            let negative = signed.strip_prefix(is_minus);
            if let Some((power, after)) =
                strip_digits(negative.or(signed.strip_prefix('+')).unwrap_or(signed))
            {
                let power = power.parse::<i32>().map_or(9999, |power| power.min(9999));
                (digits.exponent, rest) =
                    (Some(if negative.is_some() { -power } else { power }), after);
            }
        }
        Some((digits, rest))
    }

    /// Takes `mark` and digits at the start of `text` as the fraction, if the number has none yet.
    pub fn with_fraction<'a>(&self, mark: char, text: &'a str) -> Option<(Self, &'a str)> {
        let (fraction, rest) = text
            .strip_prefix(mark)
            .filter(|_| self.is_whole())
            .and_then(strip_digits)?;
        Some((
            Self {
                fraction,
                ..self.clone()
            },
            rest,
        ))
    }

    pub fn is_whole(&self) -> bool {
        self.fraction.is_empty() && self.exponent.is_none()
    }

    /// The decimals that show the number as it was written.
    pub fn decimals(&self) -> Option<usize> {
        self.exponent.is_none().then_some(self.fraction.len())
    }

    pub fn value(&self) -> f64 {
        self.to_string().parse().unwrap_or(f64::INFINITY)
    }

    /// One unit of the last digit.
    pub fn last_digit(&self) -> f64 {
        format!("1e{}", self.shift()).parse().unwrap_or(0.0)
    }

    /// `offset + self × above / below`, rounded once where the digits allow, so that `50.675° ==
    /// 50°40.5′`.
    pub fn scaled(&self, (above, below): (f64, f64), offset: f64) -> f64 {
        const EXACT: f64 = (1u64 << 53) as f64;
        let mantissa: f64 = format!("{}{}", self.whole, self.fraction)
            .parse()
            .unwrap_or(f64::INFINITY);
        let ten = 10f64.powi(self.shift().abs());
        let (mantissa, divisor) = if self.shift() < 0 {
            (mantissa, below * ten)
        } else {
            (mantissa * ten, below)
        };
        let dividend = mantissa * above + offset * divisor;
        if dividend < EXACT && divisor < EXACT {
            dividend / divisor
        } else {
            offset + self.value() * above / below
        }
    }

    fn shift(&self) -> i32 {
        self.exponent.unwrap_or(0) - self.fraction.len().min(9999) as i32
    }
}

impl std::fmt::Display for Digits {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        out.write_str(if self.whole.is_empty() {
            "0"
        } else {
            &self.whole
        })?;
        if !self.fraction.is_empty() {
            write!(out, ".{}", self.fraction)?;
        }
        self.exponent
            .map_or(Ok(()), |exponent| write!(out, "e{exponent}"))
    }
}

/// A run of digits, which single underscores may group.
fn strip_digits(text: &str) -> Option<(String, &str)> {
    let bytes = text.as_bytes();
    let is_digit = |at: usize| bytes.get(at).is_some_and(u8::is_ascii_digit);
    let end = (0..).find(|&at| {
        !(is_digit(at) || at > 0 && bytes.get(at) == Some(&b'_') && is_digit(at + 1))
    })?;
    (end > 0).then(|| (text[..end].replace('_', ""), &text[end..]))
}

/// `|value|` with `decimals` decimals. A half rounds away from zero.
///
/// The half is judged on the first 15 digits, which are all that a decimal number keeps in binary:
/// 1.005 is stored a little low, and must still round to 1.01.
pub(super) fn fixed(value: f64, decimals: usize) -> String {
    let value = value.abs();
    let scaled = value * 10f64.powi(decimals as i32);
    let is_half = scaled < 1e13 && (scaled.fract() - 0.5).abs() <= scaled * 4.0 * f64::EPSILON;
    let nudged = if is_half {
        value * (1.0 + 16.0 * f64::EPSILON)
    } else {
        value
    };
    if scaled >= 1e15 {
        // Beyond 15 digits, the shortest spelling of the number is truer than its binary expansion.
        let shortest = value.to_string();
        let written = shortest
            .split_once('.')
            .map_or(0, |(_, fraction)| fraction.len());
        if written <= decimals {
            let point = if written == 0 && decimals > 0 {
                "."
            } else {
                ""
            };
            return format!("{shortest}{point}{}", "0".repeat(decimals - written));
        }
    }
    format!("{nudged:.decimals$}")
}

/// Rounds as the sheet prints.
pub fn round_to(value: f64, decimals: usize) -> f64 {
    fixed(value, decimals)
        .parse()
        .map_or(value, |rounded: f64| rounded.copysign(value) + 0.0)
}

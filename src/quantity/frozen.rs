//! Quantities as release 0.1.0 spelled them. The codes of stored exercises are hashes of this text,
//! so it must never change, not even to mend a fault. Nothing shows it: what people read comes from
//! [`super::write`].

use super::decimal::{fixed, round_to};
use super::marks::superscript;
use super::trig::{wrap180, wrap360};
use super::{DEGREE, Dim, Format, HALF_TURN, Quantity, RIGHT_ANGLE, Style, TURN, Unit};

const PLAIN_DIGITS: usize = 10;
const LEAST_DIGITS: usize = 3;
const POSITIONAL: std::ops::Range<f64> = 1e-7..1e16;

pub fn text(quantity: Quantity) -> String {
    let style = style_of(quantity);
    let scale = Scale::of(quantity, style);
    let exact_zero = quantity.value == 0.0;
    match quantity.format.decimals() {
        Some(decimals) if scale.amount.abs() < POSITIONAL.end => write(quantity, style, decimals),
        _ if exact_zero
            || POSITIONAL.contains(&scale.amount.abs())
            || style == Style::Scientific =>
        {
            write(quantity, style, scale.natural_decimals())
        }
        _ => with_exponent(quantity, style),
    }
}

fn with_digits(quantity: Quantity, style: Style, digits: usize) -> Quantity {
    let style = style_of(quantity.shown_as(Format::implied(style, None)));
    let amount = Scale::of(quantity, style).amount;
    if quantity.dim == Dim::NONE
        && amount != 0.0
        && !POSITIONAL.contains(&amount.abs())
        && style == Style::Fixed
    {
        return quantity.shown_as(Format::implied(Style::Scientific, Some(digits - 1)));
    }
    let decimals = POSITIONAL
        .contains(&amount.abs())
        .then(|| decimals_for(amount, digits));
    quantity.shown_as(Format::implied(style, decimals))
}

fn style_of(quantity: Quantity) -> Style {
    match (quantity.format.style, quantity.dim) {
        (Style::Auto | Style::Fixed, Dim::ANGLE)
            if quantity.value != 0.0 && quantity.value.abs() < 59.5 =>
        {
            Style::Unit(Unit::Arcsecond)
        }
        (Style::Auto | Style::Fixed, Dim::ANGLE) => Style::Dms,
        (Style::Auto | Style::Fixed, Dim::LENGTH | Dim::AREA) => Style::Unit(Unit::Metre),
        (Style::Auto, _) => Style::Fixed,
        (style, _) => style.without_station(),
    }
}

struct Scale {
    amount: f64,
    usual_decimals: usize,
}

impl Scale {
    fn of(quantity: Quantity, style: Style) -> Self {
        let value = quantity.value;
        let (amount, usual_decimals) = match style {
            Style::Unit(unit) => {
                let (above, below) = unit.ratio(quantity.dim.power_of(unit.dim()).unwrap_or(1));
                (value * below / above, unit.decimals())
            }
            Style::Dm => (value / 60.0, 6),
            Style::Hms => (value / 15.0, 5),
            Style::Ratio if value != 0.0 && value.abs() <= 1.0 => (1.0 / value, 0),
            Style::Ratio => (value, 0),
            Style::Scientific => (
                format!("{value:e}")
                    .split('e')
                    .next()
                    .and_then(|m| m.parse().ok())
                    .unwrap_or(0.0),
                9,
            ),
            Style::Auto | Style::Fixed => (
                value,
                decimals_for(value, PLAIN_DIGITS).max(decimals_for(value, 14).min(4)),
            ),
            _ => (value, 4),
        };
        Self {
            amount,
            usual_decimals,
        }
    }

    fn full_decimals(&self) -> usize {
        let meaningful = decimals_for(self.amount, 16);
        self.usual_decimals
            .max(decimals_for(self.amount, LEAST_DIGITS))
            .min(meaningful)
    }

    fn natural_decimals(&self) -> usize {
        let full = self.full_decimals();
        let noise = (self.amount.abs() * 1e-13).min(0.01 / 10f64.powi(full as i32));
        (0..full)
            .find(|&decimals| (round_to(self.amount, decimals) - self.amount).abs() <= noise)
            .unwrap_or(full)
    }
}

fn decimals_for(amount: f64, digits: usize) -> usize {
    if amount == 0.0 {
        0
    } else {
        (digits as f64 - 1.0 - amount.abs().log10().floor()).max(0.0) as usize
    }
}

fn write(quantity: Quantity, style: Style, decimals: usize) -> String {
    let value = quantity.value;
    let amount = Scale::of(quantity, style).amount;
    let signed = |text: String| {
        if value < 0.0 && has_nonzero_digit(&text) {
            format!("-{text}")
        } else {
            text
        }
    };
    let lettered = |angle: f64, positive: char, negative: char| {
        let text = sexagesimal(angle, decimals, &["°", "′", "″"]);
        format!(
            "{text}{}",
            if angle < 0.0 && has_nonzero_digit(&text) {
                negative
            } else {
                positive
            }
        )
    };
    match style {
        Style::Dms => signed(sexagesimal(amount, decimals, &["°", "′", "″"])),
        Style::Dm => signed(sexagesimal(amount, decimals, &["°", "′"])),
        Style::Hms => signed(sexagesimal(amount, decimals, &["h", "m", "s"])),
        Style::Packed => signed(
            sexagesimal(amount, decimals, &[":", "", ""])
                .replace('.', "")
                .replace(':', "."),
        ),
        Style::Latitude => lettered(value, 'N', 'S'),
        Style::Longitude => lettered(wrap180(value), 'E', 'W'),
        Style::Bearing => quadrant_bearing(value, decimals),
        Style::Ratio if value == 0.0 => "0".into(),
        Style::Ratio if value.abs() <= 1.0 => signed(format!("1:{}", fixed(amount, decimals))),
        Style::Ratio => signed(format!("{}:1", fixed(amount, decimals))),
        Style::Scientific => format!("{:.decimals$e}{}", value + 0.0, suffix(quantity.dim, style)),
        _ => signed(fixed(amount, decimals)) + &suffix(quantity.dim, style),
    }
}

fn has_nonzero_digit(text: &str) -> bool {
    text.contains(|c| matches!(c, '1'..='9'))
}

fn with_exponent(quantity: Quantity, style: Style) -> String {
    let amount = Scale::of(quantity, style).amount;
    let (amount, style) = match style {
        Style::Unit(_) if amount.is_finite() && amount != 0.0 => (amount, style),
        _ => (quantity.value, Style::Fixed),
    };
    let is_negligible =
        amount.abs() < 1.0 && matches!(quantity.dim, Dim::ANGLE | Dim::LENGTH | Dim::AREA);
    let decimals = if is_negligible {
        LEAST_DIGITS
    } else {
        PLAIN_DIGITS
    } - 1;
    let written = format!("{amount:.decimals$e}");
    let (mantissa, exponent) = written.split_once('e').unwrap_or((&written, "0"));
    format!(
        "{}e{exponent}{}",
        mantissa.trim_end_matches('0').trim_end_matches('.'),
        suffix(quantity.dim, style)
    )
}

fn suffix(dim: Dim, style: Style) -> String {
    match (style, dim) {
        (Style::Unit(unit), _) => match (dim.power_of(unit.dim()).unwrap_or(1), unit.mark()) {
            (1, Some(mark)) => mark.into(),
            (1, None) => format!(" {}", unit.name()),
            (power, _) => format!(" {}{}", unit.name(), superscript(power.into())),
        },
        (_, Dim::NONE) => String::new(),
        (_, Dim::ANGLE) => "″".into(),
        _ => format!(" {}", dim.spell("arcsec", "m", "·", superscript)),
    }
}

fn sexagesimal(smallest_parts: f64, decimals: usize, marks: &[&str]) -> String {
    let rounded = fixed(smallest_parts, decimals);
    let (whole, mut fraction) = rounded.split_at(rounded.find('.').unwrap_or(rounded.len()));
    let mut count: u64 = whole.parse().unwrap_or(0);
    let mut text = String::new();
    for mark in marks[1..].iter().rev() {
        text = format!("{:02}{fraction}{mark}{text}", count % 60);
        (count, fraction) = (count / 60, "");
    }
    format!("{count}{}{text}", marks[0])
}

fn quadrant_bearing(azimuth: f64, decimals: usize) -> String {
    let (from, angle, toward) = match wrap360(round_to(wrap360(azimuth), decimals)) {
        azimuth if azimuth <= RIGHT_ANGLE => ('N', azimuth, 'E'),
        azimuth if azimuth <= HALF_TURN => ('S', HALF_TURN - azimuth, 'E'),
        azimuth if azimuth < 270.0 * DEGREE => ('S', azimuth - HALF_TURN, 'W'),
        azimuth => ('N', TURN - azimuth, 'W'),
    };
    format!(
        "{from} {} {toward}",
        sexagesimal(angle, decimals, &["°", "′", "″"])
    )
}

fn error_style(value: Quantity, error: f64) -> Style {
    match (value.format.style, value.dim) {
        (Style::Unit(Unit::Gon), Dim::ANGLE) => Style::Unit(Unit::Milligon),
        (Style::Dm, _) => Style::Unit(Unit::Arcminute),
        (Style::Unit(unit), _) if !matches!(unit, Unit::Metre | Unit::Kilometre | Unit::Degree) => {
            Style::Unit(unit)
        }
        (_, Dim::LENGTH) if error < 0.0995 => Style::Unit(Unit::Millimetre),
        (_, Dim::ANGLE) if error < 59.5 => Style::Unit(Unit::Arcsecond),
        (_, Dim::ANGLE) if error < 3570.0 => Style::Unit(Unit::Arcminute),
        (_, Dim::ANGLE) => Style::Unit(Unit::Degree),
        _ => Style::Auto,
    }
}

fn error_of(value: Quantity, error: f64) -> Quantity {
    let style = style_of(
        Quantity::new(error, value.dim).shown_as(Format::implied(error_style(value, error), None)),
    );
    let error = Quantity::new(error, value.dim);
    let amount = Scale::of(error, style).amount;
    let is_round = (round_to(amount, decimals_for(amount, 1)) - amount).abs() <= amount * 1e-9;
    if error.value == 0.0 {
        error.shown_as(Format::implied(style, None))
    } else {
        with_digits(error, style, if is_round { 1 } else { 2 })
    }
}

fn to_error(value: Quantity, error: f64) -> Quantity {
    let shown = error_of(value, error);
    let (style, is_settled) = (
        style_of(value),
        value.format.is_chosen() && value.format.decimals().is_some(),
    );
    let Some(decimals) = shown
        .format
        .decimals()
        .filter(|_| !is_settled && !matches!(style, Style::Ratio | Style::Scientific))
    else {
        return value;
    };
    let per_unit = |quantity: Quantity, style| {
        Scale::of(
            Quantity {
                value: 1.0,
                ..quantity
            },
            style,
        )
        .amount
    };
    let ratio = per_unit(shown, style_of(shown)) / per_unit(value, style);
    let needed = (decimals as f64 + ratio.log10() - 1e-9).ceil().max(0.0) as usize;
    let decimals = needed.max(value.format.decimals().unwrap_or(0)).min(
        decimals_for(Scale::of(value, style).amount, 15)
            .max(usize::from(value.value == 0.0) * needed),
    );
    value.shown_as(if value.format.is_chosen() {
        Format::chosen(style, Some(decimals))
    } else {
        Format::implied(style, Some(decimals))
    })
}

pub fn decimals(quantity: Quantity) -> usize {
    quantity
        .format
        .decimals()
        .unwrap_or_else(|| Scale::of(quantity, style_of(quantity)).natural_decimals())
}

pub fn with_error(value: Quantity, error: f64) -> String {
    format!(
        "{} ± {}",
        text(to_error(value, error)),
        text(error_of(value, error))
    )
}

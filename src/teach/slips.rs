//! Names a slip only by making it again and getting the student's figure.

use super::Lesson;
use super::marking::{Question, follow};
use super::scalar::Scalar;
use crate::geodesy::NAMED_ELLIPSOIDS;
use crate::quantity::{DEGREE, HALF_TURN, Notation, RHO, write};
use crate::resolve::dependencies::Dependencies;
use crate::syntax::{self, Token};

const MINUTES_AS_DECIMALS: &str =
    "Minutes and seconds are taken for decimals of a degree, or the other way round.";
const RADIANS: &str = "Radians and degrees are mixed up, as on a calculator in the wrong mode.";

/// What a slip makes of an angle that goes into a function, as a function to add to the sheet.
const ARGUMENT_SLIPS: [(&str, &str); 2] = [
    ("x / 1° * ρ", RADIANS),
    (
        "sign(x) * (floor(abs(x), 1°) + floor(mod(abs(x), 1°), 1′) * 0.6 + mod(abs(x), 1′) * 0.36)",
        MINUTES_AS_DECIMALS,
    ),
];

const SWAPS: [(&str, &str); 6] = [
    ("sin", "cos"),
    ("cos", "sin"),
    ("tg", "ctg"),
    ("tan", "cot"),
    ("ctg", "tg"),
    ("cot", "tan"),
];

/// A wrong answer, and what it should have been from the student's own earlier figures.
pub struct Suspect {
    pub answer: Scalar,
    pub own: Scalar,
    pub allowed: f64,
}

/// 50°40′30″ as 50.4030°.
fn packed(seconds: f64) -> f64 {
    let size = seconds.abs();
    ((size / DEGREE).floor() * DEGREE + (size % DEGREE / 60.0).floor() * 36.0 + size % 60.0 * 0.36)
        .copysign(seconds)
}

/// 50.675° as 50°67′50″.
fn unpacked(seconds: f64) -> f64 {
    let hundredths = seconds.abs() % DEGREE / 36.0;
    ((seconds.abs() / DEGREE).floor() * DEGREE
        + hundredths.floor() * 60.0
        + hundredths.fract() * 100.0)
        .copysign(seconds)
}

impl Suspect {
    /// `scale` is how much the slip magnifies honest rounding.
    fn matches(&self, made: Scalar, scale: f64) -> bool {
        // Where the allowance is as large as the figures, anything would match.
        let is_telling = made.above(self.own).abs() > 3.0 * self.allowed
            && (matches!(made, Scalar::Log(_)) || made.amount().abs() > 3.0 * self.allowed * scale);
        is_telling && self.answer.above(made).abs() <= self.allowed * scale.max(1.0)
    }

    fn is_exactly(&self, amount: f64) -> bool {
        self.answer.above(self.own.with_amount(amount)).abs() <= self.own.last_digit() / 2.0
    }

    /// A slip that is likely only when no other gives the figure.
    pub fn plain(&self) -> Option<String> {
        let (amount, digit) = (self.own.amount(), self.own.last_digit());
        let is_off_by = |unit: f64| {
            self.own.is_angle()
                && unit >= 10.0 * digit
                && (self.is_exactly(amount + unit) || self.is_exactly(amount - unit))
        };
        if let Some((_, unit)) = [(60.0, "1′"), (DEGREE, "1°")]
            .iter()
            .find(|(unit, _)| is_off_by(*unit))
        {
            return Some(format!(
                "It is off by exactly {unit}, as when a carry is forgotten."
            ));
        }
        let is_rounded_to = |step: f64| {
            amount.abs() > 10.0 * step && self.is_exactly((amount / step).round() * step)
        };
        let is_coarse = [1e1, 1e2, 1e3, 1e4]
            .iter()
            .any(|by| is_rounded_to(by * digit))
            || self.own.is_angle() && is_rounded_to(60.0);
        let precision = self.own.precision(Notation::Modern).filter(|_| is_coarse)?;
        Some(format!("It is rounded too far: work it to {precision}."))
    }

    /// Slips in the figure itself. Those of one family exclude one another.
    pub fn in_figure(&self) -> Vec<String> {
        let (own, amount) = (self.own, self.own.amount());
        let gives = |amount: f64, scale: f64| self.matches(own.with_amount(amount), scale);
        let mut found: Vec<(bool, &str)> = Vec::new();
        if let Scalar::Log(mut logarithm) = own {
            found.push((
                (1..10).any(|shift| gives(amount + f64::from(shift), 1.0)),
                "The characteristic of the logarithm is wrong.",
            ));
            found.push((
                gives(-amount, 1.0),
                "The logarithm and the cologarithm are mixed up.",
            ));
            logarithm.negative = !logarithm.negative;
            found.push((
                self.matches(Scalar::Log(logarithm), 1.0),
                "The sign is wrong: n marks the logarithm of a negative number.",
            ));
        } else if gives(-amount, 1.0) || self.is_exactly(-amount) {
            found.push((
                true,
                if own.is_angle() && self.answer.amount() > 0.0 && amount > 0.0 {
                    "The angle is in the wrong quadrant."
                } else {
                    "The sign is wrong."
                },
            ));
        } else if own.is_angle() {
            let carries: &[f64] = if own.last_digit() < 1.5 {
                &[40.0, 2400.0, 2440.0, 2360.0]
            } else {
                &[2400.0]
            };
            found.push((
                gives(amount + HALF_TURN, 1.0),
                "The angle is off by 180°, in the opposite quadrant.",
            ));
            found.push((
                gives(HALF_TURN - amount, 1.0),
                "The angle is in the wrong quadrant.",
            ));
            found.push((
                gives(packed(amount), 1.0) || gives(unpacked(amount), 2.0),
                MINUTES_AS_DECIMALS,
            ));
            found.push((
                carries
                    .iter()
                    .any(|off| gives(amount + off, 1.0) || gives(amount - off, 1.0)),
                "A carry is made at 100 instead of 60.",
            ));
            found.push((gives(amount * DEGREE / RHO, 1.0), RADIANS));
        }
        if matches!(own, Scalar::Number(number) if !own.is_angle() || matches!(write::style_of(number), crate::quantity::Style::Unit(_)))
        {
            found.push((
                [10.0, 100.0, 1000.0]
                    .iter()
                    .any(|by| gives(amount * by, *by) || gives(amount / by, 1.0 / by)),
                "The decimal point is in the wrong place.",
            ));
        }
        found.push((self.has_swapped_digits(), "Two digits are swapped."));
        found
            .into_iter()
            .filter(|(applies, _)| *applies)
            .map(|(_, slip)| slip.into())
            .collect()
    }

    fn has_swapped_digits(&self) -> bool {
        let text: Vec<char> = self.answer.text(Notation::Modern).chars().collect();
        let digits: Vec<usize> = (0..text.len())
            .filter(|at| text[*at].is_ascii_digit())
            .collect();
        let reader = crate::data::table::Reader::for_typing();
        digits.windows(2).any(|pair| {
            let mut swapped = text.clone();
            swapped.swap(pair[0], pair[1]);
            let restored = self
                .own
                .read(&swapped.iter().collect::<String>(), None, &reader);
            // Swapping the last digits proves nothing: a slip of the pen there looks the same.
            restored.is_ok_and(|restored| restored.above(self.own).abs() <= self.allowed)
                && self.answer.above(self.own).abs() > 30.0 * self.allowed
        })
    }

    /// Slips in working the formula, each made by changing the sheet's source.
    fn in_formula(
        &self,
        lesson: &Lesson,
        questions: &[Question],
        answers: &[Option<Scalar>],
        at: usize,
    ) -> Vec<String> {
        let mut found = Vec::new();
        for (source, slip) in mutations(
            &lesson.source,
            questions[at].name.split(['.', '[']).next().unwrap_or(""),
        ) {
            let made = lesson
                .with_source(source)
                .prepare()
                .ok()
                .and_then(|mut prepared| follow(&mut prepared, questions, answers)[at]);
            found.extend(
                made.filter(|made| self.matches(*made, 1.0) && !found.contains(&slip))
                    .map(|_| slip),
            );
        }
        found
    }

    pub fn name(
        &self,
        lesson: &Lesson,
        questions: &[Question],
        answers: &[Option<Scalar>],
        at: usize,
    ) -> Option<String> {
        // A wrong sign of the whole is plainer than any change of the formula that has the same effect.
        let simple = self.in_figure();
        let slips = if simple
            .iter()
            .any(|slip| slip.contains("sign") || slip.contains("quadrant"))
        {
            simple
        } else {
            [self.in_formula(lesson, questions, answers, at), simple].concat()
        };
        if slips.is_empty() {
            self.plain()
        } else {
            sentence(slips)
        }
    }
}

/// Two slips that both give the figure are both named. More would be a guess.
pub fn sentence(mut slips: Vec<String>) -> Option<String> {
    slips.dedup();
    let ellipsoids = slips
        .iter()
        .filter(|slip| slip.contains("ellipsoid"))
        .count();
    if ellipsoids > 1 {
        slips.retain(|slip| !slip.contains("ellipsoid"));
        slips.insert(0, "Another ellipsoid is used than the sheet's.".into());
    }
    (1..=2)
        .contains(&slips.len())
        .then(|| slips.join(" Or else: "))
}

fn mutations(source: &str, row: &str) -> Vec<(String, String)> {
    let ((tokens, _), mut made) = (syntax::tokens(source), Vec::new());
    let formula = Dependencies::of_source(source)
        .assignments
        .get(row)
        .and_then(|all| all.last())
        .map(|last| last.formula.range())
        .unwrap_or_default();
    let replaced = |range: std::ops::Range<usize>, with: &str| {
        [&source[..range.start], with, &source[range.end..]].concat()
    };
    let mut calls = Vec::new();
    for window in tokens
        .windows(3)
        .filter(|window| formula.contains(&(window[1].1.start as usize)))
    {
        let span = window[1].1.range();
        match (&window[0].0, &window[1].0, &window[2].0) {
            (_, Token::Name(name), Token::ParenOpen)
                if let Some((own, other)) = SWAPS.iter().find(|(own, _)| *own == &**name) =>
            {
                let words = |name| {
                    if name == "sin" {
                        "sine"
                    } else if name == "cos" {
                        "cosine"
                    } else if name == "tg" || name == "tan" {
                        "tangent"
                    } else {
                        "cotangent"
                    }
                };
                made.push((
                    replaced(span.clone(), other),
                    format!("The {} is used for the {}.", words(*other), words(*own)),
                ));
                calls.push((span, *own));
            }
            (
                Token::Name(_) | Token::Number(_) | Token::ParenClose,
                sign @ (Token::Plus | Token::Minus),
                _,
            ) => {
                made.push((
                    replaced(span, if *sign == Token::Plus { "-" } else { "+" }),
                    "A term is taken with the wrong sign.".into(),
                ));
            }
            _ => {}
        }
    }
    for (slipped, slip) in ARGUMENT_SLIPS.iter().filter(|_| !calls.is_empty()) {
        let mut changed = source.to_owned();
        calls.iter().rev().for_each(|(span, own)| {
            changed.replace_range(span.clone(), &format!("(fn(x) = {own}({slipped}))"))
        });
        made.push((changed, slip.to_string()));
    }
    let stated = tokens
        .windows(2)
        .find(|pair| {
            pair[0].0 == Token::Keyword("ellipsoid") && matches!(pair[1].0, Token::Name(_))
        })
        .map(|pair| pair[1].1.range());
    for (name, printed, _) in NAMED_ELLIPSOIDS {
        let changed = stated.clone().map_or_else(
            || format!("ellipsoid {name}\n{source}"),
            |span| replaced(span, name),
        );
        made.push((changed, format!("The wrong ellipsoid is used: {printed}.")));
    }
    made
}

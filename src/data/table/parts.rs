//! An angle that is written in several fields, such as `B deg`, `B min` and `B sec`.

use std::borrow::Cow;

use super::header::{Field, bare_unit};
use super::{Column, Meaning};
use crate::message::{Message, message};
use crate::quantity::Unit;

/// What the fields of one angle hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Parts {
    DegreesMinutes,
    DegreesMinutesSeconds,
    /// The first has no unit in its heading, and is taken for degrees.
    BareMinutesSeconds,
    HoursMinutes,
    HoursMinutesSeconds,
    MinutesSeconds,
}

impl Parts {
    /// The mark of each field.
    pub fn marks(self) -> &'static [char] {
        match self {
            Self::DegreesMinutes => &['°', '′'],
            Self::DegreesMinutesSeconds | Self::BareMinutesSeconds => &['°', '′', '″'],
            Self::HoursMinutes => &['h', 'm'],
            Self::HoursMinutesSeconds => &['h', 'm', 's'],
            Self::MinutesSeconds => &['′', '″'],
        }
    }
}

/// What a heading says after the name of the angle.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Word {
    Nothing,
    Degrees,
    Hours,
    Minutes,
    /// `m`, which is metres unless it stands between degrees or hours and seconds.
    M,
    /// `mm`, likewise.
    Mm,
    Seconds,
    Other,
}

impl Word {
    fn of_meaning(meaning: Option<Meaning>) -> Self {
        match meaning {
            Some(Meaning::Unit(Unit::Degree, 1)) => Self::Degrees,
            Some(Meaning::Unit(Unit::Arcminute, 1)) => Self::Minutes,
            Some(Meaning::Unit(Unit::Arcsecond, 1)) => Self::Seconds,
            _ => Self::Other,
        }
    }

    fn named(text: &str) -> Self {
        let word = text.trim_matches(['(', ')', '[', ']', '.']).to_lowercase();
        match &*word {
            "" => Self::Nothing,
            "degr" | "degs" | "градусов" => Self::Degrees,
            "h" | "hh" | "hr" | "hrs" | "hour" | "hours" | "ч" | "час" | "часы" => {
                Self::Hours
            }
            "mins" | "minuten" | "минут" | "хвилини" => Self::Minutes,
            "m" => Self::M,
            "mm" => Self::Mm,
            "ss" | "secs" | "sek" | "sekunden" | "секунд" | "секунди" => Self::Seconds,
            _ => Self::of_meaning(bare_unit(text)),
        }
    }
}

const SPACERS: [char; 3] = [' ', '_', ','];

impl Field {
    /// The name of the angle that it would start, and the word after that.
    fn stem_and_word(&self) -> (&str, Word) {
        if self.meaning.is_some() {
            return (&self.name, Word::of_meaning(self.meaning));
        }
        let cut = self.heading.rsplit_once([' ', '_', '(', '[']);
        match cut.map(|(stem, word)| (stem.trim_end_matches(SPACERS), Word::named(word))) {
            Some((stem, word)) if !stem.is_empty() && word != Word::Other => (stem, word),
            _ => (&self.heading, Word::Nothing),
        }
    }

    /// What its heading adds to `stem`, if it starts with that.
    fn word_after(&self, stem: &str) -> Option<Word> {
        let rest = self
            .heading
            .strip_prefix(stem)
            .filter(|_| !stem.is_empty())?;
        Some(match Word::named(rest.trim_start_matches(SPACERS)) {
            Word::Nothing if self.meaning.is_some() => Word::of_meaning(self.meaning),
            Word::Other if rest.starts_with(char::is_alphanumeric) => return None,
            word => word,
        })
    }

    /// The same, for a heading that may also be the word alone.
    fn word_beside(&self, stem: &str) -> Word {
        self.word_after(stem)
            .unwrap_or_else(|| match Word::named(&self.heading) {
                Word::Nothing => Word::of_meaning(self.meaning),
                word => word,
            })
    }
}

/// The name and the parts of the angle that starts in the field `at`.
pub fn starting_at(fields: &[Field], at: usize) -> Option<(&str, Parts)> {
    use Word::{Degrees, Hours, M, Minutes, Mm, Nothing, Seconds};
    let (stem, first) = fields[at].stem_and_word();
    let word = |step: usize| Some(fields.get(at + step)?.word_beside(stem));
    let has_stem = |at: usize| {
        fields
            .get(at)
            .is_some_and(|field| field.word_after(stem).is_some())
    };
    let parts = match (first, word(1)?, word(2)) {
        (Degrees, Minutes | M | Mm, Some(Seconds)) => Parts::DegreesMinutesSeconds,
        (Degrees, Minutes | M, _) => Parts::DegreesMinutes,
        (Hours, Minutes | M | Mm, Some(Seconds)) => Parts::HoursMinutesSeconds,
        (Hours, Minutes, _) if has_stem(at + 1) => Parts::HoursMinutes,
        (Nothing, Minutes, Some(Seconds)) if has_stem(at + 1) => Parts::BareMinutesSeconds,
        (Minutes, Seconds, _) if has_stem(at + 1) && !at.checked_sub(1).is_some_and(has_stem) => {
            Parts::MinutesSeconds
        }
        _ => return None,
    };
    Some((stem, parts))
}

/// A warning, if the field `at` is the minutes or seconds of another, though the two make
/// no known angle.
pub fn left_over(fields: &[Field], at: usize) -> Option<Message> {
    let field = &fields[at];
    let (name, word) = field.stem_and_word();
    // The degrees may stand anywhere, but a field with any other word only just before.
    let is_degrees =
        |other: &&Field| word == Word::Minutes && other.word_after(name) == Some(Word::Degrees);
    let before = fields
        .iter()
        .find(is_degrees)
        .or_else(|| fields.get(at.checked_sub(1)?))?;
    // In `H min` beside `H max`, it is the least value.
    let is_least = || {
        fields
            .iter()
            .any(|other| other.heading.to_lowercase().contains("max"))
    };
    // `x_s` is more often an index.
    let is_spelled_out = field.meaning.is_some();
    let is_part = matches!(word, Word::Minutes | Word::Seconds)
        && is_spelled_out
        && before.word_after(name).is_some();
    (is_part && !is_least()).then(|| {
        message!(
            "data-part-left-over",
            first = before.heading,
            second = field.heading,
            name
        )
    })
}

/// Makes one cell of the fields of each angle.
pub fn join(columns: &[Column], cells: &mut Vec<Cow<'_, str>>) {
    for (at, column) in columns.iter().enumerate() {
        let Some(marks) = column.parts.map(Parts::marks) else {
            continue;
        };
        let (mut angle, mut is_empty) = (String::new(), true);
        for (part, mark) in cells.drain(at..at + marks.len()).zip(marks) {
            is_empty &= part.is_empty();
            // A program that writes every number with a point has 50.0 degrees.
            let part = match part.split_once(['.', ',']) {
                Some((whole, zeros))
                    if Some(mark) != marks.last() && zeros.bytes().all(|digit| digit == b'0') =>
                {
                    whole
                }
                _ => &part,
            };
            angle.push_str(part.trim_end_matches(['°', '\'', '"', '′', '″', *mark]));
            angle.push(*mark);
        }
        cells.insert(at, if is_empty { "".into() } else { angle.into() });
    }
}

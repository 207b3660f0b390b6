//! The hemisphere of a latitude or longitude, when it is written in the header or in a column of
//! its own.

use std::borrow::Cow;

use super::{Column, Meaning};
use crate::diagnostic::excerpt;
use crate::message::{Message, message};
use crate::quantity::marks::is_minus;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Compass {
    North,
    South,
    East,
    West,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Axis {
    Latitude,
    Longitude,
}

/// Where the sign of a column's numbers is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sign {
    InCell,
    /// The header says south or west.
    Negative,
    InColumn(usize, Axis),
}

fn words(name: &str) -> Vec<String> {
    name.split(|c: char| !c.is_alphabetic())
        .filter(|word| !word.is_empty())
        .map(str::to_lowercase)
        .collect()
}

impl Compass {
    pub fn named(word: &str) -> Option<Self> {
        let letters = word
            .chars()
            .filter(|c| !matches!(c, '.' | ' '))
            .take(8)
            .flat_map(char::to_lowercase);
        Some(match &*letters.collect::<String>() {
            "n" | "north" | "с" | "сш" | "пн" | "пнш" => Self::North,
            "s" | "south" | "ю" | "юш" | "пд" | "пдш" => Self::South,
            "e" | "east" | "в" | "вд" | "сх" | "схд" => Self::East,
            "w" | "west" | "з" | "зд" | "зх" | "зхд" => Self::West,
            _ => return None,
        })
        // These small letters are seconds.
        .filter(|_| !matches!(word, "s" | "с"))
    }

    /// Takes the word off the end of `°S`, `deg W` or `ю. ш.`.
    pub fn strip(text: &str) -> (&str, Option<Self>) {
        let starts_word = |at: &usize| !text[..*at].ends_with(char::is_alphabetic);
        let mut starts = text.char_indices().map(|(at, _)| at).filter(starts_word);
        let found = starts.find_map(|at| Some((at, Self::named(text[at..].trim_start())?)));
        found.map_or((text, None), |(at, word)| {
            (text[..at].trim_end_matches([' ', ',', '_']), Some(word))
        })
    }

    pub fn is_negative(self) -> bool {
        matches!(self, Self::South | Self::West)
    }

    pub fn axis(self) -> Axis {
        if matches!(self, Self::North | Self::South) {
            Axis::Latitude
        } else {
            Axis::Longitude
        }
    }

    fn in_cell(cell: &str) -> Option<Self> {
        Self::named(match cell {
            "s" => "S",
            "с" => "N",
            other => other,
        })
    }

    /// The two hemispheres of `SW`, `S/W` or `south west`.
    fn pair_in_cell(cell: &str) -> Option<[Self; 2]> {
        let pair = |(at, _): (usize, char)| {
            let [first, second] = [&cell[..at], &cell[at..]]
                .map(|word| Self::in_cell(word.trim_matches([' ', '/', '-', ','])));
            Some([first?, second?]).filter(|[first, second]| first.axis() != second.axis())
        };
        cell.char_indices().take(8).find_map(pair)
    }

    fn on_axis(cell: &str, axis: Axis) -> Option<Self> {
        let is_on_axis = |letter: &Self| letter.axis() == axis;
        let of_pair = || Self::pair_in_cell(cell)?.into_iter().find(is_on_axis);
        Self::in_cell(cell).filter(is_on_axis).or_else(of_pair)
    }
}

impl Axis {
    /// The axis that a column is named for.
    pub fn of(name: &str) -> Option<Self> {
        words(name)
            .iter()
            .find_map(|word| match word.trim_start_matches("gps") {
                "b" | "lat" | "latitude" | "φ" | "ϕ" | "phi" | "широта" | "шир" => {
                    Some(Self::Latitude)
                }
                "l" | "lon" | "long" | "lng" | "longitude" | "λ" | "lambda" | "долгота"
                | "довгота" => Some(Self::Longitude),
                _ => None,
            })
    }

    fn letters(self) -> &'static str {
        if self == Self::Latitude { "NS" } else { "EW" }
    }
}

/// Whether a header says that its column holds hemispheres: `NS`, `E/W`, `hemisphere`, `lat_dir`,
/// or nothing at all.
fn is_for_letters(column: &Column) -> bool {
    let words = words(&column.heading);
    let is_telling = |word: &String| {
        ["hem", "полуш", "півк", "gpslat", "gpslon"]
            .iter()
            .any(|stem| word.starts_with(stem))
            || ["ns", "ew", "we", "sn", "latref", "lonref"].contains(&&**word)
    };
    words.iter().all(|word| Compass::in_cell(word).is_some())
        || words.iter().any(is_telling)
        || words.len() > 1 && Axis::of(&column.heading).is_some()
}

/// The axis of a column that holds nothing but its two letters.
fn axis_of_letters(column: &Column, cells: &[String]) -> Option<Axis> {
    let mut letters = cells
        .iter()
        .filter(|cell| !cell.is_empty())
        .map(|cell| Compass::in_cell(cell).map(Compass::axis));
    let first = letters.next()?;
    // Under a header that is plain about it, a wrong letter is an error of its line.
    let is_stated = |axis: &Axis| {
        words(&column.heading)
            .concat()
            .eq_ignore_ascii_case(axis.letters())
    };
    let stated = [Axis::Latitude, Axis::Longitude]
        .into_iter()
        .find(is_stated);
    first
        .filter(|_| stated == first || letters.all(|axis| axis == first))
        .filter(|_| column.meaning != Some(Meaning::Text))
}

/// Whether a column has pairs such as `SW`, under a header that is not about a wind or a side.
fn holds_both_hemispheres(column: &Column, cells: &[String]) -> bool {
    let mut filled = cells.iter().filter(|cell| !cell.is_empty()).peekable();
    let is_quadrant = |word: &String| {
        ["quad", "квадр", "четверт"]
            .iter()
            .any(|stem| word.starts_with(stem))
    };
    (is_for_letters(column) || words(&column.heading).iter().any(is_quadrant))
        && column.meaning != Some(Meaning::Text)
        && filled.peek().is_some()
        && filled.all(|cell| Compass::pair_in_cell(cell).is_some())
}

/// Ties each column of letters to its angles. Returns a warning for letters that may be hemispheres
/// and are not used.
pub fn learn(columns: &mut [Column], sample: &[Vec<String>]) -> Vec<Message> {
    let axes: Vec<Option<Axis>> = columns
        .iter()
        .zip(sample)
        .map(|(column, cells)| axis_of_letters(column, cells))
        .collect();
    let has_digits = |at: usize| {
        sample[at]
            .iter()
            .any(|cell| cell.contains(|c: char| c.is_ascii_digit()))
    };
    let holds = |at: usize, axis: Axis| {
        columns.get(at).is_some_and(|column| {
            Axis::of(&column.name) == Some(axis)
                && column.may_be_angle()
                && axes[at].is_none()
                && has_digits(at)
        })
    };
    let beside = |at: usize| {
        [at.wrapping_sub(1), at + 1]
            .into_iter()
            .find(|other| axes[at].is_some_and(|axis| holds(*other, axis)))
    };
    let is_pair = [Axis::Latitude, Axis::Longitude]
        .iter()
        .all(|axis| (1..columns.len()).any(|at| axes[at] == Some(*axis) && beside(at).is_some()));
    let (mut ties, mut warnings) = (Vec::new(), Vec::new());
    for (at, axis) in axes
        .iter()
        .enumerate()
        .filter_map(|(at, axis)| Some((at, (*axis)?)))
    {
        let (column, before) = (
            &columns[at],
            at.checked_sub(1).filter(|before| has_digits(*before)),
        );
        let is_stated = is_for_letters(column);
        let mut named = (0..columns.len()).filter(|other| holds(*other, axis));
        let only = named
            .next()
            .filter(|_| named.next().is_none() && is_stated && !column.heading.is_empty());
        let has_negative = sample[at]
            .iter()
            .any(|cell| Compass::in_cell(cell).is_some_and(Compass::is_negative));
        let is_unused = words(&column.heading)
            .concat()
            .eq_ignore_ascii_case(axis.letters())
            && before.is_none_or(|before| !words(&columns[before].name).contains(&"zone".into()));
        match beside(at).filter(|_| is_stated || is_pair).or(only) {
            Some(angles) => ties.push((angles, Sign::InColumn(at, axis))),
            None if has_negative && (is_unused || beside(at).is_some()) => warnings.push(message!(
                "data-unused-letters",
                column = column.name,
                letters = axis.letters()
            )),
            None => {}
        }
    }
    let only = |axis: Axis| {
        let mut named = (0..columns.len()).filter(|at| holds(*at, axis));
        named.next().filter(|_| named.next().is_none())
    };
    for (at, (column, cells)) in columns.iter().zip(sample).enumerate() {
        if !holds_both_hemispheres(column, cells) {
            continue;
        }
        match (only(Axis::Latitude), only(Axis::Longitude)) {
            (Some(latitudes), Some(longitudes))
                if is_for_letters(column) && !column.heading.is_empty() =>
            {
                ties.extend([
                    (latitudes, Sign::InColumn(at, Axis::Latitude)),
                    (longitudes, Sign::InColumn(at, Axis::Longitude)),
                ])
            }
            _ if columns.iter().any(Column::is_geographic) => {
                warnings.push(message!("data-unused-quadrants", column = column.name))
            }
            _ => {}
        }
    }
    for (column, cells) in columns.iter_mut().zip(sample) {
        // Under `L (W)`, a minus in every cell only says the same again.
        if cells
            .iter()
            .all(|cell| cell.is_empty() || cell.starts_with(is_minus))
            && !cells.iter().all(String::is_empty)
        {
            column.sign = Sign::InCell;
        }
    }
    ties.into_iter()
        .for_each(|(angles, sign)| columns[angles].sign = sign);
    warnings
}

/// Puts a minus before each angle that is south or west. An error says what is wrong.
pub fn apply(columns: &[Column], cells: &mut [Cow<'_, str>]) -> Result<(), Message> {
    for (at, column) in columns
        .iter()
        .enumerate()
        .filter(|(_, column)| column.meaning != Some(Meaning::Text))
    {
        let has_minus = cells[at].starts_with(is_minus);
        let is_negative = match column.sign {
            _ if cells[at].is_empty() => false,
            Sign::InCell => false,
            Sign::Negative if has_minus => {
                return Err(message!("data-minus-under-south", column = column.name));
            }
            Sign::Negative => true,
            Sign::InColumn(other, _)
                if cells[other].is_empty() || columns[other].meaning == Some(Meaning::Text) =>
            {
                false
            }
            Sign::InColumn(other, axis) => Compass::on_axis(&cells[other], axis)
                .ok_or_else(|| {
                    message!(
                        "data-not-a-hemisphere",
                        found = excerpt(&cells[other]),
                        column = column.name
                    )
                })?
                .is_negative(),
        };
        if is_negative && !has_minus {
            cells[at] = format!("-{}", super::unguarded(&cells[at]).trim_start_matches('+')).into();
        }
    }
    Ok(())
}

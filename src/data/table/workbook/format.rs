//! What a number format makes of a number: `0.0" km"` a length, `0°00'00"` an angle, `d.m.yy` a
//! date.

use std::cmp::Ordering;

use crate::data::table::signs::Compass;
use crate::data::table::{Cell, Meaning};
use crate::quantity::{Unit, lacking_unit};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shown {
    Plain,
    /// A unit and its power.
    Unit(Unit, i8),
    /// A unit that the language does not have.
    LackingUnit(&'static str),
    /// The last one or two pairs of whole digits are minutes and seconds.
    Pairs(usize),
    /// DDD.MMSS
    Packed,
    /// Days as hours, minutes and seconds. A spreadsheet takes an angle typed as 50:40:11.8 for a
    /// time.
    Hours,
    /// The same with the letters of time: 4h17m24s.
    LetteredHours,
    /// Days as minutes and seconds, however many minutes there are.
    Minutes,
    /// As `mm:ss.0`, which a spreadsheet gives both to 50:40.5 and to 0:50:40.5, and which hides
    /// any hours.
    MinutesOfHour,
    /// Days since the end of 1899, or since 1904.
    Date {
        is_1904: bool,
    },
    /// A date that is a time instead if it is under a turn of 360 hours.
    DateOrHours {
        is_1904: bool,
    },
}

/// One of the parts between semicolons.
struct Section {
    /// It is for numbers that compare in one of these ways with a bound.
    condition: Option<(Vec<Ordering>, f64)>,
    shown: Shown,
    /// The power of ten that turns the stored number into the one that has the unit.
    shift: i32,
    letter: Option<Compass>,
}

pub struct NumberFormat(Vec<Section>);

/// A section as it is written.
#[derive(Default)]
struct Code {
    /// Each run of digit places, with the text after it.
    runs: Vec<(usize, String)>,
    prefix: String,
    /// The number of runs before the decimal point.
    whole_runs: Option<usize>,
    /// Commas after the last digit, each of which divides by a thousand.
    commas: i32,
    /// The letters of a date or time, in capitals if they count without limit, as `[h]` does.
    clock: String,
    condition: Option<(Vec<Ordering>, f64)>,
}

impl Code {
    fn text(&mut self) -> &mut String {
        self.runs
            .last_mut()
            .map_or(&mut self.prefix, |(_, text)| text)
    }

    fn digit(&mut self) {
        let is_first_decimal = self.whole_runs == Some(self.runs.len());
        match self.runs.last_mut() {
            Some((places, text)) if text.is_empty() && !is_first_decimal => *places += 1,
            _ => self.runs.push((1, String::new())),
        }
        self.commas = 0;
    }

    fn bracket(&mut self, inside: &str) {
        let bound = inside.trim_start_matches(['<', '>', '=']);
        if let (Ok(value), true) = (bound.trim().parse(), bound.len() < inside.len()) {
            let orders = [
                ('<', Ordering::Less),
                ('=', Ordering::Equal),
                ('>', Ordering::Greater),
            ];
            let orders = orders
                .into_iter()
                .filter(|(sign, _)| inside.contains(*sign))
                .map(|(_, order)| order);
            self.condition = Some((orders.collect(), value));
        } else if let Some(symbol) = inside.strip_prefix('$') {
            self.text().push_str(symbol.split('-').next().unwrap_or(""));
        } else if inside.chars().all(|c| "hmsHMS".contains(c)) {
            self.clock.push_str(&inside.to_uppercase());
        }
    }

    fn time(&self, is_1904: bool) -> Option<Shown> {
        let has = |letters: &str| self.clock.contains(|c| letters.contains(c));
        Some(match () {
            () if self.clock.is_empty() => return None,
            () if has("hH") && !has("yd") && self.prefix.contains(['h', 'ʰ', 'ч']) => {
                Shown::LetteredHours
            }
            () if has("H") => Shown::Hours,
            () if has("M") => Shown::Minutes,
            () if has("S") => Shown::Hours,
            () if has("h") => Shown::DateOrHours { is_1904 },
            () if has("s") && !has("yd") => Shown::MinutesOfHour,
            () => Shown::Date { is_1904 },
        })
    }

    fn section(mut self, is_1904: bool) -> Section {
        let before = Compass::named(self.prefix.trim()).filter(|_| !self.runs.is_empty());
        let (suffix, after) = Compass::strip(self.text().trim());
        let suffix = suffix.trim_matches([' ', '(', ')']).to_owned();
        let word = match &*suffix {
            "" => self.prefix.trim_matches([' ', '(', ')', ':', '=']),
            suffix => suffix,
        };
        let (whole, decimals) = self
            .runs
            .split_at(self.whole_runs.unwrap_or(self.runs.len()));
        let is_mark =
            |text: &str| text.contains(['°', 'º', '˚', '⁰', '\'', '′', '’']) || text.trim() == "d";
        let pairs = whole.len().saturating_sub(1);
        let has_pairs =
            (1..=2).contains(&pairs) && whole[1..].iter().all(|(places, _)| *places == 2);
        // In a format, these are more often a time.
        let unit = Meaning::guessed(word)
            .filter(|_| !["s", "d", "с", "min", "sec", "мин", "сек"].contains(&word));
        // In front of a number, a capital letter is a hemisphere or a part of a name, as in M12.
        let unit = unit.filter(|_| !suffix.is_empty() || !word.contains(char::is_uppercase));
        let lacking = lacking_unit(&word.trim_end_matches(['.', '²', '2']).to_lowercase());
        let (shown, shift) = match (self.time(is_1904), unit) {
            (Some(time), _) => (time, 0),
            _ if has_pairs && whole[0].1.trim() == "g" => {
                (Shown::Unit(Unit::Gon, 1), -2 * pairs as i32)
            }
            _ if has_pairs && pairs == 1 && whole[0].1.contains(['\'', '′', '’']) => {
                (Shown::Pairs(2), 0)
            }
            _ if has_pairs && (pairs == 2 || is_mark(&whole[0].1)) => (Shown::Pairs(pairs), 0),
            _ if decimals.len() > 1 && decimals[0].0 == 2 && is_mark(&decimals[0].1) => {
                (Shown::Packed, 0)
            }
            (_, Some(Meaning::Unit(unit, power))) => (Shown::Unit(unit, power), -3 * self.commas),
            _ => (lacking.map_or(Shown::Plain, Shown::LackingUnit), 0),
        };
        Section {
            condition: self.condition,
            shown,
            shift,
            letter: before.or(after),
        }
    }
}

impl NumberFormat {
    pub fn new(code: &str, is_1904: bool) -> Self {
        let (mut sections, mut section, mut rest) = (Vec::new(), Code::default(), code.chars());
        while let Some(character) = rest.next() {
            let mut until = |end: char| rest.by_ref().take_while(|c| *c != end).collect::<String>();
            match character.to_ascii_lowercase() {
                ';' => sections.push(std::mem::take(&mut section).section(is_1904)),
                '"' => section.text().push_str(&until('"')),
                '[' => section.bracket(&until(']')),
                '\\' => section.text().extend(rest.next()),
                '_' | '*' => drop(rest.next()),
                '0' | '#' | '?' => section.digit(),
                'g' if rest.as_str().to_lowercase().starts_with("eneral") => {
                    rest.nth(5);
                    section.digit();
                }
                'e' if rest.as_str().starts_with(['+', '-']) => {
                    rest = rest.as_str()[1..].trim_start_matches('0').chars()
                }
                '.' if section.whole_runs.is_none() => {
                    section.whole_runs = Some(section.runs.len())
                }
                ',' => section.commas += 1,
                letter @ ('y' | 'm' | 'd' | 'h' | 's') if section.runs.is_empty() => {
                    section.clock.push(letter)
                }
                _ => section.text().push(character),
            }
        }
        sections.push(section.section(is_1904));
        Self(sections)
    }

    /// The number that the cell shows, with all its digits.
    pub fn cell(&self, number: f64) -> Cell {
        let holds = |section: &Section| {
            section
                .condition
                .as_ref()
                .is_none_or(|(orders, bound)| orders.contains(&number.total_cmp(bound)))
        };
        let at = match &self.0[0].condition {
            Some(_) => self.0.iter().position(holds).unwrap_or(0),
            None => usize::from(number < 0.0 && self.0.len() > 1),
        };
        let section = &self.0[at];
        // Shifting the digits, and not dividing, adds no rounding.
        let number = match section.shift {
            0 => number,
            shift => format!("{number}e{shift}").parse().unwrap_or(number),
        };
        let signed = match section.letter {
            Some(letter) if letter.is_negative() => 0.0 - number.abs(),
            Some(_) if at > 0 => number.abs(),
            _ => number,
        };
        Cell::Number(signed, section.shown)
    }
}

/// No angle has this many minutes, in days, for they stand for 360 degrees.
const MINUTES_OF_A_TURN: f64 = 0.25;

impl Shown {
    /// Whether the cell could be degrees and minutes as well as degrees, minutes and seconds.
    pub fn is_doubtful(self, number: f64) -> bool {
        self == Self::MinutesOfHour && number != 0.0 && number.abs() < MINUTES_OF_A_TURN
    }

    /// The number with its marks or its unit, and a decimal point.
    pub fn spell(self, number: f64) -> String {
        let sign = if number < 0.0 { "-" } else { "" };
        let micro = || (number.abs() * 86_400e6).round() as u64;
        let seconds = || (micro() % 60_000_000) as f64 / 1e6;
        match self {
            Self::Plain | Self::LackingUnit(_) => number.to_string(),
            Self::Unit(Unit::Degree, 1) => format!("{number}°"),
            Self::Unit(Unit::Arcminute, 1) => format!("{number}′"),
            Self::Unit(Unit::Arcsecond, 1) => format!("{number}″"),
            Self::Unit(unit, 1) => format!("{number} {}", unit.name()),
            Self::Unit(unit, power) => format!("{number} {}^{power}", unit.name()),
            Self::Packed => Self::Pairs(2).spell(format!("{number}e4").parse().unwrap_or(number)),
            Self::Pairs(pairs) => {
                let digits = number.abs().to_string();
                let (whole, fraction) = digits.split_at(digits.find('.').unwrap_or(digits.len()));
                let whole = format!("{whole:0>width$}", width = 2 * pairs + 1);
                let (degrees, parts) = whole.split_at(whole.len() - 2 * pairs);
                match parts.split_at(2) {
                    (minutes, "") => format!("{sign}{degrees}°{minutes}{fraction}′"),
                    (minutes, seconds) => format!("{sign}{degrees}°{minutes}′{seconds}{fraction}″"),
                }
            }
            Self::Minutes => format!("{sign}{}:{}", micro() / 60_000_000, seconds()),
            Self::LetteredHours => format!(
                "{sign}{}h{:02}m{}s",
                micro() / 3_600_000_000,
                micro() / 60_000_000 % 60,
                seconds()
            ),
            Self::Date { is_1904 } => date(number, is_1904),
            Self::DateOrHours { is_1904 } if number.abs() >= 15.0 => date(number, is_1904),
            Self::Hours | Self::MinutesOfHour | Self::DateOrHours { .. } => {
                format!(
                    "{sign}{}:{:02}:{}",
                    micro() / 3_600_000_000,
                    micro() / 60_000_000 % 60,
                    seconds()
                )
            }
        }
    }
}

/// With slashes, so that it is never taken for an angle.
fn date(serial: f64, is_1904: bool) -> String {
    let days = serial.clamp(0.0, 3e6) as u32;
    // Spreadsheets count a 29 February 1900, which there was not.
    let (mut year, mut day) = if is_1904 {
        (1904, days)
    } else {
        (1900, days.saturating_sub(1))
    };
    let leap = |year: u32| {
        u32::from(
            year.is_multiple_of(4) && (!year.is_multiple_of(100) || year.is_multiple_of(400))
                || year == 1900,
        )
    };
    while day >= 365 + leap(year) {
        (day, year) = (day - 365 - leap(year), year + 1);
    }
    let mut month = 1;
    for length in [31, 28 + leap(year), 31, 30, 31, 30, 31, 31, 30, 31, 30] {
        if day < length {
            break;
        }
        (day, month) = (day - length, month + 1);
    }
    format!("{year}/{month:02}/{:02}", day + 1)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// What a spreadsheet shows by the rules of ECMA-376, part 1, 18.8.31, but with every digit.
    #[test]
    fn a_cell_means_what_it_shows() {
        for (code, number, shown) in [
            ("General", 412.365, "412.365"),
            ("#,##0.00_);[Red](#,##0.00)", -1204.567, "-1204.567"),
            ("#\\ ##0.00", 1204.5, "1204.5"),
            ("0\\+00.00", 1250.0, "1250"),
            ("0.00E+00", 1250.0, "1250"),
            ("0.0\" pcs\"", 3.0, "3"),
            ("0.0\" km\"", 12.54, "12.54 km"),
            ("General\\ \\m\\m", 3.0, "3 mm"),
            ("0.0,\" км\"", 12345.6, "12.3456 km"),
            ("[>=1000]0.0,\" km\";0\" m\"", 999.0, "999 m"),
            ("0\" m²\"", 7.0, "7 m^2"),
            ("0.000°\"N\";0.000°\"S\"", -33.87, "-33.87°"),
            ("0.000\"°W\"", 46.5, "-46.5°"),
            ("0\\°00\\'00\\\"", 504011.0, "50°40′11″"),
            ("0°00'00.0\\\"", -511.85, "-0°05′11.85″"),
            ("00\\ 00\\ 00", 1203015.0, "120°30′15″"),
            ("0°00.0'", 5040.5, "50°40.5′"),
            ("0°.00'00\\\"", 50.401, "50°40′10″"),
            ("0\"g\"00\"c\"00\"cc\"", 1025804.0, "102.5804 gon"),
            ("[h]°mm'ss\\\"", 50.5 / 24.0, "50:30:0"),
            ("[h]\"h\"mm\"m\"ss\"s\"", 4.29 / 24.0, "4h17m24s"),
            ("hh\\hmm\\m", 4.5 / 24.0, "4h30m0s"),
            ("\"km \"0.0", 12.5, "12.5 km"),
            ("\"M\"0", 12.0, "12"),
            ("[mm]:ss.0", 90.005 / 1440.0, "90:0.3"),
            ("dd.mm.yyyy", 45424.0, "2024/05/12"),
            ("[$-409]d\\-mmm;@", 36585.0, "2000/02/29"),
        ] {
            let Cell::Number(number, format) = NumberFormat::new(code, false).cell(number) else {
                panic!("{code}")
            };
            assert_eq!(format.spell(number), shown, "{code}");
        }
    }
}

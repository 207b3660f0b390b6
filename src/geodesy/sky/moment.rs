//! A moment as it is written, `1987-04-10 22:21:00 +03:00`, and its time scales.

use std::fmt;
use std::ops::RangeInclusive;

use sofars::cal::{cal2jd, jd2cal};
use sofars::consts::{DAYSEC, DJ00, DJY};
use sofars::ts::{dat, dtf2d, taitt, utctai, utcut1};

/// The years of the Earth's ephemeris. Outside them the routines of sofars panic.
pub const YEARS: RangeInclusive<i32> = 1900..=2099;
const FIRST_YEAR_OF_UTC: i32 = 1960;
/// SOFA trusts its table of leap seconds for five years after the release, which was in 2023.
pub const LAST_YEAR_OF_LEAP_SECONDS: i32 = 2028;

const MINUTES_IN_DAY: i32 = 24 * 60;

/// A Julian date in two parts, whose sum would lose the microseconds.
#[derive(Clone, Copy, Debug)]
pub struct JulianDate(pub f64, pub f64);

/// A day of the Gregorian calendar.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Date {
    year: i32,
    month: i32,
    day: i32,
}

#[derive(Debug, PartialEq, Eq)]
pub enum Fault {
    Unreadable,
    /// A date in another spelling, with the one or two days that it may mean.
    OtherSpelling(Vec<Date>),
    NoSuchDate,
    NoSuchTime,
    NoSuchZone,
    NoLeapSecond,
    OutsideYears,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Era {
    /// The clock kept Universal Time, which was so many seconds behind Terrestrial Time.
    BeforeUtc {
        delta_t: f64,
    },
    KnownLeapSeconds,
    UnknownLeapSeconds,
}

#[derive(Clone, Copy, Debug)]
pub struct Moment {
    pub era: Era,
    /// Terrestrial Time, the argument of the ephemerides.
    pub terrestrial: JulianDate,
    /// UT1, if UT1 − UTC is zero.
    clock: JulianDate,
}

impl Moment {
    pub fn parse(text: &str) -> Result<Self, Fault> {
        // Word processors change the hyphen and the minus.
        let text = text.trim().replace(['−', '–', '‑'], "-");
        let (date, rest) = text.split_at(
            text.find(|c: char| c == 'T' || c.is_whitespace())
                .unwrap_or(text.len()),
        );
        let date = Date::parse(date)?;
        if rest.is_empty() {
            return Self::at(date, 0, 0.0);
        }
        let rest = rest.strip_prefix('T').unwrap_or(rest).trim_start();
        let (time, zone) = rest.split_at(
            rest.find(|c: char| !c.is_ascii_digit() && !":.,".contains(c))
                .unwrap_or(rest.len()),
        );
        let (minutes, second) = time_of_day(time)?;
        let minutes = minutes - zone_minutes(zone).ok_or(Fault::NoSuchZone)?;
        let date = date.plus_days(minutes.div_euclid(MINUTES_IN_DAY))?;
        Self::at(date, minutes.rem_euclid(MINUTES_IN_DAY), second)
    }

    /// UT1, the measure of the Earth's rotation, from UT1 − UTC in seconds.
    pub fn universal(self, dut1: f64) -> JulianDate {
        JulianDate(self.clock.0, self.clock.1 + dut1 / DAYSEC)
    }

    fn at(date: Date, minutes: i32, second: f64) -> Result<Self, Fault> {
        if !YEARS.contains(&date.year) {
            return Err(Fault::OutsideYears);
        }
        let is_last_minute = minutes == MINUTES_IN_DAY - 1;
        let leap = if is_last_minute { date.leap()? } else { 0.0 };
        if second >= 60.0 + leap {
            return Err(Fault::NoLeapSecond);
        }
        if date.year >= FIRST_YEAR_OF_UTC {
            return Self::in_utc(date, minutes, second).map_err(|_| Fault::NoSuchTime);
        }
        let day = date.julian()?;
        let fraction = (f64::from(minutes) * 60.0 + second) / DAYSEC;
        let delta_t = delta_t(2000.0 + (day + fraction - DJ00) / DJY);
        Ok(Self {
            era: Era::BeforeUtc { delta_t },
            terrestrial: JulianDate(day, fraction + delta_t / DAYSEC),
            clock: JulianDate(day, fraction),
        })
    }

    fn in_utc(date: Date, minutes: i32, second: f64) -> Result<Self, i32> {
        let Date { year, month, day } = date;
        let utc = dtf2d("UTC", year, month, day, minutes / 60, minutes % 60, second)?;
        let atomic = utctai(utc.0, utc.1)?;
        let terrestrial = taitt(atomic.0, atomic.1)?;
        let clock = utcut1(utc.0, utc.1, 0.0)?;
        Ok(Self {
            era: if year <= LAST_YEAR_OF_LEAP_SECONDS {
                Era::KnownLeapSeconds
            } else {
                Era::UnknownLeapSeconds
            },
            terrestrial: JulianDate(terrestrial.0, terrestrial.1),
            clock: JulianDate(clock.0, clock.1),
        })
    }
}

impl Date {
    /// The days that three numbers with a year of four digits may mean: two for `01/02/2020`.
    pub fn readings(text: &str) -> Vec<Self> {
        let parts: Vec<&str> = text.split(['-', '−', '–', '/', '.']).collect();
        let orders = match parts[..] {
            [year, month, day] if year.len() == 4 => vec![[year, month, day]],
            [first, second, year] => vec![[year, second, first], [year, first, second]],
            _ => Vec::new(),
        };
        let mut dates: Vec<Self> = orders.into_iter().filter_map(Self::of_digits).collect();
        dates.retain(|date| date.julian().is_ok());
        dates.dedup();
        dates
    }

    fn parse(text: &str) -> Result<Self, Fault> {
        let parts: Vec<&str> = text.split('-').collect();
        if let Some(date) = parts.try_into().ok().and_then(Self::of_digits) {
            return date.julian().map(|_| date);
        }
        match Self::readings(text) {
            dates if dates.is_empty() => Err(Fault::Unreadable),
            dates => Err(Fault::OtherSpelling(dates)),
        }
    }

    fn of_digits([year, month, day]: [&str; 3]) -> Option<Self> {
        Some(Self {
            year: digits(year, 4..=4)?,
            month: digits(month, 1..=2)?,
            day: digits(day, 1..=2)?,
        })
    }

    /// The Julian date of its midnight.
    fn julian(self) -> Result<f64, Fault> {
        let (origin, days) =
            cal2jd(self.year, self.month, self.day).map_err(|_| Fault::NoSuchDate)?;
        Ok(origin + days)
    }

    fn plus_days(self, days: i32) -> Result<Self, Fault> {
        let (year, month, day, _) =
            jd2cal(self.julian()?, days.into()).map_err(|_| Fault::NoSuchDate)?;
        Ok(Self { year, month, day })
    }

    /// The seconds that UTC added at the end of the day. Until 1972 its steps were fractions.
    fn leap(self) -> Result<f64, Fault> {
        if self.year < FIRST_YEAR_OF_UTC {
            return Ok(0.0);
        }
        let behind_atomic = |date: Self, fraction| {
            dat(date.year, date.month, date.day, fraction).map_err(|_| Fault::NoSuchDate)
        };
        let step = behind_atomic(self.plus_days(1)?, 0.0)? - behind_atomic(self, 1.0)?;
        // The error of rounding must not pass for a step.
        Ok((step * 1e6).round() / 1e6)
    }
}

impl fmt::Display for Date {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:04}-{:02}-{:02}", self.year, self.month, self.day)
    }
}

fn digits(text: &str, count: RangeInclusive<usize>) -> Option<i32> {
    let is_plain = count.contains(&text.len()) && text.bytes().all(|c| c.is_ascii_digit());
    text.parse().ok().filter(|_| is_plain)
}

/// The whole minutes since midnight and the second, from `19:21` or `19:21:07.5`.
fn time_of_day(text: &str) -> Result<(i32, f64), Fault> {
    let fields = || {
        let mut parts = text.splitn(3, ':');
        let hour = digits(parts.next()?, 1..=2)?;
        let minute = digits(parts.next()?, 2..=2)?;
        let second = parts.next().unwrap_or("00").replace(',', ".");
        digits(second.split('.').next()?, 1..=2)?;
        Some((hour, minute, second.parse::<f64>().ok()?))
    };
    match fields().ok_or(Fault::Unreadable)? {
        (hour @ ..24, minute @ ..60, second @ ..61.0) => Ok((hour * 60 + minute, second)),
        _ => Err(Fault::NoSuchTime),
    }
}

/// How far the zone is ahead of UTC: nothing, `Z`, `UTC`, `+3`, `-05:30`, `+0300` or `UTC+3`.
fn zone_minutes(text: &str) -> Option<i32> {
    let text = text.trim_start();
    let offset = text.strip_prefix("UTC").unwrap_or(text).trim_start();
    if offset.is_empty() || text == "Z" {
        return Some(0);
    }
    let (sign, amount) = match offset.split_at_checked(1)? {
        ("+", amount) => (1, amount),
        ("-", amount) => (-1, amount),
        _ => return None,
    };
    let (hours, minutes) = match amount.split_once(':') {
        Some(parts) => parts,
        None if amount.len() == 4 => amount.split_at_checked(2)?,
        None => (amount, "00"),
    };
    let minutes = digits(minutes, 2..=2).filter(|minutes| *minutes < 60)?;
    let ahead = sign * (digits(hours, 1..=2)? * 60 + minutes);
    (-12 * 60..=14 * 60).contains(&ahead).then_some(ahead)
}

/// TT − UT in seconds from 1900 to 1960, by the polynomials of F. Espenak and J. Meeus.
fn delta_t(year: f64) -> f64 {
    let (origin, coefficients) = match year {
        ..1920.0 => (1900.0, [-2.79, 1.494119, -0.0598939, 0.0061966, -0.000197]),
        1920.0..1941.0 => (1920.0, [21.20, 0.84493, -0.0761, 0.0020936, 0.0]),
        _ => (1950.0, [29.07, 0.407, -1.0 / 233.0, 1.0 / 2547.0, 0.0]),
    };
    coefficients
        .iter()
        .rfold(0.0, |sum, coefficient| sum * (year - origin) + coefficient)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn seconds_between(earlier: &str, later: &str) -> f64 {
        let [from, to] = [earlier, later].map(|text| Moment::parse(text).unwrap().terrestrial);
        ((to.0 - from.0) + (to.1 - from.1)) * DAYSEC
    }

    #[test]
    fn every_spelling_of_a_moment_is_the_same_moment() {
        for text in [
            "2020-03-01",
            " 2020-3-1 0:00 ",
            "2020-03-01T00:00:00Z",
            "2020-03-01 00:00:00,0 UTC",
            "2020-03-01 03:00 UTC+3",
            "2020-03-01T05:45:00+0545",
            "2020-02-29 19:00:00.00-05",
            "2020–02–29 20:30 −03:30",
        ] {
            assert!(
                seconds_between("2020-03-01 00:00:00", text).abs() < 1e-6,
                "{text}"
            );
        }
    }

    #[test]
    fn a_leap_second_lasts_a_second_in_every_zone() {
        for leap in ["2016-12-31 23:59:60", "2017-01-01 02:59:60 +03:00"] {
            assert!((seconds_between("2016-12-31 23:59:59", leap) - 1.0).abs() < 1e-6);
            assert!((seconds_between(leap, "2017-01-01") - 1.0).abs() < 1e-6);
        }
    }

    #[test]
    fn time_runs_on_where_utc_begins() {
        assert!((seconds_between("1959-12-31 23:59:59", "1960-01-01") - 1.0).abs() < 0.1);
    }

    #[test]
    fn what_is_no_moment_is_refused() {
        for (text, fault) in [
            ("", Fault::Unreadable),
            ("87-04-10", Fault::Unreadable),
            ("10 April 1987", Fault::Unreadable),
            ("1987-04-10 19", Fault::Unreadable),
            ("1987-04-10 19.21", Fault::Unreadable),
            ("1987-04-10 19:21.5", Fault::Unreadable),
            ("1987-04-10 19:21:00:00", Fault::Unreadable),
            ("1987-04-10 +03:00", Fault::Unreadable),
            ("1987-13-01", Fault::NoSuchDate),
            ("1900-02-29", Fault::NoSuchDate),
            ("1987-04-10 24:00", Fault::NoSuchTime),
            ("1987-04-10 19:60", Fault::NoSuchTime),
            ("2016-12-31 23:59:61", Fault::NoSuchTime),
            ("1987-04-10 7:21 PM", Fault::NoSuchZone),
            ("1987-04-10 19:21 EST", Fault::NoSuchZone),
            ("1987-04-10 19:21 МСК", Fault::NoSuchZone),
            ("1987-04-10 19:21 +15", Fault::NoSuchZone),
            ("1987-04-10 19:21 +5.5", Fault::NoSuchZone),
            ("1987-04-10 19:21 03:00", Fault::NoSuchZone),
            ("2017-12-31 23:59:60", Fault::NoLeapSecond),
            ("2016-12-31 23:59:60 +03:00", Fault::NoLeapSecond),
            ("1966-06-30 23:59:60", Fault::NoLeapSecond),
            ("1959-12-31 23:59:60", Fault::NoLeapSecond),
            ("1900-01-01 01:00 +02:00", Fault::OutsideYears),
            ("2100-01-01", Fault::OutsideYears),
        ] {
            assert_eq!(Moment::parse(text).err(), Some(fault), "{text}");
        }
    }

    #[test]
    fn a_date_with_the_year_last_has_each_reading_that_is_a_day() {
        let readings = |text| Vec::from_iter(Date::readings(text).iter().map(Date::to_string));
        assert_eq!(readings("01/02/2020"), ["2020-02-01", "2020-01-02"]);
        assert_eq!(readings("25.12.2020"), ["2020-12-25"]);
        assert_eq!(readings("5/5/2020"), ["2020-05-05"]);
        assert!(readings("30/02/2020").is_empty());
    }
}

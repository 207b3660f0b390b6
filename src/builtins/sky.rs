use super::argument::{Arg, FromArgument, Given};
use super::types::{Angle, Longitude};
use crate::diagnostic::{Problem, Result};
use crate::eval::native::Arguments;
use crate::geodesy::sky::moment::{Era, Fault, LAST_YEAR_OF_LEAP_SECONDS, Moment, YEARS};
use crate::geodesy::sky::{self, Equatorial, Star};
use crate::message::{Message, message};
use crate::quantity::{DEGREE, Format, Quantity, Style};
use crate::sheet::Entry;
use crate::value::Value;

/// In arcseconds a year. Barnard's star, the fastest, has 10.4.
const GREATEST_PROPER_MOTION: f64 = 11.0;

builtins!(
    /// The local apparent sidereal time. A moment is text in UTC from 1900 to 2099, with an
    /// optional zone: `"1987-04-10 22:21:00 +03:00"`.
    #[kind(Each)]
    #[example(
        "sidereal_time(\"1987-04-10 19:21:00\", 0°, dut1: 0) -> hms(2)",
        "8h34m56.86s"
    )]
    fn sidereal_time(
        call: &mut Arguments<'_>,
        /// The date and time.
        moment: Moment,
        /// The astronomical longitude, positive to the east.
        λ: Longitude,
        /// UT1 − UTC in seconds. Without it the time may be off by 0.9 s.
        dut1: Option<Arg<f64>>,
    ) -> Result<Value> {
        let dut1 = checked_dut1(dut1, moment)?;
        match (moment.era, dut1) {
            (Era::BeforeUtc { .. }, _) => remark(call, message!("sky-before-utc"))?,
            (_, Some(_)) => {}
            (Era::KnownLeapSeconds, None) => remark(call, message!("sky-no-dut1"))?,
            (Era::UnknownLeapSeconds, None) => {
                call.warn(message!(
                    "sky-future-dut1",
                    year = LAST_YEAR_OF_LEAP_SECONDS
                ))?;
            }
        }
        Ok(hours(sky::sidereal_time(
            moment,
            dut1.unwrap_or(0.0),
            λ.degrees,
        )))
    }

    /// The Sun's apparent `right_ascension`, `declination` and `semidiameter`, as seen from the
    /// Earth's centre.
    #[kind(Each)]
    #[example("sun(\"1992-10-13 00:00\").declination -> dms(0)", "-7°47′03″")]
    fn sun(
        call: &mut Arguments<'_>,
        /// The date and time, as for `sidereal_time`.
        moment: Arg<Moment>,
        /// UT1 − UTC in seconds. The place does not depend on it.
        dut1: Option<Arg<f64>>,
    ) -> Result<Value> {
        checked_dut1(dut1, *moment)?;
        match moment.era {
            Era::BeforeUtc { delta_t } => {
                remark(call, message!("sky-before-utc"))?;
                remark(
                    call,
                    message!("sky-delta-t", seconds = delta_t.round() as i32),
                )?;
            }
            Era::KnownLeapSeconds => {}
            Era::UnknownLeapSeconds => {
                call.warn(message!("sky-future-sun", year = LAST_YEAR_OF_LEAP_SECONDS))?;
            }
        }
        let sun = sky::sun(*moment).ok_or_else(|| refusal(moment.given(), Fault::OutsideYears))?;
        call.record(
            &["right_ascension", "declination", "semidiameter"],
            [
                hours(sun.place.right_ascension),
                Value::degrees(sun.place.declination),
                Value::degrees(sun.semidiameter),
            ],
        )
    }

    /// A star's apparent `right_ascension` and `declination`, from its catalogue place in the ICRS
    /// at the epoch J2000.0.
    #[kind(Each)]
    #[example(
        "star(2h31m49.09s, 89°15′50.8″, \"2024-09-15\").declination -> dm(0)",
        "89°22′"
    )]
    fn star(
        call: &mut Arguments<'_>,
        /// The right ascension in the catalogue.
        #[name = "α"]
        right_ascension: Angle,
        /// The declination in the catalogue.
        δ: Arg<Angle>,
        /// The date and time, as for `sidereal_time`.
        moment: Moment,
        /// The proper motion in a year in right ascension, times cos δ, as Hipparcos and Gaia give
        /// it: `44.48 mas`.
        pm_ra_cosdec: Option<Arg<Angle>>,
        /// The proper motion in a year in declination.
        pm_dec: Option<Arg<Angle>>,
        /// The annual parallax.
        parallax: Option<Arg<Angle>>,
        /// UT1 − UTC in seconds. The place does not depend on it.
        dut1: Option<Arg<f64>>,
    ) -> Result<Value> {
        checked_dut1(dut1, moment)?;
        if δ.degrees().abs() > 90.0 {
            return Err(δ
                .outside(message!("sky-declination-past-pole"))
                .help(message!("sky-declination-past-pole-help")));
        }
        let too_fast = || message!("sky-proper-motion-too-great");
        let star = Star {
            place: Equatorial {
                right_ascension: right_ascension.degrees() % 360.0,
                declination: δ.degrees(),
            },
            motion_east: small_angle(pm_ra_cosdec, GREATEST_PROPER_MOTION, too_fast())?,
            motion_north: small_angle(pm_dec, GREATEST_PROPER_MOTION, too_fast())?,
            parallax: small_angle(parallax, 1.0, message!("sky-parallax-too-great"))?,
        };
        let place = star.apparent(moment);
        call.record(
            &["right_ascension", "declination"],
            [
                hours(place.right_ascension),
                Value::degrees(place.declination),
            ],
        )
    }
);

impl FromArgument for Moment {
    const TYPE: &'static str = "moment";

    fn read(given: Given<'_>) -> Result<Self> {
        match given.value {
            Value::Text(text) => Self::parse(text).map_err(|fault| refusal(given, fault)),
            _ => Err(given
                .wrong_kind(message!("sky-moment"))
                .help(message!("sky-moment-help"))),
        }
    }
}

fn refusal(given: Given<'_>, fault: Fault) -> Problem {
    let (first, last) = (YEARS.start(), YEARS.end());
    let (message, help) = match fault {
        Fault::OtherSpelling(dates) => match dates[..] {
            [first, second] => (
                message!("sky-two-dates"),
                message!("sky-two-dates-help", first, second),
            ),
            [date] => (
                message!("sky-unreadable"),
                message!("sky-one-date-help", date),
            ),
            _ => (message!("sky-unreadable"), message!("sky-moment-help")),
        },
        Fault::Unreadable => (message!("sky-unreadable"), message!("sky-moment-help")),
        Fault::NoSuchDate => (message!("sky-no-date"), message!("sky-no-date-help")),
        Fault::NoSuchTime => (message!("sky-no-time"), message!("sky-no-time-help")),
        Fault::NoSuchZone => (message!("sky-no-zone"), message!("sky-no-zone-help")),
        Fault::NoLeapSecond => (
            message!("sky-no-leap-second"),
            message!("sky-no-leap-second-help"),
        ),
        Fault::OutsideYears => (
            message!("sky-outside-years", first, last),
            message!("sky-outside-years-help"),
        ),
    };
    given.outside(message).help(help)
}

/// Leap seconds keep UT1 − UTC within a second, but they are to end by 2035.
fn checked_dut1(dut1: Option<Arg<f64>>, moment: Moment) -> Result<Option<f64>> {
    let limit = match moment.era {
        Era::UnknownLeapSeconds => 300.0,
        Era::BeforeUtc { .. } | Era::KnownLeapSeconds => 1.0,
    };
    match dut1 {
        Some(dut1) if dut1.abs() > limit => Err(dut1
            .outside(message!("sky-dut1-too-great", limit))
            .help(message!("sky-dut1-too-great-help"))),
        _ => Ok(dut1.map(|dut1| dut1.value)),
    }
}

/// The arcseconds of an angle that catalogues give in milliarcseconds. It is zero if left out.
fn small_angle(angle: Option<Arg<Angle>>, limit: f64, too_great: Message) -> Result<f64> {
    match angle {
        Some(angle) if angle.seconds.abs() > limit => Err(angle
            .outside(too_great)
            .help(message!("sky-milliarcseconds-help"))),
        _ => Ok(angle.map_or(0.0, |angle| angle.seconds)),
    }
}

fn remark(call: &mut Arguments<'_>, text: Message) -> Result<()> {
    call.announce(Entry::Remark(text))
}

fn hours(degrees: f64) -> Value {
    Value::Number(Quantity {
        format: Format::implied(Style::Hms, None),
        ..Quantity::arcseconds(degrees * DEGREE)
    })
}

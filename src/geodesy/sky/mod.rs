//! Sidereal time and apparent places, by the IAU's precession of 2006 and nutation of 2000.
//!
//! This uses routines and computations derived from software provided by SOFA under licence,
//! through the sofars crate. It is not itself software provided or endorsed by SOFA. The Sun's
//! place, which SOFA does not give, is put together here from those routines.

pub mod moment;

use sofars::astro::{ab, atci13};
use sofars::consts::{DAS2R, DC};
use sofars::eph::epv00;
use sofars::erst::gst06a;
use sofars::pnp::pnm06a;
use sofars::vm::{c2s, pdp, pmp, pn, ppsp, rxp, sxp};

use super::azimuth;
use moment::{JulianDate, Moment};

/// In arcseconds at one astronomical unit, as the almanacs take it.
const SUN_SEMIDIAMETER: f64 = 959.63;

#[derive(Clone, Copy, Debug)]
pub struct Equatorial {
    pub right_ascension: f64,
    pub declination: f64,
}

pub struct Sun {
    pub place: Equatorial,
    pub semidiameter: f64,
}

/// A star in the ICRS at the epoch J2000.0. Its motions are in arcseconds a year on the sky, so
/// the eastward one is μα cos δ.
pub struct Star {
    pub place: Equatorial,
    pub motion_east: f64,
    pub motion_north: f64,
    /// In arcseconds.
    pub parallax: f64,
}

/// The local apparent sidereal time, in degrees.
pub fn sidereal_time(moment: Moment, dut1: f64, longitude: f64) -> f64 {
    let (ut, tt) = (moment.universal(dut1), moment.terrestrial);
    azimuth(gst06a(ut.0, ut.1, tt.0, tt.1).to_degrees() + longitude)
}

/// As seen from the Earth's centre, on the true equator and equinox of the date.
pub fn sun(moment: Moment) -> Option<Sun> {
    let JulianDate(day, fraction) = moment.terrestrial;
    let ([from_sun, around_sun], [_, velocity]) = epv00(day, fraction)?;
    // The Sun itself moves about the barycentre while its light is on the way.
    let light_time = pn(&from_sun).0 / DC;
    let emitted = ppsp(&from_sun, light_time, &pmp(&velocity, &around_sun));
    let (distance, direction) = pn(&sxp(-1.0, &emitted));
    let speed = sxp(1.0 / DC, &velocity);
    let contraction = (1.0 - pdp(&speed, &speed)).sqrt();
    let aberrated = ab(&direction, &speed, distance, contraction);
    let mut of_date = [0.0; 3];
    rxp(&pnm06a(day, fraction), &aberrated, &mut of_date);
    let (right_ascension, declination) = c2s(&of_date);
    Some(Sun {
        place: Equatorial::of_radians(right_ascension, declination),
        semidiameter: SUN_SEMIDIAMETER / 3600.0 / distance,
    })
}

impl Star {
    /// As seen from the Earth's centre, on the true equator and equinox of the date.
    pub fn apparent(&self, moment: Moment) -> Equatorial {
        let declination = self.place.declination.to_radians();
        let (from_origin, declination, equation_of_origins) = atci13(
            self.place.right_ascension.to_radians(),
            declination,
            // In radians the cosine is not quite zero even at the pole, and SOFA multiplies by it again.
            self.motion_east * DAS2R / declination.cos(),
            self.motion_north * DAS2R,
            self.parallax,
            0.0,
            moment.terrestrial.0,
            moment.terrestrial.1,
        );
        Equatorial::of_radians(from_origin - equation_of_origins, declination)
    }
}

impl Equatorial {
    fn of_radians(right_ascension: f64, declination: f64) -> Self {
        Self {
            right_ascension: azimuth(right_ascension.to_degrees()),
            declination: declination.to_degrees(),
        }
    }
}

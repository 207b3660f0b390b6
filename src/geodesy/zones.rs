//! The zones of Gauss–Krüger and UTM.

use super::{Ellipsoid, Place, TransverseMercator, azimuth, longitude};

/// What the number of a Gauss–Krüger zone adds to its eastings.
pub const ZONE_PREFIX: f64 = 1e6;
const FALSE_EAST: f64 = 5e5;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Width {
    Six,
    Three,
}

impl Width {
    pub fn zones(self) -> i64 {
        if self == Self::Six { 60 } else { 120 }
    }

    /// A point on a boundary belongs to the zone east of it.
    pub fn zone_at(self, lon: f64) -> i64 {
        match self {
            Self::Six => (azimuth(lon) / 6.0) as i64 + 1,
            Self::Three => (azimuth(lon - 1.5) / 3.0) as i64 + 1,
        }
    }
}

pub fn gauss_kruger(shape: Ellipsoid, width: Width, zone: i64) -> TransverseMercator {
    let meridian = if width == Width::Six {
        6 * zone - 3
    } else {
        3 * zone
    };
    let origin = Place {
        lat: 0.0,
        lon: longitude(meridian as f64),
    };
    TransverseMercator {
        shape,
        origin,
        scale: 1.0,
        false_north: 0.0,
        false_east: zone as f64 * ZONE_PREFIX + FALSE_EAST,
    }
}

pub fn utm(shape: Ellipsoid, zone: i64, south: bool) -> TransverseMercator {
    let origin = Place {
        lat: 0.0,
        lon: (6 * zone - 183) as f64,
    };
    TransverseMercator {
        shape,
        origin,
        scale: 0.9996,
        false_north: if south { 1e7 } else { 0.0 },
        false_east: FALSE_EAST,
    }
}

/// With the wider zones of south-west Norway and Svalbard. `None` on the polar caps.
pub fn utm_zone(place: Place) -> Option<i64> {
    let (lat, lon) = (place.lat, longitude(place.lon));
    let zone = if (56.0..64.0).contains(&lat) && (3.0..12.0).contains(&lon) {
        32
    } else if lat >= 72.0 && (0.0..42.0).contains(&lon) {
        31 + 2 * ((lon + 3.0) / 12.0) as i64
    } else {
        ((lon / 6.0).floor() as i64 + 30) % 60 + 1
    };
    (-80.0..=84.0).contains(&lat).then_some(zone)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::geodesy::reference::place;

    #[test]
    fn utm_zones_are_those_of_geoconvert() {
        for (lat, lon, zone) in [
            (60.0, 5.0, 32),
            (55.9, 5.0, 31),
            (78.0, 8.0, 31),
            (78.0, 10.0, 33),
            (78.0, 22.0, 35),
            (0.0, 180.0, 1),
            (-80.0, -0.5, 30),
        ] {
            assert_eq!(utm_zone(place(lat, lon)), Some(zone), "{lat} {lon}");
        }
        assert_eq!(utm_zone(place(84.5, 0.0)), None);
    }

    #[test]
    fn gauss_kruger_zones_are_those_of_the_epsg_dataset() {
        // EPSG:28407 runs from 36° to 42° east, 28432 from 174° west, and 2523 up to 22.5° east.
        assert_eq!(
            [36.0, 41.9, 42.0, -174.0].map(|lon| Width::Six.zone_at(lon)),
            [7, 7, 8, 32]
        );
        assert_eq!([22.4, 22.5].map(|lon| Width::Three.zone_at(lon)), [7, 8]);
    }
}

//! Areas of use, as the EPSG dataset gives them.

use super::{Place, azimuth};

/// Bounds in degrees. It runs eastwards from `west`, and so may cross the 180th meridian.
#[derive(Clone, Copy, Debug)]
pub struct Area {
    pub south: f64,
    pub west: f64,
    pub north: f64,
    pub east: f64,
}

impl Area {
    pub const fn new([south, west, north, east]: [f64; 4]) -> Self {
        Self {
            south,
            west,
            north,
            east,
        }
    }

    /// In degrees of longitude.
    pub fn width(self) -> f64 {
        if self.east < self.west {
            self.east + 360.0 - self.west
        } else {
            self.east - self.west
        }
    }

    pub fn widened(self, lat: f64, lon: f64) -> Self {
        Self::new([
            self.south - lat,
            self.west - lon,
            self.north + lat,
            self.west + self.width() + lon,
        ])
    }

    pub fn covers(self, place: Place) -> bool {
        (self.south..=self.north).contains(&place.lat)
            && azimuth(place.lon - self.west) <= self.width()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_area_may_cross_the_180th_meridian_or_go_all_the_way_round() {
        let covers = |area: Area, lon| area.covers(Place { lat: 0.0, lon });
        let pacific = Area::new([-5.0, 170.0, 5.0, -170.0]);
        let world = Area::new([-90.0, -180.0, 90.0, 180.0]);
        assert!(
            covers(pacific, 180.0)
                && covers(pacific, -171.0)
                && !covers(pacific, 0.0)
                && !covers(pacific, -168.0)
        );
        assert!(
            covers(pacific.widened(0.0, 3.0), -168.0) && !covers(pacific.widened(0.0, 3.0), 166.0)
        );
        assert!(
            [-180.0, 0.0, 179.0]
                .iter()
                .all(|lon| covers(world, *lon) && covers(world.widened(1.0, 1.0), *lon))
        );
    }
}

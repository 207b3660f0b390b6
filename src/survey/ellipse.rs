/// A standard error ellipse.
#[derive(Clone, Copy, Debug)]
pub struct Ellipse {
    pub major: f64,
    pub minor: f64,
    /// Of the major axis, in degrees from 0 to 180.
    pub azimuth: f64,
}

impl Ellipse {
    /// From the variances of north and east, and their covariance.
    pub fn of(north: f64, east: f64, covariance: f64) -> Self {
        let mean = north.midpoint(east);
        let half_difference = (north - east) / 2.0;
        let radius = half_difference.hypot(covariance);
        let azimuth =
            crate::geodesy::azimuth(crate::geodesy::atan2(covariance, half_difference)) / 2.0;
        Self {
            major: (mean + radius).max(0.0).sqrt(),
            minor: (mean - radius).max(0.0).sqrt(),
            azimuth,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_axes_are_the_roots_of_the_eigenvalues() {
        // [[5, ±4], [±4, 5]] has the eigenvalues 9 and 1, and the vector of 9 is (1, ±1).
        for (covariance, azimuth) in [(4.0, 45.0), (-4.0, 135.0)] {
            let ellipse = Ellipse::of(5.0, 5.0, covariance);
            assert_eq!(
                [ellipse.major, ellipse.minor, ellipse.azimuth],
                [3.0, 1.0, azimuth]
            );
        }
        assert_eq!(Ellipse::of(1.0, 4.0, 0.0).azimuth, 90.0);
    }
}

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

use super::sin_cos;

/// An ellipsoid of revolution, flattened at the poles, or a sphere.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Ellipsoid {
    pub a: f64,
    pub f: f64,
}

/// The name in the language, the name in print, and the defining constants of the EPSG dataset.
pub const NAMED_ELLIPSOIDS: [(&str, &str, Ellipsoid); 11] = [
    ("wgs84", "WGS 84", Ellipsoid::WGS84),
    (
        "grs80",
        "GRS 80",
        Ellipsoid::flattened(6_378_137.0, 298.257_222_101),
    ),
    (
        "krasovsky",
        "Krasovsky 1940",
        Ellipsoid::flattened(6_378_245.0, 298.3),
    ),
    (
        "pz90",
        "PZ-90",
        Ellipsoid::flattened(6_378_136.0, 298.257_839_303),
    ),
    (
        "gsk2011",
        "GSK-2011",
        Ellipsoid::flattened(6_378_136.5, 298.256_415_1),
    ),
    (
        "bessel",
        "Bessel 1841",
        Ellipsoid::flattened(6_377_397.155, 299.152_812_8),
    ),
    (
        "hayford",
        "Hayford (International 1924)",
        Ellipsoid::flattened(6_378_388.0, 297.0),
    ),
    (
        "clarke1866",
        "Clarke 1866",
        Ellipsoid::with_axes(6_378_206.4, 6_356_583.8),
    ),
    (
        "clarke1880",
        "Clarke 1880 (RGS)",
        Ellipsoid::flattened(6_378_249.145, 293.465),
    ),
    (
        "clarke1880_ign",
        "Clarke 1880 (IGN)",
        Ellipsoid::with_axes(6_378_249.2, 6_356_515.0),
    ),
    (
        "airy",
        "Airy 1830",
        Ellipsoid::flattened(6_377_563.396, 299.324_964_6),
    ),
];

/// Other spellings of the names, in small letters and without spaces or hyphens.
const OTHER_NAMES: [(&str, &str); 11] = [
    ("wgs84", "вгс84"),
    ("grs80", "grs1980"),
    (
        "krasovsky",
        "krassovsky krassowsky красовский красовского красовський красовського",
    ),
    ("pz90", "пз90"),
    ("gsk2011", "гск2011"),
    ("bessel", "бессель бесселя"),
    (
        "hayford",
        "хейфорд хейфорда хайфорд хайфорда гейфорд гейфорда",
    ),
    ("clarke1866", "кларк1866 кларка1866"),
    ("clarke1880", "кларк1880 кларка1880"),
    ("clarke1880_ign", "clarke1880ign"),
    ("airy", "эйри эри ейрі ері"),
];

impl Ellipsoid {
    pub const WGS84: Self = Self::flattened(6_378_137.0, 298.257_223_563);

    pub const fn flattened(a: f64, inverse_flattening: f64) -> Self {
        Self {
            a,
            f: 1.0 / inverse_flattening,
        }
    }

    pub const fn with_axes(a: f64, b: f64) -> Self {
        Self { a, f: (a - b) / a }
    }

    /// One of [`NAMED_ELLIPSOIDS`], with its name in print.
    pub fn named(name: &str) -> Option<(&'static str, Self)> {
        NAMED_ELLIPSOIDS
            .iter()
            .find(|(known, ..)| known.eq_ignore_ascii_case(name))
            .map(|(_, printed, shape)| (*printed, *shape))
    }

    /// The same for a name as people write it: in any letter case, or in Russian or Ukrainian.
    pub fn spelled(name: &str) -> Option<(&'static str, Self)> {
        let name = name.to_lowercase().replace([' ', '-', '–'], "");
        let is_it = |others: &str| others.split(' ').any(|other| other == name);
        let known = OTHER_NAMES.iter().find(|(_, others)| is_it(others));
        Self::named(known.map_or(&name, |(own, _)| own))
    }

    /// Whether neither axis differs from the other ellipsoid's by more than so many metres.
    pub fn is_within(self, metres: f64, other: Self) -> bool {
        (self.a - other.a).abs() <= metres && (self.b() - other.b()).abs() <= metres
    }

    /// True of the ellipsoids of today's geocentric datums.
    pub fn is_like_wgs84(self) -> bool {
        self.is_within(1.5, Self::WGS84)
    }

    pub fn b(self) -> f64 {
        self.a * (1.0 - self.f)
    }

    /// The radius of curvature at a pole.
    pub fn c(self) -> f64 {
        self.a / (1.0 - self.f)
    }

    /// The square of the first eccentricity.
    pub fn e2(self) -> f64 {
        self.f * (2.0 - self.f)
    }

    /// The square of the second eccentricity.
    pub fn ep2(self) -> f64 {
        self.e2() / (1.0 - self.e2())
    }

    /// The third flattening.
    pub fn n(self) -> f64 {
        self.f / (2.0 - self.f)
    }

    pub fn prime_vertical_radius(self, lat: f64) -> f64 {
        self.a / (1.0 - self.e2() * sin_cos(lat).0.powi(2)).sqrt()
    }

    pub fn meridian_radius(self, lat: f64) -> f64 {
        self.prime_vertical_radius(lat) / (1.0 + self.ep2() * sin_cos(lat).1.powi(2))
    }

    pub fn mean_radius(self, lat: f64) -> f64 {
        (self.meridian_radius(lat) * self.prime_vertical_radius(lat)).sqrt()
    }

    pub fn parallel_radius(self, lat: f64) -> f64 {
        self.prime_vertical_radius(lat) * sin_cos(lat).1
    }

    /// The radius of the normal section in an azimuth, by Euler's formula.
    pub fn section_radius(self, lat: f64, azimuth: f64) -> f64 {
        self.prime_vertical_radius(lat)
            / (1.0 + self.ep2() * (sin_cos(lat).1 * sin_cos(azimuth).1).powi(2))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::geodesy::reference::assert_near;

    #[test]
    fn grs80_has_its_published_constants() {
        // Moritz, Geodetic Reference System 1980.
        let (_, grs80) = Ellipsoid::named("GRS80").unwrap();
        assert_near(grs80.b(), 6_356_752.314_1, 5e-5);
        assert_near(grs80.e2(), 0.006_694_380_022_90, 5e-15);
        assert_near(grs80.ep2(), 0.006_739_496_775_48, 5e-15);
        for polar in [
            grs80.c(),
            grs80.meridian_radius(90.0),
            grs80.section_radius(90.0, 30.0),
        ] {
            assert_near(polar, 6_399_593.625_9, 5e-5);
        }
        assert_near(grs80.mean_radius(0.0), 6_356_752.314_1, 5e-5);
    }
}

use super::{Dim, RHO};

/// A unit that may follow a number or `->`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unit {
    Degree,
    Arcminute,
    Arcsecond,
    Milliarcsecond,
    Gon,
    Milligon,
    CentesimalSecond,
    Radian,
    Milliradian,
    Kilometre,
    Metre,
    Centimetre,
    Millimetre,
    Nanometre,
    Foot,
    SurveyFoot,
    NauticalMile,
    Hectare,
    PartsPerMillion,
}

struct Definition {
    name: &'static str,
    dim: Dim,
    /// Arcseconds or metres in the unit, as a fraction, so that decimal literals convert with one
    /// rounding.
    ratio: (f64, f64),
    /// Decimals that show about 0.0001″ or 0.1 mm.
    decimals: usize,
}

const fn define(name: &'static str, dim: Dim, ratio: (f64, f64), decimals: usize) -> Definition {
    Definition {
        name,
        dim,
        ratio,
        decimals,
    }
}

impl Unit {
    const ALL: [Self; 19] = [
        Self::Degree,
        Self::Arcminute,
        Self::Arcsecond,
        Self::Milliarcsecond,
        Self::Gon,
        Self::Milligon,
        Self::CentesimalSecond,
        Self::Radian,
        Self::Milliradian,
        Self::Kilometre,
        Self::Metre,
        Self::Centimetre,
        Self::Millimetre,
        Self::Nanometre,
        Self::Foot,
        Self::SurveyFoot,
        Self::NauticalMile,
        Self::Hectare,
        Self::PartsPerMillion,
    ];

    #[inline]
    fn definition(self) -> Definition {
        match self {
            Self::Degree => define("deg", Dim::ANGLE, (3600.0, 1.0), 8),
            Self::Arcminute => define("arcmin", Dim::ANGLE, (60.0, 1.0), 6),
            Self::Arcsecond => define("arcsec", Dim::ANGLE, (1.0, 1.0), 4),
            Self::Milliarcsecond => define("mas", Dim::ANGLE, (1.0, 1000.0), 1),
            Self::Gon => define("gon", Dim::ANGLE, (3240.0, 1.0), 8),
            Self::Milligon => define("mgon", Dim::ANGLE, (81.0, 25.0), 5),
            Self::CentesimalSecond => define("cc", Dim::ANGLE, (81.0, 250.0), 4),
            Self::Radian => define("rad", Dim::ANGLE, (RHO, 1.0), 10),
            Self::Milliradian => define("mrad", Dim::ANGLE, (RHO, 1000.0), 7),
            Self::Kilometre => define("km", Dim::LENGTH, (1000.0, 1.0), 7),
            Self::Metre => define("m", Dim::LENGTH, (1.0, 1.0), 4),
            Self::Centimetre => define("cm", Dim::LENGTH, (1.0, 100.0), 2),
            Self::Millimetre => define("mm", Dim::LENGTH, (1.0, 1000.0), 1),
            Self::Nanometre => define("nm", Dim::LENGTH, (1.0, 1e9), 0),
            Self::Foot => define("ft", Dim::LENGTH, (381.0, 1250.0), 4),
            Self::SurveyFoot => define("ftUS", Dim::LENGTH, (1200.0, 3937.0), 4),
            Self::NauticalMile => define("nmi", Dim::LENGTH, (1852.0, 1.0), 7),
            Self::Hectare => define("ha", Dim::AREA, (10_000.0, 1.0), 6),
            Self::PartsPerMillion => define("ppm", Dim::NONE, (1.0, 1e6), 4),
        }
    }

    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|unit| unit.name() == name)
    }

    pub fn names() -> impl Iterator<Item = &'static str> {
        Self::ALL.into_iter().map(Self::name)
    }

    pub fn name(self) -> &'static str {
        self.definition().name
    }

    pub fn dim(self) -> Dim {
        self.definition().dim
    }

    /// Arcseconds or metres in a power of the unit, as a fraction.
    #[inline]
    pub fn ratio(self, power: i8) -> (f64, f64) {
        let (above, below) = self.definition().ratio;
        if power == 1 {
            return (above, below);
        }
        let (above, below) = if power < 0 {
            (below, above)
        } else {
            (above, below)
        };
        (
            above.powi(i32::from(power).abs()),
            below.powi(i32::from(power).abs()),
        )
    }

    pub(super) fn decimals(self) -> usize {
        self.definition().decimals
    }

    /// The mark that is written in place of the name.
    pub fn mark(self) -> Option<char> {
        match self {
            Self::Degree => Some('°'),
            Self::Arcminute => Some('′'),
            Self::Arcsecond => Some('″'),
            _ => None,
        }
    }
}

/// Units of length, area and angle that people write and the language does not have.
const LACKING_UNITS: [&str; 24] = [
    "mi", "mile", "miles", "yd", "yard", "yards", "in", "inch", "inches", "ch", "chain", "chains",
    "link", "links", "dm", "дм", "µm", "μm", "мкм", "ac", "acre", "acres", "mil", "mils",
];

pub fn lacking_unit(word: &str) -> Option<&'static str> {
    LACKING_UNITS.into_iter().find(|unit| *unit == word)
}

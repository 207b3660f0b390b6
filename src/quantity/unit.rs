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
    unit: Unit,
    name: &'static str,
    dim: Dim,
    /// Arcseconds or metres in the unit, as a fraction, so that decimal literals convert with one rounding.
    ratio: (f64, f64),
    /// Decimals that show about 0.0001″ or 0.1 mm.
    decimals: usize,
}

const fn define(
    unit: Unit,
    name: &'static str,
    dim: Dim,
    ratio: (f64, f64),
    decimals: usize,
) -> Definition {
    Definition {
        unit,
        name,
        dim,
        ratio,
        decimals,
    }
}

/// In the order of [`Unit`].
const UNITS: [Definition; 19] = [
    define(Unit::Degree, "deg", Dim::ANGLE, (3600.0, 1.0), 8),
    define(Unit::Arcminute, "arcmin", Dim::ANGLE, (60.0, 1.0), 6),
    define(Unit::Arcsecond, "arcsec", Dim::ANGLE, (1.0, 1.0), 4),
    define(Unit::Milliarcsecond, "mas", Dim::ANGLE, (1.0, 1000.0), 1),
    define(Unit::Gon, "gon", Dim::ANGLE, (3240.0, 1.0), 8),
    define(Unit::Milligon, "mgon", Dim::ANGLE, (81.0, 25.0), 5),
    define(Unit::CentesimalSecond, "cc", Dim::ANGLE, (81.0, 250.0), 4),
    define(Unit::Radian, "rad", Dim::ANGLE, (RHO, 1.0), 10),
    define(Unit::Milliradian, "mrad", Dim::ANGLE, (RHO, 1000.0), 7),
    define(Unit::Kilometre, "km", Dim::LENGTH, (1000.0, 1.0), 7),
    define(Unit::Metre, "m", Dim::LENGTH, (1.0, 1.0), 4),
    define(Unit::Centimetre, "cm", Dim::LENGTH, (1.0, 100.0), 2),
    define(Unit::Millimetre, "mm", Dim::LENGTH, (1.0, 1000.0), 1),
    define(Unit::Nanometre, "nm", Dim::LENGTH, (1.0, 1e9), 0),
    define(Unit::Foot, "ft", Dim::LENGTH, (381.0, 1250.0), 4),
    define(Unit::SurveyFoot, "ftUS", Dim::LENGTH, (1200.0, 3937.0), 4),
    define(Unit::NauticalMile, "nmi", Dim::LENGTH, (1852.0, 1.0), 7),
    define(Unit::Hectare, "ha", Dim::AREA, (10_000.0, 1.0), 6),
    define(Unit::PartsPerMillion, "ppm", Dim::NONE, (1.0, 1e6), 4),
];

impl Unit {
    pub fn named(name: &str) -> Option<Self> {
        UNITS
            .iter()
            .find(|definition| definition.name == name)
            .map(|definition| definition.unit)
    }

    pub fn names() -> impl Iterator<Item = &'static str> {
        UNITS.iter().map(|definition| definition.name)
    }

    pub fn name(self) -> &'static str {
        UNITS[self as usize].name
    }

    pub fn dim(self) -> Dim {
        UNITS[self as usize].dim
    }

    /// Arcseconds or metres in a power of the unit, as a fraction.
    #[inline]
    pub fn ratio(self, power: i8) -> (f64, f64) {
        let (above, below) = UNITS[self as usize].ratio;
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
        UNITS[self as usize].decimals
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

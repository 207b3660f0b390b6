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
    Mile,
    Yard,
    Chain,
    Link,
    Acre,
    PerMille,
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

const CYRILLIC_NAMES: [(&str, Unit); 5] = [
    ("м", Unit::Metre),
    ("км", Unit::Kilometre),
    ("см", Unit::Centimetre),
    ("мм", Unit::Millimetre),
    ("га", Unit::Hectare),
];

impl Unit {
    const ALL: [Self; 25] = [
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
        Self::Mile,
        Self::Yard,
        Self::Chain,
        Self::Link,
        Self::Acre,
        Self::PerMille,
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
            // These rest on the international foot: 5280, 3, 66 and 0.66 ft, and 43,560 ft².
            Self::Mile => define("mi", Dim::LENGTH, (201_168.0, 125.0), 7),
            Self::Yard => define("yd", Dim::LENGTH, (1143.0, 1250.0), 4),
            Self::Chain => define("chain", Dim::LENGTH, (12_573.0, 625.0), 5),
            Self::Link => define("link", Dim::LENGTH, (12_573.0, 62_500.0), 3),
            Self::Acre => define("acre", Dim::AREA, (316_160_658.0, 78_125.0), 6),
            Self::PerMille => define("‰", Dim::NONE, (1.0, 1000.0), 4),
        }
    }

    pub fn named(name: &str) -> Option<Self> {
        let latin = Self::ALL.into_iter().map(|unit| (unit.name(), unit));
        let (_, unit) = latin.chain(CYRILLIC_NAMES).find(|(own, _)| *own == name)?;
        Some(unit)
    }

    /// Whether release 0.1.0 had it. In a file, the name of a later unit may be just a word.
    pub fn is_original(self) -> bool {
        !matches!(
            self,
            Self::Mile | Self::Yard | Self::Chain | Self::Link | Self::Acre | Self::PerMille
        )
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

    /// Arcseconds or metres in the unit.
    pub fn size(self) -> f64 {
        let (above, below) = self.ratio(1);
        above / below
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

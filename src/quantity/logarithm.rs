use super::decimal::{fixed, round_to};
use super::dimension::scale_power;
use super::{Dim, Piece, Quantity, Spelling};

/// A common logarithm that remembers the sign and dimension of its number.
#[derive(Clone, Copy, Debug, PartialEq)]
#[repr(C, packed(4))]
pub struct Logarithm {
    /// In twelfths, so that `lg(M) / 2 + lg(N) / 2` can pass through half a length.
    twelfths: Dim,
    pub negative: bool,
    pub places: u8,
    pub value: f64,
}

/// Why a logarithm cannot be multiplied by a number.
#[derive(Debug)]
pub enum ScaleError {
    RootOfNegative,
    Dimension,
}

impl Logarithm {
    const DEFAULT_PLACES: u8 = 7;

    /// The logarithm of a number other than zero. `None` if the dimension is too high to hold.
    pub fn of(number: Quantity) -> Option<Self> {
        let plain = Self::plain(number.value.abs().log10());
        Some(Self {
            twelfths: number.dim.pow(12.0)?,
            negative: number.value < 0.0,
            ..plain
        })
    }

    /// The logarithm whose true value is `value`.
    pub fn plain(value: f64) -> Self {
        Self {
            twelfths: Dim::NONE,
            negative: false,
            places: Self::DEFAULT_PLACES,
            value,
        }
    }

    /// As read from tables with that many places.
    pub fn rounded(self, places: u8) -> Self {
        Self {
            value: round_to(self.value, places.into()),
            places,
            ..self
        }
    }

    /// The same logarithm, shown with that many places.
    pub fn shown_with(self, places: u8) -> Self {
        Self { places, ..self }
    }

    pub fn plus(self, other: Self) -> Option<Self> {
        Some(Self {
            twelfths: self.twelfths.times(other.twelfths)?,
            negative: self.negative != other.negative,
            places: self.places.max(other.places),
            value: self.value + other.value,
        })
    }

    pub fn scaled(self, factor: f64) -> Result<Self, ScaleError> {
        let scale = |power| scale_power(power, factor).ok_or(ScaleError::Dimension);
        let twelfths = Dim {
            angle: scale(self.twelfths.angle)?,
            length: scale(self.twelfths.length)?,
        };
        let negative =
            self.negative && Self::keeps_minus(factor).ok_or(ScaleError::RootOfNegative)?;
        Ok(Self {
            twelfths,
            negative,
            places: self.places,
            value: self.value * factor,
        })
    }

    /// Whether a negative number stays negative under this power. `None` if the power has no real
    /// value.
    pub fn keeps_minus(exponent: f64) -> Option<bool> {
        let mut numerators = [1.0, 3.0, 5.0, 7.0, 9.0]
            .into_iter()
            .map(|root| exponent * root);
        numerators
            .find(|power| (power - power.round()).abs() < 1e-12)
            .map(|power| power.round() % 2.0 != 0.0)
    }

    /// `None` while the dimension is a fraction.
    pub fn dim(self) -> Option<Dim> {
        self.twelfths.pow(1.0 / 12.0)
    }

    pub fn has_dim_of(self, other: Self) -> bool {
        self.twelfths == other.twelfths
    }

    /// How far this is above a logarithm as it is printed, whose tens are left out.
    pub fn above(self, printed: f64) -> f64 {
        let difference = self.value - printed;
        difference - 10.0 * (difference / 10.0).round()
    }

    pub fn antilog(self) -> Option<Quantity> {
        let size = 10f64.powf(self.value);
        Some(Quantity::new(
            if self.negative { -size } else { size },
            self.dim()?,
        ))
    }

    /// With 10 added while it is negative, and `n` for a negative number.
    pub fn spelling(self) -> Spelling {
        let rounded = round_to(self.value, self.places.into());
        let shown = if rounded < 0.0 {
            rounded.rem_euclid(10.0)
        } else {
            rounded
        };
        Spelling::decimal(&fixed(shown, self.places.into()))
            .then(self.negative.then_some(Piece::Letter('n')))
    }
}

use super::marks::superscript;
use crate::message::{Message, message};

/// The powers of angle and length that a quantity carries.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Dim {
    pub angle: i8,
    pub length: i8,
}

impl Dim {
    pub const NONE: Self = Self {
        angle: 0,
        length: 0,
    };
    pub const ANGLE: Self = Self {
        angle: 1,
        length: 0,
    };
    pub const LENGTH: Self = Self {
        angle: 0,
        length: 1,
    };
    pub const AREA: Self = Self {
        angle: 0,
        length: 2,
    };

    #[inline(always)]
    pub fn times(self, other: Self) -> Option<Self> {
        Some(Self {
            angle: self.angle.checked_add(other.angle)?,
            length: self.length.checked_add(other.length)?,
        })
    }

    #[inline(always)]
    pub fn over(self, other: Self) -> Option<Self> {
        Some(Self {
            angle: self.angle.checked_sub(other.angle)?,
            length: self.length.checked_sub(other.length)?,
        })
    }

    /// `None` unless both powers stay whole.
    pub fn pow(self, exponent: f64) -> Option<Self> {
        Some(Self {
            angle: scale_power(self.angle, exponent)?,
            length: scale_power(self.length, exponent)?,
        })
    }

    /// The `k` for which this is `base` to the power `k`.
    pub fn power_of(self, base: Self) -> Option<i8> {
        let power = match base {
            Self::NONE => 1,
            Self { angle: 0, length } => self.length / length,
            Self { angle, .. } => self.angle / angle,
        };
        (power != 0 && base.pow(power.into()) == Some(self)).then_some(power)
    }

    /// The dimension in a sentence: "an angle".
    pub fn describe(self) -> Message {
        let raised = |power: i8| match power {
            1 => String::new(),
            _ => superscript(power.into()),
        };
        match self {
            Self::NONE => message!("quantity-plain-number"),
            Self::ANGLE => message!("quantity-angle"),
            Self::LENGTH => message!("quantity-length"),
            Self::AREA => message!("quantity-area"),
            Self { angle, length: 0 } => message!("quantity-of-angle", power = raised(angle)),
            Self { angle: 0, length } => message!("quantity-of-length", power = raised(length)),
            Self { angle, length } => message!(
                "quantity-of-both",
                angle_power = raised(angle),
                length_power = raised(length)
            ),
        }
    }

    /// The unit of [`super::Quantity::in_degrees_and_metres`].
    pub fn exchange_unit(self) -> String {
        self.spell("deg", "m", "*", |power| format!("^{power}"))
    }

    pub(super) fn spell(
        self,
        angle: &str,
        length: &str,
        times: &str,
        raise: fn(i32) -> String,
    ) -> String {
        let factors = [(angle, self.angle), (length, self.length)]
            .into_iter()
            .filter(|(_, power)| *power != 0);
        let spelled = factors.map(|(name, power)| match power {
            1 => name.to_owned(),
            _ => format!("{name}{}", raise(power.into())),
        });
        spelled.collect::<Vec<_>>().join(times)
    }
}

pub(super) fn scale_power(power: i8, factor: f64) -> Option<i8> {
    let scaled = f64::from(power) * factor;
    ((scaled - scaled.round()).abs() < 1e-9 && scaled.abs() <= 127.0)
        .then_some(scaled.round() as i8)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn powers_add_and_must_stay_whole() {
        assert_eq!(Dim::LENGTH.times(Dim::LENGTH), Some(Dim::AREA));
        assert_eq!(Dim::ANGLE.over(Dim::ANGLE), Some(Dim::NONE));
        assert_eq!(Dim::AREA.pow(0.5), Some(Dim::LENGTH));
        assert_eq!(Dim::LENGTH.pow(0.5), None);
        assert_eq!(Dim::AREA.power_of(Dim::LENGTH), Some(2));
    }
}

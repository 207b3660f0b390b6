//! An angle as degrees or hours, minutes and seconds, and the rules that its parts must keep.

use super::decimal::Digits;
use super::marks::Rank;
use super::{DEGREE, Format, Quantity, RIGHT_ANGLE, Spelling, Style, TURN, Unit};
use crate::message::{Message, message};

#[derive(Clone, Debug)]
pub(super) struct Part {
    pub digits: Digits,
    pub rank: Rank,
}

/// The parts of a sexagesimal angle, largest first and at least one.
pub(super) struct Parts {
    pub list: Vec<Part>,
    pub hours: bool,
}

impl Part {
    fn unit(&self) -> Unit {
        match self.rank {
            Rank::Degrees => Unit::Degree,
            Rank::Minutes => Unit::Arcminute,
            Rank::Seconds => Unit::Arcsecond,
        }
    }
}

impl Parts {
    /// The arcseconds in one unit of a part.
    pub fn size(&self, part: &Part) -> f64 {
        let of_arc = match part.rank {
            Rank::Degrees => DEGREE,
            Rank::Minutes => 60.0,
            Rank::Seconds => 1.0,
        };
        if self.hours { 15.0 * of_arc } else { of_arc }
    }

    pub fn last(&self) -> &Part {
        &self.list[self.list.len() - 1]
    }

    pub fn spelling(&self) -> Spelling {
        let [largest, minutes, seconds] = if self.hours {
            super::write::HMS
        } else {
            super::write::DMS
        };
        self.list.iter().fold(Spelling::default(), |larger, part| {
            let digits = Spelling::decimal(&part.digits.to_string());
            let mark = match part.rank {
                Rank::Degrees => &largest,
                Rank::Minutes => &minutes,
                Rank::Seconds => &seconds,
            };
            larger.followed_by(digits).then([mark.clone()])
        })
    }

    pub fn text(&self) -> String {
        self.spelling().to_string()
    }

    pub fn quantity(&self) -> Quantity {
        let (last, larger) = (self.last(), &self.list[..self.list.len() - 1]);
        let offset = larger
            .iter()
            .map(|part| part.digits.value() * self.size(part))
            .sum();
        let decimals = last.digits.decimals();
        let format = match (self.hours, larger.is_empty(), last.rank) {
            (true, _, rank) => {
                Format::implied(Style::Hms, decimals.filter(|_| rank == Rank::Seconds))
            }
            (_, true, _) => Format::implied(Style::Unit(last.unit()), decimals),
            (_, _, Rank::Minutes) => Format::implied(Style::Dm, decimals),
            _ => Format::implied(Style::Dms, decimals),
        };
        Quantity::arcseconds(last.digits.scaled((self.size(last), 1.0), offset)).shown_as(format)
    }

    pub fn check(&self) -> Result<(), AngleFault> {
        for (larger, smaller) in self.list.iter().zip(&self.list[1..]) {
            if smaller.rank <= larger.rank {
                return Err(AngleFault::OutOfOrder);
            }
            if !larger.digits.is_whole() {
                return Err(AngleFault::EarlyFraction);
            }
            if smaller.digits.value() >= 60.0 {
                let digits = smaller.digits.to_string();
                return Err(match smaller.rank {
                    Rank::Minutes => AngleFault::TooManyMinutes(digits),
                    _ => AngleFault::TooManySeconds(digits),
                });
            }
        }
        Ok(())
    }
}

/// Refuses an angle too large for its hemisphere letter.
pub(super) fn check_hemisphere(size: f64, letter: char) -> Result<(), AngleFault> {
    match letter {
        'N' | 'S' if size > RIGHT_ANGLE => Err(AngleFault::LatitudeTooLarge),
        _ if size > TURN => Err(AngleFault::LongitudeTooLarge),
        _ => Ok(()),
    }
}

/// Why some parts make no angle.
#[derive(Debug, PartialEq, Eq)]
pub(super) enum AngleFault {
    OutOfOrder,
    EarlyFraction,
    TooManyMinutes(String),
    TooManySeconds(String),
    LatitudeTooLarge,
    LongitudeTooLarge,
}

impl AngleFault {
    /// For an angle in data. It completes the sentence "… cannot be read: ".
    pub fn reason(&self) -> Message {
        match self {
            Self::OutOfOrder => message!("quantity-parts-out-of-order-reason"),
            Self::EarlyFraction => message!("quantity-early-fraction-reason"),
            Self::TooManyMinutes(digits) => message!("quantity-too-many-minutes-reason", digits),
            Self::TooManySeconds(digits) => message!("quantity-too-many-seconds-reason", digits),
            Self::LatitudeTooLarge => message!("quantity-latitude-too-large-reason"),
            Self::LongitudeTooLarge => message!("quantity-longitude-too-large-reason"),
        }
    }

    /// For an angle in a sheet.
    pub fn message(&self) -> Message {
        match self {
            Self::OutOfOrder => message!("quantity-parts-out-of-order"),
            Self::EarlyFraction => message!("quantity-early-fraction"),
            Self::TooManyMinutes(digits) => message!("quantity-too-many-minutes", digits),
            Self::TooManySeconds(digits) => message!("quantity-too-many-seconds", digits),
            Self::LatitudeTooLarge => message!("quantity-latitude-too-large"),
            Self::LongitudeTooLarge => message!("quantity-longitude-too-large"),
        }
    }

    pub fn help(&self) -> Message {
        match self {
            Self::OutOfOrder => message!("quantity-parts-out-of-order-help"),
            Self::EarlyFraction => message!("quantity-early-fraction-help"),
            Self::TooManyMinutes(_) | Self::TooManySeconds(_) => {
                message!("quantity-sixty-or-more-help")
            }
            Self::LatitudeTooLarge | Self::LongitudeTooLarge => {
                message!("quantity-hemisphere-help")
            }
        }
    }
}

//! The `units` statement: how a sheet shows the quantities that have no format.

use super::{Dim, Format, Quantity, Style, Unit};

/// A unit that is not stated is the usual one: metres, or degrees, minutes and seconds.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Units {
    pub length: Option<Unit>,
    /// Unless stated, the square of the unit of length.
    pub area: Option<Unit>,
    pub angle: Option<Unit>,
}

impl Units {
    pub fn are_stated(self) -> bool {
        self != Self::default()
    }

    /// The quantity in the unit of its dimension, unless it has a unit of its own.
    pub fn show(self, quantity: Quantity) -> Quantity {
        let format = quantity.format;
        let unit = match quantity.dim {
            _ if !matches!(format.style, Style::Auto | Style::Fixed) => None,
            Dim::NONE => None,
            Dim::AREA => self.area.or(self.length),
            Dim { angle: 0, .. } => self.length,
            Dim { length: 0, .. } => self.angle,
            _ => None,
        };
        quantity.shown_as(match unit.map(Style::Unit) {
            Some(style) if format.is_chosen() => Format::chosen(style, format.decimals()),
            Some(style) => Format::implied(style, None),
            None => format,
        })
    }

    /// What forms and plans are measured in, if the sheet's lengths are not metric.
    pub fn customary_length(self) -> Option<Unit> {
        match self.length? {
            Unit::Mile => Some(Unit::Foot),
            unit @ (Unit::Foot | Unit::SurveyFoot | Unit::Yard | Unit::Chain | Unit::Link) => {
                Some(unit)
            }
            _ => None,
        }
    }

    /// What `-> station` means.
    pub fn station(self) -> Style {
        match self.customary_length() {
            Some(Unit::SurveyFoot) => Style::SurveyFootStation,
            Some(_) => Style::FootStation,
            None => Style::MetreStation,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::quantity::write;

    /// A foot is 0.3048 m, and a right angle 100 gon.
    #[test]
    fn only_a_quantity_without_a_unit_takes_that_of_the_sheet() {
        let units = Units {
            length: Some(Unit::Foot),
            area: None,
            angle: Some(Unit::Gon),
        };
        let length = Quantity::metres(3.048);
        let with = |style| length.shown_as(Format::chosen(style, Some(1)));
        for (quantity, text) in [
            (length, "10 ft"),
            (with(Style::Fixed), "10.0 ft"),
            (with(Style::Unit(Unit::Metre)), "3.0 m"),
            (Quantity::new(3.048 * 3.048, Dim::AREA), "100 ft²"),
            (Quantity::arcseconds(324_000.0), "100 gon"),
            (Quantity::number(2.5), "2.5"),
        ] {
            assert_eq!(write::text(units.show(quantity)), text);
        }
    }
}

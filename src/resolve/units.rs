//! The `units` statement.

use super::Resolver;
use super::tree::Kind;
use crate::diagnostic::{Code, Problem, excerpt};
use crate::message::message;
use crate::quantity::{Dim, Style, Unit, Units};
use crate::syntax::tree::Ident;

impl Resolver<'_> {
    pub(super) fn units(&mut self, names: &[Ident]) -> Kind {
        let (mut units, mut stated) = (Units::default(), Vec::new());
        for Ident { name, span } in names {
            let refusal = |message| {
                Problem::new(Code::Format, message)
                    .at(*span)
                    .help(message!("resolve-units-help"))
            };
            let (dim, unit) = match Style::named(name) {
                Some(Style::Dms) => (Dim::ANGLE, None),
                Some(Style::Unit(unit)) => (unit.dim(), Some(unit)),
                _ => (Dim::NONE, None),
            };
            match dim {
                _ if stated.contains(&dim) => {
                    let message = message!("resolve-units-twice", kind = dim.describe());
                    return self.refuse(refusal(message));
                }
                Dim::LENGTH => units.length = unit,
                Dim::AREA => units.area = unit,
                Dim::ANGLE => units.angle = unit,
                _ => {
                    let message = message!("resolve-units-unknown", name = excerpt(name));
                    return self.refuse(refusal(message));
                }
            }
            stated.push(dim);
        }
        if let Some(foot @ (Unit::Foot | Unit::SurveyFoot)) = units.length {
            self.names.namespaces[self.namespace].foot = Some(foot);
        }
        Kind::Units(units)
    }
}

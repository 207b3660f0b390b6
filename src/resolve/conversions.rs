//! Finds products that convert an angle by hand, as a calculator needs and a sheet does not.

use std::f64::consts::PI;

use super::Resolver;
use super::tree::{Kind, Node};
use crate::diagnostic::{Code, Problem, Span};
use crate::message::message;
use crate::quantity::{DEGREE, Dim, RHO, Style, Unit};
use crate::syntax::names::Name;
use crate::syntax::tree::{Binary, Expr, ExprKind};

/// Seconds, minutes, degrees, gon and centesimal seconds in a radian, and seconds in a degree.
const CONVERSIONS: [f64; 6] = [RHO, RHO / 60.0, RHO / DEGREE, 200.0 / PI, 2e6 / PI, DEGREE];
const DEGREES_IN_AN_HOUR: f64 = 15.0;

/// What the text alone tells about a value.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Known {
    Plain(f64),
    /// An angle that was written in hours.
    Hours,
    /// ρ, or one degree, minute or second, with which a conversion is done rightly.
    UnitAngle,
}

/// Whether a number is one of the conversions, or its inverse, as closely as textbooks round them.
fn is_conversion(number: f64) -> bool {
    let is_near = |exact: &f64| {
        [number, 1.0 / number]
            .iter()
            .any(|own| (own.abs() / exact - 1.0).abs() < 6e-4)
    };
    CONVERSIONS.iter().any(is_near)
}

/// The factors of a product, with whether each is a divisor.
fn factors<'a>(expr: &'a Expr, is_divisor: bool, found: &mut Vec<(&'a Expr, bool)>) {
    match &expr.kind {
        ExprKind::Binary(operator @ (Binary::Multiply | Binary::Divide), pair) => {
            factors(&pair[0], is_divisor, found);
            factors(&pair[1], is_divisor != (*operator == Binary::Divide), found);
        }
        ExprKind::Group(inner) | ExprKind::Unary(_, inner) => factors(inner, is_divisor, found),
        _ => found.push((expr, is_divisor)),
    }
}

/// What is known of the factors of one product.
#[derive(Default)]
struct Product {
    /// A divisor is here as its inverse.
    constants: Vec<f64>,
    has_hours: bool,
    has_unit_angle: bool,
    has_unknown: bool,
}

impl Product {
    /// Whether one constant, two of them, or all together are a factor of this kind.
    fn has_factor(&self, is_wanted: impl Fn(f64) -> bool) -> bool {
        let first = &self.constants[..self.constants.len().min(8)];
        let mut pairs = first
            .iter()
            .enumerate()
            .flat_map(|(at, a)| first[..at].iter().map(move |b| a * b));
        first.iter().any(|own| is_wanted(*own))
            || pairs.any(&is_wanted)
            || is_wanted(self.constants.iter().product())
    }
}

impl Resolver<'_> {
    fn known_name(&self, name: &Name) -> Option<Known> {
        let namespace = &self.names.namespaces[self.namespace];
        match &**name {
            _ if self.is_local(name) => None,
            _ if let Some(known) = self.known.get(name) => *known,
            "π" | "ρ" if namespace.assigned.iter().any(|(own, _)| own == name) => None,
            "π" => Some(Known::Plain(PI)),
            "ρ" => Some(Known::UnitAngle),
            _ => None,
        }
    }

    fn known(&self, expr: &Expr) -> Option<Known> {
        match &expr.kind {
            ExprKind::Number(literal) => {
                match (literal.quantity.dim, literal.quantity.format.style) {
                    (Dim::NONE, _) => Some(Known::Plain(literal.quantity.value)),
                    (_, Style::Hms) => Some(Known::Hours),
                    (Dim::ANGLE, Style::Unit(unit)) if is_one(literal.quantity.value, unit) => {
                        Some(Known::UnitAngle)
                    }
                    _ => None,
                }
            }
            ExprKind::Name(name) => self.known_name(name),
            ExprKind::Format(_, format) if &*format.name.name == "hms" => Some(Known::Hours),
            ExprKind::Group(inner) | ExprKind::Format(inner, _) | ExprKind::Unary(_, inner) => {
                self.known(inner)
            }
            ExprKind::Binary(Binary::Add | Binary::Subtract, pair) => pair
                .iter()
                .find_map(|side| self.known(side).filter(|known| *known == Known::Hours)),
            ExprKind::Binary(Binary::Multiply | Binary::Divide, _) => match self.product(expr) {
                Product {
                    has_unknown: true, ..
                }
                | Product {
                    has_unit_angle: true,
                    ..
                } => None,
                Product {
                    has_hours: true, ..
                } => Some(Known::Hours),
                Product { constants, .. } => Some(Known::Plain(constants.iter().product())),
            },
            ExprKind::Call {
                callee, arguments, ..
            } => match (&callee.kind, &arguments[..]) {
                (ExprKind::Name(name), [argument]) if &**name == "sin" => {
                    let angle = argument.value.signed_literal()?.quantity;
                    let is_small =
                        angle.dim == Dim::ANGLE && [1.0, 60.0].contains(&{ angle.value });
                    is_small.then_some(Known::Plain(angle.value / RHO))
                }
                _ => None,
            },
            _ => None,
        }
    }

    fn product(&self, expr: &Expr) -> Product {
        let (mut found, mut product) = (Vec::new(), Product::default());
        factors(expr, false, &mut found);
        for (factor, is_divisor) in found {
            match self.known(factor) {
                Some(Known::Plain(number)) => {
                    product
                        .constants
                        .push(if is_divisor { 1.0 / number } else { number })
                }
                Some(Known::Hours) if !is_divisor => product.has_hours = true,
                Some(Known::UnitAngle) => product.has_unit_angle = true,
                _ => product.has_unknown = true,
            }
        }
        product
    }

    /// Remembers what a row of the sheet is, for the products below it.
    pub(super) fn learn(&mut self, name: &Name, value: &Expr) {
        let known = self.known(value).filter(|_| !self.place.conditional);
        if matches!(known, Some(Known::Plain(number)) if is_conversion(number) && number != DEGREE)
        {
            self.names.namespaces[self.namespace].has_own_rho = true;
        }
        if !self.is_local(name) {
            self.known.insert(name.clone(), known);
        }
    }

    /// Marks a whole product that holds a conversion. Only its value can tell whether it was
    /// applied to an angle.
    pub(super) fn mark_conversion(&mut self, expr: &Expr, node: Node) -> Node {
        let (product, span) = (self.product(expr), node.span);
        if product.has_unit_angle {
            return node;
        }
        if product.has_hours && product.has_factor(|factor| factor == DEGREES_IN_AN_HOUR) {
            self.refuse(hours_converted_twice(span));
        }
        if !product.has_factor(is_conversion) {
            return node;
        }
        Node::new(Kind::Conversion(Box::new(node)), span)
    }

    /// Warns of `λ / 15 -> hms`.
    pub(super) fn doubt_hours(&mut self, value: &Expr) {
        let product = self.product(value);
        if !product.has_unit_angle
            && product.has_factor(|factor| factor == 1.0 / DEGREES_IN_AN_HOUR)
        {
            self.refuse(hours_converted_twice(value.span));
        }
    }
}

fn is_one(seconds: f64, unit: Unit) -> bool {
    let (above, below) = unit.ratio(1);
    seconds == above / below
}

fn hours_converted_twice(span: Span) -> Problem {
    Problem::new(Code::Doubtful, message!("quantity-hours-converted-twice"))
        .at(span)
        .help(message!("quantity-hours-converted-twice-help"))
}

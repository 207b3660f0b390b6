//! Formulas as plain text that the language reads back with the same meaning.

use crate::prose::GLUE;
use crate::quantity::marks::superscript;
use crate::quantity::{Dim, Format, Notation, Style};
use crate::sheet::{Control, Datum, Formula, LogLine, Node, Operator, Working};

/// What stands around a part of a formula, which decides whether a value put in there needs brackets.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Position {
    Free,
    Operand,
    Base,
}

struct Speller<'a> {
    inputs: &'a [Option<Datum>],
    notation: Notation,
    text: String,
}

/// The formula with its names. Spaces at which a line must not break are [`GLUE`].
pub fn written(formula: &Formula, notation: Notation) -> String {
    spell(formula, &[], notation)
}

/// The formula with ordinary spaces.
pub fn plain(formula: &Formula, notation: Notation) -> String {
    written(formula, notation).replace(GLUE, " ")
}

/// The formula with the values put in, unless that would say nothing new.
pub fn substituted(working: &Working, notation: Notation) -> Option<String> {
    working
        .has_substitution()
        .then(|| spell(&working.formula, &working.inputs, notation))
}

/// A control as it was written.
pub fn control(control: &Control, notation: Notation) -> String {
    let within = control
        .within
        .as_ref()
        .map(|within| format!(" within {}", plain(within, notation)));
    plain(&control.formula, notation) + &within.unwrap_or_default()
}

fn spell(formula: &Formula, inputs: &[Option<Datum>], notation: Notation) -> String {
    let mut speller = Speller {
        inputs,
        notation,
        text: String::new(),
    };
    speller.formula(formula, Position::Free);
    speller.text
}

/// A value as it stands in place of a name, and whether it needs brackets there.
pub fn input(value: &Datum, position: Position, notation: Notation) -> (String, bool) {
    let value = value.nominal();
    let text = match value {
        // These would read as other numbers, or not as numbers at all.
        Datum::Number(number)
            if matches!(
                number.format.style,
                Style::Packed | Style::Ratio | Style::Bearing | Style::Latitude | Style::Longitude
            ) =>
        {
            Datum::Number(number.shown_as(Format::AUTO)).text(notation)
        }
        other => other.quoted(notation),
    };
    let Datum::Number(number) = value else {
        return (text, false);
    };
    let is_compound = text.starts_with('-') || text.contains('·');
    let is_bracketed = match position {
        Position::Free => false,
        Position::Operand => is_compound,
        Position::Base => is_compound || number.dim != Dim::NONE || text.contains(['e', ' ']),
    };
    (text, is_bracketed)
}

/// A small whole exponent, raised. A raised zero would read as a degree sign.
fn raised(exponent: &Formula) -> Option<String> {
    let (sign, unsigned) = if let Node::Signed('-', inner) = exponent.node() {
        (-1, inner)
    } else {
        (1, exponent)
    };
    let Node::Number(digits) = unsigned.node() else {
        return None;
    };
    digits
        .parse::<i16>()
        .ok()
        .filter(|_| !digits.starts_with('0'))
        .map(|power| superscript(sign * i32::from(power)))
}

impl Speller<'_> {
    fn formula(&mut self, formula: &Formula, position: Position) {
        match formula.node() {
            Node::Number(number) => self.glued(&self.notation.spell(number.clone())),
            Node::Name(text) | Node::Words(text) => self.text.push_str(text),
            Node::Separator => self.text.push_str(self.notation.separator()),
            Node::Input(index, name) => match self.inputs.get(*index).and_then(Option::as_ref) {
                Some(value) => match input(value, position, self.notation) {
                    (text, true) => self.glued(&format!("({text})")),
                    (text, false) if matches!(value.nominal(), Datum::Number(_)) => {
                        self.glued(&text)
                    }
                    (text, false) => self.text.push_str(&text),
                },
                None => self.formula(name, position),
            },
            Node::Group(inner) => self.bracketed(std::slice::from_ref(inner)),
            Node::Signed(sign, operand) => {
                self.text.push(*sign);
                self.formula(operand, Position::Operand);
            }
            Node::Binary(Operator::Power, base, exponent) => {
                self.formula(base, Position::Base);
                match raised(exponent) {
                    Some(raised) => self.text.push_str(&raised),
                    None => {
                        self.text.push('^');
                        self.formula(exponent, Position::Operand);
                    }
                }
            }
            Node::Binary(operator, left, right) => {
                self.formula(
                    left,
                    if position == Position::Free && operator.is_additive() {
                        position
                    } else {
                        Position::Operand
                    },
                );
                self.text.extend([GLUE, operator.symbol(), ' ']);
                self.formula(right, Position::Operand);
            }
            Node::Measured(value, error) => {
                self.formula(value, Position::Free);
                self.text.extend([GLUE, '±', ' ']);
                self.formula(error, Position::Operand);
            }
            Node::Call(function, arguments) => {
                self.formula(function, Position::Free);
                self.bracketed(arguments);
            }
            Node::Sequence(parts) => parts
                .iter()
                .for_each(|part| self.formula(part, Position::Free)),
        }
    }

    fn glued(&mut self, text: &str) {
        self.text
            .extend(text.chars().map(|c| if c == ' ' { GLUE } else { c }));
    }

    fn bracketed(&mut self, items: &[Formula]) {
        self.text.push('(');
        for (index, item) in items.iter().enumerate() {
            self.text.push_str(if index > 0 {
                self.notation.separator()
            } else {
                ""
            });
            self.formula(item, Position::Free);
        }
        self.text.push(')');
    }
}

/// A line of a logarithmic column as the journals label it: `lg cos² Bm`, `lg e′²/(24ρ)`.
pub fn log_label(line: &LogLine, notation: Notation) -> String {
    let factor = match line.factor.node() {
        Node::Group(inner) if !matches!(inner.node(), Node::Binary(operator, ..) if operator.is_additive()) => {
            inner
        }
        _ => &line.factor,
    };
    let factor = compact(factor, notation);
    let factor = if factor.starts_with(['-', '+']) {
        format!("({factor})")
    } else {
        factor
    };
    format!("{} {factor}", if line.divisor { "colg" } else { "lg" })
}

/// `sin` and `2α` of `sin(2 * α)`, if the argument is short enough to stand without brackets.
fn bare_call(formula: &Formula, notation: Notation) -> Option<(&str, String)> {
    let Node::Call(function, arguments) = formula.node() else {
        return None;
    };
    let (Node::Name(name), [argument]) = (function.node(), &arguments[..]) else {
        return None;
    };
    let is_circular = [
        "sin", "cos", "tan", "tg", "cot", "ctg", "sec", "csc", "cosec",
    ]
    .contains(&name.as_str());
    let argument = compact(argument, notation);
    (is_circular
        && argument
            .chars()
            .all(|c| c.is_alphanumeric() || "_′″°".contains(c)))
    .then_some((name, argument))
}

fn compact(formula: &Formula, notation: Notation) -> String {
    if let Some((name, argument)) = bare_call(formula, notation) {
        return format!("{name} {argument}");
    }
    match formula.node() {
        Node::Group(inner) => format!("({})", compact(inner, notation)),
        Node::Binary(Operator::Power, base, exponent) => {
            match (bare_call(base, notation), raised(exponent)) {
                (Some((name, argument)), Some(power)) if !power.starts_with('⁻') => {
                    format!("{name}{power} {argument}")
                }
                _ => plain(formula, notation),
            }
        }
        Node::Binary(operator @ (Operator::Multiply | Operator::Divide), left, right) => {
            // Inside a product, a function keeps its brackets so that its argument has a clear end.
            let part = |part: &Formula| {
                if matches!(
                    part.node(),
                    Node::Group(_) | Node::Binary(Operator::Multiply | Operator::Divide, ..)
                ) {
                    compact(part, notation)
                } else {
                    plain(part, notation)
                }
            };
            let (left, right) = (part(left), part(right));
            let is_coefficient = left.chars().all(|c| c.is_ascii_digit())
                && right.starts_with(|c: char| {
                    c.is_uppercase() && c != 'E' || !c.is_ascii() && c.is_alphabetic()
                });
            if *operator == Operator::Multiply && is_coefficient {
                format!("{left}{right}")
            } else {
                format!("{left}{}{right}", operator.symbol())
            }
        }
        _ => plain(formula, notation),
    }
}

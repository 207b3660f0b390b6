//! A formula as set mathematics, which MathML and TeX both write.

use super::formula::{self, Position};
use crate::prose::width;
use crate::quantity::Notation;
use crate::sheet::{Datum, Formula, LogLine, Node, Operator};

/// Neither a browser nor TeX breaks a fraction or a bracket, so a wider one is written on the line instead.
const WIDEST: usize = 44;

#[derive(Clone)]
pub enum Math {
    /// A number with its marks or unit.
    Number(String),
    /// The letters, the subscript and the primes.
    Name(String, String, String),
    Function(String),
    /// A line may break after it.
    Operator(char),
    /// A sign or a bracket that takes no space.
    Mark(char),
    Words(String),
    Brackets(Vec<Math>),
    Fraction(Vec<Math>, Vec<Math>),
    Power(Box<Math>, Vec<Math>),
    Root(Vec<Math>),
}

/// `φ1`, `Bm` and `m_p` get subscripts.
pub fn name(name: &str) -> Math {
    let stem = name.trim_end_matches(['′', '″']);
    let letters: Vec<char> = stem.chars().collect();
    let digits = stem
        .find(|c: char| c.is_ascii_digit())
        .filter(|at| *at > 0 && stem[*at..].bytes().all(|byte| byte.is_ascii_digit()));
    let is_symbol = |c: char| c.is_ascii_uppercase() || ('α'..='ω').contains(&c) && c != 'δ';
    let (base, index) = match (stem.split_once('_'), digits, &letters[..]) {
        (Some((base, index)), ..)
            if (1..=2).contains(&base.chars().count()) && !index.is_empty() =>
        {
            (base, index)
        }
        (None, Some(at), _) if stem[..at].chars().count() <= 2 => stem.split_at(at),
        (None, _, [first, second]) if is_symbol(*first) && second.is_ascii_lowercase() => {
            stem.split_at(first.len_utf8())
        }
        _ => (stem, ""),
    };
    Math::Name(base.into(), index.into(), name[stem.len()..].into())
}

fn breadth(items: &[Math]) -> usize {
    let one = |item: &Math| match item {
        Math::Number(text) | Math::Function(text) | Math::Words(text) => width(text),
        Math::Name(base, index, _) => width(base) + width(index),
        Math::Operator(_) => 2,
        Math::Mark(_) => 1,
        Math::Brackets(inner) | Math::Root(inner) => breadth(inner) + 2,
        Math::Fraction(above, below) => breadth(above).max(breadth(below)),
        Math::Power(base, exponent) => {
            breadth(std::slice::from_ref(base)) + breadth(exponent).div_ceil(2)
        }
    };
    items.iter().map(one).sum()
}

fn bracketed(inner: Vec<Math>) -> Vec<Math> {
    if breadth(&inner) <= WIDEST {
        vec![Math::Brackets(inner)]
    } else {
        [vec![Math::Mark('(')], inner, vec![Math::Mark(')')]].concat()
    }
}

fn ungrouped(formula: &Formula) -> &Formula {
    if let Node::Group(inner) = formula.node() {
        inner
    } else {
        formula
    }
}

struct Setter<'a> {
    inputs: &'a [Option<Datum>],
    notation: Notation,
    /// Fractions are written with a stroke, as in an exponent or a label.
    is_flat: bool,
}

pub fn set(formula: &Formula, inputs: &[Option<Datum>], notation: Notation) -> Vec<Math> {
    Setter {
        inputs,
        notation,
        is_flat: false,
    }
    .set(formula, Position::Free)
}

/// `lg cos² Bm`, as the journals label a line of a column.
pub fn log_label(line: &LogLine, notation: Notation) -> Vec<Math> {
    let (label, mut items) = (formula::log_label(line, notation), Vec::new());
    let mut rest = label.as_str();
    while let Some(first) = rest.chars().next() {
        let run = |is_part: &dyn Fn(char) -> bool| {
            rest.split_at(rest.find(|c| !is_part(c)).unwrap_or(rest.len()))
        };
        let (item, after) =
            if let Some((power, after)) = crate::quantity::marks::strip_superscript(rest) {
                (
                    items
                        .pop()
                        .map(|base| Math::Power(Box::new(base), vec![Math::Number(power)])),
                    after,
                )
            } else if first.is_alphabetic() {
                let (word, after) =
                    run(&|c| c.is_alphabetic() || c.is_ascii_digit() || "_′″".contains(c));
                (
                    Some(if crate::syntax::FUNCTIONS.contains(&word) {
                        Math::Function(word.into())
                    } else {
                        name(word)
                    }),
                    after,
                )
            } else if first.is_ascii_digit() {
                let (digits, after) = run(&|c| c.is_ascii_digit() || ".,°′″".contains(c));
                (Some(Math::Number(digits.into())), after)
            } else {
                (
                    Some(if "()/·".contains(first) {
                        Math::Mark(first)
                    } else {
                        Math::Words(if first == ' ' { '\u{2009}' } else { first }.into())
                    }),
                    &rest[first.len_utf8()..],
                )
            };
        items.extend(item);
        rest = after;
    }
    items
}

impl Setter<'_> {
    fn set(&self, formula: &Formula, position: Position) -> Vec<Math> {
        let free = |formula: &Formula| self.set(formula, Position::Free);
        let number = |text: String, is_bracketed: bool| {
            if is_bracketed {
                bracketed(vec![Math::Number(text)])
            } else {
                vec![Math::Number(text)]
            }
        };
        match formula.node() {
            Node::Number(text) => number(
                self.notation.spell(text.clone()),
                position == Position::Base && !text.chars().all(|c| c.is_ascii_digit() || c == '.'),
            ),
            Node::Name(text) => vec![name(text)],
            Node::Words(words) => vec![match words.trim().chars().collect::<Vec<_>>()[..] {
                [symbol] if "≈<>≤≥≠".contains(symbol) => Math::Operator(symbol),
                _ => Math::Words(words.clone()),
            }],
            Node::Separator => vec![Math::Words(self.notation.separator().into())],
            Node::Input(index, own) => match self.inputs.get(*index).and_then(Option::as_ref) {
                Some(value)
                    if matches!(value.nominal(), Datum::Number(_) | Datum::Logarithm(_)) =>
                {
                    let (text, is_bracketed) = formula::input(value, position, self.notation);
                    number(text, is_bracketed)
                }
                Some(value) => value
                    .quoted(self.notation)
                    .split_inclusive(' ')
                    .map(|piece| Math::Words(piece.into()))
                    .collect(),
                None => self.set(own, position),
            },
            Node::Group(inner) => bracketed(free(inner)),
            Node::Signed(sign, operand) => [
                vec![Math::Mark(*sign)],
                self.set(operand, Position::Operand),
            ]
            .concat(),
            Node::Binary(Operator::Power, base, exponent) => self.power(base, exponent),
            Node::Binary(operator, left, right) => {
                if *operator == Operator::Divide && !self.is_flat {
                    let (above, below) = (free(ungrouped(left)), free(ungrouped(right)));
                    if breadth(&above).max(breadth(&below)) <= WIDEST {
                        return vec![Math::Fraction(above, below)];
                    }
                    return Setter {
                        is_flat: true,
                        ..*self
                    }
                    .set(formula, position);
                }
                let first = if position == Position::Free && operator.is_additive() {
                    position
                } else {
                    Position::Operand
                };
                let mut items = self.set(left, first);
                items.push(
                    if *operator == Operator::Divide && position == Position::Operand {
                        Math::Mark('/')
                    } else {
                        Math::Operator(operator.symbol())
                    },
                );
                items.extend(self.set(right, Position::Operand));
                items
            }
            Node::Measured(value, error) => {
                [free(value), vec![Math::Operator('±')], free(error)].concat()
            }
            Node::Call(function, arguments) => {
                let inner: Vec<Math> = arguments
                    .iter()
                    .flat_map(|argument| [free(&Node::Separator.into()), free(argument)])
                    .skip(1)
                    .flatten()
                    .collect();
                match function.node() {
                    Node::Name(name) if name == "sqrt" && breadth(&inner) <= WIDEST => {
                        vec![Math::Root(inner)]
                    }
                    Node::Name(name) => {
                        [vec![Math::Function(name.clone())], bracketed(inner)].concat()
                    }
                    _ => [free(function), bracketed(inner)].concat(),
                }
            }
            Node::Sequence(parts) => parts.iter().flat_map(free).collect(),
        }
    }

    fn power(&self, base: &Formula, exponent: &Formula) -> Vec<Math> {
        let raised = Setter {
            is_flat: true,
            ..*self
        }
        .set(ungrouped(exponent), Position::Operand);
        let mut items = self.set(base, Position::Base);
        // cos(B)² is set as cos²(B), but a negative power there would read as the inverse function.
        let is_circular = matches!(items.first(), Some(Math::Function(name)) if crate::syntax::FUNCTIONS[..9].contains(&name.as_str()))
            && matches!(base.node(), Node::Call(..));
        let at = if is_circular && matches!(exponent.node(), Node::Number(_)) {
            0
        } else {
            items.len().saturating_sub(1)
        };
        if let Some(item) = items.get_mut(at) {
            *item = Math::Power(Box::new(item.clone()), raised);
        }
        items
    }
}

/// The pieces between which a line may break.
pub fn pieces(items: &[Math]) -> impl Iterator<Item = &[Math]> {
    items.split_inclusive(|item| {
        matches!(item, Math::Operator(_))
            || matches!(item, Math::Words(words) if words.ends_with(' '))
    })
}

//! The formula that a row prints, and the parts of it that values replace.

use super::Resolver;
use super::tree::Printed;
use crate::sheet::{Datum, Formula, Node, Operator};
use crate::syntax::names::canonical;
use crate::syntax::tree::{
    Argument, Binary, Expr, ExprKind, Logic, Stmt, StmtKind, TextPart, Unary,
};

/// `None` inside a function literal, whose names are not the sheet's.
type Inputs<'a> = Option<&'a mut Vec<super::tree::Node>>;

fn words(text: impl Into<String>) -> Formula {
    Node::Words(text.into()).into()
}

fn sequence(parts: impl IntoIterator<Item = Formula>) -> Formula {
    Node::Sequence(parts.into_iter().collect()).into()
}

fn separated(open: &str, items: Vec<Formula>, close: &str) -> Formula {
    let items = items
        .into_iter()
        .flat_map(|item| [Node::Separator.into(), item])
        .skip(1);
    sequence(
        std::iter::once(words(open))
            .chain(items)
            .chain([words(close)]),
    )
}

/// Whether evaluating this twice is quick and changes nothing.
fn is_plain(expr: &Expr) -> bool {
    match &expr.kind {
        ExprKind::Name(_) | ExprKind::Number(_) => true,
        ExprKind::Field(inner, _) => is_plain(inner),
        ExprKind::Index(pair) | ExprKind::Binary(Binary::Add | Binary::Subtract, pair) => {
            pair.iter().all(is_plain)
        }
        _ => false,
    }
}

impl Resolver<'_> {
    pub(super) fn printed(&mut self, mut expr: &Expr) -> Printed {
        while let ExprKind::Format(inner, _) = &expr.kind {
            expr = inner;
        }
        let mut inputs = Vec::new();
        Printed {
            formula: self.formula(expr, &mut Some(&mut inputs)),
            inputs,
        }
    }

    /// A control's condition, and its tolerance apart.
    pub(super) fn printed_control(&mut self, condition: &Expr) -> (Printed, Option<Formula>) {
        let ExprKind::Near { sides, within } = &condition.kind else {
            return (self.printed(condition), None);
        };
        let formula = sequence([
            self.formula(&sides[0], &mut None),
            words(" ≈ "),
            self.formula(&sides[1], &mut None),
        ]);
        (
            Printed {
                formula,
                inputs: Vec::new(),
            },
            within
                .as_ref()
                .map(|within| self.formula(within, &mut None)),
        )
    }

    fn formula(&mut self, expr: &Expr, inputs: &mut Inputs<'_>) -> Formula {
        let is_input = matches!(
            expr.kind,
            ExprKind::Name(_) | ExprKind::Field(..) | ExprKind::Index(_)
        ) && is_plain(expr);
        if is_input && let Some(inputs) = inputs {
            inputs.push(self.operand(expr));
            return Node::Input(inputs.len() - 1, self.formula(expr, &mut None)).into();
        }
        let mut part = |expr: &Expr| self.formula(expr, inputs);
        match &expr.kind {
            ExprKind::Number(literal) => Node::Number(literal.text.clone()).into(),
            ExprKind::Bool(truth) => words(truth.to_string()),
            ExprKind::Name(name) => Node::Name(name.to_string()).into(),
            ExprKind::Text(parts) => {
                let parts = parts.iter().map(|piece| match piece {
                    TextPart::Plain(text) => words(Datum::escape(text)),
                    TextPart::Hole(hole) => {
                        sequence([words("{"), self.formula(hole, &mut None), words("}")])
                    }
                });
                sequence(
                    std::iter::once(words("\""))
                        .chain(parts)
                        .chain([words("\"")]),
                )
            }
            ExprKind::Group(inner) => Node::Group(part(inner)).into(),
            ExprKind::List(items) => separated("[", items.iter().map(part).collect(), "]"),
            ExprKind::Record(fields) => {
                let fields = fields.iter().map(|(name, value)| {
                    sequence([words(format!("{}: ", field_name(&name.name))), part(value)])
                });
                separated("{", fields.collect(), "}")
            }
            ExprKind::Unary(Unary::Not, operand) => sequence([words("not "), part(operand)]),
            ExprKind::Unary(sign, operand) => {
                Node::Signed(if *sign == Unary::Minus { '-' } else { '+' }, part(operand)).into()
            }
            ExprKind::Binary(operator, pair) => {
                let operator = [
                    Operator::Add,
                    Operator::Subtract,
                    Operator::Multiply,
                    Operator::Divide,
                    Operator::Power,
                ][*operator as usize];
                Node::Binary(operator, part(&pair[0]), part(&pair[1])).into()
            }
            ExprKind::Logic(operator, pair) => sequence([
                part(&pair[0]),
                words(if *operator == Logic::And {
                    " and "
                } else {
                    " or "
                }),
                part(&pair[1]),
            ]),
            ExprKind::Compare(first, rest) => {
                let first = part(first);
                let rest = rest.iter().flat_map(|(comparison, side)| {
                    [words(format!(" {} ", comparison.symbol())), part(side)]
                });
                sequence(std::iter::once(first).chain(rest))
            }
            ExprKind::Near { sides, within } => {
                let sides = [part(&sides[0]), words(" ≈ "), part(&sides[1])];
                sequence(
                    sides.into_iter().chain(
                        within
                            .iter()
                            .flat_map(|within| [words(" within "), part(within)]),
                    ),
                )
            }
            ExprKind::Measured(pair) => Node::Measured(part(&pair[0]), part(&pair[1])).into(),
            ExprKind::Range(range) => {
                let ends = [part(&range.from), words(".."), part(&range.to)];
                sequence(
                    ends.into_iter().chain(
                        range
                            .step
                            .iter()
                            .flat_map(|step| [words(" step "), part(step)]),
                    ),
                )
            }
            ExprKind::Call {
                callee, arguments, ..
            } => {
                let argument = |Argument { name, value }: &Argument| match name {
                    Some(name) => sequence([words(format!("{}: ", name.name)), part(value)]),
                    None => part(value),
                };
                let arguments = arguments.iter().map(argument).collect();
                Node::Call(self.formula(callee, &mut None), arguments).into()
            }
            ExprKind::Field(record, name) => {
                sequence([part(record), words(format!(".{}", name.name))])
            }
            ExprKind::Index(pair) => {
                sequence([part(&pair[0]), words("["), part(&pair[1]), words("]")])
            }
            // A format stands alone between brackets or commas, and changes no value.
            ExprKind::Format(value, _) => part(value),
            ExprKind::If {
                condition,
                then,
                otherwise,
            } => {
                let head = [
                    words("if "),
                    part(condition),
                    words(" "),
                    self.branch(then, inputs),
                ];
                let otherwise = otherwise.as_ref().map(|otherwise| match &otherwise[..] {
                    [
                        Stmt {
                            kind:
                                StmtKind::Expr(
                                    chained @ Expr {
                                        kind: ExprKind::If { .. },
                                        ..
                                    },
                                ),
                            ..
                        },
                    ] => self.formula(chained, inputs),
                    _ => self.branch(otherwise, inputs),
                });
                sequence(
                    head.into_iter().chain(
                        otherwise
                            .into_iter()
                            .flat_map(|otherwise| [words(" else "), otherwise]),
                    ),
                )
            }
            ExprKind::Function(function) => {
                let head = words(format!("fn{} ", self.source(function.head)));
                sequence([head, self.branch(&function.body, &mut None)])
            }
        }
    }

    fn branch(&mut self, statements: &[Stmt], inputs: &mut Inputs<'_>) -> Formula {
        match statements {
            [
                Stmt {
                    kind: StmtKind::Expr(only),
                    ..
                },
            ] => sequence([words("{ "), self.formula(only, inputs), words(" }")]),
            _ => words("{ … }"),
        }
    }
}

fn field_name(name: &str) -> String {
    let is_word = name.starts_with(char::is_alphabetic)
        && name
            .chars()
            .all(|c| c.is_alphanumeric() || "_′″".contains(c));
    if is_word && *canonical(name) == *name {
        name.into()
    } else {
        format!("\"{}\"", Datum::escape(name))
    }
}

//! Cuts a term into the factors that stand in it. The parser takes every bracket after a value for a
//! call; here it becomes a factor of its own if what stands before it is no function.

use super::known::Callable;
use super::{Among, Reader};
use crate::diagnostic::{Code, Problem, Span};
use crate::message::message;
use crate::syntax::marks::TRANSPOSED;
use crate::syntax::names::canonical;
use crate::syntax::tree::{Argument, Binary, Brackets, Expr, ExprKind, Unary};

/// What stands between a factor and the one before it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Joint {
    Times,
    Over,
    /// Nothing, or a space.
    Beside,
}

pub(super) struct Factor {
    pub joint: Joint,
    /// They are kept apart, because in `-sin B` the sign is that of the call. The last is outermost.
    pub signs: Vec<(Unary, Span)>,
    pub expr: Expr,
}

impl Factor {
    pub fn new(joint: Joint, expr: Expr) -> Self {
        Self {
            joint,
            signs: Vec::new(),
            expr,
        }
    }

    pub fn span(&self) -> Span {
        self.signs.last().map_or(self.expr.span, |(_, outermost)| {
            outermost.to(self.expr.span)
        })
    }

    pub fn touches(&self, next: &Self) -> bool {
        self.expr.span.end == next.span().start
    }

    pub fn into_expr(self) -> Expr {
        self.signs
            .into_iter()
            .fold(self.expr, |operand, (sign, start)| Expr {
                span: start.to(operand.span),
                kind: ExprKind::Unary(sign, Box::new(operand)),
            })
    }

    /// Makes its expression a part of a larger one, which ends where `end` does.
    fn extend(&mut self, end: Span, larger: impl FnOnce(Box<Expr>) -> ExprKind) {
        let kind = std::mem::replace(&mut self.expr.kind, ExprKind::Bool(false));
        let span = self.expr.span;
        self.expr = Expr {
            kind: larger(Box::new(Expr { kind, span })),
            span: span.to(end),
        };
    }
}

pub(super) fn binary(operator: Binary, left: Expr, right: Expr) -> Expr {
    Expr {
        span: left.span.to(right.span),
        kind: ExprKind::Binary(operator, Box::new([left, right])),
    }
}

/// For a place where `k(a + b)` would have two readings if it were a product: it can only be a call.
pub(super) fn allow_only_calls(expr: &mut Expr) {
    match &mut expr.kind {
        ExprKind::Call {
            callee, brackets, ..
        } => {
            if *brackets != Brackets::ShownCall {
                *brackets = Brackets::Call;
            }
            allow_only_calls(callee);
        }
        ExprKind::Binary(Binary::Power, pair) => allow_only_calls(&mut pair[0]),
        _ => {}
    }
}

impl Reader<'_> {
    /// Adds the factors of an expression. The first of them gets this joint.
    pub(super) fn split(&mut self, expr: Expr, joint: Joint, factors: &mut Vec<Factor>) {
        let Expr { kind, span } = expr;
        let mut split_pair = |pair: Box<[Expr; 2]>, between| {
            let [left, right] = *pair;
            self.split(left, joint, factors);
            self.split(right, between, factors);
        };
        match kind {
            ExprKind::Binary(Binary::Multiply, pair) => split_pair(pair, Joint::Times),
            ExprKind::Binary(Binary::Divide, pair) => split_pair(pair, Joint::Over),
            ExprKind::Beside(pair) => split_pair(pair, Joint::Beside),
            ExprKind::Unary(sign @ (Unary::Minus | Unary::Plus), operand) => {
                let first = factors.len();
                self.split(*operand, joint, factors);
                factors[first].signs.push((sign, span));
            }
            ExprKind::Binary(Binary::Power, pair) => {
                let [base, exponent] = *pair;
                self.split(base, joint, factors);
                self.raise(exponent, factors);
            }
            ExprKind::Call {
                callee,
                arguments,
                brackets,
            } => {
                self.split(*callee, joint, factors);
                self.bracket(arguments, brackets, span, factors);
            }
            ExprKind::Field(record, name) => {
                self.split(*record, joint, factors);
                take_part(factors, span, |record| ExprKind::Field(record, name));
            }
            ExprKind::Index(pair) => {
                let [list, mut index] = *pair;
                self.split(list, joint, factors);
                if let Some(head) = factors.last().filter(|head| self.has_no_items(&head.expr)) {
                    let brackets = head.expr.span.gap(span.after());
                    let inside = self.source(brackets).replacen('[', "(", 1);
                    let round = format!("{})", inside.strip_suffix(']').unwrap_or(&inside));
                    let problem = Problem::new(Code::Kind, message!("printed-square-brackets"));
                    return self.report(problem.at(brackets).sure_fix(brackets, round));
                }
                self.among(Among::Index, |this| this.expression(&mut index));
                take_part(factors, span, |list| {
                    ExprKind::Index(Box::new([*list, index]))
                });
            }
            ExprKind::Entry(parts) => {
                let [matrix, mut line, mut column] = *parts;
                self.split(matrix, joint, factors);
                self.among(Among::Index, |this| {
                    this.expression(&mut line);
                    this.expression(&mut column);
                });
                take_part(factors, span, |matrix| {
                    ExprKind::Entry(Box::new([*matrix, line, column]))
                });
            }
            ExprKind::Name(name)
                if self.source(span).contains(TRANSPOSED) && self.is_unknown(&name) =>
            {
                self.transposed(span, joint, factors)
            }
            kind @ ExprKind::Name(_) => factors.push(Factor::new(joint, Expr { kind, span })),
            ExprKind::Number(literal) => self.literal(literal, span, joint, factors),
            kind => {
                let mut expr = Expr { kind, span };
                self.expression(&mut expr);
                factors.push(Factor::new(joint, expr));
            }
        }
    }

    /// `AᵀP` is one word to the lexer, because ᵀ is a letter.
    fn transposed(&mut self, word: Span, mut joint: Joint, factors: &mut Vec<Factor>) {
        let mut start = word.start as usize;
        for part in self.source(word).split_inclusive(TRANSPOSED) {
            let name = part.trim_end_matches(TRANSPOSED);
            let follows_factor = joint == Joint::Beside
                && factors
                    .last()
                    .is_some_and(|last| last.expr.span.end as usize == start);
            let is_mark_alone = name.is_empty() && follows_factor;
            if !is_mark_alone {
                let name = if name.is_empty() { part } else { name };
                let span = Span::new(word.file, start..start + name.len());
                factors.push(Factor::new(
                    joint,
                    Expr {
                        kind: ExprKind::Name(canonical(name)),
                        span,
                    },
                ));
            }
            start += part.len();
            if name.len() < part.len() {
                take_part(factors, Span::new(word.file, start..start), transpose);
            }
            joint = Joint::Beside;
        }
    }

    /// Raises the last factor. In `x²(a + b)` the parser has put the bracket into the exponent.
    fn raise(&mut self, exponent: Expr, factors: &mut Vec<Factor>) {
        let mut parts = Vec::new();
        self.split(exponent, Joint::Times, &mut parts);
        let mut parts = parts.into_iter();
        let (Some(mut first), Some(base)) = (parts.next(), factors.last_mut()) else {
            return;
        };
        allow_only_calls(&mut first.expr);
        let exponent = first.into_expr();
        let square = base.expr.name().and_then(|name| self.square_of(name));
        match (square, exponent.whole_number()) {
            (Some(square), Some(power)) if power % 2 == 0 => {
                base.expr = Expr {
                    kind: ExprKind::Name(square),
                    span: base.expr.span.to(exponent.span),
                };
                if power != 2 {
                    let half = Expr::of_whole_number(power / 2, exponent.span);
                    base.extend(half.span, ExprKind::Group);
                    base.extend(half.span, |square| {
                        ExprKind::Binary(Binary::Power, Box::new([*square, half]))
                    });
                }
            }
            _ if exponent
                .name()
                .is_some_and(|name| &**name == "T" && self.is_unknown(name)) =>
            {
                take_part(factors, exponent.span, transpose);
            }
            _ => {
                if let ExprKind::Call {
                    brackets: brackets @ Brackets::CallOrFactor,
                    ..
                } = &mut base.expr.kind
                {
                    *brackets = Brackets::CallOrRaisedFactor;
                }
                base.extend(exponent.span, |base| {
                    ExprKind::Binary(Binary::Power, Box::new([*base, exponent]))
                });
            }
        }
        factors.extend(parts);
    }

    /// Round brackets after the last factor, which end where `whole` does.
    fn bracket(
        &mut self,
        mut arguments: Vec<Argument>,
        brackets: Brackets,
        whole: Span,
        factors: &mut Vec<Factor>,
    ) {
        let Some(head) = factors.last_mut() else {
            return;
        };
        let after_head = head.expr.span.gap(whole.after());
        let opening = self.source(after_head).find('(').unwrap_or(0);
        let span = Span {
            start: after_head.start + opening as u32,
            ..after_head
        };
        let could_be_factor = brackets == Brackets::Call && could_multiply(&head.expr, &arguments);
        let brackets = match self.callable(&head.expr) {
            Callable::No
                if could_be_factor && let Some(Argument { value, .. }) = arguments.pop() =>
            {
                self.doubt_index(&head.expr, &value, span);
                let mut group = Expr {
                    kind: ExprKind::Group(Box::new(value)),
                    span,
                };
                self.expression(&mut group);
                return factors.push(Factor::new(Joint::Beside, group));
            }
            Callable::Perhaps
                if could_be_factor && !self.source(head.expr.span.gap(span)).contains('\n') =>
            {
                Brackets::CallOrFactor
            }
            Callable::Yes
                if could_be_factor || arguments.len() == 1 && head.expr.span.end < span.start =>
            {
                self.doubt_call(&head.expr, span);
                brackets
            }
            _ => brackets,
        };
        if brackets == Brackets::Call {
            allow_only_calls(&mut head.expr);
        }
        for argument in &mut arguments {
            let among = self.among(Among::Arguments(Vec::new()), |this| {
                this.expression(&mut argument.value)
            });
            if let (Among::Arguments(spaces), None) = (among, &argument.name) {
                argument.spaces = spaces;
            }
        }
        head.extend(whole, |callee| ExprKind::Call {
            callee,
            arguments,
            brackets,
        });
    }

    /// Whether square brackets after this can only be those of a formula: `√[a + b]`.
    fn has_no_items(&self, head: &Expr) -> bool {
        head.name()
            .is_some_and(|name| self.is_elementary(name) && !self.is_value(name))
    }

    /// Warns of `xs(i + 1)`, which is how other languages take an item.
    fn doubt_index(&mut self, head: &Expr, inside: &Expr, bracket: Span) {
        let is_like_index = matches!(&inside.kind, ExprKind::Binary(Binary::Add | Binary::Subtract, pair) if pair[0].name().is_some() && pair[1].whole_number().is_some());
        if let Some(name) = head.name()
            && is_like_index
            && head.span.end == bracket.start
            && self.is_list(name)
        {
            let problem =
                Problem::new(Code::Doubtful, message!("printed-list-times-bracket", name));
            self.report(
                problem
                    .at(head.span.to(bracket))
                    .help(message!("printed-list-times-bracket-help", name)),
            );
        }
    }

    /// Warns of `σ(a + b)` in a sheet that has a row `σ`.
    fn doubt_call(&mut self, head: &Expr, bracket: Span) {
        let Some(name) = head
            .name()
            .filter(|name| self.has_value_at(name, head.span))
        else {
            return;
        };
        let problem = Problem::new(Code::Doubtful, message!("printed-row-and-function", name))
            .at(head.span.to(bracket));
        self.report(problem.help(message!("printed-row-and-function-help", name)));
    }
}

/// Takes a field, an item or the transpose of the last factor.
fn take_part(factors: &mut [Factor], end: Span, part: impl FnOnce(Box<Expr>) -> ExprKind) {
    if let Some(last) = factors.last_mut() {
        allow_only_calls(&mut last.expr);
        last.extend(end, part);
    }
}

/// `N(B)` is no product, because print means by it the value of N at B.
fn could_multiply(head: &Expr, arguments: &[Argument]) -> bool {
    let [
        Argument {
            name: None, value, ..
        },
    ] = arguments
    else {
        return false;
    };
    let is_named = matches!(head.kind, ExprKind::Name(_) | ExprKind::Field(..));
    let is_alone = value.name().is_some() || value.signed_literal().is_some();
    let is_arithmetic = !matches!(
        value.kind,
        ExprKind::Text(_)
            | ExprKind::Bool(_)
            | ExprKind::Record(_)
            | ExprKind::Function(_)
            | ExprKind::List(_)
            | ExprKind::Range(_)
    );
    is_arithmetic && !(is_named && is_alone)
}

fn transpose(matrix: Box<Expr>) -> ExprKind {
    ExprKind::Unary(Unary::Transpose, matrix)
}

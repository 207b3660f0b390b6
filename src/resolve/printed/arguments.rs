//! Elementary functions without brackets: `sin B`, `cos 2α`, `lg sin B`, `sin²φ`, `√2`.

use std::collections::VecDeque;

use super::Reader;
use super::factors::{Factor, Joint, allow_only_calls, binary};
use crate::diagnostic::{Code, Problem, Span, excerpt};
use crate::message::message;
use crate::quantity::Dim;
use crate::quantity::literal::Ending;
use crate::syntax::ELEMENTARY_FUNCTIONS;
use crate::syntax::tree::{Argument, Binary, Brackets, Expr, ExprKind};

/// The base and the exponent, or the expression itself if it is no power.
pub(super) fn unraised(expr: &Expr) -> (&Expr, Option<&Expr>) {
    match &expr.kind {
        ExprKind::Binary(Binary::Power, pair) => (&pair[0], Some(&pair[1])),
        _ => (expr, None),
    }
}

fn is_bracket(expr: &Expr) -> bool {
    matches!(unraised(expr).0.kind, ExprKind::Group(_))
}

fn inverse_of(function: &str) -> Option<&'static str> {
    match function {
        "sin" => Some("asin"),
        "cos" => Some("acos"),
        "tan" | "tg" => Some("atan"),
        "cot" | "ctg" => Some("acot"),
        "sinh" => Some("asinh"),
        "cosh" => Some("acosh"),
        "tanh" => Some("atanh"),
        "lg" => Some("antilg"),
        _ => None,
    }
}

fn next_beside(rest: &VecDeque<Factor>) -> Option<&Factor> {
    rest.front().filter(|next| next.joint == Joint::Beside)
}

impl Reader<'_> {
    pub(super) fn is_elementary(&self, name: &str) -> bool {
        ELEMENTARY_FUNCTIONS.contains(&name)
    }

    /// Whether this is a function's name, with or without a power, or a call.
    fn starts_function(&self, expr: &Expr) -> bool {
        match &unraised(expr).0.kind {
            ExprKind::Name(name) => self.is_elementary(name) && !self.is_value(name),
            ExprKind::Call { brackets, .. } => *brackets == Brackets::Call,
            _ => false,
        }
    }

    /// The next factor, with the factors that are its argument if it is a function.
    pub(super) fn applied(&mut self, rest: &mut VecDeque<Factor>) -> Option<Factor> {
        let mut factor = rest.pop_front()?;
        let head = unraised(&factor.expr).0;
        if let Some(next) = next_beside(rest)
            && let Some(name) = head.name().filter(|name| self.is_function(name))
        {
            let is_row = self.has_value_at(name, head.span);
            if self.is_elementary(name) {
                if is_row {
                    self.refuse_row_or_function(&factor.expr, &next.expr);
                }
                let argument = self.argument(factor.expr.span, rest)?;
                factor.expr = self.apply(factor.expr, argument);
            } else if !self.is_value(name) {
                self.refuse_without_brackets(head, rest);
            }
        }
        Some(factor)
    }

    fn argument(&mut self, function: Span, rest: &mut VecDeque<Factor>) -> Option<Expr> {
        let is_function = self.starts_function(&rest.front()?.expr);
        let mut argument = self.applied(rest)?.expr;
        allow_only_calls(&mut argument);
        if let (ExprKind::Number(_), Some(next)) = (&argument.kind, next_beside(rest))
            && argument.span.end == next.expr.span.start
            && !is_bracket(&next.expr)
            && !self.starts_function(&next.expr)
        {
            argument = binary(Binary::Multiply, argument, rest.pop_front()?.expr);
        }
        self.refuse_hemisphere_or_row(function, &argument);
        let last = match &argument.kind {
            ExprKind::Binary(Binary::Multiply, pair) => &pair[1],
            _ => &argument,
        };
        // In `lg sin²B` the power stands inside the argument, and in `√e⁴` it is a part of the name.
        if let (base, Some(_)) = unraised(last)
            && base.span.end < last.span.end
        {
            self.refuse_two_arguments(function, argument.span.to(base.span), argument.span);
        } else if !matches!(argument.kind, ExprKind::Group(_))
            && let Some(further) = self.reach(function, &argument, rest)
            && !(is_function
                && self
                    .problems
                    .last()
                    .and_then(Problem::span)
                    .is_some_and(|inner| inner.end == further.end))
        {
            self.refuse_two_arguments(function, argument.span, argument.span.to(further));
        }
        Some(argument)
    }

    /// The last factor that a reader could take for a part of the argument.
    fn reach(&self, function: Span, argument: &Expr, rest: &VecDeque<Factor>) -> Option<Span> {
        let next = rest.front().filter(|next| next.joint != Joint::Times)?;
        let ends_argument =
            |factor: &Factor| is_bracket(&factor.expr) || self.starts_function(&factor.expr);
        if next.joint == Joint::Beside && is_bracket(&next.expr) {
            // The 2 of `cos 2(a + b)` is hardly the whole argument, but that of `√2 (a + b)` is.
            let is_plain = argument
                .signed_literal()
                .is_some_and(|number| number.quantity.dim == Dim::NONE);
            let is_circular = ["sin", "cos", "tan", "tg", "cot", "ctg", "sec", "csc"]
                .iter()
                .any(|name| self.source(function).starts_with(name));
            let is_tight = argument.span.end == next.expr.span.start;
            return (is_plain && (is_tight || is_circular)).then_some(next.expr.span);
        }
        let goes_on = |(index, factor): &(usize, &Factor)| {
            !ends_argument(factor) && (*index == 0 || factor.joint == Joint::Beside)
        };
        let (_, last) = rest.iter().enumerate().take_while(goes_on).last()?;
        Some(last.expr.span)
    }

    /// The call, raised to the power that follows the function's name.
    fn apply(&mut self, head: Expr, argument: Expr) -> Expr {
        let span = head.span.to(argument.span);
        let (name, exponent) = match head.kind {
            ExprKind::Binary(Binary::Power, pair) => {
                let [name, exponent] = *pair;
                self.check_exponent(&name, &exponent, &argument);
                (name, Some(exponent))
            }
            _ => (head, None),
        };
        let value = match argument.kind {
            ExprKind::Group(inner) => *inner,
            _ => argument,
        };
        let kind = ExprKind::Call {
            callee: Box::new(name),
            arguments: vec![Argument::new(None, value)],
            brackets: Brackets::Call,
        };
        let call = Expr { kind, span };
        match exponent {
            Some(exponent) => Expr {
                span,
                ..binary(Binary::Power, call, exponent)
            },
            None => call,
        }
    }

    fn check_exponent(&mut self, name: &Expr, exponent: &Expr, argument: &Expr) {
        if exponent.whole_number().is_some_and(|power| power > 0) {
            return;
        }
        let (function, span) = (self.source(name.span), name.span.to(argument.span));
        let bracketed = self.bracketed(argument);
        let raised = format!(
            "{function}{bracketed}{}",
            self.source(name.span.gap(exponent.span.after()))
        );
        match inverse_of(function).filter(|_| exponent.whole_number() == Some(-1)) {
            Some(inverse) => self.refuse_both(
                message!("printed-inverse-or-reciprocal"),
                span,
                [format!("{inverse}{bracketed}"), raised],
            ),
            None => {
                let problem =
                    Problem::new(Code::MissingOperator, message!("printed-function-power"));
                // `sec⁻¹ x` may be an inverse that the language lacks.
                let is_sure = exponent.whole_number() != Some(-1);
                self.report(problem.at(span).sure_fix_if(is_sure, span, raised));
            }
        }
    }

    fn bracketed(&self, expr: &Expr) -> String {
        match expr.kind {
            ExprKind::Group(_) => self.source(expr.span).into(),
            _ => format!("({})", self.source(expr.span)),
        }
    }

    fn refuse_two_arguments(&mut self, function: Span, short: Span, long: Span) {
        let name = self.source(function);
        let (inside, after) = (self.source(short), self.source(short.gap(long.after())));
        let readings = [
            format!("{name}({inside}{after})"),
            format!("{name}({inside}){after}"),
        ];
        self.refuse_both(
            message!("printed-argument-end", name = excerpt(name)),
            function.to(long),
            readings,
        );
    }

    /// `cos 50° N` in a sheet with a row `N`.
    fn refuse_hemisphere_or_row(&mut self, function: Span, argument: &Expr) {
        let has_hemisphere = argument
            .signed_literal()
            .is_some_and(|angle| angle.ending == Ending::Hemisphere);
        let written = self.source(argument.span);
        let angle = written.trim_end_matches(char::is_alphabetic);
        let letter = &written[angle.len()..];
        if has_hemisphere && self.has_value_at(letter, argument.span) {
            let (name, angle) = (self.source(function), angle.trim_end());
            let readings = [
                format!("{name}({angle}) * {letter}"),
                format!("{name}({written})"),
            ];
            self.refuse_both(
                message!("syntax-hemisphere-or-factor", letter),
                function.to(argument.span),
                readings,
            );
        }
    }

    fn refuse_row_or_function(&mut self, head: &Expr, next: &Expr) {
        let (name, factor) = (self.source(head.span), self.source(next.span));
        let readings = [
            format!("{name}{}", self.bracketed(next)),
            format!("{name} * {factor}"),
        ];
        if !matches!(next.kind, ExprKind::Group(_)) {
            self.refuse_both(
                message!("printed-row-or-function", name),
                head.span.to(next.span),
                readings,
            );
        }
    }

    fn refuse_without_brackets(&mut self, head: &Expr, rest: &VecDeque<Factor>) {
        let Some(next) = rest.front() else { return };
        let message = message!(
            "printed-call-without-brackets",
            name = self.source(head.span)
        );
        let problem = Problem::new(Code::MissingOperator, message).at(head.span.to(next.expr.span));
        // What follows could be a part of the argument.
        let is_last = self.text[next.expr.span.end as usize..]
            .trim_start_matches(' ')
            .chars()
            .next()
            .is_none_or(|c| "\n;#)".contains(c));
        self.report(if is_last && !is_bracket(&next.expr) {
            // `f x²` has two readings, and in `σ x` the row σ may be missing.
            let is_sure = unraised(&next.expr).1.is_none() && self.source(head.span).len() > 2;
            problem.sure_fix_if(
                is_sure,
                head.span.after().to(next.expr.span),
                self.bracketed(&next.expr),
            )
        } else {
            problem.help(message!("printed-call-without-brackets-help"))
        });
    }
}

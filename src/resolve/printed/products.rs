//! Joins the factors of a term, and refuses those that could be joined in two ways.

use std::collections::VecDeque;

use super::arguments::unraised;
use super::factors::{Factor, Joint, allow_only_calls, binary};
use super::{Among, Reader};
use crate::diagnostic::{Code, Problem, Span, excerpt, suggest};
use crate::message::message;
use crate::quantity::literal::Ending;
use crate::syntax::names::canonical;
use crate::syntax::tree::{Binary, Expr, ExprKind, Stmt, StmtKind};
use crate::syntax::{CONTEXTUAL_WORDS, RESERVED_WORDS, unit_mistake};

fn starts_with_number(expr: &Expr) -> bool {
    matches!(unraised(expr).0.kind, ExprKind::Number(_))
}

impl Reader<'_> {
    /// Everything between two signs of a sum.
    pub(super) fn term(&mut self, expr: Expr) -> Expr {
        let span = expr.span;
        let mut written = Vec::new();
        self.split(expr, Joint::Times, &mut written);
        let mut rest = VecDeque::from(written);
        let mut factors: Vec<Factor> = Vec::with_capacity(rest.len());
        while let Some(mut factor) = self.applied(&mut rest) {
            if factor.joint == Joint::Over || matches!(self.among, Among::Items | Among::Index) {
                allow_only_calls(&mut factor.expr);
            }
            if !factors
                .last_mut()
                .is_some_and(|last| self.give_unit_to_list(last, &factor))
            {
                factors.push(factor);
            }
        }
        // What follows a refusal depends on how that is mended.
        let problems_before = self.problems.len();
        for at in 1..factors.len() {
            let is_refused = self.problems[problems_before..]
                .iter()
                .any(|problem| !problem.code.is_warning());
            if factors[at].joint == Joint::Beside && !is_refused {
                self.doubt_unit_before_factor(&factors[at - 1].expr);
                self.check_beside(&factors, at);
            }
        }
        let mut factors = factors.into_iter();
        let first = factors.next().map_or(
            Expr {
                kind: ExprKind::Bool(false),
                span,
            },
            Factor::into_expr,
        );
        factors.fold(first, |product, factor| {
            let operator = if factor.joint == Joint::Over {
                Binary::Divide
            } else {
                Binary::Multiply
            };
            binary(operator, product, factor.into_expr())
        })
    }

    /// The factor at `at` follows another with no sign between them.
    fn check_beside(&mut self, factors: &[Factor], at: usize) {
        let (left, right) = (&factors[at - 1], &factors[at]);
        let (both, gap) = (left.span().to(right.span()), left.span().gap(right.span()));
        let (first, second) = (self.source(left.span()), self.source(right.span()));
        let missing = || {
            let message = message!(
                "syntax-missing-operator",
                first = excerpt(first),
                second = excerpt(second)
            );
            Problem::new(Code::MissingOperator, message).at(both)
        };
        let with_sign = format!("{first} * {second}");
        let run = || {
            let beside = factors[at..]
                .iter()
                .take_while(|factor| factor.joint == Joint::Beside);
            beside.last().map_or(both, |last| both.to(last.span()))
        };
        if let Some(name) = right.expr.name().filter(|name| self.is_unknown(name))
            && let Some(problem) = unit_mistake(missing(), &left.expr, name, right.expr.span)
        {
            self.report(problem);
        } else if self.source(gap).contains('\n') {
            let problem = missing().help(message!("printed-line-end-help"));
            self.report(problem.fix(gap.before(), ",").fix(gap.before(), " *"));
        } else if self.is_grammar_word(&left.expr) || self.is_grammar_word(&right.expr) {
            self.report(missing().help(message!("printed-grammar-word-help")));
        } else if left.joint == Joint::Over && !self.is_coefficient(&factors[..=at]) {
            let (run, rest) = (run(), self.source(right.span().to(run())));
            let readings = [
                format!("({})", self.source(run)),
                format!("{first} * {rest}"),
            ];
            self.refuse_both(message!("printed-divisor-end"), run, readings);
        } else if let Some(exponent) = self.typed_exponent(left).filter(|_| left.touches(right)) {
            let whole = exponent.to(right.span());
            let readings = [
                format!("({})", self.source(whole)),
                format!("{} * {second}", self.source(exponent)),
            ];
            self.refuse_both(message!("printed-exponent-end"), whole, readings);
        } else if starts_with_number(&right.expr) && left.touches(right) {
            // Text that is copied from a page loses its raised digits.
            let readings = [format!("{first}^{second}"), with_sign];
            self.refuse_both(message!("printed-power-or-factor"), both, readings);
        } else if starts_with_number(&right.expr)
            && first.ends_with(|c: char| c.is_ascii_digit())
            && self.typed_exponent(left).is_some()
        {
            self.report(missing().help(message!("syntax-two-numbers-help")));
        } else if second == "s"
            && left.touches(right)
            && first.contains('.')
            && starts_with_number(&left.expr)
        {
            self.refuse_both(
                message!("printed-seconds-or-factor"),
                both,
                [with_sign, format!("{first}″")],
            );
        } else if left.expr.name().is_some()
            && self.is_value(&canonical(&format!("{first}{second}")))
            && right.expr.whole_number().is_some()
        {
            self.refuse_both(
                message!("printed-index-or-factor"),
                both,
                [format!("{first}{second}"), with_sign],
            );
        } else if let Among::Index = self.among {
            self.report(missing().help(message!("printed-product-in-index-help")));
        } else if let Among::Items = self.among {
            let problem = missing().help(message!("printed-product-in-list-help"));
            self.report(if left.touches(right) {
                problem.sure_fix(gap, " * ")
            } else {
                problem.fix(gap, ", ").fix(gap, " * ")
            });
        } else if !left.touches(right)
            && !self.is_elementary_call(&right.expr)
            && let Among::Arguments(spaces) = &mut self.among
        {
            spaces.push(gap);
        }
    }

    fn is_grammar_word(&self, expr: &Expr) -> bool {
        expr.name()
            .is_some_and(|name| CONTEXTUAL_WORDS.contains(&&**name) || &**name == "to")
    }

    fn is_elementary_call(&self, expr: &Expr) -> bool {
        matches!(&unraised(expr).0.kind, ExprKind::Call { callee, .. } if callee.name().is_some_and(|name| self.is_elementary(name)))
    }

    /// Whether these factors end as `5/4 n` does: a tight fraction over a number, and a space.
    fn is_coefficient(&self, factors: &[Factor]) -> bool {
        let [.., above, below, next] = factors else {
            return false;
        };
        let is_plain_number =
            matches!(&below.expr.kind, ExprKind::Number(number) if number.ending == Ending::Digit);
        let is_tight = self.source(above.span().gap(below.span())).chars().count() == 1;
        is_plain_number && is_tight && !below.touches(next) && above.joint != Joint::Over
    }

    /// The place of an exponent after `^` that has no brackets, so that its end is not marked.
    fn typed_exponent(&self, factor: &Factor) -> Option<Span> {
        let written = self.source(factor.expr.span);
        let is_open = match &factor.expr.kind {
            ExprKind::Binary(Binary::Power, pair) => {
                pair[1].span.end == factor.expr.span.end && !written.ends_with(')')
            }
            // The row `e²`, typed as e^2.
            ExprKind::Name(_) => true,
            _ => false,
        };
        let is_raised = written.ends_with(|c| "⁰¹²³⁴⁵⁶⁷⁸⁹".contains(c));
        let exponent =
            written[written.rfind('^').filter(|_| is_open && !is_raised)? + 1..].trim_start();
        Some(Span {
            start: factor.expr.span.end - exponent.len() as u32,
            ..factor.expr.span
        })
    }

    /// `chek a ≈ b` would otherwise be a product with an unknown name.
    pub(super) fn check_first_word(&mut self, statement: &Stmt) {
        let StmtKind::Expr(_) = statement.kind else {
            return;
        };
        let Some((word, rest)) = self.source(statement.span).split_once(' ') else {
            return;
        };
        if !word.chars().all(char::is_alphabetic)
            || !rest.starts_with(char::is_alphanumeric)
            || !self.is_unknown(word)
        {
            return;
        }
        let keywords = RESERVED_WORDS.into_iter().chain(CONTEXTUAL_WORDS);
        if let Some((meant, sentence)) = suggest::nearest(word, keywords).filter(|_| word.len() > 2)
        {
            let span = Span {
                end: statement.span.start + word.len() as u32,
                ..statement.span
            };
            let problem = Problem::new(
                Code::MissingOperator,
                message!("printed-no-such-statement", word),
            );
            let is_sure = suggest::is_slip_of_keyword(word, meant);
            self.report(
                problem
                    .at(span)
                    .help(sentence)
                    .sure_fix_if(is_sure, span, meant),
            );
        }
    }
}

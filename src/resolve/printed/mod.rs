//! Reads formulas as textbooks print them: `2a sin²φ (1 - e²)`.
//!
//! What such text means depends on which names are functions, so the parser only records what stands
//! side by side. This pass rewrites it with ordinary operators and calls, and the rest of the program
//! never sees the difference. Text with two readings is refused, with both written out.

mod arguments;
mod factors;
mod known;
mod literals;
mod products;
#[cfg(test)]
mod tests;

use crate::diagnostic::{Code, Problem, Span};
use crate::limits;
use crate::message::Message;
use crate::syntax::Unread;
use crate::syntax::children::Child;
use crate::syntax::tree::{Binary, Expr, ExprKind, Function, Stmt, StmtKind, Unary};
pub use known::Known;
use known::Scope;

use super::ReadyFunctions;

struct Reader<'a> {
    text: &'a str,
    ready: &'a dyn ReadyFunctions,
    known: &'a mut Known,
    /// The functions around the current place, the outermost first.
    functions: Vec<Scope>,
    among: Among,
    problems: Vec<Problem>,
}

/// What a formula stands directly inside.
enum Among {
    Nothing,
    /// The items of a list, where a space would more likely be a lost comma.
    Items,
    /// The brackets of `xs[i]`.
    Index,
    /// The arguments of a call. It gathers the spaces that were read as products.
    Arguments(Vec<Span>),
}

pub fn read(
    statements: &mut [Stmt],
    unread: &[Unread],
    text: &str,
    known: &mut Known,
    ready: &dyn ReadyFunctions,
) -> Vec<Problem> {
    let mut reader = Reader {
        text,
        ready,
        known,
        functions: Vec::new(),
        among: Among::Nothing,
        problems: Vec::new(),
    };
    reader.learn_source(statements, unread);
    reader.statements(statements);
    reader.problems
}

impl<'a> Reader<'a> {
    fn statements(&mut self, statements: &mut [Stmt]) {
        for statement in statements {
            self.check_first_word(statement);
            match &mut statement.kind {
                StmtKind::Assign(
                    Expr {
                        kind: ExprKind::Name(_),
                        ..
                    },
                    value,
                ) => self.expression(value),
                _ => statement.children(&mut |child| self.child(child)),
            }
        }
    }

    fn child(&mut self, child: Child<'_>) {
        match child {
            Child::Expr(expr) => self.expression(expr),
            Child::Statements(statements) => {
                self.among(Among::Nothing, |this| this.statements(statements));
            }
            Child::Function(function) => self.function(function),
        }
    }

    fn function(&mut self, function: &mut Function) {
        self.enter(function);
        self.among(Among::Nothing, |this| {
            function.children(&mut |child| this.child(child))
        });
        self.functions.pop();
    }

    fn expression(&mut self, expr: &mut Expr) {
        let inside = match &expr.kind {
            ExprKind::Binary(Binary::Multiply | Binary::Divide | Binary::Power, _)
            | ExprKind::Beside(_)
            | ExprKind::Unary(Unary::Minus | Unary::Plus, _)
            | ExprKind::Call { .. }
            | ExprKind::Field(..)
            | ExprKind::Index(_)
            | ExprKind::Entry(_)
            | ExprKind::Name(_)
            | ExprKind::Number(_) => {
                let kind = std::mem::replace(&mut expr.kind, ExprKind::Bool(false));
                *expr = self.term(Expr {
                    kind,
                    span: expr.span,
                });
                return;
            }
            ExprKind::List(_) | ExprKind::Matrix(_) => Among::Items,
            ExprKind::Group(_) | ExprKind::Text(_) | ExprKind::Record(_) | ExprKind::If { .. } => {
                Among::Nothing
            }
            _ => return expr.children(&mut |child| self.child(child)),
        };
        self.among(inside, |this| expr.children(&mut |child| this.child(child)));
    }

    /// Reads something in other surroundings, and gives those back.
    fn among(&mut self, inside: Among, read: impl FnOnce(&mut Self)) -> Among {
        let outside = std::mem::replace(&mut self.among, inside);
        read(self);
        std::mem::replace(&mut self.among, outside)
    }

    fn source(&self, span: Span) -> &'a str {
        &self.text[span.range()]
    }

    fn report(&mut self, problem: Problem) {
        let is_kin = |other: &&Problem| other.code.is_warning() == problem.code.is_warning();
        if self.problems.iter().filter(is_kin).count() <= limits::REPORTED_ERRORS {
            self.problems.push(problem);
        }
    }

    /// Refuses the text at `span`, which could mean either of the two.
    fn refuse_both(&mut self, message: Message, span: Span, [first, second]: [String; 2]) {
        let problem = Problem::new(Code::MissingOperator, message).at(span);
        self.report(problem.fix(span, first).fix(span, second));
    }
}

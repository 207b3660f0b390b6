//! Warnings that only a value can give rise to. Each has its place, and is made once.

use super::Machine;
use crate::diagnostic::{Code, Origin, Problem, Result, Span};
use crate::limits;
use crate::message::message;
use crate::quantity::{Dim, Quantity};
use crate::resolve::tree::{Node, Program};
use crate::syntax::tree::Binary;
use crate::value::Value;

/// The first number in a value that answers to a test.
fn find_number(value: &Value, is_wanted: &dyn Fn(Quantity) -> bool) -> Option<Quantity> {
    match value.nominal() {
        Value::Number(number) => Some(*number).filter(|number| is_wanted(*number)),
        Value::List(list) => list
            .items
            .iter()
            .take(10)
            .find_map(|item| find_number(item, is_wanted)),
        Value::Record(record) => record
            .values
            .iter()
            .find_map(|field| find_number(field, is_wanted)),
        _ => None,
    }
}

/// A list of n lists of n numbers, for an n of two or more.
fn is_square(value: &Value) -> bool {
    let Value::List(lines) = value else {
        return false;
    };
    let is_line = |line: &Value| {
        matches!(line, Value::List(line)
            if line.items.len() == lines.items.len() && line.items.iter().all(|item| item.magnitude().is_some()))
    };
    lines.items.len() > 1 && lines.items.iter().all(is_line)
}

impl Machine {
    pub(super) fn doubt(&mut self, problem: Problem) {
        let is_own = problem
            .span()
            .is_some_and(|span| self.sources.get(span.file).origin != Origin::Library);
        let is_new = !self
            .doubts
            .iter()
            .any(|earlier| earlier.span() == problem.span());
        if is_own && is_new && self.doubts.len() <= limits::REPORTED_ERRORS {
            self.doubts.push(problem);
        }
    }

    /// A product with 180/π, 206265 or the like in it, which is sound only if it gives no angle.
    pub(super) fn conversion(&mut self, product: &Node) -> Result<Value> {
        let value = self.eval(product)?;
        if find_number(&value, &|number| number.dim.angle > 0).is_some() {
            self.doubt(
                Problem::new(Code::Doubtful, message!("eval-converts-angle-second-time"))
                    .at(product.span)
                    .help(message!("eval-angle-knows-unit-leave")),
            );
        }
        Ok(value)
    }

    /// Warns of a product or a power of nested lists, which a reader takes for matrix algebra.
    pub(super) fn doubt_matrix(&mut self, operator: Binary, a: &Value, b: &Value, span: Span) {
        let are_lists = matches!((a, b), (Value::List(_), Value::List(_)));
        let looks_like_algebra = match operator {
            Binary::Multiply => are_lists && (is_square(a) || is_square(b)),
            Binary::Power => is_square(a),
            Binary::Add | Binary::Subtract | Binary::Divide => false,
        };
        if looks_like_algebra {
            self.doubt(
                Problem::new(Code::Doubtful, message!("eval-these-lists-worked-item"))
                    .at(span)
                    .help(message!("eval-list-lists-not-matrix")),
            );
        }
    }

    /// Warns of a result in arcsec·m or the like, which no later row will refuse.
    pub(super) fn doubt_result(&mut self, value: &Value, span: Span) {
        // A sheet that knows of ρ may well want metres per second of arc.
        let knows_rho = self.names.namespaces[0].slots.contains_key("ρ");
        let lacks_rho = |number: Quantity| {
            let Dim { angle, length } = number.dim;
            length > 0 && (angle > 0 || angle < 0 && !knows_rho) && !number.format.is_chosen()
        };
        let is_covariance = self.sources.text(span).contains("covariance");
        if let Some(number) = find_number(value, &lacks_rho).filter(|_| !is_covariance) {
            let message = message!("eval-result-so-rho-seems", number = number.dim.describe());
            self.doubt(
                Problem::new(Code::Doubtful, message)
                    .at(span)
                    .help(message!("eval-write-rho-each-angle")),
            );
        }
    }

    /// The same for each row of a sheet that no other row uses.
    pub(super) fn doubt_results(&mut self, program: &Program) {
        for (variable, span) in &program.results {
            if let Some(value) = self.names.globals[variable.global as usize].value.clone() {
                self.doubt_result(&value, *span);
            }
        }
    }
}

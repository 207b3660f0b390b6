//! The syntax that only matrices have.

use crate::diagnostic::{Code, Problem, Result, Span};
use crate::eval::{Machine, blame};
use crate::message::message;
use crate::resolve::tree::Node;
use crate::sheet::Entry;
use crate::value::Value;
use crate::value::matrix::square::Inverted;
use crate::value::matrix::{self, Matrix, Shape, arithmetic, entries};

impl Machine {
    pub(super) fn matrix(&mut self, entries: &[Node], columns: usize) -> Result<Value> {
        let lines = entries.len() / columns.max(1);
        Matrix::from_fn(Shape { lines, columns }, |i, j| {
            let node = &entries[i * columns + j];
            matrix::checked_entry(self.evaluate(node)?).map_err(|problem| problem.at(node.span))
        })?
        .into_value()
    }

    pub(super) fn transpose(&mut self, operand: &Node, span: Span) -> Result<Value> {
        matrix::transpose(&self.evaluate(operand)?)
            .map_err(|problem| blame::among(problem, &[operand], span))
    }

    pub(super) fn entry(&mut self, parts: &[Node; 3], span: Span) -> Result<Value> {
        let [matrix, line, column] = parts;
        let values = [
            self.evaluate(matrix)?,
            self.evaluate(line)?,
            self.evaluate(column)?,
        ];
        entries::part(&values[0], &values[1], &values[2])
            .map_err(|problem| blame::among(problem, &[matrix, line, column], span))
    }

    /// `written` is the place of the exponent.
    pub(super) fn matrix_power(
        &mut self,
        base: &Matrix,
        exponent: &Value,
        written: Span,
    ) -> Result<Value> {
        if self.sources.text(written) == "T" {
            let problem = Problem::new(Code::Kind, message!("matrix-power-or-transpose"));
            return Err(problem.help(message!("matrix-power-or-transpose-help")));
        }
        let Inverted { matrix, warning } = arithmetic::power(base, exponent)?;
        if let Some(warning) = warning {
            self.recorder.announce(Entry::Warning(warning))?;
        }
        matrix.into_value()
    }
}

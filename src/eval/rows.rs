//! Rows: computing them, and putting them on the sheet with the values that went in.

use std::rc::Rc;

use super::Machine;
use crate::diagnostic::{Code, Problem, Result, Span};
use crate::message::message;
use crate::resolve::tree::{Computation, Kind, Node, Printed, Role, Row};
use crate::sheet;
use crate::sheet::{Entry, LogColumn, Working};
use crate::value::Value;

/// A longer list stays a name when values are put into a formula.
const SUBSTITUTED_ITEMS: usize = 8;

impl Machine {
    #[inline(always)]
    pub(super) fn row(&mut self, row: &Rc<Row>, span: Span) -> Result<Value> {
        let value = match &row.value {
            Computation::Direct(node)
                if row.role != Role::Given && !(self.visible && row.printed.is_some()) =>
            {
                self.eval(node)?
            }
            Computation::Direct(node) if !self.visible => {
                let written = self.eval(node)?;
                self.supplied(row, &written, span)
                    .map_err(|problem| problem.at(span))?
                    .unwrap_or(written)
            }
            _ => self.shown_row(row, span)?,
        };
        let Some(target) = row.target else {
            return Ok(value);
        };
        if matches!(value, Value::Nothing) {
            return Err(no_value(row, span));
        }
        let result = if row.yields {
            value.clone()
        } else {
            Value::Nothing
        };
        *self.slot(target) = Some(value);
        Ok(result)
    }

    #[inline(never)]
    fn shown_row(&mut self, row: &Rc<Row>, span: Span) -> Result<Value> {
        let printed = row.printed.as_ref().filter(|_| self.visible);
        let in_table = self.recorder.in_loop() && row.role != Role::Bare;
        let mut working = printed
            .filter(|_| !in_table)
            .map(|printed| self.working(printed));
        let (mut value, column) = self.compute(&row.value, working.is_some())?;
        if row.role == Role::Given
            && let Some(supplied) = self
                .supplied(row, &value, span)
                .map_err(|problem| problem.at(span))?
        {
            value = supplied;
            working = working.map(|_| Working::blank());
        }
        if self.watcher.is_some() && working.is_some() {
            value = self.watch(row, value)?;
        }
        let Some(working) = working.filter(|_| !matches!(value, Value::Nothing)) else {
            if printed.is_some() && in_table {
                self.recorder.table_cell(row, &value);
            }
            return Ok(value);
        };
        if row.role == Role::Bare {
            self.doubt_result(&value, span);
        }
        let is_literal = matches!(
            row.value,
            Computation::Direct(Node {
                kind: Kind::Constant(_),
                ..
            })
        );
        let datum = if row.role == Role::Bare && is_literal {
            value.as_computed().datum()
        } else {
            value.datum()
        };
        let shown = sheet::Row {
            name: row.name.to_string(),
            working,
            value: datum,
            note: row.note.clone(),
            given: row.role == Role::Given,
            column,
        };
        let entry = if row.role == Role::Bare {
            Entry::Value(shown)
        } else {
            Entry::Row(shown)
        };
        self.recorder
            .add(entry, value.size().items)
            .map_err(|problem| problem.at(span))?;
        self.recorder.last_bare = (row.role == Role::Bare).then(|| value.clone());
        Ok(value)
    }

    /// Puts a value on the sheet without a formula.
    pub fn show(&mut self, value: &Value) -> Result<()> {
        let row = sheet::Row::stated("", value.datum());
        self.recorder.add(Entry::Value(row), value.size().items)
    }

    fn compute(
        &mut self,
        computation: &Computation,
        with_column: bool,
    ) -> Result<(Value, Option<LogColumn>)> {
        match computation {
            Computation::Direct(node) => Ok((self.eval(node)?, None)),
            Computation::ByLogs(product) => self.by_logs(product, with_column),
        }
    }

    pub(super) fn working(&mut self, printed: &Printed) -> Working {
        let inputs = printed
            .inputs
            .iter()
            .map(|input| self.input(input).map(|value| value.datum()))
            .collect();
        Working {
            formula: printed.formula.clone(),
            inputs,
        }
    }

    /// The value to put in for a name, field or item. Constants such as ρ keep their names.
    fn input(&mut self, node: &Node) -> Option<Value> {
        let value = match node.kind {
            Kind::Variable(variable) => self.assigned(variable).cloned(),
            _ => self.eval(node).ok(),
        };
        value.filter(|value| match value.nominal() {
            Value::Number(_) | Value::Log(_) | Value::Bool(_) => true,
            Value::Text(text) => text.len() <= 60,
            Value::List(list) => {
                list.items.len() <= SUBSTITUTED_ITEMS
                    && list
                        .items
                        .iter()
                        .all(|item| matches!(item.nominal(), Value::Number(_)))
            }
            _ => false,
        })
    }
}

#[cold]
fn no_value(row: &Row, span: Span) -> Problem {
    Problem::new(
        Code::Kind,
        message!("eval-there-no-value-give", name = row.name),
    )
    .at(span)
    .help(message!("eval-if-needs-else-value"))
}

//! Rows: computing them, and putting them on the sheet with the values that went in.

use std::rc::Rc;

use crate::diagnostic::{Code, Problem, Result, Span};
use crate::eval::draw::draw;
use crate::eval::{Machine, blame, fast, logarithms};
use crate::message::message;
use crate::resolve::tree::{Computation, Kind, Node, Printed, Product, Role, Row};
use crate::sheet;
use crate::sheet::{Entry, LogColumn, Working};
use crate::value::{Value, operators, radians};

/// A longer list stays a name when values are put into a formula.
const SUBSTITUTED_ITEMS: usize = 8;

impl Machine {
    /// Does the usual statement of a long loop, a row whose number is only stored, if this is one.
    #[inline(always)]
    pub(super) fn store_number(&mut self, statement: &Node) -> bool {
        if let Kind::Row(row) = &statement.kind
            && let (Some(target), Computation::Direct(formula)) = (row.target, &row.value)
            && !(self.visible && row.printed.is_some() || row.yields || row.role == Role::Given)
            && let Some(number) = fast::number(self, formula)
        {
            match self.slot(target) {
                Some(Value::Number(old)) => *old = number,
                slot => *slot = Some(Value::Number(number)),
            }
            return true;
        }
        false
    }

    pub(super) fn row(&mut self, row: &Rc<Row>, span: Span) -> Result<Value> {
        let value = match &row.printed {
            Some(printed) if self.visible => self.shown_row(row, printed, span)?,
            _ => {
                let own = match &row.value {
                    Computation::Direct(node) => self.evaluate(node)?,
                    Computation::ByLogs(product) => self.by_logs(product, false)?.0,
                };
                self.supplied(row, &own, span)?.unwrap_or(own)
            }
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
    fn shown_row(&mut self, row: &Rc<Row>, printed: &Printed, span: Span) -> Result<Value> {
        let in_table = self.recorder.in_loop() && row.role != Role::Bare;
        let mut working = (!in_table).then(|| self.working(printed));
        let (mut value, column) = match &row.value {
            Computation::Direct(node) => (self.evaluate(node)?, None),
            Computation::ByLogs(product) => self.by_logs(product, !in_table)?,
        };
        if let Some(supplied) = self.supplied(row, &value, span)? {
            value = supplied;
            working = working.map(|_| Working::blank());
        }
        if self.watcher.is_some() && working.is_some() {
            value = self.watch(row, value)?;
        }
        let Some(working) = working.filter(|_| !matches!(value, Value::Nothing)) else {
            if in_table {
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
            value.as_computed().datum_in(self.units())
        } else {
            value.datum_in(self.units())
        };
        let shown = sheet::Row {
            name: row.name.to_string(),
            working,
            value: datum,
            note: row
                .note
                .as_ref()
                .map(|note| note.text(self.recorder.sheet.language)),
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
        let row = sheet::Row::stated("", value.datum_in(self.units()));
        self.recorder.add(Entry::Value(row), value.size().items)
    }

    /// The value that takes the place of a given's own, if there is one.
    #[inline]
    fn supplied(&mut self, row: &Row, own: &Value, span: Span) -> Result<Option<Value>> {
        if row.role != Role::Given || self.modules.is_loading() {
            return Ok(None);
        }
        let drawn = match &row.vary {
            Some(range) if let Some(lot) = self.settings.lot(&row.name) => {
                Some(draw(&self.steps(range, span)?, own, lot, span)?)
            }
            _ => None,
        };
        let mut warnings = Vec::new();
        let value = self
            .settings
            .replace(&row.name, own, drawn, self.visible, &mut warnings)?;
        for warning in warnings {
            self.recorder.announce(Entry::Warning(warning))?;
        }
        Ok(value)
    }

    fn by_logs(
        &mut self,
        product: &Product,
        with_column: bool,
    ) -> Result<(Value, Option<LogColumn>)> {
        let places = self.places(&product.places)?;
        let values = product
            .factors
            .iter()
            .map(|factor| self.evaluate(&factor.node))
            .collect::<Result<Vec<_>>>()?;
        let values = if self.in_radians {
            radians::factors(values, |at| product.factors[at].divisor)?
        } else {
            values
        };
        let wants_column = with_column
            && values
                .iter()
                .all(|value| matches!(value.nominal(), Value::Number(_)));
        let mut column = None;
        let worked = if values.iter().any(Value::is_matrix) {
            logarithms::exact_product(product, &values)
        } else {
            operators::each(&values, &mut |factors| {
                let (value, lines) = logarithms::multiply(product, factors, places)?;
                column = lines.filter(|_| wants_column);
                Ok(value)
            })
        };
        let mut value = worked.map_err(|problem| {
            blame::place(
                problem,
                |at| product.factors.get(at).map(|factor| &factor.node),
                product.span,
            )
        })?;
        for display in &product.displays {
            value = self
                .display(&value, display)
                .map_err(|problem| blame::place(problem, |_| None, product.span))?;
        }
        Ok((value, column))
    }

    pub(super) fn working(&mut self, printed: &Printed) -> Working {
        let values = printed.inputs.iter().map(|input| self.input(input));
        let values: Vec<Option<Value>> = values.collect();
        // A matrix stays a name, and so do the lists beside it.
        let takes_lists = !values.iter().flatten().any(Value::is_matrix);
        let datum = |value: Option<Value>| {
            let value = value.filter(|value| is_substituted(value, takes_lists));
            value.map(|value| value.datum_in(self.units()))
        };
        let inputs = values.into_iter().map(datum).collect();
        Working {
            formula: printed.formula.clone(),
            inputs,
        }
    }

    /// The value to put in for a name, field or item. Constants such as ρ keep their names.
    fn input(&mut self, node: &Node) -> Option<Value> {
        match node.kind {
            Kind::Variable(variable) => self.assigned(variable).cloned(),
            _ => self.evaluate(node).ok(),
        }
    }
}

fn is_substituted(value: &Value, takes_lists: bool) -> bool {
    match value.nominal() {
        Value::Number(_) | Value::Log(_) | Value::Bool(_) => true,
        Value::Text(text) => text.len() <= 60,
        Value::List(list) if takes_lists => {
            list.items.len() <= SUBSTITUTED_ITEMS
                && list
                    .items
                    .iter()
                    .all(|item| matches!(item.nominal(), Value::Number(_)))
        }
        _ => false,
    }
}

#[cold]
fn no_value(row: &Row, span: Span) -> Problem {
    Problem::new(
        Code::Kind,
        message!("eval-row-without-value", name = row.name),
    )
    .at(span)
    .help(message!("eval-row-without-value-help"))
}

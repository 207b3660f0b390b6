//! The hot paths of the tree walker.
//!
//! A node is walked for one of two outcomes. A [`Value`] is the general one. An [`Operand`] is what arithmetic wants:
//! a bare number that comes back in registers, where a value would go through memory at several times the cost.

use super::{Machine, blame};
use crate::diagnostic::{Result, Span};
use crate::quantity::{Dim, Quantity};
use crate::resolve::tree::{Computation, Kind, Node, Role};
use crate::syntax::tree::Binary;
use crate::value::{Value, operators};

/// A number without its format, or a note that the outcome is something else, which the machine has set aside.
#[derive(Clone, Copy)]
pub(super) struct Operand {
    /// The powers of the dimension in the two low bytes.
    tag: u32,
    pub value: f64,
}

impl Operand {
    const ASIDE: Self = Self {
        tag: u32::MAX,
        value: 0.0,
    };

    #[inline(always)]
    pub fn new(value: f64, dim: Dim) -> Self {
        Self {
            tag: u16::from_le_bytes([dim.angle as u8, dim.length as u8]).into(),
            value,
        }
    }

    #[inline(always)]
    pub fn is_number(self) -> bool {
        self.tag != Self::ASIDE.tag
    }

    #[inline(always)]
    pub fn has_dim(self, dim: Dim) -> bool {
        self.tag == Self::new(0.0, dim).tag
    }

    /// For two operands of which one is known to be a number.
    #[inline(always)]
    pub fn is_like(self, other: Self) -> bool {
        self.tag == other.tag
    }

    #[inline(always)]
    fn dim(self) -> Dim {
        Dim {
            angle: self.tag as i8,
            length: (self.tag >> 8) as i8,
        }
    }

    #[inline(always)]
    pub fn to_value(self) -> Value {
        Value::Number(Quantity::new(self.value, self.dim()))
    }

    /// The ordinary case, in which nothing is wrong. `self` is a number.
    #[inline(always)]
    fn combined(self, operator: Binary, other: Self) -> Option<Self> {
        let result = match operator {
            Binary::Add if self.is_like(other) => Self {
                value: self.value + other.value,
                ..self
            },
            Binary::Subtract if self.is_like(other) => Self {
                value: self.value - other.value,
                ..self
            },
            _ if !other.is_number() => return None,
            Binary::Multiply => Self::new(self.value * other.value, self.dim().times(other.dim())?),
            Binary::Divide => Self::new(self.value / other.value, self.dim().over(other.dim())?),
            Binary::Power if other.value == 2.0 && other.has_dim(Dim::NONE) => {
                Self::new(self.value * self.value, self.dim().times(self.dim())?)
            }
            _ => return None,
        };
        result.value.is_finite().then_some(result)
    }
}

pub(super) trait Outcome: Sized {
    fn of(machine: &mut Machine, result: Result<Value>) -> Self;
    fn of_operand(machine: &mut Machine, operand: Operand) -> Self;
    fn of_number(number: &Quantity) -> Self;
    /// Lets the caller add to a problem.
    fn amend(
        self,
        machine: &mut Machine,
        amend: impl FnOnce(&Machine, crate::diagnostic::Problem) -> crate::diagnostic::Problem,
    ) -> Self;
}

impl Outcome for Result<Value> {
    #[inline(always)]
    fn of(_: &mut Machine, result: Self) -> Self {
        result
    }

    #[inline(always)]
    fn of_operand(machine: &mut Machine, operand: Operand) -> Self {
        machine.settle(operand)
    }

    #[inline(always)]
    fn of_number(number: &Quantity) -> Self {
        Ok(Value::Number(*number))
    }

    #[inline(always)]
    fn amend(
        self,
        machine: &mut Machine,
        amend: impl FnOnce(&Machine, crate::diagnostic::Problem) -> crate::diagnostic::Problem,
    ) -> Self {
        self.map_err(|problem| amend(machine, problem))
    }
}

impl Outcome for Operand {
    #[inline(never)]
    fn of(machine: &mut Machine, result: Result<Value>) -> Self {
        if let Ok(Value::Number(number)) = &result {
            return Self::of_number(number);
        }
        machine.aside = result;
        Self::ASIDE
    }

    #[inline(always)]
    fn of_operand(_: &mut Machine, operand: Operand) -> Self {
        operand
    }

    #[inline(always)]
    fn of_number(number: &Quantity) -> Self {
        Self::new(number.value, number.dim)
    }

    #[inline(always)]
    fn amend(
        self,
        machine: &mut Machine,
        amend: impl FnOnce(&Machine, crate::diagnostic::Problem) -> crate::diagnostic::Problem,
    ) -> Self {
        if !self.is_number() {
            machine.aside = machine
                .settle(self)
                .map_err(|problem| amend(machine, problem));
        }
        self
    }
}

impl Machine {
    #[inline(always)]
    pub(super) fn eval(&mut self, node: &Node) -> Result<Value> {
        self.walk(node)
    }

    /// The value that an operand stands for.
    #[inline(always)]
    pub(super) fn settle(&mut self, operand: Operand) -> Result<Value> {
        if operand.is_number() {
            Ok(operand.to_value())
        } else {
            std::mem::replace(&mut self.aside, Ok(Value::Nothing))
        }
    }

    /// The number that a leaf of the tree stands for. It saves a call for most operands.
    #[inline(always)]
    fn leaf<'a>(&'a self, node: &'a Node) -> Option<&'a Quantity> {
        let value = match &node.kind {
            Kind::Constant(value) => value,
            Kind::Variable(variable) => self.assigned(*variable)?,
            _ => return None,
        };
        if let Value::Number(number) = value {
            Some(number)
        } else {
            None
        }
    }

    #[inline(always)]
    pub(super) fn walk<O: Outcome>(&mut self, node: &Node) -> O {
        if let Some(number) = self.leaf(node) {
            return O::of_number(number);
        }
        match &node.kind {
            Kind::Binary(operator, operands) => {
                let result = self.binary(*operator, operands, node);
                O::of_operand(self, result)
            }
            Kind::Call(call) => self.call(call, &node.span),
            _ => self.walk_other(node),
        }
    }

    #[inline(never)]
    fn walk_other<O: Outcome>(&mut self, mut node: &Node) -> O {
        loop {
            node = match &node.kind {
                Kind::If(parts) => match self.truth(&parts[0]) {
                    Ok(truth) => &parts[2 - usize::from(truth)],
                    Err(problem) => return O::of(self, Err(problem)),
                },
                // The formula that ends a function is a row only when the function is shown.
                Kind::Row(row)
                    if row.target.is_none()
                        && !self.visible
                        && let Computation::Direct(formula) = &row.value =>
                {
                    formula
                }
                _ if let Some(number) = self.leaf(node) => return O::of_number(number),
                Kind::Binary(operator, operands) => {
                    let result = self.binary(*operator, operands, node);
                    return O::of_operand(self, result);
                }
                Kind::Call(call) => return self.call(call, &node.span),
                _ => {
                    let result = self.eval_rare(node);
                    return O::of(self, result);
                }
            };
        }
    }

    #[inline(never)]
    fn binary(&mut self, operator: Binary, operands: &[Node; 2], node: &Node) -> Operand {
        let a: Operand = self.walk(&operands[0]);
        if !a.is_number() {
            return self.general_binary(operator, a, None, operands, node.span);
        }
        let b: Operand = self.walk(&operands[1]);
        a.combined(operator, b)
            .unwrap_or_else(|| self.general_binary(operator, a, Some(b), operands, node.span))
    }

    /// The values of two operands, of which the second may not have been walked yet.
    pub(super) fn settle_pair(
        &mut self,
        a: Operand,
        b: Option<Operand>,
        second: &Node,
    ) -> Result<[Value; 2]> {
        let first = self.settle(a)?;
        Ok([
            first,
            if let Some(b) = b {
                self.settle(b)
            } else {
                self.eval(second)
            }?,
        ])
    }

    #[inline(never)]
    fn general_binary(
        &mut self,
        operator: Binary,
        a: Operand,
        b: Option<Operand>,
        operands: &[Node; 2],
        span: Span,
    ) -> Operand {
        let result = self.settle_pair(a, b, &operands[1]).and_then(|[a, b]| {
            self.doubt_matrix(operator, &a, &b, span);
            operators::binary(operator, &a, &b)
                .map_err(|problem| blame::place(problem, |at| operands.get(at), span))
        });
        Operand::of(self, result)
    }

    #[inline(always)]
    pub(super) fn truth(&mut self, node: &Node) -> Result<bool> {
        if let Kind::Compare(comparison, sides) = &node.kind
            && let (Some(a), Some(b)) = (self.leaf(&sides[0]), self.leaf(&sides[1]))
            && a.dim == b.dim
        {
            return Ok(operators::compare_quickly(*comparison, a.value, b.value));
        }
        self.truth_other(node)
    }

    /// Whether a node's value can have no format, so that nothing is lost if it is walked as an operand.
    #[inline(always)]
    pub(super) fn is_bare(&self, node: &Node) -> bool {
        match &node.kind {
            Kind::Binary(..) => true,
            Kind::Call(call) => self.shortcut(call).is_some(),
            _ => false,
        }
    }

    /// Runs a statement whose value nobody wants.
    #[inline(always)]
    pub(super) fn perform(&mut self, statement: &Node) -> Result<Option<Value>> {
        if let Kind::Row(row) = &statement.kind
            && let (Some(target), Computation::Direct(formula), Role::Computed) =
                (row.target, &row.value, row.role)
            && !(self.visible && row.printed.is_some())
            && !row.yields
            && self.is_bare(formula)
        {
            let operand: Operand = self.walk(formula);
            match self.slot(target) {
                Some(Value::Number(old)) if operand.is_number() => {
                    *old = Quantity::new(operand.value, operand.dim())
                }
                _ => *self.slot(target) = Some(self.settle(operand)?),
            }
            return Ok(None);
        }
        self.eval_rare(statement).map(Some)
    }
}

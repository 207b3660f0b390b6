//! What only running can settle about a formula as printed.

use crate::diagnostic::{Code, Problem, Result, Span};
use crate::eval::native::Native;
use crate::eval::{Machine, blame};
use crate::message::message;
use crate::resolve::tree::{Call, Kind, Node};
use crate::syntax::ELEMENTARY_FUNCTIONS;
use crate::syntax::tree::Binary;
use crate::value::{Value, radians};

impl Machine {
    /// `k(a + b)` or `k(a + b)²`, where `k` may hold a function or a number.
    pub(super) fn call_or_multiply(
        &mut self,
        call: &Call,
        exponent: Option<&Node>,
        span: Span,
    ) -> Result<Value> {
        let head = self.head(call)?;
        let factor = match (&head, &call.callee.kind) {
            (None, Kind::Variable(variable)) => self.meaning(*variable),
            _ => head.as_ref(),
        };
        let factor = factor.filter(|value| !value.is_function()).cloned();
        let base = &call.arguments[0];
        let mut value = match factor {
            Some(_) => self.evaluate(base)?,
            None => self.call_value(head.as_ref(), call, span)?,
        };
        if let Some(exponent) = exponent {
            let power = self.evaluate(exponent)?;
            value = self
                .operate(Binary::Power, &value, &power)
                .map_err(|problem| blame::among(problem, &[base, exponent], span))?;
        }
        match factor {
            Some(factor) => self
                .operate(Binary::Multiply, &factor, &value)
                .map_err(|problem| blame::among(problem, &[&call.callee, base], span)),
            None => Ok(value),
        }
    }

    /// For `max(a b)`, whose arguments are on the stack from `start`. One list, as in `sum(p v²)`,
    /// is all that such a function needs.
    pub(super) fn refuse_lost_comma(&self, call: &Call, start: usize) -> Result<()> {
        let is_one_list = matches!(self.stack[start..], [Some(Value::List(_))]);
        let (Some(first), Some(last), false) = (
            call.spaces.iter().min_by_key(|space| space.start),
            call.spaces.iter().max_by_key(|space| space.start),
            is_one_list,
        ) else {
            return Ok(());
        };
        let between = call
            .spaces
            .windows(2)
            .map(|pair| self.sources.text(pair[0].gap(pair[1])));
        let between: Vec<&str> = between.collect();
        let with = |sign: &str| {
            between
                .iter()
                .fold(sign.to_owned(), |text, part| text + part + sign)
        };
        let span = first.to(*last);
        let problem = Problem::new(Code::MissingOperator, message!("printed-comma-or-product"))
            .at(*first)
            .help(message!("printed-comma-or-product-help"));
        Err(problem.fix(span, with(", ")).fix(span, with(" * ")))
    }

    /// Inside `with radians`, a built-in that lacks a ρ in an argument is given it, and tried again.
    pub(super) fn run_in_radians(
        &mut self,
        native: &'static Native,
        call: &Call,
        start: usize,
        span: Span,
    ) -> Result<Value> {
        let mut arguments = self.stack[start..].to_vec();
        let name = native.names[0];
        if matches!(name, "lg" | "colg") {
            // These would take the logarithm of an angle's seconds.
            arguments = without_angles(&arguments)?;
        }
        // A bare 45 given to a geodetic function is more likely degrees that have lost their mark.
        let takes_radians = ELEMENTARY_FUNCTIONS.contains(&name) || name.starts_with("wrap");
        let is_bare = |at: usize| {
            call.arguments
                .get(at)
                .is_some_and(|node| matches!(node.kind, Kind::Constant(_)))
        };
        let mut may_exchange: Vec<bool> = (0..arguments.len())
            .map(|at| takes_radians || !is_bare(at))
            .collect();
        let mut first_problem = None;
        loop {
            self.stack.truncate(start);
            self.stack.extend(arguments.iter().cloned());
            let problem = match self.run_native(native, start, span) {
                Err(problem) if problem.code == Code::ForgottenRho => problem,
                result => return result,
            };
            self.refuse_multiple_angle(call, span)?;
            let blamed = problem.blames.first().map(|blame| blame.operand);
            match blamed.filter(|at| may_exchange.get(*at) == Some(&true)) {
                Some(at) => {
                    may_exchange[at] = false;
                    arguments[at] = arguments[at].as_ref().map(radians::exchanged).transpose()?;
                }
                // Such as max(θ, 0.5), where no one argument is at fault.
                None if first_problem.is_none() => {
                    first_problem = Some(problem);
                    may_exchange.fill(false);
                    arguments = without_angles(&arguments)?;
                }
                None => return Err(first_problem.unwrap_or(problem)),
            }
        }
    }

    /// `sin n(B - L)` with a plain number `n` is hardly the sine of n radians, times the bracket.
    fn refuse_multiple_angle(&self, call: &Call, span: Span) -> Result<()> {
        let after = &self.sources.get(span.file).text[span.end as usize..];
        match &call.arguments[..] {
            [argument] if argument.span.end == span.end && after.starts_with('(') => {
                let name = self.sources.text(call.callee.span);
                let problem = Problem::new(
                    Code::MissingOperator,
                    message!("printed-argument-end", name),
                );
                Err(problem.at(span).help(message!("printed-argument-end-help")))
            }
            _ => Ok(()),
        }
    }
}

fn without_angles(arguments: &[Option<Value>]) -> Result<Vec<Option<Value>>> {
    let plain =
        |argument: &Option<Value>| argument.as_ref().map(radians::without_angles).transpose();
    arguments.iter().map(plain).collect()
}

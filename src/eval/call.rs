//! Calls of functions, native or written in the language.

use std::rc::Rc;

use super::native::{Arguments, Native, Shortcut};
use super::walk::{Operand, Outcome};
use super::{Machine, blame};
use crate::diagnostic::{Code, Origin, Problem, Result, Span, excerpt};
use crate::limits;
use crate::message::{Message, message};
use crate::quantity::Dim;
use crate::resolve::tree::{Call, Function, Kind, Node, Variable};
use crate::value::size::Counted;
use crate::value::{Closure, Value};

#[inline(always)]
pub(super) fn stack_address() -> usize {
    let marker = 0u8;
    std::ptr::from_ref(&marker).addr()
}

impl Machine {
    pub(super) fn close(&mut self, function: &Rc<Function>) -> Result<Value> {
        let captured = function
            .captures
            .iter()
            .map(|(outer, _)| self.stack[self.base + *outer as usize].clone());
        Value::closure(function.clone(), captured.collect())
    }

    /// The first function among the meanings of a name, so that `scale = scale(…)` works.
    #[inline(always)]
    pub(super) fn function_named(&self, variable: Variable) -> Option<&Value> {
        let global = &self.names.globals[variable.global as usize];
        let local = variable
            .local
            .and_then(|slot| self.stack[self.base + slot as usize].as_ref());
        let is_function = |value: &&Value| value.is_function();
        local
            .filter(is_function)
            .or(global.value.as_ref().filter(is_function))
            .or(global.fallback.as_ref().filter(is_function))
    }

    /// The shortcut of the native function that a call is for, if it has one that fits.
    #[inline(always)]
    pub(super) fn shortcut(&self, call: &Call) -> Option<&'static Shortcut> {
        let Kind::Variable(variable) = call.callee.kind else {
            return None;
        };
        if let Some(Value::Native(native)) = self.function_named(variable) {
            native.shortcut(call)
        } else {
            None
        }
    }

    #[inline(never)]
    pub(super) fn call<O: Outcome>(&mut self, call: &Call, span: &Span) -> O {
        if let Kind::Variable(variable) = call.callee.kind {
            match self.function_named(variable) {
                Some(Value::Closure(closure)) => {
                    return self.call_closure(&closure.clone(), call, span);
                }
                Some(&Value::Native(native)) if let Some(shortcut) = native.shortcut(call) => {
                    let result = self.call_quickly(native, shortcut, call, span);
                    return O::of_operand(self, result);
                }
                _ => {}
            }
        }
        let result = self.call_other(call, *span);
        O::of(self, result)
    }

    #[inline(never)]
    fn call_other(&mut self, call: &Call, span: Span) -> Result<Value> {
        let evaluated;
        let callee = match call.callee.kind {
            Kind::Variable(variable) => self.function_named(variable),
            _ => {
                evaluated = self.eval(&call.callee)?;
                Some(&evaluated)
            }
        };
        match callee {
            Some(&Value::Native(native)) => self.call_native(native, call, span),
            Some(Value::Closure(closure)) => self.call_closure(&closure.clone(), call, &span),
            other => Err(self.not_a_function(other, call)),
        }
    }

    #[inline(never)]
    fn call_quickly(
        &mut self,
        native: &'static Native,
        shortcut: &Shortcut,
        call: &Call,
        span: &Span,
    ) -> Operand {
        let first: Operand = self.walk(&call.arguments[0]);
        let mut second = None;
        match *shortcut {
            Shortcut::One(input, output, apply) if first.has_dim(input) => {
                let result = apply(first.value);
                if result.is_finite() {
                    return Operand::new(result, output);
                }
            }
            Shortcut::Ratio(apply) if first.is_number() => {
                let other = *second.insert(self.walk::<Operand>(&call.arguments[1]));
                if first.is_like(other) {
                    return Operand::new(apply(first.value, other.value), Dim::ANGLE);
                }
            }
            _ => {}
        }
        let result = self.call_fully(native, first, second, call, *span);
        Operand::of(self, result)
    }

    /// Goes on with a call whose shortcut does not apply.
    #[inline(never)]
    fn call_fully(
        &mut self,
        native: &'static Native,
        first: Operand,
        second: Option<Operand>,
        call: &Call,
        span: Span,
    ) -> Result<Value> {
        let values = match call.arguments.get(1) {
            Some(node) => self.settle_pair(first, second, node)?.to_vec(),
            None => vec![self.settle(first)?],
        };
        let start = self.stack.len();
        self.stack.extend(values.into_iter().map(Some));
        let result = self.run_native(native, start, span);
        result.map_err(|problem| self.blame_argument(problem, native, call, span))
    }

    #[cold]
    fn not_a_function(&self, evaluated: Option<&Value>, call: &Call) -> Problem {
        let (span, written) = (call.callee.span, self.sources.text(call.callee.span));
        let value = match call.callee.kind {
            Kind::Variable(variable) => {
                match self
                    .assigned(variable)
                    .or(self.names.globals[variable.global as usize]
                        .fallback
                        .as_ref())
                {
                    None => return self.names.unknown(variable.global, written, span, true),
                    value => value,
                }
            }
            _ => evaluated,
        };
        let kind = value.unwrap_or(&Value::Nothing).describe();
        let problem = Problem::new(
            Code::MissingOperator,
            message!("eval-not-function-too", written = excerpt(written), kind),
        )
        .label(span, kind);
        match value {
            Some(Value::List(_)) => problem.help(message!("eval-item-list-taken-square")),
            _ => problem
                .help(message!("eval-product-needs-sign"))
                .fix(span.after(), " * "),
        }
    }

    #[inline(always)]
    fn call_native(&mut self, native: &'static Native, call: &Call, span: Span) -> Result<Value> {
        let start = self.stack.len();
        if call.shown {
            return Err(Problem::new(
                Code::Misplaced,
                message!("eval-built-no-rows-show", names = native.names[0]),
            )
            .at(span)
            .help(message!("eval-call-without-show-classical")));
        }
        self.push_arguments(
            call,
            start,
            native.slots(),
            |name| native.parameter(name),
            || native.signature(),
            span,
        )?;
        let result = self.run_native(native, start, span);
        result.map_err(|problem| self.blame_argument(problem, native, call, span))
    }

    #[cold]
    fn blame_argument(
        &self,
        mut problem: Problem,
        native: &Native,
        call: &Call,
        span: Span,
    ) -> Problem {
        problem.supply("function", &excerpt(self.sources.text(call.callee.span)));
        let positional = call.arguments.len() - call.names.len();
        let named = |at: usize| {
            call.names
                .iter()
                .position(|name| native.parameter(&name.name) == Some(at))
                .map(|index| positional + index)
        };
        blame::place(
            problem,
            |at| {
                call.arguments
                    .get(if at < positional { at } else { named(at)? })
            },
            span,
        )
    }

    /// Runs a native function on the arguments from `start` on, and takes them off the stack.
    fn run_native(&mut self, native: &'static Native, start: usize, span: Span) -> Result<Value> {
        let result = native.run(&mut Arguments {
            native,
            start,
            count: self.stack.len() - start,
            span,
            machine: self,
        });
        self.stack.truncate(start);
        result
    }

    /// Evaluates the arguments into their slots, from `start` on.
    #[inline(always)]
    fn push_arguments(
        &mut self,
        call: &Call,
        start: usize,
        slots: usize,
        position: impl Fn(&str) -> Option<usize>,
        signature: impl Fn() -> String,
        span: Span,
    ) -> Result<()> {
        let (positional, named) = call
            .arguments
            .split_at(call.arguments.len() - call.names.len());
        if positional.len() > slots {
            return Err(self.too_many(positional, &signature(), slots, span));
        }
        for argument in positional {
            if let Kind::Binary(..) = argument.kind {
                let operand: Operand = self.walk(argument);
                if operand.is_number() {
                    self.stack.push(Some(operand.to_value()));
                    continue;
                }
                let value = self.settle(operand)?;
                self.stack.push(Some(value));
            } else {
                let value = self.eval(argument)?;
                self.stack.push(Some(value));
            }
        }
        for (name, argument) in call.names.iter().zip(named) {
            let wrong = |message: Message| {
                Problem::new(Code::Arguments, message)
                    .at(name.span)
                    .help(message!("eval-called", signature = signature()))
            };
            let at = start
                + position(&name.name).ok_or_else(|| {
                    wrong(message!("eval-function-no-argument", name = name.name))
                })?;
            let value = self.eval(argument)?;
            self.stack.resize(self.stack.len().max(at + 1), None);
            if self.stack[at].replace(value).is_some() {
                return Err(wrong(message!(
                    "eval-argument-given-twice",
                    name = name.name
                )));
            }
        }
        Ok(())
    }

    #[cold]
    fn too_many(&self, arguments: &[Node], signature: &str, most: usize, span: Span) -> Problem {
        let text = &self.sources.get(span.file).text;
        let is_split_number = |pair: &&[Node]| {
            let (before, after) = (pair[0].span.end as usize, pair[1].span.start as usize);
            let is_digit = |c: char| c.is_ascii_digit();
            after == before + 1
                && text[..before].trim_end_matches(is_digit).len() < before
                && text[after..].starts_with(is_digit)
        };
        match arguments.windows(2).find(is_split_number) {
            Some(pair) => crate::syntax::decimal_comma(pair[0].span, pair[1].span, text),
            None => too_many_arguments(signature, most, arguments.len()).at(span),
        }
    }

    #[inline(always)]
    fn call_closure<O: Outcome>(
        &mut self,
        closure: &Rc<Counted<Closure>>,
        call: &Call,
        span: &Span,
    ) -> O {
        let (function, start) = (&closure.function, self.stack.len());
        let position = |name: &str| {
            function
                .parameters
                .iter()
                .position(|(known, _)| **known == *name)
        };
        match self.push_arguments(
            call,
            start,
            function.parameters.len(),
            position,
            || function.signature.clone(),
            *span,
        ) {
            Ok(()) => self.enter(
                closure,
                start,
                call.shown && self.visible,
                call.names.is_empty(),
                span,
            ),
            Err(problem) => O::of(self, Err(problem)),
        }
    }

    /// Calls a function from native code.
    pub fn apply(&mut self, function: &Value, arguments: &[Value], span: Span) -> Result<Value> {
        let start = self.stack.len();
        let (most, signature): (usize, &dyn Fn() -> String) = match function {
            Value::Closure(closure) => (closure.function.parameters.len(), &|| {
                closure.function.signature.clone()
            }),
            Value::Native(native) => (native.slots(), &|| native.signature()),
            other => {
                return Err(Problem::new(
                    Code::Kind,
                    message!("eval-function-needed-but", found = other.describe()),
                ));
            }
        };
        if arguments.len() > most {
            return Err(too_many_arguments(&signature(), most, arguments.len()));
        }
        self.stack.extend(arguments.iter().cloned().map(Some));
        match function {
            Value::Closure(closure) => self.enter(closure, start, false, true, &span),
            Value::Native(native) => self.run_native(native, start, span).map_err(|mut problem| {
                problem.supply("function", native.names[0]);
                blame::place(problem, |_| None, span)
            }),
            _ => Ok(Value::Nothing),
        }
    }

    /// Runs a function's body on the arguments from `start` on.
    #[inline(always)]
    fn enter<O: Outcome>(
        &mut self,
        closure: &Rc<Counted<Closure>>,
        start: usize,
        shown: bool,
        has_no_gaps: bool,
        span: &Span,
    ) -> O {
        if self.depth >= limits::CALL_DEPTH
            || self.stack_origin.abs_diff(stack_address()) > self.call_stack_bytes
        {
            return O::of(self, Err(too_deep(*span)));
        }
        if let Err(problem) = self.check_interrupt(*span) {
            return O::of(self, Err(problem));
        }
        let function = &*closure.function;
        let complete = has_no_gaps && self.stack.len() - start == function.parameters.len();
        while self.stack.len() < start + function.slots {
            self.stack.push(None);
        }
        for ((_, slot), value) in function.captures.iter().zip(&closure.captured) {
            self.stack[start + *slot as usize].clone_from(value);
        }
        if let Some(slot) = function.own_slot {
            self.stack[start + slot as usize] = Some(Value::Closure(closure.clone()));
        }
        let outside = (self.base, self.visible);
        (self.base, self.visible) = (start, false);
        self.depth += 1;
        let result: O = if complete && !shown {
            self.walk(&function.body)
        } else {
            let result = self.prepared_body(function, shown, *span);
            O::of(self, result)
        };
        self.depth -= 1;
        (self.base, self.visible) = outside;
        self.jump = None;
        let result = result.amend(self, |machine, problem| {
            machine.seen_from_call(problem, function, start, *span)
        });
        // Numbers own nothing, and this spares a call for each to find that out.
        while self.stack.len() > start
            && matches!(self.stack.last(), Some(Some(Value::Number(_)) | None))
        {
            std::mem::forget(self.stack.pop());
        }
        self.stack.truncate(start);
        result
    }

    /// Fills in the defaults, and opens the function's part of the sheet if it is shown.
    #[inline(never)]
    fn prepared_body(&mut self, function: &Function, shown: bool, span: Span) -> Result<Value> {
        for (slot, (name, default)) in function.parameters.iter().enumerate() {
            if self.stack[self.base + slot].is_none() {
                let default = default
                    .as_ref()
                    .ok_or_else(|| missing_argument(name, &function.signature).at(span))?;
                self.stack[self.base + slot] = Some(self.eval(default)?);
            }
        }
        if !shown {
            return self.eval(&function.body);
        }
        let values = self.stack[self.base..].iter().flatten();
        let arguments = function
            .parameters
            .iter()
            .zip(values)
            .map(|((name, _), value)| (name.to_string(), crate::record::summary(value).datum()));
        let name = function
            .name
            .as_deref()
            .unwrap_or("fn")
            .trim_start_matches('_');
        let suspended = self
            .recorder
            .enter(name, arguments.collect())
            .map_err(|problem| problem.at(span))?;
        self.visible = true;
        let result = self.eval(&function.body);
        self.recorder.leave(suspended);
        result
    }

    /// Moves a problem inside another file to the call, and adds the call to one in the same file.
    #[cold]
    fn seen_from_call(
        &self,
        mut problem: Problem,
        function: &Function,
        start: usize,
        call: Span,
    ) -> Problem {
        let Some(inner) = problem.span().filter(|inner| *inner != call) else {
            return problem;
        };
        let source = self.sources.get(inner.file);
        if inner.file == call.file {
            let called_here = message!("eval-call");
            problem.labels.retain(|(_, text)| *text != called_here);
            let is_inside = call.start <= inner.start && inner.end <= call.end;
            return if is_inside || problem.code == Code::Limit {
                problem
            } else {
                problem.label(call, called_here)
            };
        }
        if source.origin != Origin::Library && self.sources.get(call.file).origin == Origin::Library
        {
            return problem;
        }
        let place = message!(
            "eval-line",
            name = source.name,
            inner = self.sources.line_number(inner)
        );
        let called = function
            .name
            .as_ref()
            .map_or("a function".into(), |name| format!("`{name}`"));
        if problem.code != Code::Raised {
            let values = function
                .parameters
                .iter()
                .zip(self.stack[start..].iter().flatten());
            let values: Vec<String> = values
                .map(|((name, _), value)| format!("{name} = {}", value.brief().english()))
                .collect();
            let values = if values.is_empty() {
                String::new()
            } else {
                message!("eval-with", values = values.join(", ")).english()
            };
            problem.note = Some(message!("eval-happened-inside", called, place, values));
        }
        (problem.labels, problem.fixes) = (vec![(call, message!("eval-called-here"))], Vec::new());
        problem
    }
}

#[cold]
fn too_deep(span: Span) -> Problem {
    Problem::new(Code::Limit, message!("eval-calls-nested-too-deeply"))
        .at(span)
        .help(message!(
            "eval-limit-calls-function-calls",
            call_depth = limits::CALL_DEPTH
        ))
}

fn too_many_arguments(signature: &str, most: usize, given: usize) -> Problem {
    Problem::new(
        Code::Arguments,
        message!("eval-function-takes-but-given", arguments = most, given),
    )
    .help(message!("eval-called", signature))
}

pub(super) fn missing_argument(name: &str, signature: &str) -> Problem {
    Problem::new(Code::Arguments, message!("eval-argument-missing", name))
        .help(message!("eval-called", signature))
}

//! What can go wrong with a call, and how a problem inside one is seen from outside.

use crate::diagnostic::{Code, Fix, Origin, Problem, Span, excerpt};
use crate::eval::native::Native;
use crate::eval::{Machine, blame, unknown_name};
use crate::limits;
use crate::message::{Message, message};
use crate::resolve::tree::{Call, Function, Kind, Node, Parameter};
use crate::value::Value;

impl Machine {
    #[cold]
    pub(super) fn not_a_function(
        &self,
        evaluated: Option<&Value>,
        call: &Call,
        whole: Span,
    ) -> Problem {
        let (span, written) = (call.callee.span, self.sources.text(call.callee.span));
        let value = match call.callee.kind {
            Kind::Variable(variable) => match self.meaning(variable) {
                None => return unknown_name::problem(self, variable.global, span, true),
                value => value,
            },
            _ => evaluated,
        };
        let kind = value.unwrap_or(&Value::Nothing).describe();
        let problem = Problem::new(
            Code::MissingOperator,
            message!("eval-not-callable", name = excerpt(written), kind),
        )
        .label(span, kind);
        let is_alone = matches!(
            call.arguments[..],
            [Node {
                kind: Kind::Variable(_) | Kind::Constant(_),
                ..
            }]
        );
        match value {
            Some(Value::List(_)) if is_alone => {
                problem.help(message!("eval-not-callable-list-help"))
            }
            _ if call.arguments.len() != 1 => problem,
            // Print means by N(B) the value of N at B, which the row may be already.
            _ if is_alone => problem
                .help(message!("eval-not-callable-alone-help"))
                .fix(span.after(), " * ")
                .fix(span.gap(whole.after()), ""),
            _ => {
                let product = format!(
                    "({written} * {})",
                    self.sources.text(span.gap(whole.after())).trim_start()
                );
                problem
                    .help(message!("eval-not-callable-product-help"))
                    .fix(span.to(whole), product)
                    .fix(span.after(), " * ")
            }
        }
    }

    #[cold]
    pub(super) fn blame_argument(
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
        let mut problem = blame::place(
            problem,
            |at| {
                call.arguments
                    .get(if at < positional { at } else { named(at)? })
            },
            span,
        );
        // A factor after `sin x` would stand outside the argument.
        if let [argument] = &call.arguments[..]
            && argument.span.end == span.end
        {
            let is_factor = |fix: &&mut Fix| fix.text.contains(['*', '/']);
            for fix in problem.fixes.iter_mut().filter(is_factor) {
                let inside = format!("({}{})", self.sources.text(argument.span), fix.text);
                *fix = Fix::new(argument.span, inside);
            }
        }
        problem
    }

    #[cold]
    pub(super) fn too_many(
        &self,
        arguments: &[Node],
        signature: &str,
        most: usize,
        span: Span,
    ) -> Problem {
        let text = &self.sources.get(span.file).text;
        let is_split_number = |pair: &&[Node]| {
            let (before, after) = (pair[0].span.end as usize, pair[1].span.start as usize);
            let is_digit = |c: char| c.is_ascii_digit();
            after == before + 1
                && text[..before].trim_end_matches(is_digit).len() < before
                && text[after..].starts_with(is_digit)
        };
        match arguments.windows(2).find(is_split_number) {
            // With more commas, any of them could be the decimal one.
            Some(pair) => {
                crate::syntax::decimal_comma(pair[0].span, pair[1].span, text, arguments.len() == 2)
            }
            None => too_many_arguments(signature, most, arguments.len()).at(span),
        }
    }

    /// Moves a problem inside another file to the call, and adds the call to one in the same file.
    #[cold]
    pub(super) fn seen_from_call(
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
            let called_here = message!("eval-in-this-call");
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
        if problem.code != Code::Raised {
            let line = self.sources.line_number(inner);
            let place = message!("eval-file-and-line", name = source.name, line);
            problem.note = Some(happened_inside(function, &self.stack[start..], place));
        }
        (problem.labels, problem.fixes) = (vec![(call, message!("eval-called-here"))], Vec::new());
        problem
    }
}

fn happened_inside(function: &Function, arguments: &[Option<Value>], place: Message) -> Message {
    let called = match &function.name {
        Some(name) => Message::verbatim(format!("`{name}`")),
        None => message!("value-function"),
    };
    if function.parameters.is_empty() || arguments.iter().all(Option::is_none) {
        return message!("eval-inside-call", called, place);
    }
    let pairs = function.parameters.iter().zip(arguments.iter().flatten());
    let values = Message::list(pairs.map(|(Parameter { name, .. }, value)| {
        message!("eval-name-and-value", name, value = value.brief())
    }));
    message!("eval-inside-call-with", called, place, values)
}

#[cold]
pub fn too_deep(span: Span) -> Problem {
    Problem::new(Code::Limit, message!("eval-calls-too-deep"))
        .at(span)
        .help(message!(
            "eval-calls-too-deep-help",
            most = limits::CALL_DEPTH
        ))
}

pub fn too_many_arguments(signature: &str, most: usize, given: usize) -> Problem {
    Problem::new(
        Code::Arguments,
        message!("eval-arguments-too-many", most, given),
    )
    .help(message!("eval-signature-help", signature))
}

pub fn missing_argument(name: &str, signature: &str) -> Problem {
    Problem::new(Code::Arguments, message!("eval-argument-missing", name))
        .help(message!("eval-signature-help", signature))
}

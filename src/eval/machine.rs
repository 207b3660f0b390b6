//! The tree walker: its state, and the evaluation of expressions.

use std::rc::Rc;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use super::givens::Settings;
use super::modules::Modules;
use super::names::Names;
use super::native::Body;
use super::{Library, blame};
use crate::diagnostic::{Code, Problem, Result, Sources, Span};
use crate::geodesy::{Ellipsoid, NAMED_ELLIPSOIDS};
use crate::host::Host;
use crate::message::{Message, message};
use crate::quantity::{Format, Quantity, RIGHT_ANGLE, Style};
use crate::record::Recorder;
use crate::resolve::tree::{Display, Jump, Kind, Node, Variable};
use crate::syntax::tree::{Comparison, Logic};
use crate::value::{NamedEllipsoid, Value, mismatch, operators};

pub struct Machine {
    pub sources: Sources,
    pub host: Arc<dyn Host>,
    pub files: Files,
    pub(super) names: Names,
    pub(super) modules: Modules,
    pub(super) settings: Settings,
    pub(super) recorder: Recorder,
    /// The warnings that running has given, each with its place.
    pub(super) doubts: Vec<Problem>,
    /// The local slots of every call in progress.
    pub(super) stack: Vec<Option<Value>>,
    /// Where the current call's slots start.
    pub(super) base: usize,
    pub(super) depth: usize,
    /// An address near the start of the thread's stack.
    pub(super) stack_origin: usize,
    /// How far from there calls may go.
    pub(super) call_stack_bytes: usize,
    pub(super) watcher: Option<super::watch::Watcher>,
    /// `with logs` keeps every place, so that a small change is not rounded away.
    pub(super) has_exact_logs: bool,
    pub(super) jump: Option<Jump>,
    /// The outcome of the last operand that was not a number.
    pub(super) aside: Result<Value>,
    /// Rows go on the sheet.
    pub(super) visible: bool,
    pub(super) ellipsoid: Rc<NamedEllipsoid>,
    /// The one that holds until a sheet names another.
    pub(super) first_ellipsoid: Rc<NamedEllipsoid>,
    pub(super) interrupt_reason: Message,
    pub(super) interrupt: Arc<AtomicBool>,
    /// The rounds after which a loop is taken to be endless.
    pub(super) loop_limit: u64,
}

/// The files that a sheet has read.
#[derive(Default)]
pub struct Files {
    pub read: Vec<std::path::PathBuf>,
    /// Each table under its path and options, so that it is read once however often the sheet runs.
    pub tables: std::collections::HashMap<String, Value>,
}

impl Machine {
    pub(super) fn new(library: &'static Library, host: Arc<dyn Host>) -> Self {
        let (_, name, shape) = NAMED_ELLIPSOIDS[0];
        let ellipsoid = Rc::new(NamedEllipsoid {
            name: name.into(),
            shape,
        });
        Self {
            sources: Sources::default(),
            names: Names::new(library),
            modules: Modules::default(),
            settings: Settings::default(),
            recorder: Recorder::default(),
            doubts: Vec::new(),
            stack: Vec::new(),
            base: 0,
            depth: 0,
            stack_origin: super::call::stack_address(),
            call_stack_bytes: host.call_stack_bytes(),
            host,
            watcher: None,
            has_exact_logs: false,
            jump: None,
            aside: Ok(Value::Nothing),
            visible: true,
            files: Files::default(),
            first_ellipsoid: ellipsoid.clone(),
            ellipsoid,
            interrupt: Arc::default(),
            interrupt_reason: Message::verbatim(""),
            loop_limit: crate::limits::LOOP_ROUNDS,
        }
    }

    /// The ellipsoid in force. Asking for it makes the sheet name it.
    pub fn ellipsoid(&mut self) -> Ellipsoid {
        self.recorder.note_ellipsoid(&self.ellipsoid);
        self.ellipsoid.shape
    }

    #[inline]
    pub(super) fn check_interrupt(&self, span: Span) -> Result<()> {
        if self.interrupt.load(Ordering::Relaxed) {
            Err(Problem::new(Code::Interrupted, self.interrupt_reason.clone()).at(span))
        } else {
            Ok(())
        }
    }

    /// The value that a row or a parameter gave to a name.
    #[inline(always)]
    pub(super) fn assigned(&self, variable: Variable) -> Option<&Value> {
        if let Some(slot) = variable.local
            && let Some(value) = &self.stack[self.base + slot as usize]
        {
            return Some(value);
        }
        self.names.globals[variable.global as usize].value.as_ref()
    }

    #[inline(always)]
    pub(super) fn slot(&mut self, variable: Variable) -> &mut Option<Value> {
        match variable.local {
            Some(slot) => &mut self.stack[self.base + slot as usize],
            None => &mut self.names.globals[variable.global as usize].value,
        }
    }

    pub(super) fn read(&mut self, variable: Variable, span: Span) -> Result<Value> {
        match self
            .assigned(variable)
            .or(self.names.globals[variable.global as usize]
                .fallback
                .as_ref())
        {
            Some(Value::Native(native)) if matches!(native.body, Body::CurrentEllipsoid) => {
                self.ellipsoid();
                Ok(Value::Ellipsoid(self.ellipsoid.clone()))
            }
            Some(value) => Ok(value.clone()),
            None => Err(self
                .names
                .unknown(variable.global, self.sources.text(span), span, false)),
        }
    }

    #[inline(never)]
    pub(super) fn eval_rare(&mut self, node: &Node) -> Result<Value> {
        let span = node.span;
        let placed = |result: Result<Value>| result.map_err(|problem| problem.at(span));
        match &node.kind {
            Kind::Constant(value) => Ok(value.clone()),
            Kind::Variable(variable) => self.read(*variable, span),
            Kind::Block(statements, tail) => self.block(statements, *tail),
            Kind::Row(row) => self.row(row, span),
            Kind::Binary(..) | Kind::Call(_) | Kind::If(_) => self.eval(node),
            Kind::Conversion(product) => self.conversion(product),
            Kind::Negate(operand) => operators::negate(&self.eval(operand)?)
                .map_err(|problem| blame::place(problem, |_| Some(operand), span)),
            Kind::Not(_)
            | Kind::Logic(..)
            | Kind::Compare(..)
            | Kind::Chain(..)
            | Kind::Near(_) => self.truth(node).map(Value::Bool),
            Kind::Measured(measured) => self.plus_minus(&measured.0, &measured.1, span),
            Kind::Text(parts) => placed(self.interpolate(parts)),
            Kind::List(items) => placed(Value::collect(items.iter().map(|item| self.eval(item)))),
            Kind::Record(record) => {
                let values = record
                    .1
                    .iter()
                    .map(|value| self.eval(value))
                    .collect::<Result<_>>()?;
                placed(Value::record(record.0.clone(), values))
            }
            Kind::Range(range) => placed(self.steps(range, span)?.into_list()),
            Kind::Grow(variable, call) => self.grow(*variable, call, span),
            Kind::Field(field) => match field.0.kind {
                Kind::Variable(variable)
                    if let Some(record @ Value::Record(_)) = self.assigned(variable) =>
                {
                    record.field(&field.1.name)
                }
                _ => self.eval(&field.0)?.field(&field.1.name),
            }
            .map_err(|problem| problem.at(field.1.span)),
            Kind::Index(pair) => self.index(pair, span),
            Kind::Format(format) => {
                let value = self.eval(&format.0)?;
                self.display(&value, &format.1)
                    .map_err(|problem| blame::place(problem, |_| Some(&format.0), format.1.span))
            }
            Kind::Rounded(pair) => {
                let value = self.eval(&pair[0])?;
                placed(super::logs::rounded(value, self.places(&pair[1])?))
            }
            Kind::Places(places) => self
                .places(places)
                .map(|places| Value::number(places.into())),
            Kind::Function(function) => placed(self.close(function)),
            _ => self.statement(node),
        }
    }

    pub(super) fn truth_other(&mut self, node: &Node) -> Result<bool> {
        match &node.kind {
            Kind::Compare(comparison, sides) => {
                let values = [self.eval(&sides[0])?, self.eval(&sides[1])?];
                compare(*comparison, &values, [&sides[0], &sides[1]], node.span)
            }
            Kind::Chain(first, rest) => {
                let (mut left, mut left_node) = (self.eval(first)?, &**first);
                for (comparison, right_node) in rest {
                    let right = self.eval(right_node)?;
                    if !compare(
                        *comparison,
                        &[left, right.clone()],
                        [left_node, right_node],
                        node.span,
                    )? {
                        return Ok(false);
                    }
                    (left, left_node) = (right, right_node);
                }
                Ok(true)
            }
            Kind::Not(operand) => Ok(!self.truth(operand)?),
            Kind::Logic(Logic::And, sides) => Ok(self.truth(&sides[0])? && self.truth(&sides[1])?),
            Kind::Logic(Logic::Or, sides) => Ok(self.truth(&sides[0])? || self.truth(&sides[1])?),
            Kind::Near(near) => self.is_near(near, node.span),
            _ => match self.eval(node)? {
                Value::Bool(truth) => Ok(truth),
                other => Err(Problem::new(
                    Code::Kind,
                    message!("eval-condition-true-false-but", found = other.describe()),
                )
                .at(node.span)
                .help(message!("eval-compare-something-within-mm"))),
            },
        }
    }

    /// `value ± error`. Each item of a list is a measurement of its own.
    fn plus_minus(&mut self, sides: &[Node; 2], label: &str, span: Span) -> Result<Value> {
        let values = [self.eval(&sides[0])?, self.eval(&sides[1])?];
        let (is_list, mut count) = (
            values.iter().any(|value| matches!(value, Value::List(_))),
            0,
        );
        let measured = operators::each(&values, &mut |pair| {
            count += 1;
            if matches!(pair[0], Value::Nothing) {
                Ok(Value::Nothing)
            } else {
                crate::value::measure(
                    &pair[0],
                    &pair[1],
                    if is_list {
                        format!("{label}[{count}]")
                    } else {
                        label.into()
                    },
                )
            }
        });
        measured.map_err(|problem| blame::place(problem, |at| sides.get(at), span))
    }

    /// A value as it reads inside text.
    pub fn spell(&self, value: &Value) -> String {
        value.datum().text(self.recorder.sheet.notation)
    }

    fn interpolate(&mut self, parts: &[Node]) -> Result<Value> {
        let mut text = String::new();
        for part in parts {
            let value = self.eval(part)?;
            text.push_str(&self.spell(&value));
            Value::check_text(&text)?;
        }
        Value::text(text)
    }

    /// A whole number from 0 to `most`.
    pub(super) fn small_count(&mut self, node: &Node, what: &str, most: usize) -> Result<usize> {
        let value = self.eval(node)?;
        value
            .whole()
            .and_then(|count| usize::try_from(count).ok())
            .filter(|count| *count <= most)
            .ok_or_else(|| {
                Problem::new(
                    Code::Format,
                    message!("eval-number-whole-number-up", what, most),
                )
                .label(node.span, value.label())
            })
    }

    pub(super) fn display(&mut self, value: &Value, display: &Display) -> Result<Value> {
        let decimals = display
            .decimals
            .as_ref()
            .map(|node| self.small_count(node, "decimals", Format::MAX_DECIMALS))
            .transpose()?;
        operators::each(std::slice::from_ref(value), &mut |item| {
            formatted(&item[0], display, decimals)
        })
    }
}

fn compare(
    comparison: Comparison,
    values: &[Value; 2],
    nodes: [&Node; 2],
    span: Span,
) -> Result<bool> {
    operators::compare(comparison, &values[0], &values[1])
        .map_err(|problem| blame::place(problem, |at| nodes.get(at).copied(), span))
}

fn formatted(value: &Value, display: &Display, decimals: Option<usize>) -> Result<Value> {
    let number = match (value, display.style) {
        (Value::Number(number), _) => *number,
        (Value::Uncertain(uncertain), _) => {
            return value.with_error_of(formatted(&uncertain.value, display, decimals)?, 1.0);
        }
        (Value::Nothing, _) => return Ok(Value::Nothing),
        (Value::Log(logarithm), Style::Fixed) => {
            return Ok(Value::Log(logarithm.shown_with(
                decimals.map_or(logarithm.places, |places| places as u8),
            )));
        }
        (other, _) => {
            return Err(mismatch::kind(
                message!("eval-format"),
                "a number",
                0,
                other,
            ));
        }
    };
    let wanted = display
        .style
        .dim()
        .and_then(|dim| dim.pow(display.power.unwrap_or(1.0)))
        .unwrap_or(number.dim);
    if !number.fits(wanted) {
        let message = message!(
            "eval-format-shows-but-value",
            wanted = wanted.describe(),
            number = number.dim.describe()
        );
        return Err(mismatch::dimension(message, 0, number.dim, wanted));
    }
    if display.style == Style::Latitude && number.value.abs() > RIGHT_ANGLE {
        return Err(
            Problem::new(Code::Domain, message!("eval-latitude-most")).blame(0, value.label())
        );
    }
    Ok(Value::Number(
        Quantity::new(number.value, wanted).shown_as(Format::chosen(display.style, decimals)),
    ))
}

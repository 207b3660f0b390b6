//! The state of a run. `walk` evaluates nodes with it.

use std::rc::Rc;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use super::givens::Settings;
use super::modules::Modules;
use super::names::Names;
use super::native::Body;
use super::{Library, doubts};
use crate::diagnostic::{Code, Origin, Problem, Result, Sources, Span};
use crate::geodesy::{Ellipsoid, NAMED_ELLIPSOIDS};
use crate::host::Host;
use crate::message::Message;
use crate::record::Recorder;
use crate::resolve::tree::{Jump, Program, Variable};
use crate::value::{NamedEllipsoid, Value};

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
    /// Whether arithmetic is tried by the fast layer first.
    pub(super) is_fast: bool,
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

#[inline(always)]
fn stack_address() -> usize {
    let marker = 0u8;
    std::ptr::from_ref(&marker).addr()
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
            stack_origin: stack_address(),
            call_stack_bytes: host.call_stack_bytes(),
            host,
            watcher: None,
            has_exact_logs: false,
            jump: None,
            is_fast: true,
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
    pub(super) fn is_interrupted(&self) -> bool {
        self.interrupt.load(Ordering::Relaxed)
    }

    #[inline]
    pub(super) fn check_interrupt(&self, span: Span) -> Result<()> {
        if self.is_interrupted() {
            return Err(Problem::new(Code::Interrupted, self.interrupt_reason.clone()).at(span));
        }
        Ok(())
    }

    /// Whether one more call may be made inside this many.
    #[inline(always)]
    pub(super) fn has_room_for_call(&self, depth: usize) -> bool {
        depth < crate::limits::CALL_DEPTH
            && self.stack_origin.abs_diff(stack_address()) <= self.call_stack_bytes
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
            .or_else(|| global.value.as_ref().filter(is_function))
            .or_else(|| global.fallback.as_ref().filter(is_function))
    }

    /// What a name stands for: its value, or else a function or a constant.
    #[inline(always)]
    pub(super) fn meaning(&self, variable: Variable) -> Option<&Value> {
        self.assigned(variable).or_else(|| {
            self.names.globals[variable.global as usize]
                .fallback
                .as_ref()
        })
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
        match self.meaning(variable) {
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

    /// Keeps a warning, once for each place. The library's own sources give none.
    #[inline]
    pub(super) fn doubt(&mut self, doubt: Option<Problem>, span: Span) {
        let Some(doubt) = doubt.map(|doubt| doubt.at(span)) else {
            return;
        };
        let is_own = self.sources.get(span.file).origin != Origin::Library;
        let is_new = self
            .doubts
            .iter()
            .all(|earlier| earlier.span() != doubt.span());
        if is_own && is_new && self.doubts.len() <= crate::limits::REPORTED_ERRORS {
            self.doubts.push(doubt);
        }
    }

    /// Looks for a forgotten ρ in a value that no later row uses.
    pub(super) fn doubt_result(&mut self, value: &Value, span: Span) {
        if !self.sources.text(span).contains("covariance") {
            let knows_rho = self.names.namespaces[0].slots.contains_key("ρ");
            self.doubt(doubts::forgotten_rho(value, knows_rho), span);
        }
    }

    pub(super) fn doubt_results(&mut self, program: &Program) {
        for (variable, span) in &program.results {
            if let Some(value) = self.names.globals[variable.global as usize].value.clone() {
                self.doubt_result(&value, *span);
            }
        }
    }

    /// A value as it reads inside text.
    pub fn spell(&self, value: &Value) -> String {
        value.datum().text(self.recorder.sheet.notation)
    }
}

//! Which names are functions and which are values, as far as the text of a source tells.

use std::collections::{HashMap, HashSet};

use super::Reader;
use crate::diagnostic::{Code, Problem, Span};
use crate::message::message;
use crate::syntax::Unread;
use crate::syntax::children::Child;
use crate::syntax::names::{Name, canonical, square};
use crate::syntax::tree::{Binary, Expr, ExprKind, Function, Ident, Stmt, StmtKind};

/// The functions that a call has always found, even in a sheet with a row of the same name.
/// Nothing is ever added: a later function must not turn a sheet's product into a call.
const FIRST_FUNCTIONS: &str = include_str!("first_functions.txt");

/// What is known of a namespace. The REPL adds to it with each input.
#[derive(Clone, Default)]
pub struct Known {
    top: Scope,
    library_modules: HashSet<Name>,
    uses_files: bool,
    /// A function is used as a value somewhere, so a row or a parameter could hold one.
    has_function_values: bool,
    has_other_sources: bool,
}

impl Known {
    /// For a module or the REPL, whose functions are called by sources that are not known yet.
    pub fn expect_other_sources(&mut self) {
        self.has_function_values = true;
        self.has_other_sources = true;
    }

    /// Whether a statement, even one that could not be read, gives this name a value.
    pub fn has_row(&self, name: &str) -> bool {
        self.top.values.contains_key(name)
    }
}

#[derive(Clone, Default)]
pub(super) struct Scope {
    values: HashMap<Name, Binding>,
    functions: HashSet<Name>,
}

/// The rows, parameters and counters of one name.
#[derive(Clone, Copy)]
struct Binding {
    /// From here on it has a value.
    first: Span,
    count: usize,
    is_never_function: bool,
    /// Its first value is written as a list.
    is_list: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Callable {
    Yes,
    No,
    /// Only its value will tell.
    Perhaps,
}

/// What one scope binds, and the names that it does arithmetic with.
#[derive(Default)]
struct Survey {
    bindings: Vec<(Name, Binding)>,
    functions: Vec<Name>,
    operands: Vec<Name>,
    modules: Vec<Option<Name>>,
}

/// Whether a formula's value cannot be a function, whatever its names hold.
fn is_evident_value(expr: &Expr) -> bool {
    match &expr.kind {
        ExprKind::Group(inner) | ExprKind::Format(inner, _) => is_evident_value(inner),
        ExprKind::Name(_)
        | ExprKind::Call { .. }
        | ExprKind::Field(..)
        | ExprKind::Index(_)
        | ExprKind::If { .. }
        | ExprKind::Function(_) => false,
        _ => true,
    }
}

/// `e²` on the left of a row is a name.
fn name_square(target: &mut Expr) {
    if let ExprKind::Binary(Binary::Power, pair) = &target.kind
        && let (ExprKind::Name(name), Some(2)) = (&pair[0].kind, pair[1].whole_number())
    {
        target.kind = ExprKind::Name(square(name));
    }
}

impl Survey {
    fn bind(&mut self, name: &Name, first: Span, is_never_function: bool) {
        self.bindings.push((
            name.clone(),
            Binding {
                first,
                count: 1,
                is_never_function,
                is_list: false,
            },
        ));
    }

    fn row(&mut self, name: &Name, value: &Expr, statement: Span) {
        match value.kind {
            ExprKind::Function(_) => self.functions.push(name.clone()),
            _ => {
                self.bind(name, statement, is_evident_value(value));
                let list = match &value.kind {
                    ExprKind::Beside(pair) => &pair[0],
                    _ => value,
                };
                if let Some((_, binding)) = self.bindings.last_mut() {
                    binding.is_list = matches!(list.kind, ExprKind::List(_));
                }
            }
        }
    }

    fn child(&mut self, child: Child<'_>) {
        match child {
            Child::Expr(expr) => {
                if let ExprKind::Binary(_, pair) | ExprKind::Beside(pair) = &expr.kind {
                    self.operands
                        .extend(pair.iter().filter_map(Expr::name).cloned());
                }
                expr.children(&mut |child| self.child(child));
            }
            Child::Statements(statements) => {
                statements.iter_mut().for_each(|one| self.statement(one))
            }
            Child::Function(_) => {}
        }
    }

    fn statement(&mut self, statement: &mut Stmt) {
        let span = statement.span;
        match &mut statement.kind {
            StmtKind::Assign(target, value) => {
                name_square(target);
                if let Some(name) = target.name() {
                    self.row(name, value, span);
                }
            }
            StmtKind::Let(name, value) | StmtKind::Given { name, value, .. } => {
                self.row(&name.name, value, span)
            }
            StmtKind::For(Ident { name, span }, over, _) => {
                self.bind(name, *span, matches!(over.kind, ExprKind::Range(_)))
            }
            StmtKind::Function(function) => self
                .functions
                .extend(function.name.iter().map(|name| name.name.clone())),
            StmtKind::Use(module) => self.modules.push(module.name().cloned()),
            _ => {}
        }
        statement.children(&mut |child| self.child(child));
    }
}

impl Scope {
    /// Takes in a survey, and gives the errors for having both `e` and `e²`.
    fn add(&mut self, survey: Survey) -> Vec<Problem> {
        let mut problems = Vec::new();
        self.functions.extend(survey.functions);
        for (name, new) in survey.bindings {
            let other = name
                .strip_suffix('²')
                .map_or_else(|| square(&name), Name::from);
            if self.values.contains_key(&other) {
                let root = name.trim_end_matches('²');
                let problem = Problem::new(
                    Code::Misplaced,
                    message!("printed-name-and-square", name = root),
                );
                problems.push(
                    problem
                        .at(new.first)
                        .help(message!("printed-name-and-square-help", name = root)),
                );
                continue;
            }
            self.values
                .entry(name)
                .and_modify(|old| {
                    old.count += 1;
                    old.is_never_function &= new.is_never_function;
                })
                .or_insert(new);
        }
        for name in survey.operands {
            if let Some(binding) = self.values.get_mut(&name) {
                binding.is_never_function |= binding.count == 1;
            }
        }
        problems
    }
}

impl Reader<'_> {
    pub(super) fn learn_source(&mut self, statements: &mut [Stmt], unread: &[Unread]) {
        let mut survey = Survey::default();
        survey.child(Child::Statements(statements));
        // An input of the REPL that could not be read must leave nothing behind.
        for statement in unread.iter().filter(|_| !self.known.has_other_sources) {
            survey.functions.extend(statement.functions.iter().cloned());
            for name in &statement.rows {
                survey.bind(name, statement.span, true);
            }
        }
        for module in std::mem::take(&mut survey.modules) {
            match module {
                Some(name) => drop(self.known.library_modules.insert(name)),
                None => self.known.uses_files = true,
            }
        }
        for problem in self.known.top.add(survey) {
            self.report(problem);
        }
        self.seek_function_values(Child::Statements(statements));
    }

    pub(super) fn enter(&mut self, function: &mut Function) {
        let (mut survey, mut scope) = (Survey::default(), Scope::default());
        for (parameter, _) in &function.parameters {
            survey.bind(&parameter.name, parameter.span, false);
        }
        function.children(&mut |child| survey.child(child));
        for problem in scope.add(survey) {
            self.report(problem);
        }
        self.functions.push(scope);
    }

    fn seek_function_values(&mut self, child: Child<'_>) {
        match child {
            _ if self.known.has_function_values => {}
            Child::Expr(expr) => self.seek_in_expression(expr),
            Child::Function(function) => {
                function.children(&mut |child| self.seek_function_values(child))
            }
            Child::Statements(statements) => {
                for statement in statements {
                    match &mut statement.kind {
                        // The row's name is known as a function's.
                        StmtKind::Assign(
                            Expr {
                                kind: ExprKind::Name(_),
                                ..
                            },
                            value,
                        )
                        | StmtKind::Let(_, value) => match value.kind {
                            ExprKind::Function(_) => self.seek_inside(value),
                            _ => self.seek_in_expression(value),
                        },
                        StmtKind::Use(_) | StmtKind::Language(_) => {}
                        StmtKind::Function(function) if !self.is_at_top(function) => {
                            self.known.has_function_values = true
                        }
                        _ => statement.children(&mut |child| self.seek_function_values(child)),
                    }
                }
            }
        }
    }

    fn is_at_top(&self, function: &Function) -> bool {
        function
            .name
            .as_ref()
            .is_some_and(|name| self.known.top.functions.contains(&name.name))
    }

    fn seek_in_expression(&mut self, expr: &mut Expr) {
        match &mut expr.kind {
            ExprKind::Function(_) => self.known.has_function_values = true,
            ExprKind::Name(name) => {
                self.known.has_function_values |=
                    self.is_function(name) && !self.has_value_at(name, expr.span)
            }
            // A function has no arithmetic, and `sin B` is a call.
            ExprKind::Binary(_, pair) | ExprKind::Beside(pair) => {
                pair.iter_mut().for_each(|side| self.seek_inside(side))
            }
            ExprKind::Unary(_, operand) => self.seek_inside(operand),
            ExprKind::Call {
                callee, arguments, ..
            } => {
                // The language's own functions call a function that they are given. Only these keep it.
                let only_calls = callee.name().is_some_and(|name| {
                    !matches!(&**name, "append" | "fill" | "fold")
                        && !self.known.top.functions.contains(name)
                        && self.is_function(name)
                });
                match callee.kind {
                    ExprKind::Name(_) => {}
                    _ => self.seek_in_expression(callee),
                }
                for argument in arguments {
                    match argument.value.kind {
                        ExprKind::Name(_) | ExprKind::Function(_) if only_calls => {
                            self.seek_inside(&mut argument.value)
                        }
                        _ => self.seek_in_expression(&mut argument.value),
                    }
                }
            }
            _ => self.seek_inside(expr),
        }
    }

    fn seek_inside(&mut self, expr: &mut Expr) {
        match expr.kind {
            ExprKind::Binary(..)
            | ExprKind::Beside(_)
            | ExprKind::Unary(..)
            | ExprKind::Call { .. } => self.seek_in_expression(expr),
            _ => expr.children(&mut |child| self.seek_function_values(child)),
        }
    }

    /// From the innermost.
    fn scopes(&self) -> impl Iterator<Item = &Scope> {
        self.functions.iter().rev().chain([&self.known.top])
    }

    fn bindings<'a>(&'a self, name: &'a str) -> impl Iterator<Item = &'a Binding> {
        self.scopes()
            .filter_map(move |scope| scope.values.get(name))
    }

    /// Whether a row, a parameter or a counter has this name.
    pub(super) fn is_value(&self, name: &str) -> bool {
        self.bindings(name).next().is_some()
    }

    pub(super) fn is_list(&self, name: &str) -> bool {
        self.bindings(name)
            .next()
            .is_some_and(|binding| binding.is_list)
    }

    /// Whether a name has a value by the time that this place is reached.
    pub(super) fn has_value_at(&self, name: &str, place: Span) -> bool {
        self.bindings(name)
            .any(|binding| binding.first.file != place.file || binding.first.end <= place.start)
    }

    pub(super) fn is_function(&self, name: &str) -> bool {
        if self.scopes().any(|scope| scope.functions.contains(name)) {
            return true;
        }
        if self.is_value(name)
            && !FIRST_FUNCTIONS
                .split_whitespace()
                .any(|first| first == name)
        {
            return false;
        }
        let modules = &self.known.library_modules;
        self.ready.built_in(name).is_some() && !self.ready.is_constant(name)
            || !modules.is_empty()
                && self
                    .ready
                    .module_with(name)
                    .is_some_and(|module| modules.contains(&canonical(module)))
    }

    /// Whether nothing in the source or the language has this name.
    pub(super) fn is_unknown(&self, name: &str) -> bool {
        !self.is_value(name) && !self.is_function(name) && !self.ready.is_constant(name)
    }

    /// The row `e²`, if that is what the name `e` belongs to here.
    pub(super) fn square_of(&self, name: &str) -> Option<Name> {
        let square = square(name);
        let has_either =
            |scope: &&Scope| scope.values.contains_key(name) || scope.values.contains_key(&square);
        let is_square = self.scopes().find(has_either)?.values.contains_key(&square);
        is_square.then_some(square)
    }

    pub(super) fn callable(&self, expr: &Expr) -> Callable {
        let Known {
            uses_files,
            has_function_values,
            ..
        } = *self.known;
        let could_be_function = match &expr.kind {
            ExprKind::Group(inner) => return self.callable(inner),
            ExprKind::Function(_) => return Callable::Yes,
            ExprKind::Name(name) if self.is_function(name) => return Callable::Yes,
            // A file may declare any function.
            ExprKind::Name(name) if uses_files || self.is_unknown(name) => true,
            ExprKind::Name(name) => {
                has_function_values
                    && self
                        .bindings(name)
                        .any(|binding| !binding.is_never_function)
            }
            ExprKind::Call { callee, .. }
                if callee.name().is_some_and(|name| self.is_elementary(name)) =>
            {
                false
            }
            _ => (uses_files || has_function_values) && !is_evident_value(expr),
        };
        if could_be_function {
            Callable::Perhaps
        } else {
            Callable::No
        }
    }
}

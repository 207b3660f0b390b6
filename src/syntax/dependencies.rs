//! Which names each name of a sheet is computed from, as far as its source shows.

use std::collections::{BTreeSet, HashMap};

use super::Token;
use super::tree::{ExprKind, Stmt, StmtKind};
use crate::diagnostic::{FileId, Span};

#[derive(Default)]
pub struct Dependencies {
    direct: HashMap<String, BTreeSet<String>>,
    pub givens: Vec<String>,
    /// The formula of each statement that assigns to a name, and that whole statement.
    pub assignments: HashMap<String, Vec<(Span, Span)>>,
}

fn assigned(statement: &Stmt) -> Option<(&str, Span)> {
    match &statement.kind {
        StmtKind::Let(name, value) | StmtKind::Given { name, value, .. } => {
            Some((&name.name, value.span))
        }
        StmtKind::Function(function) => Some((&function.name.as_ref()?.name, statement.span)),
        StmtKind::Assign(target, value) => {
            let mut root = target;
            loop {
                root = match &root.kind {
                    ExprKind::Name(name) => return Some((name, value.span)),
                    ExprKind::Field(inner, _) => inner,
                    ExprKind::Index(pair) => &pair[0],
                    _ => return None,
                };
            }
        }
        _ => None,
    }
}

impl Dependencies {
    pub fn of(source: &str) -> Self {
        let (tokens, _) = super::tokens(source);
        let is_variable = |at: usize| {
            (at == 0 || tokens[at - 1].0 != Token::Dot)
                && tokens
                    .get(at + 1)
                    .is_none_or(|(next, _)| *next != Token::Colon)
        };
        let names: Vec<(u32, &str)> = (0..tokens.len())
            .filter(|at| is_variable(*at))
            .filter_map(|at| {
                if let Token::Name(name) = &tokens[at].0 {
                    Some((tokens[at].1.start, &**name))
                } else {
                    None
                }
            })
            .collect();
        let within = |span: Span| {
            &names[names.partition_point(|(at, _)| *at < span.start)
                ..names.partition_point(|(at, _)| *at < span.end)]
        };
        let mut found = Self::default();
        for outer in super::parse(source, FileId::default()).statements {
            // A row inside a loop or a choice also depends on what steers that.
            let (mut steering, mut own) = (Vec::new(), Vec::new());
            outer.visit(&mut |statement| match &statement.kind {
                StmtKind::For(_, steer, _)
                | StmtKind::While(steer, _)
                | StmtKind::Repeat(_, steer)
                | StmtKind::With(_, steer, _) => steering.extend(within(steer.span)),
                StmtKind::Expr(choice) if let ExprKind::If { condition, .. } = &choice.kind => {
                    steering.extend(within(condition.span))
                }
                _ => own.extend(
                    assigned(statement)
                        .map(|(name, formula)| (name.to_owned(), formula, statement.clone())),
                ),
            });
            for (name, formula, statement) in own {
                found
                    .givens
                    .extend(matches!(statement.kind, StmtKind::Given { .. }).then(|| name.clone()));
                let mut local: Vec<String> = Vec::new();
                if let StmtKind::Function(function) = &statement.kind {
                    local.extend(
                        function
                            .parameters
                            .iter()
                            .map(|(parameter, _)| parameter.name.to_string()),
                    );
                    function.body.iter().for_each(|inner| {
                        inner.visit(&mut |inner| {
                            local.extend(assigned(inner).map(|(name, _)| name.into()))
                        })
                    });
                }
                let used = within(formula)
                    .iter()
                    .chain(steering.iter().copied())
                    .map(|(_, name)| name.to_string())
                    .filter(|name| !local.contains(name));
                found.direct.entry(name.clone()).or_default().extend(used);
                found
                    .assignments
                    .entry(name)
                    .or_default()
                    .push((formula, statement.span));
            }
        }
        found
    }

    /// Every name that this one follows from, directly or not.
    pub fn behind<'a>(&'a self, name: &'a str) -> BTreeSet<&'a str> {
        let (mut found, mut waiting) = (BTreeSet::new(), vec![name]);
        while let Some(next) = waiting.pop() {
            let own = self
                .direct
                .get(next)
                .into_iter()
                .flatten()
                .filter(|used| self.direct.contains_key(*used));
            waiting.extend(
                own.filter(|used| found.insert(used.as_str()))
                    .map(String::as_str),
            );
        }
        found
    }

    pub fn direct(&self) -> &HashMap<String, BTreeSet<String>> {
        &self.direct
    }
}

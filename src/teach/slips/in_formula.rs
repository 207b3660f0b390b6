//! Slips in working a formula. Each is made in a copy of the resolved tree, which is then run.

use std::collections::HashMap;

use super::Slip;
use crate::diagnostic::Span;
use crate::eval::Prepared;
use crate::geodesy::NAMED_ELLIPSOIDS;
use crate::resolve::tree::{Call, Kind, Node};
use crate::syntax::tree::Binary;
use crate::teach::Lesson;
use crate::teach::questions::{Question, follow};
use crate::teach::scalar::Scalar;

/// What two slips make of an angle on its way into a trigonometric function.
const MISREAD_ANGLES: [(Slip, &str); 2] = [
    (Slip::Radians, "fn misread(x) = x / 1° * ρ"),
    (
        Slip::MinutesAsDecimals,
        "fn misread(x) = sign(x) * (floor(abs(x), 1°) \
            + floor(mod(abs(x), 1°), 1′) * 0.6 + mod(abs(x), 1′) * 0.36)",
    ),
];

/// The function that a trigonometric one is confused with.
fn cofunction(name: &str) -> Option<(&'static str, Slip)> {
    match name {
        "sin" => Some(("cos", Slip::CosineForSine)),
        "cos" => Some(("sin", Slip::SineForCosine)),
        "tg" => Some(("ctg", Slip::CotangentForTangent)),
        "tan" => Some(("cot", Slip::CotangentForTangent)),
        "ctg" => Some(("tg", Slip::TangentForCotangent)),
        "cot" => Some(("tan", Slip::TangentForCotangent)),
        _ => None,
    }
}

/// The statements of a sheet, with one slip in them.
struct WrongWorking {
    slip: Slip,
    statements: Vec<Node>,
}

/// The lesson on an ellipsoid that it may not be meant for.
struct OnEllipsoid {
    name: &'static str,
    /// It has a machine of its own, because a module's rows are worked once, when it is loaded.
    prepared: Prepared,
}

/// The wrong workings of one lesson, each made when it is first needed.
pub struct WrongWorkings {
    lesson: Lesson,
    by_row: HashMap<String, Vec<WrongWorking>>,
    ellipsoids: Option<Vec<OnEllipsoid>>,
}

impl WrongWorkings {
    pub fn new(lesson: Lesson) -> Self {
        Self {
            lesson,
            by_row: HashMap::new(),
            ellipsoids: None,
        }
    }

    /// What each slip gives for one question, going on from the student's earlier answers.
    /// `prepared` is the lesson, and must be the same at every call.
    pub fn results(
        &mut self,
        prepared: &mut Prepared,
        questions: &[Question],
        answers: &[Option<Scalar>],
        question: usize,
    ) -> Vec<(Slip, Scalar)> {
        let mut results = Vec::new();
        if let Some(row) = questions[question].subject.row() {
            let workings = self
                .by_row
                .entry(row.into())
                .or_insert_with(|| in_row(prepared, row));
            for WrongWorking { slip, statements } in workings {
                std::mem::swap(&mut prepared.program.statements, statements);
                let made = follow(prepared, questions, answers)[question];
                std::mem::swap(&mut prepared.program.statements, statements);
                results.extend(made.map(|made| (slip.clone(), made)));
            }
        }
        let ellipsoids = self
            .ellipsoids
            .get_or_insert_with(|| on_each_ellipsoid(&self.lesson));
        for OnEllipsoid { name, prepared } in ellipsoids {
            let made = follow(prepared, questions, answers)[question];
            results.extend(made.map(|made| (Slip::Ellipsoid { name }, made)));
        }
        results
    }
}

/// A copy of the sheet's statements, with `change` applied to each node inside `place`.
fn changed(prepared: &Prepared, place: Span, mut change: impl FnMut(&mut Node)) -> Vec<Node> {
    let mut statements = prepared.program.statements.clone();
    for statement in statements.iter_mut().filter(|own| own.span.contains(place)) {
        statement.rewrite(&mut |node| {
            if place.contains(node.span) {
                change(node);
            }
        });
    }
    statements
}

/// A place in a formula where a slip can be made.
enum Site {
    Function {
        callee: Span,
        other: &'static str,
        slip: Slip,
    },
    Sign {
        left_term: Span,
    },
}

impl Site {
    fn of(node: &Node, prepared: &Prepared) -> Option<Self> {
        match &node.kind {
            Kind::Call(call) if let Kind::Variable(variable) = call.callee.kind => {
                let (other, slip) = cofunction(prepared.name_of(variable))?;
                let callee = call.callee.span;
                Some(Self::Function {
                    callee,
                    other,
                    slip,
                })
            }
            Kind::Binary(Binary::Add | Binary::Subtract, terms) => {
                let left_term = terms[0].span;
                // Released marks name no slip of sign after `xs[i]` or a block.
                let follows_item = prepared.source_text(left_term).ends_with([']', '}']);
                (is_written_out(terms) && !follows_item).then_some(Self::Sign { left_term })
            }
            _ => None,
        }
    }

    fn position(&self) -> u32 {
        match self {
            Self::Function { callee, .. } => callee.start,
            Self::Sign { left_term } => left_term.end,
        }
    }
}

/// The slips in the last formula of a row, from left to right.
fn in_row(prepared: &mut Prepared, row: &str) -> Vec<WrongWorking> {
    let dependencies = prepared.dependencies();
    let Some(last) = dependencies.assignments.get(row).and_then(|all| all.last()) else {
        return Vec::new();
    };
    let mut sites = Vec::new();
    for statement in &prepared.program.statements {
        statement.visit(&mut |node| {
            if last.formula.contains(node.span) {
                sites.extend(Site::of(node, prepared));
            }
        });
    }
    sites.sort_by_key(Site::position);
    let (mut workings, mut callees) = (Vec::new(), Vec::new());
    for site in sites {
        workings.push(match site {
            Site::Function {
                callee,
                other,
                slip,
            } => {
                callees.push(callee);
                let statements = with_name(prepared, callee, other);
                WrongWorking { slip, statements }
            }
            Site::Sign { left_term } => WrongWorking {
                slip: Slip::TermSign,
                statements: changed(prepared, last.formula, |node| flip_sign(node, left_term)),
            },
        });
    }
    if !callees.is_empty() {
        for (slip, source) in MISREAD_ANGLES {
            let statements = with_misread_angles(prepared, last.formula, &callees, source);
            workings.extend(statements.map(|statements| WrongWorking { slip, statements }));
        }
    }
    workings
}

/// False for `+x`, which is resolved as `0 + x` with the zero in the place of the whole.
fn is_written_out([left, right]: &[Node; 2]) -> bool {
    left.span.end <= right.span.start
}

fn flip_sign(node: &mut Node, left_term: Span) {
    if let Kind::Binary(operator, terms) = &mut node.kind
        && terms[0].span == left_term
        && is_written_out(terms)
    {
        *operator = match *operator {
            Binary::Add => Binary::Subtract,
            Binary::Subtract => Binary::Add,
            other => other,
        };
    }
}

/// The sheet with another name in the place of one.
fn with_name(prepared: &mut Prepared, place: Span, name: &str) -> Vec<Node> {
    let other = prepared.global(name);
    changed(prepared, place, |node| {
        if let Kind::Variable(variable) = &mut node.kind {
            *variable = other;
        }
    })
}

/// The sheet in which the argument of each of these calls first goes through a function.
fn with_misread_angles(
    prepared: &mut Prepared,
    formula: Span,
    callees: &[Span],
    function: &str,
) -> Option<Vec<Node>> {
    let Kind::Declare(_, misread) = prepared.resolve_more(function).ok()?.pop()?.kind else {
        return None;
    };
    Some(changed(prepared, formula, |node| {
        if let Kind::Call(call) = &mut node.kind
            && callees.contains(&call.callee.span)
        {
            let span = node.span;
            let inner = Call {
                callee: Node::new(Kind::Function(misread.clone()), span),
                arguments: std::mem::take(&mut call.arguments),
                names: Vec::new(),
                brackets: crate::syntax::tree::Brackets::Call,
                spaces: Vec::new(),
            };
            call.arguments
                .push(Node::new(Kind::Call(Box::new(inner)), span));
        }
    }))
}

fn on_each_ellipsoid(lesson: &Lesson) -> Vec<OnEllipsoid> {
    let on_ellipsoid = |(variable, name, _)| {
        let mut prepared = lesson.prepare().ok()?;
        choose_ellipsoid(&mut prepared, variable);
        Some(OnEllipsoid { name, prepared })
    };
    NAMED_ELLIPSOIDS
        .into_iter()
        .filter_map(on_ellipsoid)
        .collect()
}

/// Puts an ellipsoid in the place of the first that the sheet names, or else at its top.
fn choose_ellipsoid(prepared: &mut Prepared, variable: &str) {
    let mut stated = None;
    for statement in &prepared.program.statements {
        statement.visit(&mut |node| {
            if let Kind::Ellipsoid { choice, .. } = &node.kind
                && matches!(choice.kind, Kind::Variable(_))
            {
                stated.get_or_insert(choice.span);
            }
        });
    }
    if let Some(place) = stated {
        prepared.program.statements = with_name(prepared, place, variable);
    } else {
        let span = Span::default();
        let choice = Box::new(Node::new(Kind::Variable(prepared.global(variable)), span));
        let first = Node::new(Kind::Ellipsoid { choice, body: None }, span);
        prepared.program.statements.insert(0, first);
    }
}

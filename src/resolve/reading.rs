//! What a source says once its products and calls have been read, for a formatter to compare. Its
//! tokens do not tell, because spaces have a meaning: `5/4 n` is not `5 / 4 n`.

use std::fmt::Write;
use std::ops::Range;

use super::ReadyFunctions;
use super::names::{Names, SHEET};
use crate::diagnostic::{FileId, Origin, Problem};
use crate::syntax;
use crate::syntax::children::Child;
use crate::syntax::tree::ExprKind;

#[derive(Default)]
pub struct Reading {
    /// Each comes before those inside it.
    pub statements: Vec<Statement>,
    /// The places of errors and warnings.
    pub doubtful: Vec<Range<usize>>,
}

pub struct Statement {
    pub place: Range<usize>,
    /// The shape of its formulas, and the codes of its problems.
    pub shape: String,
}

impl Reading {
    pub fn of(source: &str, ready: &dyn ReadyFunctions) -> Self {
        let mut parsed = syntax::parse(source, FileId::default());
        let origin = Origin::User(std::path::PathBuf::new());
        let mut names = Names::default();
        let (_, mut problems) =
            super::resolve(&mut parsed, source, &origin, &mut names, SHEET, ready);
        problems.append(&mut parsed.problems);
        let places = problems.iter().filter_map(Problem::span);
        let mut reading = Self {
            statements: Vec::new(),
            doubtful: places.map(|place| place.range()).collect(),
        };
        reading.add(
            Child::Statements(&mut parsed.statements),
            &mut String::new(),
        );
        for problem in &problems {
            let start = problem.span().map_or(0, |place| place.range().start);
            let mut statements = reading.statements.iter_mut();
            if let Some(innermost) = statements.rfind(|own| own.place.contains(&start)) {
                innermost.shape += problem.code.id();
            }
        }
        reading
    }

    fn add(&mut self, child: Child<'_>, shape: &mut String) {
        match child {
            Child::Function(function) => function.children(&mut |inner| self.add(inner, shape)),
            Child::Statements(statements) => {
                for statement in statements {
                    let (at, mut own) = (self.statements.len(), String::new());
                    self.statements.push(Statement {
                        place: statement.span.range(),
                        shape: String::new(),
                    });
                    statement.children(&mut |inner| self.add(inner, &mut own));
                    self.statements[at].shape = own;
                }
            }
            Child::Expr(expr) => {
                let _ = match &expr.kind {
                    ExprKind::Name(name) => write!(shape, "({name}"),
                    ExprKind::Field(_, field) => write!(shape, "(.{}", field.name),
                    ExprKind::Number(number) => write!(shape, "({}", { number.quantity.value }),
                    ExprKind::Unary(operator, _) => write!(shape, "({operator:?}"),
                    ExprKind::Binary(operator, _) => write!(shape, "({operator:?}"),
                    ExprKind::Call {
                        arguments,
                        brackets,
                        ..
                    } => {
                        let spaces: usize = arguments.iter().map(|own| own.spaces.len()).sum();
                        write!(shape, "({brackets:?} {spaces}")
                    }
                    other => write!(shape, "({:?}", std::mem::discriminant(other)),
                };
                expr.children(&mut |inner| self.add(inner, shape));
                shape.push(')');
            }
        }
    }
}

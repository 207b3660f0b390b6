//! Marks answers as a teacher does: against the key, and against what follows from the student's own earlier figures.

use std::cell::RefCell;
use std::collections::HashMap;
use std::rc::Rc;

use super::scalar::Scalar;
use super::variants::Variant;
use super::{Lesson, Outcome, slips};
use crate::eval::Prepared;
use crate::message::message;
use crate::quantity::{Dim, Quantity};
use crate::sheet::{Row, Sheet};
use crate::syntax::names::Name;
use crate::value::Value;

/// A figure that the sheet computes, and a student is asked for.
#[derive(Clone)]
pub struct Question {
    pub name: String,
    pub key: Scalar,
    /// A name that is computed several times is asked for its last value.
    times: usize,
    pub is_cell: bool,
    /// How far logarithm tables can take the key from the exact product.
    table_error: f64,
}

impl Question {
    /// The column of corrections that it is a cell of.
    fn corrections(&self) -> Option<&str> {
        self.name
            .split(' ')
            .next()
            .filter(|column| self.is_cell && ["correction", "vnorth", "veast"].contains(column))
    }
}

/// Half a unit of the last place for each factor.
fn table_error(row: &Row) -> Option<f64> {
    let column = row.column.as_ref()?;
    let place = Scalar::Log(column.sum?).last_digit();
    Some(
        Scalar::of(&row.value)?.amount().abs()
            * std::f64::consts::LN_10
            * place
            * column.lines.len() as f64
            / 2.0,
    )
}

pub struct Work {
    pub sheet: Sheet,
    pub questions: Vec<Question>,
    pub givens: Vec<(Name, Value)>,
}

impl Work {
    pub fn of(lesson: &Lesson) -> Outcome<Self> {
        let (mut prepared, seen) = (lesson.prepare()?, Rc::new(RefCell::new(Vec::new())));
        let watched = seen.clone();
        let sheet = prepared.solve_watched(Box::new(move |subject, value| {
            watched.borrow_mut().extend(
                Scalar::of(&value.datum())
                    .map(|key| (subject.to_string(), key, subject.cell_kind())),
            );
            None
        }));
        let (sheet, mut times) = (
            sheet.map_err(|problem| vec![prepared.diagnostic(problem)])?,
            HashMap::new(),
        );
        seen.borrow()
            .iter()
            .for_each(|(name, ..)| *times.entry(name.clone()).or_insert(0) += 1);
        let own_rows = sheet
            .rows()
            .into_iter()
            .filter(|(_, inside)| inside.is_none());
        let table_errors: HashMap<&str, f64> = own_rows
            .map(|(row, _)| (row.name.as_str(), table_error(row).unwrap_or(0.0)))
            .collect();
        let mut questions: Vec<Question> = seen
            .take()
            .into_iter()
            .rev()
            .filter_map(|(name, key, kind)| {
                let table_error = table_errors.get(name.as_str()).copied().unwrap_or(0.0);
                Some(Question {
                    times: times.remove(&name)?,
                    is_cell: kind.is_some(),
                    table_error,
                    name,
                    key,
                })
            })
            .collect();
        questions.reverse();
        Ok(Self {
            sheet,
            questions,
            givens: prepared.given_values(),
        })
    }
}

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Verdict {
    Right,
    Follows,
    Wrong,
    Blank,
}

impl Verdict {
    pub const ALL: [Self; 4] = [Self::Right, Self::Follows, Self::Wrong, Self::Blank];

    pub fn word(self) -> &'static str {
        ["right", "follows", "wrong", "blank"][self as usize]
    }

    pub fn label(self) -> crate::message::Message {
        match self {
            Self::Right => message!("form-mark-right"),
            Self::Follows => message!("form-mark-follows"),
            Self::Wrong => message!("form-mark-wrong"),
            Self::Blank => message!("form-mark-blank"),
        }
    }
}

pub struct Mark {
    pub verdict: Verdict,
    pub slip: Option<String>,
}

/// What the teacher allows: for one row, or for all of a dimension.
#[derive(Clone, Default)]
pub struct Tolerances(pub Vec<(Option<String>, Quantity)>);

impl Tolerances {
    fn of(&self, question: &Question) -> f64 {
        let dim = if let Scalar::Number(number) = question.key {
            number.dim
        } else {
            Dim::NONE
        };
        let stated = self.0.iter().filter(|(name, size)| {
            size.dim == dim && name.as_ref().is_none_or(|name| *name == question.name)
        });
        stated
            .max_by_key(|(name, _)| name.is_some())
            .map_or_else(|| question.key.last_digit(), |(_, size)| size.value)
            * (1.0 + 1e-6)
    }
}

/// Runs the sheet so that it goes on from the given figures. Gives what it computes for each question on the way.
pub fn follow(
    prepared: &mut Prepared,
    questions: &[Question],
    written: &[Option<Scalar>],
) -> Vec<Option<Scalar>> {
    let computed = Rc::new(RefCell::new(vec![None; questions.len()]));
    let mut awaited: HashMap<String, (usize, usize)> = questions
        .iter()
        .enumerate()
        .map(|(at, question)| (question.name.clone(), (at, question.times)))
        .collect();
    let (found, written) = (computed.clone(), written.to_vec());
    // A student's figure may make a later row impossible, which then has nothing to follow from.
    let _ = prepared.solve_watched(Box::new(move |subject, value| {
        let (at, times) = awaited.get_mut(&subject.to_string())?;
        *times = times.saturating_sub(1);
        let own = Scalar::of(&value.datum()).filter(|_| *times == 0)?;
        found.borrow_mut()[*at] = Some(own);
        written[*at].map(|figure| {
            if own.is_angle() {
                own.with_amount(own.amount() + figure.above(own))
            } else {
                figure
            }
            .value()
        })
    }));
    computed.take()
}

/// How far each figure can move when it, and the earlier ones that `base` leaves open, are rounded honestly.
fn allowances(
    prepared: &mut Prepared,
    questions: &[Question],
    base: &[Option<Scalar>],
    sizes: &[f64],
) -> Vec<f64> {
    let mut total: Vec<f64> = questions
        .iter()
        .zip(sizes)
        .map(|(question, size)| size + question.table_error)
        .collect();
    let unmoved = follow(prepared, questions, base);
    for (moved, own) in unmoved
        .iter()
        .enumerate()
        .filter(|(at, _)| base[*at].is_none())
        .filter_map(|(at, own)| Some((at, (*own)?)))
    {
        let most = sizes[moved] / 2.0 + questions[moved].table_error;
        let shifts = [most, -most].map(|shift| {
            let mut written = base.to_vec();
            written[moved] = Some(own.with_amount(own.amount() + shift));
            follow(prepared, questions, &written)
        });
        for at in moved + 1..questions.len() {
            let shift = |run: &Vec<Option<Scalar>>| {
                run[at]
                    .zip(unmoved[at])
                    .map(|(new, old)| new.above(old).abs())
                    .filter(|shift| shift.is_finite())
            };
            total[at] += shifts.iter().filter_map(shift).fold(0.0, f64::max);
        }
    }
    total
}

pub struct Marker<'a> {
    variant: &'a Variant,
    prepared: Prepared,
    sizes: Vec<f64>,
    /// How far an honest answer can be from the key.
    allowed: Vec<f64>,
}

impl<'a> Marker<'a> {
    pub fn new(variant: &'a Variant, tolerances: &Tolerances) -> Outcome<Self> {
        let (mut prepared, questions) = (variant.lesson.prepare()?, &variant.questions);
        let sizes: Vec<f64> = questions
            .iter()
            .map(|question| tolerances.of(question))
            .collect();
        let allowed = allowances(
            &mut prepared,
            questions,
            &vec![None; questions.len()],
            &sizes,
        );
        Ok(Self {
            variant,
            prepared,
            sizes,
            allowed,
        })
    }

    /// How far each of these answers can be from the key, and how far from what follows from the earlier ones.
    fn limits(&mut self, answers: &[Option<Scalar>], own: &[Option<Scalar>]) -> Vec<[f64; 2]> {
        let questions = &self.variant.questions;
        let is_slip = |at: &usize| {
            [Some(questions[*at].key), own[*at]]
                .iter()
                .all(|right| !is_near(answers[*at], *right, self.allowed[*at]))
        };
        // Rows that are left blank after a slip were still rounded by the student, at the slip's size.
        let slipped: Vec<Option<Scalar>> = (0..answers.len())
            .map(|at| answers[at].filter(|_| is_slip(&at)))
            .collect();
        let mut from = |base| allowances(&mut self.prepared, questions, base, &self.sizes);
        let after_slips = slipped.iter().any(Option::is_some).then(|| from(&slipped));
        // A form is worked from the very figures in its cells, so their rounding excuses nothing.
        let in_form = questions
            .iter()
            .any(|question| question.is_cell)
            .then(|| from(answers));
        let limit = |at: usize| match &in_form {
            Some(in_form) if questions[at].is_cell => [in_form[at]; 2],
            _ => [
                self.allowed[at],
                self.allowed[at].max(after_slips.as_ref().map_or(0.0, |allowed| allowed[at])),
            ],
        };
        (0..answers.len()).map(limit).collect()
    }

    pub fn mark(&mut self, answers: &[Option<Scalar>]) -> Vec<Mark> {
        let (lesson, questions) = (&self.variant.lesson, &self.variant.questions);
        let own = follow(&mut self.prepared, questions, answers);
        let (mut is_clean, mut reversed_columns) = (true, Vec::new());
        let mark = |(at, [from_key, allowed]): (usize, [f64; 2])| {
            let (question, answer) = (&questions[at], answers[at]);
            let is_reversed = is_near(
                answer,
                own[at].map(|own| own.with_amount(-own.amount())),
                allowed,
            );
            let reversed = question.corrections().filter(|_| is_reversed);
            let verdict = match answer {
                None => Verdict::Blank,
                _ if is_near(answer, Some(question.key), from_key) => Verdict::Right,
                _ if is_near(answer, own[at], allowed) && is_clean => Verdict::Right,
                _ if is_near(answer, own[at], allowed) => Verdict::Follows,
                // Corrections that all have the sign of the misclosure are one slip.
                _ if reversed.is_some_and(|column| reversed_columns.contains(&column)) => {
                    Verdict::Follows
                }
                _ => Verdict::Wrong,
            };
            let wrong = answer.filter(|_| verdict == Verdict::Wrong);
            is_clean &= wrong.is_none();
            reversed_columns.extend(wrong.and(reversed));
            let suspect = wrong.map(|answer| slips::Suspect {
                answer,
                own: own[at].unwrap_or(question.key),
                allowed,
            });
            Mark {
                verdict,
                slip: suspect.and_then(|suspect| suspect.name(lesson, questions, answers, at)),
            }
        };
        self.limits(answers, &own)
            .into_iter()
            .enumerate()
            .map(mark)
            .collect()
    }
}

fn is_near(a: Option<Scalar>, b: Option<Scalar>, allowed: f64) -> bool {
    a.zip(b).is_some_and(|(a, b)| a.above(b).abs() <= allowed)
}

//! Marks answers as a teacher does: against the key, and against what follows from the student's own earlier figures.

use std::cell::RefCell;
use std::collections::HashMap;
use std::rc::Rc;

use super::answers::Figure;
use super::variants::Variant;
use super::{Lesson, Outcome, slips};
use crate::eval::Prepared;
use crate::quantity::{Dim, Quantity};
use crate::sheet::Sheet;

/// A figure that the sheet computes, and a student is asked for.
#[derive(Clone)]
pub struct Question {
    pub name: String,
    pub key: Figure,
    /// A name that is computed several times is asked for its last value.
    times: usize,
}

pub struct Work {
    pub sheet: Sheet,
    pub questions: Vec<Question>,
}

impl Work {
    pub fn of(lesson: &Lesson) -> Outcome<Self> {
        let (mut prepared, seen) = (lesson.prepare()?, Rc::new(RefCell::new(Vec::new())));
        let watched = seen.clone();
        let sheet = prepared.solve_watched(Box::new(move |name, value| {
            watched.borrow_mut().extend(Figure::of(&value.datum()).map(|key| (name.to_owned(), key)));
            None
        }));
        let (sheet, mut times) = (sheet.map_err(|problem| vec![prepared.diagnostic(problem)])?, HashMap::new());
        seen.borrow().iter().for_each(|(name, _)| *times.entry(name.clone()).or_insert(0) += 1);
        let mut questions: Vec<Question> = seen
            .take()
            .into_iter()
            .rev()
            .filter_map(|(name, key)| Some(Question { times: times.remove(&name)?, name, key }))
            .collect();
        questions.reverse();
        Ok(Self { sheet, questions })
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
        let dim = if let Figure::Number(number) = question.key { number.dim } else { Dim::NONE };
        let stated = self
            .0
            .iter()
            .filter(|(name, size)| size.dim == dim && name.as_ref().is_none_or(|name| *name == question.name));
        stated.max_by_key(|(name, _)| name.is_some()).map_or_else(|| question.key.last_digit(), |(_, size)| size.value)
            * (1.0 + 1e-6)
    }
}

/// Runs the sheet so that it goes on from the given figures. Gives what it computes for each question on the way.
pub fn follow(prepared: &mut Prepared, questions: &[Question], written: &[Option<Figure>]) -> Vec<Option<Figure>> {
    let computed = Rc::new(RefCell::new(vec![None; questions.len()]));
    let mut awaited: HashMap<String, (usize, usize)> =
        questions.iter().enumerate().map(|(at, question)| (question.name.clone(), (at, question.times))).collect();
    let (found, written) = (computed.clone(), written.to_vec());
    // A student's figure may make a later row impossible, which then has nothing to follow from.
    let _ = prepared.solve_watched(Box::new(move |name, value| {
        let (at, times) = awaited.get_mut(name)?;
        *times = times.saturating_sub(1);
        let own = Figure::of(&value.datum()).filter(|_| *times == 0)?;
        found.borrow_mut()[*at] = Some(own);
        written[*at].map(|figure| {
            if own.is_angle() { own.with_amount(own.amount() + figure.above(own)) } else { figure }.value()
        })
    }));
    computed.take()
}

/// How far each figure can move when the earlier ones that are written down are rounded honestly.
fn rounding(prepared: &mut Prepared, questions: &[Question], base: &[Option<Figure>], sizes: &[f64]) -> Vec<f64> {
    let (mut total, unmoved) = (vec![0.0; questions.len()], follow(prepared, questions, base));
    for (moved, own) in
        unmoved.iter().enumerate().filter(|(at, _)| base[*at].is_none()).filter_map(|(at, own)| Some((at, (*own)?)))
    {
        let shifts = [0.5, -0.5].map(|share| {
            let mut written = base.to_vec();
            written[moved] = Some(own.with_amount(own.amount() + share * sizes[moved]));
            follow(prepared, questions, &written)
        });
        for at in moved + 1..questions.len() {
            let shift = |run: &Vec<Option<Figure>>| {
                run[at].zip(unmoved[at]).map(|(new, old)| new.above(old).abs()).filter(|shift| shift.is_finite())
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
    pub allowed: Vec<f64>,
}

impl<'a> Marker<'a> {
    pub fn new(variant: &'a Variant, tolerances: &Tolerances) -> Outcome<Self> {
        let (mut prepared, questions) = (variant.lesson.prepare()?, &variant.questions);
        let sizes: Vec<f64> = questions.iter().map(|question| tolerances.of(question)).collect();
        let allowed = rounding(&mut prepared, questions, &vec![None; questions.len()], &sizes)
            .iter()
            .zip(&sizes)
            .map(|(earlier, own)| earlier + own)
            .collect();
        Ok(Self { variant, prepared, sizes, allowed })
    }

    pub fn mark(&mut self, answers: &[Option<Figure>]) -> Vec<Mark> {
        let questions = &self.variant.questions;
        let is_near = |a: Option<Figure>, b: Option<Figure>, allowed: f64| {
            a.zip(b).is_some_and(|(a, b)| a.above(b).abs() <= allowed)
        };
        let is_right = |at: usize| is_near(answers[at], Some(questions[at].key), self.allowed[at]);
        let own = follow(&mut self.prepared, questions, answers);
        // Rows that are left blank after a slip were still rounded by the student, at the slip's size.
        let slipped: Vec<Option<Figure>> = (0..answers.len())
            .map(|at| answers[at].filter(|_| !is_right(at) && !is_near(answers[at], own[at], self.allowed[at])))
            .collect();
        let after_slips =
            slipped.iter().any(Option::is_some).then(|| rounding(&mut self.prepared, questions, &slipped, &self.sizes));
        let mut is_clean = true;
        let mark = |at: usize| {
            let allowed =
                self.allowed[at].max(after_slips.as_ref().map_or(0.0, |earlier| earlier[at] + self.sizes[at]));
            let verdict = match answers[at] {
                None => Verdict::Blank,
                _ if is_right(at) => Verdict::Right,
                _ if is_near(answers[at], own[at], allowed) => {
                    if is_clean {
                        Verdict::Right
                    } else {
                        Verdict::Follows
                    }
                }
                _ => Verdict::Wrong,
            };
            is_clean &= verdict != Verdict::Wrong;
            let suspect = answers[at].filter(|_| verdict == Verdict::Wrong).map(|answer| slips::Suspect {
                answer,
                own: own[at].unwrap_or(questions[at].key),
                allowed,
            });
            Mark {
                verdict,
                slip: suspect.and_then(|suspect| suspect.name(&self.variant.lesson, questions, answers, at)),
            }
        };
        (0..answers.len()).map(mark).collect()
    }
}

//! The numbers that a sheet computes, which a student is asked for.

use std::cell::RefCell;
use std::collections::{HashMap, HashSet};
use std::f64::consts::LN_10;
use std::rc::Rc;

use super::scalar::Scalar;
use super::{Lesson, Result};
use crate::eval::Prepared;
use crate::sheet::subject::Subject;
use crate::sheet::{Row, Sheet};
use crate::syntax::names::Name;
use crate::value::Value;

#[derive(Clone)]
pub struct Question {
    pub subject: Subject,
    pub key: Scalar,
    /// How often the sheet computes it. The last value is asked for.
    times: usize,
    /// How far logarithm tables can take the key from the exact product.
    pub table_error: f64,
}

impl Question {
    /// The name of its column in a table of answers.
    pub fn name(&self) -> String {
        self.subject.to_string()
    }

    /// Whether it is a cell of a built-in form, whose rounding is a part of the method.
    pub fn is_cell(&self) -> bool {
        self.subject.cell_kind().is_some()
    }
}

/// A lesson as it is rightly worked.
pub struct Solution {
    pub sheet: Sheet,
    pub questions: Vec<Question>,
    pub givens: Vec<(Name, Value)>,
}

impl Solution {
    pub fn of(lesson: &Lesson) -> Result<Self> {
        Self::of_prepared(&mut lesson.prepare()?)
    }

    pub fn of_prepared(prepared: &mut Prepared) -> Result<Self> {
        let computed = Rc::new(RefCell::new(Vec::new()));
        let found = computed.clone();
        let solved = prepared.solve_watched(Box::new(move |subject, value| {
            let key = Scalar::of(value)?;
            found.borrow_mut().push((subject.clone(), key));
            None
        }));
        let sheet = solved.map_err(|problem| vec![prepared.diagnostic(problem)])?;
        Ok(Self {
            questions: questions(computed.take(), &sheet),
            sheet,
            givens: prepared.given_values(),
        })
    }
}

/// The rows of a sheet that are not inside a `show` call.
pub fn own_rows(sheet: &Sheet) -> impl Iterator<Item = &Row> {
    let rows = sheet.rows().into_iter();
    rows.filter_map(|(row, inside)| inside.is_none().then_some(row))
}

/// A table has one column of each name, so the last number of that name is the one asked for.
fn questions(computed: Vec<(Subject, Scalar)>, sheet: &Sheet) -> Vec<Question> {
    let mut times: HashMap<&Subject, usize> = HashMap::new();
    for (subject, _) in &computed {
        *times.entry(subject).or_default() += 1;
    }
    let table_errors: HashMap<Subject, f64> = own_rows(sheet)
        .map(|row| {
            (
                Subject::Row(row.name.clone()),
                table_error(row).unwrap_or(0.0),
            )
        })
        .collect();
    let mut columns = HashSet::new();
    let mut questions: Vec<Question> = computed
        .iter()
        .rev()
        .filter(|(subject, _)| columns.insert(subject.to_string()))
        .map(|(subject, key)| Question {
            subject: subject.clone(),
            key: *key,
            times: times[subject],
            table_error: table_errors.get(subject).copied().unwrap_or(0.0),
        })
        .collect();
    questions.reverse();
    questions
}

/// Half a unit of the last place for each factor.
fn table_error(row: &Row) -> Option<f64> {
    let column = row.column.as_ref()?;
    let place = Scalar::Log(column.sum?).last_digit();
    let size = Scalar::of(&row.value)?.amount().abs();
    Some(size * LN_10 * place * column.lines.len() as f64 / 2.0)
}

/// Runs the sheet so that it goes on from each of the student's answers, and gives what it
/// computes for each question on the way.
pub fn follow(
    prepared: &mut Prepared,
    questions: &[Question],
    answers: &[Option<Scalar>],
) -> Vec<Option<Scalar>> {
    struct Awaited {
        index: usize,
        times_left: usize,
        answer: Option<Scalar>,
    }
    let mut awaited = HashMap::new();
    for (index, question) in questions.iter().enumerate() {
        let waiting = Awaited {
            index,
            times_left: question.times,
            answer: answers[index],
        };
        awaited.insert(question.subject.clone(), waiting);
    }
    let computed = Rc::new(RefCell::new(vec![None; questions.len()]));
    let found = computed.clone();
    // An answer may make a later row impossible, which then has nothing to follow from.
    let _ = prepared.solve_watched(Box::new(move |subject, value| {
        let waiting = awaited.get_mut(subject)?;
        waiting.times_left = waiting.times_left.saturating_sub(1);
        let own = Scalar::of(value).filter(|_| waiting.times_left == 0)?;
        found.borrow_mut()[waiting.index] = Some(own);
        let answer = waiting.answer?;
        // An angle that is written with another whole turn must not change the rows below.
        let in_own_turn = own.with_amount(own.amount() + answer.above(own));
        Some(if own.is_angle() { in_own_turn } else { answer }.value())
    }));
    computed.take()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_computed_number_is_asked_once_by_its_last_value() {
        let source = "given a = 2\nb = a + 1\nlet c = a\np = {x: a, ys: [a, b]}\nb = b * 10";
        let solution = Solution::of(&Lesson::of_source(source)).unwrap();
        let asked: Vec<String> = solution
            .questions
            .iter()
            .map(|question| format!("{}={}", question.name(), question.key.amount()))
            .collect();
        assert_eq!(asked, ["p.x=2", "p.ys[1]=2", "p.ys[2]=3", "b=30"]);
    }
}

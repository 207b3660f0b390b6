//! Makes a suggested correction mend its whole line, and withdraws one that could give a wrong
//! number.

use super::Machine;
use crate::diagnostic::{Code, FileId, Fix, Problem, Span};
use crate::message::{Message, message};
use crate::quantity::marks::is_minus;
use crate::quantity::{Dim, Style, Unit, literal};
use crate::syntax::{self, ELEMENTARY_FUNCTIONS, Token};

/// How many more faults of one line are mended after the first.
const MOST_FIXES: usize = 12;
/// A line that needs more rounds than this is not tried to its end.
const TRIAL_ROUNDS: u64 = 1_000;
/// How many units are offered for one bare number.
const MOST_READINGS: usize = 4;
const LONGEST_LINE: usize = 400;

impl Machine {
    /// `is_reached` says that every statement above the problem has run, so that its line can be
    /// tried.
    pub(super) fn mend(&mut self, problem: &mut Problem, is_reached: bool) {
        let Some(file) = problem
            .span()
            .or(problem.fixes.first().map(|fix| fix.span))
            .map(|span| span.file)
        else {
            return;
        };
        problem.correction = self.correction_of(problem, file);
        let [first] = &problem.fixes[..] else { return };
        if problem.code.is_warning() || problem.code == Code::Bracket {
            return;
        }
        let (line, mut last) = (self.sources.line_around(first.span), first.clone());
        let mut text = self.sources.line_with(first);
        if text.len() > LONGEST_LINE {
            return;
        }
        for _ in 0..MOST_FIXES {
            let Some(mut next) = self.first_error_in(&text, line, is_reached) else {
                break;
            };
            self.withdraw_guesses(&mut next, file);
            // Where there is a choice, a line that has taken one correction takes the same again.
            let fix = match &next.fixes[..] {
                [only] => only,
                several if let Some(same) = several.iter().find(|fix| fix.text == last.text) => {
                    same
                }
                [] => break,
                several => {
                    problem.fixes = several
                        .iter()
                        .map(|fix| Fix::new(line, self.sources.line_with(fix)))
                        .collect();
                    return;
                }
            };
            (text, last) = (self.sources.line_with(fix), fix.clone());
        }
        problem.fixes = vec![Fix::new(line, text)];
    }

    /// Withdraws a problem's guesses, and gives the fix that may be made without asking.
    pub(super) fn correction_of(&self, problem: &mut Problem, file: FileId) -> Option<Fix> {
        self.withdraw_guesses(problem, file);
        match &problem.fixes[..] {
            [only] if only.is_sure && !problem.code.is_warning() => Some(only.clone()),
            _ => None,
        }
    }

    /// Tries one line in place of `line`, and leaves the sheet as it was.
    fn first_error_in(&mut self, text: &str, line: Span, can_run: bool) -> Option<Problem> {
        let origin = self.sources.get(line.file).origin.clone();
        let file = self.sources.add("", text, origin);
        let saved = (
            self.names.clone(),
            self.globals.clone(),
            self.modules.clone(),
            self.ellipsoid.clone(),
            self.doubts.clone(),
        );
        let outside = (
            std::mem::take(&mut self.recorder),
            std::mem::take(&mut self.settings),
            self.guard.most_rounds,
        );
        self.guard.most_rounds = TRIAL_ROUNDS;
        let (program, problems) = self.compile(file);
        let error = problems
            .into_iter()
            .find(|problem| !problem.code.is_warning());
        let error = error.or_else(|| can_run.then(|| self.execute(&program).err()).flatten());
        (
            self.names,
            self.globals,
            self.modules,
            self.ellipsoid,
            self.doubts,
        ) = saved;
        (self.recorder, self.settings, self.guard.most_rounds) = outside;
        // A bracket may have its partner on another line, and a row may lack its value only
        // because of an error above.
        let is_row = |name: &str| self.names.sheet().known.has_row(name);
        error.filter(|error| {
            error.code != Code::Bracket
                && !error.missing.as_deref().is_some_and(is_row)
                && error.fixes.iter().all(|fix| fix.span.file == file)
        })
    }

    /// Takes away a correction that is one reading of several, or adds the others. `file` is the
    /// sheet.
    fn withdraw_guesses(&self, problem: &mut Problem, file: FileId) {
        let sheet = &self.names.sheet();
        let redefines_rho = sheet.assigned.iter().any(|(name, _)| &**name == "ρ");
        if problem.code == Code::ForgottenRho && (sheet.has_own_rho || redefines_rho) {
            problem.fixes.clear();
            problem.help = Some(message!("quantity-own-rho-row-help"));
        }
        let Some(first) = problem.fixes.first().cloned() else {
            return;
        };
        let line = self.sources.line_around(first.span);
        let text_before = |span: Span| {
            self.sources.text(Span {
                end: span.start.max(line.start),
                ..line
            })
        };
        if let ([_], " * ", Some(factor)) = (&problem.fixes[..], &*first.text, problem.span())
            && let Some(help) = doubt_about_product(text_before(factor))
        {
            problem.fixes.clear();
            problem.help = Some(help);
        }
        let dim = match &*first.text {
            "°" => Dim::ANGLE,
            " m" => Dim::LENGTH,
            _ => return,
        };
        let (before, after) = self
            .sources
            .text(line)
            .split_at(text_before(first.span).len());
        if dim == Dim::LENGTH
            && let Some(readings) = station_or_sum(first.span, after)
        {
            problem.fixes = readings;
            return;
        }
        let is_error = before
            .trim_end_matches(|c: char| c.is_ascii_digit() || ". ".contains(c))
            .ends_with('±')
            || before.contains("+/-");
        let of_errors = [Unit::Arcsecond, Unit::Millimetre]
            .into_iter()
            .filter(|_| is_error);
        let in_gons = units_in(&self.sources.get(file).text)
            .into_iter()
            .find(|unit| *unit == Unit::Gon);
        let units = units_in(self.sources.text(line))
            .into_iter()
            .chain(sheet.foot)
            .chain(in_gons)
            .chain(of_errors);
        for text in units.filter(|unit| unit.dim() == dim).map(suffix) {
            if problem.fixes.len() < MOST_READINGS
                && problem.fixes.iter().all(|fix| fix.text != text)
            {
                problem.fixes.insert(0, Fix::new(first.span, text));
            }
        }
    }
}

/// Why a `*` alone would be a guess, after a factor that follows this text.
fn doubt_about_product(before: &str) -> Option<Message> {
    let operator = before.trim_end_matches(|c| c == ' ' || is_minus(c));
    match operator.strip_suffix('^') {
        Some(base) if ELEMENTARY_FUNCTIONS.iter().any(|name| base.ends_with(name)) => {
            Some(message!("syntax-inverse-function-help"))
        }
        _ => operator
            .ends_with(['/', '÷', '^'])
            .then(|| message!("syntax-product-in-divisor-help")),
    }
}

/// The readings of text such as `1+250 km`. `place` is the end of its first number, and `after` the
/// text from there.
fn station_or_sum(place: Span, after: &str) -> Option<Vec<Fix>> {
    let rest = after.strip_prefix('+')?;
    let digits = rest.chars().take_while(char::is_ascii_digit).count();
    let (second, tail) = literal::scan(rest, false)?;
    let Style::Unit(unit) = second.ok()?.quantity.format.style else {
        return None;
    };
    let start_of = |end: &str| place.end as usize + after.len() - end.len();
    let station = match (unit, digits) {
        // The kilometres are those before the plus.
        (Unit::Kilometre, 3) => {
            let word = rest.trim_start_matches(|c: char| c.is_ascii_digit() || c == '.');
            let word = Span::new(place.file, start_of(word)..start_of(tail));
            Some(Fix::new(word, suffix(Unit::Metre)))
        }
        (Unit::Metre | Unit::Foot | Unit::SurveyFoot, 2 | 3) => {
            let plus = Span::new(place.file, start_of(after)..start_of(rest));
            Some(Fix::new(plus, ""))
        }
        _ => None,
    };
    Some(vec![station?, Fix::new(place, suffix(unit))])
}

/// The units of the numbers that a text spells.
fn units_in(text: &str) -> Vec<Unit> {
    let unit = |(token, _): (Token, Span)| match token {
        Token::Number(literal) if let Style::Unit(unit) = literal.quantity.format.style => {
            Some(unit)
        }
        _ => None,
    };
    syntax::tokens(text)
        .0
        .into_iter()
        .filter_map(unit)
        .collect()
}

/// What is written after a number in this unit.
fn suffix(unit: Unit) -> String {
    unit.mark()
        .map_or_else(|| format!(" {}", unit.name()), String::from)
}

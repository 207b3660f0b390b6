//! Makes a suggested correction mend its whole line, and withdraws one that could give a wrong number.

use super::Machine;
use crate::diagnostic::{Code, Fix, Problem, Span};
use crate::message::message;
use crate::quantity::Unit;

/// How many more faults of one line are mended after the first.
const MOST_FIXES: usize = 12;
/// A line that needs more rounds than this is not tried to its end.
const TRIAL_ROUNDS: u64 = 1_000;
const LONGEST_LINE: usize = 400;

impl Machine {
    /// `is_reached` says that every statement above the problem has run, so that its line can be tried.
    pub(super) fn mend(&mut self, problem: &mut Problem, is_reached: bool) {
        self.withdraw_guesses(problem);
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
            self.withdraw_guesses(&mut next);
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
        // A bracket may have its partner on another line.
        error.filter(|error| {
            error.code != Code::Bracket && error.fixes.iter().all(|fix| fix.span.file == file)
        })
    }

    fn withdraw_guesses(&self, problem: &mut Problem) {
        let sheet = &self.names.sheet();
        let redefines_rho = sheet.assigned.iter().any(|(name, _)| &**name == "ρ");
        if problem.code == Code::ForgottenRho && (sheet.has_own_rho || redefines_rho) {
            problem.fixes.clear();
            problem.help = Some(message!("eval-sheet-plain-number-own"));
        }
        if let [Fix { span, text }] = &problem.fixes[..]
            && text.trim() == Unit::Metre.name()
            && let Some(foot) = sheet.foot
        {
            let in_feet = Fix::new(*span, format!(" {}", foot.name()));
            problem.fixes.insert(0, in_feet);
        }
    }
}

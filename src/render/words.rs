//! The sentences that every format puts on a sheet.

use crate::diagnostic::count;
use crate::sheet::Sheet;

/// The closing verdict and whether it is good. `None` for a complete sheet with nothing to judge.
pub fn verdict(sheet: &Sheet) -> Option<(bool, String)> {
    let tally = sheet.tally();
    let applied = (tally.passed + tally.failed) as usize;
    let mut sentences = Vec::new();
    if sheet.incomplete {
        sentences.push("The sheet is not complete: an error stopped it.".into());
    }
    sentences.extend(match (applied, tally.failed) {
        (_, 1..) => Some(format!("{} of {} failed.", tally.failed, count(applied, "control"))),
        (0, _) => None,
        _ if sheet.incomplete => None,
        (1, _) => Some("The control holds.".into()),
        _ => Some(format!("All {applied} controls hold.")),
    });
    if tally.not_applied > 0 {
        sentences.push(format!(
            "{} not compared, because the givens are changed.",
            count(tally.not_applied as usize, "known answer")
        ));
    }
    if tally.warnings > 0 {
        sentences.push(format!("{} above.", count(tally.warnings as usize, "warning")));
    }
    (!sentences.is_empty()).then(|| (tally.failed == 0 && !sheet.incomplete, sentences.join(" ")))
}

/// Prose with its lines joined, so that it can wrap anew. Empty lines, items and indented lines keep their breaks.
pub fn flowed(prose: &str) -> String {
    let stands_alone = |line: &str| line.is_empty() || line.starts_with(' ');
    let starts_item =
        |line: &str| line.starts_with("- ") || line.trim_start_matches(|c: char| c.is_ascii_digit()).starts_with(". ");
    let (mut text, mut previous) = (String::new(), None);
    for line in prose.lines() {
        text.extend(previous.map(|previous| {
            if stands_alone(previous) || stands_alone(line) || starts_item(line) { '\n' } else { ' ' }
        }));
        text.push_str(line);
        previous = Some(line);
    }
    text
}

//! The sentences that every format puts on a sheet.

use crate::sheet::Sheet;

/// The closing verdict and whether it is good. `None` for a complete sheet with nothing to judge.
pub fn verdict(sheet: &Sheet) -> Option<(bool, String)> {
    let tally = sheet.tally();
    let (applied, language, mut sentences) =
        (tally.passed + tally.failed, sheet.language, Vec::new());
    sentences.extend(
        sheet
            .incomplete
            .then(|| language.say("The sheet is not complete: an error stopped it.", &[])),
    );
    sentences.extend(match (applied, tally.failed) {
        (1, 1) => Some(language.say("The control failed.", &[])),
        (_, 1..) => Some(language.say("{} of {} controls failed.", &[&tally.failed, &applied])),
        (0, _) => None,
        _ if sheet.incomplete => None,
        (1, _) => Some(language.say("The control holds.", &[])),
        (2, _) => Some(language.say("Both controls hold.", &[])),
        _ => Some(language.say("All {} controls hold.", &[&applied])),
    });
    let one = "{} known answer not compared, because the givens are changed.";
    sentences.extend((tally.not_applied > 0).then(|| {
        language.count(
            one,
            "{} known answers not compared, because the givens are changed.",
            tally.not_applied,
        )
    }));
    sentences.extend(
        (tally.warnings > 0)
            .then(|| language.count("{} warning above.", "{} warnings above.", tally.warnings)),
    );
    (!sentences.is_empty()).then(|| (tally.failed == 0 && !sheet.incomplete, sentences.join(" ")))
}

/// Prose with its lines joined, so that it can wrap anew. Empty lines, items and indented lines keep their breaks.
pub fn flowed(prose: &str) -> String {
    let stands_alone = |line: &str| line.is_empty() || line.starts_with(' ');
    let starts_item = |line: &str| {
        line.starts_with("- ")
            || line
                .trim_start_matches(|c: char| c.is_ascii_digit())
                .starts_with(". ")
    };
    let (mut text, mut previous) = (String::new(), None);
    for line in prose.lines() {
        text.extend(previous.map(|previous| {
            if stands_alone(previous) || stands_alone(line) || starts_item(line) {
                '\n'
            } else {
                ' '
            }
        }));
        text.push_str(line);
        previous = Some(line);
    }
    text
}

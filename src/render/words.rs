//! The sentences that every format puts on a sheet.

use crate::message::message;
use crate::sheet::Sheet;

/// The closing verdict and whether it is good. `None` for a complete sheet with nothing to judge.
pub fn verdict(sheet: &Sheet) -> Option<(bool, String)> {
    let tally = sheet.tally();
    let (applied, language, mut sentences) =
        (tally.passed + tally.failed, sheet.language, Vec::new());
    sentences.extend(
        sheet
            .incomplete
            .then(|| message!("form-verdict-incomplete").text(language)),
    );
    sentences.extend(match (applied, tally.failed) {
        (1, 1) => Some(message!("form-verdict-only-control-failed").text(language)),
        (_, 1..) => Some(
            message!(
                "form-verdict-controls-failed",
                failed = tally.failed,
                total = applied
            )
            .text(language),
        ),
        (0, _) => None,
        _ if sheet.incomplete => None,
        (1, _) => Some(message!("form-verdict-only-control-holds").text(language)),
        (2, _) => Some(message!("form-verdict-both-controls-hold").text(language)),
        _ => Some(message!("form-verdict-all-controls-hold", total = applied).text(language)),
    });
    sentences.extend(
        (tally.not_applied > 0).then(|| {
            message!("form-verdict-not-compared", count = tally.not_applied).text(language)
        }),
    );
    sentences.extend(
        (tally.warnings > 0)
            .then(|| message!("form-verdict-warnings", count = tally.warnings).text(language)),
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

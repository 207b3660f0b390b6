//! Formatting a whole sheet.

use std::path::Path;

use crate::builtins::LIBRARY;
use crate::diagnostic::{Code, Diagnostic, Origin, Problem, Sources};
use crate::message::message;
use crate::resolve::reading::Reading;
use crate::syntax;
use crate::syntax::marks::Marks;
use crate::syntax::tidy::{Kept, tidy};

/// The tidy form of a sheet, with the line ends that it has.
pub fn tidied(path: &Path, text: &str, marks: Marks) -> Result<String, Vec<Diagnostic>> {
    let mut sources = Sources::default();
    let file = sources.add(&path.display().to_string(), text, Origin::beside(path));
    let source = &sources.get(file).text;
    let errors = syntax::parse(source, file)
        .problems
        .into_iter()
        .filter(|problem| !problem.code.is_warning());
    let errors: Vec<Diagnostic> = errors
        .map(|problem| Diagnostic::new(problem, &sources))
        .collect();
    if !errors.is_empty() {
        return Err(errors);
    }
    let unsure = || {
        vec![
            Problem::new(
                Code::Syntax,
                message!("editor-unsafe-to-format", path = path.display()),
            )
            .help(message!("editor-unsafe-to-format-help"))
            .into(),
        ]
    };
    let tidy = read_alike(source, marks).ok_or_else(unsure)?;
    Ok(with_line_ends_of(text, tidy))
}

pub(super) fn with_line_ends_of(model: &str, text: String) -> String {
    if model.contains("\r\n") {
        text.replace('\n', "\r\n")
    } else {
        text
    }
}

/// The tidy form of a source with `\n` for its line ends. A statement that would be read otherwise
/// stays as it is written. Doubtful text such as `65-35-20` gains no spaces, or its warning would go.
pub fn read_alike(source: &str, marks: Marks) -> Option<String> {
    let reading = Reading::of(source, &LIBRARY);
    let misread = |text: &str| {
        let other = Reading::of(text, &LIBRARY).statements;
        let pairs = std::iter::zip(&reading.statements, &other);
        let unlike = pairs.filter(|(old, new)| old.shape != new.shape);
        let places: Vec<_> = unlike.map(|(old, _)| old.place.clone()).collect();
        (other.len() == reading.statements.len()).then_some(places)
    };
    let mut kept = Kept {
        gaps: reading.doubtful.clone(),
        marks: Vec::new(),
    };
    let mut text = tidy(source, marks, &kept)?;
    // First the marks of a misread statement are given up, and then its spaces.
    for with_gaps in [false, true] {
        let places = misread(&text)?;
        if places.is_empty() {
            return Some(text);
        }
        let given_up = if with_gaps {
            &mut kept.gaps
        } else {
            &mut kept.marks
        };
        given_up.extend(places);
        text = tidy(source, marks, &kept)?;
    }
    misread(&text)?.is_empty().then_some(text)
}

//! Formatting a whole sheet.

use std::path::Path;

use crate::diagnostic::{Code, Diagnostic, Origin, Problem, Sources};
use crate::message::message;
use crate::syntax;
use crate::syntax::marks::Marks;
use crate::syntax::tidy::tidy;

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
    tidy(source, marks)
        .map(|tidy| {
            if text.contains("\r\n") {
                tidy.replace('\n', "\r\n")
            } else {
                tidy
            }
        })
        .ok_or_else(unsure)
}

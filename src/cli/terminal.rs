//! Standard output and standard error.

use std::io::{self, IsTerminal, Write};

use crate::diagnostic::{Code, Diagnostic, Problem, Result};
use crate::render::text::{Layout, Page};

/// The page for a file or a pipe.
pub const PLAIN_PAGE: Page = Page { width: 100, colour: false, layout: Layout::Form };

fn page_for(stream: &impl IsTerminal, size: Option<(terminal_size::Width, terminal_size::Height)>) -> Page {
    let setting = |name: &str| std::env::var(name).ok().filter(|value| !value.is_empty());
    let columns = || setting("COLUMNS")?.parse().ok().filter(|columns| *columns > 0);
    let width = size.map(|(width, _)| usize::from(width.0)).or_else(columns).unwrap_or(PLAIN_PAGE.width);
    let colour = stream.is_terminal() && setting("NO_COLOR").is_none() && setting("TERM").as_deref() != Some("dumb");
    Page { width, colour, ..PLAIN_PAGE }
}

pub fn page() -> Page {
    page_for(&io::stdout(), terminal_size::terminal_size_of(io::stdout()))
}

/// A reader that has left is not an error.
pub fn print(bytes: &[u8]) -> Result<()> {
    let mut out = io::stdout().lock();
    match out.write_all(bytes).and_then(|()| out.flush()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(Problem::new(Code::File, format!("Cannot write the result: {error}")))
        }
        _ => Ok(()),
    }
}

/// Writes to standard error. If even that fails, there is nowhere left to say so.
pub fn say(text: &str) {
    let _ = io::stderr().write_all(text.as_bytes());
}

pub fn report(diagnostic: &Diagnostic) {
    let page = page_for(&io::stderr(), terminal_size::terminal_size_of(io::stderr()));
    say(&diagnostic.draw(page.colour, page.width));
}

pub fn report_all(diagnostics: &[Diagnostic]) {
    for (index, diagnostic) in diagnostics.iter().enumerate() {
        say(if index > 0 { "\n" } else { "" });
        report(diagnostic);
    }
}

//! The SVG files that go beside a Markdown file.

use std::path::Path;

use super::output_file::Output;
use super::terminal;
use crate::diagnostic::Result;
use crate::message::message;
use crate::render::markdown;
use crate::sheet::Sheet;

/// A device, such as `/dev/stdout`, has no folder to keep figures in.
pub fn can_go_beside(document: &Path) -> bool {
    document.parent() != Some(Path::new("/dev")) && (document.is_file() || !document.exists())
}

/// Writes the figures of the sheet, and gives the text of `document` that links to them.
pub fn markdown_with_figures(sheet: &Sheet, document: &Path) -> Result<String> {
    let stem = document.file_stem().unwrap_or_default().to_string_lossy();
    let text_of =
        |file: &Path| std::fs::read_to_string(Some(file).filter(|file| file.is_file())?).ok();
    let earlier = text_of(document).unwrap_or_default();
    // Only a figure that geosheet drew for this document is replaced.
    let is_free = |name: &str, drawing: &str| {
        let file = document.with_file_name(name);
        let is_own = |old: String| {
            old == drawing
                || is_drawn_alike(&old, drawing)
                    && earlier.contains(&format!("]({})", markdown::link(name)))
        };
        file.symlink_metadata().is_err() || text_of(&file).is_some_and(is_own)
    };
    let name_for = |number: usize, drawing: &str| {
        let usual = format!("{stem}-figure{number}.svg");
        if is_free(&usual, drawing) {
            return usual;
        }
        let mut others = (2u32..).map(|count| format!("{stem}-figure{number}-{count}.svg"));
        let name = others
            .find(|name| is_free(name, drawing))
            .unwrap_or_default();
        terminal::tell(&message!("cli-figure-renamed", usual, name));
        name
    };
    let markdown = markdown::render(sheet, Some(&name_for));
    for (name, drawing) in &markdown.figures {
        Output::write_whole(&document.with_file_name(name), drawing.as_bytes())?;
    }
    Ok(markdown.text)
}

/// Whether two drawings open with the same tag, but for their size. An editor that saves a drawing rewrites that tag.
fn is_drawn_alike(one: &str, other: &str) -> bool {
    let tag = |drawing: &str| {
        drawing
            .chars()
            .take_while(|c| *c != '>')
            .filter(|c| !c.is_ascii_digit())
            .collect::<String>()
    };
    tag(one) == tag(other)
}

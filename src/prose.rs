//! Fitting users' text to a terminal.

use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

/// A space at which [`wrap`] does not break the line.
pub const GLUE: char = '\u{a0}';

pub fn width(text: &str) -> usize {
    text.width()
}

/// Text that cannot move the cursor, change colours or reverse the digits after it.
pub fn printable(text: &str) -> String {
    let harmless = |c: char| match c {
        '\n' => c,
        '\t' => ' ',
        '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}' => '\u{fffd}',
        _ if c.is_control() => '\u{fffd}',
        _ => c,
    };
    text.chars().map(harmless).collect()
}

/// The same for data, which keeps its tabs and its line ends.
pub fn printable_data(text: &str) -> String {
    text.replace("\r\n", "\n")
        .split('\t')
        .map(printable)
        .collect::<Vec<_>>()
        .join("\t")
}

/// Breaks text into lines of at most `limit` columns: at spaces, and inside a word only if it is too long.
pub fn wrap(text: &str, limit: usize) -> Vec<String> {
    let mut lines = Vec::new();
    for paragraph in text.split('\n') {
        let (mut line, mut used) = (String::new(), 0);
        for (index, word) in paragraph.split(' ').enumerate() {
            if index > 0 && used + 1 + width(word) > limit && used > 0 {
                lines.push(std::mem::take(&mut line));
                used = 0;
            } else if index > 0 {
                line.push(' ');
                used += 1;
            }
            for c in word.chars() {
                let columns = c.width().unwrap_or(0);
                if used + columns > limit && used > 0 {
                    lines.push(std::mem::take(&mut line));
                    used = 0;
                }
                line.push(if c == GLUE { ' ' } else { c });
                used += columns;
            }
        }
        lines.push(line);
    }
    lines
}

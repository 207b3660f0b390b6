//! Cuts a line into fields. A CSV library would do the common case, but not aligned columns, and it would let one
//! stray quote swallow the rest of the file.

use std::borrow::Cow;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Separator {
    Mark(u8),
    /// Two spaces or more, so that a field may hold single ones.
    Gap,
    Space,
}

impl Separator {
    /// Between the cells of a workbook. No text file has it.
    pub const UNIT: Self = Self::Mark(0x1f);

    pub fn named(name: &str) -> Option<Self> {
        Some(match name {
            "comma" => Self::Mark(b','),
            "semicolon" => Self::Mark(b';'),
            "tab" | "\\t" => Self::Mark(b'\t'),
            "space" | " " => Self::Space,
            _ if name.len() == 1 && name != "\"" => Self::Mark(name.as_bytes()[0]),
            _ => return None,
        })
    }

    pub fn is_blank(self) -> bool {
        !matches!(self, Self::Mark(_))
    }

    /// The first field's end and the next one's start.
    fn boundary(self, text: &str) -> Option<(usize, usize)> {
        let bytes = text.as_bytes();
        let end = match self {
            Self::Mark(mark) => bytes.iter().position(|byte| *byte == mark)?,
            Self::Gap => (0..bytes.len())
                .find(|&at| bytes[at] == b'\t' || bytes[at..].starts_with(b"  ") || bytes[at..].starts_with(b" \t"))?,
            Self::Space => bytes.iter().position(|byte| matches!(byte, b' ' | b'\t'))?,
        };
        Some((end, if self.is_blank() { text.len() - text[end..].trim_start().len() } else { end + 1 }))
    }

    /// The trimmed fields. False if the line ends inside quotes.
    pub fn split<'a>(self, line: &'a str, fields: &mut Vec<Cow<'a, str>>) -> bool {
        fields.clear();
        if let (Self::Mark(mark), None) = (self, memchr::memchr(b'"', line.as_bytes())) {
            let mut start = 0;
            for end in memchr::memchr_iter(mark, line.as_bytes()).chain([line.len()]) {
                fields.push(Cow::Borrowed(trimmed(&line[start..end])));
                start = end + 1;
            }
            return true;
        }
        let mut rest = if self.is_blank() { line.trim() } else { line };
        loop {
            let (field, next) = match rest.trim_start_matches(' ').strip_prefix('"').map(|inside| self.quoted(inside)) {
                Some(Quoted::Open) => {
                    fields.push(rest.into());
                    return false;
                }
                Some(Quoted::Closed(field, next)) => (field, next),
                _ => self.boundary(rest).map_or((trimmed(rest).into(), None), |(end, start)| {
                    (trimmed(&rest[..end]).into(), Some(&rest[start..]))
                }),
            };
            fields.push(field);
            let Some(next) = next else { return true };
            rest = next;
        }
    }

    fn quoted(self, inside: &str) -> Quoted<'_> {
        let mut from = 0;
        while let Some(at) = inside[from..].find('"').map(|at| from + at) {
            let after = &inside[at + 1..];
            if after.starts_with('"') {
                from = at + 2;
                continue;
            }
            let boundary = self.boundary(after);
            if !after[..boundary.map_or(after.len(), |(end, _)| end)].trim().is_empty() {
                return Quoted::Stray;
            }
            let content = trimmed(&inside[..at]);
            return Quoted::Closed(
                if from > 0 { content.replace("\"\"", "\"").into() } else { content.into() },
                boundary.map(|(_, start)| &after[start..]),
            );
        }
        Quoted::Open
    }
}

enum Quoted<'a> {
    /// The field, and the rest of the line.
    Closed(Cow<'a, str>, Option<&'a str>),
    Open,
    /// Text follows the quote, so the quotes are a part of the field.
    Stray,
}

#[inline]
fn trimmed(field: &str) -> &str {
    let is_solid = |byte: Option<&u8>| byte.is_some_and(u8::is_ascii_graphic);
    if is_solid(field.as_bytes().first()) && is_solid(field.as_bytes().last()) {
        return field;
    }
    field.trim_matches(|c: char| c.is_whitespace() || matches!(c, '\u{feff}' | '\u{200b}' | '\u{1a}'))
}

/// The number of fields without the empty ones at the end.
pub fn filled_width(fields: &[Cow<'_, str>]) -> usize {
    fields.iter().rposition(|field| !field.is_empty()).map_or(0, |last| last + 1)
}

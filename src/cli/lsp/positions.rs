//! The protocol's places: lines, UTF-16 columns and `file:` addresses.

use std::ops::Range;
use std::path::{Path, PathBuf};

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};
use serde_json::{Value, json};

const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC
    .remove(b'/')
    .remove(b'.')
    .remove(b'_')
    .remove(b'-')
    .remove(b':');

pub fn position(text: &str, offset: usize) -> Value {
    let before = &text[..text.floor_char_boundary(offset)];
    let line = before.rsplit('\n').next().unwrap_or("");
    json!({"line": before.matches('\n').count(), "character": line.encode_utf16().count()})
}

pub fn range(text: &str, range: Range<usize>) -> Value {
    json!({"start": position(text, range.start), "end": position(text, range.end)})
}

/// A place past the end of a line or of the text is that end.
pub fn offset(text: &str, position: &Value) -> Option<usize> {
    let start: usize = text
        .split_inclusive('\n')
        .take(position["line"].as_u64()? as usize)
        .map(str::len)
        .sum();
    let (line, wanted, mut units) = (
        text[start..].split('\n').next()?,
        position["character"].as_u64()?,
        0,
    );
    let found = line.char_indices().find(|(_, c)| {
        units += c.len_utf16() as u64;
        units > wanted
    });
    Some(start + found.map_or(line.len(), |(at, _)| at))
}

pub fn path(uri: &str) -> PathBuf {
    let path =
        percent_decode_str(uri.strip_prefix("file://").unwrap_or("untitled")).decode_utf8_lossy();
    let has_drive = cfg!(windows) && path.as_bytes().get(2) == Some(&b':');
    path.get(usize::from(has_drive)..).unwrap_or("").into()
}

pub fn uri(path: &Path) -> String {
    let path = path
        .to_string_lossy()
        .replace(std::path::MAIN_SEPARATOR, "/")
        .replace("/./", "/");
    format!(
        "file:///{}",
        utf8_percent_encode(path.trim_start_matches('/'), ESCAPED)
    )
}

//! The numbered lines of a file, in batches of bounded size.

use std::io::{Cursor, Read};
use std::ops::Range;
use std::path::{Path, PathBuf};

use encoding_rs::{Encoding, UTF_8};
use encoding_rs_io::DecodeReaderBytesBuilder;

use super::{Options, Separator, unreadable, workbook};
use crate::data::{encoding, file_problem};
use crate::diagnostic::{Code, Problem, Result};
use crate::limits;

const BLOCK: usize = 64 << 10;
/// A quote that is not closed within so many lines is a stray one.
const LINES_IN_A_CELL: usize = 50;

pub struct Batch {
    text: String,
    lines: Vec<(u64, Range<usize>)>,
}

impl Batch {
    /// Each line with its number. A quoted cell may hold line ends.
    pub fn lines(&self) -> impl Iterator<Item = (u64, &str)> {
        self.lines.iter().map(|(number, range)| (*number, &self.text[range.clone()]))
    }
}

pub struct Lines {
    source: Box<dyn Read + Send>,
    path: PathBuf,
    /// Bytes after the last whole line.
    undecoded: Vec<u8>,
    /// Whole lines that are not in a batch yet, each ended by `\n`.
    text: String,
    /// `None` while every byte has been ASCII.
    encoding: Option<&'static Encoding>,
    is_finished: bool,
    number: u64,
    /// The header's line, and all before it, are passed over.
    first_number: u64,
    separator: Separator,
    bytes_read: u64,
    size: Option<u64>,
}

impl Lines {
    /// The separator is given if the kind of file fixes it.
    pub fn open(path: &Path, options: &Options) -> Result<(Self, Option<Separator>)> {
        let failed = |error| file_problem("read", path, &error);
        let mut source: Box<dyn Read + Send> =
            if path == "-" { Box::new(std::io::stdin()) } else { Box::new(std::fs::File::open(path).map_err(failed)?) };
        let mut start = Vec::new();
        source.by_ref().take(BLOCK as u64).read_to_end(&mut start).map_err(failed)?;
        let (mut size, mut separator) =
            (path.metadata().ok().filter(std::fs::Metadata::is_file).map(|file| file.len()), None);
        let mut found = Some(UTF_8);
        if start.starts_with(b"PK\x03\x04") {
            source.read_to_end(&mut start).map_err(failed)?;
            (source, size, separator) = (workbook::as_text(start, options)?, None, Some(Separator::UNIT));
        } else {
            let named = options.encoding.as_ref().map(|name| {
                let unknown = Problem::new(Code::Setting, format!("There is no encoding `{name}`"))
                    .help("For example: utf-8, utf-16, windows-1251, ibm866.");
                Encoding::for_label(name.as_bytes()).ok_or(unknown)
            });
            let binary = || unreadable("{file} is not text or an xlsx workbook").help("Save it as xlsx or as CSV.");
            let encoding = named.transpose()?.or_else(|| encoding::detect(&start)).ok_or_else(binary)?;
            let is_wide = !encoding.is_ascii_compatible();
            found = (is_wide || options.encoding.is_some() || !start.is_ascii()).then_some(if is_wide {
                UTF_8
            } else {
                encoding
            });
            source = Box::new(Cursor::new(start).chain(source));
            if is_wide {
                (source, size) = (
                    Box::new(DecodeReaderBytesBuilder::new().encoding(Some(encoding)).build(source)),
                    size.map(|size| size / 2),
                );
            }
        }
        let (undecoded, text) = Default::default();
        let lines = Self {
            source,
            path: path.into(),
            undecoded,
            text,
            encoding: found,
            is_finished: false,
            number: 0,
            first_number: 0,
            separator: Separator::UNIT,
            bytes_read: 0,
            size,
        };
        Ok((lines, separator))
    }

    /// Decodes another block, up to its last line end.
    fn fill(&mut self) -> Result<()> {
        let count = self
            .source
            .by_ref()
            .take(BLOCK as u64)
            .read_to_end(&mut self.undecoded)
            .map_err(|error| file_problem("read", &self.path, &error))?;
        self.bytes_read += count as u64;
        self.is_finished = count == 0;
        // A return at the very end may be half of a line end.
        let searched =
            &self.undecoded[..self.undecoded.iter().rposition(|byte| *byte != b'\r').map_or(0, |last| last + 1)];
        let end = if self.is_finished {
            self.undecoded.len()
        } else {
            memchr::memrchr2(b'\n', b'\r', searched).map_or(0, |at| at + 1)
        };
        if self.undecoded.len() - end > limits::DATA_LINE_BYTES {
            let message =
                format!("A line of `{}` is longer than {} MB", self.path.display(), limits::DATA_LINE_BYTES >> 20);
            return Err(Problem::new(Code::Limit, message).help("Check that this is a table."));
        }
        let bytes = &self.undecoded[..end];
        if self.encoding.is_none() && !bytes.is_ascii() {
            self.encoding = encoding::detect(bytes).filter(|found| found.is_ascii_compatible());
        }
        let (text, _) = self.encoding.unwrap_or(UTF_8).decode_without_bom_handling(bytes);
        if memchr::memchr(b'\r', bytes).is_some() {
            self.text.push_str(&text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', "\n"));
        } else {
            self.text.push_str(&text);
        }
        if self.is_finished && !self.text.is_empty() && !self.text.ends_with('\n') {
            self.text.push('\n');
        }
        self.undecoded.drain(..end);
        Ok(())
    }

    /// The first lines, which stay to be read.
    pub fn peek(&mut self) -> Result<Vec<&str>> {
        while !self.is_finished && self.text.len() < BLOCK / 2 {
            self.fill()?;
        }
        Ok(self.text.trim_start_matches('\u{feff}').lines().collect())
    }

    pub fn start(&mut self, separator: Separator, header_line: u64) {
        (self.separator, self.first_number) = (separator, header_line + 1);
    }

    pub fn next_batch(&mut self) -> Result<Option<Batch>> {
        loop {
            if !self.is_finished && self.text.len() < BLOCK / 2 {
                self.fill()?;
                continue;
            }
            let (lines, used) = self.cut();
            let rest = self.text.split_off(used);
            let text = std::mem::replace(&mut self.text, rest);
            if !lines.is_empty() {
                return Ok(Some(Batch { text, lines }));
            }
            if self.is_finished {
                return Ok(None);
            }
            self.fill()?;
        }
    }

    /// The complete lines of the text at hand, and the bytes that they take.
    fn cut(&mut self) -> (Vec<(u64, Range<usize>)>, usize) {
        let (text, mut lines, mut start, mut fields) = (self.text.as_str(), Vec::new(), 0, Vec::new());
        let has_quotes = memchr::memchr(b'"', text.as_bytes()).is_some();
        let ends_from =
            |start: usize| memchr::memchr_iter(b'\n', &text.as_bytes()[start..]).map(move |end| start + end);
        while let Some(first_end) = ends_from(start).next() {
            let (mut end, mut count) = (first_end, 1);
            if has_quotes
                && self.number + 1 >= self.first_number
                && !self.separator.split(&text[start..end], &mut fields)
            {
                // A later line that starts a quoted field of its own does not close this one.
                let wanted = fields.len();
                let mut closes = |end: &usize| self.separator.split(&text[start..*end], &mut fields);
                match ends_from(start).take(LINES_IN_A_CELL).enumerate().find(|(_, end)| closes(end)) {
                    Some((index, last))
                        if fields[wanted - 1].contains('\n') && !fields[wanted - 1].starts_with('"') =>
                    {
                        (end, count) = (last, index as u64 + 1)
                    }
                    None if !self.is_finished
                        && ends_from(start).nth(LINES_IN_A_CELL).is_none()
                        && text.len() - start < limits::DATA_LINE_BYTES =>
                    {
                        break;
                    }
                    _ => {}
                }
            }
            if self.number + 1 >= self.first_number {
                lines.push((self.number + 1, start..end));
            }
            (self.number, start) = (self.number + count, end + 1);
        }
        (lines, start)
    }

    pub fn progress(&self) -> (u64, Option<u64>) {
        (self.bytes_read, self.size)
    }
}

//! The numbered records of a text file, in batches of bounded size.

use std::io::{Cursor, Read};
use std::ops::Range;
use std::path::Path;

use encoding_rs::{Encoding, UTF_8};
use encoding_rs_io::DecodeReaderBytesBuilder;

use super::batch::{Batch, Store};
use super::{Input, Options, Separator, unreadable};
use crate::data::encoding;
use crate::diagnostic::{Code, Problem, Result};
use crate::host::cannot_read;
use crate::limits;
use crate::message::message;

pub const BLOCK: usize = 64 << 10;

pub struct Lines {
    source: Box<dyn Read + Send>,
    name: String,
    /// Bytes after the last whole line.
    undecoded: Vec<u8>,
    /// Whole lines that are not in a batch yet, each ended by `\n`.
    text: String,
    /// `None` while every byte has been ASCII.
    encoding: Option<&'static Encoding>,
    is_finished: bool,
    /// Of the last line before `text`.
    number: u64,
    pub separator: Separator,
    bytes_read: u64,
    size: Option<u64>,
}

impl Lines {
    /// `start` has been taken from the input already.
    pub fn new(start: Vec<u8>, input: Input, options: &Options) -> Result<Self> {
        let named = options.encoding.as_ref().map(|name| {
            let unknown = Problem::new(Code::Setting, message!("data-unknown-encoding", name))
                .help(message!("data-unknown-encoding-help"));
            Encoding::for_label(name.as_bytes()).ok_or(unknown)
        });
        let binary =
            || unreadable(message!("data-not-a-table")).help(message!("data-not-a-table-help"));
        let encoding = named
            .transpose()?
            .or_else(|| encoding::detect(&start))
            .ok_or_else(binary)?;
        let mut found = (options.encoding.is_some() || !start.is_ascii()).then_some(encoding);
        let mut start = Cursor::new(start);
        if encoding == UTF_8 && start.get_ref().starts_with("\u{feff}".as_bytes()) {
            start.set_position(3);
        }
        let (mut source, mut size): (Box<dyn Read + Send>, _) =
            (Box::new(start.chain(input.bytes)), input.size);
        if !encoding.is_ascii_compatible() {
            source = Box::new(
                DecodeReaderBytesBuilder::new()
                    .encoding(Some(encoding))
                    .strip_bom(true)
                    .build(source),
            );
            (found, size) = (Some(UTF_8), size.map(|size| size / 2));
        }
        Ok(Self {
            source,
            name: input.name,
            undecoded: Vec::new(),
            text: String::new(),
            encoding: found,
            is_finished: false,
            number: 0,
            separator: Separator::Mark(b','),
            bytes_read: 0,
            size,
        })
    }

    /// Decodes another block, up to its last line end.
    fn fill(&mut self) -> Result<()> {
        let count = self
            .source
            .by_ref()
            .take(BLOCK as u64)
            .read_to_end(&mut self.undecoded)
            .map_err(|error| cannot_read(Path::new(&self.name), &error))?;
        self.bytes_read += count as u64;
        self.is_finished = count == 0;
        // A return at the very end may be half of a line end.
        let searched = &self.undecoded[..self
            .undecoded
            .iter()
            .rposition(|byte| *byte != b'\r')
            .map_or(0, |last| last + 1)];
        let end = if self.is_finished {
            self.undecoded.len()
        } else {
            memchr::memrchr2(b'\n', b'\r', searched).map_or(0, |at| at + 1)
        };
        if self.undecoded.len() - end > limits::DATA_LINE_BYTES {
            let message = message!(
                "data-line-too-long",
                path = self.name,
                megabytes = limits::DATA_LINE_BYTES >> 20
            );
            return Err(
                Problem::new(Code::Limit, message).help(message!("data-line-too-long-help"))
            );
        }
        let bytes = &self.undecoded[..end];
        if self.encoding.is_none() && !bytes.is_ascii() {
            self.encoding = encoding::detect(bytes).filter(|found| found.is_ascii_compatible());
        }
        let (text, _) = self
            .encoding
            .unwrap_or(UTF_8)
            .decode_without_bom_handling(bytes);
        if memchr::memchr(b'\r', bytes).is_some() {
            self.text.push_str(
                &text
                    .replace("\r\r\n", "\n")
                    .replace("\r\n", "\n")
                    .replace('\r', "\n"),
            );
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
    pub fn peek(&mut self) -> Result<&str> {
        while !self.is_finished && self.text.len() < BLOCK / 2 {
            self.fill()?;
        }
        Ok(&self.text)
    }

    /// Drops the lines up to the one with this number.
    pub fn pass_over(&mut self, last: u64) -> Result<()> {
        while self.number < last && !self.peek()?.is_empty() {
            let mut used = 0;
            for (end, number) in
                memchr::memchr_iter(b'\n', self.text.as_bytes()).zip(self.number + 1..=last)
            {
                (used, self.number) = (end + 1, number);
            }
            self.text.drain(..used);
        }
        Ok(())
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
                return Ok(Some(Batch {
                    store: Store::Text(text),
                    lines,
                }));
            }
            if self.is_finished {
                return Ok(None);
            }
            self.fill()?;
        }
    }

    /// The complete records of the text at hand, and the bytes that they take.
    fn cut(&mut self) -> (Vec<(u64, Range<usize>)>, usize) {
        let (text, mut lines, mut start) = (self.text.as_str(), Vec::new(), 0);
        let has_quotes = memchr::memchr(b'"', text.as_bytes()).is_some();
        while let Some(mut length) = memchr::memchr(b'\n', &text.as_bytes()[start..]) {
            let mut count = 1;
            if has_quotes {
                let end = self.separator.record_end(&text[start..]);
                // A quote that is not closed within the longest line is a stray one.
                if end.is_open && !self.is_finished && text.len() - start < limits::DATA_LINE_BYTES
                {
                    break;
                }
                count += text[start + length..start + end.at].matches('\n').count() as u64;
                length = end.at;
            }
            lines.push((self.number + 1, start..start + length));
            (self.number, start) = (self.number + count, start + length + 1);
        }
        (lines, start)
    }

    pub fn progress(&self) -> (u64, Option<u64>) {
        (self.bytes_read, self.size)
    }
}

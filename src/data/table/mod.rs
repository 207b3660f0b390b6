//! Tables as people save them. The first lines tell the layout, and the rest are streamed in batches.

mod cells;
mod header;
mod layout;
mod lines;
mod split;
mod typing;
mod workbook;

pub use cells::{Decimal, Reader, is_plain_number, unguarded};
pub use header::{Column, Meaning};
pub use lines::Batch;
pub use split::Separator;
pub use typing::{Kind, kind_of};

use std::borrow::Cow;
use std::path::Path;

use crate::diagnostic::{Code, Problem, Result};
use crate::quantity::angle_text::BareAngle;
use lines::Lines;

/// What the user has settled. Anything else is found from the file.
#[derive(Clone, Default)]
pub struct Options {
    pub separator: Option<Separator>,
    pub decimal: Option<Decimal>,
    pub encoding: Option<String>,
    /// The names of the columns, for a file that has no header.
    pub names: Option<Vec<String>>,
    /// Lines to pass over at the top.
    pub skip: u64,
    pub worksheet: Option<String>,
    pub angles: Option<BareAngle>,
    /// A mark inside a number is always its decimal mark, as in students' answers.
    pub has_no_thousands: bool,
    /// Messages spell an option as `--names` and not as `names:`.
    pub on_command_line: bool,
}

impl Options {
    pub fn spell(&self, option: &str, value: &str) -> String {
        match (self.on_command_line, option) {
            (true, _) => format!("--{option} {value}"),
            (false, "names") => format!("names: [\"{}\"]", value.replace(',', "\", \"")),
            (false, "skip") => format!("skip: {value}"),
            (false, _) => format!("{option}: \"{value}\""),
        }
    }
}

/// How the lines of a file become cells.
#[derive(Clone)]
pub struct Layout {
    pub columns: Vec<Column>,
    pub reader: Reader,
    separator: Separator,
    /// The fields in a line, of which a column may take three.
    width: usize,
    header: String,
}

pub struct TableFile {
    pub layout: Layout,
    /// The cells of the first lines, column by column.
    pub sample: Vec<Vec<String>>,
    first: Option<Batch>,
    lines: Lines,
}

impl TableFile {
    /// `-` is standard input.
    pub fn open(path: &Path, options: &Options) -> Result<Self> {
        let named = |mut problem: Problem| {
            problem.message = problem.message.replace("{file}", &format!("`{}`", path.display()));
            problem
        };
        let (mut lines, fixed) = Lines::open(path, options).map_err(named)?;
        let separator = fixed.or(options.separator);
        let (layout, header_line) = layout::detect(&lines.peek().map_err(named)?, separator, options).map_err(named)?;
        lines.start(layout.separator, header_line);
        let first = lines.next_batch().map_err(named)?;
        let mut table = Self { sample: vec![Vec::new(); layout.columns.len()], layout, first, lines };
        let mut cells = Vec::new();
        for (_, line) in table.first.iter().flat_map(Batch::lines) {
            if table.layout.cells(line, &mut cells) == Ok(true) && table.sample[0].len() < 2_000 {
                table.sample.iter_mut().zip(&cells).for_each(|(column, cell)| column.push(cell.to_string()));
            }
        }
        table.layout.reader.learn(table.sample.iter().flatten(), table.layout.separator);
        Ok(table)
    }

    pub fn next_batch(&mut self) -> Result<Option<Batch>> {
        self.first.take().map_or_else(|| self.lines.next_batch(), |first| Ok(Some(first)))
    }

    /// The bytes read so far, and the size of the file if it is known.
    pub fn progress(&self) -> (u64, Option<u64>) {
        self.lines.progress()
    }
}

impl Layout {
    /// Fills `cells` with one cell for each column. False for a line without data. An error says what is wrong.
    pub fn cells<'a>(&self, line: &'a str, cells: &mut Vec<Cow<'a, str>>) -> std::result::Result<bool, String> {
        let is_closed = self.separator.split(line, cells);
        let filled = split::filled_width(cells);
        let is_comment = || layout::is_comment(line) && cells.len() != self.width || layout::is_spaced_comment(line);
        if filled == 0
            || !line.starts_with(|c: char| c.is_ascii_digit()) && (is_comment() || line.trim() == self.header)
        {
            return Ok(false);
        }
        let found = cells.len();
        cells.resize(self.width.max(filled), Cow::Borrowed(""));
        let fault = if !is_closed {
            Some("a quote is not closed".into())
        } else if !line.is_ascii() && line.contains('\u{fffd}') {
            Some(format!(
                "it has bytes of another encoding; name the right one, as in {}",
                self.reader.options.spell("encoding", "windows-1251")
            ))
        } else if filled > self.width {
            let hint = if self.separator == Separator::Mark(b',') {
                "; a decimal comma needs quotes around its number"
            } else {
                ""
            };
            Some(format!("it has {filled} fields, but there are {} columns{hint}", self.width))
        } else {
            // Without marks between them, there is no telling which field is missing.
            (found < self.width && self.separator.is_blank())
                .then(|| format!("it has {found} fields, but there are {} columns", self.width))
        };
        if self.columns.len() < self.width {
            header::join_parts(&self.columns, cells);
        }
        cells.truncate(self.columns.len());
        fault.map_or(Ok(true), Err)
    }
}

fn unreadable(message: impl Into<String>) -> Problem {
    Problem::new(Code::Data, message)
}

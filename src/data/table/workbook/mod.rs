//! The rows of an xlsx worksheet as typed cells, read as they are asked for.

mod format;
mod package;

pub use format::Shown;

use quick_xml::events::{BytesStart, Event};

use super::batch::{Batch, Cell, Store};
use super::{Options, unreadable};
use crate::diagnostic::{Problem, Result, suggest};
use crate::message::{Message, message};
use package::{Damage, Merge, Package, Parsed, Worksheet, Xml, damage, is};

const CELLS_IN_A_BATCH: usize = 16 << 10;

pub struct Rows {
    package: Package,
    xml: Xml,
    number: u64,
    /// Those that no row has reached yet, the next one last.
    merges: Vec<Merge>,
    /// Those that have begun, each with the cell at its top.
    open_merges: Vec<(Merge, Cell)>,
    buffer: Vec<u8>,
    text: String,
    /// About the first formula that has no stored result.
    pub warning: Option<Message>,
}

fn damaged(Damage(reason): Damage) -> Problem {
    unreadable(message!("data-damaged-workbook", reason))
        .help(message!("data-damaged-workbook-help"))
}

impl Rows {
    /// Also returns the names of the other worksheets that might have been meant.
    pub fn open(bytes: Vec<u8>, options: &Options) -> Result<(Self, Vec<String>)> {
        let (mut package, worksheets) = Package::open(bytes).map_err(damaged)?;
        let is_wanted = |worksheet: &&Worksheet| match &options.worksheet {
            Some(wanted) => worksheet.name.to_lowercase() == wanted.to_lowercase(),
            None => worksheet.is_visible,
        };
        for worksheet in worksheets.iter().filter(is_wanted) {
            let mut rows = Self::of(package, worksheet, Vec::new())?;
            let has_data = rows.next_row(&mut Vec::new()).map_err(damaged)?;
            package = rows.package;
            if has_data || options.worksheet.is_some() {
                let merges = package.merges(worksheet).map_err(damaged)?;
                let others = worksheets
                    .iter()
                    .filter(is_wanted)
                    .filter(|other| other.name != worksheet.name);
                return Ok((
                    Self::of(package, worksheet, merges)?,
                    others.map(|other| other.name.clone()).collect(),
                ));
            }
        }
        Err(match &options.worksheet {
            Some(wanted) => {
                unreadable(message!("data-no-such-worksheet", wanted)).help(suggest::choices(
                    wanted,
                    worksheets.iter().map(|worksheet| worksheet.name.as_str()),
                ))
            }
            None => unreadable(message!("data-no-worksheet-with-data")),
        })
    }

    fn of(mut package: Package, worksheet: &Worksheet, merges: Vec<Merge>) -> Result<Self> {
        let xml = package.stream(worksheet).map_err(damaged)?;
        Ok(Self {
            package,
            xml,
            number: 0,
            merges,
            open_merges: Vec::new(),
            buffer: Vec::new(),
            text: String::new(),
            warning: None,
        })
    }

    /// The next rows that are not empty and lie below the row `after`.
    pub fn next_batch(&mut self, after: u64) -> Result<Option<Batch>> {
        let (mut cells, mut lines, mut row) = (Vec::new(), Vec::new(), Vec::new());
        while (cells.len() < CELLS_IN_A_BATCH || lines.len() < 16)
            && self.next_row(&mut row).map_err(damaged)?
        {
            if self.number > after {
                lines.push((self.number, cells.len()..cells.len() + row.len()));
                cells.append(&mut row);
            }
        }
        Ok((!lines.is_empty()).then_some(Batch {
            store: Store::Cells(cells),
            lines,
        }))
    }

    /// False at the end of the worksheet.
    fn next_row(&mut self, row: &mut Vec<Cell>) -> Parsed<bool> {
        let out_of_order = || Damage(message!("data-workbook-out-of-order"));
        let mut column = 0;
        row.clear();
        loop {
            self.buffer.clear();
            match self.xml.read_event_into(&mut self.buffer).map_err(damage)? {
                Event::Start(tag) if is(&tag, "c") => {
                    let stored = Stored::of(&tag)?;
                    column = stored.column.unwrap_or(column);
                    if column < row.len() || column >= 1 << 14 {
                        return Err(out_of_order());
                    }
                    let has_formula =
                        package::read_content(&mut self.xml, &mut self.buffer, &mut self.text)?;
                    // An empty text is a result, and is stored with its type.
                    if has_formula && self.text.is_empty() && matches!(stored.kind, Type::Number) {
                        self.warning.get_or_insert_with(|| {
                            message!(
                                "data-formula-without-result",
                                line = self.number,
                                column = column + 1
                            )
                        });
                    }
                    let cell = self.cell(&stored)?;
                    if cell != Cell::Empty {
                        row.resize(column, Cell::Empty);
                        row.push(cell);
                    }
                    column += 1;
                }
                Event::Start(tag) if is(&tag, "row") => {
                    let stated = tag
                        .try_get_attribute("r")
                        .map_err(damage)?
                        .and_then(|r| r.value.parse::<u32>().ok());
                    let number = stated.map_or(self.number + 1, u64::from);
                    (self.number, column) = (
                        Some(number)
                            .filter(|n| *n > self.number)
                            .ok_or_else(out_of_order)?,
                        0,
                    );
                }
                Event::End(tag) if !row.is_empty() && tag.local_name().into_inner() == "row" => {
                    self.fill_merged(row);
                    return Ok(true);
                }
                Event::Eof => return Ok(false),
                _ => {}
            }
        }
    }

    fn cell(&self, stored: &Stored) -> Parsed<Cell> {
        let (value, as_text) = (self.text.trim(), |text: Box<str>| {
            if text.is_empty() {
                Cell::Empty
            } else {
                Cell::Text(text)
            }
        });
        Ok(match stored.kind {
            _ if value.is_empty() => Cell::Empty,
            Type::Number
                if let Some(number) =
                    value.parse().ok().filter(|number: &f64| number.is_finite()) =>
            {
                self.package
                    .formats
                    .get(stored.style)
                    .map_or(Cell::Number(number, Shown::Plain), |format| {
                        format.cell(number)
                    })
            }
            Type::Shared => {
                let text = value
                    .parse()
                    .ok()
                    .and_then(|index: usize| self.package.strings.get(index));
                as_text(
                    text.ok_or_else(|| Damage(message!("data-workbook-lacks-text")))?
                        .clone(),
                )
            }
            Type::Bool => Cell::Bool(!matches!(value, "0" | "false")),
            Type::Number | Type::Text => as_text(package::unescaped(value)),
        })
    }

    /// Repeats a merged cell in each row beside it. A row that only begins other merged cells, as
    /// the sides do between the stations of a traverse form, is no further record of it.
    fn fill_merged(&mut self, row: &mut Vec<Cell>) {
        let (number, mut tops) = (self.number, 0);
        self.open_merges.retain(|(merge, _)| merge.bottom >= number);
        while let Some(merge) = self.merges.pop_if(|merge| merge.top <= number) {
            if let Some(top) = row
                .get(merge.column)
                .filter(|top| merge.top == number && **top != Cell::Empty)
            {
                self.open_merges.push((merge, top.clone()));
                tops += 1;
            }
        }
        if self.open_merges.is_empty()
            || row.iter().filter(|cell| **cell != Cell::Empty).count() <= tops
        {
            return;
        }
        for (merge, top) in self
            .open_merges
            .iter()
            .filter(|(merge, _)| merge.top < number)
        {
            row.resize(row.len().max(merge.column + 1), Cell::Empty);
            row[merge.column] = Cell::Merged(Box::new(top.clone()));
        }
    }
}

enum Type {
    Number,
    Shared,
    Bool,
    Text,
}

/// The attributes of a cell.
struct Stored {
    column: Option<usize>,
    style: usize,
    kind: Type,
}

impl Stored {
    fn of(tag: &BytesStart<'_>) -> Parsed<Self> {
        let mut stored = Self {
            column: None,
            style: 0,
            kind: Type::Number,
        };
        for attribute in tag.attributes().with_checks(false) {
            let attribute = attribute.map_err(damage)?;
            match (attribute.key.0, &*attribute.value) {
                ("r", reference) => {
                    stored.column = package::position(reference).map(|(column, _)| column)
                }
                ("s", style) => stored.style = style.parse().unwrap_or(0),
                ("t", "s") => stored.kind = Type::Shared,
                ("t", "b") => stored.kind = Type::Bool,
                ("t", kind) if kind != "n" => stored.kind = Type::Text,
                _ => {}
            }
        }
        Ok(stored)
    }
}

use crate::quantity::{Logarithm, Notation, Quantity, write};

/// A value on a sheet.
#[derive(Clone, Debug)]
pub enum Datum {
    Number(Quantity),
    Logarithm(Logarithm),
    Bool(bool),
    Text(String),
    List(Vec<Datum>),
    Record(Vec<(String, Datum)>),
    Table(Box<Table>),
    /// The description of something that has no value to print, such as a function.
    Described(String),
    /// An empty cell.
    Blank,
}

#[derive(Clone, Debug, Default)]
pub struct Table {
    pub columns: Vec<String>,
    pub lines: Vec<Vec<Datum>>,
    /// A line under the rule, blank where a column has no sum.
    pub sums: Option<Vec<Datum>>,
}

impl Datum {
    /// The value on one line.
    pub fn text(&self, notation: Notation) -> String {
        let joined = |items: &mut dyn Iterator<Item = String>| items.collect::<Vec<_>>().join(notation.separator());
        match self {
            Self::Number(quantity) => notation.spell(write::text(*quantity)),
            Self::Logarithm(logarithm) => notation.spell(logarithm.text()),
            Self::Bool(truth) => truth.to_string(),
            Self::Text(text) | Self::Described(text) => text.clone(),
            Self::List(items) => format!("[{}]", joined(&mut items.iter().map(|item| item.quoted(notation)))),
            Self::Record(fields) => {
                format!(
                    "{{{}}}",
                    joined(&mut fields.iter().map(|(name, value)| format!("{name}: {}", value.quoted(notation))))
                )
            }
            Self::Table(table) => {
                Self::List(table.lines.iter().map(|line| table.record(line)).collect()).text(notation)
            }
            Self::Blank => String::new(),
        }
    }

    /// The value among others, where text needs its quotes.
    pub fn quoted(&self, notation: Notation) -> String {
        match self {
            Self::Text(text) => format!("\"{}\"", Self::escape(text)),
            other => other.text(notation),
        }
    }

    /// Text as it is written between double quotes.
    pub fn escape(text: &str) -> String {
        text.replace('\\', r"\\").replace('"', "\\\"").replace('{', r"\{").replace('\n', r"\n").replace('\t', r"\t")
    }
}

impl Table {
    pub fn record(&self, line: &[Datum]) -> Datum {
        Datum::Record(self.columns.iter().cloned().zip(line.iter().cloned()).collect())
    }

    /// The text of each cell of a column, its sum last, with the numbers formatted alike.
    pub fn column_text(&self, column: usize, notation: Notation) -> Vec<String> {
        let cells = || self.lines.iter().chain(&self.sums).map(|line| line.get(column).unwrap_or(&Datum::Blank));
        let number = |cell: &Datum| if let Datum::Number(quantity) = cell { Some(*quantity) } else { None };
        let mut numbers = write::column(&cells().filter_map(number).collect::<Vec<_>>()).into_iter();
        let text = |cell: &Datum| match cell {
            Datum::Number(_) => notation.spell(numbers.next().unwrap_or_default()),
            other => other.text(notation),
        };
        cells().map(text).collect()
    }
}

use crate::message::{Language, Message};
use crate::quantity::{Logarithm, Notation, Quantity, write};

/// A value on a sheet.
#[derive(Clone, Debug)]
pub enum Datum {
    Number(Quantity),
    Logarithm(Logarithm),
    /// A number or a logarithm, and its standard error.
    Measured(Box<(Datum, Quantity)>),
    Bool(bool),
    Text(String),
    List(Vec<Datum>),
    Record(Vec<(String, Datum)>),
    Table(Box<Table>),
    Figure(std::sync::Arc<super::figure::Figure>),
    /// The description of something that has no value to print, such as a function.
    Described(String),
    /// An empty cell.
    Blank,
}

#[derive(Clone, Debug, Default)]
pub struct Table {
    /// The names that CSV and JSON give, the same in every language.
    pub columns: Vec<String>,
    /// What a form prints over each column. Empty if the names serve.
    pub labels: Vec<Message>,
    pub lines: Vec<Vec<Datum>>,
    /// A line under the rule, blank where a column has no sum.
    pub sums: Option<Vec<Datum>>,
    /// It is a dense form, whose columns each name their unit once, in the header.
    pub is_form: bool,
    /// The line and column of each cell of a form that is data, which a blank form keeps.
    pub stated: std::collections::HashSet<(usize, usize)>,
}

/// A column of a form: its stable name, and the words that are printed over it.
#[derive(Clone, Debug)]
pub struct Heading {
    pub name: String,
    pub label: Message,
}

impl Heading {
    pub fn new(name: &str, label: Message) -> Self {
        let name = name.into();
        Self { name, label }
    }

    /// One that is the same in every language, such as `σ`.
    pub fn symbol(name: &str) -> Self {
        Self::new(name, Message::verbatim(name))
    }
}

impl Datum {
    /// The value on one line.
    pub fn text(&self, notation: Notation) -> String {
        let joined = |items: &mut dyn Iterator<Item = String>| {
            items.collect::<Vec<_>>().join(notation.separator())
        };
        match self {
            Self::Number(quantity) => notation.spell(write::text(*quantity)),
            Self::Logarithm(logarithm) => notation.spell(logarithm.text()),
            Self::Measured(measured) => {
                format!(
                    "{} ± {}",
                    measured.0.text(notation),
                    notation.spell(write::text(measured.1))
                )
            }
            Self::Bool(truth) => truth.to_string(),
            Self::Text(text) | Self::Described(text) => text.clone(),
            Self::List(items) => format!(
                "[{}]",
                joined(&mut items.iter().map(|item| item.quoted(notation)))
            ),
            Self::Record(fields) => {
                format!(
                    "{{{}}}",
                    joined(
                        &mut fields
                            .iter()
                            .map(|(name, value)| format!("{name}: {}", value.quoted(notation)))
                    )
                )
            }
            Self::Table(table) => {
                Self::List(table.lines.iter().map(|line| table.record(line)).collect())
                    .text(notation)
            }
            Self::Figure(figure) => format!("figure: {}", figure.title)
                .trim_end_matches([':', ' '])
                .into(),
            Self::Blank => String::new(),
        }
    }

    /// The same, but a table is only counted.
    pub fn summary(&self, notation: Notation) -> String {
        if let Self::Table(table) = self {
            format!("{} × {} table", table.lines.len(), table.columns.len())
        } else {
            self.text(notation)
        }
    }

    /// Without its error.
    pub fn nominal(&self) -> &Self {
        if let Self::Measured(measured) = self {
            &measured.0
        } else {
            self
        }
    }

    pub fn error(&self) -> Option<Quantity> {
        if let Self::Measured(measured) = self {
            Some(measured.1)
        } else {
            None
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
        text.replace('\\', r"\\")
            .replace('"', "\\\"")
            .replace('{', r"\{")
            .replace('\n', r"\n")
            .replace('\t', r"\t")
    }
}

impl Table {
    pub fn form(headings: impl IntoIterator<Item = Heading>, lines: Vec<Vec<Datum>>) -> Self {
        let headings = headings.into_iter();
        let (columns, labels) = headings
            .map(|heading| (heading.name, heading.label))
            .unzip();
        Self {
            columns,
            labels,
            lines,
            is_form: true,
            ..Self::default()
        }
    }

    pub fn record(&self, line: &[Datum]) -> Datum {
        Datum::Record(
            self.columns
                .iter()
                .cloned()
                .zip(line.iter().cloned())
                .collect(),
        )
    }

    /// The heading of a column and the text of its cells. In a form, a unit that they all have moves to the heading.
    pub fn headed_column(
        &self,
        column: usize,
        notation: Notation,
        language: Language,
    ) -> (String, Vec<String>) {
        let (heading, mut texts) = (
            self.labels.get(column).map_or_else(
                || self.columns[column].clone(),
                |label| label.text(language),
            ),
            self.column_text(column, notation),
        );
        let is_number = self
            .lines
            .iter()
            .all(|line| matches!(line[column], Datum::Number(_) | Datum::Blank));
        let unit = texts
            .iter()
            .find_map(|text| Some(text[text.find(' ')?..].to_owned()))
            .filter(|_| self.is_form && is_number);
        let Some(unit) = unit.filter(|unit| {
            texts
                .iter()
                .all(|text| text.is_empty() || text.ends_with(unit))
        }) else {
            return (heading, texts);
        };
        texts
            .iter_mut()
            .for_each(|text| text.truncate(text.len().saturating_sub(unit.len())));
        (format!("{heading}\n{}", unit.trim()), texts)
    }

    /// The text of each cell of a column, its sum last, with the numbers formatted alike.
    pub fn column_text(&self, column: usize, notation: Notation) -> Vec<String> {
        let cells = || {
            self.lines
                .iter()
                .chain(&self.sums)
                .map(|line| line.get(column).unwrap_or(&Datum::Blank))
        };
        let number = |cell: &Datum| {
            if let Datum::Number(quantity) = cell {
                Some(*quantity)
            } else {
                None
            }
        };
        let mut numbers =
            write::column(&cells().filter_map(number).collect::<Vec<_>>()).into_iter();
        let text = |cell: &Datum| match cell {
            Datum::Number(_) => notation.spell(numbers.next().unwrap_or_default()),
            other => other.text(notation),
        };
        cells().map(text).collect()
    }
}

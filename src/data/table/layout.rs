//! Finds the separator and the header from the first lines of a file.

use std::borrow::Cow;

use super::batch::{self, Batch, Cell};
use super::split::filled_width;
use super::typing::is_for_names;
use super::{Layout, Options, Reader, Separator, header, unreadable};
use crate::diagnostic::{Result, excerpt};
use crate::message::message;

/// In order of preference. Commas and spaces come last, for they also occur inside numbers.
const SEPARATORS: [Separator; 6] = [
    Separator::Mark(b'\t'),
    Separator::Mark(b';'),
    Separator::Mark(b'|'),
    Separator::Mark(b','),
    Separator::Gap,
    Separator::Space,
];
const LINES_JUDGED: usize = 300;
/// What people and programs write for a number that is missing.
const NO_VALUE: [&str; 13] = [
    "n/a", "#n/a", "na", "nan", "null", "none", "missing", "-", "--", "–", "—", "?", "нет",
];

pub fn is_comment(line: &str) -> bool {
    line.trim_start().starts_with('#') || line.trim_start().starts_with("//")
}

/// A comment whatever its fields. `#12` may be the name of a point, and `#N/A` a broken cell.
pub fn is_spaced_comment(line: &str) -> bool {
    let line = line.trim_start();
    line.starts_with("# ")
        || line.starts_with("//")
        || line.starts_with("```")
        || line.starts_with("---") && line.chars().all(|c| "-+|= \t".contains(c))
}

pub fn is_numeric(field: &str) -> bool {
    field
        .trim_start_matches(['-', '+', '−', '.', ',', '\''])
        .starts_with(|c: char| c.is_ascii_digit())
        || field.contains('°') && field.contains(|c: char| c.is_ascii_digit())
}

/// A workbook's cell before anything is known of its column.
pub fn text_of(cell: &Cell) -> Cow<'_, str> {
    match cell {
        Cell::Empty | Cell::Merged(_) => "".into(),
        // The reader takes one apostrophe off what looks guarded, and a workbook's text is not.
        Cell::Text(text) if super::unguarded(text).len() < text.len() => format!("'{text}").into(),
        Cell::Text(text) => Cow::Borrowed(text),
        Cell::Bool(truth) => truth.to_string().into(),
        Cell::Number(number, shown) => shown.spell(*number).into(),
    }
}

struct Line<'a> {
    /// Of its last line, if a cell is wrapped.
    number: u64,
    /// Empty in a workbook, which has no comments.
    text: &'a str,
    fields: Vec<Cow<'a, str>>,
    filled: usize,
}

impl Line<'_> {
    fn has_numbers(&self) -> bool {
        !is_comment(self.text) && self.fields.iter().any(|field| is_numeric(field))
    }

    fn fits(&self, width: usize) -> bool {
        self.filled <= width && (self.fields.len() >= width || self.text.is_empty())
    }

    fn field(&self, at: usize) -> &str {
        self.fields.get(at).map_or("", |field| field)
    }

    /// Whether it has a number above each measurement of `data`, as no header has. Whole numbers
    /// may be names.
    fn is_like(&self, data: &Self) -> bool {
        let is_measured = |field: &str| is_numeric(field) && field.contains(['.', ',', '°']);
        let mut measured = (0..data.filled)
            .filter(|at| is_measured(data.field(*at)))
            .peekable();
        measured.peek().is_some() && measured.all(|at| is_measured(self.field(at)))
    }

    /// Whether it is a record under `header`, though it has words in the columns where a later
    /// record has numbers.
    fn is_record_under(&self, header: &Self, numeric: &[usize]) -> bool {
        let is_cell = |at: &usize| {
            NO_VALUE.contains(&&*self.field(*at).to_lowercase())
                || is_for_names(header.field(*at)) && !is_for_names(self.field(*at))
        };
        let is_as_full =
            header.filled >= self.filled && (0..self.filled).all(|at| !header.field(at).is_empty());
        is_as_full && !is_comment(header.text) && !numeric.is_empty() && numeric.iter().all(is_cell)
    }

    fn shown(&self) -> String {
        excerpt(&if self.text.is_empty() {
            self.fields.join(", ")
        } else {
            self.text.into()
        })
        .to_string()
    }
}

/// How well a line would do as the header. The fields count in their order: of two lines above the
/// same data, the fuller and then the nearer is better.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Candidate {
    /// The lines of data under it that fit it.
    agreeing: usize,
    is_no_comment: bool,
    names: usize,
    index: usize,
}

/// One way to read the first lines.
struct Guess<'a> {
    separator: Option<Separator>,
    lines: Vec<Line<'a>>,
    header: Option<usize>,
    /// The lines of data that agree with it.
    agreeing: usize,
}

impl<'a> Guess<'a> {
    /// `before` is the number of the line above `text`.
    fn of_text(
        mut text: &'a str,
        mut before: u64,
        separator: Separator,
        options: &Options,
    ) -> Self {
        let mut lines = Vec::new();
        while !text.is_empty() && lines.len() < LINES_JUDGED {
            let (record, rest) = text.split_at(separator.record_end(text).at);
            (text, before) = (
                rest.get(1..).unwrap_or(""),
                before + 1 + record.matches('\n').count() as u64,
            );
            let mut fields = Vec::new();
            // A header is sometimes written as a comment.
            separator.split(
                if is_spaced_comment(record) {
                    record.trim_start_matches(['#', '/', ' '])
                } else {
                    record
                },
                &mut fields,
            );
            let line = Line {
                number: before,
                text: record,
                filled: filled_width(&fields),
                fields,
            };
            lines.extend(Some(line).filter(|line| line.filled > 0 && !record.starts_with("---")));
        }
        Self::new(lines, Some(separator), options)
    }

    fn new(lines: Vec<Line<'a>>, separator: Option<Separator>, options: &Options) -> Self {
        let mut guess = Self {
            separator,
            lines,
            header: None,
            agreeing: 0,
        };
        match &options.names {
            Some(names) => {
                guess.agreeing = guess
                    .lines
                    .iter()
                    .filter(|line| line.fits(names.len()))
                    .count()
            }
            None => guess.find_header(),
        }
        guess
    }

    fn find_header(&mut self) {
        let has_numbers = self.lines.iter().any(Line::has_numbers);
        let mut best: Option<Candidate> = None;
        for (index, line) in self.lines.iter().enumerate().take(60) {
            let is_data = |other: &&Line<'_>| {
                (other.has_numbers() || !has_numbers && !is_comment(other.text))
                    && other.fits(line.filled)
            };
            let below: Vec<&Line<'_>> = self.lines[index + 1..].iter().filter(is_data).collect();
            let numeric: Vec<usize> = (0..line.filled)
                .filter(|at| {
                    below
                        .first()
                        .is_some_and(|data| is_numeric(data.field(*at)))
                })
                .collect();
            let words = numeric
                .iter()
                .filter(|at| !line.fields[**at].is_empty() && !is_numeric(&line.fields[**at]))
                .count();
            let is_heading = words * 2 > numeric.len()
                && !below.first().is_some_and(|data| line.is_like(data))
                || !line.fields.iter().any(|field| is_numeric(field));
            let is_record =
                best.is_some_and(|above| line.is_record_under(&self.lines[above.index], &numeric));
            if is_heading && !is_record && !header::is_units(&line.fields) {
                let named = line.fields.iter().filter(|field| !field.is_empty()).count();
                best = best.max(Some(Candidate {
                    agreeing: below.len(),
                    is_no_comment: !is_spaced_comment(line.text),
                    names: named,
                    index,
                }));
            } else if line.has_numbers()
                && line.filled > 1
                && below.len() * 2 > self.lines.len() - index
            {
                break;
            }
        }
        let data = self.lines.iter().filter(|line| line.has_numbers()).count();
        best = best.filter(|best| best.agreeing * 3 >= data.min(3));
        (self.header, self.agreeing) =
            best.map_or((None, 0), |best| (Some(best.index), best.agreeing));
    }

    /// Whether this separator explains every quote from the header on, so that any others inside
    /// them are text.
    fn explains_quotes(&self) -> bool {
        let lines = || {
            self.lines[self.header.unwrap_or(0)..]
                .iter()
                .filter(|line| !is_comment(line.text))
        };
        let width = lines().next().map(|line| line.fields.len());
        let is_sound = |line: &Line<'_>| {
            self.separator
                .is_some_and(|mark| !mark.is_blank() && mark.is_well_quoted(line.text))
                && Some(line.fields.len()) == width
        };
        lines().any(|line| line.text.contains('"')) && lines().all(is_sound)
    }

    /// Whether the line with this number has several fields, with numbers where the next line has
    /// them.
    fn has_data_in(&self, number: u64) -> bool {
        let Some(at) = self.lines.iter().position(|line| line.number == number) else {
            return false;
        };
        let (line, next) = (
            &self.lines[at],
            self.lines.get(at + 1).unwrap_or(&self.lines[at]),
        );
        line.filled > 1
            && next.filled > 1
            && (1..line.filled).any(|at| is_numeric(line.field(at)) && is_numeric(next.field(at)))
    }

    fn width(&self, options: &Options) -> usize {
        options
            .names
            .as_ref()
            .map(Vec::len)
            .or(self.header.map(|at| self.lines[at].filled))
            .unwrap_or(0)
    }
}

/// The layout of a workbook from its first rows, and the number of the last row before the data.
pub fn of_workbook(first: &Batch, options: &Options) -> Result<(Layout, u64)> {
    let lines = first
        .lines()
        .take(LINES_JUDGED)
        .filter_map(|(number, line)| {
            let batch::Line::Cells(cells) = line else {
                return None;
            };
            let fields: Vec<Cow<'_, str>> = cells.iter().map(text_of).collect();
            Some(Line {
                number,
                text: "",
                filled: filled_width(&fields),
                fields,
            })
        });
    settle(
        &Guess::new(lines.collect(), None, options),
        options.skip,
        options,
    )
}

/// The same for the start of a text file, after the lines that are skipped.
pub fn of_text(text: &str, options: &Options) -> Result<(Layout, u64)> {
    let (first, rest) = text.trim_start().split_once('\n').unwrap_or((text, ""));
    let declared = first
        .trim_matches('"')
        .strip_prefix("sep=")
        .and_then(Separator::named);
    let body = if declared.is_some() { rest } else { text };
    let skipped = options.skip + text[..text.len() - body.len()].matches('\n').count() as u64;
    let separators = options
        .separator
        .or(declared)
        .map_or(SEPARATORS.to_vec(), |known| vec![known]);
    let mut guesses: Vec<Guess<'_>> = separators
        .into_iter()
        .map(|separator| Guess::of_text(body, skipped, separator, options))
        .collect();
    // A line of data is no header, though it looks like one when it is cut in the wrong places or
    // not at all.
    let is_data = |number: u64| {
        guesses.iter().any(|other| {
            other.header.is_none()
                && other.separator.is_some_and(|mark| !mark.is_blank())
                && other.has_data_in(number)
        })
    };
    let is_false = |guess: &Guess<'_>| {
        guess
            .header
            .map(|at| &guess.lines[at])
            .is_some_and(|line| match line.filled {
                1 => guesses.iter().any(|other| other.has_data_in(line.number)),
                _ => {
                    line.has_numbers()
                        && guess.separator.is_some_and(Separator::is_blank)
                        && is_data(line.number)
                }
            })
    };
    for at in (0..guesses.len())
        .filter(|at| is_false(&guesses[*at]))
        .collect::<Vec<_>>()
    {
        (guesses[at].header, guesses[at].agreeing) = (None, 0);
    }
    // Any separator that is absent reads the file as one column, so that is the last resort.
    let merit = |guess: &&Guess<'_>| {
        (
            guess.width(options) > 1 && (guess.agreeing > 0 || guess.lines.len() < 3),
            guess.width(options) > 1 && guess.explains_quotes(),
            guess.agreeing,
            guess.header.is_some(),
        )
    };
    let best = guesses
        .iter()
        .rev()
        .max_by_key(merit)
        .filter(|guess| !guess.lines.is_empty());
    settle(
        best.ok_or_else(|| unreadable(message!("data-empty-file")))?,
        skipped,
        options,
    )
}

fn settle(best: &Guess<'_>, skipped: u64, options: &Options) -> Result<(Layout, u64)> {
    let spell = |option, value| options.spell(option, value);
    let (headings, units, last) = match (&options.names, best.header) {
        (Some(names), _) if best.agreeing > 0 => (
            names.iter().map(|name| name.trim().into()).collect(),
            None,
            skipped,
        ),
        (Some(names), _) => {
            let problem = unreadable(message!("data-names-do-not-fit", count = names.len()));
            return Err(problem.help(message!(
                "data-names-do-not-fit-help",
                line = best.lines[0].shown(),
                option = spell("separator", "semicolon")
            )));
        }
        (None, Some(at)) => {
            let units = best
                .lines
                .get(at + 1)
                .filter(|line| header::is_units(&line.fields));
            (
                best.lines[at].fields[..best.lines[at].filled].to_vec(),
                units.map(|line| &line.fields[..]),
                units.unwrap_or(&best.lines[at]).number,
            )
        }
        (None, None) => {
            return Err(unreadable(message!("data-no-header")).help(message!(
                "data-no-header-help",
                line = best.lines[0].shown(),
                names_option = spell("names", "name,B,L"),
                skip_option = spell("skip", "1")
            )));
        }
    };
    let header = headings
        .iter()
        .filter(|_| best.header.is_some())
        .map(|heading| heading.to_string())
        .collect();
    let (columns, warnings) = header::columns(&headings, units, options.has_later_units)?;
    let layout = Layout {
        columns,
        warnings,
        reader: Reader::new(options),
        separator: best.separator,
        width: headings.len(),
        header,
        has_signs: false,
        other_worksheets: Vec::new(),
    };
    Ok((layout, last))
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The names of the columns, and the last line before the data.
    fn found(text: &str) -> Option<(String, u64)> {
        let (layout, last) = of_text(text, &Options::default()).ok()?;
        let names: Vec<&str> = layout.columns.iter().map(|column| &*column.name).collect();
        Some((names.join("/"), last))
    }

    #[test]
    fn the_separator_is_the_one_that_explains_the_lines() {
        for text in [
            "name,H\nA,1.5\n",
            "name;H\nA;1,5\n",
            "name\tH\nRp 7, old\t1,5\n",
            "name    H\nRp 7    1.5\n",
            "name H\nA 1.5\n",
        ] {
            assert_eq!(found(text), Some(("name/H".into(), 1)), "{text}");
        }
    }

    #[test]
    fn the_header_is_found_among_titles_comments_and_units() {
        for (text, last) in [
            ("Levelling of 1979\n\nname,H\nA,1.5\n", 3),
            ("# name,H\nA,1.5\nB,2.5\n", 1),
            ("sep=|\nname|H\nA|1.5\n", 2),
            ("name,H\n,m\nA,1.5\n", 2),
        ] {
            assert_eq!(found(text), Some(("name/H".into(), last)), "{text}");
        }
    }

    #[test]
    fn the_parts_of_an_angle_are_one_column() {
        let text = "B deg,B min,B sec,H (m),H (ft)\n50,40,11,3,10\n";
        assert_eq!(found(text), Some(("B/H/H (ft)".into(), 1)));
    }

    #[test]
    fn data_is_never_a_header() {
        for text in ["", "A,1.5,2.5\nB,3.5,4.5\n", "name,H,H\nA,1,2\n"] {
            assert_eq!(found(text), None, "{text}");
        }
    }
}

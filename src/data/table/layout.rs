//! Finds the separator and the header from the first lines of a file.

use std::borrow::Cow;

use super::split::filled_width;
use super::{Layout, Options, Reader, Separator, header, unreadable};
use crate::diagnostic::{Result, excerpt};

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

pub fn is_comment(line: &str) -> bool {
    line.trim_start().starts_with('#') || line.trim_start().starts_with("//")
}

/// A comment whatever its fields. `#12` may be the name of a point, and `#N/A` a broken cell.
pub fn is_spaced_comment(line: &str) -> bool {
    let line = line.trim_start();
    line.starts_with("# ")
        || line.starts_with("//")
        || line.starts_with("---") && line.chars().all(|c| "-+|= \t".contains(c))
}

fn is_numeric(field: &str) -> bool {
    field.trim_start_matches(['-', '+', '−', '.', ',', '\'']).starts_with(|c: char| c.is_ascii_digit())
        || field.contains('°') && field.contains(|c: char| c.is_ascii_digit())
}

struct Line<'a> {
    number: u64,
    text: &'a str,
    fields: Vec<Cow<'a, str>>,
    filled: usize,
}

impl Line<'_> {
    fn has_numbers(&self) -> bool {
        !is_comment(self.text) && self.fields.iter().any(|field| is_numeric(field))
    }

    fn fits(&self, width: usize) -> bool {
        self.filled <= width && self.fields.len() >= width
    }
}

/// One way to read the first lines.
struct Guess<'a> {
    separator: Separator,
    lines: Vec<Line<'a>>,
    header: Option<usize>,
    /// The lines of data that agree with it.
    agreeing: usize,
}

impl<'a> Guess<'a> {
    fn new(texts: &[(u64, &'a str)], separator: Separator, options: &Options) -> Self {
        let read = |&(number, text): &(u64, &'a str)| {
            let mut fields = Vec::new();
            // A header is sometimes written as a comment.
            separator.split(
                if is_spaced_comment(text) { text.trim_start_matches(['#', '/', ' ']) } else { text },
                &mut fields,
            );
            Some(Line { number, text, filled: filled_width(&fields), fields })
                .filter(|line| line.filled > 0 && !line.text.starts_with("---"))
        };
        let mut guess = Self { separator, lines: texts.iter().filter_map(read).collect(), header: None, agreeing: 0 };
        match &options.names {
            Some(names) => guess.agreeing = guess.lines.iter().filter(|line| line.fits(names.len())).count(),
            None => guess.find_header(),
        }
        guess
    }

    fn find_header(&mut self) {
        let has_numbers = self.lines.iter().any(Line::has_numbers);
        let mut best = None;
        for (index, line) in self.lines.iter().enumerate().take(60) {
            let is_data = |other: &&Line<'_>| {
                (other.has_numbers() || !has_numbers && !is_comment(other.text)) && other.fits(line.filled)
            };
            let below: Vec<&Line<'_>> = self.lines[index + 1..].iter().filter(is_data).collect();
            let numeric: Vec<usize> =
                (0..line.filled).filter(|at| below.first().is_some_and(|data| is_numeric(&data.fields[*at]))).collect();
            let words =
                numeric.iter().filter(|at| !line.fields[**at].is_empty() && !is_numeric(&line.fields[**at])).count();
            let is_heading = words * 2 > numeric.len() || !line.fields.iter().any(|field| is_numeric(field));
            if is_heading && !header::is_units(&line.fields) {
                let named = line.fields.iter().filter(|field| !field.is_empty()).count();
                // Of two lines above the same data, the fuller and then the nearer is the header.
                let rank = (below.len(), !is_spaced_comment(line.text), named, index);
                best = best.max(Some(rank));
            } else if line.has_numbers() && line.filled > 1 && below.len() * 2 > self.lines.len() - index {
                break;
            }
        }
        let data = self.lines.iter().filter(|line| line.has_numbers()).count();
        best = best.filter(|(agreeing, ..)| agreeing * 3 >= data.min(3));
        (self.header, self.agreeing) = best.map_or((None, 0), |(agreeing, .., index)| (Some(index), agreeing));
    }

    fn width(&self, options: &Options) -> usize {
        options.names.as_ref().map(Vec::len).or(self.header.map(|at| self.lines[at].filled)).unwrap_or(0)
    }
}

/// The layout, and the number of the last line before the data.
pub fn detect(lines: &[&str], separator: Option<Separator>, options: &Options) -> Result<(Layout, u64)> {
    let numbered = (1..).zip(lines.iter().copied()).skip(options.skip as usize);
    let mut texts: Vec<(u64, &str)> = numbered.filter(|(_, line)| !line.trim().is_empty()).take(LINES_JUDGED).collect();
    let declared = texts.first().and_then(|(_, line)| Separator::named(line.trim_matches('"').strip_prefix("sep=")?));
    let skipped = if declared.is_some() { texts.remove(0).0 } else { options.skip };
    let separators = separator.or(declared).map_or(SEPARATORS.to_vec(), |known| vec![known]);
    let guesses = separators.into_iter().map(|separator| Guess::new(&texts, separator, options));
    // Any separator that is absent reads the file as one column, so that is the last resort.
    let merit = |guess: &Guess<'_>| {
        (
            guess.width(options) > 1 && (guess.agreeing > 0 || guess.lines.len() < 3),
            guess.agreeing,
            guess.header.is_some(),
        )
    };
    let best = guesses.rev().max_by_key(merit).filter(|guess| !guess.lines.is_empty());
    let best = best.ok_or_else(|| unreadable("{file} is empty"))?;
    let spell = |option, value| options.spell(option, value);
    let (headings, units, last) = match (&options.names, best.header) {
        (Some(names), _) if best.agreeing > 0 => (names.iter().map(|name| name.trim().into()).collect(), None, skipped),
        (Some(names), _) => {
            let problem =
                unreadable(format!("The lines of {{file}} do not have the {} columns that are named", names.len()));
            return Err(problem.help(format!(
                "Its first line is: {}\nName every column, or the separator: {}.",
                excerpt(texts[0].1),
                spell("separator", "semicolon")
            )));
        }
        (None, Some(at)) => {
            let units = best.lines.get(at + 1).filter(|line| header::is_units(&line.fields));
            (
                best.lines[at].fields[..best.lines[at].filled].to_vec(),
                units.map(|line| &line.fields[..]),
                units.unwrap_or(&best.lines[at]).number,
            )
        }
        (None, None) => {
            return Err(unreadable("{file} has no header line that fits its data").help(format!(
                "Its first line is: {}\nName the columns, as in {}, and pass over a title or header with {}. If commas are both \
                 separators and decimal marks, save the file with semicolons.",
                excerpt(texts[0].1),
                spell("names", "name,B,L"),
                spell("skip", "1")
            )));
        }
    };
    let header = best.header.map_or("", |at| best.lines[at].text.trim()).to_owned();
    let layout = Layout {
        columns: header::columns(&headings, units)?,
        reader: Reader::new(options),
        separator: best.separator,
        width: headings.len(),
        header,
    };
    Ok((layout, last))
}

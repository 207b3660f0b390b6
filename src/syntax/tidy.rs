//! `geosheet fmt`: indents a sheet, and aligns its rows and notes. Only spaces and marks change.

use std::ops::Range;

use super::marks::{Marks, TRANSPOSED, spellings};
use super::names::canonical;
use super::{ELEMENTARY_FUNCTIONS, Token, tokens};
use crate::prose::width;
use crate::quantity::literal::Ending;

/// Notes are not aligned to a line longer than this.
const WIDEST_NOTED: usize = 80;
const INDENT: &str = "  ";

/// A token as written, a whole text in quotes, a whole power such as `⁻¹`, or a comment.
struct Piece {
    token: Option<Token>,
    range: Range<usize>,
    /// Its marks stay as they are written.
    keeps_marks: bool,
    /// So does the space before it.
    keeps_gap: bool,
    /// The sheet has a name `d`, so `180d` would look like a product.
    is_d_taken: bool,
}

impl Piece {
    fn new(token: Option<Token>, range: Range<usize>) -> Self {
        Self {
            token,
            range,
            keeps_marks: false,
            keeps_gap: false,
            is_d_taken: false,
        }
    }
}

/// The places of a source that stay as they are written.
#[derive(Default)]
pub struct Kept {
    /// They gain no spaces.
    pub gaps: Vec<Range<usize>>,
    pub marks: Vec<Range<usize>>,
}

/// A matrix that takes several lines.
struct Matrix {
    /// From after its opening bracket to its closing one.
    inside: Range<usize>,
    /// Entries follow the bracket on its own line.
    is_hanging: bool,
    /// The least indentation of the lines that start inside it.
    margin: usize,
}

/// Where a line inside a matrix starts.
#[derive(Clone, Copy)]
struct Indent {
    /// It is counted from the bracket on a line above, and not from the depth.
    is_hanging: bool,
    columns: usize,
}

#[derive(Default)]
struct Line {
    depth: usize,
    /// `given` or `let` or nothing, and the name, if the line is a row.
    head: Option<(&'static str, String)>,
    code: String,
    note: Option<String>,
    indent: Option<Indent>,
    /// The width of the entries after the bracket of a matrix that goes on below.
    entries: Option<usize>,
}

fn pieces(source: &str) -> Vec<Piece> {
    let ((tokens, comments), mut pieces, mut quotes) = (tokens(source), Vec::<Piece>::new(), 0);
    for (token, span) in tokens
        .into_iter()
        .filter(|(_, span)| &source[span.range()] != "\n" || span.start == span.end)
    {
        let (range, was_quoted) = (span.range(), quotes > 0);
        quotes += i32::from(token == Token::QuoteOpen) - i32::from(token == Token::QuoteClose);
        let is_exponent = |last: &Piece| {
            last.token == Some(Token::Caret)
                && matches!(&source[last.range.clone()], "^" | "^-")
                && last.range.end == range.start
                && (matches!(token, Token::Minus | Token::Number(_))
                    || &source[range.clone()] == "T")
        };
        match pieces.last_mut() {
            Some(last) if was_quoted || range.start < last.range.end || is_exponent(last) => {
                last.range.end = last.range.end.max(range.end)
            }
            _ => pieces.push(Piece::new(Some(token), range)),
        }
    }
    pieces.extend(
        comments
            .into_iter()
            .map(|span| Piece::new(None, span.range())),
    );
    pieces.sort_by_key(|piece| piece.range.start);
    pieces
}

fn within<'a>(pieces: &'a mut [Piece], place: &Range<usize>) -> &'a mut [Piece] {
    let first = pieces.partition_point(|piece| piece.range.end <= place.start);
    let end = pieces.partition_point(|piece| piece.range.start < place.end);
    &mut pieces[first..end.max(first)]
}

/// Marks the pieces that must stay as they are written.
fn protect(source: &str, pieces: &mut [Piece], kept: &Kept) {
    for place in &kept.gaps {
        within(pieces, place)
            .iter_mut()
            .skip(1)
            .for_each(|piece| piece.keeps_gap = true);
    }
    for place in &kept.marks {
        within(pieces, place)
            .iter_mut()
            .for_each(|piece| piece.keeps_marks = true);
    }
    // In a sheet with a row T, `A^T` is a power.
    let has = |name: &str| {
        pieces
            .iter()
            .any(|piece| &source[piece.range.clone()] == name)
    };
    let (has_t, has_d) = (has("T"), has("d"));
    for at in 0..pieces.len() {
        let written = &source[pieces[at].range.clone()];
        let is_row = pieces
            .get(at + 1)
            .is_some_and(|next| next.token == Some(Token::Assign));
        pieces[at].keeps_marks |=
            (has_t || is_row) && (written == "^T" || written.contains(TRANSPOSED));
        pieces[at].is_d_taken = has_d && written.ends_with('°');
        if is_coefficient(source, &pieces[at..]) {
            pieces[at + 1].keeps_gap = true;
            pieces[at + 2].keeps_gap = true;
        }
    }
}

/// Whether the pieces start as `5/4 n` does: a tight fraction over a number, and a factor.
fn is_coefficient(source: &str, pieces: &[Piece]) -> bool {
    let [above, line, below, next, ..] = pieces else {
        return false;
    };
    line.token == Some(Token::Over)
        && (above.range.end, line.range.end) == (line.range.start, below.range.start)
        && matches!(&below.token, Some(Token::Number(number)) if number.ending == Ending::Digit)
        && matches!(next.token, Some(Token::Name(_) | Token::ParenOpen))
        && !source[below.range.end..next.range.start].contains('\n')
}

/// The width of the text before an offset in its line.
fn column(source: &str, offset: usize) -> usize {
    width(source[..offset].rsplit('\n').next().unwrap_or(""))
}

/// The matrices over several lines, in order, without those inside another.
fn matrices(source: &str, pieces: &[Piece]) -> Vec<Matrix> {
    let starts_line =
        |at: usize| source[pieces[at - 1].range.end..pieces[at].range.start].contains('\n');
    // Each open bracket, and whether a `;` stands directly in it.
    let (mut open, mut found) = (Vec::<(usize, bool)>::new(), Vec::<Matrix>::new());
    for (at, piece) in pieces.iter().enumerate() {
        match &piece.token {
            Some(Token::QuoteOpen) | None => {}
            Some(Token::End) => open
                .last_mut()
                .into_iter()
                .for_each(|(_, has_lines)| *has_lines = true),
            Some(token) if token.closer().is_some() => open.push((at, false)),
            Some(token) if token.is_closer() => {
                let (Some((first, true)), Token::BracketClose) = (open.pop(), token) else {
                    continue;
                };
                let is_code = |inner: &usize| pieces[*inner].token.is_some();
                let lines = (first + 1..at)
                    .filter(|inner| starts_line(*inner))
                    .filter(is_code);
                let Some(least) = lines
                    .map(|inner| column(source, pieces[inner].range.start))
                    .min()
                else {
                    continue;
                };
                let inside = pieces[first].range.end..piece.range.start;
                let is_hanging = !starts_line(first + 1) && pieces[first + 1].token.is_some();
                let margin = if is_hanging {
                    least.min(column(source, inside.start))
                } else {
                    least
                };
                found.truncate(found.partition_point(|other| other.inside.start < inside.start));
                found.push(Matrix {
                    inside,
                    is_hanging,
                    margin,
                });
            }
            Some(_) => {}
        }
    }
    found
}

/// What a source says, without its spaces, empty lines and choice of marks.
fn meaning(source: &str) -> Vec<String> {
    let (tokens, comments) = tokens(source);
    let said = tokens.iter().flat_map(|(token, span)| match token {
        Token::Number(literal) => vec![format!(
            "{:?}",
            (
                { literal.quantity.value },
                literal.quantity.dim,
                literal.last_digit,
                literal.text.replace(' ', "")
            )
        )],
        Token::Name(_) if source[span.range()].contains(TRANSPOSED) => {
            let word = |name: &str| format!("{:?}", Token::Name(canonical(name)));
            let parts = source[span.range()]
                .split_inclusive(TRANSPOSED)
                .flat_map(|part| {
                    let name = part.trim_end_matches(TRANSPOSED);
                    let mark = (name != part).then(|| [format!("{:?}", Token::Caret), word("T")]);
                    (!name.is_empty())
                        .then(|| word(name))
                        .into_iter()
                        .chain(mark.into_iter().flatten())
                });
            parts.collect()
        }
        other => vec![format!("{other:?}")],
    });
    let mut said: Vec<String> = ["End".into()]
        .into_iter()
        .chain(said)
        .chain(["End".into()])
        .collect();
    said.dedup_by(|a, b| a == "End" && b == "End");
    said.extend(
        comments
            .iter()
            .map(|span| source[span.range()].trim_end().into()),
    );
    said
}

fn is_spaced_operator(token: &Token, before: Option<&Token>) -> bool {
    use Token::{
        Arrow, Assign, Caret, Compare, Minus, Near, Over, Plus, PlusMinus, QuoteOpen, Times,
    };
    let follows_value =
        before.is_some_and(|before| before.ends_value() || matches!(before, QuoteOpen | Caret));
    matches!(
        token,
        Assign | Arrow | Times | Over | PlusMinus | Near | Compare(_)
    ) || matches!(token, Plus | Minus) && follows_value
}

/// A typed mark needs the spaces that a printed one does without: `x^2 y` for `x²y`, and
/// `a sqrt b` for `a√b`. `before` is the line up to the piece at `at`.
fn parted(source: &str, pieces: &[&Piece], at: usize, before: &str, spelling: &str) -> String {
    let written = &source[pieces[at].range.clone()];
    let is_root = matches!(written, "√" | "∛");
    let is_power = spelling.contains('^') && !written.contains('^');
    let previous = at.checked_sub(1).and_then(|at| pieces[at].token.as_ref());
    let is_function = is_root
        || matches!(previous, Some(Token::Name(name)) if ELEMENTARY_FUNCTIONS.contains(&&**name));
    let next = pieces
        .get(at + 1)
        .filter(|next| next.range.start == pieces[at].range.end);
    let has_factor = match next.and_then(|next| next.token.as_ref()) {
        Some(Token::Name(_) | Token::Number(_)) => true,
        Some(Token::ParenOpen) => !is_function,
        _ => false,
    };
    let follows_factor = previous.is_some_and(Token::ends_value) && !before.ends_with(' ');
    let space = |is_wanted: bool| if is_wanted { " " } else { "" };
    let (left, right) = (
        is_root && follows_factor,
        (is_root || is_power) && has_factor,
    );
    [space(left), spelling, space(right)].concat()
}

/// The pieces of a line, joined. From the offset `columns_from` on, wider gaps are kept, because
/// they make the columns of a table or a matrix.
fn joined(source: &str, pieces: &[&Piece], columns_from: usize, marks: Marks) -> Vec<String> {
    let token = |at: usize| pieces.get(at).and_then(|piece| piece.token.as_ref());
    let is_operator = |at: usize| {
        token(at).is_some_and(|own| is_spaced_operator(own, at.checked_sub(1).and_then(token)))
    };
    let gap = |at: usize| {
        let Some(before) = at.checked_sub(1) else {
            return 0;
        };
        let written = source[pieces[before].range.end..pieces[at].range.start]
            .chars()
            .count();
        let is_wanted = is_operator(before)
            || is_operator(at)
            || matches!(token(before), Some(Token::Comma | Token::End));
        let is_assignment = [token(before), token(at)].contains(&Some(&Token::Assign));
        let is_wanted = is_wanted && (is_assignment || !pieces[at].keeps_gap);
        let has_columns = pieces[before].range.end >= columns_from;
        if has_columns { written } else { written.min(1) }.max(is_wanted.into())
    };
    let mut words: Vec<String> = (0..pieces.len())
        .map(|at| " ".repeat(gap(at)) + source[pieces[at].range.clone()].trim_end())
        .collect();
    for (at, piece) in pieces
        .iter()
        .enumerate()
        .filter(|(_, piece)| !piece.keeps_marks)
    {
        let near = at.saturating_sub(2)..pieces.len().min(at + 3);
        for spelling in piece
            .token
            .iter()
            .flat_map(|token| spellings(token, &source[piece.range.clone()], marks))
            .filter(|spelling| !(piece.is_d_taken && spelling.ends_with('d')))
        {
            let before = words[near.clone()].concat();
            let gap = " ".repeat(gap(at));
            let left = words[near.start..at].concat() + &gap;
            let spelled = gap + &parted(source, pieces, at, &left, &spelling);
            let own = std::mem::replace(&mut words[at], spelled);
            if meaning(&words[near.clone()].concat()) == meaning(&before) {
                break;
            }
            words[at] = own;
        }
    }
    words
}

fn lines(source: &str, marks: Marks, kept: &Kept) -> Vec<Line> {
    let (mut pieces, mut lines, mut end) = (pieces(source), Vec::<Line>::new(), 0);
    protect(source, &mut pieces, kept);
    let matrices = matrices(source, &pieces);
    let matrix_at = |offset: usize| {
        let first = matrices.partition_point(|matrix| matrix.inside.end <= offset);
        matrices
            .get(first)
            .filter(|matrix| matrix.inside.start <= offset)
    };
    // For each open bracket, the depth of the lines inside it and whether they are statements.
    let (mut open, mut is_continued) = (Vec::<(usize, bool)>::new(), false);
    for own in pieces.chunk_by(|a, b| !source[a.range.end..b.range.start].contains('\n')) {
        let is_after_gap =
            !lines.is_empty() && source[end..own[0].range.start].matches('\n').count() > 1;
        lines.extend(is_after_gap.then(Line::default));
        end = own[own.len() - 1].range.end;
        let (code, note): (Vec<&Piece>, Vec<&Piece>) =
            own.iter().partition(|piece| piece.token.is_some());
        let tokens: Vec<&Token> = code
            .iter()
            .filter_map(|piece| piece.token.as_ref())
            .collect();
        let (inner, holds_statements) = open.last().copied().unwrap_or((0, true));
        let depth = if tokens.first().is_some_and(|first| first.is_closer()) {
            inner.saturating_sub(1)
        } else {
            inner + usize::from(is_continued && holds_statements)
        };
        let mut outer = depth;
        for token in &tokens {
            if token.is_closer() {
                outer = outer.min(open.pop().map_or(0, |(inside, _)| inside - 1));
            } else if token.closer().is_some() && **token != Token::QuoteOpen {
                open.push((outer + 1, **token == Token::BraceOpen));
            }
        }
        is_continued = tokens.last().map_or(is_continued, |last| {
            last.needs_operand()
                && (**last != Token::Caret || source[code[code.len() - 1].range.clone()] == *"^")
        });
        let start = own[0].range.start;
        let opened =
            matrix_at(end).filter(|matrix| matrix.is_hanging && matrix.inside.start > start);
        let columns_from = match opened {
            _ if !holds_statements => 0,
            Some(matrix) => matrix.inside.start,
            None => usize::MAX,
        };
        let words = joined(source, &code, columns_from, marks);
        let entries = opened.map(|matrix| {
            let first = code.partition_point(|piece| piece.range.start < matrix.inside.start);
            width(&words[first..].concat())
        });
        let indent = matrix_at(start).map(|matrix| Indent {
            is_hanging: matrix.is_hanging,
            columns: column(source, start).saturating_sub(matrix.margin),
        });
        let (word, named) = match tokens[..] {
            [Token::Keyword(word @ ("given" | "let")), ..] => (*word, 1),
            _ => ("", 0),
        };
        let rest = match tokens[named..] {
            _ if !holds_statements => 0,
            [Token::Name(_), Token::Assign, ..] => named + 1,
            [Token::Name(_), Token::Caret, Token::Assign, ..] => named + 2,
            _ => 0,
        };
        let head = (rest > 0).then(|| (word, words[..rest].concat()));
        lines.push(Line {
            depth,
            head,
            indent,
            entries,
            code: words[rest..].concat(),
            note: note
                .first()
                .map(|piece| source[piece.range.clone()].trim_end().into()),
        });
    }
    lines
}

/// Moves the lines of each matrix as far as its bracket has moved, so that its columns stay.
fn indent_matrices(lines: &mut [Line]) {
    let mut first_entry = 0usize;
    for line in lines {
        let depth = INDENT.len() * line.depth;
        if let Some(Indent {
            is_hanging,
            columns,
        }) = line.indent.filter(|_| !line.code.is_empty())
        {
            let margin = if is_hanging {
                first_entry.saturating_sub(depth)
            } else {
                0
            };
            line.code.insert_str(0, &" ".repeat(margin + columns));
        }
        if let Some(entries) = line.entries {
            first_entry = (depth + width(&line.code)).saturating_sub(entries);
        }
    }
}

fn padded(text: &str, to: usize) -> String {
    format!("{text}{}", " ".repeat(to.saturating_sub(width(text))))
}

/// The tidy form of a source that has no syntax error and `\n` for its line ends. There is none if
/// its tokens would change.
pub fn tidy(source: &str, marks: Marks, kept: &Kept) -> Option<String> {
    let (mut lines, mut tidied) = (lines(source, marks, kept), String::new());
    let kind = |line: &Line| (line.depth, line.head.as_ref().map(|(kind, _)| *kind));
    for rows in lines.chunk_by_mut(|a, b| kind(a) == kind(b)) {
        let widest = rows
            .iter()
            .filter_map(|line| Some(width(&line.head.as_ref()?.1)))
            .max()
            .unwrap_or(0);
        for line in rows {
            line.code.insert_str(
                0,
                &line
                    .head
                    .as_ref()
                    .map(|(_, head)| padded(head, widest))
                    .unwrap_or_default(),
            );
        }
    }
    indent_matrices(&mut lines);
    for block in
        lines.chunk_by(|a, b| a.depth == b.depth && !a.code.is_empty() && !b.code.is_empty())
    {
        let noted = block
            .iter()
            .filter(|line| line.note.is_some())
            .map(|line| width(&line.code));
        let column = noted
            .filter(|width| *width <= WIDEST_NOTED)
            .max()
            .unwrap_or(0);
        for line in block {
            tidied += &INDENT.repeat(line.depth);
            tidied += &match &line.note {
                Some(note) if line.code.is_empty() => note.clone(),
                Some(note) => format!("{} {note}", padded(&line.code, column)),
                None => line.code.clone(),
            };
            tidied.push('\n');
        }
    }
    (meaning(&tidied) == meaning(source)).then_some(tidied)
}

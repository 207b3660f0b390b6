//! Rows and controls as grids.

use super::Paint;
use super::grid::{Cell, Column, Grid};
use crate::prose::{GLUE, width};
use crate::quantity::{Notation, write};
use crate::render::formula;
use crate::sheet::{Control, Datum, Evidence, Row, Table};

/// A longer list is set an item to a line, and longer text goes where the formula would.
const WIDEST_RESULT: usize = 32;

/// The result as lines, each with a label if it is a part of the value.
pub fn result_lines(row: &Row, notation: Notation) -> Vec<(String, String)> {
    let whole = |text: String| vec![(String::new(), text)];
    match &row.value {
        Datum::Table(_) => whole(String::new()),
        Datum::Record(fields) if !fields.is_empty() => {
            fields.iter().map(|(name, value)| (format!(".{name}"), value.summary(notation))).collect()
        }
        Datum::List(items)
            if items.len() > 1 && (items.len() > WIDEST_RESULT || width(&row.text(notation)) > WIDEST_RESULT) =>
        {
            let column = Table {
                columns: vec![String::new()],
                lines: items.iter().map(|item| vec![item.clone()]).collect(),
                ..Table::default()
            };
            column
                .column_text(0, notation)
                .into_iter()
                .enumerate()
                .map(|(at, text)| (format!("[{}]", at + 1), text))
                .collect()
        }
        _ => whole(row.text(notation)),
    }
}

/// The formula and its substitution, where they say more than the result.
pub fn working(row: &Row, notation: Notation) -> [Option<String>; 2] {
    let is_reformatted = matches!(row.value.nominal(), Datum::Number(number) if number.format.is_chosen());
    let is_typed_table = matches!((&row.value, row.working.formula.node()), (Datum::Table(_), crate::sheet::Node::Call(_, arguments)) if arguments.iter().all(|argument| argument.is_literal()));
    let says_more = is_reformatted || !(row.working.formula.is_literal() || is_typed_table);
    let written = says_more.then(|| formula::written(&row.working.formula, notation));
    let substituted =
        formula::substituted(&row.working, notation).filter(|text| text.replace(GLUE, " ") != row.text(notation));
    [written.filter(|text| !text.is_empty()), substituted]
}

pub fn rows(rows: &[&Row], notation: Notation, notes_apart: bool) -> Grid {
    let mut grid = Grid::new([Column::Label, Column::Prose, Column::Figures, Column::Prose]);
    let is_tall = |row: &&Row| row.working.has_substitution() || matches!(row.value, Datum::Record(_));
    let ruled = rows.iter().any(is_tall);
    for row in rows {
        let [written, substituted] = working(row, notation);
        let mut middle = Cell::default()
            .with(written, Paint::Plain)
            .with(substituted.map(|text| format!("={GLUE}{text}")), Paint::Faint);
        let mut note = Cell::default().with(row.note.as_ref(), Paint::Note);
        if !notes_apart {
            middle.paragraphs.append(&mut note.paragraphs);
        }
        let mut head = Some([Cell::new(&row.name, Paint::Strong), middle, note]);
        for (label, text) in result_lines(row, notation) {
            if !label.is_empty()
                && let Some([name, middle, note]) = head.take()
            {
                grid.push(vec![name, middle, Cell::default(), note], ruled);
            }
            let is_first = head.is_some();
            let [name, mut middle, note] = head
                .take()
                .unwrap_or_else(|| [Cell::plain(format!("{GLUE}{label}")), Cell::default(), Cell::default()]);
            let mut result = Cell::new(&text, Paint::Strong);
            if width(&text) > WIDEST_RESULT {
                middle.paragraphs.append(&mut result.paragraphs);
            }
            grid.push(vec![name, middle, result, note], ruled && is_first);
        }
    }
    grid.without_empty_columns(0)
}

/// A control's mark, its text, and the figures: computed value, misclosure and tolerance.
pub struct ControlLine {
    pub mark: Cell,
    pub text: Cell,
    pub figures: [String; 3],
}

/// A long loop's passing rounds are summed up in one line.
const LISTED_OUTCOMES: usize = 12;

pub fn control_lines(control: &Control, notation: Notation) -> Vec<ControlLine> {
    let written = formula::written(&control.formula, notation);
    let total = control.passes + control.failures;
    let spell = |number| notation.spell(write::text(number));
    let mut outcomes: Vec<_> =
        control.outcomes.iter().filter(|outcome| total as usize <= LISTED_OUTCOMES || !outcome.passed).collect();
    outcomes.truncate(LISTED_OUTCOMES);
    let mut lines = Vec::new();
    if outcomes.len() as u64 != total || total == 0 {
        let (mark, summary) = match (total, control.failures) {
            (0, _) => (Cell::plain("–"), "not compared".into()),
            (_, 0) => (Cell::new("✓", Paint::Good), format!("all {total} cases")),
            (_, failures) => (Cell::new("✗", Paint::Bad), format!("{failures} of {total} cases fail")),
        };
        lines.push(ControlLine {
            mark,
            text: Cell::plain(format!("{written}  ({summary})")),
            figures: Default::default(),
        });
    }
    for outcome in outcomes {
        let mark = if outcome.passed { Cell::new("✓", Paint::Good) } else { Cell::new("✗", Paint::Bad) };
        let text = Cell::plain(
            outcome.context.as_ref().map_or_else(|| written.clone(), |context| format!("{written}  ({context})")),
        );
        lines.push(match &outcome.evidence {
            Evidence::Closure { computed, misclosure, tolerance } => {
                let sign = if misclosure.value > 0.0 { "+" } else { "" };
                ControlLine {
                    mark,
                    text,
                    figures: [
                        computed.nominal().text(notation),
                        format!("{sign}{}", spell(*misclosure)),
                        spell(*tolerance),
                    ],
                }
            }
            Evidence::Values(working) => ControlLine {
                mark,
                text: text.with(formula::substituted(working, notation), Paint::Faint),
                figures: Default::default(),
            },
        });
    }
    if let Some(last) = lines.last_mut() {
        last.text = std::mem::take(&mut last.text).with(control.note.as_ref(), Paint::Note);
    }
    lines
}

pub fn controls(controls: &[&Control], notation: Notation) -> Grid {
    let mut grid = Grid::new([Column::Label, Column::Prose, Column::Figures, Column::Figures, Column::Figures]);
    grid.push(
        ["", "control", "computed", "misclosure", "tolerance"].map(|head| Cell::new(head, Paint::Faint)).into(),
        false,
    );
    for (index, line) in controls.iter().flat_map(|control| control_lines(control, notation)).enumerate() {
        grid.push([line.mark, line.text].into_iter().chain(line.figures.map(Cell::plain)).collect(), index == 0);
    }
    grid.without_empty_columns(1)
}

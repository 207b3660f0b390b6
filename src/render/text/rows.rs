//! Rows and controls as grids.

use super::Paint;
use super::grid::{Cell, Column, Grid};
use crate::prose::{GLUE, width};
use crate::quantity::Notation;
use crate::render::formula;
use crate::render::parts::{self, ControlLine, Part, WIDEST_RESULT, result_lines, working};
use crate::sheet::{Control, Datum, Row, Sheet};

pub fn rows(rows: &[&Row], notation: Notation, notes_apart: bool) -> Grid {
    let mut grid = Grid::new([Column::Label, Column::Prose, Column::Numbers, Column::Prose]);
    let is_tall =
        |row: &&Row| row.working.has_substitution() || matches!(row.value, Datum::Record(_));
    let ruled = rows.iter().any(is_tall);
    for row in rows {
        let [written, substituted] = working(row, notation);
        let mut middle = Cell::default().with(written, Paint::Plain).with(
            substituted.map(|text| format!("={GLUE}{text}")),
            Paint::Faint,
        );
        let mut note = Cell::default().with(row.note.as_ref(), Paint::Note);
        if !notes_apart {
            middle.paragraphs.append(&mut note.paragraphs);
        }
        let mut head = Some([Cell::new(&row.name, Paint::Strong), middle, note]);
        for line in result_lines(row, notation) {
            let text = line.value.to_string();
            if line.part != Part::Whole
                && let Some([name, middle, note]) = head.take()
            {
                grid.push(vec![name, middle, Cell::default(), note], ruled);
            }
            let is_first = head.is_some();
            let [name, mut middle, note] = head.take().unwrap_or_else(|| {
                [
                    Cell::plain(format!("{GLUE}{}", line.part.selector())),
                    Cell::default(),
                    Cell::default(),
                ]
            });
            let is_gap = text.is_empty() && !matches!(row.value, Datum::Text(_));
            let mut result = Cell::new(
                if is_gap { "________________" } else { &text },
                Paint::Strong,
            );
            if width(&text) > WIDEST_RESULT {
                middle.paragraphs.append(&mut result.paragraphs);
            }
            grid.push(vec![name, middle, result, note], ruled && is_first);
        }
    }
    grid.without_empty_columns(0)
}

/// The mark and the text of a control.
pub fn control_cells(control: &Control, line: &ControlLine<'_>, notation: Notation) -> [Cell; 2] {
    let paint = line.passed.map_or(
        Paint::Plain,
        |passed| if passed { Paint::Good } else { Paint::Bad },
    );
    let context = line
        .context
        .as_ref()
        .map(|context| format!("  ({context})"))
        .unwrap_or_default();
    let text = Cell::plain(formula::written(&control.formula, notation) + &context);
    [
        Cell::new(line.mark(), paint),
        text.with(
            line.values
                .and_then(|values| formula::substituted(values, notation)),
            Paint::Faint,
        )
        .with(line.note, Paint::Note),
    ]
}

pub fn controls(controls: &[&Control], sheet: &Sheet) -> Grid {
    let mut grid = Grid::new([
        Column::Label,
        Column::Prose,
        Column::Numbers,
        Column::Numbers,
        Column::Numbers,
    ]);
    grid.push(
        parts::control_headings(sheet.language)
            .map(|head| Cell::new(head, Paint::Faint))
            .collect(),
        false,
    );
    for control in controls {
        for line in parts::control_lines(control, sheet) {
            grid.push(
                control_cells(control, &line, sheet.notation)
                    .into_iter()
                    .chain(line.numbers.iter().map(Cell::value))
                    .collect(),
                grid.lines.len() == 1,
            );
        }
    }
    grid.without_empty_columns(1)
}

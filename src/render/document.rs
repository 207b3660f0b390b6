//! Walks a sheet for the formats that make a document of it.

use super::math::{self, Math};
use super::matrix::Entries;
use super::parts::{self, ControlLine};
use super::table::Cells;
use super::words;
use crate::message::message;
use crate::sheet::figure::Figure;
use crate::sheet::{Control, Datum, Entry, Row, Sheet};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Paragraph {
    Title,
    Ellipsoid,
    Section,
    Prose,
    /// What stands over a table.
    Caption,
    Warning,
    /// Whether it is good.
    Verdict(bool),
}

pub trait Document {
    fn paragraph(&mut self, kind: Paragraph, text: &str);
    fn rows(&mut self, rows: &[&Row]);
    fn log_columns(&mut self, rows: &[&Row]);
    fn controls(&mut self, lines: &[(&Control, ControlLine<'_>)]);
    /// The formulas of a loop's columns.
    fn legend(&mut self, rows: &[Row]);
    /// A row whose value is a matrix. See [`matrix_equation`].
    fn matrix(&mut self, row: &Row, entries: Entries);
    fn table(&mut self, cells: &Cells);
    fn figure(&mut self, figure: &Figure, number: usize, caption: &str);
    /// Starts the inner rows of a call.
    fn enter(&mut self, heading: &str);
    fn leave(&mut self);
}

pub fn write(sheet: &Sheet, document: &mut dyn Document) {
    sheet
        .title
        .iter()
        .for_each(|title| document.paragraph(Paragraph::Title, title));
    sheet.ellipsoid.iter().for_each(|name| {
        document.paragraph(Paragraph::Ellipsoid, &parts::ellipsoid_line(name, sheet))
    });
    let mut figures = 0;
    for group in parts::groups(&sheet.entries) {
        match &group[0] {
            Entry::Section(text) => document.paragraph(Paragraph::Section, text),
            Entry::Prose(text) => words::flowed(text)
                .split("\n\n")
                .for_each(|paragraph| document.paragraph(Paragraph::Prose, paragraph)),
            Entry::Row(row) | Entry::Value(row) => match &row.value {
                Datum::Figure(figure) => {
                    figures += 1;
                    document.figure(
                        figure,
                        figures,
                        &parts::caption(figures, &figure.title, sheet),
                    );
                }
                Datum::Table(table) => {
                    let caption = [
                        Some(row.name.as_str()).filter(|name| !name.is_empty()),
                        row.note.as_deref(),
                    ]
                    .into_iter()
                    .flatten()
                    .collect::<Vec<_>>()
                    .join(": ");
                    Some(caption)
                        .iter()
                        .filter(|caption| !caption.is_empty())
                        .for_each(|caption| document.paragraph(Paragraph::Caption, caption));
                    if !table.columns.is_empty() {
                        document.table(&Cells::of_table(table, sheet));
                    }
                }
                Datum::Matrix(matrix) => document.matrix(row, Entries::of(matrix, sheet.notation)),
                _ if row.column.is_some() => document.log_columns(&parts::rows_of(group)),
                _ => document.rows(&parts::rows_of(group)),
            },
            Entry::Control(_) => {
                let lines = parts::controls_of(group).into_iter().flat_map(|control| {
                    parts::control_lines(control, sheet)
                        .into_iter()
                        .map(move |line| (control, line))
                });
                document.controls(&lines.collect::<Vec<_>>());
            }
            Entry::Printed(_) | Entry::Remark(_) => {
                let texts = group.iter().filter_map(|entry| match entry {
                    Entry::Printed(text) => Some(text.clone()),
                    Entry::Remark(text) => Some(text.text(sheet.language)),
                    _ => None,
                });
                document.paragraph(Paragraph::Prose, &texts.collect::<Vec<_>>().join("\n"));
            }
            Entry::Rounds(rounds) => {
                document.legend(&rounds.rows);
                document.table(&Cells::of_rounds(rounds, sheet));
            }
            Entry::Enter {
                function,
                arguments,
            } => document.enter(&parts::call_heading(function, arguments, sheet.notation)),
            Entry::Leave => document.leave(),
            Entry::Ellipsoid(name) => {
                document.paragraph(Paragraph::Ellipsoid, &parts::ellipsoid_line(name, sheet))
            }
            Entry::Warning(text) => document.paragraph(
                Paragraph::Warning,
                &message!("form-warning", warning = text).text(sheet.language),
            ),
        }
    }
    words::verdict(sheet)
        .iter()
        .for_each(|(good, verdict)| document.paragraph(Paragraph::Verdict(*good), verdict));
}

/// The formula of a row and its substitution, as far as they are shown.
pub fn working(row: &Row, sheet: &Sheet) -> [Option<Vec<Math>>; 2] {
    let [written, substituted] = parts::working(row, sheet.notation);
    let set = |inputs| math::set(&row.working.formula, inputs, sheet.notation);
    [
        written.map(|_| set(&[])),
        substituted.map(|_| [vec![Math::Operator('=')], set(&row.working.inputs)].concat()),
    ]
}

/// `name = formula`
pub fn equation(row: &Row, sheet: &Sheet) -> Vec<Math> {
    [
        vec![math::name(&row.name), Math::Operator('=')],
        math::set(&row.working.formula, &[], sheet.notation),
    ]
    .concat()
}

/// `name = formula = matrix`. A matrix that is too large for brackets comes apart, as a table.
pub fn matrix_equation(row: &Row, entries: Entries, sheet: &Sheet) -> (Vec<Math>, Option<Cells>) {
    const WIDEST: usize = 84;
    let name = (!row.name.is_empty()).then(|| vec![math::name(&row.name)]);
    let [formula, _] = working(row, sheet);
    let value = entries
        .fits_brackets(WIDEST)
        .then(|| math::matrix(&entries));
    let table = value.is_none().then(|| entries.into_cells());
    let sides: Vec<Vec<Math>> = [name, formula, value].into_iter().flatten().collect();
    (sides.join(&Math::Operator('=')), table)
}

/// The labels of a logarithmic column, which match [`parts::log_numbers`].
pub fn log_labels(row: &Row, sheet: &Sheet) -> Vec<Vec<Math>> {
    let factors = row
        .column
        .iter()
        .flat_map(|column| &column.lines)
        .map(|line| math::log_label(line, sheet.notation));
    factors
        .chain([
            vec![
                Math::Function("lg".into()),
                math::thin_space(),
                math::name(&row.name),
            ],
            vec![math::name(&row.name)],
        ])
        .collect()
}

/// Which of the three numbers any of these controls has.
pub fn used_numbers(lines: &[(&Control, ControlLine<'_>)]) -> Vec<usize> {
    (0..3)
        .filter(|at| lines.iter().any(|(_, line)| !line.numbers[*at].is_empty()))
        .collect()
}

use super::tables::from_cells;
use crate::data::table;
use crate::data::table::{Column, Decimal, Kind, Meaning, Separator, TableFile};
use crate::diagnostic::{Code, Problem, Result, excerpt};
use crate::eval::native::Arguments;
use crate::eval::native::Body::Whole;
use crate::limits;
use crate::message::message;
use crate::quantity::Dim;
use crate::quantity::angle_text::BareAngle;
use crate::value::{Keys, Value};

natives! {
    /// Reads a CSV, text or xlsx file, found beside the sheet, as a table. A column takes its unit from the header or
    /// from its cells; one of bare numbers stays plain unless `units` names it, as in `{B: "deg", H: "m", code: "text"}`.
    /// The other arguments are the options of the same names for data files.
    "read_table"("path", "units?", "angles?", "names?", "separator?", "decimal?", "encoding?", "skip?", "worksheet?")
        {"lookup(read_table(\"examples/data/points.csv\"), \"007\").H" => "1204.5 m"} Whole(read_table);
}

fn options(call: &Arguments<'_>) -> Result<table::Options> {
    fn word<T>(
        call: &Arguments<'_>,
        at: usize,
        named: fn(&str) -> Option<T>,
        choices: &str,
    ) -> Result<Option<T>> {
        call.given(at, |call, at| {
            named(call.text(at)?).ok_or_else(|| {
                call.outside(at, message!("builtins-does-not-know-word"))
                    .help(message!("builtins-choices", choices))
            })
        })
    }
    let owned = |call: &Arguments<'_>, at| call.text(at).map(String::from);
    Ok(table::Options {
        angles: word(call, 2, BareAngle::named, "deg, packed, nmea, gon, rad")?,
        names: call.given(3, |call, at| {
            Ok(call
                .list(at)?
                .items
                .iter()
                .map(|name| call.machine.spell(name))
                .collect())
        })?,
        separator: word(
            call,
            4,
            Separator::named,
            "comma, semicolon, tab, space, or one character",
        )?,
        decimal: word(call, 5, Decimal::named, "point, comma")?,
        encoding: call.given(6, owned)?,
        skip: call
            .given(7, |call, at| call.whole(at, 0..=1_000_000))?
            .unwrap_or(0) as u64,
        worksheet: call.given(8, owned)?,
        ..table::Options::default()
    })
}

fn read_table(call: &mut Arguments<'_>) -> Result<Value> {
    let path = call.machine.beside(call.span, call.text(0)?);
    let key = format!(
        "{path:?} {:?}",
        (1..9)
            .map(|at| call.optional(at).map(|value| call.machine.spell(value)))
            .collect::<Vec<_>>()
    );
    if let Some(table) = call.machine.files.tables.get(&key) {
        return Ok(table.clone());
    }
    call.machine.files.read.push(path.clone());
    let mut file = TableFile::open(&*call.machine.host, &path, &options(call)?)?;
    let keys = Keys::from_file(
        file.layout
            .columns
            .iter()
            .map(|column| column.name.as_str().into()),
    );
    let angles = state_units(call, &keys, &mut file.layout.columns)?;
    let (layout, has_names) = (file.layout.clone(), call.has(3));
    let at_line = |line: u64, fault: String| {
        Problem::new(Code::Data, message!("builtins-line", path = path.display(), line, fault)).help(if has_names {
            "With `names`, every line is data. Pass over a title and a header with `skip`, as in skip: 2."
        } else {
            "Correct the file. To keep a column as text, name it in `units`."
        })
    };
    let (mut lines, mut size) = (Vec::new(), 0);
    while let Some(batch) = file.next_batch()? {
        let mut cells = Vec::new();
        for (number, line) in batch.lines() {
            if layout
                .cells(line, &mut cells)
                .map_err(|fault| at_line(number, format!(": {}", fault.english())))?
            {
                size += cells.len() + cells.iter().map(|cell| cell.len()).sum::<usize>() / 16;
                lines.push((
                    number,
                    cells
                        .iter()
                        .map(|cell| Box::from(&**cell))
                        .collect::<Vec<Box<str>>>(),
                ));
            }
        }
        if size > limits::VALUE_ITEMS {
            return Err(
                Problem::new(Code::Limit, message!("builtins-table-too-large-hold"))
                    .help(message!("builtins-work-through-line-line")),
            );
        }
    }
    let (reader, mut kinds, mut warnings) = (&layout.reader, Vec::new(), file.warnings());
    for (at, column) in layout.columns.iter().enumerate() {
        let cells = || lines.iter().map(move |(_, cells)| &*cells[at]);
        let is_angle = match reader.options.angles {
            Some(BareAngle::Nmea) => column.is_geographic(),
            Some(_) => column.has_hemisphere(),
            None => false,
        };
        let kind = match table::kind_of(column, at == 0, cells(), reader) {
            _ if angles.contains(&at) || is_angle && column.meaning.is_none() => {
                Kind::Quantity(Dim::ANGLE)
            }
            kind => kind,
        };
        warnings.extend(match kind {
            Kind::Quantity(Dim::ANGLE) => reader.packed_warning(column, cells()),
            Kind::Quantity(Dim::NONE) if column.has_hemisphere() => {
                reader.nmea_warning(column, cells())
            }
            _ => None,
        });
        kinds.push(kind);
    }
    if !kinds.contains(&Kind::Quantity(Dim::ANGLE)) && call.has(2) && !lines.is_empty() {
        warnings.push(
            "`angles` changes nothing here, for no column is known to hold angles. Name them, as in units: {B: \"angle\"}."
                .into(),
        );
    }
    let mut value = |number: u64, cell: &str, column: &Column, kind: Kind| match kind {
        Kind::Text => Value::text(table::unguarded(cell)),
        _ if cell.is_empty() => Ok(Value::Nothing),
        _ => match kind {
            Kind::Quantity(dim) => reader
                .quantity(cell, dim, reader.bare_meaning(column.meaning, dim))
                .map(|reading| {
                    warnings.extend(
                        reading
                            .warning
                            .filter(|_| warnings.len() < limits::REPORTED_ERRORS)
                            .map(|warning| format!("Line {number}: {}", warning.english()).into()),
                    );
                    Value::Number(reading.quantity)
                }),
            _ => cell
                .parse()
                .map(Value::Bool)
                .map_err(|_| "it is neither true nor false".into()),
        }
        .map_err(|reason| {
            at_line(
                number,
                format!(
                    ", column `{}`: `{}` cannot be read: {}",
                    column.name,
                    excerpt(cell),
                    reason.english()
                ),
            )
        }),
    };
    let line = |(number, cells): (u64, Vec<Box<str>>)| {
        cells
            .iter()
            .zip(&layout.columns)
            .zip(&kinds)
            .map(|((cell, column), kind)| value(number, cell, column, *kind))
            .collect()
    };
    let table = from_cells(keys, lines.into_iter().map(line))?;
    warnings
        .into_iter()
        .try_for_each(|warning| call.warn(warning))?;
    call.machine.files.tables.insert(key, table.clone());
    Ok(table)
}

/// Gives the columns in `units` their meaning, unless their header has one. Returns those named just "angle".
fn state_units(call: &Arguments<'_>, keys: &Keys, columns: &mut [Column]) -> Result<Vec<usize>> {
    let units = match call.optional(1) {
        None => return Ok(Vec::new()),
        Some(Value::Record(units)) => units,
        Some(_) => return Err(call.wrong_kind(1, "a record such as {B: \"deg\"}")),
    };
    let mut angles = Vec::new();
    for (name, unit) in units.keys.iter().zip(&units.values) {
        let (at, unit) = (
            keys.position(name)
                .map_err(|problem| problem.blame(1, message!("builtins-here")))?,
            call.machine.spell(unit),
        );
        let meaning =
            Meaning::named(if unit == "angle" { "deg" } else { &unit }).ok_or_else(|| {
                call.outside(1, message!("builtins-there-no-unit", unit = excerpt(&unit)))
            })?;
        match (columns[at].meaning, meaning.dim()) {
            (Some(stated), Some(dim)) if stated.dim() != Some(dim) => {
                return Err(call.outside(
                    1,
                    message!(
                        "builtins-header-names-unit-another",
                        heading = columns[at].heading
                    ),
                ));
            }
            (Some(_), Some(_)) => {}
            _ if unit == "angle" => angles.push(at),
            _ => columns[at].meaning = Some(meaning),
        }
    }
    Ok(angles)
}

use std::rc::Rc;

use super::arithmetic::{among_items, sum};
use crate::diagnostic::{Code, Problem, Result};
use crate::eval::native::Arguments;
use crate::eval::native::Body::Whole;
use crate::message::message;
use crate::value::{Heading, Keys, Value, operators};

natives! {
    /// A table, from a list of records; from a record of lists, which are the columns; or from the names of the
    /// columns and a list of `lines`, each a list. `t.name` is a column, `t[2]` a line. A value keeps its `->` format.
    "table"("data", "lines?") {"table([\"point\", \"H\"], [[\"A\", 5 m], [\"B\", 7 m]]).H" => "[5 m, 7 m]"} Whole(table);
    /// The table with a column added or replaced. `values` is a list, or a function of a line.
    "with_column"("table", "name", "values") {"with_column(table({x: [2, 3]}), \"y\", fn(r) = r.x²).y" => "[4, 9]"} Whole(with_column);
    /// The table with a line of sums under the named columns, or under every column of numbers.
    "with_sums"("table", "columns…") {"len(with_sums(table({d: [2 m, 3 m]}), \"d\"))" => "2"} Whole(with_sums);
    /// The table with just these columns, in this order.
    "select"("table", "columns…") {"fields(select(table({a: [1], b: [2]}), \"b\"))" => "[\"b\"]"} Whole(select);
    /// The table with a column under a new name.
    "rename_column"("table", "name", "new_name") {"rename_column(table({d: [5 m]}), \"d\", \"length\").length" => "[5 m]"} Whole(rename_column);
    /// The one line that has this value in the first column, or in the named `column`.
    "lookup"("table", "value", "column?") {"lookup(table({point: [\"A\", \"B\"], H: [5 m, 7 m]}), \"B\").H" => "7 m"} Whole(lookup);
}

/// The columns and lines of an argument that is a table or a list of records.
pub fn lines(call: &Arguments<'_>, at: usize) -> Result<(Keys, Vec<Value>)> {
    let list = call.list(at).map_err(|_| call.wrong_kind(at, "a table"))?;
    if let Some(heading) = &list.heading {
        return Ok((heading.columns.clone(), list.items.clone()));
    }
    unified(&list.items)
}

/// Records as lines that all have every column.
pub fn unified(items: &[Value]) -> Result<(Keys, Vec<Value>)> {
    let (mut columns, mut seen) = (Vec::new(), std::collections::HashSet::new());
    columns.extend(
        items
            .iter()
            .flat_map(Value::field_names)
            .filter(|name| seen.insert(name.clone())),
    );
    let heading = Heading {
        columns: columns.into_iter().collect(),
        sums: None,
    };
    let lines = Value::collect(items.iter().map(|item| heading.line(item)))?;
    Ok((
        heading.columns,
        if let Value::List(lines) = &lines {
            lines.items.clone()
        } else {
            Vec::new()
        },
    ))
}

pub fn from_cells(columns: Keys, lines: impl Iterator<Item = Result<Vec<Value>>>) -> Result<Value> {
    let mut seen = std::collections::HashSet::new();
    if let Some(twice) = columns.iter().find(|name| !seen.insert(*name)) {
        return Err(Problem::new(
            Code::Arguments,
            message!("builtins-table-two-columns-named", twice),
        )
        .help(message!("builtins-rename-one-them")));
    }
    let records = lines
        .map(|cells| Value::record(columns.clone(), cells?))
        .collect::<Result<_>>()?;
    Value::headed(records, Heading::of(columns))
}

fn table(call: &mut Arguments<'_>) -> Result<Value> {
    if let Value::Record(record) = call.value(0)? {
        let column = |value: &Value| {
            if let Value::List(list) = value {
                Ok(list.clone())
            } else {
                Err(call.outside(0, message!("builtins-each-column-table-list")))
            }
        };
        let columns = record
            .values
            .iter()
            .map(column)
            .collect::<Result<Vec<_>>>()?;
        let length = columns.first().map_or(0, |column| column.items.len());
        if let Some(odd) = columns
            .iter()
            .position(|column| column.items.len() != length)
        {
            let message = format!(
                "The column `{}` has {} cells, but `{}` has {length}",
                record.keys[odd],
                columns[odd].items.len(),
                record.keys[0]
            );
            return Err(Problem::new(Code::Kind, message).blame(0, message!("builtins-here")));
        }
        return from_cells(
            record.keys.clone(),
            (0..length).map(|at| {
                Ok(columns
                    .iter()
                    .map(|column| column.items[at].clone())
                    .collect())
            }),
        );
    }
    let data = call.list(0)?;
    let name = |item: &Value| {
        if let Value::Text(name) = item {
            Some(name.to_string())
        } else {
            None
        }
    };
    let Some(columns) = data
        .items
        .iter()
        .map(name)
        .collect::<Option<Keys>>()
        .filter(|columns| !columns.is_empty())
    else {
        if call.has(1) {
            return Err(call.outside(0, message!("builtins-names-columns-list-text")));
        }
        let (columns, lines) = lines(call, 0)?;
        return Value::headed(
            lines,
            Heading::of(columns).filter(|heading| !heading.columns.is_empty()),
        );
    };
    let lines = call.given(1, Arguments::list)?;
    let cells = |(at, line): (usize, &Value)| match line {
        Value::List(cells) if cells.items.len() == columns.len() => Ok(cells.items.clone()),
        _ => Err(Problem::new(
            Code::Kind,
            message!(
                "builtins-line-table-must-list",
                at = at + 1,
                columns = columns.len()
            ),
        )
        .blame(1, message!("builtins-it-is", line = line.brief()))
        .help(message!("builtins-each-column-cell-each"))),
    };
    from_cells(
        columns.clone(),
        lines
            .iter()
            .flat_map(|lines| &lines.items)
            .enumerate()
            .map(cells),
    )
}

fn with_column(call: &mut Arguments<'_>) -> Result<Value> {
    let ((columns, lines), name) = (lines(call, 0)?, call.text(1)?.to_owned());
    let values = match call.value(2)? {
        Value::List(list) if list.items.len() != lines.len() => {
            return Err(operators::unequal_lengths([
                (0, lines.len()),
                (2, list.items.len()),
            ]));
        }
        Value::List(list) => list.items.clone(),
        _ => lines
            .iter()
            .map(|line| call.apply(2, std::slice::from_ref(line)))
            .collect::<Result<_>>()?,
    };
    let at = columns.find(&name).unwrap_or(columns.len());
    let columns = columns.like(
        columns
            .iter()
            .cloned()
            .chain((at == columns.len()).then(|| name.into())),
    );
    let cells = |(line, value): (&Value, Value)| {
        let mut cells = line.cells().to_vec();
        cells.resize(columns.len(), Value::Nothing);
        cells[at] = value;
        Ok(cells)
    };
    from_cells(columns.clone(), lines.iter().zip(values).map(cells))
}

/// The places of the columns named after the table.
fn named_columns(call: &Arguments<'_>, columns: &Keys) -> Result<Vec<usize>> {
    (1..call.all().len())
        .map(|at| {
            columns
                .position(call.text(at)?)
                .map_err(|problem| problem.blame(at, message!("builtins-here")))
        })
        .collect()
}

fn with_sums(call: &mut Arguments<'_>) -> Result<Value> {
    let (columns, lines) = lines(call, 0)?;
    let named = named_columns(call, &columns)?;
    let total = |at: usize| {
        let cells: Vec<Value> = lines
            .iter()
            .map(|line| line.cells()[at].clone())
            .filter(|cell| !matches!(cell, Value::Nothing))
            .collect();
        match (cells.first().map(Value::nominal), named.contains(&at)) {
            (Some(Value::Number(first)), wanted) if wanted || named.is_empty() => {
                Ok(match sum(&cells)? {
                    Value::Number(total) if total.dim == first.dim => {
                        let format = crate::quantity::Format::implied(first.format.style, None);
                        Value::Number(total.shown_as(if first.format.is_chosen() {
                            first.format
                        } else {
                            format
                        }))
                    }
                    other => other,
                })
            }
            (_, true) => sum(&cells),
            _ => Ok(Value::Nothing),
        }
    };
    let sums = Some((0..columns.len()).map(total).collect::<Result<_>>()?);
    Value::headed(lines, Some(Rc::new(Heading { columns, sums })))
}

fn select(call: &mut Arguments<'_>) -> Result<Value> {
    let (columns, lines) = lines(call, 0)?;
    call.value(1)?;
    let named = named_columns(call, &columns)?;
    let kept = columns.like(named.iter().map(|at| columns[*at].clone()));
    from_cells(
        kept,
        lines
            .iter()
            .map(|line| Ok(named.iter().map(|at| line.cells()[*at].clone()).collect())),
    )
}

fn rename_column(call: &mut Arguments<'_>) -> Result<Value> {
    let (columns, lines) = lines(call, 0)?;
    let mut names = columns.to_vec();
    names[columns
        .position(call.text(1)?)
        .map_err(|problem| problem.blame(1, message!("builtins-here")))?] = call.text(2)?.into();
    from_cells(
        columns.like(names),
        lines.iter().map(|line| Ok(line.cells().to_vec())),
    )
}

fn lookup(call: &mut Arguments<'_>) -> Result<Value> {
    let (list, wanted) = (call.list(0)?, call.value(1)?);
    let column = call.given(2, |call, at| call.text(at).map(String::from))?;
    let mut found = Vec::new();
    for line in &list.items {
        let key = column.as_ref().map_or_else(
            || {
                line.cells()
                    .first()
                    .cloned()
                    .ok_or_else(|| call.wrong_kind(0, "a table"))
            },
            |name| line.field(name),
        )?;
        let same = match (&key, wanted) {
            (Value::Text(name), Value::Number(_)) | (Value::Number(_), Value::Text(name)) => {
                name.as_str()
                    == call.machine.spell(if matches!(key, Value::Text(_)) {
                        wanted
                    } else {
                        &key
                    })
            }
            _ => operators::equal(&key, wanted).map_err(among_items)?,
        };
        found.extend(same.then_some(line));
    }
    match found[..] {
        [line] => Ok(line.clone()),
        [] => Err(Problem::new(
            Code::Missing,
            message!("builtins-no-line-table", wanted = wanted.brief()),
        )
        .blame(1, message!("builtins-not-found"))),
        _ => Err(Problem::new(
            Code::Missing,
            message!(
                "builtins-lines-table",
                found = found.len(),
                wanted = wanted.brief()
            ),
        )
        .blame(1, message!("builtins-found-more-than-once"))
        .help(message!("builtins-remove-repeats-use-filter"))),
    }
}

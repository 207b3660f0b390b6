//! Reads a value that was typed outside a sheet, such as after `--set`, as one of the same kind and
//! dimension as a pattern. The text is data, and is never run.

use super::matrix::Matrix;
use super::{Value, measure, operators};
use crate::diagnostic::excerpt;
use crate::geodesy::{Ellipsoid, NAMED_ELLIPSOIDS};
use crate::message::{Message, message};
use crate::quantity::{Dim, Format, Quantity, Style, Unit, value_text, write};

/// The value and the error of `5 m ± 3 mm`.
pub fn split_error(text: &str) -> Option<(&str, &str)> {
    let (value, error) = text.split_once('±').or_else(|| text.split_once("+/-"))?;
    Some((value.trim(), error.trim()))
}

/// An error after ± is that of a measurement with this `name`. A refusal gives its reason.
pub fn read(
    name: &str,
    text: &str,
    pattern: &Value,
    warnings: &mut Vec<Message>,
) -> Result<Value, Message> {
    let is_text = matches!(pattern, Value::Text(_));
    let Some((value, error)) = split_error(text).filter(|_| !is_text) else {
        return read_exact(text.trim(), pattern, warnings);
    };
    let value = read_exact(value, pattern, warnings)?;
    let size = value_text::read(error, None)?.quantity;
    warnings.extend(
        pattern
            .magnitude()
            .and_then(|own| missing_ratio_unit(error, size, own)),
    );
    let measured = operators::each(&[value], &mut |item| {
        measure(&item[0], &Value::Number(size), name.into())
    });
    measured.map_err(|problem| problem.message.clone())
}

fn read_exact(text: &str, pattern: &Value, warnings: &mut Vec<Message>) -> Result<Value, Message> {
    match pattern.nominal() {
        Value::Number(pattern) => read_number(text, *pattern, warnings).map(Value::Number),
        Value::Text(_) => {
            let unquoted = text
                .strip_prefix('"')
                .and_then(|rest| rest.strip_suffix('"'));
            Value::text(unquoted.unwrap_or(text)).map_err(|problem| problem.message.clone())
        }
        Value::Bool(_) => text
            .parse()
            .map(Value::Bool)
            .map_err(|_| message!("value-typed-not-a-truth")),
        Value::Ellipsoid(_) => match Ellipsoid::spelled(text) {
            Some((name, shape)) => Ok(Value::ellipsoid(name, shape)),
            None => {
                let names = NAMED_ELLIPSOIDS.map(|(name, ..)| name).join(", ");
                Err(message!("value-typed-unknown-ellipsoid", names))
            }
        },
        Value::List(list)
            if list.heading.is_none() && !matches!(list.items.first(), Some(Value::List(_))) =>
        {
            read_list(text, &list.items, warnings)
        }
        Value::Matrix(matrix) => read_matrix(text, matrix, warnings),
        other => Err(message!(
            "value-typed-not-settable",
            kind = other.describe()
        )),
    }
}

fn read_number(
    text: &str,
    pattern: Quantity,
    warnings: &mut Vec<Message>,
) -> Result<Quantity, Message> {
    let dim = (!pattern.is_bare_zero()).then_some(pattern.dim);
    let reading = value_text::read(text, dim)?;
    let number = reading.quantity;
    warnings.extend(
        reading
            .warning
            .or_else(|| missing_ratio_unit(text, number, pattern))
            .or_else(|| value_text::doubt_hours(text, number, pattern)),
    );
    Ok(if pattern.format.is_chosen() {
        number.shown_as(pattern.format)
    } else if pattern.format.style == Style::Bearing {
        number.shown_as(Format::implied(Style::Bearing, None))
    } else {
        number
    })
}

fn read_list(
    text: &str,
    patterns: &[Value],
    warnings: &mut Vec<Message>,
) -> Result<Value, Message> {
    let inside = text
        .strip_prefix('[')
        .and_then(|rest| rest.strip_suffix(']'))
        .ok_or_else(|| message!("value-typed-list-without-brackets"))?;
    let separator = if inside.contains(';') { ';' } else { ',' };
    let has_both_commas =
        inside.contains(", ") && inside.split(", ").any(|item| item.contains(','));
    if separator == ',' && has_both_commas {
        return Err(message!("value-typed-list-commas"));
    }
    let zero = Value::number(0.0);
    let shows_dimension =
        |item: &&Value| !matches!(item, Value::Number(number) if number.is_bare_zero());
    let pattern = patterns.iter().find(shows_dimension).unwrap_or(&zero);
    let items = inside
        .split(separator)
        .filter(|_| !inside.trim().is_empty())
        .map(|item| read_exact(item.trim(), pattern, warnings));
    Value::list(items.collect::<Result<_, _>>()?).map_err(|problem| problem.message.clone())
}

/// It has the shape of its pattern, and each entry is read as the one in its place.
fn read_matrix(
    text: &str,
    pattern: &Matrix,
    warnings: &mut Vec<Message>,
) -> Result<Value, Message> {
    let shape = pattern.shape();
    let misshapen = || message!("matrix-typed-shape", shape = shape.describe());
    let text = text
        .strip_suffix('ᵀ')
        .filter(|_| shape.lines == 1)
        .unwrap_or(text);
    let inside = text
        .strip_prefix('[')
        .and_then(|rest| rest.strip_suffix(']'));
    let lines: Vec<&str> = inside.ok_or_else(misshapen)?.split(';').collect();
    let is_full = |line: &&str| line.split(',').count() == shape.columns;
    if lines.len() != shape.lines || !lines.iter().all(is_full) {
        return Err(misshapen());
    }
    let texts = lines.iter().flat_map(|line| line.split(','));
    let entry = |(text, own): (&str, &Value)| match text.trim() {
        "0" => Ok(Value::number(0.0)),
        text => read_exact(text, own, warnings),
    };
    let entries: Vec<Value> = texts
        .zip(pattern.entries())
        .map(entry)
        .collect::<Result<_, _>>()?;
    Matrix::from_lines(&entries.chunks(shape.columns).collect::<Vec<_>>())
        .and_then(Matrix::into_value)
        .map_err(|problem| problem.message.clone())
}

/// A warning for a bare number in the place of one in ppm or ‰, which have no dimension to miss.
fn missing_ratio_unit(text: &str, read: Quantity, own: Quantity) -> Option<Message> {
    let Style::Unit(unit @ (Unit::PartsPerMillion | Unit::PerMille)) = own.format.style else {
        return None;
    };
    let is_bare = read.dim == Dim::NONE && value_text::could_lack_unit(read, unit);
    is_bare.then(|| {
        let taken = write::text(read.shown_as(Format::implied(own.format.style, None)));
        message!(
            "value-typed-without-ratio-unit",
            text = excerpt(text),
            taken,
            unit = unit.name()
        )
    })
}

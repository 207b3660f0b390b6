//! Rows worked with logarithm tables of a given number of places.

use crate::diagnostic::Result;
use crate::quantity::{Logarithm, Quantity, Style, write};
use crate::resolve::tree::Product;
use crate::sheet::{LogColumn, LogLine};
use crate::syntax::tree::Binary;
use crate::value::{Value, operators};

/// A logarithm has about 16 digits, and some of them go to its whole part.
pub const MOST_PLACES: usize = 14;

/// Rounds a logarithm, or each in a list, and leaves other values alone.
pub fn rounded(value: Value, places: u8) -> Result<Value> {
    match &value {
        Value::Log(logarithm) => Ok(Value::Log(logarithm.rounded(places))),
        Value::Uncertain(uncertain) => {
            value.with_error_of(rounded(uncertain.value.clone(), places)?, 1.0)
        }
        Value::List(list)
            if matches!(list.items.first().map(Value::nominal), Some(Value::Log(_))) =>
        {
            Value::collect(list.items.iter().map(|item| rounded(item.clone(), places)))
        }
        _ => Ok(value),
    }
}

/// The product without logarithms.
pub fn exact_product(product: &Product, values: &[Value]) -> Result<Value> {
    let mut exact = Value::number(1.0);
    for (at, (factor, value)) in product.factors.iter().zip(values).enumerate() {
        exact = operators::binary(
            if factor.divisor {
                Binary::Divide
            } else {
                Binary::Multiply
            },
            &exact,
            value,
        )
        .map_err(|mut problem| {
            problem.blames.retain(|blame| blame.operand == 1);
            problem
                .blames
                .iter_mut()
                .for_each(|blame| blame.operand = at);
            problem
        })?;
    }
    Ok(exact)
}

/// Works a product by its logarithms, and gives the column in which they are added.
pub fn multiply(
    product: &Product,
    values: &[Value],
    places: u8,
) -> Result<(Value, Option<LogColumn>)> {
    let exact = exact_product(product, values)?;
    // A multiple of a logarithm is itself a line of a form, not a product to look up.
    let Value::Number(product_exactly) = *exact.nominal() else {
        return Ok((rounded(exact, places)?, None));
    };
    let mut lines = Vec::new();
    let mut sum = Some(Logarithm::plain(0.0).rounded(places));
    for (factor, value) in product.factors.iter().zip(values) {
        let size = if let Value::Number(number) = value.nominal() {
            number.value
        } else {
            1.0
        };
        let logarithm = Logarithm::of(Quantity::number(size))
            .filter(|_| size != 0.0)
            .map(|logarithm| logarithm.rounded(places));
        let logarithm = logarithm
            .map(|logarithm| operators::scale(logarithm, if factor.divisor { -1.0 } else { 1.0 }))
            .transpose()?;
        sum = sum
            .zip(logarithm)
            .and_then(|(sum, line)| sum.plus(line))
            .map(|sum| sum.rounded(places));
        lines.push(LogLine {
            factor: factor.formula.clone(),
            divisor: factor.divisor,
            logarithm,
        });
    }
    let size = sum
        .and_then(Logarithm::antilog)
        .map_or(0.0, |number| number.value);
    let result = operators::finite(Quantity::new(size, product_exactly.dim))?;
    Ok((
        exact.with_error_of(
            Value::Number(write::with_digits(
                result,
                Style::Auto,
                usize::from(places) + 1,
            )),
            1.0,
        )?,
        Some(LogColumn { lines, sum }),
    ))
}

use super::arithmetic::among_items;
use crate::diagnostic::{Code, Problem, Result};
use crate::eval::native::Arguments;
use crate::eval::native::Body::Whole;
use crate::message::message;
use crate::syntax::tree::Binary;
use crate::value::{Value, operators};

natives! {
    /// The number of items in a list, lines in a table, fields in a record or characters in text.
    "len" | "length"("x") {"len([5 m, 7 m])" => "2"} Whole(len);
    /// The first item.
    "first"("list") {"first([5, 7])" => "5"} Whole(|call| end(call, <[Value]>::first));
    /// The last item.
    "last"("list") {"last([5, 7])" => "7"} Whole(|call| end(call, <[Value]>::last));
    /// The list with one more item at its end, or the table with one more line.
    "append"("list", "item") {"append([1, 2], 3)" => "[1, 2, 3]"} Whole(append);
    /// Several lists or tables, one after another. (`+` adds lists item by item.)
    "concat"("lists…") {"concat([1], [2, 3])" => "[1, 2, 3]"} Whole(concat);
    /// The items or characters from one place to another, both included; to the end if `to` is left out.
    "slice"("x", "from", "to?") {"slice([4, 5, 6, 7], 2, 3)" => "[5, 6]"} Whole(slice);
    /// The items in the opposite order.
    "reverse"("list") {"reverse(1..3)" => "[3, 2, 1]"} Whole(|call| rearranged(call, |items| Ok(items.iter().rev().cloned().collect())));
    /// The items from least to greatest. `by` is a function of an item, or the name of a field.
    "sort"("list", "by?", "descending?") {"sort([3, -5, 1], by: abs)" => "[1, 3, -5]"} Whole(sort);
    /// The items without repeats, in their first order.
    "unique"("list") {"unique([2, 1, 2])" => "[2, 1]"} Whole(|call| rearranged(call, unique));
    /// The list of f(item) for each item.
    "map"("list", "f") {"map(1..3, fn(n) = n²)" => "[1, 4, 9]"} Whole(|call| Value::collect(call.list(0)?.items.iter().map(|item| call.apply(1, std::slice::from_ref(item)))));
    /// The items, or the lines of a table, for which f is true.
    "filter"("list", "f") {"filter(1..6, fn(n) = n > 4)" => "[5, 6]"} Whole(filter);
    /// Combines the items one by one: f(f(start, first), second), and so on.
    "fold"("list", "start", "f") {"fold(1..4, 1, fn(a, n) = a * n)" => "24"} Whole(fold);
    /// Whether any item is true, or makes f true.
    "any"("list", "f?") {"any([1, 2], fn(n) = n > 1)" => "true"} Whole(|call| Ok(Value::Bool(truths(call)?.contains(&true))));
    /// Whether every item is true, or makes f true.
    "all"("list", "f?") {"all([1, 2], fn(n) = n > 1)" => "false"} Whole(|call| Ok(Value::Bool(!truths(call)?.contains(&false))));
    /// Whether a list has this item, text this part, or a record this field.
    "contains"("x", "part") {"contains([1, 2], 2)" => "true"} Whole(|call| Ok(Value::Bool(find(call)?.is_some())));
    /// The place of the first such item in a list or part in text, counted from 1; 0 if there is none.
    "index_of"("x", "part") {"index_of([5, 7], 7)" => "2"} Whole(|call| Ok(Value::number(find(call)?.map_or(0.0, |at| at as f64 + 1.0))));
    /// The first items of several lists together, then the second, and so on.
    "zip"("lists…") {"zip([1, 2], [3, 4])" => "[[1, 3], [2, 4]]"} Whole(zip);
    /// A list of the same value, so many times.
    "fill"("value", "count") {"fill(0 m, 2)" => "[0 m, 0 m]"} Whole(|call| {
        let (value, count) = (call.value(0)?, call.whole(1, 0..=i64::from(i32::MAX))?);
        Value::collect((0..count).map(|_| Ok(value.clone())))
    });
    /// The running sums of a list.
    "cumsum"("list") {"cumsum([1, 2, 3])" => "[1, 3, 6]"} Whole(cumsum);
    /// Each item less the one before it.
    "differences"("list") {"differences([1, 4, 9])" => "[3, 5]"}
        Whole(|call| Value::collect(call.list(0)?.items.windows(2).map(|pair| operators::binary(Binary::Subtract, &pair[1], &pair[0]).map_err(among_items))));
    /// The names of a record's fields or a table's columns.
    "fields"("x") {"fields({north: 5 m, east: 7 m})" => "[\"north\", \"east\"]"}
        Whole(|call| Value::collect(call.value(0)?.field_names().iter().map(|name| Value::text(&**name))));
}

fn len(call: &mut Arguments<'_>) -> Result<Value> {
    Ok(Value::number(match call.value(0)? {
        Value::Text(text) => text.chars().count(),
        Value::Record(record) => record.values.len(),
        _ => call.list(0)?.items.len(),
    } as f64))
}

fn end(call: &Arguments<'_>, pick: fn(&[Value]) -> Option<&Value>) -> Result<Value> {
    pick(&call.list(0)?.items).cloned().ok_or_else(|| {
        Problem::new(Code::Missing, message!("builtins-list-no-items"))
            .blame(0, message!("builtins-empty"))
    })
}

/// Other items in place of the first argument's. A table stays a table.
fn rearranged(
    call: &Arguments<'_>,
    arrange: impl FnOnce(&[Value]) -> Result<Vec<Value>>,
) -> Result<Value> {
    let list = call.list(0)?;
    Value::headed(arrange(&list.items)?, list.bare_heading())
}

fn append(call: &mut Arguments<'_>) -> Result<Value> {
    let mut list = call.list(0)?;
    let end = list.items.len();
    std::rc::Rc::make_mut(&mut list).put(end, call.value(1)?.clone())?;
    Ok(Value::List(list))
}

fn concat(call: &mut Arguments<'_>) -> Result<Value> {
    let mut joined = call.list(0)?;
    for at in 1..call.all().len() {
        for item in &call.list(at)?.items {
            let end = joined.items.len();
            std::rc::Rc::make_mut(&mut joined).put(end, item.clone())?;
        }
    }
    Ok(Value::List(joined))
}

fn slice(call: &mut Arguments<'_>) -> Result<Value> {
    let range = |length: usize| {
        let from = call.whole(1, 1..=length as i64 + 1)? - 1;
        let to = call
            .given(2, |call, at| call.whole(at, from..=length as i64))?
            .unwrap_or(length as i64);
        Ok(from as usize..to as usize)
    };
    if let Value::Text(text) = call.value(0)? {
        let characters: Vec<char> = text.chars().collect();
        return Value::text(
            characters[range(characters.len())?]
                .iter()
                .collect::<String>(),
        );
    }
    rearranged(call, |items| Ok(items[range(items.len())?].to_vec()))
}

/// The indices of the values in order. Equal values keep theirs.
pub fn sorted_order(keys: &[Value], descending: bool) -> Result<Vec<usize>> {
    // Sorting needs an order without errors, so each value is first compared with one that has a dimension.
    let model = keys
        .iter()
        .find(|key| !matches!(key, Value::Number(number) if number.is_bare_zero()));
    for key in keys {
        operators::order(key, model.unwrap_or(key)).map_err(among_items)?;
    }
    let amount = |key: &Value| key.magnitude().map_or(0.0, |number| number.value + 0.0);
    let ascending = |a: usize, b: usize| {
        operators::order(&keys[a], &keys[b])
            .unwrap_or_else(|_| amount(&keys[a]).total_cmp(&amount(&keys[b])))
    };
    let mut order: Vec<usize> = (0..keys.len()).collect();
    order.sort_by(|a, b| {
        if descending {
            ascending(*b, *a)
        } else {
            ascending(*a, *b)
        }
    });
    Ok(order)
}

fn sort(call: &mut Arguments<'_>) -> Result<Value> {
    let mut keys = call.list(0)?.items.clone();
    for key in &mut keys {
        *key = match call.optional(1) {
            None => break,
            Some(Value::Text(field)) => key.field(field)?,
            Some(_) => call.apply(1, std::slice::from_ref(key))?,
        };
    }
    let order = sorted_order(&keys, call.given(2, Arguments::truth)?.unwrap_or(false))?;
    rearranged(call, |items| {
        Ok(order.into_iter().map(|at| items[at].clone()).collect())
    })
}

fn unique(items: &[Value]) -> Result<Vec<Value>> {
    let mut order = sorted_order(items, false)?;
    order.dedup_by(|a, b| operators::equal(&items[*a], &items[*b]).unwrap_or(false));
    order.sort_unstable();
    Ok(order.into_iter().map(|at| items[at].clone()).collect())
}

fn truths(call: &mut Arguments<'_>) -> Result<Vec<bool>> {
    let (list, has_test) = (call.list(0)?, call.has(1));
    let truth = |item: &Value| match if has_test {
        call.apply(1, std::slice::from_ref(item))?
    } else {
        item.clone()
    } {
        Value::Bool(truth) => Ok(truth),
        other => Err(
            Problem::new(Code::Kind, message!("builtins-needs-true-false-each")).blame(
                has_test.into(),
                message!("builtins-gives", found = other.describe()),
            ),
        ),
    };
    list.items.iter().map(truth).collect()
}

fn filter(call: &mut Arguments<'_>) -> Result<Value> {
    call.value(1)?;
    let kept = truths(call)?;
    rearranged(call, |items| {
        Ok(items
            .iter()
            .zip(kept)
            .filter(|(_, keep)| *keep)
            .map(|(item, _)| item.clone())
            .collect())
    })
}

fn fold(call: &mut Arguments<'_>) -> Result<Value> {
    let start = call.value(1)?.clone();
    call.list(0)?
        .items
        .iter()
        .try_fold(start, |total, item| call.apply(2, &[total, item.clone()]))
}

fn find(call: &Arguments<'_>) -> Result<Option<usize>> {
    match call.value(0)? {
        Value::Text(text) => Ok(text
            .find(call.text(1)?)
            .map(|at| text[..at].chars().count())),
        Value::Record(record) => Ok(record.keys.position(call.text(1)?).ok()),
        _ => {
            for (at, item) in call.list(0)?.items.iter().enumerate() {
                if operators::equal(item, call.value(1)?).map_err(among_items)? {
                    return Ok(Some(at));
                }
            }
            Ok(None)
        }
    }
}

fn zip(call: &mut Arguments<'_>) -> Result<Value> {
    let lists = (0..call.all().len().max(1))
        .map(|at| call.list(at))
        .collect::<Result<Vec<_>>>()?;
    if let Some(other) = lists
        .iter()
        .position(|list| list.items.len() != lists[0].items.len())
    {
        return Err(operators::unequal_lengths([
            (0, lists[0].items.len()),
            (other, lists[other].items.len()),
        ]));
    }
    Value::collect(
        (0..lists[0].items.len())
            .map(|at| Value::list(lists.iter().map(|list| list.items[at].clone()).collect())),
    )
}

fn cumsum(call: &mut Arguments<'_>) -> Result<Value> {
    let mut total = Value::number(0.0);
    Value::collect(call.list(0)?.items.iter().map(|item| {
        total = operators::binary(Binary::Add, &total, item).map_err(among_items)?;
        Ok(total.clone())
    }))
}

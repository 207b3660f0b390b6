use crate::diagnostic::{Code, Problem, Result, excerpt};
use crate::eval::native::Arguments;
use crate::eval::native::Body::{Each, Whole};
use crate::message::message;
use crate::quantity::value_text;
use crate::value::Value;

natives! {
    /// A value as the sheet prints it.
    "text" | "str"("x") {"text(1.5 km -> m(1))" => "1500.0 m"} Whole(|call| Value::text(call.machine.spell(call.value(0)?)));
    /// Reads a number, with its unit if it has one. The decimal mark may be a comma, and thousands may be grouped.
    "number"("text") {"number(\"12,5 km\")" => "12.5 km"} Each(number);
    /// The text in capital letters.
    "upper"("text") {"upper(\"rp 7\")" => "RP 7"} Each(|call| Value::text(call.text(0)?.to_uppercase()));
    /// The text in small letters.
    "lower"("text") {"lower(\"RP 7\")" => "rp 7"} Each(|call| Value::text(call.text(0)?.to_lowercase()));
    /// The text without spaces at its ends.
    "trim"("text") {"trim(\" A \")" => "A"} Each(|call| Value::text(call.text(0)?.trim()));
    /// The parts of text between separators; between spaces if none is given.
    "split"("text", "separator?") {"split(\"A-B\", \"-\")" => "[\"A\", \"B\"]"} Each(split);
    /// The items of a list as one text, with a separator between them.
    "join"("list", "separator?") {"join([\"A\", \"B\"], \"-\")" => "A-B"} Whole(join);
    /// The text with every `old` replaced by `new`.
    "replace"("text", "old", "new") {"replace(\"1,5\", \",\", \".\")" => "1.5"} Each(|call| {
        let new = call.text(2)?;
        joined(call.text(0)?.split(separator(call, 1)?), new)
    });
    /// Whether the text starts with this part.
    "starts_with"("text", "part") {"starts_with(\"RP 7\", \"RP\")" => "true"} Each(|call| Ok(Value::Bool(call.text(0)?.starts_with(call.text(1)?))));
    /// Whether the text ends with this part.
    "ends_with"("text", "part") {"ends_with(\"RP 7\", \"8\")" => "false"} Each(|call| Ok(Value::Bool(call.text(0)?.ends_with(call.text(1)?))));
}

fn number(call: &mut Arguments<'_>) -> Result<Value> {
    let text = call.text(0)?;
    let unreadable = |reason: crate::message::Message| {
        Problem::new(
            Code::Number,
            message!("builtins-cannot-read", value = excerpt(text), reason),
        )
        .blame(0, message!("builtins-here"))
    };
    let reading = value_text::read(text, None).map_err(unreadable)?;
    if let Some(warning) = reading.warning {
        call.warn(format!("{}: {}", excerpt(text), warning.english()))?;
    }
    Ok(Value::Number(reading.quantity))
}

fn separator<'a>(call: &'a Arguments<'_>, at: usize) -> Result<&'a str> {
    Some(call.text(at)?)
        .filter(|text| !text.is_empty())
        .ok_or_else(|| call.outside(at, message!("builtins-needs-least-one-character")))
}

fn split(call: &mut Arguments<'_>) -> Result<Value> {
    let text = call.text(0)?;
    if call.has(1) {
        Value::collect(text.split(separator(call, 1)?).map(Value::text))
    } else {
        Value::collect(text.split_whitespace().map(Value::text))
    }
}

fn join(call: &mut Arguments<'_>) -> Result<Value> {
    let between = if call.has(1) { call.text(1)? } else { "" };
    joined(
        call.list(0)?
            .items
            .iter()
            .map(|item| call.machine.spell(item)),
        between,
    )
}

fn joined(parts: impl Iterator<Item = impl AsRef<str>>, between: &str) -> Result<Value> {
    let mut text = String::new();
    for (index, part) in parts.enumerate() {
        text.extend([if index > 0 { between } else { "" }, part.as_ref()]);
        Value::check_text(&text)?;
    }
    Value::text(text)
}

use super::argument::{Arg, FromArgument, Given};
use super::types::{Items, Text};
use crate::diagnostic::{Code, Problem, Result, excerpt};
use crate::eval::native::Arguments;
use crate::message::message;
use crate::quantity::{Quantity, value_text};
use crate::value::Value;

builtins!(
    /// A value as the sheet prints it.
    #[names("text", "str")]
    #[kind(Whole)]
    #[example("text(1.5 km -> m(1))", "1500.0 m")]
    fn text(
        call: &mut Arguments<'_>,
        /// The value.
        x: Value,
    ) -> String {
        call.spell(&x)
    }

    /// Reads a number, with its unit if it has one. The decimal mark may be a comma, and thousands
    /// may be grouped.
    #[kind(Each)]
    #[example("number(\"12,5 km\")", "12.5 km")]
    fn number(
        call: &mut Arguments<'_>,
        /// The text.
        text: Arg<Text>,
    ) -> Result<Quantity> {
        let reading = value_text::read(&text, None).map_err(|reason| {
            let message = message!("lists-unreadable-number", text = excerpt(&text), reason);
            text.blame(Problem::new(Code::Number, message))
        })?;
        if let Some(warning) = reading.warning {
            call.warn(message!(
                "builtins-doubtful-text",
                text = excerpt(&text),
                warning
            ))?;
        }
        Ok(reading.quantity)
    }

    /// The text in capital letters.
    #[kind(Each)]
    #[example("upper(\"rp 7\")", "RP 7")]
    fn upper(
        /// The text.
        text: Text,
    ) -> String {
        text.to_uppercase()
    }

    /// The text in small letters.
    #[kind(Each)]
    #[example("lower(\"RP 7\")", "rp 7")]
    fn lower(
        /// The text.
        text: Text,
    ) -> String {
        text.to_lowercase()
    }

    /// The text without spaces at its ends.
    #[kind(Each)]
    #[example("trim(\" A \")", "A")]
    fn trim(
        /// The text.
        text: Text,
    ) -> String {
        text.trim().to_owned()
    }

    /// The parts of text between separators; between spaces if none is given.
    #[kind(Each)]
    #[example("split(\"A-B\", \"-\")", "[\"A\", \"B\"]")]
    fn split(
        /// The text.
        text: Text,
        /// What stands between the parts.
        separator: Option<Pattern>,
    ) -> Result<Value> {
        match separator {
            Some(Pattern(separator)) => {
                Value::collect(text.split(separator.as_str()).map(Value::text))
            }
            None => Value::collect(text.split_whitespace().map(Value::text)),
        }
    }

    /// The items of a list as one text, with a separator between them.
    #[kind(Whole)]
    #[example("join([\"A\", \"B\"], \"-\")", "A-B")]
    fn join(
        call: &mut Arguments<'_>,
        /// The list.
        list: Items,
        /// What to put between the items.
        separator: Option<Text>,
    ) -> Result<Value> {
        joined(
            list.items.iter().map(|item| call.spell(item)),
            separator.as_deref().unwrap_or(""),
        )
    }

    /// The text with every `old` replaced by `new`.
    #[kind(Each)]
    #[example("replace(\"1,5\", \",\", \".\")", "1.5")]
    fn replace(
        /// The text.
        text: Text,
        /// What to look for.
        old: Pattern,
        /// What to put in its place.
        new: Text,
    ) -> Result<Value> {
        joined(text.split(old.0.as_str()), &new)
    }

    /// Whether the text starts with this part.
    #[kind(Each)]
    #[example("starts_with(\"RP 7\", \"RP\")", "true")]
    fn starts_with(
        /// The text.
        text: Text,
        /// What to look for.
        part: Text,
    ) -> bool {
        text.starts_with(part.as_str())
    }

    /// Whether the text ends with this part.
    #[kind(Each)]
    #[example("ends_with(\"RP 7\", \"8\")", "false")]
    fn ends_with(
        /// The text.
        text: Text,
        /// What to look for.
        part: Text,
    ) -> bool {
        text.ends_with(part.as_str())
    }
);

/// Text to look for, which cannot be empty.
struct Pattern(Text);

impl FromArgument for Pattern {
    const TYPE: &'static str = "text";

    fn read(given: Given<'_>) -> Result<Self> {
        let text: Text = given.read()?;
        if text.is_empty() {
            return Err(given.outside(message!("lists-empty-pattern")));
        }
        Ok(Self(text))
    }
}

fn joined(parts: impl Iterator<Item = impl AsRef<str>>, between: &str) -> Result<Value> {
    let mut text = String::new();
    for (index, part) in parts.enumerate() {
        text.extend([if index > 0 { between } else { "" }, part.as_ref()]);
        Value::check_text(&text)?;
    }
    Value::text(text)
}

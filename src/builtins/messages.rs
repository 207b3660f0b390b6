use super::argument::Rest;
use crate::diagnostic::{Code, Origin, Problem, Result};
use crate::eval::native::Arguments;
use crate::message::Message;
use crate::sheet::Entry;
use crate::value::Value;

builtins!(
    /// Puts values on the sheet, on one line with spaces between them.
    #[kind(Whole)]
    #[example("print(\"S =\", 5 km)", "S = 5 km")]
    fn print(
        call: &mut Arguments<'_>,
        /// What to print.
        values: Rest<Value>,
    ) -> Result<()> {
        match &values.0[..] {
            [table @ Value::List(list)] if list.heading.is_some() => call.machine.show(table),
            [large @ (Value::Figure(_) | Value::Matrix(_))] => call.machine.show(large),
            _ => call.announce(Entry::Printed(line(call, &values))),
        }
    }

    /// Puts a warning on the sheet, once, and goes on. The verdict counts it.
    #[kind(Whole)]
    #[example("if 5 km > 400 km { warn(\"The line is long.\") }; 5 km", "5000 m")]
    fn warn(
        call: &mut Arguments<'_>,
        /// The parts of the warning.
        values: Rest<Value>,
    ) -> Result<()> {
        call.warn(message_of(call, &line(call, &values)))
    }

    /// Stops the sheet with this message.
    #[kind(Whole)]
    #[example("if 2 > 1 { 5 } else { error(\"No solution\") }", "5")]
    fn error(
        call: &mut Arguments<'_>,
        /// The parts of the message.
        values: Rest<Value>,
    ) -> Result<()> {
        let text: String = line(call, &values).chars().take(2_000).collect();
        Err(Problem::new(Code::Raised, message_of(call, &text)))
    }
);

fn line(call: &Arguments<'_>, Rest(values): &Rest<Value>) -> String {
    let parts: Vec<String> = values.iter().map(|value| call.spell(value)).collect();
    parts.join(" ")
}

fn message_of(call: &Arguments<'_>, text: &str) -> Message {
    match call.machine.sources.get(call.span.file).origin {
        Origin::Library => Message::of_library(text),
        Origin::User(_) => Message::verbatim(text),
    }
}

use crate::diagnostic::{Code, Problem, Result};
use crate::eval::native::Arguments;
use crate::eval::native::Body::Whole;
use crate::sheet::Entry;
use crate::value::Value;

natives! {
    /// Puts values on the sheet, on one line with spaces between them.
    "print"("values…") {"print(\"S =\", 5 km)" => "S = 5 km"} Whole(print);
    /// Puts a warning on the sheet, once, and goes on. The verdict counts it.
    "warn"("values…") {"if 5 km > 400 km { warn(\"The line is long.\") }; 5 km" => "5000 m"} Whole(|call| call.warn(line(call)).map(|()| Value::Nothing));
    /// Stops the sheet with this message.
    "error"("values…") {"if 2 > 1 { 5 } else { error(\"No solution\") }" => "5"}
        Whole(|call| Err(Problem::new(Code::Raised, line(call).chars().take(2_000).collect::<String>())));
}

fn line(call: &Arguments<'_>) -> String {
    call.all()
        .iter()
        .map(|value| call.machine.spell(value))
        .collect::<Vec<_>>()
        .join(" ")
}

fn print(call: &mut Arguments<'_>) -> Result<Value> {
    match &call.all()[..] {
        [table @ Value::List(list)] if list.heading.is_some() => call.machine.show(table)?,
        [figure @ Value::Figure(_)] => call.machine.show(figure)?,
        _ => call.announce(Entry::Printed(line(call)))?,
    }
    Ok(Value::Nothing)
}

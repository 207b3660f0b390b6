use crate::diagnostic::{Code, Problem, Result};
use crate::eval::native::Arguments;
use crate::eval::native::Body::Each;
use crate::message::message;
use crate::quantity::{Logarithm, Quantity};
use crate::value::{Value, operators};

natives! {
    /// The logarithm as the forms use it. It remembers the sign and dimension of x; lengths count in metres and
    /// angles in seconds. It prints with 10 added while negative, and with `n` for a negative number.
    "lg"("x") {"lg(cos(120°))" => "9.6989700n"} Each(|call| lg(call).map(Value::Log));
    /// The cologarithm, the logarithm of 1/x.
    "colg"("x") {"colg(2)" => "9.6989700"} Each(|call| operators::scale(lg(call)?, -1.0).map(Value::Log));
    /// The signed quantity that a logarithm stands for. A plain number is taken as a true logarithm, so one that
    /// is printed 8.915 is written `8.915 - 10`.
    "antilg"("x") {"antilg(lg(-3 m) + lg(2))" => "-6 m"} Each(antilg);
}

fn lg(call: &Arguments<'_>) -> Result<Logarithm> {
    let x = match call.value(0)? {
        Value::Log(logarithm) => Quantity::number(logarithm.value),
        _ => call.quantity(0)?,
    };
    if x.value == 0.0 {
        return Err(call
            .outside(0, message!("builtins-zero-no-logarithm"))
            .help(message!("builtins-inside-logs-write-product")));
    }
    Logarithm::of(x).ok_or_else(operators::dimension_overflow)
}

fn antilg(call: &mut Arguments<'_>) -> Result<Value> {
    let logarithm = match call.value(0)? {
        Value::Log(logarithm) => *logarithm,
        _ => Logarithm::plain(call.number(0)?),
    };
    let fractional = || {
        Problem::new(
            Code::Dimension,
            message!("builtins-logarithm-stands-root-angle"),
        )
        .blame(0, message!("builtins-here"))
    };
    logarithm
        .antilog()
        .map(Value::Number)
        .ok_or_else(|| fractional().help(message!("builtins-check-terms-halved")))
}

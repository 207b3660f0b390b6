use super::argument::Arg;
use crate::diagnostic::{Code, Problem, Result};
use crate::message::message;
use crate::quantity::{Logarithm, Quantity};
use crate::value::{Value, operators};

builtins!(
    /// The logarithm as the forms use it. It remembers the sign and dimension of x; lengths count
    /// in metres and angles in seconds. It prints with 10 added while negative, and with `n` for a
    /// negative number.
    #[kind(Each)]
    #[example("lg(cos(120°))", "9.6989700n")]
    fn lg(
        /// A value other than zero.
        x: Arg<Value>,
    ) -> Result<Value> {
        logarithm_of(&x).map(Value::Log)
    }

    /// The cologarithm, the logarithm of 1/x.
    #[kind(Each)]
    #[example("colg(2)", "9.6989700")]
    fn colg(
        /// A value other than zero.
        x: Arg<Value>,
    ) -> Result<Value> {
        operators::scale(logarithm_of(&x)?, -1.0).map(Value::Log)
    }

    /// The signed quantity that a logarithm stands for. A plain number is taken as a true
    /// logarithm, so one that is printed 8.915 is written `8.915 - 10`.
    #[kind(Each)]
    #[example("antilg(lg(-3 m) + lg(2))", "-6 m")]
    fn antilg(
        /// The logarithm.
        x: Arg<Value>,
    ) -> Result<Quantity> {
        let logarithm = match x.value {
            Value::Log(logarithm) => logarithm,
            _ => Logarithm::plain(x.given().read()?),
        };
        logarithm.antilog().ok_or_else(|| {
            let message = message!("arithmetic-fractional-dimension");
            x.blame(Problem::new(Code::Dimension, message))
                .help(message!("arithmetic-fractional-dimension-help"))
        })
    }
);

fn logarithm_of(x: &Arg<Value>) -> Result<Logarithm> {
    let number = match x.value {
        Value::Log(logarithm) => Quantity::number(logarithm.value),
        _ => x.given().read()?,
    };
    if number.value == 0.0 {
        return Err(x
            .outside(message!("arithmetic-logarithm-of-zero"))
            .help(message!("arithmetic-logarithm-of-zero-help")));
    }
    Logarithm::of(number).ok_or_else(operators::dimension_overflow)
}

//! The types of parameters that many topics share. `f64` is a plain number, and `Quantity` a number
//! of any dimension.

use std::ops::RangeInclusive;
use std::rc::Rc;

use super::argument::{Arg, FromArgument, Given};
use crate::diagnostic::Result;
use crate::eval::native::Arguments;
use crate::message::message;
use crate::quantity::trig::wrap180;
use crate::quantity::{DEGREE, Dim, Quantity, RIGHT_ANGLE};
use crate::value::size::Counted;
use crate::value::{List, Value};

impl FromArgument for Value {
    const TYPE: &'static str = "any value";

    fn read(given: Given<'_>) -> Result<Self> {
        Ok(given.value.clone())
    }
}

impl FromArgument for Quantity {
    const TYPE: &'static str = "quantity";

    fn read(given: Given<'_>) -> Result<Self> {
        match given.value {
            Value::Number(number) => Ok(*number),
            _ => Err(given.wrong_kind(message!("value-number"))),
        }
    }
}

impl FromArgument for f64 {
    const TYPE: &'static str = "number";

    fn read(given: Given<'_>) -> Result<Self> {
        given.amount(Dim::NONE)
    }
}

impl FromArgument for bool {
    const TYPE: &'static str = "true or false";

    fn read(given: Given<'_>) -> Result<Self> {
        match given.value {
            Value::Bool(truth) => Ok(*truth),
            _ => Err(given.wrong_kind(message!("value-truth"))),
        }
    }
}

/// A whole number, whose range the function names when it takes it.
pub struct Integer(Arg<f64>);

impl Integer {
    pub fn within(&self, range: RangeInclusive<i64>) -> Result<i64> {
        let number = self.0.value;
        if number.fract() == 0.0 && range.contains(&(number as i64)) {
            return Ok(number as i64);
        }
        Err(self.0.outside(message!(
            "argument-not-whole-in-range",
            least = range.start(),
            greatest = range.end()
        )))
    }
}

impl FromArgument for Integer {
    const TYPE: &'static str = "whole number";

    fn read(given: Given<'_>) -> Result<Self> {
        given.read().map(Self)
    }
}

#[derive(Clone, Copy)]
pub struct Length {
    pub metres: f64,
}

impl FromArgument for Length {
    const TYPE: &'static str = "length";

    fn read(given: Given<'_>) -> Result<Self> {
        given.amount(Dim::LENGTH).map(|metres| Self { metres })
    }
}

/// A length that is not so great that its last digits would be lost.
#[derive(Clone, Copy)]
pub struct BoundedLength {
    pub metres: f64,
}

impl FromArgument for BoundedLength {
    const TYPE: &'static str = "length";

    fn read(given: Given<'_>) -> Result<Self> {
        let metres = given.amount(Dim::LENGTH)?;
        if metres.abs() <= 1e13 {
            return Ok(Self { metres });
        }
        Err(given.outside(message!("argument-length-too-great")))
    }
}

#[derive(Clone, Copy)]
pub struct Angle {
    pub seconds: f64,
}

impl Angle {
    pub fn degrees(self) -> f64 {
        self.seconds / DEGREE
    }
}

impl FromArgument for Angle {
    const TYPE: &'static str = "angle";

    fn read(given: Given<'_>) -> Result<Self> {
        given.amount(Dim::ANGLE).map(|seconds| Self { seconds })
    }
}

/// One that rounding has carried past a pole is the pole.
#[derive(Clone, Copy)]
pub struct Latitude {
    pub degrees: f64,
}

impl FromArgument for Latitude {
    const TYPE: &'static str = "latitude";

    fn read(given: Given<'_>) -> Result<Self> {
        let angle: Angle = given.read()?;
        if angle.seconds.abs() > RIGHT_ANGLE * (1.0 + 4.0 * f64::EPSILON) {
            return Err(given
                .outside(message!("argument-latitude-past-pole"))
                .help(message!("argument-latitude-past-pole-help")));
        }
        Ok(Self {
            degrees: angle.degrees().clamp(-90.0, 90.0),
        })
    }
}

/// Within half a turn. Whole turns go while the angle is still exact.
#[derive(Clone, Copy)]
pub struct Longitude {
    pub degrees: f64,
}

impl FromArgument for Longitude {
    const TYPE: &'static str = "longitude";

    fn read(given: Given<'_>) -> Result<Self> {
        let degrees = wrap180(given.amount(Dim::ANGLE)?) / DEGREE;
        Ok(Self { degrees })
    }
}

pub struct Text(Rc<Counted<String>>);

impl Text {
    pub fn as_str(&self) -> &str {
        &self.0
    }
}

impl std::ops::Deref for Text {
    type Target = str;

    fn deref(&self) -> &str {
        &self.0
    }
}

impl FromArgument for Text {
    const TYPE: &'static str = "text";

    fn read(given: Given<'_>) -> Result<Self> {
        match given.value {
            Value::Text(text) => Ok(Self(text.clone())),
            _ => Err(given.wrong_kind(message!("argument-wants-text"))),
        }
    }
}

/// A list, or the lines of a table or a matrix.
pub type Items = Rc<Counted<List>>;

impl FromArgument for Items {
    const TYPE: &'static str = "list";

    fn read(given: Given<'_>) -> Result<Self> {
        match given.value {
            Value::List(list) => Ok(list.clone()),
            Value::Matrix(matrix) => given.part(&matrix.to_lists()?).read(),
            _ => Err(given.wrong_kind(message!("value-list"))),
        }
    }
}

/// Whether it is a function is found when it is called, so an empty list needs none.
pub struct Function(Arg<Value>);

impl Function {
    pub fn given(&self) -> Given<'_> {
        self.0.given()
    }

    pub fn apply(&self, call: &mut Arguments<'_>, arguments: &[Value]) -> Result<Value> {
        if !self.0.is_function() {
            return Err(self
                .given()
                .wrong_kind(message!("value-function"))
                .help(message!("argument-wants-function-help")));
        }
        call.apply(&self.0, arguments)
    }
}

impl FromArgument for Function {
    const TYPE: &'static str = "function";

    fn read(given: Given<'_>) -> Result<Self> {
        given.read().map(Self)
    }
}

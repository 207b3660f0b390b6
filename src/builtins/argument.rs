//! How an argument becomes a typed parameter, and how an error points back at it.

use super::types::{Items, Text};
use crate::diagnostic::{Code, Problem, Result};
use crate::eval::native::{Arguments, Parameter, Presence};
use crate::message::{Message, message};
use crate::quantity::{Dim, Quantity};
use crate::value::{Value, mismatch, operators};

/// A type that a parameter of a built-in can have.
pub trait FromArgument: Sized {
    /// What the reference calls it.
    const TYPE: &'static str;
    const PRESENCE: Presence = Presence::Required;

    fn read(given: Given<'_>) -> Result<Self>;

    /// Reads the argument in a place of a call, which may be empty.
    fn take(call: &Arguments<'_>, at: usize) -> Result<Self> {
        match call.get(at) {
            Some(value) => Self::read(Given { value, at }),
            None => Err(Self::missing().unwrap_or_else(|| call.missing_at(at))),
        }
    }

    /// The error for leaving it out, if the usual one would not say enough.
    fn missing() -> Option<Problem> {
        None
    }
}

pub const fn parameter<T: FromArgument>(name: &'static str, doc: &'static str) -> Parameter {
    Parameter {
        name,
        doc: doc.trim_ascii(),
        type_name: T::TYPE,
        presence: T::PRESENCE,
    }
}

/// Takes the arguments of a call in their order.
pub struct Reader<'a> {
    call: &'a Arguments<'a>,
    at: usize,
}

impl<'a> Reader<'a> {
    pub fn new(call: &'a Arguments<'a>) -> Self {
        Self { call, at: 0 }
    }

    pub fn read<T: FromArgument>(&mut self) -> Result<T> {
        let argument = T::take(self.call, self.at);
        self.at += 1;
        argument
    }
}

pub fn require_numbers(call: &Arguments<'_>) -> Result<()> {
    (0..call.count()).try_for_each(|at| Quantity::take(call, at).map(drop))
}

/// A value, and the position of the argument that its errors point at.
#[derive(Clone, Copy)]
pub struct Given<'a> {
    pub value: &'a Value,
    at: usize,
}

impl<'a> Given<'a> {
    /// Values that stand for the arguments of a call, in their order.
    pub fn each(values: &'a [Value]) -> impl Iterator<Item = Self> {
        values
            .iter()
            .enumerate()
            .map(|(at, value)| Self { value, at })
    }

    /// An item or a field of the argument.
    pub fn part(self, value: &Value) -> Given<'_> {
        Given { value, at: self.at }
    }

    /// Without its standard error.
    pub fn nominal(self) -> Self {
        self.part(self.value.nominal())
    }

    pub fn read<T: FromArgument>(self) -> Result<T> {
        T::read(self)
    }

    /// The number of arcseconds, metres or units.
    pub fn amount(self, dim: Dim) -> Result<f64> {
        match self.value {
            Value::Number(number) if number.fits(dim) => Ok(number.value),
            _ => Err(self.wrong_dimension(dim)),
        }
    }

    /// The amounts of a list.
    pub fn amounts(self, dim: Dim) -> Result<Vec<f64>> {
        let of_item = |mut problem: Problem| {
            for blame in &mut problem.blames {
                blame.factor = None;
                blame.label = message!("argument-item-is", found = blame.label);
            }
            problem
        };
        let list: Items = self.read()?;
        list.items
            .iter()
            .map(|item| self.part(item).amount(dim).map_err(of_item))
            .collect()
    }

    /// The meaning of one of a few words.
    pub fn choice<T: Copy>(self, choices: &[(&str, T)]) -> Result<T> {
        let word: Text = self.read()?;
        let chosen = choices.iter().find(|(known, _)| *known == word.as_str());
        chosen.map(|(_, meaning)| *meaning).ok_or_else(|| {
            let quoted = |(known, _): &(&str, T)| Message::verbatim(format!("\"{known}\""));
            self.unknown_word(Message::list(choices.iter().map(quoted)))
        })
    }

    #[cold]
    pub fn unknown_word(self, choices: Message) -> Problem {
        self.outside(message!("argument-unknown-word"))
            .help(message!("argument-unknown-word-help", choices))
    }

    #[cold]
    fn wrong_dimension(self, dim: Dim) -> Problem {
        let Value::Number(number) = self.value else {
            return self.wrong_kind(dim.describe());
        };
        let message = message!(
            "argument-wrong-dimension",
            wanted = dim.describe(),
            found = number.dim.describe()
        );
        mismatch::dimension(message, self.at, number.dim, dim)
    }

    #[cold]
    pub fn wrong_kind(self, wanted: Message) -> Problem {
        mismatch::kind(
            message!("argument-function-name"),
            wanted,
            self.at,
            self.value,
        )
    }

    /// The error for a value outside the function's domain.
    #[cold]
    pub fn outside(self, message: Message) -> Problem {
        self.label(Problem::new(Code::Domain, message), self.value.label())
    }

    /// Points a problem at the argument.
    #[cold]
    pub fn blame(self, problem: Problem) -> Problem {
        self.label(problem, message!("argument-here"))
    }

    #[cold]
    pub fn label(self, problem: Problem, label: Message) -> Problem {
        problem.blame(self.at, label)
    }
}

/// A parameter that the function may find fault with. It dereferences to its value.
pub struct Arg<T> {
    pub value: T,
    /// As the caller gave it, for the label of an error.
    original: Value,
    at: usize,
}

impl<T> Arg<T> {
    pub fn given(&self) -> Given<'_> {
        Given {
            value: &self.original,
            at: self.at,
        }
    }

    /// The error for a value outside the function's domain.
    pub fn outside(&self, message: Message) -> Problem {
        self.given().outside(message)
    }

    /// Points a problem at the argument.
    pub fn blame(&self, problem: Problem) -> Problem {
        self.given().blame(problem)
    }

    /// Refuses two lists that must be equally long, and are not.
    pub fn match_length<U>(
        &self,
        length: usize,
        other: &Arg<U>,
        other_length: usize,
    ) -> Result<()> {
        if length == other_length {
            return Ok(());
        }
        Err(operators::unequal_lengths([
            (self.at, length),
            (other.at, other_length),
        ]))
    }
}

impl<T> std::ops::Deref for Arg<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.value
    }
}

impl<T: FromArgument> FromArgument for Arg<T> {
    const TYPE: &'static str = T::TYPE;
    const PRESENCE: Presence = T::PRESENCE;

    fn read(given: Given<'_>) -> Result<Self> {
        Ok(Self {
            value: given.read()?,
            original: given.value.clone(),
            at: given.at,
        })
    }

    fn take(call: &Arguments<'_>, at: usize) -> Result<Self> {
        Ok(Self {
            value: T::take(call, at)?,
            original: call.get(at).cloned().unwrap_or(Value::Nothing),
            at,
        })
    }
}

impl<T: FromArgument> FromArgument for Option<T> {
    const TYPE: &'static str = T::TYPE;
    const PRESENCE: Presence = Presence::Optional;

    fn read(given: Given<'_>) -> Result<Self> {
        given.read().map(Some)
    }

    fn take(call: &Arguments<'_>, at: usize) -> Result<Self> {
        call.get(at)
            .map(|value| T::read(Given { value, at }))
            .transpose()
    }
}

/// All the remaining arguments, of which there may be none.
pub struct Rest<T>(pub Vec<T>);

impl<T: FromArgument> FromArgument for Rest<T> {
    const TYPE: &'static str = T::TYPE;
    const PRESENCE: Presence = Presence::Rest;

    fn read(given: Given<'_>) -> Result<Self> {
        Ok(Self(vec![given.read()?]))
    }

    fn take(call: &Arguments<'_>, at: usize) -> Result<Self> {
        (at..call.count())
            .map(|at| T::take(call, at))
            .collect::<Result<_>>()
            .map(Self)
    }
}

/// What a built-in can return.
pub trait IntoValue {
    fn into_value(self) -> Result<Value>;
}

impl<T: IntoValue> IntoValue for Result<T> {
    fn into_value(self) -> Result<Value> {
        self?.into_value()
    }
}

impl IntoValue for Value {
    fn into_value(self) -> Result<Value> {
        Ok(self)
    }
}

impl IntoValue for Quantity {
    fn into_value(self) -> Result<Value> {
        Ok(Value::Number(self))
    }
}

impl IntoValue for f64 {
    fn into_value(self) -> Result<Value> {
        Ok(Value::number(self))
    }
}

impl IntoValue for bool {
    fn into_value(self) -> Result<Value> {
        Ok(Value::Bool(self))
    }
}

impl IntoValue for String {
    fn into_value(self) -> Result<Value> {
        Value::text(self)
    }
}

impl IntoValue for () {
    fn into_value(self) -> Result<Value> {
        Ok(Value::Nothing)
    }
}

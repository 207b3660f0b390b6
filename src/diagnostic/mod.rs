//! What went wrong and where. Every stage reports a [`Problem`]; [`Diagnostic`] is one joined with its source.

mod code;
mod draw;
mod report;
mod source;
pub mod suggest;

use crate::message::ToArgument;
use crate::message::{Message, message};
pub use code::Code;
pub use report::{Diagnostic, Edit};
pub use source::{FileId, Origin, Sources, Span};

/// Boxed, so that results stay small on the paths where nothing goes wrong.
#[derive(Clone, Debug)]
pub struct Problem(Box<Details>);

pub type Result<T> = std::result::Result<T, Problem>;

#[derive(Clone, Debug)]
pub struct Details {
    pub code: Code,
    pub message: Message,
    /// The first is the place of the problem.
    pub labels: Vec<(Span, Message)>,
    pub help: Option<Message>,
    /// The ways to correct it. With several, the text has more than one reading, and none is recommended.
    pub fixes: Vec<Fix>,
    /// The fix that may be made without asking. `Machine::mend` sets it.
    pub correction: Option<Fix>,
    pub note: Option<Message>,
    /// The name that has no value, if that is the problem.
    pub missing: Option<Box<str>>,
    /// The innermost statement of the sheet, outside any function, that it ended.
    pub statement: Option<Span>,
    /// Operands at fault, named by code that does not know their places.
    pub blames: Vec<Blame>,
}

/// Text to put in place of a span.
#[derive(Clone, Debug)]
pub struct Fix {
    pub span: Span,
    pub text: String,
    /// Nothing else can have been meant. A unit, a name or a place for a bracket that is only
    /// likely is not sure: it would run, and could give a wrong number.
    pub is_sure: bool,
}

impl Fix {
    pub fn new(span: Span, text: impl Into<String>) -> Self {
        Self {
            span,
            text: text.into(),
            is_sure: false,
        }
    }
}

#[derive(Clone, Debug)]
pub struct Blame {
    pub operand: usize,
    pub label: Message,
    /// The unit to add if the operand is a bare number.
    pub unit: Option<&'static str>,
    /// The factor to add otherwise, such as ` / ρ`.
    pub factor: Option<String>,
}

impl Problem {
    #[cold]
    pub fn new(code: Code, message: Message) -> Self {
        Self(Box::new(Details {
            code,
            message,
            labels: vec![],
            help: None,
            fixes: vec![],
            correction: None,
            note: None,
            missing: None,
            statement: None,
            blames: vec![],
        }))
    }

    /// Gives the problem a place, unless it has one.
    pub fn at(self, span: Span) -> Self {
        if self.labels.is_empty() {
            self.label(span, message!("diagnostic-here"))
        } else {
            self
        }
    }

    pub fn label(mut self, span: Span, text: Message) -> Self {
        self.labels.push((span, text));
        self
    }

    pub fn help(mut self, help: Message) -> Self {
        self.help = Some(help);
        self
    }

    /// Offers a reading, which the writer must confirm.
    pub fn fix(self, span: Span, replacement: impl Into<String>) -> Self {
        self.sure_fix_if(false, span, replacement)
    }

    /// Offers the only reading, which `fmt --fix` takes without asking.
    pub fn sure_fix(self, span: Span, replacement: impl Into<String>) -> Self {
        self.sure_fix_if(true, span, replacement)
    }

    /// Offers a reading, and says whether it is the only one.
    pub fn sure_fix_if(mut self, is_sure: bool, span: Span, text: impl Into<String>) -> Self {
        self.fixes.push(Fix {
            is_sure,
            ..Fix::new(span, text)
        });
        self
    }

    pub fn blame(mut self, operand: usize, label: Message) -> Self {
        self.blames.push(Blame {
            operand,
            label,
            unit: None,
            factor: None,
        });
        self
    }

    /// Supplies an argument of the message that its maker could not know.
    pub fn supply(&mut self, name: &'static str, value: &str) {
        self.message.supply(name, &value.to_argument());
    }

    pub fn span(&self) -> Option<Span> {
        self.labels.first().map(|(span, _)| *span)
    }
}

impl std::ops::Deref for Problem {
    type Target = Details;

    fn deref(&self) -> &Details {
        &self.0
    }
}

impl std::ops::DerefMut for Problem {
    fn deref_mut(&mut self) -> &mut Details {
        &mut self.0
    }
}

/// Users' text inside a message: one short line.
pub fn excerpt(text: &str) -> String {
    let mut short: String = text
        .chars()
        .take(60)
        .map(|c| if c.is_control() { ' ' } else { c })
        .collect();
    if text.chars().nth(60).is_some() {
        short.push('…');
    }
    short
}

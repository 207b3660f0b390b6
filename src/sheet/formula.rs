use std::sync::Arc;

use super::Datum;

/// A formula as it is printed. It keeps the source's brackets, so it needs no rules of precedence.
#[derive(Clone, Debug)]
pub struct Formula(Arc<Node>);

#[derive(Debug)]
pub enum Node {
    /// A literal, in the modern notation.
    Number(String),
    Name(String),
    /// Punctuation, keywords and quoted text, with their spaces.
    Words(String),
    /// What stands between two items of a list.
    Separator,
    /// A part that the input with this index replaces when values are put in.
    Input(usize, Formula),
    Group(Formula),
    Signed(char, Formula),
    Binary(Operator, Formula, Formula),
    Call(Formula, Vec<Formula>),
    Sequence(Vec<Formula>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
    Power,
}

impl From<Node> for Formula {
    fn from(node: Node) -> Self {
        Self(Arc::new(node))
    }
}

impl Formula {
    pub fn node(&self) -> &Node {
        &self.0
    }
}

/// A formula with the values that went into it.
#[derive(Clone, Debug)]
pub struct Working {
    pub formula: Formula,
    /// `None` where the name says more than the value would.
    pub inputs: Vec<Option<Datum>>,
}

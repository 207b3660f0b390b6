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
    /// A value and its error.
    Measured(Formula, Formula),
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

impl Operator {
    pub fn symbol(self) -> char {
        ['+', '-', '·', '/', '^'][self as usize]
    }

    pub fn is_additive(self) -> bool {
        matches!(self, Self::Add | Self::Subtract)
    }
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

    /// `5.00 m ± 3 mm`, if both parts are written numbers.
    pub fn written_measurement(&self, notation: crate::quantity::Notation) -> Option<String> {
        let Node::Measured(value, error) = self.node() else {
            return None;
        };
        let (Node::Number(value), Node::Number(error)) = (value.node(), error.node()) else {
            return None;
        };
        Some(format!(
            "{} ± {}",
            notation.spell(value.clone()),
            notation.spell(error.clone())
        ))
    }

    /// Whether it only writes out a value, so that the result says the same.
    pub fn is_literal(&self) -> bool {
        match self.node() {
            Node::Number(_) | Node::Separator => true,
            Node::Words(words) => {
                !words.starts_with([' ', '.'])
                    && !words.starts_with("not ")
                    && !words.starts_with("fn(")
            }
            Node::Signed(_, inner) => matches!(inner.node(), Node::Number(_)),
            Node::Measured(value, error) => value.is_literal() && error.is_literal(),
            Node::Sequence(parts) => parts.iter().all(Self::is_literal),
            _ => false,
        }
    }
}

/// A formula with the values that went into it.
#[derive(Clone, Debug)]
pub struct Working {
    pub formula: Formula,
    /// `None` where the name says more than the value would.
    pub inputs: Vec<Option<Datum>>,
}

impl Working {
    pub fn is_blank(&self) -> bool {
        matches!(self.formula.node(), Node::Words(words) if words.is_empty())
    }

    /// Whether it only writes out data, such as a number or a table typed in the sheet.
    pub fn is_stated(&self) -> bool {
        let is_typed_table = matches!(self.formula.node(), Node::Call(function, arguments)
            if matches!(function.node(), Node::Name(name) if name == "table") && arguments.iter().all(Formula::is_literal));
        !self.is_blank() && (is_typed_table || self.formula.is_literal())
    }

    /// Whether putting the values in shows more than the result does.
    pub fn has_substitution(&self) -> bool {
        self.inputs.iter().any(Option::is_some) && !matches!(self.formula.node(), Node::Input(..))
    }

    /// For a value that no formula on the sheet gave.
    pub fn blank() -> Self {
        Self {
            formula: Node::Words(String::new()).into(),
            inputs: Vec::new(),
        }
    }
}

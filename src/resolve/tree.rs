//! The resolved tree that the machine walks. A statement is a node like any other.

use std::rc::Rc;

use crate::diagnostic::Span;
use crate::quantity::{Notation, Style};
use crate::sheet::Formula;
use crate::syntax::names::Name;
use crate::syntax::tree::{Binary, Comparison, Ident, Logic};
use crate::value::{Keys, Value};

pub struct Node {
    pub kind: Kind,
    pub span: Span,
}

/// A name. A local slot that has no value yet gives way to the global one.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Variable {
    pub local: Option<u32>,
    pub global: u32,
}

#[repr(u8)]
pub enum Kind {
    Constant(Value),
    Variable(Variable),
    Binary(Binary, Box<[Node; 2]>),
    /// A product that holds 180/π, 206265 or another conversion of angles by hand.
    Conversion(Box<Node>),
    Negate(Box<Node>),
    Not(Box<Node>),
    Logic(Logic, Box<[Node; 2]>),
    Compare(Comparison, Box<[Node; 2]>),
    Chain(Box<Node>, Box<[(Comparison, Node)]>),
    /// The two sides and the tolerance.
    Near(Box<Near>),
    /// A value, its error, and the name of the measurement in a budget.
    Measured(Box<([Node; 2], String)>),
    Text(Box<[Node]>),
    List(Box<[Node]>),
    Record(Box<(Keys, Vec<Node>)>),
    Range(Box<Range>),
    Call(Box<Call>),
    /// `xs = append(xs, x)`, which can grow the list where it is.
    Grow(Variable, Box<Call>),
    Field(Box<(Node, Ident)>),
    Index(Box<[Node; 2]>),
    Format(Box<(Node, Display)>),
    /// A value, and the places to which it is rounded if it is a logarithm.
    Rounded(Box<[Node; 2]>),
    /// The number after `with logs`, checked.
    Places(Box<Node>),
    If(Box<[Node; 3]>),
    Function(Rc<Function>),
    /// Statements, and the index of the one that gives the value.
    Block(Box<[Node]>, Option<u32>),
    Row(Rc<Row>),
    Update(Box<Update>),
    Control(Box<Control>),
    Declare(Variable, Rc<Function>),
    Title(Box<Node>),
    Section(Box<Node>),
    Prose(Rc<str>),
    Notation(Notation),
    Language(crate::message::Language),
    /// The ellipsoid, and the block that it holds for unless it holds from here on.
    Ellipsoid(Box<(Node, Option<Node>)>),
    Loop(Box<Loop>),
    Jump(Jump, Box<Node>),
    Use(Box<Module>),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Jump {
    Break,
    Continue,
    Return,
}

pub enum Module {
    Library(Name),
    File(Rc<str>),
}

pub struct Near {
    pub sides: [Node; 2],
    pub tolerance: Node,
    /// The tolerance comes from the digits of the right side.
    pub implied: bool,
    /// The right side is a round number, whose digits were hardly meant as a tolerance.
    pub is_round: bool,
}

pub struct Range {
    pub from: Node,
    pub to: Node,
    pub step: Option<Node>,
}

pub struct Call {
    pub callee: Node,
    pub arguments: Vec<Node>,
    /// The names of the last arguments.
    pub names: Vec<Ident>,
    pub shown: bool,
}

/// What follows `->`.
pub struct Display {
    pub style: Style,
    pub power: Option<f64>,
    pub decimals: Option<Node>,
    pub span: Span,
}

pub struct Function {
    pub name: Option<Name>,
    /// `f(x, k: 1)`, as written.
    pub signature: String,
    pub doc: Option<Rc<str>>,
    /// Each with its default. They fill the first slots.
    pub parameters: Vec<(Name, Option<Node>)>,
    /// The slot outside and the slot inside of each captured value.
    pub captures: Vec<(u32, u32)>,
    /// The slot through which a function inside another calls itself.
    pub own_slot: Option<u32>,
    pub slots: usize,
    pub body: Node,
}

/// A formula and the parts of it whose values are put in.
pub struct Printed {
    pub formula: Formula,
    pub inputs: Vec<Node>,
}

pub struct Row {
    pub name: Name,
    pub target: Option<Variable>,
    pub value: Computation,
    pub role: Role,
    /// `None` for a row that is never shown.
    pub printed: Option<Printed>,
    pub note: Option<String>,
    /// It is the last of a block whose value is wanted.
    pub yields: bool,
    /// The range from which a given is drawn for an exercise.
    pub vary: Option<Range>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    Computed,
    Given,
    /// An expression on a line of its own.
    Bare,
}

pub enum Computation {
    Direct(Node),
    ByLogs(Box<Product>),
}

/// A row inside `with logs` that is a product, quotient, power or root.
pub struct Product {
    pub places: Node,
    pub factors: Vec<Factor>,
    pub displays: Vec<Display>,
    pub span: Span,
}

pub struct Factor {
    pub node: Node,
    pub formula: Formula,
    pub divisor: bool,
}

/// `xs[i] = v` or `r.f = v`.
pub struct Update {
    pub variable: Variable,
    /// Indices, and the names of fields as text.
    pub path: Vec<Node>,
    pub value: Node,
    /// The place as an expression, to show as a row.
    pub shown: Option<(Printed, Option<String>)>,
}

pub struct Control {
    pub condition: Node,
    pub known_answer: bool,
    /// Without the `within`.
    pub printed: Printed,
    pub within: Option<Formula>,
    pub note: Option<String>,
}

pub struct Loop {
    pub kind: LoopKind,
    pub body: Node,
}

pub enum LoopKind {
    For { name: Name, slot: u32, over: Node },
    While(Node),
    Repeat(Node),
}

/// The top level of a source.
#[derive(Default)]
pub struct Program {
    pub statements: Vec<Node>,
    pub slots: usize,
    pub givens: Vec<Name>,
    /// The names of the computed rows that it shows, each once.
    pub rows: Vec<Name>,
    /// The rows that no formula uses, each with the place of its own formula.
    pub results: Vec<(Variable, Span)>,
}

//! The global names of the sheet and its modules.

use std::collections::{HashMap, HashSet};

use super::Library;
use super::native::Body;
use crate::diagnostic::{Code, Problem, Span, excerpt, suggest};
use crate::message::message;
use crate::quantity::Unit;
use crate::syntax::names::{Name, canonical};
use crate::value::Value;

/// Where a function came from. A later origin hides an earlier one, so new built-ins never break a sheet.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Provider {
    BuiltIn,
    Library,
    File,
    Own,
}

#[derive(Clone)]
pub struct Global {
    pub value: Option<Value>,
    /// The function or constant that the name has when no row has taken it.
    pub fallback: Option<Value>,
    pub provider: Provider,
    pub name: Name,
    pub namespace: usize,
}

/// The top-level names of one source. The sheet's is the first.
#[derive(Clone, Default)]
pub struct Namespace {
    pub slots: HashMap<Name, u32>,
    /// Names made with `let`.
    pub hidden: HashSet<Name>,
    /// Every name that something assigns to, with the first place, for suggestions.
    pub assigned: Vec<(Name, Span)>,
    /// A row holds 206265 or the like.
    pub has_own_rho: bool,
    /// The foot in which it writes lengths, if any.
    pub foot: Option<Unit>,
}

#[derive(Clone)]
pub struct Names {
    pub globals: Vec<Global>,
    pub namespaces: Vec<Namespace>,
    pub library: &'static Library,
}

impl Names {
    pub fn new(library: &'static Library) -> Self {
        Self {
            globals: Vec::new(),
            namespaces: vec![Namespace::default()],
            library,
        }
    }

    pub fn slot(&mut self, namespace: usize, name: &Name) -> u32 {
        *self.namespaces[namespace]
            .slots
            .entry(name.clone())
            .or_insert_with(|| {
                let fallback = self.library.native(name).map(|native| match native.body {
                    Body::Constant(make) => make(),
                    _ => Value::Native(native),
                });
                self.globals.push(Global {
                    value: None,
                    fallback,
                    provider: Provider::BuiltIn,
                    name: name.clone(),
                    namespace,
                });
                self.globals.len() as u32 - 1
            })
    }

    pub fn provide(&mut self, slot: u32, function: Value, provider: Provider) {
        let global = &mut self.globals[slot as usize];
        if provider >= global.provider {
            (global.fallback, global.provider) = (Some(function), provider);
        }
    }

    /// The error for a name without a value. `written` is the name as it was typed.
    #[cold]
    pub fn unknown(&self, slot: u32, written: &str, span: Span, is_call: bool) -> Problem {
        let Global {
            name, namespace, ..
        } = &self.globals[slot as usize];
        let message = format!(
            "{} `{}`",
            if is_call {
                "There is no function"
            } else {
                "Nothing is named"
            },
            excerpt(written)
        );
        let mut problem =
            Problem::new(Code::UnknownName, message).label(span, message!("eval-unknown"));
        let assigned = &self.namespaces[*namespace].assigned;
        if let Some((_, place)) = assigned.iter().find(|(known, _)| known == name) {
            problem.message = format!("`{}` has no value here", excerpt(written)).into();
            problem.labels[0].1 = "used here".into();
            let help = "A sheet is worked from the top down. Names inside a function, and a loop's counter, stay inside.";
            return problem
                .label(*place, message!("eval-gets-value-here"))
                .help(help);
        }
        if let Some(module) = self.library.module_with(name) {
            return problem.help(message!("eval-library-module-add-line", module));
        }
        let has_value =
            |global: &&Global| global.namespace == *namespace && global.fallback.is_some();
        let is_above = |place: &Span| place.file != span.file || place.end <= span.start;
        let own = assigned
            .iter()
            .filter(|(_, place)| !is_call && is_above(place))
            .map(|(name, _)| &**name);
        let functions = self
            .globals
            .iter()
            .filter(has_value)
            .map(|global| &*global.name);
        let built_in = self
            .library
            .natives()
            .flat_map(|native| native.names.iter().copied());
        let known: Vec<&str> = own
            .chain(functions)
            .chain(built_in.filter(|known| is_call || known.len() > 3))
            .collect();
        if written.ends_with('ᵀ')
            || is_call && ["inverse", "inv", "transpose", "det"].contains(&&**name)
        {
            return problem.help(message!("eval-there-no-matrix-algebra"));
        }
        if let Some(meant) = glued(name, &known) {
            return problem
                .help(message!("eval-did-you-mean", meant))
                .fix(span, meant);
        }
        if let Some(meant) = habit(name, &known) {
            return problem.help(message!("eval-did-you-mean-too", meant));
        }
        match suggest::nearest(name, known.iter().copied())
            .or_else(|| suggest::nearest(written, known.iter().copied()))
        {
            Some((meant, sentence)) if suggest::is_sure(written, meant, &known) => {
                problem.help(sentence).fix(span, meant)
            }
            Some((_, sentence)) => problem.help(sentence),
            None if Unit::named(name).is_some() => {
                problem.help(message!("eval-unit-stands-only-after", name))
            }
            None if is_call => problem.help(message!("eval-geosheet-doc-lists-functions")),
            None => problem.help(message!(
                "eval-give-value-row-above",
                written = excerpt(written)
            )),
        }
    }
}

/// Habits from print and from other calculators. Each is a guess, which the writer must confirm.
fn habit(name: &str, known: &[&str]) -> Option<String> {
    let is_known = |part: &str| known.contains(&&*canonical(part));
    let usual = match name {
        "log" => Some("`lg`, the common logarithm, or `ln`, the natural one"),
        "e" => Some("`ellipsoid.e`, the eccentricity, or `exp(x)` for a power of 2.718"),
        "e′" => Some("`ellipsoid.ep`"),
        "e2" => Some("`ellipsoid.e2`"),
        "ep2" | "e′2" => Some("`ellipsoid.ep2`"),
        "p" | "р" | "ro" => Some("`ρ`"),
        "PI" | "Π" => Some("`π`"),
        _ => None,
    };
    let with_primes = || {
        known
            .iter()
            .find(|known| known.trim_end_matches(['′', '″']) == name)
    };
    let product = || {
        let mut halves = name
            .char_indices()
            .skip(1)
            .take(3)
            .map(|(at, _)| name.split_at(at));
        halves
            .find(|(first, second)| is_known(first) && is_known(second))
            .map(|(first, second)| format!("`({first} * {second})`"))
    };
    let guess = usual
        .map(String::from)
        .or_else(|| with_primes().map(|known| format!("`{known}`")))
        .or_else(product);
    guess.filter(|_| suggest::twin(name, known).is_none())
}

/// `sinB` as a call.
fn glued(name: &str, known: &[&str]) -> Option<String> {
    let is_known = |part: &&str| known.contains(&&*canonical(part));
    let mut functions = ["sin", "cos", "tan", "tg", "ctg", "sec", "lg"].into_iter();
    let call = functions.find_map(|function| {
        Some(format!(
            "{function}({})",
            name.strip_prefix(function).filter(is_known)?
        ))
    });
    call.filter(|_| suggest::twin(name, known).is_none())
}

//! The values of the global names, by the slots that the resolver gave them.

use super::Library;
use super::functions::Functions;
use crate::resolve::names::Names;
use crate::syntax::names::Name;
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
pub struct Meanings {
    /// What a row has given the name.
    pub value: Option<Value>,
    /// The function or constant that the name has when no row has taken it.
    pub fallback: Option<Value>,
    /// Where the fallback came from.
    pub provider: Provider,
}

#[derive(Clone, Default)]
pub struct Globals(Vec<Meanings>);

impl Globals {
    /// Makes room for the names that are new. One that is built in starts with that meaning.
    pub fn admit(&mut self, names: &Names, library: &Library, functions: &mut Functions) {
        let new = names.globals[self.0.len()..].iter().map(|global| Meanings {
            value: None,
            fallback: library
                .native(&global.name)
                .map(|native| functions.value_of(native)),
            provider: Provider::BuiltIn,
        });
        self.0.extend(new);
    }

    pub fn provide(&mut self, slot: u32, function: Value, provider: Provider) {
        let meanings = &mut self[slot];
        if provider >= meanings.provider {
            (meanings.fallback, meanings.provider) = (Some(function), provider);
        }
    }

    /// The names of one namespace, in the order in which they were first met.
    pub fn of_namespace<'a>(
        &'a self,
        names: &'a Names,
        namespace: usize,
    ) -> impl Iterator<Item = (&'a Name, &'a Meanings)> {
        let all = names.globals.iter().zip(&self.0);
        all.filter(move |(global, _)| global.namespace == namespace)
            .map(|(global, meanings)| (&global.name, meanings))
    }

    /// Goes back to an earlier state. Names that came since then keep their room.
    pub fn restore(&mut self, earlier: Self) {
        self.0.splice(..earlier.0.len(), earlier.0);
    }
}

impl std::ops::Index<u32> for Globals {
    type Output = Meanings;

    #[inline(always)]
    fn index(&self, slot: u32) -> &Meanings {
        &self.0[slot as usize]
    }
}

impl std::ops::IndexMut<u32> for Globals {
    #[inline(always)]
    fn index_mut(&mut self, slot: u32) -> &mut Meanings {
        &mut self.0[slot as usize]
    }
}

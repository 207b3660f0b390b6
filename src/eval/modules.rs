//! `use`: the built-in library, and files beside the sheet. A module is parsed when it is first used.

use std::collections::HashMap;
use std::path::PathBuf;

use super::Machine;
use super::names::{Namespace, Provider};
use super::native::Native;
use crate::data::read_source;
use crate::diagnostic::{Code, Origin, Problem, Result, Span, excerpt, suggest};
use crate::limits;
use crate::message::message;
use crate::resolve::tree::Module;
use crate::syntax::names::{Name, canonical};
use crate::value::Value;

/// What the language has built in.
pub struct Library {
    /// Each topic's title and functions.
    pub topics: &'static [(&'static str, &'static [Native])],
    /// Each module's name and source.
    pub modules: &'static [(&'static str, &'static str)],
}

impl Library {
    pub fn natives(&self) -> impl Iterator<Item = &'static Native> {
        self.topics.iter().flat_map(|(_, natives)| natives.iter())
    }

    pub fn native(&self, name: &str) -> Option<&'static Native> {
        self.natives().find(|native| native.names.contains(&name))
    }

    /// The module that declares a function.
    pub fn module_with(&self, name: &str) -> Option<&'static str> {
        let declares = |line: &str| {
            line.strip_prefix("fn ")
                .and_then(|rest| rest.split('(').next())
                .is_some_and(|own| *canonical(own) == *name)
        };
        self.modules
            .iter()
            .find(|(_, source)| !name.starts_with('_') && source.lines().any(declares))
            .map(|(module, _)| *module)
    }
}

#[derive(Clone, PartialEq, Eq, Hash)]
enum Identity {
    Library(&'static str),
    File(PathBuf),
}

#[derive(Clone, Default)]
pub struct Modules {
    loaded: HashMap<Identity, Vec<(Name, Value)>>,
    loading: Vec<Identity>,
    /// The namespace of the source whose top level is running.
    pub current: usize,
}

impl Modules {
    pub fn is_loading(&self) -> bool {
        !self.loading.is_empty()
    }
}

impl Machine {
    /// The path that a source means by `path`.
    pub fn beside(&self, span: Span, path: &str) -> PathBuf {
        match &self.sources.get(span.file).origin {
            Origin::User(folder) => folder.join(path.strip_prefix("./").unwrap_or(path)),
            Origin::Library => path.into(),
        }
    }

    pub(super) fn import(&mut self, module: &Module, span: Span) -> Result<()> {
        let library = self.names.library;
        let (functions, provider) = match module {
            Module::Library(name) => {
                let Some(&(name, text)) = library
                    .modules
                    .iter()
                    .find(|(known, _)| canonical(known) == *name)
                else {
                    let choices =
                        suggest::choices(name, library.modules.iter().map(|(name, _)| *name));
                    return Err(Problem::new(
                        Code::Module,
                        message!("eval-library-no-module", name = excerpt(name)),
                    )
                    .help(message!("eval-file-your-own-goes", choices)));
                };
                (
                    self.load(Identity::Library(name), span, || {
                        Ok((format!("{name}.geo"), text.into(), Origin::Library))
                    })?,
                    Provider::Library,
                )
            }
            Module::File(path) => {
                let path = self.beside(span, path);
                let origin = Origin::beside(&path);
                self.files.read.push(path.clone());
                let host = self.host.clone();
                let read = || {
                    Ok((
                        path.display().to_string(),
                        read_source(&*host, &path)?,
                        origin,
                    ))
                };
                (
                    self.load(Identity::File(host.canonical(&path)), span, read)?,
                    Provider::File,
                )
            }
        };
        let namespace = self.modules.current;
        for (name, function) in functions {
            let slot = self.names.slot(namespace, &name);
            self.names.provide(slot, function, provider);
        }
        Ok(())
    }

    /// Runs a module, out of sight, and gives its functions.
    fn load(
        &mut self,
        identity: Identity,
        span: Span,
        read: impl FnOnce() -> Result<(String, String, Origin)>,
    ) -> Result<Vec<(Name, Value)>> {
        if let Some(functions) = self.modules.loaded.get(&identity) {
            return Ok(functions.clone());
        }
        if self.modules.loading.contains(&identity)
            || self.modules.loading.len() >= limits::MODULE_DEPTH
        {
            let message = message!(
                "eval-these-modules-use-one",
                module_depth = limits::MODULE_DEPTH
            );
            return Err(
                Problem::new(Code::Module, message).help(message!("eval-move-functions-both-need"))
            );
        }
        let (name, text, origin) = read()?;
        let file = self.sources.add(&name, &text, origin);
        self.names.namespaces.push(Namespace::default());
        let namespace = self.names.namespaces.len() - 1;
        let outside = (self.modules.current, self.visible, self.ellipsoid.clone());
        (self.modules.current, self.visible) = (namespace, false);
        self.modules.loading.push(identity.clone());
        let (program, problems) = self.compile(file);
        let (warnings, errors): (Vec<_>, Vec<_>) = problems
            .into_iter()
            .partition(|problem| problem.code.is_warning());
        for warning in warnings {
            let place = warning.span().unwrap_or(span);
            self.doubt(Some(warning), place);
        }
        let result = errors
            .into_iter()
            .next()
            .map_or_else(|| self.execute(&program), Err);
        self.modules.loading.pop();
        (self.modules.current, self.visible, self.ellipsoid) = outside;
        result.map_err(|mut problem| {
            problem.note.get_or_insert_with(|| {
                message!(
                    "eval-file-used-line",
                    span = self.sources.line_number(span),
                    name = self.sources.get(span.file).name
                )
            });
            problem
        })?;
        let own = self
            .names
            .globals
            .iter()
            .filter(|global| global.namespace == namespace && global.provider == Provider::Own);
        let public = own.filter(|global| !global.name.starts_with('_'));
        let functions: Vec<_> = public
            .filter_map(|global| Some((global.name.clone(), global.fallback.clone()?)))
            .collect();
        self.modules.loaded.insert(identity, functions.clone());
        Ok(functions)
    }
}

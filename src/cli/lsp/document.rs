//! An open sheet, and the answers to an editor's questions about it.

use std::ops::Range;
use std::path::PathBuf;
use std::sync::Arc;
use std::time::Duration;

use serde_json::{Value, json};

use super::positions;
use super::positions::{offset, position, range};
use crate::builtins::LIBRARY;
use crate::cli::{doc, live};
use crate::diagnostic::{Diagnostic, FileId, Origin, Sources, excerpt};
use crate::editor::completion::Names;
use crate::editor::formatting::tidied;
use crate::eval::{Ran, Session};
use crate::host::Disk;
use crate::resolve::dependencies::Dependencies;
use crate::sheet::Datum;
use crate::syntax;
use crate::syntax::marks::Marks;
use crate::syntax::names::Name;
use crate::syntax::tree::StmtKind;
use crate::syntax::{Token, definitions};

const PATIENCE: Duration = Duration::from_secs(2);
const HOVER_WIDTH: usize = 80;

pub struct Document {
    uri: String,
    path: PathBuf,
    text: String,
    /// The text as the editor breaks it into lines. Each character has the same offset in both.
    lines: String,
    run: Option<(Session, Ran)>,
    /// Those of the last run that gave any, so that they are offered while a line is half typed.
    names: Names,
    has_news: bool,
}

/// The text for the parser and the text for the editor. A form feed or U+2028 ends a line only for the parser.
fn both_views(text: &str) -> (String, String) {
    let text = text
        .trim_start_matches('\u{feff}')
        .replace("\r\n", "\n")
        .replace('\r', "\n");
    let mut sources = Sources::default();
    let file = sources.add("", &text, Origin::Library);
    let parsed = sources.get(file).text.to_string();
    let lines = text
        .chars()
        .zip(parsed.chars())
        .map(|(own, seen)| if own == seen { own } else { ' ' })
        .collect();
    (parsed, lines)
}

impl Document {
    pub fn new(uri: &str) -> Self {
        Self {
            uri: uri.into(),
            path: positions::path(uri),
            text: String::new(),
            lines: String::new(),
            run: None,
            names: Names::default(),
            has_news: false,
        }
    }

    pub fn change(&mut self, text: &str) {
        ((self.text, self.lines), self.run, self.has_news) = (both_views(text), None, true);
    }

    fn ran(&mut self) -> &(Session, Ran) {
        self.run.get_or_insert_with(|| {
            let mut session = Session::new(&LIBRARY, Arc::new(Disk));
            let ran = live::run_bounded_in(&mut session, &self.path, &self.text, PATIENCE);
            if !session.variables().is_empty() {
                self.names = Names::of(&session);
            }
            (session, ran)
        })
    }

    /// The errors and warnings, if the text has changed since they were last asked for.
    pub fn news(&mut self) -> Option<Vec<Value>> {
        if !std::mem::take(&mut self.has_news) {
            return None;
        }
        let (text, lines) = (self.text.clone(), self.lines.clone());
        let described = |diagnostic: &Diagnostic| {
            let (place, message) = diagnostic.for_editor(&text);
            json!({"range": range(&lines, place), "severity": if diagnostic.is_warning() { 2 } else { 1 }, "code": diagnostic.id(), "source": "geosheet", "message": message})
        };
        Some(self.ran().1.diagnostics.iter().map(described).collect())
    }

    /// A value stands beside a row only where it is certain which statement made it.
    pub fn hints(&mut self, params: &Value) -> Option<Value> {
        let text = self.lines.clone();
        let (assignments, sheet) = (
            Dependencies::of_source(&self.text).assignments,
            &self.ran().1.sheet,
        );
        let wanted = offset(&text, &params["range"]["start"]).unwrap_or(0)
            ..=offset(&text, &params["range"]["end"]).unwrap_or(text.len());
        let (rows, mut hints) = (sheet.rows(), Vec::new());
        for (name, statements) in assignments.iter().filter(|(_, statements)| {
            statements
                .iter()
                .any(|own| wanted.contains(&(own.statement.end as usize)))
        }) {
            let own: Vec<_> = rows
                .iter()
                .filter(|(row, inside)| inside.is_none() && row.name == *name)
                .map(|(row, _)| row)
                .collect();
            let shown = own.iter().zip(statements).filter(|(row, _)| {
                own.len() == statements.len() && !row.given && !matches!(row.value, Datum::Table(_))
            });
            hints.extend(shown.map(|(row, own)| {
                (
                    own.statement.end as usize,
                    excerpt(&row.text(sheet.notation)),
                )
            }));
        }
        hints.sort();
        Some(hints.into_iter().map(|(at, value)| json!({"position": position(&text, at), "label": format!("= {value}"), "paddingLeft": true})).collect())
    }

    /// The name or keyword at the cursor, and whether a bracket follows it.
    fn word(&self, params: &Value) -> Option<(Name, Range<usize>, bool)> {
        let (at, (tokens, _)) = (
            offset(&self.lines, &params["position"])?,
            syntax::tokens(&self.text),
        );
        let word = |index: usize| {
            let ((token, span), is_field) = (
                &tokens[index],
                index > 0 && tokens[index - 1].0 == Token::Dot,
            );
            let name = match token {
                Token::Name(name) => name.clone(),
                Token::Keyword(word) => (*word).into(),
                _ => return None,
            };
            let is_called = tokens
                .get(index + 1)
                .is_some_and(|(next, _)| *next == Token::ParenOpen);
            (!is_field && (span.start..=span.end).contains(&(at as u32)))
                .then(|| (name, span.range(), is_called))
        };
        (0..tokens.len()).find_map(word)
    }

    pub fn hover(&mut self, params: &Value) -> Option<Value> {
        let (name, place, is_called) = self.word(params)?;
        let is_inner = |statement: &syntax::tree::Stmt| {
            matches!(statement.kind, StmtKind::Function(_))
                && statement.span.range().contains(&place.start)
        };
        let is_in_function = syntax::parse(&self.text, FileId::default())
            .statements
            .iter()
            .any(is_inner);
        let variables = self.ran().0.variables();
        let said = match variables.iter().find(|(own, _)| *own == name) {
            Some((_, crate::value::Value::Closure(closure))) => doc::Article::of_declaration(
                &closure.function.signature,
                closure.function.doc.as_deref().unwrap_or(""),
                None,
            )
            .text(HOVER_WIDTH),
            Some((_, value)) if !is_called && !is_in_function => {
                format!("{name} = {}", value.brief().english())
            }
            _ => doc::explain(Some(&name), HOVER_WIDTH).ok()?,
        };
        Some(
            json!({"contents": {"kind": "plaintext", "value": said}, "range": range(&self.lines, place)}),
        )
    }

    pub fn completion(&mut self, params: &Value) -> Option<Value> {
        self.ran();
        let at = offset(&self.lines, &params["position"])?;
        let line = self.text[..at].rsplit('\n').next()?;
        let (start, candidates) = self.names.complete(line);
        let (typed, replaced) = (
            &line[start..],
            range(&self.lines, at - line.len() + start..at),
        );
        let items: Vec<Value> = candidates.into_iter().map(|(label, text)| json!({"label": label, "filterText": typed, "textEdit": {"range": replaced, "newText": text}})).collect();
        Some(json!({"isIncomplete": true, "items": items}))
    }

    pub fn definition(&mut self, params: &Value) -> Option<Value> {
        let (name, place, _) = self.word(params)?;
        if let Some(found) = definitions::find(&self.text, &name, place.start) {
            return Some(json!({"uri": self.uri, "range": range(&self.lines, found)}));
        }
        self.ran().1.inputs.iter().filter(|file| file.extension().is_some_and(|ending| ending == "geo")).find_map(|file| {
            let (text, lines) = both_views(&crate::data::read_source(&Disk, file).ok()?);
            Some(json!({"uri": positions::uri(file), "range": range(&lines, definitions::find(&text, &name, text.len())?)}))
        })
    }

    pub fn formatting(&mut self, _: &Value) -> Option<Value> {
        let tidy = tidied(&self.path, &self.text, Marks::AsWritten)
            .ok()
            .filter(|tidy| *tidy != self.text)?;
        Some(json!([{"range": range(&self.lines, 0..self.text.len()), "newText": tidy}]))
    }
}

//! Where a name gets its value.

use std::ops::Range;

use super::Token;
use super::tree::StmtKind;
use crate::diagnostic::FileId;

/// The last place before `from` that gives the name a value, or else the first after it. The names
/// inside a top-level function are seen only from inside it, and there they come first.
pub fn find(source: &str, name: &str, from: usize) -> Option<Range<usize>> {
    let (tokens, _) = super::tokens(source);
    let (mut own, mut hidden) = (None, Vec::new());
    for statement in super::parse(source, FileId::default()).statements {
        let StmtKind::Function(function) = &statement.kind else {
            continue;
        };
        let inside = function
            .name
            .as_ref()
            .map_or(statement.span.start, |name| name.span.end) as usize
            ..statement.span.end as usize;
        if !inside.contains(&from) {
            hidden.push(inside);
        } else if let Some((parameter, _)) = function
            .parameters
            .iter()
            .find(|(parameter, _)| &*parameter.name == name)
        {
            return Some(parameter.span.range());
        } else {
            own = Some(inside);
        }
    }
    let is_definition = |at: &usize| {
        let before = at.checked_sub(1).map(|before| &tokens[before].0);
        let is_assigned = before != Some(&Token::Dot)
            && matches!(
                tokens[at + 1..],
                [(Token::Assign, _), ..] | [(Token::Caret, _), _, (Token::Assign, _), ..]
            );
        tokens[*at].0.is_word(name)
            && (is_assigned || matches!(before, Some(Token::Keyword("fn" | "for"))))
    };
    let places = (0..tokens.len())
        .filter(is_definition)
        .map(|at| tokens[at].1.range());
    let is_outer =
        |place: &Range<usize>| own.as_ref().is_some_and(|own| !own.contains(&place.start));
    places
        .filter(|place| !hidden.iter().any(|range| range.contains(&place.start)))
        .min_by_key(|place| {
            (
                is_outer(place),
                place.start > from,
                place.start.abs_diff(from),
            )
        })
}

//! The error for a name without a value, and guesses at what was meant.

use super::Machine;
use crate::diagnostic::{Code, Problem, Span, excerpt, suggest};
use crate::message::{Message, message};
use crate::quantity::Unit;
use crate::resolve::names::Global;
use crate::syntax::ELEMENTARY_FUNCTIONS;
use crate::syntax::names::{canonical, square};

/// A built-in with a name of this length is not one slip away from a function that is lacking.
const LONG_NAME: usize = 10;

#[cold]
pub fn problem(machine: &Machine, slot: u32, span: Span, is_call: bool) -> Problem {
    let mut problem = explained(machine, slot, span, is_call);
    problem.missing = Some((*machine.names.globals[slot as usize].name).into());
    problem
}

fn explained(machine: &Machine, slot: u32, span: Span, is_call: bool) -> Problem {
    let Global { name, namespace } = &machine.names.globals[slot as usize];
    let written = machine.sources.text(span);
    let assigned = &machine.names.namespaces[*namespace].assigned;
    if let Some((_, place)) = assigned.iter().find(|(known, _)| known == name) {
        return Problem::new(
            Code::UnknownName,
            message!("eval-no-value-yet", name = excerpt(written)),
        )
        .label(span, message!("eval-no-value-yet-used"))
        .label(*place, message!("eval-no-value-yet-assigned"))
        .help(message!("eval-no-value-yet-help"));
    }
    let message = if is_call {
        message!("eval-unknown-function", name = excerpt(written))
    } else {
        message!("eval-unknown-name", name = excerpt(written))
    };
    let problem =
        Problem::new(Code::UnknownName, message).label(span, message!("eval-unknown-name-label"));
    if assigned.iter().any(|(known, _)| *known == square(name)) {
        return problem.help(message!("printed-only-square-help", name));
    }
    if let Some(module) = machine.library.module_with(name) {
        return problem.help(message!("eval-unknown-name-module-help", module));
    }
    let known = known_names(machine, *namespace, span, is_call);
    if let Some(meant) = glued(name, &known) {
        let (run, text) = with_glued_after(machine, span, meant.clone(), &known);
        return problem
            .help(message!("diagnostic-did-you-mean", name = meant))
            .sure_fix(run, text);
    }
    let small = name.to_ascii_lowercase();
    if is_call && ELEMENTARY_FUNCTIONS.contains(&&*small) {
        return problem
            .help(message!("diagnostic-did-you-mean", name = small))
            .sure_fix(span, small);
    }
    if let Some(guess) = habit(name, &known) {
        return problem.help(guess);
    }
    if let Some(meant) = product(written, &known).filter(|_| !is_call) {
        let problem = problem.help(message!("diagnostic-did-you-mean", name = meant));
        // `dx` may be the product of d and x, or a row that is missing, as dy is not.
        let is_like_a_row = assigned.iter().any(|(row, _)| {
            row.chars().count() == name.chars().count() && strsim::osa_distance(row, name) == 1
        });
        let before = &machine.sources.get(span.file).text[..span.start as usize];
        let is_exponent = before.trim_end_matches([' ', '-']).ends_with('^');
        return if is_like_a_row || is_exponent {
            problem
        } else {
            problem.sure_fix(span, meant)
        };
    }
    match suggest::nearest(name, known.iter().copied())
        .or_else(|| suggest::nearest(written, known.iter().copied()))
    {
        Some((meant, sentence)) if suggest::is_likely(written, meant, &known) => {
            // One letter is all that parts `delta_x` from `delta_y`, or `arccot` from `arccos`.
            let is_function =
                is_call && machine.library.native(meant).is_some() && meant.len() >= LONG_NAME;
            let is_sure = is_function || suggest::is_same_to_the_eye(written, meant);
            problem.help(sentence).sure_fix_if(is_sure, span, meant)
        }
        Some((_, sentence)) => problem.help(sentence),
        None if Unit::named(name).is_some() => {
            problem.help(message!("eval-unknown-name-unit-help", name))
        }
        None if is_call => problem.help(message!("eval-unknown-function-help")),
        None => problem.help(message!("eval-unknown-name-help", name = excerpt(written))),
    }
}

/// The names that could stand at this place.
fn known_names(machine: &Machine, namespace: usize, span: Span, is_call: bool) -> Vec<&str> {
    let is_above = |place: &Span| place.file != span.file || place.end <= span.start;
    let rows = machine.names.namespaces[namespace]
        .assigned
        .iter()
        .filter(|(_, place)| !is_call && is_above(place))
        .map(|(name, _)| &**name);
    let functions = machine
        .globals
        .of_namespace(&machine.names, namespace)
        .filter(|(_, meanings)| meanings.fallback.is_some())
        .map(|(name, _)| &**name);
    let built_in = machine
        .library
        .natives()
        .flat_map(|native| native.names.iter().copied())
        .filter(|known| is_call || known.len() > 3);
    rows.chain(functions).chain(built_in).collect()
}

/// Habits from print and from other calculators. Each is a guess, which the writer must confirm.
fn habit(name: &str, known: &[&str]) -> Option<Message> {
    if suggest::twin(name, known).is_some() {
        return None;
    }
    let meant = match name {
        "log" => return Some(message!("eval-guess-logarithm")),
        "e" => return Some(message!("eval-guess-e")),
        "inv" => "inverse".into(),
        "eye" => "identity".into(),
        "eig" => "eigenvalues".into(),
        "e′" => "ellipsoid.ep".into(),
        "e2" => "ellipsoid.e2".into(),
        "ep2" | "e′2" => "ellipsoid.ep2".into(),
        "p" | "р" | "ro" => "ρ".into(),
        "PI" | "Π" => "π".into(),
        _ => with_primes(name, known)?,
    };
    Some(message!("diagnostic-did-you-mean", name = meant))
}

/// `B′` for `B`.
fn with_primes(name: &str, known: &[&str]) -> Option<String> {
    let is_it = |known: &&&str| known.trim_end_matches(['′', '″']) == name;
    known.iter().find(is_it).map(ToString::to_string)
}

/// `a b` for `ab`, if the word can be cut into known names in just one way.
fn product(written: &str, known: &[&str]) -> Option<String> {
    const LONGEST: usize = 12;
    fn cuts(rest: &str, known: &[&str]) -> Vec<String> {
        let ends = rest
            .char_indices()
            .skip(1)
            .map(|(at, _)| at)
            .chain([rest.len()]);
        let mut found = Vec::new();
        for (first, rest) in ends.map(|end| rest.split_at(end)) {
            match rest {
                _ if !known.contains(&&*canonical(first)) => {}
                "" => found.push(first.to_owned()),
                _ => found.extend(
                    cuts(rest, known)
                        .iter()
                        .map(|tail| format!("{first} {tail}")),
                ),
            }
        }
        found
    }
    let is_short = written.chars().count() <= LONGEST;
    let with_constants = [known, &["π", "ρ"]].concat();
    match &is_short.then(|| cuts(written, &with_constants))?[..] {
        [only] if suggest::twin(written, known).is_none() => Some(only.clone()),
        _ => None,
    }
}

/// Extends the correction of `span` over the like words after it, since `sin A cosA` and
/// `sin A/sinB` would have two readings.
fn with_glued_after(
    machine: &Machine,
    mut span: Span,
    mut text: String,
    known: &[&str],
) -> (Span, String) {
    let line = machine.sources.line_around(span);
    let mut rest = machine.sources.text(span.gap(line.after()));
    loop {
        let next = rest.trim_start_matches([' ', '/']);
        let gap = &rest[..rest.len() - next.len()];
        let is_in_name = |c: char| c.is_alphabetic() || c.is_ascii_digit() || "_′″'".contains(c);
        let (word, tail) = next.split_at(next.find(|c| !is_in_name(c)).unwrap_or(next.len()));
        let Some(meant) = glued(word, known).filter(|_| !known.contains(&word)) else {
            break;
        };
        text = format!("{text}{gap}{meant}");
        span.end += (rest.len() - tail.len()) as u32;
        rest = tail;
    }
    (span, text)
}

/// `sin B` for `sinB`. Brackets would be a guess at where the argument of `sinB/2` ends.
fn glued(name: &str, known: &[&str]) -> Option<String> {
    let is_known = |part: &&str| known.contains(&&*canonical(part));
    let mut functions = ["sin", "cos", "tan", "tg", "ctg", "sec", "lg"].into_iter();
    let call = functions.find_map(|function| {
        Some(format!(
            "{function} {}",
            name.strip_prefix(function).filter(is_known)?
        ))
    });
    call.filter(|_| suggest::twin(name, known).is_none())
}

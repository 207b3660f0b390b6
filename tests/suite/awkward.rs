//! Every built-in and library function, called with awkward arguments, gives a finite value or a clear error.

use crate::support::*;

#[rustfmt::skip]
const AWKWARD: [&str; 26] = [
    "0", "-1", "0.5", "1e308", "1e-300", "0°", "90°", "-90°", "180°", "45°", "1e300°", "0 m", "-1 m", "1e300 m", "1 m²", "\"\"",
    "[]", "[[]]", "{north: 0 m, east: 0 m}", "[{name: \"A\"}]", "true", "sin", "lg(-2)", "0 m ± 1 m", "90° ± 1°", "sphere(1 m)",
];

/// The places of the arguments in the first call of `name` in an example.
fn arguments(example: &str, name: &str) -> Vec<std::ops::Range<usize>> {
    let Some(at) = example
        .match_indices(&format!("{name}("))
        .map(|(at, _)| at)
        .find(|at| !example[..*at].ends_with(|c: char| c.is_alphanumeric() || c == '_'))
    else {
        return Vec::new();
    };
    let (open, mut depth, mut is_text, mut found) = (at + name.len() + 1, 0, false, Vec::new());
    let mut start = open;
    for (at, c) in example[open..].char_indices().map(|(at, c)| (open + at, c)) {
        match c {
            '"' | '`' => is_text = !is_text,
            _ if is_text => {}
            '(' | '[' | '{' => depth += 1,
            ':' if depth == 0 => start = at + 1,
            ',' | ')' if depth == 0 => {
                found.push(std::mem::replace(&mut start, at + 1)..at);
                if c == ')' {
                    break;
                }
            }
            ')' | ']' | '}' => depth -= 1,
            _ => {}
        }
    }
    found
}

#[test]
fn a_sample_of_calls_gives_no_panic_and_no_undefined_number() {
    // It shares no factor with the number of awkward values, so that each of them has its turn.
    try_calls(101);
}

#[test]
#[ignore = "over 10,000 runs, which take minutes unless the build is optimised"]
fn no_function_panics_or_gives_an_undefined_number() {
    try_calls(1);
}

/// Makes one call in every `stride`.
fn try_calls(stride: usize) {
    let (mut calls, mut wrong) = (0, Vec::new());
    for article in read("docs/functions.md").split("\n### `").skip(1) {
        let (name, example) = (
            article.split(['(', '`']).next().unwrap(),
            article
                .split("\n> ")
                .nth(1)
                .unwrap()
                .lines()
                .next()
                .unwrap(),
        );
        let places = arguments(example, name);
        let each_alone = places
            .iter()
            .map(std::slice::from_ref)
            .chain((places.len() > 1).then_some(&places[..]));
        for (places, awkward) in
            each_alone.flat_map(|places| AWKWARD.map(|awkward| (places, awkward)))
        {
            calls += 1;
            if calls % stride != 0 {
                continue;
            }
            let mut source = example.to_owned();
            places
                .iter()
                .rev()
                .for_each(|place| source.replace_range(place.clone(), awkward));
            let said = std::panic::catch_unwind(|| {
                let sheet = run(&source);
                // Most calls are refused, and the page of an empty sheet is always the same.
                let is_empty = sheet.error().is_some() && sheet.rows().next().is_none();
                let page = if is_empty {
                    String::new()
                } else {
                    sheet.to_html()
                };
                seen(&sheet) + &page
            });
            let is_undefined = |said: String| {
                said.split(|c: char| !c.is_alphabetic())
                    .any(|word| word == "NaN" || word == "inf")
            };
            wrong.extend(said.map_or(true, is_undefined).then_some(source));
        }
    }
    println!("{calls} calls");
    assert!(wrong.is_empty() && calls > 10_000, "{}", wrong.join("\n"));
}

//! What an adjustment has left out: as warnings, on the form and in JSON.

use serde_json::json;

use super::failure::list_of;
use super::report::{Report, table};
use crate::diagnostic::excerpt;
use crate::message::Language;
use crate::sheet::{Datum, Entry, Row};
use crate::survey::network::{LeftOut, Measure, Network, Observation, Part, Reason};

/// Its key in JSON, and its warning.
fn words(reason: Reason) -> (&'static str, &'static str) {
    match reason {
        Reason::Undeclared => (
            "undeclared",
            "Left out, as neither fixed nor adjusted: {}. Check the spelling, or declare each with `fix` or `adj`.",
        ),
        Reason::NoValue => (
            "no_value",
            "Left out, as fixed but not given: {}. Give the coordinates, or fix fewer axes.",
        ),
        Reason::Unobserved => (
            "unobserved",
            "Left out, as no usable observation reaches them: {}. Observe them, or do not list them as new.",
        ),
        Reason::NoStart => (
            "no_start",
            "Left out, as the observations give them no place, or two: {}. Add observations or rough coordinates.",
        ),
        Reason::Undetermined => (
            "undetermined",
            "Left out, as the observations do not determine them: {}. Add observations or fixed points.",
        ),
    }
}

/// "xy", or "north, east".
fn axes(part: Part, names: [&str; 3]) -> String {
    names[part.axes()].join(if names[0].len() == 1 { "" } else { ", " })
}

pub fn warnings(
    left_out: &LeftOut,
    network: &Network,
    names: [&str; 3],
    language: Language,
) -> Vec<String> {
    let mut reasons: Vec<Reason> = Vec::new();
    for (_, reason) in &left_out.parts {
        if !reasons.contains(reason) {
            reasons.push(*reason);
        }
    }
    let warning = |reason: Reason| {
        let name = |(part, _): &(Part, Reason)| {
            format!(
                "{} ({})",
                excerpt(&network.points[part.point].name),
                axes(*part, names)
            )
        };
        language.say(
            words(reason).1,
            &[&list_of(
                left_out
                    .parts
                    .iter()
                    .filter(|(_, own)| *own == reason)
                    .map(name),
            )],
        )
    };
    let count = left_out.observations.len();
    let sights = (count > 0)
        .then(|| language.say("Observations left out with these points: {}.", &[&count]));
    reasons.into_iter().map(warning).chain(sights).collect()
}

pub fn entry(left_out: &LeftOut, report: &Report<'_>) -> Option<Entry> {
    let point = |(part, _): &(Part, Reason)| {
        vec![
            Datum::Text(report.network.points[part.point].name.clone()),
            Datum::Text(axes(*part, report.axes)),
            Datum::Blank,
        ]
    };
    let observation = |own: &Observation| {
        vec![
            Datum::Blank,
            Datum::Blank,
            Datum::Text(report.describe(own)),
        ]
    };
    let lines: Vec<_> = left_out
        .parts
        .iter()
        .map(point)
        .chain(left_out.observations.iter().map(observation))
        .collect();
    (!lines.is_empty()).then(|| {
        let list = Datum::Table(Box::new(table(
            ["point", "axes", "observation"].map(String::from).into(),
            lines,
        )));
        let note = Some(report.language.say("Left out of the adjustment", &[]));
        Entry::Value(
            Row {
                note,
                ..Row::stated("", list)
            }
            .labelled("left_out"),
        )
    })
}

pub fn as_json(left_out: &LeftOut, report: &Report<'_>) -> serde_json::Value {
    let name = |point: usize| &report.network.points[point].name;
    let point = |(part, reason): &(Part, Reason)| json!({"name": name(part.point), "axes": axes(*part, report.axes), "reason": words(*reason).0});
    let observation = |own: &Observation| {
        let mut entry =
            json!({"kind": report.kind(own.measure), "from": name(own.from), "to": name(own.to)});
        if let Measure::Angle(back) = own.measure {
            entry["back"] = json!(name(back));
        }
        entry
    };
    json!({
        "points": left_out.parts.iter().map(point).collect::<Vec<_>>(),
        "observations": left_out.observations.iter().map(observation).collect::<Vec<_>>(),
    })
}

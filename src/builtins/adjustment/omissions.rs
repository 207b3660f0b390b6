//! What an adjustment has left out: as warnings, on the form and in JSON.

use serde_json::json;

use super::failure::list_of;
use super::report::{Report, table};
use crate::diagnostic::excerpt;
use crate::message::{Language, Message, message};
use crate::sheet::{Datum, Entry, Heading, Row};
use crate::survey::network::{LeftOut, Measure, Network, Observation, Part, Reason};

/// Its key in JSON.
fn key(reason: Reason) -> &'static str {
    match reason {
        Reason::Undeclared => "undeclared",
        Reason::NoValue => "no_value",
        Reason::Unobserved => "unobserved",
        Reason::NoStart => "no_start",
        Reason::Undetermined => "undetermined",
    }
}

fn warning_for(reason: Reason, points: &str) -> Message {
    match reason {
        Reason::Undeclared => message!("form-left-out-undeclared", points),
        Reason::NoValue => message!("form-left-out-no-value", points),
        Reason::Unobserved => message!("form-left-out-unobserved", points),
        Reason::NoStart => message!("form-left-out-no-start", points),
        Reason::Undetermined => message!("form-left-out-undetermined", points),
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
        let parts = left_out.parts.iter().filter(|(_, own)| *own == reason);
        warning_for(reason, &list_of(parts.map(name))).text(language)
    };
    let count = left_out.observations.len();
    let sights = (count > 0).then(|| message!("form-left-out-observations", count).text(language));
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
            vec![
                Heading::new("point", message!("form-point")),
                Heading::new("axes", message!("form-axes")),
                Heading::new("observation", message!("form-observation")),
            ],
            lines,
        )));
        let note = Some(message!("form-left-out-caption").text(report.language));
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
    let point = |(part, reason): &(Part, Reason)| {
        let axes = axes(*part, report.axes);
        json!({"name": name(part.point), "axes": axes, "reason": key(*reason)})
    };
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

//! `geosheet adjust`: a network in GNU Gama's XML.

use std::path::PathBuf;

use clap::Args;
use serde_json::json;

use super::output::{Destination, Format};
use super::{Status, terminal};
use crate::builtins::adjustment::failure::{explain, list_of};
use crate::builtins::adjustment::omissions;
use crate::builtins::adjustment::report::Report;
use crate::data;
use crate::data::gama;
use crate::diagnostic::{Code, Diagnostic, Origin, Problem, Result, Sources, excerpt};
use crate::eval::Ran;
use crate::host::Disk;
use crate::message::{Language, Message, message};
use crate::render::text::Layout;
use crate::sheet::{Entry, Sheet};
use crate::survey::network::{LeftOut, Measure, Observation, Point, Role, Tests};

const AXES: [&str; 3] = ["x", "y", "z"];

#[derive(Args)]
pub struct Adjust {
    /// The network, in the XML input format of gama-local, or - for standard input
    file: PathBuf,
    /// Of the report: english, russian or ukrainian
    #[arg(long, default_value = "english", value_parser = language)]
    language: Language,
    #[command(flatten)]
    destination: Destination,
}

fn language(name: &str) -> std::result::Result<Language, String> {
    Language::named(name).ok_or_else(|| message!("cli-bad-language").english())
}

impl Adjust {
    pub fn perform(&self) -> Result<Status> {
        let format = self.destination.stated_format()?;
        self.destination.spare(&self.file)?;
        let mut sources = Sources::default();
        let file = sources.add(
            &self.file.display().to_string(),
            &data::read_xml(&Disk, &self.file)?,
            Origin::beside(&self.file),
        );
        let read = gama::read(&sources.get(file).text, file)
            .inspect_err(|problem| terminal::report(&Diagnostic::new(problem.clone(), &sources)));
        let Ok(mut gama) = read else {
            return Ok(Status::Error);
        };
        if gama.network.observations.is_empty() {
            return Err(Problem::new(Code::Network, message!("cli-empty-network")));
        }
        let mut left_out = LeftOut::default();
        let (adjusted, network) = (gama.network.adjust_determined(&mut left_out), &gama.network);
        let mut warnings = omissions::warnings(&left_out, network, AXES, self.language);
        warnings.extend(doubts(&gama, self.language));
        let adjusted = adjusted.map_err(|failure| {
            warn(&warnings);
            explain(failure, network)
        })?;
        let tests = Tests::of(&adjusted, gama.confidence, gama.a_posteriori);
        let report = Report {
            network,
            adjusted: &adjusted,
            tests: &tests,
            axes: AXES,
            in_gons: !gama.in_degrees,
            unit_error: gama.unit_error,
            confidence: gama.confidence,
            language: self.language,
        };
        warnings.extend(report.warnings());
        if format == Some(Format::Json) {
            warn(&warnings);
            let mut json = as_json(&report);
            (json["left_out"], json["warnings"]) =
                (omissions::as_json(&left_out, &report), warnings.into());
            return self
                .destination
                .write(format!("{json:#}\n").as_bytes())
                .map(|()| Status::Done);
        }
        let axes: Vec<Message> = gama.axes.chars().map(compass_point).collect();
        let axes = message!("cli-network-axes", x = axes[0], y = axes[1]);
        let description = Some(gama.description.trim().to_owned()).filter(|text| !text.is_empty());
        let mut entries: Vec<Entry> = description
            .into_iter()
            .chain([axes.text(self.language)])
            .map(Entry::Prose)
            .collect();
        entries.extend(report.entries());
        entries.extend(
            omissions::entry(&left_out, &report).into_iter().chain(
                warnings
                    .into_iter()
                    .map(|text| Entry::Warning(Message::verbatim(text))),
            ),
        );
        let title = Some(
            self.file
                .file_name()
                .unwrap_or_default()
                .display()
                .to_string(),
        );
        self.destination.deliver_with(
            &Ran::of(Sheet {
                title,
                entries,
                language: self.language,
                ..Sheet::default()
            }),
            Layout::Form,
            Some("points"),
        )
    }
}

/// For a letter of Gama's `axes-xy`.
fn compass_point(letter: char) -> Message {
    match letter {
        'n' => message!("cli-axis-north"),
        'e' => message!("cli-axis-east"),
        's' => message!("cli-axis-south"),
        _ => message!("cli-axis-west"),
    }
}

fn warn(warnings: &[String]) {
    warnings.iter().for_each(|warning| {
        terminal::report(&Problem::new(Code::Caution, Message::verbatim(warning)).into())
    });
}

/// Where a file can be read in two ways.
fn doubts(gama: &gama::Gama, language: Language) -> Vec<String> {
    let name = |point: usize| excerpt(&gama.network.points[point].name);
    let ends = |own: &Observation| format!("{}–{}", name(own.from), name(own.to));
    let raised = gama
        .network
        .observations
        .iter()
        .filter(|own| own.measure == Measure::Component(2) && own.rise != 0.0);
    let points = list_of(gama.fixed_then_adjusted.iter().map(|point| name(*point)));
    let vectors = list_of(raised.map(ends));
    let sights = list_of(gama.doubtful_faces.iter().map(ends));
    [
        (!points.is_empty()).then(|| message!("form-fixed-then-adjusted", points)),
        (!vectors.is_empty()).then(|| message!("form-vector-heights", vectors)),
        (!sights.is_empty()).then(|| message!("form-mixed-faces", sights)),
    ]
    .into_iter()
    .flatten()
    .map(|warning| warning.text(language))
    .collect()
}

fn as_json(report: &Report<'_>) -> serde_json::Value {
    let point = |(index, point): (usize, &Point)| {
        let mut entry = json!({"name": point.name});
        let axes = || (0..3).filter(|axis| point.roles[*axis] != Role::Unused);
        for axis in axes() {
            entry[report.axes[axis]] = report.adjusted.points[index][axis].into();
        }
        for axis in axes() {
            let error = report.error(index, axis).unwrap_or(0.0);
            entry[format!("s{}", report.axes[axis])] = error.into();
        }
        if let Some(ellipse) = report.ellipse(index) {
            entry["ellipse"] = json!({
                "major": ellipse.major,
                "minor": ellipse.minor,
                "azimuth": ellipse.azimuth,
            });
        }
        entry
    };
    let points = report.network.points.iter().enumerate();
    let points = points
        .filter(|(_, point)| point.roles != [Role::Unused; 3])
        .map(point);
    let describe = |at: usize| report.describe(&report.network.observations[at]);
    json!({
        "dof": report.adjusted.freedom,
        "m0": report.m0(),
        "defect": report.adjusted.defect,
        "passed": report.tests.passed(),
        "suspect": report.tests.suspect().map(describe),
        "points": points.collect::<Vec<_>>(),
    })
}

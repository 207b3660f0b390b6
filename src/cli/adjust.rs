//! `geosheet adjust`: a network in GNU Gama's XML.

use std::path::PathBuf;

use clap::Args;
use serde_json::json;

use super::output::{Destination, Format};
use super::{Status, terminal};
use crate::builtins::adjustment::report::{Report, explain};
use crate::data::{self, gama};
use crate::diagnostic::{Code, Diagnostic, Origin, Problem, Result, Sources};
use crate::eval::Ran;
use crate::render::text::Layout;
use crate::sheet::{Entry, Language, Sheet};
use crate::survey::network::{Role, Tests};

#[derive(Args)]
pub struct Adjust {
    /// The network, in the XML input format of gama-local, or - for standard input
    file: PathBuf,
    /// Of the report: english, russian or ukrainian
    #[arg(long, default_value = "english", value_parser = |name: &str| Language::named(name).ok_or("write english, russian or ukrainian"))]
    language: Language,
    #[command(flatten)]
    destination: Destination,
}

impl Adjust {
    pub fn perform(&self) -> Result<Status> {
        let format = self.destination.stated_format()?;
        self.destination.spare(&self.file)?;
        let mut sources = Sources::default();
        let file =
            sources.add(&self.file.display().to_string(), &data::read_xml(&self.file)?, Origin::beside(&self.file));
        let read = gama::read(&sources.get(file).text, file)
            .inspect_err(|problem| terminal::report(&Diagnostic::new(problem.clone(), &sources)));
        let Ok(gama) = read else { return Ok(Status::Error) };
        let network = &gama.network;
        let lacks_value = |point: &&crate::survey::network::Point| {
            (0..3).any(|axis| point.roles[axis] == Role::Fixed && point.at[axis].is_none())
        };
        if let Some(point) = network.points.iter().find(lacks_value) {
            return Err(Problem::new(
                Code::Network,
                format!("The point `{}` is fixed, but lacks a coordinate", point.name),
            )
            .help("Give it, or fix fewer axes."));
        }
        if network.observations.is_empty() {
            return Err(Problem::new(Code::Network, "The network has no observations"));
        }
        let adjusted = network.adjust().map_err(|failure| explain(failure, network))?;
        let tests = Tests::of(&adjusted, gama.confidence, gama.a_posteriori);
        let report = Report {
            network,
            adjusted: &adjusted,
            tests: &tests,
            axes: ["x", "y", "z"],
            in_gons: !gama.in_degrees,
            unit_error: gama.unit_error,
            confidence: gama.confidence,
            language: self.language,
        };
        if format == Some(Format::Json) {
            report
                .warnings()
                .into_iter()
                .for_each(|warning| terminal::report(&Problem::new(Code::Caution, warning).into()));
            return self.destination.write(format!("{:#}\n", as_json(&report)).as_bytes()).map(|()| Status::Done);
        }
        let compass =
            |letter| ["north", "east", "south", "west"].into_iter().find(|word| word.starts_with(letter)).unwrap_or("");
        let axes: Vec<&str> = gama.axes.chars().map(compass).collect();
        let description = Some(gama.description.trim().to_owned()).filter(|text| !text.is_empty());
        let mut entries: Vec<Entry> = description
            .into_iter()
            .chain([format!("The axis x points {}, and y {}.", axes[0], axes[1])])
            .map(Entry::Prose)
            .collect();
        entries.extend(report.entries().into_iter().chain(report.warnings().into_iter().map(Entry::Warning)));
        let title = Some(self.file.file_name().unwrap_or_default().display().to_string());
        self.destination.deliver_with(
            &Ran::of(Sheet { title, entries, language: self.language, ..Sheet::default() }),
            Layout::Form,
            Some("points"),
        )
    }
}

fn as_json(report: &Report<'_>) -> serde_json::Value {
    let points = report.network.points.iter().enumerate().filter(|(_, point)| point.roles != [Role::Unused; 3]).map(
        |(index, point)| {
            let mut entry = json!({"name": point.name});
            let axes = || (0..3).filter(|axis| point.roles[*axis] != Role::Unused);
            axes().for_each(|axis| entry[report.axes[axis]] = report.adjusted.points[index][axis].into());
            axes().for_each(|axis| {
                entry[format!("s{}", report.axes[axis])] = report.error(index, axis).unwrap_or(0.0).into()
            });
            if let Some(ellipse) = report.ellipse(index) {
                entry["ellipse"] = json!({"major": ellipse.major, "minor": ellipse.minor, "azimuth": ellipse.azimuth});
            }
            entry
        },
    );
    json!({
        "dof": report.adjusted.freedom,
        "m0": report.m0(),
        "defect": report.adjusted.defect,
        "passed": report.tests.passed(),
        "suspect": report.tests.suspect().map(|at| report.describe(&report.network.observations[at])),
        "points": points.collect::<Vec<_>>(),
    })
}

//! Finds the words of a key. The part of a key before its first hyphen is its area, and names the
//! file that holds it: `eval-unknown-name` is in `en/eval.ftl`. A file is parsed when it is needed.

use std::sync::OnceLock;

use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource, FluentValue};

use super::{Argument, Language};

pub(super) struct File {
    pub language: &'static str,
    pub area: &'static str,
    pub source: &'static str,
}

pub(super) const FILES: &[File] = include!(concat!(env!("OUT_DIR"), "/catalogue.rs"));

type Bundle = FluentBundle<FluentResource>;

static BUNDLES: [OnceLock<Bundle>; FILES.len()] = [const { OnceLock::new() }; FILES.len()];

fn parse(file: &File) -> Bundle {
    let mut bundle = Bundle::new_concurrent(file.language.parse().into_iter().collect());
    // The marks that isolate right-to-left text would show in a terminal.
    bundle.set_use_isolating(false);
    // A test parses every file, so an error here cannot reach a release.
    let resource = FluentResource::try_new(file.source.into()).unwrap_or_else(|(read, _)| read);
    bundle.add_resource_overriding(resource);
    bundle
}

fn bundle(key: &str, language: Language) -> Option<&'static Bundle> {
    let area = key.split('-').next()?;
    let is_wanted = |file: &File| file.area == area && file.language == language.code();
    let index = FILES.iter().position(is_wanted)?;
    Some(BUNDLES[index].get_or_init(|| parse(&FILES[index])))
}

fn value(argument: &Argument, language: Language) -> FluentValue<'_> {
    match argument {
        Argument::Message(message) => message.text(language).into(),
        Argument::Text(text) => match text.parse::<u32>() {
            // Only if it prints back as it is: a point may be named 007.
            Ok(number) if number.to_string() == *text => number.into(),
            _ => text.as_str().into(),
        },
    }
}

fn try_format(key: &str, arguments: &[(&str, Argument)], language: Language) -> Option<String> {
    let bundle = bundle(key, language)?;
    let pattern = bundle.get_message(key)?.value()?;
    let values: FluentArgs<'_> = arguments
        .iter()
        .map(|(name, argument)| (*name, value(argument, language)))
        .collect();
    let text = bundle.format_pattern(pattern, Some(&values), &mut Vec::new());
    Some(text.into_owned())
}

pub(super) fn format(key: &str, arguments: &[(&str, Argument)], language: Language) -> String {
    try_format(key, arguments, language)
        .or_else(|| try_format(key, arguments, Language::English))
        .unwrap_or_else(|| key.to_owned())
}

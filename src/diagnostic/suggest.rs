//! "Did you mean …?"

use crate::message::{Message, message};

/// Letters of other alphabets, and the Latin letters that they look like.
const LOOK_ALIKES: [(&str, &str); 2] = [
    ("АВЕКМНОРСТХУІаеорсхуікф", "ABEKMHOPCTXYIaeopcxyikφ"),
    ("ΑΒΕΖΗΙΚΜΝΟΡΤΥΧον", "ABEZHIKMNOPTYXov"),
];

fn latin_twin(letter: char) -> char {
    let mut pairs = LOOK_ALIKES
        .iter()
        .flat_map(|(foreign, latin)| foreign.chars().zip(latin.chars()));
    pairs
        .find(|(foreign, _)| *foreign == letter)
        .map_or(letter, |(_, latin)| latin)
}

fn alphabet(letter: char) -> Message {
    match letter {
        '\u{400}'..='\u{4ff}' => message!("diagnostic-cyrillic"),
        '\u{370}'..='\u{3ff}' => message!("diagnostic-greek"),
        _ => message!("diagnostic-latin"),
    }
}

/// The known name that looks the same as `name`, but has letters of another alphabet.
pub fn twin<'a>(name: &str, known: &[&'a str]) -> Option<&'a str> {
    known.iter().copied().find(|known| {
        known
            .chars()
            .map(latin_twin)
            .eq(name.chars().map(latin_twin))
    })
}

/// The known name that `name` was probably meant to be, and a sentence that says so.
pub fn nearest<'a>(
    name: &str,
    known: impl IntoIterator<Item = &'a str>,
) -> Option<(&'a str, Message)> {
    let length = name.chars().count();
    if length > 100 {
        return None;
    }
    let known: Vec<&str> = known
        .into_iter()
        .filter(|known| *known != name && known.len() <= 400)
        .collect();
    if let Some(twin) = twin(name, &known) {
        let (typed, meant) = name
            .chars()
            .zip(twin.chars())
            .find(|(typed, meant)| typed != meant)?;
        let sentence = message!(
            "diagnostic-other-alphabet",
            typed,
            typed_alphabet = alphabet(typed),
            name = twin,
            meant,
            meant_alphabet = alphabet(meant)
        );
        return Some((twin, sentence));
    }
    let lower = name.to_lowercase();
    let distance = |known: &str| strsim::osa_distance(&lower, &known.to_lowercase());
    let allowed = if length == 1 { 0 } else { (length / 3).max(1) };
    let close = known
        .iter()
        .map(|known| (distance(known), *known))
        .filter(|(distance, _)| *distance <= allowed);
    let part_of = || {
        known
            .iter()
            .copied()
            .find(|known| length >= 3 && known.split('_').any(|word| word == lower))
    };
    let best = close
        .min_by_key(|(distance, _)| *distance)
        .map(|(_, known)| known)
        .or_else(part_of)?;
    Some((best, message!("diagnostic-did-you-mean", name = best)))
}

/// Whether a suggestion is worth writing into the line: the same letters in another alphabet, or one slip in a long name that
/// no other name is as near to. Short names such as `B1` and `B2` differ by one letter and mean different things.
pub fn is_likely(name: &str, meant: &str, known: &[&str]) -> bool {
    let is_near =
        |known: &str| strsim::osa_distance(&name.to_lowercase(), &known.to_lowercase()) <= 1;
    let digits = |name: &str| {
        name.chars()
            .filter(|c| c.is_numeric() || "′″".contains(*c))
            .collect::<String>()
    };
    let is_only = known.iter().all(|other| *other == meant || !is_near(other));
    let is_long = name.chars().count() >= 6 || name.len() >= 3 && name.to_lowercase() == meant;
    twin(name, &[meant]).is_some()
        || is_long && is_near(meant) && is_only && digits(name) == digits(meant)
}

/// Whether the names differ only in the alphabet of their letters. Formulas use ν beside v, and a
/// Cyrillic р may stand for p or for ρ.
pub fn is_same_to_the_eye(name: &str, meant: &str) -> bool {
    twin(name, &[meant]).is_some() && ![name, meant].concat().contains(['ν', 'р'])
}

/// Whether a word is a keyword with one slip in it. Shorter words are too like one another.
pub fn is_slip_of_keyword(word: &str, keyword: &str) -> bool {
    keyword.len() >= 5 && strsim::osa_distance(&word.to_lowercase(), keyword) <= 1
}

/// The suggestion, or else all the choices.
pub fn choices<'a>(name: &str, known: impl IntoIterator<Item = &'a str>) -> Message {
    const MOST_LISTED: usize = 40;
    let known: Vec<&str> = known.into_iter().collect();
    let listed = known
        .iter()
        .take(MOST_LISTED)
        .map(|name| super::excerpt(name));
    let listed: Vec<String> = listed
        .chain((known.len() > MOST_LISTED).then(|| "…".into()))
        .collect();
    match nearest(name, known.iter().copied()) {
        Some((_, sentence)) => sentence,
        None if known.is_empty() => message!("diagnostic-no-choices"),
        None => message!("diagnostic-choices", choices = listed.join(", ")),
    }
}

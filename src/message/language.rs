//! The words that geosheet itself puts on a form.

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Language {
    #[default]
    English,
    Russian,
    Ukrainian,
}

/// English, Russian and Ukrainian, a phrase to a line. Each `{}` is filled in, in order.
const PHRASES: &str = include_str!("phrases.tsv");

impl Language {
    pub fn named(name: &str) -> Option<Self> {
        match &*name.to_lowercase() {
            "english" | "en" => Some(Self::English),
            "russian" | "ru" | "русский" => Some(Self::Russian),
            "ukrainian" | "uk" | "українська" => Some(Self::Ukrainian),
            _ => None,
        }
    }

    pub fn code(self) -> &'static str {
        ["en", "ru", "uk"][self as usize]
    }

    /// A phrase that has no translation stays as it is.
    pub fn word(self, english: &str) -> &str {
        if self == Self::English {
            return english;
        }
        PHRASES
            .lines()
            .find_map(|line| {
                line.strip_prefix(english)?
                    .strip_prefix('\t')?
                    .split('\t')
                    .nth(self as usize - 1)
            })
            .unwrap_or(english)
    }

    pub fn say(self, english: &str, parts: &[&dyn std::fmt::Display]) -> String {
        let pieces = self.word(english).split("{}").enumerate();
        pieces
            .map(|(at, piece)| {
                format!(
                    "{piece}{}",
                    parts.get(at).map(ToString::to_string).unwrap_or_default()
                )
            })
            .collect()
    }

    /// The English has its own phrase for one, and the others are worded so that they need none.
    pub fn count(self, one: &str, many: &str, number: u64) -> String {
        self.say(
            if number == 1 && self == Self::English {
                one
            } else {
                many
            },
            &[&number],
        )
    }
}

//! The languages that the catalogue has.

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Language {
    #[default]
    English,
    Russian,
    Ukrainian,
}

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
        match self {
            Self::English => "en",
            Self::Russian => "ru",
            Self::Ukrainian => "uk",
        }
    }
}

//! Text that is valid, but was probably written with another meaning: a station, a date, an angle,
//! feet.

use super::Resolver;
use crate::diagnostic::{Code, Problem, Span};
use crate::geodesy::sky::moment::Date;
use crate::message::message;
use crate::quantity::Unit;
use crate::quantity::literal::{Ending, Literal};
use crate::quantity::marks::{Rank, is_minus, strip_mark};
use crate::quantity::value_text::could_be_feet;
use crate::syntax::tree::{Expr, ExprKind};

/// Where a whole value stands. A sum on a line of its own is more likely to be arithmetic than one
/// in a row.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Standing {
    Alone,
    Named,
}

/// A written number between the signs of a chain such as `65-35-20.5`.
struct Group<'a> {
    whole: &'a str,
    /// With its point.
    fraction: &'a str,
    mark: Option<Rank>,
}

impl<'a> Group<'a> {
    fn of(text: &'a str) -> Option<Self> {
        let (number, tail) = text.split_at(
            text.find(|c: char| !c.is_ascii_digit() && c != '.')
                .unwrap_or(text.len()),
        );
        let (whole, fraction) = number.split_at(number.find('.').unwrap_or(number.len()));
        let mark = match strip_mark(tail) {
            Some((rank, "")) => Some(rank),
            _ if tail.is_empty() => None,
            _ => return None,
        };
        (!whole.is_empty()).then_some(Self {
            whole,
            fraction,
            mark,
        })
    }

    fn is_whole_up_to(&self, most: u32) -> bool {
        self.fraction.is_empty()
            && self.mark.is_none()
            && self.whole.parse().is_ok_and(|own: u32| own <= most)
    }

    fn is_year(&self) -> bool {
        self.whole.len() == 4 && self.is_whole_up_to(2200) && !self.is_whole_up_to(1499)
    }

    fn is_sixtieths(&self) -> bool {
        self.whole.len() <= 2 && self.whole.parse().is_ok_and(|own: u32| own < 60)
    }
}

fn groups(text: &str, is_sign: fn(char) -> bool) -> Option<Vec<Group<'_>>> {
    text.split(is_sign).map(Group::of).collect()
}

fn is_date(text: &str) -> bool {
    let signs: [fn(char) -> bool; 2] = [is_minus, |c| c == '/'];
    signs
        .into_iter()
        .filter_map(|sign| groups(text, sign))
        .any(|groups| match &groups[..] {
            [year, month, day] if year.is_year() => {
                month.is_whole_up_to(12) && day.is_whole_up_to(31)
            }
            [day, month, year] => {
                year.is_year() && day.is_whole_up_to(31) && month.is_whole_up_to(31)
            }
            _ => false,
        })
}

/// Each day that the text may mean, spelled as a moment. One that the calendar lacks stays as it is.
fn quoted_dates(text: &str) -> Vec<String> {
    match &Date::readings(text)[..] {
        [] => vec![format!("\"{text}\"")],
        dates => dates.iter().map(|date| format!("\"{date}\"")).collect(),
    }
}

/// A station such as `12+50.00` with the unit that goes with its form.
fn as_station(text: &str, standing: Standing) -> Option<String> {
    let [stations, rest] = &groups(text, |c| c == '+')?[..] else {
        return None;
    };
    let unit = match rest.whole.len() {
        2 => Unit::Foot,
        3 => Unit::Metre,
        _ => return None,
    };
    let is_plain_sum =
        standing == Standing::Alone && rest.fraction.len() < 3 && !rest.whole.starts_with('0');
    (stations.is_whole_up_to(99_999) && rest.mark.is_none() && !is_plain_sum).then(|| {
        // After a minus sign, a station that starts with 0 would still be a sum.
        let unit = unit.name();
        match text.strip_prefix("0+") {
            Some(length) => format!("{length} {unit}"),
            None => format!("{text} {unit}"),
        }
    })
}

/// `65-35-20` or `65°-35′-20″` with its marks and without its dashes.
fn as_angle(text: &str, standing: Standing) -> Option<String> {
    let unsigned = text.trim_start_matches(is_minus);
    let groups = groups(unsigned, is_minus)?;
    let (degrees, smaller) = groups.split_first()?;
    let is_marked = groups
        .iter()
        .zip(Rank::ALL)
        .all(|(group, rank)| group.mark == Some(rank));
    let is_bare = groups.iter().all(|group| group.mark.is_none());
    let has_the_parts = match smaller {
        [minutes] => !is_marked && minutes.whole.len() == 2 && standing == Standing::Named,
        [minutes, seconds] => {
            minutes.fraction.is_empty()
                && (is_marked || minutes.whole.len() + seconds.whole.len() > 2)
        }
        _ => false,
    };
    // 90-30 and 180-30-45 are what is left of a right angle or of a triangle.
    let is_multiple = |group: &Group<'_>, step: u32| {
        group.is_whole_up_to(360)
            && !group.whole.starts_with('0')
            && group
                .whole
                .parse()
                .is_ok_and(|own: u32| own.is_multiple_of(step))
    };
    let step = if smaller.len() == 1 { 1 } else { 15 };
    let is_remainder =
        is_multiple(degrees, 90) && smaller.iter().all(|group| is_multiple(group, step));
    let is_angle = has_the_parts
        && !is_remainder
        && (is_marked || is_bare)
        && degrees.fraction.is_empty()
        && degrees.whole.len() <= 3
        && smaller.iter().all(Group::is_sixtieths);
    let parts = groups
        .iter()
        .zip(['°', '′', '″'])
        .map(|(group, mark)| format!("{}{}{mark}", group.whole, group.fraction));
    is_angle.then(|| {
        parts.fold(
            text[..text.len() - unsigned.len()].to_owned(),
            |angle, part| angle + &part,
        )
    })
}

/// A sum or difference such as `12+50.00 - 10+25.00`, with each term as `read` gives it. `None`
/// unless all are read.
fn with_terms(text: &str, read: impl Fn(&str) -> Option<String>) -> Option<String> {
    let word = |(at, word): (usize, &str)| {
        if at % 2 == 1 {
            return (word == "+" || word.strip_prefix(is_minus) == Some(""))
                .then(|| word.to_owned());
        }
        let term = word.trim_matches(['(', ')']);
        Some(word.replace(term, &read(term)?))
    };
    let words: Vec<String> = text
        .split_whitespace()
        .enumerate()
        .map(word)
        .collect::<Option<_>>()?;
    Some(words.join(" "))
}

/// The same arithmetic with spaces, which nobody takes for anything else.
fn spaced(text: &str) -> String {
    let with_spaces = |(at, c): (usize, char)| {
        let is_tight = text[..at].ends_with(|c: char| !c.is_whitespace() && c != '(');
        if is_tight && (is_minus(c) || "+/".contains(c)) {
            format!(" {c} ")
        } else {
            c.into()
        }
    };
    text.char_indices().map(with_spaces).collect()
}

impl Resolver<'_> {
    /// Warns of a whole value that is worked as arithmetic, but looks like one thing written with
    /// signs.
    pub(super) fn doubt_whole_value(&mut self, mut value: &Expr, standing: Standing) {
        while let ExprKind::Format(inner, _) = &value.kind {
            value = inner;
        }
        let (span, text) = (value.span, self.source(value.span));
        if !matches!(value.kind, ExprKind::Binary(..)) || text.len() > 100 {
            return;
        }
        let station = |term: &str| as_station(term, standing);
        let (message, meant) = if is_date(text) {
            (message!("syntax-looks-like-date"), quoted_dates(text))
        } else if let Some(length) = with_terms(text, station) {
            (message!("syntax-looks-like-station"), vec![length])
        } else if let Some(angle) = as_angle(text, standing)
            .or_else(|| with_terms(text, |term| as_angle(term, Standing::Alone)))
        {
            (message!("syntax-looks-like-angle"), vec![angle])
        } else {
            return;
        };
        let mut problem = Problem::new(Code::Doubtful, message).at(span);
        for reading in meant.into_iter().chain([spaced(text)]) {
            problem = problem.fix(span, reading);
        }
        self.refuse(problem);
    }

    /// Warns of `472.68'`: more minutes than anybody writes as minutes.
    pub(super) fn doubt_feet(&mut self, literal: &Literal, span: Span) {
        if literal.ending == Ending::Mark && could_be_feet(literal.quantity) {
            let digits = literal.text.trim_end_matches('′');
            let problem = Problem::new(Code::Doubtful, message!("syntax-looks-like-feet")).at(span);
            self.refuse(
                problem
                    .fix(span, format!("{digits} ft"))
                    .fix(span, format!("{digits} arcmin")),
            );
        }
    }
}

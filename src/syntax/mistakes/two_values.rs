//! Two values with nothing between them.

use super::characters::{is_scale, temperature};
use super::{FUNCTIONS, Scene};
use crate::diagnostic::{Code, Problem, Span, excerpt, suggest};
use crate::message::{Message, message};
use crate::quantity::literal::Ending;
use crate::quantity::{Dim, Unit, lacking_unit};
use crate::syntax::{CONTEXTUAL_WORDS, RESERVED_WORDS, Token};

impl Scene<'_> {
    pub(super) fn two_values(&self) -> Option<Problem> {
        let starts_value = matches!(
            self.token(0),
            Token::Number(_) | Token::Name(_) | Token::QuoteOpen
        );
        if !starts_value || !self.token(-1).ends_value() {
            return None;
        }
        let (both, gap) = (
            self.span(-1).to(self.span(0)),
            self.span(-1).gap(self.span(0)),
        );
        let (first, second) = (excerpt(self.source(-1)), excerpt(self.source(0)));
        let problem = |message: Message| Problem::new(Code::MissingOperator, message).at(both);
        let missing = || problem(message!("syntax-missing-operator", first, second));
        let product = || match *self.token(-2) {
            Token::Over | Token::Caret => missing()
                .help(message!("syntax-product-in-divisor-help"))
                .fix(both, format!("({first} * {second})"))
                .fix(gap, " * "),
            _ => missing()
                .help(message!("syntax-product-help"))
                .fix(gap, " * "),
        };
        let in_list = matches!(
            self.innermost_bracket(),
            Some(Token::BracketOpen | Token::RecordOpen)
        );
        Some(match (self.token(-1), self.token(0)) {
            _ if self.text[gap.range()].contains('\n') || *self.token(1) == Token::Colon => {
                missing()
                    .help(message!("syntax-missing-comma-help"))
                    .fix(gap.before(), ",")
            }
            (Token::Number(before), Token::Number(_))
                if before.ending == Ending::Digit && !in_list =>
            {
                self.split_number()
            }
            (Token::Number(first), Token::Number(second))
                if first.ending == Ending::Unit
                    && (!in_list
                        || first.quantity.format.style != second.quantity.format.style) =>
            {
                missing().help(message!("syntax-two-quantities-help"))
            }
            (Token::Name(name), Token::Number(angle))
                if matches!(&**name, "N" | "S" | "E" | "W") && angle.quantity.dim == Dim::ANGLE =>
            {
                missing().help(message!("syntax-letter-before-angle-help"))
            }
            (Token::Number(_), _)
                if *self.token(-2) == Token::Caret && FUNCTIONS.contains(&self.source(-3)) =>
            {
                let message = message!("syntax-power-before-argument", name = self.source(-3));
                match self.loose_argument() {
                    Some((argument, last)) => problem(message).fix(
                        self.span(-2).to(last),
                        format!("({argument})^{}", self.literal_text(-1)),
                    ),
                    None => problem(message),
                }
            }
            (Token::Number(_), _)
                if *self.token(-3) == Token::Caret && FUNCTIONS.contains(&self.source(-4)) =>
            {
                missing().help(message!("syntax-inverse-function-help"))
            }
            (Token::Name(name), _) if FUNCTIONS.contains(&&**name) => {
                let problem = problem(message!("syntax-call-without-brackets", name));
                match self.loose_argument() {
                    Some((argument, last)) => problem.fix(gap.to(last), format!("({argument})")),
                    None => problem.help(message!("syntax-call-without-brackets-help")),
                }
            }
            (Token::Number(before), Token::Name(name))
                if before.ending == Ending::Mark && is_scale(name) =>
            {
                temperature(both)
            }
            (Token::Name(_), Token::Name(name))
                if Unit::named(name).is_some() && *self.token(1) != Token::ParenOpen =>
            {
                missing()
                    .help(message!("syntax-unit-after-name-help", unit = name))
                    .fix(gap, " * 1 ")
            }
            (Token::Name(name), _) if self.at == 1 => {
                let statements = RESERVED_WORDS.into_iter().chain(CONTEXTUAL_WORDS);
                match suggest::nearest(name, statements) {
                    Some((word, sentence)) => missing().help(sentence).fix(self.span(-1), word),
                    None if self.tokens.contains(&Token::Assign) => missing()
                        .help(message!("syntax-two-word-name-help"))
                        .fix(gap, "_"),
                    None => missing().help(message!("syntax-two-words-help")),
                }
            }
            (Token::Number(before), Token::Name(name)) if before.ending == Ending::Digit => {
                match misspelled_unit(name) {
                    Some(unit) => missing()
                        .help(message!("syntax-misspelled-unit-help", name, unit))
                        .fix(gap.to(self.span(0)), format!(" {unit}")),
                    None if &**name == "s" => missing().help(message!("syntax-bare-seconds-help")),
                    None if is_other_unit(name) => {
                        missing().help(message!("syntax-lacking-unit-help", name))
                    }
                    None => product(),
                }
            }
            _ if in_list => missing()
                .help(message!("syntax-comma-or-product-help"))
                .fix(gap, ", "),
            (_, Token::QuoteOpen) | (Token::QuoteClose, _) => {
                missing().help(message!("syntax-quote-in-text-help"))
            }
            (Token::Number(_), Token::Number(_)) => {
                missing().help(message!("syntax-two-numbers-help"))
            }
            _ => product(),
        })
    }

    fn literal_text(&self, offset: isize) -> &str {
        if let Token::Number(literal) = self.token(offset) {
            &literal.text
        } else {
            self.source(offset)
        }
    }

    /// The argument of `sin B` or `sin 2B`, and its last token's place. `None` if it could reach
    /// further.
    fn loose_argument(&self) -> Option<(String, Span)> {
        let is_function = |offset: isize| FUNCTIONS.contains(&self.source(offset));
        let (argument, last) = match (self.token(0), self.token(1)) {
            (Token::Number(_), Token::Name(_)) if !is_function(1) => {
                (format!("{} * {}", self.source(0), self.source(1)), 1)
            }
            _ if is_function(0) => return None,
            _ => (self.source(0).into(), 0),
        };
        let is_ended = match self.token(last + 1) {
            Token::Over => is_function(last + 2),
            Token::Name(_) => is_function(last + 1),
            Token::Caret
            | Token::Dot
            | Token::Number(_)
            | Token::ParenOpen
            | Token::BracketOpen => false,
            _ => true,
        };
        is_ended.then(|| (argument, self.span(last)))
    }

    /// `6 378 245` or `50 40 11`.
    fn split_number(&self) -> Problem {
        let count = (-1..20)
            .take_while(|offset| matches!(self.token(*offset), Token::Number(_)))
            .count();
        let groups: Vec<&str> = (0..count)
            .map(|index| self.source(index as isize - 1))
            .collect();
        let all = self.span(-1).to(self.span(count as isize - 2));
        let whole_digits = |group: &&str| group.chars().take_while(char::is_ascii_digit).count();
        let has_unit = matches!(self.token(count as isize - 2), Token::Number(last) if last.quantity.dim != Dim::NONE);
        let problem = Problem::new(Code::Number, message!("syntax-two-numbers")).at(all);
        let has_early_point = groups[..count - 1].iter().any(|group| group.contains('.'))
            || groups[count - 1].starts_with('.');
        if has_early_point && self.touches(-1) {
            problem.help(message!("syntax-two-points-help"))
        } else if has_early_point {
            problem.help(message!("syntax-two-numbers-help"))
        } else if groups[1..].iter().all(|group| whole_digits(group) == 3) {
            problem
                .help(message!("syntax-spaced-digits-help"))
                .fix(all, groups.join("_"))
        } else if count <= 3
            && !has_unit
            && groups[1..].iter().all(|group| whole_digits(group) <= 2)
        {
            let marked: String = groups
                .iter()
                .zip(["°", "′", "″"])
                .flat_map(|(group, mark)| [*group, mark])
                .collect();
            problem
                .help(message!("syntax-spaced-angle-help"))
                .fix(all, marked)
        } else {
            problem.help(message!("syntax-two-numbers-help"))
        }
    }
}

fn misspelled_unit(word: &str) -> Option<&'static str> {
    const SPELLINGS: [(&str, &[&str]); 10] = [
        ("m", &["м", "meter", "meters", "metre", "metres"]),
        ("km", &["км", "Km", "KM"]),
        ("cm", &["см"]),
        ("mm", &["мм"]),
        ("m²", &["m2", "м2"]),
        ("ha", &["га"]),
        ("deg", &["degree", "degrees", "град"]),
        ("gon", &["grad", "gons"]),
        ("rad", &["radian", "radians", "рад"]),
        ("ft", &["feet", "foot"]),
    ];
    SPELLINGS
        .iter()
        .find(|(_, spellings)| spellings.contains(&word))
        .map(|(unit, _)| *unit)
}

/// Units of other things, and lengths that the language does not have.
fn is_other_unit(word: &str) -> bool {
    const UNITS: &str = "sec min hr hPa mbar mb kPa Pa mmHg kg mGal с сек мин гПа";
    UNITS.split(' ').any(|unit| unit == word)
        || word.len() > 2 && lacking_unit(word).is_some()
        || matches!(word, "mi" | "yd" | "dm")
}

//! What the writer probably meant, judged from the tokens around the place where a statement fails.

use super::{RESERVED_WORDS, Token};
use crate::diagnostic::{Code, Problem, Span, excerpt, suggest};
use crate::message::{Message, message};
use crate::quantity::literal::Ending;
use crate::quantity::marks::{is_degree, is_double_prime, is_prime};
use crate::quantity::{Dim, Unit, lacking_unit};

/// The place where the parser stopped.
struct Scene<'a> {
    /// The statement's tokens, which `spans` match.
    tokens: &'a [Token],
    spans: &'a [Span],
    at: usize,
    text: &'a str,
}

/// `None` if the statement's fault has been reported already.
pub fn explain(tokens: &[Token], spans: &[Span], at: usize, text: &str) -> Option<Problem> {
    let at = at.min(tokens.len());
    let is_boundary = |token: &Token| *token == Token::End;
    let start = tokens[..at]
        .iter()
        .rposition(is_boundary)
        .map_or(0, |end| end + 1);
    let end = tokens[at..]
        .iter()
        .position(is_boundary)
        .map_or(tokens.len(), |end| at + end);
    if tokens[start..end].contains(&Token::Invalid) {
        return None;
    }
    let scene = Scene {
        tokens: &tokens[start..end],
        spans: &spans[start..end],
        at: at - start,
        text,
    };
    let guesses = [
        Scene::comma,
        Scene::equals,
        Scene::keyword,
        Scene::two_values,
        Scene::operator,
    ];
    Some(
        guesses
            .iter()
            .find_map(|guess| guess(&scene))
            .unwrap_or_else(|| scene.unexpected()),
    )
}

impl Scene<'_> {
    /// The token at `offset` from the one that failed.
    fn token(&self, offset: isize) -> &Token {
        self.at
            .checked_add_signed(offset)
            .and_then(|at| self.tokens.get(at))
            .unwrap_or(&Token::End)
    }

    fn span(&self, offset: isize) -> Span {
        let end = self
            .spans
            .last()
            .map(|last| last.after())
            .unwrap_or_default();
        self.spans
            .get(self.at.saturating_add_signed(offset))
            .copied()
            .unwrap_or(end)
    }

    fn source(&self, offset: isize) -> &str {
        &self.text[self.span(offset).range()]
    }

    /// Whether nothing stands between the token at `offset` and the next.
    fn touches(&self, offset: isize) -> bool {
        self.span(offset).end == self.span(offset + 1).start
    }

    fn has_before(&self, words: &[&str]) -> bool {
        self.tokens[..self.at]
            .iter()
            .any(|token| matches!(token, Token::Keyword(word) if words.contains(word)))
    }

    fn innermost_bracket(&self) -> Option<&Token> {
        let mut open = Vec::new();
        for token in &self.tokens[..self.at] {
            if token.closer().is_some() {
                open.push(token);
            } else if token.is_closer() {
                open.pop();
            }
        }
        open.pop()
    }

    /// Whether the place is inside the square brackets of `xs[…]`.
    fn is_index(&self) -> bool {
        let opener = self.tokens[..self.at]
            .iter()
            .rposition(|token| token.closer().is_some() || token.is_closer());
        opener.is_some_and(|at| {
            at > 0 && self.tokens[at] == Token::BracketOpen && self.tokens[at - 1].ends_value()
        })
    }

    fn problem(&self, code: Code, message: Message) -> Problem {
        Problem::new(code, message).at(self.span(0))
    }

    fn comma(&self) -> Option<Problem> {
        // In a record the comma itself is in order, and the parser stops after it.
        let at = if *self.token(-1) == Token::Comma {
            -1
        } else {
            0
        };
        let (Token::Number(_), Token::Comma, Token::Number(_)) =
            (self.token(at - 1), self.token(at), self.token(at + 1))
        else {
            return None;
        };
        if self.is_index() {
            let problem = self.problem(Code::Syntax, message!("syntax-index-with-comma"));
            return Some(
                problem
                    .help(message!("syntax-index-with-comma-help"))
                    .fix(self.span(at - 1).gap(self.span(at + 1)), "]["),
            );
        }
        (self.touches(at - 1) && self.touches(at))
            .then(|| decimal_comma(self.span(at - 1), self.span(at + 1), self.text))
    }

    fn equals(&self) -> Option<Problem> {
        if *self.token(0) != Token::Assign {
            return None;
        }
        let here = self.span(0);
        let problem = |message| self.problem(Code::Equals, message);
        Some(match (self.token(-1), self.token(1)) {
            (Token::Plus | Token::Minus | Token::Times | Token::Over, _) if self.at == 2 => {
                let (name, operator) = (self.source(-2), self.source(-1));
                problem(message!("syntax-compound-assignment"))
                    .fix(self.span(-1).to(here), format!("= {name} {operator}"))
            }
            (_, Token::Compare(_)) if self.touches(0) => problem(message!("syntax-signs-reversed"))
                .fix(here.to(self.span(1)), format!("{}=", self.source(1))),
            (Token::Name(_), _)
                if self.innermost_bracket() == Some(&Token::ParenOpen) && self.is_argument() =>
            {
                problem(message!("syntax-named-argument-equals"))
                    .fix(self.span(-1).after().to(here), ":")
            }
            (before, _) if !before.ends_value() => return None,
            _ if self.has_before(&["check", "expect"]) => {
                problem(message!("syntax-control-equals"))
                    .help(message!("syntax-control-equals-help"))
                    .fix(here, "≈")
            }
            _ if self.has_before(&["if", "while", "until"]) => {
                problem(message!("syntax-condition-equals")).fix(here, "==")
            }
            _ => problem(message!("syntax-second-equals"))
                .help(message!("syntax-second-equals-help")),
        })
    }

    fn is_argument(&self) -> bool {
        *self.token(-2) == Token::Comma
            || *self.token(-2) == Token::ParenOpen && matches!(self.token(-3), Token::Name(_))
    }

    fn keyword(&self) -> Option<Problem> {
        let problem = |message, help: Message| Some(self.problem(Code::Syntax, message).help(help));
        let reserved = |offset: isize| match (self.token(offset), self.token(offset + 1)) {
            (Token::Keyword(word), Token::Assign) if RESERVED_WORDS.contains(word) => {
                Some((*word, self.span(offset)))
            }
            _ => None,
        };
        if let Some((word, span)) = reserved(0).or_else(|| reserved(-1)) {
            let message = message!("syntax-keyword-as-name", word);
            return Some(
                Problem::new(Code::Syntax, message)
                    .at(span)
                    .help(message!("syntax-keyword-as-name-help")),
            );
        }
        match (self.tokens.first()?, self.token(-1), self.token(0)) {
            (Token::Keyword("title" | "section"), ..)
                if self.tokens.get(1) != Some(&Token::QuoteOpen) =>
            {
                let words = self.spans.get(1)?.to(*self.spans.last()?);
                let quoted = format!("\"{}\"", &self.text[words.range()]);
                Some(
                    Problem::new(Code::Syntax, message!("syntax-unquoted-heading"))
                        .at(words)
                        .fix(words, quoted),
                )
            }
            (_, _, Token::Keyword("within")) => problem(
                message!("syntax-stray-within"),
                message!("syntax-stray-within-help"),
            ),
            (Token::Keyword("for"), _, Token::Keyword("to")) => {
                let dots = self.span(-1).gap(self.span(1));
                Some(
                    self.problem(Code::Syntax, message!("syntax-range-with-to"))
                        .fix(dots, ".."),
                )
            }
            (_, _, Token::Keyword("else")) => problem(
                message!("syntax-stray-else"),
                message!("syntax-stray-else-help"),
            ),
            (_, _, Token::Keyword("until")) => problem(
                message!("syntax-stray-until"),
                message!("syntax-repeat-help"),
            ),
            (_, Token::Keyword("with"), _) => problem(
                message!("syntax-unknown-with"),
                message!("syntax-with-help"),
            ),
            (_, Token::Keyword("logs"), _) => problem(
                message!("syntax-logs-without-places"),
                message!("syntax-with-help"),
            ),
            _ if *self.token(-2) == Token::Keyword("show") => problem(
                message!("syntax-show-without-call"),
                message!("syntax-show-without-call-help"),
            ),
            (Token::Keyword("given" | "let"), ..) if self.at <= 2 => problem(
                message!("syntax-incomplete-row"),
                message!("syntax-incomplete-row-help"),
            ),
            (Token::Keyword("given"), _, Token::End) if self.has_before(&["vary"]) => problem(
                message!("syntax-incomplete-vary"),
                message!("syntax-incomplete-vary-help"),
            ),
            (_, Token::BraceClose, Token::End) => problem(
                message!("syntax-repeat-without-until"),
                message!("syntax-repeat-help"),
            ),
            (Token::Keyword("for"), ..) if self.at <= 2 => problem(
                message!("syntax-incomplete-loop"),
                message!("syntax-incomplete-loop-help"),
            ),
            (Token::Keyword("fn"), before, _)
                if !self.tokens[..self.at].contains(&Token::Assign)
                    && !before.needs_operand()
                    && !self.tokens.contains(&Token::BraceOpen) =>
            {
                problem(
                    message!("syntax-incomplete-function"),
                    message!("syntax-incomplete-function-help"),
                )
            }
            (Token::Keyword(word @ ("if" | "while" | "for" | "with")), before, found)
                if before.ends_value()
                    && !self.tokens.contains(&Token::BraceOpen)
                    && (found.is_word("then") || matches!(found, Token::End | Token::Colon)) =>
            {
                problem(
                    message!("syntax-missing-block", word),
                    message!("syntax-missing-block-help"),
                )
            }
            (_, _, found) if found.is_word("then") => problem(
                message!("syntax-if-with-then"),
                message!("syntax-if-with-then-help"),
            ),
            _ => None,
        }
    }

    /// Two values side by side.
    fn two_values(&self) -> Option<Problem> {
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
                let statements = RESERVED_WORDS.into_iter().chain(super::CONTEXTUAL_WORDS);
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

    /// The argument of `sin B` or `sin 2B`, and its last token's place. `None` if it could reach further.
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

    fn operator(&self) -> Option<Problem> {
        let problem = |message| self.problem(Code::Syntax, message);
        let pair = self.span(-1).to(self.span(0));
        Some(match (self.token(-1), self.token(0)) {
            (Token::Times, Token::Times) => problem(message!("syntax-double-star")).fix(pair, "^"),
            (Token::Over, Token::Over) => problem(message!("syntax-double-slash")).fix(pair, "#"),
            (Token::Compare(_), Token::Compare(_)) if &self.text[pair.range()] == "<>" => {
                problem(message!("syntax-unequal-sign")).fix(pair, "!=")
            }
            (_, Token::PlusMinus) => problem(message!("syntax-stray-plus-minus"))
                .help(message!("syntax-stray-plus-minus-help")),
            (Token::Arrow, _) => problem(message!("syntax-missing-format"))
                .help(message!("syntax-missing-format-help")),
            (Token::End, found) if found.is_infix() => problem(message!("syntax-leading-operator"))
                .help(message!("syntax-leading-operator-help")),
            (Token::Number(_), Token::Colon) => problem(message!("syntax-colon-after-number"))
                .help(message!("syntax-colon-after-number-help")),
            (Token::Dot, _) => problem(message!("syntax-stray-point")),
            (before, found) if before.needs_operand() => {
                let missing = Problem::new(
                    Code::Syntax,
                    message!("syntax-missing-value", operator = self.source(-1)),
                );
                let help = if *found == Token::BraceOpen {
                    message!("syntax-brace-as-value-help")
                } else {
                    message!("syntax-missing-value-help")
                };
                missing
                    .label(self.span(-1), message!("syntax-missing-value-label"))
                    .help(help)
            }
            (_, found) if found.is_infix() || matches!(found, Token::Plus | Token::Minus) => {
                let has_format = self.tokens[..self.at].contains(&Token::Arrow);
                return has_format.then(|| {
                    problem(message!("syntax-format-not-last"))
                        .help(message!("syntax-format-not-last-help"))
                });
            }
            _ => return None,
        })
    }

    fn unexpected(&self) -> Problem {
        match self.token(0) {
            Token::End => self.problem(Code::Syntax, message!("syntax-ends-too-soon")),
            Token::Comma => self
                .problem(Code::Syntax, message!("syntax-stray-comma"))
                .help(message!("syntax-stray-comma-help")),
            _ => self
                .problem(
                    Code::Syntax,
                    message!("syntax-unexpected", text = excerpt(self.source(0))),
                )
                .help(message!("syntax-unexpected-help")),
        }
    }
}

/// Functions that print sets without brackets.
pub const FUNCTIONS: [&str; 24] = [
    "sin", "cos", "tan", "tg", "cot", "ctg", "sec", "csc", "cosec", "asin", "acos", "atan",
    "arcsin", "arccos", "arctg", "lg", "colg", "antilg", "ln", "log10", "exp", "sqrt", "abs",
    "print",
];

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

fn is_scale(word: &str) -> bool {
    ["C", "F", "С"].contains(&word)
}

/// Units of other things, and lengths that the language does not have.
fn is_other_unit(word: &str) -> bool {
    const UNITS: &str = "sec min hr hPa mbar mb kPa Pa mmHg kg mGal с сек мин гПа";
    UNITS.split(' ').any(|unit| unit == word)
        || word.len() > 2 && lacking_unit(word).is_some()
        || matches!(word, "mi" | "yd" | "dm")
}

fn temperature(span: Span) -> Problem {
    Problem::new(Code::MissingOperator, message!("syntax-temperature"))
        .at(span)
        .help(message!("syntax-temperature-help"))
}

/// For two numbers with only a comma between them.
pub fn decimal_comma(whole: Span, fraction: Span, text: &str) -> Problem {
    let (before, after) = (
        excerpt(&text[whole.range()]),
        excerpt(&text[fraction.range()]),
    );
    let problem = Problem::new(Code::DecimalComma, message!("syntax-decimal-comma"))
        .at(whole.to(fraction))
        .help(message!("syntax-decimal-comma-help", before, after));
    let rest = text[fraction.start as usize..].trim_start_matches(|c: char| c.is_ascii_digit());
    let digits = text.len() - fraction.start as usize - rest.len();
    let goes_on = rest
        .strip_prefix(['.', ','])
        .is_some_and(|rest| rest.starts_with(|c: char| c.is_ascii_digit()));
    let may_group =
        digits == 3 && !before.starts_with('0') && (before.len() <= 3 || before.contains('_'));
    let comma = whole.gap(fraction);
    match (may_group, goes_on) {
        _ if before.contains('.') => problem,
        (true, true) => problem.fix(comma, "_"),
        (true, false) => problem.fix(comma, ".").fix(comma, "_"),
        (false, true) => problem,
        (false, false) => problem.fix(comma, "."),
    }
}

/// Warns of `[1,5, 2,5]`: tight commas between digits, alternating with spaced ones.
pub fn commas_in_list(tokens: &[Token], spans: &[Span]) -> Option<Problem> {
    if !tokens[1..].iter().all(|token| {
        matches!(
            token,
            Token::Number(_) | Token::Comma | Token::Minus | Token::Plus
        )
    }) {
        return None;
    }
    let commas = || (1..tokens.len().saturating_sub(1)).filter(|&at| tokens[at] == Token::Comma);
    let is_tight = |at: &usize| spans[*at].end == spans[at + 1].start;
    let is_decimal = |at: &usize| {
        is_tight(at)
            && matches!(&tokens[at - 1], Token::Number(n) if n.ending == Ending::Digit && !n.text.contains('.'))
    };
    let suspect = commas()
        .find(is_decimal)
        .filter(|_| !commas().all(|at| is_tight(&at)))?;
    let problem = Problem::new(Code::Doubtful, message!("syntax-comma-in-list")).at(spans[suspect]);
    Some(problem.help(message!("syntax-comma-in-list-help")))
}

/// For a character that starts no token, at the start of `text`. Gives the text after the fault.
pub fn stray_character(text: &str, place: Span) -> (Problem, &str) {
    let first = text.chars().next().unwrap_or(' ');
    let rest = text.trim_start_matches(first);
    let span = Span {
        end: place.start + (text.len() - rest.len()) as u32,
        ..place
    };
    let shown = if first.is_control() {
        format!("U+{:04X}", u32::from(first))
    } else {
        format!("`{first}`")
    };
    let problem = Problem::new(
        Code::Character,
        message!("syntax-stray-character", character = shown),
    )
    .at(span);
    let problem = match first {
        '&' => problem.fix(span, "and"),
        '|' => problem.help(message!("syntax-bar-help")),
        '!' if rest.starts_with(|c: char| c.is_alphabetic() || c == '(') => {
            problem.fix(span, "not ")
        }
        '!' => problem.help(message!("syntax-exclamation-help")),
        '~' | '≅' | '≃' => problem.fix(span, "≈"),
        '—' => problem
            .help(message!("syntax-long-dash-help"))
            .fix(span, "-"),
        '%' => problem.help(message!("syntax-percent-help")),
        '‰' => problem.help(message!("syntax-per-mille-help")),
        '℃' | '℉' => temperature(span),
        _ if is_degree(first)
            && rest
                .split(|c: char| !c.is_alphabetic())
                .next()
                .is_some_and(is_scale) =>
        {
            return (
                temperature(span),
                rest.trim_start_matches(char::is_alphabetic),
            );
        }
        '√' => problem.help(message!("syntax-root-sign-help")),
        '\\' => problem.help(message!("syntax-backslash-help")),
        _ if is_prime(first) => {
            let quoted = rest
                .split('\n')
                .next()
                .and_then(|line| line.find(is_prime))
                .map(|end| rest[end..].trim_start_matches(is_prime));
            return (
                problem.help(message!("syntax-stray-prime-help")),
                quoted.unwrap_or(rest),
            );
        }
        _ if is_degree(first) || is_double_prime(first) => {
            problem.help(message!("syntax-stray-mark-help"))
        }
        _ => problem.help(message!("syntax-stray-character-help")),
    };
    (problem, rest)
}

//! What the writer probably meant, judged from the tokens around the place where a statement fails.

use super::{RESERVED_WORDS, Token};
use crate::diagnostic::{Code, Problem, Span, excerpt, suggest};
use crate::message::{Message, message};
use crate::quantity::literal::Ending;
use crate::quantity::marks::{is_degree, is_double_prime, is_prime};
use crate::quantity::{Dim, Unit};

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

    fn problem(&self, code: Code, message: impl Into<Message>) -> Problem {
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
            let problem = self.problem(Code::Syntax, "An index is one number");
            return Some(
                problem
                    .help(message!("syntax-item-list-lists"))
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
        let problem = |message: &str| self.problem(Code::Equals, message);
        Some(match (self.token(-1), self.token(1)) {
            (Token::Plus | Token::Minus | Token::Times | Token::Over, _) if self.at == 2 => {
                let (name, operator) = (self.source(-2), self.source(-1));
                problem("A row is changed by writing it out in full")
                    .fix(self.span(-1).to(here), format!("= {name} {operator}"))
            }
            (_, Token::Compare(_)) if self.touches(0) => {
                problem("The two signs are in the wrong order")
                    .fix(here.to(self.span(1)), format!("{}=", self.source(1)))
            }
            (Token::Name(_), _)
                if self.innermost_bracket() == Some(&Token::ParenOpen) && self.is_argument() =>
            {
                problem("A named argument takes a colon").fix(self.span(-1).after().to(here), ":")
            }
            (before, _) if !before.ends_value() => return None,
            _ if self.has_before(&["check", "expect"]) => {
                problem("A control compares with ≈ or ==, not with =")
                    .help(message!("syntax-typed-allows-tolerance-check"))
                    .fix(here, "≈")
            }
            _ if self.has_before(&["if", "while", "until"]) => {
                problem("A condition compares with ==, not with =").fix(here, "==")
            }
            _ => problem("A row has one = sign").help(message!("syntax-write-name-formula-sheet")),
        })
    }

    fn is_argument(&self) -> bool {
        *self.token(-2) == Token::Comma
            || *self.token(-2) == Token::ParenOpen && matches!(self.token(-3), Token::Name(_))
    }

    fn keyword(&self) -> Option<Problem> {
        let problem =
            |message: &str, help: &str| Some(self.problem(Code::Syntax, message).help(help));
        let reserved = |offset: isize| match (self.token(offset), self.token(offset + 1)) {
            (Token::Keyword(word), Token::Assign) if RESERVED_WORDS.contains(word) => {
                Some((*word, self.span(offset)))
            }
            _ => None,
        };
        if let Some((word, span)) = reserved(0).or_else(|| reserved(-1)) {
            let message = format!("`{word}` is a word of the language, and cannot be a name");
            return Some(
                Problem::new(Code::Syntax, message)
                    .at(span)
                    .help(message!("syntax-choose-another-name")),
            );
        }
        match (self.tokens.first()?, self.token(-1), self.token(0)) {
            (Token::Keyword("title" | "section"), ..)
                if self.tokens.get(1) != Some(&Token::QuoteOpen) =>
            {
                let words = self.spans.get(1)?.to(*self.spans.last()?);
                let quoted = format!("\"{}\"", &self.text[words.range()]);
                Some(
                    Problem::new(Code::Syntax, message!("syntax-heading-goes-double-quotes"))
                        .at(words)
                        .fix(words, quoted),
                )
            }
            (_, _, Token::Keyword("within")) => problem(
                "`within` belongs to ≈",
                "Write the control as: check a ≈ b within 1 mm.",
            ),
            (Token::Keyword("for"), _, Token::Keyword("to")) => {
                let dots = self.span(-1).gap(self.span(1));
                Some(
                    self.problem(Code::Syntax, "A range is written with two dots")
                        .fix(dots, ".."),
                )
            }
            (_, _, Token::Keyword("else")) => problem(
                "This `else` follows no `if` block",
                "Write: if c { … } else { … }",
            ),
            (_, _, Token::Keyword("until")) => problem(
                "This `until` follows no `repeat` block",
                "Write: repeat { … } until c",
            ),
            (_, Token::Keyword("with"), _) => problem(
                "`with` is followed by `logs` or `ellipsoid`",
                "Write: with logs 7 { … }",
            ),
            (_, Token::Keyword("logs"), _) => problem(
                "`with logs` needs the number of places",
                "Write: with logs 7 { … }",
            ),
            _ if *self.token(-2) == Token::Keyword("show") => {
                problem("`show` is followed by a call", "Write: show f(x)")
            }
            (Token::Keyword("given" | "let"), ..) if self.at <= 2 => problem(
                "A name, = and a value must follow",
                "Write it as: given B = 50°40′. A name is one word.",
            ),
            (Token::Keyword("given"), _, Token::End) if self.has_before(&["vary"]) => problem(
                "`vary` needs both ends of the range",
                "Write: given B = 50° vary 45° to 55° step 1′",
            ),
            (_, Token::BraceClose, Token::End) => problem(
                "A `repeat` block needs its `until`",
                "Write: repeat { … } until c",
            ),
            (Token::Keyword("for"), ..) if self.at <= 2 => {
                problem("This loop is not complete", "Write: for i in 1..n { … }")
            }
            (Token::Keyword("fn"), before, _)
                if !self.tokens[..self.at].contains(&Token::Assign)
                    && !before.needs_operand()
                    && !self.tokens.contains(&Token::BraceOpen) =>
            {
                problem(
                    "This function is not complete",
                    "Write: fn f(x) = x², or fn f(x) { … } with the { on the same line.",
                )
            }
            (Token::Keyword(word @ ("if" | "while" | "for" | "with")), before, found)
                if before.ends_value()
                    && !self.tokens.contains(&Token::BraceOpen)
                    && (found.is_word("then") || matches!(found, Token::End | Token::Colon)) =>
            {
                problem(
                    &format!("`{word}` needs a block in braces"),
                    "Put { at the end of this line, and } after the last statement.",
                )
            }
            (_, _, found) if found.is_word("then") => problem(
                "`if` takes its branches in braces",
                "Write: if c { a } else { b }",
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
        let problem = |message: String| Problem::new(Code::MissingOperator, message).at(both);
        let missing = || {
            problem(format!(
                "An operator is missing between `{first}` and `{second}`"
            ))
        };
        let product = || match *self.token(-2) {
            Token::Over | Token::Caret => missing()
                .help(message!("syntax-product-needs-sign-brackets"))
                .fix(both, format!("({first} * {second})"))
                .fix(gap, " * "),
            _ => missing()
                .help(message!("syntax-product-needs-sign"))
                .fix(gap, " * "),
        };
        let in_list = matches!(
            self.innermost_bracket(),
            Some(Token::BracketOpen | Token::RecordOpen)
        );
        Some(match (self.token(-1), self.token(0)) {
            _ if self.text[gap.range()].contains('\n') || *self.token(1) == Token::Colon => {
                missing()
                    .help(message!("syntax-separate-items-commas"))
                    .fix(gap.before(), ",")
            }
            (Token::Number(before), Token::Number(_))
                if before.ending == Ending::Digit && !in_list =>
            {
                self.split_number()
            }
            (Token::Number(_), _)
                if *self.token(-2) == Token::Caret && FUNCTIONS.contains(&self.source(-3)) =>
            {
                let message = format!(
                    "`{}` needs brackets, and its power goes after them",
                    self.source(-3)
                );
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
                missing().help(message!("syntax-inverse-sin-asin-reciprocal"))
            }
            (Token::Name(name), _) if FUNCTIONS.contains(&&**name) => {
                let problem = problem(format!("`{name}` needs brackets around its argument"));
                match self.loose_argument() {
                    Some((argument, last)) => problem.fix(gap.to(last), format!("({argument})")),
                    None => problem.help(message!("syntax-put-them-around-all")),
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
                    .help(message!("syntax-unit-stands-only-after", name))
                    .fix(gap, " * 1 ")
            }
            (Token::Name(name), _) if self.at == 1 => {
                let statements = RESERVED_WORDS.into_iter().chain(super::CONTEXTUAL_WORDS);
                match suggest::nearest(name, statements) {
                    Some((word, sentence)) => missing().help(sentence).fix(self.span(-1), word),
                    None if self.tokens.contains(&Token::Assign) => missing()
                        .help(message!("syntax-name-one-word"))
                        .fix(gap, "_"),
                    None => missing().help(message!("syntax-product-needs-sign-call")),
                }
            }
            (Token::Number(before), Token::Name(name)) if before.ending == Ending::Digit => {
                match misspelled_unit(name) {
                    Some(unit) => missing()
                        .help(message!("syntax-if-unit-write-product", name, unit))
                        .fix(gap.to(self.span(0)), format!(" {unit}")),
                    None if &**name == "s" => {
                        missing().help(message!("syntax-seconds-arc-written-seconds"))
                    }
                    None if is_other_unit(name) => {
                        missing().help(message!("syntax-not-unit-here-only", name))
                    }
                    None => product(),
                }
            }
            _ if in_list => missing()
                .help(message!("syntax-separate-items-commas-product"))
                .fix(gap, ", "),
            (_, Token::QuoteOpen) | (Token::QuoteClose, _) => {
                missing().help(message!("syntax-text-holds-goes-backquotes"))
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
        let problem =
            Problem::new(Code::Number, message!("syntax-these-numbers-stand-side")).at(all);
        if groups[1..].iter().all(|group| whole_digits(group) == 3) {
            problem
                .help(message!("syntax-group-digits-not-all"))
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
                .help(message!("syntax-angle-needs-marks-separate"))
                .fix(all, marked)
        } else {
            problem.help(message!("syntax-separate-two-values-comma"))
        }
    }

    fn operator(&self) -> Option<Problem> {
        let problem = |message: &str| self.problem(Code::Syntax, message);
        let pair = self.span(-1).to(self.span(0));
        Some(match (self.token(-1), self.token(0)) {
            (Token::Times, Token::Times) => problem("A power is written with ^").fix(pair, "^"),
            (Token::Over, Token::Over) => problem("A comment starts with #").fix(pair, "#"),
            (Token::Compare(_), Token::Compare(_)) if &self.text[pair.range()] == "<>" => {
                problem("\"Not equal\" is written !=").fix(pair, "!=")
            }
            (_, Token::PlusMinus) => {
                problem("± cannot stand here").help(message!("syntax-put-each-measured-value"))
            }
            (Token::Arrow, _) => problem("The name of a format must follow ->")
                .help(message!("syntax-example-dms-km-deg")),
            (Token::End, found) if found.is_infix() => {
                problem("A statement cannot start with an operator")
                    .help(message!("syntax-continue-formula-next-line"))
            }
            (Token::Number(_), Token::Colon) => {
                problem("A colon does not divide, and does not mark an angle")
                    .help(message!("syntax-divide-write-angle"))
            }
            (Token::Dot, _) => {
                problem("A point must be followed by a digit or by the name of a field")
            }
            (before, found) if before.needs_operand() => {
                let missing = Problem::new(
                    Code::Syntax,
                    message!("syntax-value-missing-after", source = self.source(-1)),
                );
                let help = if *found == Token::BraceOpen {
                    "A record is written {north: 5 m, east: 7 m}. Formulas use round brackets."
                } else {
                    "Add the value, or remove the sign."
                };
                missing
                    .label(self.span(-1), message!("syntax-value-must-follow"))
                    .help(help)
            }
            (_, found) if found.is_infix() || matches!(found, Token::Plus | Token::Minus) => {
                let has_format = self.tokens[..self.at].contains(&Token::Arrow);
                return has_format.then(|| {
                    problem("A format comes last").help(message!("syntax-move-format-end-formula"))
                });
            }
            _ => return None,
        })
    }

    fn unexpected(&self) -> Problem {
        match self.token(0) {
            Token::End => self.problem(Code::Syntax, "This statement ends too soon"),
            Token::Comma => self
                .problem(Code::Syntax, "This comma separates nothing")
                .help(message!("syntax-list-goes-square-brackets")),
            _ => self
                .problem(
                    Code::Syntax,
                    format!("`{}` cannot stand here", excerpt(self.source(0))),
                )
                .help(message!("syntax-each-statement-line-own")),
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
    const UNITS: &str =
        "sec min hr hPa mbar mb kPa Pa mmHg kg mi yd inch chain link acre mGal с сек мин гПа";
    UNITS.split(' ').any(|unit| unit == word)
}

fn temperature(span: Span) -> Problem {
    Problem::new(
        Code::MissingOperator,
        message!("syntax-temperature-plain-number-here"),
    )
    .at(span)
    .help(message!("syntax-leave-unit-out-name"))
}

/// For two numbers with only a comma between them.
pub fn decimal_comma(whole: Span, fraction: Span, text: &str) -> Problem {
    let (before, after) = (
        excerpt(&text[whole.range()]),
        excerpt(&text[fraction.range()]),
    );
    let problem = Problem::new(
        Code::DecimalComma,
        message!("syntax-decimal-mark-point-not"),
    )
    .at(whole.to(fraction))
    .help(message!("syntax-list-two-values-write", before, after));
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
    let problem = Problem::new(Code::Doubtful, message!("syntax-comma-separates-two-items"))
        .at(spans[suspect]);
    Some(problem.help(message!("syntax-if-decimal-mark-write")))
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
        message!("syntax-character-no-meaning-here", shown),
    )
    .at(span);
    let problem = match first {
        '&' => problem.fix(span, "and"),
        '|' => problem.help(message!("syntax-write-between-conditions-abs")),
        '!' => problem.fix(span, "not "),
        '~' | '≅' | '≃' => problem.fix(span, "≈"),
        '—' => problem.help(message!("syntax-long-dash")).fix(span, "-"),
        '%' => problem.help(message!("syntax-write-mod-remainder")),
        '‰' => problem.help(message!("syntax-write")),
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
        '√' => problem.help(message!("syntax-write-sqrt")),
        '\\' => problem.help(message!("syntax-divide-formula-continues-next")),
        _ if is_prime(first) => {
            let quoted = rest
                .split('\n')
                .next()
                .and_then(|line| line.find(is_prime))
                .map(|end| rest[end..].trim_start_matches(is_prime));
            return (
                problem.help(message!("syntax-minutes-mark-goes-straight")),
                quoted.unwrap_or(rest),
            );
        }
        _ if is_degree(first) || is_double_prime(first) => {
            problem.help(message!("syntax-mark-goes-straight-after"))
        }
        _ => problem.help(message!("syntax-comment-starts-text-goes")),
    };
    (problem, rest)
}

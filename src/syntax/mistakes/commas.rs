//! Commas that may be decimal marks.

use crate::diagnostic::{Code, Problem, Span, excerpt};
use crate::message::message;
use crate::quantity::literal::Ending;
use crate::syntax::Token;

/// For two numbers with only a comma between them. `is_one_number` says that they cannot be two.
pub fn decimal_comma(whole: Span, fraction: Span, text: &str, is_one_number: bool) -> Problem {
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
        (true, true) => {
            let groups = groups_of_three(&text[comma.start as usize..]);
            let all = Span {
                end: comma.start + groups.len() as u32,
                ..comma
            };
            problem.sure_fix_if(is_one_number, all, groups.replace(',', "_"))
        }
        (true, false) => problem.fix(comma, ".").fix(comma, "_"),
        (false, true) => problem,
        (false, false) => problem.sure_fix_if(is_one_number, comma, "."),
    }
}

/// The `,378,245` that a text starts with.
fn groups_of_three(text: &str) -> &str {
    let mut rest = text;
    while let Some(group) = rest.strip_prefix(',')
        && group.chars().take_while(char::is_ascii_digit).count() == 3
    {
        rest = &group[3..];
    }
    &text[..text.len() - rest.len()]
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

use crate::support::*;

#[test]
fn past_a_limit_comes_a_short_error() {
    let sources = [
        format!("x = {}1{}", "(".repeat(100_000), ")".repeat(100_000)),
        format!("x = {}", "[".repeat(100_000)),
        format!("x = 1{}", " + 1".repeat(100_000)),
        format!("x = {}1", "-".repeat(100_000)),
        format!("x = 2{}", "^2".repeat(100_000)),
        format!("x = f{}", "(1)".repeat(100_000)),
        format!(
            "x = if true {{ 1 }}{}",
            " else if true { 1 }".repeat(100_000)
        ),
        format!("x = {}1", "fn() = ".repeat(100_000)),
        format!("x = {}1", "\"{".repeat(50_000)).replace("x = ", "x = 1 +") + &"}\"".repeat(50_000),
        "# filler\n".repeat(1_000_000),
        "fn f(x) = f(x) + 1\nf(1)".into(),
        format!("fn f(x) = f(x){}\nf(1)", " + 1".repeat(2_000)),
        "fn f(x) = map([x], f)\nf(1)".into(),
        "let s = \"x\"\nwhile true { s = s + s }".into(),
        "let s = [1]\nwhile true { s = [s, s] }".into(),
        "let s = 1\nwhile true { s = {inner: s} }".into(),
        "fn wrap(g) = fn() = g()\nlet f = sin\nwhile true { f = wrap(f) }".into(),
        "x = 1..1e15".into(),
        "for i in 1..1e15 { }".into(),
        "while true { print(1) }".into(),
    ];
    for source in sources {
        let message = refusal(&source);
        assert!(
            message.contains("E401") && message.len() < 2_000,
            "{}: {message}",
            source.chars().take(40).collect::<String>()
        );
    }
}

#[test]
fn real_use_is_well_inside_the_limits() {
    assert_eq!(
        value(&passing(&format!("x = 1{}", " + 1".repeat(2_000))), "x"),
        2001.0
    );
    assert_eq!(
        value(
            &passing(&format!("x = {}1{}", "(".repeat(90), ")".repeat(90))),
            "x"
        ),
        1.0
    );
    assert_eq!(
        value(
            &passing("fn f(n) = if n == 0 { 0 } else { 1 + f(n - 1) }\nx = f(9000)"),
            "x"
        ),
        9000.0
    );
    assert_eq!(
        value(
            &passing("let xs = []\nfor i in 1..200000 { xs = append(xs, i) }\nx = len(xs)"),
            "x"
        ),
        200_000.0
    );
}

#[test]
fn messages_are_capped() {
    assert!(run(&"x = = 1\n".repeat(5_000)).diagnostics().len() <= 21);
    assert_refused("x = 0\nrepeat { x = x + 1 } until x < 0", "1000 rounds");
}

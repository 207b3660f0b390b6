//! The expected readings are the rules of `grammar.md`, applied by hand.

use crate::{Options, Sheet, run};

const ROWS: &str = "a = 2\nb = 3\nc = 5\nk = 7\nn = 0.25\nx = 0.5\nt = 2\n\
                    A = 20°\nB = 50°\nα12 = 10°\nω = 15°\nr = {k: 4, B: 30°}\nxs = [1, 2]\n";

fn sheet(source: &str) -> Sheet {
    run(&format!("{ROWS}{source}"), &Options::new())
}

fn said(sheet: &Sheet) -> String {
    sheet
        .diagnostics()
        .iter()
        .map(|one| one.to_text())
        .collect()
}

/// The value of the row `y`, in a sheet that has nothing to say.
fn value(source: &str) -> f64 {
    let sheet = sheet(source);
    assert_eq!(said(&sheet), "", "{source}");
    sheet.row("y").and_then(|row| row.value()).unwrap()
}

/// The corrected formulas that the refusal of one offers.
fn readings(formula: &str) -> Vec<String> {
    let sheet = sheet(&format!("y = {formula}"));
    assert!(sheet.row("y").is_none(), "{formula} is accepted");
    let said = said(&sheet);
    let lines = said.lines().map(str::trim).filter(|line| {
        ["Try:", "Either:", "Or:"]
            .iter()
            .any(|lead| line.starts_with(lead))
    });
    lines
        .map(|line| line.split_once("y = ").unwrap().1.to_owned())
        .collect()
}

#[test]
fn a_printed_formula_is_the_one_with_signs_and_brackets() {
    #[rustfmt::skip]
    let pairs = [
        ("2a", "2 * a"), ("3n²", "3 * n^2"), ("a b", "a * b"), ("2(a + b)", "2 * (a + b)"),
        ("(a + b)(a - b)²", "(a + b) * (a - b)^2"), ("k (a + b)²", "k * (a + b)^2"),
        ("a b / c", "a * b / c"), ("-2a b", "-2 * a * b"), ("x²(a + b)", "x^2 * (a + b)"),
        ("x^-2 b", "x^-2 * b"), ("a²b³", "a^2 * b^3"), ("2π(a + b)", "2 * π * (a + b)"),
        ("r.k (a + b)", "r.k * (a + b)"), ("2 xs[2] a", "2 * xs[2] * a"),
        ("c(c - a)(c - b)", "c * (c - a) * (c - b)"), ("sin(B)(1 + x)", "sin(B) * (1 + x)"),
        ("sin B", "sin(B)"), ("-sin B", "-sin(B)"), ("cos 2α12", "cos(2 * α12)"), ("sin r.B", "sin(r.B)"),
        ("ln sin B", "ln(sin(B))"), ("ln sin²B", "ln(sin(B)^2)"), ("√2", "sqrt(2)"), ("2√3 √a", "2 * sqrt(3) * sqrt(a)"),
        ("sin²B", "sin(B)^2"), ("sin^2(B)", "sin(B)^2"), ("sin²30°", "sin(30°)^2"), ("sin^2 B", "sin(B)^2"),
        ("cos³B (5 - tan²B)", "cos(B)^3 * (5 - tan(B)^2)"), ("b sin A / sin B", "b * sin(A) / sin(B)"),
        ("sin A cos B", "sin(A) * cos(B)"), ("sin B * 2", "sin(B) * 2"), ("sin B / (1 + x)", "sin(B) / (1 + x)"),
        ("5/4 n²", "5 / 4 * n^2"), ("c/2 sin B cos B", "c / 2 * sin(B) * cos(B)"), ("1/2 (a + b)", "1 / 2 * (a + b)"),
        ("sum(a xs²)", "sum(a * xs^2)"), ("hypot(a sin B, b cos B)", "hypot(a * sin(B), b * cos(B))"),
        ("sum([sin B, cos 2B])", "sin(B) + cos(2 * B)"), ("sum([6, -4, a + b] mm)", "6 mm - 4 mm + (a + b) * 1 mm"),
    ];
    for (printed, typed) in pairs {
        assert_eq!(
            value(&format!("y = {printed}")),
            value(&format!("y = {typed}")),
            "{printed}"
        );
    }
}

#[test]
fn two_readings_are_both_written_out() {
    #[rustfmt::skip]
    let cases = [
        ("a / b c", ["a / (b c)", "a / b * c"]), ("c/2a", ["c/(2a)", "c/2 * a"]),
        ("a / k (b + c)", ["a / (k (b + c))", "a / k * (b + c)"]), ("1/2(a + b)", ["1/(2(a + b))", "1/2 * (a + b)"]),
        ("1 / 2 a", ["1 / (2 a)", "1 / 2 * a"]), ("a / sin A cos B", ["a / (sin A cos B)", "a / sin A * cos B"]),
        ("sin B/2", ["sin(B/2)", "sin(B)/2"]), ("sin B²", ["sin(B²)", "sin(B)²"]),
        ("sin ω t", ["sin(ω t)", "sin(ω) t"]), ("sin⁻¹ x", ["asin(x)", "sin(x)⁻¹"]),
        ("√a b", ["√(a b)", "√(a) b"]), ("a^2x", ["a^(2x)", "a^2 * x"]),
        ("cos 2(A + B)", ["cos(2(A + B))", "cos(2)(A + B)"]), ("(a + b)2", ["(a + b)^2", "(a + b) * 2"]),
        ("[a b]", ["[a, b]", "[a * b]"]), ("max(a b c)", ["max(a, b, c)", "max(a * b * c)"]),
        ("round(x 2)", ["round(x, 2)", "round(x * 2)"]), ("6°n", ["6° * n", "6°N"]), ("k(a)", ["k * (a)", "k"]),
    ];
    for (printed, both) in cases {
        assert_eq!(readings(printed), both, "{printed}");
    }
}

#[test]
fn a_lost_comma_or_operator_is_no_product() {
    for formula in [
        "2 3",
        "5 m 30 cm",
        "a^2 3",
        "[2a, b]",
        "xs[2a]",
        "atan2(a b)",
        "(a\nb)",
        "{p: a q: b}",
        "20 °C",
        "2 step",
    ] {
        let sheet = sheet(&format!("C = 1\nstep = 1\ny = {formula}"));
        assert!(sheet.row("y").is_none(), "{formula}");
    }
    assert_eq!(readings("ab + 1"), ["a b + 1"]);
    assert_eq!(readings("√[a b + ck]"), ["√(a b + c k)"]);
    for source in [
        "N = 2\ny = cos 50° N",
        "x1 = 7\ny = x 1",
        "y = [1+250, 1+300] m",
        "with radians { y = sin n(B - A) }",
    ] {
        assert!(sheet(source).row("y").is_none(), "{source}");
    }
}

#[test]
fn a_name_that_holds_a_function_is_still_called() {
    let twice = "fn times(k) = fn(z) = k * z\nf = times(2)\n";
    assert_eq!(value(&format!("{twice}y = f(a + b)²")), 100.0);
    assert_eq!(value(&format!("{twice}y = times(3)(a + b)")), 15.0);
    // One parameter is a function in one call and a number in the other.
    let either = "fn on(g) = g(a + b)²\n";
    assert_eq!(
        value(&format!("{twice}{either}y = on(f) + on(2)")),
        100.0 + 50.0
    );
    assert_eq!(value("fn on(g) = g(a + 2)\ny = on(sqrt)"), 2.0);
}

#[test]
fn a_row_that_is_also_a_function_or_a_unit_gets_a_warning() {
    for (source, kept) in [
        ("σ = 2\ny = σ(a + b)", 0.0),
        ("m = 4\ny = 3m", 3.0),
        ("N = 7\ny = 6°N - 3°", 3.0),
        ("e2 = 4\ny = 2e2", 200.0),
        ("m = 3\ny = 2 m √4", 4.0),
        ("σ = 2\ny = σ (a)", 0.0),
        ("y = sum(xs(b - 1))", 6.0),
    ] {
        let sheet = sheet(source);
        assert_eq!(
            sheet.row("y").and_then(|row| row.value()),
            Some(kept),
            "{source}"
        );
        assert!(said(&sheet).starts_with("Warning W101"), "{source}");
    }
    assert_eq!(value("m = 4\ne2 = 4\ny = 3 m * 1e2"), 300.0);
}

#[test]
fn a_row_may_be_named_as_a_square() {
    assert_eq!(
        value("given e² = 0.25\ny = e² + e⁴ + e^2 + √e²"),
        0.25 + 0.0625 + 0.25 + 0.5
    );
    assert_eq!(value("e² = 9\nfn f(e) = e²\ny = f(2)"), 4.0);
    assert!(said(&sheet("e = 1\ne² = 1")).contains("cannot have both"));
    assert!(said(&sheet("e² = 1\ny = e³")).contains("√e²"));
}

//! Each correction that the program offers is in one of these two lists. The corrected lines are
//! written by hand.

use super::*;
use crate::host::Memory;

const ROWS: &str = "a = 2; b = 3; B = 50°; R = 10 m; v = [1, 2]; delta_x = 1 m\n";

fn fixed(lines: &str) -> (String, Vec<Diagnostic>) {
    let host: Arc<dyn Host> = Arc::new(Memory::default());
    let Corrected { text, left, .. } = corrected(&host, Path::new("t"), &format!("{ROWS}{lines}"));
    (text[ROWS.len()..].into(), left)
}

#[test]
fn what_has_one_reading_is_corrected() {
    for (written, meant) in [
        ("y = 6,5 + 2**3 + 0,25", "y = 6.5 + 2^3 + 0.25"),
        ("y = 6,378,245 m", "y = 6_378_245 m"),
        ("y = 6 378 245", "y = 6_378_245"),
        ("y = asin(0,5)", "y = asin(0.5)"),
        ("y = 50°40", "y = 50°40′"),
        ("y = 1987-04-10 19:21:00", "y = \"1987-04-10 19:21:00\""),
        ("y = 5 metres", "y = 5 m"),
        ("y = sinB + cos(В)", "y = sin B + cos(B)"),
        ("y = a sinB/cosB", "y = a sin B/cos B"),
        ("y = SQRT(a) + 2πR / R", "y = sqrt(a) + 2π R / R"),
        ("y = meridian_raduis(B)", "y = meridian_radius(B)"),
        ("y = meridian_radius B", "y = meridian_radius(B)"),
        ("y = sin^0.5 B", "y = sin(B)^0.5"),
        ("y = sin(B", "y = sin(B)"),
        (
            "// Some words\ny = a // the side",
            "# Some words\ny = a # the side",
        ),
        ("y = a — b", "y = a - b"),
        ("y = ab", "y = a b"),
        ("y = [2a, 3]", "y = [2 * a, 3]"),
        ("y = [1 -1 0; 0 1 -1]", "y = [1, -1, 0; 0, 1, -1]"),
        ("y = {p: 1 q: 2}", "y = {p: 1, q: 2}"),
        ("a += 1", "a = a + 1"),
        ("a -= b + 1", "a = a - (b + 1)"),
        ("check a = 2", "check a ≈ 2"),
        ("chek a ~ 2", "check a ≈ 2"),
        ("check a<>b&&b => a", "check a!=b and b >= a"),
        ("if a = 2 { y = 1,5 }", "if a == 2 { y = 1.5 }"),
        ("for i in 1 to 3 { y = i }", "for i in 1..3 { y = i }"),
        ("title A loop", "title \"A loop\""),
        (
            "y = f(2) + sinB\nf(x) = x**2",
            "y = f(2) + sin B\nfn f(x) = x^2",
        ),
    ] {
        let (text, left) = fixed(written);
        assert_eq!(text, meant);
        assert!(left.iter().all(Diagnostic::is_warning), "{written}");
    }
}

#[test]
fn a_guess_is_never_made() {
    for written in [
        // A unit, or ρ.
        "y = sin(50)",
        "y = R + 5",
        "y = 50 40 11",
        "y = 5 grad",
        "y = B + R / R",
        "y = R + R * B",
        "y = 1 m..5 m",
        // A name.
        "y = delta_y",
        "y = arccot(0.5)",
        "y = ν",
        "y = σ a",
        "my row = 1",
        "v(a) = 1",
        // Where a number, a bracket or an argument ends.
        "y = 1,500",
        "y = (10,20)",
        "y = max(100 200)",
        "y = [6 378 245]",
        "y = [1 - 1 0]",
        "y = [1 0\n0 1]",
        "y = atan2(1,2,3)",
        "y = (a + b * 2",
        "y = a + b) * 2",
        "y = 1 ± a + b",
        "y = a / b R",
        "y = 50°61′",
        // Another meaning of a sign.
        "y = 7 // a",
        "count = 2; y = 7 // count",
        "y = a => b",
        "y = sec⁻¹ a",
        "if a > 1 { y = a = b }",
        // A warning.
        "y = 65-35-20",
        "ellipsoid = 1",
    ] {
        let (text, left) = fixed(written);
        assert_eq!(text, written);
        assert!(!left.is_empty(), "{written}");
    }
}

#[test]
fn more_errors_than_one_run_reports_are_all_corrected() {
    let (text, left) = fixed(&"y = 6,5 + sinB\n".repeat(50));
    assert_eq!(text, "y = 6.5 + sin B\n".repeat(50));
    assert!(left.is_empty());
}

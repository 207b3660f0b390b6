//! The messages for the mistakes that beginners make. Each snapshot holds the sources and what they draw.

use proptest::prelude::*;

use crate::support::*;

fn drawn(sources: &[&str]) -> String {
    sources
        .iter()
        .map(|source| format!("{source}\n{}\n", messages(&run(source))))
        .collect()
}

#[test]
fn first_year_mistakes() {
    insta::assert_snapshot!(drawn(&[
        "y = sin(50)",
        "x = 6,5",
        "y = sqrt(6,25)",
        "y = abs(11″,807)",
        "B = 50°\nx = 2B",
        "B = 50°\nx = sin B",
        "B = 50°\nx = cos(В)",
        "B = 50°61′",
        "σ = 3°\nN = 6391 km\nS = σ * N + 5 m",
        "B = 50° + 100 m / 6371 km",
        "a = 1\ncheck a = 1",
        "x = 50° + 5 m",
        "a = (1 + 2\nb = 3 +* 4\nc = 6 378 245",
        "use spherical\nt = triangle_sas(50°, 60, 70°)",
        "t = triangle_sas(50°, 60°, 70°)",
    ]));
}

#[test]
fn every_corrected_line_runs() {
    for mistake in [
        "y = sin(50)",
        "y = 6,5",
        "y = 2B",
        "y = sin B",
        "y = cos(В)",
        "y = 50°61′",
        "y = B * 1 km -> km",
        "y = 2(3 + 4)",
        "y = 2**3",
        "f(x) = x",
        "y = (1 + 2",
        "y = 5 км",
        "y = sinB",
        "y = 50°40",
    ] {
        let message = refusal(&format!("B = 50°\n{mistake}"));
        let corrected = message
            .lines()
            .find_map(|line| line.trim().strip_prefix("Try:"))
            .unwrap_or_else(|| panic!("{message}"));
        passing(&format!("B = 50°\n{corrected}"));
    }
}

#[test]
fn advice_never_leads_to_a_wrong_number() {
    for own_rho in ["100 m / 6371 km * 206265", "100 m / 6371 km / sin(1″)"] {
        assert!(
            !refusal(&format!("B = 50° + {own_rho}")).contains("Try:"),
            "{own_rho}"
        );
    }
    assert_refused("check 50°00′01″ ≈ 50° within 2", "within 2″");
    assert_refused("P = {north: 10,5 m, east: 3 m}", "10.5 m");
    assert_refused("W = 1 - e2", "ellipsoid.e2");
    assert_refused(
        "use plane\nplane_direct({x: 0 m, y: 0 m}, 1°, 5 m)",
        "x is north in some countries",
    );
}

#[test]
fn what_has_no_value_is_an_error_at_its_place() {
    for source in [
        "asin(1.2)",
        "1/0",
        "tg(90°)",
        "ctg(0°)",
        "meridian_radius(100°)",
        "lg(0)",
        "ln(-1)",
        "sqrt(-4)",
        "0^-1",
        "exp(1000)",
        "1e300 * 1e300",
        "atanh(1)",
        "mod(1, 0)",
        "mean([])",
        "100° -> lat",
    ] {
        let sheet = run(&format!("a = 1\nb = {source}"));
        let error = sheet.error().unwrap();
        assert_eq!(
            (error.id(), error.position().unwrap().0),
            ("E205", 2),
            "{source}"
        );
        assert_eq!(value(&sheet, "a"), 1.0);
    }
    passing("check asin(1 + 2e-16) == 90°");
}

#[test]
fn nothing_drops_out_of_a_formula_silently() {
    assert_refused("x = 5 m\n  + 3 m", "does not continue");
    assert_refused("x = -33°S", "both a sign and a hemisphere");
    assert_refused("x = if false { 1 }", "no value");
    assert_refused("check 1 m ≈ 2 m * 3", "needs a tolerance");
    assert_eq!(run("d = 5\nx = 2d").diagnostics()[0].id(), "W101");
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn any_mixture_of_tokens_gives_a_sheet_or_a_message(words in proptest::collection::vec(proptest::sample::select(
        "x|φ|sin|lg|1|0|2.5|50°|40′|″|m|(|)|[|]|{|}|,|=|==|≈|within|+|-|*|/|^|²|.|..|->|dms|\"|`|#|##|\n|;| |if|else|fn|for|in|check|given|let|with logs 3|show|return|:|\\|'|±|é\u{301}".split('|').collect::<Vec<_>>()
    ), 0..14)) {
        let sheet = run(&format!("x = 2\n{}", words.concat()));
        prop_assert!(!seen(&sheet).contains("NaN"));
        prop_assert!(sheet.error().map_or(sheet.row("x").is_some(), |error| error.position().is_some()));
    }
}

//! A printed formula means what the source means: it is parsed back, and must give the same value.

use proptest::prelude::*;

use crate::support::*;

const NAMES: &str = "let a = -3\nlet b = 2.5\nlet φ = -30°15′\nlet d = -4 m\nlet k = 2\nlet r = {x: -2}\nlet xs = [4, -5]\n";

fn expression() -> impl Strategy<Value = String> {
    let leaves = [
        "a",
        "b",
        "k",
        "2",
        "3",
        "0",
        "0.5",
        "1e-3",
        "r.x",
        "xs[k]",
        "sin(φ)",
        "(d / 2 m)",
        "(d^2 / 3 m²)",
        "(φ^k / ρ^2)",
        "(1°30' / phi)",
        "pi",
    ];
    proptest::sample::select(leaves.to_vec()).prop_map(String::from).prop_recursive(5, 24, 3, |inner| {
        let operator = proptest::sample::select(vec![" + ", " - ", "-", "*", " · ", "/", "^", "^-"]);
        prop_oneof![
            6 => (inner.clone(), operator, inner.clone()).prop_map(|(a, operator, b)| format!("{a}{operator}{b}")),
            2 => inner.clone().prop_map(|a| format!("({a})")),
            2 => inner.clone().prop_map(|a| format!("-{a}")),
            1 => inner.clone().prop_map(|a| format!("({a})²")),
            1 => (inner.clone(), inner.clone()).prop_map(|(a, b)| format!("max({a}, {b} -> fixed(1))")),
            1 => (inner.clone(), inner).prop_map(|(a, b)| format!("(if not {a} <= 0 {{ {b} }} else {{ a }})")),
        ]
    })
}

proptest! {
    #![proptest_config(seeded(700))]

    #[test]
    fn formula_and_substitution_parse_back_to_the_same_value(source in expression()) {
        let sheet = run(&format!("{NAMES}y = {source}"));
        if let Some(error) = sheet.error() {
            prop_assert_eq!(error.id(), "E205");
            return Ok(());
        }
        let form = sheet.to_text(100_000);
        let formula = json(&sheet)["rows"][0]["formula"].as_str().unwrap().to_owned();
        prop_assert!(form.contains(&formula) || formula == "-0", "{form}");
        prop_assert_eq!(value(&passing(&format!("{NAMES}y = {formula}")), "y"), value(&sheet, "y"));
        // No names are declared here, so every value must have been put in.
        if let Some(substituted) = form.lines().find_map(|line| line.split('│').nth(2)?.trim().strip_prefix("= ")) {
            prop_assert_eq!(value(&passing(&format!("y = {substituted}")), "y"), value(&sheet, "y"), "{}", substituted);
        }
    }
}

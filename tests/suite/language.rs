//! The sheets in `tests/language` hold their own expected values, as controls.

use crate::support::*;

#[test]
fn every_language_sheet_passes() {
    for path in files("tests/language", ".geo") {
        let checks = json(&solved(path.to_str().unwrap(), &[]))["checks"]
            .as_array()
            .unwrap()
            .len();
        assert!(
            checks
                >= read(&path)
                    .lines()
                    .filter(|line| line.starts_with("check "))
                    .count()
                    .max(1),
            "{path:?}"
        );
    }
}

#[test]
fn controls_can_fail_and_do_not_stop_the_sheet() {
    for control in [
        "1.006 m ≈ 1.00 m",
        "10°00′06″ ≈ 10°00.0′",
        "1 m ≈ 1.002 m within 1 mm",
        "1 > 2",
        "lg(2) ≈ 0.3011",
        "lg(2) ≈ lg(-2) within 0.1",
        "[1, 2] ≈ [1, 3]",
    ] {
        let sheet = run(&format!("check {control}\nafter = 1"));
        assert!(
            !sheet.passed() && sheet.error().is_none() && sheet.row("after").is_some(),
            "{control}"
        );
    }
    let hidden = run("fn f(x) { check x > 0; x }\ny = f(1) + f(-1)");
    assert_eq!(json(&hidden)["checks"].as_array().unwrap().len(), 1);
    assert!(!hidden.passed());
    let late = run("for i in 1..5000 { check i < 5000 }");
    assert!(late.to_text(100).contains("1 of 5000 controls failed"));
}

#[test]
fn only_shown_rows_are_on_the_sheet() {
    let sheet = passing("let a = 1\na = 2\nfn f(x) { inner = x; inner }\nb = f(a)\nc = show f(3)");
    let rows = json(&sheet)["rows"].clone();
    let names: Vec<_> = rows
        .as_array()
        .unwrap()
        .iter()
        .map(|row| row["name"].as_str().unwrap())
        .collect();
    assert_eq!(names, ["b", "inner", "c"]);
    assert_eq!(rows[1]["inside"], "f");
}

//! The `units` statement, bearings and stations. A foot is 0.3048 m, and a right angle 100 gon.

use geosheet::Options;

use crate::support::*;

/// The form with single spaces.
fn form(source: &str) -> String {
    let text = passing(source).to_text(200);
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}

#[track_caller]
fn assert_shows(form: &str, parts: &[&str]) {
    for part in parts {
        assert!(form.contains(part), "no `{part}` in {form}");
    }
}

#[test]
fn a_sheet_in_feet_shows_no_metre() {
    let form = form(
        "a = 30 ft + 10 ft
         units ft, gon
         b = a * a
         c = 45° * 2
         d = a ± 0.05 ft
         e = \"a is {a}\"
         for x in [1, 2] * a { y = x / 2 }
         check a ≈ 40.01 ft within a / 1000
         g = a * 40 -> station(1)",
    );
    assert_shows(
        &form,
        &[
            "40 ft · 40 ft",
            "1600 ft²",
            "100 gon",
            "40.00 ft ± 0.05 ft",
            "a is 40 ft",
            "80 ft",
            "0.04 ft",
            "16+00.0 ft",
        ],
    );
    assert!(!form.contains(" m ") && !form.contains(" mm"), "{form}");
}

#[test]
fn json_stays_in_metres_and_degrees() {
    let sheet = passing("units ft, deg\na = 5 ft * 2\nb = 100° / 3 ± 1°");
    let rows = &json(&sheet)["rows"];
    assert_eq!(rows[0]["value"], 3.048);
    assert_eq!(rows[0]["text"], "10 ft");
    assert_eq!(rows[1]["value"], 100.0 / 3.0);
}

#[test]
fn a_setting_reads_as_the_sheet_does() {
    let source = "given a = 1 m\ngiven b = 1°\ngiven c = 1 m\ngiven e = wgs84
        check a == -1250 ft and b == 248°05′35″ and c == 2 mi and e.a == 6378245 m";
    let options = Options::new()
        .set("a", "-12+50.00 ft")
        .set("b", "S68°05'35\"W")
        .set("c", "2 mi")
        .set("e", "Красовского");
    let sheet = geosheet::run(source, &options);
    assert!(sheet.passed(), "{}", seen(&sheet));
}

#[test]
fn what_cannot_be_meant_is_refused() {
    for (source, message) in [
        ("N 90°00′01″ E", "more than 90°"),
        ("N 45°60′ E", "60"),
        ("12+50.00 m", "three in metres"),
        ("1+250.00 ft", "three in metres"),
        ("units ft, m", "stated twice"),
        ("units ppm", "not a unit of length"),
        ("t = 20 °C", "temperature is a plain number"),
        ("ellipsoid Красовскова", "E201"),
    ] {
        let sheet = run(source);
        assert!(sheet.error().is_some(), "{source}");
        assert_shows(&messages(&sheet), &[message]);
    }
}

#[test]
fn a_sum_that_looks_like_a_station_keeps_its_value_and_is_doubted() {
    let sheet = run("a = 100 ft - 0+50.00 ft -> ft");
    assert_eq!(json(&sheet)["rows"][0]["text"], "150 ft");
    assert_shows(&messages(&sheet), &["W101", "100 ft - (0+50.00 ft)"]);
}

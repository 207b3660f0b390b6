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
        ("N 400° E", "more than 90°"),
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

#[test]
fn forms_and_plans_are_in_feet() {
    let source = "units ft
        line = [{p: \"A\", dh: 5.25 ft, length: 2000 ft}, {p: \"B\", dh: -5.28 ft, length: 1000 ft}]
        let heights = levelling(line, 100 ft)
        let points = [{name: \"A\", height: 5 ft}, {name: \"B\"}]
        let sights = table([\"from\", \"to\", \"dh\"], [[\"A\", \"B\", 1 ft], [\"B\", \"A\", -1.02 ft]])
        let network = adjust(points, sights, errors: {dh: 0.01 ft})
        error = sigma(1 ft + (1 ft ± 0.02 ft))
        plan({A: {north: 0 ft, east: 0 ft}, B: {north: 100 ft, east: 900 ft}})";
    // Two thirds of the misclosure of 0.03 ft go to the first section; B is midway in the network.
    let form = form(source);
    assert_shows(&form, &["105.27", "6.0100", "0.02 ft"]);
    assert!(!form.contains("mm") && !form.contains("km"), "{form}");
    let page = Folder::new()
        .with("a.geo", source)
        .geosheet(&["run", "a.geo", "--format", "html"]);
    assert!(page.out.contains("00 ft</text>") && !page.out.contains(" m</text>"));
}

#[test]
fn a_file_has_the_later_units_only_for_a_sheet_that_states_its_own() {
    let table = "name,L [mi],next_link,at,sta [ft]\nA,2,7,1+250.00 m,12+50.00\n";
    let folder = Folder::new()
        .with("t.csv", table)
        .with(
            "older.geo",
            "let t = read_table(\"t.csv\")[1]\ncheck t[\"L [mi]\"] == 2 and t.at == \"1+250.00 m\"",
        )
        .with(
            "newer.geo",
            "units ft\nlet t = read_table(\"t.csv\")[1]
            check t.L == 2 mi and t.next_link == 7 and t.at == 1250 m and t.sta == 1250 ft",
        )
        .with("each.geo", "given L = 1 mi\ngiven at = 1 m\nx = L + at");
    for sheet in ["older.geo", "newer.geo"] {
        let finished = folder.geosheet(&["run", sheet]);
        assert_eq!(finished.status, 0, "{}{}", finished.out, finished.err);
    }
    let each = folder.geosheet(&["run", "each.geo", "--each", "t.csv"]);
    assert_shows(&each.out, &[",4468.688"]);
}

/// The verdict on each answer of one student, under the names in the header.
fn verdicts(lesson: &str, answers: &str) -> Vec<String> {
    let folder = Folder::new()
        .with("lesson.geo", lesson)
        .with("answers.csv", answers);
    let finished = folder.geosheet(&["grade", "lesson.geo", "answers.csv", "--format", "json"]);
    let class: serde_json::Value = serde_json::from_str(&finished.out).expect(&finished.err);
    let rows = class["students"][0]["rows"].as_array().unwrap().iter();
    rows.map(|row| row["verdict"].as_str().unwrap().into())
        .collect()
}

#[test]
fn a_student_answers_in_the_unit_that_is_shown() {
    let lesson = "units ft, gon
        given a = 100 ft
        b = a * 2
        c = atan2(a, a)
        d = a * 12.5 -> station(2)
        e = a * 3";
    let answers = "student,a,b,c,d,e\nAnn,100 ft,200,50,12+50.00,91.44\n";
    assert_eq!(
        verdicts(lesson, answers),
        ["right", "right", "right", "wrong"]
    );
}

/// The expected values are the written ones, rounded by eye.
#[test]
fn decimals_of_rounding_count_in_the_units_of_the_sheet() {
    for (units, formula, rounded) in [
        ("ft", "round(100.126 ft, 2)", "100.13 ft"),
        ("ft", "round(100.126 ft)", "100 ft"),
        ("ft", "round(1.005 ft, 2)", "1.01 ft"),
        ("ft", "round(126 ft, -1)", "130 ft"),
        ("ft", "floor(7 ft)", "7 ft"),
        ("ft", "ceil(100.126 ft, 1)", "100.2 ft"),
        ("ft", "round(10.6 ft²)", "11 ft²"),
        ("ft", "round(1.26, 1)", "1.3"),
        ("ft", "round(1.26 m, 1 cm)", "1.26 m"),
        ("ft, acre", "round(2.46 acre, 1)", "2.5 acre"),
        ("gon", "round(12.34567 gon, 3)", "12.346 gon"),
        ("gon", "round(1.26 m, 1)", "1.3 m"),
    ] {
        passing(&format!("units {units}\ncheck {formula} == {rounded}"));
    }
}

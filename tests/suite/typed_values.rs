//! Values that come as text: in a cell, after `--set`, or to `angle` and `number`. Expected values are worked by hand.

use proptest::prelude::*;
use proptest::sample::select;
use proptest::strategy::ValueTree;
use serde_json::Value;

use crate::support::*;

fn each(sheet: &str, data: &str, options: &[&str]) -> Finished {
    let folder = Folder::new().with("a.geo", sheet).with("data.csv", data);
    folder.geosheet(&[&["run", "a.geo", "--each", "data.csv"], options].concat())
}

fn lines(finished: &Finished) -> Vec<Value> {
    serde_json::from_str(&finished.out).expect(&finished.err)
}

/// The first result for this data, and the messages as one line.
fn solved_for(given: &str, data: &str, options: &[&str]) -> (f64, String) {
    let finished = each(
        &format!("given v = {given}\nx = v"),
        data,
        &[&["--format", "json"], options].concat(),
    );
    assert_eq!(finished.status, 0, "{}", finished.err);
    (
        lines(&finished)[0]["x"].as_f64().unwrap(),
        finished
            .err
            .split_whitespace()
            .collect::<Vec<_>>()
            .join(" "),
    )
}

fn with_setting(given: &str, text: &str) -> geosheet::Sheet {
    geosheet::run(
        &format!("given v = {given}\nx = v"),
        &geosheet::Options::new().set("v", text),
    )
}

#[test]
fn a_bare_column_for_a_given_in_another_unit_gets_one_warning_with_the_header_that_settles_it() {
    for (unit, size) in [
        ("gon", 0.9),
        ("ftUS", 1200.0 / 3937.0),
        ("ft", 0.3048),
        ("km", 1e3),
        ("mm", 1e-3),
        ("arcsec", 1.0 / 3600.0),
        ("ppm", 1e-6),
        ("ha", 1e4),
        ("km^2", 1e6),
    ] {
        let given = format!("2 {unit}").replace(" arcsec", "″");
        // Enough lines for every thread to meet some.
        let (kept, said) = solved_for(
            &given,
            &format!("v\n{}", "3\n".repeat(if unit == "km" { 90_000 } else { 2 })),
            &[],
        );
        assert_eq!(kept, 3.0, "{unit}");
        assert!(
            said.matches("bare number").count() == 1 && said.contains(&format!("`v [{unit}]`")),
            "{said}"
        );
        for data in [format!("v [{unit}]\n3\n"), format!("v\n3 {unit}\n")] {
            let (meant, said) = solved_for(&given, &data, &[]);
            assert!(
                (meant / size - 3.0).abs() < 1e-12 && said.is_empty(),
                "{data}: {meant} {said}"
            );
        }
    }
}

#[test]
fn a_bare_number_is_noticed_late_in_a_column_and_as_an_error() {
    for (given, data) in [
        ("2 km", format!("v\n{}3\n", "1 km\n".repeat(3000))),
        ("100 m ± 3 mm", "v,sigma_v\n50,2\n".into()),
        ("100 m ± 3 mm", "v\n50 ± 2\n".into()),
        ("50°10′ ± 3″", "v,sigma_v\n50.5,2\n".into()),
        ("4h10m", "v\n5.5\n".into()),
    ] {
        assert_eq!(
            solved_for(given, &data, &[])
                .1
                .matches("bare number")
                .count(),
            1,
            "{given}"
        );
    }
}

#[test]
fn bare_numbers_that_are_in_no_doubt_stay_quiet() {
    for (given, data, options) in [
        ("2 m", "v\n3\n", &[][..]),
        ("2°", "v\n3\n", &[]),
        ("2°30′15″", "v\n3\n", &[]),
        ("2", "v\n3\n", &[]),
        ("2 km", "v [m]\n3\n", &[]),
        ("2 km", "v\n0\n", &[]),
        ("2 gon", "v [deg]\n3\n", &[]),
        ("2 gon", "v\n3\n", &["--angles", "gon"]),
        ("2 gon", "v\n3 10 20\n", &[]),
        ("2 ppm", "v\n0.000003\n", &[]),
        ("100 m ± 3 mm", "v\n50\n", &[]),
        ("100 m ± 3 mm", "v,sigma_v [mm]\n50,2\n", &[]),
    ] {
        assert_eq!(solved_for(given, data, options).1, "", "{given}: {data}");
    }
    let example = geosheet(&[
        "run",
        "examples/inverse.geo",
        "--each",
        "examples/data/lines.csv",
    ]);
    assert_eq!((example.status, &*example.err), (0, ""));
}

#[test]
fn a_bare_setting_is_refused_or_for_ppm_warned_of() {
    for given in ["2 gon", "2 ftUS", "2 km", "2 mm", "2″"] {
        assert!(
            messages(&with_setting(given, "3")).contains("needs a unit"),
            "{given}"
        );
    }
    let sheet = with_setting("2 ppm", "3");
    assert_eq!(value(&sheet, "x"), 3.0);
    assert!(
        warnings(&sheet)[0].contains("Write 3 ppm or 3000000 ppm"),
        "{:?}",
        warnings(&sheet)
    );
    for (given, text) in [
        ("0 ppm", "3"),
        ("[2 ppm, 1 ppm]", "[3, 4 ppm]"),
        ("2 ppm", "3 ppm ± 1"),
    ] {
        assert_eq!(warnings(&with_setting(given, text)).len(), 1, "{text}");
    }
    for (given, text) in [
        ("2 ppm", "3 ppm"),
        ("2 ppm", "3000000 ppm"),
        ("2 ppm", "3e-6"),
        ("2 ppm", "0"),
        ("2", "3"),
    ] {
        let sheet = with_setting(given, text);
        assert!(sheet.passed() && warnings(&sheet).is_empty(), "{text}");
    }
}

/// What each text means, in seconds: in a sheet, to `angle`, after `--set` and in a cell.
fn meanings(texts: &[String]) -> Vec<[Option<f64>; 4]> {
    let cells: String = texts
        .iter()
        .map(|text| format!("a;\"{}\"\n", text.replace('"', "\"\"")))
        .collect();
    let in_cells = lines(&each(
        "given v = 1°\nx = v",
        &format!("name;v\n{cells}"),
        &["--format", "json"],
    ));
    assert_eq!(in_cells.len(), texts.len());
    let angle = |sheet: geosheet::Sheet| {
        sheet
            .row("x")
            .filter(|row| sheet.passed() && row.unit() == "deg")?
            .value()
    };
    let meaning = |(text, line): (&String, Value)| {
        let sheets = [
            run(&format!("x = {text}")),
            run(&format!("x = angle(`{text}`)")),
            with_setting("1°", text),
        ];
        let [written, read, set] = sheets.map(angle);
        [written, read, set, line["x"].as_f64()].map(|degrees| Some(degrees? * 3600.0))
    };
    texts.iter().zip(in_cells).map(meaning).collect()
}

#[test]
fn a_small_s_is_seconds_or_south_only_where_it_is_certain() {
    let cases = [
        ("48d30s", Some(172_830.0)),
        ("5h30s", Some(270_450.0)),
        ("48d30.5sS", Some(-172_830.5)),
        ("48d30m15s", Some(174_615.0)),
        ("48°30′15″s", Some(-174_615.0)),
        ("48 30 15 s", Some(-174_615.0)),
        ("48°30′15S", Some(-174_615.0)),
        ("15S", Some(-54_000.0)),
        ("48°30′15s", None),
        ("48°30s", None),
        ("48d30sw", None),
        ("15s", None),
        ("15 s", None),
        ("48D30S", None),
        ("5h30S", None),
    ];
    for ((text, expected), found) in cases
        .iter()
        .zip(meanings(&cases.map(|(text, _)| text.into())))
    {
        let rounded = found.map(|seconds| seconds.map(|seconds| (seconds * 1e6).round() / 1e6));
        assert_eq!(rounded[1..], [*expected; 3], "{text}");
    }
    assert_refused("angle(\"48°30′15s\")", "seconds or south");
}

#[test]
fn an_angle_means_the_same_in_a_sheet_a_cell_and_a_setting_or_is_refused() {
    // A part may be left out, or lack its mark.
    let part = |marks: &'static [&'static str]| {
        let decimals = select(&["", "", "", "", ".5", ",25"][..]);
        let spelled = (
            0..62u32,
            decimals,
            select(marks),
            select(&["", "", " "][..]),
        );
        prop::option::weighted(
            0.7,
            spelled
                .prop_map(|(whole, decimals, mark, gap)| format!("{whole}{decimals}{mark}{gap}")),
        )
    };
    let spelling = (
        select(&["", "", "", "-", "−", "+"][..]),
        part(&[
            "°", "°", "°", "º", "d", "d", "d", "h", "h", "D", " ", ":", "g", " gon", " deg",
        ]),
        part(&["′", "′", "'", "m", "m", "M", " ", "c"]),
        part(&["″", "″", "\"", "''", "s", "s", "S", "", "cc"]),
        select(&["", "", "", "", "", "N", "S", "E", "W", " S", "s", ".5"][..]),
    )
        .prop_map(|(sign, first, second, third, end)| {
            format!(
                "{sign}{}{end}",
                [first, second, third]
                    .map(Option::unwrap_or_default)
                    .concat()
            )
            .trim()
            .to_owned()
        })
        .prop_filter("it has a digit", |text| {
            text.contains(|c: char| c.is_ascii_digit())
        });
    let mut runner = proptest::test_runner::TestRunner::new(seeded(1));
    let texts = prop::collection::vec(spelling, 1500)
        .new_tree(&mut runner)
        .unwrap()
        .current();
    let found = meanings(&texts);
    let differ = |meanings: &[Option<f64>; 4]| {
        meanings.iter().flatten().any(|one| {
            meanings
                .iter()
                .flatten()
                .any(|other| (one - other).abs() > 1e-6)
        })
    };
    let differing: Vec<_> = texts
        .iter()
        .zip(&found)
        .filter(|(_, meanings)| differ(meanings))
        .collect();
    assert!(differing.is_empty(), "{differing:?}");
    assert!(
        found
            .iter()
            .filter(|meanings| meanings.iter().all(Option::is_some))
            .count()
            > 150
    );
}

#[test]
fn a_datasheet_has_its_hemispheres_in_brackets() {
    let data = read("tests/data/points/ngs.csv");
    let line = &lines(&each(
        "given lat = 1°\ngiven lon = 1°\nB = lat\nL = lon",
        &data,
        &["--format", "json"],
    ))[0];
    assert!(
        (line["B"].as_f64().unwrap() * 3600.0 - 135_667.223_59).abs() < 1e-7,
        "{line}"
    );
    assert!(
        (line["L"].as_f64().unwrap() * 3600.0 + 438_959.924_53).abs() < 1e-7,
        "{line}"
    );
}

#[test]
fn thousands_are_read_where_they_can_be_nothing_else() {
    for (text, expected) in [
        ("2,075,186.11", 2_075_186.11),
        ("-2.075.186,11", -2_075_186.11),
        ("2'075'186.11", 2_075_186.11),
        ("2,075,186", 2_075_186.0),
        ("1,347.57 m", 1347.57),
        ("2.075", 2.075),
    ] {
        assert_eq!(
            value(&passing(&format!("x = number(`{text}`)")), "x"),
            expected,
            "{text}"
        );
    }
    assert_eq!(
        value(&with_setting("1 m", "2,075,186.11 m"), "x"),
        2_075_186.11
    );
    for text in ["2,075", "2,07,186.11", "0,075,186", "1.2.3"] {
        assert_refused(&format!("number(`{text}`)"), "cannot be read");
    }
}

/// 55.4530 is 55°45′30″, and 37.3715 is 37°37′15″.
#[test]
fn the_option_for_angles_reaches_coordinates_that_are_no_givens() {
    let (data, expected) = (
        read("tests/data/points/packed_points.csv"),
        [135_435.0 / 3600.0, 200_730.0 / 3600.0],
    );
    let is_right = |found: [&Value; 2]| {
        found
            .iter()
            .zip(expected)
            .all(|(a, b)| (a.as_f64().unwrap() - b).abs() < 1e-12)
    };
    for sheet in ["given H = 1 m\nx = H", "given B = 1°\nx = B"] {
        let written = |format| each(sheet, &data, &["--angles", "packed", "--format", format]);
        let map: Value = serde_json::from_str(&written("geojson").out).unwrap();
        let point = &map["features"][0]["geometry"]["coordinates"];
        assert!(is_right([&point[0], &point[1]]), "{point}");
        let line = &lines(&written("json"))[0];
        assert!(is_right([&line["L"], &line["B"]]), "{line}");
        assert!(written("text").out.contains("37°37′15″"));
        assert!(written("csv").out.contains("55.4530,37.3715"));
    }
    let named = [
        "--angles", "packed", "--format", "geojson", "--point", "p,q",
    ];
    let map: Value = serde_json::from_str(
        &each("given H = 1 m\nx = H", &data.replace("B,L", "p,q"), &named).out,
    )
    .unwrap();
    let point = &map["features"][0]["geometry"]["coordinates"];
    assert!(is_right([&point[0], &point[1]]), "{point}");
    assert!(
        each("given H = 1 m\nx = H", &data, &["--format", "geojson"])
            .err
            .contains("packed")
    );
    // A length that happens to be named L is no longitude.
    let alone = each(
        "given H = 1 m\nx = H",
        "L,H\n37.3715,1\n",
        &["--angles", "packed", "--format", "json"],
    );
    assert_eq!(lines(&alone)[0]["L"], 37.3715);
}

#[test]
fn a_variant_may_have_been_saved_with_decimals() {
    let folder = Folder::new().with(
        "lesson.geo",
        "given d = 5 km vary 1 km to 9 km step 1 km\nx = 2 * d -> m(0)",
    );
    let marks = |variant: &str| {
        std::fs::write(
            folder.path("answers.csv"),
            format!("student;variant;x\nA;{variant};2000\n"),
        )
        .unwrap();
        let finished = folder.geosheet(&["grade", "lesson.geo", "answers.csv", "--format", "json"]);
        (finished.out, finished.err)
    };
    assert_eq!(marks("1").1, "");
    assert_eq!([marks("1.0"), marks("1,00")], [marks("1"), marks("1")]);
    assert!(marks("1.5").1.contains("not a whole number"));
}

#[test]
fn an_angle_without_marks_is_doubted_where_the_sheet_has_hours() {
    let sheet = "given a = 1h\nx = a";
    for data in [
        "a\n4:17:24\n5:00:00\n",
        "n,a\n1,4 17 24\n",
        "a (s)\n30\n",
        "a,a min,a sec\n4,17,24\n",
    ] {
        let said = each(sheet, data, &[]).err;
        assert_eq!(said.matches("a bare number").count(), 1, "{data}{said}");
    }
    for data in [
        "a\n4h17m24s\n",
        "a\n4°17′24″\n",
        "a [arcsec]\n30\n",
        "a [dms]\n4:17:24\n",
        "a h,a min,a sec\n4,17,24\n",
    ] {
        assert_eq!(each(sheet, data, &[]).err, "", "{data}");
    }
    let set = |text| {
        warnings(&geosheet::run(
            sheet,
            &geosheet::Options::new().set("a", text),
        ))
        .concat()
    };
    assert!(set("4:17:24").contains("Write 4h17m24s or 4°17′24″"));
    assert_eq!(set("4h17m24s"), "");
}

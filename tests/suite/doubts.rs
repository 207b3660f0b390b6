//! Input that has a value, but hardly the one that was meant; and corrections, which must never mislead.

use crate::support::*;

/// The lines that a message offers after a word such as `Try:`.
fn offered(message: &str, leads: &[&str]) -> Vec<String> {
    let after_lead = |line: &str| {
        leads
            .iter()
            .find_map(|lead| Some(line.trim().strip_prefix(lead)?.trim().to_owned()))
    };
    message.lines().filter_map(after_lead).collect()
}

#[track_caller]
fn assert_warned(source: &str, words: &str) {
    let sheet = run(source);
    assert!(sheet.error().is_none(), "{}", seen(&sheet));
    assert_eq!(
        sheet.diagnostics().len(),
        1,
        "{source}\n{}",
        messages(&sheet)
    );
    assert!(
        messages(&sheet).contains(words),
        "{source}\n{}",
        messages(&sheet)
    );
}

#[track_caller]
fn assert_quiet(source: &str) {
    assert_eq!(messages(&run(source)), "", "{source}");
}

#[test]
fn an_angle_converted_twice_is_warned_of() {
    for formula in [
        "sin(B * pi / 180)",
        "sin(pi / 180 * B)",
        "sin(B * (π / 180))",
        "cos((B + B) / 2 * 3.14159 / 180)",
        "asin(0.5) * 180 / pi",
        "atan(1) * 57.3",
        "B / 206265",
        "B * 3600",
        "B * pi / 200",
        "B * sin(1″)",
        "B * d2r",
        "[B, B] * 0.0174533",
        "2 * pi * B / 360",
    ] {
        assert_warned(
            &format!("B = 50°\nd2r = pi / 180\nx = {formula}"),
            "a second time",
        );
    }
    assert_warned(
        "fn radians(x) = x * pi / 180\nfor i in 1..3 { y = sin(radians(i * 1°)) }",
        "a second time",
    );
    for source in [
        "4h17m24s * 15",
        "t = 4h17m\nT = 5h\nx = 15 * (T - t)",
        "L = 64°21′\nL / 15 -> hms",
    ] {
        assert_warned(source, "hours and degrees");
    }
}

#[test]
fn a_sound_conversion_is_quiet() {
    for formula in [
        "50 * pi / 180",
        "B / ρ * 180 / pi",
        "B * 1° / ρ",
        "0.5 * 180 / pi * 1°",
        "100 m / 6371 km * 206265",
        "B * 15",
        "4h * 15°/1°",
        "B / 1° * 3600",
        "180° * (5 - 2)",
    ] {
        assert_quiet(&format!("B = 50°\nx = {formula}"));
    }
}

#[test]
fn stations_dates_and_dashed_angles_show_both_readings() {
    for (written, meant) in [
        ("12+50.00", "12+50.00 ft"),
        ("1+250", "1+250 m"),
        ("12+50.00 - 10+25.00", "12+50.00 ft - 10+25.00 ft"),
        ("(1+250) - (0+100)", "(1+250 m) - (100 m)"),
        ("65-35-20 + 12-10-05", "65°35′20″ + 12°10′05″"),
        ("180-30-46", "180°30′46″"),
        ("90-05", "90°05′"),
        ("1987-04-10", "\"1987-04-10\""),
        ("25/04/1987", "\"1987-04-25\""),
        ("65-35-20", "65°35′20″"),
        ("-0-05-20.5", "-0°05′20.5″"),
        ("65°-35′-20″", "65°35′20″"),
        ("65-35.5", "65°35.5′"),
        ("472.68'", "472.68 ft"),
    ] {
        let readings = offered(
            &messages(&run(&format!("x = {written}"))),
            &["Either:", "Or:"],
        );
        assert_eq!(readings.first(), Some(&format!("x = {meant}")), "{written}");
        assert_eq!(readings.len(), 2);
        readings.iter().for_each(|reading| assert_quiet(reading));
    }
    assert_warned("xs = [1, 65-35-20]", "an angle");
    assert_warned("p = {station: 12+50.00}", "a station");
    for sound in [
        "12+50",
        "x = 1+2",
        "x = 5-3-1",
        "x = 90-30",
        "x = 360-45",
        "x = 180-30-45",
        "x = 10+25.00 - 3",
        "x = 65 - 35 - 20",
        "x = 90°-35′",
        "x = 59.9′",
        "x = 5400′",
        "ρ1 = 3437.75′",
    ] {
        assert_quiet(sound);
    }
}

#[test]
fn a_result_that_lacks_rho_is_warned_of() {
    for source in [
        "s = 6356752 m * 0°29′41.9″",
        "6356752 m * 0°29′41.9″",
        "s = 5 km * 1°\nprint(\"s = {s}\")",
        "R = 111 km / 1°",
        "area = (100 m)² * [30°, 40°] / 2",
    ] {
        assert_warned(source, "a ρ seems to be forgotten");
    }
    for sound in [
        "u = 5 km * 1°\ns = u / ρ",
        "s = 5 km * 1° -> fixed(1)",
        "k = 6371 km / ρ",
        "p = 1 / (2″)²",
    ] {
        assert_quiet(sound);
    }
}

#[test]
fn lists_that_look_like_matrices_are_warned_of() {
    let given = "N = [[2, 1], [1, 3]]\nb = [1, 2]\n";
    for formula in ["N⁻¹", "N * N", "N * b", "N²"] {
        assert_warned(&format!("{given}x = {formula}"), "item by item");
    }
    for formula in [
        "2 * N",
        "N + N",
        "b * b",
        "1 / N",
        "map(1..len(N), fn(i) = N[i] * N[i])",
    ] {
        assert_quiet(&format!("{given}x = {formula}"));
    }
}

#[test]
fn a_control_that_proves_little_says_so() {
    for source in [
        "β = 180°25′\ncheck β ≈ 180°",
        "f = 0.4 m\ncheck f ≈ 0 m",
        "f = 0.4 m\nexpect f ≈ 0 m",
        "check 1080°20′ ≈ 1080°",
        "check 1.3 ≈ 1",
        "check [0.3 ft, 0 ft] ≈ [0 ft, 0 ft]",
        "check lg(-2) ≈ 0.30103",
        "check lg(2e10) ≈ 0.30103",
    ] {
        assert_warned(source, "too weak");
    }
    assert_warned("check 359°59′59.9″ ≈ 0° within 1″", "wrap180");
    for sound in [
        "check 180°00′00.4″ ≈ 180°00′00″",
        "check 0.4 m ≈ 0 m within 0.5 m",
        "check 0.4 mm ≈ 0 mm",
        "check sin(1°)² + cos(1°)² ≈ 1",
        "check 6378245.3 m ≈ 6378245 m",
        "check lg(0.5) ≈ 9.69897",
        "check wrap180(359°59′59.9″ - 0°) ≈ 0° within 1″",
        "check 10° ≈ 0° within 1″",
    ] {
        assert_quiet(sound);
    }
}

#[test]
fn a_correction_mends_its_whole_line() {
    for (source, mended) in [
        (
            "g = geodesic_inverse(55.75, 37.62, 59.94, 3.31)",
            "g = geodesic_inverse(55.75°, 37.62°, 59.94°, 3.31°)",
        ),
        ("d = 1,347.57 ft", "d = 1_347.57 ft"),
        ("x = 2,075,186.11 ft", "x = 2_075_186.11 ft"),
        ("x = 1,5 + 2,5", "x = 1.5 + 2.5"),
        ("A = 5°\nb = 2 m\nx = b sinA cosA", "x = b sin A cos A"),
        (
            "x = geodesic_invrse(1°, 2°, 3°, 4)",
            "x = geodesic_inverse(1°, 2°, 3°, 4°)",
        ),
    ] {
        assert_eq!(offered(&refusal(source), &["Try:"]), [mended], "{source}");
    }
}

#[test]
fn no_correction_is_recommended_where_it_would_be_a_guess() {
    let given = "A = [[1, 2], [3, 4]]\nB = 50°\nS = 5 km\nR = 6371 km\nC = 2\ns = 3\na = 2\nb = 3\nB1 = 1°\n";
    for line in [
        "x = Aᵀ*A",
        "x = inverse(A)",
        "t = 20 °C",
        "t = 20°C",
        "t = 0.3s",
        "x = 1,347",
        "x = 50°4011″",
        "x = 50°4011",
        "x = 5 m 30 cm",
        "x = [1 km 250 m]",
        "x = 5 ft 6",
        "x = 50.40.11",
        "x = 10.04.1987",
        "x = 1.5 200",
        "x = 50°40.11.5",
        "x = a/2(b+1)",
        "x = a^2(b+1)",
        "x = 5!",
        "x = 3 mm + 2 ppm",
        "x = 5 dm",
        "x = sin^-1(0.5)",
        "x = S/2R",
        "x = a^2b",
        "x = sin B/2",
        "x = sin B²",
        "x = sin⁻¹ a",
        "x = 1/ab",
        "x = sin(0.5)",
        "x = B + 30",
        "x = B2",
        "x = log(100)",
        "x = sin(2 * a)",
        "x = 472.68 ft + 5",
        "ρ = 206265\nx = B + S / R * ρ",
        "ro = 206265\nu = S / R * ro\nx = B + u * S / R",
    ] {
        assert_eq!(
            offered(&refusal(&format!("{given}{line}")), &["Try:"]),
            [""; 0],
            "{line}"
        );
    }
}

#[test]
fn a_doubt_is_in_the_json_and_comes_once_in_a_bulk_run() {
    let source = "given B = 50°\ny = sin(B * pi / 180)\n";
    assert_eq!(
        warnings(&run(source)),
        ["This converts an angle a second time"]
    );
    let folder = Folder::new()
        .with("sheet.geo", source)
        .with("points.csv", "B\n10°\n20°\n30°\n");
    assert_eq!(
        folder
            .geosheet(&["run", "sheet.geo", "--each", "points.csv"])
            .err
            .matches("W101")
            .count(),
        1
    );
}

#[test]
fn each_reading_of_a_doubtful_line_is_offered() {
    for (line, readings) in [
        (
            "gauss_kruger(55°,38°,7)",
            ["gauss_kruger(55°,38.7°)", "gauss_kruger(55°,38°, 7)"],
        ),
        (
            "x = 1+250.000 m / 2",
            ["x = 1250.000 m / 2", "x = 1 m+250.000 m / 2"],
        ),
        (
            "x = 12+50.00 ft * 2",
            ["x = 1250.00 ft * 2", "x = 12 ft+50.00 ft * 2"],
        ),
        (
            "x = 50°40′11″ ± 5",
            ["x = 50°40′11″ ± 5″", "x = 50°40′11″ ± 5°"],
        ),
        ("x = 100 m ± 5", ["x = 100 m ± 5 mm", "x = 100 m ± 5 m"]),
        ("x = 5 km + 2", ["x = 5 km + 2 km", "x = 5 km + 2 m"]),
        (
            "A = 50 gon\nx = sin(45)",
            ["x = sin(45 gon)", "x = sin(45°)"],
        ),
    ] {
        assert_eq!(
            offered(&refusal(line), &["Either:", "Or:"]),
            readings,
            "{line}"
        );
    }
}

#[test]
fn swapped_utm_coordinates_are_warned_of() {
    let doubts =
        |pair: &str| warnings(&passing(&format!("utm_inverse({pair}, 37, \"N\")"))).concat();
    assert!(doubts("436032 m, 2095248 m").contains("swapped"));
    assert_eq!(
        doubts("2095248 m, 436032 m") + &doubts("436032 m, 1050 km"),
        ""
    );
}

#[test]
fn a_second_face_beside_a_sight_of_unknown_face_is_warned_of() {
    let doubts = |backsight: &str| {
        let source = format!(
            "let points = [{{name: \"S\", north: 0 m, east: 0 m, height: 0 m}},
                {{name: \"R\", north: 300 m, east: 0 m, height: 0 m}}, {{name: \"P\"}}]
            let sights = [{{from: \"S\", to: \"R\", direction: 0°, distance: 300.001 m{backsight}}},
                {{from: \"S\", to: \"P\", direction: 225°, zenith: 272°, slope: 100 m}}]
            let errors = {{direction: 3″, zenith: 3″, slope: 1 mm, distance: 1 mm}}
            let network = adjust(points, sights, errors: errors)"
        );
        warnings(&passing(&source)).concat()
    };
    assert!(doubts("").contains("S → P"));
    assert!(!(doubts(", zenith: 90°") + &doubts(", zenith: 270°")).contains("face"));
}

#[test]
fn a_bare_tolerance_of_angles_is_shown_the_units_of_angle() {
    assert_refused("check 50°00′01″ ≈ 50° within 2", "102.58 gon");
}

#[test]
fn lists_that_look_like_matrix_algebra_are_warned_of() {
    let rows = "T = 2\nB = [1, 2; 3, 4]\nP = [1, 4]\nv = [1, 2]\ny = ";
    for (formula, words) in [
        ("v^T v", "a value named T"),
        ("Bᵀ P v", "not as weights"),
        ("transpose(B) * P * v", "not as weights"),
        ("vᵀ P v", "not as weights"),
        ("[1, 2, 3] * [3; 4; 5]", "item by item"),
        ("[3; 4] * v", "item by item"),
    ] {
        assert_warned(&format!("{rows}{formula}"), words);
    }
    for sound in [
        "v^(T)",
        "vᵀ v",
        "3^T",
        "Bᵀ diag(P) v",
        "Bᵀ (P v)",
        "(B v) * P",
        "B v * 2",
        "B * [3; 4]",
        "vᵀ * [3; 4]",
        "P v v",
    ] {
        assert_quiet(&format!("{rows}{sound}"));
    }
}

#[test]
fn a_sign_that_may_start_an_item_is_warned_of_also_after_fmt() {
    for (list, readings) in [
        ("[1 -1]", &["y = [1, -1]", "y = [1 - 1]"][..]),
        (
            "[1, 0 +1; 0, 1]",
            &["y = [1, 0, +1; 0, 1]", "y = [1, 0 + 1; 0, 1]"],
        ),
        ("[8, 6\n-6, 8]", &["y = [8, 6,", "y = [8, 6;", "- 6, 8]"]),
    ] {
        let source = format!("y = {list}\n");
        assert_eq!(
            offered(&messages(&run(&source)), &["Either:", "Or:"]),
            readings
        );
        let folder = Folder::new().with("a.geo", source);
        folder.geosheet(&["fmt", "a.geo"]);
        assert_warned(&folder.read("a.geo"), "another item");
    }
    for sound in [
        "[1, -1; -1, 1]",
        "[1 - 1]",
        "[1-1]",
        "[(1 -1)]",
        "[4, 5][2 -1]",
        "[1\n- 1]",
    ] {
        assert_quiet(&format!("y = {sound}"));
    }
}

#[test]
fn the_readings_offered_have_the_size_that_was_meant() {
    for (source, readings) in [
        ("y = 1+250 km", &["y = 1+250 m", "y = 1 km+250 km"][..]),
        ("y = 2 1/2", &["y = (2 + 1/2)"]),
        ("y = 2 1/2 m", &[]),
        ("y = round(3/7 2)", &[]),
        ("y = 2½", &[]),
    ] {
        assert_eq!(
            offered(&refusal(source), &["Try:", "Either:", "Or:"]),
            readings
        );
    }
    assert_refused("y = ½", "1/2");
}

#[test]
fn either_name_of_rho_shows_that_it_is_not_forgotten() {
    assert_quiet("y = 100 m / ρ");
    assert_quiet("y = 100 m / ρ″");
}

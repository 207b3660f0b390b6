use proptest::prelude::*;

use crate::support::*;

const SPHERE_1979: &str = "examples/articles/mid_latitude_sphere.geo";

#[test]
fn every_example_passes_its_controls() {
    for path in files("examples", ".geo") {
        let sheet = solved(path.to_str().unwrap(), &[]);
        assert!(!json(&sheet)["checks"].as_array().unwrap().is_empty(), "{path:?} has no control");
        assert!(sheet.diagnostics().is_empty(), "{}", seen(&sheet));
    }
}

/// The values were recomputed in 40-digit arithmetic.
#[test]
fn the_1979_sheet_gives_the_recomputed_values_and_the_three_columns() {
    let sheet = solved(SPHERE_1979, &[]);
    for (name, expected) in [
        ("φ1", "50°40′11.9870″"),
        ("φ2", "53°09′48.9714″"),
        ("α12", "43°08′03.4852″"),
        ("α21", "226°17′02.3890″"),
        ("σ", "3°30′24.6947″"),
    ] {
        assert_eq!(sheet.row(name).unwrap().text(), expected);
    }
    assert!((value(&sheet, "S") - 391_200.339_7).abs() < 0.001);
    let form = sheet.to_text(100);
    let sums = form.lines().find(|line| line.starts_with("lg I ")).unwrap();
    assert_eq!(
        sums.split_whitespace().collect::<Vec<_>>(),
        ["lg", "I", "8.915", "lg", "II", "7.343", "lg", "lgm", "0.944"]
    );
}

fn check_1979_line(start: f64, azimuth: f64, length: f64, (lat, lon, forward): (f64, f64, f64)) {
    let sheet = solved(
        SPHERE_1979,
        &[("B1", format!("{start:?} deg")), ("B2", format!("{lat:?} deg")), ("l", format!("{lon:?} deg"))],
    );
    assert!((value(&sheet, "S") - length).abs() < 0.003);
    assert!(seconds_apart(value(&sheet, "A12"), azimuth) < 0.02);
    assert!(seconds_apart(value(&sheet, "A21"), forward + 180.0) < 0.02);
}

proptest! {
    #![proptest_config(seeded(400))]

    /// The exact geodesic is GeographicLib's.
    #[test]
    fn the_1979_sheet_solves_any_line_up_to_400_km(
        start in prop_oneof![-89.9..89.9, -3.0..3.0, 86.0..89.99],
        azimuth in prop_oneof![0.0..360.0, (0..8).prop_map(|eighth| f64::from(eighth) * 45.0)],
        length in prop_oneof![Just(400e3), 10.0..400e3],
    ) {
        use geographiclib_rs::{DirectGeodesic, Geodesic};
        check_1979_line(start, azimuth, length, Geodesic::new(6_378_245.0, 1.0 / 298.3).direct(start, 0.0, azimuth, length));
    }
}

#[test]
#[ignore = "needs GeodSolve, from geographiclib-tools"]
fn the_1979_sheet_agrees_with_geodsolve() {
    let lines: Vec<(f64, f64)> =
        (-8..=8).flat_map(|lat| (0..12).map(move |turn| (f64::from(lat) * 11.0, f64::from(turn) * 30.0))).collect();
    let input: String = lines.iter().map(|(lat, azimuth)| format!("{lat} 0 {azimuth} 400000\n")).collect();
    let exact = finish(
        std::process::Command::new("GeodSolve").args(["-E", "-e", "6378245", "1/298.3", "-p", "9"]),
        input.as_bytes(),
    )
    .out;
    assert_eq!(exact.lines().count(), lines.len());
    for ((lat, azimuth), end) in lines.into_iter().zip(exact.lines()) {
        let end: Vec<f64> = end.split_whitespace().map(|number| number.parse().unwrap()).collect();
        check_1979_line(lat, azimuth, 400e3, (end[0], end[1], end[2]));
    }
}

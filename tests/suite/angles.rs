//! Reading and printing angles. The expected values are worked by hand.

use proptest::prelude::*;

use crate::support::*;

#[test]
fn every_spelling_is_read_or_refused() {
    for line in read("tests/data/angles.tsv").lines().skip(1) {
        let (spelling, expected) = line.split_once('\t').unwrap();
        let source = format!("x = angle(`{spelling}`)");
        if let Ok(seconds) = expected.parse::<f64>() {
            assert!(
                (value(&passing(&source), "x") * 3600.0 - seconds).abs() < 1e-6,
                "{line}"
            );
        } else if expected.contains("warning") {
            let sheet = passing(&source);
            assert!((value(&sheet, "x") * 3600.0 - 1_155_720.0).abs() < 1e-6);
            assert_eq!(json(&sheet)["warnings"].as_array().unwrap().len(), 1);
        } else {
            let reasons = [
                "disagree",
                "fraction",
                "sign inside",
                "beyond 90°",
                "needs a unit",
            ];
            assert_refused(
                &source,
                reasons
                    .into_iter()
                    .find(|reason| expected.contains(reason))
                    .unwrap_or("less than 60"),
            );
        }
    }
}

#[test]
fn rounding_happens_once_and_carries() {
    for (expression, expected) in [
        ("1.0833333333333333° -> dms(0)", "1°05′00″"),
        ("321°01′59.9″ -> dms(0)", "321°02′00″"),
        ("1°02′59.49999″ -> dms(0)", "1°02′59″"),
        ("-0°59′59″ -> dms(0)", "-0°59′59″"),
        ("-0.0001″ -> dms(2)", "0°00′00.00″"),
        ("69.0886061° -> dms(5)", "69°05′18.98196″"),
        ("182.5432° -> dms(2)", "182°32′35.52″"),
        ("20°20′ -> packed(0)", "20.2000"),
        ("angle(20.2000, \"packed\")", "20°20′00″"),
        ("59.96′ -> dm(1)", "1°00.0′"),
        ("23h59m59.96s -> hms(1)", "24h00m00.0s"),
        ("-33°52′ -> lat(0)", "33°52′00″S"),
        ("289°50′ -> lon(0)", "70°10′00″W"),
        ("359°59′59.9″ -> bearing(0)", "N 0°00′00″ E"),
        ("0.1 m / 340 m -> ratio", "1:3400"),
        ("90° -> gon(2)", "100.00 gon"),
        ("1.005 m -> m(2)", "1.01 m"),
        ("-0.004 m -> m(2)", "0.00 m"),
    ] {
        assert_eq!(text(expression), expected, "{expression}");
    }
}

#[test]
fn literals_in_every_style_mean_the_same() {
    for literal in [
        "50°40′11,807″",
        "50°40′11″,807",
        "50°40′11″.807",
        "50d40m11.807s",
        "50º40’11.807’’",
        "50˚ 40' 11.807\"",
        "50⁰40′11.807”",
        "50°\u{a0}40′\u{a0}11.807″N",
    ] {
        passing(&format!("x = {literal}\ncheck x == 182411.807 arcsec"));
    }
    passing(
        "check 33°52′S == −121920″ and 1h == 15° and 100 gon == 90° and 10000 cc == 1 gon and 1 nmi == 1852 m",
    );
    passing(
        "check 3937 ftUS == 1200 m and 1.5 ha == 15000 m² and 2 ppm * 1 km == 2 mm and 1 rad == ρ",
    );
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn a_printed_angle_reads_back_within_half_its_last_digit(
        seconds in prop_oneof![-324_000.0..324_000.0f64, (-5400..5400i32).prop_map(|minutes| f64::from(minutes) * 60.0 - 4e-5)],
        decimals in 0..6i32,
        (format, unit) in proptest::sample::select(vec![("dms", 1.0), ("dm", 60.0), ("hms", 15.0), ("lon", 1.0), ("deg", 3600.0), ("gon", 3240.0), ("packed", 1.0)]),
        notation in proptest::sample::select(vec!["modern", "classical"]),
    ) {
        let sheet = passing(&format!("notation {notation}\nt = text({seconds:?} arcsec -> {format}({decimals}))\nx = angle(t, \"packed\")"));
        let printed = sheet.row("t").unwrap().text();
        prop_assert!((value(&sheet, "x") * 3600.0 - seconds).abs() <= unit * 0.500_001 / 10f64.powi(decimals), "{printed}");
        prop_assert!(!printed.contains("′60") && !printed.contains("°60") && !printed.contains("m60"), "{printed}");
    }
}

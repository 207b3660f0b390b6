//! The exact functions, against GeographicLib's programs and data and against their own definitions.

use crate::support::*;

/// Each as the sheet and as GeographicLib names it.
const SHAPES: [(&str, &str); 3] = [
    ("ellipsoid wgs84", "-e 6378137 1/298.257223563"),
    ("ellipsoid sphere(6371 km)", "-e 6371000 0"),
    ("ellipsoid spheroid(3396190 m, 170)", "-e 3396190 1/170"),
];

fn spelled(lines: &[Vec<f64>]) -> String {
    lines
        .iter()
        .map(|line| {
            line.iter()
                .map(|number| format!("{number:.30} "))
                .collect::<String>()
                + "\n"
        })
        .collect()
}

fn with_answers(lines: Vec<Vec<f64>>, command: &str) -> Vec<Vec<f64>> {
    let answers = oracle(command, &spelled(&lines));
    lines
        .into_iter()
        .zip(answers)
        .map(|(line, answer)| [line, answer].concat())
        .collect()
}

/// The lines of a table that `scripts/reference_tables.py` has made.
fn generated(name: &str) -> Vec<Vec<f64>> {
    let table = read(format!("tests/data/reference/{name}.txt"));
    numbers(table.splitn(3, '\n').last().unwrap())
}

#[test]
fn a_sheet_is_as_accurate_as_the_readme_says() {
    let geodesic = "with ellipsoid spheroid(a, flattening) {
        check geodesic_inverse(B1, L1, B2, L2).distance ≈ S within 30 nm
        end = geodesic_direct(B1, L1, A1, S)
        check hypot(end.lat - B2, wrap180(end.lon - L2) * cos(B2)) / ρ * a ≈ 0 m within 30 nm
    }";
    let columns = "a m, flattening, B1 deg, L1 deg, B2 deg, L2 deg, A1 deg, A2 deg, S m";
    holds_for("", columns, geodesic, generated("geodesics"));
    let plane = "with ellipsoid spheroid(a, flattening) {
        p = gauss_kruger(B, L, zone: 7)
        check hypot(p.north - north, p.east - 7500 km - east) ≈ 0 m within 20 nm
        q = gauss_kruger_inverse(north, 7500 km + east)
        check hypot(q.lat - B, (q.lon - L) * cos(B)) / ρ * a ≈ 0 m within 20 nm
    }";
    let in_zone = generated("gauss_kruger")
        .into_iter()
        .filter(|line| line[4].abs() < 500e3);
    holds_for(
        "",
        "a m, flattening, B deg, L deg, east m, north m",
        plane,
        in_zone,
    );
}

#[test]
#[ignore = "needs the test sets in GEOSHEET_REFERENCE"]
fn geodesics_match_karneys_test_set_within_30_nm() {
    let body = "line = geodesic_inverse(B1, L1, B2, L2)
        check line.distance ≈ S within 30 nm
        check wrap180([line.azimuth - A1, line.back_azimuth - A2 - 180°]) / ρ * m12 ≈ 0 m within 30 nm
        end = geodesic_direct(B1, L1, A1, S)
        check hypot(end.lat - B2, wrap180(end.lon - L2) * cos(B2)) / ρ * 6400 km ≈ 0 m within 30 nm";
    let lines = numbers(&read(reference("GeodTest-100.dat")));
    holds_for(
        "",
        "B1 deg, L1 deg, A1 deg, B2 deg, L2 deg, A2 deg, S m, arc deg, m12 m",
        body,
        lines,
    );
}

#[test]
#[ignore = "needs CartConvert, from geographiclib-tools"]
fn geocentric_coordinates_hold_to_50_nm_from_the_centre_to_geostationary_height() {
    for (head, shape) in SHAPES {
        let point = |[r, lat, lon, scale, ..]: [f64; 6]| {
            let radius = [
                42_200e3 * r,
                60e3 * r,
                6_350e3 + 40e3 * r,
                10f64.powf(7.0 * r - 3.0),
            ][(scale * 4.0) as usize];
            let (lat, lon) = (
                (lat * 2.0 - 1.0).powi(3) * std::f64::consts::FRAC_PI_2,
                lon * 6.3,
            );
            vec![
                radius * lat.cos() * lon.cos(),
                radius * lat.cos() * lon.sin(),
                radius * lat.sin(),
            ]
        };
        let lines = with_answers(
            uniform(2000).into_iter().map(point).collect(),
            &format!("CartConvert -r -p 10 {shape}"),
        );
        let body = "p = geodetic(X, Y, Z)
            check p.height ≈ H within 50 nm
            check (p.lat - B) / ρ * (meridian_radius(B) + H) ≈ 0 m within 50 nm
            back = geocentric(B, L, H)
            check hypot(back.X - X, back.Y - Y, back.Z - Z) ≈ 0 m within 50 nm
            again = geocentric(p.lat, p.lon, p.height)
            check hypot(again.X - X, again.Y - Y, again.Z - Z) ≈ 0 m within 50 nm";
        holds_for(head, "X m, Y m, Z m, B deg, L deg, H m", body, lines);
    }
}

#[test]
#[ignore = "needs CartConvert and RhumbSolve, from geographiclib-tools"]
fn the_horizon_and_rhumb_lines_match_geographiclib() {
    for (head, shape) in SHAPES {
        let targets = uniform(200)
            .into_iter()
            .map(|[a, b, c, ..]| vec![a * 180.0 - 90.0, b * 360.0, c * 1e5])
            .collect();
        let body = "p = topocentric(-33°, 151°, 40 m, B, L, H)
            check [p.north, p.east, p.up] ≈ [n, e, u] within 50 nm
            line = spatial_inverse(-33°, 151°, 40 m, B, L, H)
            check line.range * [sin(line.zenith) * sin(line.azimuth), cos(line.zenith)] ≈ [e, u] within 50 nm
            check spatial_direct(-33°, 151°, 40 m, line.azimuth, line.zenith, line.range).lat ≈ B within 1e-8″
            check topocentric_inverse(-33°, 151°, 40 m, n, e, u).height ≈ H within 50 nm";
        holds_for(
            head,
            "B deg, L deg, H m, e m, n m, u m",
            body,
            with_answers(targets, &format!("CartConvert -l -33 151 40 -p 10 {shape}")),
        );
        let line = |[a, b, c, d, ..]: [f64; 6]| {
            let start = a * 178.0 - 89.0;
            vec![
                start,
                10.0,
                start + (b * 178.0 - 89.0 - start) * 10f64.powf(-9.0 * d * d),
                c * 360.0,
            ]
        };
        let body = "line = rhumb_inverse(B1, L1, B2, L2)
            check line.distance ≈ S within 0.002 mm
            check wrap180(line.azimuth - A) ≈ 0° within 1e-6″
            end = rhumb_direct(B1, L1, A, S)
            check geodesic_inverse(end.lat, end.lon, B2, L2).distance ≈ 0 m within 0.002 mm";
        let lines = with_answers(
            uniform(500).into_iter().map(line).collect(),
            &format!("RhumbSolve -i -p 10 {shape}"),
        );
        holds_for(
            head,
            "B1 deg, L1 deg, B2 deg, L2 deg, A deg, S m",
            body,
            lines,
        );
    }
}

#[test]
fn arcs_areas_and_latitudes_are_the_integrals_that_define_them() {
    let body = "
        check meridian_arc(B) ≈ integrate(meridian_radius, 0°, B) / ρ within 50 nm
        fn strip(B) = meridian_radius(B) * parallel_radius(B)
        check trapezoid_area(B, B / 2, 1 rad) / abs(integrate(strip, B, B / 2) / ρ) ≈ 1 within 1e-12
        check sin(authalic_latitude(B)) ≈ integrate(strip, 0°, B) / integrate(strip, 0°, 90°) within 1e-13
        q = integrate(fn(B) = meridian_radius(B) / parallel_radius(B), 0°, B) / ρ
        check isometric_latitude(B) ≈ q within 1e-11
        check sin(conformal_latitude(B)) ≈ tanh(q) within 1e-12
        p = geocentric(B, 0°, 0 m)
        check [geocentric_latitude(B), reduced_latitude(B)] ≈ [atan2(p.Z, p.X), atan2(p.Z / ellipsoid.b, p.X / ellipsoid.a)] within 1e-9″
        for b in [B, 90°, -90°, 0°, 89°59′59.999″] {
          check [meridian_arc_inverse(meridian_arc(b)), reduced_latitude_inverse(reduced_latitude(b)),
            geocentric_latitude_inverse(geocentric_latitude(b)), conformal_latitude_inverse(conformal_latitude(b)),
            authalic_latitude_inverse(authalic_latitude(b))] ≈ b within 1e-9″
        }
        check isometric_latitude_inverse(isometric_latitude(B)) ≈ B within 1e-9″";
    for (head, _) in SHAPES {
        holds_for(
            head,
            "B deg",
            body,
            uniform(30)
                .into_iter()
                .map(|[lat, ..]| vec![lat * 179.0 - 89.5]),
        );
    }
}

#[test]
fn lines_aimed_at_a_point_cross_there() {
    let body = "one = geodesic_direct(B, L, A, S1)
        two = geodesic_direct(B, L, A + angle, S2)
        x = geodesic_intersection(one.lat, one.lon, one.back_azimuth, two.lat, two.lon, two.back_azimuth + 180°)
        check [x.distance1, x.distance2] ≈ [S1, -S2] within 0.001 mm
        check geodesic_inverse(B, L, x.lat, x.lon).distance ≈ 0 m within 0.001 mm
        middle = geodesic_points(B, L, one.lat, one.lon, 4)[3]
        check geodesic_inverse(middle.lat, middle.lon, one.lat, one.lon).distance ≈ S1 / 2 within 50 nm";
    let line = |[a, b, c, d, e, f]: [f64; 6]| {
        vec![
            a * 178.0 - 89.0,
            b * 360.0,
            c * 360.0,
            3.0 + d * 174.0,
            10f64.powf(1.0 + 5.6 * e),
            10f64.powf(1.0 + 5.6 * f),
        ]
    };
    for (head, _) in SHAPES {
        holds_for(
            head,
            "B deg, L deg, A deg, angle deg, S1 m, S2 m",
            body,
            uniform(200).into_iter().map(line),
        );
    }
}

#[test]
fn helmert_has_a_true_inverse() {
    let body = "p = helmert(X, Y, Z, [400 m, -120 m, 540 m], [r, -2 * r, 9″], -20 ppm, \"position_vector\")
        q = helmert_inverse(p.X, p.Y, p.Z, [400 m, -120 m, 540 m], [r, -2 * r, 9″], -20 ppm, \"position_vector\")
        check [q.X, q.Y, q.Z] ≈ [X, Y, Z] within 10 nm";
    holds_for(
        "",
        "X m, Y m, Z m, r arcsec",
        body,
        uniform(50)
            .into_iter()
            .map(|[x, y, z, r, ..]| vec![x * 6e6, y * -6e6, z * 6e6, r * 60.0]),
    );
}

#[test]
#[ignore = "needs cct, from proj-bin"]
fn the_named_datum_sets_match_proj() {
    let sets = [
        ("SK-42", 5044, 55, 37),
        ("SK-95", 5043, 60, 100),
        ("GSK-2011", 9773, 55, 37),
        ("UCS-2000", 5840, 50, 30),
        ("ED50", 1133, 45, 5),
        ("OSGB36", 1314, 52, -1),
    ];
    for (name, code, lat, lon) in sets {
        let mut cct = std::process::Command::new("cct");
        let moved = finish(
            cct.args([
                "-d",
                "11",
                &format!("urn:ogc:def:coordinateOperation:EPSG::{code}"),
            ]),
            format!("{lat} {lon} 0 0\n").as_bytes(),
        )
        .out;
        let moved = &numbers(&moved)[0];
        let sheet = passing(&format!(
            "p = change_datum({lat}°, {lon}°, 0, \"{name}\", \"WGS 84\")
             check [p.lat, p.lon] ≈ [{} deg, {} deg] within 0.000001″
             check change_datum(p.lat, p.lon, p.height, \"wgs84\", \"{name}\").lon ≈ {lon}° within 1e-8″",
            moved[0], moved[1]
        ));
        assert!(
            sheet
                .to_text(200)
                .contains(&format!("by EPSG:{code}, accurate to"))
                && warnings(&sheet).is_empty()
        );
    }
}

#[test]
fn a_datum_change_takes_the_shortest_way_and_warns_outside_its_area() {
    // EPSG:7705, written out.
    let sheet = passing(
        "p = change_datum_geocentric(2850 km, 2200 km, 5250 km, \"ГСК-2011\", \"PZ-90.11\")
         q = helmert(2850 km, 2200 km, 5250 km, [0, 0.014 m, -0.008 m], [-0.562 mas, -0.019 mas, 0.053 mas], -0.0006 ppm, \"coordinate_frame\")
         check [p.X, p.Y, p.Z] ≈ [q.X, q.Y, q.Z] within 10 nm",
    );
    assert_eq!(json(&sheet)["remarks"].as_array().unwrap().len(), 1);
    assert_eq!(
        warnings(&passing(
            "change_datum(-30°, 20°, 0, \"OSGB36\", \"WGS 84\")"
        ))
        .len(),
        1
    );
}

#[test]
fn input_outside_a_domain_says_why() {
    for (source, words) in [
        (
            "geodesic_inverse(100°, 0°, 0°, 0°)",
            "latitude is at most 90°",
        ),
        ("geodesic_direct(0°, 0°, 45°, 1000)", "needs a length"),
        (
            "geodesic_intersection(0°, 0°, 90°, 0°, 10°, 90°)",
            "run together",
        ),
        ("geodesic_polygon([0°, 1°], [0°, 1°])", "three corners"),
        ("rhumb_direct(80°, 0°, 10°, 5000 km)", "pole"),
        ("meridian_arc_inverse(10002 km)", "longer than"),
        ("isometric_latitude(90°)", "infinite"),
        ("utm(85°, 0°)", "84° north"),
        ("utm_inverse(0, 500 km, 31, \"U\")", "choices"),
        ("gauss_kruger(0°, 80°, zone: 1)", "too far"),
        (
            "gauss_kruger_inverse(6190821 m, 421674 m)",
            "number of a zone",
        ),
        (
            "helmert(1 m, 1 m, 1 m, [0, 0, 0], [0, 0, 1″], 0)",
            "must be named",
        ),
        (
            "helmert(1 m, 1 m, 1 m, [0, 0, 0], [0, 0, 1″], -0.22, \"position_vector\")",
            "ppm",
        ),
        (
            "change_datum(0°, 0°, 0, \"SK-63\", \"WGS 84\")",
            "no such datum",
        ),
    ] {
        assert_refused(source, words);
    }
}

#[test]
fn a_polygon_is_warned_of_only_if_its_sides_cross() {
    for (corners, crosses) in [
        ("[0°, 0°, 1°, 1°], [0°, 1°, 0°, 1°]", true),
        ("[0°, 0°, 1°, 1°], [0°, 1°, 1°, 0°]", false),
        ("[0°, 0°, 1°, 1°, 0°], [0°, 1°, 1°, 0°, 0°]", false),
        ("[0°, 0°, 1°, 1°], [179°, -179°, 179°, -179°]", true),
        ("[0°, 0°, 1°, 1°], [179°, -179°, -179°, 179°]", false),
        ("[80°, 80°, 80°, 80°], [0°, 180°, 90°, 270°]", true),
        ("[80°, 80°, 80°, 80°], [0°, 90°, 180°, 270°]", false),
        ("[0°, 0°, 0°], [0°, 120°, 240°]", false),
        ("[-60°, 60°, -60°, 60°], [0°, 170°, 170°, 0°]", true),
    ] {
        assert_eq!(
            warnings(&passing(&format!("geodesic_polygon({corners})"))).len(),
            usize::from(crosses),
            "{corners}"
        );
    }
    let outline = |turns: u8| {
        format!(
            "use plane\nlet t = (1..601) * 360° / 601 + 0.1°
             plane_polygon(table({{north: 9 m * cos(t), east: 9 m * sin({turns} * t) + 3 m * sin(t)}})).perimeter"
        )
    };
    assert_eq!(
        [1, 2].map(|turns| warnings(&passing(&outline(turns))).len()),
        [0, 1]
    );
}

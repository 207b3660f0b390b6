//! Plane problems and traverses. The observations are made from chosen points, which the solution must find again.

use proptest::prelude::*;

use crate::support::*;

const PLANE: &str = "use plane
    fn at(x, y) = {north: x + 6000 km, east: y + 7000 km}
    fn turn(at, from, to) = wrap360(atan2(to.east - at.east, to.north - at.north) - atan2(from.east - at.east, from.north - at.north))
    fn apart(A, B) = hypot(A.north - B.north, A.east - B.east)";

#[test]
fn plane_problems_find_the_point_that_they_were_made_from() {
    let body = "fn spot(r, θ) = at(r * cos(θ + spin), r * sin(θ + spin))
        P = at(0 m, 0 m)
        A = spot(a, 0°)
        B = spot(b, 80°)
        C = spot(c, 200°)
        Q = spot(c * 2, 130°)
        base = plane_inverse(A, B)
        foot = offsets(A, B, P)
        pair = hansen(A, B, turn(Q, P, A), turn(Q, P, B), turn(P, Q, A), turn(P, Q, B))
        for found in [
          polar_point(A, B, turn(A, B, P), a),
          bearing_intersection(A, spin + 180°, B, spin + 260°),
          forward_intersection(A, B, turn(A, B, P), turn(B, P, A), \"right\"),
          forward_intersection(B, A, turn(B, P, A), turn(A, B, P), \"left\"),
          linear_intersection(A, B, a, b, \"right\"),
          resection(A, B, C, 80°, 120°),
          resection(C, B, A, 240°, 280°),
          offset_point(A, B, foot.along, foot.offset),
          pair.Q,
        ] { check apart(found, P) ≈ 0 m within 0.001 mm }
        check [apart(plane_direct(A, base.bearing, base.distance), B), apart(pair.P, Q)] ≈ 0 m within 0.001 mm
        triangle = plane_polygon([P, B, A])
        check triangle.area ≈ a * b * sin(80°) / 2 within 1e-5 m²
        check triangle.centroid.east ≈ mean(P.east, A.east, B.east) within 0.001 mm";
    let figures = uniform(100).into_iter().map(|[a, b, c, spin, ..]| {
        vec![
            400.0 + a * 200.0,
            400.0 + b * 200.0,
            400.0 + c * 200.0,
            spin * 360.0,
        ]
    });
    holds_for(PLANE, "a m, b m, c m, spin deg", body, figures);
    assert_refused(
        &format!("{PLANE}\nresection(at(9 m, 0 m), at(0 m, 9 m), at(-9 m, 0 m), 45°, 45°)"),
        "danger circle",
    );
    assert_refused(
        &format!("{PLANE}\nlinear_intersection(at(9 m, 0 m), at(0 m, 0 m), 4 m, 4 m, \"left\")"),
        "do not cross",
    );
    assert_refused(
        &format!(
            "{PLANE}\nplane_polygon([at(0 m, 0 m), at(5 m, 5 m), at(5 m, 0 m), at(0 m, 4 m)])"
        ),
        "cross",
    );
}

#[test]
fn transformations_heights_and_reductions() {
    passing(
        "use plane
        let p = table({north: [0, 100, 100, 0] * 1 m, east: [0, 0, 100, 100] * 1 m})
        # Turned by 30° and doubled, with residuals that no similarity can take up.
        let v = [1, -1, 1, -1] * 1 cm
        let q = table({north: 5 m + 2 * (p.north * cos(30°) - p.east * sin(30°)) + v, east: 2 * (p.north * sin(30°) + p.east * cos(30°))})
        let s = fit_similarity(p, q)
        check [s.scale, s.rotation / 1°, s.m0 / 1 cm, fit_affine(p, q).b] ≈ [2, 30, 1, -1] within 1e-9
        check s.residuals.north ≈ -v within 1e-9 m
        with ellipsoid sphere(6371 km) {
          let end = spatial_direct(0°, 0°, 900 m, 0°, 81°, 5 km)
          check trigonometric_height(5 km, 81°, k: 0) ≈ end.height - 900 m within 1 mm
          check reduce_slope(5 km, 900 m, end.height).arc ≈ meridian_arc(end.lat) within 0.001 mm
        }",
    );
}

#[test]
fn the_published_traverse_prints_as_a_coordinate_sheet() {
    let form = solved("examples/surveying/closed_traverse.geo", &[]).to_text(100);
    assert!(
        [
            "72°36.8′",
            "149°04.6′",
            "205°42.4′",
            "254°40.7′",
            "291°50.7′",
            "2.4′"
        ]
        .iter()
        .all(|figure| form.contains(figure)),
        "{form}"
    );
    insta::assert_snapshot!(form);
}

/// A connecting traverse through chosen points, with errors added to its angles and lengths.
fn connecting(side: &str, angle_errors: [f64; 5], length_errors: [f64; 4]) -> geosheet::Sheet {
    run(&format!(
        "{PLANE}
        let p = [at(-300 m, -20 m), at(0 m, 0 m), at(210 m, 90 m), at(260 m, 330 m), at(90 m, 480 m), at(120 m, 760 m), at(400 m, 800 m)]
        let left = map(2..6, fn(i) = round(turn(p[i], p[i - 1], p[i + 1]), 1″)) + {angle_errors:?} * 1″
        let t = table([\"name\", \"angle\", \"length\"])
        for i in 1..5 {{
          let line = {{name: \"S{{i}}\", angle: if \"{side}\" == \"left\" {{ left[i] }} else {{ 360° - left[i] }}}}
          if i < 5 {{ line.length = round(apart(p[i + 1], p[i + 2]) + {length_errors:?}[i] * 1 m, 1 cm) }}
          t = append(t, line)
        }}
        let r = traverse(t, p[2], round(plane_inverse(p[1], p[2]).bearing, 1″), \"{side}\", end: p[6], end_bearing: round(plane_inverse(p[6], p[7]).bearing, 1″))
        off = apart(r.points[3], p[4])
        closes = apart(r.points[5], p[6])"
    ))
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn rounded_corrections_sum_to_the_misclosure(angles in proptest::array::uniform5(-15..15i32), lengths in proptest::array::uniform4(-0.04..0.04), left: bool) {
        let sheet = connecting(if left { "left" } else { "right" }, angles.map(f64::from), lengths);
        prop_assert!(sheet.passed() && value(&sheet, "off") < 0.1 && value(&sheet, "closes") < 1e-8, "{}", seen(&sheet));
        let lines = json(&sheet)["values"][0]["value"].as_array().unwrap().clone();
        for (column, misclosure, step) in [("v", "angular misclosure", 1.0 / 3600.0), ("v north", "north misclosure", 0.01), ("v east", "east misclosure", 0.01)] {
            let steps: Vec<f64> = lines.iter().filter_map(|line| Some(line[column]["value"].as_f64()? / step)).collect();
            prop_assert!(steps.iter().all(|count| (count - count.round()).abs() < 1e-6));
            prop_assert!((steps.iter().sum::<f64>() + value(&sheet, misclosure) / step).abs() < 1e-6);
        }
    }
}

#[test]
fn a_single_blunder_is_named() {
    let named = |sheet: geosheet::Sheet, words: &str| {
        assert!(
            !sheet.passed()
                && warnings(&sheet)[0]
                    .split(';')
                    .next()
                    .unwrap()
                    .contains(words),
            "{words}: {}",
            seen(&sheet)
        )
    };
    for side in ["left", "right"] {
        (0..5).for_each(|at| {
            named(
                connecting(
                    side,
                    std::array::from_fn(|other| if other == at { 3600.0 } else { 5.0 }),
                    [0.02; 4],
                ),
                &format!("angle at S{}", at + 1),
            )
        });
        (0..4).for_each(|at| {
            named(
                connecting(
                    side,
                    [5.0; 5],
                    std::array::from_fn(|other| if other == at { 10.0 } else { 0.0 }),
                ),
                &format!("length S{}–S{}, too long by ", at + 1, at + 2),
            )
        });
    }
    let closed = read("examples/surveying/closed_traverse.geo");
    named(run(&closed.replace("101°10.5′", "102°10.5′")), "angle at 1");
    named(run(&closed.replace("123°22.0′", "123°52.0′")), "angle at 4");
}

#[test]
fn levelling_lines() {
    let line = |rise: &str| {
        format!(
            "let r = levelling([{{name: 1, dh: 1.234 m, length: 1 km}}, {{name: 2, dh: {rise}, length: 3 km}}, {{name: 3}}], 100 m, end: 100.721 m)\n"
        )
    };
    // A misclosure of 13 mm: 3 mm go to the first section, and 10 mm to the second.
    passing(
        &(line("-0.500 m") + "check r.points.height ≈ [100 m, 101.231 m, 100.721 m] within 1e-9 m"),
    );
    assert!(warnings(&run(&line("0.500 m")))[0].contains("section 2-3"));
}

#[test]
fn a_given_takes_its_error_from_a_setting_or_a_column() {
    let source = "given d = 10 m ± 4 mm\nx = 2 * d";
    let sigma = |setting| {
        json(&geosheet::run(
            source,
            &geosheet::Options::new().set("d", setting),
        ))["rows"][1]["sigma"]
            .as_f64()
    };
    assert_eq!(
        [sigma("5 m ± 1 mm"), sigma("5 m"), sigma("5 m +/- 0")],
        [Some(0.002), Some(0.008), None]
    );
    let folder = Folder::new()
        .with("a.geo", "given d = 10 m\nx = 2 * d")
        .with("a.csv", "d,sigma_d [mm]\n5,1\n6,\n")
        .with("b.csv", "d\n5 ± 3 mm\n");
    assert_eq!(
        folder.geosheet(&["a.geo", "--each", "a.csv"]).out,
        "d,sigma_d [mm],x,sigma_x\n5,1,10,0.002\n6,,12,0\n"
    );
    assert!(
        folder
            .geosheet(&["a.geo", "--each", "b.csv"])
            .out
            .ends_with(",10,0.006\n")
    );
    assert_refused("sqrt(0 ± 1)", "no finite value");
    assert_refused("x = 5 m ± 1 mm + 2 m", "could belong");
    assert_refused("sphere(6371 km ± 1 m)", "nominal");
}

/// A square of 100 m from the origin, whose third corner is therefore at 100 m, 100 m.
const FIELD_BOOK: &str = "Ведомость\nПункт;Угол;Длина\n1;90°00,0′;100,00 м\n2;90°00,0′;100,00 М\n3;90°00,0′;100,00 м.\n4;90°00,0′;100,00 м\n1;;\nΣ;360°00,0′;400,00 м\n";

fn from_file(table: &str, arguments: &str) -> Finished {
    let sheet = format!(
        "let r = traverse(read_table(\"t.csv\"), {{north: 0 m, east: 0 m}}, {arguments})\nplan(r)"
    );
    Folder::new()
        .with("t.csv", table)
        .with("t.geo", sheet)
        .geosheet(&["t.geo", "--format", "csv"])
}

#[test]
fn a_field_book_is_read_as_it_is_kept() {
    let finished = from_file(FIELD_BOOK, "0°, \"right\"");
    assert!(
        finished.status == 0 && finished.out.starts_with("station"),
        "{}{}",
        finished.out,
        finished.err
    );
    assert!(
        finished
            .out
            .lines()
            .any(|line| line.starts_with("3,") && line.ends_with(",100.00,100.00"))
    );
    assert!(
        from_file(&FIELD_BOOK.replace("\n3;", "\n2;"), "0°, \"right\"")
            .err
            .contains("same name")
    );
    assert!(
        from_file(
            &FIELD_BOOK.replace("2;90°00,0′", "2;90,00"),
            "0°, \"right\""
        )
        .err
        .contains("`90,00` is read as decimal degrees")
    );

    let tied = "name,angle,length\nA,,\nB,180°,100 m\n1,90°,100 m\nC,180°,\nD,,\n";
    let ends = "end: {north: 100 m, east: 100 m}, end_bearing: 90°";
    let finished = from_file(tied, &format!("0°, \"right\", {ends}"));
    assert!(
        finished.status == 0 && finished.out.contains("\nA,") && finished.out.contains("\nD,"),
        "{}",
        finished.err
    );
    assert!(
        from_file(tied, &format!("0°, \"left\", {ends}"))
            .err
            .contains("other side")
    );
}

#[test]
fn a_zero_in_the_last_line_is_no_leg() {
    // Straight to the north, through bearings on both sides of 0°.
    let ends = "0°, \"left\", end: {north: 200 m, east: 0 m}, end_bearing: 359°59′57″";
    for last in ["C,180°,0 m", "C,180°,", "C,180°,0.00 m\nD,,0 m"] {
        let finished = from_file(
            &format!("name,angle,length\nA,180°,100 m\nB,180°,100 m\n{last}\n"),
            ends,
        );
        let is_end = |line: &str| line.starts_with("C,") && line.ends_with(",200.00,0.00");
        assert!(
            finished.status == 0 && finished.out.lines().any(is_end),
            "{last}: {}{}",
            finished.out,
            finished.err
        );
    }
    let square = |table: &str| from_file(table, "0°, \"right\"");
    assert_eq!(
        square(&FIELD_BOOK.replace("1;;", "1;;0,00 м")).out,
        square(FIELD_BOOK).out
    );
    assert!(
        square(&FIELD_BOOK.replace("100,00 М", "0 м"))
            .err
            .contains("needs the `length`")
    );
    for (last, end) in [("3, 0 m, 0 km", ", end: 99 m"), ("1, 0 m, 0 km", "")] {
        let rise = if end.is_empty() {
            "-1.002 m"
        } else {
            "-2.002 m"
        };
        passing(&format!(
            "let line = table([\"name\", \"dh\", \"length\"], [[1, 1 m, 1 km], [2, {rise}, 1 km], [{last}]])
            check levelling(line, 100 m{end}).points[2].height ≈ 101.001 m within 1e-9 m"
        ));
    }
}

#[test]
fn a_second_column_of_lengths_is_warned_of() {
    for (second, is_warned) in [
        ("distance: 99 m", true),
        ("distance: 100 m", false),
        ("note: 99 m", false),
    ] {
        let stations = format!("[{{name: 1, length: 100 m, {second}}}, {{name: 2}}]");
        let sheet = passing(&format!(
            "check traverse({stations}, {{north: 0 m, east: 0 m}}, 0°, \"left\").points[2].north == 100 m"
        ));
        assert_eq!(
            warnings(&sheet).concat().contains("only `length` is used"),
            is_warned,
            "{second}"
        );
    }
}

#[test]
fn a_zenith_in_the_second_face_is_warned_of_in_space() {
    for (zenith, count) in [("272°", 1), ("272° ± 5″", 1), ("88°", 0), ("180°", 0)] {
        let sheet = passing(&format!(
            "P = spatial_direct(50°, 30°, 0 m, 45°, {zenith}, 1 km)"
        ));
        assert_eq!(warnings(&sheet).len(), count, "{zenith}");
    }
}

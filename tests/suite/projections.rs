use crate::support::*;

const TRANSVERSE: &str = "p = transverse_mercator(B, L, 0°, k0: 0.9996)
    check hypot(p.north - north, p.east - east) ≈ 0 m within 20 nm
    check (p.convergence - γ) * cos(B) ≈ 0° within 1e-8″
    check p.scale ≈ k within 1e-13
    q = transverse_mercator_inverse(north, east, 0°, k0: 0.9996)
    check geodesic_inverse(B, L, q.lat, q.lon).distance ≈ 0 m within 20 nm";

#[test]
#[ignore = "reads ../shared/reference"]
fn the_transverse_mercator_holds_to_20_nm_or_refuses() {
    let lines = numbers(&read("../shared/reference/TMcoords-258.dat"));
    let refused =
        |line: &Vec<f64>| run(&format!("transverse_mercator({} deg, {} deg, 0°)", line[0], line[1])).error().is_some();
    let (far, near): (Vec<_>, Vec<_>) = lines.into_iter().partition(refused);
    assert!(far.len() > 50 && far.iter().all(|line| line[2] > 3_900e3));
    holds_for("", "B deg, L deg, east m, north m, γ deg, k", TRANSVERSE, near);
}

#[test]
#[ignore = "needs TransverseMercatorProj, from geographiclib-tools"]
fn the_transverse_mercator_holds_in_every_quadrant_and_beyond_the_poles() {
    let place = |[a, b, far_side, ..]: [f64; 6]| {
        vec![a * 178.0 - 89.0, b * 64.0 - 32.0 + if far_side < 0.2 { 180.0 } else { 0.0 }]
    };
    let places: Vec<Vec<f64>> = uniform(300).into_iter().map(place).collect();
    let input: String = places.iter().map(|place| format!("{:.25} {:.25}\n", place[0], place[1])).collect();
    let lines = places
        .into_iter()
        .zip(oracle("TransverseMercatorProj -p 10", &input))
        .map(|(place, answer)| [place, answer].concat());
    holds_for("", "B deg, L deg, east m, north m, γ deg, k", TRANSVERSE, lines);
}

#[test]
#[ignore = "reads ../shared/reference"]
fn the_gigs_tests_pass() {
    let mut count = 0;
    for path in files("../shared/reference/gigs", ".gie") {
        let text = read(&path).replace("\\\n", " ").replace("\\  # turn off dual datum shift\n", " ");
        let (mut system, mut inverse, mut tolerance, mut accepted, mut source) =
            (String::new(), false, "", vec![], String::new());
        for (word, rest) in text.lines().filter_map(|line| line.split_once(' ')) {
            match word {
                "operation" => {
                    let steps: Vec<String> =
                        rest.split("step ").skip(1).map(|step| step.trim_end_matches(['+', ' ']).to_owned()).collect();
                    let is_geographic = |step: &str| {
                        ["4326", "4283", "4230", "4313", "4152", "4289", "4211", "4284"]
                            .iter()
                            .any(|code| step.contains(&format!("epsg:{code}")))
                    };
                    inverse = !is_geographic(&steps[0]);
                    let words = steps[usize::from(!inverse)].split_whitespace().filter(|word| !word.ends_with("inv"));
                    system = words.map(|word| word.rsplit("init=").next().unwrap()).collect::<Vec<_>>().join(" ");
                }
                "tolerance" => tolerance = rest.trim(),
                "accept" => accepted = numbers(rest).remove(0),
                "expect" => {
                    let expected = numbers(rest).remove(0);
                    let (angles, plane) = if inverse { (&expected, &accepted) } else { (&accepted, &expected) };
                    let unit = if system == "epsg:2921" { "ft" } else { "m" };
                    let (place, flat) = (
                        format!("{} deg, {} deg", angles[1], angles[0]),
                        format!("{} {unit}, {} {unit}", plane[1], plane[0]),
                    );
                    source += &match (system == "epsg:4978", inverse) {
                        (false, false) => {
                            format!("let p = project({place}, \"{system}\")\ncheck hypot([p.north, p.east] - [{flat}])")
                        }
                        (false, true) => format!(
                            "let p = unproject({flat}, \"{system}\")\ncheck geodesic_inverse(p.lat, p.lon, {place}).distance"
                        ),
                        (true, false) => format!(
                            "let p = geocentric({place}, {} m)\ncheck hypot([p.Y, p.X, p.Z] - [{flat}, {} m])",
                            angles[2], plane[2]
                        ),
                        (true, true) => format!(
                            "let p = geodetic({} m, {} m, {} m)\ncheck hypot(geodesic_inverse(p.lat, p.lon, {place}).distance, p.height - {} m)",
                            plane[0], plane[1], plane[2], angles[2]
                        ),
                    };
                    source += &format!(" ≈ 0 m within {tolerance}\n");
                    count += 1;
                }
                _ => {}
            }
        }
        passing(&source);
    }
    assert!(count > 400, "{count}");
}

#[test]
#[ignore = "needs cs2cs, from proj-bin"]
fn awkward_systems_match_proj_on_their_own_datum() {
    // The system, its geographic base, a place on it, and whether its first axis is north.
    let systems = [
        (27700, 4277, 52.5, -1.5, false),
        (3168, 4751, 4.0, 102.0, false),
        (20907, 7683, 55.5, 38.0, true),
        (21213, 7683, 55.5, 38.0, true),
        (21032, 7683, 66.0, -172.0, true),
        (2180, 9702, 52.0, 20.0, true),
        (3844, 4179, 45.5, 25.5, true),
        (26715, 4267, 40.0, -92.0, false),
        (27572, 4275, 47.0, 3.0, false),
        (2056, 4150, 47.0, 8.0, false),
        (5514, 4156, 50.0, 15.0, false),
        (3035, 4258, 60.0, 20.0, true),
        (3857, 4326, 60.0, 30.0, false),
        (3031, 4326, -75.0, 100.0, false),
        (3577, 4283, -25.0, 140.0, false),
        (26391, 4263, 8.0, 4.0, false),
        (31281, 4312, 47.2, 10.5, true),
        (3068, 4314, 52.5, 13.4, true),
        (28407, 4284, 55.5, 38.0, true),
    ];
    for (code, base, lat, lon, north_first) in systems {
        let answer = oracle(&format!("cs2cs -f %.6f EPSG:{base} EPSG:{code}"), &format!("{lat} {lon}")).remove(0);
        let (north, east) = if north_first { (answer[0], answer[1]) } else { (answer[1], answer[0]) };
        passing(&format!(
            "p = project({lat}°, {lon}°, \"EPSG:{code}\")
             check [p.north, p.east] ≈ [{north} m, {east} m] within 0.2 mm
             q = unproject({north} m, {east} m, \"EPSG:{code}\")
             check geodesic_inverse(q.lat, q.lon, {lat}°, {lon}°).distance ≈ 0 m within 0.2 mm"
        ));
    }
}

#[test]
fn a_system_that_cannot_be_done_right_is_refused_by_name() {
    for (system, words) in [
        ("EPSG:4326", "not a projection"),
        ("EPSG:2053", "axes"),
        ("EPSG:27200", "nzmg"),
        ("EPSG:26591", "does not reproduce"),
        ("EPSG:99999", "not in the built-in table"),
        ("+proj=tmerc +lon0=39 +ellps=krass", "+lon0"),
        ("+proj=utm +ellps=WGS84", "+zone"),
        ("Gauss", "neither"),
    ] {
        assert_refused(&format!("project(50°, 30°, \"{system}\")"), words);
        assert_refused(&format!("unproject(0, 0, \"{system}\")"), system);
    }
    assert_refused("project(90°, 0°, \"EPSG:3395\")", "outside the range");
}

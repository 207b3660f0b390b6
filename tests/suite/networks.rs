use serde_json::Value;

use crate::support::*;

fn adjusted(xml: &str) -> Result<Value, String> {
    let finished = finish(program(root()).args(["adjust", "-", "--format", "json"]), xml.as_bytes());
    if finished.status == 0 { Ok(serde_json::from_str(&finished.out).unwrap()) } else { Err(finished.err) }
}

fn point<'a>(result: &'a Value, name: &str) -> &'a Value {
    result["points"].as_array().unwrap().iter().find(|point| point["name"] == name).unwrap()
}

#[test]
#[ignore = "reads ../shared/reference"]
fn every_reference_network_agrees_with_gama() {
    let mut wrong = Vec::new();
    for path in files("../shared/reference/networks", ".xml") {
        let text = String::from_utf8_lossy(&std::fs::read(&path).unwrap()).into_owned();
        let gama = roxmltree::Document::parse(&text).unwrap();
        let find = |tag: &str| gama.descendants().find(|node| node.has_tag_name(tag)).unwrap();
        let number = |node: roxmltree::Node| node.text().unwrap().trim().parse::<f64>().unwrap();
        let finished = geosheet(&["adjust", path.with_extension("gkf").to_str().unwrap(), "--format", "json"]);
        let own: Value = serde_json::from_str(&finished.out).unwrap_or_else(|_| panic!("{path:?}: {}", finished.err));
        let mut compare = |what: String, own: &Value, theirs: f64, tolerance: f64| {
            wrong.extend(
                ((own.as_f64().unwrap() - theirs).abs() > tolerance)
                    .then(|| format!("{:?} {what}: {own}, not {theirs}", path.file_stem().unwrap())),
            );
        };
        compare("dof".into(), &own["dof"], number(find("degrees-of-freedom")), 0.0);
        compare("m0".into(), &own["m0"], number(find("aposteriori")), 1e-6 + 1e-3 * number(find("aposteriori")));
        let cells: Vec<f64> = find("cov-mat").children().filter(|node| node.has_tag_name("flt")).map(number).collect();
        let (mut left, band, mut at) = (number(find("dim")) as usize, number(find("band")) as usize, 0);
        for theirs in find("adjusted").children().filter(|node| node.is_element()) {
            let mut parts = theirs.children().filter(|node| node.is_element());
            let name = parts.next().unwrap().text().unwrap().trim();
            for coordinate in parts {
                let axis = coordinate.tag_name().name().to_lowercase();
                compare(format!("{name} {axis}"), &point(&own, name)[&axis], number(coordinate), 1e-4);
                let error = cells[at].max(0.0).sqrt() / 1e3;
                compare(format!("{name} s{axis}"), &point(&own, name)[&format!("s{axis}")], error, 1e-7 + 1e-3 * error);
                (at, left) = (at + left.min(band + 1), left - 1);
            }
        }
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

#[test]
#[ignore = "reads ../shared/reference"]
fn the_railway_survey_adjusts() {
    let result = adjusted(&read("../shared/reference/networks/railway-survey.gkf")).unwrap();
    assert_eq!([&result["dof"], &result["defect"]], [1868, 3]);
    assert!((result["m0"].as_f64().unwrap() - 0.40).abs() < 0.005);
}

const TRUE_POINTS: [(&str, f64, f64); 6] = [
    ("A", 0.0, 0.0),
    ("B", 40.0, 900.0),
    ("C", 1000.0, 500.0),
    ("P", 400.0, 300.0),
    ("Q", 500.0, 700.0),
    ("R", 900.0, -100.0),
];

/// A network of error-free observations between [`TRUE_POINTS`], such as "direction PA PB; distance PQ; angle PAB".
fn network(axes: &str, hand: &str, fixed: &str, observations: &str) -> String {
    let spot = |name: char| TRUE_POINTS.iter().find(|point| point.0.starts_with(name)).unwrap();
    let sense = if hand == "left" { 1.0 } else { -1.0 };
    let gons = |from: char, to: char| {
        sense * (spot(to).2 - spot(from).2).atan2(spot(to).1 - spot(from).1) * 200.0 / std::f64::consts::PI
    };
    let mut xml = format!(
        "<gama-local><network axes-xy='{axes}' angles='{hand}-handed'><points-observations direction-stdev='10' angle-stdev='10' azimuth-stdev='10' distance-stdev='3 2'>"
    );
    for (name, ..) in TRUE_POINTS.iter().filter(|point| observations.contains(point.0)) {
        let [x, y] = on_axes(axes, name);
        xml += &if fixed.contains(name) {
            format!("<point id='{name}' x='{x}' y='{y}' fix='xy'/>")
        } else {
            format!("<point id='{name}' adj='xy'/>")
        };
    }
    for (kind, lines) in observations.split("; ").map(|group| group.split_once(' ').unwrap()) {
        xml += "<obs>";
        for line in lines.split(' ').map(|line| line.chars().collect::<Vec<_>>()) {
            let (from, to) = (line[0], line[line.len() - 1]);
            xml += &match kind {
                "angle" => format!(
                    "<angle from='{from}' bs='{}' fs='{to}' val='{}'/>",
                    line[1],
                    (gons(from, to) - gons(from, line[1])).rem_euclid(400.0)
                ),
                "distance" => format!(
                    "<distance from='{from}' to='{to}' val='{}'/>",
                    (spot(to).1 - spot(from).1).hypot(spot(to).2 - spot(from).2)
                ),
                _ => format!(
                    "<{kind} from='{from}' to='{to}' val='{}'/>",
                    (gons(from, to) + if kind == "azimuth" { 0.0 } else { 77.0 }).rem_euclid(400.0)
                ),
            };
        }
        xml += "</obs>";
    }
    xml + "</points-observations></network></gama-local>"
}

fn on_axes(axes: &str, name: &str) -> [f64; 2] {
    let (_, north, east) = TRUE_POINTS.iter().find(|point| point.0 == name).unwrap();
    [0, 1].map(|axis| [*north, *east, -north, -east]["nesw".find(axes.as_bytes()[axis] as char).unwrap()])
}

#[test]
fn starting_coordinates_are_found_for_every_figure_on_every_axes() {
    let figures = [
        "direction PA PB PC",
        "angle ABP BAP",
        "azimuth AP PB",
        "distance AP BP CP",
        "direction PA PB; distance PA PB",
        "angle ABP PAB",
        "direction PA PB PQ; direction QA QB QP",
        "angle PAQ QPB; distance AP PQ QB",
        "distance AP AR PR PQ QR BP BQ CQ CR CP",
    ];
    for (axes, hand) in
        [("ne", "left"), ("sw", "left"), ("en", "left"), ("en", "right"), ("ws", "left"), ("wn", "right")]
    {
        for figure in figures {
            let result =
                adjusted(&network(axes, hand, "ABC", figure)).unwrap_or_else(|message| panic!("{figure}: {message}"));
            let [x, y] = on_axes(axes, "P");
            assert!(
                (point(&result, "P")["x"].as_f64().unwrap() - x).hypot(point(&result, "P")["y"].as_f64().unwrap() - y)
                    < 1e-6,
                "{axes} {hand} {figure}"
            );
        }
    }
}

#[test]
fn a_network_that_cannot_be_adjusted_names_its_points() {
    let sound = network("ne", "left", "ABC", "direction PA PB PC; distance PA PQ");
    let with_start = sound.replace("id='Q'", "id='Q' x='500' y='700'");
    let free = network("ne", "left", "ABP", "distance AB BP AP").replace("fix=", "adj=");
    for (xml, words) in [
        (sound.clone(), "do not place these points, or allow two places: Q"),
        (network("ne", "left", "AB", "distance AP BP"), "two places: P"),
        (with_start.clone(), "do not determine these points: Q."),
        (free.clone(), "datum defect of 3"),
        (sound.replace("to='Q'", "to='Z'"), "`Z` is observed, but not declared"),
        (sound.replace("id='C'", "id='B'"), "`B` is declared twice"),
        (sound.replace("<obs>", "<obs><gravity/>"), "<gravity>"),
        (sound.replace("<network ", "<network scale='2' "), "`scale`"),
        (sound.replace("distance-stdev='3 2'", ""), "no standard error"),
        (sound.replace("</network>", ""), "not well-formed"),
        (
            network("ne", "left", "ABC", "distance AP BP")
                .replace("id='P'", "id='P' x='400' y='300'")
                .replace("val='500'", "val='50'"),
            "P",
        ),
    ] {
        let message = adjusted(&xml).unwrap_err().replace('\n', " ");
        assert!(message.contains(words), "{words}: {message}");
    }
    assert_eq!(adjusted(&free.replace("adj='xy'", "adj='XY'")).unwrap()["defect"], 3);
}

#[test]
fn adjusted_coordinates_carry_their_correlations() {
    // With no redundancy, the adjustment must give what plain propagation gives.
    passing(
        "let β = 40° ± 5″
        let d = 300 m ± 4 mm
        let e = 120 m ± 2 mm
        let γ = 250° ± 5″
        let p = adjust([{name: \"A\", north: 0 m, east: 0 m}, {name: \"B\", north: 500 m, east: 0 m}, {name: \"P\"}, {name: \"Q\"}], [
          {from: \"A\", back: \"B\", to: \"P\", angle: β, distance: d}, {from: \"P\", back: \"A\", to: \"Q\", angle: γ, distance: e}]).points
        check σ(hypot(p[4].north - p[3].north, p[4].east - p[3].east)) ≈ 2 mm within 1e-4 mm
        check σ(p[4].east) ≈ σ(d * sin(β) + e * sin(β + γ + 180°)) within 1e-4 mm
        let v = correlated([3 m, 4 m, 5 m], [[4, 1, 0], [1, 9, 2], [0, 2, 16]] * 1 mm²)
        let q = adjust([{name: \"A\", north: 0 m, east: 0 m, height: 0 m}, {name: \"G\"}], [{from: \"A\", to: \"G\", dnorth: v[1], deast: v[2], dheight: v[3]}]).points[2]
        check covariance(q.east, q.height) ≈ 2 mm² within 1e-9 mm²
        use intersection_accuracy
        let known = table({name: [1, 2, 3], north: [900 m, -200 m, -700 m], east: [100 m, 1500 m, -900 m], role: fill(\"fixed\", 3)})
        let T = {name: \"T\", north: 0 m, east: 0 m, role: \"new\"}
        let lines = intersection_lines(T, [{back: known[1], to: known[2], angle: 3″}, {to: known[3], azimuth: 4″}, {back: known[2], to: known[3], angle: 2″}], 3″)
        let t = last(preanalyse(append(known, T), [{from: \"T\", back: 1, to: 2, angle: 3″}, {from: 3, to: \"T\", azimuth: 4″}, {from: \"T\", back: 2, to: 3, angle: 2″}]).points)
        check equivalent_intersection(lines.angular, lines.linear, 3″).major ≈ error_ellipse(t.north, t.east).major within 1e-6 mm",
    );
}

#[test]
fn a_blunder_is_the_suspect_and_redundancies_sum_to_the_freedom() {
    let source = read("examples/surveying/levelling_network.geo")
        .replace("5.360 m", "5.460 m")
        .replace("check network.passed", "check sum(network.residuals.redundancy) ≈ 3 within 1e-9");
    let sheet = run(&source);
    assert_eq!(json(&sheet)["checks"][0]["passed"], true);
    assert!(
        warnings(&sheet).concat().contains("χ² test fails.The most suspect observation is the dh from B to C"),
        "{}",
        seen(&sheet)
    );
    assert_refused(&source.replace("[\"C\", \"D\"", "[\"C\", \"E\""), "no point `E`");
    assert_refused(&source.replace("{name: \"D\"}", "{name: \"C\"}"), "Two points are named `C`");
    assert_refused(&source.replace("\"dh\"", "\"dz\""), "column `dz`");
}

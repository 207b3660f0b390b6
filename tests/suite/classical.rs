//! Each classical method of `stdlib/` against the exact solution, over the range that it claims.

use crate::support::*;

const SHAPES: [&str; 3] = [
    "ellipsoid krasovsky",
    "ellipsoid clarke1880",
    "ellipsoid sphere(6371 km)",
];

/// Lines whose ends are within `latitudes`, up to `longest`. Half of them have that length.
fn lines(latitudes: (f64, f64), longest: f64, count: usize) -> Vec<Vec<f64>> {
    use geographiclib_rs::{DirectGeodesic, Geodesic};
    let line = |[a, b, c, d, e, _]: [f64; 6]| {
        let start = (latitudes.0 + a * (latitudes.1 - latitudes.0)).copysign(e - 0.5);
        let (azimuth, length) = (
            if b < 0.1 {
                (c * 4.0).floor() * 90.0
            } else {
                c * 360.0
            },
            longest * (2.0 * d).min(1.0).powi(3) + 100.0 * (1.0 - (2.0 * d).min(1.0)),
        );
        let (end, _): (f64, f64) = Geodesic::wgs84().direct(start, 0.0, azimuth, length);
        (latitudes.0..=latitudes.1)
            .contains(&end.abs())
            .then(|| vec![start, 179.0, azimuth, length])
    };
    uniform(count).into_iter().filter_map(line).collect()
}

/// `inverse` and `direct` are the starts of calls, up to their first latitude. `setup` is run for
/// each line before them.
fn solves_both_problems(
    head: &str,
    setup: &str,
    [inverse, direct]: [&str; 2],
    [metres, seconds]: [&str; 2],
    lines: Vec<Vec<f64>>,
) {
    let body = format!(
        "exact = geodesic_direct(B1, L1, A12, S)
        B2 = exact.lat
        {setup}
        line = {inverse}B1, L1, B2, exact.lon)
        check line.distance ≈ S within {metres}
        check wrap180([line.azimuth - A12, line.back_azimuth - exact.back_azimuth]) ≈ 0° within {seconds}
        end = {direct}B1, L1, A12, S)
        check geodesic_inverse(end.lat, end.lon, B2, exact.lon).distance ≈ 0 m within {metres}
        check wrap180(end.back_azimuth - exact.back_azimuth) * cos(B2) ≈ 0° within {seconds}"
    );
    holds_for(head, "B1 deg, L1 deg, A12 deg, S m", &body, lines);
}

#[test]
fn mid_latitude_formulas() {
    for shape in SHAPES {
        solves_both_problems(
            &format!("{shape}; use mid_latitude"),
            "",
            ["mid_latitude_inverse(", "mid_latitude_direct("],
            ["1 mm", "0.001″"],
            lines((0.0, 69.99), 60e3, 400),
        );
    }
}

#[test]
fn bessel_and_vincenty() {
    for shape in SHAPES {
        solves_both_problems(
            &format!("{shape}; use bessel_method"),
            "",
            ["bessel_inverse(", "bessel_direct("],
            ["3 mm", "0.001″"],
            lines((0.0, 89.9), 18_980e3, 400),
        );
        solves_both_problems(
            &format!("{shape}; use vincenty"),
            "",
            ["vincenty_inverse(", "vincenty_direct("],
            ["0.5 mm", "0.0001″"],
            lines((0.0, 89.9), 18_980e3, 400),
        );
    }
    assert_refused(
        "use vincenty\nvincenty_inverse(-5.5°, 106.5°, 5.5°, -73.5°)",
        "did not converge",
    );
    assert_refused(
        "use vincenty\nvincenty_inverse(0°, 0°, 0.5°, 179.7°)",
        "did not converge",
    );
    assert_refused(
        "use bessel_method\nbessel_inverse(-5.5°, 106.5°, 5.5°, -73.5°)",
        "did not converge",
    );
    passing("use vincenty\ncheck vincenty_inverse(5°, 6°, 5°, 6°).distance == 0 m");
}

#[test]
fn every_sphere_with_its_reductions() {
    let two = "B1, B1 + if B2 < B1 { -2° } else { 2° }";
    let spheres = [
        ("gauss_first((B1 + B2) / 2)".to_owned(), 0.0),
        ("gauss_second(B2)".into(), 0.0),
        ("berroth_sphere(B1)".into(), 0.0),
        ("bagratuni_sphere(B1)".into(), 0.0),
        (format!("two_parallels_first({two})"), 0.0),
        (format!("two_parallels_second({two})"), 0.0),
        (format!("two_parallels_third({two})"), 0.0),
        ("equidistant_first(B1)".into(), 25.01),
        ("equidistant_second(B2)".into(), 25.01),
        ("equidistant_secant(B1, B2)".into(), 25.01),
    ];
    for (sphere, lowest) in spheres {
        for shape in [SHAPES[0], SHAPES[2]] {
            solves_both_problems(
                &format!("{shape}; use gauss_sphere # {sphere}"),
                &format!("own = {sphere}"),
                ["sphere_inverse(own, ", "sphere_direct(own, "],
                ["1 mm", "0.001″"],
                lines((lowest, 79.99), 400e3, 120),
            );
        }
    }
}

#[test]
fn the_short_reductions_of_the_articles() {
    let body = "exact = geodesic_direct(B1, L1, A12, S)
        fn compare(sphere, by, seconds, metres) {
          own = sphere_inverse(sphere, B1, L1, exact.lat, exact.lon, reduced: false)
          check wrap180([own.azimuth + by.ψ1 - A12, own.back_azimuth + by.ψ2 - exact.back_azimuth]) ≈ 0° within seconds
          check own.distance + by.δS ≈ S within metres
        }
        compare(berroth_sphere(B1), berroth_reductions(B1, A12, S), 0.01″, 2 cm)
        compare(bagratuni_sphere(B1), berroth_reductions(B1, A12, S), 0.01″, 2 cm)
        Bm = (B1 + exact.lat) / 2
        mean = gauss_first(Bm)
        compare(mean, mean_latitude_reductions(Bm, A12, S / mean.R * ρ, to_sphere(mean, exact.lat) - to_sphere(mean, B1)), 0.02″, 3 mm)";
    holds_for(
        "ellipsoid krasovsky; use gauss_sphere",
        "B1 deg, L1 deg, A12 deg, S m",
        body,
        lines((0.0, 80.0), 400e3, 400),
    );
}

#[test]
fn ways_from_geocentric_coordinates() {
    let methods = [
        ("laping", 10e3, "1.2″"),
        ("pavlov", 1e6, "0.4″"),
        ("pavlov_logarithmic", 1e6, "0.15″"),
        ("pavlov_refined", 4e7, "0.002″"),
        ("bowring", 4e7, "0.002″"),
        ("latitude_iteration", 4e8, "0.000001″"),
    ];
    for (method, highest, accuracy) in methods {
        let body = format!(
            "p = geocentric(B, 200°, H)\nq = {method}(p.X, p.Y, p.Z)\ncheck q.lat ≈ B within {accuracy}\ncheck q.height ≈ H within 1 mm"
        );
        let points = || {
            (-12..=12).flat_map(|lat| {
                [-10e3, 0.0, highest / 10.0, highest / 3.0, highest]
                    .map(|height| vec![f64::from(lat) * 7.5, height])
            })
        };
        SHAPES.iter().for_each(|shape| {
            holds_for(
                &format!("{shape}; use geodetic_methods # {method}"),
                "B deg, H m",
                &body,
                points(),
            )
        });
        assert_eq!(
            warnings(&passing(&format!(
                "use geodetic_methods\n{method}(500000 km, 0, 1 km)"
            )))
            .len(),
            1
        );
    }
}

#[test]
fn gauss_kruger_series() {
    let body = "exact = transverse_mercator(B, l, 0°)
        p = series_to_plane(B, l)
        q = series_from_plane(exact.north, exact.east)
        check hypot(p.north - exact.north, p.east - exact.east) ≈ 0 m within 1 mm
        check [p.convergence, q.convergence] ≈ exact.convergence within 0.001″
        check p.scale ≈ exact.scale within 0.01 ppm
        check geodesic_inverse(q.lat, q.lon, B, l).distance ≈ 0 m within 1 mm";
    let reductions = "one = transverse_mercator_inverse(x, y, 0°)
        x2 = x + S * cos(A)
        y2 = max(-330 km, min(y + S * sin(A), 330 km))
        two = transverse_mercator_inverse(x2, y2, 0°)
        exact = reduce_to_plane(one.lat, one.lon, two.lat, two.lon, 0°)
        r = series_reductions(x, y, x2, y2)
        check [r.correction, r.back_correction] ≈ [exact.correction, exact.back_correction] within 0.003″
        check r.scale ≈ exact.scale within 0.02 ppm";
    for head in SHAPES.map(|shape| format!("{shape}; use gauss_kruger_series")) {
        holds_for(
            &head,
            "B deg, l deg",
            body,
            (-17..=17)
                .flat_map(|lat| [-3.5, -1.0, 0.0, 3.5].map(|lon| vec![f64::from(lat) * 5.0, lon])),
        );
        holds_for(
            &head,
            "x km, y km, A deg, S km",
            reductions,
            uniform(300)
                .into_iter()
                .map(|[a, b, c, ..]| vec![a * 18e3 - 9e3, b * 660.0 - 330.0, c * 360.0, 60.0]),
        );
    }
}

#[test]
fn spherical_triangles_in_every_case() {
    // The triangle is measured on a sphere by the exact geodesics.
    let body = "one = geodesic_direct(0°, 0°, 0°, c / ρ * 1 km)
        two = geodesic_direct(0°, 0°, A, b / ρ * 1 km)
        side = geodesic_inverse(one.lat, one.lon, two.lat, two.lon)
        a = side.distance / 1 km * ρ
        B = abs(wrap180(side.azimuth - one.back_azimuth))
        C = abs(wrap180(side.back_azimuth - two.back_azimuth))
        fn off(t) = max(abs([t.a, t.b, t.c, t.A, t.B, t.C] - [a, b, c, A, B, C]))
        check map([triangle_sss(a, b, c), triangle_sas(a, C, b), triangle_asa(A, c, B), triangle_aaa(A, B, C)], off) ≈ 0° within 0.00001″
        check [min(map(triangle_ssa(a, b, A), off)), min(map(triangle_aas(A, B, a), off))] ≈ 0° within 0.001″
        for t in triangle_ssa(a, b, A) { check triangle_sss(t.a, t.b, t.c).A ≈ A within 0.001″ }
        check spherical_excess(a, b, c) ≈ A + B + C - 180° within 0.00001″";
    let triangles = uniform(300)
        .into_iter()
        .map(|[a, b, c, ..]| [a, b, c].map(|part| 3.0 + part * 174.0).to_vec());
    holds_for(
        "ellipsoid sphere(1 km); use spherical",
        "A deg, b deg, c deg",
        body,
        triangles,
    );
    passing(
        "use spherical\ncheck len(triangle_ssa(10°, 50°, 45°)) == 0 and len(triangle_ssa(60°, 50°, 45°)) == 1",
    );
    assert_refused(
        "use spherical\ntriangle_sss(10°, 20°, 40°)",
        "No such triangle",
    );
    assert_refused(
        "use spherical\ntriangle_aaa(50°, 60°, 60°)",
        "No such triangle",
    );
}

#[test]
fn legendres_theorem() {
    let body = "two = geodesic_direct(B, 0°, A, b)
        one = geodesic_direct(B, 0°, A + angle, c)
        side = geodesic_inverse(one.lat, one.lon, two.lat, two.lon)
        t = legendre_triangle(side.distance, angle, abs(wrap180(side.azimuth - one.back_azimuth)), abs(wrap180(side.back_azimuth - two.back_azimuth)), mean(B, one.lat, two.lat))
        check [t.b, t.c] ≈ [b, c] within 1 mm
        check t.misclosure ≈ 0° within 0.001″";
    let triangles = uniform(100).into_iter().map(|[a, b, c, d, e, _]| {
        vec![
            a * 170.0 - 85.0,
            b * 360.0,
            30.0 + c * 30.0,
            50.0 + d * 49.0,
            50.0 + e * 49.0,
        ]
    });
    holds_for(
        "use spherical",
        "B deg, A deg, angle deg, b km, c km",
        body,
        triangles,
    );
}

#[test]
fn astronomy() {
    // A plumb line's horizon is that of a geodetic point with the same latitude and longitude.
    let head = "use astronomy
        fn sight(φ, λ, from, to) {
          foot = geocentric(φ, λ, 0 m)
          end = geodetic(foot.X + to.X - from.X, foot.Y + to.Y - from.Y, foot.Z + to.Z - from.Z)
          spatial_inverse(φ, λ, 0 m, end.lat, end.lon, end.height)
        }";
    let transfer = "ends = geodesic_direct(φ, 100°, [A, A + angle], 20 km)
        p = concat([geocentric(φ, 100°, 500 m)], geocentric(ends.lat, ends.lon, [H, 2 km - H]))
        φ2 = ends[1].lat + 9″
        λ2 = ends[1].lon - 14″
        s = [sight(φ, 100°, p[1], p[2]), sight(φ, 100°, p[1], p[3]), sight(φ2, λ2, p[2], p[1]), sight(φ2, λ2, p[2], p[3])]
        t = {turn: 10°, a1: s[2].azimuth - s[1].azimuth, a2: s[3].azimuth - s[4].azimuth, β12: s[1].zenith, β13: s[2].zenith, β21: s[3].zenith, β23: s[4].zenith}
        back = {turn: 0°, a1: -t.a2, a2: -t.a1, β12: t.β21, β13: t.β23, β21: t.β12, β23: t.β13}
        chain = astronomic_chain(φ, 100°, s[1].azimuth - 10°, [t, back])
        check wrap180([chain[1].lat - φ2, chain[1].lon - λ2, chain[1].back_azimuth - s[3].azimuth, chain[2].lat - φ, chain[2].lon - 100°]) ≈ 0° within 0.001″";
    let triangles = uniform(200).into_iter().map(|[a, b, c, d, e, _]| {
        vec![
            a * 160.0 - 80.0,
            b * 360.0,
            (25.0 + c * 100.0).copysign(d - 0.5),
            e * 2000.0,
        ]
    });
    holds_for(head, "φ deg, A deg, angle deg, H m", transfer, triangles);
    let laplace = "φ = B + 59″ * cos(θ)
        λ = 10° + 59″ * sin(θ) / cos(B)
        end = spatial_direct(B, 10°, 0 m, A, z, 10 km)
        seen = sight(φ, λ, geocentric(B, 10°, 0 m), geocentric(end.lat, end.lon, end.height))
        check wrap180(laplace_azimuth(seen.azimuth, φ, λ, B, 10°, z: seen.zenith) - A) ≈ 0° within 0.1″
        with ellipsoid sphere(1 km) { check deflection(φ, λ, B, 10°).total ≈ geodesic_inverse(B, 10°, φ, λ).distance / 1 km * ρ within 0.05″ }
        star = star_horizontal(θ, z - 90°, B)
        check cos(star.zenith) ≈ sin(B) * sin(z - 90°) + cos(B) * cos(z - 90°) * cos(θ) within 1e-12
        check sin(star.zenith) * [sin(star.azimuth), sin(star.parallactic)] ≈ sin(θ) * [-cos(z - 90°), cos(B)] within 1e-12
        check cos(star.parallactic) * sin(star.zenith) ≈ sin(B) * cos(z - 90°) - cos(B) * sin(z - 90°) * cos(θ) within 1e-12
        check wrap180(star_equatorial(star.azimuth, star.zenith, B).hour_angle - θ) ≈ 0° within 1e-7″";
    holds_for(
        head,
        "B deg, θ deg, A deg, z deg",
        laplace,
        uniform(200)
            .into_iter()
            .map(|[a, b, c, d, ..]| vec![a * 159.0 - 79.5, b * 360.0, c * 360.0, 60.1 + d * 59.8]),
    );
}

#[test]
fn every_method_warns_outside_its_range() {
    for source in [
        "use mid_latitude; mid_latitude_inverse(50°, 0°, 52°, 3°)",
        "use mid_latitude; mid_latitude_direct(75°, 0°, 30°, 10 km)",
        "use bessel_method; bessel_direct(10°, 0°, 30°, 19900 km)",
        "use vincenty; vincenty_direct(10°, 0°, 30°, 19900 km)",
        "use gauss_sphere; sphere_inverse(gauss_first(40°), 50°, 0°, 51°, 1°)",
        "use gauss_sphere; berroth_reductions(50°, 30°, 900 km)",
        "use gauss_kruger_series; series_to_plane(50°, 6°)",
        "use gauss_kruger_series; series_reductions(5000 km, 7400 km, 5010 km, 7410 km)",
        "use spherical; legendre_triangle(200 km, 60°00′29″, 60°00′29″, 60°00′29″, 50°)",
        "use astronomy; deflection(50°, 30°, 51°, 30°)",
    ] {
        assert_eq!(warnings(&passing(source)).len(), 1, "{source}");
    }
}

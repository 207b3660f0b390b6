# The expected errors are worked by hand, from the derivatives.
let d = 412.36 m ± 5 mm
let A = 30° +/- 10″
check σ(d - d) == 0 and σ(d / d) == 0 and σ(sin(A)² + cos(A)²) == 0
check σ(d + d) ≈ 10 mm within 1e-9 mm
check σ(d + (412.36 m ± 5 mm)) ≈ sqrt(2) * 5 mm within 1e-9 mm
check σ(d * sin(A)) ≈ hypot(2.5 mm, 412.36 m * cos(30°) * 10″ / ρ) within 1e-6 mm
check σ(d²) ≈ 2 * 412.36 m * 5 mm within 1e-9 m²
check σ(2^(3 ± 0.1)) ≈ 0.8 * ln(2) within 1e-12
check σ(lg(d)) ≈ 5 mm / 412.36 m / ln(10) within 1e-12
check σ(antilg(2 * lg(d))) ≈ σ(d²) within 1e-6 m²
with logs 7 { let product = d * sin(A) }
check σ(product) ≈ σ(d * sin(A)) within 1e-9 mm
fn side(a, b) = sqrt(a² + b²)
check σ(side(d, 0 m)) ≈ 5 mm within 1e-6 mm
check σ(mean(fill(7 m, 4) ± 2 mm)) ≈ 1 mm within 1e-9 mm
check σ(1 km ± 2 ppm) ≈ 2 mm within 1e-9 mm
check [σ(round(d, 1)), σ(-d), σ(max(d, 1 m)), σ(abs(0 m ± 5 mm))] ≈ 5 mm within 1e-6 mm
check σ(wrap360(0° ± 2″)) ≈ 2″ within 1e-6″
check σ(floor(d)) == 0 and σ(cos(0° ± 2″)) == 0
check σ(solve(fn(x) = x² - d * 1 m, 0 m, 100 m)) ≈ σ(sqrt(d * 1 m)) within 1e-6 mm
check σ(integrate(fn(x) = x + d, 0 m, d)) ≈ 3 * 412.36 m * 5 mm within 1e-6 m²
let end = geodesic_direct(50°, 30°, A, d)
let back = geodesic_inverse(50°, 30°, end.lat, end.lon)
check σ(back.distance) ≈ 5 mm within 0.001 mm
check σ(back.azimuth) ≈ 10″ within 0.001″
check σ(meridian_arc(50° ± 1″)) ≈ meridian_radius(50°) * 1″ / ρ within 0.001 mm
check σ(gauss_kruger(0°, 6° ± 0.001″).east) ≈ 31 mm within 0.1 mm
let ellipse = error_ellipse(d * cos(A), d * sin(A))
check [ellipse.major, ellipse.minor] ≈ [412.36 m * 10″ / ρ, 5 mm] within 1e-5 mm
check ellipse.azimuth ≈ 120° within 0.1″
check budget(d * sin(A)).measurement == ["A", "d"]
check σ(weighted_mean([1 m, 3 m], [1, 1])) ≈ 1 m within 1e-12 m
check text(d * 1) == "412.360 m ± 5 mm" and text(A / 3) == "10°00′00.0″ ± 3.3″" and text(1234.5 ± 260) == "1234.5 ± 260"

# Semi-minor axes from the EPSG dataset, as `projinfo` prints them.
let all = [wgs84, grs80, krasovsky, pz90, gsk2011, bessel, hayford, clarke1866, clarke1880, airy]
check all.b ≈ [
  6356752.3142 m, 6356752.3141 m, 6356863.0188 m, 6356751.3617 m, 6356751.7580 m,
  6356078.9628 m, 6356911.9461 m, 6356583.8000 m, 6356514.8695 m, 6356256.9092 m,
]
check meridian_radius(0°) ≈ wgs84.b² / wgs84.a within 1e-8 m
check meridian_radius(90°) ≈ wgs84.a² / wgs84.b within 1e-8 m
with ellipsoid sphere(6371 km) {
  check [meridian_radius(40°), prime_vertical_radius(40°), section_radius(40°, 33°)] ≈ 6371 km within 1e-8 m
}
check ellipsoid == wgs84 and spheroid(6378245 m, 298.3) == krasovsky
# The quadrant of WGS 84, by GeographicLib.
check integrate(meridian_radius, 0°, 90°) / ρ ≈ 10001965.7293 m
check solve(fn(B) = parallel_radius(B) - wgs84.a / 2, 0°, 90°) ≈ atan(sqrt(3 / (1 - wgs84.e2))) within 1e-8″

# On WGS 84 unless stated. The values are GeographicLib 2.1's and PROJ 9.1's.
check geodesic_inverse(-5.5°, 106.5°, 5.5°, -73.5°).distance ≈ 20003931.458625 m
check geodesic_inverse(45°, 0°, -45°, 179.572719°).distance ≈ 19987083.006564 m
check geodesic_inverse(20°, 30°, 90°, 50°).distance ≈ 7789599.475141 m
check geodesic_inverse(20°, 30°, 90°, 50°).azimuth == 0°
check geodesic_inverse(20°, 30°, 30°, 1000°).distance ≈ 10709578.386827 m
check geodesic_inverse(20°, 30°, 20°, 30°).distance == 0 m
check geodetic(521850 m, 0, 0).lat == 0°
check geodetic(521850 m, 0, 0).height ≈ -5856287.000000 m
check [geodetic(0, 0, 6356752.314245 m).lat, geodetic(0, 0, 0).lat] == [90°, 90°]
check [geodetic(0, 0, 6356752.314245 m).height, geodetic(0, 0, 0).height] ≈ [0.000000 m, -6356752.314245 m]
let satellite = geodetic(18376243.328828 m, 3240227.502936 m, 18629484.032597 m)
check [satellite.lat, satellite.lon] ≈ [45°, 10°] within 1e-7″
check satellite.height ≈ 20000000 m within 0.001 mm
check utm([60°, 64°, 61.296661°, 78°, 78°, 0°], [12°, 5°, 5.015308°, 8°, 10°, 180°]).zone == [33, 31, 32, 31, 33, 1]
check utm(0°, 180°).east ≈ 166021.4431 m
check [utm(83°, 0°, zone: 35).east, utm(83°, 0°, zone: 35).north] ≈ [145723.870553 m, 9300924.845226 m]
check utm_inverse(utm(-33°, 151°).north, utm(-33°, 151°).east, 56, "S").lat ≈ -33° within 1e-8″
with ellipsoid krasovsky {
  let p = gauss_kruger(55°50′, 37°45′)
  check [p.zone, p.north, p.east] ≈ [7.0, 6190821.721 m, 7421674.724 m]
  let next = gauss_kruger_rezone(p.north, p.east, 6)
  check gauss_kruger_inverse(next.north, next.east).lon ≈ 37°45′ within 1e-8″
  check gauss_kruger_inverse(p.north, p.east - 7000 km, zone: 7).lon ≈ 37°45′ within 1e-8″
  check gauss_kruger(50°, [0°, -1°, 1°30′, 37°45′], width: 3°).zone == [120, 120, 1, 13]
  check gauss_kruger(50°, [0°, -1°, 6°, 180°]).zone == [1, 60, 2, 31]
}
fn moved(convention) = helmert(3657660.66 m, 255768.55 m, 5201382.11 m, [0, 0, 4.5 m], [0, 0, 0.554″], 0.219 ppm, convention)
check [moved("position_vector").Y, moved("coordinate_frame").Y] ≈ [255778.4300 m, 255758.7820 m]
let cell = [[60°, 60.1°, 60.1°, 60°], [-180°, -180°, -179.9°, -179.9°]]
check geodesic_polygon(cell[1], cell[2]).area ≈ 62074670.434 m²
check geodesic_polygon(cell[1], cell[2], signed: true).area ≈ -62074670.434 m²
# Moritz, "Geodetic Reference System 1980".
with ellipsoid grs80 { check normal_gravity([0°, 45°, 90°]) ≈ [9.7803267715, 9.806199203, 9.8321863685] }
check normal_gravity(45°, 1 km) - normal_gravity(45°) ≈ -0.003085
# A sphere at rest is Newton's.
with ellipsoid sphere(6371 km) { check normal_gravity(30°, 629 km, GM: 4.9e14, ω: 0) ≈ 10 within 1e-12 }

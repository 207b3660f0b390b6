# The sizes are those of NIST Handbook 44, appendix C, on the international foot.
check 1 mi == 1609.344 m and 1 yd == 0.9144 m
check 1 chain == 20.1168 m and 100 link == 1 chain
check 1 acre == 4046.8564224 m² and 640 acre ≈ 1 mi² within 1e-8 m²
check 5‰ == 0.005 and text(0.0125 -> ‰(1)) == `12.5 ‰`
check [1 м, 1 км, 1 см, 1 мм] == [1 m, 1000 m, 0.01 m, 0.001 m] and 1 га == 10_000 м²

# Quadrant bearings, with azimuths worked by hand.
check [N 45°30′ E, S 45°30′ E, S68°05'35"W, N10.5°W] == [45°30′, 134°30′, 248°05′35″, 349°30′]
check N 0° W == 0° and S 90° E == 90° and S 45d30m W == 225°30′
N45d30mE = 7
check N45d30mE == 7

# Stations.
PI = 20+00 ft
check 12+50.00 ft == 1250 ft and 1+250.00 m == 1250 m and 0+05.5 ftUS == 5.5 ftUS
check PI - 12+50.00 ft ≈ 750 ft within 1e-9 ft
check -1+50.00 ft == -150 ft
check text(999.996 m -> station(2)) == `1+000.00 m` and text(-5 m -> station) == `-0+005 m`

# Each of these is a sum, as it has always been.
x = 1 ft
L = 50 ft
check x*12+50.00 ft ≈ 62 ft within 1e-9 ft
check x*-12+50.00 ft ≈ 38 ft within 1e-9 ft
check x^1+50.00 ft ≈ 51 ft within 1e-9 ft
check 2+50.00 ft/L == 3 and 0+50 m == 50 m
check (2+50.00 ft
  / L) == 3

# Other spellings of an ellipsoid's name, unless a row has taken them.
with ellipsoid Красовського { check ellipsoid.a == 6378245 m }
with ellipsoid ПЗ-90 { check ellipsoid.a == 6378136 m }
with ellipsoid BESSEL { check ellipsoid.a == 6377397.155 m }
WGS84 = sphere(1 km)
with ellipsoid WGS84 { check ellipsoid.a == 1 km }
units = 3
check units == 3

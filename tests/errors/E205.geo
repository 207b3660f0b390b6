a = 2 m
b = a / 0

x = sqrt(-4)

x = lg(0)

x = asin(1.2)

x = ctg(0°)

x = exp(1000)

x = mean([])

M = meridian_radius(100°)

mean_direction(10°, 190°)

utm(85°, 0°)

utm_inverse(0, 500 km, 31, "U")

gauss_kruger(0°, 80°, zone: 1)

gauss_kruger_inverse(6190821 m, 421674 m)

change_datum(0°, 0°, 0, "SK-63", "WGS 84")

project(50°, 30°, "EPSG:4326")

project(50°, 30°, "+proj=tmerc +lon0=39 +ellps=krass")

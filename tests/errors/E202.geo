y = sin(50)

x = 50° + 5 m

x = 472.68 ft + 5

check 50°00′01″ ≈ 50° within 2

geodesic_direct(0°, 0°, 45°, 1000)

use spherical
t = triangle_sas(50°, 60, 70°)

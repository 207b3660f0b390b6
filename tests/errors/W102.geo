use mid_latitude
mid_latitude_inverse(50°, 0°, 52°, 3°)

project(37.6°, 55.7°, "EPSG:28407")

project(55°, 50°, "EPSG:28407")

change_datum(-30°, 20°, 0, "OSGB36", "WGS 84")

utm(80°, -170°, 31)

ellipsoid krasovsky
given B = 55°
given L = 39°
let point = gauss_kruger(B, L, zone: 7)
north = point.north
east  = point.east

xs = [1, 2, 3]
x = xs[4]

xs = [1, 2, 3]
x = xs[0]

p = {north: 1 m, east: 2 m}
x = p.nort

use plane
plane_direct({x: 0 m, y: 0 m}, 1°, 5 m)

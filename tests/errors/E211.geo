error("The closing side is missing")

use spherical
triangle_sss(10°, 20°, 40°)

use vincenty
vincenty_inverse(0°, 0°, 0.5°, 179.7°)

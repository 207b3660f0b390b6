given B1 = 0°
given L1 = 0°
given B2 = 0°
given L2 = 0°
line = geodesic_inverse(B1, L1, B2, L2)

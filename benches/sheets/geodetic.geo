given X = 0 m
given Y = 0 m
given Z = 0 m
point = geodetic(X, Y, Z)

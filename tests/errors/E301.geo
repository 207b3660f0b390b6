t = read_table("points.csv")

// mesh
lc = 1e-2;
Point(1) = {0, 0, 0, lc};

title "Resection"
use plane

A = {north: 5300 m, east: 1000 m}
B = {north: 6300 m, east: 2200 m}
C = {north: 5000 m, east: 3100 m}
given APB = 109.5125° ± 3″
given BPC = 115.0889° ± 3″

P       = show resection(A, B, C, APB, BPC)
ellipse = error_ellipse(P.north, P.east)
plan({A: A, B: B, C: C, P: P}, lines: [["A", "P", "B"], ["P", "C"]], pedal: true, title: "The point, its error ellipse and its pedal curve")

expect P.north ≈ 5578.144 m
expect P.east ≈ 2128.390 m

d = 5
x = 2d

check 359°59′59.9″ ≈ 0° within 1″

f = 0.4 m
check f ≈ 0 m

A = asin(0.5) * 180 / pi

L = 64°21′
t = L / 15 -> hms

B = 65-35-20

s = 12+50.00

S = 6356752 m * 0°29′41.9″

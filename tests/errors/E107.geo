S = 5 km
R = 6371 km
x = S/2R

B = 50°
x = sin B/2

x = sin⁻¹ 0.5

a = 2
b = 3
x = max(a b)

N = 6391 km
B = 50°
x = N(B)

A = 370°
x = wrap360 A

a = 1
chek a ≈ 1

t = 20 °C

B = 50°
x = cos(В)

B = 50°
y = sinB

W = 1 - e2

x = sqr(2)

t = triangle_sas(50°, 60°, 70°)

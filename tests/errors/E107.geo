B = 50°
x = 2B

B = 50°
x = sin B

y = 2(3 + 4)

t = 20 °C

x = 6,5

y = sqrt(6,25)

y = abs(11″,807)

x = 2,075,186.11 ft

P = {north: 10,5 m, east: 3 m}

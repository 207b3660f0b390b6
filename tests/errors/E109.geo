b = 3 +* 4

y = 2**3

y = 2 +

x = 5 m
  + 3 m

x = 5 m ± 1 mm + 2 m

title A traverse

p = {north: 1 m, north: 2 m}

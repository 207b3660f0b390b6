x = atan2(1)

x = sin(1°, 2°)

p = utm(50°, 30°, zona: 36)

fn f(a, b) = a + b
x = f(1)

helmert(1 m, 1 m, 1 m, [0, 0, 0], [0, 0, 1″], 0)

fn f(x) = f(x)
y = f(1)

x = 1..1e15

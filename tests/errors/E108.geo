a = 1
check a = 1

a = b = 1

a + b = 1

f(x) = x

let n = 300
let N = matrix(map(1..n, fn(i) = map(1..n, fn(j) = 1 / (1 + abs(i - j)))))
print(trace(N⁻¹))

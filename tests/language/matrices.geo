# Every expected value is worked by hand. tests/data/matrices.geo has numpy's.
use least_squares

section "Writing one"
let A = [1, 0; -1, 1; 0, -1]
let lines = [
  1, 0; # a note
  -1, 1;
  0, -1;
]
check A == lines and A == matrix([[1, 0], [-1, 1], [0, -1]])
check matrix(table({a: [1, 2], b: [3, 4]})) == [1, 3; 2, 4]
check [1; -2] == [1, -2] and [1, 2;] == [1, 2] and [1, 2,; 3] == [1, 2, 3] and [1 +; 2] == [3]
check [5
  -2] == [3]
check [[1, 2], [3, 4]] + [[1, 2], [3, 4]] == [[2, 4], [6, 8]]
check text(A) == "[1, 0; -1, 1; 0, -1]" and text([1, 2]ᵀ) == "[1, 2]ᵀ"

section "Entries"
check A[2, 1] == -1 and A[2] == [-1, 1] and A[1..3, 2] == [0, 1, -1] and A[[3, 1], 1..2] == [0, -1; 1, 0]
check len(A) == 3 and len(Aᵀ) == 2 and map(A, sum) == [1, 0, -1]
check [[1, 2], [3, 4]][2, 1] == 3
let changed = A
changed[1, 2] = 7 m
check changed[1, 2] == 7 m and A[1, 2] == 0

section "Lists beside matrices"
let v = [1, 2]
check A v == [1, 1, -2] and vᵀ v == 5 and v vᵀ == [1, 2; 2, 4] and v * v == [1, 4]
check transpose(vᵀ) == v and vᵀ Aᵀ == [1, 1, -2]ᵀ
check inverse(4) == 0.25 and det(4) == 4 and diag(4) == [4] and diag([4]) == 4

section "Arithmetic"
let N = [2, 1; 1, 1]
check N⁻¹ == [1, -1; -1, 2] and N^0 == identity(2) and N^5 == [89, 55; 55, 34]
check 2 N - N / 2 == [3, 1.5; 1.5, 1.5] and -N + N == 0 * N and +N == N and sum([N, N]) == 2 N
check inverse([0, 1; 1, 0]) == [0, 1; 1, 0] and det([0, 1; 1, 0]) == -1
check det([1, 2, 3; 4, 5, 6; 7, 8, 9]) == 0
check abs(A) == [1, 0; 1, 1; 0, 1] and max(A) == 1 and round(N / 3, 1) == [0.7, 0.3; 0.3, 0.3]
check N / 3 ≈ [0.67, 0.33; 0.33, 0.33] and not N / 3 ≈ [0.67, 0.33; 0.33, 0.34]
with logs 4 {
  q = vᵀ N v
}
check q == 10

section "Dimensions"
let P = diag([1 / (2″)², 1 / (0.5 m)²])
check P⁻¹ == diag([(2″)², 0.25 m²]) and [2″, 1 m]ᵀ P * [2″, 1 m] == 5
check [1 m, 0 m; 0 m, 1″] + [1 m, 1″; 1, 1″] == [2 m, 1″; 1, 2″]
let J = [0.6, 0.8; -330″ / 1 m, 247″ / 1 m]
check J J⁻¹ ≈ identity(2) within 1e-12

section "Errors"
let d = 2 ± 0.01
check σ(det([d, 1; 4, 2])) ≈ 0.02 within 1e-12
check σ([d, 0; 0, 1] * inverse([d, 0; 0, 1])) == 0 * N
check σ(correlated([1 m, 2 m], [4 m², 1 m²; 1 m², 9 m²])) ≈ [2 m, 3 m] within 1 nm

section "Derivatives, against those of calculus"
let far = {north: 5_712_345.678 m, east: 7_412_345.678 m}
fn polar(p) = [hypot(p[1] - far.north, p[2] - far.east), wrap360(atan2(p[2] - far.east, p[1] - far.north))]
check jacobian(polar, [far.north + 3 m, far.east + 4 m]) ≈ [0.6, 0.8; -ρ * 4 / 25 m, ρ * 3 / 25 m] within [1e-9, 1e-9; 1e-5″ / 1 m, 1e-5″ / 1 m]
check jacobian(polar, [far.north + 20 m, far.east]) ≈ [1, 0; 0, ρ / 20 m] within [1e-9, 1e-9; 1e-5″ / 1 m, 1e-5″ / 1 m]
check jacobian(fn(p) = meridian_arc(p[1]), [50°]) ≈ meridian_radius(50°) / ρ within 1e-8 m / 1″
check jacobian(fn(p) = ln(p[1]), [0.001]) ≈ 1000 within 1e-6

section "One unknown, one condition, and no misclosure"
let mean = parametric([1, 1, 1], [5 m, 7 m, 9 m], [2, 1, 1])
check mean.x == [6.5 m] and mean.Q == 0.25 and mean.pvv == 11 m²
check correlates([1, 1, 1], [8″], [1, 1, 0.5]).v == [-2″, -2″, -4″]
check gauss_scheme(4, 2 m).x == [0.5 m]
check correlates([1, 1, 0; 0, 1″ / 1 m, 1], [0 m, 0″], [1 / 1 m², 1 / 1 m², 1 / (1″)²]).m0 == 0
check parametric(A, [0 m, 0 m, 0 m], identity(3)).m0 == 0
check σ(gauss_scheme([2, 0; 0, 2], [4 m ± 2 mm, 2 m]).x) ≈ [1 mm, 0 mm] within 1 nm

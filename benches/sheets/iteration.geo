fn latitude(rounds) {
  a  = 6378245 m
  e2 = 0.006693421623
  D  = 3559204.545 m
  Z  = 5518654.847 m
  B  = 0°
  for i in 1..rounds {
    s = sin(B)
    N = a / sqrt(1 - e2 * s * s)
    B = atan2(Z + e2 * N * s, D)
  }
  B
}
print(latitude(2_000_000))

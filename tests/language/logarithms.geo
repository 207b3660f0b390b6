# The logarithms are those of five-place and seven-place tables.
check text(lg(cos(120°))) == "9.6989700n" and text(lg(2)) == "0.3010300" and text(colg(2)) == "9.6989700"
check text(lg(ρ)) == "5.3144251" and text(lg(1 km)) == "3.0000000"
check antilg(lg(-3 m) + lg(-2 m)) ≈ 6 m² within 1e-12 m²
check antilg(lg(4 m) / 2 + lg(9 m) / 2) ≈ 6 m within 1e-12 m
check antilg(lg(5″) + 1) ≈ 50″ within 1e-12″
check lg(0.05) ≈ 8.69897
with logs 3 {
  product  = 2 * 3        # 0.301 + 0.477
  quotient = -6 / 7       # 0.778 - 0.845
  power    = 7³           # 2.535, rounded once
  grouped  = (2 * 7) * 7  # 1.146 + 0.845
  nothing  = 0 * 5 m
  added    = 2 + 3
  single   = lg(7)
}
check log10(product) ≈ 0.778 within 1e-12
check quotient < 0 and abs(log10(-quotient) + 0.067) < 1e-12
check log10([power, grouped]) ≈ [2.535, 1.991] within 1e-12
check nothing == 0 m and added == 5
check single ≈ 0.845 within 1e-12

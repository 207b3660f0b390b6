title "Givens of every kind, since the code of a variant spells each of them"

given B = 50°40′11.807″ ± 0.01″ vary 40° to 60° step 0.001″
given k = 0.9996 ± 0.00000003 vary 0.999 to 1 step 0.0001
given d = 412.36 m ± 3 mm vary 200 m to 800 m step 1 cm
given r = 102.5804 gon ± 0.3 mgon vary 50 gon to 150 gon step 0.0001 gon
given p = 2 ppm vary 1 ppm to 9 ppm step 0.5 ppm
given t = 4h17m24s vary 1h to 5h step 15″
given F = 1.5 ha vary 1 ha to 3 ha step 0.01 ha
given f = 1347.57 ftUS vary 1000 ftUS to 2000 ftUS step 0.01 ftUS
given s = sin(50°40′11.807″ ± 0.01″)
given e = 1 / 298.3
given n = 1e-9 / 3
given w = -0.50 m
given c = 5 m ± 12 cm
given A = 123°45′ -> bearing(0)
given q = 1 / 2000 -> ratio
given hs = [1.20 m, 2 m / 3, 4 m ± 2 mm]
given P = {north: 10 m / 3, east: 20.0 m, name: "Rp 7"}
given name = "Hill"
given is_left = true

x = d * k * cos(B) -> m(2)
y = d * sin(r)
z = f * (1 + p) -> m(3)

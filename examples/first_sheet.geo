title "A point by bearing and distance"

section "Given"
given x1 = 6179.34 m                               # north of the station
given y1 = 4321.08 m                               # east of the station
given α  = 134°25′10″ vary 0° to 359° step 10″     # bearing
given d  = 187.62 m vary 50 m to 400 m step 0.01 m # horizontal distance

section "Computation"
Δx = d cos α -> m(2)
Δy = d sin α -> m(2)
x2 = x1 + Δx -> m(2)
y2 = y1 + Δy -> m(2)

section "Control"
check hypot(x2 - x1, y2 - y1) ≈ d within 5 mm

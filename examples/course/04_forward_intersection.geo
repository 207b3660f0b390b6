title "Lesson 4. Forward intersection"

## The point P lies to the left of the base from A to B, and is sighted from both ends. Young's formulas give its
## coordinates from the cotangents of the two angles at the base.

given xA = 6020.15 m vary 5900 m to 6100 m step 1 cm
given yA = 2310.48 m vary 2200 m to 2400 m step 1 cm
given xB = 5884.72 m vary 5700 m to 6200 m step 1 cm
given yB = 3105.36 m vary 3000 m to 3300 m step 1 cm
given βA = 54°21′18″ vary 48° to 70° step 1″
given βB = 62°08′45″ vary 48° to 70° step 1″

section "Young's formulas"
p  = ctg βA -> fixed(6)
q  = ctg βB -> fixed(6)
xP = (xA q + xB p - yA + yB) / (p + q) -> m(2)
yP = (yA q + yB p + xA - xB) / (p + q) -> m(2)

section "Control: the angle at P"
αPA = wrap360(atan2(yA - yP, xA - xP)) -> dms(0)
αPB = wrap360(atan2(yB - yP, xB - xP)) -> dms(0)
check αPA - αPB ≈ 180° - βA - βB within 5″

plan({A: {north: xA, east: yA}, B: {north: xB, east: yB}, P: {north: xP, east: yP}}, lines: [["A", "B", "P", "A"]])

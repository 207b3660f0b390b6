title "Lesson 1. Arithmetic with angles"

## The three angles of a plane triangle are measured. They should make 180°, and what they lack or exceed is the
## misclosure. Give each angle a third of it, with the opposite sign. Remember that minutes and seconds carry at 60.

given A = 52°47′38″ vary 48° to 58° step 1″
given B = 71°35′49″ vary 65° to 75° step 1″
given C = 55°36′45″ vary 180° - A - B - 45″ to 180° - A - B + 45″ step 1″

section "The misclosure"
Σ = A + B + C -> dms(0)
w = Σ - 180° -> arcsec(0)
v = -w / 3 -> arcsec(1) # the correction to each angle

section "The adjusted angles"
A′ = A + v -> dms(1)
B′ = B + v -> dms(1)
C′ = C + v -> dms(1)
Ad = A′ -> deg(5) # in decimal degrees

section "Controls"
check abs(w) <= 1′ # the tolerance of the misclosure
check A′ + B′ + C′ ≈ 180° within 0.2″

title "Lesson 14. An astronomic azimuth by Polaris"

## On the evening of 15 September 2024 the horizontal angle from a mark to Polaris is measured, and the time is read.
## The sidereal time gives the star's hour angle, the astronomical triangle its azimuth, and the angle that of the mark.

section "From the almanac"
given S0 = 23h37m47.8s # Greenwich sidereal time at 0h UT1
given α  = 3h04m25.6s  # the apparent place of Polaris
given δ  = 89°21′51.1″

section "From the field"
given φ   = 49°50′10″ vary 44° to 58° step 10″
given λ   = 1h36m04s vary 1h30m to 2h30m step 15″ # east of Greenwich
given UT1 = 19h42m18s vary 19h to 21h step 15″
given β   = 63°27′41″ vary 10° to 350° step 1″    # clockwise from the mark to the star

section "The azimuth"
μ = 0.00273791 * UT1 -> hms(1)          # what sidereal time has gained since 0h
s = wrap360(S0 + UT1 + μ + λ) -> hms(1) # local sidereal time
t = wrap360(s - α) -> dms(0)            # hour angle
D = cos φ tg δ - sin φ cos t -> fixed(4)
a = atan(-sin(t) / D) -> dms(1)         # the star, east of north
A = wrap360(a - β) -> dms(1)            # the mark

section "Control: the sine rule"
z = acos(sin φ sin δ + cos φ cos δ cos t) -> dms(0) # zenith distance
check sin a sin z ≈ -cos δ sin t within 0.000001

section "Control of the almanac"
let polaris = star(2h31m49.09s, 89°15′50.8″, "2024-09-15 20:00", pm_ra_cosdec: 44.48 mas, pm_dec: -11.85 mas)
expect S0 ≈ sidereal_time("2024-09-15", 0°, dut1: 0) within 0h00m00.1s
expect α ≈ polaris.right_ascension within 0h00m00.1s
expect δ ≈ polaris.declination within 0.1″

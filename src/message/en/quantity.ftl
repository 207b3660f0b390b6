## Dimensions, as they stand in a sentence

quantity-plain-number = a plain number
quantity-angle = an angle
quantity-length = a length
quantity-area = an area
quantity-of-angle = a quantity of angle{ $power }
quantity-of-length = a quantity of length{ $power }
quantity-of-both = a quantity of angle{ $angle_power } × length{ $length_power }

## Angle text

quantity-angle-needs-unit = it needs a unit, because degrees, gons and packed DDD.MMSS all look like this
quantity-not-an-angle = it is not spelled like an angle, such as 50°40′11.8″, 50 40 11.8 or 56.3 gon
quantity-too-large = the number is too large
quantity-signed-quadrant-bearing = a quadrant bearing takes no sign
quantity-quadrant-bearing-too-large = it is a quadrant bearing beyond 90°
quantity-sign-against-letter = the sign and the letter disagree
quantity-unknown-compass-letters = its letters name neither a hemisphere nor a quadrant
quantity-capital-s-unclear = its last S could mean seconds or south
quantity-small-s-unclear = its s could mean seconds or south; write ″ for seconds, or S for south
quantity-small-quadrant-unclear = its s could mean seconds or south; write ″ for seconds, or the quadrant in capitals
quantity-cyrillic-s-unclear = its с could mean seconds or north; write ″ for seconds, or с. ш. for north
quantity-sign-inside-angle = there is a sign inside the angle; a sign goes in front and applies to all of it
quantity-sixty-seconds = 60 seconds, as some programs print after rounding, are read as a minute: { $angle }
quantity-centesimal-parts = centesimal minutes and seconds are less than 100, and only the last part has decimals

## Value text

# These complete the sentence "… cannot be read: ".
quantity-other-dimension = it is { $found }
quantity-needs-unit = it needs a unit
quantity-comma-unclear = its comma could be a decimal mark or could group thousands; write a point, or no mark
quantity-not-a-number = it is not a number with a known unit, such as 391.2 km

## Literal

quantity-out-of-range = This number is out of range
quantity-out-of-range-help = Numbers run from about 1e-307 to 1e308.
quantity-comma-in-angle-help = For one angle write { $decimal }; for two values write { $separate }.
quantity-comma-in-angle = This comma could be a decimal mark, or could separate two values
quantity-missing-mark-help = Each part of an angle ends in its mark: 50°40′11.8″, 50°40'11.8" or 50d40m11.8s.
quantity-missing-mark = The last part of this angle has no mark
quantity-parts-out-of-order-reason = the parts of this angle are out of order
quantity-early-fraction-reason = this angle has a fraction before a smaller part
quantity-too-many-minutes-reason = this angle has { $digits } minutes, but minutes must be less than 60
quantity-too-many-seconds-reason = this angle has { $digits } seconds, but seconds must be less than 60
quantity-latitude-too-large-reason = this is a latitude beyond 90°
quantity-longitude-too-large-reason = this is a longitude beyond 360°
quantity-parts-out-of-order = The parts of this angle are out of order
quantity-early-fraction = This angle has a fraction before a smaller part
quantity-too-many-minutes = This angle has { $digits } minutes, but minutes must be less than 60
quantity-too-many-seconds = This angle has { $digits } seconds, but seconds must be less than 60
quantity-latitude-too-large = This is a latitude beyond 90°
quantity-longitude-too-large = This is a longitude beyond 360°
quantity-parts-out-of-order-help = Write degrees, then minutes, then seconds, each once. Put + or - between two angles.
quantity-early-fraction-help = Only the last part of an angle may have decimals.
quantity-sixty-or-more-help = Check the figure against its source. If it is right, carry 60 to the larger part.
quantity-hemisphere-help = N and S mark a latitude, E and W a longitude.

## Corrections

quantity-bare-angle-help = This number has no unit. Write one after it, such as 50°, 50°40′11″, 12″, 0.5 rad or 102.58 gon.
quantity-bare-length-help = This number has no unit. Write one after it, such as 5 m, 3 mm, 1.2 km or 40 m².
quantity-degrees-or-hours = { $text } has no marks, so it is read as { $degrees }. Write { $hours } or { $degrees }, whichever you mean.
quantity-ppm-of-nothing-help = Parts per million are a plain number. Multiply them by what they are parts of, as in 3 mm + 2 ppm * S.
quantity-own-rho-row-help = This sheet has a plain number of its own for ρ. Delete that row, and use the built-in ρ: it is one radian, 206264.806″, and it is an angle.
quantity-own-rho-factor-help = The formula already converts the angle with a plain number. Write ρ in its place: for 206265 or 180/π, and 1/ρ for sin 1″.
quantity-hours-converted-twice = This converts between hours and degrees a second time
quantity-hours-converted-twice-help =
    An hour is 15° already. Leave out the 15, and show the angle with -> dms or -> hms.
    If you do mean fifteen times as much or as little, write 15°/1° for the 15.
quantity-bearing-too-large = A quadrant bearing cannot be more than 90°
quantity-bearing-too-large-help = It is measured from north or south toward east or west. An azimuth is written without letters.
quantity-station-digits = A station has two digits after its + in feet, and three in metres
quantity-station-digits-help = Write it like 12+50.00 ft or 1+250.00 m, or as a plain length. In a sum, each number needs its unit.
quantity-station-digits-reason = a station has two digits after its + in feet, and three in metres

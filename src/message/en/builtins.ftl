## Trigonometry

builtins-infinite-angle = `{ $function }` is infinite at this angle
builtins-rewrite-formula-sin-cos = Rewrite the formula with sin and cos, or with atan2.
builtins-needs-number-from = `{ $function }` needs a number from -1 to 1
builtins-no-angle-such-sine = No angle has such a sine or cosine. Check the rows before.
builtins-no-unit-angle = This is no unit of angle
builtins-write-deg-packed-nmea = Write "deg", "packed", "nmea", "gon" or "rad".
builtins-not-read-angle = `{ $value }` is not read as an angle: { $refusal }
builtins-here = here
builtins-name-unit-angle-packed = Name the unit, as in angle(x, "packed"), angle(x, "deg") or angle(x, "gon").

## Lists

builtins-list-no-items = This list has no items
builtins-empty = it is empty
builtins-needs-true-false-each = `{ $function }` needs true or false for each item
builtins-gives = this gives { $found }

## Logarithms

builtins-zero-no-logarithm = Zero has no logarithm
builtins-inside-logs-write-product = Inside `with logs`, write the product itself: a zero factor gives zero.
builtins-logarithm-stands-root-angle = This logarithm stands for a root of an angle or a length
builtins-check-terms-halved = Check the terms that are halved.

## Errors

builtins-exact-value-no-correlation = An exact value has no correlation
builtins-needs-values-each-error = `{ $function }` needs values that each have an error, or weights above zero
builtins-covariance-matrix-square-symmetric = A covariance matrix is square, symmetric and positive definite, with a line for each value

## Latitudes

builtins-arc-longer-than-meridian = This arc is longer than the meridian from the equator to the pole
builtins-isometric-latitude-pole-infinite = The isometric latitude of a pole is infinite
builtins-trapezoid-most-wide = A trapezoid is at most 360° wide
builtins-normal-gravity-holds-above = Normal gravity holds on and above the ellipsoid, and at most a hundredth of its radius below

## Datums

builtins-needs-list-three-values = `{ $function }` needs a list of three values here, for X, Y and Z
builtins-convention-rotations-must-named = The convention of the rotations must be named
builtins-add-position-vector-coordinate = Add "position_vector" or "coordinate_frame", as the source of the parameters says. The wrong one is off by metres.
builtins-change-scale-too-large = The change of scale is too large
builtins-write-difference-from-unit = Write it as a difference from 1, with its unit: -0.22 ppm.
builtins-transformation-defined-rotations-up = This transformation is defined for rotations of up to 5′
builtins-check-they-seconds = Check that they are in seconds: 0.35″.
builtins-there-no-such-datum = There is no such datum
builtins-parameters-your-own-use = { $choices } For parameters of your own, use `helmert`.

## Figures

builtins-axis-holds-numbers-one = An axis holds numbers of one dimension, but one is { $value }
builtins-plot-from-points-most = A plot has from 1 to { $most_points } points, on at most 8 curves
builtins-plan-from-points-each = A plan has from 1 to { $most_points } points, each with north and east
builtins-plan-no-point = The plan has no point `{ $name }`
builtins-magnification-number-above-zero = The magnification is a number above zero, such as 5000

## Texts

builtins-cannot-read = `{ $value }` cannot be read: { $reason }
builtins-needs-least-one-character = `{ $function }` needs at least one character to look for

## Numerical

builtins-needs-function-gives-numbers = `{ $function }` needs a function that gives numbers of one dimension
builtins-give-two-ends-between = Give two ends between which the function passes through zero once: solve(f, from, to).
builtins-integral-does-not-settle = The integral does not settle
builtins-function-may-infinite-between = The function may be infinite between the limits, or swing too fast. Split the range at that place.

## Files

builtins-does-not-know-word = `{ $function }` does not know this word
builtins-choices = The choices are: { $choices }.
builtins-line = `{ $path }`, line { $line }{ $fault }
builtins-table-too-large-hold = This table is too large to hold in a sheet
builtins-work-through-line-line = Work through it line by line with --each.
builtins-there-no-unit = There is no unit `{ $unit }`
builtins-header-names-unit-another = The header `{ $heading }` names a unit of another kind

## Geodesics

builtins-rhumb-line-winds-into = This rhumb line winds into a pole, where it ends
builtins-takes-lengths-up-km = `{ $function }` takes lengths up to 1e10 km
builtins-these-geodesics-run-together = These geodesics run together, and have no single crossing
builtins-check-azimuths = Check the azimuths.
builtins-polygon-needs-three-corners = A polygon needs three corners or more, with latitudes up to 90°

## Traverse, input

builtins-step-too-small = The step is too small
builtins-traverse-needs-two-stations = A traverse needs two stations or more
builtins-closed-traverse-one-angle = A closed traverse has one angle at each station. For one that is tied to a known side, give `end` and `end_bearing`.
builtins-such-point-gives-known = Such a point gives the known side of a connecting traverse. Add what is missing, or take its line out.
builtins-connecting-traverse-leave-last = For a connecting traverse, leave the last length out.
builtins-side-angles-must-named = The side of the angles must be named
builtins-add-angles-right-angles = Add angles: "right" or angles: "left", as seen along the traverse.

## Traverse

builtins-linear-tolerance-fraction-such = The linear tolerance is a fraction, such as 1/2000

## Adjustment, input

builtins-roles-fixed-fixed-plane = The roles are "fixed", "fixed plane", "fixed height", "new" and "constrained".
builtins-two-points-named = Two points are named `{ $name }`
builtins-rename-one-them = Rename one of them.
builtins-there-no-observations = There are no observations
builtins-every-point-listed-among = { $near }Every point is listed among the points, a new one by its name alone.
builtins-write-add-column-sigma = Write it with ±, or add a column `sigma`, or the argument errors: {"{"}{ $column }: …{"}"}.

## Adjustment

builtins-confidence-probability-such = The confidence is a probability, such as 0.95

## Lines

builtins-give-each-station-own = Give each station its own name. `adjust` takes a way that crosses itself.
builtins-line-too = Line { $number } of the { $what }{ $name }: { $fault }
builtins-table = in this table
builtins-cannot-column = The { $place } cannot have a column `{ $odd }`
builtins-rename-column-renames-column = { $filter } `rename_column` renames a column, and `select` keeps just some.
builtins-keep-one-two-columns = Keep one of the two columns with `select`. A repeated observation takes a line of its own.
builtins-write-unit-file-put = Write its unit. For a file, put the unit in the header, or name it, as in read_table(…, units: {"{"}d: "m"{"}"}).
builtins-use-nominal-values-alone = Use nominal(…) for the values alone. `adjust` takes errors among its observations.

## Tables

builtins-table-two-columns-named = The table has two columns named `{ $twice }`
builtins-each-column-table-list = Each column of a table is a list
builtins-names-columns-list-text = The names of the columns are a list of text
builtins-line-table-must-list = Line { $at } of the table must be a list of { $columns } values
builtins-it-is = it is { $line }
builtins-each-column-cell-each = Each column has a cell in each line. The decimal mark is a point.
builtins-no-line-table = No line of the table has { $wanted }
builtins-not-found = not found
builtins-lines-table = { $found } lines of the table have { $wanted }
builtins-found-more-than-once = found more than once
builtins-remove-repeats-use-filter = Remove the repeats, or use `filter` to get them all.

## Ellipsoids

builtins-radius-must-from-mm = A radius must be from 1 mm to 1e9 km
builtins-needs-one-rf = `{ $function }` needs one of rf, b and f
builtins-example-spheroid = For example: spheroid(6378245 m, 298.3).
builtins-flattening-must-from = The flattening must be from 0 to 1/50
builtins-second-argument-inverse-flattening = The second argument is the inverse flattening, such as 298.3. For a sphere use sphere(R).

## Levelling

builtins-levelling-line-needs-two = A levelling line needs two points or more
builtins-connecting-line-give-last = For a connecting line, give the last point its name alone.

## Systems

builtins-northing-lies-past-pole = This northing lies past the pole
builtins-north-east-swapped-north = Are north and east swapped? North comes first.
builtins-point-outside-range-projection = This point is outside the range of the projection
builtins-check-latitude-comes-before = Check that latitude comes before longitude, and north before east.
builtins-would-fit-north-east = It would fit with north and east swapped. North comes first.
builtins-system-cannot-used = The system `{ $name }` cannot be used: { $reason }
builtins-proj-string-may-use = A PROJ string may use tmerc, utm, lcc, aea, merc, webmerc, sterea, stere, somerc, omerc, laea, cass or krovak.

## Projections

builtins-point-too-far-from = This point is too far from the central meridian for the series of the transverse Mercator
builtins-they-hold-about-km = They hold to about 4,500 km. Check the zone, and that latitude comes before longitude and north before east.
builtins-gauss-kr-ger-zone = A Gauss–Krüger zone is 6° or 3° wide
builtins-zone-easting-could-zones = In zone 1, this easting could have its zone's number or lack it
builtins-if-lacks-add-km = If it lacks it, add 1000 km.
builtins-easting-does-not-start = This easting does not start with the number of a zone
builtins-name-zone-zone-north = Name the zone, as in zone: 7. North comes before east.
builtins-utm-ends-south-north = UTM ends at 80° south and 84° north
builtins-force-zone-use-project = Force a zone, or use `project` with the polar systems EPSG:5041 and EPSG:5042.
builtins-scale-must-above-zero = The scale must be above zero
builtins-these-points-coincide-so = These points coincide, so there is no line to reduce

## Arithmetic

builtins-needs-number = `{ $function }` needs a number { $domain }
builtins-step-must-above-zero = The step must be above zero
builtins-angle-needs-step = `{ $function }` of an angle needs a step
builtins-whole-degrees-write-floor = For whole degrees, write floor(B, 1°).
builtins-needs-least = `{ $function }` needs at least { $values ->
        [one] { $values } value
       *[other] { $values } values
    }

## Directions

builtins-these-directions-spread-over = These directions spread over half a turn or more, so they have no mean
builtins-readings-second-face-need = Readings on the second face need 180° taken off first.

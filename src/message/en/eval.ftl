## Controls

eval-tolerance-dimension = The tolerance must be { $wanted } like the values, but it is { $found }
eval-whole-turn-help = As directions they agree. Compare directions so: check wrap180(a - b) ≈ 0° within 1″.
eval-weak-control-sign = This control is too weak: the logarithm is of a negative number, and its sign is not checked
eval-weak-control-sign-help = Check the size as lg(abs(x)) ≈ …, and the sign as x < 0. Or compare with another logarithm.
eval-weak-control-tens = This control is too weak: the logarithms differ by tens, which are not checked
eval-weak-control-tens-help = Write the whole characteristic of the logarithm, such as 10.30103.
eval-weak-control-round = This control is too weak: it is off by { $off }, and holds only because it allows { $allowed }
eval-weak-control-round-help = Without `within`, the tolerance is half a unit of the last digit written. Add the tolerance that you mean, such as: within 10″, or within 5 mm.
eval-control-of-empty-lists = These lists are empty, so there is nothing to compare
eval-tolerance-of-bare-zero = A bare 0 does not tell how near is near enough
eval-tolerance-of-bare-zero-help = Add a tolerance, such as: within 1 mm, or within 0.1″.
eval-tolerance-negative = A tolerance cannot be negative
eval-tolerance-negative-label = this is below zero
eval-whole-turn = This control fails by a whole turn

## Places


## Native

eval-not-function = `{ $function }` is not a function
eval-write-without-brackets = Write it without brackets.

## Machine

eval-not-a-condition = A condition is true or false, but this is { $found }
eval-not-a-condition-help = Compare it with something: x > 0, a == b, a ≈ b within 1 mm.

## Call

eval-in-this-call = in this call
eval-argument-unknown = This function has no argument `{ $name }`
eval-argument-given-twice = The argument `{ $name }` is given twice
eval-called-here = called here
eval-not-callable = `{ $name }` is { $kind }, not a function
eval-not-callable-list-help = An item of a list is taken with square brackets: xs[1].
eval-not-callable-product-help = Here a product needs its * sign.
eval-show-built-in = `{ $name }` is built in, and has no rows to show
eval-show-built-in-help = Call it without `show`. The classical methods in the library modules have rows.
eval-signature-help = It is called as { $signature }.
eval-function-needed = A function is needed, but this is { $found }
eval-calls-too-deep = Calls are nested too deeply
eval-calls-too-deep-help = The limit is { $most } calls. A function that calls itself needs a case in which it stops.
eval-arguments-too-many = This function takes { $most ->
        [one] { $most } argument
       *[other] { $most } arguments
    }, but is given { $given }
eval-argument-missing = The argument `{ $name }` is missing

## Givens

eval-no-such-given = The sheet has no given `{ $name }`
eval-set-twice = `{ $name }` is set twice
eval-set-twice-help = Keep the value that you mean.
eval-cannot-set = `{ $name }` cannot be set to `{ $value }`: { $reason }

## Doubts

eval-forgotten-rho = This result is { $found }, so a ρ seems to be forgotten
eval-converted-twice = This converts an angle a second time
eval-converted-twice-help =
    An angle knows its unit. Leave the factor out: sin takes the angle as it is, -> deg or -> arcsec shows it in that unit, and B / ρ is its number of radians.
    If you do mean a larger or smaller angle, write the factor with units, such as 1° / ρ for π/180.
eval-lists-as-matrices = These lists are worked item by item, not as matrices
eval-lists-as-matrices-help =
    A list of lists is not a matrix. Write one as [1, 2; 3, 4], or make it with matrix(…).
    To work item by item with no warning, take a line at a time: map(1..len(A), fn(i) = A[i] * B[i]).
eval-forgotten-rho-help =
    Write B / ρ for each angle B that the formula takes in radians. ρ is one radian, 206264.806″.
    If this unit is what you want, give the result a format, such as -> fixed(3).

## Draw

eval-vary-unusable = `vary` needs a given that is a number, and a range that is not empty
eval-vary-dimension = The range differs from its given in dimension

## Blame


## Names

eval-unknown-name-label = unknown
eval-no-value-yet-assigned = it gets its value here
eval-unknown-name-module-help = It is in a library module. Add this line above: use { $module }
eval-unknown-name-unit-help = A unit stands only after a number: 1 { $name }.
eval-unknown-function-help = `geosheet doc` lists the functions.
eval-unknown-name-help = Give it a value in a row above: { $name } = …

## Rows

eval-row-without-value = There is no value to give to `{ $name }`
eval-row-without-value-help = An `if` needs an `else` to have a value, a function must end in an expression, and a table's cell may be empty.

## Flow

eval-ellipsoid-needed-help = Name one, such as krasovsky or wgs84, or make one with spheroid(6378245 m, 298.3) or sphere(6371 km).
eval-a-list-or-range = a list or a range such as 1..n
eval-ellipsoid-needed = An ellipsoid is needed, but this is { $found }
eval-loop-endless = A loop may have at most { $most } rounds
eval-loop-endless-help = Check that its condition can become false, or shorten its range.
eval-loop-unsettled = The approximations did not settle in { $rounds } rounds
eval-loop-unsettled-label = this never became true
eval-loop-unsettled-help = Check the formula and its starting value, and that the tolerance is not finer than the arithmetic.

## Session

eval-more-messages = There are more messages than these
eval-more-messages-help = Mend these first.

## Modules

eval-module-circle = These modules use one another in a circle, or more than { $most } deep
eval-module-used-at = This file is used on line { $line } of { $name }.
eval-module-unknown = The library has no module `{ $name }`
eval-module-unknown-help = A file of your own goes in quotes: use "./mine.geo".
eval-module-circle-help = Move the functions that both need into a third file.

## Logs

eval-bad-places-zero = Logarithms need at least one place

## Mend

eval-a-range = A range
eval-a-tolerance = A tolerance
eval-bad-decimals = The number of decimals is a whole number up to { $most }
eval-bad-places = The number of places is a whole number up to { $most }
eval-warning-of-given = { $name }: { $warning }
eval-no-value-yet = `{ $name }` has no value here
eval-no-value-yet-used = used here
eval-no-value-yet-help = A sheet is worked from the top down. Names inside a function, and a loop's counter, stay inside.
eval-unknown-function = There is no function `{ $name }`
eval-unknown-name = Nothing is named `{ $name }`
eval-guess-logarithm = Did you mean `lg`, the common logarithm, or `ln`, the natural one?
eval-guess-e = Did you mean `ellipsoid.e`, the eccentricity, or `exp(x)` for a power of 2.718?
eval-file-and-line = { $name }, line { $line }
eval-inside-call = This happened inside { $called } ({ $place }).
eval-inside-call-with = This happened inside { $called } ({ $place }), with { $values }.
eval-name-and-value = { $name } = { $value }
eval-cannot-set-help = In the sheet it is { $kind }, { $value }. Write the new value in the same way.
eval-no-givens-help = It has no givens. Start a row with `given` to make it an input.
eval-not-callable-alone-help = A product with one name or number needs its * sign. If the row already has the value that you mean, leave out the bracket.

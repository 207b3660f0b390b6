## Controls

eval-item = item { $item }
eval-tolerance-must-like-values = The tolerance must be { $value } like the values, but it is { $tolerance }
eval-directions-they-agree-compare = As directions they agree. Compare directions so: check wrap180(a - b) ≈ 0° within 1″.
eval-control-too-weak-logarithm = This control is too weak: the logarithm is of a negative number, and its sign is not checked
eval-check-size-lg-abs = Check the size as lg(abs(x)) ≈ …, and the sign as x < 0. Or compare with another logarithm.
eval-control-too-weak-logarithms = This control is too weak: the logarithms differ by tens, which are not checked
eval-write-whole-characteristic-logarithm = Write the whole characteristic of the logarithm, such as 10.30103.
eval-control-too-weak-off = This control is too weak: it is off by { $off }, and holds only because it allows { $allowed }
eval-without-within-tolerance-half = Without `within`, the tolerance is half a unit of the last digit written. Add the tolerance that you mean, such as: within 10″, or within 5 mm.
eval-these-lists-empty-so = These lists are empty, so there is nothing to compare
eval-bare-does-not-tell = A bare 0 does not tell how near is near enough
eval-add-tolerance-such-within = Add a tolerance, such as: within 1 mm, or within 0.1″.
eval-tolerance-cannot-negative = A tolerance cannot be negative
eval-below-zero = this is below zero
eval-control-fails-whole-turn = This control fails by a whole turn

## Places

eval-name-field-quotes = the name of a field in quotes
eval-index-square-brackets = An index in square brackets
eval-formulas-use-round-brackets = Formulas use round brackets, and a product needs its * sign.
eval-there-no-item-list = There is no item { $index } in a list of { $items ->
        [one] { $items } item
       *[other] { $items } items
    }
eval-items-count-from-last = Items count from 1. last(xs) is the last one, and append(xs, x) adds one.
eval-index-whole-number = An index is a whole number
eval-part-cannot-changed = This part of { $found } cannot be changed
eval-item-list-changed-xs = An item of a list is changed as xs[1] = …, and a field of a record as r.north = …

## Native

eval-not-function = `{ $function }` is not a function
eval-write-without-brackets = Write it without brackets.
eval-needs-but = `{ $function }` needs { $value }, but this is { $number }
eval-latitude-most-north-south = A latitude is at most 90°, north or south
eval-latitude-comes-before-longitude = Latitude comes before longitude.
eval-needs-whole-number-from = `{ $function }` needs a whole number from { $start } to { $end } here
eval-does-not-know-word = `{ $function }` does not know this word
eval-choices = The choices are: { $known }.
eval-write-one-fn-give = Write one as fn(x) = x², or give the name of one.

## Machine

eval-format = This format
eval-format-shows-but-value = This format shows { $wanted }, but the value is { $number }
eval-condition-true-false-but = A condition is true or false, but this is { $found }
eval-compare-something-within-mm = Compare it with something: x > 0, a == b, a ≈ b within 1 mm.
eval-latitude-most = A latitude is at most 90°

## Call

eval-call = in this call
eval-function-no-argument = This function has no argument `{ $name }`
eval-argument-given-twice = The argument `{ $name }` is given twice
eval-called-here = called here
eval-not-function-too = `{ $written }` is { $kind }, not a function
eval-item-list-taken-square = An item of a list is taken with square brackets: xs[1].
eval-product-needs-sign = A product needs its * sign.
eval-built-no-rows-show = `{ $names }` is built in, and has no rows to show
eval-call-without-show-classical = Call it without `show`. The classical methods in the library modules have rows.
eval-called = It is called as { $signature }.
eval-function-needed-but = A function is needed, but this is { $found }
eval-calls-nested-too-deeply = Calls are nested too deeply
eval-limit-calls-function-calls = The limit is { $call_depth } calls. A function that calls itself needs a case in which it stops.
eval-function-takes-but-given = This function takes { $arguments ->
        [one] { $arguments } argument
       *[other] { $arguments } arguments
    }, but is given { $given }
eval-argument-missing = The argument `{ $name }` is missing

## Givens

eval-sheet-no-given = The sheet has no given `{ $name }`
eval-set-twice = `{ $name }` is set twice
eval-keep-value-you-mean = Keep the value that you mean.
eval-cannot-set = `{ $name }` cannot be set to `{ $value }`: { $reason }

## Doubts

eval-result-so-rho-seems = This result is { $number }, so a ρ seems to be forgotten
eval-converts-angle-second-time = This converts an angle a second time
eval-angle-knows-unit-leave =
    An angle knows its unit. Leave the factor out: sin takes the angle as it is, -> deg or -> arcsec shows it in that unit, and B / ρ is its number of radians.
    If you do mean a larger or smaller angle, write the factor with units, such as 1° / ρ for π/180.
eval-these-lists-worked-item = These lists are worked item by item, not as matrices
eval-list-lists-not-matrix =
    A list of lists is not a matrix. For a network, use adjust.
    To work item by item with no warning, take a line at a time: map(1..len(A), fn(i) = A[i] * B[i]).
eval-write-rho-each-angle =
    Write B / ρ for each angle B that the formula takes in radians. ρ is one radian, 206264.806″.
    If this unit is what you want, give the result a format, such as -> fixed(3).

## Draw

eval-vary-needs-given-number = `vary` needs a given that is a number, and a range that is not empty
eval-range-differs-from-given = The range differs from its given in dimension

## Blame

eval-rad-gon = 50°, 50°40′11″, 12″, 0.5 rad or 102.58 gon
eval-mm-km = 5 m, 3 mm, 1.2 km or 40 m²
eval-number-no-unit-write = This number has no unit. Write one after it, such as { $example }.
eval-formula-already-converts-angle = The formula already converts the angle with a plain number. Write ρ in its place: for 206265 or 180/π, and 1/ρ for sin 1″.

## Names

eval-unknown = unknown
eval-gets-value-here = it gets its value here
eval-library-module-add-line = It is in a library module. Add this line above: use { $module }
eval-there-no-matrix-algebra = There is no matrix algebra: a list of lists is worked item by item. For a network, use adjust.
eval-unit-stands-only-after = A unit stands only after a number: 1 { $name }.
eval-geosheet-doc-lists-functions = `geosheet doc` lists the functions.
eval-give-value-row-above = Give it a value in a row above: { $written } = …

## Rows

eval-there-no-value-give = There is no value to give to `{ $name }`
eval-if-needs-else-value = An `if` needs an `else` to have a value, a function must end in an expression, and a table's cell may be empty.

## Flow

eval-name-one-such-krasovsky = Name one, such as krasovsky or wgs84, or make one with spheroid(6378245 m, 298.3) or sphere(6371 km).
eval-make-range = make a range of
eval-list-range-such = a list or a range such as 1..n
eval-ellipsoid-needed-but = An ellipsoid is needed, but this is { $found }
eval-step-range-cannot-zero = The step of a range cannot be zero
eval-range-angles-lengths-needs = A range of angles or lengths needs a step
eval-loop-may-most-rounds = A loop may have at most { $limit } rounds
eval-check-condition-can-become = Check that its condition can become false, or shorten its range.
eval-approximations-did-not-settle = The approximations did not settle in { $repeat_rounds } rounds
eval-never-became-true = this never became true
eval-check-formula-starting-value = Check the formula and its starting value, and that the tolerance is not finer than the arithmetic.

## Session

eval-there-more-messages-than = There are more messages than these
eval-mend-these-first = Mend these first.

## Modules

eval-these-modules-use-one = These modules use one another in a circle, or more than { $module_depth } deep
eval-file-used-line = This file is used on line { $span } of { $name }.
eval-library-no-module = The library has no module `{ $name }`
eval-file-your-own-goes = { $choices } A file of your own goes in quotes: use "./mine.geo".
eval-move-functions-both-need = Move the functions that both need into a third file.

## Logs

eval-logarithms-need-least-one = Logarithms need at least one place

## Mend

eval-sheet-plain-number-own = This sheet has a plain number of its own for ρ. Delete that row, and use the built-in ρ: it is one radian, 206264.806″, and it is an angle.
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

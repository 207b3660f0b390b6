## Kinds of value, as they stand in a sentence

value-items = { $count ->
        [one] { $count } item
       *[other] { $count } items
    }
value-lines = { $count ->
        [one] { $count } line
       *[other] { $count } lines
    }
value-with-error = { $kind } with an error
value-logarithm = a logarithm
value-truth = true or false
value-nothing = nothing
value-text = text
value-table = a table
value-list = a list
value-record = a record
value-function = a function
value-ellipsoid = an ellipsoid
value-figure = a figure
value-number = a number
value-this-is = this is { $value }

## Operators

value-power-without-dimension = This root or power of { $base } has no dimension
value-at-item = This is at item { $index } of the list.
value-minus-sign = A minus sign
value-incomparable-logarithms-help = The numbers that these logarithms stand for differ in dimension.
value-incomparable-lists-help = Compare one number, such as max(xs), or use all(xs, fn(x) = …).
value-incomparable-help = Both sides must be of one kind.
value-cannot-compare = Cannot compare { $left } and { $right }
value-overflow = The result is too large to hold
value-overflow-help = Numbers reach about 1e308. Check the formula and its units.
value-overflow-dimension = The power of angle or length in this result is too high
value-overflow-dimension-help = Divide angles by ρ, and lengths by a length.
value-division-by-zero = Division by zero
value-division-by-zero-label = this is zero
value-division-by-zero-help = Check the rows that this value comes from.
value-exponent-dimension = An exponent is a plain number, but this is { $found }
value-root-of-negative = A negative number has no such root
value-root-of-negative-help = Check the signs in the formula and in the rows that it uses.
value-cannot-add = Cannot add { $left } and { $right }
value-cannot-add-text-help = Put a value into text with braces: "S = {"{"}S{"}"}".
value-unequal-lists = These lists differ in length
value-unequal-lists-help = Lists are worked item by item, so they need as many items each.
value-logarithm-and-quantity = Cannot combine a logarithm and { $found }
value-logarithm-and-quantity-help = Take its logarithm too, with lg(x), or go back to a number with antilg.
value-logarithm-operator = Logarithms add, subtract and scale by a plain number
value-logarithm-operator-help = To multiply two numbers, add their logarithms. log10(x) is the logarithm as an ordinary number.
value-logarithm-multiple = This multiple of a logarithm has no dimension
value-logarithm-multiple-help = The logarithm remembers that its number is an angle or a length. Take lg of a plain number, or use log10.

## Mismatch

value-rho-plain-number-help = A number of degrees needs its mark: 50°. A number of radians is multiplied by { $rho }.
value-rho-multiply-help = A ρ seems to be forgotten: multiply by { $rho }. ρ is one radian, 206264.806″.
value-rho-divide-help = A ρ seems to be forgotten: divide by { $rho }, which turns an angle into radians.
value-rho-replaces-help = It replaces any 206265, 180/π or sin 1″ of your own.
value-dimension-unit-help = Write the unit after the number where it is first given: 5 m, 40 m².
value-dimension-help = Check the formula and the units of the values in it.
value-cannot-subtract = Cannot subtract { $left } and { $right }
value-cannot-range = Cannot make a range of { $left } and { $right }
value-cannot-interval = Cannot go between { $left } and { $right }
value-cannot-angle = Cannot take the angle of { $left } and { $right }
value-cannot-remainder = Cannot take the remainder of { $left } and { $right }
value-cannot-round = Cannot round with { $left } and { $right }
value-cannot-combine = Cannot combine { $left } and { $right }
value-wrong-kind-logarithm-help = antilg(x) gives the number that a logarithm stands for.
value-wrong-kind-measured-help = Its error could not be carried on. nominal(x) is the value alone.
value-wrong-kind-text-help = angle(text) and number(text) read a value from text.
value-wrong-kind-record-help = Take one of its fields with a point. It has: { $fields }.
value-wrong-kind-function-help = A function is called with brackets: f(x). If this is your own value, give it a row above.
value-wrong-kind-nothing-help = It is an empty cell, or comes from a function or an `if` that gives no value.
value-wrong-kind = { $what } needs { $wanted }, but this is { $found }

## Size

value-limit-items = A value may hold at most { $most } items, or 16 bytes of text for each
value-limit-depth = Values may be nested at most { $most } deep
value-limit-memory = All the values of a sheet together may hold at most { $most } items
value-limit-help = Look for a value that grows in a loop, or a range that is too long.
value-limit-memory-help = Work through the data in parts.

## Derivatives

value-limit-measured = `{ $function }` takes at most { $most } measured values
value-limit-measured-help = Use nominal(x) for values whose errors do not matter.

## Keys

value-no-such-field-axes-help = A point is written {"{"}north: …, east: …{"}"}, because x is north in some countries and east in others.
value-no-such-field = There is no field or column `{ $name }`

## Value

value-without-fields = This is { $found }, which has no field `{ $name }`
value-without-fields-help = Records, tables and ellipsoids have fields. A function is called as f(x), not x.f.
value-table-line = A line of a table is a record, but this is { $found }
value-table-line-help = Write it as {"{"}point: "A", north: 5 m{"}"}.
value-sphere-flattening = A sphere has no inverse flattening
value-sphere-flattening-help = Use `f`, which is 0.

## Uncertain

value-error-infinite = The standard error has no finite value here
value-error-infinite-help = The formula jumps, or is infinitely steep, at this measured value. Use nominal(x) for the value alone.
value-error-dimension = The error of { $wanted } must be one too, but this is { $found }
value-error-negative = A standard error cannot be negative, or vast
value-error-negative-label = here
value-index-of-record = A record's index
value-arithmetic = Arithmetic

## A value typed outside the sheet. Most are reasons, which follow a colon.

value-typed-not-a-truth = it is neither true nor false
value-typed-unknown-ellipsoid = the ellipsoids are { $names }
value-typed-not-settable = { $kind } cannot be set from outside
value-typed-list-without-brackets = a list goes in square brackets
value-typed-list-commas = its commas could be decimal marks; write decimal points, or separate the items with ;
value-typed-without-ratio-unit = { $text } has no unit, so it is read as { $taken }. Write { $text } { $unit } or { $taken }, whichever you mean.
value-index-field-name = the name of a field in quotes
value-index = An index in square brackets
value-index-help = Formulas use round brackets, and a product needs its * sign.
value-no-such-item = There is no item { $index } in a list of { $items ->
        [one] { $items } item
       *[other] { $items } items
    }
value-no-such-item-help = Items count from 1. last(xs) is the last one, and append(xs, x) adds one.
value-index-not-whole = An index is a whole number
value-unchangeable = This part of { $found } cannot be changed
value-unchangeable-help = An item of a list is changed as xs[1] = …, and a field of a record as r.north = …
value-format = This format
value-format-dimension = This format shows { $wanted }, but the value is { $found }
value-format-latitude = A latitude is at most 90°
value-range-zero-step = The step of a range cannot be zero
value-range-without-step = A range of angles or lengths needs a step
value-rho-radians-help = Formulas that are printed without ρ go inside: with radians {"{"} … {"}"}

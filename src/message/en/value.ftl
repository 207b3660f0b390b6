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

value-root-power-no-dimension = This root or power of { $base } has no dimension
value-item-list = This is at item { $index } of the list.
value-minus-sign = A minus sign
value-numbers-these-logarithms-stand = The numbers that these logarithms stand for differ in dimension.
value-compare-one-number-such = Compare one number, such as max(xs), or use all(xs, fn(x) = …).
value-both-sides-must-one = Both sides must be of one kind.
value-cannot-compare = Cannot compare { $a } and { $b }
value-result-too-large-hold = The result is too large to hold
value-numbers-reach-about-check = Numbers reach about 1e308. Check the formula and its units.
value-power-angle-length-result = The power of angle or length in this result is too high
value-divide-angles-rho-lengths = Divide angles by ρ, and lengths by a length.
value-division-zero = Division by zero
value-zero = this is zero
value-check-rows-value-comes = Check the rows that this value comes from.
value-exponent-plain-number-but = An exponent is a plain number, but this is { $b }
value-negative-number-no-such = A negative number has no such root
value-check-signs-formula-rows = Check the signs in the formula and in the rows that it uses.
value-cannot-add = Cannot add { $a } and { $b }
value-put-value-into-text = Put a value into text with braces: "S = {"{"}S{"}"}".
value-these-lists-differ-length = These lists differ in length
value-lists-worked-item-item = Lists are worked item by item, so they need as many items each.
value-cannot-combine-logarithm = Cannot combine a logarithm and { $value }
value-take-logarithm-too-lg = Take its logarithm too, with lg(x), or go back to a number with antilg.
value-logarithms-add-subtract-scale = Logarithms add, subtract and scale by a plain number
value-multiply-two-numbers-add = To multiply two numbers, add their logarithms. log10(x) is the logarithm as an ordinary number.
value-multiple-logarithm-no-dimension = This multiple of a logarithm has no dimension
value-logarithm-remembers-number-angle = The logarithm remembers that its number is an angle or a length. Take lg of a plain number, or use log10.

## Mismatch

value-number-degrees-needs-mark = A number of degrees needs its mark: 50°. A number of radians is multiplied by { $rho }.
value-rho-seems-forgotten-multiply = A ρ seems to be forgotten: multiply by { $rho }. ρ is one radian, 206264.806″.
value-rho-seems-forgotten-divide = A ρ seems to be forgotten: divide by { $rho }, which turns an angle into radians.
value-replaces-any-sin-your =
    { $advice }
    It replaces any 206265, 180/π or sin 1″ of your own.
value-write-unit-after-number = Write the unit after the number where it is first given: 5 m, 40 m².
value-check-formula-units-values = Check the formula and the units of the values in it.
value-cannot = Cannot { $verb } { $dims } and { $dims2 }
value-antilg-gives-number-logarithm = antilg(x) gives the number that a logarithm stands for.
value-error-could-not-carried = Its error could not be carried on. nominal(x) is the value alone.
value-angle-text-number-text = angle(text) and number(text) read a value from text.
value-take-one-fields-point = Take one of its fields with a point. It has: { $field_names }.
value-function-called-brackets-if = A function is called with brackets: f(x). If this is your own value, give it a row above.
value-empty-cell-comes-from = It is an empty cell, or comes from a function or an `if` that gives no value.
value-needs-but = { $what } needs { $wanted }, but this is { $found }

## Size

value-value-may-hold-most = A value may hold at most { $value_items } items, or 16 bytes of text for each
value-values-may-nested-most = Values may be nested at most { $value_depth } deep
value-all-values-sheet-together = All the values of a sheet together may hold at most { $live_items } items
value-look-value-grows-loop = Look for a value that grows in a loop, or a range that is too long.
value-work-through-data-parts = Work through the data in parts.

## Derivatives

value-takes-most-measured-values = `{ $function }` takes at most { $most_measured } measured values
value-use-nominal-values-whose = Use nominal(x) for values whose errors do not matter.

## Keys

value-point-written-because-north = A point is written {"{"}north: …, east: …{"}"}, because x is north in some countries and east in others.
value-there-no-field-column = There is no field or column `{ $name }`

## Value

value-which-no-field = This is { $found }, which has no field `{ $name }`
value-records-tables-ellipsoids-fields = Records, tables and ellipsoids have fields. A function is called as f(x), not x.f.
value-line-table-record-but = A line of a table is a record, but this is { $found }
value-write = Write it as {"{"}point: "A", north: 5 m{"}"}.
value-sphere-no-inverse-flattening = A sphere has no inverse flattening
value-use-which = Use `f`, which is 0.

## Uncertain

value-standard-error-no-finite = The standard error has no finite value here
value-formula-jumps-infinitely-steep = The formula jumps, or is infinitely steep, at this measured value. Use nominal(x) for the value alone.
value-error-must-one-too = The error of { $number } must be one too, but this is { $error }
value-standard-error-cannot-negative = A standard error cannot be negative, or vast
value-here = here
value-record-index = A record's index

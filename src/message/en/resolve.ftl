## Misread

resolve-mark-means-minutes-arc = This mark means minutes of arc, not feet

## Conversions

resolve-converts-between-hours-degrees = This converts between hours and degrees a second time
resolve-hour-already-leave-out =
    An hour is 15° already. Leave out the 15, and show the angle with -> dms or -> hms.
    If you do mean fifteen times as much or as little, write 15°/1° for the 15.

## Statement

resolve-given-cannot-stand-inside = A given cannot stand inside a function, a loop or an `if`
resolve-move-top-sheet = Move it to the top of the sheet.
resolve-ellipsoid-cannot-stand-inside = `ellipsoid` cannot stand inside a block
resolve-write-ellipsoid-krasovsky = Write: with ellipsoid krasovsky {"{"} … {"}"}
resolve-statement-cannot-stand-inside = This statement cannot stand inside a block
resolve-there-no-loop-leave = There is no loop to leave here
resolve-stands-inside-loop-not = It stands inside a loop, and not inside a formula.
resolve-there-no-function-return = There is no function to return from here
resolve-stands-inside-function-not = It stands inside a function, and not inside a formula.
resolve-line-starts-sign-so = This line starts with a sign, so it does not continue the formula above
resolve-move-sign-end-line = Move the sign to the end of the line above. For a value of its own, put it in brackets.
resolve-given-already = `{ $name }` is a given already
resolve-give-second-value-another = Give the second value another name.
resolve-there-no-such-notation = There is no such notation
resolve-write-classical-modern = Write `classical` or `modern`.
resolve-there-no-such-language = There is no such language
resolve-write-english-russian-ukrainian = Write english, russian or ukrainian.
resolve-heading-goes-double-quotes = A heading goes in double quotes
resolve-use-takes-name-library = `use` takes the name of a library module, or a plain path in quotes
resolve-write-use-gauss-sphere = Write: use gauss_sphere, or use "./mine.geo".
resolve-row-does-not-choose = This row does not choose the ellipsoid of the sheet
resolve-choose-leave-out-sign = To choose it, leave out the = sign.
resolve-left-side-row-one = The left side of a row is one name
resolve-function-declared-fn = A function is declared with `fn`.
resolve-solve-equation-unknown-atan = Solve the equation for the unknown, as in B = atan(…), or name the left side, as in tgB = …. To compare, write: check a ≈ b.

## Scope

resolve-function-two-parameters-named = This function has two parameters named `{ $name }`
resolve-rename-one-them = Rename one of them.

## Expression

resolve-not-times-name = `{ $written }` is { $meaning }, not { $digits } times the name `{ $letters }`
resolve-product-write-write = For the product write { $digits } * { $letters }. For { $meaning } write { $h }.
resolve-record-two-fields-named = This record has two fields named `{ $name }`
resolve-angle-both-sign-hemisphere = This angle has both a sign and a hemisphere
resolve-keep-one-them-mean = Keep one of them: S and W mean minus.
resolve-sum-could-belong-error = This sum could belong to the error or to the value
resolve-put-error-brackets-else = Put the error in brackets, or else the measured value.
resolve-control-takes-tolerance-after = A control takes its tolerance after `within`, not after ±
resolve-comparison-needs-tolerance = This comparison needs a tolerance
resolve-not-written-number-so = this is not a written number, so it has no last digit
resolve-add-one-end-such = Add one at the end, such as: within 1 mm, or within 0.01″.
resolve-operator-missing-before-bracket = An operator is missing before this bracket
resolve-power-function-goes-after = The power of a function goes after the call: { $function }(x)².
resolve-product-needs-sign = A product needs its * sign.
resolve-argument-without-name-follows = An argument without a name follows a named one
resolve-put-named-arguments-last = Put the named arguments last.
resolve-there-no-format-unit = There is no format or unit `{ $name }`
resolve-only-unit-takes-power = Only a unit takes a power, and a small whole one
resolve-example-km = For example: -> km²(3).

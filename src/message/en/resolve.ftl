## Misread


## Conversions


## Statement

resolve-misplaced-given = A given cannot stand inside a function, a loop or an `if`
resolve-misplaced-help = Move it to the top of the sheet.
resolve-misplaced-ellipsoid = `ellipsoid` cannot stand inside a block
resolve-misplaced-ellipsoid-help = Write: with ellipsoid krasovsky {"{"} … {"}"}
resolve-misplaced-statement = This statement cannot stand inside a block
resolve-misplaced-break = There is no loop to leave here
resolve-misplaced-break-help = It stands inside a loop, and not inside a formula.
resolve-misplaced-return = There is no function to return from here
resolve-misplaced-return-help = It stands inside a function, and not inside a formula.
resolve-leading-sign = This line starts with a sign, so it does not continue the formula above
resolve-leading-sign-help = Move the sign to the end of the line above. For a value of its own, put it in brackets.
resolve-given-twice = `{ $name }` is a given already
resolve-given-twice-help = Give the second value another name.
resolve-unknown-notation = There is no such notation
resolve-unknown-notation-help = Write `classical` or `modern`.
resolve-unknown-language = There is no such language
resolve-unknown-language-help = Write english, russian or ukrainian.
resolve-unquoted-heading = A heading goes in double quotes
resolve-bad-use = `use` takes the name of a library module, or a plain path in quotes
resolve-bad-use-help = Write: use gauss_sphere, or use "./mine.geo".
resolve-ellipsoid-row = This row does not choose the ellipsoid of the sheet
resolve-ellipsoid-row-help = To choose it, leave out the = sign.
resolve-left-side = The left side of a row is one name
resolve-left-side-function-help = A function is declared with `fn`.
resolve-left-side-help = Solve the equation for the unknown, as in B = atan(…), or name the left side, as in tgB = …. To compare, write: check a ≈ b.

## Scope

resolve-parameter-twice = This function has two parameters named `{ $name }`
resolve-rename-help = Rename one of them.

## Expression

resolve-unit-or-name = `{ $written }` is { $meaning }, not { $digits } times the name `{ $letters }`
resolve-unit-or-name-help = For the product write { $digits } * { $letters }. For { $meaning } write { $unambiguous }.
resolve-field-twice = This record has two fields named `{ $name }`
resolve-sign-and-hemisphere = This angle has both a sign and a hemisphere
resolve-sign-and-hemisphere-help = Keep one of them: S and W mean minus.
resolve-sum-after-error = This sum could belong to the error or to the value
resolve-sum-after-error-help = Put the error in brackets, or else the measured value.
resolve-tolerance-as-error = A control takes its tolerance after `within`, not after ±
resolve-no-tolerance = This comparison needs a tolerance
resolve-no-tolerance-label = this is not a written number, so it has no last digit
resolve-no-tolerance-help = Add one at the end, such as: within 1 mm, or within 0.01″.
resolve-argument-order = An argument without a name follows a named one
resolve-argument-order-help = Put the named arguments last.
resolve-unknown-format = There is no format or unit `{ $name }`
resolve-format-power = Only a unit takes a power, and a small whole one
resolve-format-power-help = For example: -> km²(3).
resolve-units-unknown = `{ $name }` is not a unit of length, area or angle
resolve-units-twice = The unit of { $kind } is stated twice
resolve-units-help = Name at most one unit each for lengths, areas and angles, such as: units ft, acre, gon

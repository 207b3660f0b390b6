## Formulas as textbooks print them. A text with two readings is followed by both.

printed-argument-end = It is not clear where the argument of `{ $name }` ends
printed-divisor-end = It is not clear where this divisor ends
printed-exponent-end = It is not clear where this exponent ends
printed-power-or-factor = This number could be a power or a factor
printed-inverse-or-reciprocal = This could be the inverse function, or one over the function
printed-function-power = Only a whole positive power can follow the name of a function
printed-row-or-function = `{ $name }` is both a row and a function
printed-row-and-function = `{ $name }` is both a row and a function, and this calls the function
printed-row-and-function-help = For the product, write { $name } * (…). For the call with no warning, give the row another name.
printed-call-without-brackets = `{ $name }` needs brackets around its argument
printed-call-without-brackets-help = Only sin, lg, √ and the other elementary functions can do without them.
printed-line-end-help = A product does not go on to the next line without its * sign.
printed-grammar-word-help = A word of the grammar, such as `step`, needs the * sign to be a factor.
printed-product-in-list-help = Directly inside square brackets, a product needs its * sign, or round brackets.
printed-comma-or-product = A comma could be missing here
printed-comma-or-product-help = This function can take more arguments, so a product among them needs its * sign.
printed-no-such-statement = There is no statement `{ $word }`
printed-name-and-square = A sheet cannot have both `{ $name }` and `{ $name }²`
printed-name-and-square-help = Keep one of them, and give the other a name such as { $name }2 or { $name }1.
printed-only-square-help = This sheet has the row `{ $name }²`. Its root is √{ $name }².
printed-entry-with-unit = This entry cannot take the unit { $unit }
printed-entry-with-unit-help = Write the unit either after the list or after each entry.
printed-north-or-name = This is { $degrees } north, not { $degrees } times the row `N`
printed-north-or-name-help = For the product write { $degrees } * N. For the latitude write { $degrees }.
printed-seconds-or-factor = This could be a number of seconds, or a product with the row `s`

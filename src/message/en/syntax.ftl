## Lexer

syntax-power-could-belong-unit = This power could belong to the unit or to the whole quantity
syntax-unit-takes-whole-power = A unit takes a whole power: 40 m². For any other, use brackets: (40 m)^n.
syntax-backslash-starts-no-known = This backslash starts no known escape
syntax-text-not-closed = A {"{"} in this text is not closed
syntax-text-no-closing-quote = This text has no closing quote on its line
syntax-text-starts-here = the text starts here
syntax-seconds-mark-goes-straight = A seconds mark goes straight after its digits. Text that holds one goes in backquotes: `50°40'11"`.

## Mistakes

syntax-item-list-lists = An item of a list of lists is Q[i][j].
syntax-typed-allows-tolerance-check = ≈ (typed ~=) allows a tolerance: check a ≈ b within 1 mm. == asks for exact equality.
syntax-write-name-formula-sheet = Write the name and the formula: the sheet works out the result. To compare two values, use ==.
syntax-choose-another-name = Choose another name.
syntax-heading-goes-double-quotes = A heading goes in double quotes
syntax-product-needs-sign-brackets = A product needs its * sign. Brackets say how far the divisor or the power goes.
syntax-product-needs-sign = A product needs its * sign.
syntax-separate-items-commas = Separate items with commas.
syntax-inverse-sin-asin-reciprocal = The inverse of sin is asin(x), and its reciprocal is 1 / sin(x).
syntax-put-them-around-all = Put them around all that the function applies to.
syntax-unit-stands-only-after = A unit stands only after a number. To give a plain number a unit, multiply it by 1 { $name }.
syntax-name-one-word = A name is one word.
syntax-product-needs-sign-call = A product needs its * sign, a call its brackets, and a comment starts with #.
syntax-if-unit-write-product = If `{ $name }` is a unit, write `{ $unit }`. A product needs its * sign.
syntax-seconds-arc-written-seconds = Seconds of arc are written 0.3″, and seconds of time 0h0m0.3s. A product needs its * sign.
syntax-not-unit-here-only = `{ $name }` is not a unit here. Only angles and lengths have units; write anything else as a plain number. A product needs its * sign.
syntax-separate-items-commas-product = Separate items with commas. A product needs its * sign.
syntax-text-holds-goes-backquotes = Text that holds a " goes in backquotes: `50°40'11"`.
syntax-these-numbers-stand-side = These numbers stand side by side
syntax-group-digits-not-all = Group digits with _, or not at all. Separate two values with a comma.
syntax-angle-needs-marks-separate = An angle needs its marks. Separate two values with a comma or an operator.
syntax-separate-two-values-comma = Separate two values with a comma or an operator.
syntax-put-each-measured-value = Put each measured value in brackets: (5 m ± 3 mm) + (2 m ± 1 mm).
syntax-example-dms-km-deg = For example: -> dms(2), -> km(3), -> deg.
syntax-continue-formula-next-line = To continue a formula on the next line, end the first line with the operator.
syntax-divide-write-angle = Divide with /. Write an angle as 50°40′11″.
syntax-value-missing-after = A value is missing after `{ $source }`
syntax-value-must-follow = a value must follow this
syntax-move-format-end-formula = Move -> and its format to the end of the formula.
syntax-list-goes-square-brackets = A list goes in square brackets: [1, 2].
syntax-each-statement-line-own = Each statement has a line of its own, such as: name = formula.
syntax-temperature-plain-number-here = A temperature is a plain number here
syntax-leave-unit-out-name = Leave the unit out, and name it in the row's note: t = 20 # °C
syntax-decimal-mark-point-not = The decimal mark is a point, not a comma
syntax-list-two-values-write = For a list of two values write [{ $before }, { $after }]. Thousands are grouped with _.
syntax-comma-separates-two-items = This comma separates two items of the list
syntax-if-decimal-mark-write = If it is a decimal mark, write a point. If not, put a space after it.
syntax-character-no-meaning-here = The character { $shown } has no meaning here
syntax-write-between-conditions-abs = Write `or` between conditions, and abs(x) for a size without its sign.
syntax-long-dash = This is a long dash.
syntax-write-mod-remainder = Write mod(a, b) for a remainder, and 0.05 for 5%.
syntax-write = Write 0.005 for 5‰.
syntax-write-sqrt = Write sqrt(x).
syntax-divide-formula-continues-next = Divide with /. A formula continues on the next line after an operator.
syntax-minutes-mark-goes-straight = A minutes mark goes straight after its digits. Text goes in double quotes.
syntax-mark-goes-straight-after = A mark goes straight after digits. To make an angle of a plain number x, write x * 1°.
syntax-comment-starts-text-goes = A comment starts with #, and text goes in double quotes.

## Layout

syntax-split-into-rows-use = Split it into rows, or use sum([…]).
syntax-give-inner-parts-rows = Give the inner parts rows of their own.
syntax-bracket-closes-nothing = This bracket closes nothing
syntax-no-partner = it has no partner
syntax-remove-add-opening-bracket = Remove it, or add the opening bracket.
syntax-opened-here = opened here
syntax-bracket-never-closed = This bracket is never closed
syntax-needs = it needs a { $mark }
syntax-put-line-after-last = Put {"}"} on a line after the last statement of the block.

## Syntax

syntax-sheet-may-hold-most = A sheet may hold at most { $source_bytes } MB of text
syntax-check-right-file-data = Check that this is the right file. Data belongs in a file of its own.

## Matching the columns of a table with the givens of a sheet

bulk-no-column-is-a-given = No column of the data is named after a given of the sheet
bulk-columns-and-givens = The columns are: { $columns }. The givens are: { $givens }.
bulk-columns-and-no-givens = The columns are: { $columns }. The givens are: none.
# $names and $skip are options, such as `--names A,B`.
bulk-rename-columns = Rename the columns, or name them in order with { $names } and pass over the header with { $skip }.
bulk-other-worksheets = Or choose another worksheet with --worksheet: { $worksheets }.
bulk-given-has-no-column = No column is named `{ $given }`, so it keeps its value { $value }
bulk-similar-column = The column `{ $column }` has a similar name. Check its letters and their alphabet.
bulk-column-and-setting = `{ $given }` has both a column and a --set
bulk-column-and-setting-help = Keep one of them.
bulk-errors-without-values = The column `{ $name }` has no column of values beside it
bulk-unit-mismatch-help = Correct the header, or the given.
bulk-no-such-row = The sheet has no row `{ $row }`
bulk-not-a-field = `{ $name }` is not a field of a record
bulk-not-a-field-help = Give it a row of its own in the sheet.

## A number with no unit, for a given that the sheet writes in another unit

bulk-bare-number = In the column `{ $column }`, a bare number such as { $number } is read as { $read }, though the sheet has { $written }
bulk-bare-number-help = Settle it in the header: `{ $column } [{ $unit }]` or `{ $column } [{ $usual }]`.
bulk-bare-ratio-help = If the numbers are in { $unit }, write the header as `{ $column } [{ $unit }]`.
bulk-bare-number-cell-help = Write each number with its unit, as in { $written }.

## One line. $data is the name of the file.

bulk-line-fault = { $data }, line { $line }: { $fault }
bulk-cell-fault = { $data }, line { $line }, column `{ $column }`: { $fault }
bulk-cell-unreadable = `{ $cell }` cannot be read: { $reason }
bulk-line-failed-control = { $data }, line { $line }: a control failed: { $controls }
bulk-control-misclosure = { $control } (misclosure { $misclosure })
bulk-line-warning = { $data }, line { $line }: warning: { $warning }
bulk-point-off-earth = its latitude and longitude are no place on the Earth, so its feature has no point

## All the lines

bulk-progress =
    { $lines ->
        [one] { $lines } line
       *[other] { $lines } lines
    }
bulk-summary-errors =
    { $lines ->
        [one] { $errors } of { $lines } line could not be solved, and the results are left empty.
       *[other] { $errors } of { $lines } lines could not be solved, and the results are left empty.
    }
bulk-summary-failures =
    { $lines ->
        [one] { $failures } of { $lines } line failed a control.
       *[other] { $failures } of { $lines } lines failed a control.
    }
bulk-summary-warnings =
    { $lines ->
        [one] { $warnings } of { $lines } line gave a warning.
       *[other] { $warnings } of { $lines } lines gave a warning.
    }
bulk-summary-capped = Only the first are listed.
bulk-no-lines = `{ $data }` has no lines under its header
bulk-form-too-long = A ruled table holds at most { $most } lines
bulk-form-too-long-help = Write CSV instead.

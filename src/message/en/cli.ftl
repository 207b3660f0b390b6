## Output

cli-format-data-not-forms = This format is for data, not for forms
cli-choose-html-latex-markdown = Choose html, latex, markdown or text.
cli-no-format-goes-ending = No format goes with the ending .{ $ending }
cli-name-one-format = Name one with --format: { $known }.
cli-workbook-cannot-shown-terminal = A workbook cannot be shown on a terminal
cli-write-file-result-xlsx = Write it to a file, as in -o result.xlsx.
cli-also-input-so-not = `{ $output }` is also an input, so it is not replaced
cli-choose-another-name-after = Choose another name after -o.

## Adjust

cli-network-no-observations = The network has no observations

## Repl

cli-cannot-use-terminal = Cannot use the terminal: { $error }
cli-cannot-catch-ctrl = Cannot catch Ctrl-C: { $error }
cli-name-file-must-follow = The name of a file must follow
cli-example-mine-geo = For example: :{ $name } mine.geo
cli-there-no-command = There is no command :{ $name }
cli-help-lists-commands = :help lists the commands.

## Teaching, grade

cli-column-no-row-sheet = The column `{ $name }` is no row of the sheet, and is not marked
cli-use-sheet-seed-exercise = Use the sheet and the --seed that the exercise was set with. --force marks a class with no right answers.
cli-not-marked = { $name } is not marked: { $fault }

## Teaching

cli-exists-already-so-nothing = `{ $path }` exists already, so nothing is written

## Teaching, exercise

cli-no-given-sheet-range = No given of this sheet has a range, so all variants would be the same
cli-write-given-vary-step = Write: given B = 50° vary 45° to 55° step 1′
cli-move-file-choose-another = Move that file, or choose another folder.

## Lsp

cli-talk-editor-broke-off = The talk with the editor broke off: { $error }
cli-editor-starts-geosheet-lsp = An editor starts `geosheet lsp` itself. docs/editors.md says how to set one up.

## Fmt

cli-left-tidying-could-change = `{ $path }` is left as it is: tidying could change its meaning
cli-put-spaces-around-operators = Put spaces around its operators and after its commas.

## Doc

cli-nothing-named = Nothing is named `{ $written }`

## Serve

cli-cannot-listen-port = Cannot listen on this port: { $error }
cli-choose-another-port = Choose another with --port.

## Cli


## Run

cli-options-reading-data-file = The options for reading a data file need --each
cli-inside-sheet-read-table = Inside a sheet, `read_table` takes them as arguments.
cli-run-example-name-geosheet = To run the example of that name: geosheet examples { $file } | geosheet
cli-geosheet-help-lists-commands = `geosheet --help` lists the commands. For an expression, use: geosheet eval '…'

## Examples

cli-there-no-example = There is no example `{ $name }`

## Terminal

cli-cannot-write-result = Cannot write the result: { $error }

## Stopping a sheet

cli-stopped-after-seconds = The sheet was stopped after { $seconds } s. It may have an endless loop
cli-stopped-by-user = Stopped with Ctrl-C

# It stands where the name of a file would.
cli-standard-output = the output

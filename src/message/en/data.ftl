## Gama, xml

data-close-before-take-out = Close the <{ $name }> before it, or take it out.
data-there-stray-text-inside = There is stray text inside <{ $name }>: { $value }
data-element-starts-remark-goes = An element starts with <. A remark goes between <!-- and -->.
data-decimal-mark-point = The decimal mark is a point.
data-choices = The choices are: { $choices }.

## Gama

data-elements-file-nested-too = The elements of this file are nested too deeply
data-not-well-formed-xml = This is not well-formed XML: { $error }
data-network-gama-local-file = A network is a gama-local file, which starts with <gama-local>.
data-give-input-gama-local = Give the input of gama-local, not its results.
data-give-stdev-group-cov = Give it `stdev`, or the group a <cov-mat>, or <points-observations> a default.

## Gama, observations

data-give-one-number-above = Give one number above zero. For distances, two or three numbers mean a + b·Dᶜ.

## Gama, points

data-rename-one-them = Rename one of them.

## Gama, covariance

data-each-line-starts-variance = Each line starts with the variance of its observation, and goes on with `band` covariances.
data-most-observations-may-correlated = At most { $largest_block } observations may be correlated with one another

## Table, header

data-rename-one-them-header = Rename one of them in the header.

## Table, layout

data-first-line-name-every =
    Its first line is: { $shown }
    Name every column, or the separator: { $spell }.
data-first-line-name-columns =
    Its first line is: { $shown }
    Name the columns, as in { $spell }, and pass over a title or header with { $spell2 }. If commas are both separators and decimal marks, save the file with semicolons.

## Table

data-export-points-observations-csv = Export its points or observations as CSV or xlsx with the instrument's software.

## Table, lines

data-there-no-encoding = There is no encoding `{ $name }`
data-example-utf-utf-windows = For example: utf-8, utf-16, windows-1251, ibm866.
data-save-xlsx-csv = Save it as xlsx or as CSV.
data-check-table = Check that this is a table.

## Table, workbook

data-save-again-xlsx-csv = Save it again as xlsx, or as CSV.

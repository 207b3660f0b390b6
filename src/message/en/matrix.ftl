## What a value is, in a sentence

matrix-of-shape = a matrix of { $lines } × { $columns }
matrix-column = a column of { $lines }
matrix-line = a line of { $columns }
matrix-at-entry = This is at line { $line }, column { $column } of the matrix.

## In place of a matrix that is too large for a cell

matrix-size = { $lines } × { $columns } matrix

## Making one

matrix-wanted = A matrix is needed here, but this is { $found }
matrix-empty = A matrix needs at least one entry
matrix-entry-kind = An entry of a matrix must be a number, but this is { $found }
matrix-entry-kind-list-help = Write a matrix with `;` between its lines, [1, 2; 3, 4], or make one from lists with matrix([[1, 2], [3, 4]]).
matrix-ragged =
    Line { $line } of this matrix has { $found ->
        [one] 1 entry
       *[other] { $found } entries
    }, but the first has { $wanted }
matrix-ragged-help = Every line needs an entry for each column, zeros included. A comma separates entries, and `;` ends a line.
matrix-comma-or-semicolon-help = A comma goes on with the items, and `;` ends a line of a matrix.
matrix-typed-shape = it must be written in square brackets as { $shape }, with `;` between the lines
matrix-semicolon-in-sum = This `;` does not end a line of a matrix, because the sign after it joins two terms
matrix-semicolon-in-sum-help = To start a line with a sign, write no space after the sign: [1, 0; -1, 1]. For a sum, leave the `;` out.
matrix-limit = A matrix of { $lines } × { $columns } is too large: the limit is { $most } entries
matrix-limit-help = For a large network use adjust, which stores no full matrix.
matrix-limit-measured = These matrices hold too many measured values to carry their errors
matrix-limit-measured-help = Take the errors off with nominal(…), and carry a covariance matrix instead: J K Jᵀ.
matrix-limit-eigenvalues = Eigenvalues are found for at most { $most } lines

## Entries

matrix-no-such-line = There is no line { $index }: the last is { $count }
matrix-no-such-column = There is no column { $index }: the last is { $count }
matrix-no-such-entry-help = Q[i, j] is the entry in line i and column j. Both count from 1.
matrix-entry-or-product = This bracket has two readings: an entry of a matrix, or a product with a list
matrix-entry-or-product-help = For an entry, write N[1, 2] with no space, or (N⁻¹)[1, 2]. For a product, write its sign: N * [1, 2].
matrix-change-one-entry = A matrix is changed an entry at a time: Q[i, j] = …

## Arithmetic

matrix-unlike-shapes = These must have the same lines and columns
matrix-unlike-shapes-help = Beside a matrix a list is a column, and vᵀ is a line.
matrix-plus-number = A number cannot be added to a matrix
matrix-plus-number-help = To add k to the diagonal, add k * identity(n).
matrix-as-divisor = Nothing can be divided by a matrix
matrix-as-divisor-help = Multiply by its inverse, on the side that you mean: N⁻¹ * b.
matrix-product-misfit =
    These cannot be multiplied: the first has { $columns ->
        [one] 1 column
       *[other] { $columns } columns
    }, and the second has { $lines ->
        [one] 1 line
       *[other] { $lines } lines
    }
matrix-product-misfit-help = A product needs as many columns on the left as lines on the right.
matrix-product-misfit-transpose-help = A product needs as many columns on the left as lines on the right. Is a ᵀ missing?
matrix-product-misfit-list-help = A list is a column. For a line, write vᵀ.
matrix-unlike-terms = This product would add { $first } and { $other }
matrix-unlike-terms-help = All the terms of a line times a column need one dimension. A weight is 1/σ² with the unit of its observation, and the coefficient of a length in the equation of an angle needs ρ.
matrix-power-not-whole = The power of a matrix must be a whole number
matrix-power-not-whole-help = For the roots of the diagonal, write sqrt(diag(Q)).
matrix-power-or-transpose = This has two readings, because the sheet has a value named T
matrix-power-or-transpose-help = For the transpose, write Aᵀ or transpose(A). For a power, give T another name.

## Square matrices

matrix-not-square = This needs a square matrix
matrix-not-square-help = It must have as many lines as columns, as the normal matrix Aᵀ P A has.
matrix-singular = This matrix is singular, so it has no inverse
matrix-singular-help = One of its lines follows from the others. In an adjustment, an unknown is not determined, no point is fixed, or a condition repeats others.
matrix-nearly-singular =
    A matrix of { $size } × { $size } is nearly singular, so what is computed from it may have only { $digits ->
        [one] 1 right digit
       *[other] { $digits } right digits
    }. Look for an unknown that is hardly determined, and reduce large coordinates to a nearby origin.
matrix-dimensions-misfit = The dimensions in this matrix do not fit together: an entry is { $found }, where the others call for { $wanted }
matrix-dimensions-misfit-help = For an inverse or a determinant, any two lines must differ by one dimension in all their columns. Look for a missing unit or ρ.
matrix-determinant-range = This determinant is too large or too small to be held
matrix-determinant-range-help = Scale the matrix first: det(k * N) is kⁿ times det(N).
matrix-not-symmetric = This needs a symmetric matrix, but the entries [{ $line }, { $column }] and [{ $column }, { $line }] differ
matrix-eigenvalues-mixed = Eigenvalues need entries of one dimension, but here are { $first } and { $other }
matrix-eigenvalues-mixed-help = Take a part that has one, such as Q[1..2, 1..2] for a point.

## Derivatives

matrix-jacobian-result = The function must give a number or a list of numbers, but it gave { $found }
matrix-no-derivative = Result { $result } has no derivative by value { $value } here
matrix-no-derivative-help = The function jumps, has a corner or ends at these values. Two points may coincide.

## Where a control was applied

matrix-control-entry = entry [{ $line }, { $column }]
matrix-control-worst-entry = the worst entry, [{ $line }, { $column }]

## The matrices of a network

matrix-limit-network = Matrices are given for at most { $most } observations, and this network has { $count }
matrix-no-unknowns = Every point of this network is fixed, so it has no matrices

## unit_of

matrix-unit-not-positive = A unit must be above zero
matrix-list-as-weights = The list after the matrix is worked as a column, not as weights on a diagonal
matrix-list-as-weights-help = For weights P, write Aᵀ diag(P) l. To multiply a finished product by each item of a list, put it in brackets: (A x) * l.
matrix-list-as-line-help = A list is a column, with commas or with semicolons. For a line times a column, write aᵀ b, and for a column times a line, a bᵀ. To work item by item, write both lists with commas.
matrix-list-to-power-t = This is worked as a power, because the sheet has a value named T
matrix-list-to-power-t-help = For the transpose, write vᵀ or transpose(v). For the power, write v^(T).

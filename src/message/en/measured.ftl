## Measured values

measured-bad-covariance = A covariance matrix is square, symmetric and positive definite, with a line for each value
measured-correlated-label = correlated values
measured-exact-has-no-correlation = An exact value has no correlation
measured-no-weights = `{ $function }` needs values that each have an error, or weights above zero
measured-scatter-label = scatter of the values
measured-wants-exact-numbers = exact numbers
measured-wants-matrix = a list of lists

## Plots and plans

figure-bad-magnification = The magnification is a number above zero, such as 5000
figure-mixed-axis = An axis holds numbers of one dimension, but one is { $found }
figure-plan-size = A plan has from 1 to { $most } points, each with north and east
figure-plot-size = A plot has from 1 to { $most } points, on at most 8 curves
figure-unknown-point = The plan has no point `{ $name }`
figure-wants-runs = a list of lists of names

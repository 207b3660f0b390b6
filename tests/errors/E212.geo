preanalyse([{name: 1, height: 0 m}, {name: 2}, {name: 3}], [{from: 1, to: 2, dh: 1 mm}])

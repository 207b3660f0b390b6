## The report on a network from a Gama file

adjust-no-observations = The network has no observations
adjust-axes = The axis x points { $x }, and y { $y }.
adjust-axis-north = north
adjust-axis-east = east
adjust-axis-south = south
adjust-axis-west = west

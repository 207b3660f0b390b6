x = sqrt("4")

x = if false { 1 }

for i in 5 { x = i }

sphere(6371 km ± 1 m)

t = table(["name", "north"], [["A"]])

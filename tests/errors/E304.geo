# file points.csv: name,B\nA,50°10′\nC,50°70′
t = read_table("points.csv")

# file points.csv: name,north,east\nA,1,2\nB,3,4,5
t = read_table("points.csv")

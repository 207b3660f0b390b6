break

return 1

for i in 1..3 { given a = 1 }

if true { ellipsoid krasovsky }

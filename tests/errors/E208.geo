B = 50° -> dsm

S = 5 m -> dms^2

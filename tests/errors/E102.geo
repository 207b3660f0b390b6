title "A traverse

x = "a\qb"

x = "{1 + 2"

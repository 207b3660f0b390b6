c = 6 378 245

x = 1e999

x = number("12 apples")

B = 50°61′

B = 50°40

x = -33°S

B = angle("north")

B = angle("48°30′15s")

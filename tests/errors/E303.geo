# options: --set b=48d
given B = 50°

# options: -o sheet.abc
x = 1

# options: --format geojson
x = 1

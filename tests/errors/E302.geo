use sperical

# file own.geo: use "./own.geo"
use "./own.geo"

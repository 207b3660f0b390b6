## Workbook

render-worksheet-holds-most-lines = A worksheet holds at most 1,048,576 lines and 16,384 columns
render-write-csv-instead = Write CSV instead.
render-cannot-write-workbook = Cannot write the workbook: { $other }

## Export

render-sheet-shows-no-table = The sheet shows no table `{ $name }`
render-geojson-needs-columns-latitude = GeoJSON needs columns of latitude and longitude
render-name-them-lat-lon = Name them lat and lon, or B and L, or choose them with --point LAT,LON.

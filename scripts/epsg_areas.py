"""Writes the table of areas of use from the EPSG dataset in PROJ's database, by default the one that pyproj brings.

python3 scripts/epsg_areas.py [proj.db] > src/geodesy/projection/areas.txt
"""

import math
import sqlite3
import sys
from collections import defaultdict

from pyproj.datadir import get_data_dir

LAST_CODE = 32767
WGS84_AXES = (6378137.0, 6356752.314)
# In metres. A datum that is nearer to WGS 84 than this counts as WGS 84 on a map.
NEAR = 5.0

HEADER = """\
# Areas of use of projected systems, from the EPSG Geodetic Parameter Dataset {version} ({date}).
# The dataset is owned by IOGP and used under its terms: https://epsg.org/terms-of-use.html
# This extract is made by scripts/epsg_areas.py, and is not the dataset itself.
# A line has the south, west, north and east bounds in degrees, and then the codes that are used there.
# A star marks a system whose datum is not WGS 84 to within a few metres."""

# A compound system is used for its horizontal part, but has an area of its own.
SYSTEMS = """
    WITH systems(code, base) AS (
        SELECT code, geodetic_crs_code FROM projected_crs WHERE auth_name = 'EPSG'
        UNION SELECT c.code, p.geodetic_crs_code FROM compound_crs c
        JOIN projected_crs p ON (p.auth_name, p.code) = (c.horiz_crs_auth_name, c.horiz_crs_code)
        WHERE c.auth_name = 'EPSG')
    SELECT DISTINCT s.code, g.datum_code, e.south_lat, e.west_lon, e.north_lat, e.east_lon FROM systems s
    JOIN geodetic_crs g ON (g.auth_name, g.code) = ('EPSG', s.base)
    JOIN usage u ON (u.object_auth_name, u.object_code) = ('EPSG', s.code)
        AND u.object_table_name IN ('projected_crs', 'compound_crs')
    JOIN extent e ON (e.auth_name, e.code) = (u.extent_auth_name, u.extent_code)
    WHERE s.code <= ? AND e.south_lat IS NOT NULL ORDER BY s.code"""

SHAPES = """
    SELECT d.code, e.semi_major_axis, e.inv_flattening, e.semi_minor_axis FROM geodetic_datum d
    JOIN ellipsoid e ON (e.auth_name, e.code) = (d.ellipsoid_auth_name, d.ellipsoid_code)
    WHERE d.auth_name = 'EPSG'"""

SHIFTS_TO_WGS84 = """
    SELECT g.datum_code, h.tx * u.conv_factor, h.ty * u.conv_factor, h.tz * u.conv_factor
    FROM helmert_transformation_table h
    JOIN geodetic_crs g ON (g.auth_name, g.code) = (h.source_crs_auth_name, h.source_crs_code)
    JOIN unit_of_measure u ON (u.auth_name, u.code) = (h.translation_uom_auth_name, h.translation_uom_code)
    WHERE h.auth_name = 'EPSG' AND h.target_crs_code = 4326 AND NOT h.deprecated"""


def datums_near_wgs84(database: sqlite3.Connection) -> set[int]:
    """Those with an ellipsoid like that of WGS 84, unless a published shift moves them away from it."""
    alike = {
        datum
        for datum, a, inverse_flattening, b in database.execute(SHAPES)
        if math.dist((a, b or a - a / inverse_flattening), WGS84_AXES) < 2
    }
    return alike - {datum for datum, *shift in database.execute(SHIFTS_TO_WGS84) if math.hypot(*shift) > NEAR}


def main(path: str) -> None:
    database = sqlite3.connect(f"file:{path}?mode=ro", uri=True)
    near = datums_near_wgs84(database)
    codes: defaultdict[str, list[str]] = defaultdict(list)
    for code, datum, *bounds in database.execute(SYSTEMS, (LAST_CODE,)):
        codes[" ".join(f"{bound:.2f}" for bound in bounds)].append(f"{code}{'' if datum in near else '*'}")
    about = dict(database.execute("SELECT key, value FROM metadata"))
    print(HEADER.format(version=about["EPSG.VERSION"], date=about["EPSG.DATE"]))
    for area, used_there in codes.items():
        print(area, *used_there)


if __name__ == "__main__":
    if len(sys.argv) > 2:
        sys.exit(__doc__)
    main(sys.argv[1] if len(sys.argv) == 2 else f"{get_data_dir()}/proj.db")

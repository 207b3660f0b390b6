"""Writes the table that the sidereal time, the Sun, the stars and their azimuths are tested against, from pyerfa.

python3 scripts/sky_table.py > tests/data/sky.tsv
"""

import math
import random
import warnings
from datetime import date, timedelta

import erfa  # type: ignore[import-untyped]

Day = tuple[int, int, int]
Time = tuple[int, int, float]
JulianDate = tuple[float, float]

COLUMNS = "moment dut1 lat lon ra dec pm_ra_cosdec pm_dec parallax sidereal sun_ra sun_dec star_ra star_dec azimuth"
# TT - UT as it was observed at the start of these years, in seconds.
DELTA_T = {1900: -2.7, 1910: 10.4, 1920: 21.2, 1930: 24.0, 1940: 24.3, 1950: 29.1}
EDGES: list[tuple[Day, Time]] = [
    ((1960, 1, 1), (0, 0, 0.0)),
    ((1971, 12, 31), (23, 59, 60.05)),
    ((1972, 6, 30), (23, 59, 60.5)),
    ((2000, 2, 29), (12, 0, 0.0)),
    ((2016, 12, 31), (12, 0, 0.0)),
    ((2016, 12, 31), (23, 59, 60.9)),
    ((2017, 1, 1), (0, 0, 0.0)),
    ((2099, 12, 31), (23, 59, 59.9)),
]


def scales(day: Day, time: Time, dut1: float) -> tuple[JulianDate, JulianDate]:
    """UT1 and TT."""
    if day[0] < 1960:
        whole, part = erfa.dtf2d("UT1", *day, *time)
        return (whole, part + dut1 / erfa.DAYSEC), (whole, part + DELTA_T[day[0]] / erfa.DAYSEC)
    utc = erfa.dtf2d("UTC", *day, *time)
    return erfa.utcut1(*utc, dut1), erfa.taitt(*erfa.utctai(*utc))


def sun(tt: JulianDate) -> tuple[float, float]:
    """By way of the celestial intermediate origin, with the Sun where it was when the light left it."""
    context, origins = erfa.apci13(*tt)
    heliocentric, barycentric = erfa.epv00(tt[0], tt[1] - context["em"] / erfa.DC)
    _, direction = erfa.pn(barycentric["p"] - heliocentric["p"] - context["eb"])
    ra, dec = erfa.c2s(erfa.rxp(context["bpn"], erfa.ab(direction, context["v"], context["em"], context["bm1"])))
    return erfa.anp(ra - origins), dec


def line(day: Day, time: Time, draw: random.Random, near_pole: bool) -> str:
    """Angles are in degrees, but proper motions and the parallax in milliarcseconds."""
    ranges = [(-0.9, 0.9), (-75, 75), (-180, 180), (0, 360), (89, 89.5) if near_pole else (-89, 89)]
    given = [round(draw.uniform(*ends), 3) for ends in [*ranges, (-2000, 2000), (-2000, 2000), (0, 700)]]
    dut1 = given[0]
    lat, lon, ra, dec = map(math.radians, given[1:5])
    east, north = (motion * erfa.DMAS2R for motion in given[5:7])
    ut1, tt = scales(day, time, dut1)
    star_ra, star_dec, origins = erfa.atci13(ra, dec, east / math.cos(dec), north, given[7] / 1000, 0, *tt)
    # A station at sea level, without polar motion or refraction.
    station = erfa.apio(0, erfa.era00(*ut1), lon, lat, 0, 0, 0, 0, 0)
    azimuth = erfa.atioq(star_ra, star_dec, station)[0]
    found = [erfa.anp(erfa.gst06a(*ut1, *tt) + lon), *sun(tt), erfa.anp(star_ra - origins), star_dec, azimuth]
    moment = f"{date(*day)} {time[0]:02}:{time[1]:02}:{time[2]:05.2f}"
    return "\t".join([moment, *map(str, given), *(f"{math.degrees(angle):.8f}" for angle in found)])


def main() -> None:
    # ERFA doubts the years whose leap seconds it cannot know.
    warnings.simplefilter("ignore", erfa.ErfaWarning)
    draw = random.Random(1987)
    moments = [((year, 1, 1), (6, 30, 0.0)) for year in DELTA_T] + EDGES
    for year in [*range(1960, 2029), *range(2030, 2100, 10)]:
        day = date(year, 1, 1) + timedelta(draw.randrange(365))
        time = (draw.randrange(24), draw.randrange(60), draw.randrange(6000) / 100)
        moments.append(((day.year, day.month, day.day), time))
    print(COLUMNS.replace(" ", "\t"))
    for number, moment in enumerate(moments):
        print(line(*moment, draw, near_pole=number % 5 == 0))


if __name__ == "__main__":
    main()

"""Writes the tables of expected values that `cargo test` reads, with the programs of GeographicLib and PROJ.

python3 scripts/reference_tables.py tests/data/reference

Debian has the programs in geographiclib-tools and proj-bin. The inputs are the same on every run.
"""

import random
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

Line = list[str]

WGS84 = "6378137 298.257223563"
KRASOVSKY = "6378245 298.3"
MARS = "3396190 170"

# Lines that have defeated other methods: nearly antipodal, from a pole, along the equator and a meridian, very short.
HARD_LINES = [
    "0 0 0.5 179.5",
    "0 0 0 179.75",
    "-5.5 106.5 5.5 -73.5",
    "-30 0 29.875 179.875",
    "90 0 -45 120",
    "0 -170 0 170",
    "-80 20 80 20",
    "50 30 50.00000095367431640625 30",
]

# A code for each method, the geographic system that it rests on, a place in its area, and its first axis.
SYSTEMS = [
    (27700, 4277, "52.5 -1.5", "east"),
    (28407, 4284, "55.5 38", "north"),
    (20907, 7683, "55.5 38", "north"),
    (32756, 4326, "-33.875 151.25", "east"),
    (27572, 4275, "47 3", "east"),
    (3577, 4283, "-25 140", "east"),
    (3395, 4326, "60 30", "east"),
    (3857, 4326, "60 30", "east"),
    (28992, 4289, "53 6.5", "east"),
    (3031, 4326, "-75 100", "east"),
    (2056, 4150, "47 8", "east"),
    (3168, 4751, "4 102", "east"),
    (3035, 4258, "60 20", "north"),
    (3068, 4314, "52.5 13.375", "north"),
    (5514, 4156, "50 15", "east"),
]

# The EPSG code of each change of datum to WGS 84, and a place in its area.
DATUM_SETS = [(5044, "55 37"), (5043, "60 100"), (9773, "55 37"), (5840, "50 30"), (1133, "45 5"), (1314, "52 -1")]

generator = random.Random(1979)


def drawn(*ranges: tuple[float, float]) -> str:
    """A number from each range. They are multiples of 1/64, which every program reads without rounding."""
    return " ".join(str(round((low + generator.random() * (high - low)) * 64) / 64) for low, high in ranges)


def output(command: str, given: str = "") -> Line:
    done = subprocess.run(command.split(), input=given + "\n", capture_output=True, text=True, check=True)
    return (done.stdout or done.stderr).split()


def solved(command: str, shape: str, given: str) -> Line:
    a, inverse_flattening = shape.split()
    return [a, inverse_flattening, *given.split(), *output(f"{command} -e {a} 1/{inverse_flattening}", given)]


def geodesics() -> Iterator[Line]:
    for shape in (WGS84, KRASOVSKY, MARS):
        anywhere = [drawn((-90, 90), (-180, 180), (-90, 90), (-180, 180)) for _ in range(20)]
        nearby = [drawn((48, 52), (28, 32), (48, 52), (28, 32)) for _ in range(6)]
        for ends in HARD_LINES + anywhere + nearby:
            full = solved("GeodSolve -i -E -f -p 10", shape, ends)
            azimuth1, azimuth2, distance, reduced_length = full[8], full[11], full[12], full[14]
            yield [*full[:6], azimuth1, azimuth2, distance, reduced_length]


def gauss_kruger() -> Iterator[Line]:
    for shape in (WGS84, KRASOVSKY):
        for reach in [3] * 25 + [32] * 25:
            place = drawn((-89, 89), (39 - reach, 39 + reach))
            yield solved("TransverseMercatorProj -l 39 -k 1 -p 10", shape, place)


def geocentric() -> Iterator[Line]:
    for shape in (WGS84, MARS):
        for heights in [(-10e3, 10e3), (-3e6, 0), (0, 36e6)] * 8:
            yield solved("CartConvert -p 10", shape, drawn((-90, 90), (-180, 180), heights))


def rhumb_lines() -> Iterator[Line]:
    for shape in (WGS84, MARS):
        for latitudes in [(-89, 89), (59.9, 60.1)] * 8:
            yield solved("RhumbSolve -i -p 10", shape, drawn(latitudes, (-180, 180), latitudes, (-180, 180)))[:-1]


def projected() -> Iterator[Line]:
    for code, base, place, first_axis in SYSTEMS:
        plane = output(f"cs2cs -f %.6f EPSG:{base} EPSG:{code}", place)[:2]
        yield [str(code), *place.split(), *(plane if first_axis == "north" else reversed(plane))]


def datums() -> Iterator[Line]:
    for code, place in DATUM_SETS:
        moved = output(f"cct -d 12 urn:ogc:def:coordinateOperation:EPSG::{code}", f"{place} 0 0")
        yield [str(code), *place.split(), *moved[:2]]


def main(folder: Path) -> None:
    geographiclib = f"GeographicLib {output('GeodSolve --version')[-1]}"
    proj = f"PROJ {output('cs2cs')[1].rstrip(',')}"
    folder.mkdir(parents=True, exist_ok=True)
    for table, source, columns in [
        (geodesics, f"GeodSolve -E, {geographiclib}", "a 1/f lat1 lon1 lat2 lon2 azimuth1 azimuth2 distance m12"),
        (gauss_kruger, f"TransverseMercatorProj -l 39 -k 1, {geographiclib}", "a 1/f lat lon east north gamma scale"),
        (geocentric, f"CartConvert, {geographiclib}", "a 1/f lat lon height X Y Z"),
        (rhumb_lines, f"RhumbSolve, {geographiclib}", "a 1/f lat1 lon1 lat2 lon2 azimuth distance"),
        (projected, f"cs2cs, {proj}", "code lat lon north east"),
        (datums, f"cct, {proj}", "code lat lon wgs84_lat wgs84_lon"),
    ]:
        head = [f"# Made by scripts/reference_tables.py with {source}. Degrees and metres.", f"# {columns}"]
        lines = head + [" ".join(line) for line in table()]
        (folder / f"{table.__name__}.txt").write_text("\n".join(lines) + "\n")


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    main(Path(sys.argv[1]))

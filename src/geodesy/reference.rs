//! For tests: the tables that `scripts/reference_tables.py` makes with GeographicLib and PROJ.

use super::{Place, longitude, sin_cos};

pub const NANOMETRE: f64 = 1e-9;

/// The lines of a table in `tests/data/reference`.
pub fn table<const COLUMNS: usize>(name: &str) -> Vec<[f64; COLUMNS]> {
    let root = env!("CARGO_MANIFEST_DIR");
    let text = std::fs::read_to_string(format!("{root}/tests/data/reference/{name}.txt")).unwrap();
    let numbers = |line: &str| {
        let cells: Vec<f64> = line.split(' ').map(|cell| cell.parse().unwrap()).collect();
        cells.try_into().unwrap()
    };
    let lines = text.lines().filter(|line| !line.starts_with('#'));
    let lines: Vec<_> = lines.map(numbers).collect();
    assert!(!lines.is_empty(), "{name}");
    lines
}

pub fn place(lat: f64, lon: f64) -> Place {
    Place { lat, lon }
}

/// The metres between two places that almost coincide, on a sphere no smaller than the Earth.
pub fn apart(one: Place, other: Place) -> f64 {
    let east = longitude(one.lon - other.lon) * sin_cos(one.lat).1;
    (one.lat - other.lat).hypot(east).to_radians() * 6_400e3
}

#[track_caller]
pub fn assert_near(found: f64, expected: f64, tolerance: f64) {
    assert!(
        (found - expected).abs() <= tolerance,
        "{found} is not within {tolerance:e} of {expected}"
    );
}

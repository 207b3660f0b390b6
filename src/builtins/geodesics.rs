use super::tables::from_cells;
use crate::diagnostic::{Code, Problem, Result};
use crate::eval::native::Arguments;
use crate::eval::native::Body::{Each, Numeric, Whole};
use crate::geodesy::{Ellipsoid, Line, Place, azimuth, crossing};
use crate::message::message;
use crate::quantity::{Dim, Quantity};
use crate::value::{Value, operators, rebuilt};

natives! {
    /// The shortest line between two points: its `distance`, its `azimuth` at point 1, and the `back_azimuth` from
    /// point 2 to point 1.
    "geodesic_inverse"("B1", "L1", "B2", "L2") {"geodesic_inverse(20°, 30°, 90°, 50°).distance" => "7789599.4751 m"}
        Each(|call| line_between(call, Ellipsoid::geodesic_inverse));
    /// The end of a geodesic with this azimuth and length: its `lat` and `lon`, and the `back_azimuth` there.
    "geodesic_direct"("B1", "L1", "A12", "S") {"geodesic_direct(0°, 0°, 90°, 111319.4908 m).lon -> dms(3)" => "1°00′00.000″"} Each(|call| {
        let (end, heading) = call.ellipsoid().geodesic_direct(place(call, 0)?, call.degrees(2)?, length(call, 3)?);
        line_end(call, end, heading)
    });
    /// A table of the points that cut a geodesic into equal `parts`, its ends included: `distance`, `lat`, `lon` and
    /// the onward `azimuth`.
    "geodesic_points"("B1", "L1", "B2", "L2", "parts") {"geodesic_points(0°, 0°, 0°, 10°, 2).lon[2] -> dms(3)" => "5°00′00.000″"} Numeric(points);
    /// The nearest crossing of two geodesics, each given by a point and an azimuth: its `lat` and `lon`, and
    /// `distance1` and `distance2` from the points. A distance is negative if the crossing lies behind its point.
    "geodesic_intersection"("B1", "L1", "A1", "B2", "L2", "A2") {"geodesic_intersection(0°, 0°, 90°, 10°, 5°, 180°).lon -> dms(3)" => "5°00′00.000″"}
        Each(intersection);
    /// The `area` and `perimeter` of a polygon with geodesic sides, from lists of its corners' latitudes and longitudes.
    /// Sides that cross get a warning. With `signed: true`, the area of a clockwise polygon is negative.
    "geodesic_polygon"("latitudes", "longitudes", "signed?") {"geodesic_polygon([0°, 0°, 90°], [0°, 90°, 0°]).area -> km²(0)" => "63758203 km²"}
        Numeric(polygon);
    /// Whether the outline of a polygon on a plane crosses itself, from lists of its corners' coordinates. Sides that
    /// only touch, or run together as in a cut that leads to a hole, do not cross.
    "sides_cross"("norths", "easts") {"sides_cross([0 m, 0 m, 5 m, 5 m], [0 m, 5 m, 0 m, 5 m])" => "true"} Whole(|call| {
        for at in 0..2 {
            call.replace(at, rebuilt(call.value(at)?, &mut |item| Ok(item.nominal().clone()))?);
        }
        let dim = call.list(0)?.items.iter().filter_map(Value::magnitude).map(|number| number.dim).find(|dim| *dim != Dim::NONE);
        Ok(Value::Bool(crossing::sides_cross(&pairs(call, dim.unwrap_or(Dim::NONE))?)))
    });
    /// The line of one azimuth between two points, the shorter way round: its `distance`, `azimuth` and `back_azimuth`.
    "rhumb_inverse"("B1", "L1", "B2", "L2") {"rhumb_inverse(60°, 0°, 60°, 90°).distance -> km(3)" => "5022.000 km"}
        Each(|call| line_between(call, Ellipsoid::rhumb_inverse));
    /// The end of a rhumb line with this azimuth and length: its `lat` and `lon`, and the `back_azimuth`.
    "rhumb_direct"("B1", "L1", "A12", "S") {"rhumb_direct(60°, 0°, 90°, 5022 km).lon -> dms(1)" => "90°00′00.0″"} Each(|call| {
        let end = call.ellipsoid().rhumb_direct(place(call, 0)?, call.degrees(2)?, length(call, 3)?);
        line_end(call, end.ok_or_else(|| call.outside(3, message!("builtins-rhumb-line-winds-into")))?, call.degrees(2)?)
    });
}

/// A latitude and the longitude after it.
pub fn place(call: &Arguments<'_>, at: usize) -> Result<Place> {
    Ok(Place {
        lat: call.latitude(at)?,
        lon: call.direction(at + 1)?,
    })
}

/// A length that is not so great that its last digits would be lost.
pub fn length(call: &Arguments<'_>, at: usize) -> Result<f64> {
    Some(call.metres(at)?)
        .filter(|length| length.abs() <= 1e13)
        .ok_or_else(|| call.outside(at, message!("builtins-takes-lengths-up-km")))
}

fn line_between(
    call: &mut Arguments<'_>,
    solve: fn(Ellipsoid, Place, Place) -> Line,
) -> Result<Value> {
    let line = solve(call.ellipsoid(), place(call, 0)?, place(call, 2)?);
    call.record(
        &["distance", "azimuth", "back_azimuth"],
        [
            Value::metres(line.distance),
            Value::degrees(line.azimuth),
            Value::degrees(line.back_azimuth),
        ],
    )
}

fn line_end(call: &mut Arguments<'_>, end: Place, heading: f64) -> Result<Value> {
    call.record(
        &["lat", "lon", "back_azimuth"],
        [end.lat, end.lon, azimuth(heading + 180.0)].map(Value::degrees),
    )
}

fn points(call: &mut Arguments<'_>) -> Result<Value> {
    let (shape, start, parts) = (
        call.ellipsoid(),
        place(call, 0)?,
        call.whole(4, 1..=1_000_000)?,
    );
    let line = shape.geodesic_inverse(start, place(call, 2)?);
    let point = |index: i64| {
        let distance = line.distance * index as f64 / parts as f64;
        let (place, heading) = shape.geodesic_direct(start, line.azimuth, distance);
        // Rounding must not make a given end read 9°59′59.9999″, or a zero 1e-12″.
        let end = if index == 0 {
            start
        } else if index == parts {
            self::place(call, 2)?
        } else {
            place
        };
        Ok(vec![
            Value::metres(distance),
            Value::degrees(end.lat),
            Value::degrees(end.lon),
            Value::degrees(heading),
        ])
    };
    from_cells(
        ["distance", "lat", "lon", "azimuth"].into_iter().collect(),
        (0..=parts).map(point),
    )
}

fn intersection(call: &mut Arguments<'_>) -> Result<Value> {
    let (shape, lines) = (
        call.ellipsoid(),
        [
            (place(call, 0)?, call.degrees(2)?),
            (place(call, 3)?, call.degrees(5)?),
        ],
    );
    let together = || {
        Problem::new(
            Code::Domain,
            message!("builtins-these-geodesics-run-together"),
        )
        .help(message!("builtins-check-azimuths"))
    };
    let along = shape.intersection(lines).ok_or_else(together)?;
    let (crossing, _) = shape.geodesic_direct(lines[0].0, lines[0].1, along[0]);
    let values = [
        Value::degrees(crossing.lat),
        Value::degrees(crossing.lon),
        Value::metres(along[0]),
        Value::metres(along[1]),
    ];
    call.record(&["lat", "lon", "distance1", "distance2"], values)
}

/// The items of the first two lists, side by side.
fn pairs(call: &Arguments<'_>, dim: Dim) -> Result<Vec<[f64; 2]>> {
    let (first, second) = (call.amounts(0, dim)?, call.amounts(1, dim)?);
    if first.len() != second.len() {
        return Err(operators::unequal_lengths([
            (0, first.len()),
            (1, second.len()),
        ]));
    }
    Ok(first.into_iter().zip(second).map(Into::into).collect())
}

fn polygon(call: &mut Arguments<'_>) -> Result<Value> {
    let corners: Vec<Place> = pairs(call, Dim::ANGLE)?
        .iter()
        .map(|[lat, lon]| Place {
            lat: lat / 3600.0,
            lon: lon / 3600.0,
        })
        .collect();
    if corners.len() < 3 || corners.iter().any(|corner| corner.lat.abs() > 90.0) {
        return Err(call.outside(0, message!("builtins-polygon-needs-three-corners")));
    }
    if call.ellipsoid().sides_cross(&corners) {
        call.warn("The sides of a polygon cross, so its area is not the area that they enclose. List the corners in their order round the outline.")?;
    }
    let (perimeter, area) = call.ellipsoid().polygon(&corners);
    let area = if call.given(2, Arguments::truth)? == Some(true) {
        area
    } else {
        area.abs()
    };
    call.record(
        &["area", "perimeter"],
        [
            Value::Number(Quantity::new(area, Dim::AREA)),
            Value::metres(perimeter),
        ],
    )
}

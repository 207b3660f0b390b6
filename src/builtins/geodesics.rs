use super::argument::{Arg, Given};
use super::tables::from_cells;
use super::types::{Angle, BoundedLength, Integer, Items, Latitude, Longitude};
use crate::diagnostic::{Code, Problem, Result};
use crate::eval::native::Arguments;
use crate::geodesy::{Line, Place, azimuth, crossing};
use crate::message::message;
use crate::quantity::{Dim, Quantity};
use crate::value::{Value, rebuilt};

builtins!(
    /// The shortest line between two points: its `distance`, its `azimuth` at point 1, and the
    /// `back_azimuth` from point 2 to point 1.
    #[kind(Each)]
    #[example("geodesic_inverse(20°, 30°, 90°, 50°).distance", "7789599.4751 m")]
    fn geodesic_inverse(
        call: &mut Arguments<'_>,
        /// The latitude of point 1.
        B1: Latitude,
        /// The longitude of point 1.
        L1: Longitude,
        /// The latitude of point 2.
        B2: Latitude,
        /// The longitude of point 2.
        L2: Longitude,
    ) -> Result<Value> {
        let line = call
            .ellipsoid()
            .geodesic_inverse(place(B1, L1), place(B2, L2));
        from_line(call, line)
    }

    /// The end of a geodesic with this azimuth and length: its `lat` and `lon`, and the
    /// `back_azimuth` there.
    #[kind(Each)]
    #[example(
        "geodesic_direct(0°, 0°, 90°, 111319.4908 m).lon -> dms(3)",
        "1°00′00.000″"
    )]
    fn geodesic_direct(
        call: &mut Arguments<'_>,
        /// The latitude of point 1.
        B1: Latitude,
        /// The longitude of point 1.
        L1: Longitude,
        /// The azimuth at point 1.
        A12: Angle,
        /// The length of the line.
        S: BoundedLength,
    ) -> Result<Value> {
        let (end, heading) =
            call.ellipsoid()
                .geodesic_direct(place(B1, L1), A12.degrees(), S.metres);
        line_end(call, end, heading)
    }

    /// A table of the points that cut a geodesic into equal parts, its ends included: `distance`,
    /// `lat`, `lon` and the onward `azimuth`.
    #[kind(Numeric)]
    #[example("geodesic_points(0°, 0°, 0°, 10°, 2).lon[2] -> dms(3)", "5°00′00.000″")]
    fn geodesic_points(
        call: &mut Arguments<'_>,
        /// The latitude of point 1.
        B1: Latitude,
        /// The longitude of point 1.
        L1: Longitude,
        /// The latitude of point 2.
        B2: Latitude,
        /// The longitude of point 2.
        L2: Longitude,
        /// The number of parts.
        parts: Integer,
    ) -> Result<Value> {
        let (shape, parts) = (call.ellipsoid(), parts.within(1..=1_000_000)?);
        let (start, finish) = (place(B1, L1), place(B2, L2));
        let line = shape.geodesic_inverse(start, finish);
        let point = |index: i64| {
            let distance = line.distance * index as f64 / parts as f64;
            let (place, heading) = shape.geodesic_direct(start, line.azimuth, distance);
            // Rounding must not make a given end read 9°59′59.9999″, or a zero 1e-12″.
            let end = if index == 0 {
                start
            } else if index == parts {
                finish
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

    /// The nearest crossing of two geodesics, each given by a point and an azimuth: its `lat` and
    /// `lon`, and `distance1` and `distance2` from the points. A distance is negative if the
    /// crossing lies behind its point.
    #[kind(Each)]
    #[example(
        "geodesic_intersection(0°, 0°, 90°, 10°, 5°, 180°).lon -> dms(3)",
        "5°00′00.000″"
    )]
    fn geodesic_intersection(
        call: &mut Arguments<'_>,
        /// The latitude of point 1.
        B1: Latitude,
        /// The longitude of point 1.
        L1: Longitude,
        /// The azimuth at point 1.
        A1: Angle,
        /// The latitude of point 2.
        B2: Latitude,
        /// The longitude of point 2.
        L2: Longitude,
        /// The azimuth at point 2.
        A2: Angle,
    ) -> Result<Value> {
        let shape = call.ellipsoid();
        let lines = [(place(B1, L1), A1.degrees()), (place(B2, L2), A2.degrees())];
        let together = || {
            Problem::new(Code::Domain, message!("geodesy-geodesics-coincide"))
                .help(message!("geodesy-geodesics-coincide-help"))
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

    /// The `area` and `perimeter` of a polygon with geodesic sides, from lists of its corners'
    /// latitudes and longitudes. Sides that cross get a warning. With `signed: true`, the area of a
    /// clockwise polygon is negative.
    #[kind(Numeric)]
    #[example(
        "geodesic_polygon([0°, 0°, 90°], [0°, 90°, 0°]).area -> km²(0)",
        "63758203 km²"
    )]
    fn geodesic_polygon(
        call: &mut Arguments<'_>,
        /// The latitudes of the corners, in order.
        latitudes: Arg<Items>,
        /// Their longitudes.
        longitudes: Arg<Items>,
        /// Whether the area has a sign.
        signed: Option<bool>,
    ) -> Result<Value> {
        let corner = |[lat, lon]: [f64; 2]| Place {
            lat: lat / 3600.0,
            lon: lon / 3600.0,
        };
        let corners: Vec<Place> = pairs(&latitudes, &longitudes, |list| list.amounts(Dim::ANGLE))?
            .into_iter()
            .map(corner)
            .collect();
        if corners.len() < 3 || corners.iter().any(|corner| corner.lat.abs() > 90.0) {
            return Err(latitudes.outside(message!("geodesy-bad-polygon")));
        }
        if call.ellipsoid().sides_cross(&corners) {
            call.warn(message!("geodesy-polygon-sides-cross"))?;
        }
        let (perimeter, area) = call.ellipsoid().polygon(&corners);
        let area = if signed == Some(true) {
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

    /// Whether the outline of a polygon on a plane crosses itself, from lists of its corners'
    /// coordinates. Sides that only touch, or run together as in a cut that leads to a hole, do not
    /// cross.
    #[kind(Whole)]
    #[example("sides_cross([0 m, 0 m, 5 m, 5 m], [0 m, 5 m, 0 m, 5 m])", "true")]
    fn sides_cross(
        /// The northings of the corners, in order.
        norths: Arg<Items>,
        /// Their eastings.
        easts: Arg<Items>,
    ) -> Result<bool> {
        let dim = norths
            .items
            .iter()
            .filter_map(Value::magnitude)
            .map(|number| number.dim)
            .find(|dim| *dim != Dim::NONE)
            .unwrap_or(Dim::NONE);
        let corners = pairs(&norths, &easts, |list| {
            let exact = rebuilt(list.value, &mut |item| Ok(item.nominal().clone()))?;
            list.part(&exact).amounts(dim)
        })?;
        Ok(crossing::sides_cross(&corners))
    }

    /// The line of one azimuth between two points, the shorter way round: its `distance`, `azimuth`
    /// and `back_azimuth`.
    #[kind(Each)]
    #[example("rhumb_inverse(60°, 0°, 60°, 90°).distance -> km(3)", "5022.000 km")]
    fn rhumb_inverse(
        call: &mut Arguments<'_>,
        /// The latitude of point 1.
        B1: Latitude,
        /// The longitude of point 1.
        L1: Longitude,
        /// The latitude of point 2.
        B2: Latitude,
        /// The longitude of point 2.
        L2: Longitude,
    ) -> Result<Value> {
        let line = call.ellipsoid().rhumb_inverse(place(B1, L1), place(B2, L2));
        from_line(call, line)
    }

    /// The end of a rhumb line with this azimuth and length: its `lat` and `lon`, and the
    /// `back_azimuth`.
    #[kind(Each)]
    #[example("rhumb_direct(60°, 0°, 90°, 5022 km).lon -> dms(1)", "90°00′00.0″")]
    fn rhumb_direct(
        call: &mut Arguments<'_>,
        /// The latitude of point 1.
        B1: Latitude,
        /// The longitude of point 1.
        L1: Longitude,
        /// The azimuth at point 1.
        A12: Angle,
        /// The length of the line.
        S: Arg<BoundedLength>,
    ) -> Result<Value> {
        let end = call
            .ellipsoid()
            .rhumb_direct(place(B1, L1), A12.degrees(), S.metres)
            .ok_or_else(|| S.outside(message!("geodesy-rhumb-line-ends")))?;
        line_end(call, end, A12.degrees())
    }
);

pub fn place(lat: Latitude, lon: Longitude) -> Place {
    Place {
        lat: lat.degrees,
        lon: lon.degrees,
    }
}

fn from_line(call: &mut Arguments<'_>, line: Line) -> Result<Value> {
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

/// The amounts of two lists, side by side.
fn pairs(
    first: &Arg<Items>,
    second: &Arg<Items>,
    amounts: impl Fn(Given<'_>) -> Result<Vec<f64>>,
) -> Result<Vec<[f64; 2]>> {
    let (left, right) = (amounts(first.given())?, amounts(second.given())?);
    first.match_length(left.len(), second, right.len())?;
    Ok(left.into_iter().zip(right).map(Into::into).collect())
}

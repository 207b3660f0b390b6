use super::geodesics::{length, place};
use crate::diagnostic::Result;
use crate::eval::native::Arguments;
use crate::eval::native::Body::Each;
use crate::geodesy::datums::Frame;
use crate::geodesy::{Position, Vector, atan2, azimuth, sin_cos};
use crate::message::message;
use crate::value::Value;

natives! {
    /// The geocentric `X`, `Y` and `Z` of a latitude, longitude and height above the ellipsoid.
    "geocentric"("B", "L", "H") {"geocentric(45°, 10°, 20000 km).Z" => "18629484.0326 m"} Each(|call| {
        let point = call.ellipsoid().geocentric(position(call, 0)?);
        from_vector(call, point)
    });
    /// The `lat`, `lon` and `height` of a geocentric point, anywhere from the Earth's centre outwards.
    "geodetic"("X", "Y", "Z") {"geodetic(521850 m, 0, 0).height -> m(3)" => "-5856287.000 m"} Each(|call| {
        let shape = call.ellipsoid();
        let position = shape.geodetic(vector(call, 0)?);
        call.note_frame(position.place, Frame::of_shape(shape));
        from_position(call, position)
    });
    /// The `north`, `east` and `up` of point 2 in the horizon of point 1.
    "topocentric"("B1", "L1", "H1", "B2", "L2", "H2") {"topocentric(0°, 0°, 0, 0°, 90°, 0).east" => "6378137 m"} Each(|call| {
        let local = call.ellipsoid().topocentric(position(call, 0)?, position(call, 3)?);
        call.record(&["north", "east", "up"], local.map(Value::metres))
    });
    /// The `lat`, `lon` and `height` of a point given in the horizon of point 1.
    "topocentric_inverse"("B1", "L1", "H1", "north", "east", "up") {"topocentric_inverse(50°, 30°, 0, 10 km, 0, 0).height -> m(2)" => "7.85 m"}
        Each(|call| from_horizon(call, vector(call, 3)?));
    /// The straight line from point 1 to point 2: its `azimuth`, its `zenith` distance from the normal, and its `range`.
    "spatial_inverse"("B1", "L1", "H1", "B2", "L2", "H2") {"spatial_inverse(0°, 0°, 0, 0°, 90°, 0).zenith" => "135°00′00″"} Each(|call| {
        let [north, east, up] = call.ellipsoid().topocentric(position(call, 0)?, position(call, 3)?);
        let level = north.hypot(east);
        call.record(&["azimuth", "zenith", "range"], [Value::degrees(azimuth(atan2(east, north))), Value::degrees(atan2(level, up)), Value::metres(level.hypot(up))])
    });
    /// The `lat`, `lon` and `height` at the end of a straight line from point 1.
    "spatial_direct"("B1", "L1", "H1", "azimuth", "zenith", "range") {"spatial_direct(50°, 30°, 0, 0°, 90°, 10 km).height -> m(2)" => "7.85 m"} Each(|call| {
        let ((east, north), (level, up), range) = (sin_cos(call.degrees(3)?), sin_cos(call.degrees(4)?), length(call, 5)?);
        if level < -1e-12 && call.degrees(4)? > 180.0 {
            call.warn(message!("form-second-face").text(call.machine.language()))?;
        }
        from_horizon(call, [range * level * north, range * level * east, range * up])
    });
}

pub fn position(call: &Arguments<'_>, at: usize) -> Result<Position> {
    Ok(Position {
        place: place(call, at)?,
        height: length(call, at + 2)?,
    })
}

pub fn vector(call: &Arguments<'_>, at: usize) -> Result<Vector> {
    Ok([
        length(call, at)?,
        length(call, at + 1)?,
        length(call, at + 2)?,
    ])
}

pub fn from_vector(call: &mut Arguments<'_>, point: Vector) -> Result<Value> {
    call.record(&["X", "Y", "Z"], point.map(Value::metres))
}

pub fn from_position(
    call: &mut Arguments<'_>,
    Position { place, height }: Position,
) -> Result<Value> {
    call.record(
        &["lat", "lon", "height"],
        [
            Value::degrees(place.lat),
            Value::degrees(place.lon),
            Value::metres(height),
        ],
    )
}

fn from_horizon(call: &mut Arguments<'_>, local: Vector) -> Result<Value> {
    let target = call
        .ellipsoid()
        .topocentric_inverse(position(call, 0)?, local);
    from_position(call, target)
}

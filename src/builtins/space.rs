use super::geodesics::place;
use super::types::{Angle, BoundedLength, Latitude, Longitude};
use crate::diagnostic::Result;
use crate::eval::native::Arguments;
use crate::geodesy::datums::Frame;
use crate::geodesy::{Position, Vector, atan2, azimuth, sin_cos};
use crate::message::message;
use crate::value::Value;

builtins!(
    /// The geocentric `X`, `Y` and `Z` of a latitude, longitude and height above the ellipsoid.
    #[kind(Each)]
    #[example("geocentric(45°, 10°, 20000 km).Z", "18629484.0326 m")]
    fn geocentric(
        call: &mut Arguments<'_>,
        /// The latitude.
        B: Latitude,
        /// The longitude.
        L: Longitude,
        /// The height above the ellipsoid.
        H: BoundedLength,
    ) -> Result<Value> {
        let point = call.ellipsoid().geocentric(position(B, L, H));
        from_vector(call, point)
    }

    /// The `lat`, `lon` and `height` of a geocentric point, anywhere from the Earth's centre
    /// outwards.
    #[kind(Each)]
    #[example("geodetic(521850 m, 0, 0).height -> m(3)", "-5856287.000 m")]
    fn geodetic(
        call: &mut Arguments<'_>,
        /// The geocentric X.
        X: BoundedLength,
        /// The geocentric Y.
        Y: BoundedLength,
        /// The geocentric Z.
        Z: BoundedLength,
    ) -> Result<Value> {
        let shape = call.ellipsoid();
        let position = shape.geodetic([X.metres, Y.metres, Z.metres]);
        call.note_frame(position.place, Frame::of_shape(shape));
        from_position(call, position)
    }

    /// The `north`, `east` and `up` of point 2 in the horizon of point 1.
    #[kind(Each)]
    #[example("topocentric(0°, 0°, 0, 0°, 90°, 0).east", "6378137 m")]
    fn topocentric(
        call: &mut Arguments<'_>,
        /// The latitude of point 1.
        B1: Latitude,
        /// The longitude of point 1.
        L1: Longitude,
        /// The height of point 1 above the ellipsoid.
        H1: BoundedLength,
        /// The latitude of point 2.
        B2: Latitude,
        /// The longitude of point 2.
        L2: Longitude,
        /// The height of point 2 above the ellipsoid.
        H2: BoundedLength,
    ) -> Result<Value> {
        let (from, to) = (position(B1, L1, H1), position(B2, L2, H2));
        let local = call.ellipsoid().topocentric(from, to);
        call.record(&["north", "east", "up"], local.map(Value::metres))
    }

    /// The `lat`, `lon` and `height` of a point given in the horizon of point 1.
    #[kind(Each)]
    #[example(
        "topocentric_inverse(50°, 30°, 0, 10 km, 0, 0).height -> m(2)",
        "7.85 m"
    )]
    fn topocentric_inverse(
        call: &mut Arguments<'_>,
        /// The latitude of point 1.
        B1: Latitude,
        /// The longitude of point 1.
        L1: Longitude,
        /// The height of point 1 above the ellipsoid.
        H1: BoundedLength,
        /// How far north of point 1 the point is.
        north: BoundedLength,
        /// How far east it is.
        east: BoundedLength,
        /// How far it is above the horizon of point 1.
        up: BoundedLength,
    ) -> Result<Value> {
        from_horizon(
            call,
            position(B1, L1, H1),
            [north.metres, east.metres, up.metres],
        )
    }

    /// The straight line from point 1 to point 2: its `azimuth`, its `zenith` distance from the
    /// normal, and its `range`.
    #[kind(Each)]
    #[example("spatial_inverse(0°, 0°, 0, 0°, 90°, 0).zenith", "135°00′00″")]
    fn spatial_inverse(
        call: &mut Arguments<'_>,
        /// The latitude of point 1.
        B1: Latitude,
        /// The longitude of point 1.
        L1: Longitude,
        /// The height of point 1 above the ellipsoid.
        H1: BoundedLength,
        /// The latitude of point 2.
        B2: Latitude,
        /// The longitude of point 2.
        L2: Longitude,
        /// The height of point 2 above the ellipsoid.
        H2: BoundedLength,
    ) -> Result<Value> {
        let (from, to) = (position(B1, L1, H1), position(B2, L2, H2));
        let [north, east, up] = call.ellipsoid().topocentric(from, to);
        let level = north.hypot(east);
        call.record(
            &["azimuth", "zenith", "range"],
            [
                Value::degrees(azimuth(atan2(east, north))),
                Value::degrees(atan2(level, up)),
                Value::metres(level.hypot(up)),
            ],
        )
    }

    /// The `lat`, `lon` and `height` at the end of a straight line from point 1.
    #[kind(Each)]
    #[example("spatial_direct(50°, 30°, 0, 0°, 90°, 10 km).height -> m(2)", "7.85 m")]
    fn spatial_direct(
        call: &mut Arguments<'_>,
        /// The latitude of point 1.
        B1: Latitude,
        /// The longitude of point 1.
        L1: Longitude,
        /// The height of point 1 above the ellipsoid.
        H1: BoundedLength,
        /// The azimuth of the line.
        azimuth: Angle,
        /// Its zenith distance from the normal.
        zenith: Angle,
        /// Its length.
        range: BoundedLength,
    ) -> Result<Value> {
        let (east, north) = sin_cos(azimuth.degrees());
        let (level, up) = sin_cos(zenith.degrees());
        if level < -1e-12 && zenith.degrees() > 180.0 {
            call.warn(message!("form-second-face"))?;
        }
        let range = range.metres;
        let local = [range * level * north, range * level * east, range * up];
        from_horizon(call, position(B1, L1, H1), local)
    }
);

pub fn position(lat: Latitude, lon: Longitude, height: BoundedLength) -> Position {
    Position {
        place: place(lat, lon),
        height: height.metres,
    }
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

fn from_horizon(call: &mut Arguments<'_>, origin: Position, local: Vector) -> Result<Value> {
    let target = call.ellipsoid().topocentric_inverse(origin, local);
    from_position(call, target)
}

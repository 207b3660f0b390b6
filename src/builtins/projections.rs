use super::geodesics::place;
use super::systems;
use super::systems::{FAR_SIDE, anywhere, past_pole};
use crate::diagnostic::{Code, Problem, Result};
use crate::eval::native::Arguments;
use crate::eval::native::Body::Each;
use crate::geodesy::datums::Frame;
use crate::geodesy::zones::{Width, ZONE_PREFIX};
use crate::geodesy::{Mapped, Place, TransverseMercator, atan2, azimuth, longitude, zones};
use crate::message::message;
use crate::value::Value;

natives! {
    /// Gauss–Krüger coordinates: `north`, `east` with the zone's number in front, `zone`, `convergence` and `scale`.
    /// `zone` forces a zone, and `width` is 6° unless it is given as 3°. A grid bearing is the azimuth less the
    /// convergence. Set `ellipsoid krasovsky` for SK-42 and SK-95.
    "gauss_kruger"("B", "L", "zone?", "width?") {"ellipsoid krasovsky; gauss_kruger(55°50′, 37°45′).east -> m(3)" => "7421674.724 m"} Each(|call| {
        let place = place(call, 0)?;
        into_gauss_kruger(call, place, 2)
    });
    /// The `lat`, `lon`, `convergence` and `scale` of Gauss–Krüger coordinates. The zone is read from the easting
    /// unless it is given; then the easting may also lack its number.
    "gauss_kruger_inverse"("north", "east", "zone?", "width?")
        {"ellipsoid krasovsky; gauss_kruger_inverse(6190821.721 m, 7421674.724 m).lat -> dms(3)" => "55°50′00.000″"} Each(|call| {
        let mapped = out_of_gauss_kruger(call, 2)?;
        on_ellipsoid(call, mapped)
    });
    /// Gauss–Krüger coordinates carried into another `zone`, with the fields of `gauss_kruger`.
    "gauss_kruger_rezone"("north", "east", "zone", "width?", "from_zone?", "from_width?")
        {"ellipsoid krasovsky; gauss_kruger_rezone(6190821.721 m, 7421674.724 m, 13, width: 3°).east -> m(3)" => "13421674.724 m"} Each(|call| {
        call.value(2)?;
        let mapped = out_of_gauss_kruger(call, 4)?;
        into_gauss_kruger(call, mapped.place, 2)
    });
    /// UTM coordinates: `north`, `east`, `zone`, `convergence`, `scale` and `hemisphere`, "N" or "S". The zone follows
    /// the exceptions of Norway and Svalbard, unless it is forced.
    "utm"("B", "L", "zone?", "hemisphere?") {"utm(0°, 180°).east" => "166021.4431 m"} Each(utm);
    /// The `lat`, `lon`, `convergence` and `scale` of UTM coordinates. The `hemisphere` is "N" or "S", not a band's letter.
    "utm_inverse"("north", "east", "zone", "hemisphere") {"utm_inverse(0, 500 km, 31, \"N\").lon" => "3°00′00″"} Each(|call| {
        let plane = zones::utm(call.ellipsoid(), call.whole(2, 1..=60)?, is_south(call, 3)?);
        let mapped = unmap(call, plane, call.metres(1)?)?;
        on_ellipsoid(call, mapped)
    });
    /// Any transverse Mercator with the central meridian L0: `north`, `east`, `convergence` and `scale`. `k0` is the
    /// scale on that meridian, and `B0` the latitude from which `north` counts. A point on the far side of a
    /// pole gets a warning, unless `anywhere` is true.
    "transverse_mercator"("B", "L", "L0", "k0?", "B0?", "false_north?", "false_east?", "anywhere?") {"transverse_mercator(45°, 9°, 9°).north" => "4984944.3780 m"} Each(|call| {
        let plane = own_plane(call)?;
        let mapped = plane.forward(place(call, 0)?).ok_or_else(too_far)?;
        if !anywhere(call, 7)? && plane.is_past_pole(mapped.north) {
            call.warn(FAR_SIDE)?;
        }
        call.record(&["north", "east", "convergence", "scale"], [Value::metres(mapped.north), Value::metres(mapped.east), Value::degrees(mapped.convergence), Value::number(mapped.scale)])
    });
    /// The `lat`, `lon`, `convergence` and `scale` of a point on any transverse Mercator. A northing past a pole is
    /// refused, unless `anywhere` is true.
    "transverse_mercator_inverse"("north", "east", "L0", "k0?", "B0?", "false_north?", "false_east?", "anywhere?")
        {"transverse_mercator_inverse(4984944.378 m, 0, 9°).lat -> dms(3)" => "45°00′00.000″"} Each(|call| {
        let plane = own_plane(call)?;
        let mapped = if anywhere(call, 7)? {
            plane.inverse(call.metres(0)?, call.metres(1)?).ok_or_else(too_far)?
        } else {
            unmap(call, plane, call.metres(1)?)?
        };
        on_ellipsoid(call, mapped)
    });
    /// Reduces the geodesic between two points to the transverse Mercator with the central meridian L0 and the scale
    /// `k0` on it. Gives the `bearing` and length (`chord`) on the plane; the `correction` and `back_correction` to
    /// add to the directions at its ends; the `scale` of the line; and its `distance` on the ellipsoid.
    "reduce_to_plane"("B1", "L1", "B2", "L2", "L0", "k0?") {"reduce_to_plane(50°, 35°, 50°10′, 35°, 33°).correction -> arcsec(2)" => "-6.72″"} Each(reduce);
    /// The `north` and `east` of a point in a projected system, given as an EPSG code or a PROJ string. The latitude
    /// and longitude are on that system's own datum, which is never changed; longitudes count from Greenwich. A point
    /// well outside the code's area of use gets a warning, unless `anywhere` is true.
    "project"("B", "L", "crs", "anywhere?") {"project(52°09′22.178″, 5°23′15.5″, \"EPSG:28992\").north -> m(3)" => "463000.000 m"} Each(systems::project);
    /// The `lat` and `lon` of a point of a projected system, on that system's own datum. A point well outside the
    /// code's area of use gets a warning, and one past a pole is refused, unless `anywhere` is true.
    "unproject"("north", "east", "crs", "anywhere?") {"unproject(463 km, 155 km, \"EPSG:28992\").lon -> dms(3)" => "5°23′15.500″"} Each(systems::unproject);
}

fn too_far() -> Problem {
    Problem::new(Code::Domain, message!("builtins-point-too-far-from"))
        .help(message!("builtins-they-hold-about-km"))
}

fn on_ellipsoid(call: &mut Arguments<'_>, mapped: Mapped) -> Result<Value> {
    let frame = Frame::of_shape(call.ellipsoid());
    call.note_frame(mapped.place, frame);
    let [lat, lon, convergence] =
        [mapped.place.lat, mapped.place.lon, mapped.convergence].map(Value::degrees);
    call.record(
        &["lat", "lon", "convergence", "scale"],
        [lat, lon, convergence, Value::number(mapped.scale)],
    )
}

/// The place with the first argument as its northing.
fn unmap(call: &Arguments<'_>, plane: TransverseMercator, east: f64) -> Result<Mapped> {
    let north = call.metres(0)?;
    if plane.is_past_pole(north) {
        return Err(past_pole(call));
    }
    plane.inverse(north, east).ok_or_else(too_far)
}

fn map_in_zone(
    call: &mut Arguments<'_>,
    plane: TransverseMercator,
    place: Place,
) -> Result<Mapped> {
    let mapped = plane.forward(place).ok_or_else(too_far)?;
    if plane.is_past_pole(mapped.north) {
        call.warn("A point is on the far side of the Earth from its zone, so its northing lies past the pole. Check the zone and the sign of the longitude. If the point is meant, use `transverse_mercator` with `anywhere: true`.")?;
    }
    Ok(mapped)
}

/// The zone at `at`, if it is given, and the width after it.
fn zone_and_width(call: &Arguments<'_>, at: usize) -> Result<(Option<i64>, Width)> {
    let width = match call.given(at + 1, |call, at| {
        call.degrees(at).or_else(|_| call.number(at))
    })? {
        None | Some(6.0) => Width::Six,
        Some(3.0) => Width::Three,
        Some(_) => return Err(call.outside(at + 1, message!("builtins-gauss-kr-ger-zone"))),
    };
    Ok((
        call.given(at, |call, at| call.whole(at, 1..=width.zones()))?,
        width,
    ))
}

fn in_zone(mapped: Mapped, zone: i64) -> [Value; 5] {
    [
        Value::metres(mapped.north),
        Value::metres(mapped.east),
        Value::number(zone as f64),
        Value::degrees(mapped.convergence),
        Value::number(mapped.scale),
    ]
}

fn into_gauss_kruger(call: &mut Arguments<'_>, place: Place, zone_at: usize) -> Result<Value> {
    let (zone, width) = zone_and_width(call, zone_at)?;
    let zone = zone.unwrap_or_else(|| width.zone_at(place.lon));
    let plane = zones::gauss_kruger(call.ellipsoid(), width, zone);
    let mapped = map_in_zone(call, plane, place)?;
    if (mapped.east / ZONE_PREFIX).floor() != zone as f64 {
        call.warn(format!(
            "A point is over 500 km from the meridian of zone {zone}, so its easting does not start with that number."
        ))?;
    }
    call.record(
        &["north", "east", "zone", "convergence", "scale"],
        in_zone(mapped, zone),
    )
}

fn out_of_gauss_kruger(call: &mut Arguments<'_>, zone_at: usize) -> Result<Mapped> {
    let ((zone, width), east) = (zone_and_width(call, zone_at)?, call.metres(1)?);
    let prefix = (east / ZONE_PREFIX).floor() as i64;
    let (zone, east) = match zone {
        Some(zone) if prefix == 0 && zone > 1 => (zone, east + zone as f64 * ZONE_PREFIX),
        Some(1) if prefix == 0 => {
            return Err(call
                .outside(1, message!("builtins-zone-easting-could-zones"))
                .help(message!("builtins-if-lacks-add-km")));
        }
        Some(zone) => (zone, east),
        None if (1..=width.zones()).contains(&prefix) => (prefix, east),
        None => {
            return Err(call
                .outside(1, message!("builtins-easting-does-not-start"))
                .help(message!("builtins-name-zone-zone-north")));
        }
    };
    if prefix != 0 && prefix != zone {
        call.warn(format!(
            "An easting starts with {prefix}, but is taken in zone {zone}."
        ))?;
    }
    let plane = zones::gauss_kruger(call.ellipsoid(), width, zone);
    unmap(call, plane, east)
}

fn is_south(call: &Arguments<'_>, at: usize) -> Result<bool> {
    call.choice(
        at,
        &[("N", false), ("S", true), ("north", false), ("south", true)],
    )
}

fn utm(call: &mut Arguments<'_>) -> Result<Value> {
    let place = place(call, 0)?;
    let polar = || {
        call.outside(0, message!("builtins-utm-ends-south-north"))
            .help(message!("builtins-force-zone-use-project"))
    };
    let zone = call
        .given(2, |call, at| call.whole(at, 1..=60))?
        .or(zones::utm_zone(place))
        .ok_or_else(polar)?;
    let south = call.given(3, is_south)?.unwrap_or(place.lat < 0.0);
    let plane = zones::utm(call.ellipsoid(), zone, south);
    let [north, east, zone, convergence, scale] = in_zone(map_in_zone(call, plane, place)?, zone);
    call.record(
        &[
            "north",
            "east",
            "zone",
            "convergence",
            "scale",
            "hemisphere",
        ],
        [
            north,
            east,
            zone,
            convergence,
            scale,
            Value::text(if south { "S" } else { "N" })?,
        ],
    )
}

/// The central meridian at `at`, and the scale after it.
fn plane_on_meridian(call: &mut Arguments<'_>, at: usize) -> Result<TransverseMercator> {
    let scale = call.given(at + 1, Arguments::number)?.unwrap_or(1.0);
    if scale <= 0.0 {
        return Err(call.outside(at + 1, message!("builtins-scale-must-above-zero")));
    }
    Ok(TransverseMercator {
        shape: call.ellipsoid(),
        origin: Place {
            lat: 0.0,
            lon: call.direction(at)?,
        },
        scale,
        false_north: 0.0,
        false_east: 0.0,
    })
}

fn own_plane(call: &mut Arguments<'_>) -> Result<TransverseMercator> {
    let mut plane = plane_on_meridian(call, 2)?;
    plane.origin.lat = call.given(4, Arguments::latitude)?.unwrap_or(0.0);
    plane.false_north = call.given(5, Arguments::metres)?.unwrap_or(0.0);
    plane.false_east = call.given(6, Arguments::metres)?.unwrap_or(0.0);
    Ok(plane)
}

fn reduce(call: &mut Arguments<'_>) -> Result<Value> {
    let plane = plane_on_meridian(call, 4)?;
    let (from, to) = (
        plane.forward(place(call, 0)?).ok_or_else(too_far)?,
        plane.forward(place(call, 2)?).ok_or_else(too_far)?,
    );
    let line = plane.shape.geodesic_inverse(from.place, to.place);
    if line.distance < 0.001 {
        return Err(Problem::new(
            Code::Domain,
            message!("builtins-these-points-coincide-so"),
        ));
    }
    let (chord, bearing) = (
        (to.east - from.east).hypot(to.north - from.north),
        azimuth(atan2(to.east - from.east, to.north - from.north)),
    );
    let corrections = [
        bearing - line.azimuth + from.convergence,
        bearing + 180.0 - line.back_azimuth + to.convergence,
    ];
    let [correction, back] = corrections.map(|turn| Value::degrees(longitude(turn)));
    let values = [
        Value::degrees(bearing),
        Value::metres(chord),
        correction,
        back,
        Value::number(chord / line.distance),
        Value::metres(line.distance),
    ];
    call.record(
        &[
            "bearing",
            "chord",
            "correction",
            "back_correction",
            "scale",
            "distance",
        ],
        values,
    )
}

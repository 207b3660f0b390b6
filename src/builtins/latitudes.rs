use crate::diagnostic::Result;
use crate::eval::native::Arguments;
use crate::eval::native::Body::Each;
use crate::geodesy::{Ellipsoid, Field};
use crate::message::message;
use crate::quantity::{Dim, Quantity};
use crate::sheet::Entry;
use crate::value::Value;

natives! {
    /// The length of the meridian from the equator to a latitude; negative in the south.
    "meridian_arc"("B") {"meridian_arc(90°)" => "10001965.7293 m"} Each(|call| Ok(Value::metres(call.ellipsoid().meridian_arc(call.latitude(0)?))));
    /// The latitude at this length of meridian from the equator.
    "meridian_arc_inverse"("X") {"meridian_arc_inverse(4984944.378 m) -> dms(3)" => "45°00′00.000″"} Each(|call| {
        let lat = call.ellipsoid().meridian_arc_inverse(call.metres(0)?);
        lat.map(Value::degrees).ok_or_else(|| call.outside(0, message!("builtins-arc-longer-than-meridian")))
    });
    /// The length of a parallel over a difference of longitude.
    "parallel_arc"("B", "l") {"parallel_arc(0°, 1°)" => "111319.4908 m"}
        Each(|call| Ok(Value::metres(call.ellipsoid().parallel_radius(call.latitude(0)?) * call.degrees(1)?.to_radians())));
    /// The area of a map sheet between two parallels, over a difference of longitude.
    "trapezoid_area"("B1", "B2", "l") {"trapezoid_area(-90°, 90°, 360°) -> km²(0)" => "510065622 km²"} Each(trapezoid_area);
    /// The reduced latitude u, with tg u = (1 − f) tg B.
    "reduced_latitude"("B") {"reduced_latitude(45°) -> dms(2)" => "44°54′13.64″"} Each(|call| convert(call, Ellipsoid::reduced_latitude));
    /// The geodetic latitude of a reduced one.
    "reduced_latitude_inverse"("u") {"reduced_latitude_inverse(44°54′13.64″) -> dms(2)" => "45°00′00.00″"} Each(|call| convert(call, Ellipsoid::reduced_latitude_inverse));
    /// The geocentric latitude of a point on the ellipsoid.
    "geocentric_latitude"("B") {"geocentric_latitude(45°) -> dms(2)" => "44°48′27.28″"} Each(|call| convert(call, Ellipsoid::geocentric_latitude));
    /// The geodetic latitude of a geocentric one.
    "geocentric_latitude_inverse"("Φ") {"geocentric_latitude_inverse(44°48′27.28″) -> dms(2)" => "45°00′00.00″"} Each(|call| convert(call, Ellipsoid::geocentric_latitude_inverse));
    /// The latitude on a sphere onto which the whole ellipsoid is mapped with true angles.
    "conformal_latitude"("B") {"conformal_latitude(45°) -> dms(2)" => "44°48′27.66″"} Each(|call| convert(call, Ellipsoid::conformal_latitude));
    /// The geodetic latitude of a conformal one.
    "conformal_latitude_inverse"("χ") {"conformal_latitude_inverse(44°48′27.66″) -> dms(2)" => "45°00′00.00″"} Each(|call| convert(call, Ellipsoid::conformal_latitude_inverse));
    /// The latitude on a sphere onto which the ellipsoid is mapped with true areas.
    "authalic_latitude"("B") {"authalic_latitude(45°) -> dms(2)" => "44°52′18.13″"} Each(|call| convert(call, Ellipsoid::authalic_latitude));
    /// The geodetic latitude of an authalic one.
    "authalic_latitude_inverse"("ξ") {"authalic_latitude_inverse(44°52′18.13″) -> dms(2)" => "45°00′00.00″"} Each(|call| convert(call, Ellipsoid::authalic_latitude_inverse));
    /// The isometric latitude q = ln U, a plain number. Multiply it by ρ for an angle.
    "isometric_latitude"("B") {"isometric_latitude(45°) -> fixed(7)" => "0.8766347"} Each(|call| match call.latitude(0)? {
        -90.0 | 90.0 => Err(call.outside(0, message!("builtins-isometric-latitude-pole-infinite"))),
        lat => Ok(Value::number(call.ellipsoid().isometric_latitude(lat))),
    });
    /// The geodetic latitude of an isometric one.
    "isometric_latitude_inverse"("q") {"isometric_latitude_inverse(0.8766347) -> dms(1)" => "45°00′00.0″"}
        Each(|call| Ok(Value::degrees(call.ellipsoid().isometric_latitude_inverse(call.number(0)?))));
    /// Normal gravity in m/s², as a plain number, on the ellipsoid or at the height H. The ellipsoid is taken as level,
    /// with `GM` in m³/s² and the rotation `ω` in radians a second. Unless given, these are GRS 80's on that
    /// ellipsoid and WGS 84's on any other, and the sheet says so.
    "normal_gravity"("B", "H?", "GM?", "ω?") {"normal_gravity(0°) -> fixed(10)" => "9.7803253359"} Each(normal_gravity);
}

fn convert(call: &mut Arguments<'_>, convert: fn(Ellipsoid, f64) -> f64) -> Result<Value> {
    Ok(Value::degrees(convert(call.ellipsoid(), call.latitude(0)?)))
}

fn trapezoid_area(call: &mut Arguments<'_>) -> Result<Value> {
    let width = Some(call.degrees(2)?)
        .filter(|width| width.abs() <= 360.0)
        .ok_or_else(|| call.outside(2, message!("builtins-trapezoid-most-wide")))?;
    Ok(Value::Number(Quantity::new(
        call.ellipsoid()
            .trapezoid_area(call.latitude(0)?, call.latitude(1)?, width),
        Dim::AREA,
    )))
}

fn normal_gravity(call: &mut Arguments<'_>) -> Result<Value> {
    let (shape, height) = (
        call.ellipsoid(),
        call.given(1, super::geodesics::length)?.unwrap_or(0.0),
    );
    if height < -shape.a / 100.0 {
        return Err(call.outside(1, message!("builtins-normal-gravity-holds-above")));
    }
    let is_own = |name: &str| Ellipsoid::named(name).is_some_and(|(_, named)| named == shape);
    let usual = if is_own("grs80") {
        Field::GRS80
    } else {
        Field::WGS84
    };
    if !is_own("grs80") && !is_own("wgs84") && !call.has(2) {
        call.announce(Entry::Remark(
            "Normal gravity is that of this ellipsoid with the mass and rotation of WGS 84.".into(),
        ))?;
    }
    let field = Field {
        gm: call.given(2, Arguments::number)?.unwrap_or(usual.gm),
        spin: call.given(3, Arguments::number)?.unwrap_or(usual.spin),
    };
    Ok(Value::number(shape.normal_gravity(
        field,
        call.latitude(0)?,
        height,
    )))
}

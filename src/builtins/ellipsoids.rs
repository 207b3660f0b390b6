use crate::diagnostic::{Code, Problem, Result};
use crate::eval::native::Arguments;
use crate::eval::native::Body::{Constant, CurrentEllipsoid, Each, Whole};
use crate::geodesy::Ellipsoid;
use crate::message::message;
use crate::value::Value;

natives! {
    /// The ellipsoid in force. Its fields: the semi-axes `a` and `b`, the polar radius of curvature `c`, the
    /// flattening `f` and its inverse `rf`, the third flattening `n`, the eccentricities `e` and `ep`, their squares
    /// `e2` and `ep2`, and `name`.
    "ellipsoid"() {"ellipsoid.b" => "6356752.3142 m"} CurrentEllipsoid;
    /// WGS 84, which holds unless a sheet names another.
    "wgs84"() {"wgs84.rf -> fixed(9)" => "298.257223563"} Constant(|| named("wgs84"));
    /// The Geodetic Reference System 1980.
    "grs80"() {"grs80.b" => "6356752.3141 m"} Constant(|| named("grs80"));
    /// Krasovsky 1940, of SK-42, SK-95 and UCS-2000.
    "krasovsky" | "krassovsky" | "krassowsky"() {"krasovsky.b" => "6356863.0188 m"} Constant(|| named("krasovsky"));
    /// PZ-90, of GLONASS.
    "pz90"() {"pz90.a" => "6378136 m"} Constant(|| named("pz90"));
    /// GSK-2011.
    "gsk2011"() {"gsk2011.a" => "6378136.5 m"} Constant(|| named("gsk2011"));
    /// Bessel 1841.
    "bessel" | "bessel1841"() {"bessel.a" => "6377397.155 m"} Constant(|| named("bessel"));
    /// Hayford 1909, the International ellipsoid of 1924.
    "hayford" | "international"() {"hayford.rf" => "297"} Constant(|| named("hayford"));
    /// Clarke 1866.
    "clarke1866"() {"clarke1866.b" => "6356583.8 m"} Constant(|| named("clarke1866"));
    /// Clarke 1880 as the Royal Geographical Society gives it.
    "clarke1880"() {"clarke1880.a" => "6378249.145 m"} Constant(|| named("clarke1880"));
    /// Clarke 1880 as the French IGN gives it.
    "clarke1880_ign"() {"clarke1880_ign.b" => "6356515 m"} Constant(|| named("clarke1880_ign"));
    /// Airy 1830.
    "airy" | "airy1830"() {"airy.a" => "6377563.396 m"} Constant(|| named("airy"));
    /// An ellipsoid of your own, from its major semi-axis and one of: the inverse flattening `rf`, the minor
    /// semi-axis `b`, the flattening `f`. The flattening may be from 0 to 1/50.
    "spheroid"("a", "rf?", "b?", "f?", "name?") {"spheroid(6378245 m, 298.3).b" => "6356863.0188 m"} Whole(spheroid);
    /// A sphere, to use in place of an ellipsoid.
    "sphere"("R") {"sphere(6371 km)" => "sphere, R = 6371000 m"} Whole(|call| Ok(Value::ellipsoid("sphere", Ellipsoid { a: radius(call)?, f: 0.0 })));
    /// M, the radius of curvature of the meridian.
    "meridian_radius"("B") {"meridian_radius(0°)" => "6335439.3273 m"} Each(|call| at_latitude(call, Ellipsoid::meridian_radius));
    /// N, the radius of curvature of the prime vertical.
    "prime_vertical_radius"("B") {"prime_vertical_radius(90°)" => "6399593.6258 m"} Each(|call| at_latitude(call, Ellipsoid::prime_vertical_radius));
    /// The mean radius of curvature, √(MN).
    "mean_radius"("B") {"mean_radius(0°)" => "6356752.3142 m"} Each(|call| at_latitude(call, Ellipsoid::mean_radius));
    /// The radius of the parallel, N cos B.
    "parallel_radius"("B") {"parallel_radius(0°)" => "6378137 m"} Each(|call| at_latitude(call, Ellipsoid::parallel_radius));
    /// The radius of curvature of the normal section in the azimuth A.
    "section_radius"("B", "A") {"section_radius(0°, 90°)" => "6378137 m"}
        Each(|call| Ok(Value::metres(call.ellipsoid().section_radius(call.latitude(0)?, call.degrees(1)?))));
}

fn named(wanted: &str) -> Value {
    Ellipsoid::named(wanted).map_or(Value::Nothing, |(printed, shape)| {
        Value::ellipsoid(printed, shape)
    })
}

fn at_latitude(call: &mut Arguments<'_>, length: fn(Ellipsoid, f64) -> f64) -> Result<Value> {
    Ok(Value::metres(length(call.ellipsoid(), call.latitude(0)?)))
}

fn radius(call: &Arguments<'_>) -> Result<f64> {
    Some(call.metres(0)?)
        .filter(|radius| (1e-3..=1e12).contains(radius))
        .ok_or_else(|| call.outside(0, message!("builtins-radius-must-from-mm")))
}

fn spheroid(call: &mut Arguments<'_>) -> Result<Value> {
    let a = radius(call)?;
    let (at, shape) = match (call.has(1), call.has(2), call.has(3)) {
        (true, false, false) if call.quantity(1)?.dim == crate::quantity::Dim::LENGTH => {
            (1, Ellipsoid::with_axes(a, call.metres(1)?))
        }
        (true, false, false) => (1, Ellipsoid::flattened(a, call.number(1)?)),
        (false, true, false) => (2, Ellipsoid::with_axes(a, call.metres(2)?)),
        (false, false, true) => (
            3,
            Ellipsoid {
                a,
                f: call.number(3)?,
            },
        ),
        _ => {
            return Err(
                Problem::new(Code::Arguments, message!("builtins-needs-one-rf"))
                    .help(message!("builtins-example-spheroid")),
            );
        }
    };
    // The series for geodesics and projections lose their accuracy on a flatter body.
    if !(0.0..=0.02).contains(&shape.f) {
        return Err(call
            .outside(at, message!("builtins-flattening-must-from"))
            .help(message!("builtins-second-argument-inverse-flattening")));
    }
    Ok(Value::ellipsoid(
        if call.has(4) {
            call.text(4)?
        } else {
            "own ellipsoid"
        },
        shape,
    ))
}

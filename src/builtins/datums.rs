use super::space::{from_position, from_vector, position, vector};
use crate::diagnostic::{Code, Problem, Result, suggest};
use crate::eval::native::Arguments;
use crate::eval::native::Body::{Each, Numeric};
use crate::geodesy::datums::{DATUMS, Datum, Frame};
use crate::geodesy::helmert::{Convention, Helmert};
use crate::geodesy::{Ellipsoid, Vector};
use crate::message::message;
use crate::quantity::Dim;
use crate::sheet::Entry;
use crate::value::{Value, operators};

natives! {
    /// The seven-parameter transformation of a geocentric point: `X`, `Y`, `Z`. `shift` is a list of three lengths,
    /// `rotation` of three small angles, and `scale` the change of scale, such as `0.22 ppm`. The `convention` must be
    /// named: "position_vector" or "coordinate_frame", which differ in the signs of the rotations.
    "helmert"("X", "Y", "Z", "shift", "rotation", "scale", "convention")
        {"helmert(3657660.66 m, 255768.55 m, 5201382.11 m, [0, 0, 4.5 m], [0, 0, 0.554″], 0.219 ppm, \"position_vector\").Y" => "255778.4300 m"}
        Numeric(|call| transform(call, Helmert::forward));
    /// Undoes `helmert` with the same parameters, exactly.
    "helmert_inverse"("X", "Y", "Z", "shift", "rotation", "scale", "convention")
        {"helmert_inverse(10 m, 0, 0, [4 m, 0, 0], [0, 0, 0], 0, \"coordinate_frame\").X" => "6 m"} Numeric(|call| transform(call, Helmert::inverse));
    /// The `lat`, `lon` and `height` of a point on another datum: "WGS 84", "SK-42", "SK-95", "PZ-90.11", "GSK-2011",
    /// "UCS-2000", "ED50" or "OSGB36". Each has its own ellipsoid, and heights are above it. The sheet states the
    /// published sets that were used and their accuracy, and warns outside their area.
    "change_datum"("B", "L", "H", "from", "to") {"change_datum(55°45′, 37°37′, 150 m, \"SK-42\", \"WGS 84\").lon -> dms(1)" => "37°36′53.3″"} Each(|call| {
        let (from, to) = (datum(call, 3)?, datum(call, 4)?);
        let start = position(call, 0)?;
        let end = shape(to).geodetic(change(call, from, to, shape(from).geocentric(start))?);
        call.note_frame(start.place, frame(from));
        call.note_frame(end.place, frame(to));
        from_position(call, end)
    });
    /// The same for geocentric `X`, `Y` and `Z`.
    "change_datum_geocentric"("X", "Y", "Z", "from", "to") {"change_datum_geocentric(3500 km, 2100 km, 4900 km, \"UCS-2000\", \"WGS 84\").X" => "3500024 m"} Each(|call| {
        let moved = change(call, datum(call, 3)?, datum(call, 4)?, vector(call, 0)?)?;
        from_vector(call, moved)
    });
}

fn transform(call: &mut Arguments<'_>, apply: fn(Helmert, Vector) -> Vector) -> Result<Value> {
    let triple = |at: usize, dim: Dim| {
        Vector::try_from(call.amounts(at, dim)?)
            .map_err(|_| call.outside(at, message!("builtins-needs-list-three-values")))
    };
    let (shift, rotation, scale) = (
        triple(3, Dim::LENGTH)?,
        triple(4, Dim::ANGLE)?,
        call.number(5)?,
    );
    if !call.has(6) {
        return Err(Problem::new(
            Code::Arguments,
            message!("builtins-convention-rotations-must-named"),
        )
        .help(message!("builtins-add-position-vector-coordinate")));
    }
    let conventions = [
        ("position_vector", Convention::PositionVector),
        ("coordinate_frame", Convention::CoordinateFrame),
    ];
    let helmert = Helmert {
        shift,
        rotation,
        scale,
        convention: call.choice(6, &conventions)?,
    };
    if scale.abs() > 0.001 {
        return Err(call
            .outside(5, message!("builtins-change-scale-too-large"))
            .help(message!("builtins-write-difference-from-unit")));
    }
    if rotation.iter().any(|seconds| seconds.abs() > 300.0) {
        return Err(call
            .outside(4, message!("builtins-transformation-defined-rotations-up"))
            .help(message!("builtins-check-they-seconds")));
    }
    let coordinates = [
        call.value(0)?.clone(),
        call.value(1)?.clone(),
        call.value(2)?.clone(),
    ];
    operators::each(&coordinates, &mut |point| {
        let metres = |at: usize| crate::eval::native::amount_of(&point[at], Dim::LENGTH, at);
        from_vector(call, apply(helmert, [metres(0)?, metres(1)?, metres(2)?]))
    })
}

fn datum(call: &Arguments<'_>, at: usize) -> Result<&'static Datum> {
    let name = call.text(at)?;
    Datum::named(name).ok_or_else(|| {
        let choices = suggest::choices(name, DATUMS.iter().map(|datum| datum.name));
        call.outside(at, message!("builtins-there-no-such-datum"))
            .help(message!("builtins-parameters-your-own-use", choices))
    })
}

fn shape(datum: &Datum) -> Ellipsoid {
    Ellipsoid::named(datum.ellipsoid).map_or(Ellipsoid::WGS84, |(_, shape)| shape)
}

fn frame(datum: &Datum) -> Frame {
    if shape(datum).is_like_wgs84() {
        Frame::Wgs84
    } else {
        Frame::Named(datum.name)
    }
}

fn change(
    call: &mut Arguments<'_>,
    from: &'static Datum,
    to: &'static Datum,
    mut point: Vector,
) -> Result<Vector> {
    let place = shape(from).geodetic(point).place;
    for step in from.way_to(to) {
        let set = step.set;
        let remark = message!(
            "form-datum-change",
            from = step.from,
            to = step.to,
            code = set.epsg,
            accuracy = set.accuracy
        )
        .text(call.machine.language());
        call.announce(Entry::Remark(remark.into()))?;
        if !step.covers(place) {
            call.warn(format!(
                "A point is outside the area for which EPSG:{} is published.",
                set.epsg
            ))?;
        }
        point = step.apply(point);
    }
    Ok(point)
}

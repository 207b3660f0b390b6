//! Whether points may go on a map as they are: GeoJSON has no datum but WGS 84.

use std::collections::HashMap;

use crate::geodesy::datums::Frame;
use crate::geodesy::{Place, longitude};
use crate::sheet::Sheet;

/// The same for places within about a centimetre.
fn key(place: Place) -> [i64; 2] {
    [place.lat, longitude(place.lon)].map(|degrees| (degrees * 1e7).round() as i64)
}

/// A point is on the datum of the last function that took or gave it. One that the sheet has derived in another way is
/// on the sheet's ellipsoid, and on the datum that was used last.
pub fn warning(sheet: &Sheet, points: impl IntoIterator<Item = Place>) -> Option<String> {
    let known: HashMap<[i64; 2], Frame> = sheet
        .places
        .iter()
        .map(|(place, frame)| (key(*place), *frame))
        .collect();
    let ellipsoid = sheet
        .ellipsoid
        .as_ref()
        .filter(|name| !name.starts_with("WGS 84") && !name.starts_with("GRS 80"));
    let other = |frame: Frame| match frame {
        Frame::Wgs84 => None,
        Frame::Named(name) => Some(format!("the points are on {name}")),
        Frame::System(code) => Some(format!("the points are on the datum of EPSG:{code}")),
        Frame::Unnamed => Some("the points are on another datum".to_owned()),
    };
    let reason =
        points
            .into_iter()
            .find_map(|point| match (known.get(&key(point)), ellipsoid) {
                (Some(Frame::Unnamed) | None, Some(name)) => {
                    Some(format!("the sheet's ellipsoid is {name}"))
                }
                (Some(frame), _) => other(*frame),
                (None, None) => other(sheet.places.last()?.1),
            })?;
    Some(format!(
        "GeoJSON is read as WGS 84, but {reason}, so a map may show them hundreds of metres off. Bring them to WGS 84 \
         with `change_datum`, or with `helmert` and `geodetic`."
    ))
}

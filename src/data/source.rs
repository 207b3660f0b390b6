//! Reads a sheet's source, however it was saved.

use std::io::Read;
use std::path::Path;

use encoding_rs::{Encoding, UTF_8};

use super::{encoding, file_problem};
use crate::diagnostic::{Code, Problem, Result, excerpt};
use crate::limits;
use crate::message::message;

pub fn read_source(path: &Path) -> Result<String> {
    source_from(
        std::fs::File::open(path).map_err(|error| file_problem("read", path, &error))?,
        path,
    )
}

pub fn source_from(reader: impl Read, path: &Path) -> Result<String> {
    let mut bytes = Vec::new();
    let most = limits::SOURCE_BYTES as u64 * 2 + 2;
    reader
        .take(most + 1)
        .read_to_end(&mut bytes)
        .map_err(|error| file_problem("read", path, &error))?;
    let not_a_sheet = |what: &str| {
        Problem::new(
            Code::File,
            message!("data-not-geosheet-sheet", path = path.display(), what),
        )
    };
    let Some(encoding) = encoding::detect(&bytes)
        .filter(|_| !bytes.starts_with(b"%PDF-") && !bytes.starts_with(b"{\\rtf"))
    else {
        return Err(not_a_sheet("a document or another binary file")
            .help(message!("data-save-sheet-plain-text")));
    };
    if bytes.len() as u64 > most {
        return Err(crate::syntax::too_large());
    }
    let (text, _, damaged) = encoding.decode(&bytes);
    if let Some(at) = text.find('\u{fffd}').filter(|_| damaged) {
        let message = format!(
            "Line {} of `{}` has bytes that are not {} text",
            text[..at].matches('\n').count() + 1,
            path.display(),
            encoding.name()
        );
        return Err(Problem::new(Code::File, message).help(message!("data-retype-line-save-file")));
    }
    match other_program(&text) {
        Some(what) => Err(not_a_sheet(what).help(message!("data-program-also-uses-geo"))),
        None => Ok(text.into_owned()),
    }
}

/// Recognises the `.geo` files of other programs by lines that no sheet can have.
fn other_program(text: &str) -> Option<&'static str> {
    let lines = || {
        text.split(['\n', '\r'])
            .map(str::trim)
            .filter(|line| !line.is_empty())
            .take(500)
    };
    // GeoEasy writes each observation as numbered pairs in braces: {5 A} {7 0.123}
    let is_geoeasy = |line: &str| {
        let pair = line.strip_prefix('{').and_then(|rest| rest.split_once(' '));
        pair.is_some_and(|(code, _)| code.trim_start_matches('-').parse::<u16>().is_ok())
            && line.ends_with('}')
    };
    let is_gmsh = |line: &str| {
        let shapes = [
            "Point",
            "Line",
            "Circle",
            "Curve Loop",
            "Plane Surface",
            "Box",
            "Disk",
            "Rectangle",
            "Cylinder",
            "Sphere",
        ];
        let after_shape = shapes
            .iter()
            .find_map(|shape| line.strip_prefix(shape))
            .map(|rest| rest.replace(' ', ""));
        line.starts_with("SetFactory(")
            || after_shape.is_some_and(|rest| rest.starts_with('(') && rest.contains(")={"))
    };
    if lines().next().is_some_and(is_geoeasy) {
        return Some("a GeoEasy field book");
    }
    lines().any(is_gmsh).then_some("a Gmsh geometry script")
}

/// An XML file as text, in the encoding that its bytes or its declaration tell. `-` is standard input.
pub fn read_xml(path: &Path) -> Result<String> {
    let (mut bytes, failed) = (Vec::new(), |error| file_problem("read", path, &error));
    let reader: Box<dyn Read> = if path == "-" {
        Box::new(std::io::stdin())
    } else {
        Box::new(std::fs::File::open(path).map_err(failed)?)
    };
    if reader
        .take(limits::NETWORK_BYTES + 1)
        .read_to_end(&mut bytes)
        .map_err(failed)? as u64
        > limits::NETWORK_BYTES
    {
        return Err(Problem::new(
            Code::Limit,
            message!(
                "data-networks-file-may-hold",
                network_bytes = limits::NETWORK_BYTES >> 20
            ),
        ));
    }
    let found = encoding::detect(&bytes).ok_or_else(|| {
        Problem::new(
            Code::File,
            message!("data-not-text-file", path = path.display()),
        )
    })?;
    // An editor that saves as Unicode leaves the old declaration in place.
    let is_unicode = Encoding::for_bom(&bytes).is_some()
        || !found.is_ascii_compatible()
        || str::from_utf8(&bytes).is_ok();
    let encoding = match declared_encoding(&bytes).filter(|_| !is_unicode) {
        None => found,
        Some(name) => {
            let label = name.to_lowercase().replace("cp-", "cp");
            let declared =
                Encoding::for_label_no_replacement(label.as_bytes()).ok_or_else(|| {
                    Problem::new(
                        Code::File,
                        message!("data-encoding-not-supported", name = excerpt(&name)),
                    )
                    .help(message!("data-save-file-utf"))
                })?;
            if declared.output_encoding() == UTF_8 {
                found
            } else {
                declared
            }
        }
    };
    Ok(encoding.decode(&bytes).0.into_owned())
}

/// The name in `<?xml version="1.0" encoding="…"?>`, with either quotes and any spaces.
fn declared_encoding(bytes: &[u8]) -> Option<String> {
    let declaration = bytes
        .trim_ascii_start()
        .strip_prefix(b"<?xml")?
        .split(|byte| *byte == b'>')
        .next()?;
    let (_, rest) = str::from_utf8(declaration).ok()?.split_once("encoding")?;
    let quoted = rest.trim_start().strip_prefix('=')?.trim_start();
    Some(quoted.split(['"', '\'']).nth(1)?.to_owned())
}

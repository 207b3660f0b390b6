//! The parts of an xlsx file around its worksheets: their names, the shared text and the number
//! formats.

use std::collections::HashMap;
use std::io::{self, BufRead, BufReader, Cursor, Read};
use std::sync::Arc;

use flate2::bufread::DeflateDecoder;
use quick_xml::events::{BytesStart, Event};
use roxmltree::{Document, Node};
use zip::{CompressionMethod, ZipArchive};

use super::format::NumberFormat;
use crate::message::{Message, message};

/// No real workbook unpacks to more than this in a part that is held whole.
const PART_BYTES: u64 = 512 << 20;

pub type Xml = quick_xml::Reader<Box<dyn BufRead + Send>>;

pub struct Worksheet {
    pub name: String,
    pub is_visible: bool,
    part: String,
}

pub struct Package {
    bytes: Arc<[u8]>,
    archive: ZipArchive<Cursor<Arc<[u8]>>>,
    pub strings: Vec<Box<str>>,
    /// For each style of a cell.
    pub formats: Vec<NumberFormat>,
}

/// A merged range by its first column and its rows.
pub struct Merge {
    pub column: usize,
    pub top: u64,
    pub bottom: u64,
}

/// Why a workbook cannot be read. It completes the sentence "… cannot be read as an xlsx workbook:
/// ".
#[derive(Debug)]
pub struct Damage(pub Message);

pub type Parsed<T> = Result<T, Damage>;

/// A fault that the zip or XML reader has found, in that library's words.
pub fn damage(error: impl ToString) -> Damage {
    Damage(Message::verbatim(error.to_string()))
}

impl From<io::Error> for Damage {
    fn from(error: io::Error) -> Self {
        damage(error)
    }
}

fn named<'a>(document: &'a Document<'a>, name: &'a str) -> impl Iterator<Item = Node<'a, 'a>> {
    document
        .descendants()
        .filter(move |node| node.tag_name().name() == name)
}

/// `B12` as the column from 0 and the row from 1.
pub fn position(reference: &str) -> Option<(usize, u64)> {
    let (letters, digits) = reference.split_at(
        reference
            .bytes()
            .take_while(u8::is_ascii_alphabetic)
            .count(),
    );
    let letters = Some(letters.bytes()).filter(|letters| (1..=3).contains(&letters.len()))?;
    let column = letters.fold(0, |sum, letter| {
        sum * 26 + usize::from(letter.to_ascii_uppercase() - b'A') + 1
    });
    Some((column - 1, digits.parse().ok()?))
}

impl Package {
    pub fn open(bytes: Vec<u8>) -> Parsed<(Self, Vec<Worksheet>)> {
        let bytes: Arc<[u8]> = bytes.into();
        let archive = ZipArchive::new(Cursor::new(bytes.clone())).map_err(damage)?;
        let mut package = Self {
            bytes,
            archive,
            strings: Vec::new(),
            formats: Vec::new(),
        };
        let main = package
            .links("")
            .ok()
            .and_then(|links| links.into_iter().find(|link| link.is("officeDocument")));
        let main = main.map_or("xl/workbook.xml".into(), |link| link.part);
        let (links, text) = (package.links(&main)?, package.text(&main)?);
        let book = Document::parse(&text).map_err(damage)?;
        let worksheet = |node: Node<'_, '_>| {
            let id = node
                .attributes()
                .find(|attribute| attribute.name() == "id")?
                .value();
            Some(Worksheet {
                name: node.attribute("name")?.into(),
                is_visible: node
                    .attribute("state")
                    .is_none_or(|state| state == "visible"),
                part: links
                    .iter()
                    .find(|link| link.id == id && link.is("worksheet"))?
                    .part
                    .clone(),
            })
        };
        let worksheets = named(&book, "sheet").filter_map(worksheet).collect();
        let is_1904 = named(&book, "workbookPr")
            .any(|node| matches!(node.attribute("date1904"), Some("1" | "true")));
        let part = |package: &Self, kind: &str| {
            let part = links
                .iter()
                .find(|link| link.is(kind))
                .map_or(format!("xl/{kind}.xml"), |link| link.part.clone());
            package.index(&part).is_ok().then_some(part)
        };
        if let Some(part) = part(&package, "styles") {
            package.formats = formats(&package.text(&part)?, is_1904)?;
        }
        if let Some(part) = part(&package, "sharedStrings") {
            package.strings = package.shared_strings(&part)?;
        }
        Ok((package, worksheets))
    }

    /// Some programs write the names of parts in another letter case, or with backslashes.
    fn index(&self, part: &str) -> Parsed<usize> {
        let is_it = |name: &[u8]| {
            String::from_utf8_lossy(name)
                .replace('\\', "/")
                .eq_ignore_ascii_case(part)
        };
        let name = self.archive.file_names_raw().find(|name| is_it(name));
        name.and_then(|name| self.archive.index_for_name_raw(name))
            .ok_or_else(|| Damage(message!("data-workbook-lacks-part", part)))
    }

    fn text(&mut self, part: &str) -> Parsed<String> {
        let (index, mut text) = (self.index(part)?, String::new());
        self.archive
            .by_index(index)
            .map_err(damage)?
            .take(PART_BYTES)
            .read_to_string(&mut text)?;
        Ok(text)
    }

    fn links(&mut self, part: &str) -> Parsed<Vec<Link>> {
        let (folder, file) = part.split_at(part.rfind('/').map_or(0, |at| at + 1));
        let text = self.text(&format!("{folder}_rels/{file}.rels"))?;
        let link = |node: Node<'_, '_>| {
            let target = node.attribute("Target")?;
            Some(Link {
                id: node.attribute("Id")?.into(),
                kind: node.attribute("Type")?.into(),
                part: target
                    .strip_prefix('/')
                    .map_or(format!("{folder}{target}"), String::from),
            })
        };
        Ok(
            named(&Document::parse(&text).map_err(damage)?, "Relationship")
                .filter_map(link)
                .collect(),
        )
    }

    fn shared_strings(&mut self, part: &str) -> Parsed<Vec<Box<str>>> {
        let index = self.index(part)?;
        let source = self
            .archive
            .by_index(index)
            .map_err(damage)?
            .take(PART_BYTES);
        let mut xml = quick_xml::Reader::from_reader(BufReader::new(source));
        xml.config_mut().expand_empty_elements = true;
        let (mut strings, mut buffer, mut text) = (Vec::new(), Vec::new(), String::new());
        loop {
            buffer.clear();
            match xml.read_event_into(&mut buffer).map_err(damage)? {
                Event::Start(tag) if is(&tag, "si") => {
                    read_content(&mut xml, &mut buffer, &mut text)?;
                    strings.push(unescaped(&text));
                }
                Event::Eof => return Ok(strings),
                _ => {}
            }
        }
    }

    /// The worksheet's XML, unpacked as it is read. It does not borrow the package, as the
    /// archive's own reader would.
    pub fn stream(&mut self, worksheet: &Worksheet) -> Parsed<Xml> {
        let index = self.index(&worksheet.part)?;
        let entry = self.archive.by_index_raw(index).map_err(damage)?;
        let mut bytes = Cursor::new(self.bytes.clone());
        bytes.set_position(
            entry
                .data_start()
                .ok_or_else(|| Damage(message!("data-workbook-lacks-data")))?,
        );
        let stored = bytes.take(entry.compressed_size());
        let source: Box<dyn BufRead + Send> = match entry.compression() {
            CompressionMethod::Stored => Box::new(stored),
            _ => Box::new(BufReader::with_capacity(
                64 << 10,
                DeflateDecoder::new(stored),
            )),
        };
        let mut xml = quick_xml::Reader::from_reader(source);
        xml.config_mut().expand_empty_elements = true;
        Ok(xml)
    }

    /// The ranges that span rows, from the last to the first. They are stored after the cells, so
    /// this takes a pass of its own, which also tests the worksheet's checksum.
    pub fn merges(&mut self, worksheet: &Worksheet) -> Parsed<Vec<Merge>> {
        let index = self.index(&worksheet.part)?;
        let (mut source, mut window) = (self.archive.by_index(index).map_err(damage)?, Vec::new());
        while memchr::memmem::find(&window, b"mergeCells").is_none() {
            window.drain(..window.len().saturating_sub(16));
            if source.by_ref().take(64 << 10).read_to_end(&mut window)? == 0 {
                return Ok(Vec::new());
            }
        }
        let merge = |tag: &str| {
            let (name, rest) = tag.split_once(char::is_whitespace)?;
            let range = rest
                .split(['"', '\''])
                .nth(1)
                .filter(|_| name.ends_with("mergeCell"))?;
            let (first, last) = range.split_once(':')?;
            let ((column, top), (_, bottom)) = (position(first)?, position(last)?);
            (top < bottom).then_some(Merge {
                column,
                top,
                bottom,
            })
        };
        let mut merges = Vec::new();
        for tag in BufReader::new(Cursor::new(window).chain(source)).split(b'<') {
            merges.extend(merge(&String::from_utf8_lossy(&tag?)));
        }
        merges.sort_by_key(|merge| std::cmp::Reverse(merge.top));
        Ok(merges)
    }
}

struct Link {
    id: String,
    kind: String,
    part: String,
}

impl Link {
    fn is(&self, kind: &str) -> bool {
        self.kind.rsplit('/').next() == Some(kind)
    }
}

fn formats(styles: &str, is_1904: bool) -> Parsed<Vec<NumberFormat>> {
    let styles = Document::parse(styles).map_err(damage)?;
    let children = |name| {
        named(&styles, name)
            .flat_map(|list| list.children())
            .filter(Node::is_element)
    };
    let codes: HashMap<&str, &str> = children("numFmts")
        .filter_map(|node| Some((node.attribute("numFmtId")?, node.attribute("formatCode")?)))
        .collect();
    let format = |style: Node<'_, '_>| {
        let id = style.attribute("numFmtId").unwrap_or("0");
        // The formats that a file need not spell out: ECMA-376, part 1, 18.8.30.
        let built_in = match id.parse().unwrap_or(0) {
            14..=17 | 27..=31 | 36 | 50..=58 => "yyyy-mm-dd",
            18..=21 | 32..=35 => "h:mm:ss",
            22 => "yyyy-mm-dd h:mm",
            45 | 47 => "mm:ss",
            46 => "[h]:mm:ss",
            _ => "General",
        };
        NumberFormat::new(codes.get(id).copied().unwrap_or(built_in), is_1904)
    };
    Ok(children("cellXfs").map(format).collect())
}

pub fn is(tag: &BytesStart<'_>, name: &str) -> bool {
    tag.local_name().into_inner() == name
}

/// The value in the cell or shared string that has just been opened, without its formula and
/// phonetic guide. Returns whether it has a formula.
pub fn read_content(
    xml: &mut quick_xml::Reader<impl BufRead>,
    buffer: &mut Vec<u8>,
    text: &mut String,
) -> Parsed<bool> {
    let mut has_formula = false;
    let (mut depth, mut is_value, mut is_guide) = (1, false, false);
    text.clear();
    while depth > 0 {
        buffer.clear();
        match xml.read_event_into(buffer).map_err(damage)? {
            Event::Start(tag) => {
                // Text in the cell itself stands in place of any stored value.
                if is(&tag, "is") {
                    text.clear();
                }
                is_guide |= is(&tag, "rPh");
                has_formula |= is(&tag, "f");
                (depth, is_value) = (depth + 1, !is_guide && (is(&tag, "v") || is(&tag, "t")));
            }
            Event::End(_) => (depth, is_value) = (depth - 1, false),
            Event::Text(part) if is_value => text.push_str(&part),
            Event::CData(part) if is_value => text.push_str(&part),
            Event::GeneralRef(name) if is_value => text
                .push_str(&quick_xml::escape::unescape(&format!("&{};", &*name)).map_err(damage)?),
            Event::Eof => return Err(Damage(message!("data-workbook-cut-short"))),
            _ => {}
        }
    }
    Ok(has_formula)
}

/// Text on one line, with each `_x000D_` as the character that it stands for.
pub fn unescaped(text: &str) -> Box<str> {
    let (mut plain, mut rest) = (String::new(), text);
    while let Some(at) = rest.find("_x") {
        let code = rest
            .get(at + 2..at + 7)
            .and_then(|code| u32::from_str_radix(code.strip_suffix('_')?, 16).ok());
        let (character, length) = code
            .and_then(char::from_u32)
            .map_or(('_', 1), |character| (character, 7));
        plain.push_str(&rest[..at]);
        plain.push(character);
        rest = &rest[at + length..];
    }
    plain.push_str(rest);
    crate::data::table::split::trimmed(&plain)
        .replace("\r\n", " ")
        .replace(['\r', '\n'], " ")
        .into()
}

//! Reads the XML input of GNU Gama's gama-local. Whatever is not understood is refused by name.

use std::collections::HashMap;
use std::f64::consts::PI;

use roxmltree::{Document, Node, ParsingOptions};

use crate::diagnostic::{Code, FileId, Problem, Result, Span, excerpt};
use crate::quantity::RHO;
use crate::survey::network::{Block, Frame, Measure, Network, Observation, Point, Role};

const GON: f64 = PI / 200.0;
/// The weights of a block are a full matrix.
const LARGEST_BLOCK: usize = 3_000;

pub struct Gama {
    pub network: Network,
    pub description: String,
    /// The standard error of unit weight, which only scales m0.
    pub unit_error: f64,
    pub confidence: f64,
    pub a_posteriori: bool,
    /// Some angle is in degrees, so the report uses them.
    pub in_degrees: bool,
    pub axes: String,
}

struct Reader<'a> {
    gama: Gama,
    file: FileId,
    numbers: HashMap<&'a str, usize>,
    /// For each point, where it is first named, and whether it is declared.
    mentions: Vec<(Span, bool)>,
    /// The unit of each observation's stated error.
    units: Vec<f64>,
}

fn elements<'a, 'b>(parent: Node<'a, 'b>) -> impl Iterator<Item = Node<'a, 'b>> {
    parent.children().filter(Node::is_element)
}

fn word<'a>(node: Node<'a, '_>, name: &str) -> Option<&'a str> {
    node.attribute(name).map(str::trim).filter(|word| !word.is_empty())
}

fn finite(text: &str) -> Option<f64> {
    text.parse().ok().filter(|number: &f64| number.abs() < 1e15)
}

pub fn read(text: &str, file: FileId) -> Result<Gama> {
    // The XML reader goes down into elements by recursion.
    let depth = text.match_indices(['<', '/']).scan(0i64, |depth, (at, mark)| {
        *depth += if mark == "/" {
            -i64::from(text[at..].starts_with("/>"))
        } else if text[at..].starts_with("</") {
            -1
        } else {
            i64::from(!text[at + 1..].starts_with(['?', '!']))
        };
        Some(*depth)
    });
    if depth.max().unwrap_or(0) > 5_000 {
        return Err(Problem::new(Code::Limit, "The elements of this file are nested too deeply"));
    }
    let document = Document::parse_with_options(text, ParsingOptions { allow_dtd: true, ..ParsingOptions::default() })
        .map_err(|error| {
            let line = text.split_inclusive('\n').take(error.pos().row as usize - 1).map(str::len).sum::<usize>();
            let at = line + text[line..].chars().take(error.pos().col as usize - 1).map(char::len_utf8).sum::<usize>();
            Problem::new(Code::Data, format!("This is not well-formed XML: {}", excerpt(&error.to_string())))
                .at(Span::new(file, at..at))
                .help("A network is a gama-local file, which starts with <gama-local>.")
        })?;
    let network = Network {
        points: Vec::new(),
        observations: Vec::new(),
        blocks: Vec::new(),
        sets: 0,
        frame: Frame::NORTH_EAST,
        is_planned: false,
    };
    let gama = Gama {
        network,
        description: String::new(),
        unit_error: 10.0,
        confidence: 0.95,
        a_posteriori: true,
        in_degrees: false,
        axes: "ne".into(),
    };
    let mut reader = Reader { gama, file, numbers: HashMap::new(), mentions: Vec::new(), units: Vec::new() };
    let root = document.root_element();
    match elements(root).collect::<Vec<_>>()[..] {
        [network] if root.has_tag_name("gama-local") && network.has_tag_name("network") => reader.network(network)?,
        _ => {
            return Err(reader
                .refusal(root, "This is not a <gama-local> with one <network> in it")
                .help("Give the input of gama-local, not its results."));
        }
    }
    if let Some(at) = reader.mentions.iter().position(|(_, is_declared)| !is_declared) {
        let name = excerpt(&reader.gama.network.points[at].name);
        return Err(Problem::new(Code::Data, format!("The point `{name}` is observed, but not declared"))
            .at(reader.mentions[at].0)
            .help(format!("Check its spelling, or add: <point id=\"{name}\" adj=\"xy\" />")));
    }
    Ok(reader.gama)
}

impl<'a> Reader<'a> {
    fn refusal(&self, node: Node<'_, '_>, message: impl Into<String>) -> Problem {
        Problem::new(Code::Data, message).at(Span::new(self.file, node.range()))
    }

    fn unsupported(&self, node: Node<'_, '_>) -> Problem {
        self.refusal(node, format!("The element <{}> is not supported here", excerpt(node.tag_name().name())))
    }

    fn allow(&self, node: Node<'_, '_>, known: &str) -> Result<()> {
        match node.attributes().find(|own| {
            own.namespace().is_none() && own.name() != "extern" && !known.split(' ').any(|name| name == own.name())
        }) {
            Some(odd) => Err(self.refusal(
                node,
                format!("The attribute `{}` of <{}> is not supported", excerpt(odd.name()), node.tag_name().name()),
            )),
            None => Ok(()),
        }
    }

    fn number(&self, node: Node<'_, '_>, name: &str) -> Result<Option<f64>> {
        word(node, name)
            .map(|text| {
                finite(text).ok_or_else(|| {
                    self.refusal(node, format!("`{name}` is not a number: {}", excerpt(text)))
                        .help("The decimal mark is a point.")
                })
            })
            .transpose()
    }

    fn needed<T>(&self, node: Node<'_, '_>, name: &str, value: Option<T>) -> Result<T> {
        value.ok_or_else(|| self.refusal(node, format!("This <{}> needs `{name}`", node.tag_name().name())))
    }

    fn choice(&self, node: Node<'a, '_>, name: &str, choices: &[&'a str]) -> Result<&'a str> {
        let chosen = word(node, name).unwrap_or(choices[0]);
        choices.contains(&chosen).then_some(chosen).ok_or_else(|| {
            self.refusal(node, format!("{name}=\"{}\" is not supported", excerpt(chosen)))
                .help(format!("The choices are: {}.", choices.join(", ")))
        })
    }

    fn network(&mut self, node: Node<'a, '_>) -> Result<()> {
        self.allow(node, "axes-xy angles epoch")?;
        let axes = self.choice(node, "axes-xy", &["ne", "sw", "es", "wn", "en", "nw", "se", "ws"])?;
        let sense =
            if self.choice(node, "angles", &["left-handed", "right-handed"])? == "left-handed" { 1.0 } else { -1.0 };
        let towards = |forward: u8, backward: u8| {
            [0, 1]
                .map(|axis| f64::from(axes.as_bytes()[axis] == forward) - f64::from(axes.as_bytes()[axis] == backward))
        };
        self.gama.network.frame =
            Frame { north: towards(b'n', b's'), quarter_turn: towards(b'e', b'w').map(|part| part * sense) };
        self.gama.axes = axes.into();
        elements(node).filter(|child| child.has_tag_name("parameters")).try_for_each(|child| self.parameters(child))?;
        for child in elements(node) {
            match child.tag_name().name() {
                "description" => self
                    .gama
                    .description
                    .extend(child.descendants().filter(Node::is_text).filter_map(|text| text.text())),
                "parameters" => {}
                "points-observations" => self.section(child)?,
                _ => return Err(self.unsupported(child)),
            }
        }
        Ok(())
    }

    fn parameters(&mut self, node: Node<'a, '_>) -> Result<()> {
        self.allow(node, "sigma-apr conf-pr tol-abs sigma-act algorithm language encoding angular angles cov-band update-constrained-coordinates")?;
        self.choice(node, "update-constrained-coordinates", &["no"])?;
        self.gama.unit_error = self.number(node, "sigma-apr")?.unwrap_or(self.gama.unit_error);
        self.gama.confidence = self.number(node, "conf-pr")?.unwrap_or(self.gama.confidence);
        self.gama.in_degrees |= word(node, "angular").or(word(node, "angles")) == Some("360");
        if word(node, "sigma-act").is_some() {
            self.gama.a_posteriori = self.choice(node, "sigma-act", &["aposteriori", "apriori"])? == "aposteriori";
        }
        let is_sound = self.gama.unit_error > 0.0 && (0.01..0.999_999).contains(&self.gama.confidence);
        if is_sound {
            Ok(())
        } else {
            Err(self.refusal(node, "`sigma-apr` must be above 0, and `conf-pr` between 0 and 1"))
        }
    }

    fn section(&mut self, section: Node<'a, '_>) -> Result<()> {
        self.allow(section, "direction-stdev angle-stdev zenith-angle-stdev azimuth-stdev distance-stdev")?;
        for group in elements(section) {
            let (first, mut set) = (self.units.len(), None);
            match group.tag_name().name() {
                "point" => {
                    self.declare(group, true)?;
                    continue;
                }
                "obs" => self.allow(group, "from orientation from_dh")?,
                "height-differences" | "vectors" | "coordinates" => self.allow(group, "")?,
                _ => return Err(self.unsupported(group)),
            }
            let matrix = elements(group).find(|child| child.has_tag_name("cov-mat"));
            for child in elements(group).filter(|child| Some(*child) != matrix) {
                self.observation(child, group, section, &mut set)?;
            }
            matrix.map(|matrix| self.covariance(matrix, first)).transpose()?;
            if self.gama.network.observations[first..].iter().any(|observation| observation.error <= 0.0) {
                return Err(self
                    .refusal(group, "An observation here has no standard error above zero")
                    .help("Give it `stdev`, or the group a <cov-mat>, or <points-observations> a default."));
            }
        }
        Ok(())
    }

    fn point(&mut self, node: Node<'a, '_>, attribute: &str, name: Option<&'a str>) -> Result<usize> {
        let name = self.needed(node, attribute, word(node, attribute).or(name))?;
        let points = &mut self.gama.network.points;
        Ok(*self.numbers.entry(name).or_insert_with(|| {
            self.mentions.push((Span::new(self.file, node.range()), false));
            points.push(Point { name: name.into(), ..Point::default() });
            points.len() - 1
        }))
    }

    /// A point may be declared in parts, but not with two values for a coordinate.
    fn declare(&mut self, node: Node<'a, '_>, has_own_coordinates: bool) -> Result<usize> {
        self.allow(node, "id x y z fix adj")?;
        let index = self.point(node, "id", None)?;
        let mut point = self.gama.network.points[index].clone();
        let marks = ["", "xy", "XY", "z", "Z", "xyz", "XYZ", "xyZ", "XYz"];
        let (fixed, adjusted) = (self.choice(node, "fix", &marks)?.to_lowercase(), self.choice(node, "adj", &marks)?);
        for (axis, name) in ["x", "y", "z"].into_iter().enumerate() {
            let value = self.number(node, name)?.filter(|_| has_own_coordinates);
            if value.zip(point.at[axis]).is_some_and(|(new, old)| new != old) {
                return Err(self
                    .refusal(
                        node,
                        format!("The point `{}` is declared twice, with different coordinates", excerpt(&point.name)),
                    )
                    .help("Rename one of them."));
            }
            point.at[axis] = value.or(point.at[axis]);
            let roles = [
                (fixed.contains(name) || point.roles[axis] == Role::Fixed, Role::Fixed),
                (adjusted.contains(name), Role::Free),
                (adjusted.contains(&name.to_uppercase()), Role::Constrained),
            ];
            point.roles[axis] =
                roles.into_iter().find(|(applies, _)| *applies).map_or(point.roles[axis], |(_, role)| role);
        }
        (self.gama.network.points[index], self.mentions[index].1) = (point, true);
        Ok(index)
    }

    fn push(&mut self, observation: Observation, unit: f64) {
        self.gama.network.observations.push(Observation { error: observation.error * unit, ..observation });
        self.units.push(unit);
    }

    /// In radians, with the unit of its error.
    fn angle(&mut self, node: Node<'_, '_>) -> Result<(f64, f64)> {
        let text = self.needed(node, "val", word(node, "val"))?;
        if let Some(gons) = finite(text) {
            return Ok((gons * GON, GON / 1e4));
        }
        self.gama.in_degrees = true;
        let reading = crate::quantity::angle_text::read(text, None)
            .map_err(|refusal| self.refusal(node, format!("`{}` is not an angle: {refusal}", excerpt(text))))?;
        if text.matches('-').count() < 2 {
            Err(self.refusal(node, "An angle is in gons, as 63.9347, or in degrees, as 57-32-28.4"))
        } else {
            Ok((reading.quantity.value / RHO, 1.0 / RHO))
        }
    }

    fn observation(
        &mut self,
        node: Node<'a, '_>,
        group: Node<'a, '_>,
        section: Node<'_, '_>,
        set: &mut Option<(usize, usize)>,
    ) -> Result<()> {
        let kind = (group.tag_name().name(), node.tag_name().name());
        if kind == ("coordinates", "point") {
            let point = self.declare(node, false)?;
            for (axis, name) in ["x", "y", "z"].into_iter().enumerate() {
                if let Some(value) = self.number(node, name)? {
                    self.push(
                        Observation {
                            measure: Measure::Coordinate(axis),
                            from: point,
                            to: point,
                            value,
                            error: 0.0,
                            rise: 0.0,
                        },
                        1e-3,
                    );
                }
            }
            return Ok(());
        }
        self.allow(
            node,
            match kind {
                ("obs", "angle") => "from bs fs val stdev from_dh bs_dh fs_dh",
                ("obs", "direction" | "distance" | "s-distance" | "z-angle" | "azimuth") => {
                    "from to val stdev from_dh to_dh"
                }
                ("obs" | "height-differences", "dh") => "from to val stdev dist",
                ("vectors", "vec") => "from to dx dy dz from_dh to_dh",
                _ => return Err(self.unsupported(node)),
            },
        )?;
        let (from, to) = (
            self.point(node, "from", word(group, "from"))?,
            self.point(node, if kind.1 == "angle" { "fs" } else { "to" }, None)?,
        );
        let instrument = self.number(node, "from_dh")?.or(self.number(group, "from_dh")?).filter(|_| kind.1 != "dh");
        let rise = self.number(node, "to_dh")?.unwrap_or(0.0) - instrument.unwrap_or(0.0);
        let (measure, default) = match kind.1 {
            "dh" => (Measure::HeightDifference, ""),
            "distance" => (Measure::Distance, "distance-stdev"),
            "s-distance" => (Measure::Slope, "distance-stdev"),
            "z-angle" => (Measure::Zenith, "zenith-angle-stdev"),
            "azimuth" => (Measure::Azimuth, "azimuth-stdev"),
            "angle" => (Measure::Angle(self.point(node, "bs", None)?), "angle-stdev"),
            "direction" => {
                if set.is_none_or(|(station, _)| station != from) {
                    self.gama.network.sets += 1;
                }
                (Measure::Direction(set.insert((from, self.gama.network.sets - 1)).1), "direction-stdev")
            }
            _ => (Measure::Component(0), ""),
        };
        if from == to || measure == Measure::Angle(from) || measure == Measure::Angle(to) {
            return Err(self.refusal(node, "This observation names one point twice"));
        }
        if measure == Measure::Component(0) {
            for (axis, name) in ["dx", "dy", "dz"].into_iter().enumerate() {
                self.push(
                    Observation {
                        measure: Measure::Component(axis),
                        from,
                        to,
                        value: self.needed(node, name, self.number(node, name)?)?,
                        error: 0.0,
                        rise,
                    },
                    1e-3,
                );
            }
            return Ok(());
        }
        let (mut value, unit) = if measure.is_angular() {
            self.angle(node)?
        } else {
            (self.needed(node, "val", self.number(node, "val")?)?, 1e-3)
        };
        if measure == Measure::Zenith && value > PI {
            value = 2.0 * PI - value;
        }
        // A default is a + b·Dᶜ, with D in kilometres.
        let terms = word(section, default)
            .unwrap_or("0")
            .split_whitespace()
            .map(finite)
            .collect::<Option<Vec<f64>>>()
            .filter(|terms| terms.len() <= 3);
        let terms = terms.ok_or_else(|| self.refusal(section, format!("`{default}` is not one to three numbers")))?;
        let usual = terms[0]
            + terms.get(1).map_or(0.0, |per_km| per_km * (value.abs() / 1e3).powf(*terms.get(2).unwrap_or(&1.0)));
        let levelled = self.number(node, "dist")?.map(|km| self.gama.unit_error * km.max(0.0).sqrt());
        self.push(
            Observation {
                measure,
                from,
                to,
                value,
                error: self.number(node, "stdev")?.or(levelled).unwrap_or(usual),
                rise,
            },
            unit,
        );
        Ok(())
    }

    /// The upper band of the covariance matrix of the observations from `first` on, line by line.
    fn covariance(&mut self, node: Node<'_, '_>, first: usize) -> Result<()> {
        self.allow(node, "dim band")?;
        let (size, band) = (self.units.len() - first, self.needed(node, "band", self.number(node, "band")?)? as usize);
        let places = || {
            (0..size)
                .flat_map(move |line| (line..size.min(line.saturating_add(band) + 1)).map(move |column| (line, column)))
        };
        let text: String =
            node.children().filter(Node::is_text).filter_map(|text| text.text()).collect::<Vec<_>>().join(" ");
        let cells = text.split_whitespace().map(finite).collect::<Option<Vec<f64>>>();
        let Some(cells) = cells.filter(|cells| {
            self.number(node, "dim").ok().flatten() == Some(size as f64)
                && cells.len() == places().take(cells.len() + 1).count()
        }) else {
            return Err(self.refusal(node, format!("This <cov-mat> does not fit its {size} observations and its band")));
        };
        // Where nothing reaches across a line, the matrix falls into blocks.
        let (mut start, mut reach, mut entries) = (0, 0, Vec::new());
        for ((line, column), cell) in places().zip(cells).chain([((size, size), 1.0)]).filter(|(_, cell)| *cell != 0.0)
        {
            if line > reach {
                if reach - start >= LARGEST_BLOCK {
                    return Err(Problem::new(
                        Code::Limit,
                        format!("At most {LARGEST_BLOCK} observations may be correlated with one another"),
                    )
                    .at(Span::new(self.file, node.range())));
                }
                let mut covariance = vec![vec![0.0; reach + 1 - start]; reach + 1 - start];
                for (i, j, cell) in entries.drain(..) {
                    let (i, j): (usize, usize) = (i, j);
                    covariance[i - start][j - start] = cell * self.units[first + i] * self.units[first + j];
                    covariance[j - start][i - start] = covariance[i - start][j - start];
                }
                (start..=reach).for_each(|at| {
                    self.gama.network.observations[first + at].error =
                        f64::max(covariance[at - start][at - start], 0.0).sqrt()
                });
                self.gama.network.blocks.push(Block { members: (first + start..=first + reach).collect(), covariance });
                start = line;
            }
            reach = reach.max(column);
            entries.push((line, column, cell));
        }
        Ok(())
    }
}

//! Finds points in the plane from the known ones outwards, by whichever intersection the
//! observations allow.
//!
//! Where that stops, a part of the network is built on its own and then laid onto the known points
//! in it.

use std::collections::{BTreeMap, VecDeque};

use num_complex::Complex64 as Spot;

use super::{Measure, Network};

/// Directions at one station that share an orientation, each as a unit number.
struct Bundle {
    station: usize,
    rays: Vec<(usize, Spot)>,
    /// They are azimuths.
    is_absolute: bool,
}

pub struct Sightings {
    bundles: Vec<Bundle>,
    /// For each point, the bundles at it, and the rays to it.
    at: Vec<Vec<usize>>,
    towards: Vec<Vec<(usize, Spot)>>,
    distances: Vec<BTreeMap<usize, f64>>,
    is_needed: Vec<bool>,
}

/// The points found so far.
#[derive(Clone)]
struct Figure {
    spots: Vec<Option<Spot>>,
    orientations: Vec<Option<Spot>>,
    /// Its north is not the true one.
    is_local: bool,
    /// Nothing has told it from its mirror image yet.
    may_mirror: bool,
    has_scale: bool,
}

fn unit(spot: Spot) -> Spot {
    spot / spot.norm()
}

/// The factor and the shift that best take the first of each pair to the second.
fn similarity(pairs: &[(Spot, Spot)]) -> Option<(Spot, Spot)> {
    let count = pairs.len() as f64;
    let (from, to) = pairs.iter().fold((Spot::ZERO, Spot::ZERO), |(a, b), pair| {
        (a + pair.0 / count, b + pair.1 / count)
    });
    let factor = pairs
        .iter()
        .map(|(a, b)| (b - to) * (a - from).conj())
        .sum::<Spot>()
        / pairs
            .iter()
            .map(|(a, _)| (a - from).norm_sqr())
            .sum::<f64>();
    (pairs.len() > 1 && factor.is_normal()).then(|| (factor, to - factor * from))
}

/// Where two lines, each a point and a direction, cross at a useful angle.
fn crossing((a, u): (Spot, Spot), (b, v): (Spot, Spot)) -> Option<Spot> {
    let sine = (unit(v) * unit(u).conj()).im;
    (sine.abs() > 0.003).then(|| a + unit(u) * (unit(v) * (b - a).conj()).im / sine)
}

impl Sightings {
    pub fn of(network: &Network) -> Self {
        let count = network.points.len();
        let is_needed = network
            .points
            .iter()
            .map(|point| point.roles[0] != super::Role::Unused)
            .collect();
        let mut own = Self {
            bundles: Vec::new(),
            at: vec![Vec::new(); count],
            towards: vec![Vec::new(); count],
            distances: vec![BTreeMap::new(); count],
            is_needed,
        };
        let (mut sets, mut zeniths, mut vectors) = (
            BTreeMap::<usize, Bundle>::new(),
            BTreeMap::new(),
            BTreeMap::<_, [f64; 2]>::new(),
        );
        for observation in &network.observations {
            let from = observation.from;
            let to = observation.to;
            let ray = Spot::cis(observation.value);
            match observation.measure {
                Measure::Direction(set) => sets
                    .entry(set)
                    .or_insert_with(|| Bundle {
                        station: from,
                        rays: Vec::new(),
                        is_absolute: false,
                    })
                    .rays
                    .push((to, ray)),
                Measure::Angle(back) => own.add(Bundle {
                    station: from,
                    rays: vec![(back, Spot::ONE), (to, ray)],
                    is_absolute: false,
                }),
                Measure::Azimuth => own.add_azimuth(from, to, ray),
                Measure::Distance => own.add_distance(from, to, observation.value),
                Measure::Zenith => {
                    zeniths.extend([((from, to), ray.im.abs()), ((to, from), ray.im.abs())])
                }
                Measure::Component(axis @ 0..2) => {
                    vectors.entry((from, to)).or_default()[axis] = observation.value
                }
                _ => {}
            }
        }
        for bundle in sets.into_values() {
            own.add(bundle);
        }
        for ((from, to), [x, y]) in vectors {
            own.add_azimuth(from, to, Spot::cis(network.frame.plane(x, y).arg()));
            own.add_distance(from, to, x.hypot(y));
        }
        for slope in network
            .observations
            .iter()
            .filter(|observation| observation.measure == Measure::Slope)
        {
            let rise = network.points[slope.to].at[2]
                .zip(network.points[slope.from].at[2])
                .map_or(0.0, |(to, from)| to - from + slope.rise);
            let sine = zeniths
                .get(&(slope.from, slope.to))
                .copied()
                .unwrap_or_else(|| (1.0 - (rise / slope.value).powi(2)).max(0.0).sqrt());
            own.add_distance(slope.from, slope.to, slope.value * sine);
        }
        for (index, bundle) in own.bundles.iter().enumerate() {
            for (target, ray) in &bundle.rays {
                own.towards[*target].push((index, *ray));
            }
        }
        own
    }

    fn add_distance(&mut self, from: usize, to: usize, distance: f64) {
        self.distances[from].entry(to).or_insert(distance);
        self.distances[to].entry(from).or_insert(distance);
    }

    fn add_azimuth(&mut self, from: usize, to: usize, ray: Spot) {
        self.add(Bundle {
            station: from,
            rays: vec![(to, ray)],
            is_absolute: true,
        });
        self.add(Bundle {
            station: to,
            rays: vec![(from, -ray)],
            is_absolute: true,
        });
    }

    /// Bundles at one station that share a target become one.
    fn add(&mut self, mut new: Bundle) {
        for index in self.at[new.station].clone() {
            let old = &mut self.bundles[index];
            let shared = old.rays.iter().find_map(|(target, ray)| {
                new.rays
                    .iter()
                    .find(|(other, _)| other == target)
                    .map(|(_, other)| other / ray)
            });
            if let Some(turn) = shared.filter(|_| !old.is_absolute && !new.is_absolute) {
                let moved: Vec<_> = old
                    .rays
                    .drain(..)
                    .filter(|(target, _)| new.rays.iter().all(|(other, _)| other != target))
                    .map(|(target, ray)| (target, ray * turn))
                    .collect();
                new.rays.extend(moved);
                self.at[new.station].retain(|other| *other != index);
            }
        }
        self.at[new.station].push(self.bundles.len());
        self.bundles.push(new);
    }

    fn neighbours(&self, point: usize) -> impl Iterator<Item = usize> {
        let bundles = self.at[point]
            .iter()
            .chain(self.towards[point].iter().map(|(bundle, _)| bundle))
            .map(|index| &self.bundles[*index]);
        bundles
            .flat_map(|bundle| {
                bundle
                    .rays
                    .iter()
                    .map(|(target, _)| *target)
                    .chain([bundle.station])
            })
            .chain(self.distances[point].keys().copied())
    }

    /// A direction that is also measured backwards carries the orientation without the errors of
    /// the points.
    fn orientation(&self, figure: &mut Figure, index: usize) -> Option<Spot> {
        let bundle = &self.bundles[index];
        if bundle.is_absolute && !figure.is_local {
            return Some(Spot::ONE);
        }
        if figure.orientations[index].is_none() {
            let back = |(other, ray): &(usize, Spot)| {
                let own = bundle
                    .rays
                    .iter()
                    .find(|(target, _)| *target == self.bundles[*other].station)?
                    .1;
                Some(-figure.orientations[*other]? * ray / own)
            };
            let by_points = || {
                Some(
                    bundle
                        .rays
                        .iter()
                        .filter_map(|(target, ray)| {
                            Some((figure.spots[*target]? - figure.spots[bundle.station]?) / ray)
                        })
                        .sum(),
                )
            };
            let sum = Some(
                self.towards[bundle.station]
                    .iter()
                    .filter_map(back)
                    .sum::<Spot>(),
            )
            .filter(|sum| sum.norm() > 0.0)
            .or_else(by_points);
            figure.orientations[index] = sum.filter(|sum| sum.norm() > 0.0).map(unit);
        }
        figure.orientations[index]
    }

    fn locate_one(&self, figure: &mut Figure, point: usize) -> Option<Spot> {
        let mut rays: Vec<(usize, Spot, Spot)> = Vec::new();
        for (index, ray) in &self.towards[point] {
            let station = self.bundles[*index].station;
            rays.extend(
                figure.spots[station].and_then(|spot| {
                    Some((station, spot, ray * self.orientation(figure, *index)?))
                }),
            );
        }
        let seen = |index: &usize| {
            self.bundles[*index]
                .rays
                .iter()
                .filter_map(|(target, ray)| Some((*target, figure.spots[*target]?, *ray)))
                .collect::<Vec<_>>()
        };
        let views: Vec<Vec<(usize, Spot, Spot)>> = self.at[point].iter().map(seen).collect();
        let reach = |other: usize| {
            self.distances[point]
                .get(&other)
                .filter(|_| figure.has_scale)
        };
        let polar: Vec<Spot> = rays
            .iter()
            .filter_map(|(station, spot, ray)| Some(spot + ray * reach(*station)?))
            .collect();
        if !polar.is_empty() {
            return Some(polar.iter().sum::<Spot>() / polar.len() as f64);
        }
        let circles: Vec<(Spot, f64)> = self.distances[point]
            .keys()
            .filter_map(|other| Some((figure.spots[*other]?, *reach(*other)?)))
            .collect();
        let misfit = |spot: &Spot| {
            let aim = |view: &Vec<(usize, Spot, Spot)>| {
                let turn = unit(
                    view.iter()
                        .map(|(_, target, ray)| unit(target - spot) / ray)
                        .sum(),
                );
                view.iter()
                    .map(|(_, target, ray)| (unit(target - spot) - ray * turn).norm())
                    .sum::<f64>()
            };
            let aimed = rays
                .iter()
                .map(|(_, station, ray)| (unit(spot - station) - ray).norm())
                .sum::<f64>()
                + views.iter().map(aim).sum::<f64>();
            aimed
                + circles
                    .iter()
                    .map(|(centre, radius)| ((spot - centre).norm() / radius - 1.0).abs())
                    .sum::<f64>()
        };
        let best = |mut spots: Vec<Spot>| {
            spots.retain(|spot| misfit(spot).is_finite());
            spots.sort_by_cached_key(|spot| misfit(spot).to_bits());
            spots
        };
        let mut spots: Vec<Spot> = pairs(&rays)
            .filter_map(|(a, b)| crossing((a.1, a.2), (b.1, b.2)))
            .collect();
        for view in &views {
            let polar: Vec<(Spot, Spot)> = view
                .iter()
                .filter_map(|(target, spot, ray)| Some((ray * reach(*target)?, *spot)))
                .collect();
            spots.extend(similarity(&polar).map(|(_, station)| station));
            spots.extend(view.iter().take(6).flat_map(|middle| {
                pairs(view).filter_map(move |(a, c)| resection([*a, *middle, *c]))
            }));
            // A ray from one known point, and the angle here between it and another.
            for (station, from, ray) in &rays {
                let Some(turn) = view
                    .iter()
                    .find(|(target, ..)| target == station)
                    .map(|(.., back)| -ray / back)
                else {
                    continue;
                };
                spots.extend(
                    view.iter().filter_map(|(_, target, own)| {
                        crossing((*from, *ray), (*target, own * turn))
                    }),
                );
            }
        }
        if let Some(spot) = best(spots).first() {
            return Some(*spot);
        }
        let spots = best(
            pairs(&circles)
                .flat_map(|(a, b)| circle_crossings(*a, *b))
                .flatten()
                .collect(),
        );
        let first = *spots.first()?;
        let is_rival = |spot: &Spot| {
            (spot - first).norm() > 0.1 * circles[0].1
                && misfit(spot) < 3.0 * misfit(&first) + 0.002
        };
        (!spots.iter().any(is_rival) || std::mem::take(&mut figure.may_mirror)).then_some(first)
    }

    fn grow(&self, figure: &mut Figure, seeds: impl Iterator<Item = usize>) {
        let mut queue = VecDeque::new();
        let mut is_queued = vec![false; self.at.len()];
        let mut found: Vec<usize> = seeds.collect();
        loop {
            for next in found.drain(..).flat_map(|point| self.neighbours(point)) {
                if figure.spots[next].is_none() && !std::mem::replace(&mut is_queued[next], true) {
                    queue.push_back(next);
                }
            }
            let Some(point) = queue.pop_front() else {
                return;
            };
            is_queued[point] = false;
            figure.spots[point] = self.locate_one(figure, point);
            found.extend(figure.spots[point].map(|_| point));
            figure.may_mirror &= found.is_empty();
        }
    }

    /// A part of the network on axes of its own, grown from one line at a point.
    fn local_figure(&self, point: usize) -> Option<Figure> {
        let sighted = || {
            self.at[point]
                .iter()
                .flat_map(|index| &self.bundles[*index].rays)
                .map(|(target, _)| *target)
        };
        let distances = &self.distances[point];
        let other = sighted()
            .find(|target| distances.contains_key(target))
            .or(distances.keys().next().copied())
            .or(sighted().next())?;
        let spots = vec![None; self.at.len()];
        let orientations = vec![None; self.bundles.len()];
        let mut figure = Figure {
            spots,
            orientations,
            is_local: true,
            may_mirror: self.bundles.iter().all(|bundle| bundle.is_absolute),
            has_scale: distances.contains_key(&other),
        };
        (figure.spots[point], figure.spots[other]) = (
            Some(Spot::ZERO),
            Some(distances.get(&other).unwrap_or(&1000.0).into()),
        );
        self.grow(&mut figure, [point, other].into_iter());
        Some(figure)
    }

    /// What takes a local figure onto the known points: whether to mirror it, the factor and the
    /// shift.
    fn placement(&self, local: &Figure, known: &[Option<Spot>]) -> Option<(bool, Spot, Spot)> {
        let common: Vec<(Spot, Spot)> = local
            .spots
            .iter()
            .zip(known)
            .filter_map(|(own, known)| own.zip(*known))
            .collect();
        let has_sides = self.bundles.iter().any(|bundle| !bundle.is_absolute);
        if common.len() < 2 && known.iter().flatten().count() == common.len() {
            // A free network with hardly a coordinate may lie anywhere.
            let turn = |bundle: &Bundle| {
                bundle.rays.first().and_then(|(target, ray)| {
                    Some(ray / unit(local.spots[*target]? - local.spots[bundle.station]?))
                })
            };
            let factor = self
                .bundles
                .iter()
                .filter(|bundle| bundle.is_absolute)
                .find_map(turn)
                .unwrap_or(Spot::ONE);
            return Some((
                false,
                factor,
                common
                    .first()
                    .map_or(Spot::ZERO, |(own, known)| known - own * factor),
            ));
        }
        let fit = |mirrored: bool| {
            let pairs: Vec<(Spot, Spot)> = common
                .iter()
                .map(|(own, known)| (if mirrored { own.conj() } else { *own }, *known))
                .collect();
            let (factor, shift) = similarity(&pairs)?;
            Some((
                pairs
                    .iter()
                    .map(|(own, known)| (own * factor + shift - known).norm())
                    .sum::<f64>(),
                (mirrored, factor, shift),
            ))
        };
        match (fit(false)?, fit(true)?) {
            (plain, _) if has_sides => Some(plain.1),
            (plain, mirrored)
                if common.len() > 2
                    && plain.0.max(mirrored.0) > 5.0 * plain.0.min(mirrored.0) + 0.1 =>
            {
                Some(if plain.0 < mirrored.0 {
                    plain.1
                } else {
                    mirrored.1
                })
            }
            _ => None,
        }
    }

    pub fn locate(&self, known: Vec<Option<Spot>>) -> Vec<Option<Spot>> {
        let count = known.len();
        let mut whole = Figure {
            spots: known.clone(),
            orientations: vec![None; self.bundles.len()],
            is_local: false,
            may_mirror: false,
            has_scale: true,
        };
        self.grow(&mut whole, (0..count).filter(|at| known[*at].is_some()));
        let mut is_tried = vec![false; count];
        for point in (0..count).filter(|point| self.is_needed[*point]) {
            let Some(local) = (whole.spots[point].is_none() && !is_tried[point])
                .then(|| self.local_figure(point))
                .flatten()
            else {
                continue;
            };
            let members: Vec<usize> = (0..count).filter(|at| local.spots[*at].is_some()).collect();
            let Some((mirrored, factor, shift)) = self
                .placement(&local, &whole.spots)
                .filter(|_| members.len() > 2 || count == 2)
            else {
                for &member in &members {
                    is_tried[member] |= members.len() > 20;
                }
                continue;
            };
            for member in &members {
                whole.spots[*member] = whole.spots[*member].or(local.spots[*member]
                    .map(|spot| if mirrored { spot.conj() } else { spot } * factor + shift));
            }
            self.grow(&mut whole, members.into_iter());
        }
        whole.spots
    }
}

/// Each two of the first few.
fn pairs<T>(items: &[T]) -> impl Iterator<Item = (&T, &T)> {
    let few = &items[..items.len().min(6)];
    few.iter()
        .enumerate()
        .flat_map(move |(at, first)| few[at + 1..].iter().map(move |second| (first, second)))
}

/// The station that sees three points in these directions. Inversion about the middle one turns its
/// circles into lines.
fn resection([a, middle, c]: [(usize, Spot, Spot); 3]) -> Option<Spot> {
    let line = |(_, spot, ray): (usize, Spot, Spot)| {
        (
            (spot - middle.1).inv(),
            (spot - middle.1).inv() * ray / middle.2,
        )
    };
    (a.0 != middle.0 && c.0 != middle.0)
        .then(|| crossing(line(a), line(c)))?
        .map(|inverted| middle.1 + inverted.inv())
}

fn circle_crossings((a, r): (Spot, f64), (b, s): (Spot, f64)) -> Option<[Spot; 2]> {
    let base = (b - a).norm();
    let along = (base * base + r * r - s * s) / (2.0 * base);
    let across = r * r - along * along;
    (across > -0.01 * r * r).then(|| {
        [1.0, -1.0].map(|side| a + unit(b - a) * Spot::new(along, side * across.max(0.0).sqrt()))
    })
}

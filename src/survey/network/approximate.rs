//! Starting coordinates for the points that have none.

use std::collections::{HashMap, VecDeque};

use super::plane_start::Sightings;
use super::solve::Failure;
use super::{Measure, Network, Part, Role};

pub fn coordinates(network: &Network) -> Result<Vec<[f64; 3]>, Failure> {
    let mut known: Vec<[Option<f64>; 3]> = network.points.iter().map(|point| point.at).collect();
    let lacking = |known: &[[Option<f64>; 3]], axis: usize| {
        (0..known.len())
            .filter(|at| {
                known[*at][axis].is_none() && network.points[*at].roles[axis] != Role::Unused
            })
            .map(|at| Part::at(at, axis))
            .collect::<Vec<_>>()
    };
    for observation in network.observations.iter().filter(|_| !network.is_planned) {
        if let Measure::Coordinate(axis) = observation.measure {
            known[observation.to][axis].get_or_insert(observation.value);
        }
    }
    if (0..2).any(|axis| !lacking(&known, axis).is_empty()) && !network.is_planned {
        let plane = known
            .iter()
            .map(|[x, y, _]| Some(network.frame.plane((*x)?, (*y)?)))
            .collect();
        for (point, found) in known.iter_mut().zip(Sightings::of(network).locate(plane)) {
            if let (Some(found), None) = (found, point[0].and(point[1])) {
                [point[0], point[1]] = network.frame.axes(found).map(Some);
            }
        }
    }
    let lost = [lacking(&known, 0), lacking(&known, 1)].concat();
    if !lost.is_empty() {
        return Err(Failure::NoStart(lost));
    }
    carry_heights(network, &mut known);
    // A height that nothing leads to can start anywhere, unless slope distances alone must find it.
    let slanted = network
        .observations
        .iter()
        .filter(|observation| observation.measure == Measure::Slope)
        .flat_map(|observation| observation.points());
    let lost: Vec<Part> = slanted
        .filter(|point| known[*point][2].is_none())
        .map(|point| Part::at(point, 2))
        .collect();
    if lost.is_empty() {
        Ok(known
            .into_iter()
            .map(|point| point.map(Option::unwrap_or_default))
            .collect())
    } else {
        Err(Failure::NoStart(lost))
    }
}

fn carry_heights(network: &Network, known: &mut [[Option<f64>; 3]]) {
    let mut steps: HashMap<usize, Vec<(usize, f64)>> = HashMap::new();
    for observation in network.observations.iter().filter(|_| !network.is_planned) {
        let apart =
            |axis: usize| Some(known[observation.to][axis]? - known[observation.from][axis]?);
        let rise = match observation.measure {
            Measure::HeightDifference | Measure::Component(2) => Some(observation.value),
            Measure::Zenith => apart(0)
                .zip(apart(1))
                .map(|(x, y)| x.hypot(y) / observation.value.tan())
                .filter(|rise| rise.is_finite()),
            _ => None,
        };
        if let Some(rise) = rise.map(|rise| rise - observation.rise) {
            steps
                .entry(observation.from)
                .or_default()
                .push((observation.to, rise));
            steps
                .entry(observation.to)
                .or_default()
                .push((observation.from, -rise));
        }
    }
    let mut queue: VecDeque<usize> = (0..known.len())
        .filter(|at| known[*at][2].is_some())
        .collect();
    if let Some(first) = steps.keys().min().filter(|_| queue.is_empty()) {
        known[*first][2] = Some(0.0);
        queue.push_back(*first);
    }
    while let Some(point) = queue.pop_front() {
        for (next, rise) in steps.get(&point).into_iter().flatten() {
            if known[*next][2].is_none() {
                known[*next][2] = known[point][2].map(|height| height + rise);
                queue.push_back(*next);
            }
        }
    }
}

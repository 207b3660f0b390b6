//! Why a network cannot be adjusted, in words.

use crate::diagnostic::{Code, Problem, excerpt};
use crate::survey::network::{Failure, Network, Part};

/// Each name once, and only the first ten of a long list.
pub fn list_of(names: impl IntoIterator<Item = String>) -> String {
    let mut seen = std::collections::HashSet::new();
    let names: Vec<String> = names
        .into_iter()
        .filter(|name| seen.insert(name.clone()))
        .collect();
    if names.len() > 12 {
        format!("{}, … ({})", names[..10].join(", "), names.len())
    } else {
        names.join(", ")
    }
}

pub fn explain(failure: Failure, network: &Network) -> Problem {
    let names = |points: &[usize]| {
        list_of(
            points
                .iter()
                .map(|point| excerpt(&network.points[*point].name)),
        )
    };
    let owners = |parts: &[Part]| names(&parts.iter().map(|part| part.point).collect::<Vec<_>>());
    let (code, message, help) = match &failure {
        Failure::NothingLeft => (
            Code::Network,
            "Nothing is left to adjust".into(),
            "Declare each point as fixed or as adjusted, in the plane and in height, and observe it.",
        ),
        Failure::NoStart(parts) => (
            Code::Network,
            format!(
                "The observations do not place these points, or allow two places: {}",
                owners(parts)
            ),
            "Add an observation to each, or give it rough coordinates. A planned network needs them for every point.",
        ),
        Failure::Coincident(points) => (
            Code::Network,
            format!(
                "Two of these points lie in one place, or one above the other: {}",
                names(points)
            ),
            "Check their coordinates.",
        ),
        Failure::Undetermined(parts) => (
            Code::Network,
            format!(
                "The observations do not determine these points: {}",
                owners(parts)
            ),
            "Add observations to them, or leave them out. A point on the danger circle of a resection is not determined either.",
        ),
        Failure::Defect(parts, ways) => (
            Code::Network,
            format!(
                "The network has a datum defect of {ways}: these points can move together: {}",
                owners(parts)
            ),
            "Fix enough points, or make some or all of them constrained for a free network.",
        ),
        Failure::Diverged(parts) => (
            Code::Convergence,
            format!(
                "The adjustment does not converge; these points keep moving: {}",
                owners(parts)
            ),
            "Check their rough coordinates, the sense of the angles, and their observations for a blunder.",
        ),
        Failure::BadCovariance(points) => (
            Code::Network,
            format!(
                "The covariance of the observations at {} is not positive definite",
                names(points)
            ),
            "Check the matrix. One measured value cannot be entered twice.",
        ),
        Failure::BothFaces { station, target } => (
            Code::Network,
            format!(
                "One set of directions at {} has two readings to {} that are half a turn apart",
                names(&[*station]),
                names(&[*target])
            ),
            "Give each face a set of its own, or reduce the second face to the first.",
        ),
        Failure::TooLarge => (
            Code::Limit,
            "This network is too large to adjust in memory".into(),
            "Adjust it in parts.",
        ),
    };
    Problem::new(code, message).help(help)
}

//! Why a network cannot be adjusted, in words.

use crate::diagnostic::{Code, Problem, excerpt};
use crate::message::message;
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
            message!("network-nothing-left"),
            message!("network-nothing-left-help"),
        ),
        Failure::NoStart(parts) => (
            Code::Network,
            message!("network-no-start", points = owners(parts)),
            message!("network-no-start-help"),
        ),
        Failure::Coincident(points) => (
            Code::Network,
            message!("network-coincident", points = names(points)),
            message!("network-coincident-help"),
        ),
        Failure::Undetermined(parts) => (
            Code::Network,
            message!("network-undetermined", points = owners(parts)),
            message!("network-undetermined-help"),
        ),
        Failure::Defect(parts, ways) => (
            Code::Network,
            message!(
                "network-datum-defect",
                points = owners(parts),
                defect = ways
            ),
            message!("network-datum-defect-help"),
        ),
        Failure::Diverged(parts) => (
            Code::Convergence,
            message!("network-diverged", points = owners(parts)),
            message!("network-diverged-help"),
        ),
        Failure::BadCovariance(points) => (
            Code::Network,
            message!("network-bad-covariance", points = names(points)),
            message!("network-bad-covariance-help"),
        ),
        Failure::BothFaces { station, target } => (
            Code::Network,
            message!(
                "network-both-faces",
                station = names(&[*station]),
                target = names(&[*target])
            ),
            message!("network-both-faces-help"),
        ),
        Failure::TooLarge => (
            Code::Limit,
            message!("network-too-large"),
            message!("network-too-large-help"),
        ),
    };
    Problem::new(code, message).help(help)
}

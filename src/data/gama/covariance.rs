//! The covariance matrix of a group of observations.

use roxmltree::Node;

use super::Reader;
use super::xml::{finite, word};
use crate::diagnostic::{Code, Problem, Result, Span};
use crate::message::message;
use crate::survey::network::Block;

/// The weights of a block are a full matrix.
const LARGEST_BLOCK: usize = 3_000;

impl Reader<'_> {
    /// The upper band of the covariance matrix of the observations from `first` on, line by line.
    pub(super) fn covariance(&mut self, node: Node<'_, '_>, first: usize) -> Result<()> {
        self.allow(node, "dim band")?;
        let (size, band) = (
            self.units.len() - first,
            self.needed(node, "band", word(node, "band"))?,
        );
        let Some(band) = finite(band)
            .filter(|band| *band >= 0.0 && band.fract() == 0.0)
            .map(|band| band as usize)
        else {
            return Err(self.refusal(node, message!("data-gama-bad-band")));
        };
        let places = || {
            (0..size).flat_map(move |line| {
                (line..size.min(line.saturating_add(band) + 1)).map(move |column| (line, column))
            })
        };
        let text: String = node
            .children()
            .filter(Node::is_text)
            .filter_map(|text| text.text())
            .collect::<Vec<_>>()
            .join(" ");
        let cells = text
            .split_whitespace()
            .map(finite)
            .collect::<Option<Vec<f64>>>();
        let Some(cells) = cells.filter(|cells| {
            self.number(node, "dim").ok().flatten() == Some(size as f64)
                && cells.len() == places().take(cells.len() + 1).count()
        }) else {
            return Err(self.refusal(node, message!("data-gama-matrix-size", count = size)));
        };
        if let Some(((line, _), _)) = places()
            .zip(&cells)
            .find(|((line, column), cell)| line == column && **cell <= 0.0)
        {
            return Err(self
                .refusal(node, message!("data-gama-zero-variance", line = line + 1))
                .help(message!("data-gama-zero-variance-help")));
        }
        // Where nothing reaches across a line, the matrix falls into blocks.
        let (mut start, mut reach, mut entries) = (0, 0, Vec::new());
        for ((line, column), cell) in places()
            .zip(cells)
            .chain([((size, size), 1.0)])
            .filter(|(_, cell)| *cell != 0.0)
        {
            if line > reach {
                if reach - start >= LARGEST_BLOCK {
                    return Err(Problem::new(
                        Code::Limit,
                        message!("data-gama-block-too-large", limit = LARGEST_BLOCK),
                    )
                    .at(Span::new(self.file, node.range())));
                }
                let mut covariance = vec![vec![0.0; reach + 1 - start]; reach + 1 - start];
                for (i, j, cell) in entries.drain(..) {
                    let (i, j): (usize, usize) = (i, j);
                    covariance[i - start][j - start] =
                        cell * self.units[first + i] * self.units[first + j];
                    covariance[j - start][i - start] = covariance[i - start][j - start];
                }
                (start..=reach).for_each(|at| {
                    self.gama.network.observations[first + at].error =
                        f64::sqrt(covariance[at - start][at - start])
                });
                self.gama.network.blocks.push(Block {
                    members: (first + start..=first + reach).collect(),
                    covariance,
                });
                start = line;
            }
            reach = reach.max(column);
            entries.push((line, column, cell));
        }
        Ok(())
    }
}

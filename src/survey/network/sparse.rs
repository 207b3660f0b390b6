//! Sparse normal equations: ordered by minimum degree, factored as L·D·Lᵀ, and inverted only where
//! L has entries.

/// With a unit diagonal, a pivot below this is rounding: its unknown is not determined.
const LEAST_PIVOT: f64 = 1e-11;
/// What takes the place of such a pivot, which holds its unknown still.
const HELD_PIVOT: f64 = 1e9;
/// About 2 GB, with the inverse.
const MOST_ENTRIES: usize = 100_000_000;

/// The upper triangle of a symmetric matrix, by columns, in the order of elimination.
pub struct Normal {
    /// The place of each unknown in that order.
    place: Vec<usize>,
    starts: Vec<u32>,
    rows: Vec<u32>,
    values: Vec<f64>,
    shape: Shape,
    /// By place: what makes the diagonal one.
    scale: Vec<f64>,
    /// L below the diagonal, and D on it.
    factor: Vec<f64>,
    /// The inverse, where L has entries.
    inverse: Vec<f64>,
}

/// The pattern in which all the members of each group are coupled.
fn pattern(groups: &[Vec<usize>], place: &[usize]) -> (Vec<u32>, Vec<u32>) {
    let mut groups_of: Vec<Vec<u32>> = vec![Vec::new(); place.len()];
    for (index, group) in groups.iter().enumerate() {
        for member in group {
            groups_of[place[*member]].push(index as u32);
        }
    }
    let mut starts = vec![0];
    let mut rows = Vec::new();
    let mut seen_in = vec![usize::MAX; place.len()];
    for (column, own) in groups_of.iter().enumerate() {
        let start = rows.len();
        let members = own
            .iter()
            .flat_map(|group| &groups[*group as usize])
            .map(|member| place[*member]);
        rows.extend(
            members
                .filter(|row| {
                    *row < column && std::mem::replace(&mut seen_in[*row], column) != column
                })
                .map(|row| row as u32),
        );
        rows[start..].sort_unstable();
        rows.push(column as u32);
        starts.push(rows.len() as u32);
    }
    (starts, rows)
}

/// Where L has entries. Each column starts with its diagonal, and its rows ascend.
struct Shape {
    /// The elimination tree: the first row below the diagonal in each column, or `usize::MAX`.
    parents: Vec<usize>,
    starts: Vec<usize>,
    rows: Vec<u32>,
}

/// Finds the columns in which a row of L has entries.
struct RowWalk {
    seen_in: Vec<usize>,
    columns: Vec<usize>,
}

impl RowWalk {
    fn new(count: usize) -> Self {
        Self {
            seen_in: vec![usize::MAX; count],
            columns: Vec::new(),
        }
    }

    /// They lie on the ways up the tree from the matrix's own entries. Each comes after those that
    /// it depends on.
    fn columns(
        &mut self,
        row: usize,
        entries: &[u32],
        parents: &[usize],
    ) -> impl Iterator<Item = usize> {
        self.columns.clear();
        for entry in entries {
            let start = self.columns.len();
            let mut column = *entry as usize;
            while column < row && std::mem::replace(&mut self.seen_in[column], row) != row {
                self.columns.push(column);
                column = parents[column];
            }
            self.columns[start..].reverse();
        }
        self.columns.iter().rev().copied()
    }
}

impl Shape {
    /// `None` if it has too many entries.
    fn of(starts: &[u32], rows: &[u32]) -> Option<Self> {
        let count = starts.len() - 1;
        let entries = |row: usize| &rows[starts[row] as usize..starts[row + 1] as usize];
        let mut parents = vec![usize::MAX; count];
        let mut sizes = vec![1; count];
        let mut walk = RowWalk::new(count);
        let mut total = count;
        for row in 0..count {
            total += walk.columns(row, entries(row), &parents).count();
            (total <= MOST_ENTRIES).then_some(())?;
            for column in &walk.columns {
                parents[*column] = parents[*column].min(row);
                sizes[*column] += 1;
            }
        }
        let mut shape = Self {
            parents,
            starts: vec![0],
            rows: vec![0; total],
        };
        for (column, size) in sizes.iter().enumerate() {
            shape.starts.push(shape.starts[column] + size);
        }
        let mut ends = shape.starts.clone();
        let mut walk = RowWalk::new(count);
        for row in 0..count {
            for column in walk.columns(row, entries(row), &shape.parents).chain([row]) {
                shape.rows[ends[column]] = row as u32;
                ends[column] += 1;
            }
        }
        Some(shape)
    }
}

impl Normal {
    /// `None` if the factor would not fit in memory.
    pub fn new(count: usize, groups: &[Vec<usize>]) -> Option<Self> {
        let (starts, rows) = pattern(groups, &(0..count).collect::<Vec<_>>());
        let (_, place, _) =
            amd::order(count as u32, &starts, &rows, &amd::Control::default()).ok()?;
        let place: Vec<usize> = place.into_iter().map(|place| place as usize).collect();
        let (starts, rows) = pattern(groups, &place);
        let shape = Shape::of(&starts, &rows)?;
        Some(Self {
            place,
            values: vec![0.0; rows.len()],
            starts,
            rows,
            factor: vec![0.0; shape.rows.len()],
            shape,
            scale: vec![1.0; count],
            inverse: Vec::new(),
        })
    }

    pub fn clear(&mut self) {
        self.values.fill(0.0);
    }

    /// Adds to an entry. Of the two places of a pair, only the one in the upper triangle counts.
    #[inline]
    pub fn add(&mut self, first: usize, second: usize, amount: f64) {
        let row = self.place[first] as u32;
        let column = self.place[second];
        let start = self.starts[column] as usize;
        if row as usize <= column
            && let Ok(offset) =
                self.rows[start..self.starts[column + 1] as usize].binary_search(&row)
        {
            self.values[start + offset] += amount;
        }
    }

    pub fn diagonal(&self, unknown: usize) -> f64 {
        self.values[self.starts[self.place[unknown] + 1] as usize - 1]
    }

    fn column(&self, column: usize) -> std::ops::Range<usize> {
        self.shape.starts[column]..self.shape.starts[column + 1]
    }

    /// Factors the matrix, and gives the unknowns that turn out not to be determined.
    pub fn factorize(&mut self) -> Vec<usize> {
        let count = self.place.len();
        let diagonal = |column: usize| self.values[self.starts[column + 1] as usize - 1];
        self.scale = (0..count)
            .map(|column| {
                if diagonal(column) > 0.0 {
                    diagonal(column).sqrt().recip()
                } else {
                    1.0
                }
            })
            .collect();
        for column in 0..count {
            for at in self.starts[column] as usize..self.starts[column + 1] as usize {
                self.values[at] *= self.scale[column] * self.scale[self.rows[at] as usize];
            }
        }
        self.eliminate();
        (0..count)
            .filter(|unknown| self.factor[self.column(self.place[*unknown]).start] == HELD_PIVOT)
            .collect()
    }

    /// Each row of L is the solution of a triangular system in the rows above it.
    fn eliminate(&mut self) {
        let count = self.place.len();
        let shape = &self.shape;
        let factor = &mut self.factor[..];
        let mut work = vec![0.0; count];
        let mut walk = RowWalk::new(count);
        let mut ends: Vec<usize> = shape.starts.iter().map(|start| start + 1).collect();
        for row in 0..count {
            let own = self.starts[row] as usize..self.starts[row + 1] as usize;
            for at in own.clone() {
                work[self.rows[at] as usize] = self.values[at];
            }
            let mut pivot = std::mem::take(&mut work[row]);
            for column in walk.columns(row, &self.rows[own], &shape.parents) {
                let value = std::mem::take(&mut work[column]);
                let start = shape.starts[column];
                let end = ends[column];
                for (below, entry) in shape.rows[start + 1..end]
                    .iter()
                    .zip(&factor[start + 1..end])
                {
                    work[*below as usize] -= entry * value;
                }
                factor[end] = value / factor[start];
                pivot -= factor[end] * value;
                ends[column] += 1;
            }
            factor[shape.starts[row]] = if pivot > LEAST_PIVOT {
                pivot
            } else {
                HELD_PIVOT
            };
        }
    }

    pub fn solve(&self, right: &[f64]) -> Vec<f64> {
        let mut x = vec![0.0; right.len()];
        let rows = &self.shape.rows[..];
        for (place, value) in self.place.iter().zip(right) {
            x[*place] = value * self.scale[*place];
        }
        for column in 0..x.len() {
            let (entries, value) = (self.column(column), x[column]);
            x[column] = value / self.factor[entries.start];
            if value != 0.0 {
                for at in entries.skip(1) {
                    x[rows[at] as usize] -= self.factor[at] * value;
                }
            }
        }
        for column in (0..x.len()).rev() {
            x[column] -= self
                .column(column)
                .skip(1)
                .map(|at| self.factor[at] * x[rows[at] as usize])
                .sum::<f64>();
        }
        self.place
            .iter()
            .map(|place| x[*place] * self.scale[*place])
            .collect()
    }

    /// Takahashi's recurrence, from the last column to the first.
    pub fn invert(&mut self) {
        let (count, rows) = (self.place.len(), &self.shape.rows[..]);
        let mut inverse = vec![0.0; self.factor.len()];
        let mut own = vec![0.0; count];
        let mut sums = vec![0.0; count];
        for column in (0..count).rev() {
            let entries = self.column(column);
            let below = || entries.clone().skip(1).map(|at| (at, rows[at] as usize));
            for (at, row) in below() {
                (own[row], sums[row]) = (self.factor[at], 0.0);
            }
            let last_row = rows[entries.end - 1];
            for (_, later) in below() {
                let (range, weight) = (self.column(later), own[later]);
                let mut sum = weight * inverse[range.start];
                // Rows past this column's last one add nothing.
                let wanted = rows[range.clone()].partition_point(|row| *row <= last_row);
                let range = range.start + 1..range.start + wanted;
                for (row, entry) in rows[range.clone()].iter().zip(&inverse[range]) {
                    sums[*row as usize] += weight * entry;
                    sum += own[*row as usize] * entry;
                }
                sums[later] += sum;
            }
            inverse[entries.start] = 1.0 / self.factor[entries.start]
                + below().map(|(_, row)| own[row] * sums[row]).sum::<f64>();
            for (at, row) in below() {
                (inverse[at], own[row]) = (-sums[row], 0.0);
            }
        }
        self.inverse = inverse;
    }

    /// An entry of the inverse, if it is one of those that were computed.
    pub fn inverse_at(&self, first: usize, second: usize) -> Option<f64> {
        let (a, b) = (self.place[first], self.place[second]);
        let entries = self.column(a.min(b));
        let offset = self.shape.rows[entries.clone()]
            .binary_search(&(a.max(b) as u32))
            .ok()?;
        Some(self.inverse.get(entries.start + offset)? * self.scale[a] * self.scale[b])
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::Normal;
    use crate::survey::dense;

    /// The normal equations of observations, each a list of unknowns with their derivatives.
    fn normal_of(count: usize, equations: &[Vec<(usize, f64)>]) -> (Normal, dense::Matrix) {
        let groups: Vec<Vec<usize>> = equations
            .iter()
            .map(|terms| terms.iter().map(|term| term.0).collect())
            .collect();
        let mut normal = Normal::new(count, &groups).unwrap();
        let mut full = vec![vec![0.0; count]; count];
        for terms in equations {
            for ((i, a), (j, b)) in terms
                .iter()
                .flat_map(|first| terms.iter().map(move |second| (first, second)))
            {
                normal.add(*i, *j, a * b);
                full[*i][*j] += a * b;
            }
        }
        (normal, full)
    }

    proptest! {
            #![proptest_config(ProptestConfig { cases: 200, rng_seed: RngSeed::Fixed(1), ..ProptestConfig::default() })]

            #[test]
            fn the_solution_and_the_inverse_are_those_of_the_full_matrix(
                count in 1..40usize,
                drawn in prop::collection::vec(prop::collection::vec((0..1000usize, -3.0..3.0), 1..5), 0..60),
            ) {
                let coupled = drawn.iter().map(|terms| terms.iter().map(|(at, size)| (at % count, *size)).collect());
                let equations: Vec<Vec<(usize, f64)>> = coupled.chain((0..count).map(|at| vec![(at, 0.5)])).collect();
                let (mut normal, full) = normal_of(count, &equations);
                prop_assert!(normal.factorize().is_empty());
                normal.invert();
                let inverse = dense::inverse(&full).unwrap();
    let right = (0..count).map(|at| at as f64 - 7.0).collect::<Vec<_>>();
                let solved = normal.solve(&right);
                for i in 0..count {
                    prop_assert!((dense::dot(&full[i], &solved) - right[i]).abs() < 1e-9);
                    for j in 0..count {
                        let entry = normal.inverse_at(i, j);
                        prop_assert!(entry.map_or(full[i][j] == 0.0, |entry| (entry - inverse[i][j]).abs() < 1e-10));
                    }
                }
            }
        }

    #[test]
    fn a_line_between_two_bench_marks_has_the_known_inverse() {
        // The matrix of second differences, of order n, has the inverse i (n + 1 - j) / (n + 1).
        let links = (1..9).map(|at| vec![(at - 1, -1.0), (at, 1.0)]);
        let equations: Vec<_> = links.chain([vec![(0, 1.0)], vec![(8, 1.0)]]).collect();
        let (mut normal, _) = normal_of(9, &equations);
        assert!(normal.factorize().is_empty());
        normal.invert();
        for (i, j) in (1..9).flat_map(|i| [(i, i), (i, i + 1)]) {
            let known = (i * (10 - j)) as f64 / 10.0;
            assert!((normal.inverse_at(i - 1, j - 1).unwrap() - known).abs() < 1e-13);
        }
    }

    #[test]
    fn each_free_motion_gives_one_unknown_that_is_not_determined() {
        // 0 and 1 are tied to the ground, 2 and 3 only to each other, and 4 to nothing.
        let equations = [
            vec![(0, 1.0)],
            vec![(0, -1.0), (1, 1.0)],
            vec![(2, -0.3), (3, 0.7)],
        ];
        assert!(matches!(
            normal_of(5, &equations).0.factorize()[..],
            [2 | 3, 4]
        ));
        assert!(normal_of(0, &[]).0.factorize().is_empty());
    }

    #[test]
    fn a_hub_is_eliminated_last_so_that_nothing_fills_in() {
        let spokes: Vec<_> = (1..500).map(|at| vec![(0, -1.0), (at, 1.0)]).collect();
        assert_eq!(normal_of(500, &spokes).0.factor.len(), 500 + 499);
    }
}

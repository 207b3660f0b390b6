//! Sparse normal equations: ordered and factored by faer, and inverted only where the factor has entries.

use faer::dyn_stack::{MemBuffer, MemStack, StackReq};
use faer::linalg::cholesky::ldlt::factor::LdltRegularization;
use faer::sparse::linalg::amd;
use faer::sparse::linalg::cholesky::simplicial::{self, SymbolicSimplicialCholesky};
use faer::sparse::{SparseColMatRef, SymbolicSparseColMatRef};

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
    symbolic: SymbolicSimplicialCholesky<u32>,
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
        group.iter().for_each(|member| groups_of[place[*member]].push(index as u32));
    }
    let (mut starts, mut rows, mut seen_in) = (vec![0], Vec::new(), vec![usize::MAX; place.len()]);
    for (column, own) in groups_of.iter().enumerate() {
        let (start, members) =
            (rows.len(), own.iter().flat_map(|group| &groups[*group as usize]).map(|member| place[*member]));
        rows.extend(
            members
                .filter(|row| *row < column && std::mem::replace(&mut seen_in[*row], column) != column)
                .map(|row| row as u32),
        );
        rows[start..].sort_unstable();
        rows.push(column as u32);
        starts.push(rows.len() as u32);
    }
    (starts, rows)
}

fn with_stack<T>(needed: StackReq, task: impl FnOnce(&mut MemStack) -> T) -> T {
    task(MemStack::new(&mut MemBuffer::new(needed)))
}

impl Normal {
    /// `None` if the factor would not fit in memory.
    pub fn new(count: usize, groups: &[Vec<usize>]) -> Option<Self> {
        let (starts, rows) = pattern(groups, &(0..count).collect::<Vec<_>>());
        let (mut order, mut place) = (vec![0u32; count], vec![0u32; count]);
        let unordered = SymbolicSparseColMatRef::new_checked(count, count, &starts, None, &rows);
        with_stack(amd::order_scratch::<u32>(count, rows.len()), |stack| {
            amd::order(&mut order, &mut place, unordered, amd::Control::default(), stack)
        })
        .ok()?;
        let place: Vec<usize> = place.into_iter().map(|place| place as usize).collect();
        let (starts, rows) = pattern(groups, &place);
        let (shape, mut tree, mut counts) =
            (SymbolicSparseColMatRef::new_checked(count, count, &starts, None, &rows), vec![0; count], vec![0; count]);
        let needed = simplicial::prefactorize_symbolic_cholesky_scratch::<u32>(count, rows.len())
            .or(simplicial::factorize_simplicial_symbolic_cholesky_scratch::<u32>(count));
        let symbolic = with_stack(needed, |stack| {
            let tree = simplicial::prefactorize_symbolic_cholesky(&mut tree, &mut counts, shape, stack);
            (counts.iter().map(|count| *count as usize).sum::<usize>() <= MOST_ENTRIES).then_some(())?;
            simplicial::factorize_simplicial_symbolic_cholesky(shape, tree, &counts, stack).ok()
        })?;
        Some(Self {
            place,
            values: vec![0.0; rows.len()],
            starts,
            rows,
            factor: vec![0.0; symbolic.len_val()],
            symbolic,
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
        let (row, column) = (self.place[first] as u32, self.place[second]);
        let start = self.starts[column] as usize;
        if row as usize <= column
            && let Ok(offset) = self.rows[start..self.starts[column + 1] as usize].binary_search(&row)
        {
            self.values[start + offset] += amount;
        }
    }

    pub fn diagonal(&self, unknown: usize) -> f64 {
        self.values[self.starts[self.place[unknown] + 1] as usize - 1]
    }

    fn column(&self, column: usize) -> std::ops::Range<usize> {
        self.symbolic.col_ptr()[column] as usize..self.symbolic.col_ptr()[column + 1] as usize
    }

    /// Factors the matrix, and gives the unknowns that turn out not to be determined.
    pub fn factorize(&mut self) -> Vec<usize> {
        let count = self.place.len();
        let diagonal = |column: usize| self.values[self.starts[column + 1] as usize - 1];
        self.scale = (0..count)
            .map(|column| if diagonal(column) > 0.0 { diagonal(column).sqrt().recip() } else { 1.0 })
            .collect();
        for column in 0..count {
            for at in self.starts[column] as usize..self.starts[column + 1] as usize {
                self.values[at] *= self.scale[column] * self.scale[self.rows[at] as usize];
            }
        }
        let matrix = SparseColMatRef::new(
            SymbolicSparseColMatRef::new_checked(count, count, &self.starts, None, &self.rows),
            &self.values,
        );
        let signs = vec![1; count];
        let holding = LdltRegularization {
            dynamic_regularization_signs: Some(&signs),
            dynamic_regularization_delta: HELD_PIVOT,
            dynamic_regularization_epsilon: LEAST_PIVOT,
        };
        let factored = with_stack(simplicial::factorize_simplicial_numeric_ldlt_scratch::<u32, f64>(count), |stack| {
            simplicial::factorize_simplicial_numeric_ldlt(&mut self.factor, matrix, holding, &self.symbolic, stack)
        });
        (0..count)
            .filter(|unknown| factored.is_err() || self.factor[self.column(self.place[*unknown]).start] == HELD_PIVOT)
            .collect()
    }

    pub fn solve(&self, right: &[f64]) -> Vec<f64> {
        let (mut x, rows) = (vec![0.0; right.len()], self.symbolic.row_idx());
        self.place.iter().zip(right).for_each(|(place, value)| x[*place] = value * self.scale[*place]);
        for column in 0..x.len() {
            let (entries, value) = (self.column(column), x[column]);
            x[column] = value / self.factor[entries.start];
            if value != 0.0 {
                entries.skip(1).for_each(|at| x[rows[at] as usize] -= self.factor[at] * value);
            }
        }
        for column in (0..x.len()).rev() {
            x[column] -= self.column(column).skip(1).map(|at| self.factor[at] * x[rows[at] as usize]).sum::<f64>();
        }
        self.place.iter().map(|place| x[*place] * self.scale[*place]).collect()
    }

    /// Takahashi's recurrence, from the last column to the first.
    pub fn invert(&mut self) {
        let (count, rows) = (self.place.len(), self.symbolic.row_idx());
        let (mut inverse, mut own, mut sums) = (vec![0.0; self.factor.len()], vec![0.0; count], vec![0.0; count]);
        for column in (0..count).rev() {
            let entries = self.column(column);
            let below = || entries.clone().skip(1).map(|at| (at, rows[at] as usize));
            below().for_each(|(at, row)| (own[row], sums[row]) = (self.factor[at], 0.0));
            for (_, later) in below() {
                let (range, weight) = (self.column(later), own[later]);
                let mut sum = weight * inverse[range.start];
                for (row, entry) in rows[range.clone()].iter().zip(&inverse[range]).skip(1) {
                    sums[*row as usize] += weight * entry;
                    sum += own[*row as usize] * entry;
                }
                sums[later] += sum;
            }
            inverse[entries.start] =
                1.0 / self.factor[entries.start] + below().map(|(_, row)| own[row] * sums[row]).sum::<f64>();
            below().for_each(|(at, row)| (inverse[at], own[row]) = (-sums[row], 0.0));
        }
        self.inverse = inverse;
    }

    /// An entry of the inverse, if it is one of those that were computed.
    pub fn inverse_at(&self, first: usize, second: usize) -> Option<f64> {
        let (a, b) = (self.place[first], self.place[second]);
        let entries = self.column(a.min(b));
        let offset = self.symbolic.row_idx()[entries.clone()].binary_search(&(a.max(b) as u32)).ok()?;
        Some(self.inverse.get(entries.start + offset)? * self.scale[a] * self.scale[b])
    }
}

//! Inverses, determinants and eigenvalues of full square matrices of any kind.

use super::dense::{Matrix, add_multiple};

/// Past this condition number, rounding alone may be all that keeps a matrix from being singular.
const SINGULAR: f64 = 1e14;

pub struct Inverse {
    pub matrix: Matrix,
    /// The least condition number that any choice of units for the lines and columns gives.
    pub condition: f64,
    pub determinant: Scaled,
}

/// A number with a power of two apart, since a long product leaves the range of `f64` on its way.
#[derive(Clone, Copy)]
pub struct Scaled {
    fraction: f64,
    exponent: i32,
}

impl Scaled {
    fn times(self, factor: f64) -> Self {
        let (fraction, exponent) = libm::frexp(self.fraction * factor);
        let exponent = self.exponent + exponent;
        Self { fraction, exponent }
    }

    /// `None` if it is too large or too small.
    pub fn value(self) -> Option<f64> {
        Some(libm::ldexp(self.fraction, self.exponent)).filter(|value| value.is_normal())
    }
}

fn identity(size: usize) -> Matrix {
    let line = |at| (0..size).map(|own| f64::from(own == at)).collect();
    (0..size).map(line).collect()
}

fn largest(numbers: impl Iterator<Item = f64>) -> f64 {
    numbers.fold(0.0, |most, number| number.abs().max(most))
}

/// The factors by which the lines and the columns were multiplied.
struct Scales {
    lines: Vec<f64>,
    columns: Vec<f64>,
}

/// Brings the largest entry of each line and column near to 1, so that units do not choose the
/// pivots. The factors are powers of two, which round nothing.
fn equilibrate(matrix: &mut Matrix) -> Scales {
    let size = matrix.len();
    let (mut lines, mut columns) = (vec![1.0; size], vec![1.0; size]);
    let factor = |most: f64| libm::ldexp(1.0, -libm::frexp(most).1 / 2);
    for _ in 0..16 {
        let of_line = |line: &Vec<f64>| factor(largest(line.iter().copied()));
        let of_column = |at: usize| factor(largest(matrix.iter().map(|line| line[at])));
        let down: Vec<f64> = matrix.iter().map(of_line).collect();
        let across: Vec<f64> = (0..size).map(of_column).collect();
        if down.iter().chain(&across).all(|factor| *factor == 1.0) {
            break;
        }
        for (at, line) in matrix.iter_mut().enumerate() {
            for (entry, factor) in line.iter_mut().zip(&across) {
                *entry = *entry * down[at] * factor;
            }
            lines[at] *= down[at];
            columns[at] *= across[at];
        }
    }
    Scales { lines, columns }
}

/// Gaussian elimination with partial pivoting, with the unit matrix on the right.
fn eliminate(mut left: Matrix) -> Option<(Matrix, Scaled)> {
    let size = left.len();
    let mut right = identity(size);
    let mut determinant = Scaled {
        fraction: 1.0,
        exponent: 0,
    };
    for at in 0..size {
        let best = (at..size).max_by(|a, b| left[*a][at].abs().total_cmp(&left[*b][at].abs()))?;
        left.swap(at, best);
        right.swap(at, best);
        let (own_left, own_right) = (left[at][at..].to_vec(), right[at].clone());
        let pivot = Some(own_left[0]).filter(|pivot| *pivot != 0.0)?;
        determinant = determinant.times(if best == at { pivot } else { -pivot });
        for below in at + 1..size {
            let multiplier = -left[below][at] / pivot;
            add_multiple(&mut left[below][at..], multiplier, &own_left);
            add_multiple(&mut right[below], multiplier, &own_right);
        }
    }
    for at in (0..size).rev() {
        let mut line = std::mem::take(&mut right[at]);
        for later in at + 1..size {
            add_multiple(&mut line, -left[at][later], &right[later]);
        }
        right[at] = line.iter().map(|entry| entry / left[at][at]).collect();
    }
    Some((right, determinant))
}

/// Bauer's number, the spectral radius of |A⁻¹| |A|, by the power method.
fn condition(matrix: &Matrix, inverse: &Matrix) -> f64 {
    let times = |matrix: &Matrix, vector: &[f64]| -> Vec<f64> {
        let of_line = |line: &Vec<f64>| line.iter().zip(vector).map(|(a, b)| a.abs() * b).sum();
        matrix.iter().map(of_line).collect()
    };
    let (mut vector, mut growth) = (vec![1.0; matrix.len()], 1.0);
    for _ in 0..12 {
        let next = times(inverse, &times(matrix, &vector));
        if !next.iter().all(|entry| entry.is_finite()) {
            return f64::INFINITY;
        }
        growth = largest(next.iter().copied());
        vector = next.iter().map(|entry| entry / growth).collect();
    }
    growth
}

/// `None` if the matrix is singular, as far as its digits can tell.
pub fn invert(mut matrix: Matrix) -> Option<Inverse> {
    let Scales { lines, columns } = equilibrate(&mut matrix);
    let (mut inverse, determinant) = eliminate(matrix.clone())?;
    let condition = Some(condition(&matrix, &inverse)).filter(|number| *number < SINGULAR)?;
    for (line, own) in inverse.iter_mut().zip(&columns) {
        for (entry, other) in line.iter_mut().zip(&lines) {
            *entry = *entry * own * other;
        }
    }
    let factors = lines.iter().chain(&columns);
    Some(Inverse {
        matrix: inverse,
        condition,
        determinant: factors.fold(determinant, |so_far, factor| so_far.times(1.0 / factor)),
    })
}

pub struct Eigenpair {
    pub value: f64,
    /// Of unit length.
    pub vector: Vec<f64>,
}

/// Turns two lines through an angle.
fn rotate(matrix: &mut Matrix, p: usize, q: usize, sin: f64, cos: f64) {
    let (above, below) = matrix.split_at_mut(q);
    for (a, b) in above[p].iter_mut().zip(&mut below[0]) {
        (*a, *b) = (cos * *a - sin * *b, sin * *a + cos * *b);
    }
}

/// Of a symmetric matrix, the largest first, by Jacobi's rotations.
pub fn eigenpairs(mut matrix: Matrix) -> Vec<Eigenpair> {
    // The method converges quadratically, in about ten sweeps.
    const MOST_SWEEPS: usize = 100;
    let size = matrix.len();
    let mut vectors = identity(size);
    for _ in 0..MOST_SWEEPS {
        let mut is_diagonal = true;
        for (p, q) in (0..size).flat_map(|p| (p + 1..size).map(move |q| (p, q))) {
            let (first, second, off) = (matrix[p][p], matrix[q][q], matrix[p][q]);
            if off.abs() <= f64::EPSILON * first.abs().sqrt() * second.abs().sqrt() {
                continue;
            }
            is_diagonal = false;
            let cot_double = (second / 2.0 - first / 2.0) / off;
            let tan = cot_double.signum() / (cot_double.abs() + cot_double.hypot(1.0));
            let cos = 1.0 / tan.hypot(1.0);
            rotate(&mut matrix, p, q, tan * cos, cos);
            rotate(&mut vectors, p, q, tan * cos, cos);
            (matrix[p][p], matrix[p][q]) = (first - tan * off, 0.0);
            (matrix[q][p], matrix[q][q]) = (0.0, second + tan * off);
            for at in (0..size).filter(|at| ![p, q].contains(at)) {
                (matrix[at][p], matrix[at][q]) = (matrix[p][at], matrix[q][at]);
            }
        }
        if is_diagonal {
            break;
        }
    }
    let pair = |(at, vector): (usize, Vec<f64>)| Eigenpair {
        value: matrix[at][at],
        vector,
    };
    let mut pairs: Vec<Eigenpair> = vectors.into_iter().enumerate().map(pair).collect();
    pairs.sort_by(|a, b| b.value.total_cmp(&a.value));
    pairs
}

#[cfg(test)]
mod tests {
    use super::*;

    fn hilbert(size: usize) -> Matrix {
        let line = |i| (0..size).map(|j| 1.0 / (i + j + 1) as f64).collect();
        (0..size).map(line).collect()
    }

    #[test]
    fn the_inverse_of_hilberts_matrix_is_the_known_one_in_whole_numbers() {
        let known = [[9, -36, 30], [-36, 192, -180], [30, -180, 180]];
        let inverse = invert(hilbert(3)).unwrap();
        for (own, known) in inverse.matrix.concat().iter().zip(known.concat()) {
            assert!((own - f64::from(known)).abs() < 1e-11, "{own}");
        }
        assert!((inverse.determinant.value().unwrap() * 2160.0 - 1.0).abs() < 1e-13);
    }

    #[test]
    fn units_do_not_change_the_condition() {
        let mut scaled = hilbert(5);
        for (i, line) in (0..).zip(&mut scaled) {
            for (j, entry) in (0..).zip(line) {
                *entry *= 1e7_f64.powi(i) * 3e-11_f64.powi(j % 3);
            }
        }
        let [plain, scaled] = [hilbert(5), scaled].map(|own| invert(own).unwrap().condition);
        assert!((scaled / plain - 1.0).abs() < 1e-3, "{plain} {scaled}");
    }

    #[test]
    fn rounding_does_not_hide_a_singular_matrix() {
        let line = |i: i32| (1..=3).map(|j| f64::from(3 * i + j) / 10.0).collect();
        assert!(invert((0..3).map(line).collect()).is_none());
    }

    /// The second differences of n points have the eigenvalues 2 + 2 cos(kπ / (n + 1)).
    #[test]
    fn eigenvalues_of_second_differences() {
        let entry = |i: usize, j: usize| [2.0, -1.0].get(i.abs_diff(j)).copied().unwrap_or(0.0);
        let line = |i| (0..20).map(|j| entry(i, j)).collect();
        for (k, pair) in (1..).zip(eigenpairs((0..20).map(line).collect())) {
            let known = 2.0 + 2.0 * (f64::from(k) * std::f64::consts::PI / 21.0).cos();
            assert!((pair.value - known).abs() < 1e-14, "{k}");
        }
    }
}

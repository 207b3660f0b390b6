//! Small symmetric matrices, as lists of their lines.

pub type Matrix = Vec<Vec<f64>>;

pub fn dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(x, y)| x * y).sum()
}

/// Adds a multiple of one vector to another.
pub fn add_multiple(target: &mut [f64], factor: f64, source: &[f64]) {
    for (own, other) in target.iter_mut().zip(source) {
        *own += factor * other;
    }
}

/// Exchanges one variable of a symmetric system with its right side.
fn sweep(matrix: &mut Matrix, at: usize) {
    let (line, pivot) = (matrix[at].clone(), matrix[at][at]);
    for (other, own) in matrix.iter_mut().zip(&line) {
        add_multiple(other, -own / pivot, &line);
        other[at] = own / pivot;
    }
    matrix[at] = line.iter().map(|cell| cell / pivot).collect();
    matrix[at][at] = -1.0 / pivot;
}

/// `None` unless the matrix is positive definite.
pub fn inverse(matrix: &Matrix) -> Option<Matrix> {
    let mut swept = matrix.clone();
    for (at, line) in matrix.iter().enumerate() {
        (line[at] > 0.0 && swept[at][at] > line[at] * 1e-12).then(|| sweep(&mut swept, at))?;
    }
    Some(
        swept
            .into_iter()
            .map(|line| line.into_iter().map(|cell| -cell).collect())
            .collect(),
    )
}

/// Vectors that a positive semi-definite matrix takes to zero, or to less than `negligible`.
pub fn null_space(mut matrix: Matrix, negligible: f64) -> Matrix {
    let mut open: Vec<usize> = (0..matrix.len()).collect();
    while let Some(&at) = open
        .iter()
        .filter(|at| matrix[**at][**at] > negligible)
        .max_by(|a, b| matrix[**a][**a].total_cmp(&matrix[**b][**b]))
    {
        sweep(&mut matrix, at);
        open.retain(|other| *other != at);
    }
    let vector = |free: &usize| {
        (0..matrix.len())
            .map(|at| {
                if open.contains(&at) {
                    f64::from(at == *free)
                } else {
                    -matrix[at][*free]
                }
            })
            .collect()
    };
    open.iter().map(vector).collect()
}

/// Unit vectors at right angles to one another that span the same space.
pub fn orthonormal(vectors: Matrix) -> Matrix {
    let mut basis: Matrix = Vec::new();
    for mut vector in vectors {
        let before = dot(&vector, &vector);
        for known in basis.iter().chain(&basis) {
            let along = dot(&vector, known);
            add_multiple(&mut vector, -along, known);
        }
        let size = dot(&vector, &vector);
        basis.extend(
            (size > before * 1e-18).then(|| vector.iter().map(|cell| cell / size.sqrt()).collect()),
        );
    }
    basis
}

/// The sum of the vectors, each times its factor.
pub fn combination(factors: &[f64], vectors: &Matrix) -> Vec<f64> {
    let mut sum = vec![0.0; vectors.first().map_or(0, Vec::len)];
    for (factor, vector) in factors.iter().zip(vectors) {
        add_multiple(&mut sum, *factor, vector);
    }
    sum
}

/// The products of each vector of one set with each of another.
pub fn products(a: &Matrix, b: &Matrix) -> Matrix {
    a.iter()
        .map(|first| b.iter().map(|second| dot(first, second)).collect())
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_hilbert_matrix_has_its_known_inverse() {
        // By exact elimination with Python's fractions.
        let line = |i: u8| (1..=3).map(|j| 1.0 / f64::from(i + j)).collect();
        let found = inverse(&(0..3).map(line).collect()).unwrap();
        let known = [9.0, -36.0, 30.0, -36.0, 192.0, -180.0, 30.0, -180.0, 180.0];
        for (found, known) in found.concat().into_iter().zip(known) {
            assert!((found - known).abs() < 1e-10, "{found}, not {known}");
        }
    }

    #[test]
    fn only_a_positive_definite_matrix_is_inverted() {
        // Their determinants are 0 and -3.
        for coupling in [1.0, 2.0] {
            assert_eq!(
                inverse(&vec![vec![1.0, coupling], vec![coupling, 1.0]]),
                None
            );
        }
    }

    #[test]
    fn a_levelling_line_without_a_bench_mark_is_free_to_rise() {
        let normal = vec![
            vec![1.0, -1.0, 0.0],
            vec![-1.0, 2.0, -1.0],
            vec![0.0, -1.0, 1.0],
        ];
        assert_eq!(null_space(normal, 1e-12), [[1.0, 1.0, 1.0]]);
    }

    #[test]
    fn a_vector_that_adds_no_direction_is_left_out_of_a_basis() {
        let basis = orthonormal(vec![vec![3.0, 4.0], vec![6.0, 8.0], vec![1.0, 0.0]]);
        assert_eq!(basis.len(), 2);
        // The sides of the 3-4-5 triangle.
        for (found, known) in basis.concat().into_iter().zip([0.6, 0.8, 0.8, -0.6]) {
            assert!((found - known).abs() < 1e-15, "{found}, not {known}");
        }
    }
}

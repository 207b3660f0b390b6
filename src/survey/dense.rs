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

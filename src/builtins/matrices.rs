use super::argument::{Arg, FromArgument, Given};
use super::arithmetic::among_items;
use super::types::{Function, Integer, Items, Length};
use crate::diagnostic::{Code, Problem, Result};
use crate::eval::native::Arguments;
use crate::message::message;
use crate::quantity::trig::wrap180;
use crate::quantity::{Dim, Quantity};
use crate::survey::slope::{self, Difference};
use crate::syntax::tree::Binary;
use crate::value::matrix::{Matrix, Shape, arithmetic, square};
use crate::value::{Value, operators};

builtins!(
    /// A matrix from its lines. A matrix of one column is a list.
    #[kind(Whole)]
    #[example("matrix(map(1..3, fn(t) = [1, t]))[3, 2]", "3")]
    fn matrix(
        /// A list of equally long lists, or a table of numbers.
        lines: Arg<Items>,
    ) -> Result<Value> {
        fn entries(line: &Value) -> &[Value] {
            match line {
                Value::List(list) => &list.items,
                Value::Record(record) => &record.values,
                Value::Matrix(matrix) if matrix.shape().lines == 1 => matrix.entries(),
                single => std::slice::from_ref(single),
            }
        }
        Matrix::from_lines(&lines.items.iter().map(entries).collect::<Vec<_>>())
            .map_err(|problem| lines.blame(problem))?
            .into_value()
    }

    /// The matrix with lines and columns exchanged, also written `Aᵀ`. Of a list it is a line.
    #[kind(Whole)]
    #[example("transpose([1, 2]) * [3, 4]", "11")]
    fn transpose(
        /// A matrix or a list.
        A: Matrix,
    ) -> Result<Value> {
        A.transposed()?.into_value()
    }

    /// The inverse, also written `N⁻¹`. A singular matrix is an error, and a nearly singular one
    /// gets a warning.
    #[kind(Whole)]
    #[example("inverse([2, 1; 1, 1]) * [3, 2]", "[1, 1]")]
    fn inverse(
        call: &mut Arguments<'_>,
        /// A square matrix.
        N: Matrix,
    ) -> Result<Value> {
        let square::Inverted { matrix, warning } = square::inverse(&N)?;
        warning.map(|warning| call.warn(warning)).transpose()?;
        matrix.into_value()
    }

    /// The matrix with a list on its diagonal, or the diagonal of a matrix as a list.
    #[kind(Whole)]
    #[example("diag(2 * diag([1, 3]))", "[2, 6]")]
    fn diag(
        /// A list, or a square matrix.
        x: Arg<Matrix>,
    ) -> Result<Value> {
        let is_line = x.shape().lines == 1 && x.shape().columns > 1;
        if is_line || matches!(x.given().value, Value::List(_)) {
            Matrix::from_diagonal(x.entries())?.into_value()
        } else {
            Value::list(diagonal(&x)?)
        }
    }

    /// The unit matrix.
    #[kind(Whole)]
    #[example("identity(2) * [3, 4]", "[3, 4]")]
    fn identity(
        /// The number of its lines.
        n: Integer,
    ) -> Result<Value> {
        let most = crate::limits::MATRIX_ENTRIES.isqrt();
        Matrix::identity(n.within(1..=most as i64)? as usize)?.into_value()
    }

    /// The determinant.
    #[kind(Whole)]
    #[example("det([2 m, 1 m; 1 m, 3 m])", "5 m²")]
    fn det(
        call: &mut Arguments<'_>,
        /// A square matrix.
        N: Matrix,
    ) -> Result<Value> {
        let (value, warning) = square::determinant(&N)?;
        warning.map(|warning| call.warn(warning)).transpose()?;
        Ok(value)
    }

    /// The sum of the diagonal.
    #[kind(Whole)]
    #[example("trace([2, 1; 1, 3])", "5")]
    fn trace(
        /// A square matrix.
        N: Matrix,
    ) -> Result<Value> {
        let add = |sum: Value, entry| arithmetic::sum(Binary::Add, &sum, entry);
        let sum = diagonal(&N)?.iter().try_fold(Value::number(0.0), add);
        sum.map_err(among_items)
    }

    /// The eigenvalues of a symmetric matrix, the largest first.
    #[kind(Whole)]
    #[example("eigenvalues([2, 1; 1, 2])", "[3, 1]")]
    fn eigenvalues(
        /// A symmetric matrix whose entries have one dimension.
        N: Matrix,
    ) -> Result<Value> {
        square::eigenvalues(&N)
    }

    /// One unit of a value's dimension, made of seconds of arc and metres. A value over its unit is
    /// a plain number, as the cells of a computation form are.
    #[kind(Whole)]
    #[example("S = 2 m²; S / unit_of(S, length: 1 cm)", "20000")]
    fn unit_of(
        /// A number, a list or a matrix.
        x: Arg<Value>,
        /// The unit of length, if it is not the metre.
        length: Option<Arg<Length>>,
    ) -> Result<Value> {
        if let Some(length) = length.as_ref().filter(|length| length.metres <= 0.0) {
            return Err(length.outside(message!("matrix-unit-not-positive")));
        }
        let metres = length.map_or(1.0, |length| length.metres);
        operators::each(std::slice::from_ref(&x.value), &mut |item| {
            let Quantity { dim, .. } = x.given().part(&item[0]).nominal().read()?;
            operators::finite(Quantity::new(metres.powi(dim.length.into()), dim)).map(Value::Number)
        })
    }

    /// The partial derivatives of a function, with a line for each result and a column for each
    /// value. They are found numerically, to about nine digits, and carry no errors.
    #[kind(Whole)]
    #[example("jacobian(fn(p) = p[1] * p[2], [3 m, 4 m])[1, 2]", "3 m")]
    fn jacobian(
        call: &mut Arguments<'_>,
        /// A function that takes a list, and gives a list or a number.
        f: Function,
        /// The list at which it is linearised.
        values: Arg<Items>,
    ) -> Result<Value> {
        let number = |item| values.given().part(item).nominal().read();
        let point: Vec<Quantity> = values.items.iter().map(number).collect::<Result<_>>()?;
        linearised(&point, &mut |point| {
            let list = Value::list(point.iter().copied().map(Value::Number).collect())?;
            let result = f.apply(call, &[list])?;
            let items = match &result {
                Value::List(list) => &list.items[..],
                single => std::slice::from_ref(single),
            };
            let number = |item: &Value| match item.nominal() {
                Value::Number(number) => Ok(*number),
                other => Err(f.given().blame(Problem::new(
                    Code::Kind,
                    message!("matrix-jacobian-result", found = other.describe()),
                ))),
            };
            items.iter().map(number).collect()
        })
    }
);

impl FromArgument for Matrix {
    const TYPE: &'static str = "matrix";

    fn read(given: Given<'_>) -> Result<Self> {
        Self::of(given.value, 0)
            .map(std::borrow::Cow::into_owned)
            .map_err(|problem| given.label(among_items(problem), given.value.describe()))
    }
}

fn diagonal(matrix: &Matrix) -> Result<Vec<Value>> {
    let entry = |at| matrix.entry(at, at).clone();
    Ok((0..square::size(matrix)?).map(entry).collect())
}

type Model<'a> = dyn FnMut(&[Quantity]) -> Result<Vec<Quantity>> + 'a;

/// How often the step is halved.
const HALVINGS: i32 = 28;

/// A power of two, which adds without rounding. A coordinate may be large where the sides are
/// short, so lengths and angles do not go by their size.
fn longest_step(value: Quantity) -> f64 {
    let step = match value.dim {
        Dim::LENGTH => 4.0,
        Dim::ANGLE => 1024.0,
        _ => value.value.abs().max(1.0) / 16.0,
    };
    step.log2().floor().exp2()
}

/// For each result, its differences over ever shorter steps in one of the values.
fn differences(
    point: &[Quantity],
    which: usize,
    results: &[Quantity],
    model: &mut Model<'_>,
) -> Result<Vec<Vec<Option<Difference>>>> {
    let mut changes = |step: f64| {
        let mut moved = point.to_vec();
        moved[which] = Quantity::new(point[which].value + step, point[which].dim);
        let change = |(new, old): (&Quantity, &Quantity)| match new.value - old.value {
            change if old.dim == Dim::ANGLE => wrap180(change),
            change => change,
        };
        match model(&moved) {
            Ok(new) if new.len() == results.len() => Ok(Some(
                new.iter().zip(results).map(change).collect::<Vec<_>>(),
            )),
            // A long step may leave the function's domain.
            Err(problem) if problem.code != Code::Domain => Err(problem),
            _ => Ok(None),
        }
    };
    let mut by_result = vec![Vec::new(); results.len()];
    for halvings in 0..HALVINGS {
        let step = longest_step(point[which]) * 0.5_f64.powi(halvings);
        if step < point[which].value.abs() * f64::EPSILON * 1024.0 {
            break;
        }
        let sides = changes(step)?.zip(changes(-step)?);
        for (at, own) in by_result.iter_mut().enumerate() {
            own.push(sides.as_ref().map(|(ahead, behind)| Difference {
                step,
                ahead: ahead[at],
                behind: behind[at],
            }));
        }
    }
    Ok(by_result)
}

fn linearised(point: &[Quantity], model: &mut Model<'_>) -> Result<Value> {
    let results = model(point)?;
    let shape = Shape {
        lines: results.len(),
        columns: point.len(),
    };
    let shape = shape.checked()?;
    // A result is rounded as its terms are, and they may be far larger: computed − observed.
    let mut sizes: Vec<f64> = results.iter().map(|result| result.value.abs()).collect();
    let mut by_value = Vec::new();
    for (which, value) in point.iter().enumerate() {
        let by_result = differences(point, which, &results, model)?;
        for (size, own) in sizes.iter_mut().zip(&by_result) {
            let reach = |first: &Difference| first.slope() * value.value.abs().max(first.step);
            *size += own.iter().flatten().next().map_or(0.0, reach).abs();
        }
        by_value.push(by_result);
    }
    let entry = |i: usize, j: usize| {
        let slope =
            slope::derivative(&by_value[j][i], sizes[i] * f64::EPSILON).ok_or_else(|| {
                let message = message!("matrix-no-derivative", result = i + 1, value = j + 1);
                Problem::new(Code::Domain, message).help(message!("matrix-no-derivative-help"))
            })?;
        let dim = results[i].dim.over(point[j].dim);
        let dim = dim.ok_or_else(operators::dimension_overflow)?;
        operators::finite(Quantity::new(slope, dim)).map(Value::Number)
    };
    Matrix::from_fn(shape, entry)?.into_value()
}

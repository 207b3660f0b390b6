"""Writes the cases that compare matrices with numpy, as a sheet of controls.

python3 scripts/matrix_cases.py > tests/data/matrices.geo

numpy works in seconds and metres. The dimensions follow from those of the observations and unknowns, and the standard
errors from central differences.
"""

from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]
# The dimension of an entry, from its indices.
DimOf = Callable[..., Any]
# From a matrix to a number, a vector or a matrix.
Function = Callable[[Array], Any]

random = np.random.default_rng(1979)
# The powers of angle and length.
PLAIN, ANGLE, LENGTH = np.array([0, 0]), np.array([1, 0]), np.array([0, 1])


def number(value: float, dim: Array) -> str:
    if value == 0:
        return "0"
    units = "".join(f" * {name}^{power}" for name, power in zip(["sec1", "m1"], dim) if power)
    return f"{value:.13g}{units}"


def literal(values: Any, dim_of: DimOf) -> str:
    if np.ndim(values) == 0:
        return number(values, dim_of())
    if np.ndim(values) == 1:
        return "[" + ", ".join(number(value, dim_of(i)) for i, value in enumerate(values)) + "]"
    lines = (", ".join(number(value, dim_of(i, j)) for j, value in enumerate(line)) for i, line in enumerate(values))
    return "[" + "; ".join(lines) + "]"


def let(name: str, values: Any, dim_of: DimOf) -> None:
    print(f"let {name} = {literal(values, dim_of)}")


def check(formula: str, values: Any, dim_of: DimOf, share: float = 1e-10) -> None:
    let("known", values, dim_of)
    print(f"check {formula} ≈ known within abs(known) * {share}")


def draw(*shape: int) -> Array:
    return np.asarray(np.round(random.uniform(0.2, 2, shape) * random.choice([-1, 1], shape), 3))


def dims(count: int) -> list[Array]:
    return [[ANGLE, LENGTH, PLAIN][at % 3] for at in random.permutation(count)]


def adjustment(count: int, unknown_count: int) -> None:
    observed, sought = dims(count), dims(unknown_count)
    scales = 10.0 ** random.integers(-6, 7, unknown_count)
    A = draw(count, unknown_count) * (random.random((count, unknown_count)) > 0.2)
    L, weights = draw(count), np.abs(draw(count))
    x = np.linalg.lstsq(A * np.sqrt(weights)[:, None], L * np.sqrt(weights))[0]
    v, N = A @ x - L, A.T @ np.diag(weights) @ A
    let("A", A * scales, lambda i, j: observed[i] - sought[j])
    let("L", L, lambda i: observed[i])
    let("p", weights, lambda i: -2 * observed[i])
    print("let N = Aᵀ diag(p) A\nlet fit = parametric(A, L, p)")
    check("N⁻¹", np.linalg.inv(N) / np.outer(scales, scales), lambda i, j: sought[i] + sought[j])
    check("det(N)", np.linalg.det(N) * np.prod(scales) ** 2, lambda: -2 * sum(sought))
    check("fit.x", x / scales, lambda i: sought[i])
    check("fit.v", v, lambda i: observed[i])
    check("fit.m0", np.sqrt(v @ (weights * v) / (count - unknown_count)), lambda: PLAIN)
    print("let solved = gauss_scheme(N, Aᵀ diag(p) L).x")
    check("solved", x / scales, lambda i: sought[i])
    # The same columns as conditions. The shortest v that meets them comes from the pseudo-inverse.
    W, root = draw(unknown_count), np.sqrt(weights)
    let("B", A.T, lambda i, j: sought[i] - observed[j])
    let("W", W, lambda i: sought[i])
    check("correlates(B, W, p).v", -np.linalg.pinv(A.T / root) @ W / root, lambda i: observed[i])


def errors_of(function: Function, M: Array, errors: Array) -> Any:
    def part(place: tuple[int, ...]) -> Any:
        step = np.zeros_like(M)
        step[place] = 1e-6
        return (function(M + step) - function(M - step)) / 2e-6 * errors[place]

    return np.sqrt(sum(part(place) ** 2 for place in np.ndindex(M.shape)))


def square(size: int) -> None:
    lines, columns, M = dims(size), dims(size), draw(size, size)
    errors = np.abs(draw(size, size)) / 1000
    let("M", M, lambda i, j: lines[i] - columns[j])
    let("errors", errors, lambda i, j: lines[i] - columns[j])
    print("let M = M ± errors")

    def compare(formula: str, function: Function, dim_of: DimOf) -> None:
        check(formula, function(M), dim_of)
        check(f"σ({formula})", errors_of(function, M, errors), dim_of, 1e-6)

    compare("inverse(M)", np.linalg.inv, lambda i, j: columns[i] - lines[j])
    compare("det(M)", np.linalg.det, lambda: sum(lines) - sum(columns))
    let("M", M, lambda i, j: LENGTH)
    let("errors", errors, lambda i, j: LENGTH)
    print("let M = M ± errors")
    compare("M³", lambda M: M @ M @ M, lambda *_: 3 * LENGTH)
    compare("M⁻²", lambda M: np.linalg.matrix_power(M, -2), lambda *_: -2 * LENGTH)
    compare("trace(M Mᵀ)", lambda M: np.trace(M @ M.T), lambda *_: 2 * LENGTH)
    compare("eigenvalues(M + Mᵀ)", lambda M: np.linalg.eigvalsh(M + M.T)[::-1], lambda *_: LENGTH)


print(f"# Made by scripts/matrix_cases.py with numpy {np.__version__}.")
print("use least_squares\nlet sec1 = 1″\nlet m1 = 1 m")
for count, unknown_count in [(4, 2), (7, 3), (12, 6)]:
    adjustment(count, unknown_count)
for size in [2, 3, 5]:
    square(size)

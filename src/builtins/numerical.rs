use super::argument::{FromArgument, Given};
use super::types::Function;
use crate::diagnostic::{Code, Problem, Result};
use crate::eval::native::Arguments;
use crate::message::{Message, message};
use crate::quantity::uncertainty::Spread;
use crate::quantity::{Dim, Quantity};
use crate::value::mismatch::Attempt;
use crate::value::{Value, mismatch, operators};

builtins!(
    /// The x at which f(x) is zero: between `from` and `to`, where f must change sign, or near
    /// `from` alone.
    #[kind(Whole)]
    #[example("solve(fn(x) = sin(x) - 0.5, 0°, 90°)", "30°00′00″")]
    fn solve(
        call: &mut Arguments<'_>,
        /// A function of one value.
        f: Function,
        /// One end of the range, or the starting value.
        from: Limit,
        /// The other end.
        to: Option<Limit>,
    ) -> Result<Value> {
        let (from, to) = (from.value, to.map(|to| to.value));
        find_root(Curve::between(call, f, from, to.unwrap_or(from))?, from, to)
    }

    /// The integral of f between two limits. Over an angle it carries that angle, so divide by ρ
    /// for radians.
    #[kind(Whole)]
    #[example("integrate(sin, 0°, 180°) / rho", "2")]
    fn integrate(
        call: &mut Arguments<'_>,
        /// A function of one value.
        f: Function,
        /// The lower limit.
        from: Limit,
        /// The upper limit.
        to: Limit,
    ) -> Result<Value> {
        integral(Curve::between(call, f, from.value, to.value)?, [from, to])
    }
);

/// A function of the sheet, as one of plain numbers.
struct Curve<'a, 'b> {
    call: &'a mut Arguments<'b>,
    function: Function,
    input: Dim,
    output: Quantity,
    /// How the last value depends on measurements.
    spread: Spread,
}

impl<'a, 'b> Curve<'a, 'b> {
    fn between(
        call: &'a mut Arguments<'b>,
        function: Function,
        from: Quantity,
        to: Quantity,
    ) -> Result<Self> {
        let mixed = || {
            super::arithmetic::among_items(mismatch::sides(Attempt::Interval, [from.dim, to.dim]))
        };
        Ok(Self {
            call,
            function,
            input: from.common_dim(to).ok_or_else(mixed)?,
            output: Quantity::number(0.0),
            spread: Spread::default(),
        })
    }

    fn at(&mut self, x: f64) -> Result<f64> {
        let x = operators::finite(Quantity::new(x, self.input))?;
        let result = self.function.apply(self.call, &[Value::Number(x)])?;
        self.spread = result.spread().cloned().unwrap_or_default();
        match result.nominal() {
            &Value::Number(y) if self.output.common_dim(y).is_some() => {
                self.output = if y.is_bare_zero() { self.output } else { y };
                Ok(y.value)
            }
            other => Err(self.function.given().label(
                Problem::new(Code::Kind, message!("arithmetic-function-gives-no-number")),
                message!("argument-function-gives", found = other.describe()),
            )),
        }
    }

    /// `None` where the function has no value.
    fn if_defined(&mut self, x: f64) -> Result<Option<f64>> {
        match self.at(x) {
            Err(problem) if matches!(problem.code, Code::Domain | Code::Raised) => Ok(None),
            value => value.map(Some),
        }
    }
}

/// An end of a range, which may be measured.
struct Limit {
    value: Quantity,
    spread: Option<Spread>,
}

impl FromArgument for Limit {
    const TYPE: &'static str = "quantity";

    fn read(given: Given<'_>) -> Result<Self> {
        match given.value.nominal() {
            &Value::Number(value) => Ok(Self {
                value,
                spread: given.value.spread().cloned(),
            }),
            _ => Err(given.wrong_kind(message!("value-number"))),
        }
    }
}

fn no_root(message: Message) -> Problem {
    Problem::new(Code::Convergence, message).help(message!("arithmetic-root-help"))
}

fn find_root(mut curve: Curve<'_, '_>, from: Quantity, to: Option<Quantity>) -> Result<Value> {
    let start = (from.value, curve.at(from.value)?);
    let (mut low, mut high) = match to {
        Some(to) => (start, (to.value, curve.at(to.value)?)),
        None => bracket(&mut curve, start)?,
    };
    if !has_crossing(low.1, high.1) {
        return Err(no_root(message!("arithmetic-root-same-sign")));
    }
    let (scale, span) = (low.1.abs().max(high.1.abs()), (high.0 - low.0).abs());
    // Bisection ends at neighbouring numbers, whatever the function does.
    while low.1 != 0.0 && high.1 != 0.0 {
        let x = low.0.midpoint(high.0);
        if x == low.0 || x == high.0 {
            break;
        }
        let x = if has_crossing(low.0, high.0)
            && low.0 != 0.0
            && high.0 != 0.0
            && (high.0 - low.0).abs() < span * 1e-18
        {
            0.0
        } else {
            x
        };
        let y = curve.at(x)?;
        if has_crossing(low.1, y) {
            high = (x, y)
        } else {
            low = (x, y)
        }
    }
    let (x, y) = if low.1.abs() <= high.1.abs() {
        low
    } else {
        high
    };
    if y.abs() > scale * 1e-4 {
        return Err(no_root(message!("arithmetic-root-jump")));
    }
    if y == 0.0 && fades_to_zero(&mut curve, x, [from.value, to.map_or(x, |to| to.value)])? {
        return Err(no_root(message!("arithmetic-root-fades")));
    }
    curve.at(x)?;
    let spread = std::mem::take(&mut curve.spread);
    // The root moves against the function's error, by its slope.
    let step = (span * 1e-6)
        .min(x.abs().max(span * 1e-3) * 1e-6)
        .max(x.abs() * 1e-9)
        .max(1e-12);
    let slope = if spread.len() == 0 {
        1.0
    } else {
        (curve.at(x + step)? - curve.at(x - step)?) / (2.0 * step)
    };
    Value::uncertain(
        Value::Number(Quantity::new(x, curve.input)),
        Spread::combined([(-1.0 / slope, &spread)]),
    )
}

fn has_crossing(a: f64, b: f64) -> bool {
    a == 0.0 || b == 0.0 || (a < 0.0) != (b < 0.0)
}

type Point = (f64, f64);

/// Whether a function is zero at `x` only because it has become too small to hold, as exp(-x) does.
/// The `starts` are where the search began.
fn fades_to_zero(curve: &mut Curve<'_, '_>, x: f64, starts: [f64; 2]) -> Result<bool> {
    let reach = x.abs().max(1.0);
    for start in starts.into_iter().chain([x - reach, x + reach]) {
        let Some(size) = curve
            .if_defined(start)?
            .map(f64::abs)
            .filter(|size| *size > 0.0)
        else {
            continue;
        };
        for beyond in [0.7, 2.3, 11.0] {
            if curve.if_defined(x + beyond * (x - start))? != Some(0.0) {
                return Ok(false);
            }
        }
        // It stays zero from some place on. A function that really reaches zero there is not tiny
        // just before.
        let (mut before, mut after) = (start, x);
        for _ in 0..40 {
            let middle = before.midpoint(after);
            if curve.if_defined(middle)? == Some(0.0) {
                after = middle
            } else {
                before = middle
            }
        }
        let just_before = curve.if_defined(before + (start - before) * 0.01)?;
        return Ok(just_before.is_some_and(|y| y.abs() < size * 1e-9 || y.abs() < 1e-290));
    }
    Ok(false)
}

/// Widens the search on both sides of the start until the sign changes. A side ends where the
/// function does.
fn bracket(curve: &mut Curve<'_, '_>, start: Point) -> Result<(Point, Point)> {
    let mut sides = [Some(start); 2];
    let mut reach = start.0.abs().max(1.0) * 1e-4;
    for _ in 0..150 {
        for (side, direction) in sides.iter_mut().zip([1.0, -1.0]) {
            let Some(inner) = *side else { continue };
            let x = start.0 + direction * reach;
            match curve.if_defined(x)? {
                Some(0.0) if start.1 != 0.0 && fades_to_zero(curve, x, [start.0, x])? => {
                    *side = None
                }
                Some(y) if has_crossing(inner.1, y) => return Ok((inner, (x, y))),
                y => *side = y.map(|y| (x, y)),
            }
        }
        reach *= 1.4;
    }
    Err(no_root(message!("arithmetic-root-none-near")))
}

/// Nodes of the 15-point Kronrod rule from the edge to the middle, with its weights and those of
/// the 7-point Gauss rule.
const RULE: [(f64, f64, f64); 8] = [
    (0.991_455_371_120_812_6, 0.022_935_322_010_529_224, 0.0),
    (
        0.949_107_912_342_758_5,
        0.063_092_092_629_978_56,
        0.129_484_966_168_869_7,
    ),
    (0.864_864_423_359_769_1, 0.104_790_010_322_250_19, 0.0),
    (
        0.741_531_185_599_394_5,
        0.140_653_259_715_525_92,
        0.279_705_391_489_276_64,
    ),
    (0.586_087_235_467_691_1, 0.169_004_726_639_267_9, 0.0),
    (
        0.405_845_151_377_397_2,
        0.190_350_578_064_785_42,
        0.381_830_050_505_118_9,
    ),
    (0.207_784_955_007_898_48, 0.204_432_940_075_298_89, 0.0),
    (
        0.0,
        0.209_482_141_084_727_82 / 2.0,
        0.417_959_183_673_469_4 / 2.0,
    ),
];

struct Panel {
    ends: (f64, f64),
    integral: f64,
    /// The integral of the function's size, against which the error is judged.
    size: f64,
    error: f64,
    /// The least and the greatest value at the nodes.
    range: (f64, f64),
    spread: Spread,
}

impl Panel {
    fn new(curve: &mut Curve<'_, '_>, ends: (f64, f64)) -> Result<Self> {
        let (middle, half) = (ends.0.midpoint(ends.1), (ends.1 - ends.0) / 2.0);
        let (mut fine, mut coarse, mut size) = (0.0, 0.0, 0.0);
        let (mut spread, mut range) = (Spread::default(), (f64::MAX, f64::MIN));
        for (node, kronrod, gauss) in RULE {
            for x in [middle - half * node, middle + half * node] {
                let y = curve.at(x)?;
                spread = Spread::combined([(1.0, &spread), (kronrod * half, &curve.spread)]);
                (fine, coarse, size) = (
                    fine + kronrod * y,
                    coarse + gauss * y,
                    size + kronrod * y.abs(),
                );
                range = (range.0.min(y), range.1.max(y));
            }
        }
        let error = ((fine - coarse) * half).abs();
        Ok(Self {
            spread,
            ends,
            range,
            integral: fine * half,
            size: size * half.abs(),
            error,
        })
    }

    /// Counts as an error whatever a sample shows that the nodes have missed, such as a narrow
    /// peak.
    fn checked_against(mut self, samples: &[Point]) -> Self {
        let ((start, end), (least, greatest)) = (self.ends, self.range);
        let inside = samples
            .iter()
            .filter(|(x, _)| (start.min(end)..=start.max(end)).contains(x));
        let missed = inside
            .map(|(_, y)| (y - greatest).max(least - y))
            .fold(0.0, f64::max);
        if missed > greatest - least {
            self.error += missed * (end - start).abs();
        }
        self
    }
}

/// Values of the function where a narrow peak is likely: at the limits and at zero. If the first
/// panels saw no change at all, it is sought all over the range.
fn samples(
    curve: &mut Curve<'_, '_>,
    (from, to): (f64, f64),
    panels: &[Panel],
) -> Result<Vec<Point>> {
    const EVEN_SAMPLES: u32 = 30_000;
    let landmarks = [from, to, 0.0];
    let mut places = landmarks.to_vec();
    let level = panels[0].range.0;
    let is_level = |y: f64| (y - level).abs() <= level.abs() * 1e-14;
    if panels
        .iter()
        .all(|panel| is_level(panel.range.0) && is_level(panel.range.1))
    {
        places.extend(
            (1..EVEN_SAMPLES)
                .map(|index| from + (to - from) * f64::from(index) / f64::from(EVEN_SAMPLES)),
        );
        for distance in (1..600).map(|power| (to - from) * 0.95f64.powi(power)) {
            places.extend(
                landmarks
                    .iter()
                    .flat_map(|landmark| [landmark - distance, landmark + distance]),
            );
        }
    }
    let mut samples = Vec::new();
    for x in places
        .into_iter()
        .filter(|x| (from.min(to)..=from.max(to)).contains(x))
    {
        samples.extend(
            curve
                .if_defined(x)?
                .filter(|y| !is_level(*y))
                .map(|y| (x, y)),
        );
    }
    Ok(samples)
}

fn integral(mut curve: Curve<'_, '_>, [lower, upper]: [Limit; 2]) -> Result<Value> {
    const FIRST_PANELS: u32 = 16;
    const MOST_PANELS: usize = 2_000;
    let (from, to) = (lower.value, upper.value);
    let edge = |index: u32| {
        from.value + (to.value - from.value) * f64::from(index) / f64::from(FIRST_PANELS)
    };
    let first =
        (0..FIRST_PANELS).map(|index| Panel::new(&mut curve, (edge(index), edge(index + 1))));
    let first = first.collect::<Result<Vec<_>>>()?;
    let samples = samples(&mut curve, (from.value, to.value), &first)?;
    let mut panels: Vec<Panel> = first
        .into_iter()
        .map(|panel| panel.checked_against(&samples))
        .collect();
    while panels.iter().map(|panel| panel.error).sum::<f64>()
        > 1e-12 * panels.iter().map(|panel| panel.size).sum::<f64>()
    {
        let worst = (0..panels.len())
            .max_by(|a, b| panels[*a].error.total_cmp(&panels[*b].error))
            .unwrap_or(0);
        let (start, end) = panels.swap_remove(worst).ends;
        if panels.len() > MOST_PANELS || (end - start).abs() < (to.value - from.value).abs() * 1e-40
        {
            return Err(
                Problem::new(Code::Convergence, message!("arithmetic-integral-unsettled"))
                    .help(message!("arithmetic-integral-unsettled-help")),
            );
        }
        for half in [(start, start.midpoint(end)), (start.midpoint(end), end)] {
            panels.push(Panel::new(&mut curve, half)?.checked_against(&samples));
        }
    }
    let dim = curve
        .input
        .times(curve.output.dim)
        .ok_or_else(operators::dimension_overflow)?;
    let mut spread = Spread::combined(panels.iter().map(|panel| (1.0, &panel.spread)));
    for (limit, sign) in [(lower, -1.0), (upper, 1.0)] {
        if let Some(own) = limit.spread {
            spread =
                Spread::combined([(1.0, &spread), (sign * curve.at(limit.value.value)?, &own)]);
        }
    }
    Value::uncertain(
        Value::Number(Quantity::new(
            panels.iter().map(|panel| panel.integral).sum(),
            dim,
        )),
        spread,
    )
}

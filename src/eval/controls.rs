//! `check`, `expect` and `≈`.

use super::{Machine, blame};
use crate::diagnostic::{Code, Problem, Result, Span};
use crate::message::{Message, message};
use crate::quantity::trig::wrap180;
use crate::quantity::{Dim, Format, Quantity, RIGHT_ANGLE, Style, Unit, write};
use crate::resolve::tree::{Control, Kind, Near};
use crate::sheet::{Evidence, Outcome};
use crate::value::{Value, mismatch, operators};

/// Two numbers compared within a tolerance.
struct Closure {
    computed: Value,
    known: Value,
    misclosure: Quantity,
    tolerance: Quantity,
    passed: bool,
}

impl Machine {
    pub(super) fn is_near(&mut self, near: &Near, span: Span) -> Result<bool> {
        let mut all_pass = true;
        self.closures(near, span, &mut |closure| all_pass &= closure.passed)?;
        Ok(all_pass)
    }

    /// Visits the comparison, or one for each item if the sides are lists.
    fn closures(&mut self, near: &Near, span: Span, visit: &mut dyn FnMut(Closure)) -> Result<()> {
        let nodes = [&near.sides[0], &near.sides[1], &near.tolerance];
        let values = [
            self.eval(nodes[0])?,
            self.eval(nodes[1])?,
            self.eval(nodes[2])?,
        ];
        let mut any = false;
        let visited = operators::each(&values, &mut |items| {
            visit(close(
                items[0].nominal(),
                items[1].nominal(),
                items[2].nominal(),
                near.implied,
            )?);
            any = true;
            Ok(Value::Nothing)
        });
        visited.map_err(|problem| blame::place(problem, |at| nodes.get(at).copied(), span))?;
        if any {
            Ok(())
        } else {
            Err(Problem::new(Code::Domain, message!("eval-these-lists-empty-so")).at(span))
        }
    }

    pub(super) fn control(&mut self, control: &Control, span: Span) -> Result<()> {
        if control.known_answer && !self.settings.are_as_written() {
            return if self.visible {
                self.recorder.control(control, span, true).map(drop)
            } else {
                Ok(())
            };
        }
        let Kind::Near(near) = &control.condition.kind else {
            let passed = self.truth(&control.condition)?;
            if self.visible || !passed {
                let evidence = Evidence::Values(self.working(&control.printed));
                self.outcome(control, span, passed, None, || evidence)?;
            }
            return Ok(());
        };
        let (mut kept, mut count, visible) = (Vec::new(), 0, self.visible);
        let mut doubt = None;
        self.closures(near, control.condition.span, &mut |closure| {
            count += 1;
            doubt = doubt.take().or_else(|| closure.doubt(near, control));
            if visible || !closure.passed {
                kept.push((count, closure));
            }
        })?;
        if let Some(doubt) = doubt {
            self.doubt(doubt.at(control.condition.span));
        }
        for (item, closure) in kept {
            self.outcome(
                control,
                span,
                closure.passed,
                (count > 1).then_some(item),
                || closure.evidence(),
            )?;
        }
        Ok(())
    }

    fn outcome(
        &mut self,
        control: &Control,
        span: Span,
        passed: bool,
        item: Option<usize>,
        evidence: impl FnOnce() -> Evidence,
    ) -> Result<()> {
        let hidden = (!self.visible && self.depth > 0).then(|| {
            message!(
                "eval-line-too",
                name = self.sources.get(span.file).name,
                span = self.sources.line_number(span)
            )
        });
        let parts = [
            self.recorder.loop_context(),
            item.map(|item| message!("eval-item", item).english()),
            hidden.map(|place| place.english()),
        ];
        let context = Some(parts.into_iter().flatten().collect::<Vec<_>>().join(", "))
            .filter(|context| !context.is_empty());
        let is_new = self.visible && !self.recorder.in_loop() && item.is_none_or(|item| item == 1);
        let recorded = self.recorder.control(control, span, is_new)?;
        let tally = if passed {
            &mut recorded.passes
        } else {
            &mut recorded.failures
        };
        *tally += 1;
        if *tally <= crate::limits::KEPT_ROUNDS as u64 {
            recorded.outcomes.push(Outcome {
                passed,
                context,
                evidence: evidence(),
            });
        }
        Ok(())
    }
}

fn close(computed: &Value, known: &Value, tolerance: &Value, implied: bool) -> Result<Closure> {
    let (difference, size, dim, signs_agree) = match (computed, known) {
        (Value::Number(a), Value::Number(b)) => {
            let dim = a
                .common_dim(*b)
                .ok_or_else(|| mismatch::sides("compare", [a.dim, b.dim]))?;
            (
                a.value - b.value,
                a.value.abs().max(b.value.abs()),
                dim,
                true,
            )
        }
        (Value::Log(a), Value::Log(b)) if a.has_dim_of(*b) => {
            (a.value - b.value, 10.0, Dim::NONE, a.negative == b.negative)
        }
        (Value::Log(a), Value::Number(b)) if b.dim == Dim::NONE => {
            (a.above(b.value), 10.0, Dim::NONE, true)
        }
        (Value::Number(a), Value::Log(b)) if a.dim == Dim::NONE => {
            (-b.above(a.value), 10.0, Dim::NONE, true)
        }
        _ => return Err(operators::incomparable(computed, known)),
    };
    let tolerance = match tolerance {
        Value::Number(tolerance) if implied && tolerance.dim != dim => {
            return Err(
                Problem::new(Code::Tolerance, message!("eval-bare-does-not-tell"))
                    .help(message!("eval-add-tolerance-such-within")),
            );
        }
        Value::Number(tolerance) if tolerance.value < 0.0 => {
            return Err(
                Problem::new(Code::Tolerance, message!("eval-tolerance-cannot-negative"))
                    .blame(2, message!("eval-below-zero")),
            );
        }
        Value::Number(tolerance) if tolerance.fits(dim) || dim == Dim::NONE && size == 0.0 => {
            *tolerance
        }
        Value::Number(tolerance) => {
            let message = message!(
                "eval-tolerance-must-like-values",
                value = dim.describe(),
                tolerance = tolerance.dim.describe()
            );
            let mut problem = mismatch::dimension(message, 2, tolerance.dim, dim);
            // A tolerance is meant in the last unit that the value shows, and a guess of degrees would pass anything.
            problem.blames[0].unit = problem.blames[0].unit.map(|usual| {
                match computed.magnitude().map(|number| number.format.style) {
                    Some(Style::Unit(Unit::Degree)) => "°",
                    Some(Style::Unit(Unit::Arcminute) | Style::Dm) => "′",
                    Some(Style::Unit(Unit::Millimetre)) if dim == Dim::LENGTH => " mm",
                    Some(Style::Unit(Unit::Centimetre)) if dim == Dim::LENGTH => " cm",
                    _ if dim == Dim::ANGLE => "″",
                    _ => usual,
                }
            });
            return Err(problem);
        }
        other => return Err(mismatch::kind("A tolerance", "a number", 2, other)),
    };
    // Decimal fractions are not exact in binary, so a misclosure equal to the tolerance may come out a hair above.
    let slack = size * 2.0 * f64::EPSILON;
    let passed = signs_agree && difference.abs() <= tolerance.value + slack;
    let dim = if dim == Dim::NONE { tolerance.dim } else { dim };
    // What is this far below the tolerance is the rounding of earlier arithmetic.
    let is_noise = difference.abs() <= slack.max(tolerance.value * 1e-10);
    let misclosure =
        operators::finite(Quantity::new(if is_noise { 0.0 } else { difference }, dim))?;
    let tolerance = Quantity { dim, ..tolerance };
    Ok(Closure {
        computed: computed.clone(),
        known: known.clone(),
        misclosure,
        tolerance,
        passed,
    })
}

impl Closure {
    /// A reason not to take the verdict at its word.
    fn doubt(&self, near: &Near, control: &Control) -> Option<Problem> {
        let (misclosure, tolerance) = (self.misclosure.value, self.tolerance.value);
        let doubt = |message: Message, help: Message| {
            Some(Problem::new(Code::Doubtful, message).help(help))
        };
        if !self.passed {
            let is_a_turn =
                self.misclosure.dim == Dim::ANGLE && wrap180(misclosure).abs() <= tolerance + 1e-9;
            return is_a_turn.then(|| {
                let help = message!("eval-directions-they-agree-compare");
                Problem::new(Code::Doubtful, message!("eval-control-fails-whole-turn")).help(help)
            });
        }
        match (&self.computed, &self.known) {
            (Value::Log(logarithm), Value::Number(printed))
            | (Value::Number(printed), Value::Log(logarithm)) => {
                if logarithm.negative {
                    return doubt(
                        message!("eval-control-too-weak-logarithm"),
                        message!("eval-check-size-lg-abs"),
                    );
                }
                if logarithm.value - printed.value > 5.0 {
                    return doubt(
                        message!("eval-control-too-weak-logarithms"),
                        message!("eval-write-whole-characteristic-logarithm"),
                    );
                }
            }
            _ => {}
        }
        // A known answer may well be quoted in round figures, but an exact value such as 0 or 180° is not rounded.
        let known = self.known.magnitude()?;
        let is_exact =
            known.value == 0.0 || known.dim == Dim::ANGLE && known.value % RIGHT_ANGLE == 0.0;
        if near.implied
            && near.is_round
            && (is_exact || !control.known_answer)
            && misclosure.abs() > tolerance * 1e-3
        {
            let (off, allowed) = (write::text(self.misclosure), write::text(self.tolerance));
            return doubt(
                message!("eval-control-too-weak-off", off, allowed),
                message!("eval-without-within-tolerance-half"),
            );
        }
        None
    }

    fn evidence(&self) -> Evidence {
        let style = match self.tolerance.format.style {
            style @ (Style::Unit(_) | Style::Dm) => style,
            _ => Style::Auto,
        };
        // Enough digits to show on which side of the tolerance it falls.
        let margin = (self.misclosure.value.abs() - self.tolerance.value).abs()
            / self.misclosure.value.abs();
        let digits = if margin > 1e-9 && margin < 0.05 {
            1 - margin.log10().floor() as i64
        } else if margin > 1.0 {
            1
        } else {
            2
        };
        let misclosure = match self.misclosure.value {
            0.0 => self.misclosure.shown_as(Format::implied(style, None)),
            _ => write::with_digits(self.misclosure, style, digits as usize),
        };
        Evidence::Closure {
            computed: self.computed.datum(),
            misclosure,
            tolerance: self.tolerance,
        }
    }
}

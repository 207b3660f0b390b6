mod form;
mod input;

use num_complex::Complex64 as Point;

use super::argument::Arg;
use super::tables::from_cells;
use super::types::{Angle, Items, Length};
use crate::diagnostic::Result;
use crate::eval::native::Arguments;
use crate::message::{Message, message};
use crate::quantity::{Format, Quantity, Style, write};
use crate::sheet::{Datum, Entry, Row};
use crate::survey::traverse::Traverse;
use crate::value::Value;
use form::{Digits, Names, coordinate_sheet};
use input::{Setup, Side};

pub use input::{Step, decimals_of};

builtins!(
    /// Computes a traverse, and puts its coordinate sheet and controls on the sheet. The traverse
    /// is closed if the last station has a length, connecting if `end` is given, and otherwise
    /// open. Gives the `points`, and the `angular_misclosure`, `north_misclosure`,
    /// `east_misclosure` and `relative_misclosure`, and whether it is `closed`.
    #[kind(Whole)]
    #[example(
        "fn end() = last(traverse([{name: \"A\", length: 10 m}, {name: \"B\", angle: 90°, \
         length: 5 m}, {name: \"C\"}], {north: 0 m, east: 0 m}, 0°, \"right\").points); \
         end().east",
        "5.00 m"
    )]
    fn traverse(
        call: &mut Arguments<'_>,
        /// A table of each station's name, its `angle` and the `length` to the next.
        stations: Arg<Items>,
        /// The `north` and `east` of the first station.
        start: Point,
        /// The bearing of the first leg; or of the known side that arrives at the first station, if
        /// that has an angle and the traverse is not closed.
        bearing: Angle,
        /// The side on which the angles lie: "right" or "left".
        angles: Side,
        /// The `north` and `east` of the last station.
        end: Option<Point>,
        /// The bearing of the known side that leaves the last station.
        end_bearing: Option<Angle>,
        /// Times √n, the tolerance of the angular misclosure; 1′ unless given.
        angular: Option<Angle>,
        /// The tolerance of the relative misclosure; 1/2000 unless given.
        linear: Arg<Option<f64>>,
        /// What the corrections of the angles are rounded to; the last digit of the angles unless
        /// given.
        angle_step: Option<Step<Angle>>,
        /// What the increments are rounded to; 1 cm, or 1 mm for finer data, unless given.
        length_step: Option<Step<Length>>,
    ) -> Result<Value> {
        let setup = Setup {
            start,
            bearing: bearing.seconds,
            side: angles,
            end,
            end_bearing: end_bearing.map(|own| own.seconds),
            angle_step: angle_step.map(|step| step.0.seconds),
            length_step: length_step.map(|step| step.0.metres),
        };
        let (traverse, names, digits) = input::read(call, &stations, setup)?;
        if input::has_two_lengths(call, &stations)? {
            call.warn(message!("form-length-and-distance"))?;
        }
        let tolerances = Tolerances {
            one_angle: angular.map_or(60.0, |own| own.seconds),
            linear: linear.unwrap_or(1.0 / 2000.0),
        };
        if !(1e-9..1.0).contains(&tolerances.linear) {
            return Err(linear.outside(message!("survey-bad-linear-tolerance")));
        }
        compute(call, traverse, names, digits, tolerances)
    }
);

/// Names what a single blunder would explain.
fn blunder(suspects: Vec<Message>) -> Message {
    match &suspects[..] {
        [] => message!("form-no-single-blunder"),
        [only] => message!("form-one-blunder", suspect = *only),
        [best, others @ ..] => message!(
            "form-possible-blunders",
            likeliest = *best,
            others = Message::clauses(others.iter().take(3).cloned())
        ),
    }
}

struct Tolerances {
    /// In arcseconds.
    one_angle: f64,
    /// As a fraction of the length.
    linear: f64,
}

fn compute(
    call: &mut Arguments<'_>,
    traverse: Traverse,
    named: Names,
    digits: Digits,
    Tolerances { one_angle, linear }: Tolerances,
) -> Result<Value> {
    let language = call.machine.language();
    let (names, count) = (&named.stations, traverse.angle_count());
    let angular = one_angle * (count as f64).sqrt();
    let form = traverse.compute(&mut |cell, value| {
        call.machine
            .form_cell(value, || digits.cell(cell, value, names))
    });
    let (perimeter, gap) = (
        traverse.lengths.iter().sum::<f64>(),
        form.misclosure.map(Point::norm),
    );
    let ratio =
        |value: f64| Quantity::number(value).shown_as(Format::chosen(Style::Ratio, Some(0)));
    let rows = [
        (
            message!("form-angular-misclosure"),
            form.angular_misclosure.map(|seconds| digits.small(seconds)),
        ),
        (
            message!("form-north-misclosure"),
            form.misclosure.map(|gap| digits.length(gap.re)),
        ),
        (
            message!("form-east-misclosure"),
            form.misclosure.map(|gap| digits.length(gap.im)),
        ),
        (
            message!("form-relative-misclosure"),
            gap.map(|gap| ratio(gap / perimeter)),
        ),
    ];
    call.present(|| {
        let sheet = Row::stated(
            "",
            Datum::Table(Box::new(coordinate_sheet(&traverse, &form, &named, digits))),
        )
        .labelled("traverse");
        let sum = traverse
            .angles
            .iter()
            .flatten()
            .copied()
            .reduce(|a, b| a + b);
        let required = traverse
            .end
            .filter(|_| !traverse.is_closed())
            .map(|end| end - traverse.start);
        let working = [
            (
                if traverse.left {
                    message!("form-sum-of-left-angles")
                } else {
                    message!("form-sum-of-right-angles")
                },
                sum.map(|sum| digits.angle(sum)),
            ),
            (
                message!("form-theoretical-sum"),
                sum.zip(form.angular_misclosure)
                    .map(|(sum, off)| digits.angle(sum - off)),
            ),
            rows[0].clone(),
            (
                message!("form-theoretical-sum-north"),
                required.map(|sum| digits.length(sum.re)),
            ),
            (
                message!("form-theoretical-sum-east"),
                required.map(|sum| digits.length(sum.im)),
            ),
            rows[1].clone(),
            rows[2].clone(),
            (
                message!("form-linear-misclosure"),
                gap.map(|gap| digits.length(gap)),
            ),
            rows[3].clone(),
        ];
        let misclosures = working.iter().filter_map(|(name, value)| {
            Some(Entry::Row(Row::stated(
                &name.text(language),
                Datum::Number((*value)?),
            )))
        });
        std::iter::once(Entry::Value(sheet))
            .chain(misclosures)
            .collect()
    })?;
    let mut holds = true;
    if let Some(misclosure) = form.angular_misclosure {
        let rule = format!(
            "{}, {}·√{count}",
            message!("form-angular-misclosure").text(language),
            write::text(digits.small(one_angle))
        );
        holds = call.control(&rule, digits.small(misclosure), digits.small(angular))?;
    }
    let is_linear_sound = gap
        .map(|gap| {
            call.control(
                &message!(
                    "form-linear-misclosure-rule",
                    ratio = write::text(ratio(linear))
                )
                .text(language),
                digits.length(gap),
                digits.length(linear * perimeter),
            )
        })
        .transpose()?;
    match (form.angular_misclosure, form.misclosure) {
        _ if !holds
            && traverse
                .turning_gap(!traverse.left)
                .is_some_and(|gap| gap.abs() <= angular) =>
        {
            call.warn(message!("form-angles-on-other-side"))?;
        }
        (Some(misclosure), Some(_)) if !holds => {
            let suspects = traverse
                .suspect_stations(misclosure, linear * perimeter)
                .into_iter()
                .map(|at| message!("form-suspect-angle", station = names[at]));
            call.warn(blunder(suspects.collect()))?;
        }
        (_, Some(gap)) if is_linear_sound == Some(false) => {
            let leg = |at: usize| {
                let excess = (gap * form.increments[at].conj()).re / traverse.lengths[at];
                let leg = format!("{}–{}", names[at], names[(at + 1) % names.len()]);
                let (is_long, excess) = (excess > 0.0, write::text(digits.length(excess.abs())));
                if is_long {
                    message!("form-suspect-long-leg", leg, excess)
                } else {
                    message!("form-suspect-short-leg", leg, excess)
                }
            };
            call.warn(blunder(
                Traverse::suspect_legs(&form, gap, linear * perimeter)
                    .into_iter()
                    .map(leg)
                    .collect(),
            ))?;
        }
        (None, None) => call.warn(message!("form-open-traverse"))?,
        _ => {}
    }
    let point = |(name, point): (&String, &Point)| {
        Ok(vec![
            Value::text(name)?,
            Value::Number(digits.length(point.re)),
            Value::Number(digits.length(point.im)),
        ])
    };
    let points = from_cells(
        ["name", "north", "east"].into_iter().collect(),
        names.iter().zip(&form.points).map(point),
    )?;
    let [angular, north, east, relative] =
        rows.map(|(_, value)| value.map_or(Value::Nothing, Value::Number));
    call.record(
        &[
            "points",
            "angular_misclosure",
            "north_misclosure",
            "east_misclosure",
            "relative_misclosure",
            "closed",
        ],
        [
            points,
            angular,
            north,
            east,
            relative,
            Value::Bool(traverse.is_closed()),
        ],
    )
}

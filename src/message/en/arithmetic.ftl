## Arithmetic, trigonometry, logarithms, roots and integrals

arithmetic-angle-needs-step = `{ $function }` of an angle needs a step
arithmetic-angle-needs-step-help = For whole degrees, write floor(B, 1°).
arithmetic-angle-needs-unit-help = Name the unit, as in angle(x, "packed"), angle(x, "deg") or angle(x, "gon").
arithmetic-angles-a-turn-apart = `{ $name }` took these angles as numbers, almost a whole turn apart. As directions they lie together, about { $mean }. For directions, use mean_direction(xs), or work with wrap180(xs - xs[1]). For numbers, work with xs / 1°.
arithmetic-directions-spread = These directions spread over half a turn or more, so they have no mean
arithmetic-directions-spread-help = Readings on the second face need 180° taken off first.
arithmetic-fractional-dimension = This logarithm stands for a root of an angle or a length
arithmetic-fractional-dimension-help = Check the terms that are halved.
arithmetic-function-gives-no-number = `{ $function }` needs a function that gives numbers of one dimension
arithmetic-infinite-at-angle = `{ $function }` is infinite at this angle
arithmetic-infinite-at-angle-help = Rewrite the formula with sin and cos, or with atan2.
arithmetic-integral-unsettled = The integral does not settle
arithmetic-integral-unsettled-help = The function may be infinite between the limits, or swing too fast. Split the range at that place.
arithmetic-logarithm-of-zero = Zero has no logarithm
arithmetic-logarithm-of-zero-help = Inside `with logs`, write the product itself: a zero factor gives zero.
arithmetic-needs-nonzero = `{ $function }` needs a number other than zero
arithmetic-needs-one-or-more = `{ $function }` needs a number of 1 or more
arithmetic-needs-positive = `{ $function }` needs a number above zero
arithmetic-needs-size-below-one = `{ $function }` needs a number between -1 and 1
arithmetic-no-such-sine = `{ $function }` needs a number from -1 to 1
arithmetic-no-such-sine-help = No angle has such a sine or cosine. Check the rows before.
arithmetic-root-fades = The function only comes closer and closer to zero, and has no root there
arithmetic-root-help = Give two ends between which the function passes through zero once: solve(f, from, to).
arithmetic-root-jump = The function jumps across zero instead of passing through it
arithmetic-root-none-near = No root was found near this starting value
arithmetic-root-same-sign = The function has the same sign at both ends
arithmetic-step-not-positive = The step must be above zero
arithmetic-too-few-values = `{ $function }` needs at least { $least ->
        [one] { $least } value
       *[other] { $least } values
    }
arithmetic-unknown-angle-unit = This is no unit of angle
arithmetic-unknown-angle-unit-help = Write "deg", "packed", "nmea", "gon" or "rad".
arithmetic-unreadable-angle = `{ $text }` is not read as an angle: { $reason }

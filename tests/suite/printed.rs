//! Formulas as textbooks print them, and `with radians`.

use proptest::prelude::*;
use proptest::sample::select;

use crate::support::*;

const NAMES: &str = "a = 1.3\nb = 0.7\nk = -2\nn² = 0.36\nφ = 52°39′\nλ = -17°\n";

/// One formula in two spellings.
#[derive(Clone, Debug)]
struct Spelled {
    printed: String,
    typed: String,
}

fn spelled((printed, typed): (&str, &str)) -> Spelled {
    Spelled {
        printed: printed.into(),
        typed: typed.into(),
    }
}

fn one_of(pairs: &'static [(&str, &str)]) -> impl Strategy<Value = Spelled> + Clone {
    select(pairs).prop_map(spelled)
}

#[rustfmt::skip]
const COEFFICIENTS: &[(&str, &str)] = &[("", ""), ("2", "2 * "), ("3 ", "3 * "), ("5/4 ", "5 / 4 * "), ("a/24 ", "a / 24 * "), ("0.5 ", "0.5 * ")];
#[rustfmt::skip]
const NAMED: &[(&str, &str)] = &[("a", "a"), ("b²", "b^2"), ("k³", "k^3"), ("n²", "0.36"), ("n⁴", "0.36^2"), ("π", "pi")];
#[rustfmt::skip]
const FUNCTIONS: &[(&str, &str)] = &[
    ("sin φ", "sin(φ)"), ("cos²λ", "cos(λ)^2"), ("cos 2φ", "cos(2 * φ)"), ("tg^3(λ)", "tg(λ)^3"), ("√a", "sqrt(a)"),
    ("ln cos λ", "ln(cos(λ))"), ("sin(φ - λ)²", "sin(φ - λ)^2"), ("sin φ / cos λ * b", "sin(φ) / cos(λ) * b"),
];

/// A term as print builds it: a coefficient, names, then functions and brackets.
fn term(bracket: impl Strategy<Value = Spelled> + 'static) -> impl Strategy<Value = Spelled> {
    let last = prop_oneof![one_of(FUNCTIONS), bracket];
    let parts = (
        one_of(COEFFICIENTS),
        prop::collection::vec(one_of(NAMED), 0..3),
        prop::collection::vec(last, 1..3),
    );
    parts.prop_map(|(coefficient, names, rest)| {
        let factors: Vec<Spelled> = names.into_iter().chain(rest).collect();
        let (printed, typed): (Vec<_>, Vec<_>) = factors
            .into_iter()
            .map(|one| (one.printed, one.typed))
            .unzip();
        Spelled {
            printed: coefficient.printed + &printed.join(" "),
            typed: coefficient.typed + &typed.join(" * "),
        }
    })
}

fn formula() -> impl Strategy<Value = Spelled> {
    term(one_of(&[("(a + b)", "(a + b)")])).prop_recursive(3, 12, 2, |inner| {
        let parts = (
            inner.clone(),
            select(&[" + ", " - ", "-"][..]),
            inner,
            select(&["", "", "²"][..]),
        );
        term(parts.prop_map(|(a, sign, b, power)| Spelled {
            printed: format!("({}{sign}{}){power}", a.printed, b.printed),
            typed: format!("({}{sign}{}){power}", a.typed, b.typed),
        }))
    })
}

#[rustfmt::skip]
const PIECES: &[&str] = &[
    "a", "b", "n", "φ", "2", "3 m", "30°", " ", " ", "(", ")", "[", "]", ",", ";", "²", "⁻¹", "^", "/", "-", "√", "ᵀ", "T",
    "sin", "lg", "max", "σ", "mm", ".", "±", "=", "\n", "with radians {", "}", "fn f(x) = ", "f",
];

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn a_formula_has_one_value_in_both_spellings(formula in formula()) {
        let sheet = run(&format!("{NAMES}printed = {}\ntyped = {}", formula.printed, formula.typed));
        prop_assert_eq!(messages(&sheet), "");
        prop_assert_eq!(value(&sheet, "printed"), value(&sheet, "typed"));
    }

    #[test]
    fn any_run_of_pieces_gives_a_form_or_an_error(pieces in prop::collection::vec(select(PIECES), 1..9)) {
        let sheet = run(&format!("{NAMES}y = {}", pieces.concat()));
        let seen = seen(&sheet);
        prop_assert!(sheet.row("y").is_some() || seen.contains("Error E"), "{seen}");
        prop_assert!(!seen.contains("NaN"), "{seen}");
    }
}

/// Each has controls against the answers that its textbook prints.
#[test]
fn the_drafts_of_students_run_as_they_stand() {
    for path in files("tests/drafts", ".geo") {
        let sheet = passing(&read(&path));
        assert_eq!(messages(&sheet), "", "{}", path.display());
        assert_eq!(warnings(&sheet), [""; 0], "{}", path.display());
    }
}

#[test]
fn the_form_shows_the_reading_that_was_taken() {
    let sheet = passing(&format!("{NAMES}y = 5/4 a (a + b)² cos 2φ"));
    let rows = json(&sheet)["rows"].as_array().unwrap().clone();
    assert_eq!(
        rows.last().unwrap()["formula"],
        "5 / 4 · a · (a + b)² · cos(2 · φ)"
    );
}

/// The same rows with ρ written in are the reference.
#[test]
fn an_angle_counts_in_radians_where_a_formula_needs_it() {
    passing(
        "R = 6371 km\nθ = 2°\nx = 0.3\nfn outside(t) = R * t
        with radians {
          s = R θ
          D = s / θ
          series = θ - θ³/6 + θ⁵/120
          total = x + θ
          mixed = [x, θ] + θ²
          y = sin x + exp(θ) + √θ
          angle = x -> dms
          fn arc(t) = R t
          is_small = θ < 0.04 and θ > 0.03
          check θ ≈ 0.0349066 within 1e-7
          kept = outside(θ) -> fixed(1)
          measured = R (θ ± 1″)
          check antilg(lg θ) ≈ 0.0349066 and max(θ, 0.5) == 0.5 and wrap360(7) < 1
        }
        check s ≈ R * θ / ρ within 1 nm
        check D ≈ R within 1 nm
        check series ≈ sin(θ) * ρ within 1e-6″
        check total ≈ θ + x * ρ within 1e-9″
        check mixed[1] ≈ x + (θ / ρ)² within 1e-15
        check mixed[2] ≈ θ + θ² / ρ within 1e-9″
        check y ≈ sin(x * ρ) + exp(θ / ρ) + sqrt(θ / ρ) within 1e-15
        check angle ≈ x * ρ within 1e-9″
        check arc(θ) == s and is_small and kept == R * θ
        check σ(measured) ≈ R * 1″ / ρ within 1 nm",
    );
}

#[test]
fn lengths_are_still_checked_in_radians() {
    assert_refused("with radians { x = 5 m + 1° }", "Cannot add");
    assert_refused("with radians { x = sin(5 m) }", "needs an angle");
    assert_refused("with radians { x = meridian_radius(1) }", "needs an angle");
    assert_refused("x = 5 m * 1° + 1 m", "with radians");
}

/// 1250.4 sin 12°30′ = 270.636 and 6371000 · 2π/180 = 222389.85, by a calculator.
#[test]
fn logarithms_and_errors_take_the_printed_forms() {
    let sheet = passing(
        "S = 1250.4 m\nν = 12°30′\nR = 6371 km\nθ = 2°
        with logs 5 {
          h = S sin ν
          with radians { s = R θ }
        }
        d = 2(S ± 5 mm) cos 60°
        check h ≈ 270.636 m within 0.01 m
        check s ≈ 222389.85 m within 5 m
        check σ(d) ≈ 5 mm within 1 nm",
    );
    assert!(seen(&sheet).contains("lg sin ν"), "{}", seen(&sheet));
}

#[test]
fn a_transpose_is_written_in_three_ways() {
    passing(
        "A = [1, 2; 3, 4]\nv = [1, 2]
        check Aᵀ == transpose(A) and A^T A == AᵀA and (A v)ᵀ v == 27
        check A⁻¹ᵀ ≈ Aᵀ⁻¹ within 1e-12",
    );
    // To the first release ᵀ was a letter like any other.
    passing("Aᵀ = 5\nT = 2\ncheck Aᵀ == AT and 3^T == 9");
}

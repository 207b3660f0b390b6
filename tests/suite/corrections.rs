//! One round of corrections: a draft's errors come together, and `fmt --fix` makes the sure ones.
//! The expected errors and corrected lines are read off each draft by eye.

use crate::support::*;

/// Each error as its line and code.
fn errors(source: &str) -> String {
    let sheet = run(source);
    let errors = sheet
        .diagnostics()
        .iter()
        .filter(|own| own.id().starts_with('E'));
    let places = errors.map(|error| format!("{} {}", error.position().unwrap().0, error.id()));
    places.collect::<Vec<_>>().join(", ")
}

#[test]
fn independent_errors_come_together_and_the_form_ends_at_the_first() {
    let source = "a = 1 m\nb = a + 1°\nc = 2\nd = 3 +* 4\nf = nothing\ng = asin(c)";
    assert_eq!(errors(source), "2 E202, 4 E109, 5 E201, 6 E205");
    assert_eq!(errors("a = p\nb = a + q\nc = b + q"), "1 E201, 2 E201");
    let sheet = run(source);
    assert_eq!(Vec::from_iter(sheet.rows().map(|row| row.name())), ["a"]);
    assert_eq!(json(&sheet)["error"], sheet.diagnostics()[0].to_string());
}

#[test]
fn an_error_causes_no_others() {
    for (source, only) in [
        ("a = 1 m + 1°\nb = 2a\nc = b + 1 m\ncheck c ≈ 1 m", "1 E202"),
        (
            "s = 1 +* 2\nm = 3 +* 4\nx = 2 s\nk = 1; y = k m",
            "1 E109, 2 E109",
        ),
        ("e² = 1 +* 2\nW = √(1 - e²) + e⁴", "1 E109"),
        ("ρ = nothing\nx = ρ + 1 m", "1 E201"),
        ("x = 1\nx = 1 m + 1°\ny = x + 1 m", "2 E202"),
        ("y = f(1)\nz = y + 1 m\nfn f(x) = x +* 2", "3 E109"),
        ("y = f(1)\nz = 1 +* 2\nfn f(x) = x", "2 E109"),
        ("fn f(x) = k x\nk = nothing\ny = f(1)", "2 E201"),
        ("fn f(x) = x + 1 m\ny = f(1°)\nz = f(2°)", "1 E202"),
        ("x = e2\ny = 1 - e2", "1 E201"),
        ("B = 50\nx = sin B\ny = cos B", "2 E202"),
        ("use plain\nx = plane_direct(1)", "1 E302"),
        ("fn f(x)\ny = 2x", "1 E109"),
        ("n = 0\nif n < 1 { error(\"none\") }\nx = 1 / n", "2 E211"),
        (
            "s = 0\nfor i in 1..3 { t = i +* 2; s = 1 m }\nx = s + t + 1 m",
            "2 E109",
        ),
    ] {
        assert_eq!(errors(source), only, "{source}");
    }
}

#[test]
fn a_row_with_a_sure_correction_serves_the_rows_below() {
    assert_eq!(errors("a = 6,5 m\nb = a + 1°"), "1 E104, 2 E202");
    assert_eq!(errors("B = 5°\na = sinB\nb = a + 1 km"), "2 E201, 3 E202");
    assert_eq!(errors("f(x) = 2x\nb = f(1 m) + 1°"), "1 E108, 2 E202");
    // Metres would be a guess.
    assert_eq!(errors("a = 1 m + 5\nb = a + 1°"), "1 E202");
}

#[test]
fn the_rows_of_a_with_block_are_judged_one_by_one() {
    for head in ["radians", "logs 5", "ellipsoid GRS80"] {
        let source = format!(
            "x = 1 m\nwith {head} {{\nx = x * 1 m\na = p\nb = x + 1 m²\nc = q\n}}\nd = b + 1 m"
        );
        assert_eq!(errors(&source), "4 E201, 6 E201, 8 E202", "{head}");
    }
    let arcs = "with radians {\na = 1 +* 2\ns = 1 m * 1° + 1 m\n}\nt = 1 m * 1° + 1 m";
    assert_eq!(errors(arcs), "2 E109, 5 E203");
}

#[test]
fn the_search_for_further_errors_ends() {
    assert_eq!(errors("a = p\nwhile true { }\nb = q"), "1 E201, 3 E201");
    let endless = "a = p\nfn f(n) = if n < 2 { 1 } else { f(n - 1) + f(n - 2) }\nb = f(100)";
    assert_eq!(errors(endless), "1 E201");
    let many: String = (0..100).map(|at| format!("x = unknown{at}\n")).collect();
    assert_eq!(run(&many).diagnostics().len(), 21);
}

const DRAFT: &str = "B=50°40 # широта\r\n\r\n\r\nk=6,5**2*sinB\r\n";
const CORRECTED: &str = "B = 50°40′ # широта\r\n\r\nk = 6.5^2 * sin B\r\n";

#[test]
fn fix_saves_the_corrected_sheet_and_tells_each_change() {
    let folder = Folder::new().with("a.geo", DRAFT);
    let checked = folder.geosheet(&["fmt", "--fix", "--check", "a.geo"]);
    assert_eq!((checked.status, &*folder.read("a.geo")), (1, DRAFT));
    let fixed = folder.geosheet(&["fmt", "--fix", "a.geo"]);
    assert_eq!((fixed.status, &*folder.read("a.geo")), (0, CORRECTED));
    assert!(
        fixed
            .err
            .contains("a.geo:4\n- k=6,5**2*sinB\n+ k=6.5^2*sin B\n"),
        "{}",
        fixed.err
    );
    let again = folder.geosheet(&["fmt", "--fix", "--check", "a.geo"]);
    assert_eq!((again.status, &*again.err), (0, ""));
}

#[test]
fn fix_keeps_what_it_cannot_correct_and_names_its_saved_line() {
    for (rest, saved) in [
        ("x = k / 2 B", "x = k / 2 B\r\n"),
        ("x=sin(50)", "x = sin(50)\r\n"),
    ] {
        let input = format!("{DRAFT}{rest}");
        let fixed = finish(
            program(root()).args(["fmt", "--fix", "-"]),
            input.as_bytes(),
        );
        assert_eq!(
            (fixed.status, fixed.out),
            (2, format!("{CORRECTED}{saved}"))
        );
        assert!(fixed.err.contains("input:4:"), "{}", fixed.err);
    }
    let unreadable = finish(
        program(root()).args(["fmt", "--fix", "-"]),
        b"a=6,5\nb=(1+2*3",
    );
    assert_eq!(
        (unreadable.status, &*unreadable.out),
        (2, "a=6.5\nb=(1+2*3")
    );
}

#[test]
fn fix_leaves_a_module_and_its_errors_to_that_file() {
    let folder = Folder::new()
        .with("m.geo", "k = 6,5\n")
        .with("a.geo", "use \"m.geo\"\n");
    assert_eq!(folder.geosheet(&["fmt", "--fix", "a.geo"]).status, 2);
    assert_eq!(
        [folder.read("a.geo"), folder.read("m.geo")],
        ["use \"m.geo\"\n", "k = 6,5\n"]
    );
}

#[test]
fn a_row_named_as_a_square_is_marked() {
    let lesson = "given f = 0.5 vary 0.5 to 0.5 step 0.1\ne² = 2f - f²\nk = 1 - e²\n";
    for heading in ["e²", "e^2"] {
        let answers = format!("name,variant,{heading},k\nAnn,1,0.77,0.25\n");
        let folder = Folder::new().with("a.geo", lesson).with("b.csv", answers);
        let tolerance = format!("{heading}=0.05");
        let has_wrong = |options: &[&str]| {
            let grade = [
                &["grade", "a.geo", "b.csv", "--force", "--format", "json"],
                options,
            ];
            let marked = folder.geosheet(&grade.concat());
            assert!(marked.out.contains("e²"), "{}{}", marked.out, marked.err);
            marked.out.contains("\"wrong\"")
        };
        assert!(has_wrong(&[]));
        assert!(!has_wrong(&["--tolerance", &tolerance]));
    }
}

#[test]
fn a_row_named_as_a_square_can_be_named_from_outside() {
    let source = "given e² = 0.25 vary 0.1 to 0.5 step 0.01\nη² = 2 e² + 1\n".to_owned();
    for name in ["e²", "e^2"] {
        let sheet = geosheet::run(&source, &geosheet::Options::new().set(name, "0.5"));
        assert_eq!(sheet.row("eta^2").unwrap().value(), Some(2.0));
        let folder = Folder::new()
            .with("a.geo", &source)
            .with("d.csv", format!("{name},n\n1.5,1\n"));
        let each = folder.geosheet(&[
            "a.geo",
            "--each",
            "d.csv",
            "--columns",
            "η²",
            "--format",
            "csv",
        ]);
        assert!(
            each.out.trim_end().ends_with(",4"),
            "{}{}",
            each.out,
            each.err
        );
        assert_eq!(folder.geosheet(&["explain", "a.geo", "eta^2"]).status, 0);
    }
    let sheet = run(&source);
    let html = sheet.to_html().replace("<mrow>", "").replace("</mrow>", "");
    assert!(html.contains("<msup><mi>e</mi><mn>2</mn></msup>"));
    assert!(sheet.to_latex().replace(['{', '}'], "").contains("e^2"));
    // Without such a row, it is a spelling of e2.
    let released = geosheet::run("given e2 = 1", &geosheet::Options::new().set("e²", "3"));
    assert_eq!(released.row("e²").unwrap().value(), Some(3.0));
}

#[test]
fn fix_does_not_choose_between_two_readings() {
    let rows = "A = 60°\nB = 2\nd1 = 2 m\nh1 = 2 m\n";
    for (written, saved, readings) in [
        ("sinA/2", "sin A", ["sin(A / 2)", "sin(A) / 2"]),
        ("sinA²", "sin A²", ["sin(A²)", "sin(A)²"]),
        ("cosA B", "cos A B", ["cos(A B)", "cos(A) B"]),
        ("2d1", "2d1", ["2°1′", "2 * d1"]),
        ("2h1", "2h1", ["2h1m", "2 * h1"]),
    ] {
        let folder = Folder::new().with("a.geo", format!("{rows}y = {written}\n"));
        let fixed = folder.geosheet(&["fmt", "--fix", "a.geo"]);
        assert_eq!(fixed.status, 2, "{written}");
        assert!(folder.read("a.geo").contains(saved), "{written}");
        let offered = fixed.err.replace(' ', "");
        for reading in readings {
            assert!(offered.contains(&reading.replace(' ', "")), "{}", fixed.err);
        }
    }
}

#[test]
fn a_pair_of_bars_is_one_mistake() {
    assert_eq!(errors("x = |1 - 2|\ny = |3|"), "1 E101, 2 E101");
}

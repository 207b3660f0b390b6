//! Exercises that release 0.1.0 set and marked. The files under `tests/released` are its output, and never change.

use crate::support::*;

const EXERCISES: [&str; 4] = ["plane", "traverse", "errors", "givens"];

/// The student, the row and the verdict of each line of marks.
fn verdicts(marks: &str) -> Vec<Vec<&str>> {
    let header: Vec<&str> = marks
        .lines()
        .next()
        .unwrap()
        .trim_start_matches('\u{feff}')
        .split(',')
        .collect();
    let columns = ["student", "row", "verdict"]
        .map(|name| header.iter().position(|own| *own == name).unwrap());
    marks
        .lines()
        .map(|line| {
            columns
                .iter()
                .map(|at| line.split(',').nth(*at).unwrap())
                .collect()
        })
        .collect()
}

#[test]
fn a_released_table_gets_the_same_verdicts() {
    for name in EXERCISES {
        let [lesson, table, marks] = ["lesson.geo", "filled.csv", "marks.csv"]
            .map(|file| format!("tests/released/{name}/{file}"));
        let (finished, released) = (
            geosheet(&["grade", &lesson, &table, "--format", "csv"]),
            read(marks),
        );
        assert_eq!(finished.status, 0, "{name}: {}", finished.err);
        assert_eq!(verdicts(&finished.out), verdicts(&released), "{name}");
        assert!(
            ["right", "wrong", "blank"]
                .iter()
                .all(|verdict| released.contains(verdict)),
            "{name}"
        );
    }
}

/// The code of a variant is a hash of its givens and answers.
#[test]
fn a_released_seed_gives_the_same_variants() {
    for name in EXERCISES {
        let folder = Folder::new().with(
            "lesson.geo",
            read(format!("tests/released/{name}/lesson.geo")),
        );
        folder.geosheet(&[
            "exercise",
            "lesson.geo",
            "--variants",
            "3",
            "--seed",
            "1979",
            "-o",
            "set",
        ]);
        assert_eq!(
            folder.read("set/answers.csv"),
            read(format!("tests/released/{name}/set/answers.csv")),
            "{name}"
        );
    }
}

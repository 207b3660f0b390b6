//! Whole sheets, with every file in memory.

use std::path::Path;
use std::sync::Arc;

use super::Memory;
use crate::builtins::LIBRARY;
use crate::eval::{Ran, Session};

fn run(host: Memory, path: &str, source: &str) -> Ran {
    Session::new(&LIBRARY, Arc::new(host)).run(Path::new(path), source)
}

fn errors(ran: &Ran) -> String {
    ran.diagnostics
        .iter()
        .map(|error| error.to_text())
        .collect()
}

#[test]
fn a_sheet_finds_its_module_and_its_table_beside_it() {
    let host = Memory::default()
        .with("job/tools.geo", "fn twice(x) = 2 * x")
        .with("data/heights.csv", "name,H [m]\nA,10.5\nB,20\n");
    let source = r#"
use "./tools.geo"
heights = read_table("../data/heights.csv")
check twice(lookup(heights, "A").H) == 21 m
"#;
    let ran = run(host, "job/sheet.geo", source);
    assert_eq!(errors(&ran), "");
    assert_eq!(ran.sheet.tally().failed, 0);
}

#[test]
fn a_file_on_the_disk_is_out_of_reach() {
    let source = r#"t = read_table("examples/data/points.csv")"#;
    let ran = run(Memory::default(), "sheet.geo", source);
    assert!(errors(&ran).contains("there is no such file"));
}

#[test]
fn a_circle_of_modules_is_seen_through_another_spelling_of_a_path() {
    let host = Memory::default().with("lib/a.geo", r#"use "../lib/a.geo""#);
    let ran = run(host, "sheet.geo", r#"use "./lib/a.geo""#);
    assert!(ran.sheet.incomplete);
    assert_eq!(ran.inputs.len(), 2);
}

#[test]
fn endless_recursion_is_an_error_on_the_small_stack_of_a_test() {
    let source = "fn f(n) = 1 + f(n + 1)\nx = f(0)";
    let ran = run(Memory::default(), "sheet.geo", source);
    assert!(errors(&ran).contains("deep"), "{}", errors(&ran));
}

//! The guard of the promise that a sheet keeps working. `tests/promise.geo` only ever grows.

use crate::support::*;

#[test]
fn the_sheet_of_every_statement_and_built_in_gives_its_results() {
    let (source, sheet) = (read("tests/promise.geo"), solved("tests/promise.geo", &[]));
    assert!(json(&sheet)["checks"].as_array().unwrap().len() >= source.matches("\ncheck ").count());
    let words: std::collections::HashSet<&str> = source
        .split(|c: char| !c.is_alphanumeric() && c != '_')
        .collect();
    for article in read("docs/functions.md").split("\n### `").skip(1) {
        let name = article.split(['(', '`']).next().unwrap();
        assert!(
            words.contains(name),
            "add a line with `{name}` to tests/promise.geo"
        );
    }
}

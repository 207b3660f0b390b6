//! The `csv` crate writes each file, and says what it holds.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use super::{Input, Options, TableFile};

/// The header, then the records.
fn read(bytes: &[u8]) -> Vec<Vec<String>> {
    let input = Input {
        name: "made".into(),
        bytes: Box::new(std::io::Cursor::new(bytes.to_vec())),
        size: None,
    };
    let mut file = TableFile::read(input, &Options::default())
        .unwrap_or_else(|problem| panic!("{}", problem.message.english()));
    let mut records = vec![file.layout.header.clone()];
    while let Some(batch) = file.next_batch().unwrap() {
        for (_, line) in batch.lines() {
            let mut cells = Vec::new();
            if file.layout.cells(line, &mut cells).unwrap() {
                records.push(cells.iter().map(ToString::to_string).collect());
            }
        }
    }
    records
}

/// As the manual says, cells are trimmed, every line end is `\n`, and empty records are passed
/// over.
fn expected(bytes: &[u8]) -> Vec<Vec<String>> {
    let records = csv::ReaderBuilder::new()
        .has_headers(false)
        .from_reader(bytes)
        .into_records();
    let cells = |record: csv::StringRecord| {
        record
            .iter()
            .map(|cell| cell.trim().replace("\r\n", "\n"))
            .collect()
    };
    records
        .map(|record| cells(record.unwrap()))
        .filter(|cells: &Vec<String>| !cells.concat().is_empty())
        .collect()
}

fn written(records: &[Vec<String>], quotes_all: bool, ends_in_crlf: bool) -> Vec<u8> {
    let mut writer = csv::WriterBuilder::new()
        .quote_style(if quotes_all {
            csv::QuoteStyle::Always
        } else {
            csv::QuoteStyle::Necessary
        })
        .terminator(if ends_in_crlf {
            csv::Terminator::CRLF
        } else {
            csv::Terminator::Any(b'\n')
        })
        .from_writer(Vec::new());
    records
        .iter()
        .for_each(|record| writer.write_record(record).unwrap());
    writer.into_inner().unwrap()
}

const TEXT: &str = "([xyя ,;|\t\"\n]|\r\n|\n# |\n//|\n1,2){0,5}";

proptest! {
    #![proptest_config(Config { cases: 600, rng_seed: RngSeed::Fixed(4180), failure_persistence: None, ..Config::default() })]

    #[test]
    fn any_rfc_4180_file_reads_as_the_csv_crate_reads_it(
        width in 2..5usize,
        headings in proptest::array::uniform4("([,\"\n][xy ,;|\"\n]{0,3})?"),
        lines in proptest::collection::vec((proptest::array::uniform4(TEXT), -999..9999i32), 1..7),
        numeric_column in 0..5usize,
        (quotes_all, ends_in_crlf, ends_last_line) in any::<(bool, bool, bool)>(),
    ) {
        let header = ["name", "note", "value", "remark"].iter().zip(&headings).map(|(name, rest)| format!("{name}{rest}"));
        let mut records = vec![header.take(width).collect::<Vec<_>>()];
        for (texts, number) in &lines {
            let cell = |at: usize| match texts[at].trim() {
                _ if at == numeric_column => (f64::from(*number) / 4.0).to_string(),
                // A number after a record of words alone would make that record a header under a
                // title.
                text if text.trim_start_matches(',').starts_with('1') => format!("x{}", texts[at]),
                // Under the header, this is the unit of seconds.
                "\"" => "x\"".into(),
                _ => texts[at].clone(),
            };
            records.push((0..width).map(cell).collect());
        }
        let bytes = written(&records, quotes_all, ends_in_crlf);
        let bytes = if ends_last_line { &bytes } else { bytes.trim_ascii_end() };
        prop_assert_eq!(read(bytes), expected(bytes), "{:?}", String::from_utf8_lossy(bytes));
    }
}

#[test]
fn a_cell_may_span_many_lines_and_blocks() {
    let mut records = vec![vec!["n".to_owned(), "note".to_owned()]];
    records.extend((0..40).map(|n| vec![n.to_string(), "1,\"я\"\r\n".repeat(n * n * 7)]));
    let bytes = written(&records, false, true);
    assert!(read(&bytes) == expected(&bytes));
}

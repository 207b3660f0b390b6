//! Tables that are easy to misread. The expected values are those that each file shows to a person.

use rust_xlsxwriter::{Format, Workbook, Worksheet};
use serde_json::{Value, json};

use crate::support::*;

const PLACE: &str = "given lat = 1°\ngiven lon = 1°\nx = 1";
const LATITUDE: &str = "given B = 1°\nx = 1";
const LENGTH: &str = "given d = 1 m\nx = 1";

fn each(sheet: &str, data: impl AsRef<[u8]>, options: &[&str]) -> Finished {
    let folder = Folder::new().with("a.geo", sheet).with("data", data);
    folder.geosheet(
        &[
            &["run", "a.geo", "--each", "data", "--format", "json"],
            options,
        ]
        .concat(),
    )
}

fn with_table(data: impl AsRef<[u8]>, arguments: &str, controls: &str) -> geosheet::Sheet {
    let folder = Folder::new().with("data", data);
    run(&format!(
        "let t = read_table(`{}`{arguments})\n{controls}",
        folder.path("data").display()
    ))
}

fn stored(name: &str) -> Vec<u8> {
    std::fs::read(root().join("tests/data/spreadsheets").join(name)).unwrap()
}

fn workbook(fill: impl FnOnce(&mut Worksheet)) -> Vec<u8> {
    let mut book = Workbook::new();
    fill(book.add_worksheet());
    book.save_to_buffer().unwrap()
}

impl Finished {
    #[track_caller]
    fn has(&self, column: &str, expected: Value) -> &Self {
        let lines: Vec<Value> =
            serde_json::from_str(&self.out).unwrap_or_else(|_| panic!("{}", self.err));
        let is_same =
            |(line, wanted): (&Value, &Value)| match (line[column].as_f64(), wanted.as_f64()) {
                (Some(found), Some(wanted)) => (found - wanted).abs() < 1e-9,
                _ => line[column] == *wanted,
            };
        let wanted = expected.as_array().unwrap();
        assert!(
            lines.len() == wanted.len() && lines.iter().zip(wanted).all(is_same),
            "{}{}",
            self.out,
            self.err
        );
        self
    }

    #[track_caller]
    fn is_quiet(&self) {
        assert_eq!((self.status, &*self.err), (0, ""));
    }

    #[track_caller]
    fn says(&self, status: i32, words: &str, times: usize) -> &Self {
        let said = self.err.split_whitespace().collect::<Vec<_>>().join(" ");
        assert_eq!(
            (self.status, said.matches(words).count()),
            (status, times),
            "{words}: {}",
            self.err
        );
        self
    }
}

#[test]
fn a_column_of_hemispheres_gives_the_sign() {
    for data in [
        "name,lat,NS,lon,EW\nA,23.5,S,46.25,W\nB,1,N,2,E\n",
        "name,N/S,lat,E/W,lon\nA,S,23.5,W,46.25\nB,N,1,E,2\n",
        "name,lat,lon,lat_hem,lon_hem\nA,23°30′,46°15′,south,west\nB,1°,2°,north,east\n",
        "name;lat;с/ю;lon;в/з\nA;23,5;ю.ш.;46,25;з.д.\nB;1;с.ш.;2;в.д.\n",
        "name,lat deg,lat min,lat sec,NS,lon deg,lon min,lon sec,EW\nA,23,30,0,S,46,15,0,W\nB,1,0,0,N,2,0,0,E\n",
        "name,lat,NS,lon,EW\nA,-23.5,S,-46.25,W\nB,1,N,2,E\n",
    ] {
        each(PLACE, data, &[])
            .has("lat", json!([-23.5, 1]))
            .has("lon", json!([-46.25, 2]))
            .is_quiet();
        let output = Folder::new()
            .with("a.geo", PLACE)
            .with("d", data)
            .geosheet(&["a.geo", "--each", "d"])
            .out;
        each(PLACE, output, &[])
            .has("lat", json!([-23.5, 1]))
            .is_quiet();
        let sheet = with_table(
            data,
            ", units: {lat: \"deg\"}",
            "check t.lat == [-23.5°, 1°]",
        );
        assert!(sheet.passed(), "{}", faults(&sheet));
    }
    each(PLACE, "lat,NS,lon,EW\n1,S,2,W\n1,X,2,W\n", &[]).says(2, "`X` is not a hemisphere", 1);
    each(PLACE, "lat,lon,side\n1,2,S\n3,4,N\n", &[])
        .has("lat", json!([1, 3]))
        .is_quiet();
    each(LENGTH, "d,NS\n1,S\n2,S\n", &[]).says(0, "give no sign", 1);
    each(LENGTH, "d,NS [text]\n1,S\n2,S\n", &[]).is_quiet();
}

#[test]
fn a_hemisphere_in_the_header_gives_the_sign() {
    for heading in ["B (S)", "B [°S]", "B (deg S)", "B south", "B (ю.ш.)"] {
        each(LATITUDE, format!("name,{heading}\nSydney,33.87\n"), &[])
            .has("B", json!([-33.87]))
            .is_quiet();
    }
    each(PLACE, "lat (N),lon (W)\n40,74\n", &[])
        .has("lat", json!([40]))
        .has("lon", json!([-74]))
        .is_quiet();
    each(LATITUDE, "name,B (s)\nA,36\n", &[])
        .has("B", json!([0.01]))
        .is_quiet();
}

#[test]
fn a_receivers_degrees_and_minutes_are_warned_of_and_can_be_read() {
    let data = "name,lat,NS,lon,EW\nA,0048.3823,S,00641.6111,E\nB,0048.3823,N,00641.6111,W\n";
    each(PLACE, data, &[]).says(0, "--angles nmea", 2);
    let (lat, lon) = (48.3823 / 60.0, 6.0 + 41.6111 / 60.0);
    each(PLACE, data, &["--angles", "nmea"])
        .has("lat", json!([-lat, lat]))
        .has("lon", json!([lon, -lon]))
        .is_quiet();
    each(LATITUDE, "B [nmea]\n4830.0\n", &[])
        .has("B", json!([48.5]))
        .is_quiet();
    each(LATITUDE, "B\n4875.0\n", &["--angles", "nmea"]).says(2, "cannot be read", 1);
    each(PLACE, "lat,lon\n48.7823,341.6111\n", &[]).is_quiet();
    let sheet = with_table(
        data,
        ", angles: \"nmea\"",
        "check t[1].lon ≈ 6°41.6111′ within 1e-6″",
    );
    assert!(
        sheet.passed() && warnings(&sheet).is_empty(),
        "{}",
        seen(&sheet)
    );
    assert_eq!(warnings(&with_table(data, "", "")).len(), 2);
    passing("check angle(\"4807.038 S\", \"nmea\") ≈ -48°07.038′ within 1e-6″");
}

#[test]
fn a_first_point_is_never_taken_for_the_header() {
    let body =
        "base,1000.125,2000.250,50.375\n1,1010.500,2020.750,51.125\n2,1030.250,2040.500,52.625\n";
    for data in [
        body.into(),
        body.replace(',', "\t"),
        body.replace(',', " "),
        body.replace('\n', ",peg\n"),
    ] {
        assert!(
            messages(&with_table(&data, "", "")).contains("no header"),
            "{data}"
        );
    }
    each(LENGTH, body, &["--names", "name,n,e,d"])
        .has("d", json!([50.375, 51.125, 52.625]))
        .is_quiet();
    each(LENGTH, "name,d,e,2024\nA,1.5,2.5,3.5\n", &[])
        .has("d", json!([1.5]))
        .is_quiet();
}

#[test]
fn totals_dates_and_records_behind_a_comment_mark_are_warned_of_once() {
    let data = "name,date,d [m]\nA,12-05-24,1\nB,13-05-24,2\nTotal,,3\n";
    each(LENGTH, data, &[])
        .has("d", json!([1, 2, 3]))
        .says(0, "like a total", 1)
        .says(0, "like a date", 1);
    assert_eq!(warnings(&with_table(data, "", "")).len(), 2);
    each(
        LENGTH,
        data.replace("date", "date [text]")
            .replace("name", "name [text]"),
        &[],
    )
    .is_quiet();
    each(
        LENGTH,
        format!("name,d\n{}Итого:,3\n", "A,1\n".repeat(20_000)),
        &[],
    )
    .says(0, "like a total", 1);
    each(
        LENGTH,
        "name,β,d\nTotal station 2,12-05-24,1\nSummit,113-45-10,2\n",
        &[],
    )
    .is_quiet();

    let data = "name,d\n# 5,1.5\n#6,2.5\n//7,3\nB,4\n";
    each(LENGTH, data, &[])
        .has("d", json!([2.5, 4]))
        .says(0, "as a comment", 1);
    each(
        LENGTH,
        "name,d\n\"# 5\",1.5\n# windy, cold\n///7,3\nB,4\n",
        &[],
    )
    .has("d", json!([1.5, 4]))
    .is_quiet();
}

#[test]
fn quoted_cells_may_hold_line_ends_and_other_separators() {
    each(LENGTH, "name,\"d\n(km)\"\nA,1.5\nB,2.5\n", &[])
        .has("d", json!([1500, 2500]))
        .is_quiet();
    for data in [
        "name,note,d\nA,\"first\n\",1.5\nB,y,2.5\n",
        "name,note,d\nA,\"two\nlines\",1.5\nB,\"three\nmore\nlines\",2.5\n",
        "name,\"note; more\",d\nA,\"a;b\",1.5\nB,\"c;d\",2.5\n",
    ] {
        each(LENGTH, data, &[])
            .has("d", json!([1.5, 2.5]))
            .has("name", json!(["A", "B"]))
            .is_quiet();
    }
}

#[test]
fn an_angle_in_three_columns_may_stand_beside_its_decimal_degrees() {
    let data =
        "Station,Angle Degrees,Minutes,Seconds,Angle DD,Distance\n1,101,10,30,101.175,335.29\n";
    each("given Angle = 1°\nx = 1", data, &[])
        .has("Angle", json!([101.175]))
        .has("Angle DD", json!([101.175]))
        .is_quiet();
}

#[test]
fn a_stored_number_has_no_locale() {
    let data = stored("text_and_number.xlsx");
    each(LENGTH, &data, &["--decimal", "comma"])
        .has("d", json!([412.365, 1.204, 98.25]))
        .is_quiet();
    each(LENGTH, &data, &["--decimal", "point"])
        .has("d", json!([412.365, 1204, 98.25]))
        .is_quiet();
    each(LENGTH, &data, &[]).says(2, "--decimal", 2);
}

#[test]
fn a_cell_means_what_its_format_shows() {
    let angles = json!([50.0 + 40.0 / 60.0 + 11.0 / 3600.0, 120.0 + 30.25 / 60.0]);
    each("given A = 1°\nx = 1", stored("digits_as_angle.xlsx"), &[])
        .has("A", angles)
        .is_quiet();
    let finished = each(LENGTH, stored("unit_in_format.xlsx"), &[]);
    finished
        .has("d", json!([12_500, 13_000]))
        .has("A", json!([50.1234 * 0.9, 60.5 * 0.9]))
        .is_quiet();
    assert!(messages(&with_table(stored("minutes_cell.xlsx"), "", "")).contains("[mm]:ss.0"));
    let minutes = workbook(|sheet| {
        let format = Format::new().set_num_format("[mm]:ss.0");
        sheet
            .write(0, 0, "B")
            .unwrap()
            .write_with_format(1, 0, 3030.0 / 86_400.0, &format)
            .unwrap();
    });
    each(LATITUDE, minutes, &[])
        .has("B", json!([50.5]))
        .is_quiet();
}

#[test]
fn a_merged_cell_belongs_to_each_of_its_rows() {
    each(LENGTH, stored("merged_names.xlsx"), &[])
        .has("from", json!(["A", "A", "B"]))
        .is_quiet();
}

#[test]
fn the_options_reach_a_workbook() {
    let data = workbook(|sheet| {
        sheet
            .set_name("Day 1")
            .unwrap()
            .write_row(0, 0, ["x", "y"])
            .unwrap()
            .write_row(1, 0, [50.3, 7.0])
            .unwrap();
    });
    let options = [
        "--skip",
        "1",
        "--names",
        "B,n",
        "--angles",
        "packed",
        "--worksheet",
        "day 1",
        "--decimal",
        "comma",
    ];
    each(LATITUDE, &data, &options)
        .has("B", json!([50.5]))
        .is_quiet();
    each(LATITUDE, &data[..data.len() / 2], &[]).says(2, "cannot be read as an xlsx", 1);
}

#[test]
fn an_instruments_file_is_refused_by_name() {
    for (format, data) in [
        (
            "GSI-16",
            "*110001+00000000000000A1 21.324+0000000012345670\n*110002+00000000000000A2 21.324+0000000022345670\n",
        ),
        (
            "GSI-8",
            "110001+000000A1 21.324+12345670\n110002+000000A2 21.324+22345670\n",
        ),
        (
            "SDR33",
            "00NMSDR33 V04-04.02     01-Jan-24 00:00 113111\n08TP               1100.000         200.000\n",
        ),
        (
            "RW5",
            "JB,NMYARD,DT01-01-2024,TM10:00:00\nMO,AD0,UN1,SF1.0\nSS,OP1,FP2,AR45.3000,ZE90.0000,SD10.0,--PEG\n",
        ),
    ] {
        assert!(
            messages(&with_table(data, "", "")).contains(format),
            "{format}"
        );
        each(LENGTH, data, &[]).says(2, format, 1);
    }
    each(LENGTH, "code,name,d\nSS,OP1,1\nST,OP2,2\n", &[]).is_quiet();
}

#[test]
fn a_record_without_numbers_does_not_displace_the_header() {
    each(LENGTH, "name,d\nA,n/a\nB,2\n", &[])
        .has("name", json!(["A", "B"]))
        .says(2, "line 2", 1);
    let sheet = with_table(
        "from,to\nA,B\nB,C\nC,1\n1,2\n",
        "",
        "check t.from == [\"A\", \"B\", \"C\", \"1\"]",
    );
    assert!(sheet.passed(), "{}", faults(&sheet));
    each(LENGTH, "Point,Distance\nname,d\n1,2\n", &[])
        .has("d", json!([2]))
        .is_quiet();
}

#[test]
fn a_fence_around_pasted_text_is_passed_over() {
    each(LENGTH, "```csv\nname,d\nA,2\n```\n", &[])
        .has("d", json!([2]))
        .is_quiet();
}

#[test]
fn a_cover_sheet_points_to_the_other_worksheets() {
    let mut book = Workbook::new();
    book.add_worksheet().write(0, 0, "Site report").unwrap();
    book.add_worksheet()
        .set_name("Sides")
        .unwrap()
        .write(0, 0, "d")
        .unwrap()
        .write(1, 0, 2)
        .unwrap();
    let data = book.save_to_buffer().unwrap();
    each(LENGTH, &data, &[]).says(2, "--worksheet: Sides", 1);
    each(LENGTH, &data, &["--worksheet", "Sides"])
        .has("d", json!([2]))
        .is_quiet();
}

fn formatted(code: &str, number: f64) -> Vec<u8> {
    workbook(|sheet| {
        let format = Format::new().set_num_format(code);
        sheet.write(0, 0, "d").unwrap();
        sheet.write_with_format(1, 0, number, &format).unwrap();
    })
}

#[test]
fn the_parts_of_an_angle_are_joined_or_warned_of() {
    // 4°17′24″ is 4.29°, and 4h17m24s fifteen times that.
    for (header, degrees) in [
        ("B,B min,B sec", 4.29),
        ("B deg,B mins,B secs", 4.29),
        ("B degr,B min,B sec", 4.29),
        ("B dd,B mm,B ss", 4.29),
        ("B_d,B_m,B_s", 4.29),
        ("B h,B min,B sec", 64.35),
        ("B (h),B (min),B (s)", 64.35),
        ("B_h,B_m,B_s", 64.35),
    ] {
        each(LATITUDE, format!("name,{header}\nP,4,17,24\n"), &[])
            .has("B", json!([degrees]))
            .is_quiet();
    }
    each(LATITUDE, "B deg,B min,B sec\n4.0,17.0,24.0\n", &[])
        .has("B", json!([4.29]))
        .is_quiet();
    each(LATITUDE, "B min,B sec\n17,24\n", &[])
        .has("B", json!([0.29]))
        .is_quiet();
    for header in [
        "B grad,B min,B sec",
        "B whole,B min,B sec",
        "B deg,B x,B sec",
        "B deg,n,B min",
        "B,B min,n",
    ] {
        each(LATITUDE, format!("{header}\n4,17,24\n"), &[]).says(0, "parts of one angle", 1);
    }
    for header in ["d,d min,d max", "d,d_s,d_h", "d,min,sec"] {
        each(LENGTH, format!("{header}\n4,3,5\n"), &[])
            .has("d", json!([4]))
            .is_quiet();
    }
}

#[test]
fn one_column_may_hold_both_hemispheres() {
    let data = "lat,lon,hemisphere\n23.8,46.6,SW\n1,2,N/W\n3,4,se\n";
    each(PLACE, data, &[])
        .has("lat", json!([-23.8, 1, -3]))
        .has("lon", json!([-46.6, -2, 4]))
        .is_quiet();
    each(PLACE, data.replace("hemisphere", "quadrant"), &[]).says(0, "give no sign", 1);
    each(PLACE, data.replace("hemisphere", "wind"), &[])
        .has("lat", json!([23.8, 1, 3]))
        .is_quiet();
}

#[test]
fn the_letters_of_a_format_are_never_dropped_in_silence() {
    let hours = formatted(r#"[h]"h"mm"m"ss"s""#, 4.29 / 24.0);
    each("given d = 1h\nx = 1", hours, &[])
        .has("d", json!([64.35]))
        .is_quiet();
    each(LENGTH, formatted(r#""km "0.0"#, 12.5), &[])
        .has("d", json!([12_500]))
        .is_quiet();
    each(LENGTH, formatted(r#"0.0" mi""#, 2.0), &[]).says(0, "formatted in `mi`", 1);
    each("given d = 1\nx = 1", formatted(r#"0" hPa""#, 990.0), &[])
        .has("d", json!([990]))
        .is_quiet();
}

#[test]
fn feet_and_a_total_without_a_name_are_warned_of() {
    let doubts = |data: &str| warnings(&with_table(data, "", "")).concat();
    assert!(doubts("name,d\nA,472.68'\nB,20.50'\n").contains("not feet"));
    assert!(doubts("name,H [m]\nA,1.1\nB,2.2\n,3.3\n").contains("the sum of `H`"));
    assert!(doubts("name,a (h m s)\nA,4 17 24\n").contains("a time"));
    for sound in [
        "name,d\nA,12.5'\n",
        "name,d [arcmin]\nA,472.68'\n",
        "name,H\nA,1\nB,2\n,4\n",
        "name,H\nA,1\nB,2\nC,3\n",
    ] {
        assert_eq!(doubts(sound), "", "{sound}");
    }
}

#[test]
fn a_formula_without_its_result_is_named() {
    // Written by openpyxl, which computes nothing.
    each(
        "given a = 1 m\nx = a",
        stored("formula_without_result.xlsx"),
        &[],
    )
    .says(
        2,
        "Line 2 has a formula with no stored result in column 2",
        1,
    );
}

#[test]
fn an_option_for_the_other_kind_of_file_is_warned_of() {
    each(LENGTH, "d\n1\n", &["--worksheet", "Day 1"]).says(0, "`--worksheet` changes nothing", 1);
    let options = ["--separator", "tab", "--encoding", "ibm866"];
    each(LENGTH, formatted("0", 1.0), &options).says(0, "changes nothing", 2);
}

#[test]
fn a_column_that_the_option_for_angles_misses_is_named() {
    let doubts = |data: &str, arguments: &str| warnings(&with_table(data, arguments, "")).concat();
    let (data, packed) = ("name,B,A\nP,55.4530,5°\n", ", angles: \"packed\"");
    assert!(doubts(data, packed).contains("`B` stays plain"));
    assert_eq!(
        doubts(data, &format!("{packed}, units: {{B: \"angle\"}}")),
        ""
    );
    assert_eq!(doubts("name,A,n\nP,5°,1.5\nQ,5.3,2\n", packed), "");
}

#[test]
fn a_line_of_sums_that_a_traverse_passes_over_is_not_warned_of() {
    let data = "name,angle,length [m]\nA,60°,10\nB,60°,10\nC,60°,10\nTotal,180°,30\n";
    let doubts = |rest: &str| warnings(&with_table(data, "", rest)).concat();
    assert_eq!(
        doubts("let r = traverse(t, {north: 0 m, east: 0 m}, 0°, angles: \"right\")"),
        ""
    );
    assert!(doubts("S = sum(t.length)").contains("like a total"));
}

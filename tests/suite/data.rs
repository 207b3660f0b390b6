//! Data files and `--each`. The expected values are those that the files were written from.

use proptest::prelude::*;
use serde_json::Value;

use crate::support::*;

const POINT: &str = "given B = 1°\ngiven L = 1°\ngiven H = 1 m\nlat = B\nlon = L\nheight = H\n";
const NAMES: [&str; 3] = ["2/7A", "007", "гр.1"];
const POINTS: [[f64; 3]; 3] = [
    [50.0 + 40.0 / 60.0, 24.0 + 90.5 / 3600.0, 310.25],
    [49.0 + 312.25 / 3600.0, 24.0 - 0.01 / 3600.0, 1204.5],
    [0.5, 31.0 + 7.0 / 60.0, -12.125],
];

fn each(sheet: &str, data: impl AsRef<[u8]>, options: &[&str]) -> Finished {
    Folder::new()
        .with("a.geo", sheet)
        .with("data", data)
        .geosheet(&[&["run", "a.geo", "--each", "data"], options].concat())
}

#[track_caller]
fn assert_points(data: impl AsRef<[u8]>, options: &[&str]) {
    let finished = each(POINT, &data, &[&["--format", "json"], options].concat());
    assert!(
        finished.status == 0 && finished.err.is_empty(),
        "{}\n{}",
        String::from_utf8_lossy(data.as_ref()),
        finished.err
    );
    let lines: Vec<Value> = serde_json::from_str(&finished.out).unwrap();
    assert_eq!(lines.len(), 3, "{}", finished.out);
    for ((line, name), point) in lines.iter().zip(NAMES).zip(POINTS) {
        assert_eq!(line.as_object().unwrap().values().next().unwrap(), name);
        assert!(
            ["lat", "lon", "height"]
                .iter()
                .zip(point)
                .all(|(key, value)| (line[key].as_f64().unwrap() - value).abs() < 1e-11),
            "{line}"
        );
    }
}

#[test]
fn every_saved_form_reads_as_the_clean_file_and_so_does_its_output() {
    for path in files("tests/data/tables", "") {
        let data = std::fs::read(&path).unwrap();
        assert_points(&data, &[]);
        let output = each(
            "given B = 1°\ngiven L = 1°\ngiven H = 1 m\nx = 1",
            &data,
            &[],
        )
        .out;
        assert_points(output, &[]);
        passing(&format!(
            "let t = read_table(`{}`, units: {{B: \"deg\", L: \"deg\", H: \"m\"}})
             check t.name == [\"2/7A\", \"007\", \"гр.1\"] and t.H == [310.25 m, 1204.5 m, -12.125 m]
             check concat(t.B, [t[2].L]) ≈ [50°40′, 49°05′12.25″, 0°30′, 23°59′59.99″] within 1e-8″",
            path.display()
        ));
    }
}

#[test]
fn more_layouts() {
    let body = "2/7A;50 40 00;24 01 30,5;310,25\n007;49 05 12,25;23 59 59,99;1.204,5\nгр.1;0 30 00;31 07 00;−12,125\n";
    for head in [
        "sep=;\nname;B;L;H\n",
        "Survey of 12.05.2024, page 1\n\nname;B;L;H\n",
        "# name;B;L;H\n",
        "name;B;L;H\n;°;°;m\n",
        "Points;of the;first;order\nname;B;L;H\n",
    ] {
        assert_points(format!("{head}{body}"), &[]);
    }
    assert_points(body, &["--names", "name,B,L,H"]);
    assert_points(
        format!("n;x;y;z\n{body}"),
        &["--names", "name,B,L,H", "--skip", "1"],
    );
    assert_points(
        "name B L H\n2/7A 50,4 24,01305 310,25\n007 49,051225 23,595999 1204,5\nгр.1 0,3 31,07 -12,125",
        &["--angles", "packed"],
    );
    assert_points(
        "name|B°|min|sec|L°|′|″|H [km]\n2/7A|50|40|0|24|1|30.5|0.31025\n007|49|5|12.25|23|59|59.99|1.2045\nгр.1|0|30|0|31|7|0|-0.012125",
        &[],
    );
    assert!(
        each(POINT, "B deg,B min,B sec,L,H\n-0,30,0,1,1", &[])
            .out
            .contains(",-0.5,")
    );
}

#[test]
fn what_is_ambiguous_names_the_option_that_settles_it() {
    for (data, words) in [
        ("A\t50\t30\t100\nB\t51\t31\t200\n", "--names"),
        ("B\tL\tH\n50\t30\t1,204\n", "--decimal"),
        ("x,y\n1,2\n", "No column"),
        ("B,L,H [gon]\n1,2,3\n", "a length is needed"),
        ("B,B\n1,2\n", "two columns"),
        ("", "empty"),
        ("B,L,H\n50,5,30,25,100\n50,30,1\n", "decimal comma"),
    ] {
        let finished = each(POINT, data, &[]);
        assert!(
            finished.status == 2 && finished.err.contains(words),
            "{data}: {}",
            finished.err
        );
    }
    assert!(
        each(POINT, "B\tL\tH\n50\t30\t1,204\n", &["--decimal", "point"])
            .out
            .ends_with(",1204\n")
    );
    assert!(
        each(POINT, "B,L,H\n50.4011,1,1\n49.0512,1,1\n48.3059,1,1\n", &[])
            .err
            .contains("--angles packed")
    );
    assert!(
        each(POINT, "B,L\n1,2\n", &[])
            .err
            .contains("`H`, so it keeps its value 1 m")
    );
    assert!(
        each(
            "given a = 1\ngiven A = 2\ngiven b = 3\nx = a + 10 * A",
            "A,b\n5,1\n",
            &[]
        )
        .out
        .ends_with(",51\n"),
        "`A` is not also `a`"
    );
}

#[test]
fn bad_lines_are_reported_and_the_others_written() {
    let sheet = "given x = 0.5\ny = asin(x)\ncheck x > 0";
    let finished = each(sheet, "name,x\na,0.5\nb,abc\n\nc,2\n\"d,1\ne,1\n", &[]);
    assert_eq!(
        (finished.status, &*finished.out),
        (
            2,
            "name,x,y\na,0.5,30\nb,abc,\nc,2,\n\"\"\"d,1\",,\ne,1,90\n"
        )
    );
    assert!(
        [
            "line 3, column `x`",
            "line 5: `asin`",
            "line 6: a quote",
            "3 of 5 lines"
        ]
        .iter()
        .all(|words| finished.err.contains(words)),
        "{}",
        finished.err
    );
    let finished = each(sheet, format!("x\n{}", "-1\n".repeat(5_000)), &[]);
    assert!(
        finished.status == 1
            && finished.err.lines().count() == 21
            && finished.out.lines().count() == 5_001,
        "{}",
        finished.err
    );
}

#[test]
fn a_long_file_keeps_its_order_and_its_lines_do_not_share_state() {
    let mut data = b"n,note\n".to_vec();
    (0..60_000).for_each(|n| data.extend(format!("{n},\"two\r\nlines\"\r\n").bytes()));
    data.extend(b"60000,\xcf\xf3\xed\xea\xf2\n");
    let finished = each(
        "given n = 0\nif mod(n, 2) == 0 { half = n / 2 }",
        data,
        &["--format", "json"],
    );
    let lines: Vec<Value> = serde_json::from_str(&finished.out).unwrap();
    assert!(lines.iter().enumerate().all(|(n, line)| line["n"] == n
        && line["half"]
            == if n % 2 == 0 {
                (n / 2).into()
            } else {
                Value::Null
            }));
    assert_eq!(
        [&lines[59_999]["note"], &lines[60_000]["note"]],
        ["two\nlines", "Пункт"]
    );
}

#[test]
fn formats_columns_and_records() {
    let sheet = "given B = 1°\nr = {a: B * 2, b: 1.5 km}\nd = B -> dms(0)\np = B -> packed(0)\nm = r.b / 7 -> m(2)\nk = r.b -> km(1)";
    assert_eq!(
        each(sheet, "B\n-10.5\n", &[]).out,
        "B,r.a,r.b,d,p [packed],m,k\n-10.5,-21,1500,-10°30′00″,-10.3000,214.29,1.5 km\n"
    );
    assert_eq!(
        each(sheet, "B\n-10.5\n", &["--columns", "k,r.a"]).out,
        "B,k,r.a\n-10.5,1.5 km,-21\n"
    );
    assert!(
        each(sheet, "B\n1\n", &["--columns", "D"])
            .err
            .contains("`d`")
    );
    let points: Value = serde_json::from_str(
        &each(
            POINT,
            "name,B,L,H\nA,50°30′,350,7\n",
            &["--format", "geojson"],
        )
        .out,
    )
    .unwrap();
    assert_eq!(
        points["features"][0]["geometry"]["coordinates"],
        serde_json::json!([-10.0, 50.5, 7.0])
    );
    assert_eq!(points["features"][0]["properties"]["name"], "A");
}

#[test]
fn an_input_is_never_replaced() {
    let folder = Folder::new()
        .with("a.geo", POINT)
        .with("d.csv", "B\n1\n")
        .with("t.geo", "read_table(\"d.csv\")");
    assert_eq!(
        folder
            .geosheet(&["a.geo", "--each", "d.csv", "-o", "./d.csv"])
            .status,
        2
    );
    assert_eq!(folder.geosheet(&["t.geo", "-o", "d.csv"]).status, 2);
    assert_eq!(folder.read("d.csv"), "B\n1\n");
}

#[test]
fn a_workbook_holds_numbers_as_numbers_and_reads_back() {
    use calamine::{Data, Reader, Xlsx};
    let folder = Folder::new().with("a.geo", POINT).with(
        "d.csv",
        read("tests/data/tables/clean.csv") + "=1+1,1,2,3\n",
    );
    assert_eq!(
        folder
            .geosheet(&["a.geo", "--each", "d.csv", "-o", "out.xlsx"])
            .status,
        0
    );
    let cells = calamine::open_workbook::<Xlsx<_>, _>(folder.path("out.xlsx"))
        .unwrap()
        .worksheet_range_at(0)
        .unwrap()
        .unwrap();
    assert_eq!(
        [&cells[(2, 0)], &cells[(2, 6)], &cells[(4, 0)]],
        [
            &Data::String("007".into()),
            &Data::Float(1204.5),
            &Data::String("=1+1".into())
        ]
    );
    let mut book = rust_xlsxwriter::Workbook::new();
    book.add_worksheet();
    let worksheet = book
        .add_worksheet()
        .write(0, 0, "Каталог")
        .unwrap()
        .write_row(2, 0, ["name", "B", "L", "H"])
        .unwrap();
    let time = rust_xlsxwriter::Format::new().set_num_format("[h]:mm:ss.00");
    for ((line, name), [lat, lon, height]) in (3..).zip(NAMES).zip(POINTS) {
        worksheet
            .write(line, 0, name)
            .unwrap()
            .write_with_format(line, 1, lat / 24.0, &time)
            .unwrap()
            .write_row(line, 2, [lon, height])
            .unwrap();
    }
    assert_points(book.save_to_buffer().unwrap(), &[]);
}

proptest! {
    #![proptest_config(seeded(25))]

    #[test]
    fn a_written_table_reads_back_unchanged_and_runs_no_formula(
        lines in proptest::collection::vec(("[-=+@'#]{0,2}[a-cя0-9,;\" (]{0,6}[a0-9]", -1e6..1e6f64, -1e7..1e7f64), 1..6),
        format in proptest::sample::select(vec!["csv", "xlsx"]),
    ) {
        let lines = lines.iter().map(|(name, angle, length)| format!("[`{}`, {angle:?} arcsec * 1, {length:?} m * 1, {length:?} m * 1 m]", name.trim()));
        let table = format!("t = table([\"mark\", \"A\", \"d\", \"area\"], [{}])\n", lines.collect::<Vec<_>>().join(", "));
        let again = format!("{table}u = read_table(\"t.{format}\")\ncheck u.mark == t.mark and u.d == t.d and u.area == t.area\ncheck u.A ≈ t.A within 0″");
        let folder = Folder::new().with("a.geo", &table).with("b.geo", again);
        prop_assert_eq!(folder.geosheet(&["a.geo", "-o", &format!("t.{format}")]).status, 0);
        let finished = folder.geosheet(&["b.geo"]);
        prop_assert!(finished.status == 0, "{}{}", finished.err, folder.geosheet(&["a.geo", "--format", "csv"]).out);
        for line in folder.geosheet(&["a.geo", "--format", "csv"]).out.lines().map(|line| line.trim_start_matches('"')) {
            let signed_text = line.strip_prefix(['+', '-']).is_some_and(|rest| !rest.starts_with(|c: char| c.is_ascii_digit()));
            prop_assert!(!(line.starts_with(['=', '@']) || signed_text), "{line}");
        }
    }
}

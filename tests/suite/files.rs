//! Sheets as people save them.

use crate::support::*;

#[test]
fn every_encoding_and_line_end_gives_the_same_form() {
    use encoding_rs::{WINDOWS_1250, WINDOWS_1251, WINDOWS_1252};
    for (words, name, encoding) in [
        ("Высота пункта", "высота", WINDOWS_1251),
        ("Ы", "В", WINDOWS_1251),
        ("Měření výšky, příčný řez", "výška", WINDOWS_1250),
        ("Höhe über Normalnull, côté", "Höhe", WINDOWS_1252),
        ("Plain", "h", WINDOWS_1252),
    ] {
        let source = format!(
            "title \"{words}\"\n{name} = 10 m * sin(30°)  # {words}\ncheck {name} == 5 m\n"
        );
        let expected = run(&source).to_text(100);
        let utf16 = |mark: &str, order: fn(u16) -> [u8; 2]| {
            format!("{mark}{source}")
                .encode_utf16()
                .flat_map(order)
                .collect::<Vec<u8>>()
        };
        let saved = [
            format!("\u{feff}{source}").into_bytes(),
            source.replace('\n', "\r\n").into_bytes(),
            source.replace('\n', "\r").into_bytes(),
            utf16("\u{feff}", u16::to_le_bytes),
            utf16("\u{feff}", u16::to_be_bytes),
            utf16("", u16::to_le_bytes),
            encoding.encode(&source).0.into_owned(),
        ];
        for (index, bytes) in saved.into_iter().enumerate() {
            assert_eq!(
                Folder::new().with("a.geo", bytes).geosheet(&["a.geo"]).out,
                expected,
                "{words}, way {index}"
            );
        }
    }
}

#[test]
fn files_that_are_not_sheets_are_named() {
    let cases: [(&[u8], &str); 4] = [
        (b"{2 S1} {3 1.5}\n{5 P1} {7 0.5} {11 100.0}\n", "GeoEasy"),
        (b"// mesh\nlc = 1e-2;\nPoint(1) = {0, 0, 0, lc};\n", "Gmsh"),
        (b"PK\x03\x04\x00\x00\x08\x00\x00\x00", "binary"),
        (
            b"a = 50\xc2\xb0 + 1\xc2\xb0 + 2\xc2\xb0\nb = 1\xc2 \n",
            "Line 2",
        ),
    ];
    for (bytes, words) in cases {
        let finished = Folder::new().with("a.geo", bytes).geosheet(&["a.geo"]);
        assert!(
            finished.status == 2 && finished.err.contains(words),
            "{}",
            finished.err
        );
    }
}

#[test]
fn modules_are_found_beside_the_sheet_that_uses_them() {
    let folder = Folder::new()
        .with("work/a.geo", "use \"./lib/mine.geo\"\nk = 100\ny = twice(4 m)\ncheck y == 8 m\ncheck ellipsoid == wgs84")
        .with("work/lib/mine.geo", "use \"two.geo\"\nellipsoid bessel\nk = two()\nfn twice(x) = k * x")
        .with("work/lib/two.geo", "fn two() = 2\nfn _own() = 1")
        .with("private.geo", "use \"work/lib/two.geo\"\n_own()")
        .with("circle.geo", "use \"circle.geo\"");
    let finished = folder.geosheet(&["work/a.geo"]);
    assert_eq!(finished.status, 0, "{}{}", finished.out, finished.err);
    assert!(folder.geosheet(&["private.geo"]).err.contains("E201"));
    assert!(folder.geosheet(&["circle.geo"]).err.contains("circle"));
}

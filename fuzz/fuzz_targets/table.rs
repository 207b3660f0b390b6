#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let path = std::env::temp_dir().join(format!("geosheet-fuzz-{}.csv", std::process::id()));
    std::fs::write(&path, bytes).unwrap();
    geosheet::fuzzing::table(&path);
});

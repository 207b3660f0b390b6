#![no_main]

libfuzzer_sys::fuzz_target!(|text: &str| geosheet::fuzzing::evaluation(text));

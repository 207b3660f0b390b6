use super::LIBRARY;
use crate::eval::native::Presence;

#[test]
fn every_parameter_is_documented_by_a_sentence() {
    for native in LIBRARY.natives() {
        for parameter in native.parameters {
            let (function, name) = (native.names[0], parameter.name);
            assert!(parameter.doc.ends_with('.'), "`{name}` of `{function}`");
        }
    }
}

#[test]
fn only_the_last_parameter_takes_the_remaining_arguments() {
    for native in LIBRARY.natives() {
        let mut others = native.parameters.iter().rev().skip(1);
        assert!(
            others.all(|parameter| parameter.presence != Presence::Rest),
            "{}",
            native.names[0]
        );
    }
}

#[test]
fn a_notation_has_a_place_for_each_parameter_and_no_other() {
    for native in LIBRARY.natives() {
        let Some(notation) = native.notation else {
            continue;
        };
        let mut places: Vec<&str> = notation.split(['{', '}']).skip(1).step_by(2).collect();
        let mut names: Vec<&str> = native.parameters.iter().map(|own| own.name).collect();
        places.sort_unstable();
        names.sort_unstable();
        assert_eq!(places, names, "{}", native.names[0]);
    }
}

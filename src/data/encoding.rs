//! Finds the encoding of a text file from its bytes.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{
    Encoding, IBM866, KOI8_U, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1250, WINDOWS_1251, WINDOWS_1252,
};

/// `None` if the bytes are not text. They may be just the start of the file.
pub fn detect(bytes: &[u8]) -> Option<&'static Encoding> {
    if let Some((encoding, _)) = Encoding::for_bom(bytes) {
        return Some(encoding);
    }
    let zeros = |parity: usize| {
        bytes
            .iter()
            .skip(parity)
            .step_by(2)
            .filter(|byte| **byte == 0)
            .count()
    };
    match (zeros(0), zeros(1)) {
        (0, 0) => {}
        (even, odd) if odd > bytes.len() / 16 && even * 8 < odd => return Some(UTF_16LE),
        (even, odd) if even > bytes.len() / 16 && odd * 8 < even => return Some(UTF_16BE),
        _ => return None,
    }
    match std::str::from_utf8(bytes) {
        Err(error) if error.error_len().is_some() || bytes[..error.valid_up_to()].is_ascii() => {}
        _ => return Some(UTF_8),
    }
    // UTF-8 with a damaged byte is still UTF-8; read as anything else, all its marks would turn to
    // letters.
    let chunks = || bytes.utf8_chunks();
    let sound: usize = chunks()
        .map(|chunk| chunk.valid().chars().filter(|c| !c.is_ascii()).count())
        .sum();
    if sound > 2 * chunks().map(|chunk| chunk.invalid().len()).sum::<usize>() {
        return Some(UTF_8);
    }
    Some(single_byte(bytes))
}

/// A sheet has few words, and marks such as ° mislead a detector, so the letters are looked at
/// first.
fn single_byte(bytes: &[u8]) -> &'static Encoding {
    let is_high_letter = |byte: u8| byte >= 0xc0;
    let (mut beside_latin, mut apart) = (0, 0);
    for (at, _) in bytes
        .iter()
        .enumerate()
        .filter(|(_, byte)| is_high_letter(**byte))
    {
        let neighbours = [
            at.checked_sub(1).and_then(|at| bytes.get(at)),
            bytes.get(at + 1),
        ];
        // On its own, 0xd7 is more often × than Ч.
        if neighbours
            .iter()
            .flatten()
            .any(|byte| byte.is_ascii_alphabetic())
        {
            beside_latin += 1;
        } else if !matches!(bytes[at], 0xd7 | 0xf7) {
            apart += 1;
        }
    }
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    let words: Vec<u8> = bytes
        .iter()
        .map(|&byte| if byte == 0xb0 { b' ' } else { byte })
        .collect();
    detector.feed(&words, true);
    match detector.guess(None, Utf8Detection::Deny) {
        guess if [IBM866, KOI8_U].contains(&guess) && apart > 40 => guess,
        _ if apart > beside_latin => WINDOWS_1251,
        guess if beside_latin > 0 && [WINDOWS_1250, encoding_rs::ISO_8859_2].contains(&guess) => {
            WINDOWS_1250
        }
        _ => WINDOWS_1252,
    }
}

//! Lists the files of `stdlib/` and `examples/`, so that every one of them is in the binary.

use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::{env, fs, io};

fn files(folder: &Path) -> io::Result<Vec<PathBuf>> {
    let mut found = Vec::new();
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        if path.is_dir() {
            found.extend(files(&path)?);
        } else if path.extension().is_some_and(|ending| ending == "geo") {
            found.push(path);
        }
    }
    found.sort();
    Ok(found)
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    for folder in ["stdlib", "examples"] {
        println!("cargo::rerun-if-changed={folder}");
        let mut list = String::from("&[");
        for path in files(&Path::new(&env::var("CARGO_MANIFEST_DIR")?).join(folder))? {
            write!(
                list,
                "({:?}, include_str!({path:?})),",
                path.file_stem().unwrap_or_default()
            )?;
        }
        fs::write(
            Path::new(&env::var("OUT_DIR")?).join(format!("{folder}.rs")),
            list + "]",
        )?;
    }
    Ok(())
}

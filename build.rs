//! Hashes the sources, so that `--resume` never keeps the results of a different program.

use std::{fs, hash::Hash, io, path::Path};

fn add(path: &Path, hasher: &mut xxhash_rust::xxh3::Xxh3Default) -> io::Result<()> {
    if path.is_file() {
        return fs::read(path).map(|bytes| bytes.hash(hasher));
    }
    let mut paths = fs::read_dir(path)?.map(|entry| Ok(entry?.path())).collect::<io::Result<Vec<_>>>()?;
    paths.sort();
    paths.iter().try_for_each(|path| add(path, hasher))
}

fn main() -> io::Result<()> {
    let mut hasher = xxhash_rust::xxh3::Xxh3Default::new();
    for path in ["Cargo.toml", "src"] {
        println!("cargo::rerun-if-changed={path}");
        add(Path::new(path), &mut hasher)?;
    }
    println!("cargo::rustc-env=GAZSET_SOURCE_HASH={:032x}", hasher.digest128());
    Ok(())
}

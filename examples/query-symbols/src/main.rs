//! Maps a table of symbols into memory, and prints the number of each name that it is asked for.
//! It starts at once, however large the table: only the pages that a lookup touches are read.
//!
//!     phf gen /usr/share/dict/words --symbols --binary -o words.phf
//!     cargo run -p query-symbols -- words.phf apple pear

use memmap2::Mmap;
use phf::Symbols;
use std::error::Error;
use std::fs::File;
use std::process::ExitCode;

fn main() -> ExitCode {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [path, names @ ..] = &arguments[..] else {
        eprintln!(
            "name a file that `phf gen --symbols --binary` wrote, and then the names to find"
        );
        return ExitCode::FAILURE;
    };
    if let Err(error) = query(path, names) {
        eprintln!("{path}: {error}");
        return ExitCode::FAILURE;
    }
    ExitCode::SUCCESS
}

fn query(path: &str, names: &[String]) -> Result<(), Box<dyn Error>> {
    // SAFETY: the file must not change while it is mapped. `phf gen` replaces a file with a new
    // one, so it is safe to run meanwhile.
    #[allow(unsafe_code)]
    let bytes = unsafe { Mmap::map(&File::open(path)?)? };
    // A file that may be damaged calls for `table.verify()?`, which reads all of it.
    let table = Symbols::from_bytes(&bytes)?;
    for (name, symbol) in names.iter().zip(table.get_batch(names)) {
        match symbol {
            Some(symbol) => println!("{name} is number {} of {}", symbol.index(), table.len()),
            None => println!("{name} is absent"),
        }
    }
    Ok(())
}

//! Memory-maps a stored `Symbols` table, and prints the number of each name in the arguments.
//! It starts at once, however large the table, because it reads only the parts that lookups need.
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
            "usage: query-symbols FILE [NAME...], where `phf gen --symbols --binary` wrote FILE"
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
    // SAFETY: the file must not change while it is mapped, and the user has to ensure that.
    // `phf gen ... -o names.phf` is safe to run meanwhile, because it replaces the file with a new
    // one. `phf gen ... > names.phf` is not, because the shell truncates the mapped file in place.
    #[allow(unsafe_code)]
    let bytes = unsafe { Mmap::map(&File::open(path)?)? };
    // If the file may be damaged, also call `table.verify()?`, which reads the whole file.
    let table = Symbols::from_bytes(&bytes)?;
    for (name, symbol) in names.iter().zip(table.get_batch(names)) {
        match symbol {
            Some(symbol) => println!("{name} is number {} of {}", symbol.index(), table.len()),
            None => println!("{name} is absent"),
        }
    }
    Ok(())
}

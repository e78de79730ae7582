//! Shows the benefit of perfect hashing. It counts the probes that textbook hash tables need for
//! your keys, and compares the counts with theory and with FKS.
//!
//!     cargo run --release --example probe_counts -- [FILE] [--key COLUMN] [--hash NAME] [--load 0.75]

mod carter_wegman;
mod fks;
mod hash;
mod measure;
mod rivals;
#[cfg(test)]
mod tests;

use hash::Method;
use measure::{Measured, Probes};
use phf::phf_match;
use phf_build::KeyFile;
use std::process::ExitCode;

struct Options {
    file: Option<String>,
    column: Option<String>,
    method: Method,
    load: f64,
}

fn main() -> ExitCode {
    match options().and_then(|options| run(&options)) {
        Ok(()) => ExitCode::SUCCESS,
        Err(message) => {
            eprintln!("{message}");
            ExitCode::FAILURE
        }
    }
}

fn options() -> Result<Options, String> {
    let methods = Method::ALL.iter().map(Method::as_str).collect::<Vec<_>>().join("|");
    let usage =
        format!("usage: probe_counts [FILE] [--key COLUMN] [--hash {methods}] [--load 0.05..0.95]");
    let mut options =
        Options { file: None, column: None, method: Method::CarterWegman, load: 0.75 };
    let mut arguments = std::env::args_os().skip(1).map(|word| word.to_string_lossy().into_owned());
    while let Some(argument) = arguments.next() {
        let wrong =
            || format!("`{argument}` is unexpected, or its value is missing or invalid\n{usage}");
        let mut value = || arguments.next().ok_or_else(wrong);
        phf_match!(argument.as_str() {
            "--key" => options.column = Some(value()?),
            "--hash" => options.method = Method::from_keyword(&value()?).ok_or_else(wrong)?,
            "--load" => {
                let load = value()?.parse().ok().filter(|load| (0.05..=0.95).contains(load));
                options.load = load.ok_or_else(wrong)?;
            }
            path if !path.starts_with('-') && options.file.is_none() => options.file = Some(path.into()),
            _ => return Err(wrong()),
        });
    }
    Ok(options)
}

fn read_keys(path: &str, column: Option<&str>) -> Result<Vec<Vec<u8>>, String> {
    let file = column.into_iter().fold(KeyFile::new(path), KeyFile::key);
    let table = file
        .duplicates(phf_build::key_file::Duplicates::First)
        .read()
        .map_err(|error| error.to_string())?;
    table.warnings().iter().for_each(|warning| eprintln!("warning: {warning}"));
    Ok(table.keys().map(|key| key.as_bytes().to_vec()).collect())
}

fn run(options: &Options) -> Result<(), String> {
    let keys = match &options.file {
        Some(path) => read_keys(path, options.column.as_deref())?,
        None => measure::random_words(20_000).into_iter().collect(),
    };
    if keys.is_empty() {
        return Err("the file has no keys; name a file with at least one".to_owned());
    }
    let keys: Vec<&[u8]> = keys.iter().map(Vec::as_slice).collect();
    println!("{} keys, load {}, {} hash\n", keys.len(), options.load, options.method.as_str());
    println!("{:27}{:^22}{:^22}", "", "probes for a hit", "probes for a miss");
    println!("{:18}{:>9}{2}{2}", "", "slots", "    mean theory  worst");
    for (name, measured) in measure::compare(&keys, options.load, options.method) {
        match measured {
            Some(Measured { slots, hits, misses }) => {
                println!("{name:18}{slots:>9}{}{}", columns(&hits), columns(&misses));
            }
            None => println!("{name:18} could not hold these keys with this hash"),
        }
    }
    println!(
        "\nCuckoo hashing runs at a load of at most {}. FKS uses its own hash.",
        rivals::CUCKOO_MAX_LOAD
    );
    Ok(())
}

fn columns(Probes { mean, worst, theory }: &Probes) -> String {
    let theory = theory.map_or("-".to_owned(), |theory| format!("{theory:.2}"));
    format!("{mean:>8.2}{theory:>7}{worst:>7}")
}

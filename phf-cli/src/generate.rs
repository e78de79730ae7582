//! `phf gen`.

use crate::args::{Gen, is_standard_stream};
use crate::progress::Progress;
use crate::{Failure, header, output, standalone};
use clap::ArgMatches;
use std::path::Path;

pub fn run(arguments: &Gen, matches: &ArgMatches) -> Result<(), Failure> {
    let Gen { name, input, .. } = arguments;
    let out = arguments.output.as_deref().filter(|out| !is_standard_stream(out));
    if out.is_some_and(|out| is_same_file(out, &input.file)) {
        let path = input.file.display();
        return Err(Failure::Error(format!(
            "{path}: the output would replace the key file; give `-o` another path"
        )));
    }
    phf_gen::key_file::check_table_name(name).map_err(Failure::Error)?;
    let module = arguments.standalone.then(|| standalone::module_name(name));
    let table = input.table(module.as_deref().or(arguments.phf_path.as_deref()))?;

    let progress = Progress::start("writing");
    let mut source = header::header(matches, &input.file, out) + &table.item(name)?;
    if let Some(module) = &module {
        source += &standalone::runtime(module, table.kind());
    }
    drop(progress);
    match out {
        Some(out) if arguments.check => check(out, &source),
        Some(out) => output::replace(out, &source),
        None if arguments.check => {
            Err(Failure::Error("`--check` needs a file; give `-o` a path".to_owned()))
        }
        None => output::print(&source),
    }
}

fn is_same_file(left: &Path, right: &Path) -> bool {
    matches!((left.canonicalize(), right.canonicalize()), (Ok(left), Ok(right)) if left == right)
}

/// The command in the header depends on where the files lie, so it alone makes nothing stale.
fn check(out: &Path, source: &str) -> Result<(), Failure> {
    let problem = match output::current(out)? {
        Some(current) if header::strip(&current) == header::strip(source) => return Ok(()),
        Some(_) => "is stale",
        None => "does not exist",
    };
    Err(Failure::Stale(format!(
        "{}: the file {problem}; run the command again without `--check`",
        out.display()
    )))
}

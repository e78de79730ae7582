//! `phf gen`.

use crate::args::{Gen, is_standard_stream};
use crate::failure::Failure;
use crate::output::{self, Output};
use crate::progress::Progress;
use crate::{header, standalone};
use clap::ArgMatches;

pub fn run(arguments: &Gen, matches: &ArgMatches) -> Result<(), Failure> {
    let Gen { name, input, .. } = arguments;
    let path = arguments.output.as_deref().filter(|path| !is_standard_stream(path));
    let out = path.map(Output::new).transpose()?;
    output::spare_key_file(&input.file, path)?;
    phf_gen::key_file::check_table_name(name).map_err(Failure::Error)?;
    let module = arguments.standalone.then(|| standalone::module_name(name));
    let table = input.table(module.as_deref().or(arguments.phf_path.as_deref()))?;

    let progress = Progress::start("writing");
    let mut source = table.item(name)?;
    let file = out.as_ref().filter(|out| out.is_file()).map(|out| out.path);
    source.insert_str(0, &header::header(matches, &input.file, file));
    if let Some(module) = &module {
        source += &standalone::runtime(module, table.kind());
    }
    drop(progress);
    match out {
        Some(out) if !arguments.check => out.write(&source),
        None if !arguments.check => output::print(&source),
        Some(out) if out.can_be_read() => check(&out, &source),
        _ => Err(Failure::Error("`--check` needs a file; give `-o` a path".to_owned())),
    }
}

/// The command in the header depends on where the files lie, so it alone makes nothing stale.
fn check(out: &Output<'_>, source: &str) -> Result<(), Failure> {
    let problem = match out.current(source)? {
        Some(current) if header::strip(&current) == header::strip(source) => return Ok(()),
        Some(_) => "is stale",
        None => "does not exist",
    };
    Err(Failure::Stale(format!(
        "{}: the file {problem}; run the command again without `--check`",
        out.path.display()
    )))
}

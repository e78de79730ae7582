//! Implements the subcommand `phf gen`.

use crate::args::Gen;
use crate::failure::Failure;
use crate::input::is_standard_stream;
use crate::output::{self, Content, Output};
use crate::progress::Progress;
use crate::{header, standalone};
use clap::ArgMatches;

pub fn run(arguments: &Gen, matches: &ArgMatches) -> Result<(), Failure> {
    let path = arguments.output.as_deref().filter(|path| !is_standard_stream(path));
    let out = path.map(Output::new).transpose()?;
    output::check_output_is_not_key_file(&arguments.input.file, path)?;
    let content = match &arguments.name {
        Some(name) if !arguments.binary => {
            Content::Text(source(name, arguments, matches, out.as_ref())?)
        }
        _ => Content::Bytes(arguments.input.table(None)?.to_bytes()?),
    };
    match out {
        Some(out) if !arguments.check => out.write(&content),
        None if !arguments.check => output::print(&content),
        Some(out) if out.can_be_read() => check(&out, &content),
        _ => Err(Failure::Error(
            "`--check` needs a file to compare with; name it with `-o`".to_owned(),
        )),
    }
}

fn source(
    name: &str,
    arguments: &Gen,
    matches: &ArgMatches,
    out: Option<&Output<'_>>,
) -> Result<String, Failure> {
    let input = &arguments.input;
    phf_gen::key_file::check_table_name(name).map_err(Failure::Error)?;
    let module = arguments.standalone.then(|| standalone::module_name(name));
    let table = input.table(module.as_deref().or(arguments.phf_path.as_deref()))?;

    let _progress = Progress::start("writing");
    let mut source = match module {
        None => table.item(name)?,
        Some(_) => standalone::source(name, &table)
            .map_err(|error| Failure::Error(format!("{}: {error}", input.file.display())))?,
    };
    let file = out.filter(|out| out.is_file()).map(|out| out.path);
    source.insert_str(0, &header::header(matches, &input.file, file));
    Ok(source)
}

fn check(out: &Output<'_>, content: &Content) -> Result<(), Failure> {
    let problem = match (out.current(content)?, content) {
        // Compare the two sources without their `@generated` header comments. A header records the
        // command line, whose paths depend on where the files are.
        (Some(Content::Text(old)), Content::Text(new))
            if header::strip(&old) == header::strip(new) =>
        {
            return Ok(());
        }
        (Some(old), new) if old == *new => return Ok(()),
        (Some(_), _) => "is stale (it differs from what the command generates now)",
        (None, _) => "does not exist",
    };
    Err(Failure::Stale(format!(
        "{}: the file {problem}; run the command again without `--check`",
        out.path.display()
    )))
}

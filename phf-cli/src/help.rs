//! Implements `phf completions` and `phf man`. Both generate their output from the `clap`
//! definition of the command line.

use crate::args::Cli;
use crate::failure::Failure;
use crate::output::{self, Content};
use clap::CommandFactory;
use clap_complete::Shell;
use clap_mangen::Man;
use std::io;

pub fn completions(shell: Shell) -> Result<(), Failure> {
    // `clap_complete` panics if it cannot write, so give it a buffer instead of standard output.
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Cli::command(), "phf", &mut script);
    output::print(&Content::Text(String::from_utf8_lossy(&script).into_owned()))
}

pub fn man() -> Result<(), Failure> {
    let page = page().map_err(|error| {
        Failure::Error(format!("cannot make the manual page: {error}; use `phf --help`"))
    })?;
    output::print(&Content::Text(page))
}

/// Renders one manual page with a section for each subcommand. `Man::render` is not used, because
/// it only refers to a separate page for each subcommand.
fn page() -> io::Result<String> {
    let mut command = Cli::command().disable_help_subcommand(true);
    command.build();
    let (man, mut start) = (Man::new(command.clone()), Vec::new());
    man.render_title(&mut start)?;
    man.render_name_section(&mut start)?;
    man.render_synopsis_section(&mut start)?;
    man.render_options_section(&mut start)?;
    let mut page = String::from_utf8_lossy(&start).into_owned();
    for subcommand in command.get_subcommands() {
        let (man, mut sections) = (Man::new(subcommand.clone()), Vec::new());
        man.render_synopsis_section(&mut sections)?;
        man.render_description_section(&mut sections)?;
        man.render_options_section(&mut sections)?;
        page += &format!(".SH \"PHF {}\"\n", subcommand.get_name().to_uppercase());
        page += &String::from_utf8_lossy(&sections).replace("\n.SH ", "\n.SS ");
    }
    Ok(page)
}

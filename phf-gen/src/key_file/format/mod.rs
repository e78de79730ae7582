//! Tells the form of a file, and has the reader of that form find its records.

mod columns;
mod commented;
mod comments;
mod delimited;
mod gperf;
mod json;
mod lines;
mod names;
mod text;

use super::error::{Problem, quoted};
use super::options::{Delimiter, Format, KeyFile};
use super::records::Records;
use comments::Comments;

pub fn read(
    whole: String,
    options: &KeyFile,
    warnings: &mut Vec<Problem>,
) -> Result<Records, Problem> {
    let (text, comments) = (whole.as_str(), Comments::of(options)?);
    let format = match options.format.or_else(|| by_extension(text, options)) {
        Some(format) => format,
        None => by_contents(text, options, comments, warnings)?,
    };
    if options.at.is_some() && format != Format::Json {
        let remedy = "leave out {at POINTER}, or use {format json}";
        return Err(Problem::general("only JSON has a place to point to", remedy));
    }
    let records = match format {
        Format::Lines => list(text, options, comments, warnings)?,
        Format::Csv | Format::Tsv => {
            warnings.extend(commented::doubt(text, options, true).map(|(_, doubt)| doubt));
            let tab = (format == Format::Tsv).then_some(Delimiter::Char('\t'));
            delimited::read(text, options, options.delimiter.or(tab), comments, warnings)?
        }
        Format::Json => json::read(whole, options, comments, warnings)?,
        Format::Gperf => gperf::read(text, options, comments, warnings)?,
    };
    records.finish(warnings)
}

fn by_extension(text: &str, options: &KeyFile) -> Option<Format> {
    match options.path.extension()?.to_ascii_lowercase().to_str()? {
        "json" | "jsonl" | "ndjson" => Some(Format::Json),
        "gperf" => Some(Format::Gperf),
        "tsv" if options.value.is_none() || text.contains('\t') => Some(Format::Tsv),
        // Its delimiter is still detected: spreadsheets put any in a file of either name.
        "csv" | "tsv" => Some(Format::Csv),
        _ => None,
    }
}

fn by_contents(
    text: &str,
    options: &KeyFile,
    comments: Comments<'_>,
    warnings: &mut Vec<Problem>,
) -> Result<Format, Problem> {
    if options.at.is_some() || json::is_likely(text, comments) {
        return Ok(Format::Json);
    }
    let names_columns =
        options.key.is_some() || options.value.is_some() || options.delimiter.is_some();
    match gperf::doubt(text) {
        Some((doubt, true)) if !names_columns => return Err(doubt),
        doubt => warnings.extend(doubt.map(|(doubt, _)| doubt)),
    }
    Ok(if names_columns { Format::Csv } else { Format::Lines })
}

/// Reads lines, and unless the user asked for that, makes sure that they are not rows.
fn list(
    text: &str,
    options: &KeyFile,
    comments: Comments<'_>,
    warnings: &mut Vec<Problem>,
) -> Result<Records, Problem> {
    let (marker, doubt) = commented::doubt(text, options, false).unzip();
    warnings.extend(doubt);
    if options.format.is_some() {
        return lines::read(text, options, comments);
    }
    let suspected = [comments.prefixes, marker.map(str::to_owned).as_slice()].concat();
    let mut readings = [Some(comments), marker.map(|_| Comments { prefixes: &suspected })];
    let has_columns = |comments: &mut Option<_>| delimited::first_of_rows(text, comments.take()?);
    if let Some(line) = readings.iter_mut().find_map(has_columns) {
        let remedy =
            "name the keys' column with {key COLUMN}, or take whole lines with {format lines}";
        return Err(Problem::at(line, "the lines seem to have columns", remedy));
    }
    let records = lines::read(text, options, comments)?;
    warnings.extend(text::aligned(&records).map(|(line, key)| {
        let remedy = "if so, use {key COLUMN}, and {delimiter whitespace} unless one tab parts \
                      them; if not, use {format lines}";
        Problem::doubt(line, format!("the key {} looks like columns", quoted(key)), remedy)
    }));
    Ok(records)
}

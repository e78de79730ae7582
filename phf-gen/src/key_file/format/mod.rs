//! Tells the form of a file, and has the reader of that form find its records.

mod columns;
mod delimited;
mod json;
mod lines;
mod text;

use super::error::Problem;
use super::options::{Format, KeyFile};
use super::records::Records;

pub fn read(
    text: &str,
    options: &KeyFile,
    warnings: &mut Vec<Problem>,
) -> Result<Records, Problem> {
    match options.format.map_or_else(|| detect(text, options), Ok)? {
        Format::Lines => lines::read(text, options),
        Format::Csv => delimited::read(text, options, options.delimiter, warnings),
        Format::Tsv => delimited::read(text, options, options.delimiter.or(Some('\t')), warnings),
        Format::Json => json::read(text, options, warnings),
    }
}

fn detect(text: &str, options: &KeyFile) -> Result<Format, Problem> {
    let extension = options.path.extension().map(|extension| extension.to_ascii_lowercase());
    let names_columns =
        options.key.is_some() || options.value.is_some() || options.delimiter.is_some();
    Ok(match extension.as_ref().and_then(|extension| extension.to_str()) {
        Some("json" | "jsonl" | "ndjson") => Format::Json,
        Some("tsv") if options.value.is_none() || text.contains('\t') => Format::Tsv,
        // Its delimiter is still detected: spreadsheets put any in a file of either name.
        Some("csv" | "tsv") => Format::Csv,
        _ if json::is_likely(text) => Format::Json,
        _ if names_columns => Format::Csv,
        _ if delimited::seems_to_have_columns(text) => {
            let remedy =
                "name the keys' column with {key COLUMN}, or take whole lines with {format lines}";
            return Err(Problem::at(1, "the lines seem to have columns", remedy));
        }
        _ => Format::Lines,
    })
}

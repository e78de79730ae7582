//! Detects the format of a file, and calls that format's reader.

mod columns;
mod comments;
mod delimited;
mod foreign;
mod gperf;
mod json;
mod lines;
mod names;
mod text;

pub use delimited::starts_with_cell;

use super::error::{
    AT, COLUMNS, DELIMITER, KEY, Problem, ProblemKind, Result, Setting, VALUE, quoted, remedy,
};
use super::options::{Delimiter, Format, KeyFile};
use super::records::Records;
use comments::{Comments, Undeclared};
use delimited::Input;
use std::borrow::Cow;

pub fn read(
    whole: Cow<'_, str>,
    options: &KeyFile,
    warnings: &mut Vec<Problem>,
) -> Result<Records> {
    let text = &*whole;
    Comments::of(options).check()?;
    warnings.extend(foreign::lfs_pointer(text).filter(|_| options.format != Some(Format::Lines)));
    let format = match options.format.or_else(|| by_extension(text, options)) {
        Some(format) => format,
        None => by_contents(text, options, warnings)?,
    };
    check_options(format, options)?;
    if !matches!(format, Format::Lines | Format::Json) {
        warnings.extend(check_delimiter(text, options)?);
    }
    let records = match format {
        Format::Lines => list(text, options, warnings)?,
        Format::Csv | Format::Tsv => {
            let mut later = Vec::new();
            let read = delimited::read(text, format, options, &mut later);
            let records = read.as_ref().ok();
            // Warnings about comments come first, because comments often cause the other warnings.
            warnings.extend(Undeclared { text, options, has_columns: true, records }.find());
            warnings.extend(later);
            read?
        }
        Format::Json => json::read(whole, options, warnings)?,
        Format::Gperf => gperf::read(text, options, warnings)?,
    };
    records.finish(warnings)
}

/// Rejects an option that has no meaning in `format`.
fn check_options(format: Format, options: &KeyFile) -> Result<()> {
    if options.at.is_some() && format != Format::Json {
        let cause = "the file is not read as JSON, and only JSON has pointers";
        let json = remedy!["use ", Setting::Format(Format::Json)];
        return Err(Problem::general(cause, remedy!["leave out ", AT]).or(json));
    }
    let remedy = match (format, options.columns, options.column_names().next()) {
        (Format::Lines | Format::Json, Some(_), _) => remedy!["leave out ", COLUMNS],
        (Format::Lines, _, Some(_)) => remedy!["leave out ", KEY, " and ", VALUE],
        (_, Some(0), _) => {
            return Err(Problem::general("a row cannot have 0 columns", "use 1 or more"));
        }
        _ => return Ok(()),
    };
    let cause = "the options are for columns, but JSON and lists of keys have no columns";
    Err(Problem::general(cause, remedy).or(remedy!["use ", Setting::Format(Format::Csv)]))
}

/// Rejects a delimiter that cannot work. Returns a warning for one that may be a name, such as
/// `comma`, and not the text between the columns.
fn check_delimiter(text: &str, options: &KeyFile) -> Result<Option<Problem>> {
    let Some(Delimiter::Text(given)) = options.given_delimiter() else { return Ok(None) };
    if given.is_empty() || given.contains(['"', '\n', '\r']) {
        let remedy = remedy!["set ", DELIMITER, " to some text without quotes or line breaks"];
        return Err(Problem::general(format!("{} cannot be a delimiter", quoted(given)), remedy));
    }
    let cause = format!("the delimiter {} is nowhere in the file", quoted(given));
    let remedy = remedy!["set ", DELIMITER, " to the exact text between the columns"];
    let warning = Problem::likely_misread(1, cause, remedy);
    Ok((given.chars().count() > 1 && !text.contains(given)).then_some(warning))
}

fn by_extension(text: &str, options: &KeyFile) -> Option<Format> {
    match options.path.extension()?.to_ascii_lowercase().to_str()? {
        "json" | "jsonl" | "ndjson" => Some(Format::Json),
        "gperf" => Some(Format::Gperf),
        "tsv" if options.values.is_empty() || text.contains('\t') => Some(Format::Tsv),
        // `Format::Csv` detects the delimiter from the contents. The extension does not prove the
        // delimiter, because spreadsheets write any delimiter to both `.csv` and `.tsv` files.
        "csv" | "tsv" => Some(Format::Csv),
        _ => None,
    }
}

fn by_contents(text: &str, options: &KeyFile, warnings: &mut Vec<Problem>) -> Result<Format> {
    if options.at.is_some() || json::is_likely(text, Comments::of(options)) {
        return Ok(Format::Json);
    }
    let names_columns = options.column_names().next().is_some()
        || options.delimiter.is_some()
        || options.columns.is_some();
    match gperf::format_warning(text) {
        Some((warning, true)) if !names_columns => return Err(warning),
        warning => warnings.extend(warning.map(|(warning, _)| warning)),
    }
    Ok(if names_columns { Format::Csv } else { Format::Lines })
}

/// Reads one key per line. Unless the user chose this format, also checks that the file does not
/// look like columns or like another format.
fn list(text: &str, options: &KeyFile, warnings: &mut Vec<Problem>) -> Result<Records> {
    let first_comment = warnings.len();
    warnings.extend(Undeclared { text, options, has_columns: false, records: None }.find());
    if options.format.is_some() {
        return lines::read(text, options, warnings);
    }
    // Comment lines with an undeclared prefix can hide the fact that all other lines have columns.
    // So if no columns are found, look again with those comment lines ignored.
    let plain = KeyFile { comments: options.comments.clone(), ..KeyFile::default() };
    let rows = Input::new(text, &plain, None).first_line_with_columns().or_else(|| {
        let warning = warnings.get_mut(first_comment)?;
        let commented = warning.remedies.first()?.applied_to(&plain)?;
        let line = Input::new(text, &commented, None).first_line_with_columns()?;
        warning.kind = ProblemKind::LikelyMisread;
        Some(line)
    });
    if let Some(line) = rows {
        let remedy = remedy!["name the key column with ", KEY];
        let other = remedy!["read whole lines with ", Setting::Format(Format::Lines)];
        return Err(Problem::at(line, "the lines seem to have columns", remedy).or(other));
    }
    let records = lines::read(text, options, warnings)?;
    let confirm = Setting::Format(Format::Lines);
    warnings.extend(foreign::structure_warning(text, &records, options, false, confirm));
    Ok(records)
}

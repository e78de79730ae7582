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

use super::error::{Problem, WarningKind};
use super::options::{Delimiter, Format, KeyFile};
use super::records::Records;
use comments::{Comments, Undeclared};
use std::borrow::Cow;

pub fn read(
    whole: Cow<'_, str>,
    options: &KeyFile,
    warnings: &mut Vec<Problem>,
) -> Result<Records, Problem> {
    let (text, comments) = (&*whole, Comments::of(options)?);
    warnings.extend(foreign::lfs_pointer(text).filter(|_| options.format != Some(Format::Lines)));
    let format = match options.format.or_else(|| by_extension(text, options)) {
        Some(format) => format,
        None => by_contents(text, options, comments, warnings)?,
    };
    if options.at.is_some() && format != Format::Json {
        let remedy = "leave out {at POINTER}; or use {format json}";
        return Err(Problem::general(
            "a JSON pointer was given, but the file is not read as JSON, and only JSON has \
             pointers",
            remedy,
        ));
    }
    if options.columns.is_some() && matches!(format, Format::Lines | Format::Json) {
        let remedy = "leave out {columns N}; or use {format csv}";
        return Err(Problem::general(
            "a number of columns was given, but a JSON file or a file with one key per line \
             has no columns",
            remedy,
        ));
    }
    if options.columns == Some(0) {
        return Err(Problem::general("a row cannot have 0 columns", "set {columns N} above 0"));
    }
    let records = match format {
        Format::Lines => list(text, options, comments, warnings)?,
        Format::Csv | Format::Tsv => {
            let tab = (format == Format::Tsv).then_some(Delimiter::Char('\t'));
            let mut later = Vec::new();
            let read =
                delimited::read(text, options, options.delimiter.or(tab), comments, &mut later);
            let records = read.as_ref().ok();
            let found = Undeclared { text, options, comments, has_columns: true, records }.find();
            // Warnings about comments come first, because comments often cause the other warnings.
            warnings.extend(found.into_iter().map(|(_, warning)| warning).chain(later));
            read?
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
        "tsv" if options.values.is_empty() || text.contains('\t') => Some(Format::Tsv),
        // `Format::Csv` detects the delimiter from the contents. The extension does not prove the
        // delimiter, because spreadsheets write any delimiter to both `.csv` and `.tsv` files.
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
fn list(
    text: &str,
    options: &KeyFile,
    comments: Comments<'_>,
    warnings: &mut Vec<Problem>,
) -> Result<Records, Problem> {
    let found = Undeclared { text, options, comments, has_columns: false, records: None }.find();
    let (markers, mut comment_warnings): (Vec<_>, Vec<_>) = found.into_iter().unzip();
    if options.format.is_some() {
        warnings.append(&mut comment_warnings);
        return lines::read(text, options, comments, warnings);
    }
    // Comment lines with an undeclared prefix can hide the fact that all other lines have columns.
    // So if no columns are found, look again with those comment lines ignored.
    let rows = delimited::first_line_with_columns(text, comments).or_else(|| {
        let prefixes = [comments.prefixes, &[(*markers.first()?).to_owned()]].concat();
        let line = delimited::first_line_with_columns(text, Comments { prefixes: &prefixes })?;
        comment_warnings[0].kind = WarningKind::LikelyMisread;
        Some(line)
    });
    warnings.append(&mut comment_warnings);
    if let Some(line) = rows {
        let remedy =
            "name the key column with {key COLUMN}; or read whole lines with {format lines}";
        return Err(Problem::at(line, "the lines seem to have columns", remedy));
    }
    let records = lines::read(text, options, comments, warnings)?;
    let confirm = "if each line is a key, use {format lines}";
    warnings.extend(foreign::structure_warning(text, &records, options, false, confirm));
    Ok(records)
}

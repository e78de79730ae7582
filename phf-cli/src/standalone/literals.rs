//! Writes a table's data and values as literals.
//!
//! Compile time grows with the number of literals, not with their size. So the data is written as a
//! few long byte strings. Only the values, and the keys of a `Map` or a `Set`, are written one by
//! one.

use phf_engine::literal::{RustBytes, RustStr};

/// The values of a `StrToStrMap` are joined into string literals that are shorter than this. It
/// must match the number in `templates/types/str_to_str_map.rs`.
const PAGE_BYTES: usize = 256;
/// A value of this many bytes gets a literal of its own. Cutting a value out of a page takes steps
/// of const evaluation for each of its bytes.
const OWN_PAGE_BYTES: usize = 64;

/// Formats `bytes` as a byte-string literal, in lines of at most 100 columns.
pub fn byte_string(bytes: &[u8]) -> String {
    RustBytes(bytes).in_lines(82).to_string()
}

pub fn slice(lines: impl Iterator<Item = String>) -> String {
    format!("&[{}\n    ]", String::from_iter(lines.map(|line| format!("\n        {line}"))))
}

/// Returns the source of the `values` of a `StrToStrMap`: the pages, and where each value starts.
pub fn pages<'a>(values: impl Iterator<Item = &'a String>) -> String {
    let (mut pages, mut page, mut starts) = (Vec::new(), String::new(), Vec::new());
    let mut follows_long = false;
    for value in values {
        let is_long = value.len() >= OWN_PAGE_BYTES;
        if follows_long || is_long || page.len() + value.len() >= PAGE_BYTES {
            pages.push(std::mem::take(&mut page));
        }
        starts.push(pages.len() * PAGE_BYTES + page.len());
        (page, follows_long) = (page + value, is_long);
    }
    pages.push(page);
    starts.push(pages.len() * PAGE_BYTES);
    let starts = Vec::from_iter(starts.iter().flat_map(|&start| (start as u32).to_le_bytes()));
    let pages = slice(pages.iter().map(|page| format!("{},", RustStr(page))));
    format!("({pages}, {})", byte_string(&starts))
}

/// The string values of a table, as `(pages, ends)`. A page is one string that joins the
/// values of 32 slots. `ends` has, for each slot, the offset where its value ends.
type Column = (&'static [&'static str], &'static [u8]);

/// Returns the page (32 joined values) with the value of `slot`, and its start and end.
#[inline]
const fn place((pages, ends): Column, slot: usize) -> (&'static str, usize, usize) {
    let start = match slot % 32 {
        0 => 0,
        _ => read32(ends, 4 * slot - 4) as usize,
    };
    (pages[slot / 32], start, read32(ends, 4 * slot) as usize)
}

#[inline]
fn value(values: Column, slot: usize) -> &'static str {
    let (page, start, end) = place(values, slot);
    &page[start..end]
}

/// A `const` version of `value`. Rust 1.63 cannot slice in a `const fn`, so this removes
/// one byte at a time with a pattern. Values are split into pages to keep that quick.
const fn value_const(values: Column, slot: usize) -> &'static str {
    let (page, start, end) = place(values, slot);
    let mut bytes = page.as_bytes();
    while let (true, [rest @ .., _]) = (bytes.len() > end, bytes) {
        bytes = rest;
    }
    while let (true, [_, rest @ ..]) = (bytes.len() > end - start, bytes) {
        bytes = rest;
    }
    match ::core::str::from_utf8(bytes) {
        Ok(text) => text,
        Err(_) => ::core::panic!("the table's data was edited; generate the file again"),
    }
}

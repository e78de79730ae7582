/// A table's string values. The first field lists the pages: a page is one string that joins
/// the values of 32 slots. The second field has, for each slot, the offset where its value
/// ends in its page.
type Column = (&'static [&'static str], &'static [u8]);

/// Locates the value of `slot`. Returns the page (the joined values of 32 slots) that
/// contains it, and the byte offsets in that page where the value starts and ends.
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

/// A `const` version of `value`. In Rust 1.63, a `const fn` can shorten a slice only with a
/// pattern, so this drops one byte at a time. That is quick because a page has only 32 values.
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

/// The string values of a table, as `(pages, starts)`. A page is one long value, or several
/// short ones joined. A slot's `u32` in `starts` is 256 * page number + offset in the page.
type Column = (&'static [&'static str], &'static [u8]);

/// Returns the string that contains the value of `slot`, and the value's range in it.
#[inline]
const fn place((pages, starts): Column, slot: usize) -> (&'static str, usize, usize) {
    let (start, next) = (read32(starts, 4 * slot), read32(starts, 4 * slot + 4));
    let page = pages[(start / 256) as usize];
    let end = match next / 256 == start / 256 {
        true => next as usize % 256,
        false => page.len(),
    };
    (page, start as usize % 256, end)
}

#[inline]
fn value(values: Column, slot: usize) -> &'static str {
    let (page, start, end) = place(values, slot);
    &page[start..end]
}

/// A `const` version of `value`. Rust 1.63 cannot slice in a `const fn`, so this removes
/// one byte at a time with a pattern. A page of several values is under 256 bytes long.
const fn value_const(values: Column, slot: usize) -> &'static str {
    let (page, start, end) = place(values, slot);
    if end - start == page.len() {
        return page;
    }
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

/// Pages, which each join the values of 32 slots, and where in its page each value ends.
type Column = (&'static [&'static str], &'static [u8]);

/// The page that holds the value of `slot`, and the value's start and end.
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

/// In Rust 1.63, a `const fn` can shorten a slice only with a pattern. Pages keep that quick.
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

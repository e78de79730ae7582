string_map!(StrToStrMap<> of str);

/// The string values of a table, as `(pages, starts)`. A page is one long value, or several
/// short ones joined. Each `u32` in `starts` is 256 * page number + offset in the page.
type Column = (&'static [&'static str], &'static [u8]);

/// Returns the string that contains the value of `entry`, and the value's range in it.
#[inline]
const fn place((pages, starts): Column, entry: usize) -> (&'static str, usize, usize) {
    let both = u64::from_le_bytes(read(starts, 4 * entry));
    let (start, next) = (both as u32, (both >> 32) as u32);
    let page = pages[(start / 256) as usize];
    let end = match next / 256 == start / 256 {
        true => next as usize % 256,
        false => page.len(),
    };
    (page, start as usize % 256, end)
}

#[inline]
fn value(values: Column, entry: usize) -> &'static str {
    let (page, start, end) = place(values, entry);
    &page[start..end]
}

/// A `const` version of `value`. Rust 1.63 cannot slice in a `const fn`, so this removes
/// the other bytes with patterns. Long patterns save steps of const evaluation.
const fn value_const(values: Column, entry: usize) -> &'static str {
    let (page, start, end) = place(values, entry);
    let (mut bytes, mut before, mut after) = (page.as_bytes(), start, page.len() - end);
    if before + after == 0 {
        return page;
    }
    while before + after > 0 {
        if let ([_, _, _, _, _, _, _, _, _, _, _, _, rest @ ..], 12..) = (bytes, before) {
            (bytes, before) = (rest, before - 12);
        }
        if let ([rest @ .., _, _, _, _, _, _, _, _, _, _, _, _], 12..) = (bytes, after) {
            (bytes, after) = (rest, after - 12);
        }
        if let ([_, rest @ ..], 1..) = (bytes, before) {
            (bytes, before) = (rest, before - 1);
        }
        if let ([rest @ .., _], 1..) = (bytes, after) {
            (bytes, after) = (rest, after - 1);
        }
    }
    match ::core::str::from_utf8(bytes) {
        Ok(text) => text,
        Err(_) => ::core::panic!("the table's data was edited; generate the file again"),
    }
}

used!(StrToStrMap => is_empty, get_bytes, get_const, get_key, keys, values);
used!(StrToStrMap => contains_key, contains_const);

//! Reports errors from const evaluation, where a panic becomes a compile error.

use crate::compat::{copy, substring};

/// Panics if `is_right` is `false`. The caller looks up a key in the finished table, and passes
/// whether the lookup gave the expected slot.
pub const fn check_slot(is_right: bool) {
    assert!(
        is_right,
        "a lookup in the generated table did not find one of the table's own keys; this is a bug \
         in fks-phf, please report it"
    );
}

/// Panics with a "duplicate key" message. `first` describes the earlier key, and `second` is the
/// source text of the later key, which is equal to it.
#[track_caller]
pub const fn report_duplicate(first: &str, second: &str) -> ! {
    fail(&["duplicate key `", second, "`, equal to ", first, "; remove one of them"])
}

/// The most bytes that [`fail`] shows of one part of a message. Its buffer holds two parts of this
/// length and the text around them.
const MAX_PART_LEN: usize = 448;

/// Panics with the concatenation of `parts`. A panic in a `const fn` can format only one string.
///
/// A long part is cut short and ends with "…", so that the later parts still fit. At most two parts
/// may be long.
#[track_caller]
pub const fn fail(mut parts: &[&str]) -> ! {
    let (mut buffer, mut len) = ([0; 1024], 0);
    while let [part, rest @ ..] = parts {
        let (shown, ellipsis) = shorten(part);
        copy(shown, buffer.split_at_mut(len).1);
        len += shown.len();
        copy(ellipsis, buffer.split_at_mut(len).1);
        len += ellipsis.len();
        parts = rest;
    }
    match core::str::from_utf8(buffer.split_at(len).0) {
        Ok(message) => panic!("{}", message),
        Err(_) => unreachable!(),
    }
}

/// Cuts `part` at a character boundary, to at most [`MAX_PART_LEN`] bytes. Returns the bytes to
/// show, and their suffix: "…" if `part` was cut, and nothing otherwise.
const fn shorten(part: &str) -> (&[u8], &[u8]) {
    if part.len() <= MAX_PART_LEN {
        return (part.as_bytes(), &[]);
    }
    let mut end = MAX_PART_LEN;
    loop {
        match substring(part, 0, end) {
            Some(start) => return (start.as_bytes(), "…".as_bytes()),
            None => end -= 1,
        }
    }
}

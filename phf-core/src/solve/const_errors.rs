//! Reports errors from const evaluation, where a panic becomes a compile error.

use crate::compat::copy;

/// Panics if `is_right` is `false`. The caller looks up a key in the finished table, and passes
/// whether the lookup gave the expected slot.
pub const fn check_slot(is_right: bool) {
    assert!(
        is_right,
        "the finished table misses a key; this is a bug in fks-phf, please report it"
    );
}

/// Panics with a "duplicate key" message. `first` describes the earlier key, and `second` is the
/// source text of the later key, which is equal to it.
#[track_caller]
pub const fn report_duplicate(first: &str, second: &str) -> ! {
    fail(&["duplicate key `", second, "`, equal to ", first, "; remove one of them"])
}

/// Panics with the concatenation of `parts`. A panic in a `const fn` can format only one string.
#[track_caller]
pub const fn fail(mut parts: &[&str]) -> ! {
    let (mut buffer, mut len) = ([0; 1024], 0);
    while let [part, rest @ ..] = parts {
        // If a part of the message does not fit in the buffer, skip the whole part. Cutting it
        // short could split a UTF-8 character.
        if let Some((room, _)) = buffer.split_at_mut(len).1.split_at_mut_checked(part.len()) {
            copy(part.as_bytes(), room);
            len += part.len();
        }
        parts = rest;
    }
    match core::str::from_utf8(buffer.split_at(len).0) {
        Ok(message) => panic!("{}", message),
        Err(_) => unreachable!(),
    }
}

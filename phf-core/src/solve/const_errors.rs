//! Reports errors from const evaluation, where a panic becomes a compile error.

use crate::compat::copy;

/// Panics unless `is_right`, which says that the finished table found a key in the expected slot.
pub const fn check_slot(is_right: bool) {
    assert!(
        is_right,
        "the finished table misses a key; this is a bug in fks-phf, please report it"
    );
}

/// Panics with the message for two equal keys. `first` and `second` describe them as in the source.
#[track_caller]
pub const fn report_duplicate(first: &str, second: &str) -> ! {
    fail(&["duplicate key `", second, "`, equal to ", first, "; remove one of them"])
}

/// Panics with the concatenation of `parts`. A panic in a `const fn` can format only one string.
#[track_caller]
pub const fn fail(mut parts: &[&str]) -> ! {
    let (mut buffer, mut len) = ([0; 1024], 0);
    while let [part, rest @ ..] = parts {
        // A part that does not fit is left out completely, so that no character is split.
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

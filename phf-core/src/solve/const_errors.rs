//! Stops the build from const evaluation.

use crate::compat::copy;

/// Stops the build unless a key was found in its slot.
pub const fn check_slot(is_right: bool) {
    assert!(is_right, "the finished table misses a key; please report it");
}

/// Stops the build: the keys spelt `first` and `second` are equal.
#[track_caller]
pub const fn report_duplicate(first: &str, second: &str) -> ! {
    fail(&["duplicate key `", second, "`, equal to ", first, "; remove one of them"])
}

/// Panics with `parts` joined, since a `const` panic can format only one string.
#[track_caller]
pub const fn fail(mut parts: &[&str]) -> ! {
    let (mut buffer, mut len) = ([0; 1024], 0);
    while let [part, rest @ ..] = parts {
        // A part that does not fit is left out whole, so no character is cut.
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

//! Hashes strings for the case-insensitive keys of the `unicase` and `uncased` crates.
//!
//! Those crates' own `Hash` implementations may change in any release, so they are not used.

use core::hash::Hasher;

/// A key type that hashes with [`hash_unicode_folded`] or else with [`hash_ascii_folded`].
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a case-insensitive key that this table knows",
    note = "enable the `unicase` or `uncased` feature of fks-phf, and use that crate's type"
)]
pub trait Folded<const UNICODE: bool> {}

/// Returns `key`. The macros know these types only by name, so they have the compiler confirm it.
pub const fn folded<const UNICODE: bool, K: Folded<UNICODE>>(key: K) -> K {
    key
}

/// Writes `text` so that strings that differ only in ASCII case write the same.
pub fn hash_ascii_folded<H: Hasher>(text: &str, state: &mut H) {
    write_in_chunks(text.bytes().map(|byte| byte.to_ascii_lowercase()), state);
}

/// Writes `text` so that strings that are equal under Unicode case folding write the same.
pub fn hash_unicode_folded<H: Hasher>(text: &str, state: &mut H) {
    if text.is_ascii() {
        return hash_ascii_folded(text, state);
    }
    let folded = text.chars().flat_map(char::to_lowercase).flat_map(fold_lowercase);
    write_in_chunks(folded.flat_map(utf8), state);
}

/// Going up and down again joins the lower-case letters that folding joins, such as `ß` and `ss`.
/// It would also join the dotless `ı` with `i`, which folding does not.
fn fold_lowercase(letter: char) -> impl Iterator<Item = char> {
    let rounded = letter.to_uppercase().flat_map(char::to_lowercase);
    rounded.map(move |folded| if letter == 'ı' { letter } else { folded })
}

fn utf8(letter: char) -> impl Iterator<Item = u8> {
    let mut bytes = [0; 4];
    let len = letter.encode_utf8(&mut bytes).len();
    bytes.into_iter().take(len)
}

/// Only the last chunk is short, which marks the end of the string.
fn write_in_chunks<H: Hasher>(bytes: impl Iterator<Item = u8>, state: &mut H) {
    let mut chunk = [0; crate::hash::words::BLOCK];
    let mut len = 0;
    for byte in bytes {
        chunk[len] = byte;
        len += 1;
        if len == chunk.len() {
            state.write(&chunk);
            len = 0;
        }
    }
    state.write(&chunk[..len]);
}

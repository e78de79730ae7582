//! Hashes strings for the case-insensitive keys of the `unicase` and `uncased` crates.
//!
//! Those crates' own `Hash` implementations may change in any release, so they are not used.

use crate::hash::case::IgnoreAsciiCase;
use crate::hash::short::{Pair, SHORT};
use crate::write_integers;
use core::hash::Hasher;

/// The number of bytes of case-folded text that are passed to the hasher in one `write` call.
/// Changing it would change digests, and so break existing tables.
const CHUNK: usize = 48;

/// Writes `text` to `state` in lower case, so that strings which differ only in ASCII case hash
/// alike.
#[inline]
pub fn hash_ascii_folded<H: Hasher>(mut text: &[u8], state: &mut H) {
    if text.len() <= SHORT && !crate::IS_SMALL {
        let Pair { low, high } = Pair::read(text).fold::<IgnoreAsciiCase>();
        return state.write(&[low, high].map(u64::to_le_bytes).as_flattened()[..text.len()]);
    }
    // The last chunk is always written, even if it is empty. It is the only chunk shorter than
    // `CHUNK`, so it marks the end of the string.
    loop {
        let mut chunk = [0; CHUNK];
        for (folded, byte) in chunk.iter_mut().zip(text) {
            *folded = byte.to_ascii_lowercase();
        }
        state.write(&chunk[..text.len().min(CHUNK)]);
        let Some(rest) = text.get(CHUNK..) else { return };
        text = rest;
    }
}

/// A hasher that passes all data on to the inner hasher, but first converts each string to ASCII
/// lower case with [`hash_ascii_folded`].
pub struct FoldAscii<'a, H>(pub &'a mut H);

impl<H: Hasher> FoldAscii<'_, H> {
    fn integer(&mut self, value: u128) {
        self.0.write_u128(value);
    }
}

impl<H: Hasher> Hasher for FoldAscii<'_, H> {
    fn write(&mut self, bytes: &[u8]) {
        hash_ascii_folded(bytes, self.0);
    }

    fn finish(&self) -> u64 {
        self.0.finish()
    }

    write_integers!();
}

/// Writes `text` to `state` so that strings which are equal under Unicode case folding hash alike.
#[inline]
pub fn hash_unicode_folded<H: Hasher>(text: &str, state: &mut H) {
    if text.is_ascii() {
        return hash_ascii_folded(text.as_bytes(), state);
    }
    // The buffer has four spare bytes, because a letter's UTF-8 bytes may run past the end of a
    // chunk. The overflowing bytes then start the next chunk.
    let (mut chunk, mut len) = ([0; CHUNK + 4], 0);
    let mut push = |letter: char| {
        len += letter.encode_utf8(&mut chunk[len % CHUNK..]).len();
        if len >= CHUNK {
            state.write(&chunk[..CHUNK]);
            chunk.copy_within(CHUNK.., 0);
            len -= CHUNK;
        }
    };
    for letter in text.chars() {
        match fold_quickly(letter) {
            Some(folded) => push(folded),
            None if fold_to_two(letter, &mut push) => {}
            // This is a shorter form of `fold`, which converts to lower, upper and lower case. The
            // letter is already lower case, so the first conversion is skipped.
            None if letter.is_lowercase() => {
                letter.to_uppercase().for_each(|upper| match fold_quickly(upper) {
                    Some(folded) => push(folded),
                    None => upper.to_lowercase().for_each(&mut push),
                })
            }
            None => fold(letter, &mut push),
        }
    }
    state.write(&chunk[..len % CHUNK]);
}

/// Case-folds `letter`, and passes each resulting character to `push`.
///
/// It converts to lower case, to upper case, and to lower case again. Letters that are equal under
/// Unicode case folding, such as `ẞ`, `ß` and `ss`, then give the same result. The dotless `ı` is
/// left unchanged: the conversions would turn it into `i`, but Unicode case folding does not.
fn fold(letter: char, push: &mut dyn FnMut(char)) {
    for lower in letter.to_lowercase() {
        match lower {
            'ı' => push(lower),
            _ => lower.to_uppercase().flat_map(char::to_lowercase).for_each(&mut *push),
        }
    }
}

/// Returns the same character as [`fold`], but faster. Returns `None` for the few letters that this
/// fast path does not handle.
#[inline]
fn fold_quickly(letter: char) -> Option<char> {
    let code = letter as u32;
    char::from_u32(match letter {
        '\0'..='\x7f' => letter.to_ascii_lowercase() as u32,
        'À'..='Ö' | 'Ø'..='Þ' | 'Α'..='Ρ' | 'Σ'..='Ϋ' | 'А'..='Я' => code + 0x20,
        'Ѐ'..='Џ' => code + 0x50,
        'Ա'..='Ֆ' => code + 0x30,
        // In these ranges, each capital letter comes just before its lower-case letter.
        'Ā'..='į' | 'Ŋ'..='ŷ' | 'Ѡ'..='ҁ' | 'Ҋ'..='ҿ' | 'Ӑ'..='ԯ' | 'Ḁ'..='ẕ' | 'Ạ'..='ỿ' => {
            code | 1
        }
        'Ĺ'..='ň' | 'Ź'..='ž' => (code + 1) & !1,
        'ἀ'..='ἕ' | 'Ἐ'..='Ἕ' | 'ἠ'..='ὅ' | 'Ὀ'..='Ὅ' | 'ὠ'..='Ὧ' => code & !8,
        'ς' => 'σ' as u32,
        'à'..='ÿ'
        | 'ά'..='ί'
        | 'α'..='ώ'
        | 'а'..='џ'
        | 'ա'..='ֆ'
        | 'ა'..='ჿ'
        | 'ὰ'..='\u{1f7d}' => code,
        // The scripts from Hebrew to Myanmar, and those of East Asia, have no case.
        '\u{590}'..='\u{109f}' | '\u{2e00}'..='\u{a63f}' | '\u{ac00}'..='\u{faff}' => code,
        // These are the remaining lower-case letters that case folding may change. `None` sends
        // them to a slower path.
        'µ' | 'ß' | 'ŉ' | 'ſ' | 'ǰ' | '\u{345}'..='\u{3f5}' | 'և' => return None,
        '\u{1c80}'..='\u{1c8f}'
        | 'ẖ'..='ẞ'
        | '\u{1f50}'..='\u{1fff}'
        | '\u{fb00}'..='\u{fb17}'
        | 'İ' => return None,
        _ if letter.is_lowercase() => code,
        _ => letter.to_lowercase().next()? as u32,
    })
}

/// A fast path for the most common letters that [`fold`] turns into two letters, such as `ß` into
/// `ss`. For such a `letter`, it passes both to `push` and returns `true`. Otherwise it returns
/// `false`.
#[inline]
fn fold_to_two(letter: char, push: &mut impl FnMut(char)) -> bool {
    const CIRCUMFLEX: char = '\u{342}';
    let two = match letter {
        'ß' => ['s', 's'],
        'ᾳ' => ['α', 'ι'],
        'ῃ' => ['η', 'ι'],
        'ῳ' => ['ω', 'ι'],
        'ᾶ' => ['α', CIRCUMFLEX],
        'ῆ' => ['η', CIRCUMFLEX],
        'ῖ' => ['ι', CIRCUMFLEX],
        'ῦ' => ['υ', CIRCUMFLEX],
        'ῶ' => ['ω', CIRCUMFLEX],
        _ => return false,
    };
    two.into_iter().for_each(push);
    true
}

#[cfg(test)]
mod tests {
    use core::hash::Hasher;
    use std::string::String;
    use std::vec::Vec;

    struct Writes(Vec<Vec<u8>>);

    impl Hasher for Writes {
        fn write(&mut self, bytes: &[u8]) {
            self.0.push(bytes.to_vec());
        }

        fn finish(&self) -> u64 {
            self.0.len() as u64
        }
    }

    /// Checks that the fast paths write the same bytes as `fold`, in chunks of 48. These writes
    /// must never change, because existing tables were built from their hashes.
    #[test]
    fn the_quick_ways_write_every_letter_as_the_slow_one_folds_it() {
        let ascii = (0..100).map(|len| String::from_iter("Az@[".chars().cycle().take(len)));
        for text in ascii.chain([String::from_iter('\0'..=char::MAX), "É".repeat(24)]) {
            let (mut folded, mut writes) = (String::new(), Writes(Vec::new()));
            text.chars().for_each(|letter| super::fold(letter, &mut |letter| folded.push(letter)));
            super::hash_unicode_folded(&text, &mut writes);
            let whole = folded.as_bytes().chunks_exact(48);
            let expected = whole.clone().chain([whole.remainder()]);
            assert_eq!(writes.0.len(), whole.len() + 1);
            expected.zip(&writes.0).for_each(|(expected, written)| assert_eq!(expected, written));
        }
    }
}

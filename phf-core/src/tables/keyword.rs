//! What `#[derive(Keyword)]` needs at run time.

use crate::engine::answer::{Found, rare};
use crate::hash::case::Case;
use crate::key::word::{Lexeme, Word};
use crate::tables::packed::PackedKeys;
use core::fmt;
use core::hint::select_unpredictable;

/// An enum that derives `Keyword`. As a trait that nobody imports, it clashes with no method of
/// the user's.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no keywords",
    note = "put `#[derive(phf::Keyword)]` on it"
)]
pub trait FindKeyword: Sized {
    /// The variant that `word` spells.
    fn __phf_find(word: impl Word) -> Option<Self>;

    /// The variant for the outcome of a lookup.
    fn __phf_choose(outcome: usize) -> Option<Self>;
}

impl<T: AsRef<[u8]> + ?Sized> Lexeme<'_, T> {
    /// The variant that the word spells, of an enum that derives `Keyword`. It answers as that
    /// enum's `from_keyword` does, with no branch on the outcome.
    #[inline]
    pub fn keyword<K: FindKeyword>(self) -> Option<K> {
        K::__phf_find(self)
    }
}

/// A word that lends its text, as a `T`, for `'a`.
#[diagnostic::on_unimplemented(
    message = "the `other` variant cannot take its text from `{Self}`",
    note = "pass a `&{T}`, or a `Lexeme` of one"
)]
pub trait WordOf<'a, T: ?Sized>: Word {
    /// That text.
    fn __phf_text(self) -> &'a T;
}

#[diagnostic::do_not_recommend]
impl<'a, 'w: 'a, T: ?Sized, S: AsRef<T> + AsRef<[u8]> + ?Sized> WordOf<'a, T> for &'w S {
    #[inline(always)]
    fn __phf_text(self) -> &'a T {
        S::as_ref(self)
    }
}

#[diagnostic::do_not_recommend]
impl<'a, 'w: 'a, T: ?Sized, S: AsRef<T> + AsRef<[u8]> + ?Sized> WordOf<'a, T> for Lexeme<'w, S> {
    #[inline(always)]
    fn __phf_text(self) -> &'a T {
        S::as_ref(self.text())
    }
}

/// The field of an `other` variant, which gives its text back.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot hold the text of an `other` variant",
    note = "use `&str`, `&[u8]`, or a type with `From<&str>` and `AsRef<str>`, such as `String`"
)]
pub trait HoldsText {
    /// That text.
    fn __phf_held(&self) -> &str;
}

#[diagnostic::do_not_recommend]
impl<T: AsRef<str>> HoldsText for T {
    #[inline(always)]
    fn __phf_held(&self) -> &str {
        self.as_ref()
    }
}

/// Twice the entry that a word can be, and one more if it is not. Past the last of `len` entries,
/// there is one that no word is.
///
/// A `match` with a literal for each such number becomes a load from a table. Were there one number
/// for all misses, or were they left to `_`, the optimiser would branch on the outcome.
#[inline(always)]
const fn outcome(found: Found, len: usize) -> usize {
    let entry = if found.place < len { found.place } else { len };
    2 * entry + (found.difference != 0) as usize
}

/// The number that the derive's `match` takes for `word`.
#[inline(always)]
pub fn outcome_of<C: Case>(keys: &PackedKeys<'_, C>, word: impl Word) -> usize {
    outcome(keys.find_unsifted(word), keys.len)
}

/// [`outcome_of`] for `const` contexts.
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn outcome_of_const<C: Case>(keys: &PackedKeys<'_, C>, text: &str) -> usize {
    outcome(keys.find_const(text.as_bytes()), keys.len)
}

/// The keyword that `word` spells, or `other`, with no branch on which. An arm for `other` in that
/// `match` would store a field, and so keep it from becoming a table.
#[inline(always)]
pub fn keyword_or<C: Case, K: FindKeyword>(
    keys: &PackedKeys<'_, C>,
    word: impl Word,
    other: K,
) -> K {
    let found = keys.find_unsifted(word);
    match K::__phf_choose(outcome(Found { difference: 0, ..found }, keys.len)) {
        Some(keyword) => select_unpredictable(found.difference == 0, keyword, other),
        None => {
            rare();
            other
        }
    }
}

/// The `_` arm of that `match`.
#[cold]
pub const fn no_such_outcome() -> ! {
    panic!("a table of keywords gave an entry that it lacks")
}

/// The error of the `FromStr` that `#[derive(Keyword)]` writes: the text is no keyword.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct UnknownKeyword;

impl UnknownKeyword {
    #[doc(hidden)]
    pub const __PHF_NEW: Self = Self;
}

impl fmt::Display for UnknownKeyword {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad("unknown keyword")
    }
}

impl core::error::Error for UnknownKeyword {}

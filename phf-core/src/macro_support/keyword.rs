//! What `#[derive(Keyword)]` needs at run time.

use crate::key::word::{Lexeme, Word};
use core::fmt;
use core::marker::PhantomData;

/// An enum that derives `Keyword`. Users do not import this trait, so its method cannot clash
/// with theirs.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no keywords",
    note = "put `#[derive(phf::Keyword)]` on it"
)]
pub trait FindKeyword: Sized {
    /// The variant whose keyword is `word`.
    fn __phf_find(word: impl Word) -> Option<Self>;
}

impl<T: AsRef<[u8]> + ?Sized> Lexeme<'_, T> {
    /// Looks up this word among the keywords of `K`, an enum that derives `Keyword`. The result is
    /// the same as that of the enum's `from_keyword`.
    ///
    /// ```
    /// #[derive(Debug, PartialEq, phf::Keyword)]
    /// enum Answer { Yes, No }
    ///
    /// let word = phf::Lexeme::new("yes, please", 0..3);
    /// assert_eq!(word.keyword(), Some(Answer::Yes));
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn keyword<K: FindKeyword>(self) -> Option<K> {
        K::__phf_find(self)
    }
}

/// A word whose text can be borrowed as a `&'a T`.
#[diagnostic::on_unimplemented(
    message = "the `other` variant cannot take its text from `{Self}`",
    note = "pass a `&{T}`, or a `Lexeme` of one"
)]
pub trait WordOf<'a, T: ?Sized>: Word {
    /// The word's text.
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

/// The field of an `other` variant. It holds a string if `TEXT` is true, and bytes otherwise.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot hold the text of an `other` variant",
    note = "use a type with `From<&str>` and `AsRef<str>`, such as `String`, or a type with \
            `From<&[u8]>`, such as `Vec<u8>`"
)]
pub trait HoldsText<const TEXT: bool> {
    /// The string that the field holds, or the variant's `name` if it holds bytes.
    #[inline(always)]
    fn __phf_text_or(&self, name: &'static str) -> &str {
        name
    }
}

#[diagnostic::do_not_recommend]
impl<T: AsRef<str>> HoldsText<true> for T {
    #[inline(always)]
    fn __phf_text_or(&self, _: &'static str) -> &str {
        self.as_ref()
    }
}

#[diagnostic::do_not_recommend]
impl<T> HoldsText<false> for T {}

/// Tells which traits the concrete type `T` has. An inherent constant is true, and exists only if
/// `T` has the trait. Otherwise the compiler falls back to the constant of [`LacksTrait`].
pub struct TraitsOf<T>(PhantomData<T>);

impl<T: AsRef<str>> TraitsOf<T> {
    /// `T` implements `AsRef<str>`.
    pub const __PHF_AS_STR: bool = true;
}

impl<T: From<&'static [u8]>> TraitsOf<T> {
    /// `T` implements `From<&[u8]>`.
    pub const __PHF_FROM_BYTES: bool = true;
}

/// The fallback constants of [`TraitsOf`].
pub trait LacksTrait {
    /// The type does not implement `AsRef<str>`.
    const __PHF_AS_STR: bool = false;
    /// The type does not implement `From<&[u8]>`.
    const __PHF_FROM_BYTES: bool = false;
}

impl<T> LacksTrait for TraitsOf<T> {}

/// Selects a type by a constant: `<() as TextIf<TEXT>>::Slice` is `str` or `[u8]`.
pub trait TextIf<const TEXT: bool> {
    /// The type that the field of an `other` variant is made from.
    type Slice: ?Sized;
}

impl TextIf<true> for () {
    type Slice = str;
}

impl TextIf<false> for () {
    type Slice = [u8];
}

/// The error that `FromStr` returns for an enum that derives `Keyword`, if the text is not one of
/// its keywords.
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

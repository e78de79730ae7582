//! What `#[derive(Keyword)]` needs at run time.

use crate::tables::word::{Lexeme, Word};
use core::fmt;
use core::marker::PhantomData;

/// Implemented by each enum that derives `Keyword`. Users do not import this trait, so its method
/// cannot conflict with a method of the user's enum.
#[diagnostic::on_unimplemented(
    message = "`{Self}` does not derive `Keyword`",
    note = "add `#[derive(phf::Keyword)]` to the enum"
)]
pub trait FindKeyword: Sized {
    /// Returns the variant whose keyword is `word`, or `None` if there is no such variant.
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

/// A query string whose text can be borrowed as a `&'a T`.
#[diagnostic::on_unimplemented(
    message = "the `other` variant needs a `&{T}`, but the word is a `{Self}`",
    note = "pass a `&{T}`, or a `Lexeme` that was made from a `&{T}`"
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

/// A type that can be the field of a keyword enum's `other` variant, which stores a word that is
/// not a keyword. The field holds a string if `TEXT` is true, and bytes otherwise.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot hold the text of an `other` variant",
    note = "use a type with `From<&str>` and `AsRef<str>`, such as `String`, or a type with \
            `From<&[u8]>`, such as `Vec<u8>`"
)]
pub trait HoldsText<const TEXT: bool> {
    /// Returns the string that this field holds. If the field holds bytes instead, returns `name`,
    /// which is the name of the enum variant.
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

/// Lets generated code test whether the concrete type `T` implements a trait. Each constant, such
/// as `TraitsOf::<T>::__PHF_AS_STR`, is defined as `true` only if `T` implements that trait.
/// Otherwise the same name resolves to a `false` constant in [`LacksTrait`].
pub struct TraitsOf<T>(PhantomData<T>);

impl<T: AsRef<str>> TraitsOf<T> {
    /// `T` implements `AsRef<str>`.
    pub const __PHF_AS_STR: bool = true;
}

impl<T: From<&'static [u8]>> TraitsOf<T> {
    /// `T` implements `From<&[u8]>`.
    pub const __PHF_FROM_BYTES: bool = true;
}

/// Provides the `false` constants that [`TraitsOf`] falls back to when a type does not implement a
/// trait.
pub trait LacksTrait {
    /// The type does not implement `AsRef<str>`.
    const __PHF_AS_STR: bool = false;
    /// The type does not implement `From<&[u8]>`.
    const __PHF_FROM_BYTES: bool = false;
}

impl<T> LacksTrait for TraitsOf<T> {}

/// Selects a type by a `bool`: `<() as TextIf<TEXT>>::Slice` is `str` if `TEXT` is true, and `[u8]`
/// otherwise.
pub trait TextIf<const TEXT: bool> {
    /// Either `str` or `[u8]`. The field of a keyword enum's `other` variant is created from a
    /// reference to this type.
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

//! What a table of packed strings can be asked about.

use crate::hash::short::SHORT;
use core::ops::{Index, Range};

/// What may be read around a word.
#[derive(Clone, Copy)]
pub enum Wide<'a> {
    /// Nothing.
    Lone,
    /// The 16 bytes that start with it, unless its buffer ends sooner.
    InBuffer(Option<&'a [u8; SHORT]>),
}

mod sealed {
    pub trait Sealed {}
    impl<T: AsRef<[u8]> + ?Sized> Sealed for &T {}
    impl<T: ?Sized> Sealed for super::Lexeme<'_, T> {}
}

/// A probe for a table of packed strings: a `&str`, a `&[u8]`, a reference to anything else that
/// holds bytes, or a [`Lexeme`].
pub trait Word: Copy + sealed::Sealed {
    #[doc(hidden)]
    fn __phf_parts(&self) -> (&[u8], Wide<'_>);
}

impl<T: AsRef<[u8]> + ?Sized> Word for &T {
    #[inline(always)]
    fn __phf_parts(&self) -> (&[u8], Wide<'_>) {
        (T::as_ref(self), Wide::Lone)
    }
}

/// A word that stands in a longer buffer, as a lexer's words do.
///
/// A table reads it with one wide load and a mask, which is quicker than reading a lone string.
/// Within 16 bytes of the buffer's end it is read as a lone string is. The answers are the same.
///
/// `T` is `str` or `[u8]`, as the buffer is.
///
/// ```
/// phf::phf! {
///     static KEYWORDS: phf::StrMap<u8> = { "let" => 1, "fn" => 2 };
/// }
///
/// let source = "let letter = 'a';";
/// assert_eq!(KEYWORDS.find(phf::Lexeme::new(source, 0..3)), Some(&1));
/// assert_eq!(KEYWORDS.get_or(phf::Lexeme::new(source, 4..10), 0), 0);
/// ```
pub struct Lexeme<'a, T: ?Sized = str> {
    text: &'a T,
    wide: Option<&'a [u8; SHORT]>,
}

impl<'a, T: ?Sized> Lexeme<'a, T> {
    /// The word `source[range]`.
    ///
    /// # Panics
    ///
    /// As slicing does: if the range is backwards, passes the end, or cuts a character of a `str`.
    #[inline]
    #[track_caller]
    pub fn new<S>(source: &'a S, range: Range<usize>) -> Self
    where
        S: Index<Range<usize>, Output = T> + AsRef<[u8]> + ?Sized,
    {
        let wide = crate::engine::fields::array_at(source.as_ref(), range.start);
        Self { text: &source[range], wide }
    }

    /// The word itself.
    #[inline(always)]
    pub const fn text(self) -> &'a T {
        self.text
    }
}

impl<T: ?Sized> Clone for Lexeme<'_, T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T: ?Sized> Copy for Lexeme<'_, T> {}

impl<T: core::fmt::Debug + ?Sized> core::fmt::Debug for Lexeme<'_, T> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_tuple("Lexeme").field(&self.text).finish()
    }
}

impl<T: AsRef<[u8]> + ?Sized> Word for Lexeme<'_, T> {
    #[inline(always)]
    fn __phf_parts(&self) -> (&[u8], Wide<'_>) {
        (self.text.as_ref(), Wide::InBuffer(self.wide))
    }
}

//! What a table of packed strings can be asked about.

use crate::hash::short::{Pair, SHORT};
use crate::hash::wide_read::read_short;
use core::ops::{Index, Range};

mod sealed {
    pub trait Sealed {}
    impl<T: AsRef<[u8]> + ?Sized> Sealed for &T {}
    impl<T: ?Sized> Sealed for super::Lexeme<'_, T> {}
}

/// A query for a table of packed strings: a `&str`, a `&[u8]`, a reference to anything else that
/// holds bytes, or a [`Lexeme`].
pub trait Word: Copy + sealed::Sealed {
    /// The bytes to look up.
    #[doc(hidden)]
    fn __phf_query(&self) -> &[u8];

    /// The `bytes` that `__phf_query` gave, padded with zeros. There are at most 16 of them.
    #[doc(hidden)]
    #[inline(always)]
    fn __phf_padded(&self, bytes: &[u8]) -> Pair {
        read_short(bytes)
    }
}

impl<T: AsRef<[u8]> + ?Sized> Word for &T {
    #[inline(always)]
    fn __phf_query(&self) -> &[u8] {
        T::as_ref(self)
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
    /// The 16 bytes of the buffer from the word's start on, unless the buffer ends sooner.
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
    fn __phf_query(&self) -> &[u8] {
        self.text.as_ref()
    }

    #[inline(always)]
    fn __phf_padded(&self, bytes: &[u8]) -> Pair {
        match self.wide {
            // A source's `Index` may count positions differently from its `AsRef`.
            Some(wide) if core::ptr::eq(wide.as_ptr(), bytes.as_ptr()) => {
                Pair::load_first(wide, bytes.len())
            }
            _ => Pair::read_rarely(bytes),
        }
    }
}

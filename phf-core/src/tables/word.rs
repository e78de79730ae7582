//! The query types for tables of packed strings.

use core::ops::{Index, Range};
use phf_engine::hash::short::Pair;
use phf_engine::hash::wide_read::{HAS_WIDE_READS, read_short};

mod sealed {
    pub trait Sealed {}
    impl<T: AsRef<[u8]> + ?Sized> Sealed for &T {}
    impl<T: ?Sized> Sealed for super::Lexeme<'_, T> {}
}

/// A query for a table of packed strings: a `&str`, a `&[u8]`, a reference to any other
/// `AsRef<[u8]>` type, or a [`Lexeme`].
pub trait Word: Copy + sealed::Sealed {
    /// Whether `__phf_padded` usually takes only one load and a mask.
    #[doc(hidden)]
    const __PHF_IS_WIDE: bool = HAS_WIDE_READS;

    /// The bytes to look up.
    #[doc(hidden)]
    fn __phf_query(&self) -> &[u8];

    /// Returns `bytes` padded with zeros to 16 bytes. `bytes` must be the result of `__phf_query`,
    /// and at most 16 bytes long.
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

/// A word inside a longer buffer, such as a token in a lexer's source text.
///
/// A table can read a `Lexeme` with one wide load and a mask, which is faster than reading a plain
/// `&str`. A word that starts less than 16 bytes before the buffer's end is read like a plain
/// `&str`. The answers are the same either way.
///
/// `T` is `str` if the buffer is a string, and `[u8]` if it is bytes.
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
    /// The buffer that holds the word.
    source: &'a [u8],
}

impl<'a, T: ?Sized> Lexeme<'a, T> {
    /// Creates a `Lexeme` for the word `source[range]`.
    ///
    /// # Panics
    ///
    /// Panics where slicing would: if the range is backwards, goes past the end of `source`, or
    /// splits a character of a `str`.
    #[inline]
    #[track_caller]
    pub fn new<S>(source: &'a S, range: Range<usize>) -> Self
    where
        S: Index<Range<usize>, Output = T> + AsRef<[u8]> + ?Sized,
    {
        Self { text: &source[range], source: source.as_ref() }
    }

    /// Returns the text of the word, without the rest of the buffer.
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
    const __PHF_IS_WIDE: bool = true;

    #[inline(always)]
    fn __phf_query(&self) -> &[u8] {
        self.text.as_ref()
    }

    #[inline(always)]
    fn __phf_padded(&self, bytes: &[u8]) -> Pair {
        // Find the word by its address, and not by its range. A custom type of buffer may count
        // positions differently in its `AsRef` and in its `Index`.
        let start = bytes.as_ptr().addr().wrapping_sub(self.source.as_ptr().addr());
        match self.source.get(start..).and_then(<[u8]>::first_chunk) {
            Some(wide) => Pair::load(wide).first(bytes.len()),
            None => Pair::read_rarely(bytes),
        }
    }
}

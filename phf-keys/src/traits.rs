//! The traits that a key type must implement, and their implementations for the standard types.

use core::hash::Hasher;
use core::marker::PhantomData;
use phf_engine::hash::hasher::{KeyDigester, KeyHasher};
use phf_engine::hash::long::same_bytes;
use phf_engine::hash::short::Pair;

/// A type that can be hashed as a key, or as a query for a key.
///
/// A table is built on one machine and may be used on another. So unlike [`core::hash::Hash`], an
/// implementation must write the same data on every platform. Equal values must make the same calls
/// to the hasher, and different values must make different calls. Calling `phf_hash` on each field
/// meets both rules.
///
/// ```
/// use std::hash::Hasher;
///
/// #[derive(PartialEq, Eq)]
/// struct Point { x: i32, y: i32 }
///
/// impl phf::PhfHash for Point {
///     fn phf_hash<H: Hasher>(&self, state: &mut H) {
///         self.x.phf_hash(state);
///         self.y.phf_hash(state);
///     }
/// }
/// ```
pub trait PhfHash {
    #[doc(hidden)]
    const __PHF_CASE_FOLDING: CaseFolding = CaseFolding::Unknown;

    /// Writes this value to `state`.
    fn phf_hash<H: Hasher>(&self, state: &mut H);

    /// Writes a slice of these values, with its length, to `state`.
    #[inline]
    fn phf_hash_slice<H: Hasher>(data: &[Self], state: &mut H)
    where
        Self: Sized,
    {
        state.write_usize(data.len());
        data.iter().for_each(|element| element.phf_hash(state));
    }

    /// Returns `true` if the two slices are equal. `u8` overrides this to avoid a call to `memcmp`.
    #[doc(hidden)]
    #[inline(always)]
    fn __phf_slices_match(stored: &[Self], query: &[Self]) -> bool
    where
        Self: Sized,
        [Self]: Eq,
    {
        stored == query
    }
}

/// The digest of `key`.
#[inline(always)]
pub fn digest<T: PhfHash + ?Sized>(digester: &KeyDigester, key: &T) -> Pair {
    let mut hasher = KeyHasher::new(digester);
    key.phf_hash(&mut hasher);
    hasher.digest()
}

/// Says whether a type's `phf_hash` hashes text exactly as it is, or ignores its case.
pub enum CaseFolding {
    /// Nothing is known about how the type hashes text. Either the type contains no text, or the
    /// user wrote its `phf_hash`.
    Unknown,
    /// The text is written byte for byte.
    Off,
    /// The text is written with `A` to `Z` in lower case.
    Ascii,
    /// The text is written after Unicode case folding.
    Unicode,
}

/// A key type that can be looked up by a query of type `B`. The borrowed value must hash exactly
/// like the key.
///
/// This trait is like [`core::borrow::Borrow`], but has no blanket implementations. Those would
/// forbid a query that has a shorter lifetime than the key.
///
/// ```
/// struct Name(&'static str);
///
/// // A table with `Name` keys can now be queried with a `&str`.
/// impl phf::PhfBorrow<str> for Name {
///     fn borrow(&self) -> &str {
///         self.0
///     }
/// }
/// ```
pub trait PhfBorrow<B: ?Sized> {
    /// Borrows this key as the query type.
    fn borrow(&self) -> &B;

    /// Returns `true` if this key equals `query`. Strings override this to avoid a call to
    /// `memcmp`.
    #[doc(hidden)]
    #[inline(always)]
    fn __phf_matches(&self, query: &B) -> bool
    where
        B: Eq,
    {
        self.borrow() == query
    }
}

/// A key type that can be compared with a query of type `B`.
///
/// Every type that implements [`PhfBorrow`] gets this trait automatically. Tuples implement it
/// directly, so that the parts of a query can have shorter lifetimes than the parts of the key.
pub trait PhfEq<B: ?Sized> {
    /// Whether the query `other` matches this key.
    fn phf_eq(&self, other: &B) -> bool;

    /// Hashes `query` exactly as the key that it matches would be hashed.
    #[doc(hidden)]
    #[inline(always)]
    fn __phf_hash_query<H: Hasher>(query: &B, state: &mut H)
    where
        Self: Sized,
        B: PhfHash,
    {
        query.phf_hash(state);
    }

    /// Returns `true` if a query of type `B` can be hashed so that it gets the same hash as the
    /// matching key. If this is `false`, a lookup must compare the query with every key.
    #[doc(hidden)]
    #[inline(always)]
    fn __phf_hashes_as_key() -> bool
    where
        Self: Sized,
    {
        true
    }
}

/// Wraps a query so that it hashes like the key of type `K` that it matches.
pub struct AsKey<'a, K, B: ?Sized>(&'a B, PhantomData<K>);

impl<'a, K, B: ?Sized> AsKey<'a, K, B> {
    /// Wraps `query`.
    #[inline(always)]
    pub const fn new(query: &'a B) -> Self {
        Self(query, PhantomData)
    }
}

impl<K: PhfEq<B>, B: PhfHash + ?Sized> PhfHash for AsKey<'_, K, B> {
    #[inline(always)]
    fn phf_hash<H: Hasher>(&self, state: &mut H) {
        K::__phf_hash_query(self.0, state);
    }
}

impl<K: PhfBorrow<B>, B: Eq + ?Sized> PhfEq<B> for K {
    #[inline(always)]
    fn phf_eq(&self, other: &B) -> bool {
        self.__phf_matches(other)
    }
}

/// An integer type.
pub trait IntegerKey: Copy {
    /// The number of bits in the type, not counting a sign bit.
    const VALUE_BITS: u32;
}

/// Returns `key` unchanged. Panics with `message` if `T` has fewer than `bits` bits, not counting a
/// sign bit. In a constant, that panic stops the build.
///
/// This check catches an integer literal that is too large for its type. The literal would wrap,
/// and the table would not find the key. The compiler reports such a literal only as a lint, and
/// lints are turned off in dependencies.
#[track_caller]
pub const fn fits<T: IntegerKey>(key: T, bits: u32, message: &str) -> T {
    assert!(bits <= T::VALUE_BITS, "{}", message);
    key
}

macro_rules! scalar_keys {
    ($($scalar:ty: $write:ident($($cast:ty)?) $({ $($extra:item)* })?)*) => {$(
        impl PhfHash for $scalar {
            #[inline(always)]
            fn phf_hash<H: Hasher>(&self, state: &mut H) {
                state.$write(*self $(as $cast)?);
            }

            $($($extra)*)?
        }

        impl PhfBorrow<$scalar> for $scalar {
            #[inline(always)]
            fn borrow(&self) -> &$scalar {
                self
            }
        }

        impl<const N: usize> PhfBorrow<[$scalar]> for [$scalar; N] {
            #[inline(always)]
            fn borrow(&self) -> &[$scalar] {
                self
            }

            #[inline(always)]
            fn __phf_matches(&self, query: &[$scalar]) -> bool {
                <$scalar>::__phf_slices_match(self, query)
            }
        }
    )*};
}

scalar_keys! {
    u8: write_u8() {
        #[inline(always)]
        fn phf_hash_slice<H: Hasher>(data: &[u8], state: &mut H) {
            state.write(data);
        }

        #[inline(always)]
        fn __phf_slices_match(stored: &[u8], query: &[u8]) -> bool {
            same_bytes(stored, query)
        }
    }
    u16: write_u16() u32: write_u32() u64: write_u64() u128: write_u128() usize: write_usize()
    i8: write_i8() i16: write_i16() i32: write_i32() i64: write_i64() i128: write_i128()
    isize: write_isize() char: write_u32(u32) bool: write_u8(u8)
}

macro_rules! integer_keys {
    ($($integer:ty)*) => {$(
        impl IntegerKey for $integer {
            const VALUE_BITS: u32 = <$integer>::MAX.count_ones();
        }
    )*};
}

integer_keys!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);

impl PhfHash for str {
    const __PHF_CASE_FOLDING: CaseFolding = CaseFolding::Off;

    #[inline(always)]
    fn phf_hash<H: Hasher>(&self, state: &mut H) {
        state.write(self.as_bytes());
    }
}

impl<T: PhfHash> PhfHash for [T] {
    const __PHF_CASE_FOLDING: CaseFolding = T::__PHF_CASE_FOLDING;

    #[inline(always)]
    fn phf_hash<H: Hasher>(&self, state: &mut H) {
        T::phf_hash_slice(self, state);
    }
}

impl<T: PhfHash, const N: usize> PhfHash for [T; N] {
    const __PHF_CASE_FOLDING: CaseFolding = T::__PHF_CASE_FOLDING;

    #[inline(always)]
    fn phf_hash<H: Hasher>(&self, state: &mut H) {
        T::phf_hash_slice(self, state);
    }
}

impl<T: PhfHash + ?Sized> PhfHash for &T {
    const __PHF_CASE_FOLDING: CaseFolding = T::__PHF_CASE_FOLDING;

    #[inline(always)]
    fn phf_hash<H: Hasher>(&self, state: &mut H) {
        T::phf_hash(self, state);
    }
}

impl PhfBorrow<str> for str {
    fn borrow(&self) -> &str {
        self
    }
}

impl PhfBorrow<[u8]> for [u8] {
    fn borrow(&self) -> &[u8] {
        self
    }
}

impl PhfBorrow<str> for &str {
    #[inline(always)]
    fn borrow(&self) -> &str {
        self
    }

    #[inline(always)]
    fn __phf_matches(&self, query: &str) -> bool {
        same_bytes(self.as_bytes(), query.as_bytes())
    }
}

impl<T: PhfHash> PhfBorrow<[T]> for &[T] {
    #[inline(always)]
    fn borrow(&self) -> &[T] {
        self
    }

    #[inline(always)]
    fn __phf_matches(&self, query: &[T]) -> bool
    where
        [T]: Eq,
    {
        T::__phf_slices_match(self, query)
    }
}

impl<T, const N: usize> PhfBorrow<[T; N]> for &[T; N] {
    #[inline(always)]
    fn borrow(&self) -> &[T; N] {
        self
    }
}

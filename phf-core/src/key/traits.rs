//! What makes a type a key, and the standard key types.

use crate::hash::words::same_bytes;
use core::hash::Hasher;

/// A type that can be a key, or a probe for one.
///
/// A table is solved on the build host and used on the target, so unlike [`core::hash::Hash`] this
/// must write the same on every platform. Values that are equal must make the same calls on the
/// hasher, and values that differ must not. Calling `phf_hash` on each field does both.
pub trait PhfHash {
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

    /// Lets byte strings compare without a call to `memcmp`.
    #[doc(hidden)]
    #[inline(always)]
    fn __phf_slices_match(stored: &[Self], probe: &[Self]) -> bool
    where
        Self: Sized,
        [Self]: Eq,
    {
        stored == probe
    }
}

/// A key type that can be looked up by a probe of type `B`, which must hash as the key does.
///
/// This is [`core::borrow::Borrow`] without its blanket implementations, which would rule out
/// probes that live shorter than the key.
pub trait PhfBorrow<B: ?Sized> {
    /// This key as a probe.
    fn borrow(&self) -> &B;

    /// Lets strings compare without a call to `memcmp`.
    #[doc(hidden)]
    #[inline(always)]
    fn __phf_matches(&self, probe: &B) -> bool
    where
        B: Eq,
    {
        self.borrow() == probe
    }
}

/// A key type that can be compared with a probe of type `B`.
///
/// It comes with [`PhfBorrow`]. Tuples have it by themselves, so that their parts can live shorter
/// than the key's.
pub trait PhfEq<B: ?Sized> {
    /// Whether `other` stands for this key.
    fn phf_eq(&self, other: &B) -> bool;
}

impl<K: PhfBorrow<B>, B: Eq + ?Sized> PhfEq<B> for K {
    #[inline(always)]
    fn phf_eq(&self, other: &B) -> bool {
        self.__phf_matches(other)
    }
}

/// An integer type.
pub trait IntegerKey: Copy {
    /// The bits that are not the sign.
    const VALUE_BITS: u32;
}

/// Returns `key`, or stops the build with `message` if its type has fewer than `bits` value bits.
///
/// A literal that is too large would wrap, and the table would miss it. The compiler only lints
/// that, and caps lints in dependencies.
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
            fn __phf_matches(&self, probe: &[$scalar]) -> bool {
                <$scalar>::__phf_slices_match(self, probe)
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
        fn __phf_slices_match(stored: &[u8], probe: &[u8]) -> bool {
            same_bytes(stored, probe)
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
    #[inline(always)]
    fn phf_hash<H: Hasher>(&self, state: &mut H) {
        state.write(self.as_bytes());
    }
}

impl<T: PhfHash> PhfHash for [T] {
    #[inline(always)]
    fn phf_hash<H: Hasher>(&self, state: &mut H) {
        T::phf_hash_slice(self, state);
    }
}

impl<T: PhfHash, const N: usize> PhfHash for [T; N] {
    #[inline(always)]
    fn phf_hash<H: Hasher>(&self, state: &mut H) {
        T::phf_hash_slice(self, state);
    }
}

impl<T: PhfHash + ?Sized> PhfHash for &T {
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
    fn __phf_matches(&self, probe: &str) -> bool {
        same_bytes(self.as_bytes(), probe.as_bytes())
    }
}

impl<T: PhfHash> PhfBorrow<[T]> for &[T] {
    #[inline(always)]
    fn borrow(&self) -> &[T] {
        self
    }

    #[inline(always)]
    fn __phf_matches(&self, probe: &[T]) -> bool
    where
        [T]: Eq,
    {
        T::__phf_slices_match(self, probe)
    }
}

impl<T, const N: usize> PhfBorrow<[T; N]> for &[T; N] {
    #[inline(always)]
    fn borrow(&self) -> &[T; N] {
        self
    }
}

/// Calls `$apply` for tuples of one to twelve parts, each as `field: Key Probe`.
macro_rules! for_tuples {
    ($apply:ident) => {
        for_tuples!(@ $apply []
            0: A A2, 1: B B2, 2: C C2, 3: D D2, 4: E E2, 5: F F2,
            6: G G2, 7: I I2, 8: J J2, 9: K K2, 10: L L2, 11: M M2,
        );
    };
    (@ $apply:ident [$($done:tt)*] $field:tt: $key:ident $probe:ident, $($rest:tt)*) => {
        $apply!($($done)* $field: $key $probe);
        for_tuples!(@ $apply [$($done)* $field: $key $probe,] $($rest)*);
    };
    (@ $apply:ident [$($done:tt)*]) => {};
}

pub(crate) use for_tuples;

macro_rules! tuple_key {
    ($($field:tt: $key:ident $probe:ident),+) => {
        impl<$($key: PhfHash),+> PhfHash for ($($key,)+) {
            #[inline(always)]
            fn phf_hash<H: Hasher>(&self, state: &mut H) {
                $(self.$field.phf_hash(state);)+
            }
        }

        impl<$($key: PartialEq<$probe>, $probe),+> PhfEq<($($probe,)+)> for ($($key,)+) {
            #[inline(always)]
            fn phf_eq(&self, other: &($($probe,)+)) -> bool {
                $(self.$field == other.$field)&&+
            }
        }
    };
}

for_tuples!(tuple_key);

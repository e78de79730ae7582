/// A type that can be a key or a query. It must give the same hash on every platform.
pub trait PhfHash {
    /// Writes this value to `state`.
    fn phf_hash<H: Hasher>(&self, state: &mut H);

    /// Writes a slice of these values, with its length, to `state`.
    fn phf_hash_slice<H: Hasher>(data: &[Self], state: &mut H)
    where
        Self: Sized,
    {
        state.write_usize(data.len());
        data.iter().for_each(|element| element.phf_hash(state));
    }
}

/// A key type that borrows as `B`. A key and the borrowed value must give the same hash.
pub trait PhfBorrow<B: ?Sized> {
    /// Borrows this key as the type of the query.
    fn borrow(&self) -> &B;
}

/// A key type that accepts queries of type `B`. An equal query must hash as the key does.
pub trait PhfEq<B: ?Sized> {
    /// Returns whether the query `other` equals this key.
    fn phf_eq(&self, other: &B) -> bool;
}

impl<K: PhfBorrow<B>, B: Eq + ?Sized> PhfEq<B> for K {
    fn phf_eq(&self, other: &B) -> bool {
        self.borrow() == other
    }
}

macro_rules! borrow {
    ([$($generics:tt)*] $key:ty => $query:ty) => {
        impl<$($generics)*> PhfBorrow<$query> for $key {
            #[inline]
            fn borrow(&self) -> &$query {
                self
            }
        }
    };
}

macro_rules! hash {
    ([$($generics:tt)*] $type:ty, |$key:ident, $state:ident| $($write:tt)*) => {
        impl<$($generics)*> PhfHash for $type {
            #[inline(always)]
            fn phf_hash<H: Hasher>(&self, $state: &mut H) {
                let $key = self;
                $($write)*
            }
        }
    };
}

macro_rules! scalars {
    ($($scalar:ty: $write:ident),*) => {$(
        hash!([] $scalar, |key, state| state.$write(From::from(*key)));
        borrow!([] $scalar => $scalar);
        borrow!([const N: usize] [$scalar; N] => [$scalar]);
    )*};
}

impl PhfHash for u8 {
    #[inline(always)]
    fn phf_hash<H: Hasher>(&self, state: &mut H) {
        state.write_u8(*self);
    }
    /// Hashes bytes as a `str` is hashed, so that a query of bytes can find a string key.
    fn phf_hash_slice<H: Hasher>(data: &[u8], state: &mut H) {
        state.write(data);
    }
}

scalars!(u16: write_u16, u32: write_u32, u64: write_u64, u128: write_u128);
scalars!(i8: write_i8, i16: write_i16, i32: write_i32, i64: write_i64, i128: write_i128);
scalars!(usize: write_usize, isize: write_isize, char: write_u32, bool: write_u8);
hash!([] str, |key, state| state.write(key.as_bytes()));
hash!([T: PhfHash] [T], |key, state| T::phf_hash_slice(key, state));
hash!([T: PhfHash, const N: usize] [T; N], |key, state| T::phf_hash_slice(key, state));
hash!([T: PhfHash + ?Sized] &T, |key, state| T::phf_hash(key, state));
borrow!([] u8 => u8);
borrow!([const N: usize] [u8; N] => [u8]);
borrow!([] str => str);
borrow!([] &str => str);
borrow!([] [u8] => [u8]);
borrow!([T: PhfHash] &[T] => [T]);
borrow!([T, const N: usize] &[T; N] => [T; N]);

//! Hashes keys in const evaluation, where trait methods cannot be called.

use core::marker::PhantomData;
use phf_engine::hash::hasher::KeyHasher;

/// A key type that can be hashed in const evaluation, with the same result as its `PhfHash`.
///
/// Trait methods cannot be called in const evaluation. So for a concrete `K`, code calls
/// `<K as ConstKey>::FEEDER.feed(&key, &mut hasher)`, which is an inherent `const fn`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be hashed at compile time",
    label = "this key type must be hashed at compile time to build the table",
    note = "add `#[derive(PhfKey)]` to your own type, or use a string, an integer, `char`, `bool`, \
            or an array or slice of integers, `char`s or `bool`s",
    note = "if the keys are tuples, write each key as `(A, B)`, not as the name of a tuple constant"
)]
pub trait ConstKey {
    /// A helper type whose `const fn feed` writes a key of this type to a hasher.
    type Feeder;
    /// A value of the type `Self::Feeder`. Call its `feed` method to hash a key in const
    /// evaluation.
    const FEEDER: Self::Feeder;
}

/// A helper type whose `const fn feed` hashes a key of the built-in type `T`. See
/// [`ConstKey::Feeder`].
pub struct Feeder<T: ?Sized>(PhantomData<T>);

impl<T: ConstKey + ?Sized> ConstKey for &T {
    type Feeder = T::Feeder;
    const FEEDER: Self::Feeder = T::FEEDER;
}

impl<T, const N: usize> ConstKey for [T; N]
where
    [T]: ConstKey,
{
    type Feeder = <[T] as ConstKey>::Feeder;
    const FEEDER: Self::Feeder = <[T]>::FEEDER;
}

macro_rules! const_key {
    ($type:ty, |$key:ident, $hasher:ident| $feed:expr) => {
        impl ConstKey for $type {
            type Feeder = Feeder<$type>;
            const FEEDER: Self::Feeder = Feeder(PhantomData);
        }

        impl Feeder<$type> {
            #[inline]
            pub const fn feed(self, $key: &$type, $hasher: &mut KeyHasher<'_>) {
                $feed
            }
        }
    };
}

const_key!(str, |key, hasher| hasher.string(key.as_bytes()));
const_key!([u8], |key, hasher| hasher.string(key));
const_key!(u8, |key, hasher| hasher.integer(*key as u128));

macro_rules! scalars {
    ($($scalar:ty)*) => {$(
        const_key!($scalar, |key, hasher| hasher.integer(*key as u128));
        const_key!([$scalar], |key, hasher| {
            hasher.integer(key.len() as u128);
            let mut rest = key;
            while let [first, tail @ ..] = rest {
                hasher.integer(*first as u128);
                rest = tail;
            }
        });
    )*};
}

scalars!(u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize char bool);

use ::core::hash::Hasher;

/// Finds the only entry of a map that can hold a given key.
pub(crate) struct Lookup<'a> {
    pub(crate) seed: u128,
    /// If there are no buckets, multiplying by this number gives each key a different slot.
    pub(crate) multiplier: u32,
    pub(crate) buckets: &'a [u8],
    /// Each slot's entry number, as a `u32`. It is empty if slot `n` always holds entry `n`.
    pub(crate) entry_of_slot: &'a [u8],
}

impl Lookup<'_> {
    /// Returns the only entry that can hold the key with this digest, and whether it may do so.
    #[inline(always)]
    fn entry(&self, digest: u64) -> (usize, bool) {
        let slots = self.entry_of_slot.len() / 4;
        let product = self.multiplier.wrapping_mul(digest as u32);
        let (slot, possible) = match self.buckets {
            [] => (scale(product, slots), true),
            buckets => slot_of(mix(digest as u128, self.seed), buckets),
        };
        if slot < slots {
            return (read32(self.entry_of_slot, 4 * slot) as usize, possible);
        }
        (slot, possible)
    }
}

/// Reduces a key to a 64-bit digest. The fields are the digest so far, which starts at zero,
/// and the seed. A key that is one unsigned 64-bit integer is its own digest.
struct Digest(u64, u128);

/// Defines `Hasher` methods that hash an integer's value, whatever its type and byte order.
macro_rules! by_value {
    ($($write:ident: $integer:ty),*) => {$(
        #[inline(always)]
        fn $write(&mut self, value: $integer) {
            self.write_u128(value as u128);
        }
    )*};
}

impl Hasher for Digest {
    #[inline(always)]
    fn finish(&self) -> u64 {
        self.0
    }
    #[inline]
    fn write(&mut self, bytes: &[u8]) {
        self.write_u64(hash_bytes(bytes, self.1, false));
    }
    #[inline(always)]
    fn write_u128(&mut self, value: u128) {
        // Zero must map to zero, but the image of every other word must depend on the seed.
        let scramble = |word: u64| mix(word as u128, self.1) ^ mix(0, self.1);
        self.0 = scramble(scramble(self.0) ^ (value >> 64) as u64) ^ value as u64;
    }
    by_value!(write_u8: u8, write_u16: u16, write_u32: u32, write_u64: u64, write_usize: usize);
    by_value!(write_i8: i8, write_i16: i16, write_i32: i32, write_i64: i64, write_isize: isize);
}

use ::core::hash::Hasher;

/// Leads from a key to the only entry that can hold it.
pub(crate) struct Index<'a> {
    pub(crate) seed: u128,
    /// In a table without buckets, this gives each key a slot of its own.
    pub(crate) multiplier: u32,
    pub(crate) buckets: &'a [u8],
    /// Empty if the entries are in the order of their slots.
    pub(crate) entry_of_slot: &'a [u8],
}

impl Index<'_> {
    /// The entry for the key with this digest, and false if it certainly is another key's.
    #[inline(always)]
    fn entry(&self, digest: u64) -> (usize, bool) {
        let (slot, possible) = if self.buckets.is_empty() {
            let hash = self.multiplier.wrapping_mul(digest as u32);
            (scale(hash, self.entry_of_slot.len() / 4), true)
        } else {
            slot_of(mix(digest as u128, self.seed), self.buckets)
        };
        if slot < self.entry_of_slot.len() / 4 {
            return (read32(self.entry_of_slot, 4 * slot) as usize, possible);
        }
        (slot, possible)
    }
}

/// Reduces a key to a digest of 64 bits. An integer of that size is its own digest.
struct Digest(u64, u128);

impl Digest {
    /// The first `mix` multiplies by zero, so the compiler removes it.
    #[inline(always)]
    fn new(seed: u128) -> Self {
        Self(seed as u64, seed)
    }
}

/// Hashes integers by value, because `Hasher` would use the target's byte order and width.
macro_rules! by_value {
    ($($write:ident: $integer:ty),*) => {$(
        #[inline(always)]
        fn $write(&mut self, value: $integer) {
            self.write_u64(value as u64);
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
        self.write_u64(match bytes.len() {
            0..=15 => mix(short_row(bytes), self.1),
            _ => hash_long::<CaseSensitive>(bytes, self.1),
        });
    }
    #[inline(always)]
    fn write_u64(&mut self, value: u64) {
        self.0 = mix(self.0 as u128, self.1) ^ value;
    }
    #[inline(always)]
    fn write_u128(&mut self, value: u128) {
        self.write_u64((value >> 64) as u64);
        self.write_u64(value as u64);
    }
    by_value!(write_u8: u8, write_u16: u16, write_u32: u32, write_usize: usize);
    by_value!(write_i8: i8, write_i16: i16, write_i32: i32, write_isize: isize);
}

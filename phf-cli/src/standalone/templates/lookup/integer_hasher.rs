use ::core::hash::Hasher;

/// Hashes a key that is one integer. The fields are the table's parameters and the hash.
struct KeyHasher([u64; 3], u64);

/// Defines `Hasher` methods that hash an integer's value, whatever its type and byte order.
macro_rules! by_value {
    ($($write:ident: $integer:ty),*) => {$(
        #[inline(always)]
        fn $write(&mut self, value: $integer) {
            self.write_u128(value as u128);
        }
    )*};
}

impl Hasher for KeyHasher {
    #[inline(always)]
    fn finish(&self) -> u64 {
        self.1
    }
    /// A string equals no key of this table, so its hash does not matter.
    fn write(&mut self, _: &[u8]) {}
    /// Applies multiply-shift on 128 bits. If the keys lie close together, the multiplier is
    /// one, and the hash is the distance from the first key.
    #[inline(always)]
    fn write_u128(&mut self, value: u128) {
        let [odd, upper, first] = self.0;
        let multiplier = (upper as u128) << 64 | odd as u128;
        let product = value.rotate_left(64).wrapping_mul(multiplier);
        self.1 = ((product >> 64) as u64).wrapping_sub(first);
    }
    by_value!(write_u8: u8, write_u16: u16, write_u32: u32, write_u64: u64, write_usize: usize);
    by_value!(write_i8: i8, write_i16: i16, write_i32: i32, write_i64: i64, write_isize: isize);
}

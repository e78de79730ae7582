use ::core::hash::Hasher;

/// Hashes a key that is one string. The fields are the table's parameters and the hash.
struct KeyHasher([u64; 3], u64);

impl Hasher for KeyHasher {
    #[inline(always)]
    fn finish(&self) -> u64 {
        self.1
    }
    #[inline(always)]
    fn write(&mut self, key: &[u8]) {
        self.1 = hash(self.0, (key, row_of(key)));
    }
}

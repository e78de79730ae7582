//! The random number generator from which all hash functions are drawn. It is `const`, so that
//! tables can also be solved in const evaluation.

/// The SplitMix64 random number generator (Steele, Lea and Flood, 2014). Its output must never
/// change, because existing tables recreate their hash functions from a stored seed.
#[derive(Clone, Copy)]
pub struct SplitMix64(pub u64);

impl SplitMix64 {
    /// Returns the next 64 random bits.
    pub const fn draw(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        mixed ^ (mixed >> 31)
    }
}

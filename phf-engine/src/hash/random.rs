//! The random number generator from which all hash functions are drawn. It is `const`, so that
//! tables can also be solved in const evaluation.

/// The SplitMix64 random number generator (Steele, Lea and Flood, 2014). Its output must never
/// change, because existing tables recreate their hash functions from a stored seed.
#[derive(Clone, Copy)]
pub struct SplitMix64(pub u64);

/// Each draw adds this number to the generator's state.
const STEP: u64 = 0x9e37_79b9_7f4a_7c15;

impl SplitMix64 {
    /// Returns the next 64 random bits.
    pub const fn draw(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(STEP);
        let mixed = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        mixed ^ (mixed >> 31)
    }
}

/// `N` consecutive draws of a [`SplitMix64`]. They are stored, unless the profile optimises for
/// size. In that case each one is computed when it is needed, which keeps every table small.
#[derive(Clone, Copy)]
pub struct Draws<const N: usize> {
    #[cfg(not(optimise_for_size))]
    stored: [u64; N],
    #[cfg(optimise_for_size)]
    start: SplitMix64,
}

#[cfg(not(optimise_for_size))]
impl<const N: usize> Draws<N> {
    /// Takes the next `N` draws from `random`.
    pub const fn new(random: &mut SplitMix64) -> Self {
        let (mut stored, mut number) = ([0; N], 0);
        while number < N {
            stored[number] = random.draw();
            number += 1;
        }
        Self { stored }
    }

    /// Returns draw `number`, which must be less than `N`.
    #[inline(always)]
    pub const fn get(&self, number: usize) -> u64 {
        self.stored[number]
    }
}

#[cfg(optimise_for_size)]
impl<const N: usize> Draws<N> {
    /// Takes the next `N` draws from `random`.
    pub const fn new(random: &mut SplitMix64) -> Self {
        let start = *random;
        random.0 = start.0.wrapping_add(STEP.wrapping_mul(N as u64));
        Self { start }
    }

    /// Returns draw `number`, which must be less than `N`.
    pub const fn get(&self, number: usize) -> u64 {
        SplitMix64(self.start.0.wrapping_add(STEP.wrapping_mul(number as u64))).draw()
    }
}

//! From a digest to the one entry that can have it.

use crate::compat::chunks;
use crate::hash::random::SplitMix64;
use crate::v1::digest::Digester;

/// How digests are spread over slots.
#[derive(Clone, Copy)]
pub enum Layout<'a> {
    /// The slot is the distance from `first`.
    Dense { first: u64 },
    /// One multiply-shift function.
    OneBucket { multiplier: u64 },
    /// FKS. A bucket is its function, a 24-bit offset, and a filter that no answer depends on.
    TwoLevel { multiplier: u64, buckets: &'a [[u8; 6]] },
}

/// A digest function, a layout and an index.
#[derive(Clone, Copy)]
pub struct Lookup<'a> {
    pub digester: Digester,
    pub layout: Layout<'a>,
    pub slots: usize,
    /// The number of entries.
    pub len: usize,
    /// The entry in each slot. Empty where slot `i` holds entry `i`.
    pub index: &'a [u8],
}

impl Lookup<'_> {
    /// The slot of a digest, which may be out of range.
    pub const fn slot(&self, digest: u64) -> usize {
        match self.layout {
            Layout::Dense { first } => {
                let distance = digest.wrapping_sub(first);
                if distance < self.slots as u64 { distance as usize } else { 0 }
            }
            Layout::OneBucket { multiplier } => scale(digest.wrapping_mul(multiplier), self.slots),
            Layout::TwoLevel { multiplier, buckets } => {
                let hash = digest.wrapping_mul(multiplier);
                let number = scale(hash, buckets.len());
                if number >= buckets.len() {
                    return 0;
                }
                let [function, low, middle, high, ..] = buckets[number];
                u32::from_le_bytes([low, middle, high, 0]) as usize + secondary(function, hash)
            }
        }
    }

    /// The entry that a slot names, which may be out of range.
    pub const fn entry_in(&self, slot: usize) -> usize {
        if self.index.is_empty() {
            return slot;
        }
        let (pairs, quads) = (chunks(self.index), chunks(self.index));
        match self.len as u32 {
            0..=0xff if slot < self.index.len() => self.index[slot] as usize,
            0x100..=0xffff if slot < pairs.len() => u16::from_le_bytes(pairs[slot]) as usize,
            0x1_0000.. if slot < quads.len() => u32::from_le_bytes(quads[slot]) as usize,
            _ => usize::MAX,
        }
    }
}

/// Maps a hash to `0..len` by its top bits.
const fn scale(hash: u64, len: usize) -> usize {
    (((hash >> 32) * len as u32 as u64) >> 32) as usize
}

/// The slot within a bucket's table. The low four bits of `function` are its keys less one.
const fn secondary(function: u8, hash: u64) -> usize {
    let others = function as u32 % 16;
    let slots = (2 * (others + 1) * others).next_power_of_two();
    ((hash.wrapping_mul(MULTIPLIERS[function as usize]) as u128 * slots as u128) >> 64) as usize
}

static MULTIPLIERS: [u64; 256] = {
    let (mut all, mut random, mut function) = ([0; 256], SplitMix64(0), 0);
    while function < all.len() {
        all[function] = random.draw() | 1;
        function += 1;
    }
    all
};

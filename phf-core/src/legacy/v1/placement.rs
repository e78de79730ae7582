//! Maps a digest to a slot, and the slot to an entry, in a format-1 table.

use crate::legacy::v1::digest::Digester;
use phf_engine::compat::chunks;
use phf_engine::hash::random::SplitMix64;

/// The function that maps a digest to a slot.
#[derive(Clone, Copy)]
pub enum SlotFunction<'a> {
    /// The slot is the digest minus `first`.
    Dense { first: u64 },
    /// One multiply-shift function gives the slot.
    OneBucket { multiplier: u64 },
    /// Two levels of hashing (FKS): the hash picks a bucket, and the bucket's function gives the
    /// slot. Each bucket stores the number of its function, a 24-bit offset, and a filter. The
    /// lookup ignores the filter, because the result is the same without it.
    TwoLevel { multiplier: u64, buckets: &'a [[u8; 6]] },
}

/// Everything that a format-1 table needs to find the only entry that can hold a key.
#[derive(Clone, Copy)]
pub struct Placement<'a> {
    pub digester: Digester,
    pub slot_function: SlotFunction<'a>,
    pub slots: usize,
    /// The number of entries.
    pub len: usize,
    /// The entry number for each slot. It is empty if slot `i` holds entry `i`.
    pub index: &'a [u8],
}

impl Placement<'_> {
    /// Returns the number of the slot for `digest`. The number may be out of range.
    pub const fn slot(&self, digest: u64) -> usize {
        match self.slot_function {
            SlotFunction::Dense { first } => {
                let distance = digest.wrapping_sub(first);
                if distance < self.slots as u64 { distance as usize } else { 0 }
            }
            SlotFunction::OneBucket { multiplier } => {
                scale(digest.wrapping_mul(multiplier), self.slots)
            }
            SlotFunction::TwoLevel { multiplier, buckets } => {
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

    /// The number of the entry in `slot`. The number may be out of range.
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

/// Maps `hash` to a number in `0..len`, using the top 32 bits of the hash.
const fn scale(hash: u64, len: usize) -> usize {
    (((hash >> 32) * len as u32 as u64) >> 32) as usize
}

/// Returns the slot for `hash` within a bucket's secondary table. `function` selects the
/// multiplier. Its low four bits also give the table's size: they are the number of keys in the
/// bucket, minus one.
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

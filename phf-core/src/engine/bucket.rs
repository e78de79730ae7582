//! The secondary level of FKS.

use crate::compat::{chunks, flattened};
use crate::engine::answer::rare;
use crate::engine::fields::{Reader, Writer};
use crate::engine::filter::FilterBit;

/// A bucket of the primary level: where its secondary table starts (24 bits), which of the table's
/// multipliers parts its keys (5 bits), and how often its size was halved from the largest (3 bits).
///
/// In a table with filters the offset has only 16 bits. The top eight are then a Bloom filter of
/// the bucket's keys, inverted, which turns away about nine in ten absent keys.
#[derive(Clone, Copy, Debug)]
pub struct Bucket(pub u32);

/// The odd multipliers that a table's buckets draw from.
pub type Multipliers = [[u8; 8]; Bucket::DRAWS];

impl Bucket {
    /// How many multipliers there are. Each parts a bucket's keys at least half of the time.
    pub const DRAWS: usize = 32;
    /// The most keys that the largest secondary table takes.
    pub const MAX_KEYS: usize = 16;
    /// Its probes all go to the first few slots, which stay in the cache.
    pub const EMPTY: Self = Self::new(Self::slots_for(0));
    const MAX_SLOT_BITS: u32 = 9;

    /// The size of the table for a bucket of `keys` keys: from `keys²` up to four times that.
    ///
    /// Two keys collide with probability at most 2 / slots, so from 2k(k − 1) slots on, any pair
    /// does with probability at most 1/2.
    pub const fn slots_for(keys: usize) -> usize {
        if keys < 2 { 4 } else { (2 * keys * (keys - 1)).next_power_of_two() }
    }

    /// A bucket whose table has `slots` slots, a result of [`Bucket::slots_for`].
    pub const fn new(slots: usize) -> Self {
        Self(Self::MAX_SLOT_BITS - slots.trailing_zeros())
    }

    /// The same size of table, at another offset and with another multiplier.
    #[inline(always)]
    pub const fn with(self, offset: usize, draw: usize) -> Self {
        Self((offset as u32) << 8 | (draw as u32) << 3 | (self.0 % 8))
    }

    /// Where its secondary table starts.
    #[inline(always)]
    pub const fn offset(self) -> usize {
        (self.0 >> 8) as usize
    }

    /// The most slots that a bucket with a filter can lead to.
    pub const FILTERED_MAX_SLOTS: u32 = 1 << 16;
    /// The filter of no keys.
    pub const FILTER: u32 = 0xff << 24;

    /// The two bits of the filter that a key clears, by bits of its hash that pick no bucket.
    #[inline(always)]
    pub const fn filter_bits(hash: u64) -> u32 {
        const BITS: &[u32; 64] = &{
            let (mut all, mut at) = ([0; 64], 0);
            while at < all.len() {
                all[at] = (1 << (at % 8) | 1 << (at / 8)) << 24;
                at += 1;
            }
            all
        };
        BITS[(hash >> 32) as usize % 64]
    }

    /// The number of its multiplier.
    #[inline(always)]
    pub const fn draw(self) -> usize {
        (self.0 >> 3) as usize % Self::DRAWS
    }

    /// The size of its secondary table.
    pub const fn slots(self) -> usize {
        1 << (u64::BITS - self.shift())
    }

    #[inline(always)]
    const fn shift(self) -> u32 {
        u64::BITS - Self::MAX_SLOT_BITS + self.0 % 8
    }

    /// Multiply-shift of a primary hash: its slot within the secondary table.
    #[inline(always)]
    pub const fn place(self, hash: u64, multipliers: &Multipliers) -> usize {
        (hash.wrapping_mul(u64::from_le_bytes(multipliers[self.draw()])) >> self.shift()) as usize
    }
}

/// The buckets of a table. One of a single level has none.
#[derive(Clone, Copy)]
pub struct Buckets<'a> {
    /// The encoded [`Bucket`]s.
    pub all: &'a [[u8; 4]],
    /// What they draw from.
    pub multipliers: &'a Multipliers,
}

impl<'a> Buckets<'a> {
    /// An empty bucket list. Every lookup through it misses.
    pub(crate) const NONE: Self = Self { all: &[], multipliers: &[[0; 8]; Bucket::DRAWS] };

    pub(crate) const fn read(reader: &mut Reader<'a>) -> Option<Self> {
        let all = chunks(reader.section());
        match chunks(reader.section()).first_chunk() {
            Some(multipliers) => Some(Self { all, multipliers }),
            None => None,
        }
    }

    pub(crate) const fn write(&self, writer: &mut Writer<'_>) {
        writer.section(flattened(self.all));
        writer.section(if self.all.is_empty() { &[] } else { flattened(self.multipliers) });
    }

    /// Bucket `number`. One that is out of range leads past all slots.
    #[inline(always)]
    pub const fn get(&self, number: usize) -> Bucket {
        if number >= self.all.len() {
            rare();
            return Bucket(u32::MAX);
        }
        Bucket(u32::from_le_bytes(self.all[number]))
    }

    /// The slot that `bucket` gives `hash`. It may lie past the table's last.
    #[inline(always)]
    pub const fn slot(&self, bucket: Bucket, hash: u64) -> usize {
        bucket.offset().wrapping_add(bucket.place(hash, self.multipliers))
    }
}

/// A [`Bucket`] that holds its multiplier and a 32-bit filter. It takes four times the space, and
/// saves a dependent load. The rows use it, because they are few enough to stay in the cache.
#[derive(Clone, Copy)]
pub struct WideBucket {
    multiplier: u64,
    /// See [`FilterBit`].
    pub filter: u32,
    /// Where its secondary table starts.
    pub offset: u16,
    /// How many low bits of the product are dropped to give a slot of the secondary table.
    pub shift: u8,
    /// The number of its multiplier. No lookup reads it.
    pub draw: u8,
}

impl WideBucket {
    /// The size of an encoded bucket.
    pub const BYTES: usize = 16;

    /// Reads an encoded bucket.
    #[inline(always)]
    pub const fn decode(bytes: &[u8; Self::BYTES]) -> Self {
        let [a, b, c, d, e, f, g, h, filter @ .., low, high, shift, draw] = *bytes;
        Self {
            multiplier: u64::from_le_bytes([a, b, c, d, e, f, g, h]),
            filter: u32::from_le_bytes(filter),
            offset: u16::from_le_bytes([low, high]),
            shift,
            draw,
        }
    }

    /// Adds the key that has `slot` and `bit` to the encoded form of `bucket`.
    pub(crate) const fn add_key(
        bytes: &mut [u8; Self::BYTES],
        (bucket, multipliers): (Bucket, &Multipliers),
        slot: u32,
        bit: FilterBit,
    ) {
        let [_, _, _, _, _, _, _, _, filter @ .., _, _, _, _] = bytes;
        // A key that is alone needs no function, and then no query can land past the last slot.
        let ([a, b, c, d, e, f, g, h], offset) = match filter {
            [0, 0, 0, 0] => ([0; 8], slot),
            _ => (multipliers[bucket.draw()], bucket.offset() as u32),
        };
        bit.add_to(filter);
        let ([i, j, k, l], shift, draw) = (*filter, bucket.shift() as u8, bucket.draw() as u8);
        *bytes =
            [a, b, c, d, e, f, g, h, i, j, k, l, offset as u8, (offset >> 8) as u8, shift, draw];
    }

    /// The slot that this bucket gives `hash`. It may lie past the table's last slot.
    #[inline(always)]
    pub const fn slot(&self, hash: u64) -> usize {
        let place = hash.wrapping_mul(self.multiplier).wrapping_shr(self.shift as u32);
        (place as usize).wrapping_add(self.offset as usize)
    }
}

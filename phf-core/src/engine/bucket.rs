//! The buckets, which are the second level of FKS. Each bucket has a small secondary table in which
//! its keys do not collide.

use crate::compat::{chunks, flattened};
use crate::engine::answer::rare;
use crate::engine::fields::{Reader, Writer};
use crate::engine::filter::FilterBit;

/// Describes one bucket's secondary table in 32 bits: the table's offset (24 bits), the number of
/// the multiplier that gives the bucket's keys distinct slots (5 bits), and the table's size, as
/// the number of halvings from the largest size (3 bits).
///
/// If the buckets have filters, the offset has only 16 bits. The top eight bits are then an
/// inverted Bloom filter of the bucket's keys, which rejects about nine in ten absent keys.
#[derive(Clone, Copy, Debug)]
pub struct Bucket(pub u32);

/// The odd multipliers from which each bucket of a table picks one.
pub type Multipliers = [[u8; 8]; Bucket::DRAWS];

impl Bucket {
    /// The number of multipliers. Each multiplier gives a bucket's keys distinct slots with
    /// probability at least 1/2.
    pub const DRAWS: usize = 32;
    /// The most keys that one bucket can hold.
    pub const MAX_KEYS: usize = 16;
    /// A bucket with no keys. It sends every query to the first four slots, which stay in the
    /// cache.
    pub const EMPTY: Self = Self::new(Self::slots_for(0));
    const MAX_SLOT_BITS: u32 = 9;

    /// The number of slots in the secondary table for a bucket of `keys` keys. It is between
    /// `keys²` and `4 · keys²`, and at least 4.
    ///
    /// Two keys collide with probability at most 2 / slots. So with k keys and at least 2k(k − 1)
    /// slots, the probability of any collision is at most 1/2.
    pub const fn slots_for(keys: usize) -> usize {
        if keys < 2 { 4 } else { (2 * keys * (keys - 1)).next_power_of_two() }
    }

    /// Creates a bucket whose secondary table has `slots` slots. `slots` must be a result of
    /// [`Bucket::slots_for`].
    pub const fn new(slots: usize) -> Self {
        Self(Self::MAX_SLOT_BITS - slots.trailing_zeros())
    }

    /// Returns a bucket of the same size that has this `offset` and uses multiplier number `draw`.
    #[inline(always)]
    pub const fn with(self, offset: usize, draw: usize) -> Self {
        Self((offset as u32) << 8 | (draw as u32) << 3 | (self.0 % 8))
    }

    /// The slot at which the bucket's secondary table starts.
    #[inline(always)]
    pub const fn offset(self) -> usize {
        (self.0 >> 8) as usize
    }

    /// The most slots that buckets with filters can address, because their offsets have 16 bits.
    pub const FILTERED_MAX_SLOTS: u32 = 1 << 16;
    /// The bits of a bucket that hold its filter. With all of them set, it rejects every query.
    pub const FILTER: u32 = 0xff << 24;

    /// The one or two filter bits that a key with this hash clears. They are chosen by bits of the
    /// hash that are not used to pick the bucket.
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

    /// The number of the bucket's multiplier.
    #[inline(always)]
    pub const fn draw(self) -> usize {
        (self.0 >> 3) as usize % Self::DRAWS
    }

    /// The number of slots in the bucket's secondary table.
    pub const fn slots(self) -> usize {
        1 << (u64::BITS - self.shift())
    }

    #[inline(always)]
    const fn shift(self) -> u32 {
        u64::BITS - Self::MAX_SLOT_BITS + self.0 % 8
    }

    /// The slot for a primary hash within the bucket's secondary table, found by multiply-shift.
    #[inline(always)]
    pub const fn place(self, hash: u64, multipliers: &Multipliers) -> usize {
        (hash.wrapping_mul(u64::from_le_bytes(multipliers[self.draw()])) >> self.shift()) as usize
    }
}

/// All buckets of a table. A table with only one level has no buckets.
#[derive(Clone, Copy)]
pub struct Buckets<'a> {
    /// The encoded [`Bucket`]s.
    pub all: &'a [[u8; 4]],
    /// The multipliers that the buckets refer to by number.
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

    /// Returns bucket `number`. If there is no such bucket, the result points past the last slot.
    #[inline(always)]
    pub const fn get(&self, number: usize) -> Bucket {
        if number >= self.all.len() {
            rare();
            return Bucket(u32::MAX);
        }
        Bucket(u32::from_le_bytes(self.all[number]))
    }

    /// The slot for `hash` in `bucket`, counted over the whole table. It may be out of range.
    #[inline(always)]
    pub const fn slot(&self, bucket: Bucket, hash: u64) -> usize {
        bucket.offset().wrapping_add(bucket.place(hash, self.multipliers))
    }
}

/// A [`Bucket`] that holds its own multiplier and a 32-bit filter. It takes four times the space,
/// but saves the load of the multiplier. Only keys in rows use it, because their buckets are few
/// enough to stay in the cache.
#[derive(Clone, Copy)]
pub struct WideBucket {
    multiplier: u64,
    /// The [`FilterBit`] of each of the bucket's keys is set here.
    pub filter: u32,
    /// The slot at which the bucket's secondary table starts.
    pub offset: u16,
    /// How many low bits of the product are dropped to give a slot of the secondary table.
    pub shift: u8,
    /// The number of the bucket's multiplier. Lookups do not read it.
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

    /// Adds one key to the encoded wide bucket in `bytes`. The key belongs to `bucket`, is stored
    /// in `slot`, and has the filter bit `bit`.
    pub(crate) const fn add_key(
        bytes: &mut [u8; Self::BYTES],
        (bucket, multipliers): (Bucket, &Multipliers),
        slot: u32,
        bit: FilterBit,
    ) {
        let [_, _, _, _, _, _, _, _, filter @ .., _, _, _, _] = bytes;
        // The first key gets a zero multiplier and its own slot as the offset. If it stays the only
        // key, no query through this bucket can land past the last slot.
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

//! The buckets, which are the second level of FKS. Each bucket has a small secondary table in which
//! its keys do not collide.

use crate::compat::chunks;
use crate::hash::long::last;
use crate::lookup::answer::rare;
use crate::lookup::fields::Reader;

/// Describes one bucket's secondary table in 32 bits. From the top, the fields are:
///
/// - 24 bits: the slot at which the secondary table starts (its offset).
/// - 5 bits: the number of the multiplier that gives the bucket's keys distinct slots.
/// - 3 bits: a number `n`, which means that the secondary table has `512 >> n` slots.
#[derive(Clone, Copy, Debug)]
pub struct Bucket(pub u32);

/// A table's list of odd 64-bit multipliers. Each bucket picks one of them for its secondary hash
/// function.
pub type Multipliers = [[u8; 8]; Bucket::MULTIPLIER_COUNT];

impl Bucket {
    /// The number of random multipliers that a bucket can choose from. Each multiplier gives a
    /// bucket's keys distinct slots with probability at least 1/2.
    pub const MULTIPLIER_COUNT: usize = 32;
    /// The most keys that one bucket can hold.
    pub const MAX_KEYS: usize = 16;
    /// A bucket with no keys. It maps every query to one of the table's first four slots, so these
    /// lookups read memory that stays in the cache.
    pub const EMPTY: Self = Self::new(Self::slots_for(0));
    const MAX_SLOT_BITS: u32 = 9;

    /// Returns the number of slots in the secondary table for a bucket of `keys` keys. The result
    /// is at least 4. Unless `keys` is zero, it is between `keys²` and `4 · keys²`.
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

    /// Returns a bucket of the same size that has this `offset` and `multiplier_number`.
    #[inline(always)]
    pub const fn with(self, offset: usize, multiplier_number: usize) -> Self {
        Self((offset as u32) << 8 | (multiplier_number as u32) << 3 | (self.0 % 8))
    }

    /// The slot at which the bucket's secondary table starts.
    #[inline(always)]
    pub const fn offset(self) -> usize {
        (self.0 >> 8) as usize
    }

    /// Returns the position of the bucket's multiplier in the table's list of multipliers.
    #[inline(always)]
    pub const fn draw(self) -> usize {
        (self.0 >> 3) as usize % Self::MULTIPLIER_COUNT
    }

    #[inline(always)]
    const fn shift(self) -> u32 {
        u64::BITS - Self::MAX_SLOT_BITS + self.0 % 8
    }

    /// Applies the bucket's multiply-shift function to the primary `hash`. Returns a slot number
    /// that counts from the start of the bucket's secondary table.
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
    pub const NONE: Self = Self { all: &[], multipliers: &[[0; 8]; Bucket::MULTIPLIER_COUNT] };

    /// Reads the buckets and their multipliers. Returns `None` if the table has only one level.
    pub const fn read(reader: &mut Reader<'a>) -> Option<Self> {
        let all = chunks(reader.section());
        match chunks(reader.section()).first_chunk() {
            Some(multipliers) => Some(Self { all, multipliers }),
            None => None,
        }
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

    /// Returns the slot that `bucket` gives `hash`, counted from the start of the whole table. The
    /// number may be out of range.
    #[inline(always)]
    pub const fn slot(&self, bucket: Bucket, hash: u64) -> usize {
        bucket.offset().wrapping_add(bucket.place(hash, self.multipliers))
    }
}

/// The form of [`Bucket`] that tables of packed strings use. It holds its own multiplier and a
/// filter, so a lookup loads them from one cache line and need not wait for a second load.
#[derive(Clone, Copy)]
pub struct WideBucket {
    /// The multiplier of the secondary function. It is zero if the bucket has under two keys.
    pub multiplier: u64,
    /// A filter that rejects most absent keys. Each key in the bucket sets one bit of it.
    pub filter: u32,
    /// The top 24 bits are the slot at which the secondary table starts. The low 8 bits are the
    /// right shift that turns `hash * multiplier` into a slot of the secondary table.
    offset_and_shift: u32,
}

impl WideBucket {
    /// The size of an encoded bucket.
    pub const BYTES: usize = 16;

    /// Reads an encoded bucket.
    #[inline(always)]
    pub const fn decode(bytes: &[u8; Self::BYTES]) -> Self {
        let [multiplier @ .., _, _, _, _, _, _, _, _] = bytes;
        let [_, _, _, _, _, _, _, _, filter @ .., _, _, _, _] = bytes;
        Self {
            multiplier: u64::from_le_bytes(*multiplier),
            filter: u32::from_le_bytes(*filter),
            offset_and_shift: u32::from_le_bytes(*last(bytes)),
        }
    }

    /// Encodes a `bucket` with its `filter`, given the `multipliers` that it chooses from.
    pub const fn encode(
        bucket: Bucket,
        multipliers: &Multipliers,
        filter: [u8; 4],
    ) -> [u8; Self::BYTES] {
        let ([a, b, c, d, e, f, g, h], [i, j, k, l]) = (multipliers[bucket.draw()], filter);
        let [m, n, o, p] = (bucket.0 & !0xff | bucket.shift()).to_le_bytes();
        [a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p]
    }

    /// The slot at which the bucket's secondary table starts.
    #[inline(always)]
    pub const fn offset(&self) -> usize {
        (self.offset_and_shift >> 8) as usize
    }

    /// The number of slots in the bucket's secondary table.
    pub const fn slots(&self) -> usize {
        1 << (self.offset_and_shift.wrapping_neg() % u64::BITS)
    }

    /// The slot that this bucket gives `hash`. It may lie past the table's last slot.
    #[inline(always)]
    pub const fn slot(&self, hash: u64) -> usize {
        let place = hash.wrapping_mul(self.multiplier).wrapping_shr(self.offset_and_shift);
        (place as usize).wrapping_add(self.offset())
    }
}

//! From a digest to the one slot where its key can be.

use crate::hash::random::SplitMix64;

/// How digests are spread over slots.
#[derive(Clone, Copy)]
pub enum Layout<'a> {
    /// The digests lie close together, so the slot is the distance from the least.
    Dense {
        /// The digest of slot zero.
        first: u64,
    },
    /// A small set needs no primary level: it is one bucket, with one sparse table.
    OneBucket {
        /// The odd multiplier of a multiply-shift function.
        multiplier: u64,
    },
    /// FKS: the primary function picks a bucket, and the bucket's own function picks a slot.
    TwoLevel {
        /// The odd multiplier of the primary multiply-shift function.
        multiplier: u64,
        /// The encoded [`Bucket`]s.
        buckets: &'a [[u8; Bucket::BYTES]],
    },
}

/// Where to look for a key.
#[derive(Clone, Copy)]
pub struct Probe {
    /// In range, unless the table is empty.
    pub slot: usize,
    /// The filter's bits that the key needs and its bucket lacks: any prove the key absent.
    /// `None` where the layout has no filter.
    pub unset_bits: Option<u32>,
}

impl Probe {
    /// False if the key is known to be absent.
    #[inline(always)]
    pub const fn is_plausible(&self) -> bool {
        matches!(self.unset_bits, None | Some(0))
    }
}

impl Layout<'_> {
    #[inline(always)]
    pub(crate) const fn probe(&self, digest: u64, slots: usize) -> Probe {
        match *self {
            Self::Dense { first } => {
                let distance = digest.wrapping_sub(first);
                let slot = if distance < slots as u64 { distance as usize } else { 0 };
                Probe { slot, unset_bits: None }
            }
            Self::OneBucket { multiplier } => {
                Probe { slot: scale(digest.wrapping_mul(multiplier), slots), unset_bits: None }
            }
            Self::TwoLevel { multiplier, buckets } => {
                let hash = digest.wrapping_mul(multiplier);
                let number = Bucket::number(hash, buckets.len());
                if number >= buckets.len() {
                    return Probe { slot: 0, unset_bits: Some(1) };
                }
                let bucket = Bucket::decode(&buckets[number]);
                let slot = bucket.offset as usize + bucket.secondary().slot(hash);
                let unset = Bucket::filter_bits(hash) as u32 & bucket.vacant as u32;
                Probe { slot, unset_bits: Some(unset) }
            }
        }
    }
}

/// Maps a hash to `0..len` by its top bits. For a power of two this is multiply-shift's shift.
#[inline(always)]
pub const fn scale(hash: u64, len: usize) -> usize {
    (((hash >> 32) * len as u32 as u64) >> 32) as usize
}

/// A bucket of the primary level.
#[derive(Clone, Copy, Debug)]
pub struct Bucket {
    /// Where its secondary table starts among the slots; 24 bits.
    pub offset: u32,
    /// Which draw parted its keys (high four bits), and their number less one (low four bits).
    pub function: u8,
    /// A Bloom filter of its keys, inverted. It turns away about 19 in 20 absent keys, so a caller
    /// that branches on the answer learns it two loads sooner.
    pub vacant: u16,
}

impl Bucket {
    /// The size of an encoded bucket.
    pub const BYTES: usize = 6;
    /// The most keys in a bucket. With two keys a bucket, one bucket in 2 × 10¹⁰ would have more.
    pub const MAX_KEYS: usize = 16;
    /// The functions to draw from. Each parts a bucket's keys at least half of the time.
    pub const DRAWS: usize = 16;

    /// The bucket, out of `buckets`, for a primary hash.
    #[inline(always)]
    pub const fn number(hash: u64, buckets: usize) -> usize {
        scale(hash, buckets)
    }

    /// Uses the best bits of the hash that [`Bucket::number`] leaves.
    #[inline(always)]
    pub(crate) const fn filter_bits(hash: u64) -> u16 {
        FILTER_BITS[(hash >> 32) as u8 as usize]
    }

    pub(crate) const fn function(keys: usize, draw: usize) -> u8 {
        (draw * Self::MAX_KEYS + keys - 1) as u8
    }

    /// Which draw parted the bucket's keys, counted from zero.
    pub const fn draw(&self) -> usize {
        self.function as usize / Self::MAX_KEYS
    }

    /// The bucket's own hash function.
    #[inline(always)]
    pub const fn secondary(&self) -> &'static Secondary {
        &SECONDARIES[self.function as usize]
    }

    /// Reads an encoded bucket.
    #[inline(always)]
    pub const fn decode(&[ref place @ .., low, high]: &[u8; Self::BYTES]) -> Self {
        let place = u32::from_le_bytes(*place);
        Self { function: place as u8, offset: place >> 8, vacant: u16::from_le_bytes([low, high]) }
    }

    pub(crate) const fn encode(&self) -> [u8; Self::BYTES] {
        let (offset, vacant) = (self.offset, self.vacant);
        let [low, middle, high] = [offset as u8, (offset >> 8) as u8, (offset >> 16) as u8];
        [self.function, low, middle, high, vacant as u8, (vacant >> 8) as u8]
    }
}

/// A multiply-shift function onto the slots of one secondary table.
#[derive(Clone, Copy)]
pub struct Secondary {
    /// Odd.
    pub multiplier: u64,
    /// The size of the table; a power of two.
    pub slots: u64,
}

impl Secondary {
    /// The size of the table for a bucket of `keys` keys: from `keys²` up to four times that.
    ///
    /// Two keys collide with probability at most 2 / slots, so this is the least size at which
    /// any pair does with probability at most 1/2.
    pub const fn slots_for(keys: usize) -> usize {
        (2 * keys * keys.saturating_sub(1)).next_power_of_two()
    }

    /// The slot within the table for a primary hash.
    #[inline(always)]
    pub const fn slot(&self, hash: u64) -> usize {
        ((hash.wrapping_mul(self.multiplier) as u128 * self.slots as u128) >> 64) as usize
    }
}

/// Every secondary function, by [`Bucket::function`]. The multipliers were drawn once for all
/// tables, so that a bucket names its function in one byte.
pub static SECONDARIES: [Secondary; Bucket::DRAWS * Bucket::MAX_KEYS] = {
    let mut all = [Secondary { multiplier: 1, slots: 1 }; Bucket::DRAWS * Bucket::MAX_KEYS];
    let mut random = SplitMix64(0);
    let mut function = 0;
    while function < all.len() {
        let slots = Secondary::slots_for(function % Bucket::MAX_KEYS + 1) as u64;
        all[function] = Secondary { multiplier: random.draw() | 1, slots };
        function += 1;
    }
    all
};

/// The three bits that a key takes in its bucket's filter, by a byte of its hash.
static FILTER_BITS: [u16; 256] = {
    let mut all = [0_u16; 256];
    let mut random = SplitMix64(0);
    let mut at = 0;
    while at < all.len() {
        all[at] |= 1 << (random.draw() >> 60);
        at += (all[at].count_ones() == 3) as usize;
    }
    all
};

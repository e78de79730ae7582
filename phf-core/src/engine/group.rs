//! The strings of one length in a table.

use crate::engine::fields::{Reader, Writer};
use crate::hash::primary::Primary;

/// A table of its own for one length, whose rows are exactly that long.
#[derive(Clone, Copy, Debug)]
pub struct Group {
    /// Its primary function.
    pub primary: Primary,
    /// How many low bits of the hash are dropped, to give a bucket.
    pub shift: u8,
    /// Where the 16 bytes end that are hashed, if the table samples long keys; 24 bits.
    pub window_end: u32,
    /// The length of its keys. A group without keys has that of the one before it.
    pub len: u32,
    /// The number of its slots.
    pub slots: u32,
    /// Where its slots start among the table's.
    pub first_slot: u32,
    /// Where its buckets start among the table's.
    pub first_bucket: u32,
    /// Where its rows start among the table's, in bytes.
    pub first_byte: u32,
}

impl Group {
    /// The size of an encoded group.
    pub const BYTES: usize = 40;
    /// A group of no keys, with none before it.
    pub const EMPTY: Self = Self::decode(&[0; Self::BYTES]);

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn decode(bytes: &[u8; Self::BYTES]) -> Self {
        let reader = &mut Reader(bytes);
        let primary = Primary { odd: reader.u64(), wide: reader.u64() };
        let shift_and_window = reader.u32();
        Self {
            primary,
            shift: shift_and_window as u8,
            window_end: shift_and_window >> 8,
            len: reader.u32(),
            slots: reader.u32(),
            first_slot: reader.u32(),
            first_bucket: reader.u32(),
            first_byte: reader.u32(),
        }
    }

    pub(crate) const fn write(&self, writer: &mut Writer<'_>) {
        writer.u64(self.primary.odd);
        writer.u64(self.primary.wide);
        writer.u32(self.shift as u32 | self.window_end << 8);
        writer.u32(self.len);
        writer.u32(self.slots);
        writer.u32(self.first_slot);
        writer.u32(self.first_bucket);
        writer.u32(self.first_byte);
    }

    /// The bucket of `hash` among the table's.
    #[inline(always)]
    pub const fn bucket(&self, hash: u64) -> usize {
        (hash.wrapping_shr(self.shift as u32) as usize).wrapping_add(self.first_bucket as usize)
    }

    /// Its slot number `place` among the table's.
    #[inline(always)]
    pub const fn slot(&self, place: usize) -> usize {
        self.first_slot.wrapping_add(place as u32) as usize
    }

    /// Where the row of its slot number `place` starts, for keys of `len` bytes.
    #[inline(always)]
    pub const fn row(&self, place: usize, len: usize) -> usize {
        (self.first_byte as usize).wrapping_add(place.wrapping_mul(len))
    }
}

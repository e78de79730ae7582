//! A group: all keys of one length in a table of packed strings.

use crate::engine::fields::{Reader, Writer};
use crate::hash::primary::Primary;

/// The two-level hash table for all keys of one length. Each slot stores one key, without padding.
#[derive(Clone, Copy, Debug)]
pub struct Group {
    /// The group's primary hash function.
    pub primary: Primary,
    /// The hash is shifted right by this many bits to give the number of a bucket within the group.
    pub shift: u8,
    /// The offset within a key at which its window ends. The window is the 16 bytes that are hashed
    /// instead of a whole long key, if the table uses windows. This is stored in 24 bits.
    pub window_end: u32,
    /// The length in bytes of each key in the group. A group with no keys has the same `len` as the
    /// previous group.
    pub len: u32,
    /// The number of slots in the group.
    pub slots: u32,
    /// The number of the group's first slot, counted over the whole table.
    pub first_slot: u32,
    /// The position of the group's first bucket in the bucket list that all groups share.
    pub first_bucket: u32,
    /// The offset of the group's first key in the key bytes that all groups share.
    pub first_byte: u32,
}

impl Group {
    /// The size of an encoded group.
    pub const BYTES: usize = 40;
    /// A group with no keys, in which every field is zero.
    pub const EMPTY: Self = Self::decode(&[0; Self::BYTES]);

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn decode(bytes: &[u8; Self::BYTES]) -> Self {
        let reader = &mut Reader(bytes);
        let primary = Primary { odd: reader.u64(), upper: reader.u64() };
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
        writer.u64(self.primary.upper);
        writer.u32(self.shift as u32 | self.window_end << 8);
        writer.u32(self.len);
        writer.u32(self.slots);
        writer.u32(self.first_slot);
        writer.u32(self.first_bucket);
        writer.u32(self.first_byte);
    }

    /// Returns the position of the bucket for `hash` in the bucket list that all groups share.
    #[inline(always)]
    pub const fn bucket(&self, hash: u64) -> usize {
        (hash.wrapping_shr(self.shift as u32) as usize).wrapping_add(self.first_bucket as usize)
    }

    /// Converts the slot number `place` within the group to a slot number in the whole table.
    #[inline(always)]
    pub const fn slot(&self, place: usize) -> usize {
        self.first_slot.wrapping_add(place as u32) as usize
    }

    /// Returns the offset, in the key bytes that all groups share, of the key in this group's slot
    /// `place`. `len` is the length of the group's keys.
    #[inline(always)]
    pub const fn key_offset(&self, place: usize, len: usize) -> usize {
        (self.first_byte as usize).wrapping_add(place.wrapping_mul(len))
    }
}

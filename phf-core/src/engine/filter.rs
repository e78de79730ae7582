//! Rejects most absent keys before their slot is loaded.

/// One bit of a bucket's 32-bit filter, picked by the five bits of the hash that follow the
/// bucket's number. The generator sets the bit of each key, so a clear bit means a miss.
#[derive(Clone, Copy)]
pub struct FilterBit {
    /// The bucket's number.
    pub bucket: usize,
    position: u32,
}

impl FilterBit {
    /// The bit for `hash`, in a table whose bucket is `hash >> shift`.
    #[inline(always)]
    pub const fn of(hash: u64, shift: u32) -> Self {
        let top = hash.wrapping_shr(shift.wrapping_sub(5));
        Self { bucket: (top >> 5) as usize, position: top as u32 % 32 }
    }

    /// Whether `filter` has this bit.
    #[inline(always)]
    pub const fn is_in(self, filter: u32) -> bool {
        filter >> self.position & 1 != 0
    }

    /// Sets this bit in a little-endian filter.
    pub(crate) const fn add_to(self, filter: &mut [u8; 4]) {
        filter[self.position as usize / 8] |= 1 << (self.position % 8);
    }
}

//! Rejects most absent keys before their slot is loaded.

/// Identifies one bit in a bucket's 32-bit filter. The top bits of a hash pick the bucket, and the
/// next five bits pick the bit. The generator sets the bit of each stored key, so a query whose bit
/// is clear is absent.
#[derive(Clone, Copy)]
pub struct FilterBit {
    /// The bucket's number.
    pub bucket: usize,
    position: u32,
}

impl FilterBit {
    /// Returns the filter bit for `hash`. `shift` must be such that `hash >> shift` is the number
    /// of the bucket.
    #[inline(always)]
    pub const fn of(hash: u64, shift: u32) -> Self {
        let top = hash.wrapping_shr(shift.wrapping_sub(5));
        Self { bucket: (top >> 5) as usize, position: top as u32 % 32 }
    }

    /// Returns `true` if this bit is set in `filter`.
    #[inline(always)]
    pub const fn is_in(self, filter: u32) -> bool {
        filter >> self.position & 1 != 0
    }

    /// Sets this bit in a little-endian filter.
    pub(crate) const fn add_to(self, filter: &mut [u8; 4]) {
        filter[self.position as usize / 8] |= 1 << (self.position % 8);
    }
}

//! An index: a list of numbers, each stored in as few bytes as the largest number needs.

use crate::compat::array_before;

/// Maps slots to entries, or entries to slots. An index with no bytes maps each number to itself.
#[derive(Clone, Copy)]
pub struct Index<'a> {
    bytes: &'a [u8],
    width: u8,
    mask: u32,
}

impl<'a> Index<'a> {
    /// The index that maps each number to itself.
    pub const IDENTITY: Self = Self::new(0, &[]);

    /// Returns how many bytes an index uses for each number, if all numbers are less than `bound`.
    /// The width is large enough that no valid number has all its bits set.
    pub const fn width(bound: usize) -> usize {
        match bound as u32 {
            0..=0xff => 1,
            0x100..=0xffff => 2,
            0x1_0000..=0xff_ffff => 3,
            _ => 4,
        }
    }

    /// The size in bytes of an index of `count` numbers that are less than `bound`. It includes
    /// three bytes of padding, because each number is read with a four-byte load.
    pub const fn len(count: usize, bound: usize) -> usize {
        count * Self::width(bound) + 3
    }

    /// Creates an index over `bytes`, which hold numbers that are less than `bound`.
    pub const fn new(bound: usize, bytes: &'a [u8]) -> Self {
        let width = if bytes.is_empty() { 0 } else { Self::width(bound) };
        Self { bytes, width: width as u8, mask: ((1_u64 << (8 * width)) - 1) as u32 }
    }

    /// Returns the number at position `at`, or `usize::MAX` if that position is out of range. An
    /// index with no bytes returns `at` itself.
    #[inline(always)]
    pub const fn get(&self, at: usize) -> usize {
        let Some((bytes, start)) = self.start_of(at) else { return at };
        match array_before(bytes, start.wrapping_add(4)) {
            Some(bytes) => (u32::from_le_bytes(*bytes) & self.mask) as usize,
            None => usize::MAX,
        }
    }

    /// Returns `(bytes, offset)`: all bytes of the index, and the offset at which element `at` is
    /// stored. Returns `None` if the index has no bytes.
    #[inline(always)]
    pub const fn start_of(&self, at: usize) -> Option<(&'a [u8], usize)> {
        match self.width {
            0 => None,
            width => Some((self.bytes, (at as u32 as usize).wrapping_mul(width as usize))),
        }
    }

    /// Stores `number` at position `at` in the `bytes` of an index that uses `width` bytes per
    /// number.
    pub const fn set(bytes: &mut [u8], width: usize, at: usize, number: usize) {
        let mut byte = 0;
        while byte < width {
            bytes[at * width + byte] = (number as u32 >> (8 * byte)) as u8;
            byte += 1;
        }
    }
}

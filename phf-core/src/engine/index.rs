//! A list of numbers, each in as few bytes as the largest needs.

use crate::engine::fields::array_at;

/// Leads from slots to entries, or back. Without bytes, each number leads to itself.
#[derive(Clone, Copy)]
pub struct Index<'a> {
    bytes: &'a [u8],
    width: u8,
    mask: u32,
}

impl<'a> Index<'a> {
    /// Each number leads to itself.
    pub const IDENTITY: Self = Self::new(0, &[]);

    /// The bytes for a number under `bound`. A number with all bits set is never under it.
    pub const fn width(bound: usize) -> usize {
        match bound as u32 {
            0..=0xff => 1,
            0x100..=0xffff => 2,
            0x1_0000..=0xff_ffff => 3,
            _ => 4,
        }
    }

    /// The size of `count` numbers under `bound`. Each is read as four bytes, hence the padding.
    pub const fn len(count: usize, bound: usize) -> usize {
        count * Self::width(bound) + 3
    }

    /// The numbers in `bytes`, which are under `bound`.
    pub const fn new(bound: usize, bytes: &'a [u8]) -> Self {
        let width = if bytes.is_empty() { 0 } else { Self::width(bound) };
        Self { bytes, width: width as u8, mask: ((1_u64 << (8 * width)) - 1) as u32 }
    }

    /// Where `at` leads; out of range, if nowhere.
    #[inline(always)]
    pub const fn get(&self, at: usize) -> usize {
        let Some((bytes, start)) = self.start_of(at) else { return at };
        match array_at(bytes, start) {
            Some(bytes) => (u32::from_le_bytes(*bytes) & self.mask) as usize,
            None => usize::MAX,
        }
    }

    /// The bytes, if there are any, and where among them the number for `at` starts.
    #[inline(always)]
    pub const fn start_of(&self, at: usize) -> Option<(&'a [u8], usize)> {
        match self.width {
            0 => None,
            width => Some((self.bytes, (at as u32 as usize).wrapping_mul(width as usize))),
        }
    }

    /// Makes `at` lead to `number`, in the `bytes` of an index whose numbers are `width` wide.
    pub const fn set(bytes: &mut [u8], width: usize, at: usize, number: usize) {
        let mut byte = 0;
        while byte < width {
            bytes[at * width + byte] = (number as u32 >> (8 * byte)) as u8;
            byte += 1;
        }
    }
}

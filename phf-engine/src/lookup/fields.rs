//! Reads and writes a table's data, which consists of little-endian numbers and of sections. A
//! section is a four-byte length followed by that many bytes.

use crate::compat::copy;

/// Reads fields from the front of a byte string. If too few bytes are left, it returns zeros or an
/// empty section.
pub struct Reader<'a>(pub &'a [u8]);

impl<'a> Reader<'a> {
    /// Reads the next `N` bytes. Returns zeros if fewer are left.
    #[inline(always)]
    pub const fn array<const N: usize>(&mut self) -> &'a [u8; N] {
        match self.0.split_first_chunk() {
            Some((array, rest)) => {
                self.0 = rest;
                array
            }
            None => &[0; N],
        }
    }

    /// Reads a little-endian `u32`.
    #[inline(always)]
    pub const fn u32(&mut self) -> u32 {
        u32::from_le_bytes(*self.array())
    }

    /// Reads a little-endian `u64`.
    #[inline(always)]
    pub const fn u64(&mut self) -> u64 {
        u64::from_le_bytes(*self.array())
    }

    /// Reads a section: a four-byte length, and then that many bytes.
    pub const fn section(&mut self) -> &'a [u8] {
        let len = saturated(self.u32());
        // An empty section must not point into the data, or the data would stay in the program.
        let Some((section @ [_, ..], rest)) = self.0.split_at_checked(len) else { return &[] };
        self.0 = rest;
        section
    }
}

/// Appends fields to a buffer. Without a buffer, it only counts the bytes.
pub struct Writer<'a> {
    buffer: Option<&'a mut [u8]>,
    /// How many bytes have been appended.
    pub len: usize,
}

impl<'a> Writer<'a> {
    /// Creates a writer that fills `buffer`. The buffer must be zeroed and have the size of the
    /// data. To find that size, first write the same data to [`Writer::counting`].
    pub const fn new(buffer: &'a mut [u8]) -> Self {
        Self { buffer: Some(buffer), len: 0 }
    }

    /// Creates a writer that stores nothing and only counts the bytes.
    pub const fn counting() -> Self {
        Self { buffer: None, len: 0 }
    }

    /// Appends `len` bytes and returns them for the caller to fill. Returns `None` if this writer
    /// has no buffer and only counts bytes.
    pub const fn reserve(&mut self, len: usize) -> Option<&mut [u8]> {
        self.len += len;
        match &mut self.buffer {
            Some(buffer) => Some(buffer.split_at_mut(self.len).0.split_at_mut(self.len - len).1),
            None => None,
        }
    }

    /// Appends `bytes` as they are.
    pub const fn bytes(&mut self, bytes: &[u8]) {
        if let Some(reserved) = self.reserve(bytes.len()) {
            copy(bytes, reserved);
        }
    }

    /// Appends a little-endian `u32`.
    pub const fn u32(&mut self, value: u32) {
        self.bytes(&value.to_le_bytes());
    }

    /// Appends a little-endian `u64`.
    pub const fn u64(&mut self, value: u64) {
        self.bytes(&value.to_le_bytes());
    }

    /// Appends a section: the length of `bytes` as a `u32`, and then `bytes`.
    pub const fn section(&mut self, bytes: &[u8]) {
        self.u32(bytes.len() as u32);
        self.bytes(bytes);
    }
}

/// Converts `number` to a `usize`. Returns `usize::MAX` if it does not fit, which can happen on a
/// 16-bit target.
#[inline(always)]
pub const fn saturated(number: u32) -> usize {
    if number as usize as u32 == number { number as usize } else { usize::MAX }
}

/// The `len` bytes at offset `start`, or `None` if they are out of bounds.
#[inline(always)]
pub const fn slice_at(bytes: &[u8], start: usize, len: usize) -> Option<&[u8]> {
    match bytes.split_at_checked(start.wrapping_add(len)) {
        Some((front, _)) if front.len() >= len => Some(front.split_at(front.len() - len).1),
        _ => None,
    }
}

//! The little-endian fields and the sections that a table's data is made of.

use crate::compat::copy;

/// Takes fields off the front of some bytes. Past their end it gives zeros and empty sections.
pub struct Reader<'a>(pub &'a [u8]);

impl<'a> Reader<'a> {
    /// The next `N` bytes.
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

    /// The next four bytes.
    #[inline(always)]
    pub const fn u32(&mut self) -> u32 {
        u32::from_le_bytes(*self.array())
    }

    /// The next eight bytes.
    #[inline(always)]
    pub const fn u64(&mut self) -> u64 {
        u64::from_le_bytes(*self.array())
    }

    /// A length of four bytes, and that many bytes.
    pub const fn section(&mut self) -> &'a [u8] {
        let len = saturated(self.u32());
        let Some((section, rest)) = self.0.split_at_checked(len) else { return &[] };
        self.0 = rest;
        section
    }
}

/// Appends fields. With no room, it only counts their bytes.
pub struct Writer<'a> {
    room: Option<&'a mut [u8]>,
    /// How many bytes have been appended.
    pub len: usize,
}

impl<'a> Writer<'a> {
    /// Writes into `room`, which holds zeros and is as long as a count said.
    pub const fn new(room: &'a mut [u8]) -> Self {
        Self { room: Some(room), len: 0 }
    }

    /// Writes nothing.
    pub const fn counting() -> Self {
        Self { room: None, len: 0 }
    }

    /// Leaves `len` bytes for the caller to fill, unless it only counts.
    const fn reserve(&mut self, len: usize) -> Option<&mut [u8]> {
        self.len += len;
        match &mut self.room {
            Some(room) => Some(room.split_at_mut(self.len).0.split_at_mut(self.len - len).1),
            None => None,
        }
    }

    /// Appends `bytes` as they are.
    pub const fn bytes(&mut self, bytes: &[u8]) {
        if let Some(room) = self.reserve(bytes.len()) {
            copy(bytes, room);
        }
    }

    /// Appends four bytes.
    pub const fn u32(&mut self, value: u32) {
        self.bytes(&value.to_le_bytes());
    }

    /// Appends eight bytes.
    pub const fn u64(&mut self, value: u64) {
        self.bytes(&value.to_le_bytes());
    }

    /// Appends a section of `len` bytes for the caller to fill, unless it only counts.
    pub const fn reserve_section(&mut self, len: usize) -> Option<&mut [u8]> {
        self.u32(len as u32);
        self.reserve(len)
    }

    /// Appends a length of four bytes, and `bytes`.
    pub const fn section(&mut self, bytes: &[u8]) {
        self.u32(bytes.len() as u32);
        self.bytes(bytes);
    }
}

/// `number` as a `usize`, or `usize::MAX` on a 16-bit target where it does not fit.
#[inline(always)]
pub const fn saturated(number: u32) -> usize {
    if number as usize as u32 == number { number as usize } else { usize::MAX }
}

/// The `N` bytes from `start` on.
#[inline(always)]
pub const fn array_at<const N: usize>(bytes: &[u8], start: usize) -> Option<&[u8; N]> {
    // Cutting at their end takes one comparison, where cutting at their start takes two.
    match bytes.split_at_checked(start.wrapping_add(N)) {
        Some((front, _)) => front.last_chunk(),
        None => None,
    }
}

/// The `len` bytes from `start` on.
#[inline(always)]
pub const fn slice_at(bytes: &[u8], start: usize, len: usize) -> Option<&[u8]> {
    match bytes.split_at_checked(start.wrapping_add(len)) {
        Some((front, _)) if front.len() >= len => Some(front.split_at(front.len() - len).1),
        _ => None,
    }
}

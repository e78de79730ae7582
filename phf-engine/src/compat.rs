//! Replacements for the parts of `core` that Rust 1.85 lacks, or does not have as `const fn`s.

#![allow(unsafe_code)]

use core::{ptr, slice, str};

/// Splits `bytes` into whole chunks of `N` bytes and drops the rest. It replaces `as_chunks`.
#[inline(always)]
pub const fn chunks<const N: usize>(bytes: &[u8]) -> &[[u8; N]] {
    // SAFETY: the chunks lie within `bytes`, and an array of bytes needs no alignment.
    unsafe { slice::from_raw_parts(bytes.as_ptr().cast(), bytes.len() / N) }
}

/// Splits a mutable slice into whole chunks of `N` bytes and drops the rest.
#[inline(always)]
pub const fn chunks_mut<const N: usize>(bytes: &mut [u8]) -> &mut [[u8; N]] {
    // SAFETY: the chunks lie within `bytes`, and an array of bytes needs no alignment.
    unsafe { slice::from_raw_parts_mut(bytes.as_mut_ptr().cast(), bytes.len() / N) }
}

/// Views `chunks` as one slice of bytes. It replaces `as_flattened`.
#[inline(always)]
pub const fn flattened<const N: usize>(chunks: &[[u8; N]]) -> &[u8] {
    // SAFETY: these are exactly the bytes of `chunks`.
    unsafe { slice::from_raw_parts(chunks.as_ptr().cast(), chunks.len() * N) }
}

/// A `const` version of `bytes.get(..end)?.last_chunk()`. It also takes far fewer steps of const
/// evaluation than splitting the slice would.
#[inline(always)]
pub const fn array_before<const N: usize>(bytes: &[u8], end: usize) -> Option<&[u8; N]> {
    if end < N || end > bytes.len() {
        return None;
    }
    // SAFETY: the `N` bytes before `end` lie within `bytes`, and they need no alignment.
    Some(unsafe { &*(bytes.as_ptr().add(end - N) as *const [u8; N]) })
}

/// Copies `from` to the start of `to`. Panics if `to` is shorter.
#[inline(always)]
pub const fn copy<T: Copy>(from: &[T], to: &mut [T]) {
    let len = from.len();
    assert!(len <= to.len());
    // SAFETY: `to` has enough room, and a mutable slice overlaps no other slice.
    unsafe { ptr::copy_nonoverlapping(from.as_ptr(), to.as_mut_ptr(), len) }
}

/// A `const` version of `text.get(start..end)`.
#[inline]
pub const fn substring(text: &str, start: usize, end: usize) -> Option<&str> {
    const fn is_boundary(bytes: &[u8], at: usize) -> bool {
        // In UTF-8, every byte of a character except the first is in 0x80..=0xbf.
        if at < bytes.len() { bytes[at] & 0xc0 != 0x80 } else { at == bytes.len() }
    }
    let bytes = text.as_bytes();
    if start > end || !is_boundary(bytes, start) || !is_boundary(bytes, end) {
        return None;
    }
    // SAFETY: the part of a `str` between two character boundaries is UTF-8.
    Some(unsafe { str::from_utf8_unchecked(bytes.split_at(end).0.split_at(start).1) })
}

/// Chooses between two values without a branch.
#[inline(always)]
#[allow(unused_imports, dead_code, clippy::incompatible_msrv)]
pub fn select<T: Copy>(condition: bool, if_true: T, if_false: T) -> T {
    #[inline(always)]
    fn select_unpredictable<T: Copy>(condition: bool, if_true: T, if_false: T) -> T {
        [if_false, if_true][usize::from(condition)]
    }
    {
        // From Rust 1.88 on, this glob import brings in the faster `select_unpredictable` from
        // `core`, which then shadows the local function of that name.
        use core::hint::*;
        select_unpredictable(condition, if_true, if_false)
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn array_before_agrees_with_get() {
        let bytes = b"abcdef";
        for end in (0..9).chain([usize::MAX]) {
            let expected = bytes.get(..end).and_then(<[u8]>::last_chunk::<3>);
            assert_eq!(super::array_before(bytes, end), expected);
        }
    }

    #[test]
    fn substring_agrees_with_get() {
        let text = "aé日😀";
        for (start, end) in (0..13).flat_map(|start| (0..13).map(move |end| (start, end))) {
            assert_eq!(super::substring(text, start, end), text.get(start..end));
        }
    }
}

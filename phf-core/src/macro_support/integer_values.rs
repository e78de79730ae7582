//! Values that a macro hands over as bytes.

use crate::key::traits::IntegerKey;

/// The integers whose bytes these are, in the target's byte order. A loop would take const
/// evaluation longer than the compiler takes for a literal each.
#[allow(unsafe_code)]
pub const fn integers<T: IntegerKey, const N: usize>(bytes: &[u8]) -> [T; N] {
    assert!(
        bytes.len() == size_of::<[T; N]>(),
        "the values' type is not the one that it is named as"
    );
    // SAFETY: there are enough bytes, and any are valid for the integer types, which alone have
    // this trait: it cannot be named outside this crate.
    unsafe { bytes.as_ptr().cast::<[T; N]>().read_unaligned() }
}

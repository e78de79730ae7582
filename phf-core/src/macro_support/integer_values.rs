//! Turns a byte string into an array of integers. The macros write a table's integer values as one
//! byte string, because that compiles faster than many literals.

use phf_keys::traits::IntegerKey;

/// Reads `bytes` as `N` integers in the target's byte order. It reads the whole array at once, with
/// one unaligned read. A loop would be so slow in const evaluation that the byte string would
/// compile more slowly than `N` integer literals.
#[allow(unsafe_code)]
pub const fn integers<T: IntegerKey, const N: usize>(bytes: &[u8]) -> [T; N] {
    assert!(
        bytes.len() == size_of::<[T; N]>(),
        "the value type has the name of a built-in integer type, but a different size; rename that \
         type, or refer to it by an alias"
    );
    // SAFETY: `bytes` has the size of the array, and every bit pattern is a valid integer. Only the
    // integer types implement `IntegerKey`, which other crates cannot name.
    unsafe { bytes.as_ptr().cast::<[T; N]>().read_unaligned() }
}

//! Keeps the outcome of a lookup out of the branch predictor, which cannot guess it.
//!
//! A mispredicted branch costs more than a whole lookup. So a lookup does all of its work for
//! every probe, and leaves it to the caller's code whether anything branches.

use core::any::Any;
use core::hint::{black_box, select_unpredictable};

/// `at` if it is under `len`, and zero otherwise.
#[inline(always)]
pub fn clamp(at: usize, len: usize) -> usize {
    select_unpredictable(at < len, at, 0)
}

/// `Some(found)` if the key is both `plausible` and `equal`. `value` is what `found` leads to.
#[inline(always)]
pub fn answer<T, V: 'static>(plausible: bool, equal: bool, found: T, value: &V) -> Option<T> {
    let equal = if preload(value) { black_box(equal) } else { equal };
    select_unpredictable(plausible & equal, Some(found), None)
}

/// Loads a small value whether or not the lookup hits, and says if it did.
///
/// In `get(key).map_or(default, |value| *value)` the compiler must branch around the load, unless
/// the value is in a register already. The `black_box` in [`answer`] then keeps it from turning
/// its conditional move back into a branch. Neither changes any result.
#[inline(always)]
fn preload<V: 'static>(value: &V) -> bool {
    if size_of::<V>() == 0 || size_of::<V>() > size_of::<u64>() {
        return false;
    }
    macro_rules! preload_as {
        ($($plain:ty)*) => {$(
            if let Some(&plain) = (value as &dyn Any).downcast_ref::<$plain>() {
                black_box(plain);
                return true;
            }
        )*};
    }
    preload_as!(u8 u16 u32 u64 usize i8 i16 i32 i64 isize char bool);
    // This is all of a fieldless enum, and the one safe read of a value of unknown type.
    black_box(core::mem::discriminant(value));
    true
}

//! Keeps the outcome of a lookup out of the branch predictor, which cannot guess it.
//!
//! A mispredicted branch costs more than a whole lookup. So a lookup does all of its work for
//! every probe, and leaves it to the caller's code whether anything branches.

use crate::engine::layout::Probe;
use core::any::Any;
use core::hint::{black_box, select_unpredictable};

/// From this many string keys on, a table outgrows the nearer caches. Its loads then cost more than
/// a mispredicted branch, so a probe that the filter turns away skips them.
const LARGE_TABLE: usize = 20_000;

/// `None` if a lookup among `len` string keys is better ended here.
#[inline(always)]
pub const fn sift(probe: Probe, len: usize) -> Option<Probe> {
    if len < LARGE_TABLE {
        Some(probe)
    } else if probe.is_plausible() {
        Some(Probe { unset_bits: None, ..probe })
    } else {
        None
    }
}

/// How many dependent steps lead from a key to its comparison, two levels of buckets aside.
#[derive(Clone, Copy)]
pub enum Chain {
    Short,
    Long,
}

/// `Some(found)` if `probe` is plausible and the keys' `difference` is zero. `value` is what
/// `found` leads to.
#[inline(always)]
pub fn answer<T, V: 'static>(
    probe: Probe,
    difference: u64,
    chain: Chain,
    found: T,
    value: &V,
) -> Option<T> {
    // After a long chain, the compiler turns the caller's conditional move back into a branch; and
    // for a caller that does branch, it would wait for the comparison before it tests the filter.
    // `black_box` hides both.
    let hit = match (preload(value), probe.unset_bits, chain) {
        (true, Some(unset_bits), _) => (black_box(unset_bits) == 0) & (black_box(difference) == 0),
        (true, None, Chain::Long) => black_box(difference) == 0,
        _ => probe.is_plausible() & (difference == 0),
    };
    select_unpredictable(hit, Some(found), None)
}

/// Loads a small value whether or not the lookup hits, and says if it did.
///
/// In `get(key).map_or(default, |value| *value)` the compiler must branch around the load, unless
/// the value is in a register already. No result depends on this.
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

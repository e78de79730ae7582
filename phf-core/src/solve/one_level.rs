//! The layouts without buckets.

use crate::engine::keyed::Top;
use crate::hash::primary::Primary;
use crate::solve::work::{Work, dense_slots, fill};

/// Tries the dense layout, in which the slot is the digest's low word minus a constant. Returns
/// `None` unless the low words are distinct and close together.
pub const fn dense(work: &mut Work<'_>) -> Option<Top> {
    let keys = work.digests.len();
    // Distances from the first digest are computed with wrapping, so a range that crosses zero or
    // the sign bit also counts as dense.
    let origin = if keys == 0 { 0 } else { work.digests[0].low };
    let (mut least, mut greatest, mut key) = (0, 0, 0);
    while key < keys {
        let distance = work.digests[key].low.wrapping_sub(origin) as i64 as i128;
        least = if distance < least { distance } else { least };
        greatest = if distance > greatest { distance } else { greatest };
        if greatest - least >= dense_slots(keys) as i128 {
            return None;
        }
        key += 1;
    }
    let slots = if keys == 0 { 0 } else { (greatest - least) as u32 + 1 };
    let first = origin.wrapping_add(least as u64);
    let top = Top { primary: Primary::IDENTITY, first, shift: 0, slots };
    fill(work.scratch, slots as usize, 0);
    if separates(&top, 1, work) { Some(top) } else { None }
}

/// Gives each key the slot that `top` computes, and returns whether all those slots are distinct. A
/// slot is taken if the scratch memory holds `mark` for it. Each draw uses a new `mark`, so the
/// memory need not be cleared between draws.
pub const fn separates(top: &Top, mark: u32, work: &mut Work<'_>) -> bool {
    let (keys, mut key) = (work.digests.len(), 0);
    while key < keys {
        let slot =
            (top.primary.hash(work.digests[key]).wrapping_sub(top.first) >> top.shift) as usize;
        if work.scratch[slot] == mark {
            return false;
        }
        work.scratch[slot] = mark;
        work.slots[key] = slot as u32;
        key += 1;
    }
    true
}

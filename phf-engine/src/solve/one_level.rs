//! Solves the layouts that map a digest straight to a slot: the dense and the one-bucket layout.

use crate::hash::primary::Primary;
use crate::lookup::keyed::Top;
use crate::solve::work::{Work, dense_slots, fill};

/// Tries the dense layout, in which a key's slot is the low 64 bits of its digest minus a constant.
/// Returns `None` unless those 64-bit values are distinct and lie in a small range.
pub const fn dense(work: &mut Work<'_>) -> Option<Top> {
    let keys = work.digests.len();
    // Measure each digest's distance from the first digest with wrapping subtraction. Then a small
    // range counts as dense even if it crosses zero, or crosses from `i64::MAX` to `i64::MIN`.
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
    if try_assign_slots(&top, 1, work) { Some(top) } else { None }
}

/// Gives each key the slot that `top` computes. Returns `true` if no two keys get the same slot.
///
/// A slot is recorded as taken by writing `mark` to `work.scratch[slot]`. The caller passes a new
/// `mark` for each attempt, so that it need not clear `work.scratch` between attempts.
pub const fn try_assign_slots(top: &Top, mark: u32, work: &mut Work<'_>) -> bool {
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

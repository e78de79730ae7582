//! The layouts without buckets.

use crate::engine::keyed::Top;
use crate::hash::primary::Primary;
use crate::solve::work::{Work, dense_slots, fill};

/// The slots of digests whose low words all differ and lie close together.
pub const fn dense(work: &mut Work<'_>) -> Option<Top> {
    let keys = work.digests.len();
    // Distances from any one digest wrap, so a run through zero or the sign bit is dense as well.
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
    if parts(&top, 1, work) { Some(top) } else { None }
}

/// Gives each key its slot under `top`, and says if all differ. A slot is taken if scratch memory
/// holds `mark` for it, so nothing needs clearing between draws.
pub const fn parts(top: &Top, mark: u32, work: &mut Work<'_>) -> bool {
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

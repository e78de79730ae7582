//! Builds the [`Samples`] of a small table. A key's sample is its length and three of its bytes.
//! This module finds a hash function under which different samples do not collide, and writes the
//! function and the samples into the table's data.

use crate::compat::chunks_mut;
use crate::engine::fields::Writer;
use crate::engine::keyed::Top;
use crate::engine::rows::Rows;
use crate::engine::samples::{Cell, Samples};
use crate::hash::case::Case;
use crate::hash::short::Pair;
use crate::solve::search::Search;
use crate::solve::work::{ONE_BUCKET_MAX_KEYS as MAX_KEYS, Work, fill};

/// The fewest keys for which a table gets samples. Samples help when most queries look nothing like
/// a key, as in a lexer. A table with fewer keys than a language has keywords is more likely a list
/// of options, where most misses are misspelt keys.
const MIN_KEYS: usize = 16;

/// A solved table of samples.
#[derive(Clone, Copy)]
pub struct SampleTable {
    top: Top,
    /// Each key's sample.
    samples: [u32; MAX_KEYS],
    /// Bit `i` is set if key `i` shares its sample, or is too long for a row.
    undecided: u64,
}

impl SampleTable {
    /// Solves the samples for `keys`. Returns `None` if there are too few or too many keys, if more
    /// than a quarter of the keys would be undecided, or if no function is found.
    pub(crate) const fn solve<C: Case>(
        keys: &[&[u8]],
        mut search: Search,
        work: &mut Work<'_>,
    ) -> Option<Self> {
        if keys.len() < MIN_KEYS || keys.len() > MAX_KEYS {
            return None;
        }
        let (mut samples, mut undecided, mut distinct, mut key) = ([0; MAX_KEYS], 0_u64, 0, 0);
        while key < keys.len() {
            samples[key] = Samples::of::<C>(keys[key]);
            undecided |= ((keys[key].len() > Rows::LONGEST) as u64) << key;
            let mut first = 0;
            while samples[first] != samples[key] {
                first += 1;
            }
            if first < key {
                undecided |= 1 << first | 1 << key;
            } else {
                work.digests[distinct] = Pair { low: samples[key] as u64, high: 0 };
                distinct += 1;
            }
            key += 1;
        }
        if undecided.count_ones() as usize > keys.len() / 4 {
            return None;
        }
        match search.one_bucket(&mut work.subset(distinct, 0)) {
            Some(top) => Some(Self { top, samples, undecided }),
            None => None,
        }
    }

    /// Writes the table for keys that have these `slots`.
    pub(crate) const fn write(&self, slots: &[u32], writer: &mut Writer<'_>) {
        let Top { primary, shift, slots: cell_count, .. } = self.top;
        writer.u64(primary.odd);
        writer.bytes(&[shift as u8, (self.undecided != 0) as u8]);
        let size = cell_count as usize * size_of::<Cell>();
        let Some(cells) = writer.reserve_section(size) else { return };
        let (cells, mut key) = (chunks_mut(cells), 0);
        fill(cells, cell_count as usize, Samples::VACANT);
        while key < slots.len() {
            let sample = self.samples[key];
            let slot =
                if self.undecided >> key & 1 == 0 { slots[key] as u8 } else { Samples::UNDECIDED };
            let [a, b, c, d] = sample.to_le_bytes();
            cells[Samples::cell(sample, primary.odd, shift)] = [a, b, c, d, slot];
            key += 1;
        }
    }
}

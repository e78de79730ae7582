//! Builds the [`Samples`] of a small table. A key's sample is its length and three of its bytes.
//! This module finds a hash function under which different samples do not collide, and writes the
//! function and the samples into the table's data.

use crate::compat::chunks_mut;
use crate::hash::case::Case;
use crate::hash::row::ROW_LONGEST;
use crate::hash::short::Pair;
use crate::lookup::fields::Writer;
use crate::lookup::keyed::Top;
use crate::lookup::strings::samples::{Cell, Samples};
use crate::solve::search::Search;
use crate::solve::work::{ONE_BUCKET_MAX_KEYS as MAX_KEYS, Work, fill};

/// The minimum number of keys for which a sample table is built.
///
/// Samples help when most queries look very different from every key, as with the keywords in a
/// lexer. A smaller table is more likely to be a list of options. There, most failed queries are
/// misspelt keys, so samples would help little.
const MIN_KEYS: usize = 16;

/// The samples of a small table's keys, with a hash function that gives each distinct sample its
/// own cell.
#[derive(Clone, Copy)]
pub struct SampleTable {
    top: Top,
    /// Each key's sample.
    samples: [u32; MAX_KEYS],
    /// Bit `i` is set if the sample alone cannot lead a lookup to key `i`. That happens if another
    /// key has the same sample, or if key `i` is too long for a row.
    undecided: u64,
}

impl SampleTable {
    /// Builds the sample table for `keys`. Returns `None` if there are too few or too many keys, or
    /// if no hash function is found. Also returns `None` if more than a quarter of the keys share a
    /// sample with another key or are too long for a row.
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
            undecided |= ((keys[key].len() > ROW_LONGEST) as u64) << key;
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
        match search.one_bucket(&mut work.subset(distinct)) {
            Some(top) => Some(Self { top, samples, undecided }),
            None => None,
        }
    }

    /// Writes the encoded sample table to `writer`. `slots[i]` is the slot of key `i`.
    pub(crate) const fn write(&self, slots: &[u32], writer: &mut Writer<'_>) {
        let Top { primary, shift, slots: cell_count, .. } = self.top;
        writer.u64(primary.odd);
        writer.bytes(&[shift as u8, (self.undecided != 0) as u8]);
        let size = cell_count as usize * size_of::<Cell>();
        let Some(cells) = writer.reserve(size) else { return };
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

//! The packed strings of formats 2 and 3. Format 3 only adds to format 2, so this reads both.
//!
//! Short keys may be in rows of 16 bytes. Every other key is in a group, which is a two-level table
//! of the keys that have one length. This lookup ignores the data's filters and samples, because
//! the result is the same without them.

use phf_engine::compat::chunks;
use phf_engine::hash::case::Case;
use phf_engine::hash::digest::Digester;
use phf_engine::hash::long::{last, prefix};
use phf_engine::hash::primary::Primary;
use phf_engine::hash::random::SplitMix64;
use phf_engine::hash::row::{ROW_LONGEST, Row, short_row};
use phf_engine::hash::short::{Pair, SHORT};
use phf_engine::lookup::bucket::{Bucket, Buckets};
use phf_engine::lookup::fields::{Reader, slice_at};

/// The keys of a table of packed strings in format 2 or 3.
#[derive(Clone, Copy)]
pub struct V2Strings<'a> {
    /// The short keys. Their slots come before the slots of the groups.
    rows: &'a [Row],
    row_primary: Primary,
    row_shift: u8,
    /// Whether a row's digest is `low + 8 · high`, and not both of its words.
    sums_rows: bool,
    /// The rows' buckets in format 2.
    row_buckets: Buckets<'a>,
    /// The rows' buckets in format 3. Each has a multiplier (8 bytes), a filter (4), an offset (2),
    /// a shift (1) and one unused byte.
    wide_row_buckets: &'a [[u8; 16]],
    /// The encoded [`Group`]s, sorted by length and by first slot.
    groups: &'a [[u8; 40]],
    group_buckets: Buckets<'a>,
    /// Whether the top byte of each group's bucket is a filter.
    has_filters: bool,
    /// The seed of the digest of long keys, or `None` if their digest is a window of 16 bytes.
    seed: Option<u64>,
    /// The keys of all groups, end to end.
    text: &'a [u8],
}

/// The fields of a group that say where its keys are. A group with no keys repeats the `len` of the
/// group before it.
struct Group {
    len: usize,
    slots: usize,
    first_slot: usize,
    first_bucket: usize,
    first_byte: usize,
}

impl Group {
    const fn decode(bytes: &[u8; 40]) -> Self {
        let [.., a, b, c, d, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _] = *bytes;
        let Pair { low, high } = Pair::load(last(bytes));
        Self {
            len: u32::from_le_bytes([a, b, c, d]) as usize,
            slots: low as u32 as usize,
            first_slot: (low >> 32) as usize,
            first_bucket: high as u32 as usize,
            first_byte: (high >> 32) as usize,
        }
    }
}

impl<'a> V2Strings<'a> {
    /// Reads a table's data.
    pub const fn read(data: &'a [u8]) -> Self {
        const HAS_ROWS: u32 = 1;
        const HAS_GROUPS: u32 = 2;
        const HAS_WIDE_BUCKETS: u32 = 4;
        const fn buckets<'a>(reader: &mut Reader<'a>) -> Buckets<'a> {
            if let Some(buckets) = Buckets::read(reader) { buckets } else { Buckets::NONE }
        }
        // A part that the table lacks is read from `nothing`, which gives zeros and empty sections.
        let (data, nothing) = (&mut Reader(data), &mut Reader(&[]));
        let flags = data.u32();

        let reader = if flags & HAS_ROWS == 0 { &mut *nothing } else { &mut *data };
        let row_primary = Primary { odd: reader.u64(), upper: reader.u64() };
        let ([row_shift, row_digest, _, _, _, _, _, _], rows) = (*reader.array(), reader.section());
        let (row_buckets, wide_row_buckets): (_, &[_]) = if flags & HAS_WIDE_BUCKETS == 0 {
            (buckets(reader), &[])
        } else {
            let _padding: &[u8; 12] = reader.array();
            (Buckets::NONE, chunks(reader.section()))
        };

        let reader = if flags & HAS_GROUPS == 0 { nothing } else { data };
        let ([windows, filters, _, _], seed, _direct) =
            (*reader.array(), reader.u64(), reader.u32());
        Self {
            rows: chunks(rows),
            row_primary,
            row_shift,
            sums_rows: row_digest == 0,
            row_buckets,
            wide_row_buckets,
            groups: chunks(reader.section()),
            group_buckets: buckets(reader),
            has_filters: filters != 0,
            seed: if windows == 0 { Some(seed) } else { None },
            text: reader.section(),
        }
    }

    /// Returns the number of slots, and a length that no key exceeds.
    pub const fn slots_and_longest(&self) -> (usize, usize) {
        let [.., last] = self.groups else { return (self.rows.len(), ROW_LONGEST) };
        let Group { len, slots, first_slot, .. } = Group::decode(last);
        let len = if len < self.text.len() { len } else { self.text.len() };
        (first_slot.saturating_add(slots), if len > ROW_LONGEST { len } else { ROW_LONGEST })
    }

    /// Returns the only slot that can hold `key`. The slot may be out of range.
    pub const fn slot<C: Case>(&self, key: &[u8]) -> usize {
        if key.len() <= ROW_LONGEST && !self.rows.is_empty() {
            return self.slot_in_rows(Pair::load(&short_row(key)).fold::<C>());
        }
        let Some(encoded) = self.first_group(key.len(), 0) else { return usize::MAX };
        let (group, reader) = (Group::decode(encoded), &mut Reader(encoded));
        if group.len != key.len() {
            return usize::MAX;
        }
        let primary = Primary { odd: reader.u64(), upper: reader.u64() };
        let shift_and_window_end = reader.u32();
        let hash = primary.hash(match self.seed {
            _ if key.len() <= SHORT => Pair::read(key).fold::<C>(),
            Some(seed) => Digester::draw(&mut SplitMix64(seed)).string::<C>(key),
            None => Pair::load(last(prefix(key, (shift_and_window_end >> 8) as usize))).fold::<C>(),
        });
        let number = hash.wrapping_shr(shift_and_window_end) as usize;
        let Bucket(bucket) = self.group_buckets.get(number.wrapping_add(group.first_bucket));
        let bucket = Bucket(if self.has_filters { bucket & 0xff_ffff } else { bucket });
        self.group_buckets.slot(bucket, hash).wrapping_add(group.first_slot)
    }

    const fn slot_in_rows(&self, row: Pair) -> usize {
        let sum = Pair { low: row.low.wrapping_add(row.high << 3), high: 0 };
        let hash = self.row_primary.hash(if self.sums_rows { sum } else { row });
        let top = hash.wrapping_shr(self.row_shift as u32) as usize;
        if top < self.wide_row_buckets.len() {
            let Pair { low: multiplier, high } = Pair::load(&self.wide_row_buckets[top]);
            let place = hash.wrapping_mul(multiplier).wrapping_shr((high >> 48) as u32);
            (place as usize).wrapping_add((high >> 32) as u16 as usize)
        } else if self.row_buckets.all.is_empty() {
            top
        } else {
            self.row_buckets.slot(self.row_buckets.get(top), hash)
        }
    }

    /// Returns the key in `slot`. For a vacant slot, format 3 returns a copy of some other key.
    pub const fn key_in(&self, slot: usize) -> Option<&'a [u8]> {
        if slot < self.rows.len() {
            return slice_at(&self.rows[slot], 0, self.rows[slot][ROW_LONGEST] as usize);
        }
        let Some(group) = self.first_group(0, slot.saturating_add(1)) else { return None };
        let Group { len, first_slot, first_byte, .. } = Group::decode(group);
        slice_at(
            self.text,
            slot.wrapping_sub(first_slot).wrapping_mul(len).wrapping_add(first_byte),
            len,
        )
    }

    /// Finds, by binary search, the first group whose keys have at least `len` bytes and whose
    /// slots reach at least up to `end`.
    const fn first_group(&self, len: usize, end: usize) -> Option<&'a [u8; 40]> {
        let (mut start, mut stop, mut first) = (0, self.groups.len(), None);
        while start < stop {
            let middle = start + (stop - start) / 2;
            let group = Group::decode(&self.groups[middle]);
            if group.len >= len && group.first_slot as u64 + group.slots as u64 >= end as u64 {
                (stop, first) = (middle, Some(&self.groups[middle]));
            } else {
                start = middle + 1;
            }
        }
        first
    }
}

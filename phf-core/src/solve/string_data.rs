//! Writes the data of a solved table of packed strings.

use crate::compat::{chunks_mut, copy};
use crate::engine::bucket::WideBucket;
use crate::engine::fields::Writer;
use crate::engine::filter::FilterBit;
use crate::engine::group::Group;
use crate::engine::rows::Rows;
use crate::engine::strings::Strings;
use crate::hash::case::{CaseSensitive, IgnoreAsciiCase};
use crate::hash::short::{Pair, SHORT};
use crate::solve::strings::{RowSolution, StringSolution};
use crate::solve::work::fill;

/// For keys of up to this many bytes, a lookup always finds the group by using the key's length as
/// an array index. The cost is that the array needs an empty group for each unused length.
const ALWAYS_DIRECT: usize = 96;
/// How far direct indexing of groups extends beyond [`ALWAYS_DIRECT`]: each group of keys longer
/// than 16 bytes raises the length limit by this much. A group whose key length is over the limit
/// is found by binary search.
const DIRECT_GROUPS_PER_LENGTH: usize = 4;

/// The parts of a solved table of packed strings. [`StringData::write`] encodes them as bytes, and
/// [`Strings::read`] decodes those bytes.
pub struct StringData<'a> {
    /// The solution that the solver found for `keys`.
    pub solution: &'a StringSolution,
    /// The keys.
    pub keys: &'a [&'a [u8]],
    /// The positions of the keys in `keys`, sorted by length.
    pub order: &'a [u32],
    /// Each key's slot.
    pub slots: &'a [u32],
    /// The table's groups. Only the first `solution.groups` elements are used.
    pub groups: &'a [Group],
    /// The table's encoded buckets. Only the first `solution.buckets` elements are used.
    pub buckets: &'a [[u8; 4]],
}

impl StringData<'_> {
    /// Returns the size of the table's encoded data, in bytes.
    pub const fn data_len(&self) -> usize {
        let mut writer = Writer::counting();
        self.write(&mut writer);
        writer.len
    }

    /// Writes the table's encoded data to `writer`.
    pub const fn write(&self, writer: &mut Writer<'_>) {
        let StringSolution { rows, groups, .. } = self.solution;
        let row_flags =
            if rows.is_some() { Strings::HAS_ROWS | Strings::HAS_WIDE_BUCKETS } else { 0 };
        writer.u32(row_flags | if *groups > 0 { Strings::HAS_GROUPS } else { 0 });
        let (row_buckets, buckets) =
            self.buckets.split_at(self.solution.buckets).0.split_at(self.solution.row_buckets());
        let (mut order, mut first_slot) = (self.order, 0);
        if let Some(rows) = rows {
            let (members, rest) = order.split_at(rows.keys);
            self.write_rows(rows, members, writer);
            self.write_row_buckets(rows, members, row_buckets, writer);
            (order, first_slot) = (rest, rows.top.slots);
        }
        if *groups > 0 {
            let groups = self.groups.split_at(*groups).0;
            writer.bytes(&[
                self.solution.window.is_some() as u8,
                self.solution.has_filters as u8,
                0,
                0,
            ]);
            writer.u64(self.solution.seed);
            write_groups(groups, first_slot, writer);
            self.solution.search.buckets(buckets).write(writer);
            self.write_keys(groups, order, writer);
        }
        if let Some(samples) = &self.solution.samples {
            samples.write(self.slots, writer);
        }
    }

    /// Writes a 16-byte row for each key in `members`, which holds positions in `self.keys`. The
    /// first row starts at an offset that is a multiple of 16 bytes.
    const fn write_rows(&self, rows: &RowSolution, members: &[u32], writer: &mut Writer<'_>) {
        let (mut lengths, mut rest) = (0, members);
        while let [key, others @ ..] = rest {
            (lengths, rest) = (lengths | 1 << self.keys[*key as usize].len(), others);
        }
        writer.u64(rows.top.primary.odd);
        writer.u64(rows.top.primary.upper);
        writer.bytes(&[rows.top.shift as u8, rows.digest as u8, 0, 0]);
        writer.u32(lengths);
        let Some(bytes) = writer.reserve_section(rows.top.slots as usize * SHORT) else { return };
        let bytes = chunks_mut(bytes);
        // Fill the vacant rows with a copy of the first key. No query can match such a copy,
        // because a query for that key hashes to the key's real slot. Marking vacant rows with an
        // impossible length would also work, but the optimiser could then add a hard-to-predict
        // branch to the lookup.
        fill(bytes, rows.top.slots as usize, Rows::row(self.keys[members[0] as usize]));
        rest = members;
        while let [key, others @ ..] = rest {
            bytes[self.slots[*key as usize] as usize] = Rows::row(self.keys[*key as usize]);
            rest = others;
        }
    }

    /// Writes the buckets of the keys that are stored in rows, each as a 16-byte [`WideBucket`].
    /// The first bucket starts at an offset that is a multiple of 16 bytes.
    const fn write_row_buckets(
        &self,
        &RowSolution { top, digest, .. }: &RowSolution,
        mut members: &[u32],
        buckets: &[[u8; 4]],
        writer: &mut Writer<'_>,
    ) {
        writer.bytes(&[0; 12]);
        let Some(wide) = writer.reserve_section(buckets.len() * WideBucket::BYTES) else { return };
        let (wide, buckets) = (chunks_mut(wide), self.solution.search.buckets(buckets));
        while let ([key, others @ ..], [_, ..]) = (members, buckets.all) {
            let bytes = self.keys[*key as usize];
            let words = Rows::words(Pair::copied(bytes), bytes.len());
            let digest = if self.solution.ignores_case {
                digest.of::<IgnoreAsciiCase>(words)
            } else {
                digest.of::<CaseSensitive>(words)
            };
            let bit = FilterBit::of(top.primary.hash(digest), top.shift);
            let bucket = (buckets.get(bit.bucket), buckets.multipliers);
            WideBucket::add_key(&mut wide[bit.bucket], bucket, self.slots[*key as usize], bit);
            members = others;
        }
    }

    /// Writes the bytes of every key in `groups`, at the position that belongs to the key's slot.
    /// `order` lists the keys' positions in `self.keys`, one group after another.
    const fn write_keys(&self, mut groups: &[Group], order: &[u32], writer: &mut Writer<'_>) {
        let size = self.solution.group_bytes + SHORT;
        let Some(bytes) = writer.reserve_section(size) else { return };
        let mut member = 0;
        while let [group, later @ ..] = groups {
            let (len, end) = (group.len as usize, member + group.slots as usize);
            while member < end {
                let key = order[member] as usize;
                let start = group.key_offset((self.slots[key] - group.first_slot) as usize, len);
                copy(self.keys[key], bytes.split_at_mut(start).1);
                member += 1;
            }
            groups = later;
        }
    }
}

/// Writes the list of groups, after a count of how many of them a lookup indexes directly by key
/// length. In that directly indexed part, an empty group is written for each length that no key
/// has.
const fn write_groups(groups: &[Group], first_slot: u32, writer: &mut Writer<'_>) {
    let (mut direct, mut most, mut searched, mut at) = (SHORT + 1, ALWAYS_DIRECT, 0, 0);
    while at < groups.len() {
        let len = groups[at].len as usize;
        if len > SHORT {
            most += DIRECT_GROUPS_PER_LENGTH;
            (direct, searched) = if len <= most { (len + 1, 0) } else { (direct, searched + 1) };
        }
        at += 1;
    }
    writer.u32(direct as u32);
    writer.u32(((direct + searched) * Group::BYTES) as u32);
    let (mut rest, mut gap, mut written) = (groups, Group { first_slot, ..Group::EMPTY }, 0);
    while written < direct + searched {
        match rest {
            [group, later @ ..] if group.len as usize == written || written >= direct => {
                group.write(writer);
                (gap.len, gap.first_slot) = (group.len, group.first_slot + group.slots);
                rest = later;
            }
            _ => gap.write(writer),
        }
        written += 1;
    }
}

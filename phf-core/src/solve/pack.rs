//! Writes the data of a solved table of packed strings.

use crate::engine::fields::Writer;
use crate::engine::group::Group;
use crate::engine::rows::Rows;
use crate::engine::strings::Strings;
use crate::hash::short::SHORT;
use crate::solve::packing::{Packing, RowPacking};
use crate::solve::work::fill;

/// How many groups, empty ones included, a long length may add in order to be found by its place
/// and not by a search.
const DIRECT_GROUPS_PER_LENGTH: usize = 4;

/// A [`Packing`] with all that it was solved in.
pub struct Packed<'a> {
    /// The solution.
    pub packing: &'a Packing,
    /// The keys.
    pub keys: &'a [&'a [u8]],
    /// Their numbers, group by group.
    pub order: &'a [u32],
    /// Their slots.
    pub slots: &'a [u32],
    /// Its groups, and any spare room after them.
    pub groups: &'a [Group],
    /// Its buckets, likewise.
    pub buckets: &'a [[u8; 4]],
}

impl Packed<'_> {
    /// The size of the data.
    pub const fn data_len(&self) -> usize {
        let mut writer = Writer::counting();
        self.write(&mut writer);
        writer.len
    }

    /// Writes the data.
    pub const fn write(&self, writer: &mut Writer<'_>) {
        let Packing { rows, groups, .. } = self.packing;
        let parts =
            [rows.is_some() as u32 * Strings::HAS_ROWS, (*groups > 0) as u32 * Strings::HAS_GROUPS];
        writer.u32(parts[0] | parts[1]);
        let (row_buckets, buckets) =
            self.buckets.split_at(self.packing.buckets).0.split_at(self.packing.row_buckets());
        let (mut order, mut first_slot) = (self.order, 0);
        if let Some(rows) = rows {
            let (members, rest) = order.split_at(rows.keys);
            self.write_rows(rows, members, writer);
            self.packing.search.buckets(row_buckets).write(writer);
            (order, first_slot) = (rest, rows.top.slots);
        }
        if *groups > 0 {
            let groups = self.groups.split_at(*groups).0;
            writer.bytes(&[
                self.packing.window.is_some() as u8,
                self.packing.has_filters as u8,
                0,
                0,
            ]);
            writer.u64(self.packing.seed);
            write_groups(groups, first_slot, writer);
            self.packing.search.buckets(buckets).write(writer);
            self.write_keys(groups, order, writer);
        }
    }

    const fn write_rows(
        &self,
        &RowPacking { top, digest, .. }: &RowPacking,
        members: &[u32],
        writer: &mut Writer<'_>,
    ) {
        let (mut lengths, mut rest) = (0, members);
        while let [key, others @ ..] = rest {
            (lengths, rest) = (lengths | 1 << self.keys[*key as usize].len(), others);
        }
        let fields = Rows {
            primary: top.primary,
            shift: top.shift,
            digest,
            lengths,
            rows: &[],
            buckets: None,
        };
        let Some(rows) = fields.write(top.slots as usize, writer) else { return };
        fill(rows, rows.len(), Rows::VACANT);
        rest = members;
        while let [key, others @ ..] = rest {
            rows[self.slots[*key as usize] as usize] = Rows::row(self.keys[*key as usize]);
            rest = others;
        }
    }

    /// Writes the keys of `groups`, whose numbers are `order`, each where its slot is.
    const fn write_keys(&self, mut groups: &[Group], order: &[u32], writer: &mut Writer<'_>) {
        let size = self.packing.group_bytes + SHORT;
        writer.u32(size as u32);
        let Some(bytes) = writer.reserve(size) else { return };
        let mut member = 0;
        while let [group, later @ ..] = groups {
            let (len, end) = (group.len as usize, member + group.slots as usize);
            while member < end {
                let key = order[member] as usize;
                let start = group.row((self.slots[key] - group.first_slot) as usize, len);
                bytes.split_at_mut(start).1.split_at_mut(len).0.copy_from_slice(self.keys[key]);
                member += 1;
            }
            groups = later;
        }
    }
}

/// Writes how many groups stand at the place of their length, and then all groups.
const fn write_groups(groups: &[Group], first_slot: u32, writer: &mut Writer<'_>) {
    let (mut direct, mut most, mut searched, mut at) = (SHORT + 1, SHORT, 0, 0);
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

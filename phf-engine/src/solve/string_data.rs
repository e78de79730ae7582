//! Writes the data of a solved table of packed strings.

use crate::compat::{chunks_mut, copy};
use crate::hash::row::{ROW_LONGEST, Row, VACANT_ROW, long_row, short_row};
use crate::lookup::bucket::{Bucket, Buckets, WideBucket};
use crate::lookup::fields::Writer;
use crate::lookup::filter::FilterBit;
use crate::lookup::strings::Part;
use crate::solve::search::MULTIPLIERS;
use crate::solve::strings::StringSolution;
use crate::solve::work::fill;

/// A solved table of packed strings. [`StringData::write`] encodes it as bytes, and
/// [`Strings::read`](crate::lookup::strings::Strings::read) decodes those bytes.
pub struct StringData<'a> {
    /// The solution that the solver found for `keys`.
    pub solution: &'a StringSolution,
    /// The keys.
    pub keys: &'a [&'a [u8]],
    /// Each key's primary hash, if the table has two levels.
    pub hashes: &'a [u64],
    /// Each key's slot.
    pub slots: &'a [u32],
    /// Each long key's offset in the table's text.
    pub offsets: &'a [u32],
    /// The table's encoded buckets. Only the first `solution.buckets` elements are used.
    pub buckets: &'a [[u8; 4]],
}

impl StringData<'_> {
    /// Writes one `part` of the table's data to `writer`.
    pub const fn write(&self, part: Part, writer: &mut Writer<'_>) {
        match (part, &self.solution.samples) {
            (Part::Rows, _) => self.write_rows(writer),
            (Part::Buckets, _) => self.write_buckets(writer),
            (Part::Text, _) => self.write_text(writer),
            (Part::Samples, Some(samples)) => samples.write(self.slots, writer),
            (Part::Samples, None) => {}
            (Part::Header, _) => self.write_header(writer),
        }
    }

    const fn write_rows(&self, writer: &mut Writer<'_>) {
        let slots = self.solution.top.slots as usize;
        let Some(rows) = writer.reserve(slots * size_of::<Row>()) else { return };
        let (rows, count, mut key) = (chunks_mut(rows), self.keys.len(), 0);
        if count < slots {
            fill(rows, slots, VACANT_ROW);
        }
        while key < count {
            rows[self.slots[key] as usize] = match self.keys[key].len() {
                0..=ROW_LONGEST => short_row(self.keys[key]),
                len => long_row(self.offsets[key], len),
            };
            key += 1;
        }
    }

    const fn write_buckets(&self, writer: &mut Writer<'_>) {
        let StringSolution { top, buckets, .. } = self.solution;
        let Some(wide @ [_, ..]) = writer.reserve(*buckets * WideBucket::BYTES) else { return };
        let (wide, count, mut key) =
            (chunks_mut::<{ WideBucket::BYTES }>(wide), self.keys.len(), 0);
        while key < count {
            let bit = FilterBit::of(self.hashes[key], top.shift);
            let bucket = Bucket(u32::from_le_bytes(self.buckets[bit.bucket]));
            let [_, _, _, _, _, _, _, _, mut filter @ .., _, _, _, _] = wide[bit.bucket];
            // While a bucket has only one key, its multiplier is zero and its offset is that key's
            // slot. Every query then goes to that slot, and never past the end of the table.
            let (bucket, multipliers) = match filter {
                [0, 0, 0, 0] => {
                    (bucket.with(self.slots[key] as usize, 0), Buckets::NONE.multipliers)
                }
                _ => (bucket, MULTIPLIERS),
            };
            bit.add_to(&mut filter);
            wide[bit.bucket] = WideBucket::encode(bucket, multipliers, filter);
            key += 1;
        }
    }

    const fn write_text(&self, writer: &mut Writer<'_>) {
        let Some(text @ [_, ..]) = writer.reserve(self.solution.text_len) else { return };
        let (count, mut key) = (self.keys.len(), 0);
        while key < count {
            if self.keys[key].len() > ROW_LONGEST {
                copy(self.keys[key], text.split_at_mut(self.offsets[key] as usize).1);
            }
            key += 1;
        }
    }

    const fn write_header(&self, writer: &mut Writer<'_>) {
        let StringSolution { digester, top, .. } = self.solution;
        let (mut shortest, mut longest, mut keys) = (u32::MAX, 0, self.keys);
        while let [key, later @ ..] = keys {
            let len = key.len() as u32;
            shortest = if len < shortest { len } else { shortest };
            (longest, keys) = (if len > longest { len } else { longest }, later);
        }
        writer.u64(digester.seed);
        writer.u64(top.primary.odd);
        writer.u32(shortest);
        writer.u32(longest);
        writer.bytes(&[top.shift as u8, digester.chunks]);
        let Some(lengths) = writer.reserve(longest as usize / 8 + 1) else { return };
        keys = self.keys;
        while let [key, later @ ..] = keys {
            lengths[key.len() / 8] |= 1 << (key.len() % 8);
            keys = later;
        }
    }
}

//! Holds a solved table's data, and checks that a lookup in that data finds every key.

use crate::error::{Error, abridge};
use phf_engine::compat::chunks;
use phf_engine::lookup::fields::Writer;
use phf_engine::lookup::index::Index;
use phf_engine::lookup::keyed::Keyed;
use phf_engine::lookup::stored::Stored;
use phf_engine::lookup::strings::Parts;
use phf_engine::solve::index::{slot_to_entry_index_len, write_index, write_slots};
use phf_engine::solve::layout::Layout;
use phf_engine::solve::work::{NONE, SearchStats};

/// The solver's result for a set of keys.
pub(crate) struct Solution {
    pub layout: Layout,
    /// The value for [`Stats::sample`](crate::Stats::sample).
    pub sample: &'static str,
    pub digest_draws: u32,
    pub stats: SearchStats,
    /// The table's data, which the runtime reads. A table of packed strings has a part for each of
    /// `Part::ALL`, and any other table has two: its main data and its filters.
    pub parts: Vec<Vec<u8>>,
    /// Each key's slot.
    pub slots: Vec<u32>,
    pub slot_count: usize,
}

impl Solution {
    /// Returns the input position of each key, in the order of the keys' slots.
    fn keys_by_slot(&self) -> Vec<u32> {
        let (mut keys, mut key) = (vec![NONE; self.slot_count], 0);
        while key < self.slots.len() {
            keys[self.slots[key] as usize] = key as u32;
            key += 1;
        }
        if self.slots.len() < self.slot_count {
            keys.retain(|&key| key != NONE);
        }
        keys
    }
}

/// Returns the bytes that `write` appends. `write` is called twice: first to count the bytes, and
/// then to store them.
pub(crate) fn written(write: &dyn Fn(&mut Writer<'_>)) -> Vec<u8> {
    let mut counter = Writer::counting();
    write(&mut counter);
    let mut data = vec![0; counter.len];
    write(&mut Writer::new(&mut data));
    data
}

/// A table whose hash functions have been found. It holds the data for lookups, but not the entries
/// or values.
pub struct Table {
    pub(crate) solution: Solution,
    /// The order in which the generated source must list the entries. `order[i]` is the position in
    /// the input of the key that belongs in entry `i`.
    pub order: Vec<u32>,
    /// Maps slots to entries. It is empty if entry `i` is in slot `i`.
    pub index: Vec<u8>,
    /// For a table of packed strings, whether the keys ignore ASCII case. Otherwise `None`.
    pub(crate) packed_case: Option<bool>,
    pub(crate) is_ordered: bool,
}

impl Table {
    pub(crate) fn new(solution: Solution, is_ordered: bool, packed_case: Option<bool>) -> Self {
        let Solution { layout, slots, slot_count, .. } = &solution;
        let order = if is_ordered {
            Vec::from_iter(0..slots.len() as u32)
        } else {
            solution.keys_by_slot()
        };
        // Without an index, entry `i` is in slot `i`.
        let mut index = Vec::new();
        if slots.len() < *slot_count || is_ordered && !slots.is_sorted() {
            index = vec![0; slot_to_entry_index_len(*slot_count, slots.len())];
            let slots = Vec::from_iter(order.iter().map(|&key| slots[key as usize]));
            write_index(*layout, &slots, &mut index);
        }
        Self { solution, order, index, packed_case, is_ordered }
    }

    /// Checks that the lookup of each key finds that key's own entry. `find` looks a key up by its
    /// number, and `source` formats it for the error message.
    pub(crate) fn check(
        &self,
        find: &dyn Fn(usize) -> Option<usize>,
        source: &dyn Fn(usize) -> String,
    ) -> Result<(), Error> {
        let order = &self.order[..];
        for key in 0..order.len() {
            let entry = if let Some(entry) = find(key) { entry } else { usize::MAX };
            if entry >= order.len() || order[entry] as usize != key {
                return Err(Error::KeyLost { key: abridge(source(key)), entry: key + 1 });
            }
        }
        Ok(())
    }

    /// The lookup of a table that stores each key in its entry.
    pub fn keyed_engine(&self) -> Keyed<'_> {
        Keyed {
            index: Index::new(self.order.len(), &self.index),
            // `Keyed::filtered` would drop the filters if the generator is optimised for size.
            filters: chunks(&self.solution.parts[1]),
            ..Keyed::read(&self.solution.parts[0])
        }
    }

    /// The data of a table of packed strings.
    pub fn packed_parts(&self) -> Parts<'_> {
        std::array::from_fn(|part| &self.solution.parts[part][..])
    }

    /// The index that maps symbols to slots. A `Symbols` table uses it to find a symbol's name.
    pub(crate) fn slot_index(&self) -> Vec<u8> {
        let mut index = vec![0; Index::len(self.order.len(), self.slot_count())];
        write_slots(&self.solution.slots, self.slot_count(), &mut index);
        index
    }

    /// The binary file for a `Symbols` table.
    pub fn to_bytes(&self) -> Vec<u8> {
        let (ignores_case, slots) = (self.packed_case == Some(true), self.slot_index());
        let (len, parts) = (self.order.len(), self.packed_parts());
        let mut file =
            written(&|out| Stored::write(out, ignores_case, len, parts, [&self.index, &slots]));
        Stored::seal(&mut file);
        file
    }

    /// The slot of the key at this position in the input.
    pub fn slot_of(&self, key: u32) -> usize {
        self.solution.slots[key as usize] as usize
    }

    /// The number of slots.
    pub fn slot_count(&self) -> usize {
        self.solution.slot_count
    }
}

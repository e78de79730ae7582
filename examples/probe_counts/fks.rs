//! The library's own table, with keys that count how often they are compared.

use crate::rivals::Table;
use phf::{Map, PhfEq};
use std::cell::Cell;

struct Counted {
    key: Vec<u8>,
    comparisons: &'static Cell<usize>,
}

impl PhfEq<[u8]> for Counted {
    fn phf_eq(&self, probe: &[u8]) -> bool {
        self.comparisons.set(self.comparisons.get() + 1);
        self.key == probe
    }
}

/// An fks-phf `Map`. Each key comparison counts as one probe.
pub struct Fks {
    map: Map<Counted, ()>,
    slots: usize,
    comparisons: &'static Cell<usize>,
}

impl Fks {
    pub fn new(keys: &[&[u8]]) -> Result<Self, phf_build::Error> {
        // Tables are normally built at compile time. This program reads its keys at run time, so it
        // uses the generator's hidden interface. That is unstable: do not use it in your own code.
        let table = phf_gen::Table::keyed(keys, false)?;
        let comparisons = &*Box::leak(Box::default());
        let slots = table.slot_count();
        let map = table.leak_map(|key| (Counted { key: keys[key].to_vec(), comparisons }, ()));
        Ok(Self { map, slots, comparisons })
    }
}

impl Table for Fks {
    fn slots(&self) -> usize {
        self.slots
    }

    fn search(&self, key: &[u8]) -> (bool, usize) {
        (self.map.contains_key(key), self.comparisons.take())
    }
}

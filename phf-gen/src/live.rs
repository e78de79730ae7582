//! Creates usable tables at run time, without compiling source, by leaking their memory. This is
//! for tests and benchmarks.

use crate::table::Table;
use phf_core::__v4::{Lookup, PackedKeys};
use phf_core::{Case, Map, StrMap};

impl Table {
    /// Leaks this table to make a `Map`. `entry(i)` gives the key and value for key number `i`.
    pub fn leak_map<K, V>(self, entry: impl FnMut(usize) -> (K, V)) -> Map<K, V> {
        let table: &'static Self = Box::leak(self.into());
        let parts = &table.solution.parts;
        let lookup =
            Lookup::new(&parts[0]).filtered(&parts[1]).indexed(table.order.len(), &table.index);
        Map { lookup, entries: table.leak_in_order(entry) }
    }

    /// Leaks this table to make a `StrMap`. `value(i)` gives the value for key number `i`. Returns
    /// `None` unless the table was solved as packed strings with the case rule `C`.
    pub fn leak_str_map<V, C: Case>(self, value: impl FnMut(usize) -> V) -> Option<StrMap<V, C>> {
        let table: &'static Self = Box::leak(self.into());
        let keys = PackedKeys::new(table.packed_parts()).indexed(table.order.len(), &table.index);
        (table.packed_case == Some(C::FOLD))
            .then(|| StrMap { keys, values: table.leak_in_order(value) })
    }

    fn leak_in_order<T>(&self, make: impl FnMut(usize) -> T) -> &'static [T] {
        self.order.iter().map(|&key| key as usize).map(make).collect::<Vec<T>>().leak()
    }
}

//! A solved table as the bytes that will be emitted, checked against every key.

use crate::error::{Error, abridge};
use crate::key::Key;
use crate::kind::Kind;
use crate::solve::{Keys, Solution, solve};
use phf_core::__private::{
    Digester, KeyHasher, Lookup, NONE, PackedKeys, Row, RustBytes, RustStr, Search, Vacant,
    display_with, index_len, write_index,
};
use phf_core::{Case, CaseSensitive, FmtConst, IgnoreAsciiCase, PhfHash};
use std::hash::Hasher;
use std::marker::PhantomData;

/// All of a table but its entries.
pub struct Table {
    pub(crate) solution: Solution,
    /// The keys' numbers, in the order in which their entries must be listed.
    pub order: Vec<u32>,
    /// Empty if entry `i` is in slot `i`.
    pub(crate) index: Vec<u8>,
    pub(crate) packed: Option<Packed>,
}

/// The keys of a table that stores them itself.
pub(crate) struct Packed {
    pub ignore_ascii_case: bool,
    pub longest: usize,
    pub rows: Vec<[u8; Row::BYTES]>,
    pub spill: Vec<u8>,
}

impl Table {
    /// A table of this kind. Packed keys must all be strings or byte strings.
    pub fn of(keys: &[Key], kind: Kind, ignore_ascii_case: bool) -> Result<Self, Error> {
        if !kind.is_packed() {
            return Self::keyed(keys, kind.is_ordered());
        }
        let strings: Vec<&[u8]> = keys.iter().filter_map(Key::as_bytes).collect();
        Self::packed(&strings, ignore_ascii_case)
    }

    /// A table whose entries hold their keys.
    pub fn keyed<K: PhfHash + Eq + FmtConst>(keys: &[K], ordered: bool) -> Result<Self, Error> {
        let keys = HashedKeys(keys);
        let table = Self::new(&keys, ordered)?;
        let (lookup, digester) = (table.lookup(), table.solution.digester());
        table.check(&keys, |key| lookup.candidate(lookup.probe(keys.digest(key, &digester))))?;
        Ok(table)
    }

    /// A table with the keys packed into rows.
    pub fn packed(keys: &[&[u8]], ignore_ascii_case: bool) -> Result<Self, Error> {
        if ignore_ascii_case {
            Self::packed_as::<IgnoreAsciiCase>(keys)
        } else {
            Self::packed_as::<CaseSensitive>(keys)
        }
    }

    fn packed_as<C: Case>(keys: &[&[u8]]) -> Result<Self, Error> {
        let strings = Strings::<C>(keys, PhantomData);
        let mut table = Self::new(&strings, false)?;
        let (longest, spill_len) = Row::measure(keys);
        let mut rows = vec![Row::EMPTY; table.slot_count()];
        let (mut spill, mut used) = (vec![0; spill_len], 0);
        for &key in &table.order {
            let slot = table.solution.slots[key as usize];
            rows[slot as usize] = Row::pack(keys[key as usize], &mut spill, &mut used);
        }
        let finished = PackedKeys::<C>::new(table.lookup(), longest, rows.as_flattened(), &spill);
        table.check(&strings, |key| finished.find_const(keys[key]).map(|(_, entry)| entry))?;
        table.packed = Some(Packed { ignore_ascii_case: C::FOLD, longest, rows, spill });
        Ok(table)
    }

    fn new(keys: &dyn Keys, ordered: bool) -> Result<Self, Error> {
        let solution = solve(keys, Search::MAX_PRIMARY_DRAWS)?;
        let slot_count = solution.placement.slots;
        let mut order = vec![NONE; slot_count];
        for (key, &slot) in solution.slots.iter().enumerate() {
            order[if ordered { key } else { slot as usize }] = key as u32;
        }
        order.retain(|&key| key != NONE);

        let mut index = Vec::new();
        if order.len() < slot_count || (ordered && solution.slots != order) {
            let slots: Vec<u32> = order.iter().map(|&key| solution.slots[key as usize]).collect();
            index.resize(index_len(order.len(), slot_count), 0);
            write_index(&slots, Vacant::FirstEntry, &mut index);
        }
        Ok(Self { solution, order, index, packed: None })
    }

    /// Makes sure that the runtime's own lookup leads each key to its entry.
    fn check(&self, keys: &dyn Keys, find: impl Fn(usize) -> Option<usize>) -> Result<(), Error> {
        let leads_back =
            |key: usize| find(key).and_then(|entry| self.order.get(entry)) == Some(&(key as u32));
        match (0..keys.count()).find(|&key| !leads_back(key)) {
            Some(key) => Err(Error::KeyLost { key: abridge(keys.source(key)), entry: key + 1 }),
            None => Ok(()),
        }
    }

    pub(crate) fn lookup(&self) -> Lookup<'_> {
        let solution = &self.solution;
        let lookup = solution.placement.lookup(solution.digester(), &solution.buckets);
        if self.index.is_empty() { lookup } else { lookup.indexed(self.order.len(), &self.index) }
    }

    /// The number of slots.
    pub fn slot_count(&self) -> usize {
        self.solution.placement.slots
    }

    /// The slot of key number `key`.
    pub fn slot_of(&self, key: usize) -> u32 {
        self.solution.slots[key]
    }
}

/// Keys of any type.
pub(crate) struct HashedKeys<'a, K>(pub &'a [K]);

impl<K: PhfHash + Eq + FmtConst> Keys for HashedKeys<'_, K> {
    fn count(&self) -> usize {
        self.0.len()
    }

    fn strings(&self, key: usize, visit: &mut dyn FnMut(&[u8])) {
        self.0[key].phf_hash(&mut Visitor(visit));
    }

    fn digest(&self, key: usize, digester: &Digester) -> u64 {
        let mut hasher = KeyHasher::new(digester);
        self.0[key].phf_hash(&mut hasher);
        hasher.digest()
    }

    fn same(&self, first: usize, second: usize) -> bool {
        self.0[first] == self.0[second]
    }

    fn source(&self, key: usize) -> String {
        display_with(|f| self.0[key].fmt_const(f)).to_string()
    }
}

/// Passes on the bytes that a key writes.
struct Visitor<'a>(&'a mut dyn FnMut(&[u8]));

impl Hasher for Visitor<'_> {
    fn write(&mut self, bytes: &[u8]) {
        self.0(bytes);
    }

    // These bytes depend on the host, and are enough to pass for a long string.
    fn write_u128(&mut self, _: u128) {}

    fn finish(&self) -> u64 {
        0
    }
}

/// Keys that are to be packed.
pub(crate) struct Strings<'a, C>(pub &'a [&'a [u8]], pub PhantomData<C>);

impl<C: Case> Keys for Strings<'_, C> {
    fn count(&self) -> usize {
        self.0.len()
    }

    fn strings(&self, key: usize, visit: &mut dyn FnMut(&[u8])) {
        visit(self.0[key]);
    }

    fn digest(&self, key: usize, digester: &Digester) -> u64 {
        let mut hasher = KeyHasher::new(digester);
        hasher.string::<C>(self.0[key]);
        hasher.digest()
    }

    fn same(&self, first: usize, second: usize) -> bool {
        let (first, second) = (self.0[first], self.0[second]);
        if C::FOLD { first.eq_ignore_ascii_case(second) } else { first == second }
    }

    fn source(&self, key: usize) -> String {
        match str::from_utf8(self.0[key]) {
            Ok(text) => RustStr(text).to_string(),
            Err(_) => RustBytes(self.0[key]).to_string(),
        }
    }
}

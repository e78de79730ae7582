//! The textbook tables. Each one reports how many probes a search takes.

use crate::hash::{Function, Method, prime_from};
use std::cmp::Ordering;

/// The highest load factor used for cuckoo hashing. Above one half, cuckoo hashing with two tables
/// almost never manages to place all keys.
pub const CUCKOO_MAX_LOAD: f64 = 0.45;

pub trait Table {
    fn slots(&self) -> usize;

    /// Returns whether the table holds `key`, and how many probes the search took.
    fn search(&self, key: &[u8]) -> (bool, usize);
}

fn slots_for(keys: usize, load: f64) -> usize {
    prime_from(((keys as f64 / load) as usize).max(keys + 1))
}

/// A hash table with separate chaining. Each key comparison counts as one probe.
pub struct Chaining<'a> {
    hash: Function,
    chains: Vec<Vec<&'a [u8]>>,
}

impl<'a> Chaining<'a> {
    pub fn new(keys: &[&'a [u8]], load: f64, method: Method) -> Self {
        let slots = slots_for(keys.len(), load);
        let (hash, mut chains) = (method.function(0, slots), vec![Vec::new(); slots]);
        keys.iter().for_each(|&key| chains[hash(key)].push(key));
        Self { hash, chains }
    }
}

impl Table for Chaining<'_> {
    fn slots(&self) -> usize {
        self.chains.len()
    }

    fn search(&self, key: &[u8]) -> (bool, usize) {
        let chain = &self.chains[(self.hash)(key)];
        chain
            .iter()
            .position(|&other| other == key)
            .map_or((false, chain.len()), |at| (true, at + 1))
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Probing {
    Linear,
    Quadratic,
    Double,
    /// Linear probing, in which a key further from its home slot displaces a key nearer to its own.
    RobinHood,
}

/// Open addressing. Each slot examined counts as one probe.
pub struct Open<'a> {
    probing: Probing,
    hashes: [Function; 2],
    /// Each key, with the number of slots that it skipped when it was inserted.
    slots: Vec<Option<(&'a [u8], usize)>>,
}

impl<'a> Open<'a> {
    pub fn new(keys: &[&'a [u8]], load: f64, method: Method, probing: Probing) -> Self {
        let slots = slots_for(keys.len(), load);
        let hashes = [0, 1].map(|draw| method.function(draw, slots));
        let mut table = Self { probing, hashes, slots: vec![None; slots] };
        keys.iter().for_each(|key| table.insert(key));
        table
    }

    /// Returns the probe sequence of `key`: a function from the number of slots already examined to
    /// the next slot. The sequence visits every slot.
    fn sequence(&self, key: &[u8]) -> impl Fn(usize) -> usize + use<> {
        let (probing, m, home) = (self.probing, self.slots.len(), self.hashes[0](key));
        let step = if probing == Probing::Double { 1 + self.hashes[1](key) % (m - 1) } else { 1 };
        move |passed| match (probing, passed.div_ceil(2).pow(2) % m) {
            (Probing::Quadratic, square) if passed % 2 == 1 => (home + square) % m,
            (Probing::Quadratic, square) => (home + m - square) % m,
            _ => (home + passed * step) % m,
        }
    }

    fn yields_to(&self, resident_passed: usize, passed: usize) -> bool {
        self.probing == Probing::RobinHood && resident_passed < passed
    }

    fn insert(&mut self, mut key: &'a [u8]) {
        let (mut sequence, mut passed) = (self.sequence(key), 0);
        while let Some(resident) = self.slots[sequence(passed)] {
            if self.yields_to(resident.1, passed) {
                self.slots[sequence(passed)] = Some((key, passed));
                (key, passed) = resident;
                sequence = self.sequence(key);
            }
            passed += 1;
        }
        self.slots[sequence(passed)] = Some((key, passed));
    }
}

impl Table for Open<'_> {
    fn slots(&self) -> usize {
        self.slots.len()
    }

    fn search(&self, key: &[u8]) -> (bool, usize) {
        let (sequence, mut passed) = (self.sequence(key), 0);
        loop {
            match self.slots[sequence(passed)] {
                Some((other, _)) if other == key => return (true, passed + 1),
                Some((_, theirs)) if !self.yields_to(theirs, passed) => passed += 1,
                _ => return (false, passed + 1),
            }
        }
    }
}

/// Cuckoo hashing: there are two tables, and each key has one possible slot in each. Each slot
/// examined counts as one probe.
pub struct Cuckoo<'a> {
    hashes: [Function; 2],
    halves: [Vec<Option<&'a [u8]>>; 2],
}

impl<'a> Cuckoo<'a> {
    /// Builds a cuckoo table of `keys`, trying up to 16 pairs of hash functions. Returns `None` if
    /// no pair can place all the keys.
    pub fn new(keys: &[&'a [u8]], load: f64, method: Method) -> Option<Self> {
        let slots = slots_for(keys.len().div_ceil(2), load.min(CUCKOO_MAX_LOAD));
        (0..16).find_map(|attempt| {
            let hashes = [0, 1].map(|half| method.function(2 * attempt + half, slots));
            let mut table = Self { hashes, halves: [vec![None; slots], vec![None; slots]] };
            keys.iter().all(|key| table.insert(key)).then_some(table)
        })
    }

    fn insert(&mut self, mut key: &'a [u8]) -> bool {
        for half in [0, 1].into_iter().cycle().take(1000) {
            let Some(evicted) = self.halves[half][self.hashes[half](key)].replace(key) else {
                return true;
            };
            key = evicted;
        }
        false
    }
}

impl Table for Cuckoo<'_> {
    fn slots(&self) -> usize {
        self.halves.iter().map(Vec::len).sum()
    }

    fn search(&self, key: &[u8]) -> (bool, usize) {
        let mut probes = 0;
        let found = self.halves.iter().zip(&self.hashes).any(|(half, hash)| {
            probes += 1;
            half[hash(key)] == Some(key)
        });
        (found, probes)
    }
}

/// A sorted list with binary search. Each key comparison counts as one probe.
pub struct Sorted<'a>(Vec<&'a [u8]>);

impl<'a> Sorted<'a> {
    pub fn new(keys: &[&'a [u8]]) -> Self {
        let mut keys = keys.to_vec();
        keys.sort_unstable();
        Self(keys)
    }
}

impl Table for Sorted<'_> {
    fn slots(&self) -> usize {
        self.0.len()
    }

    fn search(&self, key: &[u8]) -> (bool, usize) {
        let (mut rest, mut probes) = (&self.0[..], 0);
        while !rest.is_empty() {
            let middle = rest.len() / 2;
            probes += 1;
            rest = match key.cmp(rest[middle]) {
                Ordering::Equal => return (true, probes),
                Ordering::Less => &rest[..middle],
                Ordering::Greater => &rest[middle + 1..],
            };
        }
        (false, probes)
    }
}

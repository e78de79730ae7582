//! Finds duplicate keys in a key file.

use crate::limits::MAX_KEYS;
use std::hash::{BuildHasher, Hash, RandomState};

/// A hash set of the keys seen so far. It stores each key's index in the file, and takes six bytes
/// per key. A `HashSet` would have to hold the keys themselves.
pub struct Seen {
    /// The hash table. An empty slot is 0. Otherwise the low 24 bits hold the key's index plus 1,
    /// and the top byte holds a byte of the key's hash, which avoids most key comparisons.
    slots: Vec<u32>,
    hasher: RandomState,
}

impl Seen {
    const NUMBER: u32 = (1 << 24) - 1;

    pub fn new(records: usize) -> Self {
        const { assert!(MAX_KEYS <= Self::NUMBER as usize) };
        Self { slots: vec![0; records + records / 2 + 1], hasher: RandomState::new() }
    }

    /// Adds `key`, whose index is `record`. If an equal key was added before, returns the index of
    /// that key instead. `has_key` says whether the key at a given index equals `key`.
    pub fn insert(
        &mut self,
        record: usize,
        key: &impl Hash,
        has_key: impl Fn(usize) -> bool,
    ) -> Option<usize> {
        let hash = self.hasher.hash_one(key);
        let tag = (hash >> 32) as u32 & !Self::NUMBER;
        let mut at = hash as usize % self.slots.len();
        while self.slots[at] != 0 {
            let other = (self.slots[at] & Self::NUMBER) as usize - 1;
            if self.slots[at] & !Self::NUMBER == tag && has_key(other) {
                return Some(other);
            }
            at = (at + 1) % self.slots.len();
        }
        self.slots[at] = tag | (record as u32 + 1);
        None
    }
}

//! Finds the records that repeat a key.

use crate::limits::MAX_KEYS;
use std::hash::{BuildHasher, Hash, RandomState};

/// A hash set of record numbers, which takes six bytes per record. A `HashSet` would have to hold
/// the keys.
pub struct Seen {
    /// 0 if empty. Otherwise the low 24 bits hold the record number plus 1, and the top byte holds
    /// a byte of the key's hash, which avoids most key comparisons.
    slots: Vec<u32>,
    hasher: RandomState,
}

impl Seen {
    const NUMBER: u32 = (1 << 24) - 1;

    pub fn new(records: usize) -> Self {
        const { assert!(MAX_KEYS <= Self::NUMBER as usize) };
        Self { slots: vec![0; records + records / 2 + 1], hasher: RandomState::new() }
    }

    /// Adds `record`. If an earlier record has the same key, returns that record instead.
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

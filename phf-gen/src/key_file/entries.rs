//! The records that go into the table: each valid for its type, and no key twice.
//!
//! A [`Key`] takes many times the memory of a short record. So all that can refuse a file is checked
//! on the records, before any is made.

use super::error::{Problem, quoted};
use super::options::{Duplicates, KeyFile};
use super::records::{Record, Records};
use super::typed::{Scalar, Types};
use crate::key::Key;
use crate::kind::Kind;
use crate::limits::MAX_TOTAL_BYTES;
use std::borrow::Cow;
use std::hash::{BuildHasher, RandomState};

pub struct Entries {
    pub kind: Kind,
    pub types: Types,
    records: Records,
    /// The numbers of the records that stay, in the order of the file.
    kept: Vec<u32>,
}

/// What a table tells keys apart by.
#[derive(PartialEq, Eq, Hash)]
enum Identity<'a> {
    Text(Cow<'a, str>),
    Typed(Key),
}

impl Entries {
    pub fn of(records: Records, types: Types, options: &KeyFile) -> Result<Self, Problem> {
        let kind = types.kind(options, records.has_values)?;
        let kept = distinct(&records, types.key, options)?;
        let entries = Self { kind, types, records, kept };
        entries.check(options.pack_values)?;
        Ok(entries)
    }

    fn check(&self, packs_values: bool) -> Result<(), Problem> {
        let (mut key_bytes, mut value_bytes) = (0, 0);
        for (entry, Record { line, key, value }) in self.records().enumerate() {
            if self.records.has_values && !self.types.value.accepts(value) {
                let name = self.types.value.name();
                let cause = format!("the value {} is not a valid `{name}`", quoted(value));
                return Err(Problem::at(line, cause, "correct it, or change {value-type TYPE}"));
            }
            key_bytes += if self.types.key == Scalar::Str { key.len() } else { 0 };
            value_bytes += if packs_values { value.len() } else { 0 };
            if key_bytes.max(value_bytes) > MAX_TOTAL_BYTES {
                let error = crate::Error::TooManyBytes { entry: entry + 1 };
                return Err(Problem::at(line, error.to_string(), ""));
            }
        }
        Ok(())
    }

    fn records(&self) -> impl Iterator<Item = Record<'_>> {
        self.kept.iter().map(|&record| self.records.get(record as usize))
    }

    pub fn line(&self, entry: usize) -> usize {
        self.records.get(self.kept[entry] as usize).line
    }

    pub fn keys(&self) -> Vec<Key> {
        let mut keys = Vec::with_capacity(self.kept.len());
        keys.extend(self.records().filter_map(|record| self.types.key.parse(record.key)));
        keys
    }

    /// The values as source, or as the text that they are. A set has none.
    pub fn values(&self, as_text: bool) -> Vec<String> {
        let mut values = Vec::new();
        if self.records.has_values {
            values.reserve_exact(self.kept.len());
            values.extend(self.records().filter_map(|Record { value, .. }| {
                if as_text { Some(value.to_owned()) } else { self.types.value.source(value) }
            }));
        }
        values
    }
}

/// The records that stay once duplicates are settled. Refuses a key that is not of its type.
fn distinct(records: &Records, key_type: Scalar, options: &KeyFile) -> Result<Vec<u32>, Problem> {
    let identity = |record: usize| {
        let Record { line, key, .. } = records.get(record);
        match key_type {
            Scalar::Str if options.ignore_ascii_case => {
                Ok(Identity::Text(key.to_ascii_lowercase().into()))
            }
            Scalar::Str => Ok(Identity::Text(key.into())),
            _ => key_type.parse(key).map(Identity::Typed).ok_or_else(|| {
                Problem::at(line, key_type.refusal(key), "correct it, or change {key-type TYPE}")
            }),
        }
    };
    let (mut seen, mut kept) = (Seen::new(records.len()), Vec::new());
    let backwards = options.duplicates == Duplicates::Last;
    for step in 0..records.len() {
        let record = if backwards { records.len() - 1 - step } else { step };
        let key = identity(record)?;
        match seen.insert(record, &key, |other| identity(other).is_ok_and(|other| other == key)) {
            None => kept.push(record as u32),
            Some(first) if options.duplicates == Duplicates::Error => {
                return Err(duplicate(records.get(first), records.get(record)));
            }
            Some(_) => {}
        }
    }
    if backwards {
        kept.reverse();
    }
    Ok(kept)
}

fn duplicate(first: Record<'_>, second: Record<'_>) -> Problem {
    let cause = format!(
        "duplicate key {} on line {}, equal to {} on line {}",
        quoted(second.key),
        second.line,
        quoted(first.key),
        first.line
    );
    let remedy = "remove one, or keep one with {duplicates first} or {duplicates last}";
    Problem::at(second.line, cause, remedy)
}

/// A hash set of records' numbers, at six bytes each. A `HashSet` would have to hold the keys.
struct Seen {
    /// 0, or a number from 1 under the top byte of its key's hash, which spares most comparisons.
    slots: Vec<u32>,
    hasher: RandomState,
}

impl Seen {
    const NUMBER: u32 = (1 << 24) - 1;

    fn new(records: usize) -> Self {
        const { assert!(crate::limits::MAX_KEYS <= Self::NUMBER as usize) };
        Self { slots: vec![0; records + records / 2 + 1], hasher: RandomState::new() }
    }

    /// Adds `record`, unless there is one with the same key, which it returns.
    fn insert(
        &mut self,
        record: usize,
        key: &Identity<'_>,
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

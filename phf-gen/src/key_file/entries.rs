//! The records that go into the table: each valid for its type, and no key twice.
//!
//! A [`Key`] takes many times the memory of a short record. So all that can refuse a file is checked
//! on the records, before any is made.

use super::error::{Problem, Weight, quoted};
use super::number::hex_doubt;
use super::options::{Duplicates, KeyFile};
use super::records::{Record, Records};
use super::seen::Seen;
use super::typed::{Scalar, Types, ValueType};
use crate::key::Key;
use crate::kind::Kind;
use crate::limits::MAX_TOTAL_BYTES;
use std::borrow::Cow;

/// What a key file holds, checked but not yet solved.
pub struct Entries {
    pub(super) kind: Kind,
    pub(super) types: Types,
    pub(super) ignore_ascii_case: bool,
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
    pub(super) fn of(
        records: Records,
        types: Types,
        options: &KeyFile,
        warnings: &mut Vec<Problem>,
    ) -> Result<Self, Problem> {
        let kind = types.kind(options, &records)?;
        if let Some(line) = records.ignores_case.filter(|_| !kind.is_packed()) {
            let cause = "`%ignore-case` holds only in an unordered table of strings";
            return Err(Problem::at(line, cause, "do without {ordered} and {key-type TYPE}"));
        }
        let ignore_ascii_case = options.ignore_ascii_case || records.ignores_case.is_some();
        let mut entries = Self { kind, types, ignore_ascii_case, records, kept: Vec::new() };
        warnings.extend(entries.hex_doubts());
        entries.kept = match (kind, options.duplicates) {
            // The solver finds a duplicate by itself, and among millions of names much sooner.
            (Kind::Symbols, Duplicates::Error) => (0..entries.records.len() as u32).collect(),
            _ => entries.distinct(options.duplicates)?,
        };
        entries.check(options.pack_values)?;
        warnings.extend(entries.surrogates());
        Ok(entries)
    }

    fn hex_doubts(&self) -> impl Iterator<Item = Problem> + use<> {
        let keys = self.records.iter().map(|record| (record.line, record.key));
        let values = self.records.iter().map(|record| (record.line, record.value));
        let of_keys = "if so, use {key-radix 16}; if they are decimal, use {key-radix 10}";
        let of_values = "if so, use {value-radix 16}; if they are decimal, use {value-radix 10}";
        let is_char = |scalar| matches!(scalar, Scalar::Char(_));
        let key = self.types.key;
        let key = key.lacks_radix().then(|| hex_doubt(keys, is_char(key), of_keys));
        let value = match self.types.value {
            ValueType::Scalar(it) if it.lacks_radix() => hex_doubt(values, is_char(it), of_values),
            _ => None,
        };
        key.flatten().into_iter().chain(value)
    }

    /// No lookup can ask for a surrogate, so a table without them is still whole.
    fn surrogates(&self) -> Option<Problem> {
        let mut found = self.records.iter().filter(|it| self.types.key.is_surrogate(it.key));
        let line = found.next()?.line;
        let count = found.count() + 1;
        let cause =
            format!("left out {count} of the keys, from this one on: no `char` is a surrogate");
        Some(if self.records.skips_incomplete {
            Problem::at(line, cause, "").with_weight(Weight::Count)
        } else {
            let remedy = "confirm that with {skip-incomplete}, or change {key-type TYPE} to `u32`";
            Problem::at(line, cause, remedy)
        })
    }

    fn check(&self, packs_values: bool) -> Result<(), Problem> {
        let (mut key_bytes, mut value_bytes) = (0, 0);
        for (entry, Record { line, key, value }) in self.records().enumerate() {
            if self.records.has_values && !self.types.value.accepts(value) {
                let name = self.types.value.name();
                let cause = format!("the value {} is not a valid `{name}`", quoted(value));
                let remedy = match value {
                    "" => "fill it in, or leave out all such with {skip-incomplete}",
                    _ => "correct it, or change {value-type TYPE}",
                };
                return Err(Problem::at(line, cause, remedy));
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

    fn records(&self) -> impl ExactSizeIterator<Item = Record<'_>> {
        self.kept.iter().map(|&record| self.records.get(record as usize))
    }

    /// The line on which the file itself asks to ignore case.
    pub fn ignores_case(&self) -> Option<usize> {
        self.records.ignores_case
    }

    /// The solver's `error`, in terms of lines.
    pub(super) fn explain(&self, error: crate::Error) -> Problem {
        let record = |entry: usize| self.records.get(self.kept[entry - 1] as usize);
        match (&error, error.entry()) {
            (&crate::Error::DuplicateKey { first, second, .. }, _) => {
                duplicate(record(first), record(second))
            }
            (_, Some(entry)) => Problem::at(record(entry).line, error.to_string(), ""),
            (_, None) => Problem::general(error.to_string(), ""),
        }
    }

    /// The line of entry number `entry`, from 0.
    pub fn line(&self, entry: usize) -> usize {
        self.records.get(self.kept[entry] as usize).line
    }

    /// The keys, in the order of the file.
    pub fn keys(&self) -> Vec<Key> {
        let mut keys = Vec::with_capacity(self.kept.len());
        keys.extend(self.records().filter_map(|record| self.types.key.parse(record.key)));
        keys
    }

    /// Key number `entry`, from 0.
    pub(super) fn key(&self, entry: usize) -> Option<Key> {
        self.types.key.parse(self.records.get(*self.kept.get(entry)? as usize).key)
    }

    /// The keys as they are written, in the order of the file.
    pub(super) fn texts(&self) -> impl ExactSizeIterator<Item = &str> {
        self.records().map(|record| record.key)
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

    /// The records that stay once duplicates are settled. Refuses a key that is not of its type.
    fn distinct(&self, duplicates: Duplicates) -> Result<Vec<u32>, Problem> {
        let (records, key_type) = (&self.records, self.types.key);
        let identity = |record: usize| {
            let Record { line, key, .. } = records.get(record);
            match key_type {
                Scalar::Str if self.ignore_ascii_case => {
                    Ok(Identity::Text(key.to_ascii_lowercase().into()))
                }
                Scalar::Str => Ok(Identity::Text(key.into())),
                _ => key_type.parse(key).map(Identity::Typed).ok_or_else(|| {
                    Problem::at(
                        line,
                        key_type.refusal(key),
                        "correct it, or change {key-type TYPE}",
                    )
                }),
            }
        };
        let (mut seen, mut kept) = (Seen::new(records.len()), Vec::new());
        let backwards = duplicates == Duplicates::Last;
        for step in 0..records.len() {
            let record = if backwards { records.len() - 1 - step } else { step };
            let key = match identity(record) {
                Err(_) if key_type.is_surrogate(records.get(record).key) => continue,
                key => key?,
            };
            match seen.insert(record, &key, |other| identity(other).is_ok_and(|other| other == key))
            {
                None => kept.push(record as u32),
                Some(first) if duplicates == Duplicates::Error => {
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

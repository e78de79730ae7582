//! Checks that a file's keys and values are valid for their types, and removes or reports duplicate
//! keys.
//!
//! A parsed [`Key`] needs far more memory than its text. So every check that can reject a file runs
//! on the text, before any `Key` is stored.

use super::error::{
    KEEP_FIRST, KEEP_LAST, KEY_TYPE, ORDERED, Problem, ProblemKind, Result, Setting, VALUE_TYPE,
    quoted, remedy,
};
use super::number::hex_warning;
use super::options::{Duplicates, KeyFile};
use super::records::{Record, Records};
use super::seen::Seen;
use super::typed::Scalar;
use super::types::{Types, tuple};
use crate::key::Key;
use crate::kind::Kind;
use crate::limits::MAX_TOTAL_BYTES;
use std::borrow::Cow;

/// The entries of a key file, after they are checked and before a table is built from them.
pub struct Entries {
    pub(super) kind: Kind,
    pub(super) types: Types,
    pub(super) ignore_ascii_case: bool,
    pub(super) records: Records,
    /// The indices in `records` that remain after duplicate and surrogate keys are removed, in the
    /// order of the file. `None` means that all remain.
    kept: Option<Vec<u32>>,
}

/// The form in which keys are compared to find duplicates.
#[derive(PartialEq, Eq, Hash)]
enum Identity<'a> {
    Text(Cow<'a, str>),
    Typed(Key),
}

impl Entries {
    /// Wraps `records` without looking for duplicate keys or invalid values. Call
    /// [`check`](Self::check) before using the result.
    pub(super) fn unchecked(records: Records, options: &KeyFile) -> Result<Self> {
        let types = Types::of(options)?;
        let kind = types.kind(options, &records)?;
        if let Some(line) = records.ignores_case.filter(|_| !kind.is_packed()) {
            let cause = "`%ignore-case` works only in an unordered table of strings";
            let remedy = remedy!["make such a table, without ", ORDERED, " and ", KEY_TYPE];
            return Err(Problem::at(line, cause, "remove that line").or(remedy));
        }
        let ignore_ascii_case = options.ignore_ascii_case || records.ignores_case.is_some();
        Ok(Self { kind, types, ignore_ascii_case, records, kept: None })
    }

    pub(super) fn check(&mut self, options: &KeyFile, warnings: &mut Vec<Problem>) -> Result<()> {
        warnings.extend(self.hex_warnings());
        // For a `Symbols` table, skip the search for duplicates here, because the solver finds a
        // duplicate among millions of names much faster. But do search if there are warnings: a
        // warning may explain the duplicate, and only an error found here can be shown together
        // with that warning.
        let leaves_to_solver = self.kind == Kind::Symbols && warnings.is_empty();
        if !leaves_to_solver || options.duplicates != Duplicates::Error {
            self.kept = Some(self.distinct(options.duplicates)?);
        }
        self.check_values_and_sizes(options.pack_values)?;
        warnings.extend(self.surrogate_warning());
        Ok(())
    }

    fn hex_warnings(&self) -> impl Iterator<Item = Problem> + use<> {
        let keys = self.records.iter().map(|record| (record.line, record.key));
        let value = self.types.values.iter().enumerate().find_map(|(column, &ty)| {
            let cells = self.records.iter().map(|record| (record.line, record.value(column)));
            hex_warning(cells, ty, Setting::ValueRadix)
        });
        hex_warning(keys, self.types.key, Setting::KeyRadix).into_iter().chain(value)
    }

    /// Returns a warning if some `char` keys were left out because they are surrogate code points.
    /// A `char` cannot be a surrogate, so no lookup can ask for those keys.
    fn surrogate_warning(&self) -> Option<Problem> {
        let mut found = self.records.iter().filter(|it| self.types.key.is_surrogate(it.key));
        let line = found.next()?.line;
        let count = found.count() + 1;
        let cause = format!(
            "left out {count} of the keys, starting here, because they are surrogate code \
             points, which a `char` cannot hold"
        );
        Some(if self.records.skips_incomplete {
            Problem::at(line, cause, "").with_kind(ProblemKind::SkippedCount)
        } else {
            Problem::at(line, cause, remedy!["confirm that with ", Setting::SkipIncomplete])
                .or(remedy!["change ", KEY_TYPE, " to `u32`"])
        })
    }

    fn check_values_and_sizes(&self, packs_values: bool) -> Result<()> {
        let (mut key_bytes, mut value_bytes) = (0, 0);
        for (entry, record @ Record { line, key, .. }) in self.records().enumerate() {
            for (value, ty) in record.values().zip(&self.types.values) {
                if !ty.accepts(value) {
                    let cause =
                        format!("the value {} is not a valid `{}`", quoted(value), ty.name());
                    return Err(Problem::at(line, cause, "correct it").or(match value {
                        "" => remedy!["leave out all such rows with ", Setting::SkipIncomplete],
                        _ => remedy!["change ", VALUE_TYPE],
                    }));
                }
                value_bytes += if packs_values { value.len() } else { 0 };
            }
            key_bytes += if self.types.key == Scalar::Str { key.len() } else { 0 };
            if key_bytes.max(value_bytes) > MAX_TOTAL_BYTES {
                let error = crate::Error::TooManyBytes { entry: entry + 1 };
                return Err(Problem::at(line, error.to_string(), ""));
            }
        }
        Ok(())
    }

    pub(super) fn records(&self) -> impl ExactSizeIterator<Item = Record<'_>> {
        (0..self.len()).map(|entry| self.record(entry))
    }

    fn len(&self) -> usize {
        self.kept.as_ref().map_or(self.records.len(), Vec::len)
    }

    fn record(&self, entry: usize) -> Record<'_> {
        self.records.get(self.kept.as_ref().map_or(entry, |kept| kept[entry] as usize))
    }

    /// Returns the line number of a directive in the file that asks for a case-insensitive table,
    /// such as gperf's `%ignore-case`.
    pub fn ignores_case(&self) -> Option<usize> {
        self.records.ignores_case
    }

    /// Converts the solver's `error`, which refers to entries by number, into a `Problem` that
    /// refers to lines of the file.
    pub(super) fn explain(&self, error: crate::Error) -> Problem {
        let record = |entry: usize| self.record(entry - 1);
        match (&error, error.entry()) {
            (&crate::Error::DuplicateKey { first, second, .. }, _) => {
                duplicate(record(first), record(second), 0)
            }
            (_, Some(entry)) => Problem::at(record(entry).line, error.to_string(), ""),
            (_, None) => Problem::general(error.to_string(), ""),
        }
    }

    /// Returns the line of the file on which an entry is written. `entry` is counted from 0.
    pub fn line(&self, entry: usize) -> usize {
        self.record(entry).line
    }

    /// The keys, in the order of the file.
    pub fn keys(&self) -> Vec<Key> {
        let mut keys = Vec::with_capacity(self.len());
        keys.extend(self.records().filter_map(|record| self.types.key.parse(record.key)));
        keys
    }

    /// The key of entry number `entry`, counted from 0.
    pub(super) fn key(&self, entry: usize) -> Option<Key> {
        (entry < self.len()).then(|| self.types.key.parse(self.record(entry).key))?
    }

    /// Returns the text of each key, before it is parsed as the key type, in the order of the file.
    pub(super) fn texts(&self) -> impl ExactSizeIterator<Item = &str> {
        self.records().map(|record| record.key)
    }

    /// The values as Rust source. A set has no values. With `floats_as_bits`, each float is written
    /// as a call of `from_bits`.
    pub fn values(&self, floats_as_bits: bool) -> Vec<String> {
        let records = self.records().filter(|_| self.records.width > 0);
        records.map(|record| self.value(record, floats_as_bits)).collect()
    }

    pub(super) fn value(&self, record: Record<'_>, floats_as_bits: bool) -> String {
        tuple(record.values().zip(&self.types.values).filter_map(|(text, ty)| {
            floats_as_bits.then(|| ty.float_bits(text)).flatten().or_else(|| ty.source(text))
        }))
    }

    /// Returns the indices of the records that remain after duplicate keys and surrogate code
    /// points are removed. Returns an error if a key is not valid for its type, or is a duplicate
    /// that `duplicates` does not allow.
    fn distinct(&self, duplicates: Duplicates) -> Result<Vec<u32>> {
        let (records, key_type) = (&self.records, self.types.key);
        let identity = |record: usize| {
            let Record { line, key, .. } = records.get(record);
            match key_type {
                Scalar::Str if self.ignore_ascii_case => {
                    Ok(Identity::Text(key.to_ascii_lowercase().into()))
                }
                Scalar::Str => Ok(Identity::Text(key.into())),
                _ => key_type.parse(key).map(Identity::Typed).ok_or_else(|| {
                    let remedy = remedy!["correct it, or change ", KEY_TYPE];
                    Problem::at(line, key_type.invalid_key_message(key), remedy)
                }),
            }
        };
        let (mut seen, mut kept) = (Seen::new(records.len()), Vec::new());
        let (mut first_pair, mut repeats) = (None, 0);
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
                Some(first) => {
                    first_pair.get_or_insert((first, record));
                    repeats += 1;
                }
            }
        }
        if let Some((first, second)) = first_pair.filter(|_| duplicates == Duplicates::Error) {
            return Err(duplicate(records.get(first), records.get(second), repeats));
        }
        if backwards {
            kept.reverse();
        }
        Ok(kept)
    }
}

/// The error for a duplicate key. `repeats` is the number of entries that repeat an earlier key, or
/// 0 if that is not known.
fn duplicate(first: Record<'_>, second: Record<'_>, repeats: usize) -> Problem {
    let mut cause = format!(
        "duplicate key {} on line {}, equal to {} on line {}",
        quoted(second.key),
        second.line,
        quoted(first.key),
        first.line
    );
    if repeats > 1 {
        cause += &format!(" ({repeats} entries repeat an earlier key)");
    }
    // This fix always works, so it only mentions the options, and they are not tested.
    let remedy = remedy!["remove one, or keep one with ", KEEP_FIRST, " or ", KEEP_LAST];
    Problem::at(second.line, cause, remedy).with_kind(ProblemKind::DuplicateKey)
}

//! Why a table could not be built.

use crate::limits::{MAX_KEY_BYTES, MAX_KEYS, MAX_TOTAL_BYTES};
use std::fmt;

/// Why a table could not be built. Entries are numbered from 1, in the order they were added.
#[derive(Clone, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// Two entries have the same key.
    #[non_exhaustive]
    DuplicateKey {
        /// The key of the later of the two entries, as Rust source.
        key: String,
        /// The number of the earlier of the two entries, counted from 1.
        first: usize,
        /// The number of the later of the two entries, counted from 1.
        second: usize,
    },
    /// Two keys are not equal, but their `PhfHash` writes the same data.
    #[non_exhaustive]
    SameHash {
        /// The key of the later of the two entries, as Rust source.
        key: String,
        /// The number of the earlier of the two entries, counted from 1.
        first: usize,
        /// The number of the later of the two entries, counted from 1.
        second: usize,
    },
    /// There are more than [`MAX_KEYS`] keys.
    #[non_exhaustive]
    TooManyKeys {
        /// The number of keys.
        keys: usize,
    },
    /// A key is longer than [`MAX_KEY_BYTES`].
    #[non_exhaustive]
    KeyTooLong {
        /// The number of the key's entry, counted from 1.
        entry: usize,
        /// The key's length in bytes.
        bytes: usize,
    },
    /// The keys, or the packed values, add up to more than [`MAX_TOTAL_BYTES`].
    #[non_exhaustive]
    TooManyBytes {
        /// The number of the entry, counted from 1, at which the total size first exceeds the
        /// limit.
        entry: usize,
    },
    /// No perfect hash function was found within the limit on attempts.
    #[non_exhaustive]
    SearchFailed {
        /// How many hash functions were tried.
        draws: u32,
    },
    /// The finished table does not find one of its keys.
    #[non_exhaustive]
    KeyLost {
        /// The key, as Rust source.
        key: String,
        /// The number of the key's entry, counted from 1.
        entry: usize,
    },
}

impl Error {
    /// The number of the entry that caused the error, counted from 1. Returns `None` if no single
    /// entry did.
    pub fn entry(&self) -> Option<usize> {
        match *self {
            Self::DuplicateKey { second: entry, .. }
            | Self::SameHash { second: entry, .. }
            | Self::KeyTooLong { entry, .. }
            | Self::TooManyBytes { entry }
            | Self::KeyLost { entry, .. } => Some(entry),
            Self::TooManyKeys { .. } | Self::SearchFailed { .. } => None,
        }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::DuplicateKey { key, first, second } => {
                write!(
                    f,
                    "duplicate key `{key}` in entries {first} and {second}; remove one of them"
                )
            }
            Self::SameHash { key, first, second } => write!(
                f,
                "the key `{key}` in entry {second} differs from that in entry {first} but hashes \
                 the same; make `phf_hash` write all that `==` compares"
            ),
            Self::TooManyKeys { keys } => {
                write!(f, "{keys} keys are more than the limit of {MAX_KEYS}; split the table")
            }
            Self::KeyTooLong { entry, bytes } => write!(
                f,
                "the key in entry {entry} has {bytes} bytes, more than the limit of \
                 {MAX_KEY_BYTES}; use a shorter key"
            ),
            Self::TooManyBytes { entry } => write!(
                f,
                "at entry {entry} the total size of the keys or the values exceeds the limit of \
                 {MAX_TOTAL_BYTES} bytes; split the table"
            ),
            Self::SearchFailed { draws } => write!(
                f,
                "found no perfect hash function in {draws} attempts; split the table, and please \
                 report these keys as a bug in fks-phf"
            ),
            Self::KeyLost { key, entry } => write!(
                f,
                "a test lookup in the generated table did not find the key `{key}` of entry \
                 {entry}; make `phf_hash` write the same data on every call, or report a bug in \
                 fks-phf if it already does"
            ),
        }
    }
}

/// Prints the same text as `Display`, so that `unwrap` and `?` in a build script print a sentence.
impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl std::error::Error for Error {}

/// Checks the number of keys and their sizes against the limits. `bytes_in(i)` is the size of key
/// `i`.
pub(crate) fn check_sizes(keys: usize, bytes_in: &dyn Fn(usize) -> usize) -> Result<(), Error> {
    if keys > MAX_KEYS {
        return Err(Error::TooManyKeys { keys });
    }
    let (mut total, mut entry) = (0, 0);
    while entry < keys {
        let bytes = bytes_in(entry);
        entry += 1;
        if bytes > MAX_KEY_BYTES {
            return Err(Error::KeyTooLong { entry, bytes });
        }
        total += bytes;
        if total > MAX_TOTAL_BYTES {
            return Err(Error::TooManyBytes { entry });
        }
    }
    Ok(())
}

/// Shortens a user's text to 100 characters and an ellipsis, for use in a message.
pub fn abridge(mut text: String) -> String {
    if let Some((cut, _)) = text.char_indices().nth(100) {
        text.truncate(cut);
        text.push('…');
    }
    text
}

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
        /// The later key, as source.
        key: String,
        /// The earlier entry.
        first: usize,
        /// The later entry.
        second: usize,
    },
    /// Two keys differ, but their `PhfHash` writes the same.
    #[non_exhaustive]
    SameHash {
        /// The later key, as source.
        key: String,
        /// The earlier entry.
        first: usize,
        /// The later entry.
        second: usize,
    },
    /// There are more than [`MAX_KEYS`] keys.
    #[non_exhaustive]
    TooManyKeys {
        /// How many there are.
        keys: usize,
    },
    /// A key is longer than [`MAX_KEY_BYTES`].
    #[non_exhaustive]
    KeyTooLong {
        /// Its entry.
        entry: usize,
        /// Its length.
        bytes: usize,
    },
    /// The keys, or the packed values, add up to more than [`MAX_TOTAL_BYTES`].
    #[non_exhaustive]
    TooManyBytes {
        /// The entry that passes the limit.
        entry: usize,
    },
    /// The search ran out of draws.
    #[non_exhaustive]
    SearchFailed {
        /// How many functions were drawn.
        draws: u32,
    },
    /// The finished table does not find one of its keys.
    #[non_exhaustive]
    KeyLost {
        /// The key, as source.
        key: String,
        /// Its entry.
        entry: usize,
    },
}

impl Error {
    /// The entry at fault, if one is.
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
                "at entry {entry} the text passes the limit of {MAX_TOTAL_BYTES} bytes in all; \
                 split the table"
            ),
            Self::SearchFailed { draws } => write!(
                f,
                "found no perfect hash in {draws} draws; split the table, and please report the keys"
            ),
            Self::KeyLost { key, entry } => write!(
                f,
                "the finished table misses the key `{key}` of entry {entry}; make `phf_hash` write \
                 the same on every call, or report this if it does"
            ),
        }
    }
}

/// The same as `Display`, so that `unwrap` and `?` in a build script print a sentence.
impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl std::error::Error for Error {}

/// Holds `keys` keys to the limits, given the bytes in each.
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

/// Cuts users' text short for a message.
pub fn abridge(mut text: String) -> String {
    if let Some((cut, _)) = text.char_indices().nth(100) {
        text.truncate(cut);
        text.push('…');
    }
    text
}

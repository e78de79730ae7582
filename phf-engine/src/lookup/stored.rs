//! Reads and writes the binary file that holds a `Symbols` table. `docs/stability.md` describes its
//! fields.

use crate::compat::chunks;
use crate::lookup::crc::crc64;
use crate::lookup::fields::{Reader, Writer, saturated};
use crate::lookup::strings::{Part, Parts};
use core::fmt;

/// The magic number at the start of a table file. No text file starts with these bytes. They also
/// reveal a file transfer that converted line endings or cleared the top bit of each byte.
const MAGIC: [u8; 8] = *b"\x89PHF\r\n\x1a\n";
const VERSION: u32 = 4;
/// The first format version that had binary files.
const OLDEST_VERSION: u32 = 2;
/// The first format version in which a table's data has several parts.
const FIRST_VERSION_IN_PARTS: u32 = 4;
/// The size of the header, which holds the magic number, the version, the file's size and its
/// checksum.
const HEADER: usize = 24;
/// The zeros before the rows and before the buckets. With the four bytes of a section's length,
/// they make each row and each bucket start at a multiple of 16 bytes.
const PADDING: [u8; 12] = [0; 12];

/// The reason why a `Symbols` table could not be loaded from bytes, or failed
/// verification.
#[derive(Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum LoadError {
    /// The bytes do not start with a table's magic number.
    NotATable,
    /// The table has a format version that this release cannot read.
    #[non_exhaustive]
    OtherVersion {
        /// The table's format version.
        version: u32,
    },
    /// The input is too short: the end of the table is missing.
    #[non_exhaustive]
    Truncated {
        /// The number of bytes that were given.
        found: usize,
        /// The least number of bytes that the table needs.
        expected: usize,
    },
    /// More bytes follow the end of the table.
    #[non_exhaustive]
    TrailingBytes {
        /// The number of bytes that were given.
        found: usize,
        /// The number of bytes in the table.
        expected: usize,
    },
    /// The table ignores ASCII case but was loaded as case-sensitive, or the other way round.
    #[non_exhaustive]
    OtherCase {
        /// Whether the table ignores ASCII case.
        ignores_ascii_case: bool,
    },
    /// The table's fields contradict one another, or its bytes do not match its checksum.
    Damaged,
}

impl fmt::Display for LoadError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::NotATable => f.write_str(
                "this is not a table of symbols: it does not start with the magic number; \
                 generate one with `phf gen --symbols --binary`",
            ),
            Self::OtherVersion { version } => write!(
                f,
                "the table has format version {version}, and this release reads versions \
                 {OLDEST_VERSION} to {VERSION}; update fks-phf, or generate the table again"
            ),
            Self::Truncated { found, expected } => write!(
                f,
                "the table is truncated: found {found} bytes, but expected at least {expected}; \
                 copy the file again, or generate it again"
            ),
            Self::TrailingBytes { found, expected } => write!(
                f,
                "extra bytes follow the table: found {found} bytes, but expected {expected}; \
                 pass only the first {expected}"
            ),
            Self::OtherCase { ignores_ascii_case: true } => f.write_str(
                "the table ignores ASCII case; load it with `Symbols::from_bytes_ignore_ascii_case`",
            ),
            Self::OtherCase { ignores_ascii_case: false } => {
                f.write_str("the table is case-sensitive; load it with `Symbols::from_bytes`")
            }
            Self::Damaged => f.write_str("the table is damaged; copy the file again, or generate it again"),
        }
    }
}

/// Prints the same text as `Display`, so that `unwrap` and `?` in `main` print a sentence.
impl fmt::Debug for LoadError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl core::error::Error for LoadError {}

/// The contents of a binary file that holds a `Symbols` table. Generated Rust source contains the
/// same fields, written as literals.
pub struct Stored<'a> {
    /// The number of names.
    pub len: usize,
    /// The encoded table of packed strings that holds the names.
    pub data: StoredData<'a>,
    /// The index that maps slots to symbols.
    pub index: &'a [u8],
    /// The index that maps symbols to slots.
    pub slots: &'a [u8],
}

/// The encoded table of packed strings in a binary file.
pub enum StoredData<'a> {
    /// Data in the current format.
    Current(Parts<'a>),
    /// Data in format 2 or 3.
    Old(&'a [u8]),
}

impl<'a> Stored<'a> {
    /// Checks the header and splits the file into its sections. It does not read their contents.
    /// `ignores_case` says whether the table is expected to ignore ASCII case.
    pub const fn read(bytes: &'a [u8], ignores_case: bool) -> Result<Self, LoadError> {
        let (found, mut at) = (bytes.len(), 0);
        while at < MAGIC.len() && at < found {
            if bytes[at] != MAGIC[at] {
                return Err(LoadError::NotATable);
            }
            at += 1;
        }
        if found < HEADER {
            return Err(LoadError::Truncated { found, expected: HEADER });
        }
        let reader = &mut Reader(bytes);
        let (_magic, version, expected, _checksum) =
            (reader.u64(), reader.u32(), saturated(reader.u32()), reader.u64());
        if version < OLDEST_VERSION || version > VERSION {
            return Err(LoadError::OtherVersion { version });
        } else if found < expected {
            return Err(LoadError::Truncated { found, expected });
        } else if found > expected {
            return Err(LoadError::TrailingBytes { found, expected });
        }
        let (flags, len) = (reader.u32(), saturated(reader.u32()));
        let data = if version < FIRST_VERSION_IN_PARTS {
            StoredData::Old(reader.section())
        } else {
            let (mut parts, mut at): (Parts<'_>, _) = ([&[]; Part::ALL.len()], 0);
            while at < parts.len() {
                if Part::ALL[at].is_aligned() {
                    reader.array::<{ PADDING.len() }>();
                }
                (parts[at], at) = (reader.section(), at + 1);
            }
            StoredData::Current(parts)
        };
        let (index, slots) = (reader.section(), reader.section());
        // A valid file has at least one byte in `slots` for each name. `len` is checked against
        // that size, so that a damaged `len` cannot cause a very long loop over the names.
        if flags > 1 || len >= slots.len() || !reader.0.is_empty() {
            return Err(LoadError::Damaged);
        } else if ignores_case != (flags == 1) {
            return Err(LoadError::OtherCase { ignores_ascii_case: !ignores_case });
        }
        Ok(Self { len, data, index, slots })
    }

    /// Checks the checksum of a file that [`Stored::read`] has accepted.
    #[inline]
    pub const fn verify(bytes: &[u8]) -> Result<(), LoadError> {
        let reader = &mut Reader(bytes);
        let (_magic, version, _size, stated) =
            (reader.u64(), reader.u32(), reader.u32(), reader.u64());
        let actual = if version == 2 { version_2_checksum(reader.0) } else { crc64(reader.0) };
        if stated == actual { Ok(()) } else { Err(LoadError::Damaged) }
    }

    /// Writes a file of `len` names, but leaves its header to [`Stored::seal`]. `indexes` map slots
    /// to symbols, and symbols to slots.
    pub fn write(
        writer: &mut Writer<'_>,
        ignores_case: bool,
        len: usize,
        parts: Parts<'_>,
        indexes: [&[u8]; 2],
    ) {
        writer.reserve(HEADER);
        writer.u32(ignores_case as u32);
        writer.u32(len as u32);
        for (part, bytes) in Part::ALL.into_iter().zip(parts) {
            writer.bytes(if part.is_aligned() { &PADDING } else { &[] });
            writer.section(bytes);
        }
        indexes.into_iter().for_each(|index| writer.section(index));
    }

    /// Fills in the header of a `file` that [`Stored::write`] wrote.
    pub fn seal(file: &mut [u8]) {
        let (len, checksum) = (file.len() as u32, crc64(&file[HEADER..]));
        let mut writer = Writer::new(file);
        writer.bytes(&MAGIC);
        writer.u32(VERSION);
        writer.u32(len);
        writer.u64(checksum);
    }
}

/// Computes the checksum that format-2 files use. It detects any damage that is limited to one
/// 8-byte word. It misses some changes to two adjacent words, because they cancel each other.
const fn version_2_checksum(bytes: &[u8]) -> u64 {
    const fn step(sum: u64, word: u64) -> u64 {
        (sum ^ word).wrapping_mul(0x9e37_79b9_7f4a_7c15).rotate_left(29)
    }
    let (mut words, mut rest) = (chunks::<8>(bytes), bytes.split_at(bytes.len() / 8 * 8).1);
    let mut sum = bytes.len() as u64;
    while let [word, later @ ..] = words {
        (sum, words) = (step(sum, u64::from_le_bytes(*word)), later);
    }
    while let [byte, later @ ..] = rest {
        (sum, rest) = (step(sum, *byte as u64), later);
    }
    sum
}

//! The largest inputs that are accepted. A later release may raise these, and will not lower them.

/// The most keys in one table. A bucket stores the offset of its secondary table in 24 bits.
pub const MAX_KEYS: usize = 16_000_000;

/// The longest key, in bytes.
pub const MAX_KEY_BYTES: usize = 1 << 20;

/// The most bytes in all keys of a table together. The same limit applies separately to its packed
/// values. Offsets have 32 bits, and the compiler cannot read a source file of 4 GiB, in which one
/// escaped byte can take six characters.
pub const MAX_TOTAL_BYTES: usize = 1 << 29;

/// The largest key file, in bytes.
pub const MAX_FILE_BYTES: usize = 1 << 29;

//! The largest inputs that are accepted. A later release may raise these, and will not lower them.

/// The maximum number of keys in one table. The limit exists because a bucket stores the offset of
/// its secondary table in 24 bits.
pub const MAX_KEYS: usize = 16_000_000;

/// The longest key, in bytes.
pub const MAX_KEY_BYTES: usize = 1 << 20;

/// The maximum total size of a table's keys, in bytes. The same limit applies separately to the
/// table's packed values.
///
/// The limit exists because offsets have 32 bits, and because the compiler cannot read a source
/// file of 4 GiB. One byte can take six characters of source when it is escaped.
pub const MAX_TOTAL_BYTES: usize = 1 << 29;

/// The largest key file, in bytes.
pub const MAX_FILE_BYTES: usize = 1 << 29;

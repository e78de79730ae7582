//! The largest inputs that are accepted. A later release may raise these, and will not lower them.

/// The most keys in one table. A bucket stores the offset of its secondary table in 24 bits.
pub const MAX_KEYS: usize = 16_000_000;

/// The longest key, in bytes.
pub const MAX_KEY_BYTES: usize = 1 << 20;

/// The most bytes that the keys of a table may add up to, and likewise its packed values. Offsets
/// are 32 bits, and the compiler reads no source file of 4 GiB, where a byte can take six.
pub const MAX_TOTAL_BYTES: usize = 1 << 29;

/// The largest key file, in bytes.
pub const MAX_FILE_BYTES: usize = 1 << 29;

//! The lookups for table data that the generator no longer writes: all of format 1, and the packed
//! strings of formats 2 and 3. Their results must never change, because users have committed
//! generated source and stored files that rely on them. They are written to be small, not fast.
//!
//! Ordinary lookups reach this code through function pointers that only an old table holds, so a
//! program links this code only if it has such a table, or loads tables from bytes.

pub mod strings;
pub mod v1;
pub mod v2;

//! The layouts that the solver can choose.

use core::fmt;

/// How a table maps its keys to slots. The generator chooses the layout to suit the keys.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Layout {
    /// The keys' values lie in a small range, so a key's slot is found by subtraction, without
    /// hashing.
    Dense,
    /// There are few keys, so one hash function maps them into one sparse table.
    OneBucket,
    /// The full FKS scheme: a primary function picks a bucket, and each bucket has its own
    /// secondary table.
    TwoLevel,
}

impl fmt::Display for Layout {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Dense => "dense",
            Self::OneBucket => "one-bucket",
            Self::TwoLevel => "two-level",
        })
    }
}

//! Confirms the type of a case-insensitive key.

/// A key type that folds every letter, or else only `A` to `Z`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a case-insensitive key that this table knows",
    note = "enable the `unicase` or `uncased` feature of fks-phf, and use that crate's type"
)]
pub trait Folded<const UNICODE: bool> {}

/// Returns `key`. The macros know these types only by name, so they have the compiler confirm it.
pub const fn folded<const UNICODE: bool, K: Folded<UNICODE>>(key: K) -> K {
    key
}

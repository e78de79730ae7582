//! Lets the macros check at compile time that a key's type is case-insensitive.

/// A case-insensitive key type. It ignores the case of every letter if `UNICODE` is true, and only
/// of `A` to `Z` otherwise.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a supported case-insensitive key type",
    label = "expected `unicase::UniCase`, `unicase::Ascii` or `&uncased::UncasedStr`",
    note = "the macro recognises these types by name; use the type from the `unicase` or `uncased` \
            crate, and enable the fks-phf feature that has the crate's name"
)]
pub trait Folded<const UNICODE: bool> {}

/// Returns `key` unchanged. The macros see only the name of a key's type, so they call this to make
/// the compiler check that it really is a case-insensitive type.
pub const fn folded<const UNICODE: bool, K: Folded<UNICODE>>(key: K) -> K {
    key
}

//! The items that the macros' expansions need. They can change in any release.

pub use crate::macro_support::const_key::ConstKey;
pub use crate::macro_support::integer_values::integers;
pub use crate::macro_support::keyword::{
    FindKeyword, HoldsText, LacksTrait, TextIf, TraitsOf, WordOf,
};
pub use crate::macro_support::scrutinee::{ScalarScrutinee, TextScrutinee, position};
pub use crate::tables::packed::keys::PackedKeys;
pub use phf_engine::hash::hasher::KeyHasher;
pub use phf_engine::lookup::index::Index;
pub use phf_engine::solve::const_errors::report_duplicate;
pub use phf_engine::solve::constants::{ConstDigests, ConstKeyed, ConstPacked, as_bytes};
pub use phf_engine::solve::index::{index_of, slot_to_entry_index_len, slots_of};
pub use phf_engine::solve::layout::Layout;
pub use phf_engine::solve::work::Work;
pub use phf_keys::folded::folded;
pub use phf_keys::traits::fits;

//! What the other fks-phf crates and the macros' expansions need. Changes without notice.

pub use crate::engine::bucket::{Bucket, Buckets};
pub use crate::engine::fields::Writer;
pub use crate::engine::group::Group;
pub use crate::engine::index::Index;
pub use crate::engine::keyed::Keyed;
pub use crate::engine::rows::RowDigest;
pub use crate::engine::stored::Stored;
pub use crate::engine::strings::{Route, Strings};
pub use crate::hash::digest::Digester;
pub use crate::hash::folding::{hash_ascii_folded, hash_unicode_folded};
pub use crate::hash::hasher::{KeyDigester, KeyHasher};
pub use crate::hash::short::Pair;
pub use crate::key::constant::ConstKey;
pub use crate::key::fmt_const::KeyWriter;
pub use crate::key::folded::folded;
pub use crate::key::literal::{Integer, RustBytes, RustChar, RustStr, display_with};
pub use crate::key::traits::{digest, fits};
pub use crate::solve::constants::{ConstDigests, ConstKeyed, ConstPacked};
pub use crate::solve::index::{Vacant, index_len, index_of, slots_of, write_index, write_slots};
pub use crate::solve::lengths::{Lengths, longest};
pub use crate::solve::pack::Packed;
pub use crate::solve::packing::{Failure, Packing, Parts, ROWS_MAX_KEYS};
pub use crate::solve::refusal::report_duplicate;
pub use crate::solve::search::{Search, Shape};
pub use crate::solve::twins::TwinFinder;
pub use crate::solve::window::Window;
pub use crate::solve::work::{Census, NONE, Work};
#[cfg(feature = "__source")]
pub use crate::source::{MODULES, Module};
pub use crate::tables::keyword::{FindKeyword, HoldsText, LacksTrait, TextIf, TraitsOf, WordOf};
pub use crate::tables::lookup::Lookup;
pub use crate::tables::numbers::integers;
pub use crate::tables::packed::PackedKeys;
pub use crate::tables::scrutinee::{ScalarScrutinee, TextScrutinee, position};

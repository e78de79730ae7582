//! The items that the other fks-phf crates and the macros' expansions need. They can change in any
//! release.

pub use crate::engine::answer::Exit;
pub use crate::engine::bucket::{Bucket, Buckets, WideBucket};
pub use crate::engine::fields::Writer;
pub use crate::engine::filter::FilterBit;
pub use crate::engine::index::Index;
pub use crate::engine::keyed::Keyed;
pub use crate::engine::stored::{Stored, StoredData};
pub use crate::engine::strings::samples::Samples;
pub use crate::engine::strings::{Part, Parts, Strings};
pub use crate::hash::folding::{hash_ascii_folded, hash_unicode_folded};
pub use crate::hash::hasher::{KeyDigester, KeyHasher, KeyLengths};
pub use crate::hash::row::ROW_LONGEST;
pub use crate::hash::short::Pair;
pub use crate::key::constant::ConstKey;
pub use crate::key::fmt_const::KeyWriter;
pub use crate::key::folded::folded;
pub use crate::key::literal::{Integer, RustBytes, RustChar, RustStr, display_with};
pub use crate::key::traits::{digest, fits};
pub use crate::macro_support::integer_values::integers;
pub use crate::macro_support::keyword::{
    FindKeyword, HoldsText, LacksTrait, TextIf, TraitsOf, WordOf,
};
pub use crate::macro_support::scrutinee::{ScalarScrutinee, TextScrutinee, position};
pub use crate::solve::const_errors::report_duplicate;
pub use crate::solve::constants::{ConstDigests, ConstKeyed, ConstPacked};
pub use crate::solve::digest_draw::DigestDraw;
pub use crate::solve::index::{
    index_of, slot_to_entry_index_len, slots_of, write_index, write_slots,
};
pub use crate::solve::keyed_data::KeyedData;
pub use crate::solve::layout::Layout;
pub use crate::solve::search::Search;
pub use crate::solve::string_data::StringData;
pub use crate::solve::strings::{Failure, StringSolution};
pub use crate::solve::work::{NONE, SearchStats, Work};
pub use crate::tables::keyed::lookup::Lookup;
pub use crate::tables::packed::keys::PackedKeys;

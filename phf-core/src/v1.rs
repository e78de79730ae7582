//! Format version 1: all that generated source may name.
//!
//! Users commit that source, so these items keep their signatures and their meaning for good, as
//! do the fields of the table types. See `docs/stability.md`.

pub use crate::case::{CaseSensitive, IgnoreAsciiCase};
pub use crate::digest::{Digester, Sample};
pub use crate::key::fits;
pub use crate::lookup::Lookup;
pub use crate::map::Map;
pub use crate::ordered_map::OrderedMap;
pub use crate::ordered_set::OrderedSet;
pub use crate::packed::{Aligned, PackedKeys};
pub use crate::set::Set;
pub use crate::str_map::StrMap;
pub use crate::str_set::StrSet;
pub use crate::str_to_str_map::{PackedTexts, StrToStrMap};

//! `Serialize` for every table.

use crate::hash::case::Case;
use crate::tables::map::Map;
use crate::tables::ordered_map::OrderedMap;
use crate::tables::ordered_set::OrderedSet;
use crate::tables::set::Set;
use crate::tables::str_map::StrMap;
use crate::tables::str_set::StrSet;
use crate::tables::str_to_str_map::StrToStrMap;

use serde::{Serialize, Serializer};

macro_rules! serialize {
    ($($collect:ident $table:ident<$($param:ident: $bound:ident),+>)*) => {$(
        impl<$($param: $bound),+> Serialize for $table<$($param),+> {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.$collect(self)
            }
        }
    )*};
}

serialize! {
    collect_map Map<K: Serialize, V: Serialize>
    collect_map OrderedMap<K: Serialize, V: Serialize>
    collect_map StrMap<V: Serialize, C: Case>
    collect_map StrToStrMap<C: Case>
    collect_seq Set<T: Serialize>
    collect_seq OrderedSet<T: Serialize>
    collect_seq StrSet<C: Case>
}

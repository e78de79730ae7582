//! `Serialize` for every table.

use crate::{Case, Map, OrderedMap, OrderedSet, Set, StrMap, StrSet, StrToStrMap};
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

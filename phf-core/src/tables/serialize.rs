//! `Serialize` for every table, and `Deserialize` for `Symbol` and `Interner`.

use crate::tables::keyed::map::Map;
use crate::tables::keyed::ordered_map::OrderedMap;
use crate::tables::keyed::ordered_set::OrderedSet;
use crate::tables::keyed::set::Set;
use crate::tables::packed::str_map::StrMap;
use crate::tables::packed::str_set::StrSet;
use crate::tables::packed::str_to_str_map::StrToStrMap;
use crate::tables::packed::symbol::Symbol;
use crate::tables::packed::symbols::Symbols;
use phf_engine::hash::case::Case;

use serde::de::{Error, Unexpected};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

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

/// Serialises the names as a list, in the order of their numbers. The list can be deserialised as
/// an `Interner`.
impl<C: Case> Serialize for Symbols<'_, C> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.iter().map(|(_, name)| name))
    }
}

impl Serialize for Symbol {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_u32(self.as_u32())
    }
}

impl<'de> Deserialize<'de> for Symbol {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let number = u32::deserialize(deserializer)?;
        Self::from_u32(number).ok_or_else(|| {
            let expected = &"a symbol's number, which is below 4294967295 and fits in a `usize`";
            Error::invalid_value(Unexpected::Unsigned(number.into()), expected)
        })
    }
}

#[cfg(feature = "std")]
mod interner {
    extern crate std;

    use crate::tables::packed::interner::Interner;
    use core::fmt;
    use phf_engine::hash::case::Case;
    use serde::de::{Error, SeqAccess, Visitor};
    use serde::{Deserialize, Deserializer, Serialize, Serializer};
    use std::string::String;

    impl<C: Case> Serialize for Interner<'_, C> {
        fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
            serializer.collect_seq(self.iter().map(|(_, name)| name))
        }
    }

    impl<'de, C: Case> Deserialize<'de> for Interner<'_, C> {
        fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
            deserializer.deserialize_seq(InternerVisitor(Self::empty()))
        }
    }

    /// A serde visitor that reads a list of names into an interner, which starts empty.
    struct InternerVisitor<'a, C: Case>(Interner<'a, C>);

    impl<'de, 'a, C: Case> Visitor<'de> for InternerVisitor<'a, C> {
        type Value = Interner<'a, C>;

        fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            f.write_str("a list of distinct names")
        }

        fn visit_seq<A: SeqAccess<'de>>(mut self, mut names: A) -> Result<Self::Value, A::Error> {
            while let Some(name) = names.next_element::<String>()? {
                let position = self.0.len();
                let earlier = self.0.intern(&name).index();
                // A duplicate name is an error, because skipping it would change the symbol of
                // every later name.
                if earlier != position {
                    return Err(Error::custom(format_args!(
                        "duplicate name {name:?} at index {position}, equal to the name at index \
                         {earlier}; an interner's names must be distinct"
                    )));
                }
            }
            Ok(self.0)
        }
    }
}

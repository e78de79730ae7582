//! The table types that can be generated.

/// One of the table types that the `phf` crate defines.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs, reason = "each variant is the name of a documented type")]
pub enum Kind {
    Map,
    Set,
    OrderedMap,
    OrderedSet,
    StrMap,
    StrSet,
    StrToStrMap,
    Symbols,
}

impl Kind {
    /// Returns the kind whose table type is called `name`, such as `"StrMap"`.
    pub fn named(name: &str) -> Option<Self> {
        use Kind::*;
        let all = [Map, Set, OrderedMap, OrderedSet, StrMap, StrSet, StrToStrMap, Symbols];
        all.into_iter().find(|kind| format!("{kind:?}") == name)
    }

    /// Whether the table packs its string keys together, instead of storing each key in its entry.
    pub fn is_packed(self) -> bool {
        matches!(self, Self::StrMap | Self::StrSet | Self::StrToStrMap | Self::Symbols)
    }

    /// Whether the entries keep the order in which they were declared.
    pub fn is_ordered(self) -> bool {
        matches!(self, Self::OrderedMap | Self::OrderedSet | Self::Symbols)
    }

    /// Whether the table has keys but no values.
    pub fn is_set(self) -> bool {
        matches!(self, Self::Set | Self::OrderedSet | Self::StrSet | Self::Symbols)
    }
}

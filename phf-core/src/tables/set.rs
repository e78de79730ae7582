//! An immutable set whose order is the generator's choice.

use crate::tables::map::Map;

crate::tables::collection::keyed_set! {
    /// An immutable set built at compile time. It iterates in an unspecified order.
    ///
    /// For string keys, [`StrSet`](crate::StrSet) is faster and smaller.
    Set over Map
}

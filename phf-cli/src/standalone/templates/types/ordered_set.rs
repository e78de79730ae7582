/// An immutable set that keeps the order of the key file.
#[derive(PartialEq, Eq)]
pub struct OrderedSet<T: 'static> {
    pub(crate) map: OrderedMap<T, ()>,
}

impl<T> OrderedSet<T> {
    /// Returns the position of `key` in the key file, counting from 0.
    #[inline(always)]
    pub fn get_index<U: Eq + PhfHash + ?Sized>(&self, key: &U) -> Option<usize>
    where
        T: PhfEq<U>,
    {
        self.map.get_index(key)
    }
    /// Returns the key at position `index` of the key file.
    pub fn index(&self, index: usize) -> Option<&T> {
        self.map.index(index).map(|(key, ())| key)
    }
}

used!(OrderedSet<u8> => index, get_index::<u8>);

// The remaining code is the same for a set that has no order.
use self::OrderedSet as Set;

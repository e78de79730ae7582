/// An immutable map.
pub struct Map<K: 'static, V: 'static> {
    pub(crate) index: __PhfIndex<'static>,
    pub(crate) entries: &'static [(K, V)],
}

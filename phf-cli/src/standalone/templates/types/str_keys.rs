/// An iterator over the keys of a table.
pub struct Iter<C: Case = CaseSensitive>(
    pub(super) PackedKeys<'static, C>,
    pub(super) ops::Range<usize>,
);
iterator!([C: Case] Iter<C> => &'static str, |keys, entry| key_of(keys, entry));

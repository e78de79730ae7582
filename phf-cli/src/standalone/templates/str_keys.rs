/// An iterator over the keys of a table.
pub struct Iter<C: Case = CaseSensitive>(Rows<'static, C>, ops::Range<usize>);
iterator!([C: Case] Iter<C> => &'static str, |keys, slot| keys.key(slot));

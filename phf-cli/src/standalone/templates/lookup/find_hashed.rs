/// Looks up `key`. Without `exit_early`, the lookup ignores any filter, which avoids a branch.
#[inline(always)]
const fn find<C>(keys: &PackedKeys<'_, C>, key: &[u8], exit_early: bool) -> Found {
    // Short and long keys get separate copies of the code, so the length is tested only here.
    match key.len() {
        len if len < keys.shortest || len > keys.longest => (0, false),
        0..=15 => find_query(keys, (key, row_of(key)), exit_early),
        _ => find_query(keys, (key, 0), exit_early),
    }
}

#[inline(always)]
const fn find_query<C>(keys: &PackedKeys<'_, C>, query: Query<'_>, exit_early: bool) -> Found {
    let (entry, possible) = entry_of(&keys.index, hash(keys.index.parameters, query));
    let possible = (possible || !exit_early) && entry < keys.rows.len() / 16;
    (entry, possible && holds(keys, entry, query))
}

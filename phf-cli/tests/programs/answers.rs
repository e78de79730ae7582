// Prints what tables answer. It is compiled once with standalone tables and once with the library.

macro_rules! show {
    ($($answer:expr),*) => {{
        $(print!("{:?} ", $answer);)*
        println!();
    }};
}

/// The items of an unordered table, which are the same from either end.
fn sorted<T: Ord>(items: impl DoubleEndedIterator<Item = T> + ExactSizeIterator + Clone) -> Vec<T> {
    assert!(items.clone().rev().collect::<Vec<_>>().into_iter().rev().eq(items.clone()));
    assert_eq!(items.len(), items.clone().count());
    let mut items: Vec<_> = items.collect();
    items.sort();
    items
}

macro_rules! str_set {
    ($table:ident, $queries:ident) => {{
        static AT_COMPILE_TIME: bool = $table.contains_const($queries[0]);
        show!(AT_COMPILE_TIME, $table.len(), sorted($table.iter()), $table.is_disjoint(&$table));
        for &query in $queries {
            show!($table.contains(query), $table.contains_const(query), $table.get_key(query));
            show!($table.find(cut(query)), $table.contains_bytes(cut(query)));
        }
    }};
}

macro_rules! str_to_str_map {
    ($table:ident, $queries:ident) => {
        str_to_str_map!($table, $queries, str)
    };
    ($table:ident, $queries:ident, $value:ty) => {{
        static AT_COMPILE_TIME: Option<&$value> = $table.get_const($queries[0]);
        show!(AT_COMPILE_TIME, $table.len(), sorted($table.entries()));
        assert!($table.keys().zip($table.values()).eq(&$table));
        for &query in $queries {
            show!($table.get(query), $table.get_const(query), $table.get_entry(query));
            show!($table.contains_key(query), $table.get_bytes(cut(query)));
        }
    }};
}

macro_rules! str_map {
    ($table:ident, $queries:ident) => {{
        str_to_str_map!($table, $queries, &str);
        $queries.iter().for_each(|&query| show!($table.get_or(query, "default")));
    }};
}

macro_rules! symbols {
    ($table:ident, $queries:ident) => {{
        static AT_COMPILE_TIME: bool = $table.get_const($queries[0]).is_some();
        show!(AT_COMPILE_TIME, $table.len(), $table, $table.iter());
        for &query in $queries {
            show!($table.get(query), $table.get_const(query), $table.find(cut(query)));
            show!($table.get(query).map(|_| $table.name($table.symbol(query))));
        }
    }};
}

macro_rules! set {
    ($table:ident, $queries:ident) => {{
        show!($table.len(), sorted($table.iter()), $table.is_subset(&$table));
        for &query in $queries {
            show!($table.contains(query), $table.get_key(query));
        }
    }};
}

macro_rules! map {
    ($table:ident, $queries:ident) => {{
        show!($table.len(), sorted($table.entries()));
        assert!($table.keys().zip($table.values()).eq(&$table));
        for &query in $queries {
            show!($table.get(query), $table.get_entry(query), $table.get_or(query, "default"));
        }
    }};
}

macro_rules! ordered {
    ($unordered:ident, $table:ident, $queries:ident) => {{
        $unordered!($table, $queries);
        show!($table, $table.index(1));
        $queries.iter().for_each(|&query| show!($table.get_index(query)));
    }};
}

/// The query without its last byte, which need not be UTF-8.
fn cut(query: &str) -> &[u8] {
    &query.as_bytes()[..query.len().saturating_sub(1)]
}

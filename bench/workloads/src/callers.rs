//! The loops of lookups that the benchmark times. Each loop is compiled in the same crate as the
//! code that looks up the table.

use std::ops::Range;

/// The queries of one timed run. They are in `texts` (strings), `narrow` (`u32`) or `wide` (`u64`),
/// depending on the workload's key type.
#[derive(Default)]
pub struct Queries {
    pub texts: Vec<&'static str>,
    pub narrow: Vec<u32>,
    pub wide: Vec<u64>,
    /// One buffer that holds all text queries, for the lookups that take a range.
    pub buffer: &'static str,
    pub ranges: Vec<Range<usize>>,
}

/// A key type that the benchmark can look up: a string or an integer.
pub trait Query: Copy {
    fn select(queries: &Queries) -> &[Self];

    /// The range of each query in the buffer. Empty for integers, which are not in the buffer.
    #[inline(always)]
    fn ranges(_queries: &Queries) -> &[Range<usize>] {
        &[]
    }

    #[inline(always)]
    fn cut(_buffer: &'static str, _range: Range<usize>) -> Self {
        unreachable!("only strings have ranges")
    }
}

impl Query for &'static str {
    fn select(queries: &Queries) -> &[Self] {
        &queries.texts
    }

    #[inline(always)]
    fn ranges(queries: &Queries) -> &[Range<usize>] {
        &queries.ranges
    }

    #[inline(always)]
    fn cut(buffer: &'static str, range: Range<usize>) -> Self {
        &buffer[range]
    }
}

impl Query for u32 {
    fn select(queries: &Queries) -> &[Self] {
        &queries.narrow
    }
}

impl Query for u64 {
    fn select(queries: &Queries) -> &[Self] {
        &queries.wide
    }
}

/// A function that looks up all the queries in a loop, and returns a checksum of the answers.
pub type Caller = fn(&Queries) -> u64;

/// The loops of lookups for one table. They all pass the queries in the same way: as separate
/// values, or as ranges of one buffer.
#[derive(Clone, Copy)]
pub struct Loops {
    /// Returns the answer to every query, so that the answers can be compared with a `HashMap`'s.
    pub answers: fn(&Queries) -> Vec<Option<u32>>,
    /// Looks up each query, and sums the results. A hit adds its value plus one, and a miss adds
    /// zero.
    pub sum: Caller,
    /// Branches on whether the query is a hit, and passes the value to `black_box`.
    pub branch: Caller,
    /// Picks each query based on the previous answer, so that lookups cannot overlap.
    pub chain: Caller,
    /// Looks up each query with a default for misses, and sums the values, adding one to each.
    pub or_default: Caller,
}

/// One library's table for one workload.
#[derive(Clone, Copy)]
pub struct Contender {
    pub workload: &'static str,
    pub name: &'static str,
    /// The timed loops that pass each query to the table as a separate value.
    pub lone: Loops,
    /// The timed loops that pass each query to the table as a range of one buffer.
    pub in_buffer: Loops,
}

/// Defines a module `$module` with the timed loops of lookups, and a constant `LOOPS` that lists
/// them. `$select` returns the slice of queries. `$get` and `$get_or` look up one query; their
/// arguments are the table, the buffer of query text, and one item of that slice.
///
/// The loops are functions, not closures, so that they are compiled in the crate that calls this
/// macro. A closure would be compiled in the crate that uses `LOOPS`.
#[macro_export]
macro_rules! loops {
    ($module:ident, $select:expr, $get:ident, $get_or:ident) => {
        mod $module {
            use super::*;
            use $crate::callers::{Loops, Queries};

            fn answers(queries: &Queries) -> Vec<Option<u32>> {
                let answer = |query| $get(table(), queries.buffer, query);
                $select(queries).iter().map(|query| Some(*answer(query)?.borrow())).collect()
            }

            fn sum(queries: &Queries) -> u64 {
                let (table, buffer, mut sum) = (table(), queries.buffer, 0);
                for query in $select(queries) {
                    let found = $get(table, buffer, query);
                    sum += found.map_or(0, |value| u64::from(*value.borrow() + 1));
                }
                sum
            }

            fn branch(queries: &Queries) -> u64 {
                let (table, buffer, mut hits) = (table(), queries.buffer, 0);
                for query in $select(queries) {
                    if let Some(value) = $get(table, buffer, query) {
                        std::hint::black_box(*value.borrow());
                        hits += 1;
                    }
                }
                hits
            }

            fn chain(queries: &Queries) -> u64 {
                let (table, buffer, queries) = (table(), queries.buffer, $select(queries));
                let (mut last, mut sum) = (0, 0);
                for at in 0..queries.len() - 1 {
                    last = $get(table, buffer, &queries[at + (last & 1) as usize])
                        .map_or(0, |value| *value.borrow());
                    sum += u64::from(last);
                }
                sum
            }

            fn or_default(queries: &Queries) -> u64 {
                let (table, buffer, mut sum) = (table(), queries.buffer, 0);
                for query in $select(queries) {
                    sum += u64::from($get_or(table, buffer, query, 7) + 1);
                }
                sum
            }

            pub const LOOPS: Loops = Loops { answers, sum, branch, chain, or_default };
        }
    };
}

/// Defines the timed loops for one table, and a constant `CONTENDER` of type `Contender` that holds
/// them. The calling module must define `fn table() -> Table`.
///
/// `$lookup` gives an `Option<&u32>` or an `Option<u32>`, and is inlined into each loop. If a
/// library has its own lookup with a default value, or in a range of a buffer, pass those
/// expressions after `$lookup`.
#[macro_export]
macro_rules! contender {
    ($workload:literal, $name:literal, $key:ty, |$table:ident, $query:ident| $lookup:expr) => {
        $crate::contender!($workload, $name, $key, |$table, $query| $lookup, |default| get(
            $table, "", &$query
        )
        .map_or(default, |value| *value.borrow()));
    };
    (
        $workload:literal, $name:literal, $key:ty, |$table:ident, $query:ident| $lookup:expr,
        |$default:ident| $or:expr
    ) => {
        $crate::contender!(
            $workload,
            $name,
            $key,
            |$table, $query| $lookup,
            |$default| $or,
            |buffer, range| get($table, buffer, &<$key>::cut(buffer, range)),
            get_or($table, buffer, &<$key>::cut(buffer, range), $default)
        );
    };
    (
        $workload:literal, $name:literal, $key:ty, |$table:ident, $query:ident| $lookup:expr,
        |$default:ident| $or:expr, |$buffer:ident, $range:ident| $find:expr, $find_or:expr
    ) => {
        use std::borrow::Borrow;
        use std::ops::Range;
        use $crate::callers::{Contender, Query};

        #[inline(always)]
        fn get($table: Table, _: &str, &$query: &$key) -> Option<impl Borrow<u32> + use<>> {
            let _ = $table;
            $lookup
        }

        #[inline(always)]
        fn get_or($table: Table, _: &str, &$query: &$key, $default: u32) -> u32 {
            let _ = $table;
            $or
        }

        #[inline(always)]
        fn find(
            $table: Table,
            $buffer: &'static str,
            range: &Range<usize>,
        ) -> Option<impl Borrow<u32> + use<>> {
            let (_, $range) = ($table, range.clone());
            $find
        }

        #[inline(always)]
        fn find_or(
            $table: Table,
            $buffer: &'static str,
            range: &Range<usize>,
            $default: u32,
        ) -> u32 {
            let (_, $range) = ($table, range.clone());
            $find_or
        }

        $crate::loops!(lone, <$key>::select, get, get_or);
        $crate::loops!(in_buffer, <$key>::ranges, find, find_or);

        pub const CONTENDER: Contender = Contender {
            workload: $workload,
            name: $name,
            lone: lone::LOOPS,
            in_buffer: in_buffer::LOOPS,
        };
    };
}

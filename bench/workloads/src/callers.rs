//! The loops that are timed. Each is compiled in the crate of its contender.

use std::ops::Range;

/// The queries of one run, in the field for the workload's key type.
#[derive(Default)]
pub struct Queries {
    pub texts: Vec<&'static str>,
    pub narrow: Vec<u32>,
    pub wide: Vec<u64>,
    /// One buffer that holds all text queries, for the lookups that take a range.
    pub buffer: &'static str,
    pub ranges: Vec<Range<usize>>,
}

/// A type of key.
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

/// A timed loop. It returns a checksum of its answers.
pub type Caller = fn(&Queries) -> u64;

/// The loops for one way to pass the queries.
#[derive(Clone, Copy)]
pub struct Loops {
    /// Every answer, for the cross-check.
    pub answers: fn(&Queries) -> Vec<Option<u32>>,
    /// Sums the values plus one, with zero for a miss.
    pub sum: Caller,
    /// Branches on whether the query is a hit, and passes the value to `black_box`.
    pub branch: Caller,
    /// Picks each query based on the previous answer, so that lookups cannot overlap.
    pub chain: Caller,
    /// Takes the value or a default, and sums that plus one.
    pub or_default: Caller,
}

/// One library's table for one workload.
#[derive(Clone, Copy)]
pub struct Contender {
    pub workload: &'static str,
    pub name: &'static str,
    /// The loops that pass each query as a separate value.
    pub lone: Loops,
    /// The loops that pass each query as a range of one buffer.
    pub in_buffer: Loops,
}

/// Defines `$module::LOOPS`, over the slice that `$select` picks. `$get` and `$get_or` take the
/// table, the buffer and one item of that slice.
///
/// The loops are functions because a closure would be compiled in the crate that uses the constant.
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

/// Defines `CONTENDER`, given `fn table() -> Table`. `$lookup` gives an `Option<&u32>` or an
/// `Option<u32>`, and is inlined into each loop. A library with its own way to give a default, or
/// to read a buffer, adds those expressions.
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

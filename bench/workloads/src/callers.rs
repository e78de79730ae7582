//! The loops that are timed. Each is compiled next to its table, as in a user's crate.

/// The queries of one run, in the field for the workload's key type.
#[derive(Default)]
pub struct Queries {
    pub texts: Vec<&'static str>,
    pub narrow: Vec<u32>,
    pub wide: Vec<u64>,
}

/// A type of key.
pub trait Query: Copy {
    fn select(queries: &Queries) -> &[Self];

    /// The words that a lexer would look up in `source`.
    fn words(_source: &'static str) -> impl Iterator<Item = Self> {
        std::iter::empty()
    }
}

impl Query for &'static str {
    fn select(queries: &Queries) -> &[Self] {
        &queries.texts
    }

    #[inline(always)]
    fn words(source: &'static str) -> impl Iterator<Item = Self> {
        crate::scanner::tokens(source).filter_map(|token| match token {
            crate::scanner::Token::Word(word) => Some(word),
            _ => None,
        })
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

/// One library's table for one workload.
#[derive(Clone, Copy)]
pub struct Contender {
    pub workload: &'static str,
    pub name: &'static str,
    /// Every answer, for the cross-check.
    pub answers: fn(&Queries) -> Vec<Option<u32>>,
    /// Sums the values, with zero for a miss.
    pub sum: Caller,
    /// Branches on the hit, and hands the value to `black_box`.
    pub branch: Caller,
    /// Picks each query by the last answer, so that lookups cannot overlap.
    pub chain: Caller,
    /// Tokenises each query as a source file, and counts the keywords.
    pub lex: Caller,
}

/// Defines `CONTENDER`, given `fn table() -> Table`. `$lookup` gives an `Option<&u32>` or an
/// `Option<u32>`, and is inlined into each loop.
#[macro_export]
macro_rules! contender {
    ($workload:literal, $name:literal, $key:ty, |$table:ident, $query:ident| $lookup:expr) => {
        use std::borrow::Borrow;
        use $crate::callers::{Contender, Query};

        #[inline(always)]
        fn get($table: Table, $query: $key) -> Option<impl Borrow<u32>> {
            let _ = $table;
            $lookup
        }

        fn answers(queries: &$crate::callers::Queries) -> Vec<Option<u32>> {
            let answer = |&query| get(table(), query).map(|value| *value.borrow());
            <$key>::select(queries).iter().map(answer).collect()
        }

        fn sum(queries: &$crate::callers::Queries) -> u64 {
            let (table, mut sum) = (table(), 0);
            for &query in <$key>::select(queries) {
                sum += get(table, query).map_or(0, |value| u64::from(*value.borrow()));
            }
            sum
        }

        fn branch(queries: &$crate::callers::Queries) -> u64 {
            let (table, mut hits) = (table(), 0);
            for &query in <$key>::select(queries) {
                if let Some(value) = get(table, query) {
                    std::hint::black_box(*value.borrow());
                    hits += 1;
                }
            }
            hits
        }

        fn chain(queries: &$crate::callers::Queries) -> u64 {
            let (table, queries) = (table(), <$key>::select(queries));
            let (mut last, mut sum) = (0, 0);
            for at in 0..queries.len() - 1 {
                last = get(table, queries[at + (last & 1) as usize])
                    .map_or(0, |value| *value.borrow());
                sum += u64::from(last);
            }
            sum
        }

        fn lex(queries: &$crate::callers::Queries) -> u64 {
            let (table, mut uses) = (table(), [0_u64; 64]);
            for source in &queries.texts {
                for word in <$key>::words(source) {
                    if let Some(keyword) = get(table, word) {
                        uses[*keyword.borrow() as usize % 64] += 1;
                    }
                }
            }
            uses.iter().zip(1..).map(|(count, weight)| count * weight).sum()
        }

        pub const CONTENDER: Contender =
            Contender { workload: $workload, name: $name, answers, sum, branch, chain, lex };
    };
}

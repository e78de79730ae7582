//! Solves a table of packed strings.

use crate::error::{Error, abridge, check_sizes};
use crate::memory::Memory;
use crate::table::{Solution, Table};
use phf_core::__private::{
    Failure, Layout, Part, RustBytes, RustStr, Search, StringData, StringSolution, Writer,
};
use phf_core::{Case, CaseSensitive, IgnoreAsciiCase};

/// With at least this many keys, the generator uses batch lookups to check that the finished table
/// finds every key. At this size, cache misses make single lookups slower than batch lookups, even
/// in an unoptimised build.
const CHECK_IN_BATCHES_FROM: usize = 500_000;
const CHECK_PART: usize = 4096;

impl Table {
    /// Solves a table of packed strings. If `ordered` is true, the entries keep the order of
    /// `keys`.
    pub fn packed(keys: &[&[u8]], ordered: bool, ignore_ascii_case: bool) -> Result<Self, Error> {
        let count = keys.len();
        check_sizes(count, &|key| keys[key].len())?;
        let solution = solve(keys, ignore_ascii_case)?;
        let table = Self::new(solution, ordered, Some(ignore_ascii_case));

        // Check that the table finds every key.
        let look_up =
            if ignore_ascii_case { look_up::<IgnoreAsciiCase> } else { look_up::<CaseSensitive> };
        for (number, part) in keys.chunks(CHECK_PART).enumerate() {
            let entries = look_up(&table, part);
            let entry = &|at: usize| (number * CHECK_PART + at, entries[at]);
            table.check(part.len(), entry, &|key| source(keys[key]))?;
        }
        Ok(table)
    }
}

fn solve(keys: &[&[u8]], ignore_ascii_case: bool) -> Result<Solution, Error> {
    let (mut memory, offsets) = (Memory::new(keys.len()), &mut vec![0; keys.len()]);
    let pack = if ignore_ascii_case {
        StringSolution::solve::<IgnoreAsciiCase>
    } else {
        StringSolution::solve::<CaseSensitive>
    };
    let solution = &pack(keys, Search::new(false), &mut memory.work(), offsets)
        .map_err(|failure| explain(failure, keys))?;

    let (hashes, slots, buckets) = memory.into_results();
    let packed =
        StringData { solution, keys, hashes: &hashes, slots: &slots, offsets, buckets: &buckets };
    let write = |part| Solution::written(&|writer: &mut Writer<'_>| packed.write(part, writer));
    Ok(Solution {
        layout: if solution.buckets == 0 { Layout::OneBucket } else { Layout::TwoLevel },
        sample: match solution.samples {
            Some(_) => "ends",
            None if solution.digester.is_proven() => "whole",
            None => "words",
        },
        digest_draws: solution.digest_draws,
        stats: solution.search.stats,
        parts: Part::ALL.map(write).into(),
        slots,
        slot_count: solution.top.slots as usize,
    })
}

/// Looks up `keys` in `table`, with the same code that runs in the user's program. Returns the
/// entry that was found for each of them.
fn look_up<C: Case>(table: &Table, keys: &[&[u8]]) -> Vec<Option<usize>> {
    let (finished, mut entries) = (table.packed_keys::<C>(), Vec::with_capacity(keys.len()));
    if table.order.len() < CHECK_IN_BATCHES_FROM {
        for key in keys {
            entries.push(finished.entry_of_const(key));
        }
    } else {
        for found in finished.find_batch::<(), _>(keys, &[]) {
            entries.push(found.entry(table.order.len()));
        }
    }
    entries
}

fn explain(failure: Failure, keys: &[&[u8]]) -> Error {
    match failure {
        Failure::Duplicate(first, second) => {
            let key = abridge(source(keys[second]));
            Error::DuplicateKey { key, first: first + 1, second: second + 1 }
        }
        Failure::GaveUp(draws) => Error::SearchFailed { draws },
    }
}

fn source(key: &[u8]) -> String {
    match std::str::from_utf8(key) {
        Ok(text) => RustStr(text).to_string(),
        Err(_) => RustBytes(key).to_string(),
    }
}

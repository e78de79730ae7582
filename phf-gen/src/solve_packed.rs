//! Solves a table of packed strings.

use crate::error::{Error, abridge, check_sizes};
use crate::memory::Memory;
use crate::table::{Solution, Table};
use phf_core::__private::{
    Failure, Group, Layout, Lengths, ROWS_MAX_KEYS, RowDigest, RustBytes, RustStr, Search,
    StringData, StringSolution, StringWork, Window, Writer, longest,
};
use phf_core::{Case, CaseSensitive, IgnoreAsciiCase};
use std::collections::HashMap;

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
        let (mut order, mut ends) = (vec![0; count], vec![0; longest(keys) + 1]);
        let lengths = Lengths::sort(keys, &mut order, &mut ends);
        let solution = solve(&lengths, ignore_ascii_case)?;
        let table = Self::new(solution, ordered, Some(ignore_ascii_case));

        // Check that the table finds every key. Go through the keys in order of length, so that
        // consecutive lookups hit the CPU cache more often.
        let look_up =
            if ignore_ascii_case { look_up::<IgnoreAsciiCase> } else { look_up::<CaseSensitive> };
        for part in lengths.order.chunks(CHECK_PART) {
            let entries = look_up(&table, keys, part);
            let entry = &|at: usize| (part[at] as usize, entries[at]);
            table.check(part.len(), entry, &|key| source(keys[key]))?;
        }
        Ok(table)
    }
}

fn solve(lengths: &Lengths<'_>, ignore_ascii_case: bool) -> Result<Solution, Error> {
    let (keys, count) = (lengths.keys, lengths.keys.len());
    let mut memory = Memory::new(count, lengths.largest.max(count.min(ROWS_MAX_KEYS)));
    let (mut groups, mut slots) = (vec![Group::EMPTY; lengths.groups], vec![0; count]);
    let parts = &mut StringWork { work: memory.work(), groups: &mut groups, slots: &mut slots };
    let pack = if ignore_ascii_case {
        StringSolution::solve::<IgnoreAsciiCase>
    } else {
        StringSolution::solve::<CaseSensitive>
    };
    let solution = pack(lengths, Search::new(false), parts)
        .map_err(|failure| explain(failure, keys, ignore_ascii_case))?;

    let (order, buckets) = (lengths.order, &memory.into_buckets());
    let packed =
        StringData { solution: &solution, keys, order, slots: &slots, groups: &groups, buckets };
    let data = Solution::written(&|writer: &mut Writer<'_>| packed.write(writer));
    let layout = if solution.buckets == 0 { Layout::OneBucket } else { Layout::TwoLevel };
    let sample = sample(&solution);
    let StringSolution { digest_draws, search: Search { stats, .. }, slots: slot_count, .. } =
        solution;
    Ok(Solution { layout, sample, digest_draws, stats, data, slots, slot_count })
}

/// Looks up some of the `keys` in `table`, with the same code that runs in the user's program.
/// `part` holds their indices in `keys`. Returns the entry that was found for each of them.
fn look_up<C: Case>(table: &Table, keys: &[&[u8]], part: &[u32]) -> Vec<Option<usize>> {
    let (finished, mut entries) = (table.packed_keys::<C>(), Vec::with_capacity(part.len()));
    if keys.len() < CHECK_IN_BATCHES_FROM {
        for &key in part {
            entries.push(finished.entry_of_const(keys[key as usize]));
        }
    } else {
        let strings = Vec::from_iter(part.iter().map(|&key| keys[key as usize]));
        for found in finished.find_batch::<(), _>(&strings, &[]) {
            entries.push(found.entry(keys.len()));
        }
    }
    entries
}

/// Returns the value for [`Stats::sample`](crate::Stats::sample): the name of the part of a key
/// that a lookup examines. If that depends on the key's length, the name is for the longest keys.
fn sample(solution: &StringSolution) -> &'static str {
    if solution.samples.is_some() {
        return "ends";
    }
    match (solution.window, solution.rows.map(|rows| rows.digest).filter(|_| solution.groups == 0))
    {
        (Some(Window::Span), _) => "span",
        (Some(Window::Tail), _) => "tail",
        (None, Some(RowDigest::Sum)) => "words",
        (None, _) => "whole",
    }
}

fn explain(failure: Failure, keys: &[&[u8]], ignore_ascii_case: bool) -> Error {
    let key = |key: usize| abridge(source(keys[key]));
    match failure {
        Failure::Duplicate(first, second) => {
            // The solver reports the shortest duplicate key. Search again for the first duplicate
            // in the input, which is the one that a user expects.
            let mut seen = HashMap::new();
            let repeats = |(second, key): (usize, &&[u8])| {
                let spelling =
                    if ignore_ascii_case { key.to_ascii_lowercase() } else { key.to_vec() };
                Some((seen.insert(spelling, second)?, second))
            };
            let (first, second) =
                keys.iter().enumerate().find_map(repeats).unwrap_or((first, second));
            Error::DuplicateKey { key: key(second), first: first + 1, second: second + 1 }
        }
        Failure::Collision => Error::SearchFailed { draws: Search::DIGEST_DRAWS },
        Failure::GaveUp(draws) => Error::SearchFailed { draws },
    }
}

fn source(key: &[u8]) -> String {
    match std::str::from_utf8(key) {
        Ok(text) => RustStr(text).to_string(),
        Err(_) => RustBytes(key).to_string(),
    }
}

//! Solves a table of packed strings.

use crate::error::{Error, abridge, check_sizes};
use crate::memory::Memory;
use crate::table::{Solution, Table, written};
use phf_engine::hash::case::{CaseSensitive, IgnoreAsciiCase};
use phf_engine::literal::{RustBytes, RustStr};
use phf_engine::lookup::answer::Exit;
use phf_engine::lookup::index::Index;
use phf_engine::lookup::strings::{Part, Strings};
use phf_engine::solve::search::Search;
use phf_engine::solve::string_data::StringData;
use phf_engine::solve::strings::{Failure, StringSolution};

impl Table {
    /// Solves a table of packed strings. If `ordered` is true, the entries keep the order of
    /// `keys`.
    pub fn packed(keys: &[&[u8]], ordered: bool, ignore_ascii_case: bool) -> Result<Self, Error> {
        let count = keys.len();
        check_sizes(count, &|key| keys[key].len())?;
        let solution = solve(keys, ignore_ascii_case)?;
        let table = Self::new(solution, ordered, Some(ignore_ascii_case));

        // Check the table with the same code that runs in the user's program.
        let look_up = match ignore_ascii_case {
            true => Strings::find_tuned::<IgnoreAsciiCase>,
            false => Strings::find_tuned::<CaseSensitive>,
        };
        let (strings, index) =
            (Strings::read(table.packed_parts()), Index::new(count, &table.index));
        let find = |key: usize| {
            look_up(&strings, keys[key]).slot_to_entry(&index, Exit::Early).entry(count)
        };
        table.check(&find, &|key| source(keys[key]))?;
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

    let Memory { digests, hashes, slots, buckets, scratch } = memory;
    // Free these before the table's data is allocated, which lowers the peak memory use.
    drop((digests, scratch));
    let packed =
        StringData { solution, keys, hashes: &hashes, slots: &slots, offsets, buckets: &buckets };
    let write = |part| written(&|writer| packed.write(part, writer));
    Ok(Solution {
        layout: solution.layout,
        sample: match solution.samples {
            Some(_) => "ends",
            None if solution.digester.is_proven() => "whole",
            None => "words",
        },
        digest_draws: solution.digest_draws,
        stats: solution.stats,
        parts: Part::ALL.map(write).into(),
        slots,
        slot_count: solution.top.slots as usize,
    })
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

//! Test helpers that run the solver with heap memory, and generate keys for it.

use crate::engine::answer::Exit;
use crate::engine::fields::Writer;
use crate::engine::group::Group;
use crate::engine::keyed::{Keyed, Top};
use crate::engine::strings::Strings;
use crate::hash::case::CaseSensitive;
use crate::hash::random::SplitMix64;
use crate::hash::short::Pair;
use crate::solve::layout::Layout;
use crate::solve::lengths::{Lengths, longest};
use crate::solve::search::Search;
use crate::solve::string_data::StringData;
use crate::solve::strings::{Failure, StringSolution, StringWork};
use crate::solve::work::Work;
use std::collections::HashSet;
use std::string::String;
use std::vec::Vec;
use std::{format, vec};

/// Searches for a layout for integer `keys`, and checks that a lookup finds each key. Returns
/// `(layout, top level, number of buckets)`, or `None` if the search fails.
pub fn lay_out(keys: &[u64], search: &mut Search) -> Option<(Layout, Top, usize)> {
    let count = keys.len();
    let work = &mut Work {
        digests: &mut Vec::from_iter(keys.iter().map(|&low| Pair { low, high: 0 })),
        hashes: &mut vec![0; count],
        slots: &mut vec![0; count],
        buckets: &mut vec![[0; 4]; Work::buckets_len(count)],
        scratch: &mut vec![7; Work::scratch_len(count)],
    };
    let (shape, top, buckets) = search.any_layout(work)?;
    let table = Keyed {
        top,
        buckets: (buckets > 0).then(|| search.buckets(&work.buckets[..buckets])),
        ..Keyed::read(&[])
    };
    assert!(
        work.digests
            .iter()
            .map(|&digest| table.entry(digest, Exit::Early).unwrap() as u32)
            .eq(work.slots.iter().copied())
    );
    assert_eq!(
        HashSet::<&u32>::from_iter(work.slots.iter().filter(|&&slot| slot < top.slots)).len(),
        count
    );
    Some((shape, top, buckets))
}

/// Builds a table of packed strings, and checks that a lookup finds each key. Returns the solution
/// and the table's encoded data.
pub fn pack<K: AsRef<[u8]>>(
    keys: &[K],
    search: Search,
) -> Result<(StringSolution, Vec<u8>), Failure> {
    let keys = &Vec::from_iter(keys.iter().map(K::as_ref));
    let count = keys.len();
    let (mut order, mut ends) = (vec![0; count], vec![0; longest(keys) + 1]);
    let lengths = Lengths::sort(keys, &mut order, &mut ends);
    let (mut groups, mut slots) = (vec![Group::EMPTY; lengths.groups], vec![0; count]);
    let mut buckets = vec![[0; 4]; Work::buckets_len(count)];
    let work = Work {
        digests: &mut vec![Pair::ZERO; count],
        hashes: &mut vec![0; count],
        slots: &mut vec![0; count],
        buckets: &mut buckets,
        scratch: &mut vec![7; Work::scratch_len(count)],
    };
    let parts = &mut StringWork { work, groups: &mut groups, slots: &mut slots };
    let solution = StringSolution::solve::<CaseSensitive>(&lengths, search, parts)?;
    let packed = StringData {
        solution: &solution,
        keys,
        order: lengths.order,
        slots: &slots,
        groups: &groups,
        buckets: &buckets,
    };
    let mut data = vec![0; packed.data_len()];
    packed.write(&mut Writer::new(&mut data));
    let table = Strings::read(&data);
    for (key, &slot) in keys.iter().zip(&slots) {
        let found = table.find::<CaseSensitive>(key, Exit::Early);
        assert_eq!(
            (found.entry(solution.slots), table.key_in(found.place)),
            (Some(slot as usize), Some(*key))
        );
        let by_sample = table.samples.and_then(|it| it.find::<CaseSensitive>(key));
        assert!(by_sample.is_none_or(|found| found.entry(solution.slots) == Some(slot as usize)));
    }
    Ok((solution, data))
}

pub fn random_keys(count: usize) -> Vec<u64> {
    let random = &mut SplitMix64(count as u64);
    (0..count).map(|_| random.draw()).collect()
}

pub fn numbered(count: usize, pattern: &str) -> Vec<String> {
    (0..count).map(|key| pattern.replace('#', &format!("{key}"))).collect()
}

//! Times every library's table on one workload, with one loop of lookups.

use crate::timing::medians;
use std::collections::HashMap;
use workloads::Workload;
use workloads::callers::{Caller, Contender, Loops, Queries};

/// The time per query, in nanoseconds, of every table for one workload and one timed loop.
pub struct Cell {
    pub workload: &'static str,
    pub keys: usize,
    pub times: Vec<(&'static str, f64)>,
}

impl Cell {
    pub fn time(&self, name: &str) -> Option<f64> {
        self.times.iter().find(|(contender, _)| *contender == name).map(|&(_, time)| time)
    }

    /// The time of fks-phf's table: `StrMap` for string keys, or `Map` for integer keys.
    pub fn ours(&self) -> f64 {
        self.time("StrMap").or(self.time("Map")).expect("every workload has a table of ours")
    }

    pub fn fastest_peer(&self) -> (&'static str, f64) {
        let peers =
            self.times.iter().filter(|(name, _)| peers::ALL.iter().any(|peer| peer.name == *name));
        *peers.min_by(|a, b| a.1.total_cmp(&b.1)).expect("every workload has peers")
    }

    /// The time of the fastest other library divided by the time of fks-phf. Above 1, fks-phf is
    /// faster.
    pub fn lead(&self) -> f64 {
        self.fastest_peer().1 / self.ours()
    }
}

fn contenders(workload: &Workload) -> Vec<Contender> {
    let all = ours::ALL.iter().chain(elsewhere::ALL).chain(variants::ALL).chain(peers::ALL);
    all.filter(|contender| contender.workload == workload.name).copied().collect()
}

fn typed(workload: &Workload, texts: &[&'static str]) -> Queries {
    let numbers = || texts.iter().map(|text| text.parse::<u64>().expect("a decimal integer"));
    match workload.integer_type() {
        Some("u32") => {
            Queries { narrow: numbers().map(|wide| wide as u32).collect(), ..Queries::default() }
        }
        Some(_) => Queries { wide: numbers().collect(), ..Queries::default() },
        None => {
            let mut buffer = String::new();
            let place = |text: &&str| {
                buffer.extend([" ", text]);
                buffer.len() - text.len()..buffer.len()
            };
            let ranges = texts.iter().map(place).collect();
            Queries { texts: texts.to_vec(), buffer: buffer.leak(), ranges, ..Queries::default() }
        }
    }
}

/// Returns the correct answer to each query, computed with a `HashMap` of the workload's keys.
pub fn expected(workload: &Workload, queries: &[&str]) -> Vec<Option<u32>> {
    let oracle: HashMap<&str, u32> = workload.keys.iter().copied().zip(0..).collect();
    let answer = |query: &&str| match workload.is_caseless() {
        true => oracle.get(&*query.to_ascii_lowercase()).copied(),
        false => oracle.get(query).copied(),
    };
    queries.iter().map(answer).collect()
}

/// Panics unless every table for `workload` answers every key and query as a `HashMap` does.
pub fn cross_check(workload: &Workload, queries: &[&'static str]) {
    let probes = [queries, &workload.keys].concat();
    let (expected, probes) = (expected(workload, &probes), typed(workload, &probes));
    let sum: u64 = expected.iter().map(|answer| u64::from(answer.unwrap_or(7) + 1)).sum();
    for Contender { name, lone, in_buffer, .. } in contenders(workload) {
        let is_right = |loops: Loops| {
            (loops.answers)(&probes) == expected && (loops.or_default)(&probes) == sum
        };
        let is_right = is_right(lone) && (probes.ranges.is_empty() || is_right(in_buffer));
        assert!(is_right, "{name} is wrong on {}", workload.name);
    }
}

/// Times each table for `workload` on `queries`, in the loop of lookups that `caller` selects.
pub fn race(
    workload: &Workload,
    queries: &[&'static str],
    caller: &dyn Fn(&Contender) -> Caller,
) -> Cell {
    let units = queries.len();
    let (contenders, queries) = (contenders(workload), &typed(workload, queries));
    let runs: Vec<_> =
        contenders.iter().map(|contender| move || caller(contender)(queries)).collect();
    let times = medians(&runs.iter().map(|run| run as _).collect::<Vec<_>>());
    let names = contenders.iter().map(|contender| contender.name);
    let times = names.zip(times).map(|(name, time)| (name, time / units as f64)).collect();
    Cell { workload: workload.name, keys: workload.keys.len(), times }
}

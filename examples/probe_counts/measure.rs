//! Builds every table over the same keys, and compares its probe counts with theory.

use crate::fks::Fks;
use crate::hash::Method;
use crate::rivals::{Chaining, Cuckoo, Open, Probing, Sorted, Table};
use rand::rngs::Xoshiro256PlusPlus;
use rand::{RngExt, SeedableRng};
use std::collections::{BTreeSet, HashSet};

pub struct Probes {
    pub mean: f64,
    pub worst: usize,
    /// The mean number of probes with a truly random hash function, if a formula for it is known.
    pub theory: Option<f64>,
}

pub struct Measured {
    pub slots: usize,
    pub hits: Probes,
    pub misses: Probes,
}

/// A formula for the expected number of probes in a hit and in a miss, given the load factor and
/// the number of keys.
type Theory = fn(f64, f64) -> [Option<f64>; 2];

/// Builds each kind of table from `keys`, and returns its name and its probe counts. The counts are
/// `None` if the table could not place all the keys.
pub fn compare(keys: &[&[u8]], load: f64, method: Method) -> Vec<(&'static str, Option<Measured>)> {
    let absent = absent_keys(keys);
    let absent: Vec<&[u8]> = absent.iter().map(Vec::as_slice).collect();
    let run = |table: &dyn Table, theory: Theory| {
        let count = keys.len() as f64;
        let [hit, miss] = theory(count / table.slots() as f64, count);
        let (hits, misses) = (probes(table, keys, true, hit), probes(table, &absent, false, miss));
        Measured { slots: table.slots(), hits, misses }
    };
    let open = |probing, theory: Theory| Some(run(&Open::new(keys, load, method, probing), theory));
    let chaining = Chaining::new(keys, load, method);
    vec![
        ("separate chaining", Some(run(&chaining, |a, _| [1.0 + a / 2.0, a].map(Some)))),
        (
            "linear probing",
            open(Probing::Linear, |a, _| [1, 2].map(|power| Some(linear(a, power)))),
        ),
        (
            "quadratic probing",
            open(Probing::Quadratic, |a, _| {
                [1.0 - (1.0 - a).ln() - a / 2.0, 1.0 / (1.0 - a) - a - (1.0 - a).ln()].map(Some)
            }),
        ),
        (
            "double hashing",
            open(Probing::Double, |a, _| [-(1.0 - a).ln() / a, 1.0 / (1.0 - a)].map(Some)),
        ),
        ("Robin Hood", open(Probing::RobinHood, |a, _| [Some(linear(a, 1)), None])),
        (
            "cuckoo",
            Cuckoo::new(keys, load, method).map(|table| run(&table, |_, _| [None, Some(2.0)])),
        ),
        (
            "binary search",
            Some(run(&Sorted::new(keys), |_, n| {
                [(n.log2() - 1.0).max(1.0), (n + 1.0).log2()].map(Some)
            })),
        ),
        ("FKS", Fks::new(keys).ok().map(|table| run(&table, |_, _| [Some(1.0), None]))),
    ]
}

fn linear(load: f64, power: i32) -> f64 {
    (1.0 + 1.0 / (1.0 - load).powi(power)) / 2.0
}

fn probes(table: &dyn Table, keys: &[&[u8]], present: bool, theory: Option<f64>) -> Probes {
    let (mut total, mut worst) = (0, 0);
    for key in keys {
        let (found, probes) = table.search(key);
        assert_eq!(found, present, "a table is wrong about {}", key.escape_ascii());
        (total, worst) = (total + probes, worst.max(probes));
    }
    Probes { mean: total as f64 / keys.len().max(1) as f64, worst, theory }
}

/// Makes queries that miss: each key with two letters added, unless the result is also a key.
fn absent_keys(keys: &[&[u8]]) -> Vec<Vec<u8>> {
    let present: HashSet<&[u8]> = keys.iter().copied().collect();
    let mut random = Xoshiro256PlusPlus::seed_from_u64(1);
    let near = keys.iter().map(|key| [*key, &letters(&mut random, 2)].concat());
    near.filter(|key| !present.contains(&key[..])).collect()
}

/// About `count` random words.
pub fn random_words(count: usize) -> BTreeSet<Vec<u8>> {
    let mut random = Xoshiro256PlusPlus::seed_from_u64(2);
    (0..count).map(|word| letters(&mut random, 6 + word % 7)).collect()
}

fn letters(random: &mut Xoshiro256PlusPlus, count: usize) -> Vec<u8> {
    (0..count).map(|_| random.random_range(b'a'..=b'z')).collect()
}

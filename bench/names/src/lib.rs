//! Tables that map millions of names to their positions in a list. All are built or loaded at run
//! time.

use phf::{Symbol, Symbols};
use ptr_hash::{FastPtrHash, PtrHashParams, hash::KeyHasher};
use std::hash::BuildHasher;

/// The hash function that hashbrown uses, adapted for `ptr_hash`. The fast string hash of
/// `ptr_hash` itself needs a `target-cpu` setting.
#[derive(Clone)]
struct FoldHash;

impl KeyHasher<&str> for FoldHash {
    type H = u64;

    fn hash(name: &&str, seed: u64) -> u64 {
        foldhash::quality::FixedState::with_seed(seed).hash_one(name)
    }
}

pub struct Tables<'a> {
    symbols: Symbols<'a>,
    hashbrown: hashbrown::HashMap<&'a str, u32>,
    fst: fst::Map<Vec<u8>>,
    /// A perfect hash alone cannot reject an absent name, so each slot stores its name.
    ptr_hash: (FastPtrHash<FoldHash, &'a str>, Vec<(&'a str, u32)>),
}

impl<'a> Tables<'a> {
    /// Builds the tables. `text` has one name on each line, and `bytes` is the stored `Symbols`
    /// table of those names.
    pub fn new(text: &'a str, bytes: &'a [u8]) -> Self {
        let names: Vec<&str> = text.lines().collect();
        let numbered = || names.iter().copied().zip(0_u32..);
        let mut sorted: Vec<(&str, u64)> = names.iter().copied().zip(0..).collect();
        sorted.sort_unstable();
        let function = FastPtrHash::<FoldHash, &str>::new(&names, PtrHashParams::default());
        let mut slots = vec![("", 0); function.max_index()];
        numbered().for_each(|entry| slots[function.index(&entry.0)] = entry);
        Self {
            symbols: Symbols::from_bytes(bytes).unwrap(),
            hashbrown: numbered().collect(),
            fst: fst::Map::from_iter(sorted).unwrap(),
            ptr_hash: (function, slots),
        }
    }
}

fn sum(numbers: impl Iterator<Item = Option<usize>>) -> u64 {
    numbers.map(|number| number.map_or(0, |number| number as u64 + 1)).sum()
}

pub type Run = for<'a> fn(&Tables<'a>, &[&'a str]) -> u64;

/// The functions that are timed, in this order: `Symbols::get`, `Symbols::get_batch`, hashbrown,
/// fst and `ptr_hash`. Each one looks up a list of names.
pub const RUNS: [Run; 5] = [
    |tables, names| sum(names.iter().map(|name| tables.symbols.get(name).map(Symbol::index))),
    |tables, names| sum(tables.symbols.get_batch(names).map(|symbol| symbol.map(Symbol::index))),
    |tables, names| sum(names.iter().map(|name| tables.hashbrown.get(name).map(|&it| it as usize))),
    |tables, names| sum(names.iter().map(|name| tables.fst.get(name).map(|it| it as usize))),
    |Tables { ptr_hash: (function, slots), .. }, names| {
        let entries = names.iter().map(|name| (name, slots[function.index(name)]));
        sum(entries.map(|(name, (stored, number))| (*name == stored).then_some(number as usize)))
    },
];

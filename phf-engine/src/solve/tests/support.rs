//! Test helpers that run the solver with heap memory, and generate keys for it.

use crate::hash::case::{Case, CaseSensitive};
use crate::hash::random::SplitMix64;
use crate::hash::short::Pair;
use crate::lookup::answer::Exit;
use crate::lookup::bucket::Buckets;
use crate::lookup::fields::Writer;
use crate::lookup::keyed::{Keyed, Top};
use crate::lookup::strings::{Part, Strings};
use crate::solve::layout::Layout;
use crate::solve::search::{MULTIPLIERS, Search};
use crate::solve::string_data::StringData;
use crate::solve::strings::{Failure, StringSolution};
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
        buckets: (buckets > 0).then_some(Buckets { all: work.buckets, multipliers: MULTIPLIERS }),
        ..Keyed::read(&[])
    };
    assert!(
        work.digests
            .iter()
            .map(|&digest| table.slot_of(digest, Exit::Early).unwrap() as u32)
            .eq(work.slots.iter().copied())
    );
    assert_eq!(
        HashSet::<&u32>::from_iter(work.slots.iter().filter(|&&slot| slot < top.slots)).len(),
        count
    );
    Some((shape, top, buckets))
}

/// A table of packed strings that the solver has built.
pub struct Packed {
    pub solution: StringSolution,
    /// Each key's slot.
    pub slots: Vec<u32>,
    pub parts: [Vec<u8>; Part::ALL.len()],
}

impl Packed {
    pub fn strings(&self) -> Strings<'_> {
        Strings::read(self.parts.each_ref().map(Vec::as_slice))
    }
}

/// Builds a case-sensitive table of packed strings.
pub fn pack<K: AsRef<[u8]>>(keys: &[K], search: Search) -> Result<Packed, Failure> {
    pack_with::<CaseSensitive, K>(keys, search)
}

/// Builds a table of packed strings, and checks that the plain lookup finds each key.
pub fn pack_with<C: Case, K: AsRef<[u8]>>(keys: &[K], search: Search) -> Result<Packed, Failure> {
    let keys = &Vec::from_iter(keys.iter().map(K::as_ref));
    let (count, offsets) = (keys.len(), &mut vec![0; keys.len()]);
    let work = &mut Work {
        digests: &mut vec![Pair::ZERO; count],
        hashes: &mut vec![0; count],
        slots: &mut vec![0; count],
        buckets: &mut vec![[0; 4]; Work::buckets_len(count)],
        scratch: &mut vec![7; Work::scratch_len(count)],
    };
    let solution = StringSolution::solve::<C>(keys, search, work, offsets)?;
    let Work { hashes, slots, buckets, .. } = &*work;
    let data = StringData { solution: &solution, keys, hashes, slots, offsets, buckets };
    let parts = Part::ALL.map(|part| {
        let mut counter = Writer::counting();
        data.write(part, &mut counter);
        let mut bytes = vec![0; counter.len];
        data.write(part, &mut Writer::new(&mut bytes));
        bytes
    });
    let packed = Packed { solution, slots: slots.to_vec(), parts };
    let table = packed.strings();
    for (key, &slot) in keys.iter().zip(&packed.slots) {
        let found = table.find::<C>(key).entry(table.rows.len());
        assert_eq!((found, table.key_in(slot as usize)), (Some(slot as usize), Some(*key)));
    }
    Ok(packed)
}

pub fn random_keys(count: usize) -> Vec<u64> {
    let random = &mut SplitMix64(count as u64);
    (0..count).map(|_| random.draw()).collect()
}

pub fn numbered(count: usize, pattern: &str) -> Vec<String> {
    (0..count).map(|key| pattern.replace('#', &format!("{key}"))).collect()
}

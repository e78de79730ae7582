//! Follows one lookup through a solved table.

use crate::key::Key;
use crate::table::Table;
use phf_core::__private::{Bucket, Group, Route, Strings, digest};
use phf_core::{Case, CaseSensitive, IgnoreAsciiCase};

/// The steps of one lookup.
pub struct Trace {
    /// The probe's primary hash; zero if its length rules it out.
    pub hash: u64,
    /// The group of the probe's length, if the table has groups.
    pub group: Option<Group>,
    /// The two levels, if the table has them.
    pub bucket: Option<BucketTrace>,
    /// The slot that the lookup comes to, if it is in the table.
    pub slot: Option<usize>,
    /// The number of the key in that slot.
    pub key: Option<usize>,
}

/// A lookup's way through a bucket.
pub struct BucketTrace {
    /// The bucket's number.
    pub number: usize,
    /// How many keys it has.
    pub keys: usize,
    /// Whether its filter lets the probe pass, or it has none.
    pub passes_filter: bool,
    /// Which draw its function is, counted from 1.
    pub draw: usize,
    /// The size of its secondary table.
    pub slots: usize,
    /// Where that table starts among the table's slots.
    pub offset: usize,
    /// The probe's slot within that table.
    pub slot: usize,
}

impl Table {
    /// Follows the lookup of `probe` in the table of `keys`.
    pub fn trace(&self, probe: &Key, keys: &mut dyn Iterator<Item = Key>) -> Trace {
        let (Route { hash, group, bucket, has_filters }, slot) = self.route(probe);
        let slot = Some(slot).filter(|&slot| slot < self.slot_count());
        let bucket = bucket.map(|(number, buckets)| {
            let passes_filter =
                !has_filters || buckets.get(number).0 & Bucket::filter_bits(hash) == 0;
            let bucket = buckets.get(number).without_filter(has_filters);
            let is_member = |key: &Key| {
                let other = self.route(key).0;
                other.group.is_some() == group.is_some()
                    && other.bucket.is_some_and(|(other, _)| other == number)
            };
            BucketTrace {
                number,
                keys: keys.filter(is_member).count(),
                passes_filter,
                draw: bucket.draw() + 1,
                slots: bucket.slots(),
                offset: group.map_or(0, |group| group.first_slot as usize) + bucket.offset(),
                slot: bucket.place(hash, buckets.multipliers),
            }
        });
        let key = self.solution.slots.iter().position(|&taken| Some(taken as usize) == slot);
        Trace { hash, group, bucket, slot, key }
    }

    /// The way of `key`, and the slot where it ends, which may be out of range.
    fn route(&self, key: &Key) -> (Route<'_>, usize) {
        match (self.packed_case, key.as_bytes()) {
            (Some(true), Some(bytes)) => self.packed_route::<IgnoreAsciiCase>(bytes),
            (Some(false), Some(bytes)) => self.packed_route::<CaseSensitive>(bytes),
            _ => {
                let keyed = self.keyed_engine();
                let hash = keyed.top.primary.hash(digest(&keyed.digester, key));
                let bucket = keyed.buckets.map(|buckets| (keyed.bucket(hash), buckets));
                (Route { hash, group: None, bucket, has_filters: false }, keyed.slot(hash))
            }
        }
    }

    fn packed_route<C: Case>(&self, key: &[u8]) -> (Route<'_>, usize) {
        let strings = Strings::read(&self.solution.data);
        let nowhere = Route { hash: 0, group: None, bucket: None, has_filters: false };
        (strings.route::<C>(key).unwrap_or(nowhere), strings.find::<C>(key, None, false).place)
    }
}

//! Solves a table of packed strings.

use crate::hash::case::Case;
use crate::hash::long::{chunks_to_cover, same};
use crate::hash::packed::StringDigester;
use crate::hash::row::ROW_LONGEST;
use crate::hash::short::Pair;
use crate::lookup::keyed::Top;
use crate::solve::layout::Layout;
use crate::solve::sample_table::SampleTable;
use crate::solve::search::Search;
use crate::solve::work::{SearchStats, Work, fill};

/// How many fast digest functions are tried before the proven ones. Another draw helps if short
/// keys differ only in the last bytes of their words, because a product keeps few bits of those
/// bytes. The draw does not affect long keys.
const FAST_DIGEST_DRAWS: u32 = 3;
/// The most keys in a table that has one level. Its rows are sparse, and with more keys they would
/// take kilobytes.
const ONE_LEVEL_MAX_KEYS: usize = 15;
/// The most chunks that the tuned lookup reads. Each adds about 60 bytes of code to a call site.
const MAX_CHUNKS: usize = 6;

/// The reason why the solver could not build a table.
#[derive(Clone, Copy, Debug)]
pub enum Failure {
    /// The keys at these two positions are equal. The second is the first key that repeats another.
    Duplicate(usize, usize),
    /// The solver gave up. The number is how many hash functions it tried.
    GaveUp(u32),
}

/// A solved table of packed strings. Its buckets, and each key's hash and slot, are in the [`Work`]
/// that it was solved in.
#[derive(Clone, Copy)]
pub struct StringSolution {
    /// The digest function.
    pub digester: StringDigester,
    /// How many digest functions were tried.
    pub digest_draws: u32,
    /// Whether the table has one level or two.
    pub layout: Layout,
    /// The top level, which maps a digest to a bucket or straight to a slot.
    pub top: Top,
    /// The number of buckets, which is zero if the table has one level.
    pub buckets: usize,
    /// The table of key samples, or `None` if samples are not used. Only small tables use them.
    pub samples: Option<SampleTable>,
    /// The statistics of the search.
    pub stats: SearchStats,
    /// The total size of the long keys, in bytes.
    pub(crate) text_len: usize,
}

impl StringSolution {
    /// Solves a table for `keys`. If key `i` is long, `offsets[i]` gets its offset in the table's
    /// text.
    pub const fn solve<C: Case>(
        keys: &[&[u8]],
        mut search: Search,
        work: &mut Work<'_>,
        offsets: &mut [u32],
    ) -> Result<Self, Failure> {
        let samples = SampleTable::solve::<C>(keys, search, work);
        let (digester, digest_draws) = match find_digests::<C>(keys, &mut search, work) {
            Ok(found) => found,
            Err(failure) => return Err(failure),
        };
        let Some((layout, top, buckets)) = search.one_or_two_levels(ONE_LEVEL_MAX_KEYS, work)
        else {
            return Err(Failure::GaveUp(search.stats.primary_draws));
        };
        let (stats, text_len) = (search.stats, place_text(keys, top.slots as usize, work, offsets));
        Ok(Self { digester, digest_draws, layout, top, buckets, samples, stats, text_len })
    }
}

/// Finds a digest function that gives every key a different digest, and stores the digests in
/// `work`. Returns that function, and how many functions were tried.
const fn find_digests<C: Case>(
    keys: &[&[u8]],
    search: &mut Search,
    work: &mut Work<'_>,
) -> Result<(StringDigester, u32), Failure> {
    let (count, fast_chunks, mut draws) = (keys.len(), usual_chunks(keys), 0);
    while draws < FAST_DIGEST_DRAWS + Search::DIGEST_DRAWS {
        let chunks = if draws < FAST_DIGEST_DRAWS { fast_chunks } else { 0 };
        let (digester, mut key) = (StringDigester { seed: search.random.draw() | 1, chunks }, 0);
        draws += 1;
        while key < count {
            work.digests[key] = Pair { low: digester.digest::<C>(keys[key]), high: 0 };
            key += 1;
        }
        match search.collision(work.digests, work.scratch) {
            None => return Ok((digester, draws)),
            Some((first, second)) if same::<C>(keys[first], keys[second]) => {
                return Err(Failure::Duplicate(first, second));
            }
            Some(_) => {}
        }
    }
    Err(Failure::GaveUp(draws))
}

/// Returns the fewest chunks that cover 15 in 16 of the long keys, but at most [`MAX_CHUNKS`].
/// Reading one more chunk of every long query costs about as much as a mispredicted branch on one
/// query in 16.
const fn usual_chunks(mut keys: &[&[u8]]) -> u8 {
    let (mut counts, mut long) = ([0; MAX_CHUNKS + 1], 0);
    while let [key, later @ ..] = keys {
        if key.len() > ROW_LONGEST {
            let chunks = chunks_to_cover(key.len());
            counts[if chunks < MAX_CHUNKS { chunks } else { MAX_CHUNKS }] += 1;
            long += 1;
        }
        keys = later;
    }
    let (mut chunks, mut left) = (1, long - counts[1]);
    while left > long / 16 {
        chunks += 1;
        left -= counts[chunks];
    }
    chunks as u8
}

/// Lays the long keys end to end in the order of their slots, so that the text does not depend on
/// the order of `keys`. Writes their offsets to `offsets`, and returns the size of the text.
const fn place_text(
    keys: &[&[u8]],
    slots: usize,
    work: &mut Work<'_>,
    offsets: &mut [u32],
) -> usize {
    // `long_keys[slot]` is one more than the position of the long key in that slot, or zero.
    let (long_keys, count, mut key) = (&mut *work.scratch, keys.len(), 0);
    fill(long_keys, slots, 0);
    while key < count {
        if keys[key].len() > ROW_LONGEST {
            long_keys[work.slots[key] as usize] = key as u32 + 1;
        }
        key += 1;
    }
    let (mut text_len, mut slot) = (0, 0);
    while slot < slots {
        if long_keys[slot] > 0 {
            let key = long_keys[slot] as usize - 1;
            offsets[key] = text_len as u32;
            text_len += keys[key].len();
        }
        slot += 1;
    }
    text_len
}

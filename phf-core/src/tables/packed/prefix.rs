//! Finds the longest key that a text starts with, in a table of packed strings.

use crate::tables::packed::keys::{PackedFormat, PackedKeys};
use crate::tables::word::Word;
use phf_engine::IS_SMALL;
use phf_engine::hash::case::Case;
use phf_engine::hash::short::Pair;
use phf_engine::lookup::answer::{Exit, Found};

impl<C: Case> PackedKeys<'_, C> {
    /// Finds the longest key that `text` starts with, and returns its length and its entry number.
    #[inline]
    pub(crate) fn longest_prefix(&self, text: impl Word) -> Option<(usize, usize)> {
        let text = text.__phf_query();
        let entry = |found: Found| found.slot_to_entry(&self.index, Exit::Early).entry(self.len);
        // The tuned lookup handles the lengths below `tuned`.
        let (strings, tuned, longest) = match &self.format {
            PackedFormat::Current(strings) if !IS_SMALL => {
                (Some(strings), strings.short_lengths_end(), strings.longest)
            }
            PackedFormat::Current(strings) => (Some(strings), 0, strings.longest),
            PackedFormat::Old(old) => (None, 0, old.longest),
        };
        for len in (tuned..longest.min(text.len()) + 1).rev() {
            if strings.is_none_or(|strings| strings.has_length(len)) {
                if let Some(entry) = entry(self.slot_untuned(&text[..len])) {
                    return Some((len, entry));
                }
            }
        }
        // One read provides the bytes of all short prefixes. The loop has the same bounds for every
        // text, so the compiler can unroll it.
        let start = text.first_chunk().map_or_else(|| Pair::read_rarely(text), Pair::load);
        let strings = strings?;
        for len in (0..tuned).rev() {
            if strings.has_length(len) && len <= text.len() {
                let found = strings.find_short::<C>(start.first(len), len, None, Exit::Early);
                if let Some(entry) = entry(found) {
                    return Some((len, entry));
                }
            }
        }
        None
    }
}

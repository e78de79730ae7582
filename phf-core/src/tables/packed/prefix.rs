//! Finds the longest key that a text starts with, in a table of packed strings.

use crate::tables::packed::keys::{PackedFormat, PackedKeys};
use crate::tables::word::{Lexeme, Word};
use phf_engine::hash::case::Case;
use phf_engine::hash::short::SHORT;

impl<C: Case> PackedKeys<'_, C> {
    /// Finds the longest key that `text` starts with, and returns its length and its entry number.
    #[inline]
    pub(crate) fn longest_prefix(&self, text: impl Word) -> Option<(usize, usize)> {
        let text = text.__phf_query();
        let (strings, longest) = match &self.format {
            PackedFormat::Current(strings) => (Some(strings), strings.longest),
            PackedFormat::Old(old) => (None, old.longest),
        };
        // The compiler can unroll the loop for a table of short keys, because its bounds then do
        // not depend on the text.
        let longest = if longest < SHORT { longest } else { longest.min(text.len()) };
        for len in (0..longest + 1).rev() {
            if len <= text.len() && strings.is_none_or(|strings| strings.has_length(len)) {
                if let Some(entry) = self.entry_of(Lexeme::new(text, 0..len)) {
                    return Some((len, entry));
                }
            }
        }
        None
    }
}

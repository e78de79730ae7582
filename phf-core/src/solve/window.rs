//! Picks a group's window: 16 bytes that may be enough to tell the group's long keys apart.

use crate::hash::short::SHORT;

/// The position of the window, which is the 16 bytes of a long key that are hashed instead of the
/// whole key.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Window {
    /// The window starts just after the prefix that all keys of the group share.
    Span,
    /// The window ends just before the suffix that all keys of the group share.
    Tail,
}

impl Window {
    /// All windows, in the order in which they are tried.
    pub(crate) const ALL: [Self; 2] = [Self::Span, Self::Tail];

    /// Returns the byte offset at which this window ends in each key of one group. `members` holds
    /// the positions of the group's keys in `keys`.
    pub(crate) const fn end(self, keys: &[&[u8]], members: &[u32]) -> usize {
        let (first, from_start) = (keys[members[0] as usize], matches!(self, Self::Span));
        let (len, mut rest) = (first.len(), members);
        let mut shared = len - SHORT;
        while let [member, others @ ..] = rest {
            let (key, mut alike) = (keys[*member as usize], 0);
            while alike < shared {
                let at = if from_start { alike } else { len - 1 - alike };
                if key[at] != first[at] {
                    break;
                }
                alike += 1;
            }
            (shared, rest) = (alike, others);
        }
        if from_start { shared + SHORT } else { len - shared }
    }
}

//! Picks 16 bytes that may tell the long keys of one length apart.

use crate::hash::short::SHORT;

/// Where the 16 bytes lie.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Window {
    /// After the prefix that the keys share.
    Span,
    /// Before the suffix that they share.
    Tail,
}

impl Window {
    /// In the order in which they are tried.
    pub(crate) const ALL: [Self; 2] = [Self::Span, Self::Tail];

    /// Where the window ends in the keys numbered `members`.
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

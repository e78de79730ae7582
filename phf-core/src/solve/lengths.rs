//! Sorts strings by their length.

/// Returns the length of the longest key in `keys`, or zero if there are no keys.
pub const fn longest(mut keys: &[&[u8]]) -> usize {
    let mut longest = 0;
    while let [key, rest @ ..] = keys {
        longest = if key.len() > longest { key.len() } else { longest };
        keys = rest;
    }
    longest
}

/// Strings sorted into groups of equal length, with the shortest group first.
#[derive(Clone, Copy)]
pub struct Lengths<'a> {
    /// The strings.
    pub keys: &'a [&'a [u8]],
    /// The positions of the strings in `keys`, sorted by length.
    pub order: &'a [u32],
    /// `ends[len]` is the position in `order` just after the last string of up to `len` bytes.
    ends: &'a [u32],
    /// The number of non-empty groups, which is the number of distinct key lengths.
    pub groups: usize,
    /// The number of keys in the largest group.
    pub largest: usize,
}

impl<'a> Lengths<'a> {
    /// Sorts `keys` by length with a counting sort. `order` must have an element for each key.
    /// `ends` must be zeroed, with an element for each length from zero to the [`longest`].
    pub const fn sort(keys: &'a [&'a [u8]], order: &'a mut [u32], ends: &'a mut [u32]) -> Self {
        let (count, mut key) = (keys.len(), 0);
        while key < count {
            ends[keys[key].len()] += 1;
            key += 1;
        }
        let (mut groups, mut largest, mut start, mut len) = (0, 0, 0, 0);
        let lengths = ends.len();
        while len < lengths {
            let size = ends[len];
            groups += (size > 0) as usize;
            largest = if size > largest { size } else { largest };
            (ends[len], start, len) = (start, start + size, len + 1);
        }
        key = 0;
        while key < count {
            let next = &mut ends[keys[key].len()];
            order[*next as usize] = key as u32;
            *next += 1;
            key += 1;
        }
        Self { keys, order, ends, groups, largest: largest as usize }
    }

    /// The length of the longest key.
    pub const fn longest(&self) -> usize {
        self.ends.len() - 1
    }

    /// Returns the positions in `keys` of all keys that are at most `len` bytes long.
    pub const fn up_to(&self, len: usize) -> &'a [u32] {
        if len < self.ends.len() {
            self.order.split_at(self.ends[len] as usize).0
        } else {
            self.order
        }
    }

    /// Returns the positions in `keys` of one group of equally long keys: the group that starts at
    /// `order[start]`.
    pub const fn group_at(&self, start: usize) -> &'a [u32] {
        let end = self.ends[self.keys[self.order[start] as usize].len()];
        self.order.split_at(end as usize).0.split_at(start).1
    }
}

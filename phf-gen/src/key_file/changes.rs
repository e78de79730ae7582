//! Describes how the entries change when a file is read again with other options.

use super::entries::Entries;
use super::error::quoted;
use super::records::Record;

/// The most example entries that a message lists for each kind of change (dropped, changed, added).
const MAX_EXAMPLES: usize = 3;

#[derive(Default)]
struct Tally {
    count: usize,
    examples: Vec<String>,
}

/// Says how the entries `after` differ from the entries `before`, as in `drops 1 entry: "#if" on
/// line 3`. The text is empty if nothing differs. The `bool` is true if it names every such entry.
pub fn describe(before: &Entries, after: &Entries) -> (String, bool) {
    let meaning = |entries: &Entries, record: Record<'_>| {
        (entries.types.key.parse(record.key), entries.value(record, false))
    };
    let [mut dropped, mut changed, mut added] = <[Tally; 3]>::default();
    let mut new_records = after.records().peekable();
    for old in before.records() {
        while let Some(new) = new_records.next_if(|new| new.line < old.line) {
            added.add(new, "");
        }
        match new_records.next_if(|new| new.line == old.line) {
            None => dropped.add(old, ""),
            Some(new) if meaning(before, old) != meaning(after, new) => {
                let mut cells = old.values().zip(new.values()).chain([(old.key, new.key)]);
                changed.add(old, cells.find(|(old, new)| old != new).map_or("", |(_, new)| new));
            }
            Some(_) => {}
        }
    }
    new_records.for_each(|new| added.add(new, ""));
    let names_all = dropped.count.max(changed.count).max(added.count) <= MAX_EXAMPLES;
    let phrases = [dropped.phrase("drops"), changed.phrase("changes"), added.phrase("adds")];
    (Vec::from_iter(phrases.into_iter().flatten()).join(", and "), names_all)
}

impl Tally {
    /// Counts `record` as dropped, changed or added, and keeps the first few records as examples.
    /// `new_text` is the record's new key or value, or is empty if no text changed.
    fn add(&mut self, record: Record<'_>, new_text: &str) {
        self.count += 1;
        if self.count <= MAX_EXAMPLES {
            let mut example = format!("{} on line {}", quoted(record.key), record.line);
            if !new_text.is_empty() {
                example += &format!(" gets {}", quoted(new_text));
            }
            self.examples.push(example);
        }
    }

    fn phrase(self, verb: &str) -> Option<String> {
        let Self { count, examples } = self;
        let noun = if count == 1 { "entry" } else { "entries" };
        let more = if count > MAX_EXAMPLES { ", …" } else { "" };
        (count > 0).then(|| format!("{verb} {count} {noun}: {}{more}", examples.join(", ")))
    }
}

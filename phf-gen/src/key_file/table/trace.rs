//! Traces one lookup in a table, for `phf inspect --explain`.

use super::FileTable;
use crate::key::Key;
use crate::key_file::error::{Error, Problem};
use crate::trace::Trace;

impl FileTable {
    /// Returns the steps of the lookup of `query`, and a `bool` that is true if the key was found.
    #[doc(hidden)]
    pub fn trace(&self, query: &str) -> Result<(Trace, bool), Error> {
        let key_type = self.entries.types.key;
        let query = key_type.parse(query).ok_or_else(|| {
            let cause = key_type.invalid_key_message(query);
            Error::new(&self.path, Problem::general(cause, "give a key of that type"))
        })?;
        let trace = self
            .table
            .trace(&query, &mut self.entries.texts().filter_map(|key| key_type.parse(key)));
        let canonical = |key: &Key| key.canonical(self.entries.ignore_ascii_case);
        let hit = trace
            .key
            .and_then(|key| self.entries.key(key))
            .is_some_and(|key| canonical(&key) == canonical(&query));
        Ok((trace, hit))
    }
}

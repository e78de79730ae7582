//! Traces one lookup in a table, for `phf inspect --explain`.

use super::FileTable;
use crate::key_file::error::{Error, Problem};
use crate::trace::Trace;

impl FileTable {
    /// Returns the steps of the lookup of `query`.
    #[doc(hidden)]
    pub fn trace(&self, query: &str) -> Result<Trace, Error> {
        let key_type = self.entries.types.key;
        let query = key_type.parse(query).ok_or_else(|| {
            let cause = key_type.invalid_key_message(query);
            Error::new(&self.path, Problem::general(cause, "give a key of that type"))
        })?;
        Ok(self.table.trace(&query, &|key| self.entries.key(key)))
    }
}

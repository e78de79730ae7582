//! Stores a table, as bytes or in a source file.

use super::FileTable;
use crate::key_file::error::{Error, Problem, SYMBOLS, remedy};
use crate::kind::Kind;
use std::path::{Path, PathBuf};

impl FileTable {
    /// Returns the table as the bytes that `phf::Symbols::from_bytes` loads.
    ///
    /// # Errors
    ///
    /// If the table is not a `Symbols` table. See [`symbols`](crate::key_file::KeyFile::symbols).
    pub fn to_bytes(&self) -> Result<Vec<u8>, Error> {
        let remedy = remedy!["use ", SYMBOLS];
        let problem = Problem::general("only a `Symbols` table can be stored as bytes", remedy);
        (self.kind() == Kind::Symbols)
            .then(|| self.table.to_bytes())
            .ok_or_else(|| Error::new(&self.path, problem))
    }

    /// Writes the source of the table's `static`, as [`item`](Self::item) returns it, to `file`. In
    /// a build script, the path may be relative to `OUT_DIR`.
    ///
    /// # Errors
    ///
    /// If `name` is not an ASCII identifier, or the file is the key file or cannot be written.
    pub fn write(&self, name: &str, file: impl AsRef<Path>) -> Result<(), Error> {
        let path = PathBuf::from(std::env::var_os("OUT_DIR").unwrap_or_default()).join(file);
        // Check that the output is not the key file, but only if both are regular files. The check
        // opens them, and opening a pipe could block.
        let are_files = path.is_file() && self.path.is_file();
        if are_files && same_file::is_same_file(&path, &self.path).unwrap_or(false) {
            let cause = "the output would replace the key file";
            return Err(Error::new(&path, Problem::general(cause, "write to another path")));
        }
        std::fs::write(&path, self.item(name)?).map_err(|error| {
            let remedy = crate::io_remedy(&error);
            Error::new(&path, Problem::general(format!("cannot write the file: {error}"), remedy))
        })
    }
}

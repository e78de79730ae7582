//! Reads a key file and builds its table, by running each step in order.

use super::advice;
use super::decode::decode;
use super::entries::Entries;
use super::error::{Error, Problem, ProblemKind, Result};
use super::options::KeyFile;
use super::stored;
use super::table::FileTable;
use super::types::Types;
use crate::limits::MAX_FILE_BYTES;
use std::fs::File;
use std::io::Read;
use std::path::Path;

impl KeyFile {
    /// Reads the file in a build script. Works like [`read`](Self::read), but also tells Cargo to
    /// run the script again when the file changes, and to show the
    /// [`warnings`](FileTable::warnings).
    ///
    /// # Errors
    ///
    /// As for [`read`](Self::read).
    pub fn load(&self) -> Result<FileTable, Error> {
        println!("cargo:rerun-if-changed={}", self.path.display());
        let table = self.read()?;
        table.warnings().iter().for_each(|warning| println!("cargo:warning={warning}"));
        Ok(table)
    }

    /// Reads the file and builds its table.
    ///
    /// # Errors
    ///
    /// If the file cannot be read, is ambiguous or malformed, or exceeds one of the
    /// [`limits`](crate::limits).
    pub fn read(&self) -> Result<FileTable, Error> {
        let (file, size) = self.open(&self.path)?;
        self.solve(file, size)
    }

    /// Reads `input` in place of the file. The path is then used only in messages, and to detect
    /// the format from its extension.
    ///
    /// # Errors
    ///
    /// As for [`read`](Self::read).
    pub fn read_from(&self, input: impl Read) -> Result<FileTable, Error> {
        self.solve(input, 0)
    }

    /// Reads the entries for `phf!`, which builds the table itself. The file's path is relative to
    /// `folder`. The result omits the warnings that only count skipped rows, because the user has
    /// no option to turn those warnings off.
    #[doc(hidden)]
    pub fn entries_in(&self, folder: &Path) -> Result<(Entries, Vec<Error>), Error> {
        let (file, size) = self.open(&folder.join(&self.path))?;
        let (entries, warnings) = self.entries(file, size).map_err(|it| self.locate(it))?;
        let warnings =
            warnings.into_iter().filter(|warning| warning.kind != ProblemKind::SkippedCount);
        Ok((entries, warnings.map(|warning| self.locate(warning)).collect()))
    }

    /// Opens the file, and returns it with its size.
    fn open(&self, path: &Path) -> Result<(File, usize), Error> {
        let file = File::open(path).map_err(|error| {
            let mut problem = unreadable(&error);
            // Show the absolute path, because in a build the user cannot see which folder a
            // relative path starts at.
            if let Some(full) = std::path::absolute(path).ok().filter(|_| self.path.is_relative()) {
                problem.cause += &format!(", at {}", full.display());
            }
            self.locate(problem)
        })?;
        let size = file.metadata().map_or(0, |metadata| metadata.len());
        if size > MAX_FILE_BYTES as u64 {
            return Err(self.locate(too_large()));
        }
        Ok((file, size as usize))
    }

    fn solve(&self, input: impl Read, size: usize) -> Result<FileTable, Error> {
        let (entries, warnings) = self.entries(input, size).map_err(|it| self.locate(it))?;
        let warnings = warnings.into_iter().map(|warning| self.locate(warning)).collect();
        FileTable::solve(entries, self, warnings).map_err(|problem| self.locate(problem))
    }

    fn entries(&self, input: impl Read, size: usize) -> Result<(Entries, Vec<Problem>)> {
        // Report a mistake in the options before waiting for any input.
        Types::of(self)?;
        let (bytes, mut warnings) = (read_bounded(input, size)?, Vec::new());
        if let Some(records) = stored::read(&bytes, self) {
            let mut entries = Entries::unchecked(records?, self)?;
            entries.check(self, &mut warnings)?;
            return Ok((entries, warnings));
        }
        let text = decode(bytes, self, &mut warnings)?;
        let (entries, later_warnings) = advice::read(text, self)?;
        warnings.extend(later_warnings);
        Ok((entries, warnings))
    }

    fn locate(&self, problem: Problem) -> Error {
        Error::new(&self.path, problem)
    }
}

/// Reads all of `input`. More than [`MAX_FILE_BYTES`] is an error, so an endless stream is an error
/// too. `size` is the expected size, and is only a hint.
fn read_bounded(mut input: impl Read, size: usize) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    bytes.try_reserve_exact(size).map_err(|error| unreadable(&error.into()))?;
    let mut limited = input.by_ref().take(MAX_FILE_BYTES as u64);
    limited.read_to_end(&mut bytes).map_err(|error| unreadable(&error))?;
    if limited.limit() == 0 && input.read(&mut [0]).map_err(|error| unreadable(&error))? > 0 {
        return Err(too_large());
    }
    bytes.shrink_to_fit();
    Ok(bytes)
}

fn unreadable(error: &std::io::Error) -> Problem {
    Problem::general(format!("cannot read the file: {error}"), crate::io_remedy(error))
}

fn too_large() -> Problem {
    let cause = format!("the file is larger than the limit of {MAX_FILE_BYTES} bytes");
    Problem::general(cause, "split it")
}

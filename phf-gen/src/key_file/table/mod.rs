//! Builds the table for the entries of a key file, and holds the result.

mod output;
mod parts;
mod source;
mod trace;

use super::entries::Entries;
use super::error::{Error, Problem};
use super::name::check_path;
use super::options::KeyFile;
use super::typed::Scalar;
use crate::emit::Texts;
use crate::key::Key;
use crate::kind::Kind;
use crate::stats::Stats;
use crate::table::Table;
use std::borrow::Cow;
use std::path::PathBuf;

/// The table that was built from a [`KeyFile`].
pub struct FileTable {
    path: PathBuf,
    runtime: String,
    entries: Entries,
    table: Table,
    /// The parsed keys. Empty for a `Symbols` table, which may have too many keys to store twice.
    keys: Vec<Key>,
    /// The values as source, or as plain text if they are packed. Empty in a set.
    values: Vec<String>,
    texts: Option<Texts>,
    warnings: Vec<Error>,
}

impl FileTable {
    pub(super) fn solve(
        entries: Entries,
        options: &KeyFile,
        warnings: Vec<Error>,
    ) -> Result<Self, Problem> {
        let kind = entries.kind;
        let runtime = options.phf_path.clone().unwrap_or_else(|| "::phf".to_owned());
        check_path(&runtime)?;
        let explain = |error| entries.explain(error);
        let keys = if kind == Kind::Symbols { Vec::new() } else { entries.keys() };
        let table = if kind.is_packed() {
            let texts = Vec::from_iter(entries.texts().map(str::as_bytes));
            Table::packed(&texts, kind.is_ordered(), entries.ignore_ascii_case)
        } else {
            Table::keyed(&keys, kind.is_ordered())
        };
        let table = table.map_err(explain)?;
        let values = match options.pack_values {
            true => entries.records().flat_map(|it| it.values()).map(str::to_owned).collect(),
            false => entries.values(false),
        };
        let texts = options.pack_values.then(|| Texts::pack(&values, &table.order));
        Ok(Self {
            path: options.path.clone(),
            runtime,
            texts: texts.transpose().map_err(explain)?,
            table,
            keys,
            values,
            warnings,
            entries,
        })
    }

    /// Statistics about the generated table.
    pub fn stats(&self) -> Stats {
        self.table.stats()
    }

    /// The warnings from reading the file, such as guesses and rows that were left out.
    pub fn warnings(&self) -> &[Error] {
        &self.warnings
    }

    #[doc(hidden)]
    pub fn kind(&self) -> Kind {
        self.entries.kind
    }

    #[doc(hidden)]
    pub fn ignores_ascii_case(&self) -> bool {
        self.entries.ignore_ascii_case
    }

    /// The keys in the order of the file: strings as they are, and other keys as Rust literals.
    pub fn keys(&self) -> impl ExactSizeIterator<Item = Cow<'_, str>> {
        self.entries.texts().enumerate().map(|(key, text)| match self.entries.types.key {
            Scalar::Str => text.into(),
            _ => self.key_source(key).into(),
        })
    }

    #[doc(hidden)]
    pub fn key_source(&self, key: usize) -> String {
        self.entries.key(key).map(|key| key.to_string()).unwrap_or_default()
    }
}

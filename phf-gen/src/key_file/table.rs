//! The table of a key file, and its source.

use super::entries::Entries;
use super::error::{Error, Problem};
use super::name::{check_path, check_table_name};
use super::options::KeyFile;
use super::typed::{Scalar, ValueType};
use crate::emit::{Emitter, Texts};
use crate::key::Key;
use crate::kind::Kind;
use crate::stats::Stats;
use crate::table::Table;
use crate::trace::Trace;
use std::borrow::Cow;
use std::path::{Path, PathBuf};

/// The solved table of a [`KeyFile`].
pub struct FileTable {
    path: PathBuf,
    runtime: String,
    kind: Kind,
    entries: Entries,
    /// The arguments of the table's type.
    type_arguments: Vec<String>,
    table: Table,
    /// Empty for symbols, of which there may be too many to keep twice.
    keys: Vec<Key>,
    /// As source, unless they are packed. Empty in a set.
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
        let (kind, types) = (entries.kind, &entries.types);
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
        let values = entries.values(options.pack_values);
        let texts = options.pack_values.then(|| Texts::pack(&values, &table.order));

        let primitive = |name| primitive(name, kind, &runtime);
        let value = match &types.value {
            ValueType::Rust(name) => name.clone(),
            plain => primitive(plain.name()),
        };
        let type_arguments = [
            (kind == Kind::Symbols).then(|| "'static".to_owned()),
            (!kind.is_packed()).then(|| primitive(types.key.name())),
            (!kind.is_set() && !options.pack_values).then_some(value),
            entries.ignore_ascii_case.then(|| format!("{runtime}::IgnoreAsciiCase")),
        ];
        Ok(Self {
            path: options.path.clone(),
            runtime,
            kind,
            type_arguments: type_arguments.into_iter().flatten().collect(),
            texts: texts.transpose().map_err(explain)?,
            table,
            keys,
            values,
            warnings,
            entries,
        })
    }

    /// What the generator made of the keys.
    pub fn stats(&self) -> Stats {
        self.table.stats()
    }

    /// What was guessed in reading the file.
    pub fn warnings(&self) -> &[Error] {
        &self.warnings
    }

    /// The source of the item `pub static NAME`. A name with small letters is an alias of it.
    ///
    /// # Errors
    ///
    /// If `name` is not an ASCII identifier.
    pub fn item(&self, name: &str) -> Result<String, Error> {
        check_table_name(name).map_err(|why| Error::new(&self.path, Problem::general(why, "")))?;
        let Self { runtime, kind, .. } = self;
        let arguments = match self.type_arguments.join(", ") {
            none if none.is_empty() => none,
            some => format!("<{some}>"),
        };
        // A plain `rustfmt::skip` would be looked up among the user's names.
        let mut attributes = String::from(
            "/// A perfect-hash table made from a key file.\n#[cfg_attr(any(), rustfmt::skip)]\n",
        );
        let (mut declared, mut alias) = (name.to_owned(), String::new());
        // Capitals are asked of a `static` but not of an alias, and `forbid` refuses an `allow`.
        if name.contains(|letter: char| letter.is_ascii_lowercase()) {
            declared = in_capitals(name);
            attributes += "#[doc(hidden)]\n";
            alias = format!("#[doc(inline)]\npub use self::{declared} as {name};\n");
        }
        if matches!(self.entries.types.value, ValueType::F32 | ValueType::F64) {
            attributes += "#[allow(clippy::approx_constant, clippy::unreadable_literal)]\n";
        }
        let emitter = Emitter::new(*kind, runtime);
        let table = emitter.source(&self.table, &self.keys, &self.values, self.texts.as_ref());
        Ok(format!(
            "{attributes}pub static {declared}: {runtime}::{kind:?}{arguments} = {table:#};\n{alias}"
        ))
    }

    /// A table of [`symbols`](KeyFile::symbols) as the bytes that `phf::Symbols::from_bytes` loads.
    ///
    /// # Errors
    ///
    /// If the table is of another kind.
    pub fn to_bytes(&self) -> Result<Vec<u8>, Error> {
        let refusal = Problem::general("only a table of symbols can be bytes", "use {symbols}");
        (self.kind == Kind::Symbols)
            .then(|| self.table.to_bytes())
            .ok_or_else(|| Error::new(&self.path, refusal))
    }

    /// Writes the [`item`](Self::item) to `file`. In a build script, a relative path starts at
    /// `OUT_DIR`.
    ///
    /// # Errors
    ///
    /// If `name` is not an ASCII identifier, or the file is the key file or cannot be written.
    pub fn write(&self, name: &str, file: impl AsRef<Path>) -> Result<(), Error> {
        let path = PathBuf::from(std::env::var_os("OUT_DIR").unwrap_or_default()).join(file);
        // Only files are compared, since to open a pipe could block.
        let are_files = path.is_file() && self.path.is_file();
        if are_files && same_file::is_same_file(&path, &self.path).unwrap_or(false) {
            let cause = "the output would replace the key file";
            return Err(Error::new(&path, Problem::general(cause, "write to another path")));
        }
        std::fs::write(&path, self.item(name)?).map_err(|error| {
            let remedy = "check that its folder exists and can be written to";
            Error::new(&path, Problem::general(format!("cannot write the file: {error}"), remedy))
        })
    }

    #[doc(hidden)]
    pub fn kind(&self) -> Kind {
        self.kind
    }

    #[doc(hidden)]
    pub fn data(&self) -> &[u8] {
        &self.table.solution.data
    }

    #[doc(hidden)]
    pub fn value_type(&self) -> &str {
        self.entries.types.value.name()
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

    /// Follows the lookup of `probe`, and says whether it hits.
    #[doc(hidden)]
    pub fn trace(&self, probe: &str) -> Result<(Trace, bool), Error> {
        let key_type = self.entries.types.key;
        let probe = key_type.parse(probe).ok_or_else(|| {
            let cause = key_type.refusal(probe);
            Error::new(&self.path, Problem::general(cause, "ask about a key of that type"))
        })?;
        let trace = self
            .table
            .trace(&probe, &mut self.entries.texts().filter_map(|key| key_type.parse(key)));
        let canonical = |key: &Key| key.canonical(self.entries.ignore_ascii_case);
        let hit = trace
            .key
            .and_then(|key| self.entries.key(key))
            .is_some_and(|key| canonical(&key) == canonical(&probe));
        Ok((trace, hit))
    }
}

/// A name with no small letter, which no other `name` gives.
fn in_capitals(name: &str) -> String {
    let capital = |letter: char| match letter {
        'a'..='z' | '_' => format!("_{}", letter.to_ascii_uppercase()),
        _ => letter.to_string(),
    };
    format!("PHF_TABLE_{}", name.chars().map(capital).collect::<String>())
}

/// The type `name`, by a path that a user's own `u32` or `str` cannot shadow.
fn primitive(name: &str, kind: Kind, runtime: &str) -> String {
    // Edition 2015 has no `::core`, but a path without the leading `::` is linted as needless.
    let emitter = Emitter::new(kind, runtime);
    let home = if runtime.starts_with("::") { emitter.format() } else { "::core" };
    match name.split_once(' ') {
        Some((reference, name)) => format!("{reference} {home}::primitive::{name}"),
        None => format!("{home}::primitive::{name}"),
    }
}

//! Writes a table as the source of a `static`.

use super::FileTable;
use crate::emit::Emitter;
use crate::key_file::error::{Error, Problem};
use crate::key_file::name::check_table_name;
use crate::key_file::typed::Scalar;
use crate::key_file::types::tuple;
use crate::kind::Kind;
use std::fmt::Display;

impl FileTable {
    /// Returns the source of a `pub static` that is called `name` and holds the table. If `name`
    /// has lower-case letters, the source declares a hidden upper-case `static` and re-exports it
    /// as `name`.
    ///
    /// # Errors
    ///
    /// If `name` is not an ASCII identifier.
    pub fn item(&self, name: &str) -> Result<String, Error> {
        check_table_name(name).map_err(|why| Error::new(&self.path, Problem::general(why, "")))?;
        let emitter = Emitter::new(self.kind(), &self.runtime);
        let table = emitter.source(&self.table, &self.keys, &self.values, self.texts.as_ref());
        Ok(self.declaration(name, "", format_args!("{table:#}")))
    }

    /// Returns the source of a `pub static` that is called `name`, has this table's type and the
    /// extra `attributes`, and is initialised with `expression`.
    #[doc(hidden)]
    pub fn declaration(&self, name: &str, attributes: &str, expression: impl Display) -> String {
        let (runtime, kind) = (&self.runtime, self.kind());
        let arguments = match self.type_arguments().join(", ") {
            none if none.is_empty() => none,
            some => format!("<{some}>"),
        };
        // `rustfmt::skip` is wrapped in `cfg_attr`, so that the compiler ignores it. Otherwise the
        // path could clash with a user's item that is called `rustfmt`.
        let mut attributes = format!(
            "/// A perfect-hash table made from a key file.\n\
             #[cfg_attr(any(), rustfmt::skip)]\n{attributes}"
        );
        let (mut declared, mut alias) = (name.to_owned(), String::new());
        // A `static` with a lower-case name triggers the lint `non_upper_case_globals`, and
        // `#[allow]` is an error in a crate that forbids that lint. So declare an upper-case
        // `static`, and re-export it under the requested name.
        if name.contains(|letter: char| letter.is_ascii_lowercase()) {
            declared = in_capitals(name);
            attributes += "#[doc(hidden)]\n";
            alias = format!("#[doc(inline)]\npub use self::{declared} as {name};\n");
        }
        let is_float = |column: &Scalar| matches!(column, Scalar::F32 | Scalar::F64);
        if self.entries.types.values.iter().any(is_float) {
            attributes += "#[allow(clippy::approx_constant, clippy::unreadable_literal)]\n";
        }
        let table_type = format!("{runtime}::{kind:?}{arguments}");
        format!("{attributes}pub static {declared}: {table_type} = {expression};\n{alias}")
    }

    /// The generic arguments of the table's type.
    #[doc(hidden)]
    pub fn type_arguments(&self) -> Vec<String> {
        let (Self { runtime, entries, .. }, kind) = (self, self.kind());
        let primitive = |name: &str| primitive(name, kind, runtime);
        let value = match &entries.types.values[..] {
            [Scalar::Rust, ..] => entries.types.value_name.clone(),
            columns => tuple(columns.iter().map(|column| primitive(column.name()))),
        };
        let arguments = [
            (kind == Kind::Symbols).then(|| "'static".to_owned()),
            (!kind.is_packed()).then(|| primitive(entries.types.key.name())),
            (!kind.is_set() && self.texts.is_none()).then_some(value),
            entries.ignore_ascii_case.then(|| format!("{runtime}::IgnoreAsciiCase")),
        ];
        arguments.into_iter().flatten().collect()
    }
}

/// Derives an upper-case name for the hidden `static` behind a table whose `name` has lower-case
/// letters. Different names never give the same result.
fn in_capitals(name: &str) -> String {
    let capital = |letter: char| match letter {
        'a'..='z' | '_' => format!("_{}", letter.to_ascii_uppercase()),
        _ => letter.to_string(),
    };
    format!("PHF_TABLE_{}", name.chars().map(capital).collect::<String>())
}

/// Returns the full path of the primitive type `name`. The full path is needed because the user's
/// code may define its own type called `u32` or `str`.
fn primitive(name: &str, kind: Kind, runtime: &str) -> String {
    // Name the primitive types through the `phf` crate's re-exports, because `::core` does not
    // resolve in edition 2015. But if the path of `phf` has no leading `::`, use `::core`, because
    // a lint would report the path through `phf` as unnecessary.
    let emitter = Emitter::new(kind, runtime);
    let home = if runtime.starts_with("::") { emitter.module_path() } else { "::core" };
    match name.split_once(' ') {
        Some((reference, name)) => format!("{reference} {home}::primitive::{name}"),
        None => format!("{home}::primitive::{name}"),
    }
}

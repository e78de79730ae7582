//! Writes tables as Rust expressions, for the builders, the macros and the command alike.
//!
//! The compiler spends its time on each literal, not on each byte. So all that can be is written
//! as a few long byte strings.

use crate::element::Element;
use crate::error::Error;
use crate::kind::Kind;
use crate::limits::MAX_TOTAL_BYTES;
use crate::range_check::RangeChecks;
use crate::table::Table;
use phf_core::__private::{Integer, KeyWriter, RustBytes, RustStr, Strings, display_with};
use phf_core::FmtConst;
use std::fmt::{self, Display, Formatter};

/// The module of the runtime that holds this format.
const FORMAT: &str = "__v3";

/// Writes the parts of a table of one kind.
pub struct Emitter {
    kind: Kind,
    /// The path of the format's module.
    format: String,
}

impl Emitter {
    /// `runtime` is the path of the `phf` crate.
    pub fn new(kind: Kind, runtime: &str) -> Self {
        Self { kind, format: format!("{runtime}::{FORMAT}") }
    }

    /// The path of the format's module.
    pub fn format(&self) -> &str {
        &self.format
    }

    /// The table's expression. `engine` is its lookup, or its packed keys if it has them, and
    /// `contents` its entries, its values if it has packed keys, or the slots of its symbols.
    ///
    /// It is a struct literal because that extends the life of `&[..]` even when values need
    /// `Drop`, and has a `const` block so that it costs nothing at run time outside a `static`.
    pub fn table(&self, engine: impl Display, contents: impl Display) -> impl Display {
        display_with(move |f| {
            let (format, kind) = (&self.format, self.kind);
            if kind == Kind::Symbols {
                return write!(
                    f,
                    "const {{ {format}::Symbols::__phf_new(\n        {engine},\n        {contents}) }}"
                );
            }
            write!(f, "{format}::{kind:?} {{")?;
            match kind {
                Kind::Set => write!(f, " map: {format}::Map {{")?,
                Kind::OrderedSet => write!(f, " map: {format}::OrderedMap {{")?,
                _ => {}
            }
            let (engine_field, contents_field) =
                if kind.is_packed() { ("keys", "values") } else { ("lookup", "entries") };
            write!(f, "\n    {engine_field}: const {{\n        {engine}\n    }},\n")?;
            if kind != Kind::StrSet {
                writeln!(f, "    {contents_field}: {contents},")?;
            }
            f.write_str(if kind.is_set() && !kind.is_packed() { "} }" } else { "}" })
        })
    }

    /// The table's lookup, or its packed keys if it has them.
    pub fn engine<'a>(&'a self, table: &'a Table) -> impl Display {
        display_with(move |f| {
            let data = byte_lines(&table.solution.data);
            if table.packed_case.is_some() && Strings::read(&table.solution.data).rows.is_some() {
                self.reading(table.packed_case, self.aligned(format_args!("*{data}"))).fmt(f)?;
            } else {
                self.reading(table.packed_case, data).fmt(f)?;
            }
            if table.index.is_empty() {
                return Ok(());
            }
            let len = Integer { negative: false, magnitude: table.order.len() as u128 };
            write!(f, "\n        .indexed({len}, {})", byte_lines(&table.index))
        })
    }

    /// The engine that reads `data`. `packed_case` says whether packed keys ignore ASCII case.
    pub fn reading(&self, packed_case: Option<bool>, data: impl Display) -> impl Display {
        display_with(move |f| match packed_case {
            Some(fold) => {
                write!(f, "{}::PackedKeys::<{}>::new({data})", self.format, self.case(fold))
            }
            None => write!(f, "{}::Lookup::new({data})", self.format),
        })
    }

    /// A reference to an aligned copy of an array.
    pub fn aligned(&self, array: impl Display) -> impl Display {
        display_with(move |f| write!(f, "const {{ &{}::Aligned({array}).0 }}", self.format))
    }

    /// The slot of each symbol.
    pub fn symbol_slots(&self, table: &Table) -> String {
        byte_lines(&table.slot_index()).to_string()
    }

    /// The type that says how packed keys compare.
    pub fn case(&self, ignore_ascii_case: bool) -> String {
        let name = if ignore_ascii_case { "IgnoreAsciiCase" } else { "CaseSensitive" };
        format!("{}::{name}", self.format)
    }

    /// Packed values.
    pub fn texts<'a>(&'a self, texts: &'a Texts) -> impl Display {
        display_with(move |f| {
            let (text, bounds) = (RustStr(&texts.text), byte_lines(&texts.bounds));
            let format = &self.format;
            write!(f, "const {{ {format}::PackedTexts::new(\n        {text},\n        {bounds}) }}")
        })
    }

    /// A whole table whose values are source text. With `{:#}`, a value that stands apart from its
    /// key gets the key as a comment.
    pub fn source<'a, K: FmtConst>(
        &'a self,
        table: &'a Table,
        keys: &'a [K],
        values: &'a [String],
        texts: Option<&'a Texts>,
    ) -> impl Display {
        display_with(move |f| {
            let commented = f.alternate();
            let contents = display_with(|f| match texts {
                Some(texts) => self.texts(texts).fmt(f),
                None if self.kind == Kind::Symbols => self.symbol_slots(table).fmt(f),
                None => self.write_entries(f, table, keys, values, commented),
            });
            self.table(self.engine(table), contents).fmt(f)
        })
    }

    fn write_entries<K: FmtConst>(
        &self,
        f: &mut Formatter<'_>,
        table: &Table,
        keys: &[K],
        values: &[String],
        commented: bool,
    ) -> fmt::Result {
        let mut checks = RangeChecks::default();
        f.write_str("&[")?;
        for &entry in &table.order {
            let key = &keys[entry as usize];
            let value = values.get(entry as usize).map_or("()", String::as_str);
            let value = Element(value);
            if self.kind.is_packed() {
                f.write_str("\n        ")?;
                value.fmt(f)?;
                f.write_str(",")?;
                if commented {
                    f.write_str(" // ")?;
                    key.fmt_const(f)?;
                }
            } else {
                f.write_str("\n        (")?;
                let format = &self.format;
                key.__phf_write(&mut CheckedKey { f, format, checks: &mut checks, position: 0 })?;
                // In a pair, a value cannot shift others. Only a comment needs ending.
                let end = if value.could_spread() { "\n        " } else { "" };
                write!(f, ", {}{end}),", value.0)?;
            }
        }
        f.write_str("\n    ]")
    }
}

/// Writes one key, with a range check around each integer that needs it.
struct CheckedKey<'a, 'f> {
    f: &'a mut Formatter<'f>,
    format: &'a str,
    checks: &'a mut RangeChecks,
    position: usize,
}

impl KeyWriter for CheckedKey<'_, '_> {
    fn source(&mut self, source: &dyn Display) -> fmt::Result {
        source.fmt(self.f)
    }

    fn integer(&mut self, integer: Integer) -> fmt::Result {
        self.position += 1;
        if !self.checks.needs_check(self.position - 1, integer) {
            return integer.fmt(self.f);
        }
        let (format, bits) = (self.format, integer.value_bits());
        let message = RangeChecks::message(integer);
        write!(self.f, "const {{ {format}::fits({integer}, {bits}, {}) }}", RustStr(&message))
    }
}

/// The values of a `StrToStrMap`, end to end.
pub struct Texts {
    text: String,
    bounds: Vec<u8>,
}

impl Texts {
    /// Packs `values[i]` for each `i` of `order`.
    pub fn pack(values: &[String], order: &[u32]) -> Result<Self, Error> {
        let mut total = 0;
        for (entry, value) in values.iter().enumerate() {
            total += value.len();
            if total > MAX_TOTAL_BYTES {
                return Err(Error::TooManyBytes { entry: entry + 1 });
            }
        }
        let mut texts = Self { text: String::with_capacity(total), bounds: vec![0; 4] };
        for &entry in order {
            texts.text.push_str(&values[entry as usize]);
            texts.bounds.extend_from_slice(&(texts.text.len() as u32).to_le_bytes());
        }
        Ok(texts)
    }
}

fn byte_lines(bytes: &[u8]) -> impl Display {
    display_with(move |f| RustBytes(bytes).write(f, 84, "\\\n            "))
}

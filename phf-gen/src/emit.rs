//! Writes tables as Rust expressions, for the builders, the macros and the `phf` command.
//!
//! Compile time depends on the number of literals, not on their size. So as much of a table as
//! possible is written as a few long byte strings.

use crate::element::Element;
use crate::error::Error;
use crate::kind::Kind;
use crate::limits::MAX_TOTAL_BYTES;
use crate::range_check::RangeChecks;
use crate::table::Table;
use phf_engine::literal::{Integer, RustBytes, RustStr, display_with};
use phf_engine::lookup::strings::Part;
use phf_keys::FmtConst;
use phf_keys::fmt_const::KeyWriter;
use std::fmt::{self, Display, Formatter};

/// The name of the runtime module whose items the generated source uses. The name includes the
/// version of the current table format.
const FORMAT_MODULE: &str = "__v4";
/// The first version of fks-phf that reads the current table format.
pub const FORMAT_SINCE: &str = "0.1.1";

/// Writes the source for one kind of table.
pub struct Emitter {
    kind: Kind,
    /// The path of the runtime module for the current table format, such as `phf::__v4`.
    module_path: String,
}

impl Emitter {
    /// Creates an emitter for tables of this `kind`. `runtime` is the path of the `phf` crate.
    pub fn new(kind: Kind, runtime: &str) -> Self {
        Self { kind, module_path: format!("{runtime}::{FORMAT_MODULE}") }
    }

    /// The path of the runtime module for the current table format, such as `phf::__v4`.
    pub fn module_path(&self) -> &str {
        &self.module_path
    }

    /// Returns the expression for a whole table, made from two expressions. `engine` finds a key's
    /// entry, and `contents` is what the table stores. For a `Map` or `Set`, ordered or not,
    /// `engine` is a `Lookup` and `contents` is the entries. For packed strings, `engine` is a
    /// `PackedKeys` and `contents` is the values or, for `Symbols`, the slot of each symbol.
    ///
    /// The expression is a struct literal, because a struct literal extends the lifetime of a
    /// temporary `&[..]` even if the values need `Drop`. `engine` is put in a `const` block, so
    /// that it is evaluated at compile time even outside a `static`.
    pub fn table(&self, engine: impl Display, contents: impl Display) -> impl Display {
        display_with(move |f| {
            let (module_path, kind) = (&self.module_path, self.kind);
            if kind == Kind::Symbols {
                return write!(
                    f,
                    "const {{ {module_path}::Symbols::__phf_new(\n        {engine},\n        \
                     {contents}) }}"
                );
            }
            write!(f, "{module_path}::{kind:?} {{")?;
            match kind {
                Kind::Set => write!(f, " map: {module_path}::Map {{")?,
                Kind::OrderedSet => write!(f, " map: {module_path}::OrderedMap {{")?,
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

    /// The expression for the part of `table` that finds a key's entry: a `Lookup` or a
    /// `PackedKeys`.
    pub fn lookup_expression<'a>(&'a self, table: &'a Table) -> impl Display {
        display_with(move |f| {
            let parts = &table.solution.parts;
            match table.packed_case {
                Some(fold) => self.packed_keys(fold, &|part| byte_lines(&parts[part])).fmt(f)?,
                None => {
                    let filters = (!parts[1].is_empty()).then(|| byte_lines(&parts[1]));
                    self.lookup(byte_lines(&parts[0]), filters).fmt(f)?
                }
            }
            if table.index.is_empty() {
                return Ok(());
            }
            let len = Integer { negative: false, magnitude: table.order.len() as u128 };
            write!(f, "\n        .indexed({len}, {})", byte_lines(&table.index))
        })
    }

    /// Returns the expression that creates a `Lookup` from the bytes `data` and `filters`.
    pub fn lookup<D: Display>(&self, data: D, filters: Option<D>) -> impl Display {
        display_with(move |f| {
            write!(f, "{}::Lookup::new({data})", self.module_path)?;
            let Some(filters) = &filters else { return Ok(()) };
            write!(f, "\n        .filtered({filters})")
        })
    }

    /// Returns the expression that creates a `PackedKeys`. `array(i)` must be an expression for a
    /// reference to the array that holds `Part::ALL[i]` of the table's data.
    pub fn packed_keys<'a, D: Display>(
        &'a self,
        ignore_ascii_case: bool,
        array: &'a dyn Fn(usize) -> D,
    ) -> impl Display {
        display_with(move |f| {
            let module_path = &self.module_path;
            write!(f, "{module_path}::PackedKeys::<{}>::new([", self.case(ignore_ascii_case))?;
            for (number, part) in Part::ALL.into_iter().enumerate() {
                let array = array(number);
                if part.is_aligned() {
                    write!(f, "\n            const {{ &{module_path}::Aligned(*{array}).0 }},")?;
                } else {
                    write!(f, "\n            {array},")?;
                }
            }
            f.write_str("\n        ])")
        })
    }

    /// Returns a byte-string literal that holds the slot of each symbol of a `Symbols` table.
    pub fn symbol_slots(&self, table: &Table) -> String {
        byte_lines(&table.slot_index()).to_string()
    }

    /// The path of the type `IgnoreAsciiCase` or `CaseSensitive`.
    pub fn case(&self, ignore_ascii_case: bool) -> String {
        let name = if ignore_ascii_case { "IgnoreAsciiCase" } else { "CaseSensitive" };
        format!("{}::{name}", self.module_path)
    }

    /// The expression for the packed values of a `StrToStrMap`.
    pub fn texts<'a>(&'a self, texts: &'a Texts) -> impl Display {
        display_with(move |f| {
            let (text, bounds) = (RustStr(&texts.text), byte_lines(&texts.bounds));
            let module_path = &self.module_path;
            write!(
                f,
                "const {{ {module_path}::PackedTexts::new(\n        {text},\n        {bounds}) }}"
            )
        })
    }

    /// Returns the expression for a whole table whose values are given as Rust source. A table of
    /// packed strings lists its values without their keys. Formatting the result with `{:#}` adds a
    /// comment after each such value, which shows its key.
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
            self.table(self.lookup_expression(table), contents).fmt(f)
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
                let module_path = &self.module_path;
                key.__phf_write(&mut CheckedKey {
                    f,
                    module_path,
                    checks: &mut checks,
                    position: 0,
                })?;
                // This value is written inside a `(key, value)` pair, so a stray comma in it cannot
                // affect other entries. But it may end in a `//` comment, so it may need a line
                // break before the closing parenthesis.
                let end = if value.may_have_comma_or_comment() { "\n        " } else { "" };
                write!(f, ", {}{end}),", value.0)?;
            }
        }
        f.write_str("\n    ]")
    }
}

/// Writes one key as source. An integer that might not fit the key type is wrapped in a
/// compile-time range check.
struct CheckedKey<'a, 'f> {
    f: &'a mut Formatter<'f>,
    module_path: &'a str,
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
        let (module_path, bits) = (self.module_path, integer.value_bits());
        let message = RangeChecks::message(integer);
        write!(self.f, "const {{ {module_path}::fits({integer}, {bits}, {}) }}", RustStr(&message))
    }
}

/// The values of a `StrToStrMap`, concatenated into one string.
pub struct Texts {
    text: String,
    bounds: Vec<u8>,
}

impl Texts {
    /// Concatenates `values` into one string. `order` lists their indices, in the order to use.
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
    RustBytes(bytes).in_lines(84)
}

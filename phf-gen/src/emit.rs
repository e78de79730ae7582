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
use phf_core::__private::{
    Bucket, Integer, KeyWriter, Row, RustBytes, RustStr, Shape, display_with,
};
use phf_core::FmtConst;
use std::fmt::{self, Display, Formatter};

/// The module of the runtime that holds this format.
const FORMAT: &str = "__v1";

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
    /// `contents` its entries, or its values if it has packed keys.
    ///
    /// It is a struct literal because that extends the life of `&[..]` even when values need
    /// `Drop`, and has a `const` block so that it costs nothing at run time outside a `static`.
    pub fn table(&self, engine: impl Display, contents: impl Display) -> impl Display {
        display_with(move |f| {
            let (format, kind) = (&self.format, self.kind);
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

    /// The table's lookup, in its packed keys if it has them. `index` replaces the arguments of the
    /// lookup's `indexed`.
    pub fn engine<'a>(&'a self, table: &'a Table, index: Option<&'a str>) -> impl Display {
        display_with(move |f| {
            let lookup = self.lookup(table, index);
            let Some(packed) = &table.packed else { return lookup.fmt(f) };
            let rows = byte_lines(packed.rows.as_flattened(), Row::BYTES);
            let rows = display_with(|f| write!(f, "*{rows}"));
            let spill = byte_lines(&packed.spill, 64);
            self.packed_keys(packed.ignore_ascii_case, lookup, packed.longest, rows, spill).fmt(f)
        })
    }

    /// Packed keys, from the source of their parts. `rows` is an array of bytes.
    pub fn packed_keys(
        &self,
        ignore_ascii_case: bool,
        lookup: impl Display,
        longest: impl Display,
        rows: impl Display,
        spill: impl Display,
    ) -> impl Display {
        display_with(move |f| {
            let format = &self.format;
            write!(f, "{format}::PackedKeys::<{}>::new(", self.case(ignore_ascii_case))?;
            write!(f, "\n        {lookup},\n        {longest},")?;
            write!(f, "\n        const {{ &{format}::Aligned({rows}).0 }},\n        {spill})")
        })
    }

    /// The type that says how packed keys compare.
    pub fn case(&self, ignore_ascii_case: bool) -> String {
        let name = if ignore_ascii_case { "IgnoreAsciiCase" } else { "CaseSensitive" };
        format!("{}::{name}", self.format)
    }

    fn lookup<'a>(&'a self, table: &'a Table, index: Option<&'a str>) -> impl Display {
        display_with(move |f| {
            let (format, solution) = (&self.format, &table.solution);
            let constructor = match solution.placement.shape {
                Shape::Dense => "dense",
                Shape::OneBucket => "one_bucket",
                Shape::TwoLevel => "two_level",
            };
            let (sample, seed) = (solution.sample, hex(solution.seed));
            let (slots, parameter) = (count(table.slot_count()), hex(solution.placement.parameter));
            writeln!(f, "{format}::Lookup::{constructor}(")?;
            writeln!(
                f,
                "            {format}::Digester::new({format}::Sample::{sample:?}, {seed}),"
            )?;
            write!(f, "            {slots}, {parameter}")?;
            if solution.placement.shape == Shape::TwoLevel {
                write!(f, ", {}", byte_lines(&solution.buckets, 3 * Bucket::BYTES))?;
            }
            f.write_str(")")?;
            match index {
                Some(arguments) => write!(f, ".indexed({arguments})"),
                None if table.index.is_empty() => Ok(()),
                None => {
                    let (len, index) = (count(table.order.len()), byte_lines(&table.index, 20));
                    write!(f, ".indexed({len}, {index})")
                }
            }
        })
    }

    /// Packed values.
    pub fn texts<'a>(&'a self, texts: &'a Texts) -> impl Display {
        display_with(move |f| {
            let (text, bounds) = (RustStr(&texts.text), byte_lines(&texts.bounds, 20));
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
                None => self.write_entries(f, table, keys, values, commented),
            });
            self.table(self.engine(table, None), contents).fmt(f)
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

fn byte_lines(bytes: &[u8], per_line: usize) -> impl Display {
    display_with(move |f| {
        if bytes.len() <= per_line {
            return RustBytes(bytes).fmt(f);
        }
        f.write_str("b\"")?;
        for line in bytes.chunks(per_line) {
            f.write_str("\\\n            ")?;
            RustBytes(line).write_contents(f)?;
        }
        f.write_str("\"")
    })
}

fn count(count: usize) -> Integer {
    Integer { negative: false, magnitude: count as u128 }
}

fn hex(value: u64) -> String {
    let [a, b, c, d] = [48, 32, 16, 0].map(|shift| (value >> shift) as u16);
    format!("0x{a:04x}_{b:04x}_{c:04x}_{d:04x}")
}

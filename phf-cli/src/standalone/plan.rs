//! What a table's file offers, and what is known of the table that makes code needless.

use phf_core::__private::{Keyed, Strings};
use phf_gen::Kind;
use phf_gen::key_file::FileTable;

/// Something that holds for one table, though not for every table.
///
/// The first field says where: in a module or a type, or in `that::function`; anywhere, if empty.
#[derive(Debug)]
pub enum Fact {
    /// This expression has that value.
    Value(&'static str, String, String),
    /// That type does for this one.
    Type(&'static str, &'static str, &'static str),
    /// This block does for the function's body.
    Body(&'static str, &'static str),
    /// The enum is always this variant.
    Only(&'static str, &'static str),
    /// This function, constant, field or supertrait is not needed.
    Without(&'static str, &'static str),
}

use Fact::{Body, Only, Type, Without};

fn value(scope: &'static str, expression: &str, value: impl ToString) -> Fact {
    Fact::Value(scope, expression.to_owned(), value.to_string())
}

/// A public module, and the types and traits in it.
pub type Export = (&'static str, &'static [&'static str]);

const CASE: Export = ("case", &["Case", "CaseSensitive", "IgnoreAsciiCase"]);
const KEY: Export = ("key", &["PhfBorrow", "PhfEq", "PhfHash"]);
const MAP: Export = ("map", &["Map", "Entries", "Keys", "Values"]);
const SET: Export = ("set", &["Set", "Iter"]);
const ORDERED_MAP: Export = ("ordered_map", &["OrderedMap", "Entries", "Keys", "Values"]);
const ORDERED_SET: Export = ("ordered_set", &["OrderedSet", "Iter"]);
const STR_MAP: Export = ("str_map", &["StrMap", "Entries", "Values"]);
const STR_SET: Export = ("str_set", &["StrSet", "Iter"]);
const STR_KEYS: Export = ("str_set", &["Iter"]);
const STR_TO_STR_MAP: Export = ("str_to_str_map", &["StrToStrMap", "Entries", "Values"]);
const SYMBOLS: Export = ("symbols", &["Symbols", "Symbol", "Iter"]);

/// The runtime's modules that each define a table. Their iterators share names.
const TABLES: [Export; 8] =
    [MAP, SET, ORDERED_MAP, ORDERED_SET, STR_MAP, STR_SET, STR_TO_STR_MAP, SYMBOLS];

/// The public methods that no standalone table has.
pub const LEFT_OUT: [&str; 5] =
    ["from_bytes", "from_bytes_ignore_ascii_case", "get_batch", "longest_prefix", "verify"];

/// The types of values that the runtime loads ahead, each in a way of its own.
const PRELOADED: [&str; 12] =
    ["u8", "u16", "u32", "u64", "usize", "i8", "i16", "i32", "i64", "isize", "char", "bool"];

/// What to take of the runtime for one table.
pub struct Plan {
    pub exports: &'static [Export],
    /// What the table's expression names besides: `Type`, `Type::method` or `function`.
    pub constructors: Vec<&'static str>,
    /// Those of them that it may not name after all, as expressions.
    pub optional: &'static str,
    pub facts: Vec<Fact>,
}

impl Plan {
    pub fn new(table: &FileTable) -> Self {
        let (kind, data) = (table.kind(), table.data());
        let exports: &[Export] = match kind {
            Kind::Map => &[MAP, KEY, CASE],
            Kind::Set => &[SET, MAP, KEY, CASE],
            Kind::OrderedMap => &[ORDERED_MAP, KEY, CASE],
            Kind::OrderedSet => &[ORDERED_SET, ORDERED_MAP, KEY, CASE],
            Kind::StrMap => &[STR_MAP, STR_KEYS, CASE],
            Kind::StrSet => &[STR_SET, CASE],
            Kind::StrToStrMap => &[STR_TO_STR_MAP, STR_KEYS, CASE],
            Kind::Symbols => &[SYMBOLS, CASE],
        };
        let facts = vec![
            // No lint allows a supertrait that cannot be named.
            Without("Case", "Sealed"),
            // With no `unsafe` there is no `asm!`. The compiler sees the table, so it needs no stand-in.
            Body("preload::keep", "{ let _ = core::hint::black_box(value); }"),
            Body(
                "preload::tag",
                "{ let _ = core::hint::black_box(core::mem::discriminant(value)); 0 }",
            ),
            value("Found::value", "difference == 0", "core::hint::black_box(difference) == 0"),
            value("Found::value", "conceal(Self::NOTHING.difference)", "Self::NOTHING.difference"),
            value("Found::value", "stand_in()?", "return None"),
            value("Pair::read_in", "wide", "None"),
            // Lookups call methods of these names on other types.
            Without("Bucket", "slots"),
            Without("Buckets", "write"),
        ];
        let mut plan = Self { exports, constructors: Vec::new(), optional: "", facts };
        plan.values(table.value_type());
        if !table.ignores_ascii_case() {
            plan.facts.extend([
                value("", "C::FOLD", false),
                value("", "!C::FOLD", true),
                Without("", "FOLD"),
            ]);
        }
        if kind.is_packed() {
            plan.packed(kind, &Strings::read(data));
        } else {
            plan.keyed(&Keyed::read(data));
        }
        plan
    }

    /// Whether items may come from this module of the runtime.
    pub fn takes(&self, module: &str) -> bool {
        let is_among = |exports: &[Export]| exports.iter().any(|(name, _)| *name == module);
        is_among(self.exports) || !is_among(&TABLES)
    }

    /// The public types and traits.
    pub fn public(&self) -> impl Iterator<Item = &'static str> {
        self.exports.iter().flat_map(|(_, names)| names.iter().copied())
    }

    /// A type of the user's may be an alias of any other.
    fn values(&mut self, value_type: &str) {
        if value_type == "&'static str" {
            self.facts.push(Body("preload::preload", "{}"));
        } else if PRELOADED.contains(&value_type) {
            let others = PRELOADED.iter().filter(|other| **other != value_type);
            self.facts.extend(
                others.map(|other| {
                    value("preload", &format!("any.downcast_ref::<{other}>()"), "None")
                }),
            );
            self.facts.push(value("preload", "tag(value)", 0));
        }
    }

    fn keyed(&mut self, keyed: &Keyed<'_>) {
        self.constructors = vec!["Lookup", "Lookup::new", "Lookup::indexed", "fits", "IntegerKey"];
        self.optional = "super::Lookup::indexed, super::fits::<u8>";
        self.facts.extend([
            Only("Format", "V2"),
            // The pointer stays, or a debug build would merge two large frames.
            value("Lookup", "[find_v1, find_v2]", "[find_v2::<K, V, T>; 2]"),
            value("Lookup", "matches!(self.0, Format::V2(_)) as usize", 0),
            value("KeyHasher::write_u128", "value as u128", "value"),
            // Only tuples ask for it, and they are left out.
            Without("", "__PHF_SPELLING"),
        ]);
        if keyed.buckets.is_none() {
            self.facts
                .extend([value("Keyed", "self.buckets", "None"), Without("Keyed", "buckets")]);
        }
    }

    fn packed(&mut self, kind: Kind, strings: &Strings<'_>) {
        self.constructors = vec!["PackedKeys", "PackedKeys::new", "PackedKeys::indexed"];
        self.optional = "super::PackedKeys::<super::CaseSensitive>::indexed";
        self.facts.extend([
            Only("Layout", "V2"),
            Only("Known", "Nothing"),
            value("Rows::find", "known", "Known::Nothing"),
            value("Strings::find_knowing", "known", "Known::Nothing"),
            // There is no `Lexeme`.
            Type("", "impl Word", "&(impl AsRef<[u8]> + ?Sized)"),
            Type("PackedKeys", "Wide<'_>", "()"),
            value("PackedKeys", "word.__phf_parts()", "(word.as_ref(), ())"),
            value("PackedKeys::slot", "wide", "Wide::Lone"),
            Without("Finders", "wide"),
            // All the code is for one layout, so there is no lookup to choose.
            Body("Finders::of", "{ Self { lone: lone::<C, 0> } }"),
            value("finders::lone", "find::<C, COPY>(layout, key, None, sift)", LONE),
            Without("finders", "find"),
        ]);
        match kind {
            Kind::StrToStrMap => self.constructors.extend(["PackedTexts", "PackedTexts::new"]),
            Kind::Symbols => {
                self.constructors.push("Symbols::__phf_new");
                self.facts.push(Without("Symbols", "file"));
            }
            _ => {}
        }
        self.rows(strings);
        self.groups(strings);
    }

    fn rows(&mut self, strings: &Strings<'_>) {
        let Some(rows) = &strings.rows else {
            if strings.groups.is_some() {
                self.facts.extend([
                    value("Strings::read", "parts & Self::HAS_ROWS == 0", true),
                    value("Strings", "self.rows", "None"),
                    Without("Strings", "rows"),
                ]);
            }
            return;
        };
        self.constructors.push("Aligned");
        self.facts.push(value("Rows", "self.digest", format!("RowDigest::{:?}", rows.digest)));
        // Groups are read from where the rows' buckets end.
        if rows.buckets.is_none() && strings.groups.is_none() {
            self.facts.extend([value("Rows", "self.buckets", "None"), Without("Rows", "buckets")]);
        }
    }

    fn groups(&mut self, strings: &Strings<'_>) {
        match &strings.groups {
            None => self.facts.extend([
                value("Strings::read", "parts & Self::HAS_GROUPS == 0", true),
                value("Strings", "self.groups", "None"),
                Without("Strings", "groups"),
            ]),
            Some(groups) if groups.digester.is_none() => self.facts.extend([
                value("ByLength::read", "windows != 0", true),
                value("ByLength", "self.digester", "None"),
                value("ByLength::digest", "digester", "None"),
                Type("ByLength::digest", "Digester", "()"),
                Without("ByLength", "digester"),
            ]),
            Some(_) => {}
        }
    }
}

/// The lookup of a lone string in any layout.
const LONE: &str = "match layout { Layout::V2(strings) => strings.find::<C>(key, None, sift) }";

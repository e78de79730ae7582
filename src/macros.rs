//! The macros. Each wrapper passes `$crate` to a procedural macro, so that the expansion finds the
//! runtime even if this crate is renamed or re-exported.

/// Declares tables as `static` or `const` items.
///
/// The declared type decides which kind of table is built. Write that type out: an alias does not
/// work.
///
/// ```
/// use core::sync::atomic::{AtomicU32, Ordering};
/// use phf::{IgnoreAsciiCase, Map, OrderedSet, StrMap, StrToStrMap, phf};
///
/// const BASE: i64 = 100;
///
/// phf! {
///     /// Attributes and doc comments pass through.
///     pub static HEADERS: StrMap<u8, IgnoreAsciiCase> = { "Host" => 1, "Accept" => 2 };
///     static CAPITALS: StrToStrMap = { "de" => "Berlin", "kr" => "Seoul" };
///     static HITS: StrMap<AtomicU32> = { "/" => AtomicU32::new(0) };
///     const NAMES: Map<i64, &str> = { -1 => "none", BASE | BASE + 1 => "base" };
///     static SHELLS: OrderedSet<&str> = {
///         #[cfg(unix)] "sh",
///         #[cfg(windows)] "cmd",
///         concat!("pw", "sh"),
///     };
/// }
///
/// assert_eq!(HEADERS.get_entry("HOST"), Some(("Host", &1)));
/// assert_eq!(CAPITALS.get("kr"), Some("Seoul"));
/// HITS["/"].fetch_add(1, Ordering::Relaxed);
/// assert_eq!(NAMES.get(&101), Some(&"base"));
/// assert_eq!(SHELLS.iter().last(), Some(&"pwsh"));
/// ```
///
/// # Keys
///
/// - Literals: strings, byte strings (also `*b".."`), `char`, `bool` and integers, which need no
///   suffix; arrays and tuples of these; and, with their features, `UniCase::ascii("..")`,
///   `UniCase::unicode("..")`, `Ascii::new("..")` and `UncasedStr::new("..")`.
/// - Constants and constant expressions, of the standard types above or of a type with
///   [`#[derive(PhfKey)]`](derive@crate::PhfKey). Such a table is built during const evaluation,
///   which limits it to about 2,000 keys of 50 bytes. For more, allow the lint
///   `long_running_const_eval` on the item, or use literals. These keys cannot name `Self`.
/// - `a | b` gives each key its own copy of the value. For a bitwise or, write `(a | b)`.
/// - Inside a tuple or an array, `|` between literals gives alternatives too: `(0, 1 | 2)` is two
///   keys, and one entry may expand to at most 65,536 keys. If an operand there is a constant, `|`
///   is a bitwise or, and a `deprecated` warning asks for parentheses. In a call or a struct, `|`
///   is always a bitwise or.
/// - A `macro_rules!` fragment such as `$e` counts as one operand. But a fragment that holds
///   `1 | 2` still gives two keys, because a macro cannot tell whether a fragment is a pattern or
///   an expression. Write `($e)` for a bitwise or.
///
/// An entry may have `#[cfg]`. The table is built from the entries that are enabled, so a key may
/// appear under two conditions that exclude each other. Any other duplicate is a compile error.
///
/// # Values
///
/// A value is any constant expression. In a `static`, values may have interior mutability. The
/// values of a [`StrToStrMap`](crate::StrToStrMap) are string literals.
///
/// # Symbols
///
/// [`Symbols`](crate::Symbols) is declared like a set of names. It numbers the names in the order
/// of declaration, and skips those that `#[cfg]` disables. `Symbols<IgnoreAsciiCase>` ignores ASCII
/// case.
///
/// ```
/// use phf::{Symbol, Symbols, phf};
///
/// phf! {
///     static KNOWN: Symbols = { "self", "main" };
/// }
///
/// const MAIN: Symbol = KNOWN.symbol("main");
/// assert!(matches!(KNOWN.get("main"), Some(MAIN)));
/// assert_eq!((MAIN.index(), KNOWN.name(MAIN)), (1, Some("main")));
/// ```
///
/// # From a list
///
/// A [`StrSet`](crate::StrSet) or [`Symbols`](crate::Symbols) can take its keys from a list that the
/// program already has. The argument of `slice` is any constant expression that coerces to
/// `&[&str]`. A symbol's number is its position in the list, and a repeated word is a compile error.
///
/// ```
/// const WORDS: &[&str] = &["select", "from"];
///
/// phf::phf! {
///     static KEYWORDS: phf::Symbols = slice(WORDS);
///     static RESERVED: phf::StrSet<phf::IgnoreAsciiCase> = slice(WORDS);
/// }
///
/// assert_eq!(KEYWORDS.get("from").map(phf::Symbol::index), Some(1));
/// assert!(RESERVED.contains("SELECT"));
/// ```
///
/// The table is built during const evaluation, so it has the same limit as one with constants as
/// [keys](#keys): about 2,000 words of 50 bytes.
///
/// # From a file
///
/// With the feature `key-file`, the entries may come from a word list, CSV, TSV, JSON or gperf's
/// input. The path is relative to the package's folder, and editing the file rebuilds the crate.
///
/// ```
/// phf::phf! {
///     static PORTS: phf::StrMap<u16> =
///         file("tests/data/ports.csv", key = "name", value = "port", comment = "#");
/// }
///
/// assert_eq!(PORTS.get("ssh"), Some(&22));
/// ```
///
/// The table's declared type sets the types of the keys and values. Keys are `&str`, `char`, `bool`
/// or integers. Values have one of those types, or are floats. With `rust_values`, each value is an
/// expression of any type.
///
/// The options are the methods of
/// [`KeyFile`](https://docs.rs/fks-phf-build/latest/phf_build/struct.KeyFile.html), written as
/// `no_header`, `key = 2..`, `values = ["a", "b"]`, `columns = 4`, `key_radix = 16`,
/// `delimiter = ';'`, `delimiter = "whitespace"` or `duplicates = "first"`. If a setting had to be
/// guessed, a `deprecated` warning names the option to pass.
#[macro_export]
macro_rules! phf {
    ($($items:tt)*) => { $crate::__private::items! { $crate $($items)* } };
}

/// A [`StrMap`](crate::StrMap) as an expression, such as a field of a struct or a value of another
/// table. The entries are written as in [`phf!`]. To ignore case, start with `ignore_ascii_case;`.
///
/// ```
/// use phf::{IgnoreAsciiCase, StrMap, StrSet, phf_str_map, phf_str_set};
///
/// struct Language { reserved: StrSet, levels: StrMap<u8, IgnoreAsciiCase> }
///
/// static LANGUAGES: StrMap<Language> = phf_str_map! {
///     "sql" => Language {
///         reserved: phf_str_set! { "select", "from" },
///         levels: phf_str_map! { ignore_ascii_case; "or" | "xor" => 1, "and" => 2 },
///     },
/// };
///
/// assert_eq!(LANGUAGES["sql"].levels.get("AND"), Some(&2));
/// ```
///
/// The macro cannot see the expected type, so the option must agree with that type. Values with
/// interior mutability need [`phf!`], which can put them in a `static`.
#[macro_export]
macro_rules! phf_str_map {
    ($($entries:tt)*) => { $crate::__private::expression! { $crate StrMap $($entries)* } };
}

/// A [`StrSet`](crate::StrSet) as an expression. It is written like [`phf_str_map!`], without the
/// values.
///
/// ```
/// use phf::{IgnoreAsciiCase, StrSet, phf_str_set};
///
/// const TRUE: &str = "true";
/// static YES: StrSet<IgnoreAsciiCase> = phf_str_set! { ignore_ascii_case; "yes", "on", TRUE };
///
/// assert!(YES.contains("True"));
/// ```
#[macro_export]
macro_rules! phf_str_set {
    ($($keys:tt)*) => { $crate::__private::expression! { $crate StrSet $($keys)* } };
}

/// A [`Map`](crate::Map) as an expression. Keys are written as in [`phf!`], but must be literals.
///
/// ```
/// static PORTS: phf::Map<u16, &str> = phf::phf_map! { 22 => "ssh", 80 | 8080 => "http" };
///
/// assert_eq!(PORTS.get(&8080), Some(&"http"));
/// ```
///
/// An integer without a suffix takes the table's key type. Inside an array key, such an integer is
/// a `u8`, unless a suffix in one of the keys gives another type.
#[macro_export]
macro_rules! phf_map {
    ($($entries:tt)*) => { $crate::__private::expression! { $crate Map $($entries)* } };
}

/// A [`Set`](crate::Set) as an expression. Keys are as in [`phf_map!`].
///
/// ```
/// static VOWELS: phf::Set<char> = phf::phf_set! { 'a', 'e', 'i', 'o', 'u' };
///
/// assert!(VOWELS.contains(&'e'));
/// ```
#[macro_export]
macro_rules! phf_set {
    ($($keys:tt)*) => { $crate::__private::expression! { $crate Set $($keys)* } };
}

/// An [`OrderedMap`](crate::OrderedMap) as an expression. Keys are as in [`phf_map!`].
///
/// ```
/// static SIZES: phf::OrderedMap<&str, u8> = phf::phf_ordered_map! { "S" => 36, "M" => 38 };
///
/// assert_eq!(SIZES.index(1), Some((&"M", &38)));
/// ```
#[macro_export]
macro_rules! phf_ordered_map {
    ($($entries:tt)*) => { $crate::__private::expression! { $crate OrderedMap $($entries)* } };
}

/// An [`OrderedSet`](crate::OrderedSet) as an expression. Keys are as in [`phf_map!`].
///
/// ```
/// static DAYS: phf::OrderedSet<&str> = phf::phf_ordered_set! { "mon", "tue", "wed" };
///
/// assert_eq!(DAYS.get_index("wed"), Some(2));
/// ```
#[macro_export]
macro_rules! phf_ordered_set {
    ($($keys:tt)*) => { $crate::__private::expression! { $crate OrderedSet $($keys)* } };
}

/// A `match` on a string, bytes, an integer or a `char` that finds its arm with one lookup.
///
/// ```
/// use phf::phf_match;
///
/// fn count(words: &[&str]) -> Result<u32, String> {
///     let mut n = 0;
///     for &word in words {
///         phf_match!(word {
///             "skip" => continue,
///             "end" | "quit" => return Ok(n),
///             "double" if n > 0 => n *= 2,
///             other => n += other.parse::<u32>().map_err(|_| format!("bad word {other}"))?,
///         });
///     }
///     Ok(n)
/// }
///
/// assert_eq!(count(&["2", "skip", "double", "quit", "?"]), Ok(4));
/// assert_eq!(phf_match!("Yes", IgnoreAsciiCase { "yes" | "on" => 1, _ => 0 }), 1);
/// ```
///
/// The matched value is evaluated once. Its temporaries, such as a lock's guard, are dropped only
/// after the arm has run. String and byte-string patterns match any value that dereferences to
/// `str` or `[u8]`. Literals are found by the lookup. Ranges, constants and bindings are tried in
/// order, as in `match`. One arm must be `_` or a binding. Any pattern other than `_` or a literal
/// moves the value, so pass a reference if you need the value afterwards.
#[macro_export]
macro_rules! phf_match {
    ($($input:tt)*) => { $crate::__private::matching! { $crate $($input)* } };
}

/// Derives the conversions between an enum's variants and their spellings as keywords.
///
/// ```
/// #[derive(Clone, Copy, Debug, PartialEq, phf::Keyword)]
/// enum Kw {
///     If,
///     #[keyword("else", "otherwise")]
///     Else,
///     ThreadLocal,
/// }
///
/// const ELSE: Option<Kw> = Kw::from_keyword("otherwise");
/// assert_eq!(ELSE, Some(Kw::Else));
/// assert_eq!(Kw::ThreadLocal.as_str(), "thread_local");
/// assert_eq!(Kw::ALL, [Kw::If, Kw::Else, Kw::ThreadLocal]);
/// ```
///
/// | Item | Is |
/// |---|---|
/// | `const fn from_keyword(&str) -> Option<Self>` | The keyword with this spelling. [`Lexeme::keyword`](crate::Lexeme::keyword) does the same for a word in a buffer |
/// | `fn from_word(word) -> Self` | The keyword that a `&str` or a [`Lexeme`](crate::Lexeme) spells, or else the `other` variant. Generated only if the enum has an `other` variant |
/// | `const fn as_str(&self) -> &'static str` | A keyword's first spelling. For other variants, see [below](#token-enums) |
/// | `const ALL: &'static [Self]` | The keywords, in order. It is named `VARIANTS` if a variant is named `ALL` |
///
/// | On a variant | Does |
/// |---|---|
/// | `#[keyword("text", "alias")]` | Gives its spellings |
/// | `#[keyword(skip)]` | Says that it is not a keyword. It may have any fields |
/// | `#[keyword(other)]` | Makes it the result for every word that is not a keyword |
///
/// | On the enum | Does |
/// |---|---|
/// | `#[keyword(ignore_ascii_case)]` | Makes the lookups ignore ASCII case |
/// | `#[keyword(rename_all = "..")]` | Sets how a variant's name becomes its spelling, if the variant gives none: `snake_case` (the default), `SCREAMING_SNAKE_CASE`, `kebab-case`, `SCREAMING-KEBAB-CASE`, `camelCase`, `PascalCase`, `lowercase`, `UPPERCASE` or `verbatim` |
/// | `#[keyword(prefix = "..", suffix = "..")]` | Adds [text before or after](#prefixes-and-suffixes) every spelling |
/// | `#[keyword(explicit)]` | A variant is a keyword only if it gives a spelling. The unmarked variants count as `skip` |
/// | `#[keyword(omit(..))]` | [Leaves out](#items-that-the-enum-already-has) any of `as_str`, `ALL`, `from_keyword` and `from_word` |
/// | `#[keyword(display)]`, `#[keyword(as_ref)]` | Implement `Display` and `AsRef<str>`, with the text of the generated `as_str` |
/// | `#[keyword(from_str)]` | Implements `FromStr`. The error type is [`UnknownKeyword`](crate::UnknownKeyword). If there is an `other` variant, parsing never fails, and that variant must not borrow |
/// | `#[phf(crate = path)]` | Sets the path to this crate, if that path is not `::phf` |
///
/// `rename_all` splits a variant's name into words. A new word starts at an ASCII capital that is
/// next to a lower-case letter. A digit counts as part of the letter before it. So `HTTPServer` is
/// `http_server`, `Utf8BOM` is `utf8_bom`, and `I32X4` is `i32x4`. Only ASCII letters change case.
///
/// # Prefixes and suffixes
///
/// `prefix` and `suffix` apply to every spelling, whether it comes from the variant's name or is
/// given. `as_str` includes them, except for a variant that is not a keyword.
///
/// ```
/// #[derive(Debug, PartialEq, phf::Keyword)]
/// #[keyword(prefix = "#")]
/// enum Directive { Define, #[keyword("if", "ifdef")] If }
///
/// assert_eq!(Directive::from_keyword("#ifdef"), Some(Directive::If));
/// assert_eq!(Directive::from_keyword("define"), None);
/// assert_eq!(Directive::Define.as_str(), "#define");
/// ```
///
/// # Token enums
///
/// The enum may have lifetimes and other parameters, and its variants may have `#[cfg]`. With
/// `explicit`, a new variant such as `Eof` cannot become a keyword by accident.
///
/// ```
/// #[derive(Debug, PartialEq, phf::Keyword)]
/// #[keyword(explicit)]
/// enum Token<'s> {
///     #[keyword("instanceOf")]
///     InstanceOf,
///     Number(f64),
///     Eof,
///     #[keyword(other)]
///     Name(&'s str),
/// }
///
/// assert_eq!(Token::from_word("instanceOf"), Token::InstanceOf);
/// assert_eq!(Token::from_word("eof"), Token::Name("eof"));
/// assert_eq!(Token::ALL, [Token::InstanceOf]);
/// assert_eq!((Token::Name("x").as_str(), Token::Number(1.5).as_str()), ("x", "number"));
/// ```
///
/// For a skipped variant, `as_str` gives the variant's name, converted by `rename_all`. A lookup of
/// that name does not find the variant. The `other` variant has at most one field:
///
/// | Its field | `from_word` takes | `as_str` gives |
/// |---|---|---|
/// | None | Text or bytes | The variant's name |
/// | `&'s str` | Text | The field, as a `&'s str` |
/// | `String`, or any type with `From<&str>` and `AsRef<str>` | Text | The field, borrowed from `self`. `as_str` is then not `const` |
/// | `&'s [u8]`, `Vec<u8>`, or any other type with `From<&[u8]>` | Text or bytes | The variant's name |
///
/// The traits of the field's type decide whether the field holds text or bytes, so
/// `SmallString<[u8; 16]>` holds text. The traits cannot decide in three cases: the type has the
/// traits for both text and bytes, it uses a type parameter of the enum, or it uses a const
/// parameter and the enum has a `where` clause. The field then holds bytes if `u8` is written in
/// its type, and text otherwise. To get text in such a case, hide the `u8` in a type alias.
///
/// # Items that the enum already has
///
/// `omit(..)` leaves out generated items whose names the enum already uses. `omit(ALL)` leaves out
/// the list of keywords, whether it is named `ALL` or `VARIANTS`. `display`, `as_ref`, `from_str`
/// and [`Lexeme::keyword`](crate::Lexeme::keyword) still work, because they never call the enum's
/// own items.
///
/// ```
/// #[derive(Debug, PartialEq, phf::Keyword)]
/// #[keyword(omit(as_str, ALL))]
/// enum Clause { Select }
///
/// impl Clause {
///     const ALL: [Self; 1] = [Self::Select];
///
///     fn as_str(&self) -> &'static str {
///         "SELECT"
///     }
/// }
///
/// assert_eq!(Clause::from_keyword("select").unwrap().as_str(), "SELECT");
/// ```
pub use fks_phf_macros::Keyword;

/// Lets you use an enum or a struct as a key. The enum must have no fields. The struct must not be
/// `repr(packed)`, and its fields must be key types.
///
/// ```
/// use phf::{Map, PhfKey, phf};
///
/// #[derive(PartialEq, Eq, PhfKey)]
/// enum Op { Neg = -3, Add = 40 }
///
/// #[derive(PartialEq, Eq, PhfKey)]
/// struct Call { op: Op, arity: u8 }
///
/// phf! {
///     static NAMES: Map<Call, &str> = {
///         Call { op: Op::Neg, arity: 1 } => "negate",
///         Call { op: Op::Add, arity: 2 } => "add",
///     };
/// }
///
/// assert_eq!(NAMES[&Call { op: Op::Add, arity: 2 }], "add");
/// ```
///
/// It implements [`PhfHash`](crate::PhfHash), [`PhfBorrow`](crate::PhfBorrow) and
/// [`FmtConst`](crate::FmtConst), and lets [`phf!`] hash the type at compile time. Derive
/// `PartialEq` and `Eq` too: every field is hashed, so every field must be compared.
///
/// A field is an integer, a `char`, a `bool`, an array or slice of those, a `&str`, a tuple, or
/// another `PhfKey`. `#[phf(crate = path)]` sets the path to this crate, if that path is not
/// `::phf`.
pub use fks_phf_macros::PhfKey;

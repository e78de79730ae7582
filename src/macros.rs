//! The macros. Each wrapper hands `$crate` to a procedural macro, so that the expansion finds the
//! runtime when this crate is renamed or re-exported.

/// Declares tables as `static` or `const` items.
///
/// The declared type picks the table, and must be written out, not aliased.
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
///   [`#[derive(PhfKey)]`](derive@crate::PhfKey). The compiler's const evaluation solves such a
///   table, which limits it to about 2,000 keys of 50 bytes. For more, allow the lint
///   `long_running_const_eval` on the item, or use literals. These keys cannot name `Self`.
/// - `a | b` gives each key its own copy of the value. For a bitwise or, write `(a | b)`.
/// - Inside a tuple or an array, `|` between literals gives alternatives too: `(0, 1 | 2)` is two
///   keys, and one entry may multiply out to 65,536. Beside a constant it is a bitwise or, and a
///   `deprecated` warning asks for parentheses. In a call or a struct it is always a bitwise or.
/// - A `macro_rules!` fragment is one operand, except that `1 | 2` in one still gives alternatives:
///   a macro is not told whether it is a pattern or an expression. Write `($e)` for a bitwise or.
///
/// An entry may have `#[cfg]`. The table is built from the entries that exist, so a key may appear
/// under two conditions that exclude each other. Any other duplicate is a compile error.
///
/// # Values
///
/// Any constant expression. In a `static`, values may have interior mutability. The values of a
/// [`StrToStrMap`](crate::StrToStrMap) are string literals.
///
/// # Symbols
///
/// [`Symbols`](crate::Symbols) takes names as a set does, and numbers those that exist in the order
/// of declaration. `Symbols<IgnoreAsciiCase>` ignores ASCII case.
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
/// # From a file
///
/// With the feature `key-file`, the entries may come from a word list, CSV, TSV, JSON or gperf's
/// input. The path starts at the package's folder, and editing the file rebuilds the crate.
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
/// The declared type gives the types: keys are `&str`, `char`, `bool` or integers, and values may
/// be floats too. With `rust_values`, each value is an expression of any type.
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

/// A [`Map`](crate::Map) as an expression. It takes the literal keys of [`phf!`].
///
/// ```
/// static PORTS: phf::Map<u16, &str> = phf::phf_map! { 22 => "ssh", 80 | 8080 => "http" };
///
/// assert_eq!(PORTS.get(&8080), Some(&"http"));
/// ```
///
/// An integer without a suffix takes the table's key type. In an array, it is a `u8` unless a
/// suffix in some key says otherwise.
#[macro_export]
macro_rules! phf_map {
    ($($entries:tt)*) => { $crate::__private::expression! { $crate Map $($entries)* } };
}

/// A [`Set`](crate::Set) as an expression. It takes the keys of [`phf_map!`].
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

/// An [`OrderedMap`](crate::OrderedMap) as an expression. It takes the keys of [`phf_map!`].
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

/// An [`OrderedSet`](crate::OrderedSet) as an expression. It takes the keys of [`phf_map!`].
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
/// The value is evaluated once, and its temporaries, such as a lock's guard, outlive the arms.
/// Strings and byte strings match anything that dereferences to `str`
/// or `[u8]`. Literals are found by the lookup; ranges, constants and bindings are tried in order,
/// as `match` does. One arm must be `_` or a binding. A pattern other than `_` and literals takes
/// the value by move, so pass a reference to keep it.
#[macro_export]
macro_rules! phf_match {
    ($($input:tt)*) => { $crate::__private::matching! { $crate $($input)* } };
}

/// Gives an enum's variants their spellings.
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
/// | `fn from_word(word) -> Self` | The keyword, or else the `other` variant, for a `&str` or a [`Lexeme`](crate::Lexeme). Only an enum with such a variant has it |
/// | `const fn as_str(&self) -> &'static str` | A keyword's first spelling. For other variants, see [below](#token-enums) |
/// | `const ALL: &'static [Self]` | The keywords, in order. It is named `VARIANTS` if a variant is named `ALL` |
///
/// | On a variant | Does |
/// |---|---|
/// | `#[keyword("text", "alias")]` | Gives its spellings |
/// | `#[keyword(skip)]` | Says that it is not a keyword. It may have any fields |
/// | `#[keyword(other)]` | Makes it stand for every word that is not a keyword |
///
/// | On the enum | Does |
/// |---|---|
/// | `#[keyword(ignore_ascii_case)]` | Makes the lookups ignore ASCII case |
/// | `#[keyword(rename_all = "..")]` | Spells the variants that give no spelling: `snake_case` (the default), `SCREAMING_SNAKE_CASE`, `kebab-case`, `SCREAMING-KEBAB-CASE`, `camelCase`, `PascalCase`, `lowercase`, `UPPERCASE` or `verbatim` |
/// | `#[keyword(explicit)]` | Makes only the variants that give a spelling keywords. The unmarked variants count as `skip` |
/// | `#[keyword(omit(..))]` | [Leaves out](#items-that-the-enum-already-has) any of `as_str`, `ALL`, `from_keyword` and `from_word` |
/// | `#[keyword(display)]`, `#[keyword(as_ref)]` | Implement `Display` and `AsRef<str>`, with the text of the generated `as_str` |
/// | `#[keyword(from_str)]` | Implements `FromStr`. It fails with [`UnknownKeyword`](crate::UnknownKeyword), or never if there is an `other` variant, which then must not borrow |
/// | `#[phf(crate = path)]` | Names this crate, where it is not `::phf` |
///
/// A word starts at an ASCII capital beside a lower-case letter, and digits go with the letter before
/// them: `HTTPServer` is `http_server`, `Utf8BOM` is `utf8_bom`, and `I32X4` is `i32x4`. Only ASCII
/// letters change case.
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
/// For a skipped variant, `as_str` gives its name under `rename_all`, which no lookup finds. The
/// `other` variant has at most one field:
///
/// | Its field | `from_word` takes | `as_str` gives |
/// |---|---|---|
/// | None | Text or bytes | The variant's name |
/// | `&'s str` | Text | The field, as a `&'s str` |
/// | `String`, or any type with `From<&str>` and `AsRef<str>` | Text | The field, borrowed from `self`. It is then not `const` |
/// | `&'s [u8]`, `Vec<u8>`, or any other type with `From<&[u8]>` | Text or bytes | The variant's name |
///
/// The type's traits decide between text and bytes, so `SmallString<[u8; 16]>` holds text. The traits
/// cannot decide if the type has both sets, if it uses a type parameter of the enum, or if it uses a
/// const parameter and the enum has a `where` clause. The field then holds bytes if `u8` is written in
/// its type, and text otherwise. To get text in such a case, hide the `u8` in a type alias.
///
/// # Items that the enum already has
///
/// `omit(..)` leaves out generated items whose names the enum already uses. `omit(ALL)` leaves out the
/// list under either of its names. `display`, `as_ref`, `from_str` and
/// [`Lexeme::keyword`](crate::Lexeme::keyword) work as before: they never call the enum's own items.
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

/// Makes a fieldless enum, or an unpacked struct of key types, a key.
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
/// `PartialEq` and `Eq` beside it: every field is hashed, so every field must be compared.
///
/// A field is an integer, a `char`, a `bool`, an array or slice of those, a `&str`, a tuple, or
/// another `PhfKey`. `#[phf(crate = path)]` names this crate, where it is not `::phf`.
pub use fks_phf_macros::PhfKey;

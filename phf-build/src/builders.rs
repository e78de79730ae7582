//! The builders, one for each table type. Each builder is a thin wrapper around `Entries`.

use phf_gen::{Emitter, Error, Kind, Stats, Table, Texts};
use phf_keys::{FmtConst, PhfHash};
use std::borrow::Cow;
use std::fmt;

#[derive(Clone)]
struct Entries<'a, K> {
    keys: Vec<K>,
    /// The values of the entries. They are plain text for a `StrToStrMap`, and Rust source for any
    /// other map. The list is empty for a set.
    values: Vec<String>,
    runtime: Cow<'a, str>,
    ignore_ascii_case: bool,
}

impl<K> Entries<'_, K> {
    fn new() -> Self {
        let runtime = Cow::Borrowed("::phf");
        Self { keys: Vec::new(), values: Vec::new(), runtime, ignore_ascii_case: false }
    }

    /// Writes the `Debug` output of the builder for the table type `kind`.
    fn debug(&self, kind: Kind, f: &mut fmt::Formatter<'_>) -> fmt::Result
    where
        K: fmt::Debug,
    {
        let mut fields = f.debug_struct(&format!("{kind:?}"));
        fields.field("keys", &self.keys);
        if !kind.is_set() {
            fields.field("values", &self.values);
        }
        if kind.is_packed() {
            fields.field("ignore_ascii_case", &self.ignore_ascii_case);
        }
        fields.field("phf_path", &self.runtime).finish()
    }

    fn generated(&self, kind: Kind, table: Table) -> Result<Generated<'_, K>, Error> {
        let texts = (kind == Kind::StrToStrMap).then(|| Texts::pack(&self.values, &table.order));
        Ok(Generated {
            emitter: Emitter::new(kind, &self.runtime),
            table,
            keys: &self.keys,
            values: &self.values,
            texts: texts.transpose()?,
        })
    }
}

impl<K: PhfHash + Eq + FmtConst> Entries<'_, K> {
    fn keyed(&self, kind: Kind) -> Result<Generated<'_, K>, Error> {
        self.generated(kind, Table::keyed(&self.keys, kind.is_ordered())?)
    }
}

impl Entries<'_, String> {
    fn packed(&self, kind: Kind) -> Result<Generated<'_, String>, Error> {
        let keys: Vec<&[u8]> = self.keys.iter().map(String::as_bytes).collect();
        self.generated(kind, Table::packed(&keys, kind.is_ordered(), self.ignore_ascii_case)?)
    }
}

/// A finished table. It displays as a Rust expression of the table's type.
pub struct Generated<'a, K> {
    emitter: Emitter,
    table: Table,
    keys: &'a [K],
    values: &'a [String],
    texts: Option<Texts>,
}

/// What [`Map::build`] returns.
pub type DisplayMap<'a, K> = Generated<'a, K>;
/// What [`Set::build`] returns.
pub type DisplaySet<'a, K> = Generated<'a, K>;
/// What [`OrderedMap::build`] returns.
pub type DisplayOrderedMap<'a, K> = Generated<'a, K>;
/// What [`OrderedSet::build`] returns.
pub type DisplayOrderedSet<'a, K> = Generated<'a, K>;

impl<K> Generated<'_, K> {
    /// Statistics about the table, such as its layout and its size.
    pub fn stats(&self) -> Stats {
        self.table.stats()
    }
}

impl<K: FmtConst> fmt::Display for Generated<'_, K> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let source = self.emitter.source(&self.table, self.keys, self.values, self.texts.as_ref());
        // Write the source in one piece. Build scripts often write to an unbuffered `File`, where
        // each small piece would be a system call.
        f.write_str(&source.to_string())
    }
}

/// Converts the table to tokens. If a value is not valid Rust tokens, the result is a
/// `compile_error!`.
#[cfg(feature = "quote")]
impl<K: FmtConst> quote::ToTokens for Generated<'_, K> {
    fn to_tokens(&self, tokens: &mut proc_macro2::TokenStream) {
        tokens.extend(self.to_string().parse().unwrap_or_else(|_| {
            let message = "a value of this table is not valid Rust; check its quotes and brackets";
            quote::quote!(::core::compile_error!(#message))
        }));
    }
}

macro_rules! builder {
    ($(#[$example:meta])* $name:ident<$($param:ident)?> stores $key:ty, solved as $solve:ident) => {
        #[doc = concat!("Builds the source of a `phf::", stringify!($name), "`.")]
        ///
        $(#[$example])*
        #[derive(Clone)]
        pub struct $name<'a, $($param)?>(Entries<'a, $key>);

        impl<'a, $($param: PhfHash + Eq + FmtConst)?> $name<'a, $($param)?> {
            /// A builder with no entries.
            pub fn new() -> Self {
                Self(Entries::new())
            }

            /// Sets the path of the `phf` crate in the generated source. The default is `::phf`.
            pub fn phf_path(&mut self, path: impl Into<Cow<'a, str>>) -> &mut Self {
                self.0.runtime = path.into();
                self
            }

            /// Finds a perfect hash function for the keys, and returns the finished table.
            ///
            /// # Errors
            ///
            /// If there is a duplicate key, or the keys exceed one of the [`limits`](crate::limits).
            pub fn try_build(&self) -> Result<Generated<'_, $key>, Error> {
                self.0.$solve(Kind::$name)
            }

            /// Finds a perfect hash function for the keys, and returns the finished table.
            ///
            /// # Panics
            ///
            /// Panics if [`try_build`](Self::try_build) would return an error. The panic message is
            /// the text of that error.
            #[track_caller]
            pub fn build(&self) -> Generated<'_, $key> {
                match self.try_build() {
                    Ok(generated) => generated,
                    Err(error) => panic!("{error}"),
                }
            }
        }

        impl<$($param: fmt::Debug)?> fmt::Debug for $name<'_, $($param)?> {
            #[inline]
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                self.0.debug(Kind::$name, f)
            }
        }

        impl<$($param: PhfHash + Eq + FmtConst)?> Default for $name<'_, $($param)?> {
            fn default() -> Self {
                Self::new()
            }
        }
    };
}

/// Implements the method `entry` and `FromIterator` for a builder. `$convert` turns the caller's
/// key into the stored key.
macro_rules! entries {
    (
        $name:ident<$($param:ident)?> takes $key:ident: $given:ident $(as $bound:path)? => $convert:expr
        $(, $(#[$value_doc:meta])* $value:ident: $value_type:ident<$life:lifetime>)?
    ) => {
        impl<'a, $($param: PhfHash + Eq + FmtConst)?> $name<'a, $($param)?> {
            /// Adds an entry.
            $($(#[$value_doc])*)?
            pub fn entry<$($life)?>(
                &mut self,
                $key: entries!(@parameter $given $($bound)?),
                $($value: impl Into<Cow<$life, str>>)?
            ) -> &mut Self {
                self.0.keys.push($convert);
                $(self.0.values.push($value.into().into_owned());)?
                self
            }
        }

        #[allow(unused_parens, reason = "an item is a pair in a map, and a bare key in a set")]
        impl<'a, $($life,)? $given, $($value_type: Into<Cow<$life, str>>)?>
            FromIterator<($given $(, $value_type)?)> for $name<'a, $($param)?>
        where
            $($param: PhfHash + Eq + FmtConst,)?
            $($given: $bound,)?
        {
            fn from_iter<I: IntoIterator<Item = ($given $(, $value_type)?)>>(items: I) -> Self {
                let mut builder = Self::new();
                for ($key $(, $value)?) in items {
                    builder.entry($key $(, $value)?);
                }
                builder
            }
        }
    };
    (@parameter $given:ident) => { $given };
    (@parameter $given:ident $bound:path) => { impl $bound };
}

macro_rules! ignore_ascii_case {
    ($($name:ident)*) => {$(
        impl $name<'_> {
            /// Makes the table ignore ASCII case. The table's declared type must then have the
            /// parameter `IgnoreAsciiCase`.
            pub fn ignore_ascii_case(&mut self) -> &mut Self {
                self.0.ignore_ascii_case = true;
                self
            }
        }
    )*};
}

builder! {
    /// ```
    /// let mut ports = phf_build::Map::new();
    /// ports.entry(22_u16, r#""ssh""#).entry(80, r#""http""#);
    /// let item = format!("static PORTS: phf::Map<u16, &str> = {};", ports.build());
    /// assert!(item.contains(r#""http""#));
    /// ```
    Map<K> stores K, solved as keyed
}
builder! {
    /// ```
    /// let vowels: phf_build::Set<char> = "aeiou".chars().collect();
    /// let item = format!("static VOWELS: phf::Set<char> = {};", vowels.build());
    /// assert!(item.contains("'e'"));
    /// ```
    Set<K> stores K, solved as keyed
}
builder! {
    /// ```
    /// let sizes = phf_build::OrderedMap::from_iter([("S", "36"), ("M", "38")]);
    /// let item = format!("static SIZES: phf::OrderedMap<&str, u8> = {};", sizes.build());
    /// assert!(item.find(r#""S""#) < item.find(r#""M""#));
    /// ```
    OrderedMap<K> stores K, solved as keyed
}
builder! {
    /// ```
    /// let days = phf_build::OrderedSet::from_iter(["mon", "tue"]);
    /// let item = format!("static DAYS: phf::OrderedSet<&str> = {};", days.build());
    /// assert!(item.find(r#""mon""#) < item.find(r#""tue""#));
    /// ```
    OrderedSet<K> stores K, solved as keyed
}
builder! {
    /// ```
    /// let mut headers = phf_build::StrMap::new();
    /// headers.ignore_ascii_case().entry("Host", "Header::Host");
    /// let table = headers.build();
    /// let item = format!("static HEADERS: phf::StrMap<Header, phf::IgnoreAsciiCase> = {table};");
    /// assert!(item.contains("Header::Host"));
    /// ```
    StrMap<> stores String, solved as packed
}
builder! {
    /// ```
    /// let strict = phf_build::StrSet::from_iter(["fn", "let"]);
    /// let mut reserved = strict.clone();
    /// reserved.entry("yield");
    /// let item = format!("static RESERVED: phf::StrSet = {};", reserved.build());
    /// assert_eq!((strict.build().stats().keys, reserved.build().stats().keys), (2, 3));
    /// assert!(format!("{reserved:?}").contains(r#"["fn", "let", "yield"]"#));
    /// ```
    StrSet<> stores String, solved as packed
}
builder! {
    /// ```
    /// let mut capitals = phf_build::StrToStrMap::new();
    /// capitals.entry("de", "Berlin").entry("kr", "Seoul");
    /// let item = format!("static CAPITALS: phf::StrToStrMap = {};", capitals.build());
    /// assert!(item.contains("Seoul"));
    /// ```
    StrToStrMap<> stores String, solved as packed
}
builder! {
    /// ```
    /// let names = phf_build::Symbols::from_iter(["self", "main"]);
    /// let item = format!("static KNOWN: phf::Symbols = {};", names.build());
    /// // Or store the table as bytes, and load it with `phf::Symbols::from_bytes`.
    /// let bytes = names.to_bytes()?;
    /// # Ok::<(), phf_build::Error>(())
    /// ```
    Symbols<> stores String, solved as packed
}

entries! {
    Map<K> takes key: K => key,
    /// `value` is Rust source.
    value: V<'v>
}
entries! {
    OrderedMap<K> takes key: K => key,
    /// `value` is Rust source.
    value: V<'v>
}
entries! {
    StrMap<> takes key: S as AsRef<str> => key.as_ref().to_owned(),
    /// `value` is Rust source.
    value: V<'v>
}
entries! {
    StrToStrMap<> takes key: S as AsRef<str> => key.as_ref().to_owned(),
    /// `text` is the string itself, not Rust source.
    text: V<'v>
}
entries!(Set<K> takes key: K => key);
entries!(OrderedSet<K> takes key: K => key);
entries!(StrSet<> takes key: S as AsRef<str> => key.as_ref().to_owned());

entries!(Symbols<> takes name: S as AsRef<str> => name.as_ref().to_owned());

ignore_ascii_case!(StrMap StrSet StrToStrMap Symbols);

impl Symbols<'_> {
    /// Solves the table, and gives it as the bytes that `phf::Symbols::from_bytes` loads. The same
    /// names in the same order give the same bytes on every host.
    ///
    /// # Errors
    ///
    /// The same as for [`try_build`](Self::try_build).
    pub fn to_bytes(&self) -> Result<Vec<u8>, Error> {
        Ok(self.try_build()?.table.to_bytes())
    }
}

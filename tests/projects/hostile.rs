//! Uses every macro in a crate that redefines common names such as `Option` and `u8`.

#![no_std]
#![no_implicit_prelude]
#![allow(non_camel_case_types, non_upper_case_globals)]

use ::core::clone::Clone;
use ::core::cmp::{Eq, PartialEq};
use ::core::fmt::Debug;
use ::core::marker::Copy;
use ::core::primitive as real;
use ::phf::{IgnoreAsciiCase, Keyword, Lexeme, Map, PhfKey, Set, StrMap, StrToStrMap, Symbols};

macro_rules! unit_structs {
    ($($name:ident)*) => {$(
        /// Shadows a name that a macro expansion might use for a type, a module or a variable.
        #[derive(Clone, Copy, Debug)]
        pub struct $name;
    )*};
}

unit_structs!(usize u8 u32 u64 u128 str bool char Option Some None Ok Result core std phf Hasher);
unit_structs!(value key state hasher f __key __state __hasher __f __solver __first __second);
unit_structs!(__earlier __H __Feeder word entry Err From AsRef Display FromStr Word);

/// Gives every type methods with the names that a macro expansion might call. They take `self` by
/// value, so a method call prefers them to methods that take a reference.
pub trait Everything: ::core::marker::Sized {
    /// Shadows any `accept` method that takes a reference.
    fn accept(self) {}
    /// Shadows any `buckets` method that takes a reference.
    fn buckets(self) {}
    /// Shadows any `digest` method that takes a reference.
    fn digest(self) {}
    /// Shadows any `duplicate` method that takes a reference.
    fn duplicate(self) {}
    /// Shadows any `len` method that takes a reference.
    fn len(self) {}
    /// Shadows any `lookup` method that takes a reference.
    fn lookup(self) {}
    /// Shadows any `next_key` method that takes a reference.
    fn next_key(self) {}
    /// Shadows any `as_bytes` method that takes a reference.
    fn as_bytes(self) {}
    /// Shadows any `pad` method that takes a reference.
    fn pad(self) {}
    /// Shadows any `entry_of_const` method that takes a reference.
    fn entry_of_const(self) {}
}

impl<T> Everything for T {}

/// An enum whose variant `text` is imported below, so that the macro expansions have it in scope.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Keyword, PhfKey)]
pub enum Node {
    /// This variant has the same name as a parameter of the generated methods.
    text,
    /// This variant is not imported.
    comment,
}

use self::Node::text;

#[derive(Clone, Copy, Keyword, PhfKey)]
#[keyword(as_ref, display, from_str)]
enum Private { Only }

/// A token that borrows its text.
#[derive(Clone, Copy, Debug, Keyword)]
#[keyword(as_ref, display, rename_all = "camelCase")]
pub enum Token<'s, T> {
    /// A keyword.
    InstanceOf,
    /// A variant that is not a keyword.
    #[keyword(skip)]
    Number(T),
    /// Holds any word that is not a keyword.
    #[keyword(other)]
    Name(&'s real::str),
}

#[derive(Keyword)]
#[keyword(as_ref, display, from_str)]
enum Owning<S> { If, #[keyword(other)] Name { word: S } }

#[derive(Keyword)]
#[keyword(from_str)]
enum Kind { If, #[keyword(other)] Name }

/// A key with a lifetime and a const parameter.
#[derive(Clone, Copy, Debug, PhfKey)]
pub struct Generic<'a, const N: real::usize>(pub &'a real::str, pub [real::u8; N]);

/// A key type whose fields are other key types.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PhfKey)]
pub struct Pair {
    node: Node,
    parts: (real::u8, real::char),
}

const PAIR: Pair = Pair { node: text, parts: (1, 'a') };
const NAME: &real::str = "name";

macro_rules! tables {
    ($sum:expr_2021, $text:ty) => {
        ::phf::phf! {
            static LITERAL: Map<(real::u16, $text), real::u8> = { (300, "a" | "b") => $sum };
            static CONSTANT: Map<Pair, real::u8> = { PAIR => 2 };
            static PACKED: StrMap<real::u8, IgnoreAsciiCase> = { NAME => 3 };
            static CONDITIONAL: StrMap<real::u8> = { #[cfg(any())] "a" => 0, "b" => 4 };
            static KNOWN: Symbols<'_> = { "a", "b" };
            static SOLVED: Symbols<'_, IgnoreAsciiCase> = { #[cfg(any())] "a", "b", NAME };
            static LISTED: Symbols<'_> = slice(&["a", NAME]);
            const TEXTS: StrToStrMap = { "a" => "12345" };
        }
    };
}

tables!(0 + 1, &real::str);

static NESTED: StrMap<StrMap<real::u8>, IgnoreAsciiCase> =
    ::phf::phf_str_map! { ignore_ascii_case; NAME => ::phf::phf_str_map! { "a" => 18 } };
static BYTES: Set<[real::u8; 1]> = ::phf::phf_set! { [6] };

/// Returns the numbers 1 to 18, each computed by a different macro expansion.
pub fn answers() -> [real::u8; 18] {
    [
        LITERAL[&(300, "b")],
        CONSTANT[&PAIR],
        PACKED["NAME"],
        CONDITIONAL["b"],
        real::str::len(TEXTS.get("a").unwrap()) as real::u8,
        BYTES.get_key(&[6][..]).unwrap()[0],
        ::phf::phf_match!(Node::from_keyword("text").unwrap().as_str() { "text" => 7, _ => 0 }),
        ::phf::phf_match!(8 { 300 => 0, other => other as real::u8 }),
        ::phf::phf_match!(PAIR.parts.1 { 'a' => 9, _ => 0 }),
        ::phf::phf_match!(Private::Only.as_str(), IgnoreAsciiCase { "ONLY" => 10, _ => 0 }),
        real::str::len(Token::<()>::from_word("elevenbytes").as_str()) as real::u8,
        real::str::len(Owning::<&real::str>::from_word("twelve bytes").as_str()) as real::u8,
        12 + Kind::from_word("x") as real::u8,
        13 + Lexeme::new("comment", 0..7).keyword::<Node>().unwrap() as real::u8,
        14 + KNOWN.symbol("b").index() as real::u8,
        15 + SOLVED.symbol("NAME").index() as real::u8,
        16 + LISTED.symbol(NAME).index() as real::u8,
        NESTED["Name"]["a"],
    ]
}

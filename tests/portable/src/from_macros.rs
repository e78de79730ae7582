//! Uses every macro, in every form that it can expand to.

use crate::facade::reexported::{self, phf, phf_match};
use ::core::assert;
use ::core::cmp::{Eq, PartialEq};
use ::core::sync::atomic::AtomicBool;
use ::tables::{
    IgnoreAsciiCase, Map, OrderedMap, OrderedSet, Set, StrMap, StrSet, StrToStrMap, Symbols,
};

#[derive(PartialEq, Eq, ::tables::PhfKey)]
#[phf(crate = ::tables)]
pub enum Op {
    Neg = -3,
    Add = 40,
}

#[derive(PartialEq, Eq, ::tables::PhfKey)]
#[phf(crate = "reexported")]
pub struct Call<'a> {
    pub op: Op,
    pub name: &'a str,
    pub shape: (usize, [u16; 2]),
}

#[derive(::tables::Keyword)]
#[phf(crate = reexported)]
#[keyword(ignore_ascii_case, from_str)]
pub enum Keyword {
    Select,
    #[keyword("int", "integer")]
    Int,
}

#[derive(::tables::Keyword)]
#[phf(crate = reexported)]
#[keyword(rename_all = "camelCase", as_ref, display)]
pub enum Token<'s, N> {
    InstanceOf,
    #[cfg(target_pointer_width = "32")]
    #[keyword("word")]
    Narrow,
    #[cfg(target_pointer_width = "64")]
    #[keyword("word")]
    Wide,
    #[keyword(skip)]
    Number(N),
    #[keyword(other)]
    Name(&'s str),
}

#[derive(::tables::Keyword)]
#[phf(crate = reexported)]
#[keyword(prefix = "<", suffix = ">")]
pub enum Tag {
    Body,
}

const LIST: &[&str] = &["one", "a rather long word"];
const PAGE: usize = 4096;

phf! {
    pub static WORDS: StrMap<u8> = { "if" => 1, "a rather long key" | "" => 2 };
    pub static HEADERS: StrSet<IgnoreAsciiCase> = { "Host", ::core::concat!("Content-", "Disposition") };
    pub static KNOWN: Symbols = { "self", "a rather long name", "main" };
    pub static SOLVED: Symbols<IgnoreAsciiCase> = { #[cfg(any())] "off", "b", ::core::concat!("A", "a") };
    pub static LISTED: Symbols = slice(LIST);
    pub static TEXTS: StrToStrMap = { "yes" => "ja" };
    pub static FLAGS: StrMap<AtomicBool> = { "debug" => AtomicBool::new(false) };
    pub const SIZES: Map<usize, u8> = { 0 => 0, 70_000 => 1, 4_000_000_000 => 2 };
    pub static PAGES: Set<usize> = { PAGE, 1000 * PAGE, usize::MAX };
    pub static CALLS: Set<Call<'static>> = { Call { op: Op::Neg, name: "-", shape: (1, [2, 3]) } };
    pub static BY_WIDTH: OrderedMap<&str, u32> = {
        #[cfg(target_pointer_width = "32")] "bits" => 32,
        #[cfg(target_pointer_width = "64")] "bits" => 64,
    };
}

pub static NESTED: StrMap<StrSet<IgnoreAsciiCase>> = reexported::phf_str_map! {
    "a" => reexported::phf_str_set! { ignore_ascii_case; "b", LIST[0] },
};
pub static MAP: Map<(i64, [u8; 2]), u8> = reexported::phf_map! { (-300, [1, 2]) => 1 };
pub static SET: Set<&[u8]> = reexported::phf_set! { b"a", b"bc" };
pub static ORDERED_MAP: OrderedMap<char, u8> = reexported::phf_ordered_map! { 'b' => 1, 'a' => 2 };
pub static ORDERED_SET: OrderedSet<i128> = reexported::phf_ordered_set! { -1, 1 };

#[must_use]
pub fn classify(word: &str, code: u32) -> u32 {
    phf_match!(word { "a" | "b" => 1, "c" if code > 0 => 2, _ => 0 })
        + phf_match!(code { 404 | 70_000 => 10, 500..=599 => 20, other => other })
}

#[must_use]
#[inline(never)]
pub fn number(word: &str) -> u8 {
    WORDS.get(word).map_or(0, |&number| number)
}

const _: () = {
    assert!(*WORDS.get_const("a rather long key").unwrap() == 2 && !WORDS.contains_const("fi"));
    assert!(HEADERS.contains_const("CONTENT-disposition") && TEXTS.contains_const("yes"));
    assert!(*SIZES.get_const(&4_000_000_000).unwrap() == 2 && !SIZES.contains_const(&1));
    assert!(PAGES.contains_const(&usize::MAX) && PAGES.contains_const(&4096));
    assert!(*BY_WIDTH.get_const("bits").unwrap() == usize::BITS);
    assert!(SET.contains_const(b"bc") && ORDERED_SET.contains_const(&-1));
    assert!(Keyword::from_keyword("INTEGER").is_some() && Keyword::from_keyword("in").is_none());
    assert!(Token::<u8>::from_keyword("word").is_some() && Token::<u8>::ALL.len() == 2);
    assert!(Token::<u8>::from_keyword("number").is_none());
    assert!(NESTED.get_const("a").unwrap().contains_const("ONE"));
    assert!(LISTED.symbol(LIST[1]).index() == 1 && Tag::from_keyword("<body>").is_some());
    assert!(KNOWN.symbol("main").index() == 2 && SOLVED.symbol("aA").index() == 1);
};

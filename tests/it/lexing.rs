//! Compares `Lexeme` lookups and `longest_prefix` with the answers of a `HashMap`.

use phf::{
    Case, CaseSensitive, IgnoreAsciiCase, Keyword, Lexeme, StrMap, StrSet, Symbol, Symbols, Word,
    phf,
};
use phf_build::Layout;
use phf_gen::Table;
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use std::collections::HashMap;
use std::panic::catch_unwind;

/// A regex for one character of a test key. There are few choices, so one key is often a prefix of
/// another. `[` and `{` test case folding, because they differ in the same bit as `A` and `a`. Zero
/// bytes and spaces are included because short keys are padded with them when stored.
const LETTER: &str = "[aAb\\[{ \\x00é]";

fn text(lengths: &str) -> BoxedStrategy<String> {
    proptest::string::string_regex(&format!("{LETTER}{{{lengths}}}")).unwrap().boxed()
}

/// The same keys stored in a `StrMap`, a `StrSet` and `Symbols`. A key's value in the map, and the
/// index of its symbol, are its position in `keys`.
struct Tables<C: Case> {
    keys: Vec<String>,
    oracle: HashMap<Vec<u8>, usize>,
    layout: Layout,
    map: StrMap<usize, C>,
    set: StrSet<C>,
    symbols: Symbols<'static, C>,
}

/// `CaseSensitive` or `IgnoreAsciiCase`, with a way to build a `Symbols` table that uses that
/// option.
pub trait Comparison: Case + Clone {
    fn symbols(names: &[String]) -> Symbols<'static, Self>;

    fn folded(text: &[u8]) -> Vec<u8> {
        if Self::FOLD { text.to_ascii_lowercase() } else { text.to_vec() }
    }

    /// Removes duplicates from `names`, keeping the first spelling of each. Also returns a map from
    /// each case-folded name to its position in the new list.
    fn distinct(names: &[String]) -> (Vec<String>, HashMap<Vec<u8>, usize>) {
        let (mut distinct, mut numbers) = (Vec::new(), HashMap::new());
        for name in names {
            numbers.entry(Self::folded(name.as_bytes())).or_insert_with(|| {
                distinct.push(name.clone());
                distinct.len() - 1
            });
        }
        (distinct, numbers)
    }
}

impl Comparison for CaseSensitive {
    fn symbols(names: &[String]) -> Symbols<'static> {
        let bytes = phf_build::Symbols::from_iter(names).to_bytes();
        Symbols::from_bytes(bytes.unwrap().leak()).unwrap()
    }
}

impl Comparison for IgnoreAsciiCase {
    fn symbols(names: &[String]) -> Symbols<'static, Self> {
        let bytes = phf_build::Symbols::from_iter(names).ignore_ascii_case().to_bytes();
        Symbols::from_bytes_ignore_ascii_case(bytes.unwrap().leak()).unwrap()
    }
}

impl<C: Comparison> Tables<C> {
    fn new(keys: &[String]) -> Self {
        let (keys, oracle) = C::distinct(keys);
        let bytes: Vec<&[u8]> = keys.iter().map(String::as_bytes).collect();
        let table = Table::packed(&bytes, false, C::FOLD).unwrap();
        let layout = table.stats().layout;
        let map = table.leak_str_map(|key| key).unwrap();
        Self {
            set: StrSet { keys: map.keys },
            symbols: C::symbols(&keys),
            keys,
            oracle,
            layout,
            map,
        }
    }

    /// Looks up every range of `buffer` as bytes, and also as a `str` if the range is valid UTF-8.
    fn check(&self, buffer: &str) {
        let bytes = buffer.as_bytes();
        for start in 0..=bytes.len() {
            let mut longest = None;
            for end in start..=bytes.len() {
                let exact = self.oracle.get(&C::folded(&bytes[start..end])).copied();
                longest = exact.map(|key| (end - start, key)).or(longest);
                self.check_word(Lexeme::new(bytes, start..end), exact, longest);
                self.check_word(&bytes[start..end], exact, longest);
                if let Some(word) = buffer.get(start..end) {
                    assert_eq!(Lexeme::new(buffer, start..end).text(), word);
                    self.check_word(Lexeme::new(buffer, start..end), exact, longest);
                }
            }
        }
    }

    fn check_word(
        &self,
        word: impl Word + std::fmt::Debug,
        exact: Option<usize>,
        longest: Option<(usize, usize)>,
    ) {
        let Self { keys, map, set, symbols, .. } = self;
        assert_eq!(map.find(word).copied(), exact, "{word:?}");
        assert_eq!(map.get_or(word, usize::MAX), exact.unwrap_or(usize::MAX), "{word:?}");
        assert_eq!(set.contains_word(word), exact.is_some(), "{word:?}");
        assert_eq!(set.find(word), exact.map(|key| &*keys[key]), "{word:?}");
        assert_eq!(symbols.find(word).map(Symbol::index), exact, "{word:?}");
        let of_map = map.longest_prefix(word).map(|(len, &key)| (len, key));
        let of_symbols = symbols.longest_prefix(word).map(|(len, symbol)| (len, symbol.index()));
        assert_eq!((of_map, of_symbols), (longest, longest), "{word:?}");
        let expected_prefix = longest.map(|(len, key)| (len, &*keys[key]));
        assert_eq!(set.longest_prefix(word), expected_prefix, "{word:?}");
    }
}

/// Builds case-sensitive and case-insensitive tables from `keys`, and checks their lookups in a
/// buffer that joins the `picked` keys, each followed by its random text.
fn check(keys: &[String], picked: &[(Index, String)]) {
    let piece = |(key, noise): &(Index, String)| format!("{}{noise}", key.get(keys));
    let buffer: String = picked.iter().map(piece).collect();
    Tables::<CaseSensitive>::new(keys).check(&buffer);
    Tables::<IgnoreAsciiCase>::new(keys).check(&buffer.replace('a', "A"));
}

fn picks(count: usize) -> impl Strategy<Value = Vec<(Index, String)>> {
    vec((any::<Index>(), text("0,2")), count)
}

const SPELLINGS: [&str; 6] =
    ["a", "ab", "é", "sixteen_bytes_16", "fifteen_bytes_1", "one that is longer than a row"];

macro_rules! keywords {
    ($name:ident $(<$life:lifetime>)? [$($option:ident)?] $($other:tt)*) => {
        #[derive(Debug, PartialEq, Keyword)]
        #[keyword($($option)?)]
        enum $name $(<$life>)? {
            #[keyword("a", "ab")] A,
            #[keyword("é")] E,
            #[keyword("sixteen_bytes_16", "fifteen_bytes_1", "one that is longer than a row")] Long,
            $($other)*
        }
    };
}

keywords!(Plain []);
keywords!(Caseless [ignore_ascii_case] #[keyword(other)] Name);
keywords!(Borrowing<'s> [] #[expect(dead_code)] #[keyword(skip)] B, #[keyword(other)] Name(&'s str));
keywords!(Owning [] #[keyword(other)] Name(String));

fn check_derives(word: Lexeme<'_>) {
    macro_rules! expected {
        ($name:ident, $text:expr) => {
            match SPELLINGS.iter().position(|spelling| *spelling == $text) {
                Some(0 | 1) => Some($name::A),
                Some(2) => Some($name::E),
                found => found.map(|_| $name::Long),
            }
        };
    }
    let text = word.text();
    assert_eq!(word.keyword(), expected!(Plain, text));
    assert_eq!(Plain::from_keyword(text), expected!(Plain, text));
    let caseless = expected!(Caseless, text.to_ascii_lowercase());
    assert_eq!(word.keyword(), caseless);
    assert_eq!(Caseless::from_word(word), caseless.unwrap_or(Caseless::Name));
    let borrowing = expected!(Borrowing, text).unwrap_or(Borrowing::Name(text));
    assert_eq!(Borrowing::from_word(word), borrowing);
    assert_eq!(Borrowing::from_word(text), borrowing);
    assert_eq!(
        Owning::from_word(word),
        expected!(Owning, text).unwrap_or(Owning::Name(text.into()))
    );
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 16, ..crate::properties::config() })]

    #[test]
    fn a_few_keys_of_one_word(keys in vec(text("0,4"), 1..20), picked in picks(8)) {
        check(&keys, &picked);
    }

    #[test]
    fn a_few_keys_of_any_length(keys in vec(text("1,20"), 1..30), picked in picks(4)) {
        check(&keys, &picked);
    }

    #[test]
    fn two_levels(keys in vec(text("1,7"), 600), picked in picks(6)) {
        prop_assert_eq!(Tables::<CaseSensitive>::new(&keys).layout, Layout::TwoLevel);
        check(&keys, &picked);
    }

    #[test]
    fn long_keys_that_start_with_one_another(stem in text("90"), cuts in vec(10..90_usize, 1..30), picked in picks(1)) {
        let keys: Vec<String> = cuts.iter().map(|&cut| stem.chars().take(cut).collect()).collect();
        check(&keys, &picked);
    }

    #[test]
    fn derived_keywords(pieces in vec((select(&SPELLINGS[..]), any::<bool>(), text("0,2")), 5)) {
        let piece = |(key, upper, noise): &(&str, bool, String)| {
            (if *upper { key.to_ascii_uppercase() } else { key.to_string() }) + noise
        };
        let buffer: String = pieces.iter().map(piece).collect();
        let cuts = || (0..=buffer.len()).filter(|&at| buffer.is_char_boundary(at));
        for start in cuts() {
            cuts().filter(|&end| start <= end).for_each(|end| check_derives(Lexeme::new(&buffer, start..end)));
        }
    }
}

#[test]
fn many_short_keys_and_a_few_long_ones() {
    let long = [17, 40, 300, 5000].map(|len| "a".repeat(len));
    let keys = (0..20_000).map(|number| format!("{:x}", number * 7)).chain(long);
    let (keys, run) = (Vec::from_iter(keys), "a".repeat(5001));
    let buffer = format!("7e15 1c222dA0é{}", &run[..45]);
    Tables::<IgnoreAsciiCase>::new(&keys).check(&buffer);
    let tables = Tables::<CaseSensitive>::new(&keys);
    tables.check(&buffer);
    let found = [299, 300, 4999, 5001].map(|len| tables.map.longest_prefix(&run[..len]).unwrap().0);
    assert_eq!(found, [40, 300, 300, 5000]);
}

#[test]
fn a_key_that_is_configured_out_is_no_prefix() {
    phf! {
        static LITERALS: StrMap<usize> = { "<" => 0, #[cfg(any())] "<<" => 9, "<<=" => 1, #[cfg(any())] "" => 9 };
        static CONSTANTS: StrSet = { "<", #[cfg(any())] "<<", concat!("<<", "="), #[cfg(any())] "" };
        static SYMBOLS: Symbols = { "<", #[cfg(any())] "<<", "<<=", #[cfg(any())] "" };
    }
    let tables = Tables {
        map: StrMap { ..LITERALS },
        set: StrSet { ..CONSTANTS },
        symbols: SYMBOLS,
        ..Tables::new(&["<", "<<="].map(String::from))
    };
    tables.check("a << b <<= c < d <<<= e <<");
}

#[test]
fn a_table_may_be_empty() {
    Tables::<CaseSensitive>::new(&[]).check("nothing is found in this");
}

#[test]
fn a_lexeme_panics_where_slicing_does() {
    let source = "aé€";
    let offsets = || (0..source.len() + 2).chain([usize::MAX]);
    for range in offsets().flat_map(|start| offsets().map(move |end| start..end)) {
        let text = catch_unwind(|| Lexeme::new(source, range.clone()).text());
        let bytes = catch_unwind(|| Lexeme::new(source.as_bytes(), range.clone()).text());
        assert_eq!(
            (text.ok(), bytes.ok()),
            (source.get(range.clone()), source.as_bytes().get(range))
        );
    }
}

//! Tests two options of `#[derive(Keyword)]`. With `explicit`, a variant is a keyword only if it is
//! given a spelling. `omit(..)` leaves out the generated methods and constants that it names.

use phf::{Keyword, Lexeme};

#[test]
fn explicit_makes_only_variants_with_a_spelling_keywords() {
    #[derive(Debug, PartialEq, Keyword)]
    #[keyword(explicit, rename_all = "UPPERCASE")]
    enum Token {
        #[keyword("let", "var")]
        Let,
        Eof,
        Number(f64),
        #[keyword(skip)]
        Comment,
        #[keyword(other)]
        Name,
    }
    let found = ["var", "eof", "EOF", "NUMBER"].map(Token::from_word);
    assert_eq!(found, [Token::Let, Token::Name, Token::Name, Token::Name]);
    assert_eq!(Token::ALL, [Token::Let]);
    let texts = [Token::Eof, Token::Number(1.0), Token::Comment].map(|token| token.as_str());
    assert_eq!(texts, ["EOF", "NUMBER", "COMMENT"]);
}

#[test]
fn omitted_items_leave_their_names_free_and_the_traits_working() {
    macro_rules! with_own_items {
        ($name:ident { $($variants:tt)* }) => {
            #[derive(Debug, PartialEq, Keyword)]
            #[keyword(omit(as_str, ALL), display, as_ref, from_str, omit(from_keyword, from_word,))]
            enum $name { Select, $($variants)* }

            impl $name {
                const ALL: u8 = 1;
                fn as_str() -> u8 { 2 }
                fn from_keyword() -> u8 { 3 }
                fn from_word() -> u8 { 4 }
            }
            let own = [$name::ALL, $name::as_str(), $name::from_keyword(), $name::from_word()];
            assert_eq!(own, [1, 2, 3, 4]);
            assert_eq!("select".parse(), Ok($name::Select));
            assert_eq!(Lexeme::new("select", 0..6).keyword(), Some($name::Select));
            assert_eq!($name::Select.to_string() + $name::Select.as_ref(), "selectselect");
        };
    }
    with_own_items!(Plain {});
    with_own_items!(Text { #[keyword(other)] Name(String) });
    with_own_items!(Bytes { #[keyword(other)] Name(Vec<u8>) });
}

#[test]
fn the_items_that_are_not_omitted_stay() {
    #[derive(Debug, PartialEq, Keyword)]
    #[keyword(omit(ALL))]
    #[expect(clippy::upper_case_acronyms)]
    enum Sql {
        ALL,
    }
    impl Sql {
        const VARIANTS: usize = 1;
    }
    assert_eq!((Sql::from_keyword(Sql::ALL.as_str()), Sql::VARIANTS), (Some(Sql::ALL), 1));
}

#[test]
fn without_as_str_the_other_variant_need_not_give_its_text_back() {
    #[derive(Debug, PartialEq)]
    struct Length(usize);
    impl From<&str> for Length {
        fn from(text: &str) -> Self {
            Self(text.len())
        }
    }
    #[derive(Debug, PartialEq, Keyword)]
    #[keyword(omit(as_str))]
    enum Token {
        #[keyword(other)]
        Name(Length),
    }
    assert_eq!(Token::from_word("abc"), Token::Name(Length(3)));
}

#[test]
fn a_prefix_and_a_suffix_surround_every_spelling() {
    #[derive(Debug, PartialEq, phf::Keyword)]
    #[keyword(prefix = "@", rename_all = "kebab-case", ignore_ascii_case, display)]
    #[keyword(suffix = "\"")]
    enum Rule<'s> {
        FontFace,
        #[keyword("media", "")]
        Media,
        #[keyword(skip)]
        EndOfFile,
        #[keyword(other)]
        Unknown(&'s str),
    }
    let words = ["@Font-Face\"", "@media\"", "@\"", "@media", "media\"", "@end-of-file\""];
    let found = [Some(Rule::FontFace), Some(Rule::Media), Some(Rule::Media), None, None, None];
    assert_eq!(words.map(Rule::from_keyword), found);
    let all = [Rule::FontFace, Rule::Media, Rule::EndOfFile, Rule::from_word("x")];
    assert_eq!(all.map(|rule| rule.to_string()), ["@font-face\"", "@media\"", "end-of-file", "x"]);
}

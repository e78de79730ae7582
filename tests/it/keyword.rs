//! Tests `#[derive(Keyword)]`.

use phf::{Keyword, Lexeme};
use std::borrow::Cow;

#[test]
fn text_to_variant_and_back() {
    #[derive(Debug, PartialEq, Keyword)]
    enum Kw {
        If,
        #[keyword("else", "otherwise")]
        #[keyword("a spelling that is too long for a row")]
        Else,
        ThreadLocal = 40,
        Utf8Text,
        HTTPServer,
    }
    const FOUND: [Option<Kw>; 3] =
        [Kw::from_keyword("otherwise"), Kw::from_keyword("If"), Kw::from_keyword("")];
    assert_eq!(FOUND, [Some(Kw::Else), None, None]);
    const ELSE: &str = Kw::Else.as_str();
    assert_eq!(ELSE, "else");
    assert!(Kw::ALL.iter().map(Kw::as_str).eq([
        "if",
        "else",
        "thread_local",
        "utf8_text",
        "http_server"
    ]));
    assert!(Kw::ALL.iter().all(|kw| Kw::from_keyword(kw.as_str()).as_ref() == Some(kw)));
    assert_eq!(Kw::from_keyword("a spelling that is too long for a row"), Some(Kw::Else));
}

#[test]
fn case_may_be_ignored() {
    #[derive(Debug, PartialEq, Keyword)]
    #[keyword(ignore_ascii_case, rename_all = "UPPERCASE")]
    enum Sql {
        Select,
    }
    assert_eq!((Sql::from_keyword("sElEcT"), Sql::Select.as_str()), (Some(Sql::Select), "SELECT"));
}

#[test]
fn each_renaming_rule() {
    macro_rules! spellings_with {
        ($($rule:literal)*) => { [$({
            #[derive(Keyword)]
            #[keyword(rename_all = $rule)]
            enum One { NotNull }
            One::NotNull.as_str()
        }),*] };
    }
    assert_eq!(
        spellings_with!("snake_case" "SCREAMING_SNAKE_CASE" "kebab-case" "lowercase" "UPPERCASE" "verbatim"),
        ["not_null", "NOT_NULL", "not-null", "notnull", "NOTNULL", "NotNull"]
    );
    assert_eq!(
        spellings_with!("camelCase" "PascalCase" "SCREAMING-KEBAB-CASE"),
        ["notNull", "NotNull", "NOT-NULL"]
    );
}

#[test]
fn digits_go_with_the_letter_before_them() {
    #[derive(Keyword)]
    enum Name {
        Utf8BOM,
        Utf16LE,
        Sha256Sum,
        UTF8Text,
        Base64URLSafe,
        Int32X4,
        X86,
        I32X4,
    }
    let spellings: Vec<_> = Name::ALL.iter().map(Name::as_str).collect();
    assert_eq!(
        spellings.join(" "),
        "utf8_bom utf16_le sha256_sum utf8_text base64_url_safe int32_x4 x86 i32x4"
    );
}

#[test]
fn a_variant_named_all_moves_the_list() {
    #[derive(Keyword)]
    #[expect(clippy::upper_case_acronyms)]
    enum Sql {
        ALL,
        INT8RANGE,
    }
    assert!(Sql::VARIANTS.iter().map(Sql::as_str).eq(["all", "int8range"]));
}

#[test]
fn an_enum_may_be_empty() {
    #[derive(Keyword)]
    enum Never {}
    assert!(Never::ALL.is_empty() && Never::from_keyword("").is_none());
}

#[test]
fn camel_and_pascal_case_split_words_as_snake_case_does() {
    macro_rules! spellings_with {
        ($rule:literal) => {{
            #[derive(Keyword)]
            #[keyword(rename_all = $rule)]
            #[expect(non_camel_case_types)]
            enum Name {
                HTTPServer,
                Utf8BOM,
                _Bool,
                NOT_NULL,
                Été,
            }
            Name::ALL.iter().map(Name::as_str).collect::<Vec<_>>().join(" ")
        }};
    }
    assert_eq!(spellings_with!("camelCase"), "httpServer utf8Bom _bool notNull Été");
    assert_eq!(spellings_with!("PascalCase"), "HttpServer Utf8Bom _Bool NotNull Été");
}

#[derive(Clone, Copy, Debug, PartialEq, Keyword)]
#[keyword(rename_all = "camelCase", display, as_ref)]
enum Token<'s> {
    #[keyword(skip)]
    Eof,
    InstanceOf,
    #[keyword(skip)]
    Number(f64),
    #[keyword(other)]
    Name(&'s str),
    #[cfg(any())]
    #[keyword("if")]
    Off,
    #[cfg(test)]
    #[cfg_attr(test, keyword("if", "when"))]
    If,
}

#[test]
fn a_token_enum_has_variants_that_are_no_keywords() {
    let source = String::from("instanceOf eof number name off when");
    let words: Vec<_> = source.split(' ').map(Token::from_word).collect();
    let names = ["eof", "number", "name", "off"].map(Token::Name);
    assert_eq!(words, [&[Token::InstanceOf][..], &names, &[Token::If]].concat());
    assert_eq!(Token::from_word(Lexeme::new(&source, 0..8)), Token::Name("instance"));
    assert_eq!(Token::from_word(&source), Token::Name(&source));
    assert_eq!(Token::ALL, [Token::InstanceOf, Token::If]);
    let found = const { (Token::from_keyword("if"), Token::from_keyword("x")) };
    assert_eq!(found, (Some(Token::If), None));
}

#[test]
fn every_variant_has_a_text() {
    const TEXTS: [&str; 4] = [
        Token::If.as_str(),
        Token::Name("x").as_str(),
        Token::Eof.as_str(),
        Token::Number(1.0).as_str(),
    ];
    assert_eq!(TEXTS, ["if", "x", "eof", "number"]);
    assert_eq!(format!("{:>4}|{}", Token::If, Token::Name("x")), "  if|x");
    assert_eq!(AsRef::<str>::as_ref(&Token::InstanceOf), "instanceOf");
}

#[test]
fn the_other_variant_may_be_a_unit() {
    #[derive(Debug, PartialEq, Keyword)]
    #[keyword(ignore_ascii_case, from_str)]
    enum Kind {
        Select,
        #[keyword(other)]
        Ident,
    }
    assert_eq!((Kind::from_word("SELECT"), Kind::from_word(b"\xff")), (Kind::Select, Kind::Ident));
    assert_eq!((Kind::from_keyword("ident"), "x".parse()), (None, Ok(Kind::Ident)));
    assert_eq!((const { Kind::Ident.as_str() }, Kind::ALL), ("ident", &[Kind::Select][..]));
}

#[test]
fn the_other_variant_may_own_its_text_or_hold_bytes() {
    macro_rules! enum_with_other_field {
        ($name:ident $(<$life:lifetime>)?, $ty:ty $(, $option:ident)*) => {
            #[derive(Debug, PartialEq, Keyword)]
            #[keyword($($option),*)]
            enum $name $(<$life>)? { If, #[keyword(other)] Name { text: $ty } }
        };
    }
    enum_with_other_field!(Owned, String, from_str, display);
    enum_with_other_field!(Either<'s>, Cow<'s, str>, as_ref);
    enum_with_other_field!(Borrowed<'s>, &'s str);
    enum_with_other_field!(Bytes<'s>, &'s [u8]);
    enum_with_other_field!(OwnedBytes, Vec<u8>, from_str);
    assert_eq!(
        ("x".parse(), Owned::from_word("if")),
        (Ok(Owned::Name { text: "x".into() }), Owned::If)
    );
    assert_eq!(Owned::from_word("x").to_string() + Either::from_word("y").as_str(), "xy");
    const TEXT: &str = Borrowed::Name { text: "x" }.as_str();
    assert_eq!(TEXT, "x");
    assert_eq!(Bytes::from_word(Lexeme::new(&b"if\xff"[..], 1..3)), Bytes::Name { text: b"f\xff" });
    assert_eq!((Bytes::from_word("if"), Bytes::from_word("x").as_str()), (Bytes::If, "name"));
    assert_eq!("x".parse(), Ok(OwnedBytes::Name { text: b"x".into() }));
}

#[test]
fn an_enum_may_be_generic() {
    #[derive(Debug, PartialEq, Keyword)]
    #[keyword(display, from_str)]
    enum Generic<'a, S, T: Copy = u8, const N: usize = 1>
    where
        T: Default,
    {
        If,
        #[keyword(skip)]
        Values(&'a [T; N], std::cell::Cell<T>),
        #[keyword(other)]
        Name(S),
    }
    let (name, values) = (String::from("x"), [1]);
    let local = [Generic::from_word(&name), Generic::Values(&values, 2.into())];
    assert_eq!(local[0], Generic::<&str>::Name("x"));
    assert_eq!((local[1].as_str(), Generic::<String>::ALL), ("values", &[Generic::If][..]));
    assert_eq!(name.parse::<Generic<Box<str>>>().unwrap().to_string(), "x");
}

#[test]
fn parsing_fails_without_an_other_variant() {
    #[derive(Debug, PartialEq, Keyword)]
    #[keyword(from_str)]
    enum Outcome {
        Ok,
        Err,
    }
    assert_eq!("err".parse(), Ok(Outcome::Err));
    let error: Box<dyn std::error::Error> = "no".parse::<Outcome>().unwrap_err().into();
    assert!(error.is::<phf::UnknownKeyword>() && error.to_string() == "unknown keyword");
}

#[test]
fn an_enum_keeps_the_methods_and_traits_that_its_author_wrote() {
    #[derive(Debug, PartialEq, Keyword)]
    enum Own {
        If,
    }
    impl Own {
        fn from_word(_: u8) -> Self {
            Self::If
        }
    }
    impl std::fmt::Display for Own {
        fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
            f.write_str("own")
        }
    }
    assert_eq!(Own::from_word(0).to_string(), "own");
    assert_eq!([0..2, 0..1].map(|at| Lexeme::new("if", at).keyword()), [Some(Own::If), None]);
}

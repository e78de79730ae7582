//! `#[derive(Keyword)]`.

use phf::Keyword;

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
    assert_eq!(const { Kw::Else.as_str() }, "else");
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
    macro_rules! spelt {
        ($($rule:literal)*) => { [$({
            #[derive(Keyword)]
            #[keyword(rename_all = $rule)]
            enum One { NotNull }
            One::NotNull.as_str()
        }),*] };
    }
    assert_eq!(
        spelt!("snake_case" "SCREAMING_SNAKE_CASE" "kebab-case" "lowercase" "UPPERCASE" "verbatim"),
        ["not_null", "NOT_NULL", "not-null", "notnull", "NOTNULL", "NotNull"]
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

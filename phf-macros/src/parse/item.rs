//! Reads the items of `phf!` and their declared types.

use super::fragment::keep_precedence;
use super::report::error_at;
use super::scan::comma_separated;
use super::tokens::{inside, is_punct, is_word, stream};
use phf_gen::Kind;
use proc_macro2::{Delimiter, TokenStream, TokenTree};
use syn::parse::{ParseStream, Parser};
use syn::{Attribute, GenericArgument, Ident, PathArguments, PathSegment, Token, Type, Visibility};

pub const UNKNOWN_CASE: &str = "unknown type for case sensitivity; write `IgnoreAsciiCase` or \
                            `CaseSensitive` (type aliases are not supported)";

pub struct Item {
    /// The tokens before the `:`.
    pub head: TokenStream,
    /// The tokens between the `:` and the `=`.
    pub type_tokens: TokenStream,
    pub is_static: bool,
    pub declared: Type,
    pub body: Body,
}

pub enum Body {
    Entries(Vec<TokenTree>),
    /// The tokens of `file(..)`, including the word `file`.
    File(Vec<TokenTree>),
    /// The tokens of `slice(..)`, including the word `slice`.
    Slice(Vec<TokenTree>),
    /// The `=` and the tokens after it, which are none of the above.
    Other(Vec<TokenTree>),
}

/// What the declared type says about a table.
pub struct TableType<'a> {
    pub kind: Kind,
    /// The key type, or `None` if the keys are packed strings.
    pub key: Option<&'a Type>,
    /// The value type, or `None` if the table is a set or a `StrToStrMap`.
    pub value: Option<&'a Type>,
    pub ignore_ascii_case: bool,
}

/// Parses one `static` or `const` declaration of `phf!`. Returns it and the tokens after it.
pub fn item(tokens: &[TokenTree]) -> syn::Result<(Item, &[TokenTree])> {
    let end = tokens.iter().position(|token| is_punct(Some(token), ';')).unwrap_or(tokens.len());
    let body_after = |at: usize| {
        let after = is_punct(tokens.get(at), '=').then(|| &tokens[at + 1..])?;
        let is_call = inside(after.get(1), Delimiter::Parenthesis).is_some();
        if is_call && is_word(after.first(), "file") {
            return Some((at, Body::File(after[..2].to_vec()), &after[2..]));
        } else if is_call && is_word(after.first(), "slice") {
            return Some((at, Body::Slice(after[..2].to_vec()), &after[2..]));
        }
        Some((at, Body::Entries(inside(after.first(), Delimiter::Brace)?), &after[1..]))
    };
    // The type may contain a `=` too, so look for the one that follows a whole header.
    let other_after = |at: usize| {
        (is_punct(tokens.get(at), '=') && parse_header.parse2(stream(&tokens[..at])).is_ok())
            .then(|| (at, Body::Other(tokens[at..end].to_vec()), &tokens[end..]))
    };
    let found = (0..end).find_map(body_after).or_else(|| (0..end).find_map(other_after));
    let Some((equals, body, rest)) = found else {
        let message = "expected a table declaration; write `static NAME: Type = { .. };`, with the \
                       entries in the braces";
        return Err(error_at(&tokens[..end.max(1)], message));
    };
    let header = &tokens[..equals];
    let (is_static, declared) = parse_header.parse2(stream(header))?;
    let colon = header.iter().position(|token| is_punct(Some(token), ':')).unwrap_or(equals);
    let (head, typed) = header.split_at(colon);
    let (head, type_tokens) =
        (stream(head), stream(&keep_precedence(typed.get(1..).unwrap_or(&[]))));
    let rest = if is_punct(rest.first(), ';') { &rest[1..] } else { rest };
    Ok((Item { head, type_tokens, is_static, declared, body }, rest))
}

fn parse_header(input: ParseStream<'_>) -> syn::Result<(bool, Type)> {
    input.call(Attribute::parse_outer)?;
    input.parse::<Visibility>()?;
    let is_static = input.parse::<Option<Token![static]>>()?.is_some();
    if !is_static && input.parse::<Option<Token![const]>>()?.is_none() {
        return Err(
            input.error("expected `static` or `const`; write `static NAME: Map<K, V> = { .. };`")
        );
    }
    input.parse::<Ident>()?;
    input.parse::<Token![:]>()?;
    Ok((is_static, input.parse()?))
}

/// Splits the option `ignore_ascii_case;` from the start of a table's `entries`, and returns
/// whether it was there. `is_allowed` says whether the macro takes that option.
pub fn case_option(entries: &[TokenTree], is_allowed: bool) -> syn::Result<(bool, &[TokenTree])> {
    let is_named = is_word(entries.first(), "ignore_ascii_case");
    let message = match (is_named, is_punct(entries.get(1), ';'), is_allowed) {
        (true, true, true) => return Ok((true, &entries[2..])),
        (true, false, true) => "expected `;` after the option; write `ignore_ascii_case;`",
        (true, true, false) => {
            "only `phf_str_map!` and `phf_str_set!` take this option; use one of them, or in `phf!` \
             declare a type such as `StrMap<V, IgnoreAsciiCase>`"
        }
        (false, _, true) if is_word(entries.first(), "IgnoreAsciiCase") => {
            "this macro takes the case as an option; write `ignore_ascii_case;` before the entries"
        }
        (false, true, true) if matches!(entries[0], TokenTree::Ident(_)) => {
            "unknown option; the only option is `ignore_ascii_case;`"
        }
        _ => return Ok((false, entries)),
    };
    Err(error_at(&entries[..1], message))
}

/// Returns the list of words in the `call` to `slice(..)`, for a table of this `kind`.
pub fn slice_argument(call: &[TokenTree], kind: Kind) -> syn::Result<Vec<TokenTree>> {
    let arguments = inside(call.get(1), Delimiter::Parenthesis).unwrap_or_default();
    let message = match (kind, &comma_separated(&arguments)[..]) {
        (Kind::StrSet | Kind::Symbols, [list @ [_, ..]]) => return Ok(list.to_vec()),
        (Kind::StrSet | Kind::Symbols, _) => {
            "`slice` takes one list of words; write `slice(WORDS)`, where `WORDS` is a `&[&str]`"
        }
        _ => {
            "`slice(..)` works only for a `StrSet` or `Symbols`; declare one of those types, or \
             write the entries in braces"
        }
    };
    Err(error_at(call, message))
}

/// `ty` without any outer parentheses or invisible groups from `macro_rules!` fragments.
pub fn without_parentheses(ty: &Type) -> &Type {
    match ty {
        Type::Group(group) => without_parentheses(&group.elem),
        Type::Paren(paren) => without_parentheses(&paren.elem),
        _ => ty,
    }
}

pub fn last_segment(ty: &Type) -> Option<&PathSegment> {
    match without_parentheses(ty) {
        Type::Path(path) if path.qself.is_none() => path.path.segments.last(),
        _ => None,
    }
}

/// Reads the declared type. Returns `None` if the number of type arguments is wrong, which the
/// compiler reports by itself.
pub fn table_type(declared: &Type) -> syn::Result<Option<TableType<'_>>> {
    let known =
        last_segment(declared).and_then(|last| Some((last, Kind::named(&last.ident.to_string())?)));
    let Some((last, kind)) = known else {
        let message = "`phf!` does not recognise this table type; write `Map`, `Set`, `OrderedMap`, \
                       `OrderedSet`, `StrMap`, `StrSet`, `StrToStrMap` or `Symbols` (type aliases are \
                       not supported)";
        return Err(syn::Error::new_spanned(declared, message));
    };
    let (has_key, has_value) = (!kind.is_packed(), !kind.is_set() && kind != Kind::StrToStrMap);
    let mut arguments = type_arguments(last).into_iter();
    let mut take_if = |wanted: bool| if wanted { arguments.next() } else { None };
    let (key, value, case) = (take_if(has_key), take_if(has_value), take_if(kind.is_packed()));
    if key.is_some() != has_key || value.is_some() != has_value || arguments.next().is_some() {
        return Ok(None);
    }
    let ignore_ascii_case = case.map_or(Ok(false), ignores_case)?;
    Ok(Some(TableType { kind, key, value, ignore_ascii_case }))
}

pub fn type_arguments(segment: &PathSegment) -> Vec<&Type> {
    let PathArguments::AngleBracketed(arguments) = &segment.arguments else { return Vec::new() };
    let types = arguments.args.iter().filter_map(|argument| match argument {
        GenericArgument::Type(ty) => Some(ty),
        _ => None,
    });
    types.collect()
}

pub fn ignores_case(case: &Type) -> syn::Result<bool> {
    match last_segment(case) {
        Some(last) if last.ident == "IgnoreAsciiCase" => Ok(true),
        Some(last) if last.ident == "CaseSensitive" => Ok(false),
        _ => Err(syn::Error::new_spanned(case, UNKNOWN_CASE)),
    }
}

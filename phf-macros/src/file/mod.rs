//! `= file(..)` in `phf!`: turns a key file into the entries that the user would have written.

mod options;

use crate::parse::item::{TableType, last_segment, without_parentheses};
use crate::parse::key_type::KeyType;
use crate::parse::scan::is_expression;
use crate::parse::{display_tokens, error_at, group_with_contents};
use crate::warning::warning;
use options::Call;
use phf_gen::key_file::{Entries, KeyFile};
use proc_macro2::{Delimiter, Group, Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote, quote_spanned};
use std::path::PathBuf;
use syn::Type;

/// Reads the key file. Returns the table's entries as tokens, and the items to emit next to the
/// table. `call` holds the tokens of `file(..)`.
pub fn read(
    call: &[TokenTree],
    declared: &TableType<'_>,
) -> syn::Result<(Vec<TokenTree>, TokenStream)> {
    let call = Call::parse(call, declared.kind)?;
    let span = call.path.span();
    let folder = PathBuf::from(std::env::var_os("CARGO_MANIFEST_DIR").unwrap_or_default());
    let (entries, warnings) = configure_reader(call.file.clone(), declared)?
        .entries_in(&folder)
        .map_err(|error| syn::Error::new(span, error.for_macro()))?;
    if let Some(line) = entries.ignores_case().filter(|_| !declared.ignore_ascii_case) {
        let message = "the file has `%ignore-case`, but the table is case-sensitive; add \
                       `IgnoreAsciiCase` to the table's type, as in `StrMap<V, IgnoreAsciiCase>`";
        return Err(call.error_on(line, message));
    }

    // `include_bytes!` makes Cargo rebuild the crate when the key file changes.
    let path = std::path::absolute(folder.join(call.path.value())).ok();
    let Some(path) = path.as_ref().and_then(|path| path.to_str()) else {
        let message = "the full path of the key file is not valid UTF-8; move the package to a \
                       directory whose path is valid UTF-8";
        return Err(syn::Error::new(span, message));
    };
    let mut items = quote!(
        const _: () = {
            let _ = ::core::include_bytes!(#path);
        };
    );
    items.extend(warnings.iter().map(|it| warning("KeyFileWarning", span, &it.for_macro())));
    Ok((body(&call, &entries, declared)?, items))
}

/// Configures the reader `file` with the key type, the value type and the case sensitivity of the
/// table's declared type.
fn configure_reader(mut file: KeyFile, declared: &TableType<'_>) -> syn::Result<KeyFile> {
    if let Some(key) = declared.key {
        file = file.key_type(match KeyType::declared(key)? {
            KeyType::Str => "str",
            KeyType::Char => "char",
            KeyType::Bool => "bool",
            KeyType::Integer(Some(integer)) => integer.name,
            _ => {
                let message = "a file's keys cannot have this type; use `&str`, `char`, `bool` \
                               or an integer type (type aliases are not supported)";
                return Err(syn::Error::new_spanned(key, message));
            }
        });
    }
    if !declared.kind.is_set() {
        file = file.value_type(declared.value.map_or("str".to_owned(), type_name));
    }
    Ok(if declared.ignore_ascii_case { file.ignore_ascii_case() } else { file })
}

fn type_name(ty: &Type) -> String {
    match (without_parentheses(ty), last_segment(ty)) {
        (Type::Reference(reference), _) => format!("&{}", type_name(&reference.elem)),
        (Type::Tuple(tuple), _) => {
            format!("({})", Vec::from_iter(tuple.elems.iter().map(type_name)).join(", "))
        }
        (_, Some(last)) => last.ident.to_string(),
        _ => display_tokens(&Vec::from_iter(ty.to_token_stream())),
    }
}

fn body(call: &Call, entries: &Entries, declared: &TableType<'_>) -> syn::Result<Vec<TokenTree>> {
    // The argument `true` writes each float as its bit pattern. Clippy would reject a literal such
    // as `3.14` as an approximation of π, even in macro output.
    let values = if declared.kind.is_set() { Vec::new() } else { entries.values(true) };
    let mut source = String::new();
    for (entry, key) in entries.keys().iter().enumerate() {
        source += &match values.get(entry) {
            Some(_) if call.has_rust_values => format!("{key} => {{}},"),
            Some(value) => format!("{key} => {value},"),
            None => format!("{key},"),
        };
    }
    // Use the compiler's lexer, because it is optimised and the lexer of `proc_macro2` is not.
    let tokens: proc_macro::TokenStream = source.parse().map_err(|error| error_at(&[], error))?;
    let mut body = Vec::from_iter(TokenStream::from(tokens));
    if !call.has_rust_values {
        return Ok(body);
    }
    let placeholders = body.iter_mut().filter(|token| matches!(token, TokenTree::Group(_)));
    for (entry, (placeholder, value)) in placeholders.zip(&values).enumerate() {
        let (line, span) = (entries.line(entry), call.path.span());
        let value = expression(value, span).ok_or_else(|| {
            let value = phf_gen::abridge(value.clone());
            let message = format!(
                "the value {value:?} is not a Rust expression, which `rust_values` requires; \
                 correct the value in the file"
            );
            call.error_on(line, &message)
        })?;
        *placeholder = with_line(&value, line, span);
    }
    Ok(body)
}

/// Wraps `value` in a macro whose name contains `line`, the value's line number in the key file. A
/// span cannot point into that file, but a compile error in the value shows the macro's name, so
/// the user can find the line.
fn with_line(value: &TokenTree, line: usize, span: Span) -> TokenTree {
    let name = Ident::new(&format!("value_on_line_{line}_of_the_file"), span);
    let tokens = quote_spanned!(span=> macro_rules! #name { () => { (#value) } } #name!());
    Group::new(Delimiter::Brace, tokens).into()
}

/// Parses `source` as a Rust expression, and returns it as one token group. Names in it resolve as
/// if the user had written it at `span`. Returns `None` if `source` is not an expression.
fn expression(source: &str, span: Span) -> Option<TokenTree> {
    let is_word = |word: &str| {
        word.starts_with(|first: char| first.is_ascii_uppercase())
            && word.chars().all(|letter| letter.is_ascii_alphanumeric() || letter == '_')
    };
    let tokens = with_span(source.parse().ok()?, span);
    let is_valid =
        source.split("::").all(is_word) || is_expression(&Vec::from_iter(tokens.clone()));
    let mut operand = Group::new(Delimiter::None, tokens);
    operand.set_span(span);
    is_valid.then(|| operand.into())
}

fn with_span(tokens: TokenStream, span: Span) -> TokenStream {
    let set_span = |token| {
        let mut token = match token {
            TokenTree::Group(group) => group_with_contents(&group, with_span(group.stream(), span)),
            other => other,
        };
        token.set_span(span);
        token
    };
    tokens.into_iter().map(set_span).collect()
}

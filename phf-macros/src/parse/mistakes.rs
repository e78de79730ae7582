//! Explains the common mistakes in a declaration of `phf!`.

use super::item::{UNKNOWN_CASE, ignores_case, last_segment, type_arguments, without_parentheses};
use super::key_type::KeyType;
use super::report::{display_tokens, error_at};
use super::scan::starts_with_arrow;
use super::tokens::{inside, is_punct, span_of};
use phf_gen::Kind;
use proc_macro2::{Delimiter, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::{Error, Type};

/// Returns the error for a table of this `kind` whose entries are not in braces. `tokens` start at
/// the `=`.
pub fn missing_braces(tokens: &[TokenTree], kind: Kind) -> Error {
    let example = if kind.is_set() { "key, .." } else { "key => value, .." };
    let (culprit, found, entries) = match tokens {
        [.., last @ TokenTree::Group(group)] if group.delimiter() == Delimiter::Bracket => {
            let keys = (kind.is_set() && !group.stream().is_empty()).then(|| {
                let list = display_tokens(std::slice::from_ref(last));
                list.strip_prefix('[').and_then(|list| list.strip_suffix(']')).map(str::to_owned)
            });
            (group.span_open(), ", found `[`".to_owned(), keys.flatten())
        }
        [_, first, ..] => {
            (first.span(), format!(", found `{}`", display_tokens(&tokens[1..])), None)
        }
        _ => (span_of(tokens), " after the `=`".to_owned(), None),
    };
    let entries = entries.as_deref().unwrap_or(example).trim();
    let mut message =
        format!("expected the table's entries in braces{found}; write `= {{ {entries} }}`");
    if matches!(kind, Kind::StrSet | Kind::Symbols)
        && matches!(tokens.last(), Some(TokenTree::Ident(_)))
    {
        message += &format!(", or `= slice({})` for a list", display_tokens(&tokens[1..]));
    }
    Error::new(culprit, message)
}

/// Returns an error if a map's `value` is the entries of another table in bare braces. Such a value
/// is never a valid block.
pub fn check_nested_braces(value: &[TokenTree]) -> syn::Result<()> {
    let inner = match value {
        [TokenTree::Group(_)] => inside(value.first(), Delimiter::Brace),
        [_, TokenTree::Group(_)] if is_punct(value.first(), '&') => {
            inside(value.last(), Delimiter::Brace)
        }
        _ => None,
    };
    let Some(inner) = inner else { return Ok(()) };
    let (kind, name) = match &inner[..] {
        _ if (0..inner.len()).any(|at| starts_with_arrow(&inner[at..])) => ("Map", "map"),
        [TokenTree::Literal(_), comma, ..] if is_punct(Some(comma), ',') => ("Set", "set"),
        _ => return Ok(()),
    };
    let message = format!(
        "a table inside another table needs a macro before its braces; write \
         `phf_str_{name}! {{ .. }}` for a `Str{kind}`, or `phf_{name}! {{ .. }}` for a `{kind}`"
    );
    Err(error_at(&value[value.len() - 1..], message))
}

/// If `declared` is a packed table with wrong type arguments, such as `StrMap<&str, u8>`, returns
/// the error and the corrected type. The compiler would give a second error for `declared` itself.
pub fn correct_packed_type(declared: &Type) -> Option<(Error, TokenStream)> {
    let Type::Path(syn::TypePath { path, .. }) = without_parentheses(declared) else { return None };
    let last = last_segment(declared)?;
    let kind = Kind::named(&last.ident.to_string()).filter(|kind| kind.is_packed())?;
    let (error, kept) = correct_arguments(kind, &type_arguments(last))?;
    let (root, names) = (&path.leading_colon, path.segments.iter().map(|segment| &segment.ident));
    Some((error, quote!(#root #(#names)::* <#(#kept),*>)))
}

fn correct_arguments<'a>(kind: Kind, arguments: &[&'a Type]) -> Option<(Error, Vec<&'a Type>)> {
    let (cases, others): (Vec<&Type>, Vec<&Type>) =
        arguments.iter().partition(|ty| ignores_case(ty).is_ok());
    let (extra, value) =
        others.split_at(others.len().saturating_sub((kind == Kind::StrMap).into()));
    let kept = Vec::from_iter(value.iter().chain(cases.first()).copied());
    let text = |ty: &&Type| display_tokens(&Vec::from_iter(ty.to_token_stream()));
    let right = match Vec::from_iter(kept.iter().map(text)).join(", ") {
        list if list.is_empty() => format!("{kind:?}"),
        list => format!("{kind:?}<{list}>"),
    };
    let Some(key) = extra.first() else {
        let [first, last] = arguments else { return None };
        let message = format!("the case must come after the value type; write `{right}`");
        return ignores_case(last).is_err().then(|| (Error::new_spanned(first, message), kept));
    };
    let is_string = KeyType::declared(key).is_ok_and(|key| key == KeyType::Str)
        || last_segment(key).is_some_and(|last| last.ident == "String");
    // An unknown name in the place of the case may be a misspelt case, or an alias of one.
    let may_be_case = |ty| {
        KeyType::declared(ty).is_ok_and(|ty| ty == KeyType::Unknown)
            && last_segment(ty).is_some_and(|name| {
                name.arguments.is_none() && (!is_string || name.ident.to_string().contains("Case"))
            })
    };
    let (&last, before) = arguments.split_last()?;
    if cases.is_empty() && extra.len() == 1 && may_be_case(last) {
        let message = format!("{UNKNOWN_CASE}; note that `{kind:?}` takes no key type");
        return Some((Error::new_spanned(last, message), before.to_vec()));
    }
    let mut message = format!(
        "`{kind:?}` takes no key type, because the keys of a packed table are always strings; \
         write `{right}`"
    );
    if !is_string {
        let value = value.first().map_or("&str".to_owned(), text);
        message += &format!(", or `{}` for other keys", keyed_table(kind, &text(key), &value));
    }
    Some((Error::new_spanned(key, message), kept))
}

/// Returns the type of a table that is like `kind`, but has keys of the type `key`. A set ignores
/// `value`.
pub fn keyed_table(kind: Kind, key: &str, value: &str) -> String {
    let order = if kind.is_ordered() { "Ordered" } else { "" };
    if kind.is_set() { format!("{order}Set<{key}>") } else { format!("{order}Map<{key}, {value}>") }
}

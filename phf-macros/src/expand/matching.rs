//! Expands `phf_match!` into a lookup and a `match` on the entry that it finds.

use super::crate_path::CratePath;
use super::distinct::{Distinct, solve};
use super::keys::Keys;
use super::plan::Plan;
use crate::parse::alternatives::alternatives;
use crate::parse::entry::{Entry, Form, entries};
use crate::parse::item::{TableType, ignores_case};
use crate::parse::key::{KeyNode, Value};
use crate::parse::key_type::KeyType;
use crate::parse::scan::expression_len;
use crate::parse::{
    display_tokens, error_at, fragment, inside, is_plain_path, is_punct, is_word, keep_precedence,
    stream,
};
use phf_gen::{Key, Kind};
use proc_macro2::{Delimiter, Ident, Literal, Span, TokenStream, TokenTree};
use quote::quote;
use std::ops::Range;

struct Arm<'a> {
    entry: &'a Entry<'a>,
    /// The guard, including its `if`. Empty if there is none.
    guard: &'a [TokenTree],
    /// The indices of this arm's literal patterns in the list of all keys.
    keys: Range<usize>,
    /// This arm's patterns that are not in the table: `_`, bindings, ranges and constants.
    others: Vec<Vec<TokenTree>>,
}

impl Arm<'_> {
    fn always_applies(&self) -> bool {
        self.guard.is_empty() && !self.entry.is_conditional()
    }
}

pub fn matching(crate_path: &CratePath, tokens: &[TokenTree]) -> syn::Result<TokenStream> {
    let (body, head) = match (inside(tokens.last(), Delimiter::Brace), tokens) {
        (Some(body), [head @ .., _]) if !head.is_empty() => (body, head),
        _ => {
            return Err(error_at(
                tokens,
                "expected a value followed by match arms in braces; write \
                 `phf_match!(value { \"key\" => .., _ => .. })`",
            ));
        }
    };
    let (scrutinee, case) = head.split_at(expression_len(head));
    let ignore_ascii_case = match case {
        [_, case @ ..] if !case.is_empty() => ignores_case(&syn::parse2(stream(case))?)?,
        _ => false,
    };
    let entries = entries(&body, Form::Match)?;
    let mut keys = Keys::new(if ignore_ascii_case { KeyType::Str } else { KeyType::Unknown });
    let arms: Vec<Arm<'_>> = entries
        .iter()
        .map(|entry| arm(entry, &mut keys, ignore_ascii_case))
        .collect::<Result<_, _>>()?;
    if !arms
        .iter()
        .any(|arm| arm.guard.is_empty() && arm.others.iter().any(|other| matches_all(other)))
    {
        let message =
            "`phf_match!` needs an arm that matches all other values; add `_ => ..` at the end";
        return Err(error_at(&tokens[head.len()..], message));
    }
    let distinct = Distinct::new(&keys.values()?, ignore_ascii_case);
    check_reachable(&arms, &keys, &distinct)?;

    let lookup_and_arms = |subject: &TokenStream| {
        let (found, numbers) = lookup(crate_path, &keys, &distinct, ignore_ascii_case, subject)?;
        Ok((found, arms.iter().map(|arm| expand_arm(arm, &numbers)).collect()))
    };
    // As in a plain `match`, the matched value is moved only if a pattern needs it. Literals and
    // `_` do not need it, but bindings, ranges and constants do.
    let keeps_value =
        arms.iter().any(|arm| arm.others.iter().any(|other| !is_word(other.first(), "_")));
    expand_match(crate_path, scrutinee, keeps_value, lookup_and_arms)
}

/// Generates the `match` that looks up `scrutinee` (the value being matched) and runs an arm.
/// `lookup_and_arms` takes an expression for that value, and returns the lookup expression and the
/// arms.
///
/// The scrutinee's temporaries, such as a lock's guard, must live to the end of the statement. A
/// block would drop them, so the scrutinee is never put in a block that ends before the arms.
fn expand_match(
    crate_path: &CratePath,
    scrutinee: &[TokenTree],
    keeps_value: bool,
    lookup_and_arms: impl Fn(&TokenStream) -> syn::Result<(TokenStream, TokenStream)>,
) -> syn::Result<TokenStream> {
    let private = crate_path.private();
    let imports = quote!(use #private::{ScalarScrutinee as _, TextScrutinee as _};);
    let value = Ident::new("__phf_value", Span::mixed_site());
    let given = stream(&keep_precedence(scrutinee));
    Ok(if keeps_value {
        let (found, arms) = lookup_and_arms(&quote!(#value))?;
        quote!(match (#given) { #value => match ({ #imports #found }, #value) { #arms } })
    } else if is_named_place(scrutinee) {
        // The matched value is a variable or a field. Use it without borrowing it, because it may
        // be a `static mut` or a field of a packed struct. The generated block also contains the
        // arms, so no temporary is dropped before an arm runs.
        let (found, arms) = lookup_and_arms(&quote!((#given)))?;
        quote!({ #imports match (#found, 0) { #arms } })
    } else {
        let (found, arms) = lookup_and_arms(&quote!((*#value)))?;
        quote!(match &(#given) { #value => match ({ #imports #found }, 0) { #arms } })
    })
}

/// Whether `expression` is a variable, a field, or an element of either.
fn is_named_place(expression: &[TokenTree]) -> bool {
    match expression {
        [] => false,
        _ if is_plain_path(expression) => true,
        [only] => fragment(expression)
            .or_else(|| inside(Some(only), Delimiter::Parenthesis))
            .is_some_and(|inner| is_named_place(&inner)),
        [array @ .., TokenTree::Group(index)] if index.delimiter() == Delimiter::Bracket => {
            is_named_place(array)
        }
        [.., dot, _] => is_punct(Some(dot), '.'),
    }
}

fn arm<'a>(
    entry: &'a Entry<'a>,
    keys: &mut Keys<'a>,
    ignore_ascii_case: bool,
) -> syn::Result<Arm<'a>> {
    let guard_at = entry.head.iter().position(|token| is_word(Some(token), "if"));
    let (patterns, guard) = entry.head.split_at(guard_at.unwrap_or(entry.head.len()));
    let mut arm = Arm { entry, guard, keys: keys.len()..keys.len(), others: Vec::new() };
    for pattern in alternatives(patterns)? {
        let node = KeyNode::parse(pattern)?;
        match &node.value {
            Value::Plain(Key::Str(_) | Key::Bytes(_)) => keys.push_text(node, entry)?,
            Value::Plain(Key::Char(_)) | Value::Integer(..) => keys.push(node, entry)?,
            _ if ignore_ascii_case && !matches_all(&node.tokens) => {
                let message = format!(
                    "`IgnoreAsciiCase` works only with literals, but found the pattern `{}`; write \
                     it as a string literal",
                    display_tokens(&node.tokens)
                );
                return Err(error_at(&node.tokens, message));
            }
            _ if binds_ref_mut(&node.tokens) => {
                let message = "`ref mut` is not supported, because it would refer to a copy of \
                               the matched value; use `_`, and change the original variable in \
                               the arm";
                return Err(error_at(&node.tokens, message));
            }
            _ => arm.others.push(node.tokens.into_owned()),
        }
    }
    arm.keys.end = keys.len();
    Ok(arm)
}

fn binds_ref_mut(pattern: &[TokenTree]) -> bool {
    pattern.iter().enumerate().any(|(at, token)| match token {
        TokenTree::Group(group) => binds_ref_mut(&group.stream().into_iter().collect::<Vec<_>>()),
        _ => is_word(Some(token), "ref") && is_word(pattern.get(at + 1), "mut"),
    })
}

/// Whether `pattern` is `_` or a binding. A name that starts with a capital is assumed to be a
/// constant.
fn matches_all(pattern: &[TokenTree]) -> bool {
    pattern.iter().all(|token| match token {
        TokenTree::Ident(name) => !name.to_string().starts_with(char::is_uppercase),
        TokenTree::Punct(punct) => matches!(punct.as_char(), '@' | '&'),
        _ => inside(Some(token), Delimiter::None)
            .or_else(|| inside(Some(token), Delimiter::Parenthesis))
            .is_some_and(|inner| matches_all(&inner)),
    })
}

/// Rejects a key that appears twice, unless the earlier arm has a guard or a `#[cfg]`.
fn check_reachable(arms: &[Arm<'_>], keys: &Keys<'_>, distinct: &Distinct) -> syn::Result<()> {
    let mut excludes_later = Vec::new();
    for arm in arms {
        excludes_later.resize(arm.keys.end, arm.always_applies());
    }
    distinct.reject_duplicates(&|key| &keys.nodes[key].tokens, &|key| excludes_later[key])
}

/// Generates an expression that looks `subject` up. Also returns, for each key, the number that the
/// lookup gives when `subject` equals that key.
fn lookup(
    crate_path: &CratePath,
    keys: &Keys<'_>,
    distinct: &Distinct,
    ignore_ascii_case: bool,
    subject: &TokenStream,
) -> syn::Result<(TokenStream, Vec<usize>)> {
    let kind = if keys.key_type == KeyType::Str { Kind::StrSet } else { Kind::OrderedSet };
    let tokens_of = |key: usize| &*keys.nodes[distinct.uses[key][0]].tokens;
    let table = solve(&distinct.keys, kind, ignore_ascii_case, &tokens_of)?;
    let declared = TableType { kind, key: None, value: None, ignore_ascii_case };
    let plan = Plan::new(crate_path, &declared, false);
    if keys.len() == 0 {
        return Ok((quote!({ let _ = &#subject; }), Vec::new()));
    }
    let private = crate_path.private();
    if kind == Kind::StrSet {
        let lookup =
            crate_path.tokens(&plan.emitter.lookup_expression(&table).to_string(), None)?;
        let mut entries = vec![0; table.order.len()];
        table.order.iter().enumerate().for_each(|(entry, &key)| entries[key as usize] = entry);
        let found = quote!(#private::PackedKeys::entry_of(
            const { &#lookup },
            #subject.__phf_bytes()
        ));
        return Ok((found, distinct.numbers.iter().map(|&number| entries[number]).collect()));
    }
    // Store the keys without their `#[cfg]` conditions, so that every key is in the table. If
    // `#[cfg]` removes a key's arm, that key falls through to the other arms.
    let no_value = Entry { conditions: Vec::new(), lints: Vec::new(), head: &[], value: &[] };
    let mut stored = Keys::new(keys.key_type.clone());
    for uses in &distinct.uses {
        stored.push(KeyNode::parse(keys.nodes[uses[0]].tokens.clone())?, &no_value)?;
    }
    let set = plan.solved_table(&table, &stored)?;
    let found = quote!(#private::position(#subject.__phf_scalar(), const { &#set }));
    Ok((found, distinct.numbers.clone()))
}

fn expand_arm(arm: &Arm<'_>, numbers: &[usize]) -> TokenStream {
    let keys = arm.keys.clone().map(|key| Literal::usize_unsuffixed(numbers[key]));
    let others = arm.others.iter().map(|other| stream(other));
    let patterns = [
        (!arm.keys.is_empty()).then(|| quote!((::core::option::Option::Some(#(#keys)|*), _))),
        (!arm.others.is_empty()).then(|| quote!((_, #(#others)|*))),
    ];
    let patterns = patterns.iter().flatten();
    let (lints, conditions) = (&arm.entry.lints, arm.entry.cfg_attributes());
    let (guard, body) =
        (stream(&keep_precedence(arm.guard)), stream(&keep_precedence(arm.entry.value)));
    quote!(#(#lints)* #conditions #(#patterns)|* #guard => #body,)
}

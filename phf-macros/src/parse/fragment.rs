//! Handles the invisible groups in which `macro_rules!` passes a fragment such as `$e:expr`.
//!
//! When a procedural macro emits such a group again, the compiler ignores the grouping. With `$e`
//! as `1 + 2`, `$e * 2` would become `1 + 2 * 2`. So a fragment is rewritten, usually with
//! parentheses, to keep its meaning. That is not needed inside brackets that are emitted unchanged.

use super::tokens::{inside, is_punct, is_word, stream};
use proc_macro2::{Delimiter, Group, Span, TokenStream, TokenTree};
use quote::ToTokens;
use std::borrow::Cow;
use syn::{PathArguments, TypePath};

/// If `tokens` are exactly one `macro_rules!` fragment such as `$e`, returns the tokens inside it.
/// A procedural macro receives such a fragment as a group with invisible delimiters.
pub fn fragment(tokens: &[TokenTree]) -> Option<Vec<TokenTree>> {
    match tokens {
        [only @ TokenTree::Group(_)] => inside(Some(only), Delimiter::None),
        _ => None,
    }
}

/// Rewrites each `macro_rules!` fragment in an expression, a pattern or a type, so that the
/// fragment keeps its precedence when it is emitted again. Usually that means adding parentheses.
pub fn keep_precedence(tokens: &[TokenTree]) -> Cow<'_, [TokenTree]> {
    let mut rewritten = Cow::Borrowed(tokens);
    for (at, token) in tokens.iter().enumerate() {
        let replacement = match token {
            TokenTree::Group(group) if group.delimiter() == Delimiter::None => {
                replacement_group(group, &tokens[..at], &tokens[at + 1..])
            }
            _ => None,
        };
        if let Some(replacement) = replacement {
            rewritten.to_mut()[at] = replacement.into();
        }
    }
    rewritten
}

/// Converts the `syn` node to tokens in which each `macro_rules!` fragment keeps its precedence.
/// `syn` rebuilds every group that it prints, so nested groups are rewritten too.
pub fn to_tokens_keeping_precedence(node: &dyn ToTokens) -> TokenStream {
    let mut tokens: Vec<TokenTree> = node.to_token_stream().into_iter().collect();
    for at in 0..tokens.len() {
        // Detect the arguments of a macro call, `name!(..)`, because they must stay unchanged.
        let is_argument = matches!(tokens[..at], [.., TokenTree::Ident(_), _])
            && is_punct(tokens.get(at - 1), '!');
        if let (TokenTree::Group(group), false) = (&tokens[at], is_argument) {
            tokens[at] = group_with_contents(group, to_tokens_keeping_precedence(&group.stream()));
        }
    }
    stream(&keep_precedence(&tokens))
}

/// Returns a group with the delimiter and span of `group`, and with `contents` inside.
pub fn group_with_contents(group: &Group, contents: TokenStream) -> TokenTree {
    let mut copy = Group::new(group.delimiter(), contents);
    copy.set_span(group.span());
    copy.into()
}

/// Returns the group to emit so that the `macro_rules!` fragment `group` keeps its precedence, or
/// `None` if the fragment needs no change.
///
/// Parentheses suit any expression, pattern or type. But labels, blocks, paths and literals also
/// appear where the grammar allows no parentheses: `break $label`, `loop $block`, `$path { .. }`,
/// `$low..=9`.
fn replacement_group(group: &Group, before: &[TokenTree], after: &[TokenTree]) -> Option<Group> {
    let mut inner: Vec<TokenTree> = group.stream().into_iter().collect();
    while let Some(nested) = fragment(&inner) {
        inner = nested;
    }
    let needs_no_parentheses = match &inner[..] {
        // `x as $ty < y` needs parentheses around the type, or the `<` would open generic
        // arguments.
        _ if is_punct(after.first(), '<') && before.iter().any(|t| is_word(Some(t), "as")) => false,
        // A block at the start of a longer expression needs parentheses, or it would end a `match`
        // arm.
        [TokenTree::Group(block)] if block.delimiter() == Delimiter::Brace => {
            !before.is_empty() || after.is_empty()
        }
        [] | [_] => true,
        [TokenTree::Punct(tick), _] if tick.as_char() == '\'' => true,
        // A negative number needs parentheses before a method call, which binds tighter than `-`.
        [TokenTree::Punct(sign), number] if sign.as_char() == '-' && is_literal(number) => {
            !is_punct(after.first(), '.') || is_punct(after.get(1), '.')
        }
        _ if is_plain_path(&inner) => true,
        _ => match generic_path(&inner) {
            Some(path) => return Some(Group::new(Delimiter::None, path)),
            None => false,
        },
    };
    (!needs_no_parentheses).then(|| {
        let mut parentheses = Group::new(Delimiter::Parenthesis, group.stream());
        // Mark the added parentheses as macro output, so that the `unused_parens` lint ignores
        // them.
        parentheses.set_span(Span::call_site().located_at(group.span()));
        parentheses
    })
}

fn is_literal(token: &TokenTree) -> bool {
    match inside(Some(token), Delimiter::None) {
        Some(inner) => matches!(&inner[..], [only] if is_literal(only)),
        None => matches!(token, TokenTree::Literal(_)),
    }
}

/// Whether `tokens` are a path without generic arguments.
pub fn is_plain_path(tokens: &[TokenTree]) -> bool {
    let mut names = tokens.split(|token| is_punct(Some(token), ':'));
    // Rule out input such as `return ::a`, in which the keyword would look like a path's first
    // segment.
    !["return", "break", "dyn", "impl"].iter().any(|keyword| is_word(tokens.first(), keyword))
        && names.all(|name| matches!(name, [] | [TokenTree::Ident(_)]))
}

/// If `tokens` are a path with generic arguments, returns the path with `::<` for each `<`. That
/// form is valid in both types and expressions.
fn generic_path(tokens: &[TokenTree]) -> Option<TokenStream> {
    if !tokens.iter().any(|token| is_punct(Some(token), '<')) {
        return None;
    }
    let mut path: TypePath = syn::parse2(stream(tokens)).ok()?;
    for segment in &mut path.path.segments {
        if let PathArguments::AngleBracketed(arguments) = &mut segment.arguments {
            arguments.colon2_token.get_or_insert_default();
        }
    }
    Some(to_tokens_keeping_precedence(&path))
}

//! The invisible groups in which `macro_rules!` hands over a fragment such as `$e:expr`.

use super::{inside, is_punct, is_word};
use proc_macro2::{Delimiter, Group, TokenTree};

/// The contents of `tokens`, if they are one fragment.
pub fn fragment(tokens: &[TokenTree]) -> Option<Vec<TokenTree>> {
    if tokens.len() == 1 { inside(tokens.first(), Delimiter::None) } else { None }
}

/// An expression's tokens, to be emitted again. The compiler ignores an invisible group that a macro
/// hands back, so that `$e * 2` would become `1 + 2 * 2`; parentheses keep the meaning.
pub fn sealed(tokens: &[TokenTree]) -> impl Iterator<Item = TokenTree> {
    tokens.iter().enumerate().map(|(at, token)| match token {
        TokenTree::Group(group)
            if tokens.len() > 1
                && inside(Some(token), Delimiter::None)
                    .is_some_and(|inner| !is_name(&inner, tokens.get(at + 1))) =>
        {
            Group::new(Delimiter::Parenthesis, group.stream()).into()
        }
        _ => token.clone(),
    })
}

/// Whether a fragment is one token, a path or a generic type, which parentheses could break.
fn is_name(inner: &[TokenTree], next: Option<&TokenTree>) -> bool {
    let is_part = |token: &TokenTree| match token {
        TokenTree::Ident(_) => !is_word(Some(token), "as"),
        _ => is_punct(Some(token), ':'),
    };
    // What stands between a `::<` and the last `>` is generic arguments.
    let opening =
        inner.windows(2).position(|pair| is_punct(pair.first(), ':') && is_punct(pair.last(), '<'));
    let closing = inner.iter().rposition(|token| is_punct(Some(token), '>'));
    let (front, back) = match (opening, closing) {
        (Some(opening), Some(closing)) if is_punct(inner.get(closing + 1), ':') => {
            (&inner[..opening], &inner[closing + 1..])
        }
        _ => (inner, &[][..]),
    };
    match fragment(inner) {
        Some(nested) => is_name(&nested, next),
        None => {
            inner.len() == 1
                || front.iter().chain(back).all(is_part)
                || is_punct(inner.last(), '>')
                || is_punct(next, ':')
        }
    }
}

//! Finds where an expression ends.
//!
//! Outside brackets, an expression never holds a `=>`, and holds a comma only in generic arguments
//! and in closure parameters. So most expressions end at the first comma or `=>`. If a `<` or a `|`
//! comes first, `syn` decides at which comma the expression is complete.

use super::fragment::keep_precedence;
use super::tokens::{inside, is_punct, is_word, map_tokens, stream};
use proc_macro2::{Delimiter, Spacing, TokenStream, TokenTree};
use quote::quote;

/// The most commas that the parser tries as the possible end of one expression. The limit bounds
/// the work on malformed input. A real expression has only a few commas outside brackets.
const MAX_INNER_COMMAS: usize = 256;

pub fn starts_with_arrow(tokens: &[TokenTree]) -> bool {
    matches!(tokens, [TokenTree::Punct(first), TokenTree::Punct(second), ..]
        if first.as_char() == '=' && first.spacing() == Spacing::Joint && second.as_char() == '>')
}

/// The index of the first comma or `=>` at or after `at`, or else the number of tokens.
fn separator(tokens: &[TokenTree], mut at: usize) -> usize {
    while at < tokens.len() {
        if let TokenTree::Punct(punct) = &tokens[at] {
            match punct.as_char() {
                ',' => break,
                '=' if starts_with_arrow(&tokens[at..]) => break,
                _ => {}
            }
        }
        at += 1;
    }
    at
}

/// The number of tokens before the first `=>`.
fn before_arrow(tokens: &[TokenTree]) -> usize {
    (0..tokens.len()).find(|&at| starts_with_arrow(&tokens[at..])).unwrap_or(tokens.len())
}

/// Returns whether `tokens` have a `<` or `|` that could start generic arguments or closure
/// parameters. A `<` or `|` right after a literal is an operator, so it does not count.
fn could_open_list(tokens: &[TokenTree]) -> bool {
    let mut after_literal = false;
    for token in tokens {
        if !after_literal
            && matches!(token, TokenTree::Punct(p) if matches!(p.as_char(), '<' | '|'))
        {
            return true;
        }
        after_literal = matches!(token, TokenTree::Literal(_));
    }
    false
}

/// Returns the number of tokens in the expression at the start of `tokens`. Usually the expression
/// ends at the first comma or `=>`. If that comma may be inside generic arguments or closure
/// parameters, each possible end is tried with `syn`, and the result is `None` if none is valid.
fn complete_len(tokens: &[TokenTree]) -> Option<usize> {
    let mut end = separator(tokens, 0);
    if end < 2 || !is_punct(tokens.get(end), ',') || !could_open_list(&tokens[..end]) {
        return Some(end);
    }
    for _ in 0..=MAX_INNER_COMMAS {
        if is_expression(&tokens[..end]) {
            return Some(end);
        }
        if !is_punct(tokens.get(end), ',') {
            break;
        }
        end = separator(tokens, end + 1);
    }
    None
}

/// The number of tokens in the expression that `tokens` start with. A malformed expression runs to
/// the first comma or `=>`, and the compiler reports what is wrong with it.
pub fn expression_len(tokens: &[TokenTree]) -> usize {
    complete_len(tokens).unwrap_or_else(|| separator(tokens, 0))
}

/// The number of tokens in the map value that `tokens` start with.
pub fn value_len(tokens: &[TokenTree]) -> usize {
    let first = separator(tokens, 0);
    // If there is only one comma before the next entry's `=>`, that comma must end this value.
    if first == tokens.len() || starts_with_arrow(&tokens[separator(tokens, first + 1)..]) {
        return first;
    }
    expression_len(tokens)
}

/// The number of tokens in the pattern that `tokens` start with, including its guard.
pub fn pattern_len(tokens: &[TokenTree]) -> usize {
    complete_len(tokens).unwrap_or_else(|| before_arrow(tokens))
}

/// The number of tokens in the body of the `match` arm that `tokens` start with. A body that is a
/// block needs no comma after it.
pub fn arm_len(tokens: &[TokenTree]) -> usize {
    let end = before_arrow(tokens);
    let block_ends = || {
        (1..=end).filter(|&len| {
            ends_with_block(&tokens[len - 1])
                && !is_word(tokens.get(len), "else")
                && is_expression(&tokens[..len])
        })
    };
    let stops_at = |&len: &usize| !starts_with_postfix(&tokens[len..]);
    let statement_end = if starts_like_statement(tokens) { block_ends().next() } else { None };
    if let Some(len) = statement_end.filter(stops_at) {
        return len;
    }
    match complete_len(tokens) {
        Some(len) if !starts_with_arrow(&tokens[len..]) => len,
        _ => block_ends().find(stops_at).unwrap_or_else(|| expression_len(tokens)),
    }
}

/// Returns whether `tokens` start with a block-like expression, such as `{ .. }`, `if` or `loop`.
/// As the body of a `match` arm, it ends at its closing brace, even if an operator follows.
fn starts_like_statement(tokens: &[TokenTree]) -> bool {
    match tokens.first() {
        Some(TokenTree::Group(group)) => group.delimiter() == Delimiter::Brace,
        Some(TokenTree::Ident(word)) if word == "for" => !is_punct(tokens.get(1), '<'),
        Some(TokenTree::Ident(word)) => {
            ["if", "match", "loop", "while", "unsafe", "const"].iter().any(|start| word == start)
        }
        first => is_punct(first, '\''),
    }
}

fn starts_with_postfix(tokens: &[TokenTree]) -> bool {
    is_punct(tokens.first(), '?') || is_punct(tokens.first(), '.') && !is_punct(tokens.get(1), '.')
}

fn ends_with_block(token: &TokenTree) -> bool {
    match inside(Some(token), Delimiter::None) {
        Some(inner) => inner.last().is_some_and(ends_with_block),
        None => matches!(token, TokenTree::Group(group) if group.delimiter() == Delimiter::Brace),
    }
}

/// The comma-separated parts of a tuple, an array or a call, which may end with a comma.
pub fn comma_separated(mut tokens: &[TokenTree]) -> Vec<&[TokenTree]> {
    let mut parts = Vec::new();
    while !tokens.is_empty() {
        tokens = without_leading_bar(tokens);
        let len = expression_len(tokens);
        parts.push(&tokens[..len]);
        tokens = tokens.get(len + 1..).unwrap_or_default();
    }
    parts
}

/// Removes a leading `|`. A key may start with `|`, as a pattern may, and that `|` would look like
/// the start of a closure.
pub fn without_leading_bar(tokens: &[TokenTree]) -> &[TokenTree] {
    if is_punct(tokens.first(), '|') { &tokens[1..] } else { tokens }
}

/// The operands of `a | b | c`. It does not split at `||`, or inside the condition of an `if`.
pub fn bar_separated(tokens: &[TokenTree]) -> Vec<&[TokenTree]> {
    let is_whole = |part: &[TokenTree]| {
        part.len() < 2
            || !part.iter().any(|token| matches!(token, TokenTree::Ident(_)))
            || is_expression(part)
    };
    let mut parts = Vec::with_capacity(1);
    let (mut start, mut at) = (0, 0);
    while at < tokens.len() {
        if is_punct(tokens.get(at), '|') {
            let is_joint =
                matches!(&tokens[at], TokenTree::Punct(bar) if bar.spacing() == Spacing::Joint);
            if is_joint && is_punct(tokens.get(at + 1), '|') {
                at += 1;
            } else if is_whole(&tokens[start..at]) {
                parts.push(&tokens[start..at]);
                start = at + 1;
            }
        }
        at += 1;
    }
    parts.push(&tokens[start..]);
    parts
}

/// Whether `tokens` are one whole expression.
///
/// The tokens are parsed as an enum variant's discriminant. That is the only place where `syn`
/// accepts every expression without its feature `full`, which would add over a second to a user's
/// first build. The `||` in front stops `syn` from parsing only a simple expression at the start of
/// a longer one.
pub fn is_expression(tokens: &[TokenTree]) -> bool {
    let outer_level = outer_level(stream(&keep_precedence(tokens)));
    syn::parse2::<syn::Variant>(quote!(Variant = || #outer_level)).is_ok()
}

/// Replaces the contents of each pair of brackets in `tokens` with a placeholder, so that `syn`
/// parses only the outer level. The compiler checks the real contents later.
fn outer_level(tokens: TokenStream) -> TokenStream {
    let placeholder = |token| match token {
        TokenTree::Group(group) => match group.delimiter() {
            Delimiter::Parenthesis => quote!((x)),
            Delimiter::Bracket => quote!([x]),
            Delimiter::Brace => quote!({}),
            Delimiter::None => outer_level(group.stream()),
        },
        other => other.into(),
    };
    map_tokens(tokens, &placeholder)
}
